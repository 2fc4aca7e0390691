#include "devices/model/tr.h"
#include "tests/support/page_tour.h"

#include <QDir>

namespace rigdeck::test {

// Not a test: "./run screenshots" uses this to photograph every page.
class Screenshots : public PageTour
{
    Q_OBJECT

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void take_data()
    {
        QTest::addColumn<bool>("japanese");
        QTest::addColumn<bool>("dark");
        QTest::newRow("en-light") << false << false;
        QTest::newRow("ja-light") << true << false;
        QTest::newRow("en-dark") << false << true;
        QTest::newRow("ja-dark") << true << true;
    }

    void take()
    {
        QFETCH(bool, japanese);
        QFETCH(bool, dark);
        preferences::setLanguage(japanese ? preferences::Language::Japanese : preferences::Language::English);
        preferences::setThemeMode(dark ? theme::Mode::Dark : theme::Mode::Light);
        const QDir folder(qEnvironmentVariable("RIGDECK_SCREENSHOTS", "screenshots") + '/' +
                          QTest::currentDataTag());
        QVERIFY(folder.mkpath("."));
        const Time begun = Clock::now();
        const Duration warmUp = std::chrono::seconds(qEnvironmentVariableIntValue("RIGDECK_WARM_UP_S"));
        tour(
            [&](const QString &name, QWidget &window) {
                if (name == "overview") {
                    WAIT_FOR(banner().contains(path({})));
                    click("acknowledgeAside"); // no picture should show a temporary folder
                }
                // This waits for the charts to be drawn again.
                QTest::qWait(450);
                QVERIFY(window.grab().save(folder.filePath(name + ".png")));
            },
            [&] { return Clock::now() - begun > warmUp; });
    }
};

RIGDECK_SUITE("screenshots", Screenshots)

} // namespace rigdeck::test

#include "screenshots.moc"
