#pragma once

#include "app/sequences/reading/sequence_draft.h"

namespace rigdeck {

// The variables of one sequence file as it is being read, and the reading of the values that may use them.
// Whatever is wrong becomes an error of the FieldReader. A StepReader owns it.
class Scope
{
public:
    explicit Scope(SequenceDraft &draft) : m_draft(draft) {}

    std::optional<VariableId> find(const QString &name) const;
    // Notes that the step at `key` sets this variable, and makes the variable if it is new.
    VariableId assign(FieldReader &fields, const QString &key, const Variable &variable);
    // Makes the variables that these steps will set, because in a loop an earlier step may use them.
    void announce(const QJsonArray &steps);
    VariableId readParameter(FieldReader &fields);
    VariableId readAnswer(FieldReader &fields);

    // Null after an error.
    TermPointer compile(FieldReader &fields, const QString &key, const QString &text,
                        bool allowsSpan = false);
    TermPointer condition(FieldReader &fields, const QString &key);
    // A number or an "=expression".
    Quantity number(FieldReader &fields, const QString &key, Range range, bool isWhole = false);
    std::optional<Quantity> optionalNumber(FieldReader &fields, const QString &key, Range range);
    Quantity numberIn(FieldReader &fields, const QString &key, const QJsonValue &given);
    // An expression, whose "=" may be left out, or a number.
    Quantity formula(FieldReader &fields, const QString &key, bool allowsSpan = false);
    // An "=expression", which may also be just the name of a text or a choice.
    Quantity anyValue(FieldReader &fields, const QString &key, const QString &text);

    // Returns the terms that have been compiled since the last call.
    std::vector<TermPointer> takeTerms() { return std::exchange(m_terms, {}); }

private:
    QString problemWithName(const Variable &variable) const;
    VariableId add(const Variable &variable);

    SequenceDraft &m_draft;
    QStringList m_names;
    std::vector<VariableId> m_ids; // in the order of m_names
    std::vector<TermPointer> m_terms;
};

// Whether the value is a text that starts with "=".
bool isExpression(const QJsonValue &value);

} // namespace rigdeck
