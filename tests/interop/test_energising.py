"""Tests that settings are checked before a switch-on, and that an unconfirmed switch-on is followed by off."""

from abh3_stand_in import DEVICE, SERVO, START, Abh3
from genesys_stand_in import (BUSY, ERROR_QUEUE, LAST_POINT, LIST_VOLTAGE, MEASURED_CURRENT, OUTPUT, OVP, VOLTAGE,
                              VOLTAGE_MODE, Supply, counts)
from pbw_stand_in import VOLTAGE_AND_CURRENT, VOLTAGE_LIMITS, Pbw, floats
from stand_in_support import UP_TO_60_V, StandInTest
from support import wait_for


class PbwOutput(StandInTest):
    def assert_is_not_switched_on(self, pbw):
        result = self.run_steps({"set": {"pbw.output": "on"}})
        self.assertFalse(pbw.has_run)
        self.assert_failed(result, "outside the rig's limit")

    def test_a_setpoint_within_the_limits_is_switched_on(self):
        pbw = self.with_pbw(Pbw(48), **UP_TO_60_V)
        self.assertEqual(self.run_steps({"set": {"pbw.output": "on"}}).returncode, 0)
        self.assertTrue(pbw.is_running)

    def test_periodic_reports_do_not_replace_reading_the_setpoints(self):
        pbw = Pbw(400)
        pbw.report_every(10)
        pbw.delay_s = 0.1
        self.assert_is_not_switched_on(self.with_pbw(pbw, **UP_TO_60_V))

    def test_a_lost_setpoint_reply_does_not_skip_the_limit_check(self):
        def should_drop(identifier, data):
            if identifier == VOLTAGE_AND_CURRENT and not lost:
                lost.append(data)
                return True
            return False

        lost = []
        pbw = self.with_pbw(Pbw(400), **UP_TO_60_V)
        pbw.should_drop = should_drop
        self.assert_is_not_switched_on(pbw)
        self.assertTrue(lost)

    def test_a_stored_lower_limit_above_the_rigs_is_refused(self):
        pbw = self.with_pbw(Pbw(48), **UP_TO_60_V)
        pbw.stored[VOLTAGE_LIMITS] = floats(500, 300)
        self.assert_is_not_switched_on(pbw)

    def test_a_unit_taken_back_at_its_knob_is_selected_only_on_request(self):
        pbw = self.with_pbw(Pbw())
        self.serve("pbw.voltage_setpoint")
        with self.bus.lock:
            pbw.press_knob()
            pbw.received.clear()
        wait_for(lambda: pbw.is_selected or "No answer" in self.messages.read_text())
        calls = len(pbw.received)
        wait_for(lambda: len(pbw.received) > calls + 12)
        self.assertFalse(pbw.is_selected)
        self.execute('SET "pbw.take_remote",1')
        self.assertTrue(pbw.is_selected)


class GenesysOutput(StandInTest):
    def test_a_knob_turned_just_before_on_is_seen(self):
        supply = self.with_supply(Supply(), period_ms=1000, **UP_TO_60_V)
        self.serve("aux.voltage_setpoint", "aux.output")
        supply.registers[VOLTAGE] = counts(500)
        error = self.error_after('SET "aux.output",on')
        self.assertEqual(supply.peak_level, 0)
        self.assertIn("outside the rig's limit", error)

    def test_a_knob_turned_while_on_raises_an_alarm(self):
        supply = self.with_supply(Supply(is_on=True), period_ms=50, **UP_TO_60_V)
        self.serve("aux.voltage_setpoint", "aux.output")
        supply.registers[VOLTAGE] = counts(500)
        wait_for(lambda: "outside the rig's limit" in self.messages.read_text())
        wait_for(lambda: "aux" in self.ask("ALARM?"))

    def test_trigger_does_not_start_a_table_beyond_the_limits(self):
        supply = self.with_supply(Supply(is_on=True), **UP_TO_60_V)
        supply.registers |= {VOLTAGE_MODE: 1, LAST_POINT: 1, LIST_VOLTAGE: counts(12),
                             LIST_VOLTAGE + 1: counts(500)}
        result = self.run_command("set", "aux.trigger=1")
        self.assertEqual(supply.peak_level, counts(12))
        self.assert_failed(result, "Point 2")

    def test_a_remote_line_ends_at_a_refused_write(self):
        supply = self.with_supply(Supply())
        self.serve("aux.voltage_setpoint", "aux.output")
        self.assertTrue(self.error_after('SET "aux.voltage_setpoint",9999;SET "aux.output",on'))
        self.assertEqual(supply.peak_level, 0)
        self.execute('SET "aux.voltage_setpoint",24;SET "aux.output",on')
        self.assertEqual(supply.peak_level, counts(24))


class GenesysChain(StandInTest):
    def test_global_on_respects_the_limits_of_another_supply(self):
        other = Supply(500)
        self.with_chain({1: Supply(), 2: other}, {1: {}, 2: UP_TO_60_V})
        result = self.run_command("set", "--yes", "s1.global_output=on")
        self.assertEqual(other.peak_level, 0)
        self.assert_failed(result, "outside the rig's limit")

    def test_global_on_respects_the_trip_of_another_supply(self):
        first, other = Supply(), Supply()
        rule = {"name": "Overload", "when": "s1.current > 5", "action": "stop", "devices": ["s2"]}
        self.with_chain({1: first, 2: other}, {1: {}, 2: {}}, alarms=[rule])
        self.serve("s1.output", "s2.output")
        first.registers[MEASURED_CURRENT] = 53620
        wait_for(lambda: "Stop confirmed" in self.messages.read_text())
        error = self.error_after('SET "s1.global_output",on,CONFIRM')
        self.assertEqual(other.peak_level, 0)
        self.assertIn("Overload", error)

    def test_coupling_does_not_get_past_the_limits_of_another_supply(self):
        other = Supply(is_on=True)
        self.with_chain({1: Supply(), 2: other}, {1: {}, 2: UP_TO_60_V})
        result = self.run_command("set", "--yes", "s1.couple=on", "s1.voltage_setpoint=500")
        self.assertEqual(other.peak_level, counts(12))
        self.assert_failed(result, "coupled")

    def test_a_global_voltage_that_ovp_rejects_is_not_confirmed(self):
        supplies = {1: Supply(48), 2: Supply(48)}
        for supply in supplies.values():
            supply.registers[OVP] = counts(51)
        self.with_chain(supplies, {1: {}, 2: {}})
        result = self.run_command("set", "s1.global_voltage=49.1")
        self.assertEqual([supply.registers[VOLTAGE] for supply in supplies.values()], [counts(48)] * 2)
        self.assert_failed(result, "PV Above OVP")


class UnconfirmedOn(StandInTest):
    def assert_off_follows(self, altered_register, replacement):
        def alter_reply(function, register, reply):
            if (function, register) == (3, altered_register) and supply.is_on and not altered:
                altered.append(reply)
                return replacement
            return reply

        altered = []
        supply = self.with_supply(Supply())
        self.chain.alter_reply = alter_reply
        result = self.run_command("set", "aux.output=on")
        self.assertTrue(altered)
        self.assertFalse(supply.is_on, result.stderr)
        self.assert_failed(result)

    def test_a_busy_supply_at_the_read_back(self):
        self.assert_off_follows(OUTPUT, BUSY)

    def test_a_busy_supply_at_the_error_queue(self):
        self.assert_off_follows(ERROR_QUEUE, BUSY)

    def test_a_lost_reply_from_the_error_queue(self):
        self.assert_off_follows(ERROR_QUEUE, None)


class DriveDemand(StandInTest):
    def test_a_demand_beyond_the_limit_stops_the_drive(self):
        drive = self.on_can(Abh3(), DEVICE | {"limits": {"command_ay": [-200, 200]}})
        drive.internal_speed = 1500
        self.serve("drive.speed_ay", "drive.control_flags")
        self.execute('SET "drive.control",on;SET "drive.servo_ay",on;SET "drive.command_ay",100')
        self.error_after('SET "drive.start_ay",on')
        wait_for(lambda: drive.speeds_at_servo_off)
        self.assertEqual(drive.flags & (SERVO[0] | START[0]), 0)
        wait_for(lambda: "outside the rig's limit" in self.messages.read_text())
