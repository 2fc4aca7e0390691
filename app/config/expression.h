#pragma once

#include "app/config/rig_config.h"

#include <QSet>

namespace rigdeck {

// A compiled expression over a rig's items and computed channels, made by a SymbolTable. Only one thread at a
// time may evaluate it.
class Expression
{
public:
    // The items that the expression reads, directly or through computed channels.
    const std::vector<NamedItem> &inputs() const { return m_inputs; }
    // `values` are in the order of inputs(). The result is NaN if any of them is NaN.
    double evaluate(std::span<const double> values);
    // See Formula::evaluateLeniently().
    double evaluateLeniently(std::span<const double> values);
    const QString &caution() const { return m_steps.back().caution(); }
    // "battery.voltage=48.0, rise=12.5", for the names in its text, as of the last evaluation.
    QString valuesText() const;

private:
    friend class SymbolTable;

    std::vector<NamedItem> m_inputs;
    std::vector<Formula> m_steps; // the computed channels in order, then the expression itself
    QStringList m_names;          // of the inputs, then the steps
    std::vector<double> m_values; // in the order of m_names
};

// Holds the names of a rig's items and computed channels, and compiles expressions over them. The rig's
// computed channels must already have passed their checks.
class SymbolTable
{
public:
    explicit SymbolTable(const RigConfig &rig);

    const QStringList &names() const { return m_names; }
    // The error gives the place in the text.
    tl::expected<Expression, QString> compile(const QString &written) const;

private:
    // Returns the indices in names() of the names that the text uses.
    tl::expected<std::vector<std::size_t>, QString> inputsOf(const QString &text) const;
    void gather(const std::vector<std::size_t> &inputs, std::vector<std::size_t> &items,
                std::vector<std::size_t> &computed) const;

    std::vector<NamedItem> m_items;
    std::vector<Computed> m_computed;
    QStringList m_names; // of the items, then the computed channels
    QSet<QString> m_unpolled;
    // The indices in m_names of each device's items, and of each computed channel, by its name.
    std::map<QString, std::vector<std::size_t>> m_indicesByOwner;
    RigConfig m_aliasedDevices; // only those devices whose items have aliases
};

} // namespace rigdeck
