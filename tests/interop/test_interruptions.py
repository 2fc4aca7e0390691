"""Tests commands that are interrupted, and instruments whose state is hidden or changes between polls."""

import signal
import socket
import struct
import subprocess

from abh3_stand_in import DEVICE, SERVO, START, Abh3
from genesys_stand_in import OUTPUT, WATCHDOG, WATCHDOG_TIME, Supply
from modbus_stand_in import Module
from stand_in_support import UP_TO_60_V, StandInTest
from support import PROGRAM, TIMEOUT_S, wait_for

AUTO_START, GLOBAL_OUTPUT, VOLTAGE_SOURCE = 86, 76, 921


class Interrupted(StandInTest):
    def run_with_signal_at_first_switching(self, number, command, *arguments):
        sent = []

        def send_signal(function, register, reply):
            if (function, register) == (6, OUTPUT) and not sent:
                sent.append(number)
                process.send_signal(number)
                return None
            return reply

        self.chain.alter_reply = send_signal
        process = subprocess.Popen([PROGRAM, command, self.rig, *arguments], env=self.env,
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(process.kill)
        return process.wait(TIMEOUT_S)

    def test_a_signal_does_not_cut_a_stop_short(self):
        for number in (signal.SIGHUP, signal.SIGINT, signal.SIGTERM):
            supplies = {address: Supply(is_on=True) for address in range(1, 5)}
            self.with_chain(supplies, {address: {} for address in supplies})
            self.assertEqual(self.run_with_signal_at_first_switching(number, "stop"), 0)
            self.assertFalse(any(supply.is_on for supply in supplies.values()))

    def test_a_signal_during_a_switch_on_is_followed_by_off(self):
        supply = self.with_supply(Supply())
        self.assertEqual(self.run_with_signal_at_first_switching(signal.SIGINT, "set", "aux.output=on"), 1)
        self.assertFalse(supply.is_on)

    def test_set_reconnects_to_switch_off_after_an_unconfirmed_on(self):
        supply = self.with_supply(Supply())

        def hang_up(function, register, reply):
            if (function, register) != (6, OUTPUT) or not supply.is_on:
                return reply
            for connection in list(self.gateway.clients):
                connection.shutdown(socket.SHUT_RDWR)
            return None

        self.chain.alter_reply = hang_up
        self.assert_failed(self.run_command("set", "aux.output=on"), "Stop confirmed")
        self.assertFalse(supply.is_on)

    def test_a_lost_global_off_is_followed_by_a_stop_of_every_supply(self):
        supplies = {1: Supply(is_on=True), 2: Supply(is_on=True)}
        self.with_chain(supplies, {1: {}, 2: {}})
        answer = self.chain.answer
        self.chain.answer = lambda request: None if request[:3] == b"\x06\x00\x4c" else answer(request)
        self.assert_failed(self.run_command("set", "--yes", "s1.global_output=off"))
        self.assertFalse(supplies[1].is_on or supplies[2].is_on)

    def test_an_unconfirmed_global_on_is_undone_on_the_whole_chain(self):
        supplies = {address: Supply() for address in (1, 2, 3)}
        self.with_chain(supplies, {1: {"whole_chain": True}, 2: {"whole_chain": True}})
        self.chain.alter_reply = lambda function, register, reply: None if register == GLOBAL_OUTPUT else reply
        self.assert_failed(self.run_command("set", "--yes", "s1.global_output=on"))
        self.assertFalse(any(supply.is_on for supply in supplies.values()))

    def test_no_output_is_switched_on_while_the_stop_of_another_is_unconfirmed(self):
        (self.folder / "m.csv").write_text(
            "name,register number,type,access,stop value\nheater,40001,uint16,rw,0\nfan,40003,uint16,rw,0\n")
        module = Module(1, 0, 0)
        answer = module.answer
        module.answer = lambda request: b"\x86\x06" if request[:3] == b"\x06\0\0" else answer(request)
        self.behind_gateway({1: module}, [{"name": "m", "model": "register-map", "link": "lan", "file": "m.csv"}])
        self.serve("m.heater")
        self.assertNotEqual(self.error_after("STOP"), "")
        self.assertIn("earlier stop", self.error_after('SET "m.fan",1'))
        module.answer = answer
        wait_for(lambda: module.registers[0] == 0)


class HiddenState(StandInTest):
    def test_stop_clears_a_start_that_open_inputs_hide(self):
        drive = Abh3()
        drive.commands, drive.flags = (5000, 0), SERVO[0] | START[0]
        drive.open_inputs = drive.flags
        self.on_can(drive, DEVICE)
        self.assertEqual(self.run_command("stop").stdout, "drive=stopped\n")
        drive.open_inputs = 0
        self.assertEqual(drive.demand(0), 0)

    def test_a_torque_beyond_the_limit_stops_the_drive(self):
        drive = self.on_can(Abh3(), DEVICE | {"limits": {"torque_ay": [-10, 10]}})
        broadcast = drive.broadcast
        drive.broadcast = lambda number: (struct.pack("<4h", 9000 if drive.flags & START[0] else 0, 0, 0, 0)
                                          if number == 3 else broadcast(number))
        self.serve("drive.speed_ay")
        self.execute('SET "drive.control",on;SET "drive.torque_mode_ay",on;SET "drive.servo_ay",on;'
                     'SET "drive.torque_ay",5')
        self.send_line('SET "drive.start_ay",on')
        wait_for(lambda: "outside the rig's limit" in self.messages.read_text())
        wait_for(lambda: drive.flags == 0)

    def test_a_reset_does_not_trust_an_old_auto_start(self):
        supply = self.with_supply(Supply(500), **UP_TO_60_V)
        self.serve("aux.auto_start")
        supply.registers[AUTO_START] = 1
        for _ in range(2):
            self.assertRegex(self.error_after('SET "aux.reset_error",1'), "Auto-start|outside the rig's limit")

    def test_analog_programming_does_not_get_round_a_limit(self):
        supply = self.with_supply(Supply(), **UP_TO_60_V)
        self.assert_failed(self.run_command("set", "aux.voltage_source=voltage"), "would not hold")
        supply.registers[VOLTAGE_SOURCE] = 1
        self.assert_failed(self.run_command("set", "aux.output=on"), "would not hold")
        self.assertFalse(supply.is_on)

    def test_a_longer_watchdog_that_is_found_is_shortened(self):
        supply = Supply(is_on=True)
        supply.registers |= {WATCHDOG: 1, WATCHDOG_TIME: 3600}
        self.with_supply(supply, watchdog_s=20)
        self.serve("aux.output")
        wait_for(lambda: supply.registers[WATCHDOG_TIME] == 20)
