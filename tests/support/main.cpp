#include "tests/support/suite.h"
#include "widgets/controls/theme.h"

#include "devices/model/assertion.h"
#include <QLoggingCategory>
#include <QTemporaryDir>

namespace rigdeck::test {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>> &suites()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

// Sets up an offscreen display that measures 1366×768 after scaling.
void useSmallestScreen(const QString &configPath)
{
    const double scale = qEnvironmentVariable("QT_SCALE_FACTOR", "1").toDouble();
    QFile config(configPath);
    if (config.open(QIODevice::WriteOnly))
        config.write(QString(R"({"screens": [{"width": %1, "height": %2}]})")
                         .arg(1366 * scale)
                         .arg(768 * scale)
                         .toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + configPath.toUtf8());
}

} // namespace

bool registerSuite(const QString &name, std::function<std::unique_ptr<QObject>()> create)
{
    return suites().emplace(name, std::move(create)).second;
}

} // namespace rigdeck::test

// Usage: rigdeck_tests SUITE [Qt Test's own arguments]
int main(int argc, char **argv)
{
    rigdeck::makeAssertionsFatal();
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    qputenv("TMPDIR", home.path().toUtf8());
    qputenv("RIGDECK_LOCK_SCOPE", home.path().toUtf8());
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + home.filePath("no-bus").toUtf8());
    rigdeck::test::useSmallestScreen(home.filePath("screen.json"));
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Rigdeck");
    QLoggingCategory::setFilterRules(
        "qt.canbus*=false\nqt.modbus*=false\nrigdeck.*.info=false\nrigdeck.events=false");
    rigdeck::theme::apply(rigdeck::theme::Mode::Light);

    QStringList arguments = QCoreApplication::arguments().mid(1);
    const auto suite = rigdeck::test::suites().find(arguments.value(0));
    if (suite == rigdeck::test::suites().end()) {
        for (const auto &[name, create] : rigdeck::test::suites())
            qInfo("%s", qPrintable(name));
        return 2;
    }
    const std::unique_ptr<QObject> object(suite->second());
    return QTest::qExec(object.get(), arguments);
}
