#pragma once

#include "app/config/rig_config.h"
#include "app/logs/data/dataset.h"
#include "app/logs/reading/csv/csv_format.h"

namespace rigdeck {

// A log or a CSV file, ready to be read. It ends where its files ended when it was opened.
struct LogSource
{
    Dataset recorded; // without the computed channels
    std::vector<Computed> computed;
    std::vector<DeviceConfig> devices; // none for a CSV file
    QJsonArray charts;                 // the rig's saved layouts
    QString rigName;
    QJsonObject identities; // what each device has said of itself, by its name and then the item's
    bool isFolder = false;

    Dataset withComputed() const;
};

// A log's folder, or any CSV file by itself. It blocks.
tl::expected<LogSource, CsvProblem> openLog(const QString &path, const CsvOptions &options,
                                            const Progress &progress);

// True for a folder, and for a file that is named as tables are.
bool isLogPath(const QString &path);
// The folder, if the file is one of a log's own, or is named as its next part will be.
std::optional<QString> logContaining(const QString &path);

} // namespace rigdeck
