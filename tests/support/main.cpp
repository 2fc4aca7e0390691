#include "tests/support/suite.h"
#include "widgets/controls/theme.h"

#include <QLoggingCategory>
#include <QTemporaryDir>

namespace rigdeck::test {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>> &suites()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

} // namespace

bool registerSuite(const QString &name, std::function<std::unique_ptr<QObject>()> create)
{
    return suites().emplace(name, std::move(create)).second;
}

} // namespace rigdeck::test

// rigdeck_tests SUITE [Qt Test's own arguments]
int main(int argc, char **argv)
{
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    // The smallest screen that Rigdeck supports.
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" RIGDECK_SOURCE_DIR "/tests/support/screen.json");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Rigdeck");
    QLoggingCategory::setFilterRules("qt.canbus*=false\nqt.modbus*=false");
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
