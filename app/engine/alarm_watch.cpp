#include "app/engine/alarm_watch.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr const char *outageId = "outage";

// A warning is cleared once it is both over and acknowledged, in either order.
void retireIfDone(AlarmState &alarm)
{
    if (!alarm.stops && !alarm.isActive && alarm.isAcknowledged)
        alarm.isRaised = alarm.isAcknowledged = false;
}

// Finds the rule as it was before an edit: the one of the same name or, if it was renamed, the one at the
// same position.
const AlarmEvaluator *predecessorOf(std::size_t index, const std::vector<AlarmRule> &rules,
                                    const std::vector<AlarmEvaluator> &before)
{
    const auto named = std::ranges::find(before, rules[index].name,
                                         [](const AlarmEvaluator &each) { return each.rule().name; });
    if (named != before.end())
        return &*named;
    return rules.size() == before.size() &&
                   std::ranges::count(rules, before[index].rule().name, &AlarmRule::name) == 0
               ? &before[index]
               : nullptr;
}

} // namespace

AlarmWatch::AlarmWatch(RigEngine &engine, bool acts)
    : m_engine(engine), m_acts(acts), m_timer(engine.scheduler(), [this] { settle(); })
{
}

void AlarmWatch::followTopology()
{
    const RigTopology &topology = m_engine.topology();
    const std::vector<AlarmEvaluator> before = std::exchange(m_rules, {});
    m_users.clear();
    const std::optional<SymbolTable> symbols =
        topology.config.alarms.empty() ? std::nullopt : std::optional(SymbolTable(topology.config));
    for (const AlarmRule &config : topology.config.alarms) {
        AlarmEvaluator &rule = m_rules.emplace_back(config, symbols.value(), topology.deviceIds);
        beginGrace(rule);
        if (const AlarmEvaluator *old = predecessorOf(m_rules.size() - 1, topology.config.alarms, before))
            rule.inheritStateFrom(*old, m_engine.scheduler().now());
        for (std::size_t index = 0; index < rule.inputs().size(); ++index) {
            const AlarmEvaluator::Input &input = rule.inputs()[index];
            m_users.emplace(std::pair(input.device, input.item), std::pair(m_rules.size() - 1, index));
            rule.take(index, m_engine.session(input.device).latest(input.item));
        }
    }
    watchInputs();
    const QJsonValue entries = topology.config.json["alarms"];
    if (std::exchange(m_entries, entries) != entries && m_isArmed)
        m_engine.report(EventKind::Alarm, Severity::Normal, Tr::tr("The alarm rules were changed."));
    std::erase_if(m_faults, [&topology](const auto &each) { return !topology.indexOf(each.first); });
    m_areDeviceMarksStale = true;
    settle();
}

void AlarmWatch::watchInputs()
{
    std::map<DeviceId, std::vector<ItemId>> inputs;
    for (const auto &[input, user] : m_users)
        inputs[input.first].push_back(input.second);
    for (const DeviceId device : m_engine.topology().deviceIds)
        m_engine.session(device).watchItems(this, inputs[device]);
}

void AlarmWatch::setArmed(bool armed)
{
    if (std::exchange(m_isArmed, armed) == armed)
        return;
    for (AlarmEvaluator &rule : m_rules) {
        beginGrace(rule);
        rule.state().isWaiting = true;
    }
    settle();
}

// Rules are evaluated later, from the event loop, when all readings of the frame have arrived. A rule is
// evaluated here only if this reading would overwrite one that it has not yet seen.
void AlarmWatch::take(const Reading &reading)
{
    const auto [first, last] = m_users.equal_range({reading.device, reading.item});
    for (auto user = first; user != last; ++user) {
        AlarmEvaluator &rule = m_rules[user->second.first];
        if (rule.inputs()[user->second.second].isNew)
            judge(rule);
        rule.take(user->second.second, reading);
    }
    if (first != last)
        m_timer.startOnce({});
}

void AlarmWatch::take(const DeviceStatus &status)
{
    if (!m_engine.topology().indexOf(status.device))
        return;
    if (!std::exchange(m_isEnergised[status.device], status.condition.energised) &&
        status.condition.energised)
        m_switchedOn.push_back(status.device);
    // An outage is one fault, however often the link is tried again and whatever each try says.
    OwnFault &fault = m_faults[status.device];
    if (fault.id == outageId && status.connection == Connection::Connecting)
        return;
    followFault(fault, status.problem.isEmpty() ? status.condition.faultIdentity() : outageId,
                {.name = m_engine.session(status.device).config().label,
                 .cause = status.problem + status.condition.fault,
                 .severity = status.severity()});
}

void AlarmWatch::setRecordingTrouble(const QString &trouble)
{
    followFault(m_recordingFault, trouble,
                {.name = recordingAlarm(), .cause = trouble, .severity = Severity::Fault});
}

QString AlarmWatch::recordingAlarm()
{
    return Tr::tr("Recording");
}

// A fault that keeps its identity keeps its time and its acknowledgement, however its words change.
void AlarmWatch::followFault(OwnFault &fault, const QString &id, const AlarmState &present)
{
    AlarmState &alarm = fault.alarm;
    if (std::exchange(fault.id, id) != id && !id.isEmpty())
        alarm = {
            .name = present.name, .since = m_engine.scheduler().now(), .isOwnFault = true, .isRaised = true};
    if (!id.isEmpty()) {
        alarm.cause = present.cause;
        alarm.severity = present.severity;
    }
    alarm.isActive = !id.isEmpty();
    retireIfDone(alarm);
    m_timer.startOnce({});
}

void AlarmWatch::acknowledge(const QString &name, Origin origin)
{
    const auto acknowledgeOne = [&](AlarmState &alarm) {
        if (!alarm.isRaised || alarm.isAcknowledged || (!name.isEmpty() && alarm.name != name))
            return;
        if (alarm.stops && alarm.isPending)
            return;
        alarm.isRaised = alarm.isAcknowledged = alarm.isActive;
        report(alarm, Severity::Normal,
               (alarm.stops && !alarm.isActive ? Tr::tr("Reset from %1.") : Tr::tr("Acknowledged from %1."))
                   .arg(originText(origin)));
    };
    for (AlarmEvaluator &rule : m_rules)
        acknowledgeOne(rule.state());
    for (auto &[device, fault] : m_faults)
        acknowledgeOne(fault.alarm);
    acknowledgeOne(m_recordingFault.alarm);
    settle();
}

void AlarmWatch::forbidEnergising(const QString &reason)
{
    m_ban = reason;
    for (const DeviceId device : m_engine.topology().deviceIds)
        markDevice(device);
}

bool AlarmWatch::isStartingUp() const
{
    return std::ranges::any_of(m_list.alarms, &AlarmState::isStartingUp);
}

void AlarmWatch::beginGrace(AlarmEvaluator &rule) const
{
    Duration grace = startUpGrace;
    for (const AlarmEvaluator::Input &input : rule.inputs())
        grace =
            std::max(grace, 2 * m_engine.session(input.device).config().items[input.item].pace.value_or(0s));
    rule.setGraceDeadline(m_engine.scheduler().now() + grace);
}

void AlarmWatch::judge(AlarmEvaluator &rule)
{
    if (!m_isArmed)
        return;
    AlarmState &alarm = rule.state();
    const bool wasActive = alarm.isActive;
    const Time raisedBefore = alarm.since;
    rule.judge(m_engine.scheduler().now());
    if (alarm.isActive && (!wasActive || alarm.since != raisedBefore)) {
        report(alarm, alarm.severity,
               (alarm.stops ? Tr::tr("Tripped: %1.") : Tr::tr("Raised: %1.")).arg(alarm.cause));
        if (alarm.stops)
            m_trips.push_back(rule.rule());
    } else if (wasActive && !alarm.isActive) {
        report(alarm, Severity::Normal, Tr::tr("The cause has gone."));
        // A trip must be acknowledged again, because an acknowledgement from while the cause was present was
        // not a decision to go on.
        alarm.isAcknowledged = alarm.isAcknowledged && !alarm.stops;
        retireIfDone(alarm);
    }
}

void AlarmWatch::settle()
{
    m_timer.stop();
    std::optional<Time> next;
    for (AlarmEvaluator &rule : m_rules) {
        judge(rule);
        if (const std::optional<Time> deadline = rule.deadline(); deadline && m_isArmed)
            next = std::min(*deadline, next.value_or(*deadline));
    }
    act();
    publish();
    if (next && !m_timer.isActive())
        m_timer.startOnce(std::max(*next - m_engine.scheduler().now(), Duration()));
}

// An output that comes on during a trip, at its own panel or with its power, is stopped too.
void AlarmWatch::act()
{
    const std::vector<AlarmRule> trips = std::exchange(m_trips, {});
    const std::vector<DeviceId> switchedOn = std::exchange(m_switchedOn, {});
    if (!m_acts || !m_isArmed || (trips.empty() && switchedOn.empty()))
        return;
    for (const AlarmRule &trip : trips)
        m_engine.announceTrip(trip.name);
    if (std::ranges::count(trips, AlarmRule::Action::StopAll, &AlarmRule::action) > 0)
        return m_engine.stopAll(Origin::Alarm);
    for (const DeviceId device : m_engine.topology().deviceIds) {
        const DeviceConfig &config = m_engine.session(device).config();
        const auto guards = [&config](const AlarmRule &rule) { return rule.guards(config.name); };
        const auto isLatched = [&guards](const AlarmEvaluator &rule) {
            return rule.state().isRaised && guards(rule.rule());
        };
        if (config.takesPartInStop() &&
            (std::ranges::any_of(trips, guards) ||
             (std::ranges::count(switchedOn, device) > 0 && std::ranges::any_of(m_rules, isLatched))))
            m_engine.stop(device);
    }
}

void AlarmWatch::publish()
{
    AlarmList list;
    for (const AlarmEvaluator &rule : m_rules)
        list.alarms.push_back(rule.state());
    for (const auto &[device, fault] : m_faults) {
        if (fault.alarm.isRaised)
            list.alarms.push_back(fault.alarm);
    }
    if (m_recordingFault.alarm.isRaised)
        list.alarms.push_back(m_recordingFault.alarm);
    if (!std::exchange(m_areDeviceMarksStale, false) && list.alarms == m_list.alarms)
        return;
    m_list = list;
    for (const DeviceId device : m_engine.topology().deviceIds)
        markDevice(device);
    m_engine.notify(m_list);
}

void AlarmWatch::markDevice(DeviceId device)
{
    DeviceSession &session = m_engine.session(device);
    DeviceSession::Alarms marks;
    marks.interlock = m_ban;
    for (const AlarmEvaluator &rule : m_rules) {
        const AlarmState &alarm = rule.state();
        bool concerns = session.config().takesPartInStop() && rule.rule().guards(session.config().name);
        marks.isGuarded = marks.isGuarded || concerns;
        // A one-shot command exits before a rule's delay has passed, so there a pending alarm counts as
        // tripped.
        if (concerns && (alarm.isRaised || (alarm.isPending && !m_acts)))
            marks.interlock =
                Tr::tr("The alarm “%1” has tripped. Remove its cause, then acknowledge it.").arg(alarm.name);
        else if (concerns && alarm.isWaiting && marks.interlock.isEmpty())
            marks.interlock = Tr::tr("The alarm “%1” does not have its readings yet.").arg(alarm.name);
        for (const AlarmEvaluator::Input &input : rule.inputs()) {
            concerns = concerns || input.device == device;
            if (input.device == device && alarm.isActive)
                marks.items[input.item] = std::max(marks.items[input.item], alarm.severity);
        }
        if (concerns && (alarm.stops ? alarm.isRaised : alarm.isActive) &&
            alarm.severity > marks.gravest.severity)
            marks.gravest = {alarm.name, alarm.severity};
    }
    session.setAlarms(marks);
}

void AlarmWatch::report(const AlarmState &alarm, Severity severity, const QString &text)
{
    m_engine.report(EventKind::Alarm, severity, alarm.name + ": " + text);
}

} // namespace rigdeck
