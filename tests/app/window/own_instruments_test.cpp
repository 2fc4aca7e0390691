#include "app/config/json_file.h"
#include "tests/support/demo_window.h"
#include "tests/support/rig_text.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/readout.h"

#include <QFileDialog>
#include <QJsonArray>
#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>

namespace rigdeck::test {

// Tests the window with instruments that a DBC file or a register map describes.
class OwnInstrumentsTest : public DemoWindow
{
    Q_OBJECT

    QByteArray contents(const QString &name) const
    {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    void setCell(const char *table, int line, int column, const QString &text) const
    {
        visible<QTableWidget>(table)->item(line, column)->setText(text);
    }
    QString cell(const char *table, int line, int column) const
    {
        return visible<QTableWidget>(table)->item(line, column)->text();
    }

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void panelsShowReadingsAndTakeCommands()
    {
        openOwnInstruments();
        showPage("Chiller");
        WAIT_FOR(visible<Readout>("chiller.supply") && visible<Lamp>("chiller.low_level"));
        enter("chiller.setpoint", "21,5");
        click("chiller.pump=on");
        WAIT_FOR(item("chiller.pump").isOn() && item("chiller.setpoint").state().value == 21.5);
        showPage("BMS");
        click("bms.Command.Contactor=Close");
        click("bms.Command.cyclic=on");
        WAIT_FOR(item("bms.Command.cyclic").isOn());
        QTest::keyClick(&window(), Qt::Key_F12);
        WAIT_FOR(eventTexts().count("Stop confirmed.") == 2);
        for (const char *name : {"chiller.pump", "bms.Command.cyclic", "bms.Command.Contactor"})
            WAIT_FOR(item(name).state().value == 0);
    }

    void aLargeFileIsSearched()
    {
        QByteArray dbc;
        for (int number = 0; number < 300; ++number)
            dbc +=
                QString("BO_ %1 M%1: 1 N\n SG_ Cell%1 : 0|8@1+ (1,0) [0|0] \"V\" N\n").arg(number).toUtf8();
        QVERIFY(saveBytes(path("large.dbc"), dbc));
        openSimulated(rigText({"'name': 'pack', 'model': 'dbc', 'link': 'can', 'file': 'large.dbc'"}));
        showPage("pack");
        QVERIFY(!visible<Readout>("pack.M40.Cell40"));
        click("Next");
        WAIT_FOR(visible<Readout>("pack.M40.Cell40"));
        type("itemSearch", "cell299");
        WAIT_FOR(visible<Readout>("pack.M299.Cell299") && allVisible<Readout>().size() == 1);
    }

    void messagesArePickedInTheDialog()
    {
        openOwnInstruments();
        showPage("Set-up");
        click("edit bms");
        showTab("Messages");
        visible<QTableWidget>("messages")->item(1, 0)->setCheckState(Qt::Unchecked);
        setCell("messages", 2, 5, "Contactor=Shut");
        VERIFY_CONTAINS(said("verdict"), "“Shut” is not one of: Open, Close");
        setCell("messages", 2, 5, "Contactor=Open; CurrentLimit=0");
        click("Apply");
        WAIT_FOR(!window().rig()->config().find("bms.Cells.Cell1") && isAllOnline());
        const QJsonValue entry = window().rig()->config().json["devices"][0];
        QCOMPARE(entry["messages"], QJsonArray{"Pack"});
        QCOMPARE(entry["send"]["Command"]["stop"], QJsonObject({{"Contactor", "Open"}, {"CurrentLimit", 0}}));
    }

    void aMapIsTypedWithLiveValuesAndSavedWithTheRig()
    {
        openOwnInstruments();
        showPage("Chiller");
        enter("chiller.setpoint", "21.5");
        WAIT_FOR(item("chiller.setpoint").state().value == 21.5);
        showPage("Set-up");
        click("edit chiller");
        showTab("Register map");
        const int last = visible<QTableWidget>("registers")->rowCount() - 1;
        setCell("registers", last, 1, "raw");
        setCell("registers", last, 2, "40001");
        VERIFY_CONTAINS(cell("registers", last, 0), "type:");
        setCell("registers", last, 3, "uint16");
        WAIT_FOR(cell("registers", last, 0) == "215");
        setCell("registers", last, 2, "40009");
        WAIT_FOR(cell("registers", last, 0).contains("has no register 8"));
        setCell("registers", last, 2, "40001");
        QVERIFY(!contents("chiller.csv").contains("raw"));
        click("Apply");
        WAIT_FOR(window().rig()->config().find("chiller.raw") && item("chiller.raw").state().value == 215);
        VERIFY_CONTAINS(contents("chiller.csv"), "# A made-up chiller");
        VERIFY_CONTAINS(contents("chiller.csv"), "raw,40001,uint16");
    }

    void aRigSavedElsewhereStillFindsItsFiles()
    {
        openOwnInstruments();
        QVERIFY(QDir().mkpath(path("other")));
        window().workspace().document()->saveAs();
        window().findChild<QFileDialog *>()->setDirectory(path("other"));
        answerFileDialog(path("other/moved.rig"));
        WAIT_FOR(contents("other/moved.rig").contains(path("bms.dbc").toUtf8()));
    }

    void theRigsDbcIsExportedFromTheMenu()
    {
        openDemo();
        chooseFromMenu({"&File", "Export a DBC file…"});
        answerFileDialog(path("rig.dbc"));
        WAIT_FOR(contents("rig.dbc").contains("BO_ 281 battery_measured: 8 battery"));
    }
};

RIGDECK_SUITE("own_instruments", OwnInstrumentsTest)

} // namespace rigdeck::test

#include "own_instruments_test.moc"
