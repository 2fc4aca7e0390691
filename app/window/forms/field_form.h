#pragma once

#include "devices/model/field_reader.h"
#include "devices/model/option_field.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QLineEdit;

namespace rigdeck {

// A form that edits some keys of a JSON entry, with a hint or a problem beside each editor. A key that nobody
// touches stays exactly as it was. The set-up dialogs, the step editor and the MQTT tab create it.
class FieldForm : public QWidget
{
    Q_OBJECT

public:
    FieldForm(const std::vector<OptionField> &fields, QJsonObject entry, SideFiles files = SideFiles());

    const QJsonObject &entry() const { return m_entry; }
    // Shows the findings that are about this form's keys, and removes them from the list. `path` is the JSON
    // path of the entry.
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

// Returns a new entry in which each field has its proposed value.
QJsonObject proposedEntry(const std::vector<OptionField> &fields);
// Creates a grid with columns for a caption, an editor and a message, sized so that several grids line up.
QGridLayout *createFormGrid();
int formEditorWidth();

} // namespace rigdeck
