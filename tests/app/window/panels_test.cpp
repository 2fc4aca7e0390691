#include "tests/support/demo_window.h"
#include "widgets/controls/meter.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/text_label.h"
#include "widgets/panels/genesys/sequence_table.h"

#include <QAbstractBarSeries>
#include <QApplication>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QChartView>
#include <QClipboard>
#include <QComboBox>
#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

namespace rigdeck::test {

// Tests the tabs of the instruments' panels in the real window.
class PanelsTest : public DemoWindow
{
    Q_OBJECT

    QString sequenceMessage() const { return visible<QLabel>("sequenceMessage")->text(); }

    void paste(const QString &text) const
    {
        QApplication::clipboard()->setText(text);
        QTest::keyClick(visible<genesys::SequenceTable>(), Qt::Key_V, Qt::ControlModifier);
    }

private slots:
    void init()
    {
        startAfresh();
        openDemo();
    }
    void cleanup() { closeDemo(); }

    void everyItemIsSomewhereInItsPanelAndNoTabIsTooWide()
    {
        QStringList missing;
        for (const std::unique_ptr<DeviceModel> &device : window().rig()->devices()) {
            showPage(device->config().label);
            const auto *bar = visible<QTabBar>();
            for (int index = 0; index < bar->count(); ++index) {
                showTab(bar->tabText(index));
                QVERIFY2(visible<QScrollArea>()->horizontalScrollBar()->maximum() == 0,
                         qPrintable(bar->tabText(index)));
            }
            QSet<QString> bound;
            for (const QWidget *widget :
                 window().findChild<QWidget *>(device->config().name)->findChildren<QWidget *>())
                bound << widget->objectName().section('=', 0, 0);
            for (const Item &each : device->config().items) {
                // The sequence editor, which has its own test, holds the lists.
                if (each.type != ValueType::List && !bound.contains(device->config().name + '.' + each.name))
                    missing << each.name;
            }
        }
        QCOMPARE(missing, QStringList());
    }

    void sequenceIsPastedUploadedReadBackAndRun()
    {
        showPage("Aux supply");
        showTab("Sequence");
        paste(QString("1\t1\n").repeated(101));
        VERIFY_CONTAINS(sequenceMessage(), "nothing was pasted");
        paste("Volts\tSeconds\r\n12\t0,5\r\n130\t600\r\n");
        click("Upload");
        VERIFY_CONTAINS(sequenceMessage(), "Point 2: Outside the range");

        paste("12\t0,5\r\n13,5\t600\r\n");
        click("Upload");
        WAIT_FOR(sequenceMessage().contains("Uploaded"));
        auto *table = visible<genesys::SequenceTable>();
        QTest::keyClick(table, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(table, Qt::Key_Delete);
        QCOMPARE(table->item(1, 0)->text(), "");
        click("Read from the supply");
        WAIT_FOR(table->item(1, 0)->text() == "13.5" && table->item(0, 1)->text() == "0.5");

        click("aux.initiate=1");
        click("aux.trigger=1");
        WAIT_FOR(std::abs(item("aux.voltage").value() - 13.5) < 0.05);
    }

    void riskyWriteNamesItsEffectAndWaitsForConsent()
    {
        showPage("Aux supply");
        showTab("System");
        click("aux.reset=1");
        VERIFY_CONTAINS(banner(), "switches the output off and resets");
        QCOMPARE(item("aux.reset").state().pendingWrites, 0);
        click("Cancel");
        QCOMPARE(item("aux.reset").state().pendingWrites, 0);
        click("aux.reset=1");
        click("Go ahead");
        WAIT_FOR(item("aux.output").value() == 0);
    }

    void wrongThermocoupleTypeDrawsARangeWarning()
    {
        showPage("Temperatures");
        showTab("Types");
        // The last type is B, whose range starts at 600 °C.
        visible<QPushButton>("temps.ch13_type")->menu()->actions().last()->trigger();
        WAIT_FOR(banner().contains("Channel 13 is outside the range"));
    }

    void manyChannelsGetOneTypeAtOnce()
    {
        showPage("Temperatures");
        showTab("Types");
        for (const char *channel : {"9", "10", "14"})
            click(channel);
        QTest::keyClick(visible<QComboBox>(), Qt::Key_T);
        QCOMPARE(item("temps.ch9_type").state().pendingWrites, 0);
        click("Apply");
        WAIT_FOR(item("temps.ch9_type").choice() == "T" && item("temps.ch10_type").choice() == "T" &&
                 item("temps.ch14_type").choice() == "T");
        QCOMPARE(item("temps.ch11_type").choice(), "K");
    }

    void barsNameAnOpenChannelAndGiveItNoLength()
    {
        showPage("Temperatures");
        showTab("Bars");
        const QChart *chart = visible<QChartView>("bars")->chart();
        const auto *names = qobject_cast<QBarCategoryAxis *>(chart->axes(Qt::Vertical).first());
        const QBarSet *bars = qobject_cast<QAbstractBarSeries *>(chart->series().first())->barSets().first();
        WAIT_FOR(names->at(16 - 12).contains("OPEN") && bars->at(16 - 13) > 20);
        QCOMPARE(bars->at(16 - 12), 0);
    }

    void relaysThresholdsAreOnItsMeters()
    {
        showPage("Mains");
        WAIT_FOR(std::isfinite(visible<Meter>("mains.v_rs")->marks().high));
        const Meter::Marks line = visible<Meter>("mains.v_rs")->marks();
        QCOMPARE(line.high, 7260); // 110 % of 6600 V
        QCOMPARE(line.low, 5610);
        QCOMPARE(line.max, item("mains.v_rs_max").value());
        QCOMPARE(qRound(visible<Meter>("mains.v_rn")->marks().high), 4192);
        QVERIFY(std::isnan(visible<Meter>("mains.v0")->marks().high)); // this threshold is switched off
    }

    void sumsAndExtremesAreResetFromTheFrontPanel()
    {
        showPage("Aux supply");
        WAIT_FOR(item("aux.wh_sourced").value() > 0);
        click("aux.output=off");
        WAIT_FOR(item("aux.voltage").value() == 0 && item("aux.power").value() == 0);
        VERIFY_CONTAINS(visible<Readout>("aux.voltage")->caption(), "max 2");
        click("Reset min and max");
        QCOMPARE(visible<Readout>("aux.voltage")->caption(), "min 0.00 · max 0.00");
        click("aux.reset_energy=1");
        WAIT_FOR(item("aux.wh_sourced").value() == 0);
    }

    void drivesActiveFaultsComeFirstInWords()
    {
        showPage("Drive");
        showTab("Faults");
        QCOMPARE(visible<QLabel>("activeFaults")->text(), "No error and no warning.");
        const BoundItem errors = item("drive.errors");
        errors.device().apply(
            Reading{Clock::now(), 0x30, 0, errors.device().id(), errors.id(), Quality::Valid});
        errors.device().finishBatch();
        QCOMPARE(visible<QLabel>("activeFaults")->text(),
                 "■ Error: axis A resolver.\n■ Error: axis B resolver.");
    }

    void registerThatClearsIsReadOnlyOnRequest()
    {
        showPage("Aux supply");
        showTab("Status");
        QCOMPARE(item("aux.events").state().quality, Quality::Unknown);
        click("aux.events?");
        WAIT_FOR(item("aux.event_power_on").isOn());
    }
};

RIGDECK_SUITE("panels", PanelsTest)

} // namespace rigdeck::test

#include "panels_test.moc"
