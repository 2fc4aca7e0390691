#include "tests/app/logs/csv_loading.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

#include <random>

namespace rigdeck::test {

// Tests the reading of CSV files that other programs wrote.
class CsvReaderTest : public QObject, private CsvLoading
{
    Q_OBJECT

    static void row(const char *name, const QByteArray &bytes, const QString &expected)
    {
        QTest::newRow(name) << bytes << expected;
    }

    static void addColumns()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
    }

private slots:
    void layouts_data()
    {
        addColumns();
        const QString same = "U [V] 0:1.5 0.5:2.25 | I [A] 0:-3 0.5:4";
        row("plain", "t [s],U [V],I [A]\n0,1.5,-3\n0.5,2.25,4\n", same);
        row("semicolon, decimal comma", "t [s];U [V];I [A]\r\n0;1,5;-3\r\n0,5;2,25;4\r\n", same);
        row("semicolon, point", "t [s];U [V];I [A]\n0;1.5;-3\n0.5;2.25;4", same);
        row("tab, decimal comma, CR", "t [s]\tU [V]\tI [A]\r0\t1,5\t-3\r0,5\t2,25\t4\r", same);
        row("quoted decimal commas", "t [s],U [V],I [A]\n0,\"1,5\",-3\n\"0,5\",\"2,25\",4\n", same);
        row("all quoted, padded",
            "\"t [s]\", \"U [V]\", \"I [A]\"\n\"0\", \"1.5\", \"-3\"\n 0.5 , 2.25 , +4 \n", same);
        row("Excel's hint", "sep=;\nt (s);U (V);I/A\n0;1,5;-3\n0,5;2,25;4\n", same);
        row("title and padding",
            "Run 7,,\n2026-03-02 14:27,,\nRate,2,\n,,\nt [s],U [V],I [A]\n0,1.5,-3\n0.5,2.25,4\n", same);
        row("remarks", "# a, b\n// c\nt [s],U [V],I [A]\n0,1.5,-3\n# pause\n0.5,2.25,4\n", same);
        row("header as a remark", "# logger 2\n# t [s],U [V],I [A]\n0,1.5,-3\n0.5,2.25,4\n", same);
        row("unit row", "Time,U,I\ns,V,A\n0,1.5,-3\n0.5,2.25,4\n", same);
        row("bracketed unit row", "Time,U,I\n[ms],[V],(A)\n0,1.5,-3\n500,2.25,4\n", same);
        row("blank rows, trailing separators", "\nt [s],U [V],I [A],\n\n0,1.5,-3,\n,,,\n0.5,2.25,4,,\n\n",
            same);
        row("units in the cells", "t,U,I\n0 s,1.5 V,-3 A\n0.5 s,2.25 V,4 A\n", same);
        row("exponents, other signs", "t [s],U [V],I [A]\n0.0E+00,15e-1,−3\n5.0E-01,+ 2.25,４\n", same);
        row("newest first", "t [s],U [V],I [A]\n0.5,2.25,4\n0,1.5,-3\n", same);
        row("time is not first", "U [V],time_ms,I [A]\n1.5,0,-3\n2.25,500,4\n", same);
        row("empty cells, short rows", "t [s],a,b\n0,1,\n1,,2\n2,3\n", "a 0:1 2:3 | b 1:2");
        row("duplicate and missing names", "t [s],a,a,,a\n0,1,2,3,4\n",
            "a 0:1 | a (2) 0:2 | column 4 0:3 | a (3) 0:4");
        row("numbers as names", "Time [s],1,2\n0,5,6\n1,7,8\n", "1 0:5 1:7 | 2 0:6 1:8");
        row("brackets that hold no unit", "t [s],Temp (motor)\n0,1\n", "Temp (motor) 0:1");
        row("line break and inch mark", "t [s],\"a\nb\",5\" pipe\n0,1,2\n", "a b 0:1 | 5\" pipe 0:2");
        row("thousands", "t [s],n\n0,\"1,234.5\"\n1,\"12,000\"\n", "n 0:1234.5 1:12000");
        row("German thousands", "t [s];n\n0;1.234,5\n1;12.000\n2;1 000\n", "n 0:1234.5 1:12000 2:1000");
        row("states and switches", "t [s],mode,on\n0,CV,TRUE\n1,CC,off\n2,CV,\n",
            "mode 0:CV 1:CC 2:CV | on 0:on 1:off");
        row("words among numbers", "t [s],T\n0,BURNOUT\n1,BURNOUT\n2,20.5\n3,+++++\n4,inf\n",
            "T 0:nan 1:nan 2:20.5 3:nan 4:nan");
        row("only such words", "t [s],T,U\n0,BURNOUT,1\n", "T 0:nan | U 0:1");
        row("past midnight", "Time,a\n23:59:59,1\n00:00:00,2\n", "a 86399:1 86400:2");
        row("units spelled out", "x-axis,1,2\nsecond,Volt,Amps\n0,1.5,2\n", "1 [Volt] 0:1.5 | 2 [Amps] 0:2");
        row("three header rows", "Zeit,a,b\ns,V,A\n,Smp,Smp\n0,1,2\n", "a [V] 0:1 | b [A] 0:2");
        row("names that look like units", "Test,run 7\nt,V,A\n0,1,2\n", "V 0:1 | A 0:2");
        row("phases and indices", "t [s],U (A),U (B),cell[0],dV/dT\n0,1,2,3,4\n",
            "U (A) 0:1 | U (B) 0:2 | cell[0] 0:3 | dV/dT 0:4");
        row("a temperature is not the time", "T_in [°C],T,time [s]\n80,3,0\n79,2,1\n",
            "T_in [°C] 0:80 1:79 | T 0:3 1:2");
        row("nor a countdown", "Time remaining [s],Time [s]\n9,0\n8,1\n", "Time remaining [s] 0:9 1:8");
        row("nor the start", "Start,Time (s),a\n2026-03-14 10:00,0,1\n2026-03-14 10:00,1,2\n", "a 0:1 1:2");
        row("AM and PM apart", "Date,Time,,a\n2026-03-14,12:59:59,PM,1\n2026-03-14,1:00:00,PM,2\n",
            "a 0:1 1:2");
        row("minutes and seconds", "Elapsed (mm:ss),a\n59:59,1\n00:00,2\n", "a 3599:1 3600:2");
        row("pandas durations", "t,a\n0 days 23:59:59,1\n1 days 00:00:00,2\n", "a 86399:1 86400:2");
        row("an error in the first column", "r,time_s\n1.5,0\n#DIV/0!,1\n# remark\n2,2\n",
            "r 0:1.5 1:nan 2:2");
        row("overload", "t [s],a\n0,+9.90000000E+37\n1,2\n", "a 0:nan 1:2");
        row("a stray quote", "t [s],a,n\n0,1,\"x\n1,2,\n2,3,\"y\n", "a 0:1 1:2 2:3 | n 0:x 2:y");
        row("the same day either way", "Date,a\n03/03/2026 10:00,1\n", "a 0:1");
        row("minutes", "Elapsed (min),a\n0.5,1\n1,2\n", "a 30:1 60:2");
    }

    void layouts()
    {
        QFETCH(QByteArray, bytes);
        QTEST(everythingIn(bytes), "expected");
        QCOMPARE(load(bytes)->log.report.rowsSkipped, 0);
    }

    void encodings_data()
    {
        addColumns();
        const QString text = "t [s],温度 [℃]\r\n0,1\r\n";
        const QString japanese = "温度 [℃] 0:1";
        row("UTF-8", text.toUtf8(), japanese);
        row("UTF-8 with its mark", "\xEF\xBB\xBF" + text.toUtf8(), japanese);
        for (const auto &[name, encoding] :
             {std::pair("UTF-16LE", QStringEncoder::Utf16LE), {"UTF-16BE", QStringEncoder::Utf16BE}}) {
            row(name, QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text), japanese);
            row(QByteArray(name) + " unmarked", QStringEncoder(encoding)(text), japanese);
        }
        row("Shift-JIS", "t [s],\x89\xB7\x93\x78 [\x81\x8E]\r\n0,1\r\n", japanese);
        row("Windows-1252",
            "t [s],Temp\xE9rature [\xB0"
            "C],\xB5V\r\n0,1,2\r\n",
            "Température [°C] 0:1 | µV 0:2");
        row("Windows-1252, German",
            "t [s];Au\xDF"
            "en;K\xFChler\r\n0;1;2\r\n",
            "Außen 0:1 | Kühler 0:2");
    }

    void encodings()
    {
        QFETCH(QByteArray, bytes);
        QTEST(everythingIn(bytes), "expected");
    }

    void dates_data()
    {
        addColumns();
        const QString plain = "2026-03-14T14:27:05.250";
        for (const char *spelling :
             {"2026-03-14 14:27:05.250", "2026/3/14 14:27:05.25", "2026.03.14 14:27:05:250",
              "14.03.2026 14:27:05,250", "14/03/2026 14:27:05.250", "3/14/2026 2:27:05.250 PM",
              "03-14-26 14:27:05.250", "14-Mar-2026 14:27:05.250", "Sat Mar 14 14:27:05.250 2026",
              "March 14, 2026 2:27:05.25 pm", "20260314T142705.250", "20260314142705.250",
              "2026年3月14日 14時27分5.25秒", "2026/03/14 午後 2:27:05.250", "2026-03-14;14:27:05.250"})
            row(spelling, spelling, plain);
        row("offset", "2026-03-14T14:27:05.250+09:00", plain + "+09:00");
        row("Z", "2026-03-14T14:27:05.250Z", plain + 'Z');
        row("compact offset", "2026-03-14 14:27:05.250 -0330", plain + "-03:30");
        row("midnight", "3/14/2026 12:00 AM", "2026-03-14T00:00:00.000");
        row("spreadsheet days", "46095.5", "2026-03-14T12:00:00.000");
    }

    void dates()
    {
        QFETCH(QByteArray, bytes);
        const auto loaded =
            load(QByteArray(bytes.contains(';') ? "Date;Time;a\n" : "Date;a\n") + bytes + ";7\n");
        QVERIFY2(loaded, loaded ? "" : qPrintable(loaded.error().text));
        const Timeline &timeline = loaded->source.recorded.timeline;
        QTEST(timeline.wall.toString(Qt::ISODateWithMs).left(timeline.knowsZone ? 40 : 23), "expected");
        QCOMPARE(loaded->everything(), "a 0:7");
    }

    void epochTimeUnitIsInferredFromItsMagnitude()
    {
        for (const auto &[first, second] : {std::pair("1773498425.25", "1773498425.75"),
                                            {"1773498425250", "1773498425750"},
                                            {"1773498425250000", "1773498425750000"},
                                            {"1773498425250000000", "1773498425750000000"}}) {
            const LoadedLog loaded =
                load(QByteArray("timestamp,a\n") + first + ",1\n" + second + ",2\n").value();
            QCOMPARE(loaded.source.recorded.timeline.wall.toUTC().toString(Qt::ISODateWithMs),
                     "2026-03-14T14:27:05.250Z");
            QCOMPARE(loaded.everything(), "a 0:1 0.5:2");
        }
    }

    void offsetsThatChangeAndMillisecondColumnsAreFollowed()
    {
        QCOMPARE(everythingIn("time,a\n2026-10-25T02:59:59+02:00,1\n2026-10-25T02:00:00+01:00,2\n"),
                 "a 0:1 1:2");
        QCOMPARE(everythingIn("No.,Date&Time,ms,CH1\nNO.,Time,ms,degC\n1,2026/03/14 "
                              "14:27:05,500,1\n2,2026/03/14 14:27:06,0,2\n"),
                 "No. 0:1 0.5:2 | CH1 [degC] 0:1 0.5:2");
        QCOMPARE(
            everythingIn("time,a\n2026-03-14 14:27:09,3\n2026-03-14 14:27:08,2\n2026-03-14 14:27:07,1\n"),
            "a 0:1 1:2 2:3");
    }

    void whatIsAmbiguousIsRefusedByNameAndSettledByAnOption()
    {
        using Option = CsvProblem::Option;
        struct Case
        {
            QByteArray bytes;
            Option option;
            QString words;
            std::function<void(CsvOptions &)> settle;
            QString expected;
        };
        const QByteArray dates = "Date,a\n01/02/2026 00:00,1\n01/03/2026 00:00,2\n";
        const std::vector<Case> cases = {
            {dates, Option::DateOrder, "“01/02/2026 00:00” in the column “Date” is ambiguous",
             [](CsvOptions &options) { options.dateOrder = DateOrder::MonthFirst; }, "a 0:1 86400:2"},
            {dates, Option::DateOrder, "ambiguous",
             [](CsvOptions &options) { options.dateOrder = DateOrder::DayFirst; }, "a 0:1 2419200:2"},
            {"Date,a\n26/03/14,1\n26/03/15,2\n", Option::DateOrder, "26/03/14",
             [](CsvOptions &options) { options.dateOrder = DateOrder::YearFirst; }, "a 0:1 86400:2"},
            {"t [s]\ta\n0\t1,234\n", Option::DecimalMark, "“1,234” may have decimals or thousands",
             [](CsvOptions &options) { options.decimalMark = ','; }, "a 0:1.234"},
            {"t [s];a\n0;999\n1;1.234\n", Option::DecimalMark, "1.234",
             [](CsvOptions &options) { options.decimalMark = ','; }, "a 0:999 1:1234"},
            {"n,a\n1,5\n2,6\n", Option::TimeColumn, "Choose one (n, a)",
             [](CsvOptions &options) { options.rowInterval = 500ms; }, "n 0:1 0.5:2 | a 0:5 0.5:6"},
            {"1,5\n2,6\n", Option::TimeColumn, "column 1",
             [](CsvOptions &options) {
                 options.timeColumn = "1";
                 options.timeUnit = TimeUnit::Milliseconds;
             },
             "column 2 0.001:5 0.002:6"},
            {"t [s],a\n0,1,5\n1,2,5\n", Option::HeaderLine,
             "Line 2 has 3 cells, but the header on line 1 names 2",
             [](CsvOptions &options) {
                 options.headerLine = 0;
                 options.timeColumn = "column 1";
             },
             "column 2 0:1 1:2 | column 3 0:5 1:5"},
        };
        for (const Case &each : cases) {
            const auto refused = load(each.bytes);
            QVERIFY2(!refused, each.bytes);
            QCOMPARE(refused.error().option, each.option);
            VERIFY_CONTAINS(refused.error().text, each.words);
            VERIFY_CONTAINS(refused.error().text, "file.csv");
            CsvOptions options;
            each.settle(options);
            QCOMPARE(everythingIn(each.bytes, options), each.expected);
        }
    }

    void skippedRowsAndStrayWordsAreCountedInWarnings()
    {
        const LoadedLog loaded =
            load("t [s],a\noops,9\n1,1\nt [s],a\n2,BURNOUT\n900,9\n3,3\n2.5,9\n4,4,4\n4,4\nTotal,99\n5")
                .value();
        QCOMPARE(loaded.everything(), "a 1:1 2:nan 3:3 4:4");
        VERIFY_CONTAINS(
            loaded.warnings(),
            "Rows skipped as damaged, incomplete or out of order: 7. The first is at file.csv:2.");
        VERIFY_CONTAINS(loaded.warnings(),
                        "Cells of “a” taken as invalid: 1. The first is “BURNOUT” at file.csv:5.");
        VERIFY_CONTAINS(load("10,20\nt [s],a\n0,1\n1,2\n")->warnings(),
                        "Line 1 has numbers, but is taken as part of the title.");
        VERIFY_CONTAINS(load("t,a\n0,1\n")->warnings(), "“t” has no unit, and is taken as seconds.");
    }

    void lateDecimalMarkIsNotTakenForAThousandsSeparator()
    {
        for (const char *ending : {";1.234", "\t1,234", ";1,234", "\t1.234"}) {
            QByteArray bytes = QByteArray("t [s]") + ending[0] + "a\n";
            for (int row = 0; row < 1100; ++row)
                bytes += QByteArray::number(row) + ending[0] + "0\n";
            QCOMPARE(load(bytes + "1100" + ending)->series("a").valueAt(Time(1100s)), 1.234);
        }
        VERIFY_CONTAINS(everythingIn("t [s];a\n0.5;1,234\n"), "may have decimals or thousands");
        VERIFY_CONTAINS(load("t [s],a\n0.5,\"1,234\"\n")->warnings(),
                        "“1,234” in the column “a” is taken as 1234.");
    }

    void doubtfulTimesAreNeverGuessedSilently()
    {
        QCOMPARE(everythingIn("Time,a\n14:00:00,1\n14:00:01,2\n00:00:00,9\n14:00:02,3\n14:00:03,4\n"),
                 "a 50400:1 50401:2 50402:3 50403:4");
        VERIFY_CONTAINS(everythingIn("Time [1/100 s],a\n0,1\n"),
                        "It is not clear what “Time [1/100 s]” counts");
        VERIFY_CONTAINS(
            everythingIn("秒,a\n" + QByteArray("7,1\n8,1\n9,1\n0,1\n1,1\n2,1\n3,1\n4,1\n5,1\n6,1\n")),
            "begins again");
        VERIFY_CONTAINS(load("timestamp,a\n1773498425,1\n")->warnings(), "is taken as s since 1970");
        VERIFY_CONTAINS(load("Time,a\n14:00,1\n")->warnings(), "hours and minutes");
        VERIFY_CONTAINS(load("t [s],a\n0,1\n0,2\n0,3\n")->warnings(), "Most rows share their time");
        const LoadedLog changing = load("t [s],V,I\n0,48,1\n1,48,1\nt [s],I,V\n2,1,48\n").value();
        QCOMPARE(changing.everything(), "V 0:48 1:48 | I 0:1 1:1");
        VERIFY_CONTAINS(changing.warnings(), "The columns change at file.csv:4");
    }

    void whatIsNoTableIsRefused()
    {
        VERIFY_CONTAINS(everythingIn({}), "There are no rows of numbers");
        VERIFY_CONTAINS(everythingIn("t,a\n"), "There are no rows of numbers");
        VERIFY_CONTAINS(everythingIn(QByteArray("PK\x03\x04\x14\x01zip")), "Save a workbook as CSV first");
        VERIFY_CONTAINS(everythingIn("time\n1\n2\n"), "no column besides the time");
        VERIFY_CONTAINS(everythingIn(QByteArray("1,").repeated(5000)), "more than 4096 columns");
        VERIFY_CONTAINS(loadLog(files().path("none.csv")).error().text, "none.csv: Cannot read the file");
    }

    // The file is read in pieces, and this one is long enough to cross many of their boundaries.
    void longFileGivesEveryValueAsTheStandardLibraryReadsIt()
    {
        std::mt19937_64 random(7);
        QByteArray bytes = "t [ms],a,note\r\n";
        std::vector<double> expected;
        for (int index = 0; index < 30'000; ++index) {
            const QByteArray number = QByteArray::number(
                static_cast<double>(static_cast<qint64>(random()) >> (random() % 60)) / 1e7, 'f',
                static_cast<int>(random() % 9));
            expected.push_back(number.toDouble());
            bytes += QByteArray::number(index) + ',' + number +
                     (random() % 9 == 0 ? ",\"x\r\n,\"\"y\"\r\n" : ",\r\n");
        }
        const LoadedLog loaded = load(bytes).value();
        std::vector<double> read;
        const Samples &samples = loaded.series("a").history->samples();
        samples.forEach(0, samples.size(), [&](Sample sample) { read.push_back(sample.value); });
        QVERIFY(read == expected);
        QVERIFY(samples.back().time == Time(29'999ms));
    }

    void damagedFilesNeverCrashAndStayInOrder()
    {
        std::mt19937 random(11);
        const QByteArray validFile =
            "Run,,\nDate;Time;U;mode\n;;V;\n14.03.2026;14:27:05,5;1,5;\"CV\"\n14.03.2026;14:27:06;2e3;CC\n"
            "14.03.2026;14:27:07;BURNOUT;CV\n";
        const QByteArray letters("\0\n\r\";,:.-9e\xFF\x81 ", 14);
        int read = 0;
        for (int trial = 0; trial < 400; ++trial) {
            QByteArray bytes = validFile;
            for (auto edits = 1 + random() % 5; edits > 0; --edits)
                bytes.replace(random() % bytes.size(), random() % 3,
                              QByteArray(random() % 12, letters[random() % letters.size()]));
            const auto loaded = load(bytes);
            read += loaded ? 1 : 0;
            QVERIFY2(loaded ? loaded->log.first <= loaded->log.last
                            : loaded.error().text.contains("file.csv"),
                     bytes);
        }
        QVERIFY(read > 100);
    }
};

RIGDECK_SUITE("csv_reader", CsvReaderTest)

} // namespace rigdeck::test

#include "csv_reader_test.moc"
