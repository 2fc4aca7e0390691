#include "app/sequences/running/run_watch.h"

#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck {
namespace {

// An action that needs confirmation, such as a reset, a recall or a return to local, changes so much that it
// may also switch the output off.
bool mayEndOutput(const Item &item, double value)
{
    return item.stops || (item.needsConsent(value) && !item.energises);
}

} // namespace

RunWatch::RunWatch(const SequenceRig &rig, const std::vector<ItemAddress> &usedItems)
    : m_rig(rig), m_devices(rig.deviceIds.size())
{
    for (const ItemAddress address : usedItems)
        m_devices[address.device].isUsed = true;
}

bool RunWatch::isNeeded(DeviceId device) const
{
    return m_devices[device].isUsed || !m_rig.session(device).config().isOptional;
}

// A fault that is merely there at the start may be what the sequence is about to reset.
void RunWatch::onStart()
{
    for (std::size_t device = 0; device < m_devices.size(); ++device)
        m_devices[device].isFaulty = m_rig.session(device).status().condition.severity == Severity::Fault;
}

void RunWatch::onStep(const Step &step, const std::vector<Command> &writes, bool isFinally)
{
    for (const Command &write : writes) {
        const Item &item = m_rig.item({write.device, write.item});
        for (const DeviceId device : reachedBy({write.device, write.item})) {
            Device &state = m_devices[device];
            if (mayEndOutput(item, write.value))
                state.outputs.clear();
            // An emergency stop shows as a fault, and a unit that is returned to local falls silent.
            state.isDismissed = state.isDismissed || (isFinally && mayEndOutput(item, write.value));
            state.mayDrop = state.mayDrop && !item.isSwitchedOnBy(write.value);
        }
    }
    for (const DeviceId device : step.expectedDrops)
        m_devices[device].mayDrop = true;
}

void RunWatch::onWrite(DeviceId device, const WriteResult &result)
{
    const Command &command = result.command;
    const Item &item = m_rig.item({device, command.item});
    if (command.isRead || !result.verdict.isConfirmed())
        return;
    for (const DeviceId reached : reachedBy({device, command.item})) {
        Device &state = m_devices[reached];
        const bool isPlainSwitch = item.role == Role::Setting && !item.needsStream;
        if (item.isSwitchedOffBy(command.value) && isPlainSwitch) {
            std::erase_if(state.outputs, [&](const auto &output) {
                return output.first == command.item ||
                       m_rig.item({reached, output.first}).role == Role::Action;
            });
        } else if (item.isSwitchedOffBy(command.value) ||
                   (item.isBareAction() && state.wasEnergised && item.energises)) {
            state.outputs.clear(); // a message that is sent to a running unit may well be its "off"
        } else if (item.isSwitchedOnBy(command.value) && command.origin == Origin::Sequence) {
            state.outputs[command.item] = isPlainSwitch;
        } else if (!item.group.isEmpty()) {
            // A new value in a message that is being sent repeatedly may also mean "off".
            std::erase_if(state.outputs, [&](const auto &output) {
                const Item &watched = m_rig.item({reached, output.first});
                return watched.needsStream && watched.group == item.group;
            });
        }
    }
}

QString RunWatch::judge(DeviceId device, const DeviceStatus &status)
{
    Device &state = m_devices[device];
    const QString &label = m_rig.session(device).config().label;
    if (!isNeeded(device) || state.isDismissed)
        return {};
    if (status.connection != Connection::Online)
        return Tr::tr("The connection to “%1” was lost.").arg(label);
    const bool isFaulty = status.condition.severity == Severity::Fault;
    const bool isNew = !std::exchange(state.isFaulty, isFaulty) && isFaulty;
    return isNew && !state.mayDrop ? label + ": " + status.condition.fault : QString();
}

// An "off" shows in the readings before its verdict comes, so a device is not judged while it is switching.
QString RunWatch::findDropOut()
{
    for (std::size_t device = 0; device < m_devices.size(); ++device) {
        Device &state = m_devices[device];
        const DeviceSession &session = m_rig.session(device);
        if (session.isSwitching() || !session.isOnline())
            continue;
        state.wasEnergised = session.status().condition.energised;
        for (auto &[output, wasSeenOn] : state.outputs) {
            const std::optional<bool> isOnNow = isOn(device, output);
            const bool hasDropped = wasSeenOn && isOnNow == false;
            wasSeenOn = isOnNow.value_or(wasSeenOn);
            if (hasDropped && !state.mayDrop && !session.config().isOptional)
                return Tr::tr(
                           "%1 dropped out after the run had switched it on. If a step means to cause that, "
                           "give it “expect_drop”.")
                    .arg(m_rig.nameOf({static_cast<DeviceId>(device), output}));
        }
    }
    return {};
}

std::vector<ItemAddress> RunWatch::finalCheckItems() const
{
    std::vector<ItemAddress> items;
    for (DeviceId device = 0; device < static_cast<DeviceId>(m_devices.size()); ++device) {
        const DeviceSession &session = m_rig.session(device);
        if (session.config().isOptional || m_devices[device].isDismissed)
            continue;
        const ItemTable &table = session.config().items;
        std::optional<ItemId> quickest;
        for (ItemId id = 0; id < table.size(); ++id) {
            if (table[id].energises && table[id].role == Role::Setting)
                items.push_back({device, id});
            else if (table[id].isMeasured() && session.latest(id).isSample() &&
                     (!quickest || table[id].pace < table[*quickest].pace))
                quickest = id;
        }
        if (quickest)
            items.push_back({device, *quickest});
    }
    return items;
}

std::vector<DeviceId> RunWatch::reachedBy(ItemAddress written) const
{
    std::vector<DeviceId> devices;
    for (DeviceId device = 0; device < static_cast<DeviceId>(m_devices.size()); ++device) {
        if (device == written.device ||
            (m_rig.item(written).reachesLink &&
             m_rig.session(written.device).config().reaches(m_rig.session(device).config())))
            devices.push_back(device);
    }
    return devices;
}

std::optional<bool> RunWatch::isOn(DeviceId device, ItemId output) const
{
    const Item &item = m_rig.item({device, output});
    if (item.role == Role::Action)
        return m_rig.session(device).status().condition.energised;
    if (m_rig.session(device).status().condition.isSeenOff)
        return false;
    const double value = m_rig.latest({device, output}).value;
    return std::isnan(value) ? std::nullopt : std::optional(item.isSwitchedOnBy(value));
}

} // namespace rigdeck
