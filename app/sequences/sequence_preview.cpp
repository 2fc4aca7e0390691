#include "app/sequences/sequence_preview.h"

#include "app/sequences/dry_run.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr int maxPreviewWork = 200'000;
constexpr Duration maxPreview = 24h * 1000;

// Builds a series for each setting from what a DryRun meets. It lives for one call of previewOf().
class Previewer : private DryRun::Observer
{
public:
    Previewer(const Sequence &sequence, const RigConfig &rig,
              const std::function<double(ItemAddress)> &heldNow)
        : m_rig(rig), m_heldNow(heldNow), m_dryRun(sequence, rig, *this)
    {
    }

    SequencePreview run()
    {
        m_dryRun.run();
        if (!m_preview.isCutShort)
            m_preview.length = fromSeconds(std::min(m_dryRun.effort().seconds, toSeconds(maxPreview)));
        for (Line &line : m_lines) {
            line.history->append(
                {std::max(Time() + m_preview.length, line.history->samples().back().time), line.value});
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

    void onWork(const Step & /*step*/, const StepWork &work, double start) override
    {
        m_preview.isCutShort |=
            m_dryRun.hasSkippedRounds() || m_work > maxPreviewWork || start > toSeconds(maxPreview);
        if (m_preview.isCutShort || m_dryRun.isSecondBranch())
            return;
        m_preview.length = fromSeconds(start);
        for (const Command &write : work.writes)
            add({write.device, write.item}, 0s, write.value, false);
        for (const Track &track : *work.tracks) {
            for (const Track::Point &point : track.points)
                add(track.address, point.at, point.value, track.isSloped && &point != track.points.data());
        }
        m_preview.length += work.length.value_or(0s);
    }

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
        const Samples &samples = line.history->samples();
        const Time time =
            std::max(Time() + m_preview.length + offset, samples.empty() ? Time() : samples.back().time);
        if (!slopes)
            line.history->append({time, line.value});
        if (!std::isnan(value))
            line.history->append({time, line.value = value});
    }

    const RigConfig &m_rig;
    const std::function<double(ItemAddress)> &m_heldNow;
    DryRun m_dryRun;
    std::vector<Line> m_lines;
    SequencePreview m_preview;
    int m_work = 0;
};

} // namespace

SequencePreview previewOf(const Sequence &sequence, const RigConfig &rig,
                          const std::function<double(ItemAddress)> &heldNow)
{
    return Previewer(sequence, rig, heldNow).run();
}

} // namespace rigdeck
