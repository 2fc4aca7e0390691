#include "devices/links/modbus/modbus_queue.h"

#include "devices/model/assertion.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// However many units are silent, asking them takes at most a fifth of a line that others are using.
constexpr int restPerProbe = 4;
constexpr Duration lineInUseFor = 15s;
// A driver repeats a failed stop sooner than this, so a stop job after a longer pause begins a new stop.
constexpr Duration maxPauseWithinAStop = 500ms;
constexpr int maxMissesCounted = 2;

// The stop with the lowest rank goes first.
auto rankOfStop(const ModbusJob &job)
{
    const ModbusCaller &caller = *job.caller;
    return std::tuple(!job.isForAll, caller.misses, caller.stopTurns > 0, !caller.hasAnswered,
                      caller.stopTurns);
}

bool isRepeatToSilentUnit(const ModbusJob &stop)
{
    return !stop.isForAll && stop.caller->misses > 0 && stop.caller->stopTurns > 0;
}

bool isBroadcast(const ModbusJob &job)
{
    return job.unit == 0 && !job.expectsReply && !job.steps.front().isRead();
}

// A stop may wait only if it repeats one that the unit has not answered.
bool mayWait(const ModbusJob &job)
{
    return job.priority != Priority::Stop ||
           (!job.isForAll && job.caller->misses > 0 && job.caller->stopTurns > 1);
}

// No unit answers a read of no registers with the request's own bytes, and it changes nothing.
ModbusStep echoTest()
{
    return ModbusStep::readHolding(0, 0);
}

} // namespace

ModbusQueue::ModbusQueue(Scheduler &scheduler, Sender send)
    : m_scheduler(scheduler), m_send(std::move(send)), m_timer(scheduler, [this] { advance(); }),
      m_resumeTimer(scheduler, [this] { resumePostponed(); })
{
}

void ModbusQueue::submit(ModbusJob job)
{
    RIGDECK_ASSERT(!job.steps.empty());
    const auto isSameStopForAll = [&job](const ModbusJob &other) {
        return other.isForAll && other.unit == job.unit && other.wanted();
    };
    if (job.isForAll && std::ranges::any_of(m_waiting, isSameStopForAll))
        return;
    if (!job.caller)
        job.caller = std::make_shared<ModbusCaller>();
    if (ModbusCaller &caller = *job.caller; job.priority == Priority::Stop && !job.isForAll) {
        if (m_scheduler.now() - caller.lastStopTurn > maxPauseWithinAStop)
            caller.stopTurns = 0;
        caller.awaitsFirstStopTurn = caller.stopTurns == 0;
    }
    const auto place = std::ranges::upper_bound(m_waiting, job.priority, {}, &ModbusJob::priority);
    m_waiting.insert(place, std::move(job));
    m_timer.startOnce({});
}

Duration ModbusQueue::expectedDelay() const
{
    return m_scheduler.now() < m_delayExpectedUntil ? m_expectedDelay : Duration();
}

void ModbusQueue::expectDelay(Duration delay)
{
    m_expectedDelay = delay;
    m_delayExpectedUntil = m_scheduler.now() + delay + 1s;
}

bool ModbusQueue::isStopWaiting()
{
    const auto stop = nextStop();
    return stop != m_waiting.end() && !isRepeatToSilentUnit(*stop) &&
           (!m_running || m_running->job.priority != Priority::Stop || stop->caller->awaitsFirstStopTurn);
}

void ModbusQueue::doubtReply()
{
    if (m_running && !m_running->doubtedStep)
        m_running->doubtedStep = static_cast<int>(m_running->answers.size());
}

void ModbusQueue::finishStep(const Reply &reply)
{
    if (!m_running)
        return;
    m_inFlight = false;
    if (m_running->isTestingForEcho || (m_running->doubtedStep && m_echoes.value_or(false)))
        finishDoubtedJob();
    else
        takeReply(reply);
    advance();
}

void ModbusQueue::takeReply(const Reply &reply)
{
    ModbusAnswers &answers = m_running->answers;
    const std::vector<ModbusStep> &steps = m_running->job.steps;
    auto registers =
        reply.and_then([&](const auto &pdu) { return interpretReply(steps[answers.size()], pdu); });
    if (!registers && isBroadcast(m_running->job) && registers.error().kind == ModbusFailure::Kind::NoAnswer)
        registers = Registers();
    if (!registers) {
        m_failures += steps[0].searching ? 0 : 1;
        registers.error().step = static_cast<int>(answers.size());
        return finishJob(tl::unexpected(registers.error()));
    }
    answers.push_back({m_scheduler.now(), std::move(*registers)});
    if (answers.size() == steps.size() && m_running->doubtedStep && !m_echoes.has_value())
        m_running->isTestingForEcho = true;
    else if (answers.size() == steps.size())
        finishJob(std::move(answers));
}

void ModbusQueue::finishDoubtedJob()
{
    if (!m_echoes.value_or(true))
        return finishJob(std::move(m_running->answers));
    ++m_failures;
    finishJob(tl::unexpected(ModbusFailure{.text = Tr::tr("No answer. Only the adapter's echo came back."),
                                           .step = m_running->doubtedStep.value_or(0)}));
}

bool ModbusQueue::isStepStillDue()
{
    if (m_running && m_running->job.wanted() &&
        (m_running->job.priority <= Priority::Write || !isStopWaiting()))
        return true;
    m_inFlight = false;
    advance();
    return false;
}

// A job that has begun keeps the line, because nothing may come between its requests.
void ModbusQueue::postponeStep(Duration pause)
{
    if (!m_running)
        return;
    m_inFlight = false;
    if (m_running->answers.empty() && mayWait(m_running->job)) {
        m_postponed.push_back(std::move(m_running->job));
        m_running.reset();
        if (pause == Duration::zero())
            return resumePostponed();
        if (!m_resumeTimer.isActive())
            m_resumeTimer.startOnce(pause);
    }
    advance();
}

// The jobs return in their old order, ahead of the others of their priority.
void ModbusQueue::resumePostponed()
{
    for (; !m_postponed.empty(); m_postponed.pop_back()) {
        ModbusJob &job = m_postponed.back();
        const auto place = std::ranges::lower_bound(m_waiting, job.priority, {}, &ModbusJob::priority);
        m_waiting.insert(place, std::move(job));
    }
    advance();
}

void ModbusQueue::clear()
{
    for (const ModbusJob &job : std::exchange(m_waiting, {}))
        job.caller->awaitsFirstStopTurn = false;
    m_postponed.clear();
    m_running.reset();
    m_inFlight = false;
    m_delayExpectedUntil = m_heldUntil = m_lateReplyUntil = m_nextProbe = m_silentStopsRestUntil =
        m_silentUnitsRestUntil = {};
    m_echoes.reset();
    m_lastSuccess.reset();
    m_timer.stop();
}

void ModbusQueue::holdFor(Duration pause)
{
    m_heldUntil = std::max(m_heldUntil, m_scheduler.now() + pause);
}

void ModbusQueue::awaitLateReply(Duration pause)
{
    if (!m_running)
        return;
    // Remembering one unit is enough: by the time a second unit's stop has timed out, the first unit's pause
    // is over.
    m_lateUnit = m_running->job.unit;
    m_lateReplyUntil = m_scheduler.now() + pause;
}

void ModbusQueue::advance()
{
    if (m_inFlight)
        return;
    std::erase_if(m_waiting, [](const ModbusJob &job) {
        const bool isWanted = job.wanted();
        if (!isWanted && job.priority == Priority::Stop)
            job.caller->awaitsFirstStopTurn = false;
        return !isWanted;
    });
    if (m_running && !m_running->job.wanted())
        m_running.reset();
    if (m_running && m_running->job.priority > Priority::Write && isStopWaiting())
        finishJob(tl::unexpected(ModbusFailure{ModbusFailure::Kind::Withdrawn, {}}));

    const Time now = m_scheduler.now();
    const auto next = m_running ? m_waiting.end() : nextJob();
    if (!m_running && next == m_waiting.end()) {
        if (!m_waiting.empty())
            m_timer.startOnce(m_nextProbe - now);
        return;
    }
    if (const Time free = heldUntil(m_running ? m_running->job : *next); free > now)
        return m_timer.startOnce(free - now);
    if (!m_running)
        startJob(next);
    sendStep();
}

Time ModbusQueue::heldUntil(const ModbusJob &job) const
{
    const bool mayPass =
        job.priority == Priority::Stop && job.unit != m_lateUnit && !isRepeatToSilentUnit(job);
    return mayPass ? m_heldUntil : std::max(m_heldUntil, m_lateReplyUntil);
}

// Repeated stops to a silent unit take turns with other jobs, so that the alarms on the other units still get
// readings.
ModbusQueue::Jobs::iterator ModbusQueue::nextJob()
{
    const Time now = m_scheduler.now();
    const auto stop = nextStop();
    const bool hasStop = stop != m_waiting.end();
    if (hasStop && (!isRepeatToSilentUnit(*stop) || now >= m_silentStopsRestUntil))
        return stop;
    // A unit that has just missed a request would otherwise cost the others a time-out for each of their
    // blocks.
    const auto answering = std::ranges::find_if(m_waiting, [](const ModbusJob &job) {
        return job.priority != Priority::Stop && job.priority != Priority::Probe &&
               (job.priority <= Priority::Write || job.caller->misses == 0);
    });
    if (now < m_silentUnitsRestUntil && answering != m_waiting.end() && !hasStop)
        return answering;
    const auto other = std::ranges::find_if(m_waiting, [&](const ModbusJob &job) {
        return job.priority != Priority::Stop && (job.priority != Priority::Probe || now >= m_nextProbe) &&
               (!hasStop || job.caller->misses == 0);
    });
    return other != m_waiting.end() ? other : stop;
}

ModbusQueue::Jobs::iterator ModbusQueue::nextStop()
{
    const auto others = std::ranges::upper_bound(m_waiting, Priority::Stop, {}, &ModbusJob::priority);
    return others == m_waiting.begin() ? m_waiting.end()
                                       : std::ranges::min_element(m_waiting.begin(), others, {}, rankOfStop);
}

void ModbusQueue::startJob(const Jobs::iterator &job)
{
    m_running = Running{std::move(*job), {}, m_scheduler.now()};
    m_waiting.erase(job);
    if (ModbusCaller &caller = *m_running->job.caller;
        m_running->job.priority == Priority::Stop && !m_running->job.isForAll) {
        ++caller.stopTurns;
        caller.lastStopTurn = m_scheduler.now();
        caller.awaitsFirstStopTurn = false;
    }
}

void ModbusQueue::sendStep()
{
    RIGDECK_ASSERT(m_running && !m_inFlight);
    const ModbusJob &job = m_running->job;
    ModbusStep step = m_running->isTestingForEcho ? echoTest() : job.steps[m_running->answers.size()];
    const auto isAnotherFirstStop = [&job](const ModbusJob &other) {
        return other.caller != job.caller && other.caller->awaitsFirstStopTurn && other.caller->misses == 0;
    };
    step.isHurried = job.priority == Priority::Stop && !job.isForAll && !job.caller->hasAnswered &&
                     job.caller->misses == 0 && std::ranges::any_of(m_waiting, isAnotherFirstStop);
    step.isBroadcast = isBroadcast(job);
    step.mayWait = m_running->answers.empty() && mayWait(job);
    m_inFlight = true;
    m_send(job.unit, step);
}

void ModbusQueue::finishJob(const ModbusResult &result)
{
    const std::optional<Running> ended = std::exchange(m_running, std::nullopt);
    if (!ended)
        return;
    if (result || result.error().kind != ModbusFailure::Kind::Withdrawn)
        noteOutcome(*ended, result);
    if (ended->job.wanted())
        ended->job.done(result);
}

void ModbusQueue::noteOutcome(const Running &ended, const ModbusResult &result)
{
    const ModbusJob &job = ended.job;
    const Time now = m_scheduler.now();
    const Time free = std::max({now, m_heldUntil, m_lateReplyUntil});
    if (result || job.steps[0].searching)
        m_lastSuccess = now;
    else if (job.priority == Priority::Probe && m_lastSuccess && now - *m_lastSuccess < lineInUseFor)
        m_nextProbe = free + restPerProbe * (free - ended.started);
    if (isBroadcast(job) || job.isForAll)
        return;

    ModbusCaller &caller = *job.caller;
    const bool isAnswered = result || result.error().kind == ModbusFailure::Kind::Exception;
    caller.hasAnswered = caller.hasAnswered || isAnswered;
    caller.misses = isAnswered ? 0 : std::min(caller.misses + 1, maxMissesCounted);
    if (job.priority == Priority::Stop)
        caller.lastStopTurn = now;
    if (job.priority == Priority::Stop && !isAnswered)
        m_silentStopsRestUntil = free + (free - ended.started);
    else if (!isAnswered)
        m_silentUnitsRestUntil = free + (free - ended.started) / 2;
}

} // namespace rigdeck
