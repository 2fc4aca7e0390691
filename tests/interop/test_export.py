"""Tests `rigdeck info` and `rigdeck export`, with pandas and openpyxl as the readers."""

import datetime
import json
import os
import re
import resource
import signal
import subprocess
import unittest
import zipfile
from pathlib import Path

import openpyxl
import pandas

from support import FIXTURES, PROGRAM, TIMEOUT_S, ProgramTest, row_count, wait_for

LOG = FIXTURES / "log-format1"
SAMPLES = Path(os.environ.get("RIGDECK_SAMPLES", FIXTURES.parents[2] / "shared/samples")) / "logs"


class AnalysisTest(ProgramTest):
    """The base of tests that write input files and compare Rigdeck's statistics with those of pandas."""

    def write(self, name, text):
        path = self.folder / name
        path.write_text(text)
        return path

    def info(self, *arguments, **options):
        found = json.loads(self.rigdeck("info", "--json", *arguments, **options).stdout)
        return found, {channel["name"]: channel for channel in found["channels"]}

    def assert_agrees(self, channel, column):
        self.assertEqual(channel["count"], column.count())
        for figure in ("min", "max", "mean"):
            self.assertAlmostEqual(channel[figure], getattr(column, figure)(), msg=channel["name"])


class InfoTest(AnalysisTest):
    def test_figures_agree_with_pandas(self):
        found, channels = self.info(LOG)
        compared = 0
        for device in ("battery", "aux", "temps", "drive", "mains"):
            table = pandas.read_csv(LOG / f"{device}.csv").iloc[:, 2:]
            for heading in table.select_dtypes("number").dropna(axis=1, how="all"):
                name, unit = re.fullmatch(r"(\w+)(?: \[(.*)\])?", heading).groups("")
                self.assertEqual(channels[f"{device}.{name}"]["unit"], unit)
                self.assert_agrees(channels[f"{device}.{name}"], table[heading])
                compared += 1
        self.assertGreater(compared, 70)
        self.assertEqual([channels["temps.ch12"][key] for key in ("count", "invalid", "mean")], [0, 10, None])
        self.assertAlmostEqual(found["duration_s"], 1, delta=0.1)
        self.assertRegex(self.rigdeck("info", LOG).stdout, r"SIMULATED[\s\S]*battery\.voltage +V +10 +0 +47\.")

    def test_ambiguity_names_its_flag_and_skipped_rows_are_reported(self):
        path = self.write("a.csv", "Date,a\n01/02/2026,1\n01/03/2026,2\nSum,3\n")
        self.assertRegex(self.rigdeck("info", path, status=2).stderr, "a.csv: “01/02/2026”.*--date-order")
        self.assertEqual(self.info(path, "--date-order", "mdy")[0]["duration_s"], 86400)
        self.assertIn("1. The first is at a.csv:4", self.rigdeck("info", path, "--date-order", "dmy").stderr)
        self.assertIn("dmy, mdy, ymd", self.rigdeck("info", path, "--date-order", "x", status=2).stderr)

    def test_every_reading_flag_takes_effect(self):
        path = self.folder / "a.txt"
        path.write_bytes("x,y\nn;Темп\n1;1,234\n3;2,000\n".encode("cp1251"))
        flags = ["--encoding", "windows-1251", "--separator", "semicolon", "--header-line", "2",
                 "--decimal", "point"]
        found, channels = self.info(path, *flags, "--time-column", "n", "--time-unit", "min")
        self.assertEqual((found["duration_s"], channels["Темп"]["max"]), (120, 2000))
        self.assertEqual(self.info(path, *flags, "--row-interval", "0.25")[0]["duration_s"], 0.25)

    def test_a_german_locale_changes_nothing(self):
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", self.folder / "de_DE.UTF-8"], check=True)
        german = {"LOCPATH": str(self.folder), "LC_ALL": "de_DE.UTF-8"}
        self.assertEqual(subprocess.check_output(["locale", "decimal_point"], env=os.environ | german), b",\n")
        point = self.write("point.csv", "time,a\n03/14/2026 10:00:00.5,1.234\n03/14/2026 10:00:01,2.5e0\n")
        comma = self.write("comma.csv", "time;a\n14.03.2026 10:00:00,5;1,234\n14.03.2026 10:00:01;2,5e0\n")
        for path in (point, comma):
            found, channels = self.info(path, "--compute", "b=a*0.5", env=german)
            self.assertEqual((found["duration_s"], channels["a"]["min"], channels["b"]["max"]), (0.5, 1.234, 1.25))
            self.assertIn("1.234", self.rigdeck("info", path, env=german).stdout)
            for name, read in (("out.csv", pandas.read_csv), ("out.xlsx", pandas.read_excel)):
                self.rigdeck("export", path, "-o", self.folder / name, "--interval", "0.5", env=german)
                self.assertEqual(list(read(self.folder / name)["a"]), [1.234, 2.5])
        ambiguous = self.write("either.csv", "time,a\n01/02/2026,1\n")
        self.rigdeck("info", ambiguous, status=2, env=german)

    @unittest.skipUnless(SAMPLES.is_dir(), "RIGDECK_SAMPLES names no folder with other programs' logs")
    def test_other_programs_logs_agree_with_pandas(self):
        for name, options, seconds in (
                ("modbusscope_decimal_comma", {"sep": ";", "decimal": ",", "skiprows": 4}, 1.6),
                ("modbusscope_multi_axis", {"comment": "/"}, 14.05),
                ("plotjuggler_motor_data", {}, 0.755), ("smuview_combined", {"skiprows": 3}, 0.601)):
            found, _ = self.info(SAMPLES / f"{name}.csv")
            table = pandas.read_csv(SAMPLES / f"{name}.csv", **options).iloc[:, 1:]
            for channel, heading in zip(found["channels"], table, strict=True):
                self.assert_agrees(channel, table[heading])
            self.assertAlmostEqual(found["duration_s"], seconds)
            self.assertEqual(found["rows_skipped"], 0)


class ExportTest(AnalysisTest):
    def export(self, source, name, *options):
        self.assertEqual(self.rigdeck("export", source, "--output", self.folder / name, *options).stdout.strip(),
                         str(self.folder / name))
        return self.folder / name

    def test_csv_has_every_sample_of_every_table(self):
        merged = pandas.read_csv(self.export(LOG, "all.csv"), parse_dates=["time"])
        self.assertTrue(merged["time"].is_monotonic_increasing)
        for device in ("battery", "aux", "temps", "drive", "mains"):
            table = pandas.read_csv(LOG / f"{device}.csv", parse_dates=["time"])
            for heading in table.columns[2:]:
                self.assertEqual(merged[["time", f"{device}.{heading}"]].dropna().values.tolist(),
                                 table[["time", heading]].dropna().values.tolist(), heading)

    def test_intervals_agree_with_pandas(self):
        table = pandas.read_csv(LOG / "battery.csv").query("0.2 <= `elapsed [s]` <= 0.9")
        groups = table.groupby((table["elapsed [s]"] - 0.2) // 0.25)["current [A]"]
        for aggregate in ("last", "mean", "min", "max"):
            path = self.export(LOG, "out.csv", "--interval", "0.25", "--aggregate", aggregate, "--from", "0.2",
                               "--to", "2026-12-20T11:03:42.084+09:00", "--channels", "battery.current,aux.mode",
                               "--separator", "tab", "--decimal", "comma")
            read = pandas.read_csv(path, sep="\t", decimal=",")
            self.assertEqual(list(read), ["time", "elapsed [s]", "battery.current [A]", "aux.mode"])
            self.assertEqual(list(read["battery.current [A]"].round(9)), list(groups.agg(aggregate).round(9)))

    def test_workbook_has_real_dates_units_text_and_events(self):
        book = openpyxl.load_workbook(self.export(LOG, "out.xlsx", "--channels", "battery.voltage,battery.state"))
        self.assertEqual(book.sheetnames, ["Data", "Events"])
        header, first, *rest = book["Data"].values
        self.assertEqual(header, ("time", "elapsed [s]", "battery.voltage [V]", "battery.state"))
        self.assertEqual(first, (datetime.datetime(2026, 12, 20, 2, 3, 41, 189000), 0.005, 47.99, "running"))
        self.assertEqual(len(rest), 9)
        events = pandas.read_excel(self.folder / "out.xlsx", "Events")
        self.assertEqual(list(events["text"]), list(pandas.read_csv(LOG / "events.csv")["text"]))

        foreign = self.write("a.csv", "t [s],=SUM(1),state\n0,1,=1+1\n1,2,<r><t>x</t></r>\n")
        sheet = openpyxl.load_workbook(self.export(foreign, "text.xlsx"))["Data"]
        self.assertEqual([(sheet[cell].value.strip(), sheet[cell].data_type) for cell in ("B1", "C2", "C3")],
                         [("=SUM(1)", "s"), ("=1+1", "s"), ("<r><t>x</t></r>", "s")])

    def test_workbook_goes_on_past_excels_last_row(self):
        path = self.export(self.write("a.csv", "t [s],a\n0,1\n1048576,2\n"), "long.xlsx", "--interval", "1")
        book = openpyxl.load_workbook(path, read_only=True)
        self.assertEqual(book.sheetnames, ["Data", "Data 2", "Events"])
        self.assertEqual(list(book["Data 2"].values), [("elapsed [s]", "a"), (1048575, None), (1048576, 2)])
        book.close()
        with zipfile.ZipFile(path) as archive:
            self.assertIn(b'<c r="A1048576"><v>1048574</v>', archive.read("xl/worksheets/sheet1.xml")[-500:])

    def test_a_signal_or_a_failed_write_leaves_no_file(self):
        rows = "t [s],a\n" + "".join(f"{9000 * row},1\n" for row in range(100))
        endless = [PROGRAM, "export", self.write("a.csv", rows), "--interval", "0.001", "-o"]
        for name in ("out.csv", "out.xlsx"):
            process = self.start(*endless, self.folder / name)
            written = Path(f"/proc/{process.pid}/io")
            wait_for(lambda: int(re.search(r"wchar: (\d+)", written.read_text())[1]) > 1e6)
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(TIMEOUT_S), 1)

            process = self.start(*endless, self.folder / name, stderr=subprocess.PIPE,
                                 preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1 << 20, 1 << 20)))
            self.assertIn(b"Cannot write", process.communicate(timeout=TIMEOUT_S)[1])
            self.assertEqual(process.returncode, 1)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["a.csv"])

    def test_invalid_options_are_explained(self):
        for options, words in ((["--interval", "0"], "seconds"), (["--from", "noon"], "elapsed seconds"),
                               (["--from", "2", "--to", "1"], "ends before"),
                               (["--channels", "aux.volt"], "nearest"),
                               (["--compute", "p=aux.voltage**2"], "aux.voltage**2\n              ^")):
            result = self.rigdeck("export", LOG, "-o", self.folder / "x.csv", *options, status=2)
            self.assertIn(words, result.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_export_works_while_a_named_recording_in_parts_goes_on(self):
        rig = json.loads(self.simulate("--running").read_text())
        rig["recording"] = {"rows_per_part": 10}
        rig["computed"] = [{"name": "p", "unit": "W", "expression": "battery.voltage * battery.current"}]
        path = self.write_rig(rig)
        self.assertRegex(self.rigdeck("list", path).stdout, r"\np +channel +W")
        with (self.folder / "messages").open("w") as messages:
            recorder = self.start(PROGRAM, "record", path, "-o", self.log, "--name", "Run 7", "--notes", "=belt",
                                  stderr=messages)
        wait_for(lambda: row_count(self.log / "battery.004.csv") > 0)
        read = pandas.read_csv(self.export(self.log, "now.csv", "--channels", "battery,p")).dropna(subset="p [W]")
        self.assertGreater(len(read), 20)
        product = read["battery.voltage [V]"] * read["battery.current [A]"]
        self.assertLess((product - read["p [W]"]).abs().max(), 1e-9)
        wait_for(lambda: "the free space lasts" in (self.folder / "messages").read_text())
        self.finish(recorder)
        found, _ = self.info(self.log)
        self.assertEqual((found["name"], found["notes"]), ("Run 7", "=belt"))
        self.assertEqual(row_count(self.log / "battery.002.csv"), 10)
