#include "app/window/pages/sequence/value_edits.h"

#include "app/window/pages/sequence/simple_forms.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"

#include <QAbstractItemView>
#include <QLineEdit>

namespace rigdeck {
namespace {

void prepareEditable(QComboBox &box)
{
    box.setEditable(true);
    box.setCompleter(nullptr);
    box.setInsertPolicy(QComboBox::NoInsert);
    box.setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box.setMinimumWidth(theme::em(4.6));
    box.view()->setMinimumWidth(theme::em(14));
}

std::vector<int> wordValuesOf(const Item &item)
{
    if (item.type == ValueType::Switch)
        return {0, 1};
    return item.type == ValueType::Choice ? item.namedChoices() : std::vector<int>();
}

QJsonValue chosenData(const QComboBox &box)
{
    const int index = box.findText(box.currentText());
    return index < 0 ? QJsonValue(QJsonValue::Undefined) : QJsonValue::fromVariant(box.itemData(index));
}

NameCatalogue::Entries functionEntries(bool offersSpans)
{
    NameCatalogue::Entries entries = {
        {"moving_mean(, 10)", "moving_mean(x, s)", Tr::tr("The mean of the last s seconds")},
        {"moving_min(, 10)", "moving_min(x, s)", Tr::tr("The lowest of the last s seconds")},
        {"moving_max(, 10)", "moving_max(x, s)", Tr::tr("The highest of the last s seconds")},
        {"rate(, 10)", "rate(x, s)", Tr::tr("The change per second")},
        {"lowpass(, 10)", "lowpass(x, s)", Tr::tr("Smoothed")},
        {"integral()", "integral(x)", Tr::tr("The integral since the start")},
        {"abs()", "abs(x)", Tr::tr("Without its sign")}};
    for (int kind = 0; offersSpans && kind < SpanCall::titles().size(); ++kind) {
        const QString call = SpanCall{kind, "x"}.expression();
        entries.push_back({QString(call).replace("(x)", "()"), call, SpanCall::titles().at(kind)});
    }
    return entries;
}

} // namespace

ValueEdit::ValueEdit(const QString &name, const QString &title, const NameCatalogue &names,
                     const QJsonValue &value, const Item &item)
    : m_names(names)
{
    setObjectName(name);
    setAccessibleName(title);
    prepareEditable(*this);
    present(value, item);
    connect(this, &QComboBox::editTextChanged, this, &ValueEdit::edited);
}

void ValueEdit::present(const QJsonValue &value, const Item &item)
{
    const QSignalBlocker quiet(this);
    m_item = item;
    clear();
    QString text = typedForm(value);
    for (const int word : wordValuesOf(item)) {
        addItem(displayText(item, word, 0).simplified(), plainText(item, word, 0));
        text = parseValue(item, typedForm(value)) == word ? itemText(count() - 1) : text;
    }
    for (const Variable &variable : m_names.variables()) {
        if (variable.type != Variable::Type::Text || item.type == ValueType::Choice)
            addItem('=' + variable.name, '=' + variable.name);
    }
    setCurrentIndex(findText(text));
    setEditText(text);
    lineEdit()->setCursorPosition(0);
}

QJsonValue ValueEdit::value() const
{
    const QJsonValue chosen = chosenData(*this);
    if (!chosen.isUndefined())
        return chosen;
    if (m_item.type == ValueType::List)
        return listOf(currentText());
    return m_item.isText() ? currentText() : numberOrText(currentText(), m_item.unit);
}

ExpressionEdit::ExpressionEdit(const QString &name, const NameCatalogue &names, const QString &text,
                               bool offersSpans)
    : m_edit(lineEdit(name, Tr::tr("Expression"), text))
{
    auto *picker = new NamePicker("insert", Tr::tr("Insert a name or a function"), [&names, offersSpans] {
        NameCatalogue::Entries entries = names.channelsAndVariables();
        for (NamePicker::Entry &entry : entries)
            entry.name = Formula::spelling(entry.name);
        const NameCatalogue::Entries functions = functionEntries(offersSpans);
        entries.insert(entries.end(), functions.begin(), functions.end());
        return entries;
    });
    picker->setCaption({});
    picker->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    picker->setFixedWidth(theme::em(1.9));
    m_edit->setFont(theme::digitFont(0.95));
    m_edit->setCursorPosition(0);
    setLayout(row({{m_edit, 1}, picker}, 1));
    connect(m_edit, &QLineEdit::textEdited, this, &ExpressionEdit::edited);
    connect(picker, &NamePicker::picked, this, &ExpressionEdit::insert);
}

QString ExpressionEdit::text() const
{
    return m_edit->text();
}

void ExpressionEdit::setText(const QString &text)
{
    m_edit->setText(text);
}

// A function is left with the cursor inside it, ready for its channel.
void ExpressionEdit::insert(const QString &text)
{
    m_edit->insert(text);
    if (const qsizetype open = text.indexOf('('); open >= 0 && !text.startsWith('{'))
        m_edit->setCursorPosition(m_edit->cursorPosition() - static_cast<int>(text.size() - open - 1));
    m_edit->setFocus();
}

ConditionEdit::ConditionEdit(const QString &name, const NameCatalogue &names, const QString &text,
                             Shape shape)
    : m_names(names), m_shape(shape),
      m_channel(
          new NamePicker("channel", Tr::tr("Channel"), [&names] { return names.channelsAndVariables(); })),
      m_sign(comboBox("sign", Tr::tr("Comparison"), {">", "≥", "<", "≤", "=", "≠"})),
      m_other(comboBox("level", Tr::tr("Value"), {})), m_pickers(new QWidget),
      m_expression(new ExpressionEdit(name, names, text)), m_isFormula(pushButton(Tr::tr("Formula"), [] {}))
{
    prepareEditable(*m_other);
    m_pickers->setLayout(row({{m_channel, 3}, m_sign, {m_other, 2}}, theme::em(0.2)));
    m_sign->setVisible(shape == Shape::Comparison);
    m_other->setVisible(shape == Shape::Comparison);
    m_isFormula->setCheckable(true);
    theme::setLook(*m_isFormula, "small");
    setLayout(row({{m_pickers, 1}, {m_expression, 1}, m_isFormula}, theme::em(0.2)));
    const auto showMode = [this](bool isFormula) {
        const bool fits = showAsPickers();
        m_isFormula->setChecked(isFormula || !fits);
        m_isFormula->setEnabled(fits);
        m_pickers->setVisible(!m_isFormula->isChecked());
        m_expression->setVisible(m_isFormula->isChecked());
    };
    showMode(false);
    connect(m_isFormula, &QPushButton::clicked, this, showMode);
    connect(m_expression, &ExpressionEdit::edited, this, [this, showMode] {
        showMode(true);
        emit edited();
    });
    connect(m_channel, &NamePicker::picked, this, [this](const QString &picked) {
        m_channelName = picked;
        const QJsonValue word = chosenData(*m_other);
        offerValues(word.isUndefined() ? m_other->currentText() : typedForm(word));
        takePickers();
    });
    connect(m_sign, &QComboBox::activated, this, &ConditionEdit::takePickers);
    connect(m_other, &QComboBox::editTextChanged, this, &ConditionEdit::takePickers);
}

// Returns false if the expression does not have the simple shape.
bool ConditionEdit::showAsPickers()
{
    const std::optional<Comparison> parts = m_shape == Shape::Comparison
                                                ? Comparison::in(text())
                                                : Comparison{soleNameIn(text()).value_or(""), ">", {}};
    if (!parts || !m_names.isKnown(parts->name))
        return false;
    m_channelName = parts->name;
    m_sign->setCurrentIndex(static_cast<int>(Comparison::signs().indexOf(parts->sign)));
    offerValues(parts->other);
    return true;
}

void ConditionEdit::offerValues(const QString &shown)
{
    const QSignalBlocker quiet(m_other);
    const QString unit = m_names.unitOf(m_channelName);
    m_channel->setCaption(m_names.labelOf(m_channelName) + (unit.isEmpty() ? unit : " [" + unit + ']'));
    m_other->clear();
    const Item *item = m_names.item(m_channelName);
    for (const int word : item ? wordValuesOf(*item) : std::vector<int>())
        m_other->addItem(displayText(*item, word, 0).simplified(), QString::number(word));
    for (const Variable &variable : m_names.variables()) {
        if (variable.type != Variable::Type::Text)
            m_other->addItem(variable.name, variable.name);
    }
    m_other->setCurrentIndex(m_other->findData(shown));
    if (m_other->currentIndex() < 0)
        m_other->setEditText(shown);
    m_other->lineEdit()->setCursorPosition(0);
}

void ConditionEdit::takePickers()
{
    const QJsonValue word = chosenData(*m_other);
    const QString other = typedForm(
        word.isUndefined() ? numberOrText(m_other->currentText(), m_names.unitOf(m_channelName)) : word);
    m_expression->setText(
        m_shape == Shape::ChannelAlone
            ? Formula::spelling(m_channelName)
            : Comparison{m_channelName, Comparison::signs().at(m_sign->currentIndex()), other}.expression());
    emit edited();
}

QJsonValue numberOrText(const QString &typed, const QString &unit)
{
    if (typed.trimmed().isEmpty())
        return QJsonValue::Undefined;
    const auto number = parseValue(Item::number({}, {}, unit, 0), typed);
    return number ? QJsonValue(*number) : typed.trimmed();
}

QJsonArray listOf(const QString &typed)
{
    QJsonArray list;
    for (const QString &part :
         typed.normalized(QString::NormalizationForm_KC).split(typed.contains(';') ? ';' : ',')) {
        if (!part.trimmed().isEmpty())
            list << numberOrText(part);
    }
    return list;
}

} // namespace rigdeck
