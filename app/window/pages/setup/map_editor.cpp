#include "app/config/json_file.h"
#include "app/window/context/workspace.h"
#include "app/window/pages/setup/file_tab.h"
#include "devices/instruments/registermap/map_entry.h"
#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "devices/text/encoding_option.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCompleter>
#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>

#include <QShortcut>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace rigdeck {
namespace {

using registermap::Column;
using registermap::Entry;
using registermap::Sheet;

// The first column shows the live value, and the sheet's own columns follow it.
constexpr int valueColumn = 0;
constexpr Duration pauseBetweenReads = 30ms;

// The delegate of MapEditor's table, which completes the keywords that a column accepts.
class KeywordDelegate : public QStyledItemDelegate
{
public:
    KeywordDelegate(const Sheet &sheet, QObject &parent) : QStyledItemDelegate(&parent), m_sheet(sheet) {}

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                          const QModelIndex &index) const override
    {
        auto *edit = new QLineEdit(parent);
        edit->setStyleSheet("padding: 0; border-radius: 0");
        for (const auto &[column, words] :
             {std::pair(Column::Table, registerTableNames()),
              {Column::Type, registerTypeNames()},
              {Column::WordOrder, wordOrderNames() + wordOrderLetters().mid(0, 2)}}) {
            if (m_sheet.indexOf(column) == index.column() - 1) {
                edit->setCompleter(new QCompleter(words, edit));
                edit->completer()->setCompletionMode(QCompleter::InlineCompletion);
            }
        }
        return edit;
    }

private:
    const Sheet &m_sheet;
};

// The tab of InstrumentDialog that edits a register map as a table, and reads the visible registers from the
// instrument meanwhile.
class MapEditor : public FileTab
{
public:
    explicit MapEditor(Workspace &workspace)
        : m_workspace(workspace), m_reader(systemScheduler(), [this] { readNext(); })
    {
        m_table->setEditTriggers(QAbstractItemView::AnyKeyPressed | QAbstractItemView::DoubleClicked |
                                 QAbstractItemView::EditKeyPressed);
        m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
        m_table->setShowGrid(true);
        m_table->setItemDelegate(new KeywordDelegate(m_sheet, *this));
        m_hint->setObjectName("mapHint");
        m_hint->setStretchy(2);
        setLayout(column(
            {{m_table, 1},
             row({{m_hint, 1}, m_numbers, pushButton(Tr::tr("Remove the row"), [this] { removeRow(); })})},
            theme::em(0.4)));
        connect(m_table, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem *item) {
            setCells(item->row(), item->column(), {{item->text()}});
        });
        connect(m_table, &QTableWidget::currentCellChanged, this, &MapEditor::explain);
        connect(new QShortcut(QKeySequence::Paste, m_table, nullptr, nullptr, Qt::WidgetShortcut),
                &QShortcut::activated, this, &MapEditor::paste);
        list();
    }

    void amend(QJsonObject &entry, SideFiles &files) const override
    {
        if (!m_isChanged)
            return;
        if (entry["file"].toString().isEmpty())
            entry["file"] = files.nameFor(freePathFor(entry.value("name").toString()));
        files.pretend(entry["file"].toString(), m_bytes);
    }

    // Once the map has been edited, a change of file name keeps the edits and loads nothing.
    void follow(const QJsonObject &entry, SideFiles files) override
    {
        const QJsonObject before = std::exchange(m_entry, entry);
        const auto file = entry["file"].toString().isEmpty() ? tl::unexpected(QString())
                                                             : files.read(entry["file"].toString());
        if (const QByteArray bytes = file ? file->bytes : QByteArray();
            !m_isChanged &&
            (std::exchange(m_bytes, bytes) != bytes || before["encoding"] != entry["encoding"])) {
            const auto sheet = Sheet::read(recoded(bytes, entry["encoding"].toString().trimmed()));
            m_sheet = sheet.value_or(Sheet::blank());
            m_table->setEnabled(sheet || bytes.isEmpty());
            m_loaded = bytes;
            list();
        } else if (before["addresses"] != entry["addresses"] || before["link"] != entry["link"] ||
                   before["address"] != entry["address"]) {
            list();
        }
    }

    QString save(const QJsonObject &entry, const SideFiles &files) override
    {
        if (!m_isChanged)
            return {};
        const QString path = files.pathOf(entry["file"].toString());
        if (const auto onDisk = SideFiles().read(path); onDisk && onDisk->bytes != m_loaded)
            return Tr::tr("%1 holds something else by now. Give the map another file name.").arg(path);
        if (const auto saved = saveBytes(path, m_bytes); !saved)
            return saved.error();
        m_loaded = m_bytes;
        return {};
    }

protected:
    void showEvent(QShowEvent * /*event*/) override
    {
        if (!m_isReading)
            m_reader.startOnce({});
    }

private:
    QString freePathFor(const QString &name) const
    {
        const QString rig = m_workspace.document()->path();
        const QDir folder = rig.isEmpty() ? QDir::home() : QFileInfo(rig).absoluteDir();
        for (int number = 1;; ++number) {
            const QString path = folder.filePath(
                safeName(name) + (number == 1 ? QString() : QString::number(number)) + ".csv");
            if (!QFileInfo::exists(path))
                return path;
        }
    }

    tl::expected<Entry, QString> entryAt(int line) const
    {
        if (line < 0 || line >= std::ssize(m_sheet.rows) || m_sheet.rows[line].isRemark())
            return tl::unexpected(QString());
        const auto addressing = static_cast<registermap::Addressing>(
            QStringList{"wire", "number"}.indexOf(m_entry["addresses"].toString()) + 1);
        const QString problem = addressingProblem(m_sheet, addressing);
        return problem.isEmpty() ? Entry::of(m_sheet, m_sheet.rows[line], addressing)
                                 : tl::unexpected(problem);
    }

    // Fills the table. It always ends with an empty row, into which the next register can be typed.
    void list()
    {
        const QSignalBlocker quiet(m_table);
        const bool isNew = m_table->columnCount() != m_sheet.header.cells.size() + 1;
        m_table->setColumnCount(static_cast<int>(m_sheet.header.cells.size()) + 1);
        m_table->setHorizontalHeaderLabels(QStringList{Tr::tr("Value now")} + m_sheet.header.cells);
        QList<QStringList> rows;
        for (int line = 0; line <= std::ssize(m_sheet.rows); ++line) {
            const auto entry = entryAt(line);
            QStringList cells = line < std::ssize(m_sheet.rows) ? m_sheet.rows[line].cells : QStringList();
            cells.prepend(entry || entry.error().isEmpty() ? QString()
                                                           : theme::marked(Severity::Warning, entry.error()));
            cells.resize(m_table->columnCount());
            rows << cells;
        }
        fillTable(*m_table, rows);
        for (int line = 0; line < m_table->rowCount(); ++line) {
            m_table->item(line, valueColumn)->setFlags(Qt::ItemIsEnabled);
            m_table->item(line, valueColumn)->setBackground(theme::frame().page);
        }
        if (isNew || !m_isChanged) {
            m_table->resizeColumnsToContents();
            for (int column = 0; column < m_table->columnCount(); ++column)
                m_table->setColumnWidth(column, std::clamp(m_table->columnWidth(column),
                                                           theme::em(column <= 1 ? 9 : 4.5), theme::em(12)));
        }
        m_numbers->setVisible(m_sheet.rows.empty());
        m_numbers->setText(m_sheet.has(Column::Number) ? Tr::tr("Wire addresses, from 0")
                                                       : Tr::tr("Numbers, such as 40001"));
        ++m_tableRevision;
        explain();
    }

    void explain()
    {
        const auto entry = entryAt(m_table->currentRow());
        const QString examples =
            Tr::tr("Table: coil, discrete, input, holding. Type: bit, bit:3, uint16, int32, float32, text:8… "
                   "Access: r, rw, w. Range: 5..35. Choices: 0=off|1=on.");
        m_hint->setText(entry                     ? entry->address.text() + ". " + examples
                        : entry.error().isEmpty() ? examples
                                                  : theme::marked(Severity::Warning, entry.error()));
    }

    void change()
    {
        m_isChanged = true;
        m_bytes = m_sheet.write();
        list();
        emit edited();
    }

    void setCells(int firstLine, int firstColumn, const QList<QStringList> &block)
    {
        m_sheet.rows.resize(std::max<std::size_t>(m_sheet.rows.size(), firstLine + block.size()));
        for (qsizetype line = 0; line < block.size(); ++line) {
            QStringList &cells = m_sheet.rows[firstLine + line].cells;
            cells.resize(std::max(cells.size(), m_sheet.header.cells.size()));
            for (qsizetype column = 0; column < block[line].size() && firstColumn + column <= cells.size();
                 ++column)
                cells[firstColumn + column - 1] = block[line][column];
        }
        change();
    }

    void paste()
    {
        QList<QStringList> block;
        for (const QString &line :
             QApplication::clipboard()->text().remove('\r').split('\n', Qt::SkipEmptyParts))
            block << line.split('\t');
        setCells(std::max(0, m_table->currentRow()), std::max(1, m_table->currentColumn()), block);
    }

    void removeRow()
    {
        if (const int line = m_table->currentRow(); line >= 0 && line < std::ssize(m_sheet.rows)) {
            m_sheet.rows.erase(m_sheet.rows.begin() + line);
            change();
        }
    }

    void switchAddressing()
    {
        const bool hasNumbers = m_sheet.has(Column::Number);
        if (const qsizetype index = m_sheet.indexOf(hasNumbers ? Column::Number : Column::WireAddress);
            index >= 0)
            m_sheet.header.cells[index] = headingOf(hasNumbers ? Column::WireAddress : Column::Number);
        list();
    }

    // Reads the next register, cycling through the rows that are visible and complete.
    void readNext()
    {
        const int top = std::max(0, m_table->rowAt(0));
        const int bottom = m_table->rowAt(m_table->viewport()->height() - 1);
        m_line = m_line + 1 < top || m_line + 1 > (bottom < 0 ? m_table->rowCount() - 1 : bottom)
                     ? top
                     : m_line + 1;
        const auto entry = entryAt(m_line);
        const QString link = m_entry.value("link").toString();
        const int unit = m_entry.value("address").toInt(m_entry.contains("address") ? -1 : 1);
        if (!isVisible())
            return;
        if (!entry || !entry->isReadable() || link.isEmpty() || unit < 0 || unit > 255)
            return m_reader.startOnce(pauseBetweenReads);
        Commissioning &tools = *m_workspace.commissioning();
        if (std::exchange(m_opened, link) != link)
            tools.listen(link);
        m_isReading = true;
        tools.look(
            link, unit, entry->address.read(static_cast<quint16>(entry->length)), *this,
            [this, entry = *entry, line = m_line, edition = m_tableRevision](const RawOutcome &outcome) {
                const QSignalBlocker quiet(m_table);
                if (edition == m_tableRevision) {
                    QTableWidgetItem &item = *m_table->item(line, valueColumn);
                    item.setText(outcome.result
                                     ? entry.text(outcome.result->front().registers)
                                     : theme::marked(Severity::Warning, outcome.result.error().text));
                    item.setToolTip(plainToolTip(item.text()));
                }
                m_isReading = false;
                m_reader.startOnce(pauseBetweenReads);
            });
    }

    Workspace &m_workspace;
    Sheet m_sheet = Sheet::blank();
    QJsonObject m_entry;
    QByteArray m_loaded; // the file's contents as last read or saved
    QByteArray m_bytes;  // the contents that will be saved
    bool m_isChanged = false;
    int m_tableRevision = 0; // counts refills of the table, so that a reply for an older one is dropped
    int m_line = -1;
    bool m_isReading = false;
    QString m_opened;
    QTableWidget *m_table = textTable("registers", Tr::tr("Register map"), {});
    TextLabel *m_hint = new TextLabel({}, "quiet", 0.9);
    QPushButton *m_numbers = pushButton({}, [this] { switchAddressing(); });
    Timer m_reader;
};

} // namespace

FileTab *createMapEditor(Workspace &workspace)
{
    return new MapEditor(workspace);
}

} // namespace rigdeck
