#pragma once

#include "app/window/pages/sequence/value_edits.h"
#include "widgets/controls/layout.h"

class QCheckBox;
class QGridLayout;
class QLabel;

namespace rigdeck {

// A form for one step, or for the sequence's name and parameters. A key that nobody touches stays as it was.
// The StepEditor makes a new one for each step that is chosen, and the functions at the end fill it.
class StepForm : public QWidget
{
    Q_OBJECT

public:
    StepForm(QJsonObject json, const NameCatalogue &names, SideFiles files);

    const QJsonObject &json() const { return m_json; }
    const NameCatalogue &names() const { return m_names; }
    const SideFiles &files() const { return m_files; }
    void showProblem(const QString &text);

    // An undefined value removes the key, except the one that gives the step its kind.
    void set(const QString &key, const QJsonValue &value);
    void change(const std::function<void(QJsonObject &)> &edit, bool needsNewForm);
    // This is for a change that needs other fields, so the form is made anew.
    void restructure(const std::function<void(QJsonObject &)> &edit) { change(edit, true); }

    void addLine(const QString &caption, const std::vector<Cell> &cells);
    void addWide(QLayout *contents);
    // Each of these makes an editor for one key.
    QLineEdit *textEdit(const QString &key, const QString &title);
    ValueEdit *numberEdit(const QString &key, const QString &title, const QString &unit = {});
    QCheckBox *flagEdit(const char *key, const QString &text);
    ConditionEdit *conditionEdit(const QString &key,
                                 ConditionEdit::Shape shape = ConditionEdit::Shape::Comparison);
    // A box that adds a key with this value, or removes it.
    QCheckBox *option(const char *key, const QString &text, const QJsonValue &value);

signals:
    void edited(bool needsNewForm);

private:
    QJsonObject m_json;
    const NameCatalogue &m_names;
    SideFiles m_files;
    QGridLayout *m_grid;
    QLabel *m_problem;
};

QLabel *quietLabel(const QString &text);

void fillStepForm(StepForm &form);
void fillMeasureForm(StepForm &form);
void fillParametersForm(StepForm &form);

} // namespace rigdeck
