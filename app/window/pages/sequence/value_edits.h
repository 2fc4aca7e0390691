#pragma once

#include "app/window/pages/sequence/name_catalogue.h"

#include <QComboBox>

class QLineEdit;

// The editors that a step's form is made of. Each emits edited() only for what the user does.
namespace rigdeck {

// Edits a number, a word of an item, or an "=expression". Its list offers the item's words and the variables.
class ValueEdit : public QComboBox
{
    Q_OBJECT

public:
    ValueEdit(const QString &name, const QString &title, const NameCatalogue &names, const QJsonValue &value,
              const Item &item = {});

    // Undefined while it is empty. What is neither of the three stays text, for the check to complain of.
    QJsonValue value() const;
    void present(const QJsonValue &value, const Item &item);

signals:
    void edited();

private:
    const NameCatalogue &m_names;
    Item m_item;
};

// Edits an expression as text, beside a list of the names and functions that it can use.
class ExpressionEdit : public QWidget
{
    Q_OBJECT

public:
    ExpressionEdit(const QString &name, const NameCatalogue &names, const QString &text,
                   bool offersSpans = false);

    QString text() const;
    void setText(const QString &text);

signals:
    void edited();

private:
    void insert(const QString &text);

    QLineEdit *m_edit;
};

// Edits a condition as a channel, a comparison and a value, or a value as a channel alone. A button changes
// to an expression.
class ConditionEdit : public QWidget
{
    Q_OBJECT

public:
    enum class Shape { Comparison, ChannelAlone };

    ConditionEdit(const QString &name, const NameCatalogue &names, const QString &text,
                  Shape shape = Shape::Comparison);

    QString text() const { return m_expression->text(); }

signals:
    void edited();

private:
    bool showAsPickers();
    void takePickers();
    void offerValues(const QString &shown);

    const NameCatalogue &m_names;
    Shape m_shape;
    QString m_channelName;
    NamePicker *m_channel;
    QComboBox *m_sign;
    QComboBox *m_other;
    QWidget *m_pickers;
    ExpressionEdit *m_expression;
    QPushButton *m_isFormula;
};

// Reads what was typed as a JSON number if it is one, and otherwise keeps it as text.
QJsonValue numberOrText(const QString &typed, const QString &unit = {});
// The same for each part of a list, whose parts are separated by semicolons or else by commas.
QJsonArray listOf(const QString &typed);

} // namespace rigdeck
