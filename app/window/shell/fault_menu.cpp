#include "app/window/shell/fault_menu.h"

#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"

#include <QMenu>

namespace rigdeck {
namespace {

void addFaultsOf(const DeviceConfig &device, QMenu &menu, DemoProcess &demo, Workspace &workspace)
{
    for (const FaultName &fault : faultsPossibleOn(demo.config().links[device.link])) {
        QAction *action = menu.addAction(fault.label, &menu, [&, fault](bool isOn) {
            demo.setFault(device, fault, isOn);
            workspace.rig()->addEvent(EventKind::Info, (isOn ? Tr::tr("Simulated fault begins: %1 · %2.")
                                                             : Tr::tr("Simulated fault ends: %1 · %2."))
                                                           .arg(device.label, fault.label));
        });
        action->setCheckable(true);
        QObject::connect(&menu, &QMenu::aboutToShow, action,
                         [&, action, fault] { action->setChecked(demo.hasFault(device, fault)); });
    }
}

} // namespace

void fillFaultMenu(QMenu &menu, DemoProcess &demo, Workspace &workspace)
{
    for (const DeviceConfig &device : demo.config().devices)
        addFaultsOf(device, *menu.addMenu(plainCaption(device.label)), demo, workspace);
    menu.addSeparator();
    menu.addAction(Tr::tr("End all faults"), &menu, [&] {
        demo.endFaults();
        workspace.rig()->addEvent(EventKind::Info, Tr::tr("All simulated faults have ended."));
    });
}

} // namespace rigdeck
