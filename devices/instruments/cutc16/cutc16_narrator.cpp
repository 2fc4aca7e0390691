#include "devices/instruments/cutc16/cutc16_inspection.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"

namespace rigdeck::cutc16 {
namespace {

// Describes a CU-TC16's frames in words. An Interpreter owns it, on the main thread.
class Cutc16Narrator : public Narrator
{
public:
    Cutc16Narrator(const NarratorContext &context, const Options &options, const Items &items)
        : m_options(options), m_items(items), m_phrases(context)
    {
    }

    std::optional<QString> describe(const Traffic &traffic) override
    {
        const std::optional<FrameRule> rule =
            traffic.isCan() ? ruleOf(m_options, traffic.id, traffic.extended) : std::nullopt;
        if (!rule || rule->sender == FrameRule::Sender::Nobody)
            return std::nullopt;
        const QByteArray &data = traffic.data;
        if (data.size() != rule->length)
            return wrongLengthText(data.size(), rule->length);
        const int offset = static_cast<int>(traffic.id) - m_options.baseId;
        if (offset >= 0 && offset < groupCount) {
            for (int channel = offset * channelsPerGroup; const double value : decodeTemperatures(data))
                m_phrases.publish(m_items.temperatures[channel++], value);
            return m_phrases.take();
        }
        if (offset == Configuration)
            return settingsText(data);
        if (offset == Configure)
            return byteAt(data, 0) >> 4 == 0 ? Tr::tr("set %1").arg(settingsText(data))
                                             : Tr::tr("read %1").arg(Tr::tr("settings"));
        if (offset != SetBroadcastId)
            return controlText(data);
        m_phrases.publish(m_items.broadcastId, littleEndianAt<quint32>(data, 0));
        return Tr::tr("set %1").arg(m_phrases.take());
    }

private:
    QString settingsText(const QByteArray &data)
    {
        const Settings settings = Settings::decode(data);
        QString types;
        for (const quint8 type : settings.types)
            types += m_phrases.valueText(m_items.types[0], type);
        m_phrases.add(Tr::tr("types %1").arg(types));
        // The other period codes mean "keep the stored value".
        if (settings.period <= Period::Ms100)
            m_phrases.publish(m_items.outputPeriod, static_cast<double>(settings.period));
        for (int group = 0; group < groupCount; ++group) {
            if (!settings.sends(group))
                m_phrases.publish(m_items.groups[group], 0);
        }
        return m_phrases.take();
    }

    // Units share the broadcast identifier, so a frame for another unit is left to that unit's narrator.
    std::optional<QString> controlText(const QByteArray &data) const
    {
        const bool start = hasBit(byteAt(data, 1), 0);
        if (byteAt(data, 0) >= everyUnit)
            return m_phrases.label(start ? m_items.startAll : m_items.stopAll);
        if (byteAt(data, 0) == unitId(m_options.baseId, m_options.extended))
            return m_phrases.label(start ? m_items.start : m_items.stop);
        return std::nullopt;
    }

    Options m_options;
    const Items &m_items;
    Phrases m_phrases;
};

} // namespace

std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, const Options &options,
                                         const Items &items)
{
    return std::make_unique<Cutc16Narrator>(context, options, items);
}

} // namespace rigdeck::cutc16
