#pragma once

#include "app/config/rig_config.h"
#include "app/sequences/variable.h"
#include "widgets/controls/name_picker.h"

namespace rigdeck {

class Rig;

// All that a sequence's steps can name, with the labels, units and ranges that people know them by: the rig's
// items and computed channels, and the sequence's own variables. The StepEditor owns it.
class NameCatalogue
{
public:
    using Entries = std::vector<NamePicker::Entry>;

    explicit NameCatalogue(const Rig &rig) : m_rig(rig) {}

    // Collects the variables from the JSON, which may have errors.
    void follow(const QJsonObject &sequence);

    const Rig &rig() const { return m_rig; }
    const std::vector<Variable> &variables() const { return m_variables; }
    const Variable *variable(const QString &name) const;
    // Returns `wanted`, with a number after it if that name is taken.
    QString freeName(const QString &wanted) const;

    // Null if the rig has no such item.
    const Item *item(const QString &name) const;
    bool isKnown(const QString &name) const;
    // "Battery · Voltage", a variable's label, or else the name itself.
    QString labelOf(const QString &name) const;
    QString unitOf(const QString &name) const;
    // The range that may be written, or the choices.
    QString detailOf(const QString &name) const;
    std::optional<Range> rangeOf(const QString &name) const;

    Entries items(const std::function<bool(const Item &)> &fits) const;
    // The measured channels come first.
    Entries channels() const;
    Entries channelsAndVariables() const;

private:
    void collect(const QJsonArray &steps);
    void add(const Variable &added);

    const Rig &m_rig;
    std::vector<Variable> m_variables;
};

// Reads a parameter from JSON that may have errors, as far as forms need it.
Variable parameterIn(const QJsonObject &json);
// A JSON value as a person would type it.
QString typedForm(const QJsonValue &value);

} // namespace rigdeck
