#pragma once

#include "app/owner/owner_link.h"
#include "app/rig/rig.h"

#include <list>

namespace rigdeck {

// Feeds a short subcommand's device models from the processes that own those instruments, and sends their
// writes there, so that the subcommand works the same with an owner as without. A OneShotSession owns it, on
// the main thread.
class OwnerProxy : public QObject
{
    Q_OBJECT

public:
    explicit OwnerProxy(Rig &rig);

    // Starts to serve those of the devices that another process owns.
    void adopt(const std::vector<DeviceId> &devices);
    bool serves(DeviceId device) const { return m_ownerOf.contains(device); }
    // Returns why these devices, which the proxy does not serve, must not be energised directly, or an empty
    // string. It asks the processes that own anything on the same wires, and runs the event loop meanwhile.
    QString objectionToDirect(const std::vector<DeviceId> &devices) const;
    // True once every owner has either answered or been given up.
    bool isSettled() const;

signals:
    // The proxy no longer serves these devices. `trouble` is empty if their owner has simply ended.
    void abandoned(const std::vector<rigdeck::DeviceId> &devices, const QString &trouble);

private:
    // A command that has gone to an owner. A confirmed one stays here until the owner has had the receipt.
    struct Forwarded
    {
        Command command;
        std::optional<Verdict> verdict{};
    };

    // The connection to one owning process, and the commands that it has not finished with yet.
    struct Owner
    {
        std::unique_ptr<OwnerLink> link;
        QStringList keys{};
        bool hasAnswered = false;
        std::list<Forwarded> forwarded{};
    };

    void pollOwner(Owner &holder);
    void forward(const Command &command);
    void onVerdict(Owner &holder, std::list<Forwarded>::iterator entry, const owner::Reply &reply);
    owner::WriteRequest requestFor(const Command &command) const;
    void show(const owner::Reply &reply);
    void abandon(Owner &holder, const QStringList &keys, const QString &trouble);
    QString keyOf(DeviceId device) const { return m_rig.config().keyOf(m_rig.device(device).config()); }

    Rig &m_rig;
    std::map<DeviceId, QString> m_descriptions; // for each device that has had an owner
    std::list<Owner> m_owners;
    std::map<DeviceId, Owner *> m_ownerOf;
};

} // namespace rigdeck
