#include "app/logs/data/computed_table.h"
#include "app/logs/export/exporter.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

#include <QProcess>

namespace rigdeck::test {

class ExportTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TextFiles> m_files;
    std::unique_ptr<TextFiles> m_out;

    Dataset dataset(const QString &name = {}) const
    {
        return openLog(m_files->path(name), {}, Progress())->withComputed();
    }

    // Exports to CSV and returns the rows joined by spaces, without the header and the clock column. Returns
    // the error if the export fails.
    QString exported(ExportOptions options, const Dataset &from) const
    {
        options.path = m_out->path("out.csv");
        Progress progress;
        if (const auto result = exportDataset(from, options, progress); !result)
            return result.error().text;
        QStringList rows = QString::fromUtf8(m_out->read("out.csv")).split("\r\n", Qt::SkipEmptyParts).mid(1);
        for (QString &row : rows)
            row = from.timeline.hasClock() ? row.section(options.separator, 1) : row;
        return rows.join(' ');
    }

    static ExportOptions every(Duration interval, Aggregate aggregate)
    {
        ExportOptions options;
        options.interval = interval;
        options.aggregate = aggregate;
        return options;
    }

private slots:
    void init()
    {
        m_files = std::make_unique<TextFiles>();
        m_out = std::make_unique<TextFiles>();
        m_files->writeLog("t,0.1,1,cv,on\r\nt,0.5,4,,\r\nt,0.9,2,cc,\r\nt,1.2,NaN,,\r\nt,2.1,5,,\r\nt,2.5,"
                          "NaN,,off\r\nt,5,6,,\r\n");
    }

    void rawExportHasEverySampleAndNothingElse()
    {
        QCOMPARE(exported({}, dataset()), "0.100,1.00,cv,on 0.500,4.00,, 0.900,2.00,cc, 1.200,NaN,, "
                                          "2.100,5.00,, 2.500,NaN,,off 5.000,6.00,,");
        QVERIFY(m_out->read("out.csv").startsWith(
            "\xEF\xBB\xBFtime,elapsed [s],aux.voltage [V],aux.mode,aux.output\r\n"
            "2026-03-02T14:27:00.100+09:00,0.100,"));
    }

    void intervalsNeverFillAGap()
    {
        const QString gap = " 3.000,,, 4.000,,, 5.000,6.00,,";
        QCOMPARE(exported(every(1s, Aggregate::Last), dataset()),
                 "0.000,2.00,cc,on 1.000,NaN,, 2.000,NaN,,off" + gap);
        QCOMPARE(exported(every(1s, Aggregate::Mean), dataset()),
                 "0.000,2.333333333333,cc,on 1.000,NaN,, 2.000,5.00,,off" + gap);
        QCOMPARE(exported(every(1s, Aggregate::Min), dataset()),
                 "0.000,1.00,cc,on 1.000,NaN,, 2.000,5.00,,off" + gap);
        QCOMPARE(exported(every(1s, Aggregate::Max), dataset()),
                 "0.000,4.00,cc,on 1.000,NaN,, 2.000,5.00,,off" + gap);
    }

    void channelsAndRangeAreChosen()
    {
        ExportOptions options;
        options.channels = QStringList{"aux.output, aux.mode"};
        options.from = dataset().timeline.parse("2026-03-02 14:27:00.9");
        options.to = dataset().timeline.parse("2.5");
        QCOMPARE(exported(options, dataset()), "0.900,,cc 2.500,off,");
        options.channels = QStringList{"aux"};
        options.interval = 1s;
        QCOMPARE(exported(options, dataset()), "0.900,NaN,cc, 1.900,NaN,,off");
        options.channels = QStringList{"aux.volts"};
        QCOMPARE(exported(options, dataset()),
                 "There is no channel “aux.volts”. The nearest is “aux.voltage”.");
    }

    void separatorAndDecimalMarkAreChosen()
    {
        ExportOptions options;
        options.to = Time(100ms);
        options.decimalMark = ',';
        QCOMPARE(exported(options, dataset()), "\"0,100\",\"1,00\",cv,on");
        options.separator = ';';
        QCOMPARE(exported(options, dataset()), "0,100;1,00;cv;on");
    }

    void foreignTextStaysTextAndFineTimesKeepTheirDigits()
    {
        m_files->write("f.csv", "t [us],=cmd|x,state\n-1500,1,=1+1\n1,2,\"a,b\"\n1,3,\n");
        QCOMPARE(exported({}, dataset("f.csv")), "-0.001500,1,'=1+1 0.000001,2,\"a,b\" 0.000001,3,");
        QVERIFY(m_out->read("out.csv").contains("elapsed [s],'=cmd|x,state"));
    }

    void tablesMergeByTimeAndComputedChannelsNeverUseAStaleInput()
    {
        m_files->write("a.csv", "t [s],a\n0,1\n1,2\n2,3\n3,4\n4,5\n5,6\n6,7\n");
        m_files->write("b.csv", "t [s],b\n0,10\n0.5,20\n1,30\n5.5,40\n");
        Dataset both = dataset("a.csv");
        both.tables.push_back(dataset("b.csv").tables[0]);
        both.tables.push_back(computedTable(both, {{"sum", {}, "a + b"}}).value());
        QCOMPARE(exported({}, both), "0.000,1,10,11 0.500,,20,21 1.000,2,30,32 2.000,3,,33 3.000,4,,NaN "
                                     "4.000,5,,NaN 5.000,6,,NaN 5.500,,40,46 6.000,7,,47");
    }

    void headingsAreNamesOrLabelsAndNeverTheSame()
    {
        ExportOptions options;
        options.usesLabels = true;
        exported(options, dataset());
        QVERIFY(m_out->read("out.csv").contains("elapsed [s],aux: Voltage [V],"));
        m_files->write("f.csv", "n,time,elapsed [s]\n0,2026-03-14 10:00:00,0.075\n");
        exported({}, dataset("f.csv"));
        QVERIFY(m_out->read("out.csv").contains("time,elapsed [s],n,elapsed (2) [s]\r\n"));
    }

    void gapThatWouldFillTheDiskIsRefused()
    {
        m_files->write("f.csv", "time,a\n1970-01-01 00:00:00,1\n2026-03-14 10:00:00,2\n");
        VERIFY_CONTAINS(exported(every(1s, Aggregate::Last), dataset("f.csv")),
                        "would take 1773482400 empty rows");
        QCOMPARE(m_out->names(), QStringList());
    }

    void cancellingOrFailingLeavesNoFileAndKeepsAnOldOne()
    {
        for (const char *name : {"out.csv", "out.xlsx"}) {
            ExportOptions options;
            options.path = m_out->write(name, "old");
            Progress progress;
            Dataset cancelling = dataset();
            cancelling.tables[0].open = [&, open = cancelling.tables[0].open](ReadReport &report) {
                progress.cancel();
                return open(report);
            };
            QCOMPARE(exportDataset(cancelling, options, progress).error().text, "Cancelled.");

            m_files->write("aux.002.csv", "Zeit;U\r\n1;2\r\n");
            Progress second;
            VERIFY_CONTAINS(exportDataset(dataset(), options, second).error().text, "aux.002.csv:1");
            QCOMPARE(m_out->read(name), "old");
            options.path = m_out->path("nowhere/") + name;
            VERIFY_CONTAINS(exportDataset(dataset(), options, second).error().text, "Cannot write");
        }
        QCOMPARE(m_out->names(), (QStringList{"out.csv", "out.xlsx"}));
    }

    void logIsNeverOverwritten()
    {
        for (const char *name : {"aux.csv", "events.csv", "recorded.rig", "aux.002.csv"}) {
            ExportOptions options;
            options.path = m_files->path(name);
            const QByteArray before = m_files->read(name);
            Progress progress;
            VERIFY_CONTAINS(exportDataset(dataset(), options, progress).error().text,
                            "a log is never overwritten");
            QCOMPARE(m_files->read(name), before);
        }
    }

    // The interop_export suite exceeds the real row limit of a sheet. This test uses smaller sheets, so that
    // it can read back every row.
    void workbookContinuesOnFurtherSheets()
    {
        ExportOptions options;
        options.path = m_out->path("out.xlsx");
        options.rowsPerSheet = 4;
        Progress progress;
        QCOMPARE(exportDataset(dataset(), options, progress)->rows, 7);
        QProcess python;
        python.start(RIGDECK_PYTHON, {"-c",
                                      "import openpyxl, sys\nfor s in openpyxl.load_workbook(sys.argv[1]): "
                                      "print(s.title, *(c.value for c in s['B']))",
                                      options.path});
        QVERIFY(python.waitForFinished(patienceMs));
        QCOMPARE(python.readAllStandardOutput(),
                 "Data elapsed [s] 0.1 0.5 0.9\nData 2 elapsed [s] 1.2 2.1 2.5\n"
                 "Data 3 elapsed [s] 5\nEvents elapsed [s] 0.5\n");
    }
};

RIGDECK_SUITE("export", ExportTest)

} // namespace rigdeck::test

#include "export_test.moc"
