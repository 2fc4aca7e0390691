#pragma once

#include "app/config/rig_config.h"

namespace rigdeck {

// An expression over a rig's items and computed channels. One thread at a time may evaluate it.
class Expression
{
public:
    // The items that it rests on, also by way of computed channels.
    const std::vector<NamedItem> &inputs() const { return m_inputs; }
    // `values` go with the inputs. NaN if any of them is.
    double evaluate(std::span<const double> values);
    // As Formula describes.
    double evaluateLeniently(std::span<const double> values);
    const QString &caution() const { return m_steps.back().caution(); }
    // "battery.voltage=48.0, rise=12.5", for the names in its text, as of the last evaluation.
    QString valuesText() const;

private:
    friend class SymbolTable;

    std::vector<NamedItem> m_inputs;
    std::vector<Formula> m_steps; // the computed channels in their order, and last itself
    QStringList m_names;          // of the inputs, then the steps
    std::vector<double> m_values; // with the names
};

// The names of a rig whose computed channels are sound.
class SymbolTable
{
public:
    explicit SymbolTable(const RigConfig &rig);

    const QStringList &names() const { return m_names; }
    // The error gives the place in the text.
    tl::expected<Expression, QString> compile(const QString &text) const;

private:
    void gather(const Formula &formula, std::vector<std::size_t> &items,
                std::vector<std::size_t> &computed) const;

    std::vector<NamedItem> m_items;
    std::vector<Computed> m_computed;
    QStringList m_names; // of the items, then the computed channels
    QStringList m_unpolled;
};

} // namespace rigdeck
