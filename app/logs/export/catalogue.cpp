#include "app/logs/export/catalogue.h"
#include <QFileInfo>

namespace rigdeck {

// Each is defined in its writer's file.
ExportFormat csvExportFormat();
ExportFormat workbookExportFormat();

const std::vector<ExportFormat> &exportCatalogue()
{
    static const std::vector<ExportFormat> catalogue = {csvExportFormat(), workbookExportFormat()};
    return catalogue;
}

const ExportFormat &exportFormatOf(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto found = std::ranges::find_if(exportCatalogue(), [&suffix](const ExportFormat &format) {
        return format.suffixes.contains(suffix);
    });
    return found == exportCatalogue().end() ? exportCatalogue().front() : *found;
}

QString exportEndingsText()
{
    QStringList endings;
    for (const ExportFormat &format : exportCatalogue())
        endings << '.' + format.suffixes.front();
    return endings.join(", ");
}

} // namespace rigdeck
