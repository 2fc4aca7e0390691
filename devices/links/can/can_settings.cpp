#include "devices/links/can/can_settings.h"
#include "devices/links/can/can_adapters.h"
#include "devices/links/can/can_link.h"
#include "devices/links/can/simulated_can_drop.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

CanSettings readCan(FieldReader &fields)
{
    return {fields.text("plugin", "socketcan"), fields.text("interface"),
            fields.optionalInteger("bitrate", 10'000, 1'000'000),
            fields.optionalInteger("data_bitrate", 125'000, 12'000'000)};
}

std::vector<OptionField> canFields()
{
    return {OptionField::text("plugin", Tr::tr("Adapter driver"))
                .orElse("socketcan")
                .offering([](const QString &) { return canPlugins(); }),
            OptionField::text("interface", Tr::tr("Interface")).offering(canInterfaces),
            OptionField::number("bitrate", Tr::tr("Bit rate [bit/s]"))
                .proposing("500000")
                .offering([](const QString &) {
                    return QStringList{"125000", "250000", "500000", "1000000"};
                })
                .hinting(Tr::tr("Rigdeck checks a SocketCAN interface's rate, and never changes it.")),
            OptionField::number("data_bitrate", Tr::tr("CAN FD data rate [bit/s]"))
                .hinting(Tr::tr("Only for a bus with CAN FD."))};
}

// The simulated far end of a CAN link, which is a VirtualCanHub. A SimulatedLink owns it, on the main thread
// of "rigdeck simulate".
class SimulatedCanBus : public SimulatedEndpoint
{
public:
    bool open(QJsonObject &entry, const QString & /*lastingName*/) override
    {
        const bool isOpen = m_hub.open();
        entry["plugin"] = "virtualcan";
        entry["interface"] = m_hub.interface();
        return isOpen;
    }
    void setFaults(const InjectedFaults &faults) override { m_hub.setFaults(faults); }
    std::unique_ptr<SimulatedDrop> createDrop(const DeviceConfig & /*device*/) override
    {
        return std::make_unique<SimulatedCanDrop>(m_hub, systemScheduler());
    }

private:
    VirtualCanHub m_hub;
};

// The LinkSettings of a CAN link. Copies of a LinkConfig share it, and it is immutable, so any thread may
// read it.
class CanLinkSettings : public LinkSettingsOf<CanSettings>
{
public:
    using LinkSettingsOf::LinkSettingsOf;

    QString endpoint() const override { return values().plugin + ' ' + values().interface; }
    QString description() const override
    {
        const std::optional<int> rate = bitRate();
        return rate ? QString("CAN %1 kbit/s").arg(*rate / 1000.0) : QString("CAN");
    }
    std::optional<int> bitRate() const override { return values().bitRate; }
    bool isExclusive() const override
    {
        return values().plugin != "socketcan" && values().plugin != "virtualcan";
    }
    std::unique_ptr<Link> createLink(Scheduler &scheduler) const override
    {
        return std::make_unique<CanLink>(values(), scheduler);
    }
    std::unique_ptr<SimulatedEndpoint> createSimulatedEndpoint() const override
    {
        return std::make_unique<SimulatedCanBus>();
    }
};

} // namespace

LinkType canLinkType()
{
    return {.name = "can",
            .label = "CAN",
            .proposedName = "can",
            .bus = Bus::Can,
            .endpointKey = "interface",
            .configure = [](FieldReader &fields) -> std::shared_ptr<const LinkSettings> {
                return std::make_shared<CanLinkSettings>(readCan(fields));
            },
            .fields = canFields};
}

} // namespace rigdeck
