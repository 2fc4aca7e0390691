"""Tests a run's results from the command line, and works them out again with pandas from the raw log."""

import json
import os
import pty
import subprocess
from xml.etree import ElementTree

import numpy
import openpyxl
import pandas
from support import FIXTURES, PROGRAM, ProgramTest, row_count, wait_for

SERIAL = {"name": "serial", "label": "Serial number", "type": "text"}


class ResultsTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.rig = self.simulate("--demo-rig", "battery")

    def sequence(self, *steps, parameters=()):
        path = self.folder / "test.seq"
        path.write_text(json.dumps({"name": "Pulses", "parameters": parameters, "steps": steps,
                                    "finally": [{"set": {"cycler.output": "off"}}]}))
        return path

    def run_sequence(self, sequence, *flags, status=0):
        return self.rigdeck("run", self.rig, sequence, "--output", self.log, *flags, status=status)

    def start_run(self, sequence, *flags, **options):
        return self.start(PROGRAM, "run", self.rig, sequence, "--output", self.log, *flags, **options)

    def info(self):
        return json.loads(self.rigdeck("info", self.log, "--json").stdout)

    def report(self):
        return subprocess.run(["pdftotext", "-layout", self.log / "report.pdf", "-"], capture_output=True,
                              encoding="utf-8", check=True).stdout


class Tables(ResultsTest):
    def pulses(self, highest):
        start = {"set": {"cycler.mode": "cc", "cycler.current_setpoint": 0, "cycler.output": "on"}}
        measure = {"measure": {"volts [V]": "mean_of(cycler.voltage)", "noise [A]": "stdev_of(cycler.current)",
                               "charge [C]": "integral_of(cycler.current)"},
                   "seconds": 1.5, "table": "pulses", "limits": {"charge": [None, highest]}}
        sweep = {"sweep": "amps [A]", "values": [2, 4],
                 "steps": [{"set": {"cycler.current_setpoint": "=amps"}}, {"wait": 0.3}, measure]}
        return self.sequence(start, sweep, parameters=[SERIAL])

    def test_pandas_finds_the_same_figures_in_the_raw_log(self):
        self.run_sequence(self.pulses(10), "--param", "serial=1", "--no-report")
        self.assertFalse((self.log / "report.pdf").exists())
        results = self.table("results/pulses")
        self.assertEqual(list(results), ["time", "elapsed [s]", "amps [A]", "volts [V]", "noise [A]", "charge [C]",
                                         "verdict"])
        self.assertEqual(list(results["amps [A]"]), [2, 4])
        raw = self.table("cycler").set_index("elapsed [s]")
        volts, amps = raw["voltage [V]"].dropna(), raw["current [A]"].dropna()
        for _, row in results.iterrows():
            end = row["elapsed [s]"]
            instants = numpy.linspace(end - 1.5, end, 3000)
            charge = 1.5 * numpy.interp(instants, amps.index, amps).mean()
            self.assertAlmostEqual(row["charge [C]"] / charge, 1, delta=0.005)
            self.assertAlmostEqual(row["volts [V]"] / volts.loc[end - 1.5:end].mean(), 1, delta=0.0005)

    def test_a_broken_limit_shows_in_every_form_of_the_results(self):
        result = self.run_sequence(self.pulses(4.5), "--param", "serial==B<1>", "--name", "Pack 7",
                                   "--notes", "After the soak", status=1)
        self.assertIn("verdict=failed", result.stdout)
        self.assertEqual(list(self.table("results/pulses")["verdict"]), ["passed", "failed"])

        info = self.info()
        self.assertEqual((info["name"], info["notes"]), ("Pack 7", "After the soak"))
        self.assertEqual(info["runs"][0]["verdict"], "failed")
        self.assertEqual(info["runs"][0]["parameters"], {"serial": "=B<1>"})
        self.assertIn("results/pulses.csv: 2 rows", self.rigdeck("info", self.log).stdout)

        suite = ElementTree.parse(self.log / "junit.xml").find("testsuite")
        self.assertEqual(suite.get("failures"), "1")
        self.assertEqual(suite.find("properties/property[@name='serial']").get("value"), "=B<1>")
        self.assertIn("charge [C]", "".join(suite.itertext()))

        report = self.report()
        for part in ("=B<1>", "Pack 7", "After the soak", "FAILED", "4.5 C", "Results: pulses", "PBW"):
            self.assertIn(part, report)

        book = self.folder / "book.xlsx"
        self.rigdeck("export", self.log, "--output", book)
        sheet = pandas.read_excel(book, sheet_name="pulses")
        numpy.testing.assert_allclose(sheet["charge [C]"], self.table("results/pulses")["charge [C]"])
        serials = [cell for row in openpyxl.load_workbook(book)["Runs"] for cell in row if cell.value == "=B<1>"]
        self.assertEqual([cell.data_type for cell in serials], ["s"])

    def test_rows_survive_a_kill(self):
        measure = {"measure": {"volts [V]": "mean_of(cycler.voltage)"}, "seconds": 0.2}
        run = self.start_run(self.sequence({"repeat": 3, "as": "n", "steps": [measure]}, {"wait": 600}))
        wait_for(lambda: row_count(self.log / "results/results.csv") == 3)
        run.kill()
        run.wait()
        self.assertEqual(list(self.table("results/results")["n"]), [1, 2, 3])
        self.assertEqual(self.info()["runs"][0]["verdict"], "unfinished")
        self.assertIn("results/results.csv: 3 rows", self.rigdeck("info", self.log).stdout)

    def test_the_log_keeps_the_files_that_the_sequence_used(self):
        (self.folder / "inner.seq").write_text('{"steps": [{"wait": 0.1}]}')
        self.run_sequence(self.sequence({"call": "inner.seq"}, {"call": "inner.seq"}), "--no-report")
        self.assertEqual({file.name: file.read_text() for file in (self.log / "sequence-files").iterdir()},
                         {"inner.seq": '{"steps": [{"wait": 0.1}]}'})

    def test_the_report_lists_a_write_from_elsewhere(self):
        run = self.start_run(self.sequence({"measure": {"v": "last_of(cycler.voltage)"}, "seconds": 0.2},
                                           {"wait_until": "cycler.voltage_setpoint == 43.5"}))
        wait_for(lambda: row_count(self.log / "results/results.csv") == 1)
        self.rigdeck("set", self.rig, "cycler.voltage_setpoint=43.5")
        wait_for(lambda: run.poll() is not None)
        self.assertEqual(run.returncode, 0)
        self.assertRegex(self.report(), r"(?s)Manual writes.*voltage_setpoint.*43\.5")


class Questions(ResultsTest):
    ASK = {"prompt": "Read the gauge", "answer": "gauge [bar]"}

    def test_a_parameter_must_be_given_and_in_range(self):
        sequence = self.sequence({"wait": "=pause"}, parameters=[{"name": "pause", "min": 0, "max": 1}])
        for flags, words in (((), "--param pause=VALUE"), (("--param", "pause=2"), "outside the range"),
                             (("--param", "pauze=0"), "The nearest is “pause”")):
            self.assertIn(words, self.run_sequence(sequence, *flags, status=2).stderr)
            self.assertFalse(self.log.exists())

    def test_a_prompt_without_a_terminal_is_refused_unless_it_is_answered_beforehand(self):
        sequence = self.sequence({"prompt": "Connect the load"}, self.ASK, {"check": "gauge == 7"})

        def run(*flags):
            process = self.start_run(sequence, "--no-report", *flags, stdin=subprocess.DEVNULL,
                                     stderr=subprocess.PIPE, encoding="utf-8")
            return process.communicate()[1], process.returncode

        for flags, mend in ((("--yes",), "--param gauge=VALUE"), (("--param", "gauge=7"), "--yes")):
            message, status = run(*flags)
            self.assertEqual((status, self.log.exists()), (2, False))
            self.assertIn("Give " + mend, message)
        self.assertEqual(run("--yes", "--param", "gauge=7")[1], 0)

    def test_a_terminal_answers_a_prompt(self):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        messages = self.folder / "messages"
        run = self.start_run(self.sequence(self.ASK, {"check": "gauge == 7"}), "--no-report", stdin=terminal,
                             stderr=self.enterContext(messages.open("w")))
        wait_for(lambda: "? Read the gauge" in messages.read_text())
        os.write(keyboard, b"much\n7\n")
        wait_for(lambda: run.poll() is not None)
        self.assertEqual((run.returncode, self.info()["runs"][0]["parameters"]), (0, {"gauge": 7}))


class SavedRuns(ProgramTest):
    def test_a_saved_run_opens_whole(self):
        text = self.rigdeck("info", FIXTURES / "log-format1-results").stdout
        for line in ("verdict=passed", "serial=M-0072", "results/points.csv: 4 rows"):
            self.assertIn(line, text)
