#pragma once

#include "app/config/rig_config.h"
#include "devices/timeseries/cycle_times.h"

#include <QSet>

namespace rigdeck {

// A compiled expression over a rig's items and computed channels, and perhaps a sequence's variables. A
// SymbolTable makes it. It keeps the last value of each input, and only one thread at a time may use it.
class Expression
{
public:
    // The items that the expression reads, directly or through computed channels.
    const std::vector<NamedItem> &inputs() const { return m_inputs; }
    // The variables that it reads, as indices into the names that were given to SymbolTable::compile().
    const std::vector<std::size_t> &variables() const { return m_variables; }
    // The name of one of the inputs of a call's argument.
    const QString &nameOf(std::size_t input) const { return m_names[static_cast<qsizetype>(input)]; }
    const QString &caution() const { return m_steps.back().caution(); }

    // `input` is an index into inputs(). An expression that usesTime() must be given every reading.
    void take(std::size_t input, const Reading &reading);
    // `variable` is an index into variables(). Returns whether its value has changed.
    bool setVariable(std::size_t variable, double value);
    // The result is NaN if any input is.
    double evaluate(Time now);
    // See Formula::evaluateLeniently().
    double evaluateLeniently(Time now);
    // "battery.voltage=48.0, rise=12.5", for the names in its text, as of the last evaluation.
    QString valuesText() const;

    // Whether it calls a function of time or of a span, itself or through a computed channel.
    bool usesTime() const { return m_usesTime; }
    // Whether such a function has to be evaluated between readings, because its inputs seldom have any.
    bool needsClock() const { return m_needsClock; }
    // At most this long after its inputs begin to arrive, all its windows are full.
    Duration warmUp();
    bool isFilling();
    void forEachCall(const std::function<void(FormulaCall &)> &visit);
    // Takes over the past of the functions of time, if `before` is the same expression. Returns whether it
    // is.
    bool inheritFrom(const Expression &before);

private:
    friend class SymbolTable;

    std::vector<NamedItem> m_inputs;
    std::vector<std::size_t> m_variables;
    std::vector<Formula> m_steps; // the computed channels in order, then the expression itself
    QStringList m_names;          // of the inputs, the computed channels and the variables
    std::vector<double> m_values; // in the order of m_names
    std::vector<Time> m_times;    // of the values' last samples
    CycleTimes m_cycles;
    bool m_usesTime = false;
    bool m_needsClock = false;
};

// Holds the names of a rig's items and computed channels, and compiles expressions over them. The rig's
// computed channels must already have passed their checks.
class SymbolTable
{
public:
    explicit SymbolTable(const RigConfig &rig);

    const QStringList &names() const { return m_names; }
    // The error gives the place in the text.
    tl::expected<Expression, QString> compile(const QString &written, const QStringList &variables = {},
                                              bool allowsSpanFunctions = false) const;

private:
    // Returns the indices of the names that the text uses. Those of the variables follow those of names().
    tl::expected<std::vector<std::size_t>, QString>
    inputsOf(const QString &text, const QStringList &variables = {}, bool allowsSpanFunctions = false) const;
    void gather(const std::vector<std::size_t> &inputs, std::vector<std::size_t> &items,
                std::vector<std::size_t> &computed) const;
    void markHeldInputs(Expression &expression) const;

    std::vector<NamedItem> m_items;
    std::vector<Computed> m_computed;
    QStringList m_names; // of the items, then the computed channels
    QSet<QString> m_unpolled;
    QSet<QString> m_held;
    // The indices in m_names of each device's items, and of each computed channel, by its name.
    std::map<QString, std::vector<std::size_t>> m_indicesByOwner;
    RigConfig m_aliasedDevices; // only those devices whose items have aliases
};

} // namespace rigdeck
