"""Tests that a stop is confirmed only on evidence from the instrument, and that nothing delays it."""

from abh3_stand_in import DEVICE, SERVO, START, Abh3
from genesys_stand_in import GLOBAL_OUTPUT, OUTPUT, SELECT, Supply
from modbus_stand_in import Module
from stand_in_support import StandInTest
from support import wait_for
from terminals import Terminal

HEADINGS = "name,register number,type,access,stop value\n"


class EchoingAdapter(StandInTest):
    """These tests use an RS-485 adapter that echoes what it sends and has no unit connected to it."""

    def connect(self, device):
        port = Terminal(self, lambda data: port.write(data))
        link = {"name": "line", "type": "modbus-rtu", "port": port.name, "parity": "none"}
        self.rig = self.write_rig({"format": 1, "links": [link], "devices": [device | {"link": "line"}]})

    def connect_heater(self):
        (self.folder / "heater.csv").write_text(
            HEADINGS + "relay,00001,bit,w,off\nlevel,40001,uint16,w,0\nheat,30001,uint16,r,\n")
        self.connect({"name": "heater", "model": "register-map", "file": "heater.csv"})

    def assert_unconfirmed(self, result):
        self.assertEqual(result.stdout, "")
        self.assert_failed(result)

    def test_function_5_is_not_confirmed(self):
        self.connect_heater()
        self.assert_unconfirmed(self.run_command("set", "heater.relay=off"))

    def test_function_6_is_not_confirmed(self):
        self.connect_heater()
        self.assert_unconfirmed(self.run_command("set", "heater.level=0"))

    def test_a_stop_is_not_confirmed(self):
        self.connect_heater()
        self.assert_unconfirmed(self.run_command("stop"))

    def test_the_line_test_fails(self):
        self.connect({"name": "mains", "model": "smlc-110l", "address": 1})
        self.assert_failed(self.run_command("line-test", "mains", "--count", "3"))


class DeadModule(StandInTest):
    """Unit 1 has eight stop values and no power. The heater, unit 2, is listed after it."""

    def connect(self, **keys):
        (self.folder / "dead.csv").write_text(
            HEADINGS + "".join(f"out{n},{40001 + 2 * n},uint16,rw,0\n" for n in range(8)))
        (self.folder / "heater.csv").write_text(HEADINGS + "level,40001,uint16,rw,0\nheat,40002,uint16,r,\n")
        self.heater = Module(70, 20)
        devices = [{"name": name, "model": "register-map", "link": "lan", "file": f"{name}.csv", "address": unit}
                   for unit, name in ((1, "dead"), (2, "heater"))]
        self.behind_gateway({2: self.heater}, devices, **keys)

    def assert_heater_is_off_after(self, max_offs_to_dead_unit):
        self.assertEqual(self.heater.registers[0], 0)
        offs = [unit for unit, function, _, value in self.gateway.requests if (function, value) == (6, 0)]
        self.assertLessEqual(offs.index(2), max_offs_to_dead_unit, offs)

    def test_stop_reaches_the_heater(self):
        self.connect()
        result = self.run_command("stop")
        self.assert_heater_is_off_after(1)
        self.assertEqual(result.stdout, "heater=stopped\n")
        self.assert_failed(result)

    def test_a_failed_run_stops_the_heater_first(self):
        self.connect()
        self.heater.registers[0] = 0
        self.gateway.units[1] = module = Module(*[0] * 16)
        # A run does not start without the module, so the module answers until the heater is switched on.
        module.answer = lambda request: None if any(
            function == 6 for _, function, _, _ in self.gateway.requests) else Module.answer(module, request)
        result = self.run_steps({"set": {"heater.level": 70}}, {"check": "heater.heat > 99"})
        self.assertIn((2, 6, 0, 70), self.gateway.requests)
        self.assert_heater_is_off_after(1)
        self.assert_failed(result)

    def test_a_trip_while_recording_stops_the_heater_first(self):
        self.connect(alarms=[{"name": "Hot", "when": "heater.heat > 99", "action": "stop_all"}])
        self.record(self.rig, ["heater"], rows=1, env=self.env)
        self.heater.registers[1] = 120
        wait_for(lambda: self.heater.registers[0] == 0)
        self.assert_heater_is_off_after(0)


class Chains(StandInTest):
    def stop_chain(self, present, listed, **keys):
        self.supplies = {address: Supply(is_on=True) for address in present}
        self.with_chain(self.supplies, {address: keys for address in listed})
        result = self.run_command("stop")
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertCountEqual(result.stdout.split(), [f"s{address}=stopped" for address in listed])

    def still_on(self):
        return [address for address, supply in self.supplies.items() if supply.is_on]

    def offs(self):
        return [register for _, function, register, _ in self.chain.history
                if function == 6 and register in (OUTPUT, GLOBAL_OUTPUT)]

    def test_a_supply_that_answers_goes_before_unpowered_ones(self):
        live = Supply(is_on=True)
        self.with_chain({6: live}, {address: {} for address in range(1, 7)})
        self.serve("s6.output")
        before = len(self.chain.history)
        self.send_line("STOP")
        wait_for(lambda: not live.is_on)
        history = self.chain.history[before:]
        ahead = history[:history.index((6, 6, OUTPUT, 0))]
        # One request may be in flight, and another may begin while STOP is on its way.
        self.assertLessEqual(sum(each[0] != 6 and each[2] == SELECT for each in ahead), 2, ahead)

    def test_every_supply_gets_its_off_before_any_is_read_back(self):
        self.stop_chain(range(1, 9), range(1, 9))
        self.assertEqual(self.still_on(), [])
        functions = [function for _, function, register, _ in self.chain.history if register == OUTPUT]
        self.assertEqual(functions[:8], [6] * 8)

    def test_the_global_off_goes_first_where_all_31_are_listed(self):
        self.stop_chain(range(1, 32), range(1, 32))
        self.assertEqual(self.offs()[0], GLOBAL_OUTPUT)
        self.assertEqual(self.still_on(), [])

    def test_the_global_off_goes_first_with_the_whole_chain_option(self):
        self.stop_chain([1, 2, 3], [1, 2], whole_chain=True)
        self.assertEqual(self.offs()[0], GLOBAL_OUTPUT)
        self.assertEqual(self.still_on(), [])

    def test_a_supply_that_the_rig_does_not_list_is_otherwise_left_on(self):
        self.stop_chain(range(1, 32), range(1, 31))
        self.assertNotIn(GLOBAL_OUTPUT, self.offs())
        self.assertEqual(self.still_on(), [31])


class Drive(StandInTest):
    def test_stop_clears_a_start_left_by_a_dead_host(self):
        drive = Abh3()
        drive.commands, drive.flags, drive.open_inputs = (5000, 0), SERVO[0] | START[0], SERVO[0]
        self.on_can(drive, DEVICE)
        result = self.run_command("stop")
        drive.open_inputs = 0
        self.assertEqual(drive.demand(0), 0)
        self.assertEqual((result.returncode, result.stdout), (0, "drive=stopped\n"))

    def test_travelling_straight_keeps_both_servos_until_the_motors_rest(self):
        drive = self.on_can(Abh3(is_travel_model=True), DEVICE)
        self.serve("drive.speed_ay", "drive.control_flags")
        self.execute('SET "drive.control",on;SET "drive.servo_ay",on;SET "drive.servo_bx",on')
        self.execute('SET "drive.command_ay",1000;SET "drive.start_ay",on;SET "drive.start_bx",on')
        wait_for(lambda: self.ask('GET? "drive.speed_ay"').startswith("1000"))
        self.execute("STOP")
        wait_for(lambda: not drive.flags & (SERVO[0] | SERVO[1]))
        self.assertEqual(set(drive.speeds_at_servo_off), {0})
