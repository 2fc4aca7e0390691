#pragma once

#include "app/config/rig_topology.h"
#include "app/owner/owner_link.h"

#include <set>

namespace rigdeck {

class OwnerServer;

// Carries out one Stop All on links that other processes use too. Each instrument is stopped by the process
// that holds it. This process stops the rest, and also any instrument whose holder gives no result or has a
// different description of it. The Rig owns it, on the GUI thread.
class SharedStop : public QObject
{
    Q_OBJECT

public:
    // Finds the other processes, and sends nothing yet.
    SharedStop(const RigTopology &topology, Origin origin, const OwnerServer &own);

    bool involvesOthers() const { return !m_links.empty(); }
    // `isSentHere` is true if this process is the owner and has already told its own engine to stop.
    void start(bool isSentHere);

    // The Rig passes on its own engine's messages through these.
    void take(const StopReport &report);
    void take(const DeviceStatus &status);

signals:
    void stopHere(const std::vector<rigdeck::DeviceId> &devices);
    void warned(const QString &text);
    void finished(const rigdeck::StopReport &report);

private:
    // The progress of the stop for one instrument.
    struct Part
    {
        QString key;
        QString description;
        QString wire;
        bool isExclusive = false;    // only one process can have its link open
        OwnerLink *holder = nullptr; // the process that is asked to stop it
        bool isHere = false;
        bool awaitsPort = false; // another process has its port open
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
