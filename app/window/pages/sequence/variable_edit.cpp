#include "app/window/pages/sequence/variable_edit.h"

#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"

#include <QComboBox>
#include <QLineEdit>

namespace rigdeck {

VariableEdit::VariableEdit(const Variable &variable, const QString &text) : m_variable(variable)
{
    auto *range =
        new TextLabel(variable.type == Variable::Type::Number ? variable.rangeText() : QString(), "quiet");
    range->setStretchy();
    if (variable.type == Variable::Type::Choice) {
        m_choices = comboBox(variable.name.toUtf8().constData(), variable.title(), variable.choices);
        m_choices->setCurrentIndex(m_choices->findText(text));
        setFocusProxy(m_choices);
    } else {
        m_edit = lineEdit(variable.name, variable.title(), text);
        connect(m_edit, &QLineEdit::returnPressed, this, &VariableEdit::returnPressed);
        setFocusProxy(m_edit);
    }
    setLayout(row({{focusProxy(), 1}, {range, 1}}));
}

QString VariableEdit::text() const
{
    return m_edit ? m_edit->text() : m_choices->currentText();
}

tl::expected<Value, QString> VariableEdit::value() const
{
    return m_variable.parse(text()).map_error(
        [this](const QString &problem) { return m_variable.title() + ": " + problem; });
}

} // namespace rigdeck
