#include "devices/instruments/cutc16/cutc16_items.h"

#include "devices/model/tr.h"

namespace rigdeck::cutc16 {

// Choices are in the order of the unit's codes.
Items::Items(bool extended)
{
    std::vector<Flag> outside;
    for (int i = 0; i < channelCount; ++i) {
        const QString name = QString("ch%1").arg(i + 1);
        temperatures[i] = table.add(
            Item::number(name, Tr::tr("Channel %1").arg(i + 1), "°C", 2).whenInvalid(Tr::tr("OPEN")));
        outside.push_back({i, name, QString::number(i + 1), true});
    }
    outOfRange =
        table.addWithFlags(Item::flags("out_of_range", Tr::tr("Outside the type's range")).as(Role::Info),
                           "out_of_range_", outside);

    std::vector<Choice> letters;
    for (const QChar letter : QString("KJTENRSB"))
        letters.push_back({letter, letter});
    for (int i = 0; i < channelCount; ++i)
        types[i] = table.add(
            Item::choice(QString("ch%1_type").arg(i + 1), Tr::tr("Type of channel %1").arg(i + 1), letters)
                .asOption());
    for (int i = 0; i < groupCount; ++i) {
        const QString label =
            Tr::tr("Send channels %1–%2").arg(i * channelsPerGroup + 1).arg((i + 1) * channelsPerGroup);
        groups[i] = table.add(Item::onOff(QString("group%1").arg(i + 1), label).asOption());
    }
    outputPeriod = table.add(Item::choice("output_period", Tr::tr("Output period"),
                                          {{"external", Tr::tr("external sync")},
                                           {"1s", "1 s"},
                                           {"500ms", "500 ms"},
                                           {"200ms", "200 ms"},
                                           {"100ms", "100 ms"}})
                                 .asOption());
    broadcastId = table.add(
        Item::number("broadcast_id", Tr::tr("Broadcast identifier (0 is none)"), {}, 0)
            .asOption()
            .with(&Item::unreported)
            .with(&Item::worksWhenSilent) // a unit that waits to be started may not answer at all
            .with(&Item::passing)         // its value comes from the rig file, not from the unit
            .within({0, static_cast<double>(highestBroadcastId(extended))})
            .askingFirst(Tr::tr("The unit stores this identifier, and nothing else on the bus may use it.")));
    query = table.add(Item::action("query", Tr::tr("Read the settings again")));
    // A stopped unit may not answer at all.
    start = table.add(Item::action("start", Tr::tr("Start sending")).with(&Item::worksWhenSilent));
    stop = table.add(Item::action("stop", Tr::tr("Stop sending")));
    startAll = table.add(Item::action("start_all", Tr::tr("Start all units")).with(&Item::worksWhenSilent));
    stopAll = table.add(Item::action("stop_all", Tr::tr("Stop all units sending")));
}

} // namespace rigdeck::cutc16
