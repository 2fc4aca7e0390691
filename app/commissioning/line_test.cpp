#include "app/commissioning/line_test.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr int hopelessAfter = 5;

// Long runs of equal bits and rapid changes come first, because they stress a line in different ways. The
// later patterns are spread over all values.
quint16 patternNumber(int index)
{
    constexpr std::array<quint16, 6> hardest = {0x0000, 0xFFFF, 0x5555, 0xAAAA, 0x00FF, 0xFF00};
    constexpr unsigned goldenStep = 40'503;
    return index < std::ssize(hardest) ? hardest.at(index) : static_cast<quint16>(index * goldenStep);
}

} // namespace

bool LineTest::isPossibleFor(const DeviceConfig &device)
{
    return device.type->finder && device.type->finder->loopsBack();
}

LineTest::LineTest(Commissioning &commissioning, const DeviceConfig &device, int count)
    : m_commissioning(commissioning), m_link(commissioning.rig().config().links[device.link].name),
      m_unit(device.instrument->claims().at(0).first), m_count(count)
{
    sendNext();
}

Check LineTest::check() const
{
    Check check{Tr::tr("Line test"), Check::Result::Open,
                Tr::tr("%1 of %2 patterns came back right, %3 damaged, %4 not at all.")
                    .arg(m_times.size())
                    .arg(m_sent)
                    .arg(m_damaged)
                    .arg(m_lost),
                m_problem};
    if (!m_times.empty()) {
        const auto [fastest, slowest] = std::ranges::minmax(m_times);
        check.observed +=
            ' ' + Tr::tr("They took %1 to %2 ms.").arg(toMilliseconds(fastest)).arg(toMilliseconds(slowest));
    }
    if (m_lost + m_damaged > 0) {
        check.result = Check::Result::Failed;
        check.advice = m_times.empty()
                           ? Tr::tr("Nothing answered. Check the power, the wiring and the bit rate.")
                           : Tr::tr("A good line loses none. Check the termination, the shield and the "
                                    "common ground, or lower the rate.");
    } else if (m_sent == m_count) {
        check.result = Check::Result::Passed;
    }
    return check;
}

void LineTest::sendNext()
{
    m_commissioning.loopBack(m_link, m_unit, patternNumber(m_sent), *this,
                             [this](const RawOutcome &outcome) { judge(outcome); });
}

void LineTest::judge(const RawOutcome &outcome)
{
    using enum ModbusFailure::Kind;
    if (outcome.result)
        m_times.push_back(outcome.delay);
    else if (const ModbusFailure &failure = outcome.result.error();
             failure.kind == NoAnswer || failure.kind == Garbled)
        ++(failure.kind == NoAnswer ? m_lost : m_damaged);
    else
        m_problem = failure.text.isEmpty() ? Tr::tr("Discarded by Stop All.") : failure.text;
    m_sent = static_cast<int>(m_times.size()) + m_lost + m_damaged;
    m_isRunning = m_problem.isEmpty() && !m_isCancelled && m_sent < m_count &&
                  (!m_times.empty() || m_sent < hopelessAfter);
    if (m_isRunning)
        sendNext();
    else
        m_commissioning.rig().addEvent(EventKind::Info,
                                       check().name + ", " + m_link + ": " + check().observed);
    emit changed();
}

} // namespace rigdeck
