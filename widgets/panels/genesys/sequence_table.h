#pragma once

#include "devices/model/item.h"

#include <QTableWidget>
#include <tl/expected.hpp>

namespace rigdeck::genesys {

struct SequencePoints
{
    std::vector<double> levels;
    std::vector<double> seconds;
};

// A hundred rows of a level and a time, with copy, paste and delete as in a spreadsheet.
class SequenceTable : public QTableWidget
{
    Q_OBJECT

public:
    SequenceTable();

    // The error names the row. Empty rows count only between others.
    tl::expected<SequencePoints, QString> points(const Item &level, const Item &time) const;
    void setColumn(int column, const QStringList &texts);
    // From the current cell. Rows are lines, and cells are parted by tabs or semicolons.
    void paste(const QString &text);

signals:
    void pasteRefused(const QString &reason);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QString textAt(int row, int column) const { return item(row, column)->text().trimmed(); }
    QString selectionText() const;
};

} // namespace rigdeck::genesys
