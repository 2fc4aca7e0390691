#include "devices/links/can/can_link.h"
#include "devices/model/manual_scheduler.h"
#include "tests/support/suite.h"

#include <QProcess>

#include <thread>

namespace rigdeck::test {

// A broken assertion ends its process, so the test runs this program again for it.
class AssertionTest : public QObject
{
    Q_OBJECT

    static constexpr const char *threadVariable = "RIGDECK_TEST_CLOSING_THREAD";

    static std::pair<bool, QString> closeALinkFrom(const QString &thread)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(threadVariable, thread);
        QProcess child;
        child.setProcessEnvironment(environment);
        child.setProcessChannelMode(QProcess::MergedChannels);
        child.start(QCoreApplication::applicationFilePath(), {"assertion", "closesALink", "-nocrashhandler"});
        child.waitForFinished(patienceMs);
        return {child.exitStatus() == QProcess::NormalExit && child.exitCode() == 0, child.readAll()};
    }

private slots:
    void closesALink()
    {
        ManualScheduler scheduler;
        CanLink link({}, scheduler);
        if (qEnvironmentVariable(threadVariable) == "other")
            std::thread([&link] { link.close(); }).join();
        else
            link.close();
        QVERIFY(!link.isUp());
    }

    void usingALinkFromAnotherThreadEndsTheTest()
    {
        const auto [hasPassed, output] = closeALinkFrom("other");
        QVERIFY(!hasPassed);
        VERIFY_CONTAINS(output, "this assertion failed: m_affinity.isCurrent()");
        QVERIFY(closeALinkFrom("own").first);
    }
};

RIGDECK_SUITE("assertion", AssertionTest)

} // namespace rigdeck::test

#include "assertion_test.moc"
