#include "tests/support/harness.h"
#include "tests/support/suite.h"
#include "widgets/charts/trace_points.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/setpoint_edit.h"

namespace rigdeck::test {

// Tests the shared controls with real key and mouse events, on a DeviceModel that the test feeds directly.
class ControlsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<DeviceModel> m_device;
    std::unique_ptr<QWidget> m_window;
    SetpointEdit *m_edit = nullptr;
    CommandButton *m_on = nullptr;
    CommandButton *m_off = nullptr;
    Readout *m_readout = nullptr;
    QList<double> m_written;

    ItemId id(const char *name) const { return BoundItem(*m_device, name).id(); }

    template <typename T>
    void feed(const T &message)
    {
        m_device->apply(message);
        m_device->finishBatch();
    }

    void report(const char *name, double value, Quality quality = Quality::Valid, Duration age = {})
    {
        feed(Reading{Clock::now() - age, value, 0, 0, id(name), quality});
    }

    void type(const QString &text)
    {
        QTest::mouseClick(m_edit, Qt::LeftButton);
        QTest::keyClick(m_edit, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(m_edit, text);
    }

private slots:
    void init()
    {
        m_written.clear();
        m_window.reset();
        m_device = std::make_unique<DeviceModel>(0, configOf("pbw", R"("base_id": 0)"), true);
        connect(m_device.get(), &DeviceModel::writeRequested, this,
                [this](const Command &command) { m_written << command.value; });
        m_edit = new SetpointEdit({*m_device, "voltage_setpoint"});
        m_on = new CommandButton({*m_device, "output"}, 1, "Run");
        m_off = new CommandButton({*m_device, "output"}, 0, "Stop");
        m_readout = (new Readout({*m_device, "voltage"}, Readout::Size::Large))->withCaption([] {
            return QString();
        });
        m_window.reset(card(column({m_edit, m_edit->hint(), m_on, m_off, m_readout})));
        m_window->show();
        QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
        feed(ItemRules{0, id("voltage_setpoint"), Range{0, 60}, 1, {}, {}});
        report("voltage_setpoint", 48);
    }

    void cleanupTestCase() { m_window.reset(); }

    void onlyEnterSends()
    {
        QTest::keyClick(m_edit, Qt::Key_Return); // nothing has been typed
        type("52,5");
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, 120}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(m_edit, &wheel);
        QTest::keyClick(m_edit, Qt::Key_Up);
        QTest::keyClick(m_edit, Qt::Key_Tab);
        QVERIFY(!m_edit->hasFocus());
        QCOMPARE(m_written, QList<double>());
        QTest::keyClick(m_edit, Qt::Key_Return);
        QTest::keyClick(m_edit, Qt::Key_Return);
        QCOMPARE(m_written, QList{52.5});
    }

    void clickingAndTypingReplacesTheValue()
    {
        m_on->setFocus();
        QTest::mouseClick(m_edit, Qt::LeftButton);
        QTest::keyClicks(m_edit, "5");
        QCOMPARE(m_edit->text(), "5");
    }

    void readBackNeverOverwritesTypingAndEscapeReverts()
    {
        type("5");
        report("voltage_setpoint", 47);
        QCOMPARE(m_edit->text(), "5");
        VERIFY_CONTAINS(m_edit->hint()->text(), "47.0 V");
        QTest::keyClick(m_edit, Qt::Key_Escape);
        QCOMPARE(m_edit->text(), "47.0 V");
    }

    void badEntryIsExplainedAndKept()
    {
        for (const auto &[entry, words] : {std::pair("61", "0.0 to 60.0 V"), {"1,000", "1000 or 1.000"}}) {
            type(entry);
            QTest::keyClick(m_edit, Qt::Key_Return);
            VERIFY_CONTAINS(m_edit->hint()->text(), words);
            QCOMPARE(m_edit->text(), entry);
        }
        QCOMPARE(m_written, QList<double>());
    }

    void pendingWriteAndRefusalAreShown()
    {
        type("50");
        QTest::keyClick(m_edit, Qt::Key_Return);
        VERIFY_CONTAINS(m_edit->hint()->text(), "Waiting");
        feed(WriteResult{{0, id("voltage_setpoint"), 50},
                         {Outcome::Refused, notANumber, "Too high for the unit."}});
        VERIFY_CONTAINS(m_edit->hint()->text(), "Too high for the unit.");
        QCOMPARE(m_edit->text(), "48.0 V");
    }

    void buttonsShowTheInstrumentAndADoubleClickWritesOnce()
    {
        report("output", 0);
        QTest::mouseClick(m_on, Qt::LeftButton);
        QTest::mouseClick(m_on, Qt::LeftButton);
        QCOMPARE(m_written, QList{1.0});
        QCOMPARE(m_on->property("look"), "pending");
        QCOMPARE(m_off->property("look"), "active");
        report("output", 1);
        feed(WriteResult{{0, id("output"), 1}, {Outcome::Confirmed, 1, {}}});
        QCOMPARE(m_on->property("look"), "active");
    }

    void offIsNeverSwallowed()
    {
        for (CommandButton *button : {m_off, m_on, m_off, m_off})
            QTest::mouseClick(button, Qt::LeftButton);
        QCOMPARE(m_written, (QList{0.0, 1.0, 0.0, 0.0}));
    }

    void disabledControlSaysWhyAndOffStaysPossible()
    {
        feed(ItemRules{0, id("output"), {}, 0, "Reset <b>first</b>.", {}});
        QVERIFY(!m_on->isEnabled() && m_off->isEnabled());
        VERIFY_CONTAINS(m_on->toolTip(), "Reset &lt;b&gt;first");
    }

    void staleAndInvalidAreNeverNumbers()
    {
        report("voltage", 47.96, Quality::Valid, 130s);
        QCOMPARE(m_readout->text(), "48.0");
        report("voltage", notANumber, Quality::Stale);
        QCOMPARE(m_readout->text(), "----");
        QCOMPARE(m_readout->caption(), "no data for 2 min");
        report("voltage", notANumber, Quality::Invalid);
        QCOMPARE(m_readout->text(), "INVALID");
    }

    void hiddenControlsDoNoWork()
    {
        report("voltage", 1);
        m_window->hide();
        report("voltage", 2);
        QCOMPARE(m_readout->text(), "1.0");
        m_window->show();
        QCOMPARE(m_readout->text(), "2.0");
    }

    void curveKeepsSpikesAndGapsWithFewPoints()
    {
        History history;
        for (int i = 0; i < 100'000; ++i)
            history.append({Time(i * 1ms), i == 70'500 ? notANumber : 1.0 + (i == 31'337 ? 8 : 0)});
        const std::vector<Sample> points = tracePoints(history, Time(), Time(100s), 100, Joining::Lines);
        QVERIFY(points.size() <= 500);
        QCOMPARE(std::ranges::count(points, 9.0, &Sample::value), 1);
        QCOMPARE(std::ranges::count_if(points, [](const Sample &point) { return std::isnan(point.value); }),
                 1);
    }
};

RIGDECK_SUITE("controls", ControlsTest)

} // namespace rigdeck::test

#include "controls_test.moc"
