#pragma once

#include "devices/inspection/census.h"
#include "devices/links/modbus_port.h"
#include "devices/model/instrument.h"

#include <QJsonObject>

namespace rigdeck {

// An instrument that a scan has found, either from its own traffic or from its answer to a probe.
struct Sighting
{
    QJsonObject options; // the keys of its entry in a rig file, as far as the bus tells them
    QString address;     // its address as text for people
    QString evidence;
    bool isCertain = true;
    const InstrumentType *type = nullptr; // null for a Modbus unit of another make

    // Builds an Instrument with placeholders for the missing options, so use it only for claims() and
    // ruleFor().
    std::shared_ptr<const Instrument> instrument() const;
    // The keys that somebody must still give.
    QStringList missingKeys() const;
    // The Modbus unit address, or 0 for a CAN instrument.
    int modbusUnit() const;
    bool isSameAs(const DeviceConfig &device) const;
};

// The rounds in which a CAN scan sends probes. A query to one model can be a command to another, so each
// round leaves out what the earlier ones found.
enum class ProbeRound {
    Harmless, // means nothing to any other model
    Query,
    Waking, // brings a unit that ignores the bus onto it
};

// Recognises one model of instrument on a bus, and supplies the probes for it. No probe changes an output or
// a stored setting. It has only const functions, and all threads use the one that the model's InstrumentType
// points to.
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

// Returns the instruments that the finders of all CAN models recognise in the census.
std::vector<Sighting> recogniseAll(const std::vector<InstrumentType> &types, const Census &census);

} // namespace rigdeck
