#pragma once

#include "app/sequences/variable.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace rigdeck {

// Takes a parameter's value or a prompt's answer from the operator, with its unit and range beside it.
class VariableEdit : public QWidget
{
    Q_OBJECT

public:
    VariableEdit(const Variable &variable, const QString &text);

    const Variable &variable() const { return m_variable; }
    QString text() const;
    // The error names the variable.
    tl::expected<Value, QString> value() const;

signals:
    void returnPressed();

private:
    Variable m_variable;
    QLineEdit *m_edit = nullptr; // one of these two is null
    QComboBox *m_choices = nullptr;
};

} // namespace rigdeck
