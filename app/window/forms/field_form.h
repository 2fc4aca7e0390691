#pragma once

#include "devices/model/field_reader.h"
#include "devices/model/option_field.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QLineEdit;

namespace rigdeck {

// Editors for some keys of a rig file's entry, each with a line for its hint or its problem. A key that
// nobody touches stays exactly as it was.
class FieldForm : public QWidget
{
    Q_OBJECT

public:
    FieldForm(const std::vector<OptionField> &fields, QJsonObject entry, SideFiles files = SideFiles());

    const QJsonObject &entry() const { return m_entry; }
    // Shows the findings that are about its keys, and removes them from the list. `path` is the entry's.
    void takeFindings(std::vector<Finding> &findings, const QString &path);

signals:
    void edited();

private:
    struct Line
    {
        OptionField field;
        QWidget *editor;
        QLabel *message;
    };

    QWidget *createEditor(const OptionField &field);
    QWidget *browseButton(QLineEdit &edit, const OptionField &field);
    void set(const OptionField &field, const QJsonValue &value);
    void findValues();

    QJsonObject m_entry;
    SideFiles m_files;
    std::vector<Line> m_lines;
    int m_search = 0;
};

// An entry with each field's proposal.
QJsonObject proposedEntry(const std::vector<OptionField> &fields);
// Three columns, so that several grids line up: a caption, an editor and a message.
QGridLayout *createFormGrid();
int formEditorWidth();

} // namespace rigdeck
