#include "app/cli/log_commands.h"

#include "app/cli/console.h"
#include "app/logs/data/computed_table.h"
#include "devices/model/tr.h"

#include <QEventLoop>
#include <QRegularExpression>
#include <QThread>
#include <QTimer>

namespace rigdeck {
namespace {

QString flagFor(CsvProblem::Option option)
{
    return QStringList{"",
                       "--input-separator",
                       "--input-decimal point|comma",
                       "--header-line N",
                       "--time-column NAME, --row-interval SECONDS",
                       "--time-unit " + timeUnitNames().join('|'),
                       "--date-order " + dateOrderNames().join('|')}
        .at(static_cast<int>(option));
}

bool addComputed(LogSource &source, const QStringList &definitions)
{
    static const QRegularExpression form(R"(\A\s*([^=\[]*?)\s*(?:\[([^\]]*)\])?\s*=(.*)\z)");
    for (const QString &definition : definitions) {
        const QRegularExpressionMatch match = form.match(definition);
        if (!match.hasMatch()) {
            printMessage(Tr::tr("“%1” is not NAME=EXPRESSION.").arg(definition));
            return false;
        }
        std::erase_if(source.computed, [&](const Computed &each) { return each.name == match.captured(1); });
        source.computed.push_back({match.captured(1), match.captured(2), match.captured(3)});
    }
    const auto table = computedTable(source.recorded, source.computed);
    if (table)
        return true;
    const Calculator::Problem &problem = table.error();
    const Computed &faulty = source.computed[problem.channel];
    printMessage(faulty.name + ": " + problem.describe());
    if (problem.position)
        printMessage("  " + faulty.expression + "\n  " + QString(*problem.position, ' ') + '^');
    return false;
}

} // namespace

std::optional<Dataset> openForCommand(const LogRequest &request)
{
    auto source = openLog(request.path, request.csv, Progress());
    if (!source) {
        const QString flag = flagFor(source.error().option);
        printMessage(Tr::tr("error: %1").arg(source.error().text) +
                     (flag.isEmpty() ? "" : " (" + flag + ')'));
        return std::nullopt;
    }
    for (const QString &remark : source->recorded.remarks)
        printMessage(Tr::tr("note: %1").arg(remark));
    return addComputed(*source, request.computed) ? std::optional(source->withComputed()) : std::nullopt;
}

void runWithProgress(const std::function<void(Progress &)> &work)
{
    Progress progress;
    const auto signalWatch = onTermination([&progress] { progress.cancel(); });
    const std::unique_ptr<QThread> thread(QThread::create([&] { work(progress); }));
    QEventLoop loop;
    QObject::connect(thread.get(), &QThread::finished, &loop, &QEventLoop::quit);
    QTimer timer;
    ProgressLine line;
    timer.callOnTimeout([&] { line.show(progress.share()); });
    timer.start(500ms);
    thread->start();
    loop.exec();
    thread->wait();
}

} // namespace rigdeck
