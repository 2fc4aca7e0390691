#include "app/config/json_file.h"
#include "app/logs/recording/log_writer.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace rigdeck::test {

class LogTest : public QObject
{
    Q_OBJECT

    static LogClock clockAt(Time start)
    {
        return {start, QDateTime::fromString("2026-03-02T14:27:00.000+09:00", Qt::ISODateWithMs)};
    }

    static QByteArray contents(const QString &path)
    {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : "missing";
    }

    // Builds the log rows of a voltage, a temperature and a setpoint, and collects them in `rows` without
    // their first column.
    struct Table
    {
        static ItemTable items()
        {
            ItemTable table;
            table.add(Item::number("v", "V", "V", 1));
            table.add(Item::number("t", "T", "°C", 2));
            table.add(Item::number("set", "Set", "V", 1).as(Role::Setting));
            return table;
        }

        void add(int milliseconds, std::uint32_t cycle, ItemId item, double value,
                 Quality quality = Quality::Valid)
        {
            builder.add({Time(std::chrono::milliseconds(milliseconds)), value, cycle, 0, item, quality});
        }

        QByteArrayList rows;
        RowBuilder builder{items(), clockAt({}), [this](const QByteArray &row) {
                               rows << row.mid(row.indexOf(',') + 1).trimmed();
                           }};
    };

private slots:
    void rowFromTheWireMatchesTheFormat()
    {
        Harness pbw("pbw", R"("base_id": 256)");
        pbw.connect();
        QByteArrayList rows;
        RowBuilder builder(pbw.session().config().items, clockAt(pbw.clock.now() - 120ms),
                           [&](const QByteArray &row) { rows << row; });
        for (const char *frame : {"119#42400000 C1066666", "11A#C3C98000", "11C#00 01 0000 02 00 0000"})
            pbw.receive(frame);
        for (const Reading &reading : pbw.readings)
            builder.add(reading);
        builder.finish();
        QVERIFY(builder.header().startsWith("time,elapsed [s],voltage [V],current [A],power [W],state,"));
        QCOMPARE(rows.size(), 1);
        QVERIFY2(rows[0].startsWith("2026-03-02T14:27:00.120+09:00,0.120,48.0,-8.40,-403,running,"), rows[0]);
    }

    void emptyMeansNoSampleAndNanMeansInvalid()
    {
        Table table;
        table.add(100, 1, 0, 47.987);
        table.add(101, 1, 1, notANumber, Quality::Invalid);
        table.add(200, 2, 1, 20);
        // A repeated value in the same cycle is still a sample.
        table.add(250, 2, 1, 20);
        table.add(1300, 2, 0, notANumber, Quality::Stale);
        table.builder.finish();
        QCOMPARE(table.rows, (QByteArrayList{"0.100,47.987,NaN,", "0.200,,20.00,", "0.250,,20.00,"}));
    }

    void settingNeverAppearsBeforeItWasKnownAndIsNeverLost()
    {
        Table table;
        table.add(100, 1, 0, 1);
        table.add(150, 2, 2, 5);
        table.add(200, 3, 0, 2);
        table.add(230, 4, 2, 6);
        table.add(260, 4, 2, 7);
        for (int flush = 0; flush < 8; ++flush)
            table.builder.age();
        QCOMPARE(table.rows, (QByteArrayList{"0.100,1.0,,", "0.200,2.0,,5.0", "0.230,,,6.0", "0.260,,,7.0"}));
    }

    void textStaysText()
    {
        QCOMPARE(csvField("=1+1"), "'=1+1");
        QCOMPARE(csvField(" @SUM(A1)"), "' @SUM(A1)");
        QCOMPARE(csvField("-5 V"), "'-5 V");
        QCOMPARE(csvField("＝1"), "'＝1");
        QCOMPARE(csvField("a,\"b\"\nc"), "\"a,\"\"b\"\"\nc\"");
        QCOMPARE(csvField("温度"), "温度");
    }

    void longTablesContinueInParts()
    {
        const QTemporaryDir folder;
        LogFile file(folder.filePath("t"), "h\r\n", {.rowsPerPart = 2});
        for (const char *row : {"1\r\n", "2\r\n", "3\r\n"})
            file.append(row);
        QVERIFY(file.flush().has_value());
        QCOMPARE(contents(folder.filePath("t.csv")), "\xEF\xBB\xBFh\r\n1\r\n2\r\n");
        QCOMPARE(contents(folder.filePath("t.002.csv")), "\xEF\xBB\xBFh\r\n3\r\n");
    }

    void aFileThatIsSavedOverIsLeftAloneAndFollowedByTheNextPart()
    {
        const QTemporaryDir folder;
        LogFile file(folder.filePath("t"), "h\r\n", {});
        file.append("1\r\n");
        QVERIFY(file.flush().has_value());
        QVERIFY(saveBytes(folder.filePath("t.csv"), "edited").has_value());
        file.append("2\r\n");
        QVERIFY(file.flush().has_value());
        QCOMPARE(contents(folder.filePath("t.csv")), "edited");
        QCOMPARE(contents(folder.filePath("t.002.csv")), "\xEF\xBB\xBFh\r\n2\r\n");
        QCOMPARE(file.losses().vanished, 1);
    }

    void rowsWaitWithinABoundForTheDiskToComeBack()
    {
        const QTemporaryDir folder;
        LogFile file(folder.filePath("later/t"), "h\r\n", {.waitingBytes = 6});
        for (const char *row : {"1\r\n", "2\r\n", "3\r\n"})
            file.append(row);
        VERIFY_CONTAINS(file.flush().error(), "later/t.csv");
        QVERIFY(QDir(folder.path()).mkdir("later"));
        QVERIFY(file.flush().has_value());
        QCOMPARE(contents(folder.filePath("later/t.csv")), "\xEF\xBB\xBFh\r\n1\r\n2\r\n");
        QCOMPARE(file.losses().all(), 1);
    }
};

RIGDECK_SUITE("log", LogTest)

} // namespace rigdeck::test

#include "log_test.moc"
