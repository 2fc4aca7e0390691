#include "app/window/frame/side_window.h"
#include "devices/model/tr.h"
#include "tests/support/page_tour.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/text_label.h"
#include "widgets/panels/cutc16/channel_tile.h"
#include "widgets/panels/tile.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTabBar>
#include <QTableView>

namespace rigdeck::test {

// Tests languages, themes, screen sizes, and what the window remembers between runs.
class DisplayTest : public PageTour
{
    Q_OBJECT

    // Text that stretches, such as a device's subtitle, may end in "…"; nothing else may.
    static bool isClipped(const QWidget &widget)
    {
        if (const auto *area = qobject_cast<const QScrollArea *>(&widget))
            return area->horizontalScrollBar()->maximum() > 0;
        const bool holdsText = qobject_cast<const QPushButton *>(&widget) ||
                               qobject_cast<const QTabBar *>(&widget) ||
                               dynamic_cast<const TextLabel *>(&widget);
        if (const auto *box = qobject_cast<const QComboBox *>(&widget); box && !box->isEditable())
            return box->width() < box->sizeHint().width();
        return holdsText && widget.sizePolicy().horizontalPolicy() != QSizePolicy::Ignored &&
               widget.width() < widget.sizeHint().width();
    }

    static bool lacksAccessibleName(const QWidget &widget)
    {
        const auto *button = qobject_cast<const QAbstractButton *>(&widget);
        const bool isPart = widget.focusProxy() || qobject_cast<const QComboBox *>(widget.parent());
        return (widget.focusPolicy() & Qt::TabFocus) != 0 && !isPart && widget.accessibleName().isEmpty() &&
               (!button || button->text().isEmpty());
    }

    void useSettings(const QByteArray &bytes) const
    {
        QSettings().sync();
        QFile file(QSettings().fileName());
        QVERIFY(QDir().mkpath(QFileInfo(file).path()) && file.open(QIODevice::WriteOnly));
        file.write(bytes);
    }

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void noPageIsClippedAndEveryControlHasAName_data()
    {
        QTest::addColumn<bool>("japanese");
        QTest::newRow("English") << false;
        QTest::newRow("Japanese") << true;
    }

    void noPageIsClippedAndEveryControlHasAName()
    {
        QFETCH(bool, japanese);
        preferences::setLanguage(japanese ? preferences::Language::Japanese : preferences::Language::English);
        QStringList faults;
        int pages = 0;
        tour([&](const QString &name, QWidget &window) {
            ++pages;
            for (int pass = 0; pass < 3; ++pass) // nested layouts settle one level at a time
                QCoreApplication::processEvents();
            // A new reading may have changed a text during the last pass, so the layouts settle once more.
            for (int pass = 0; pass < 10; ++pass)
                QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
            for (const QWidget *widget : window.findChildren<QWidget *>()) {
                if (widget->isVisible() && (isClipped(*widget) || lacksAccessibleName(*widget)))
                    faults << name + ": " + widget->metaObject()->className() + ' ' +
                                  widget->property("text").toString();
            }
            // A 1920×1080 screen at 200 % leaves 960×500 for the window. Pages then scroll, but the frame
            // must fit.
            if (const QSize minimum = window.minimumSizeHint();
                minimum.width() > 960 || minimum.height() > 500)
                faults << name + QString(": needs %1×%2").arg(minimum.width()).arg(minimum.height());
        });
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
        QVERIFY(pages > 40);
        QCOMPARE(window().size(), QSize(1366, 768));
    }

    void everyIconDrawsSomething()
    {
        const QFileInfoList files = QDir(":/icons").entryInfoList();
        QVERIFY(files.size() >= 10);
        for (const QFileInfo &file : files) {
            const QImage drawn = iconNamed(file.baseName()).pixmap(32).toImage();
            QImage blank = drawn;
            blank.fill(Qt::transparent);
            QVERIFY2(drawn != blank, qPrintable(file.baseName()));
        }
        openWindow();
        QVERIFY(!window().windowIcon().isNull());
    }

    void languageAndThemeChangeWhileTheRigRuns()
    {
        openDemo();
        click("recording");
        showPage("Aux supply");
        chooseFromMenu({"&View", "Theme", "Dark"});
        QVERIFY(window().grab().toImage().pixelColor(1360, 400).lightness() < 80);
        chooseFromMenu({"&View", "Language / 言語", "日本語"});
        VERIFY_CONTAINS(visible<QPushButton>("stopAll")->text(), "全停止");
        QCOMPARE(visible<Readout>("aux.voltage")->accessibleName(), "電圧");
        QCOMPARE(visible<QTabBar>()->tabText(1), "保護");
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Cancel).buttons().first()->text(), "キャンセル");
        chooseFromMenu({"表示(&V)", "Language / 言語", "English"});
        QCOMPARE(visible<Readout>("aux.voltage")->accessibleName(), "Voltage");
        QVERIFY(window().rig()->recorder() && item("aux.output").isOn() && !visible<QLabel>("unsaved"));
        QCOMPARE(eventTexts().count("aux: ") - eventTexts().count("aux: The output was found on"), 1);
    }

    void layoutAndChartsComeBack()
    {
        openSimulated();
        showPage("Temperatures");
        QTest::mouseClick(window().findChildren<cutc16::ChannelTile *>().at(8), Qt::LeftButton);
        showTab("Bars");
        showPage("Mains");
        click("tearOff");
        QWidget *torn = visible<Readout>("mains.v_rs")->window();
        QVERIFY(torn != &window());
        torn->resize(700, 500);
        showPage("Temperatures");
        window().resize(1100, 560);
        window().close();
        WAIT_FOR(!window().isVisible());

        MainWindow next;
        QCOMPARE(next.size(), QSize(1100, 560));
        next.show();
        next.openFile(rigPath());
        WAIT_FOR(visible<QWidget>("bars"));
        QVERIFY(next.findChild<TrendChart *>()->view().channels.contains("temps.ch9"));
        torn = visible<Readout>("mains.v_rs")->window();
        QCOMPARE(torn->size(), QSize(700, 500));
        torn->close();
        QVERIFY(next.findChild<Readout *>("mains.v_rs"));
    }

    void settingsOfFormat1AreRead()
    {
        QFile fixture(RIGDECK_SOURCE_DIR "/tests/fixtures/settings-format1.conf");
        QVERIFY(fixture.open(QIODevice::ReadOnly));
        useSettings(fixture.readAll());
        openDemo();
        QVERIFY(theme::isDark() && visible<QLabel>("locked") && visible<Readout>("temps.ch1"));
        QCOMPARE(Tr::tr("Voltage"), "電圧");
        QVERIFY((visible<TrendChart>()->view() == TrendChart::View{{"temps.ch9"}, 5min}));
        QCOMPARE(preferences::recentRigs(), QStringList({"/rigs/a.rig", "/rigs/b.rig"}));
    }

    void damagedSettingsDoNotStopTheStart_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("binary") << QByteArray("\0\xFF\xFE[view\n=\n\x01", 12).repeated(50);
        QTest::newRow("wrong types") << QByteArray(
            "[view]\nlanguage=@Point(1 "
            "2)\ntheme=7\ngeometry=AdnQywADAAD/////\n[rigs]\nrecent=@Variant(\\0\\0\\x7f)\n");
        QByteArray layout =
            "{'page':'nobody','trend':{'channels':['x',7,'aux.model'],'span_s':1},'instruments':"
            "{'aux':{'tab':99,'window':'AAAA','trend':{'span_s':1e300}},'drive':5}}";
        QTest::newRow("absurd layout")
            << QByteArray("[layouts]\n2a97516c354b6884=\"" + layout.replace('\'', "\\\"") + "\"\n");
    }

    void damagedSettingsDoNotStopTheStart()
    {
        QFETCH(QByteArray, bytes);
        useSettings(bytes);
        openDemo();
        QCOMPARE(allVisible<Tile>().size(), 5);
        QVERIFY(visible<QPushButton>("stopAll")->isEnabled());
    }

    void fortyInstrumentsFitOnTheOverview()
    {
        QJsonArray devices;
        for (int number = 0; number < 40; ++number) {
            QJsonObject device{{"name", QString("unit%1").arg(number)},
                               {"model", "genesys"},
                               {"link", "lan"},
                               {"address", number}};
            if (number >= 4)
                device = {{"name", device["name"]},
                          {"model", "cu-tc16"},
                          {"link", "can"},
                          {"base_id", 110 + number / 8 * 100 + number % 8 * 10}};
            devices << device;
        }
        const QJsonArray links = {QJsonObject{{"name", "can"}, {"type", "can"}, {"interface", "x"}},
                                  QJsonObject{{"name", "lan"}, {"type", "modbus-tcp"}, {"host", "x"}}};
        openSimulated(QJsonDocument(QJsonObject{{"links", links}, {"devices", devices}}).toJson());
        const QList<Tile *> tiles = allVisible<Tile>();
        QCOMPARE(tiles.size(), 40);
        for (const Tile *tile : tiles)
            QCOMPARE(tile->visibleRegion().boundingRect(), tile->rect());

        QTest::mouseClick(tiles[1], Qt::LeftButton);
        enter("unit1.voltage_setpoint", "17");
        showPage("unit3");
        showTab("Chain");
        const QAbstractItemModel *chain = visible<QTableView>()->model();
        QCOMPARE(chain->rowCount(), 4);
        QCOMPARE(chain->index(2, 1).data(), "2");
        WAIT_FOR(chain->index(1, 8).data() == "17.00 V");
    }
};

RIGDECK_SUITE("display", DisplayTest)

} // namespace rigdeck::test

#include "display_test.moc"
