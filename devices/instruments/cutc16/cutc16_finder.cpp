#include "devices/instruments/cutc16/cutc16_inspection.h"
#include "devices/instruments/cutc16/cutc16_switches.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck::cutc16 {
namespace {

constexpr Duration fastestOutput = 100ms;

Sighting sightingAt(int baseId, bool extended)
{
    Sighting sighting{
        {{"base_id", baseId}}, (extended ? Tr::tr("CAN %1, 29-bit") : QString("CAN %1")).arg(baseId), {}};
    if (extended)
        sighting.options["extended"] = true;
    return sighting;
}

// Whether the values are within the unit's range, come no faster than it sends, and do not jump from frame to
// frame.
bool looksLikeTemperatures(const Census::Entry &entry)
{
    constexpr double largestJump = 50;
    const GroupValues now = decodeTemperatures(entry.data);
    const GroupValues before = entry.heard > 1 ? decodeTemperatures(entry.previousData) : now;
    for (int i = 0; i < channelsPerGroup; ++i) {
        if (now[i] < -270 || std::abs(now[i] - before[i]) > largestJump)
            return false;
    }
    // The limit allows for two units with the same base identifier, whose frames come twice as often.
    return entry.period().value_or(1s) > fastestOutput * 2 / 5 && entry.data != QByteArray(frameLength, '\0');
}

// A stricter test for when not all four data frames were heard: the frame must have one of the unit's
// periods, and no value of exactly zero or below -100 °C.
bool isConvincingAlone(const Census::Entry &entry)
{
    const auto isItsPeriod = [&](Period period) {
        return std::chrono::abs(entry.period().value_or(Duration()) - durationOf(period)) <
               durationOf(period) / 10;
    };
    return std::ranges::any_of(std::array{Period::Ms100, Period::Ms200, Period::Ms500, Period::S1},
                               isItsPeriod) &&
           std::ranges::none_of(decodeTemperatures(entry.data),
                                [](double value) { return value == 0 || value < -100; });
}

std::optional<Sighting> recogniseAt(const Census &census, int baseId, bool extended)
{
    const auto keyAt = [=](int offset) {
        return Census::Key{extended, static_cast<quint32>(baseId + offset)};
    };
    Sighting sighting = sightingAt(baseId, extended);
    const Census::Entry *answer = census.heard(keyAt(Configuration), frameLength);
    if (answer && census.entries().contains(keyAt(Configure)) && (byteAt(answer->data, 0) & 0x0F) == 0x0F &&
        Settings::decode(answer->data).period <= Period::Ms100) {
        sighting.evidence = Tr::tr("It answers with its settings.");
        return sighting;
    }
    int groups = 0;
    bool isConvincing = true;
    for (int offset = Reserved; offset <= SetBroadcastId; ++offset) {
        const Census::Entry *entry = census.heard(keyAt(offset));
        if (entry && (offset < 0 || offset >= groupCount || !census.heard(keyAt(offset), frameLength) ||
                      !looksLikeTemperatures(*entry)))
            return std::nullopt;
        groups += entry ? 1 : 0;
        isConvincing = isConvincing && (!entry || isConvincingAlone(*entry));
    }
    sighting.isCertain = groups == groupCount;
    sighting.evidence = Tr::tr("%1 of its 4 frames of temperatures were heard.").arg(groups);
    return sighting.isCertain || (groups > 0 && isConvincing) ? std::optional(sighting) : std::nullopt;
}

// Recognises CU-TC16 units in a bus's traffic, and supplies the queries that make them answer. There is one
// static instance, which has no state, so any thread may use it.
class Cutc16Finder : public Finder
{
public:
    std::vector<Sighting> recognise(const Census &census) const override
    {
        std::vector<Sighting> found;
        for (const bool extended : {false, true}) {
            for (const int baseId : settableBases(extended)) {
                if (const std::optional<Sighting> sighting = recogniseAt(census, baseId, extended))
                    found.push_back(*sighting);
            }
        }
        return found;
    }

    std::vector<CanFrame> probes(ProbeRound round, const Census & /*census*/) const override
    {
        std::vector<CanFrame> frames;
        for (const bool extended : {false, true}) {
            for (const int baseId : round == ProbeRound::Query ? settableBases(extended) : std::vector<int>())
                frames.push_back({static_cast<quint32>(baseId + Configure), extended, query()});
        }
        return frames;
    }

    std::vector<Sighting> placements() const override
    {
        std::vector<Sighting> all;
        for (const bool extended : {false, true}) {
            for (const int baseId : settableBases(extended))
                all.push_back(sightingAt(baseId, extended));
        }
        return all;
    }
};

} // namespace

const Finder &finder()
{
    static const Cutc16Finder only;
    return only;
}

std::optional<FrameRule> ruleOf(const Options &options, quint32 id, bool extended)
{
    using enum FrameRule::Sender;
    const int offset = static_cast<int>(id) - options.baseId;
    if (extended != options.extended)
        return std::nullopt;
    if (options.broadcastId != 0 && static_cast<int>(id) == options.broadcastId)
        return FrameRule{Host, 2};
    if (offset >= 0 && offset < groupCount)
        return FrameRule{Instrument, frameLength, fastestOutput};
    static const std::map<int, FrameRule> others = {{Reserved, {Nobody}},
                                                    {Configure, {Host, frameLength}},
                                                    {Configuration, {Instrument, frameLength}},
                                                    {SetBroadcastId, {Host, 4}}};
    return others.contains(offset) ? std::optional(others.at(offset)) : std::nullopt;
}

} // namespace rigdeck::cutc16
