#include "app/window/pages/sequence/step_sentence.h"

#include "app/window/pages/sequence/simple_forms.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

Sentence plain(const QString &text)
{
    return {{text}};
}

// Puts the parts in place of %1, %2 and so on.
Sentence filled(const QString &pattern, const QList<Sentence> &parts)
{
    static const QRegularExpression place("%(\\d)");
    Sentence sentence;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : place.globalMatch(pattern)) {
        sentence << Phrase{pattern.mid(done, match.capturedStart() - done)}
                 << parts.value(match.captured(1).toInt() - 1);
        done = match.capturedEnd();
    }
    return sentence << Phrase{pattern.mid(done)};
}

// Puts one step into words. It lives for one call of sentenceOf().
class SentenceWriter
{
public:
    SentenceWriter(const QJsonObject &step, const NameCatalogue &names) : m_step(step), m_names(names) {}

    Sentence write(StepKind kind) const
    {
        const QString own = typedForm(m_step[keyOf(kind)]).simplified();
        switch (kind) {
        case StepKind::Set:
            return ofSet();
        case StepKind::Ramp:
            return filled(Tr::tr("%1 to %2 in %3"),
                          {name(own), value(m_step["to"], m_names.unitOf(own)), seconds("seconds")});
        case StepKind::Wait:
            return seconds("wait");
        case StepKind::WaitUntil:
            return filled(Tr::tr("until %1"), {expression(own)});
        case StepKind::Check:
            return (m_step.contains("name") ? plain(m_step["name"].toString().simplified() + ": ")
                                            : Sentence()) +
                   expression(own);
        case StepKind::Repeat:
            return ofRepeat();
        case StepKind::Sweep:
            return ofSweep();
        case StepKind::Settle:
            return filled(Tr::tr("%1 within %2 for %3"),
                          {expression(own), value(m_step["within"], m_names.unitOf(own)), seconds("for_s")});
        case StepKind::Measure:
            return ofMeasure();
        case StepKind::Let: {
            const QString heading = m_step["let"].toObject().keys().value(0);
            return name(variableNamed(heading).name) + plain(" = ") +
                   expression(typedForm(m_step["let"][heading]));
        }
        case StepKind::If:
            return expression(own);
        case StepKind::Prompt:
            return plain(own) + (m_step.contains("answer")
                                     ? plain(" → ") + name(variableNamed(m_step["answer"].toString()).name)
                                     : Sentence());
        default:
            return plain(own);
        }
    }

private:
    Sentence name(const QString &text) const
    {
        return {{m_names.labelOf(text).simplified(),
                 m_names.variable(text) ? Phrase::Style::Variable : Phrase::Style::Plain}};
    }

    // Each name in it is replaced by its label.
    Sentence expression(const QString &text) const
    {
        const std::optional<Comparison> comparison = Comparison::in(text);
        if (const Item *item = comparison ? m_names.item(comparison->name) : nullptr) {
            if (const auto number = parseValue(Item(), comparison->other))
                return name(comparison->name) + plain(' ' + comparison->sign + ' ') +
                       valueOfItem(*item, *number);
        }
        static const QRegularExpression word(R"(\{([^}]*)\}|[\p{L}_][\p{L}\p{M}\p{N}_.]*)");
        Sentence sentence;
        qsizetype done = 0;
        for (const QRegularExpressionMatch &match : word.globalMatch(text)) {
            sentence << Phrase{text.mid(done, match.capturedStart() - done)}
                     << name(match.captured(match.lastCapturedIndex()));
            done = match.capturedEnd();
        }
        return sentence << Phrase{text.mid(done)};
    }

    Sentence value(const QJsonValue &given, const QString &unit = {}) const
    {
        const QString text = typedForm(given).simplified();
        if (text.startsWith('='))
            return expression(text.mid(1));
        return plain(text.isEmpty() ? "…" : withUnit(text, unit));
    }

    static Sentence valueOfItem(const Item &item, double number)
    {
        const bool isWord = item.type == ValueType::Switch ||
                            (item.type == ValueType::Choice && !std::isnan(item.orInvalid(number)));
        return {{isWord ? displayText(item, number, 0) : withUnit(plainText(Item(), number, 0), item.unit),
                 isWord ? Phrase::Style::Strong : Phrase::Style::Plain}};
    }

    Sentence seconds(const char *key) const { return value(m_step[key], "s"); }

    Sentence ofSet() const
    {
        const QString target = m_step["set"].toObject().keys().value(0);
        const QJsonValue given = m_step["set"][target];
        const Item *item = m_names.item(target);
        if (item && item->isBareAction())
            return name(target);
        if (const auto number = item ? parseValue(*item, typedForm(given)) : tl::unexpected(QString());
            number && (item->type == ValueType::Switch || item->type == ValueType::Choice))
            return name(target) + plain(" ") + valueOfItem(*item, *number);
        return filled(Tr::tr("%1 to %2", "a setting and its value"),
                      {name(target), value(given, m_names.unitOf(target))});
    }

    Sentence ofRepeat() const
    {
        Sentence sentence =
            filled(m_step["repeat"] == 1 ? Tr::tr("%1 time") : Tr::tr("%1 times"), {value(m_step["repeat"])});
        if (m_step.contains("as"))
            sentence =
                filled(Tr::tr("%1 as %2"), {sentence, name(variableNamed(m_step["as"].toString()).name)});
        return m_step.contains("until")
                   ? filled(Tr::tr("%1, until %2"), {sentence, expression(m_step["until"].toString())})
                   : sentence;
    }

    Sentence ofSweep() const
    {
        const Variable variable = variableNamed(m_step["sweep"].toString());
        const QString unit = m_step["unit"].toString(variable.unit);
        if (m_step.contains("values"))
            return name(variable.name) + plain(' ' + withUnit(typedForm(m_step["values"]), unit));
        return filled(Tr::tr("%1 %2 to %3, %4 points"), {name(variable.name), value(m_step["from"]),
                                                         value(m_step["to"], unit), value(m_step["points"])});
    }

    Sentence ofMeasure() const
    {
        QStringList measured;
        for (const QJsonObject &entry : measureEntries(m_step))
            measured << variableNamed(entry.begin().key()).name;
        const Sentence list = plain(measured.join(", "));
        if (m_step.contains("steps"))
            return filled(Tr::tr("%1 across these steps"), {list});
        return m_step.contains("seconds") ? filled(Tr::tr("%1 over %2"), {list, seconds("seconds")}) : list;
    }

    const QJsonObject &m_step;
    const NameCatalogue &m_names;
};

} // namespace

QString badgeOf(StepKind kind)
{
    const QStringList badges = {Tr::tr("SET"),   Tr::tr("RAMP"),   Tr::tr("WAIT"),    Tr::tr("WAIT"),
                                Tr::tr("CHECK"), Tr::tr("REPEAT"), Tr::tr("PROFILE"), Tr::tr("NOTE"),
                                Tr::tr("SWEEP"), Tr::tr("SETTLE"), Tr::tr("MEASURE"), Tr::tr("LET"),
                                Tr::tr("IF"),    Tr::tr("ASK"),    Tr::tr("CALL")};
    return badges.at(static_cast<int>(kind));
}

Sentence sentenceOf(const QJsonObject &step, const NameCatalogue &names)
{
    const std::optional<StepKind> kind = kindOf(step);
    return kind ? SentenceWriter(step, names).write(*kind) : plain(step.keys().join(", "));
}

QString textOf(const Sentence &sentence)
{
    QString text;
    for (const Phrase &phrase : sentence)
        text += phrase.text;
    return text;
}

} // namespace rigdeck
