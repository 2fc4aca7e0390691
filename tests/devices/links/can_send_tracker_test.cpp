#include "devices/links/can/can_send_tracker.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

class CanSendTrackerTest : public QObject
{
    Q_OBJECT

    QStringList m_outcomes;

    void track(CanSendTracker &tracker, const QString &frame)
    {
        tracker.track(frameOf(frame),
                      [this, frame](bool hasLeft) { m_outcomes << frame + (hasLeft ? " left" : " lost"); });
    }

private slots:
    void init() { m_outcomes.clear(); }

    void onSocketCanOnlyTheKernelsEchoCounts()
    {
        ManualScheduler clock;
        CanSendTracker tracker(clock, true, [] { return false; });
        track(tracker, "610#00");
        track(tracker, "611#00");
        tracker.onEcho(frameOf("610#01"));
        tracker.onEcho(frameOf("611#00"));
        clock.advance(1s);
        QCOMPARE(m_outcomes, (QStringList{"611#00 left", "610#00 lost"}));
    }

    void aLateErrorFailsEveryFrameInFlight()
    {
        ManualScheduler clock;
        CanSendTracker tracker(clock, false, [] { return false; });
        track(tracker, "610#00");
        clock.advance(100ms);
        track(tracker, "611#00");
        track(tracker, "612#00");
        clock.advance(10ms);
        tracker.onTrouble();
        clock.advance(1s);
        QCOMPARE(m_outcomes, (QStringList{"610#00 left", "611#00 lost", "612#00 lost"}));
    }

    void aFrameInABacklogHasNotLeft()
    {
        ManualScheduler clock;
        CanSendTracker tracker(clock, false, [] { return true; });
        track(tracker, "610#00");
        clock.advance(1s);
        QCOMPARE(m_outcomes, QStringList{"610#00 lost"});
    }
};

RIGDECK_SUITE("can_send_tracker", CanSendTrackerTest)

} // namespace rigdeck::test

#include "can_send_tracker_test.moc"
