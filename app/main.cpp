#include "app/cli/command_line.h"
#include "app/cli/console.h"
#include "app/config/language.h"
#include "app/logs/reading/log_source.h"
#include "app/platform/process.h"
#include "app/window/shell/main_window.h"
#include "devices/model/tr.h"
#include "widgets/controls/theme.h"
#include <QApplication>

#include "app/catalogue.h"
#include "app/diagnostics/diagnostic_log.h"
#include <clocale>

namespace {

using namespace rigdeck;

void prepare(QCoreApplication &application)
{
    QCoreApplication::setOrganizationName("Rigdeck");
    QCoreApplication::setApplicationName("Rigdeck");
    QCoreApplication::setApplicationVersion(RIGDECK_VERSION);
    std::setlocale(LC_NUMERIC, "C"); // Qt has just applied the user's locale to the C library
    installTranslations(application, QLocale());
}

std::variant<int, WindowRequest> runWithoutWindow(int argc, char **argv)
{
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    prepare(*application);
    // Only the parser knows which subcommand is meant, so the application is exchanged once it has said so.
    static int programOnly = 1; // Qt keeps a reference to it
    const auto provideFonts = [&] {
        drawWithoutDisplay();
        application.reset();
        application = std::make_unique<QApplication>(programOnly, argv);
        theme::apply(theme::Mode::Light);
        prepare(*application);
    };
    std::variant<int, WindowRequest> outcome = runCommandLine(argc, argv, commandCatalogue(), provideFonts);
    const auto *request = std::get_if<WindowRequest>(&outcome);
    if (!request || hasDisplay())
        return outcome;
    if (isLogPath(request->rigPath)) {
        printMessage(Tr::tr("There is no display, so the log cannot be shown. “rigdeck info” and “rigdeck "
                            "export” need none."));
    } else if (request->rigPath.isEmpty() || reportLoading(loadRig(request->rigPath))) {
        const QString command = QString::fromLocal8Bit(argv[0]) + " record " +
                                (request->rigPath.isEmpty() ? "--demo" : request->rigPath) +
                                " --output log1 --duration 10";
        printMessage(Tr::tr("There is no display, so the window cannot open. This records without one:") +
                     "\n  " + command);
    }
    return BadUsage;
}

int runWindow(int argc, char **argv, const WindowRequest &request)
{
    QApplication application(argc, argv);
    prepare(application);
    MainWindow window;
    const auto signalWatch = onTermination([&window] { window.closeWithoutAsking(departureBySignal()); });
    window.show();
    if (request.demo)
        window.openDemo(QCoreApplication::applicationFilePath(), *request.demo);
    else if (!request.rigPath.isEmpty())
        window.openFile(request.rigPath, request.csv);
    return QApplication::exec();
}

} // namespace

int main(int argc, char **argv)
{
    surviveFailedWrites();
    const DiagnosticLog log(DiagnosticLog::defaultFolder());

    const std::variant<int, WindowRequest> outcome = runWithoutWindow(argc, argv);
    if (const auto *request = std::get_if<WindowRequest>(&outcome))
        return runWindow(argc, argv, *request);
    return *std::get_if<int>(&outcome);
}
