#include "app/commissioning/settings/settings_job.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// The instrument sends the settings that cannot be fetched without being asked, about once a second.
constexpr Duration maxWaitForSettings = 3500ms;

bool isWanted(const Item &item)
{
    return isPartOfSetUp(item) || (item.type == ValueType::Text && !item.onRequest);
}

} // namespace

SettingsJob::SettingsJob(Rig &rig, DeviceModel &device, std::optional<SavedSettings> toRestore)
    : m_rig(rig), m_device(device), m_toRestore(std::move(toRestore))
{
    if (m_toRestore)
        m_agreed = differencesOf(*m_toRestore, device);
    connect(&rig, &Rig::updated, this, &SettingsJob::advance);
    connect(&rig, &Rig::stopStarted, this, [this] { end(Tr::tr("Discarded by Stop All.")); });
    connect(&device, &DeviceModel::writeFinished, this, &SettingsJob::onVerdict);
}

SettingsJob::~SettingsJob()
{
    if (m_isRunning && m_leftBefore)
        m_rig.addEvent(EventKind::Warning,
                       Tr::tr("Restoring the settings of “%1” was interrupted. Compare them again.")
                           .arg(m_device.config().label),
                       Severity::Warning);
}

double SettingsJob::share() const
{
    return m_planned == 0 ? 0 : 1 - static_cast<double>(m_commands.size()) / static_cast<double>(m_planned);
}

void SettingsJob::advance()
{
    if (!m_isRunning)
        return;
    if (!m_device.isOnline())
        return end(Tr::tr("The instrument is not answering."));
    // A setpoint or a limit would change a live output.
    if (m_toRestore && m_device.status().condition.energised)
        return end(Tr::tr("Switch the output off first."));
    if (!std::exchange(m_hasBegun, true))
        beginReading();
    if (m_awaited)
        return;
    if (m_commands.empty() && (isStillReading() || !planPass()))
        return;
    const Command command = *(m_awaited = m_commands.front());
    m_commands.pop_front();
    if (command.isRead)
        m_device.fetch(command.item);
    else
        m_device.write(command.item, command.value, Origin::SettingsFile);
}

void SettingsJob::beginReading()
{
    m_readUntil = Clock::now() + maxWaitForSettings;
    for (ItemId id = 0; id < m_device.config().items.size(); ++id) {
        if (const Item &item = m_device.config().items[id]; item.fetchable && isWanted(item))
            m_commands.push_back({.item = id, .isRead = true});
    }
    m_planned = m_commands.size();
}

bool SettingsJob::isStillReading()
{
    for (ItemId id = 0; id < m_device.config().items.size() && Clock::now() < m_readUntil; ++id) {
        const Item &item = m_device.config().items[id];
        const Quality quality = m_device.state(id).quality;
        if (isWanted(item) && !item.unreported && !item.fetchable && quality != Quality::Valid &&
            quality != Quality::Invalid)
            return true;
    }
    return false;
}

// One write can change another setting or make it writable, so passes are repeated for as long as the number
// of differences falls.
bool SettingsJob::planPass()
{
    std::vector<Difference> left =
        m_toRestore ? differencesOf(*m_toRestore, m_device) : std::vector<Difference>();
    std::erase_if(left, [](const Difference &each) { return !each.isRestorable; });
    const auto isAgreed = [this](const Difference &each) {
        return std::ranges::count(m_agreed, each.item, &Difference::item) > 0;
    };
    if (!m_leftBefore && !std::ranges::all_of(left, isAgreed)) {
        end(Tr::tr("The unit has changed since it was compared. Look at the list again."));
        return false;
    }
    if (!left.empty() && left.size() < m_leftBefore.value_or(left.size() + 1)) {
        m_leftBefore = m_planned = left.size();
        for (const Difference &each : left)
            m_commands.push_back({.item = each.item, .value = each.saved});
        return true;
    }
    for (const Difference &each : left) {
        const Item &item = m_device.config().items[each.item];
        m_problems << item.label + ": " +
                          (m_refusals.contains(each.item)
                               ? m_refusals[each.item]
                               : Tr::tr("The unit keeps %1.").arg(settingText(item, each.present)));
    }
    end();
    return false;
}

void SettingsJob::onVerdict(const WriteResult &result)
{
    if (!m_awaited || result.command.item != m_awaited->item || result.command.isRead != m_awaited->isRead)
        return;
    m_awaited.reset();
    if (!result.verdict.isConfirmed() && !result.command.isRead)
        m_refusals[result.command.item] = result.verdict.reason;
    else if (result.verdict.outcome == Outcome::TimedOut)
        end(result.verdict.reason); // what the model holds may be out of date
    else
        m_refusals.erase(result.command.item);
}

void SettingsJob::end(const QString &problem)
{
    if (!std::exchange(m_isRunning, false))
        return;
    if (!problem.isEmpty())
        m_problems << problem;
    emit finished();
}

} // namespace rigdeck
