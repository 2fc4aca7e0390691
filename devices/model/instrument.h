#pragma once

#include "devices/model/driver.h"
#include "devices/model/option_field.h"
#include "devices/model/side_files.h"

#include <map>

class QJsonObject;

namespace rigdeck {

namespace dbc {
class Outline;
}

class FieldReader;
class Finder;
class Narrator;
struct NarratorContext;
class Simulator;
struct SimulatorContext;

enum class Bus { Can, Modbus };

// What an instrument's manual says of one CAN identifier.
struct FrameRule
{
    enum class Sender { Instrument, Host, Nobody };

    Sender sender = Sender::Nobody;
    int length = 0;            // 0 if it is not given
    Duration shortestPeriod{}; // likewise
};

// A model of instrument together with the options that one rig gives it. Immutable, so every thread
// may read it.
class Instrument
{
public:
    virtual ~Instrument() = default;

    virtual const ItemTable &items() const = 0;
    virtual std::vector<Claim> claims() const = 0;
    virtual QString addressText() const = 0;
    virtual bool hasWatchdog() const { return false; }
    // For one of a type that may have outputs.
    virtual bool canBeStopped() const { return true; }
    // Whether its link-wide commands reach this other instrument, which is of the same model and link.
    virtual bool reaches(const Instrument & /*other*/) const { return true; }
    // Adds its CAN frames to a DBC file.
    virtual void outline(dbc::Outline & /*outline*/) const {}
    // For a unit at its address whose further options a scan has found.
    virtual bool isReachedBy(const QJsonObject & /*found*/) const { return true; }
    // Nothing for an identifier that is not the instrument's.
    virtual std::optional<FrameRule> ruleFor(quint32 /*id*/, bool /*extended*/) const { return std::nullopt; }

    // From its claims, and 0 on CAN.
    int modbusUnit() const;

    virtual std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const = 0;
    virtual std::unique_ptr<Driver> createDriver(const DriverContext &context) const = 0;
    virtual std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const = 0;
};

// An entry of the catalogue.
struct InstrumentType
{
    QString model; // as rig files name it
    QString maker;
    QString product;
    Bus bus = Bus::Can;
    std::vector<int> bitRates; // on CAN or a serial line; empty if any will do
    bool hasOutput = false;    // takes part in Stop All
    std::shared_ptr<const Instrument> (*configure)(FieldReader &options) = nullptr;
    std::vector<OptionField> (*fields)() = nullptr; // the keys that `configure` reads
    const Finder *finder = nullptr;
};

template <typename T>
std::shared_ptr<const Instrument> configureAs(FieldReader &options)
{
    return std::make_shared<T>(options);
}

// One device of a rig.
struct DeviceConfig
{
    QString name;
    QString label;
    int link = 0;
    const InstrumentType *type = nullptr;
    std::shared_ptr<const Instrument> instrument;
    std::optional<SideFile> file; // that describes it
    ItemTable items;              // the instrument's, with the rig's labels
    std::map<ItemId, Range> limits;
    // Of every device on the link, this one included.
    QList<Claim> claimsOnLink; // one copy for them all
    bool watchdogOnLink = false;
    bool isOptional = false; // a sequence may pass without it

    // Whether a write to an item with `reachesLink` acts on that device too.
    bool reaches(const DeviceConfig &other) const
    {
        return link == other.link && type == other.type && instrument->reaches(*other.instrument);
    }
    bool takesPartInStop() const { return type->hasOutput && instrument->canBeStopped(); }
    // Takes over an edit that leaves the instrument's options alone. The instrument itself is kept, because a
    // running driver refers to it.
    void amend(const DeviceConfig &edited);
    // The instrument's range for an item, narrowed by the rig's limits.
    std::optional<Range> withinLimits(ItemId item, std::optional<Range> range) const;
};

} // namespace rigdeck
