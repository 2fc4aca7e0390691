#pragma once

#include "devices/links/register_value.h"
#include "devices/links/traffic.h"
#include "devices/model/driver.h"

namespace rigdeck {

// Describes one instrument's traffic in words. An Interpreter owns it, on the GUI thread. Modbus traffic must
// be given in order; CAN frames may come in any order.
class Narrator
{
public:
    virtual ~Narrator() = default;

    // Returns nothing if the traffic is not the instrument's, and an empty string if it is but there is
    // nothing more to say.
    virtual std::optional<QString> describe(const Traffic &traffic) = 0;
};

// Everything that a narrator is given when it is created.
struct NarratorContext
{
    const ItemTable &items;                // with the rig's labels
    std::function<double(ItemId)> valueOf; // as far as it is known: some codings depend on a rating
};

// A DriverHost that turns published values into phrases, so that a Narrator can reuse its driver's decoding
// code. The Narrator owns it, on the GUI thread.
class Phrases : public DriverHost
{
public:
    explicit Phrases(NarratorContext context) : m_context(std::move(context)) {}

    // Leaves out these items, which are computed rather than read from the frame.
    void neverMention(const std::vector<ItemId> &items) { m_unmentioned = items; }
    void add(const QString &phrase) { m_phrases << phrase; }
    // "48.0 V", or the names of a word's flags.
    QString valueText(ItemId id, double value) const;
    const QString &label(ItemId item) const { return m_context.items[item].label; }
    QString take() { return std::exchange(m_phrases, {}).join(", "); }

    void publish(ItemId item, double value, Time time = {}) override;
    void publishText(ItemId item, const QString &text) override { add(label(item) + ' ' + text); }
    double value(ItemId item) const override { return m_context.valueOf(item); }

private:
    void forget(ItemId /*item*/) override {}
    void nextCycle() override {}
    void setPace(Duration /*pace*/) override {}
    void setRange(ItemId /*item*/, Range /*range*/) override {}
    void setDecimals(ItemId /*item*/, int /*decimals*/) override {}
    void setOnline() override {}
    void setSilent(const QString & /*whatToCheck*/) override {}
    void report(EventKind /*kind*/, Severity /*severity*/, const QString & /*text*/) override {}
    bool isOnline() const override { return true; }

    NarratorContext m_context;
    std::vector<ItemId> m_unmentioned;
    QStringList m_phrases;
};

// A Modbus read or write, from its request or its normal reply.
struct ModbusAccess
{
    RegisterAddress address;
    int count = 1;
    bool isWrite = false;
    bool isReply = false;
    Registers values{}; // empty for a request to read

    static std::optional<ModbusAccess> of(const Traffic &traffic);
    bool covers(RegisterAddress first, int length = 1) const;
    std::span<const quint16> from(quint16 wire) const
    {
        return std::span(values).subspan(wire - address.wire);
    }
    // "read …", "set …" or "confirms …" around the words for what it covers.
    QString sentence(const QString &subject) const;
};

// Describes traffic that no instrument's narrator recognises.
QString describeTraffic(const Traffic &traffic);
QString wrongLengthText(qsizetype length, int expected);

} // namespace rigdeck
