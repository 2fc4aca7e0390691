#pragma once

#include "devices/timeseries/formula.h"

namespace rigdeck {

// Rewrites an expression for muParser, and lives for one call of Formula::compile(). muParser accepts neither
// dots nor Japanese in names and has no memory, so each name and each call of a function of time is replaced
// by a generated variable.
class FormulaTranslator
{
public:
    using Error = Formula::Error;

    static std::string variableName(std::size_t slot) { return "v" + std::to_string(slot); }

    // Reads the formula's text, and fills in its inputs, calls and slots.
    FormulaTranslator(const QStringList &names, const FormulaOptions &options, Formula &formula)
        : m_text(formula.m_source), m_names(names), m_options(options), m_formula(formula)
    {
    }

    std::optional<Error> run();
    const std::string &result() const { return m_result; }
    // Turns a position in the result into one in the expression.
    qsizetype originOf(int position) const;

private:
    QChar at(qsizetype index) const;
    void put(const std::string &text, qsizetype length);
    void putSlot(Formula::Slot slot, qsizetype length);
    void noteInput(std::size_t input, qsizetype position);
    std::optional<Error> takeToken();
    std::optional<Error> takeBraced();
    std::optional<Error> takeWord();
    std::optional<QString> longestNameHere() const;
    std::optional<Error> takeName(const QString &name, qsizetype length);
    std::optional<Error> takeCall(const QString &name, FormulaCall call, qsizetype open);
    std::vector<qsizetype> argumentEnds(qsizetype open) const;
    std::optional<Error> addArgument(FormulaCall &call, qsizetype from, qsizetype to);
    QString problemWith(FormulaCall &call, const QString &name) const;
    bool isChannel(std::size_t input) const;

    const QString &m_text;
    const QStringList &m_names;
    FormulaOptions m_options;
    Formula &m_formula;
    qsizetype m_at = 0;
    int m_depth = 0;
    std::string m_result;
    std::vector<qsizetype> m_origins; // of each character of the result
};

} // namespace rigdeck
