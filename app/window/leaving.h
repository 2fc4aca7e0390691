#pragma once

#include "app/rig/rig.h"
#include "app/window/messages.h"

namespace rigdeck {

// The way out of a rig, for disconnecting, opening another, or quitting: ask if anything is on, stop if
// wanted, let the drivers tidy up, and close the log. Deleting it abandons the attempt.
class Leaving : public QObject
{
    Q_OBJECT

public:
    struct Plan
    {
        bool ask = true;
        bool endRecording = true;
        std::function<void()> then = [] {};
        bool endsSequence = false;
    };

    Leaving(Rig &rig, Messages &messages, Plan plan);
    ~Leaving() override;

private:
    QString question() const;
    void stopFirst();
    void release();
    void finish();

    Rig &m_rig;
    Messages &m_messages;
    Plan m_plan;
};

} // namespace rigdeck
