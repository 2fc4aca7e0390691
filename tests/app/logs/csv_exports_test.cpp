#include "tests/app/logs/csv_loading.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests the reading of files that are laid out as instruments and data loggers export them.
class CsvExportsTest : public QObject, private CsvLoading
{
    Q_OBJECT

    // Returns each channel's heading with its last sample, such as "U [V] 7:1.5".
    static QString lastSamplesOf(const LoadedLog &loaded)
    {
        QStringList channels;
        for (const Channel &channel : loaded.source.recorded.tables.front().channels)
            channels << (channel.heading() + ' ' + loaded.samplesOf(channel.name).section(' ', -1)).trimmed();
        return channels.join(" | ");
    }

    static void row(const char *name, const QByteArray &bytes, const QString &expected)
    {
        QTest::newRow(name) << bytes << expected;
    }

private slots:
    void sampleFiles_data()
    {
        QTest::addColumn<QString>("expected");
        const auto add = [](const char *file, const QString &expected) { QTest::newRow(file) << expected; };
        add("tab-log.csv", "step 3.5:8 | phase 3.5:2 | alarm 3.5:0 | cell [V] 3.5:3.67");
        add("wide-settings.csv", "Sweep 7:8 | Inlet [C] 7:27.5 | Outlet [C] 7:47.5");
        add("long-title.csv", "ROW 420:7 | Supply [V] 420:12.7 | Air [degC] 420:27.5");
        add("narrow-data.csv", "A1 [V] 7:12 | A2 [C] 7:37");
        add("settings-rows.csv", "U1 [V] 0.003:7.5 | U2 [A] 0.003:0.7");
        add("marked-header.csv", "荷重 [kN] 1.75:7.5 | 変位 [mm] 1.75:0.7");
        add("microsecond-column.csv", "No 1.75:7 | CH1 1.75:7.5");
        add("flow-unit.csv", "Coolant [L/min] 7:17.5 | Wind [m/s] 7:3.7");
        add("tab-before-date.csv", "Row 7:7 | Pack [V] 7:48.7 | Load [A] 7:2.7");
        add("bom-each-line.csv", "flow 7:7.5");
        add("double-colon.csv", "level 7:7.5");
        add("unnamed-epoch.csv", "Oven [C] 70:87.5");
        add("hex-column.csv", "counter 209:209");
        add("half-width-degree.csv", "番号 7:7 | CH1 [°C] 7:27.5 | CH2 [°C] 7:37.5");
    }

    void sampleFiles()
    {
        const auto loaded =
            loadLog(QString(RIGDECK_SOURCE_DIR "/tests/fixtures/csv/") + QTest::currentDataTag());
        QVERIFY2(loaded, loaded ? "" : qPrintable(loaded.error().text));
        QTEST(lastSamplesOf(*loaded), "expected");
        QCOMPARE(loaded->log.report.rowsSkipped, 0);
    }

    void settingsAboveAnEmptyTimeColumnAreNoSamples()
    {
        CsvOptions options;
        options.rowInterval = 10ms;
        const LoadedLog loaded =
            loadLog(RIGDECK_SOURCE_DIR "/tests/fixtures/csv/empty-x.lvm", options).value();
        QCOMPARE(lastSamplesOf(loaded), "Rail [bar] 0.07:157.5 | Shaft [Nm] 0.07:77.5 | Remark");
        QVERIFY(loaded.samplesOf("Rail").startsWith("0:150.5 "));
    }

    void families_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        row("TOA5 with units that are not known",
            "TOA5,Hut,CR300,fw\nTIMESTAMP,RECORD,Rain,Sun\nTS,RN,tips,lux\n,,Tot,Avg\n2026-03-14 "
            "10:00:00,0,3,NAN\n",
            "RECORD 0:0 | Rain [tips] 0:3 | Sun [lux] 0:nan");
        const QByteArray labView = "LabVIEW Measurement\t\nX_Columns\tNo\n***End_of_Header***\t\n";
        const QByteArray segment =
            "Samples\t2\t2\nY_Unit_Label\tbar\tg\nX_Dimension\tTime\tTime\nX0\t1,0E+0\t1,0E+0\n"
            "Delta_X\t0,5\t0,5\n***End_of_Header***\t\t\nX_Value\tp\ta\n\t1,5\t2\n\t2,5\t3\n";
        row("LabVIEW without times, in two segments", labView + segment + segment,
            "p [bar] 1:1.5 1.5:2.5 2:1.5 2.5:2.5 | a [g] 1:2 1.5:3 2:2 2.5:3");
        row("BenchLink with one scan",
            "Channel,Name,Gain,Offset,Low,High\n101,,1,0,0,1\n102,,1,0,0,1\nScan  Control:,Start "
            "Action:,Now\n"
            "Scan,Time,101 (C),102 (VDC)\n1,3/14/2026 10:00:00:250,20.5,-9.9E+37\n",
            "Scan 0:1 | 101 [C] 0:20.5 | 102 [VDC] 0:nan");
        row("Graphtec",
            "Vendor,GRAPHTEC Corporation\nCH,Signal "
            "name,Input,Range,Filter,Span,,\nCH1,Oil,TEMP,TC_K,Off,100,0,degC\n"
            "Data\nNumber,Date&Time,ms,CH1,Alarm1-10\nNO.,Time,ms,kgf,A1234567890\n"
            "1,2026/03/14 10:00:00,0,+ 23.5,LL\n2,2026/03/14 10:00:00,500,+++++++,LL\n",
            "Number 0:1 0.5:2 | CH1 [kgf] 0:23.5 0.5:nan | Alarm1-10 0:LL 0.5:LL");
        row("Hioki with dates",
            "File name,A.CSV\nTitle comment,\nCh,CH-1,CH-2\nComment,Oil,Air\nTime,CH-1[C],CH-2[V],\n"
            "'26-03-04 10:00:00,2.05E+01,9.99999E+99,\n'26-03-05 10:00:00,2.15E+01,1.0E+00,\n",
            "CH-1 [C] 0:20.5 86400:21.5 | CH-2 [V] 0:nan 86400:1");
        row("Keyence with a list of marks",
            "#BeginHeader,3\n単位,,℃\n#EndHeader,日時(μs),(1)TH-CH01\n2026/03/14 10:00:00,000000,1.5\n"
            "2026/03/14 10:00:00,500000,2.5\n#BeginMark,3\n2026/03/14 10:00:01,0,99\n#EndMark\n",
            "(1)TH-CH01 [℃] 0:1.5 0.5:2.5");
        row("Yokogawa oscilloscope",
            "Model "
            "Name,DL850\nTraceName,vac\nBlockSize,2\nVUnit,V\nHResolution,5.0E-01\nHOffset,-5.0E-01\nHUnit,"
            "s\n"
            "PhaseShift,1\n\n,4.5\n,5.5\n",
            "vac [V] -0.5:4.5 0:5.5");
        row("Yokogawa recorder",
            "YREC\nExtra Data\tMeas\tMax\tPlusOver\t999999999\nCh\t0001\t0001\t0002\nTag\tOven\tOven\t\n"
            "Unit\t°C\t°C\tV\nKind\tMin\tMax\tInst\nSampling Data\n2026/03/14 "
            "10:00:00\t20.5\t999999999\t1.5\n",
            "Oven Min [°C] 0:20.5 | Oven Max [°C] 0:nan | 0002 [V] 0:1.5");
        row("Tektronix with settings beside",
            "Record Length,4,,0.0,1.5,,Record Length,4,,0.0,5\nSource,CH1,,0.5,2.5,,Source,CH2,,0.5,6\n"
            "Vertical Units,V,,1.0,3.5,,Vertical Units,A,,1.0,7\n,,,1.5,4.5,,,,,1.5,8\n",
            "CH1 [V] 0:1.5 0.5:2.5 1:3.5 1.5:4.5 | CH2 [A] 0:5 0.5:6 1:7 1.5:8");
        row("Tektronix with settings above",
            "Model,MSO\nHorizontal Units,s,\nVertical Units,V,A\nLabel,in,out\nTIME,CH1,CH2\n-0.5,1.5,2\n",
            "CH1 [V] -0.5:1.5 | CH2 [A] -0.5:2");
        row("Rigol with a sequence",
            "X,CH1,Start,Increment,\nSequence,Volt,-1.0e-01,2.0e-01\n0,1.5,\n1,2.5,\n",
            "CH1 [Volt] -0.1:1.5 0.1:2.5");
        row("Rigol without one", "CH1,CH2,Start,Increment,\nVolt,Volt,-1.0e-01,2.0e-01\n1.5,3,\n2.5,4,\n",
            "CH1 [Volt] -0.1:1.5 0.1:2.5 | CH2 [Volt] -0.1:3 0.1:4");
        row("Rigol with the step among the names", "CH1(V),t0 =-1.0e-01, tInc = 2.0e-01,\n1.5,,\n2.5,,\n",
            "CH1 [V] -0.1:1.5 0.1:2.5");
        row("a stated interval with a unit", "Sampling interval,250ms\nU [V],I [A]\n1,2\n3,4\n",
            "U [V] 0:1 0.25:3 | I [A] 0:2 0.25:4");
        row("a table of numbers above", "Ch,Gain\n1,10\n2,10\nTime [s],U\n0,1.5\n1,2.5\n2,3.5\n",
            "U 0:1.5 1:2.5 2:3.5");
        row("labels in the first rows", "note,t [s],a\nstart,0,1\nheat,1,2\n,2,3\n,3,4\n",
            "note 0:start 1:heat | a 0:1 1:2 2:3 3:4");
        row("the unit's number is no unit", "Unit,7\nt [s],a\n0,1\n", "a 0:1");
        row("a name over a slash", "time/min,Phase A/V\n1,2\n", "Phase A [V] 60:2");
        row("fractions in seconds",
            "Date,Time,Fractional Seconds,a\n2026-03-14,10:00:00,.25,1\n2026-03-14,10:00:00,.75,2\n",
            "a 0:1 0.5:2");
        row("siemens", "Time,uS\n2026-03-14 10:00:00,450\n2026-03-14 10:00:01,460\n", "uS 0:450 1:460");
        row("a fraction that is there twice", "Time,ms,a\n2026-03-14 10:00:00.250,250,1\n",
            "ms 0:250 | a 0:1");
        row("units that do not line up", "Units,s,V,A\nTime,U,I\n0,1,2\n", "U 0:1 | I 0:2");
        row("a summary below", "t [s],U\n0,1\n1,2\n2,3\n3,4\nCycle,Peak\n0,99\n1,98\n", "U 0:1 1:2 2:3 3:4");
        row("more statistics than data", "t [s],U\n0,1\nMin,1\nMax,1\nMean,1\nCount,1\n", "U 0:1");
        row("more settings than data", "Ch,Gain\n1,10\n2,10\n3,10\nTime [s],U\n0,1.5\n", "U 0:1.5");
        row("words among numbered steps", "step,t [s],a\nInit,0,1\nWarm,1,2\n3,2,3\n4,3,4\n5,4,5\n",
            "step 0:nan 1:nan 2:3 3:4 4:5 | a 0:1 1:2 2:3 3:4 4:5");
        row("an interval with its unit in the caption", "Interval (ms),100\nU,I\n1,2\n3,4\n",
            "U 0:1 0.1:3 | I 0:2 0.1:4");
        row("LabVIEW with a later segment of its own",
            labView + segment + "X0\t2,25\t2,25\nDelta_X\t0,25\t0,25\n\t7\t8\n\t9\t10\n",
            "p [bar] 1:1.5 1.5:2.5 2.25:7 2.5:9 | a [g] 1:2 1.5:3 2.25:8 2.5:10");
        row("running milliseconds", "Time,ms,a\n2026-03-14 10:00:00,5000,1\n2026-03-14 10:00:01,6000,2\n",
            "ms 0:5000 1:6000 | a 0:1 1:2");
    }

    void families()
    {
        QFETCH(QByteArray, bytes);
        QTEST(everythingIn(bytes), "expected");
    }

    void anIntervalThatIsNotSurelyOneTimeIsAskedFor()
    {
        for (const QByteArray settings :
             {"Sample interval,10\n", "Delta_X,1,2\n", "HResolution,5,5\nHUnit,Hz,Hz\n",
              "X_Dimension,Frequency,Frequency\nDelta_X,1,1\n"})
            QCOMPARE(load(settings + "U [V],I [A]\n1,2\n3,4\n").error().option,
                     CsvProblem::Option::TimeColumn);
        VERIFY_CONTAINS(load("Delta_X,0.5\nU [V],I [A]\n1,2\n")->warnings(), "taken as 0.5 s apart");
    }

    void twoRowsThatCouldBeTheHeaderAreNeverChosenBetweenInSilence()
    {
        const QByteArray bytes = "Probe,Oil,Air\nPlace,In,Out\nGain,1,1\nZero,0,0\n2026-03-14 10:00,1,2\n";
        QCOMPARE(load(bytes).error().option, CsvProblem::Option::HeaderLine);
        VERIFY_CONTAINS(everythingIn(bytes), "Line 1 and line 2 could both name the columns");
        CsvOptions options;
        options.headerLine = 1;
        QCOMPARE(everythingIn(bytes, options), "Oil 0:1 | Air 0:2");
        VERIFY_CONTAINS(load("t [s],Oil,Air\nt [s],In,Out\n0,1,2\n")->warnings(),
                        "from line 2, though line 1 could also be the header");
    }

    void blocksWhoseTimeRestartsFollowEachOther()
    {
        const QString joined = "a 0:1 1:2 2:3 3:4 4:5 5:6";
        const LoadedLog loaded = load("t [s],a\n0,1\n1,2\n2,3\nt [s],a\n0.5,4\n1.5,5\n2.5,6\n").value();
        QCOMPARE(loaded.everything(), joined);
        VERIFY_CONTAINS(loaded.warnings(), "The time begins again at file.csv:6.");
        QCOMPARE(everythingIn("t,a\n0:00:00,1\n0:00:01,2\n0:00:02,3\n0:00:00,4\n0:00:01,5\n0:00:02,6\n"),
                 joined);
        QCOMPARE(everythingIn("t [s],a\n0,1\n1,2\n0,3\n1,4\n0,5\n1,6\n"), joined);
        QCOMPARE(everythingIn("t [s],a\n0,1\n1,2\n2,3\n0,9\n3,4\n4,5\n5,6\n"), joined);
    }

    // The file is read in pieces of 8192 lines, and one of these restarts falls on the last row of a piece.
    void restartIsFoundAtTheEndOfAPiece()
    {
        for (const int length : {8189, 8190, 8191, 8192}) {
            QByteArray bytes = "t [s],a\n";
            for (int index = 0; index < length + 5; ++index)
                bytes += QByteArray::number(index % length) + ",1\n";
            const LoadedLog loaded = load(bytes).value();
            QCOMPARE(loaded.log.report.rowsSkipped, 0);
            QVERIFY(loaded.log.last == Time(1s * (length + 4)));
        }
    }
};

RIGDECK_SUITE("csv_exports", CsvExportsTest)

} // namespace rigdeck::test

#include "csv_exports_test.moc"
