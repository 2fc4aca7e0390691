#include "app/config/rig_file.h"
#include "tests/support/suite.h"
#include "widgets/charts/channel_tree.h"
#include "widgets/charts/cursor_table.h"
#include "widgets/charts/trend_chart.h"
#include "widgets/controls/theme.h"

#include <QClipboard>
#include <QJsonArray>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>
#include <QTreeWidget>

#include <cmath>

namespace rigdeck::test {

// Tests the chart on 1000 s of made-up data at 1 kHz. The tests use the mouse and keyboard, and inspect the
// pixels that are drawn.
class ChartTest : public QObject
{
    Q_OBJECT

    static constexpr int spikeAt = 313'370;

    std::vector<Series> m_series;
    std::unique_ptr<ChartSource> m_source;
    std::unique_ptr<TrendChart> m_chart;

    void addSeries(const Item &item, Duration step, const std::function<double(int)> &valueOf)
    {
        const auto history = std::make_shared<History>();
        for (int index = 0; step * index <= 1000s; ++index)
            history->append({Time(step * index), valueOf(index)});
        m_series.push_back({{"dut." + item.name, "Specimen", item}, history});
    }

    ChartState &state() const { return m_chart->state(); }
    TrendPlot &plot() const { return m_chart->plot(); }

    void show(const QStringList &channels, TimeSpan span = {Time(), Time(1000s)})
    {
        m_chart->setView({channels});
        state().show(span);
        QCoreApplication::processEvents();
        plot().draw();
    }

    QPoint at(Duration time, double heightShare = 0.5) const
    {
        const QRect area = plot().area();
        return {qRound(plot().xOf(Time(time))), area.top() + qRound(heightShare * area.height())};
    }

    // Returns the pixel rows that have the first curve's colour, within `reach` pixels of a time.
    std::vector<int> curveRowsAt(Duration time, int reach = 0) const
    {
        const QImage picture = plot().grab().toImage();
        const QColor curveColour = m_chart->curves().front().colour;
        std::vector<int> rows;
        for (int y = plot().area().top(); y <= plot().area().bottom(); ++y) {
            for (int x = at(time).x() - reach; x <= at(time).x() + reach; ++x) {
                if (const QColor seen = picture.pixelColor(x, y);
                    seen.blue() - seen.red() > (curveColour.blue() - curveColour.red()) / 3)
                    rows.push_back(y);
            }
        }
        return rows;
    }

    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) const
    {
        QTest::mousePress(&plot(), Qt::LeftButton, modifiers, from);
        QMouseEvent move(QEvent::MouseMove, to, plot().mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                         modifiers);
        QApplication::sendEvent(&plot(), &move);
        QTest::mouseRelease(&plot(), Qt::LeftButton, modifiers, to);
        plot().draw();
    }

    void wheel(QPoint position) const
    {
        QWheelEvent event(position, plot().mapToGlobal(position), {}, {0, 120}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(&plot(), &event);
        plot().draw();
    }

    void choose(const char *button, const QString &entry) const
    {
        const QList<QAction *> actions = m_chart->findChild<QPushButton *>(button)->menu()->actions();
        actions.at(std::ranges::find(actions, entry, &QAction::text) - actions.begin())->trigger();
        QCoreApplication::processEvents();
    }

    void enter(const QString &name, const QString &text) const
    {
        auto *edit = m_chart->findChild<QLineEdit *>(name);
        edit->selectAll();
        QTest::keyClicks(edit, text);
    }

    bool shows(double fromSeconds, double toSeconds) const
    {
        const Timeline &timeline = m_source->timeline();
        return std::abs(timeline.secondsAt(state().shown().from) - fromSeconds) < 3 &&
               std::abs(timeline.secondsAt(state().shown().to) - toSeconds) < 3;
    }

private slots:
    void initTestCase()
    {
        theme::apply(theme::Mode::Light);
        addSeries(Item::number("volts", "Voltage", "V", 1), 1ms, [](int index) {
            return index == spikeAt ? 9.0 : index >= 600'000 && index < 700'000 ? notANumber : 1.0;
        });
        addSeries(Item::number("amps", "Current", "A", 0), 1s, [](int index) { return 2.0 * index; });
        addSeries(Item::number("ramp", "Ramp", "V", 0), 1s, [](int index) { return index; });
        addSeries(Item::number("setpoint", "Setpoint", "V", 1).as(Role::Setting), 500s,
                  [](int index) { return index * 10; });
        addSeries(Item::choice("state", "State", {{"idle", "Idle"}, {"run", "Run"}}), 500s,
                  [](int index) { return index % 2; });
    }

    void init()
    {
        m_source = std::make_unique<ChartSource>(
            Timeline{{}, QDateTime::fromString("2026-03-02T14:00:00+09:00", Qt::ISODate)});
        m_source->setExtent({Time(), Time(1000s)});
        m_source->setSeries(m_series);
        m_chart = std::make_unique<TrendChart>(*m_source, QStringList(), "Specimen");
        m_chart->resize(1200, 600);
        m_chart->show();
    }

    void cleanup() { m_chart.reset(); }

    void spikeOfOneSampleShowsAtEveryZoom()
    {
        const Duration spike = 1ms * spikeAt;
        for (Duration span = 100'000s; span > 5ms; span /= 7) {
            show({"dut.volts"}, {Time(spike - span / 3), Time(spike + 2 * span / 3)});
            const std::vector<int> rows = curveRowsAt(spike, 2);
            QVERIFY(!rows.empty());
            QVERIFY2(std::abs(plot().scales()[0].valueAt(rows.front()) - 9) < 0.2,
                     qPrintable(durationText(span)));
        }
    }

    void invalidStretchIsABreak()
    {
        show({"dut.volts"});
        QVERIFY(!curveRowsAt(590s).empty() && !curveRowsAt(710s).empty());
        QCOMPARE(curveRowsAt(650s, 30), std::vector<int>());
    }

    void setpointsAndStatesAreSteps()
    {
        for (const char *name : {"dut.setpoint", "dut.state"}) {
            show({name});
            QCOMPARE(curveRowsAt(100s), curveRowsAt(490s));
            QVERIFY(!curveRowsAt(490s).empty() && curveRowsAt(490s) != curveRowsAt(510s));
            QVERIFY(curveRowsAt(500s, 1).size() > 100); // the vertical edge of the step
        }
    }

    void unitsHaveLanesOrAnAxisEach()
    {
        show({"dut.volts", "dut.amps", "dut.ramp"});
        QCOMPARE(plot().scales().size(), 2);
        QVERIFY(plot().scales()[0].area.bottom() < plot().scales()[1].area.top());
        choose("chartView", "An axis for each channel");
        plot().draw();
        QCOMPARE(plot().scales().size(), 3);
        choose("chartView", "An axis for each channel");
        choose("chartView", "Overlay the units, with an axis each");
        plot().draw();
        const std::vector<TrendPlot::Scale> scales = plot().scales();
        QCOMPARE(scales[0].area, scales[1].area);
        QVERIFY(scales[0].range.max < 1200 && scales[1].range.max > 2000);
        QVERIFY(scales[1].labels.left() >= scales[1].area.right());
    }

    void timeAxisIsTheClockOrElapsed()
    {
        show({"dut.amps"});
        QVERIFY(plot().timeLabels().contains("14:10:00"));
        choose("chartView", "Elapsed time");
        plot().draw();
        QVERIFY(plot().timeLabels().contains("0:10:00"));
        state().show({Time(1s), Time(1010ms)});
        plot().draw();
        QVERIFY(plot().timeLabels().contains("1.004 s"));
    }

    void panWheelBoxAndFit()
    {
        show({"dut.amps"});
        drag(at(100s, 0.25), at(300s, 0.75), Qt::ShiftModifier);
        QVERIFY(shows(100, 300));
        QVERIFY(std::abs(plot().scales()[0].range.min - 400) < 15 &&
                std::abs(plot().scales()[0].range.max - 1600) < 15);
        drag(at(250s), at(150s));
        QVERIFY(shows(200, 400));
        wheel(at(300s));
        QVERIFY(shows(220, 380));
        const Range before = plot().scales()[0].range;
        wheel(plot().scales()[0].labels.center());
        QVERIFY(shows(220, 380) && plot().scales()[0].range.max < before.max);
        QTest::keyClick(&plot(), Qt::Key_Right);
        QVERIFY(shows(252, 412));
        QTest::mouseDClick(&plot(), Qt::LeftButton, {}, at(300s));
        QVERIFY(shows(0, 1000) && m_chart->view().ranges.empty());
    }

    void rangesAreTyped()
    {
        show({"dut.amps"});
        choose("chartView", "Ranges…");
        enter("A from", "500 mA");
        enter("time from", "100");
        enter("time to", "2026-03-02 14:05");
        m_chart->findChild<QPushButton *>("apply")->click();
        VERIFY_CONTAINS(m_chart->findChild<QLabel *>("verdict")->text(), "both ends");
        enter("A to", "2,5");
        m_chart->findChild<QPushButton *>("apply")->click();
        plot().draw();
        QVERIFY(shows(100, 300) && plot().scales()[0].range == (Range{0.5, 2.5}));
    }

    void hoverReadsSamplesAndNearbyEvents()
    {
        m_source->addEvent({Time(650s), "rig", EventKind::Note, Severity::Normal, "<b>Belt</b> slipped"});
        show({"dut.volts", "dut.state", "dut.setpoint"});
        const QImage marked = plot().grab().toImage();
        QTest::mouseMove(&plot(), at(650s));
        QMouseEvent move(QEvent::MouseMove, at(650s), plot().mapToGlobal(at(650s)), {}, {}, {});
        QApplication::sendEvent(&plot(), &move);
        QVERIFY(plot().readout().value(0).startsWith("2026-03-02 14:10:"));
        QCOMPARE(plot().readout().mid(1),
                 (QStringList{"Voltage —", "State Run", "Setpoint 10.0 V", "▼ rig: <b>Belt</b> slipped"}));
        plot().setPointer(std::nullopt);
        choose("chartView", "Mark events and notes");
        plot().draw();
        const QPoint mark = at(650s, 0);
        QVERIFY(marked.pixel(mark) != plot().grab().toImage().pixel(mark));
    }

    void cursorsMeasureUnreducedSamples()
    {
        show({"dut.amps", "dut.volts"});
        m_chart->findChild<QPushButton *>("cursors")->click();
        QCoreApplication::processEvents();
        plot().draw();
        drag(at(333s), at(100s));
        QVERIFY(std::chrono::abs(state().cursors()->at(0) - Time(100s)) < 2s && shows(0, 1000));
        for (const auto &[name, time] : {std::pair("cursorA", "310"), {"cursorB", "2026-03-02 14:05:14"}}) {
            enter(name, time);
            QTest::keyClick(m_chart->findChild<QLineEdit *>(name), Qt::Key_Return);
        }
        const auto *table = m_chart->findChild<QTableWidget *>("cursorTable");
        const auto rowText = [table](int row) {
            QStringList cells;
            for (int column = 0; column < CursorTable::ColumnCount; ++column)
                cells << table->item(row, column)->text();
            return cells.join('|');
        };
        WAIT_FOR(!rowText(1).contains("…"));
        QCOMPARE(m_chart->findChild<QLabel *>("interval")->text(), "Δt = 4 s");
        QCOMPARE(rowText(0), "Current [A]|620|628|8|2|620|628|624|624.006|3.162|2496|5");
        QCOMPARE(rowText(1), "Voltage [V]|1.0|1.0|0|0|1|9|1.002|1.00995|0.1265|4.008|4001");

        // With cursor A between two samples, the statistics start at the sample that A shows, and the slope
        // is taken between the samples that the cursors show.
        state().moveCursor(0, Time(310'900ms));
        WAIT_FOR(!rowText(0).contains("…"));
        QCOMPARE(rowText(0), "Current [A]|620|628|8|2|620|628|624|624.006|3.162|2496|5");
    }

    void xyPlotAndHistogramCoverWhatIsShown()
    {
        show({"dut.ramp", "dut.amps"}, {Time(10s), Time(12s)});
        const auto *xyHistogram = m_chart->findChild<XyHistogramPlot *>();
        choose("chartKind", "XY plot");
        WAIT_FOR(xyHistogram->isVisible() && xyHistogram->results().size() == 1);
        QCOMPARE(xyHistogram->results()[0].points, (std::vector<QPointF>{{10, 20}, {11, 22}, {12, 24}}));
        QTest::keyClick(m_chart->findChild<QWidget *>("xChannel"), Qt::Key_Down);
        WAIT_FOR(!xyHistogram->results().empty() &&
                 xyHistogram->results()[0].points.at(0) == QPointF(20, 10));
        choose("chartKind", "Histogram");
        WAIT_FOR(xyHistogram->results().size() == 2);
        QCOMPARE(xyHistogram->results()[1].histogram.counts, (std::vector<qint64>{1, 0, 1, 0, 1}));
    }

    void renamedChannelStaysOnTheChart()
    {
        show({"dut.amps", "dut.volts"});
        std::vector<Series> renamed = m_series;
        renamed[1].channel.name = "load.amps";
        m_source->setSeries(renamed);
        QCOMPARE(m_chart->view().channels, (QStringList{"load.amps", "dut.volts"}));
    }

    void treeIsSearchedAndTicked()
    {
        const std::unique_ptr<ChannelTree> tree(createChannelTree(state()));
        QTreeWidgetItem *group = tree->findChild<QTreeWidget *>()->topLevelItem(0);
        tree->findChild<QLineEdit *>()->setText("ｓｐｅｃ [v]");
        QVERIFY(!group->child(0)->isHidden() && group->child(1)->isHidden());
        group->setCheckState(0, Qt::Checked);
        QCOMPARE(m_chart->view().channels, (QStringList{"dut.volts", "dut.ramp", "dut.setpoint"}));
        const QColor colour = m_chart->curves()[1].colour;
        group->child(0)->setCheckState(0, Qt::Unchecked);
        QCOMPARE(m_chart->curves()[0].name(), "dut.ramp");
        QCOMPARE(m_chart->curves()[0].colour, colour);
    }

    void pictureGoesToTheClipboard()
    {
        show({"dut.setpoint"});
        choose("chartExport", "Copy the picture");
        const QImage picture = QApplication::clipboard()->image();
        int curvePixels = 0;
        for (int x = 0; x < picture.width(); ++x) {
            for (int y = 0; y < picture.height(); ++y)
                curvePixels += picture.pixelColor(x, y) == m_chart->curves()[0].colour ? 1 : 0;
        }
        QVERIFY(picture.width() > 2000 && curvePixels > 2000);
    }

    void layoutsAndComputedChannelsOfFormat1OpenWhole()
    {
        const LoadedRig loaded = loadRig(RIGDECK_SOURCE_DIR "/tests/fixtures/format1-analysis.rig");
        QCOMPARE(loaded.errors + loaded.warnings, QStringList());
        QVERIFY((loaded.rig->computed == std::vector<Computed>{{"rise", "K", "temps.ch3 - temps.ch13"}}));
        QVERIFY(loaded.rig->recording.onConnect && loaded.rig->recording.rowsPerPart == 100'000);
        const ChartView saved{{"temps.ch3", "rise"}, 30min, ChartView::Kind::Xy, true, true, false, "rise",
                              {{"rise", {0, 80}}},   true};
        QVERIFY(ChartView::fromJson(loaded.rig->json["charts"][0]) == saved);
    }

    void viewSurvivesJsonAndDamageTakesDefaults()
    {
        const ChartView view{{"a", "b"}, 90s, ChartView::Kind::Xy, true, true, false, "b", {{"V", {-1, 2}}}};
        QVERIFY(ChartView::fromJson(view.toJson()) == view);
        const QJsonObject damaged{{"channels", QJsonArray{"a"}},
                                  {"span_s", -1},
                                  {"kind", 7},
                                  {"ranges", QJsonObject{{"V", QJsonArray{2, 2}}, {"A", "x"}}}};
        QVERIFY(ChartView::fromJson(damaged) == ChartView{{"a"}});
    }
};

RIGDECK_SUITE("chart", ChartTest)

} // namespace rigdeck::test

#include "chart_test.moc"
