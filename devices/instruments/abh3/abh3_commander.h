#pragma once

#include "devices/instruments/abh3/abh3_observer.h"
#include "devices/model/driver.h"

#include <list>

namespace rigdeck::abh3 {

// Builds the drive's command word, sends it cyclically, and confirms each change from the drive's read-back.
// The stream of words runs while Rigdeck is in control, and otherwise only for as long as a stop or an error
// reset needs it. Abh3Driver owns the commander, on the bus thread.
class Commander
{
public:
    static constexpr Duration maxWindDown = 5s;

    Commander(const DriverContext &context, const Options &options, const Feedback &feedback);

    bool isStreaming() const { return m_streaming; }
    bool isInControl() const { return m_inControl; }
    bool isWindingDown(int axis) const { return m_axes[axis].windDownUntil.has_value(); }
    bool isInTorqueMode(int axis) const;
    const AxisWord &word(int axis) const { return m_word.axes[axis]; }
    const Observer &observer() const { return m_observer; }

    void takeControl(const Ticket &ticket);
    void giveUpControl(const Ticket &ticket);
    void setServo(int axis, bool on, const Ticket &ticket);
    void setStart(int axis, bool on, const Ticket &ticket);
    // The value is in min⁻¹, or in per cent in torque mode.
    void setCommand(int axis, double value, const Ticket &ticket);
    // beginMove() sets the start flag and the speed in the same word. endMove() clears both in one word,
    // which is sent at once.
    void beginMove(int axis, double speed, const Ticket &ticket);
    void endMove(int axis);
    void setMode(int bit, bool on, const Ticket &ticket);
    void setDataSet(int axis, int set, const Ticket &ticket);
    void clearPulses(int axis, const Ticket &ticket);
    void resetError(const Ticket &ticket);
    void stop(const Ticket &ticket, double confirmedValue);

    // Looks at new feedback without waiting for the next tick.
    void review();
    // Called when the drive has fallen silent. If in control, it sends one last word without motion, and the
    // drive's own time-out does the rest.
    void abandon();
    void reset();

private:
    // A ticket that waits for the read-back to show something.
    struct Wait
    {
        Ticket ticket;
        double value = 0;
        std::function<bool()> reached;
        std::function<QString()> whyNot;
        std::function<void(bool success)> conclude = [](bool) {};
        Time since{};
    };

    // One axis's progress in stopping, and which of its flags the drive has confirmed.
    struct AxisState
    {
        std::optional<Time> windDownUntil;
        bool servoConfirmed = false;
        bool startConfirmed = false;
        int commandsGiven = 0;
    };

    // The three places that hold an axis's servo flag, or its start flag.
    struct AxisFlag
    {
        bool AxisWord::*sent;
        bool ControlFlags::Axis::*readBack;
        bool AxisState::*isConfirmed;
    };

    void await(Wait wait);
    void tick();
    void settleWaits();
    void followDrive();
    void watchContact();
    void dropMotion();
    void awaitFlag(int bit, bool on, const Ticket &ticket, const std::function<void(bool)> &conclude);
    void awaitAxisFlag(int axis, const AxisFlag &flag, bool on, const Ticket &ticket);
    void awaitOff(const Ticket &ticket, double value, bool atRest);
    void beginWindDown(int axis);
    void windDownAxis(int axis);
    void beginStop();
    void advanceWindDown(int axis);
    void transmit();

    bool isSinceLastChange(Time heard) const { return m_word == m_sent && heard > m_changedAt; }
    bool isOff() const;
    bool isAtRest() const { return isOff() && m_observer.isSlow(0) && m_observer.isSlow(1); }
    bool isProtocolProven() const;

    DriverHost &m_host;
    Scheduler &m_scheduler;
    CanPort &m_port;
    Options m_options;
    const FlagLayout &m_layout;
    const Feedback &m_feedback;
    Observer m_observer;

    bool m_inControl = false;
    bool m_streaming = false;
    // Set while a stop waits for fresh feedback, to learn whether there is a turning motor to brake.
    std::optional<Time> m_looksFirstUntil;
    std::optional<Time> m_resetFrom;
    CommandWord m_word;
    CommandWord m_sent;
    quint32 m_confirmedModes = 0;
    Time m_changedAt;
    Time m_sentAt;
    // Counts how often the present word has left the adapter, if it is a word that switches off. Each word
    // has its own counter, because the adapter's report can arrive after the word has changed.
    std::shared_ptr<int> m_timesSent = std::make_shared<int>(0);
    std::array<AxisState, axisCount> m_axes;
    std::list<Wait> m_waits;
    Timer m_timer;
};

} // namespace rigdeck::abh3
