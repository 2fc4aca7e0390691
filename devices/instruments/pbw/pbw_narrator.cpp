#include "devices/instruments/pbw/pbw_inspection.h"
#include "devices/instruments/pbw/pbw_monitor.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"

namespace rigdeck::pbw {
namespace {

QString topicsText(quint16 topics)
{
    const std::vector<std::pair<Topic, QString>> names = {{Measurements, Tr::tr("measurements")},
                                                          {UnitStatus, Tr::tr("status")},
                                                          {Setpoints, Tr::tr("setpoints")},
                                                          {Limits, Tr::tr("limits")},
                                                          {Protections, Tr::tr("protections")},
                                                          {ControlMode, Tr::tr("Mode")},
                                                          {SlewRates, Tr::tr("Slew control")},
                                                          {OutputResistance, Tr::tr("Output resistance")},
                                                          {SeriesParallel, Tr::tr("Role")},
                                                          {Communication, Tr::tr("CAN time-out")},
                                                          {HoldState, Tr::tr("hold")},
                                                          {Versions, Tr::tr("versions")},
                                                          {Licences, Tr::tr("Licensed options")},
                                                          {LanSettings, Tr::tr("IP address")},
                                                          {ContactInput, Tr::tr("contact input")}};
    QStringList asked;
    for (const auto &[topic, name] : names) {
        if ((topics & topic) != 0)
            asked << name;
    }
    return asked.isEmpty() ? Tr::tr("none") : asked.join(", ");
}

// Describes a PBW's CAN frames in words. An Interpreter owns it, on the GUI thread.
class PbwNarrator : public Narrator
{
public:
    PbwNarrator(const NarratorContext &context, int baseId, const Items &items)
        : m_baseId(baseId), m_items(items), m_phrases(context)
    {
        m_phrases.neverMention({items.ahSourced, items.ahSunk, items.whSourced, items.whSunk, items.output});
    }

    std::optional<QString> describe(const Traffic &traffic) override
    {
        const std::optional<Message> message =
            traffic.isCan() ? fromFrame(traffic.frame(), m_baseId) : std::nullopt;
        if (!message || ruleOf(message->id).sender == FrameRule::Sender::Nobody)
            return std::nullopt;
        if (message->data.size() < lengthOf(message->id))
            return wrongLengthText(message->data.size(), lengthOf(message->id));
        if (const Setting *setting = settingOf(message->id); setting && setting->command == message->id)
            return Tr::tr("set %1").arg(settingText(*setting, *message));
        if (QString words = commandText(*message); !words.isEmpty())
            return words;
        Monitor(m_phrases, m_items, 1s).absorb(*message, {});
        return m_phrases.take();
    }

private:
    // A setpoint is shown without its label, because its unit of measurement already identifies it.
    QString settingText(const Setting &setting, const Message &message)
    {
        const Values values = setting.decode(message);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const ItemId id = m_items.members.at(setting.command)[i];
            if (const Item &item = m_items.table[id]; !item.secondary && !item.unit.isEmpty())
                m_phrases.add(m_phrases.valueText(id, values[i]));
            else
                m_phrases.publish(id, item.orInvalid(values[i]));
        }
        return m_phrases.take();
    }

    QString commandText(const Message &message) const
    {
        const quint8 first = byteAt(message.data, 0);
        const auto ifSet = [first](const QString &text) {
            return hasBit(first, 0) ? text : Tr::tr("no operation");
        };
        switch (message.id) {
        case Id::SelectInterface:
            if (static_cast<Interface>(first) == Interface::Can)
                return Tr::tr("select CAN");
            return static_cast<Interface>(first) == Interface::Panel
                       ? m_phrases.label(m_items.returnToLocal)
                       : Tr::tr("select interface %1").arg(first);
        case Id::EmergencyStop:
            return ifSet(m_phrases.label(m_items.emergencyStop));
        case Id::ResetError:
            return ifSet(m_phrases.label(m_items.resetError));
        case Id::ResetErrorDone:
            return Tr::tr("acknowledges %1").arg(m_phrases.label(m_items.resetError));
        case Id::Run:
            return hasBit(first, 0) ? Tr::tr("switch the output on") : Tr::tr("switch the output off");
        case Id::Request:
            return Tr::tr("read %1").arg(topicsText(bigEndianAt<quint16>(message.data, 0)));
        case Id::Refusal:
            return Refusal::from(message).text();
        case Id::ContactInput:
            return Tr::tr("contact input");
        case Id::General:
        case Id::GeneralReply:
            return generalText(message);
        default:
            return {};
        }
    }

    QString generalText(const Message &message) const
    {
        const bool isReply = message.id == Id::GeneralReply;
        const quint8 function = byteAt(message.data, 0);
        if (isReply && isGeneralError(message))
            return Tr::tr("The PBW does not know this function.");
        QString what = function == KeepAlive ? Tr::tr("keep-alive") : Tr::tr("function %1").arg(function);
        if (function == ConsoleLock)
            what = m_phrases.label(m_items.consoleLock) + ' ' +
                   m_phrases.valueText(m_items.consoleLock, byteAt(message.data, 1));
        return isReply ? Tr::tr("acknowledges %1").arg(what) : what;
    }

    int m_baseId;
    const Items &m_items;
    Phrases m_phrases;
};

} // namespace

std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, int baseId, const Items &items)
{
    return std::make_unique<PbwNarrator>(context, baseId, items);
}

} // namespace rigdeck::pbw
