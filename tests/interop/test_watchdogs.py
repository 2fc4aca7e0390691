"""Tests that a watchdog is disarmed only on purpose, and that the instrument's original setting is restored."""

import signal

from genesys_stand_in import Supply
from pbw_stand_in import TIME_OUT, Pbw
from stand_in_support import StandInTest
from support import TIMEOUT_S, wait_for

PBW_AS_FOUND, PBW_ARMED = b"\x00\x03\xe8", b"\x01\x13\x88"
GENESYS_AS_FOUND, GENESYS_ARMED = (0, 77), (1, 5)


class WatchdogTest(StandInTest):
    """The base of tests that switch an output on through `serve`, and then end that process with a signal."""

    def switch_on_and_end(self, name, number, is_armed):
        self.serve(f"{name}.output", f"{name}.voltage_setpoint")
        self.execute(f'SET "{name}.output",on')
        self.assertTrue(is_armed())
        self.server.send_signal(number)
        self.server.wait(TIMEOUT_S)


class GenesysWatchdog(WatchdogTest):
    def end_with(self, number):
        supply = self.with_supply(Supply(), watchdog_s=5)
        self.switch_on_and_end("aux", number, lambda: supply.watchdog == GENESYS_ARMED)
        return supply

    def test_the_watchdog_stays_armed_after_an_unconfirmed_stop(self):
        def alter_reply(function, register, reply):
            supply.is_stuck_on = supply.is_on
            return reply

        supply = self.with_supply(Supply(), watchdog_s=5)
        self.chain.alter_reply = alter_reply
        result = self.run_steps({"set": {"aux.output": "on"}}, {"check": "aux.voltage > 99"})
        self.assertEqual((supply.is_on, supply.watchdog), (True, GENESYS_ARMED))
        self.assert_failed(result, "Stop NOT confirmed")

    def test_sighup_does_not_leave_the_output_on_without_a_watchdog(self):
        supply = self.end_with(signal.SIGHUP)
        self.assertEqual((supply.is_on, supply.watchdog), (False, GENESYS_AS_FOUND))
        self.assertIn("watchdog", self.messages.read_text())

    def test_the_old_setting_comes_back_after_a_crash(self):
        supply = self.end_with(signal.SIGKILL)
        self.assertEqual((supply.is_on, supply.watchdog), (True, GENESYS_ARMED))
        self.assertEqual(self.run_command("stop").returncode, 0)
        self.assertEqual((supply.is_on, supply.watchdog), (False, GENESYS_AS_FOUND))

    def test_the_watchdog_is_armed_for_an_output_that_was_already_on(self):
        supply = self.with_supply(Supply(is_on=True), watchdog_s=5)
        self.serve("aux.output")
        wait_for(lambda: supply.watchdog == GENESYS_ARMED)
        self.assertTrue(supply.is_on)


class PbwTimeOut(WatchdogTest):
    def end_with(self, number):
        pbw = self.with_pbw(Pbw(), watchdog_s=5)
        self.switch_on_and_end("pbw", number, lambda: pbw.stored[TIME_OUT] == PBW_ARMED)
        return pbw

    def test_sigterm_restores_the_original_time_out(self):
        pbw = self.end_with(signal.SIGTERM)
        self.assertEqual((pbw.is_running, pbw.stored[TIME_OUT]), (False, PBW_AS_FOUND))

    def test_the_old_setting_comes_back_after_a_crash(self):
        pbw = self.end_with(signal.SIGKILL)
        self.assertEqual((pbw.is_running, pbw.stored[TIME_OUT]), (True, PBW_ARMED))
        self.assertEqual(self.run_command("stop").returncode, 0)
        self.assertEqual((pbw.is_running, pbw.stored[TIME_OUT]), (False, PBW_AS_FOUND))

    def test_a_unit_that_already_runs_without_a_watchdog_gives_a_warning(self):
        pbw = self.with_pbw(Pbw(is_running=True), watchdog_s=5)
        self.serve("pbw.output")
        wait_for(lambda: "without the watchdog" in self.messages.read_text())
        self.assertEqual((pbw.is_running, pbw.stored[TIME_OUT]), (True, PBW_AS_FOUND))
