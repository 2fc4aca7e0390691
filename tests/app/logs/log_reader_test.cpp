#include "app/logs/log_reader.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>

namespace rigdeck::test {

class LogReaderTest : public QObject
{
    Q_OBJECT

    static tl::expected<RecordedLog, QString> readFolder(const QString &path)
    {
        return readLog(path, [](double) { return true; });
    }

    // A row that starts with "t" gets a time there.
    static void write(const QTemporaryDir &folder, const QString &name, QByteArray bytes)
    {
        QFile file(folder.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(bytes.replace("\nt,", "\n2026-03-02T14:27:00.000+09:00,"));
    }

    static void writeLog(const QTemporaryDir &folder, const QByteArray &rows)
    {
        write(folder, "recorded.rig", R"({"links": [{"name": "lan", "type": "modbus-tcp", "host": "x"}],
            "devices": [{"name": "aux", "model": "genesys", "link": "lan"}],
            "log": {"format": 1, "started": "2026-03-02T14:27:00.000+09:00"}})");
        write(folder, "aux.csv", "\xEF\xBB\xBFtime,elapsed [s],voltage [V],mode,output\r\n" + rows);
        write(folder, "events.csv",
              "time,elapsed [s],source,kind,text\r\nt,0.5,rig,note,\"'=a,\r\n\"\"b\"\"\"\r\n");
    }

    static QString samplesOf(const RecordedLog &log, const QString &name)
    {
        const RecordedLog::Table &table = log.tables.front();
        QStringList all;
        for (const Sample &sample : table.histories[table.device.items.find(name).value()].samples())
            all << QString("%1:%2").arg(toSeconds(sample.time.time_since_epoch())).arg(sample.value);
        return all.join(' ');
    }

private slots:
    void logOfFormat1OpensWhole()
    {
        const auto log = readFolder(RIGDECK_SOURCE_DIR "/tests/fixtures/log-format1/battery.csv");
        QVERIFY(log && log->simulated && log->started.isValid());
        QCOMPARE(log->tables.size(), 5);
        QCOMPARE(log->rowsSkipped, 0);
        QCOMPARE(log->unknownColumns, QStringList());
        QCOMPARE(samplesOf(*log, "voltage").count(':'), 10);
        QCOMPARE(log->events.back().text, "Recording ended.");
    }

    void partsWordsGapsAndQuotedTextAreRead()
    {
        const QTemporaryDir folder;
        writeLog(folder, "t,0.1,1.5,cv,on\r\nt,0.2,NaN,,\r\nt,0.3,2,cc,\r\nt,0.4,3,,\r\n");
        write(folder, "aux.002.csv", "time,elapsed [s],voltage [V],mode,output\r\nt,9,4,,off\r\n");
        const auto log = readFolder(folder.path());
        QCOMPARE(samplesOf(log.value(), "voltage"), "0.1:1.5 0.2:nan 0.3:2 0.4:3 0.5:nan 9:4");
        QCOMPARE(samplesOf(*log, "mode"), "0.1:1 0.3:2");
        QCOMPARE(samplesOf(*log, "output"), "0.1:1 9:0");
        QCOMPARE(log->events.front().text, "=a,\r\n\"b\"");
        QCOMPARE(log->events.front().kind, EventKind::Note);
    }

    void damagedRowsAreCountedAndNeverBecomeNumbers()
    {
        const QTemporaryDir folder;
        writeLog(folder, "t,0.2,1,,\r\nt,0.3,1x,,\r\nt,0.3,7,boost,\r\nt,0.1,7,,\r\nt,0.3,7\r\nt,1e99,7,,"
                         "\r\nt,0.4,2,,\r\nt,0.5,4,,");
        const auto log = readFolder(folder.path());
        QCOMPARE(samplesOf(log.value(), "voltage"), "0.2:1 0.4:2");
        QCOMPARE(log->rowsSkipped, 6);
        QCOMPARE(log->firstSkipped, "aux.csv:3");
    }

    void spreadsheetsTotalsAndRenamedColumnsAreReported()
    {
        const QTemporaryDir folder;
        writeLog(folder, {});
        write(folder, "aux.csv", "time,elapsed [s],voltage [V],Amps\r\nt,1,2,3\r\nTotal,9,99,99\r\n");
        const auto log = readFolder(folder.path());
        QCOMPARE(samplesOf(log.value(), "voltage"), "1:2");
        QCOMPARE(log->rowsSkipped, 1);
        QCOMPARE(log->unknownColumns, QStringList{"aux: Amps"});
    }

    void refusalsNameThePlace()
    {
        const QTemporaryDir folder;
        VERIFY_CONTAINS(readFolder(folder.path()).error(), "is not a Rigdeck log");
        writeLog(folder, {});
        QCOMPARE(readLog(folder.path(), [](double) { return false; }).error(), "Cancelled.");
        write(folder, "aux.csv", "time;elapsed [s];voltage [V]\r\n");
        VERIFY_CONTAINS(readFolder(folder.path()).error(), "aux.csv:1: This is not the header");
    }
};

RIGDECK_SUITE("log_reader", LogReaderTest)

} // namespace rigdeck::test

#include "log_reader_test.moc"
