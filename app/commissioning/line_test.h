#pragma once

#include "app/commissioning/commissioning.h"
#include "app/commissioning/diagnosis.h"

namespace rigdeck {

// Has a Modbus unit echo one pattern after another, to show how good the line to it is. It starts when it is
// constructed. LineTestTool or the "line-test" command owns it, on the GUI thread.
class LineTest : public QObject
{
    Q_OBJECT

public:
    static constexpr int usualCount = 100;

    static bool isPossibleFor(const DeviceConfig &device);

    LineTest(Commissioning &commissioning, const DeviceConfig &device, int count);

    void cancel() { m_isCancelled = true; }
    bool isRunning() const { return m_isRunning; }
    double share() const { return static_cast<double>(m_sent) / m_count; }
    Check check() const;

signals:
    void changed();

private:
    void sendNext();
    void judge(const RawOutcome &outcome);

    Commissioning &m_commissioning;
    QString m_link;
    int m_unit;
    int m_count;
    bool m_isRunning = true;
    bool m_isCancelled = false;
    int m_sent = 0;
    int m_lost = 0;
    int m_damaged = 0;
    std::vector<Duration> m_times;
    QString m_problem;
};

} // namespace rigdeck
