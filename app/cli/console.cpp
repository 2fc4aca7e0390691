#include "app/cli/console.h"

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

void printEvent(const Event &event)
{
    printMessage(event.source + ": " + event.text);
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
