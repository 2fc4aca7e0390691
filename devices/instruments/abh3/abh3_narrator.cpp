#include "devices/instruments/abh3/abh3_inspection.h"
#include "devices/instruments/abh3/abh3_monitor.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"

namespace rigdeck::abh3 {
namespace {

// Describes an ABH3's CAN frames in words. An Interpreter owns it, on the GUI thread.
class Abh3Narrator : public Narrator
{
public:
    Abh3Narrator(const NarratorContext &context, const Options &options, const Items &items)
        : m_options(options), m_items(items), m_phrases(context),
          m_monitor(m_phrases, m_options, items, m_feedback)
    {
        // These items only repeat what the control flags or the speeds already say, so they are left out.
        std::vector<ItemId> repeated = {items.travelModel};
        for (const Items::Pair &pair : {items.servo, items.start, items.motorSpeed, items.travelSpeed})
            repeated.insert(repeated.end(), pair.begin(), pair.end());
        for (const auto &[item, mode] : items.modes)
            repeated.push_back(item);
        m_phrases.neverMention(repeated);
    }

    std::optional<QString> describe(const Traffic &traffic) override
    {
        const std::optional<FrameRule> rule = ruleOf(m_options.addresses, traffic.id, traffic.extended);
        const std::optional<Identifier> id = Identifier::of(traffic.frame());
        if (!traffic.isCan() || !rule || !id)
            return std::nullopt;
        const QByteArray &data = traffic.data;
        if (data.size() < rule->length)
            return wrongLengthText(data.size(), rule->length);
        if (id->format == Identifier::Request)
            return Tr::tr("read %1").arg(requestedName(byteAt(data, 0), littleEndianAt<quint16>(data, 1)));
        if (rule->sender == FrameRule::Sender::Host)
            return commandText(data);
        if (id->format == Identifier::Single)
            return replyText(data);
        if (!isOfItsGroup(id->specific))
            return broadcastName(id->specific);
        m_monitor.absorbBroadcast(id->specific % broadcastsPerGroup, data, {});
        return m_phrases.take();
    }

private:
    bool isOfItsGroup(int specific) const
    {
        return specific / broadcastsPerGroup == m_options.addresses.group &&
               specific % broadcastsPerGroup < broadcastCount;
    }

    QString broadcastName(int specific) const
    {
        const QStringList names = {
            Tr::tr("errors and warnings"), Tr::tr("flags"),  Tr::tr("speeds"),
            Tr::tr("currents and loads"),  Tr::tr("pulses"), Tr::tr("supplies and analog inputs"),
            Tr::tr("monitor data")};
        return isOfItsGroup(specific) ? names[specific % broadcastsPerGroup]
                                      : Tr::tr("broadcast %1 of group %2")
                                            .arg(specific % broadcastsPerGroup)
                                            .arg(specific / broadcastsPerGroup);
    }

    QString requestedName(int specific, quint16 format) const
    {
        if (format == Identifier::Broadcast)
            return broadcastName(specific);
        return format == Identifier::Single ? Tr::tr("the reply to a command")
                                            : "PGN " + QString::number(format << 8 | specific);
    }

    QString commandText(const QByteArray &data)
    {
        const auto flags = littleEndianAt<quint32>(data, 4);
        const ControlFlags control = ControlFlags::decode(flags, m_options.protocol);
        quint32 selectBits = 0;
        for (int axis = 0; axis < axisCount; ++axis) {
            const ControlFlags::Axis &own = control.axes[axis];
            const double counts = littleEndianAt<qint16>(data, qsizetype{2} * axis);
            m_phrases.publish(own.torqueMode ? m_items.torque[axis] : m_items.command[axis],
                              counts / (own.torqueMode ? perPercent : countsPerRpm));
            selectBits |= 7U << layoutOf(m_options.protocol).dataSelect[axis];
        }
        m_phrases.publish(m_items.controlFlags, flags & ~selectBits);
        for (int axis = 0; axis < axisCount; ++axis)
            m_phrases.publish(m_items.dataSet[axis],
                              selectBitsOf(control.axes[axis].dataSet, m_options.protocol));
        return Tr::tr("set %1").arg(m_phrases.take());
    }

    QString replyText(const QByteArray &data)
    {
        const std::array speeds = {m_items.motorSpeed[0], m_items.motorSpeed[1], m_items.travelSpeed[0],
                                   m_items.travelSpeed[1]};
        for (qsizetype i = 0; m_options.protocol == Protocol::V2021 && i < std::ssize(speeds); ++i)
            m_phrases.add(m_phrases.label(speeds[i]) + ' ' +
                          m_phrases.valueText(speeds[i], littleEndianAt<qint16>(data, 2 * i) / countsPerRpm));
        m_monitor.absorbReply(data, {});
        return m_phrases.take();
    }

    Options m_options;
    const Items &m_items;
    Phrases m_phrases;
    Feedback m_feedback;
    Monitor m_monitor;
};

} // namespace

std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, const Options &options,
                                         const Items &items)
{
    return std::make_unique<Abh3Narrator>(context, options, items);
}

} // namespace rigdeck::abh3
