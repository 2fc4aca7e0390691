#include "devices/instruments/pbw/pbw_simulated_settings.h"

#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::pbw {
namespace {

// The rule for one field that the unit checks with a refusal.
struct Rule
{
    quint16 target; // from the table under 6-2-45
    int decimals;
    Range range;
    std::optional<Id> protection{}; // the protection setting that narrows the range further
};

const std::vector<Rule> &rulesOf(Id command)
{
    constexpr Range volts{0, 525};
    constexpr Range amps{-33, 33};
    constexpr Range watts{-5000, 5000};
    constexpr Id voltage = Id::SetVoltageProtection;
    constexpr Id current = Id::SetCurrentProtection;
    static std::map<Id, std::vector<Rule>> rules = {
        {Id::SetVoltageCurrent, {{0x01, 1, volts, voltage}, {0x02, 2, amps, current}}},
        {Id::SetPower, {{0x03, 0, watts}}},
        {Id::SetVoltageLimits, {{0x04, 1, volts, voltage}, {0x05, 1, volts, voltage}}},
        {Id::SetCurrentLimits, {{0x06, 2, {0, amps.max}, current}, {0x07, 2, {amps.min, 0}, current}}},
        {Id::SetPowerLimits, {{0x08, 0, {0, watts.max}}, {0x09, 0, {watts.min, 0}}}},
        {voltage, {{0x0a, 1, volts}, {0x0b, 1, volts}}},
        {current, {{0x0c, 2, {0, amps.max}}, {0x0d, 2, {amps.min, 0}}}},
        {Id::SetVoltageSlew, {{0x0e, 2, {0.01, 50}}}},
        {Id::SetCurrentSlew, {{0x0f, 3, {0.001, 30}}}},
        {Id::SetPowerSlew, {{0x10, 0, {1, 5000}}}},
        {Id::SetResistance, {{0x11, 2, {0, 10}}}},
        {Id::SetConductance, {{0x12, 1, {0, 2000}}}},
    };
    return rules[command];
}

} // namespace

SimulatedSettings::SimulatedSettings(SeriesLicence licence, bool isBleederOn)
    : m_licence(licence), m_values{{Id::SetHold, {0}},
                                   {Id::SetTimeout, {0, 1000}},
                                   {Id::SetVoltageLimits, {100, 0}},
                                   {Id::SetCurrentLimits, {30, -30}},
                                   {Id::SetPowerLimits, {5000, -5000}},
                                   {Id::SetVoltageProtection, {100, 0}},
                                   {Id::SetCurrentProtection, {30, -30}},
                                   {Id::SetVoltageCurrent, {48, 20}},
                                   {Id::SetPower, {1000}},
                                   {Id::SetMode, {0}},
                                   {Id::SetReporting, {0, 1000}},
                                   {Id::SetSystem, {0, 1, 1}},
                                   {Id::SetBleeder, {isBleederOn ? 1.0 : 0.0, 5, 10, 2}},
                                   {Id::SetSlew, {0}},
                                   {Id::SetVoltageSlew, {1}},
                                   {Id::SetCurrentSlew, {1}},
                                   {Id::SetPowerSlew, {100}},
                                   {Id::SetResistance, {0}},
                                   {Id::SetConductance, {100}}}
{
}

std::vector<Message> SimulatedSettings::change(const Setting &setting, Values values, int baseId,
                                               bool systemReady)
{
    const Id command = setting.command;
    if (command == Id::SetSystem && values[0] == 0)
        values = {0, 1, 1};
    if (isIgnored(command, values))
        return {};
    std::optional<Refusal> refusal = judge(setting, values);
    if (!systemReady && !rulesOf(command).empty() && command != Id::SetResistance)
        refusal = Refusal{0, Refusal::NotInitialised};
    if (refusal) {
        refusal->frameId = static_cast<quint16>(toFrame({command, {}}, baseId).id);
        return {refusal->message()};
    }
    m_values[command] = values;
    std::vector<Message> replies = {report(setting)};
    if (command == Id::SetVoltageProtection || command == Id::SetCurrentProtection)
        std::ranges::copy(pullInside(command), std::back_inserter(replies));
    return replies;
}

std::optional<Refusal> SimulatedSettings::judge(const Setting &setting, Values &values) const
{
    const std::vector<Rule> &rules = rulesOf(setting.command);
    for (std::size_t i = 0; i < rules.size(); ++i) {
        // The manual does not say when the cause Other is given, but no other cause fits a NaN.
        if (std::isnan(values[i]))
            return Refusal{0, Refusal::Other, Refusal::Other};
        values[i] = roundTo(values[i], rules[i].decimals);
        for (const Range range :
             {rules[i].range, rules[i].protection ? bounds(*rules[i].protection) : rules[i].range}) {
            if (!range.contains(values[i]))
                return Refusal{0, values[i] < range.min ? Refusal::TooLow : Refusal::TooHigh,
                               rules[i].target};
        }
    }
    const bool isVoltagePair =
        setting.command == Id::SetVoltageLimits || setting.command == Id::SetVoltageProtection;
    if (isVoltagePair && values[0] < values[1])
        return Refusal{0, Refusal::Reversed};
    if (setting.command == Id::SetSystem && isSeriesMaster(values) && m_licence == SeriesLicence::None)
        return Refusal{0, Refusal::NoLicence};
    return std::nullopt;
}

// These are discarded without a reply when out of range (6-1).
bool SimulatedSettings::isIgnored(Id command, const Values &values)
{
    switch (command) {
    case Id::SetTimeout:
    case Id::SetReporting:
        return !Range{10, 10'000}.contains(values[1]);
    case Id::SetMode:
        return values[0] > 3;
    case Id::SetSystem:
        return values[0] > 2 || !Range{1, 2}.contains(values[1]) ||
               !Range{1, 20 / values[1]}.contains(values[2]);
    case Id::SetBleeder:
        return !Range{0, 10}.contains(values[1]) || values[2] > 20 || !Range{0, 30}.contains(values[3]);
    default:
        return false;
    }
}

// New protection values move the setpoint and limits that lie outside them, which are then reported (6-2-18).
std::vector<Message> SimulatedSettings::pullInside(Id protection)
{
    const Range range = bounds(protection);
    std::vector<Message> reports;
    for (const Setting &setting : settings()) {
        Values &values = m_values[setting.command];
        const Values before = values;
        const std::vector<Rule> &rules = rulesOf(setting.command);
        for (std::size_t i = 0; i < rules.size(); ++i) {
            if (rules[i].protection == protection)
                values[i] = std::clamp(values[i], range.min, range.max);
        }
        if (values != before)
            reports.push_back(report(setting));
    }
    return reports;
}

} // namespace rigdeck::pbw
