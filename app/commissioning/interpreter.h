#pragma once

#include "devices/inspection/narrator.h"
#include "devices/session/device_model.h"

namespace rigdeck {

// Describes the traffic of one link in words, using the Narrator of each instrument on it. A TrafficView or
// the "monitor" command owns it, on the GUI thread.
class Interpreter
{
public:
    // The description of one frame, request or reply.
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

    // The device models must outlive the interpreter.
    explicit Interpreter(const std::vector<const DeviceModel *> &devices);

    // All Modbus traffic must be passed in, and in order.
    Meaning explain(const Traffic &traffic);

private:
    std::vector<std::pair<const DeviceModel *, std::unique_ptr<Narrator>>> m_narrators;
};

// A CAN identifier, or a Modbus unit.
QString addressText(const Traffic &traffic);
QString bytesText(const Traffic &traffic);
// "Tx" or "Rx".
QString directionText(const Traffic &traffic);

// A filter that the user types, as a value. Traffic must match every word, such as "tx" or "battery", and any
// one of the identifiers, such as "117" or "100-17f". A word such as "-drive" excludes what it matches.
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
