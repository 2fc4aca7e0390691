#pragma once

#include "app/config/rig_topology.h"
#include "app/owner/owner_link.h"

#include <set>

namespace rigdeck {

class OwnerServer;

// One Stop All on wires that other processes use too. Each instrument is stopped by the process that holds
// it. This process stops the rest, and whatever another fails to answer for or describes differently. The Rig
// owns it, on the GUI thread.
class SharedStop : public QObject
{
    Q_OBJECT

public:
    // Finds the other processes, and sends nothing yet.
    SharedStop(const RigTopology &topology, Origin origin, const OwnerServer &own);

    bool involvesOthers() const { return !m_links.empty(); }
    // `isSentHere` is for an owner, whose own engine has already been told.
    void start(bool isSentHere);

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
        QString description;
        QString wire;
        bool isExclusive = false;    // only one process can have its link open
        OwnerLink *holder = nullptr; // that is asked to stop it
        bool isHere = false;
        bool awaitsPort = false; // which another process has open
        std::optional<Verdict> verdict{};
    };

    void assignHolder(Part &part, const OwnerServer &own) const;
    void onReply(const OwnerLink &link, const owner::Reply &reply);
    void takeOver(const OwnerLink &link);
    void freePorts();
    void freePort(const QString &wire);
    void stopPartsHere(const std::function<bool(const Part &)> &isMeant);
    void finishIfComplete();

    Origin m_origin;
    std::vector<InstrumentLocation> m_places;
    std::map<DeviceId, Part> m_parts;
    std::vector<std::unique_ptr<OwnerLink>> m_links;
    std::vector<const OwnerLink *> m_awaited;
    std::set<QString> m_freedWires;
    bool m_awaitsOwnReport = false;
    bool m_hasFinished = false;
};

} // namespace rigdeck
