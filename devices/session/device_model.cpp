#include "devices/session/device_model.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

// A speed or torque command of 0 counts too, since that is how a person brings one axis to rest.
bool isWayOfStopping(const Item &item, double value)
{
    return item.isSwitchedOffBy(value) || (item.needsStream && !item.unit.isEmpty() && value == 0);
}

} // namespace

DeviceModel::DeviceModel(DeviceId id, DeviceConfig config, bool keepsHistory)
    : m_config(std::move(config)), m_states(m_config.items.size()), m_keepsHistory(keepsHistory)
{
    m_status.device = id;
    resetState();
}

void DeviceModel::resetState()
{
    m_status = DeviceStatus{id(), Connection::Disconnected, {}, {}};
    for (ItemId item = 0; item < m_config.items.size(); ++item) {
        m_states[item] = {};
        m_states[item].rules.decimals = m_config.items[item].decimals;
    }
}

std::vector<History *> DeviceModel::histories()
{
    std::vector<History *> all;
    all.reserve(m_states.size());
    for (ItemState &state : m_states)
        all.push_back(&state.history);
    return all;
}

void DeviceModel::resetExtremes()
{
    for (ItemState &state : m_states)
        state.extremes = Summary::of({state.received, state.value});
    emit updated();
}

void DeviceModel::write(ItemId item, double value, Origin origin)
{
    submit({id(), item, value, origin});
}

void DeviceModel::writeList(ItemId item, const std::vector<double> &values, Origin origin)
{
    submit({id(), item, 1, origin, values});
}

void DeviceModel::fetch(ItemId item)
{
    submit({.device = id(), .item = item, .value = 1, .isRead = true});
}

void DeviceModel::request(ItemId item, double value)
{
    if (m_config.items[item].needsConsent(value) ||
        (m_isInRun && !isWayOfStopping(m_config.items[item], value)))
        emit consentNeeded(item, value);
    else
        write(item, value, Origin::Window);
}

void DeviceModel::requestSeveral(const QString &what, QObject &control, const std::function<void()> &writes)
{
    if (m_isInRun)
        emit runConsentNeeded(what, &control, writes);
    else
        writes();
}

// The consent itself moves nothing, because the button is no longer held by then.
bool DeviceModel::requestHold(ItemId item)
{
    if (!m_isInRun || m_mayHoldInRun)
        return true;
    emit runConsentNeeded(Tr::tr("%1, from the next press on").arg(m_config.items[item].label), this,
                          [this] { m_mayHoldInRun = true; });
    return false;
}

void DeviceModel::setInRun(bool isInRun)
{
    if (std::exchange(m_isInRun, isInRun) != isInRun)
        m_mayHoldInRun = false;
}

void DeviceModel::submit(const Command &command)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    ++m_states[command.item].pendingWrites;
    emit writeRequested(command);
    emit updated();
}

void DeviceModel::apply(const Reading &reading)
{
    ItemState &state = m_states[reading.item];
    state.quality = reading.quality;
    state.value = reading.value;
    state.extremes.extend(Summary::of({reading.time, reading.value}));
    if (reading.isSample())
        state.received = reading.time;
    if (m_keepsHistory && m_config.items[reading.item].isCharted())
        state.history.append({reading.time, reading.value});
    m_changed = true;
}

void DeviceModel::apply(const DeviceStatus &status)
{
    m_status = status;
    for (ItemId item = 0; item < m_config.items.size(); ++item) {
        // Text has no samples of its own to turn stale.
        if (m_config.items[item].isText() && m_states[item].quality != Quality::Unknown)
            m_states[item].quality = isOnline() ? Quality::Valid : Quality::Stale;
    }
    m_changed = true;
}

void DeviceModel::apply(const TextReading &reading)
{
    m_states[reading.item].text = reading.text;
    m_states[reading.item].quality = Quality::Valid;
    m_states[reading.item].received = now();
    m_changed = true;
}

void DeviceModel::apply(const ItemRules &rules)
{
    m_states[rules.item].rules = rules;
    m_changed = true;
}

void DeviceModel::apply(const WriteResult &result)
{
    if (result.command.token == 0)
        --m_states[result.command.item].pendingWrites;
    RIGDECK_ASSERT(m_states[result.command.item].pendingWrites >= 0);
    m_changed = true;
    emit writeFinished(result);
}

void DeviceModel::finishBatch()
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    if (std::exchange(m_changed, false))
        emit updated();
}

BoundItem::BoundItem(DeviceModel &device, const QString &name)
    : BoundItem(device, device.config().items.find(name).value())
{
}

bool BoundItem::hasFlag(int bit) const
{
    return state().quality == Quality::Valid && hasBit(static_cast<quint32>(value()), bit);
}

bool BoundItem::isOutsideLimit() const
{
    const std::map<ItemId, Range> &limits = m_device->config().limits;
    const bool idle = item().needsStream && value() == 0;
    return limits.contains(m_id) && state().quality == Quality::Valid && !idle &&
           !limits.at(m_id).contains(roundTo(value(), item().decimals));
}

QString BoundItem::choice() const
{
    return state().quality == Quality::Valid ? item().choices.at(static_cast<std::size_t>(value())).name
                                             : QString();
}

QString BoundItem::fullName() const
{
    return m_device->config().name + '.' + item().name;
}

} // namespace rigdeck
