#pragma once

#include "devices/model/item.h"

#include <QTableWidget>
#include <tl/expected.hpp>

namespace rigdeck::genesys {

// The points of a sequence, as two lists of equal length.
struct SequencePoints
{
    std::vector<double> levels;
    std::vector<double> seconds;
};

// SequenceEditor's table of a hundred rows, each a level and a time. It copies, pastes and deletes as a
// spreadsheet does.
class SequenceTable : public QTableWidget
{
    Q_OBJECT

public:
    SequenceTable();

    // Parses the rows, or returns an error that names the bad one. Empty rows at the end are ignored.
    tl::expected<SequencePoints, QString> points(const Item &level, const Item &time) const;
    void setColumn(int column, const QStringList &texts);
    // Pastes from the current cell on. Each line is a row, and tabs or semicolons separate its cells.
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
