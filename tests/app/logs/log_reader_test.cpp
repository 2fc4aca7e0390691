#include "app/logs/reading/log_list.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

#include <QDir>

namespace rigdeck::test {

// Tests the reading of Rigdeck's own logs.
class LogReaderTest : public QObject
{
    Q_OBJECT

    static constexpr const char *stamp = "2026-03-02T14:27:00.000+09:00";

    static QByteArray manyRows(int count)
    {
        QByteArray rows;
        for (int row = 0; row < count; ++row)
            rows += "t," + QByteArray::number(row) + ',' + QByteArray::number(row % 1000) + ",,\r\n";
        return rows;
    }

private slots:
    void logOfFormat1OpensWhole()
    {
        const LoadedLog loaded =
            loadLog(logContaining(RIGDECK_SOURCE_DIR "/tests/fixtures/log-format1/battery.csv").value())
                .value();
        const Dataset &log = loaded.source.recorded;
        QVERIFY(log.simulated && log.timeline.hasClock());
        QCOMPARE(log.tables.size(), 5);
        QCOMPARE(loaded.warnings(), "");
        QCOMPARE(loaded.samplesOf("battery.voltage").count(':'), 10);
        QCOMPARE(loaded.series("temps.ch3").channel.item.label, "Winding W");
        QCOMPARE(loaded.log.events.back().text, "Recording ended.");
    }

    void partsWordsGapsAndQuotedTextAreRead()
    {
        const TextFiles files;
        files.writeLog("t,0.1,1.5,cv,on\r\nt,0.2,NaN,,\r\nt,0.3,2,cc,\r\nt,0.4,3,,\r\n");
        files.write("aux.002.csv",
                    "time,elapsed [s],voltage [V],mode,output\r\n" + QByteArray(stamp) + ",9,4,,off\r\n");
        const LoadedLog loaded = loadLog(files.path()).value();
        QCOMPARE(loaded.samplesOf("aux.voltage"), "0.1:1.5 0.2:nan 0.3:2 0.4:3 0.5:nan 9:4");
        QCOMPARE(loaded.samplesOf("aux.mode"), "0.1:cv 0.3:cc 0.5:nan");
        QCOMPARE(loaded.samplesOf("aux.output"), "0.1:on 0.5:nan 9:off");
        QCOMPARE(loaded.log.events.front().text, "=a,\r\n\"b\"");
        QCOMPARE(loaded.log.events.front().kind, EventKind::Note);
    }

    void slowerPaceIsNotOneLongGap()
    {
        const TextFiles files;
        files.writeLog("t,0,1,,\r\nt,0.1,1,,\r\nt,5,2,,\r\nt,10,3,,\r\nt,15,4,,\r\nt,20,5,,\r\nt,25,6,,\r\n");
        QVERIFY(loadLog(files.path())->samplesOf("aux.voltage").endsWith("10:3 15:4 20:5 25:6"));
    }

    void damagedRowsAreCountedAndNeverBecomeNumbers()
    {
        const TextFiles files;
        files.writeLog("t,0.2,1,,\r\nt,0.3,1x,,\r\nt,0.3,7,boost,\r\nt,0.1,7,,\r\nt,0.3,7\r\nt,1e99,7,,"
                       "\r\nt,0.4,2,,\r\nt,0.5,4,,");
        const LoadedLog loaded = loadLog(files.path()).value();
        QCOMPARE(loaded.samplesOf("aux.voltage"), "0.2:1 0.4:2");
        QCOMPARE(loaded.log.report.rowsSkipped, 6);
        QCOMPARE(loaded.log.report.firstSkipped, "aux.csv:3");
    }

    void logThatACrashCutShortOpens()
    {
        const TextFiles files;
        files.writeLog("t,0.1,1,,\r\nt,0.2,2,,\r\n" + QByteArray(3000, '\0'));
        files.write("aux.002.csv", {});
        files.write("events.csv", {});
        const LoadedLog loaded = loadLog(files.path()).value();
        QCOMPARE(loaded.samplesOf("aux.voltage"), "0.1:1 0.2:2");
        QCOMPARE(loaded.log.report.rowsSkipped, 1);
    }

    void growingLogEndsWhereItWasWhenOpened()
    {
        const TextFiles files;
        files.writeLog("t,0.1,1,,\r\n");
        Progress progress;
        const LogSource source = openLog(files.path(), {}, progress).value();
        files.writeLog("t,0.1,1,,\r\nt,0.2,2,,\r\n");
        QCOMPARE(
            (LoadedLog{source, readLog(source.recorded, 1 << 20, progress).value()}.samplesOf("aux.voltage")),
            "0.1:1");
    }

    void spreadsheetsTotalsAndRenamedColumnsAreReported()
    {
        const TextFiles files;
        files.writeLog({});
        files.write("aux.csv", "time,elapsed [s],voltage [V],Amps\r\n" + QByteArray(stamp) +
                                   ",1,2,3\r\nTotal,9,99,99\r\n");
        const LoadedLog loaded = loadLog(files.path()).value();
        QCOMPARE(loaded.everything(), "aux.voltage [V] 1:2 | aux.Amps 1:3");
        QCOMPARE(loaded.log.report.rowsSkipped, 1);
        VERIFY_CONTAINS(loaded.warnings(), "aux.csv has a column “Amps” that Rigdeck did not write");
    }

    void tableThatAGermanSpreadsheetSavedReadsTheSame()
    {
        const TextFiles files;
        files.writeLog("t,0.1,1.5,cv,on\r\n");
        files.write("aux.002.csv", "time;elapsed [s];voltage [V];mode;output;;\r\n02.03.2026 "
                                   "14:27;0,2;1,234;cc;off;;\r\n;;;;;;\r\n");
        const LoadedLog loaded = loadLog(files.path()).value();
        QCOMPARE(loaded.samplesOf("aux.voltage"), "0.1:1.5 0.2:1.234");
        QCOMPARE(loaded.warnings(), "");
    }

    void missingPartIsNamedAndTheRestIsRead()
    {
        const TextFiles files;
        files.writeLog("t,0.1,1,,\r\n");
        files.write("aux.003.csv",
                    "time,elapsed [s],voltage [V],mode,output\r\n" + QByteArray(stamp) + ",0.9,3,,\r\n");
        const LoadedLog loaded = loadLog(files.path()).value();
        QCOMPARE(loaded.samplesOf("aux.voltage"), "0.1:1 0.9:3");
        QCOMPARE(loaded.warnings(), "aux.002.csv is missing from the log.");
    }

    void flagsAreDerivedFromTheirStatusWord()
    {
        const TextFiles files;
        files.writeLog({});
        QByteArray rows = "time,elapsed [s],faults\r\n";
        for (const char *rest : {",0,0", ",0.1,0", ",0.2,4", ",0.3,NaN", ",0.4,2"})
            rows += stamp + QByteArray(rest) + "\r\n";
        files.write("aux.csv", rows);
        const LoadedLog loaded = loadLog(files.path()).value();
        const auto bit2 = std::ranges::find_if(loaded.log.series, [](const Series &each) {
            return each.channel.item.bitOf && each.channel.item.bitOf->index == 2;
        });
        QCOMPARE(loaded.samplesOf(bit2->channel.name), "0:off 0.2:on 0.3:nan 0.4:off");
    }

    void rigsComputedChannelsAreWorkedOutAndImpossibleOnesNamed()
    {
        const TextFiles files;
        files.writeLog("t,0.1,2,,on\r\nt,0.2,NaN,,\r\nt,0.3,3,,\r\n",
                       R"("computed": [{"name": "a", "expression": "aux.voltage * 10 + aux.output"},
                                       {"name": "b", "expression": "aux.nonesuch"}], )");
        const LoadedLog loaded = loadLog(files.path()).value();
        QCOMPARE(loaded.samplesOf("a"), "0.1:21 0.2:nan 0.3:31");
        VERIFY_CONTAINS(loaded.warnings(), "“b” cannot be computed from this log");
    }

    void logBeyondTheBudgetKeepsItsEnvelopeAndSaysSo()
    {
        const TextFiles files;
        files.writeLog(manyRows(40'000));
        Progress progress;
        const RecordedLog log =
            readLog(openLog(files.path(), {}, progress)->recorded, 200'000, progress).value();
        const History &history = *log.series.front().history;
        QVERIFY(history.bytes() <= 200'000 && !history.hasDetailFrom(Time()));
        QCOMPARE(history.envelope(Time(), Time(2000s), 1).columns.at(0).max, 999);
        VERIFY_CONTAINS(log.report.warnings().join(' '), "too large for this computer's memory");
        QVERIFY(progress.share() > 0.9);
    }

    void errorsNameTheirLocation()
    {
        const TextFiles files;
        VERIFY_CONTAINS(loadLog(files.path()).error().text, "is not a Rigdeck log");
        files.writeLog({});
        Progress cancelled;
        cancelled.cancel();
        QCOMPARE(readLog(openLog(files.path(), {}, cancelled)->recorded, 1 << 20, cancelled).error(),
                 "Cancelled.");
        files.write("aux.csv", "Zeit;voltage [V]\r\n1;2\r\n");
        VERIFY_CONTAINS(loadLog(files.path()).error().text, "aux.csv:1: The header no longer begins");
    }

    void listHasNameDateLengthAndSize()
    {
        const std::vector<LogEntry> logs = listLogs(RIGDECK_SOURCE_DIR "/tests/fixtures", Progress());
        const auto first = std::ranges::find_if(
            logs, [](const LogEntry &each) { return each.folder.endsWith("log-format1"); });
        QCOMPARE(first->name, "Motor endurance rig");
        QCOMPARE(first->started.toString(Qt::ISODate), "2026-12-20T02:03:41Z");
        QVERIFY(first->length > 1s && first->length < 1200ms);
        qint64 bytes = 0;
        for (const QFileInfo &file : QDir(first->folder).entryInfoList(QDir::Files))
            bytes += file.size();
        QCOMPARE(first->bytes, bytes);
    }
};

RIGDECK_SUITE("log_reader", LogReaderTest)

} // namespace rigdeck::test

#include "log_reader_test.moc"
