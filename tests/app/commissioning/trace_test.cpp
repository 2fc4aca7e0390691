#include "app/commissioning/trace/candump.h"
#include "app/commissioning/trace/replay.h"
#include "app/commissioning/trace/trace_decoder.h"
#include "tests/support/harness.h"
#include "tests/support/rig_text.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

namespace rigdeck::test {

class TraceTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TextFiles> m_files;
    std::unique_ptr<TraceReader> m_reader;
    Progress m_progress;
    RigConfig m_rig = rigOf({"'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256",
                             "'name': 'aux', 'model': 'genesys', 'link': 'lan'"});

    // Reads a trace and returns its frames as candump lines joined by "|", with times counted from the first
    // frame. Returns the error if the trace cannot be opened.
    QString read(const QByteArray &bytes)
    {
        auto opened = TraceReader::open(m_files->write("trace", bytes));
        if (!opened)
            return opened.error();
        m_reader = std::move(*opened);
        QByteArray lines;
        for (TraceReader::Frame frame; m_reader->next(frame);)
            appendCandumpLine(lines,
                              std::chrono::floor<std::chrono::microseconds>(frame.traffic.time - Time()),
                              m_reader->channels()[frame.channel].toUtf8(), frame.traffic);
        return QString::fromUtf8(lines).trimmed().replace('\n', '|');
    }

    // Returns the candump lines of one cycle of a running PBW. `volts` is the first two bytes of a float, in
    // hexadecimal.
    static QByteArray cycle(const QByteArray &time, const QByteArray &volts,
                            const QByteArray &channel = "can")
    {
        const QByteArray start = '(' + time + ") " + channel;
        return start + " 119#" + volts + "000040F00000\n" + start + " 11A#43B40000\n" + start +
               " 11C#0001000002000000\n";
    }

    TraceSurvey surveyOf(const QByteArray &bytes, const QString &channel = {})
    {
        return surveyTrace(m_rig, {m_files->write("trace", bytes), channel}, m_progress).value();
    }

private slots:
    void init() { m_files = std::make_unique<TextFiles>(); }

    void formats_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const char *text, const char *expected) {
            QTest::newRow(name) << QByteArray(text) << expected;
        };
        row("candump",
            "(10.5) can0 117#4240 T\n(10.750001) can1 0000006E#\n(11.0) can0 123#R2\n(11.0) can0 "
            "20000040#0000000000000000\n(12) can0 7FF##1000102030405060708090A0B",
            "(0.000000) can0 117#4240 T|(0.250001) can1 0000006E# R|(0.500000) can0 123#R2 R|(0.500000) can0 "
            "20000040#0000000000000000 R|(1.500000) can0 7FF##0000102030405060708090A0B R");
        row("candump on the screen",
            " (5.0)  can0  117   [2]  42 40\r\n (6.0)  can0  118   [1]  remote request\r\n",
            "(0.000000) can0 117#4240 R|(1.000000) can0 118#R1 R");
        row("ASC, decimal and relative",
            "date Mon Mar 2 02:27:00.120 pm 2026\nbase dec  timestamps relative\nno internal events logged\n "
            "1.0 1 279 Rx d 2 66 64\n 0.5 1 Statistic: D 0\n 0.25 2 110x Tx d 1 255\n",
            "(0.000000) 1 117#4240 R|(0.750000) 2 0000006E#FF T");
        row("candump with dates",
            " (2025-02-17 09:00:59.9)  can0  140   [2]  10 27\n (2025-02-17 09:01:00.2)  can0  140#11\n",
            "(0.000000) can0 140#1027 R|(0.300000) can0 140#11 R");
        row("candump with directions",
            " (1.1)  can0  RX - -  140   [2]  10 27\n (1.2)  can0  TX B -  141  [01]  11\n",
            "(0.000000) can0 140#1027 R|(0.100000) can0 141#11 T");
        row("ASC with names and negative times",
            "base hex  timestamps absolute\n -0.1 1 140 Rx d 1 0F\n 0.1 1 Pump Rx d 1 10  Length = 130000 "
            "BitCount = 67 ID = 320\n"
            " 0.2 1 ABC Rx d 1 11  Length = 130000 BitCount = 67 ID = 419365112x\n",
            "(0.000000) 1 140#0F R|(0.200000) 1 140#10 R|(0.300000) 1 18FF00F8#11 R");
        row("TRC 1.0", ";comment\n 1) 100 0117 2 42 40\n 2) 150 FFFFFFFF 4 00 00 00 08\n 3) 350 0000006E 0\n",
            "(0.000000) 1 117#4240 R|(0.250000) 1 0000006E# R");
        row("TRC 1.3", ";$FILEVERSION=1.3\n 1) 100.5 2 Tx 0117 - 2 42 40\n", "(0.000000) 2 117#4240 T");
        row("TRC 2.0",
            ";$FILEVERSION=2.0\n;$COLUMNS=N,O,T,I,d,l,D\n 1 1.000 DT 0117 Rx 1 42\n 2 2.000 FD 0118 Tx 12 00 "
            "01 02 03 04 05 06 07 08 09 0A 0B\n",
            "(0.000000) 1 117#42 R|(0.001000) 1 118##0000102030405060708090A0B T");
        row("SavvyCAN with directions",
            "\xEF\xBB\xBFTime "
            "Stamp,ID,Extended,Dir,Bus,LEN,D1,D2\r1000,00000117,false,Tx,0,2,42,40,\r3000,0000006E,TRUE,Rx,1,"
            "0,00,00,\r",
            "(0.000000) 0 117#4240 T|(0.002000) 1 0000006E# R");
    }

    void formats()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QCOMPARE(read(text), expected);
        QCOMPARE(m_reader->warnings(), QStringList());
    }

    void datesComeFromTheHeaderOrTheStamps()
    {
        read("date Mon Mär 2 02:27:00.120 pm 2026\n 1.5 1 117 Rx d 0\n");
        QCOMPARE(m_reader->start(), QDateTime(QDate(2026, 3, 2), QTime(14, 27, 1, 620)));
        read(";$FILEVERSION=1.1\n;$STARTTIME=46448.5\n 1) 2000.0 Rx 0117 0\n");
        QCOMPARE(m_reader->start(), QDateTime(QDate(2027, 3, 2), QTime(12, 0, 2)));
        read("(1772461620.12) can0 117#\n");
        QCOMPARE(m_reader->start(), QDateTime(QDate(2026, 3, 2), QTime(14, 27, 0, 120), Qt::UTC));
        read("date Mon Feb 17 15:30:00.000 am 2025\n 0.0 1 140 Rx d 0\n");
        QCOMPARE(m_reader->start(), QDateTime(QDate(2025, 2, 17), QTime(15, 30)));
        read("(2025-02-17 09:00:00.100000) can0 140#\n");
        QCOMPARE(m_reader->start(), QDateTime(QDate(2025, 2, 17), QTime(9, 0, 0, 100)));
        read("(166.0) can0 117#\n");
        QVERIFY(!m_reader->start().isValid());
    }

    void unknownLinesAreCountedAndTheFirstIsQuoted()
    {
        const QByteArray bad =
            "DROPCOUNT: 3\n(2.0) can0 117#424\n(2.0) can0 817#42\n(2.0) can0 117#4G\n(2.0) can0 "
            "117#000102030405060708\n(x) can0 117#\n(99999999999999999999) can0 117#\n";
        QCOMPARE(read(QByteArray("(1.0) can0 117#01\n").repeated(9) + '\n' + bad +
                      QByteArray(3'000'000, 'x') + "\n(3.0) can0 117#02\n"),
                 QString("(0.000000) can0 117#01 R|").repeated(9) + "(2.000000) can0 117#02 R");
        VERIFY_CONTAINS(m_reader->warnings().join(' '),
                        "trace:11: unknown lines, which were skipped: 8. The first is “DROPCOUNT: 3”");
        VERIFY_CONTAINS(read("time,volts\n1,2\n"), "It reads candump logs");
    }

    void linesThatHappenToFitMakeNoTrace()
    {
        for (const char *text : {"Stamp Ident Len Bytes\n4,100 200 8 03 11 22 33 44 55 66 77\n4,200 300 8 02 "
                                 "11 22 33 44 55 66 77\n",
                                 "n\tt\tvolts\tamps\n1\t0.5\t230\t0\n2\t1.0\t231\t0\n",
                                 "Notes\nWe saw this once:\n(1.0) can0 117#01\nand never again.\n"}) {
            VERIFY_CONTAINS(read(text), "are no CAN frames");
            QVERIFY(!looksLikeTrace(m_files->path("trace")));
        }
    }

    void timeNeverGoesBackAndAStepIsReported()
    {
        QCOMPARE(read("(100.0) a 001#\n(99.999) a 002#\n(101.0) a 003#\n(5.0) a 004#\n(6.0) a 005#\n"),
                 "(0.000000) a 001# R|(0.000000) a 002# R|(1.000000) a 003# R|(1.000000) a 004# R|(2.000000) "
                 "a 005# R");
        VERIFY_CONTAINS(m_reader->warnings().join(' '), "trace:4: the time goes back (1 in all)");
        read(QByteArray("(0.100) a 001#\n(0.001) a 002#\n").repeated(20));
        VERIFY_CONTAINS(m_reader->warnings().join(' '), "20 frames are stamped earlier");
    }

    void typedFramesAreReadOrRefusedWithAdvice()
    {
        QCOMPARE(textOf(parseFrame("0x117", false, "42 40.0000").value()), "117#42400000");
        QCOMPARE(textOf(parseFrame("0000006E#").value()), "0000006E#");
        VERIFY_CONTAINS(parseFrame("800", false, "").error(), "up to 7FF");
        VERIFY_CONTAINS(parseFrame("117", false, "4 2").error(), "two hexadecimal digits");
        VERIFY_CONTAINS(parseFrame("117#000102030405060708").error(), "up to 8 bytes");
        VERIFY_CONTAINS(parseFrame("6E#00").error(), "three digits");
    }

    void twoBusesAreNeverMixed()
    {
        const QByteArray text = "(1.0) x 7FF#\n" + cycle("1.0", "4240", "y") + cycle("1.1", "4240", "y") +
                                cycle("1.2", "4120", "z");
        const TraceSurvey survey = surveyOf(text);
        QCOMPARE(survey.linkOf, (std::map<QString, int>{{"y", 0}}));
        VERIFY_CONTAINS(survey.remarks.join(' '), "Channel y of the trace is taken for the link “can”");
        const auto decoded = decodeTrace(m_rig, survey, m_files->path("log"), m_progress);
        VERIFY_CONTAINS(decoded->warnings.join(' '),
                        "Channel z is no link of the rig, so its 3 frames were left out");
        QCOMPARE(loadLog(m_files->path("log"))->samplesOf("battery.voltage"), "0:48 0.1:48");
        QCOMPARE(surveyOf(text, "z").linkOf, (std::map<QString, int>{{"z", 0}}));
        VERIFY_CONTAINS(surveyTrace(m_rig, {survey.path, "w"}, m_progress).error(), "It has: x, y, z");
    }

    void pauseOfYearsIsAGapAndNoEnergy()
    {
        const auto decoded =
            decodeTrace(m_rig, surveyOf(cycle("1772461620.0", "4240") + cycle("1872461620.0", "4120")),
                        m_files->path("log"), m_progress);
        QCOMPARE(decoded->warnings, QStringList());
        QCOMPARE(m_files->read("log/battery.csv").count(",0.000,0.000,0.0,0.0,"), 2);
        VERIFY_CONTAINS(m_files->read("log/battery.csv"), ",100000000.000,10.0,7.50,360,running");
        VERIFY_CONTAINS(m_files->read("log/events.csv"), "The trace has no frames from it here");
        QVERIFY(decodeTrace(m_rig, surveyOf(cycle("1.0", "4240")), m_files->path("log"), m_progress)
                    .error()
                    .isInRequest);
    }

    void replayFollowsTheTraceBothWaysAndRefusesWrites()
    {
        Replay replay(m_rig, surveyOf(cycle("0.0", "4240") + cycle("0.5", "4120") + cycle("60.0", "41A0")));
        QVERIFY(!replay.devices()[1]);
        const BoundItem volts(*replay.devices()[0], "voltage");
        for (const auto &[position, expected] :
             {std::pair<Duration, double>(60s, 20), {600ms, 10}, {0s, 48}}) {
            replay.seek(position);
            WAIT_FOR(!replay.isSeeking());
            QCOMPARE(volts.value(), expected);
        }
        const BoundItem output(volts.device(), "output");
        VERIFY_CONTAINS(output.state().rules.offObstacle, "sends nothing");
        replay.seek(30s);
        WAIT_FOR(!replay.isSeeking());
        QCOMPARE(volts.state().quality, Quality::Stale);
        replay.setSpeed(100);
        WAIT_FOR(replay.speed() == 0);
        QCOMPARE(volts.value(), 20);
    }
};

RIGDECK_SUITE("trace", TraceTest)

} // namespace rigdeck::test

#include "trace_test.moc"
