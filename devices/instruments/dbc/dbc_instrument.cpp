#include "devices/instruments/dbc/dbc_instrument.h"

#include "devices/inspection/narrator.h"
#include "devices/instruments/dbc/dbc_driver.h"
#include "devices/instruments/dbc/dbc_simulator.h"
#include "devices/model/tr.h"
#include "devices/text/encoding_option.h"

namespace rigdeck::dbc {
namespace {

// Describes the frames of a DBC instrument in words. An Interpreter owns it, on the main thread.
class DbcNarrator : public Narrator
{
public:
    DbcNarrator(const NarratorContext &context, const Plan &plan) : m_plan(plan), m_phrases(context) {}

    std::optional<QString> describe(const Traffic &traffic) override
    {
        const Plan::Used *sent = m_plan.sentAs(traffic.id, traffic.extended);
        const Plan::Used *used = sent ? sent : m_plan.receivedAs(traffic.id, traffic.extended);
        if (!traffic.isCan() || !used)
            return std::nullopt;
        Plan::decode(*used, traffic.data,
                     [this](ItemId item, double value) { m_phrases.publish(item, value); });
        return sent ? Tr::tr("set %1").arg(m_phrases.take()) : m_phrases.take();
    }

private:
    const Plan &m_plan;
    Phrases m_phrases;
};

// An instrument that a DBC file describes, with the options that one rig gives it. DeviceConfig shares
// ownership of it, and it is immutable, so any thread may read it.
class DbcInstrument : public Instrument
{
public:
    explicit DbcInstrument(FieldReader &fields) : m_plan(fields) {}

    const ItemTable &items() const override { return m_plan.items(); }
    QString addressText() const override { return m_plan.fileName(); }
    bool canBeStopped() const override { return !m_plan.sent().empty(); }

    // Two instruments may read the same frame, but only one may send it.
    std::vector<Claim> claims() const override
    {
        std::vector<Claim> claims;
        const auto claim = [&claims](const Message &message, const QString &key, bool shareable) {
            const auto id = static_cast<int>(message.id);
            claims.push_back({message.extended ? Claim::Space::ExtendedId : Claim::Space::StandardId, id, id,
                              key, shareable});
        };
        for (const Plan::Used &used : m_plan.received())
            claim(*used.message, "messages", true);
        for (const Plan::Sent &sent : m_plan.sent())
            claim(*sent.message, "send", false);
        return claims;
    }

    std::optional<FrameRule> ruleFor(quint32 id, bool extended) const override
    {
        if (const Plan::Sent *sent = m_plan.sentAs(id, extended))
            return FrameRule{FrameRule::Sender::Host, sent->message->length};
        // Some devices pad their frames, so the length proves nothing.
        return m_plan.receivedAs(id, extended) ? std::optional(FrameRule{FrameRule::Sender::Instrument})
                                               : std::nullopt;
    }

    std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const override
    {
        return std::make_unique<DbcNarrator>(context, m_plan);
    }
    std::unique_ptr<Driver> createDriver(const DriverContext &context) const override
    {
        return std::make_unique<DbcDriver>(context, m_plan);
    }
    std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const override
    {
        return createDbcSimulator(context, m_plan);
    }

private:
    Plan m_plan;
};

std::vector<OptionField> optionFields()
{
    return {OptionField{"file", Tr::tr("DBC file"), OptionField::Kind::DbcFile}.hinting(
                Tr::tr("Then choose its messages on the next tab.")),
            OptionField::number("period_ms", Tr::tr("Usual cycle time [ms]"))
                .orElse("1000")
                .hinting(Tr::tr("For messages that the file gives none. After three, a reading is stale.")),
            OptionField::number("source_address", Tr::tr("J1939 source address"))
                .hinting(Tr::tr("Needed only if several devices send the same group.")),
            encodingField()};
}

} // namespace

InstrumentType instrumentType()
{
    return {"dbc", {}, "DBC", Bus::Can, {}, true, configureAs<DbcInstrument>, optionFields};
}

} // namespace rigdeck::dbc
