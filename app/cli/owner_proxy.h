#pragma once

#include "app/owner/owner_link.h"
#include "app/rig/rig.h"

#include <list>

namespace rigdeck {

// Feeds a brief visit's device models from the processes that own those instruments, and sends their writes
// there. So a subcommand works the same with an owner as without. A OneShotSession owns it, on the GUI
// thread.
class OwnerProxy : public QObject
{
    Q_OBJECT

public:
    explicit OwnerProxy(Rig &rig);

    // Takes on those of the devices that have an owner.
    void adopt(const std::vector<DeviceId> &devices);
    bool serves(DeviceId device) const { return m_ownerOf.contains(device); }
    // Why these devices, which it does not serve, must not be energised directly, or nothing. It asks the
    // owners on their wires, and runs the event loop meanwhile.
    QString objectionToDirect(const std::vector<DeviceId> &devices) const;
    // Every owner has either answered or been given up.
    bool isSettled() const;

signals:
    // These are no longer served. `trouble` is empty if their owner has simply ended.
    void abandoned(const std::vector<rigdeck::DeviceId> &devices, const QString &trouble);

private:
    struct Owner
    {
        std::unique_ptr<OwnerLink> link;
        QStringList keys{};
        bool hasAnswered = false;
        std::list<Command> unanswered{};
    };

    void look(Owner &holder);
    void forward(const Command &command);
    owner::WriteRequest requestFor(const Command &command) const;
    void show(const owner::Reply &reply);
    void abandon(Owner &holder, const QStringList &keys, const QString &trouble);
    QString keyOf(DeviceId device) const { return m_rig.config().keyOf(m_rig.device(device).config()); }

    Rig &m_rig;
    std::map<DeviceId, QString> m_descriptions; // of those that have had an owner
    std::list<Owner> m_owners;
    std::map<DeviceId, Owner *> m_ownerOf;
};

} // namespace rigdeck
