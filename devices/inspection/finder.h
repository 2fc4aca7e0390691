#pragma once

#include "devices/inspection/census.h"
#include "devices/links/modbus_port.h"
#include "devices/model/instrument.h"

#include <QJsonObject>

namespace rigdeck {

// An instrument that has been heard, or has answered.
struct Sighting
{
    QJsonObject options; // the keys of its entry in a rig file, as far as the bus tells them
    QString address;     // the same for people
    QString evidence;
    bool isCertain = true;
    const InstrumentType *type = nullptr; // null for a Modbus unit of another make

    // With stand-ins for the options that it lacks, so good for its claims and rules alone.
    std::shared_ptr<const Instrument> instrument() const;
    // The keys that somebody must still give.
    QStringList missingKeys() const;
    // 0 on CAN.
    int modbusUnit() const;
    bool isSameAs(const DeviceConfig &device) const;
};

// A query to one model can be a command to another, so each round leaves out what the earlier ones found.
enum class ProbeRound {
    Harmless, // means nothing to any other model
    Query,
    Waking, // brings a unit that ignores the bus onto it
};

// How to find one model of instrument. None of what it sends changes an output or a stored setting.
class Finder
{
public:
    // Units that share one Modbus address, of which a register selects one.
    struct Chain
    {
        quint16 selector = 0;
        int highestAddress = 0;
    };

    virtual ~Finder() = default;

    virtual std::vector<Sighting> recognise(const Census & /*census*/) const { return {}; }
    virtual std::vector<CanFrame> probes(ProbeRound /*round*/, const Census & /*census*/) const { return {}; }
    // Whether a probe could switch or reset a unit of this model that nobody has found.
    virtual bool isEndangeredBy(const CanFrame & /*probe*/) const { return false; }
    // The options of every address that a unit can be set to, the most usual first.
    virtual std::vector<Sighting> placements() const { return {}; }

    virtual std::vector<ModbusStep> identitySteps() const { return {}; }
    virtual std::optional<Sighting> identify(int /*unit*/, std::optional<int> /*chainAddress*/,
                                             const ModbusAnswers & /*answers*/) const
    {
        return std::nullopt;
    }
    virtual std::optional<Chain> chain() const { return std::nullopt; }
    // Whether it echoes Modbus function 08.
    virtual bool loopsBack() const { return false; }
};

// Every CAN model's sightings.
std::vector<Sighting> recogniseAll(const std::vector<InstrumentType> &types, const Census &census);

} // namespace rigdeck
