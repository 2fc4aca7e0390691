#include "app/cli/console.h"

#include "app/cli/process_watch.h"

#include "devices/model/tr.h"

#include <iostream>

namespace rigdeck {

void printResult(const QString &line)
{
    std::cout << line.toStdString() << '\n' << std::flush;
}

void printMessage(const QString &line)
{
    std::cerr << line.toStdString() + '\n';
}

void printTable(const QList<QStringList> &rows)
{
    std::map<qsizetype, qsizetype> widths;
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].leftJustified(widths[column] + 2);
        printResult(line.trimmed());
    }
}

bool isObjection(const QString &objection)
{
    if (!objection.isEmpty())
        printMessage(objection);
    return !objection.isEmpty();
}

void printEvent(const Event &event)
{
    printMessage(event.source + ": " + event.text);
}

ProgressLine::~ProgressLine()
{
    if (m_percent >= 0)
        std::cerr << "\r     \r";
}

void ProgressLine::show(double share)
{
    if (const int percent = qRound(100 * share);
        areMessagesOnTerminal() && std::exchange(m_percent, percent) != percent)
        std::cerr << '\r' << percent << " %" << std::flush;
}

std::optional<RigConfig> reportLoading(const LoadedRig &loaded)
{
    for (const QString &warning : loaded.warnings)
        printMessage(Tr::tr("warning: %1").arg(warning));
    for (const QString &error : loaded.errors)
        printMessage(Tr::tr("error: %1").arg(error));
    return loaded.rig;
}

} // namespace rigdeck
