#pragma once

#include "devices/model/instrument.h"

namespace rigdeck {

class Link;
class SimulatedEndpoint;

// A type of link together with the settings that one rig gives it. Copies of a LinkConfig share it, and it is
// immutable, so any thread may read it.
class LinkSettings
{
public:
    virtual ~LinkSettings() = default;

    // Identifies the port or host. It is equal for two links that lead to the same wire.
    virtual QString endpoint() const = 0;
    // For the status bar: "CAN 500 kbit/s", "RS-485 9600 8E1".
    virtual QString description() const = 0;
    virtual std::optional<int> bitRate() const { return std::nullopt; }
    // How long an instrument may take to answer one request, or zero if the link sets no such limit.
    virtual Duration replyTimeout() const { return {}; }
    // Whether only one process at a time can have the link open.
    virtual bool isExclusive() const = 0;
    virtual bool equals(const LinkSettings &other) const = 0;

    virtual std::unique_ptr<Link> createLink(Scheduler &scheduler) const = 0;
    // Creates the simulated far end of the link, for "rigdeck simulate".
    virtual std::unique_ptr<SimulatedEndpoint> createSimulatedEndpoint() const = 0;
};

// The base for a link type whose settings are a plain struct with an operator==.
template <typename Values>
class LinkSettingsOf : public LinkSettings
{
public:
    explicit LinkSettingsOf(Values values) : m_values(std::move(values)) {}

    const Values &values() const { return m_values; }
    Duration replyTimeout() const override
    {
        if constexpr (requires { m_values.timing.timeout; })
            return m_values.timing.timeout;
        else
            return {};
    }
    bool equals(const LinkSettings &other) const override
    {
        return typeid(other) == typeid(*this) &&
               static_cast<const LinkSettingsOf &>(other).m_values == m_values;
    }

private:
    Values m_values;
};

// An entry of the catalogue of link types.
struct LinkType
{
    QString name;         // as rig files spell it
    QString label;        // in the link dialog
    QString proposedName; // for a new link
    Bus bus = Bus::Can;
    bool isSocket = false; // several links may then lead to one endpoint, which may be a gateway
    QString endpointKey;   // the key of a rig file that says where it leads
    std::shared_ptr<const LinkSettings> (*configure)(FieldReader &fields) = nullptr;
    std::vector<OptionField> (*fields)() = nullptr; // the keys that `configure` reads
};

// One link of a rig.
struct LinkConfig
{
    QString name;
    const LinkType *type = nullptr;
    std::shared_ptr<const LinkSettings> settings;

    Bus bus() const { return type->bus; }
    QString endpoint() const { return settings->endpoint(); }
    QString description() const { return settings->description(); }
    std::optional<int> bitRate() const { return settings->bitRate(); }
    bool isExclusive() const { return settings->isExclusive(); }
    bool hasSettingsOf(const LinkConfig &other) const { return settings->equals(*other.settings); }

    // Returns the settings struct, for code that handles one type of link. Returns null if the link is of
    // another type.
    template <typename Values>
    const Values *valuesAs() const
    {
        const auto *typed = dynamic_cast<const LinkSettingsOf<Values> *>(settings.get());
        return typed ? &typed->values() : nullptr;
    }
};

} // namespace rigdeck
