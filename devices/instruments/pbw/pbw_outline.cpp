#include "devices/dbc/dbc_outline.h"
#include "devices/instruments/pbw/pbw_inspection.h"

namespace rigdeck::pbw {
namespace {

using SignalKind = dbc::Signal::Kind;

void addField(dbc::Outline &outline, const Field &field, const Item &item, ItemId id)
{
    if (field.form == Field::Bit) {
        outline.addBits(id, 8 * field.offset, 1);
    } else if (field.form == Field::DecimalNibbles) { // a DBC factor cannot express this form
        outline.addBits(item.name + "_volts", 8 * field.offset + 4, 4);
        outline.addBits(item.name + "_tenths", 8 * field.offset, 4);
    } else if (field.form == Field::Float) {
        outline.add(id, field.offset, 4, SignalKind::Float);
    } else {
        outline.add(id, field.offset, field.form == Field::Word ? 2 : 1, SignalKind::Unsigned);
    }
}

} // namespace

void outlineFrames(dbc::Outline &outline, int baseId, const Items &items)
{
    const auto begin = [&](const QString &name, Id id) {
        const bool isCommand = ruleOf(id).sender == FrameRule::Sender::Host;
        outline.begin(name, toFrame({id, {}}, baseId).id, false, lengthOf(id),
                      isCommand ? dbc::Outline::From::Host : dbc::Outline::From::Instrument);
    };
    outline.setBigEndian();
    for (const auto &[id, item] : {std::pair(Id::EmergencyStop, items.emergencyStop),
                                   {Id::ResetError, items.resetError},
                                   {Id::Run, items.output}}) {
        begin(items.table[item].name, id);
        outline.addBits(item, 0, 1);
    }
    begin("select", Id::SelectInterface);
    outline.add("interface", 0, 1).names = {{static_cast<int>(Interface::Panel), "panel"},
                                            {static_cast<int>(Interface::Can), "CAN"}};
    begin("request", Id::Request);
    outline.add("topics", 0, 2);
    begin("measured", Id::MeasuredVoltageCurrent);
    outline.add(items.voltage, 0, 4, SignalKind::Float);
    outline.add(items.current, 4, 4, SignalKind::Float);
    for (const auto &[id, item] : {std::pair(Id::MeasuredPower, items.power), {Id::AcPower, items.acPower}}) {
        begin(items.table[item].name, id);
        outline.add(item, 0, 4, SignalKind::Float);
    }
    begin("status", Id::Status);
    outline.addFlags(items.limiting, 0);
    outline.add(items.state, 1, 1, SignalKind::Unsigned);
    outline.add(items.waitTime, 2, 2, SignalKind::Unsigned);
    outline.add(items.systemState, 4, 1, SignalKind::Unsigned);
    outline.addBits(items.operatesAs, 8 * 5, 1);
    begin("error", Id::Error);
    outline.add(items.errorSeriesId, 0, 1, SignalKind::Unsigned);
    outline.add(items.errorParallelId, 1, 1, SignalKind::Unsigned);
    outline.addFlags(items.linkErrors, 2);
    outline.add(items.errorCode, 3, 4, SignalKind::Unsigned);
    begin("refusal", Id::Refusal);
    outline.add("identifier", 0, 2);
    outline.add("cause", 2, 1);
    outline.add("target", 3, 2);
    begin("serial", Id::SerialNumber);
    outline.add(items.serial, 0, 4, SignalKind::Unsigned);
    for (const Setting &setting : settings()) {
        const std::vector<ItemId> &members = items.members.at(setting.command);
        for (const Id id : {setting.command, setting.reply}) {
            begin((id == setting.command ? "set_" : "") + items.table[members[0]].name, id);
            for (std::size_t index = 0; index < members.size(); ++index)
                addField(outline, setting.fields[index], items.table[members[index]], members[index]);
        }
    }
}

} // namespace rigdeck::pbw
