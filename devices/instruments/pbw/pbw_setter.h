#pragma once

#include "devices/instruments/pbw/pbw_conversation.h"
#include "devices/instruments/pbw/pbw_monitor.h"

namespace rigdeck::pbw {

// Changes one value of a setting without disturbing the others that share its frame. This also works during a
// hold, in which the unit collects new values to apply them together. PbwDriver owns it, on the bus thread.
class Setter
{
public:
    using Step = Conversation::Step;

    Setter(DriverHost &host, const Items &items, const Monitor &monitor, Conversation &conversation,
           Values bleeder);

    // Null if the item belongs to no setting.
    const Setting *settingWith(ItemId item) const;
    QString obstacle(ItemId item, double value) const;
    void write(ItemId item, double value, const Ticket &ticket);
    void hear(const Message &message);
    // Called when the connection has been interrupted, since another host may have used the hold meanwhile.
    void interrupt() { m_ownsHold = false; }

    static Step read(const Setting &setting);
    // Returns a step that writes the values. The step is skipped if the unit has them already.
    Step assign(const Setting &setting, const Values &wanted) const;

private:
    bool isHolding() const;
    Values withChange(const Setting &setting, ItemId item, double value) const;
    bool isNear(const Setting &setting, const Values &wanted) const;
    void change(const Setting &setting, ItemId item, double value, const Ticket &ticket);
    void releaseHold(const Ticket &ticket);

    DriverHost &m_host;
    const Items &m_items;
    const Monitor &m_monitor;
    Conversation &m_conversation;
    Values m_bleeder; // the last acknowledged, or else the rig file's
    bool m_bleederIsKnown = false;
    bool m_ownsHold = false;
    Ticket m_releasing;
    std::map<Id, Values> m_held; // sent during a hold, by command
    QStringList m_refusals;      // since a release began
};

} // namespace rigdeck::pbw
