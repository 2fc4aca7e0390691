#include "devices/instruments/pbw/pbw_inspection.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::pbw {
namespace {

constexpr int blockCount = 16;

Sighting sightingAt(int baseId)
{
    return {{{"base_id", hexText(baseId, 3)}}, "CAN " + hexText(baseId, 3), {}};
}

std::optional<Message> heardIn(const Census &census, int baseId, Id id)
{
    const Census::Entry *entry = census.heard({false, toFrame({id, {}}, baseId).id}, lengthOf(id));
    return entry ? std::optional(Message{id, entry->data}) : std::nullopt;
}

// Other protocols' bytes, read as a float, are nearly always vast or minute.
bool isMeasurement(double value)
{
    return value == 0 || Range{1e-6, 1e6}.contains(std::abs(value));
}

// Recognises PBWs in the traffic of a CAN bus, and supplies the frames that probe for them. It has no state,
// so any thread may use the one static instance.
class PbwFinder : public Finder
{
public:
    // Two different frames must fit a PBW, since one identifier alone could belong to any device.
    std::vector<Sighting> recognise(const Census &census) const override
    {
        std::vector<Sighting> found;
        for (int baseId = 0; baseId < blockCount * blockSize; baseId += blockSize) {
            const auto heard = [&](Id id) { return heardIn(census, baseId, id); };
            const auto measured = heard(Id::MeasuredVoltageCurrent);
            const auto power = heard(Id::MeasuredPower);
            const auto status = heard(Id::Status);
            const auto product = heard(Id::Product);
            const bool measures = measured && power && isMeasurement(floatAt(*measured, 0)) &&
                                  isMeasurement(floatAt(*measured, 1)) && isMeasurement(floatAt(*power, 0));
            const bool reports =
                status && Status::from(*status).state && Status::from(*status).systemState <= 2;
            const bool isNamed = product && heard(Id::SerialNumber);
            if (!isNamed && !(reports && (measures || heard(Id::Error))))
                continue;
            found.push_back(sightingAt(baseId));
            found.back().evidence = isNamed ? Tr::tr("It calls itself %1.").arg(productName(*product))
                                            : Tr::tr("Its status and measurements were heard.");
            if (const auto timeout = heard(Id::Timeout);
                timeout && settingOf(Id::Timeout)->decode(*timeout)[0] != 0)
                found.back().evidence += ' ' + Tr::tr("Its CAN time-out is on, so it stops with an error "
                                                      "unless a host keeps talking to it.");
        }
        return found;
    }

    // The request is safe to send, because its identifier is an odd number and no other model takes commands
    // on such an identifier.
    std::vector<CanFrame> probes(ProbeRound round, const Census & /*census*/) const override
    {
        std::vector<Message> messages;
        if (round == ProbeRound::Waking)
            messages.push_back(byteMessage(Id::SelectInterface, static_cast<quint8>(Interface::Can)));
        if (round != ProbeRound::Query)
            messages.push_back(request(Versions | Communication));
        std::vector<CanFrame> frames;
        for (const Message &message : messages) {
            for (int block = 0; block < blockCount; ++block)
                frames.push_back(toFrame(message, block * blockSize));
        }
        return frames;
    }

    bool isEndangeredBy(const CanFrame &probe) const override
    {
        const auto id = static_cast<Id>(probe.id % blockSize);
        return !probe.extended && (id == Id::Run || id == Id::ResetError || id == Id::EmergencyStop);
    }

    std::vector<Sighting> placements() const override
    {
        std::vector<Sighting> all;
        all.reserve(blockCount);
        for (int block = 0; block < blockCount; ++block)
            all.push_back(sightingAt(block * blockSize));
        return all;
    }
};

} // namespace

const Finder &finder()
{
    static const PbwFinder only;
    return only;
}

FrameRule ruleOf(Id id)
{
    constexpr std::array commands = {Id::SelectInterface, Id::EmergencyStop, Id::ResetError, Id::Run,
                                     Id::Request,         Id::General};
    const Setting *setting = settingOf(id);
    if (lengthOf(id) == 0)
        return {id == Id::ContactInput ? FrameRule::Sender::Instrument : FrameRule::Sender::Nobody};
    const bool isCommand = setting ? setting->command == id : std::ranges::count(commands, id) > 0;
    return {isCommand ? FrameRule::Sender::Host : FrameRule::Sender::Instrument, lengthOf(id)};
}

} // namespace rigdeck::pbw
