#pragma once

#include "devices/inspection/narrator.h"
#include "devices/session/device_model.h"

namespace rigdeck {

// Puts the traffic of one link into words, by way of the instruments on it.
class Interpreter
{
public:
    struct Meaning
    {
        QString source; // the instrument's name; empty if it is nobody's
        QString text;

        // "battery: set 48.0 V, 7.50 A"
        QString line() const
        {
            return source.isEmpty() || text.isEmpty() ? source + text : source + ": " + text;
        }
    };

    // The models must outlast it.
    explicit Interpreter(const std::vector<const DeviceModel *> &devices);

    // Modbus traffic must be given in order, and all of it.
    Meaning explain(const Traffic &traffic);

private:
    std::vector<std::pair<const DeviceModel *, std::unique_ptr<Narrator>>> m_narrators;
};

// A CAN identifier, or a Modbus unit.
QString addressText(const Traffic &traffic);
QString bytesText(const Traffic &traffic);
// "Tx" or "Rx".
QString directionText(const Traffic &traffic);

// All of its words must fit: "117", "100-17f", "tx", "battery", or "-drive" for what must not.
class TrafficFilter
{
public:
    explicit TrafficFilter(const QString &text = {});

    bool isEmpty() const { return m_terms.empty(); }
    bool accepts(const Traffic &traffic, const std::function<const Interpreter::Meaning &()> &meaning) const;

private:
    struct Term
    {
        QString word;
        bool isExcluded = false;
        std::optional<std::pair<quint32, quint32>> identifiers{};
    };

    std::vector<Term> m_terms;
};

} // namespace rigdeck
