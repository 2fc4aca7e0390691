"""Tests the diagnostic log, `--verbose` and the support bundle."""

import shutil
import zipfile

from bench_modbus import TEMPERATURE
from bench_support import HOT, BenchTest

MIB = 1 << 20


class Diagnostics(BenchTest):
    def setUp(self):
        super().setUp()
        self.heater = self.add_register_map("heater")
        self.home = {"XDG_DATA_HOME": str(self.folder / "data")}
        self.logs = self.folder / "data/Rigdeck"
        self.archive = self.folder / "support.zip"

    def bundle(self, rig, *flags):
        self.rigdeck("bundle", rig, "--output", self.archive, *flags, env=self.home)
        with zipfile.ZipFile(self.archive) as archive:
            return {name: archive.read(name).decode() for name in archive.namelist()}

    def test_only_verbose_shows_the_traffic_and_the_results_stay_the_same(self):
        rig = self.rig()
        quiet = self.rigdeck("get", rig, "heater.heat", env=self.home)
        self.assertEqual(quiet.stderr, "")
        logged = (self.logs / "diagnostic.log").read_text()
        self.assertRegex(logged, r"info rigdeck\.program: Starting get: Rigdeck .* Qt 6")
        self.assertNotIn("rigdeck.link.modbus", logged)
        verbose = self.rigdeck("get", rig, "heater.heat", "--verbose", env=self.home)
        self.assertEqual(verbose.stdout, quiet.stdout)
        self.assertIn("debug rigdeck.link.modbus", verbose.stderr)
        self.assertIn("debug rigdeck.link.modbus", (self.logs / "diagnostic.log").read_text())

    def test_every_subcommand_offers_verbose(self):
        for command in ("list get set stop status record run serve simulate scan diagnose info export "
                        "report decode bundle").split():
            self.assertIn("--verbose", self.rigdeck(command, "--help").stdout, command)

    def test_the_log_rotates_and_keeps_three_files(self):
        self.logs.mkdir(parents=True)
        for name, text in {"diagnostic.log": "a" * MIB, "diagnostic.1.log": "b", "diagnostic.2.log": "c"}.items():
            (self.logs / name).write_text(text)
        self.rigdeck("list", self.rig(), env=self.home)
        starts = {path.name: path.read_text()[0] for path in self.logs.glob("diagnostic*")}
        self.assertEqual(starts, {"diagnostic.log": "2", "diagnostic.1.log": "a", "diagnostic.2.log": "b"})

    def test_a_log_that_cannot_be_written_stops_nothing(self):
        (self.folder / "data").write_text("This is a file, so no folder can be made here.")
        self.assertEqual(self.rigdeck("get", self.rig(), "heater.heat", env=self.home).stderr, "")

    def test_a_bundle_without_an_owner_watches_and_writes_nothing(self):
        files = self.bundle(self.rig(), "--duration", 1)
        self.assertIn("Qt 6", files["versions.txt"])
        self.assertIn("heater: online", files["devices.txt"])
        self.assertRegex(files["links.txt"], r"received: [1-9]")
        self.assertTrue(any(text for name, text in files.items() if name.startswith("traffic/")))
        self.assertIn("Starting bundle", files["diagnostic.log"])
        self.assertEqual(self.heater.writes, [])

    def test_an_owner_gives_the_events_from_before_it_was_asked(self):
        rig = self.rig(alarms=[HOT])
        self.record(rig, ["heater"])
        self.heater.values[TEMPERATURE] = 900
        self.await_event("Hot")
        self.assertIn("Hot", self.bundle(rig)["events.txt"])

    def test_secrets_stay_out_and_the_unpacked_rig_opens(self):
        (self.folder / "token.txt").write_text("sesame-sesame-sesame")
        logger = self.folder / "logger.csv"
        logger.write_text(logger.read_text().replace("temperature", "token_count"))
        self.add_register_map("logger", labels={"token_count": "Tokens"})
        rig = self.rig(remote={"token_file": "token.txt"},
                       notes={"password": "sesame", "PSK": "sesame", "api-key": "sesame"})
        files = self.bundle(rig, "--duration", 0.1)
        self.assertEqual([name for name, text in files.items() if "sesame" in text], [])
        shutil.unpack_archive(self.archive, self.folder / "unpacked")
        self.assertEqual(self.rigdeck("list", self.folder / "unpacked/bundled.rig").stdout,
                         self.rigdeck("list", rig).stdout)

    def test_an_existing_file_is_kept_and_a_missing_folder_is_named(self):
        self.archive.write_text("mine")
        self.rigdeck("bundle", self.rig(), "--output", self.archive, status=2)
        self.assertEqual(self.archive.read_text(), "mine")
        unwritable = self.folder / "absent/support.zip"
        result = self.rigdeck("bundle", self.rig(), "--output", unwritable, status=2)
        self.assertIn(str(unwritable), result.stderr)

    def test_a_file_that_appears_during_the_watch_is_kept(self):
        self.heater.on_read = lambda *_: self.archive.write_text("mine")
        self.rigdeck("bundle", self.rig(), "--output", self.archive, "--duration", 1, status=2)
        self.assertEqual(self.archive.read_text(), "mine")

    def test_instruments_that_the_owner_lacks_are_watched_too(self):
        self.record(self.rig("part.rig"), ["heater"])
        self.add_register_map("logger")
        files = self.bundle(self.rig(), "--duration", 1)
        self.assertIn("heater: online", files["devices.txt"])
        self.assertIn("logger: online", files["unowned/devices.txt"])

    def test_the_reason_for_a_refusal_is_logged_with_the_file(self):
        rig = self.rig()
        self.rigdeck("get", rig, "heater.nope", status=2, env=self.home)
        logged = (self.logs / "diagnostic.log").read_text()
        self.assertIn(str(rig), logged)
        self.assertIn("heater.nope", logged)
