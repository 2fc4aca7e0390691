#include "tests/support/demo_window.h"
#include "widgets/controls/text_label.h"
#include "widgets/panels/genesys/sequence_table.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

namespace rigdeck::test {

// The tabs behind the front panels.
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
    void init() { openDemo(); }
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
        visible<QPushButton>("temps.ch13_type")->menu()->actions().last()->trigger(); // B, which starts at
                                                                                      // 600 °C
        WAIT_FOR(banner().contains("Channel 13 is outside the range"));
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
