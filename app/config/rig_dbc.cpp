#include "app/config/rig_dbc.h"

#include "devices/dbc/dbc_file.h"
#include "devices/dbc/dbc_outline.h"
#include "devices/model/tr.h"

#include <QRegularExpression>

#include <set>

namespace rigdeck {
namespace {

// A name in a DBC file must be a valid C identifier.
QString nodeNameFor(const DeviceConfig &device, QStringList &taken)
{
    static const QRegularExpression other("[^A-Za-z0-9_]");
    const bool isAscii = std::ranges::all_of(device.name, [](QChar c) { return c.unicode() < 0x7F; });
    const QString stem = QString(isAscii ? device.name : device.type->model).replace(other, "_");
    QString name = stem;
    for (int number = 2; taken.contains(name); ++number)
        name = stem + QString::number(number);
    taken << name;
    return name;
}

} // namespace

RigDbc dbcOf(const RigConfig &rig)
{
    RigDbc dbc;
    QStringList nodes;
    std::vector<dbc::Message> messages;
    std::set<std::pair<bool, quint32>> identifiers;
    for (const DeviceConfig &device : rig.devices) {
        dbc::Outline outline(nodeNameFor(device, nodes), device.items);
        device.instrument->outline(outline);
        bool clashes = false;
        for (const dbc::Message &message : outline.messages()) {
            if (identifiers.emplace(message.extended, message.id).second)
                messages.push_back(message);
            else
                clashes = true;
        }
        if (clashes)
            dbc.remarks << Tr::tr("Frames of “%1” are left out, because an instrument on another link has "
                                  "their identifiers. Export from a rig with one CAN link.")
                               .arg(device.name);
    }
    if (messages.empty())
        dbc.remarks << Tr::tr("The rig has no built-in CAN instrument.");
    else
        dbc.bytes = dbc::writeDatabase(messages);
    return dbc;
}

} // namespace rigdeck
