#include "app/window/pages/sequence/step_form.h"

#include "app/sequences/reading/step_json.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>

namespace rigdeck {

StepForm::StepForm(QJsonObject json, const NameCatalogue &names, SideFiles files)
    : m_json(std::move(json)), m_names(names), m_files(std::move(files)), m_grid(new QGridLayout),
      m_problem(paragraph({}, "problem"))
{
    m_problem->setObjectName("stepProblem");
    m_problem->hide();
    m_grid->setVerticalSpacing(theme::em(0.25));
    m_grid->setColumnStretch(1, 1);
    setLayout(column({m_grid, m_problem, Stretch()}, theme::em(0.25)));
}

void StepForm::showProblem(const QString &text)
{
    m_problem->setText(theme::marked(Severity::Warning, text));
    m_problem->setVisible(!text.isEmpty());
}

void StepForm::set(const QString &key, const QJsonValue &value)
{
    m_json[key] = value.isUndefined() && stepKeys().contains(key) ? "" : value;
    emit edited(false);
}

void StepForm::change(const std::function<void(QJsonObject &)> &edit, bool needsNewForm)
{
    edit(m_json);
    emit edited(needsNewForm);
}

void StepForm::addLine(const QString &caption, const std::vector<Cell> &cells)
{
    const int line = m_grid->rowCount();
    m_grid->addWidget(new TextLabel(caption), line, 0);
    m_grid->addLayout(row(cells, theme::em(0.35)), line, 1);
}

void StepForm::addWide(QLayout *contents)
{
    m_grid->addLayout(contents, m_grid->rowCount(), 0, 1, 2);
}

QLineEdit *StepForm::textEdit(const QString &key, const QString &title)
{
    QLineEdit *edit = lineEdit(key, title, typedForm(m_json.value(key)));
    edit->setCursorPosition(0);
    connect(edit, &QLineEdit::textEdited, this, [this, key](const QString &text) {
        set(key, text.trimmed().isEmpty() ? QJsonValue(QJsonValue::Undefined) : text.trimmed());
    });
    return edit;
}

ValueEdit *StepForm::numberEdit(const QString &key, const QString &title, const QString &unit)
{
    auto *edit = new ValueEdit(key, title, m_names, m_json.value(key), Item::number({}, {}, unit, 0));
    connect(edit, &ValueEdit::edited, this, [this, key, edit] { set(key, edit->value()); });
    return edit;
}

QCheckBox *StepForm::flagEdit(const char *key, const QString &text)
{
    QCheckBox *box = checkBox(key, text);
    box->setChecked(m_json.value(key).toBool());
    connect(box, &QCheckBox::clicked, this,
            [this, key](bool isOn) { set(key, isOn ? QJsonValue(true) : QJsonValue::Undefined); });
    return box;
}

ConditionEdit *StepForm::conditionEdit(const QString &key, ConditionEdit::Shape shape)
{
    auto *edit = new ConditionEdit(key, m_names, m_json.value(key).toString(), shape);
    connect(edit, &ConditionEdit::edited, this, [this, key, edit] { set(key, edit->text()); });
    return edit;
}

QCheckBox *StepForm::option(const char *key, const QString &text, const QJsonValue &value)
{
    QCheckBox *box = checkBox((QByteArray("has_") + key).constData(), text);
    box->setChecked(m_json.contains(key));
    connect(box, &QCheckBox::clicked, this, [=, this](bool isOn) {
        restructure([&](QJsonObject &json) { json[key] = isOn ? value : QJsonValue::Undefined; });
    });
    return box;
}

QLabel *quietLabel(const QString &text)
{
    return new TextLabel(text, "quiet");
}

} // namespace rigdeck
