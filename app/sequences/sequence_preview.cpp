#include "app/sequences/sequence_preview.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr int maxPreviewWork = 200'000;
constexpr Duration maxPreview = 24h * 1000;

// Walks through a sequence's steps and builds a series for each setting. It lives for one call of
// previewOf().
class Previewer
{
public:
    Previewer(const RigConfig &rig, const std::function<double(ItemAddress)> &heldNow)
        : m_rig(rig), m_heldNow(heldNow)
    {
    }

    void play(const std::vector<Step> &steps)
    {
        for (const Step &step : steps) {
            m_preview.isCutShort =
                m_preview.isCutShort || ++m_work > maxPreviewWork || m_preview.length > maxPreview;
            if (m_preview.isCutShort)
                return;
            for (const Command &write : step.writes)
                add({write.device, write.item}, 0s, write.value, false);
            for (const Track &track : step.tracks) {
                for (const Track::Point &point : track.points)
                    add(track.address, point.at, point.value,
                        track.isSloped && &point != track.points.data());
            }
            for (int round = 0; round < step.rounds && !step.steps.empty() && !m_preview.isCutShort; ++round)
                play(step.steps);
            if (step.kind == Step::Kind::WaitUntil)
                m_preview.hasConditions = true;
            else
                m_preview.length += step.length.value_or(0s);
        }
    }

    SequencePreview finish()
    {
        for (Line &line : m_lines) {
            line.history->append({Time() + m_preview.length, line.value});
            Channel channel = Channel::of(m_rig.devices[line.address.device], line.address.item);
            // The setting is drawn like a measurement, with straight lines between points, so that a ramp
            // shows as a slope.
            if (channel.item.type == ValueType::Number)
                channel.item.role = Role::Channel;
            m_preview.series.push_back({channel, line.history});
        }
        return m_preview;
    }

private:
    struct Line
    {
        ItemAddress address;
        std::shared_ptr<History> history;
        double value;
    };

    void add(ItemAddress address, Duration offset, double value, bool slopes)
    {
        if (const Item &item = m_rig.item(address); item.role != Role::Setting || item.isText())
            return;
        ++m_work;
        const auto known = std::ranges::find(m_lines, address, &Line::address);
        Line &line = known == m_lines.end()
                         ? m_lines.emplace_back(Line{address, std::make_shared<History>(),
                                                     std::isnan(value) ? m_heldNow(address) : value})
                         : *known;
        const Time time = Time() + m_preview.length + offset;
        if (!slopes)
            line.history->append({time, line.value});
        if (!std::isnan(value))
            line.history->append({time, line.value = value});
    }

    const RigConfig &m_rig;
    const std::function<double(ItemAddress)> &m_heldNow;
    std::vector<Line> m_lines;
    SequencePreview m_preview;
    int m_work = 0;
};

} // namespace

SequencePreview previewOf(const Sequence &sequence, const RigConfig &rig,
                          const std::function<double(ItemAddress)> &heldNow)
{
    Previewer previewer(rig, heldNow);
    previewer.play(sequence.steps);
    previewer.play(sequence.finally);
    return previewer.finish();
}

} // namespace rigdeck
