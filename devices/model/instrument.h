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
    Duration shortestPeriod{}; // 0 if it is not given
};

// A model of instrument together with the options that one rig gives it. It creates the model's driver,
// simulator and narrator. It is immutable and shared by the copies of a DeviceConfig, so every thread may
// read it.
class Instrument
{
public:
    virtual ~Instrument() = default;

    virtual const ItemTable &items() const = 0;
    virtual std::vector<Claim> claims() const = 0;
    virtual QString addressText() const = 0;
    virtual bool hasWatchdog() const { return false; }
    // Whether this instrument has anything to stop. It matters only if its type has `hasOutput` set.
    virtual bool canBeStopped() const { return true; }
    // Whether its link-wide commands reach this other instrument, which is of the same model and link.
    virtual bool reaches(const Instrument & /*other*/) const { return true; }
    // Adds its CAN frames to a DBC file.
    virtual void outline(dbc::Outline & /*outline*/) const {}
    // Whether these options would reach a unit that a scan has found at the same address. `found` holds the
    // options that the scan detected.
    virtual bool isReachedBy(const QJsonObject & /*found*/) const { return true; }
    // Returns nothing for an identifier that is not the instrument's.
    virtual std::optional<FrameRule> ruleFor(quint32 /*id*/, bool /*extended*/) const { return std::nullopt; }

    // The Modbus unit address, taken from claims(). It is 0 for a CAN instrument.
    int modbusUnit() const;

    virtual std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const = 0;
    virtual std::unique_ptr<Driver> createDriver(const DriverContext &context) const = 0;
    virtual std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const = 0;
};

// Describes one supported model of instrument. The catalogue has one entry for each model.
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

// The configuration of one device of a rig. It is a value, of which the DeviceSession and the DeviceModel
// each keep a copy.
struct DeviceConfig
{
    QString name;
    QString label;
    int link = 0;
    const InstrumentType *type = nullptr;
    std::shared_ptr<const Instrument> instrument;
    std::optional<SideFile> file; // the file that describes the instrument, if any
    ItemTable items;              // the instrument's, with the rig's labels
    std::map<ItemId, Range> limits;
    // These two cover every device on the link, this one included.
    QList<Claim> claimsOnLink; // implicitly shared between those devices
    bool watchdogOnLink = false;
    bool isOptional = false; // a sequence may pass without it

    // Whether a write to an item with `reachesLink` acts on that device too.
    bool reaches(const DeviceConfig &other) const
    {
        return link == other.link && type == other.type && instrument->reaches(*other.instrument);
    }
    bool takesPartInStop() const { return type->hasOutput && instrument->canBeStopped(); }
    // Applies an edit that does not change the instrument's options. The Instrument object is kept, because a
    // running driver refers to it.
    void amend(const DeviceConfig &edited);
    // The instrument's range for an item, narrowed by the rig's limits.
    std::optional<Range> withinLimits(ItemId item, std::optional<Range> range) const;
};

} // namespace rigdeck
