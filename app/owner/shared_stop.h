#pragma once

#include "app/owner/owner_link.h"
#include "app/rig/roster.h"

namespace rigdeck {

class OwnerServer;

// One Stop All on a rig of which other processes hold a part. Each instrument is stopped by the process that
// holds it. This process stops the rest, and whatever another fails to answer for. The Rig owns it, on the
// GUI thread.
class SharedStop : public QObject
{
    Q_OBJECT

public:
    // Finds the other processes, and sends nothing yet.
    SharedStop(Roster roster, Origin origin, const OwnerServer &own);

    bool involvesOthers() const { return !m_links.empty(); }
    void start();

    // These bring the news from this process's own engine.
    void take(const StopReport &report);
    void take(const DeviceStatus &status);

signals:
    void stopHere(const std::vector<rigdeck::DeviceId> &devices);
    void warned(const QString &text);
    void finished(const rigdeck::StopReport &report);

private:
    struct Part
    {
        QString key;
        bool isExclusive = false;    // only one process can have its link open
        OwnerLink *holder = nullptr; // that was asked
        bool isHere = true;
        bool awaitsPort = false; // of a holder that has just been killed
        std::optional<Verdict> verdict{};
    };

    void onReply(const OwnerLink &link, const owner::Reply &reply);
    void takeOver(const OwnerLink &link);
    void stopPartsHere(const std::function<bool(const Part &)> &isMeant);
    void finishIfComplete();

    Origin m_origin;
    std::map<DeviceId, Part> m_parts;
    std::vector<std::unique_ptr<OwnerLink>> m_links;
    std::vector<const OwnerLink *> m_awaited;
    std::vector<const OwnerLink *> m_killed;
    bool m_hasFinished = false;
};

} // namespace rigdeck
