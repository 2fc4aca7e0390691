#include "devices/cutc16/cutc16_items.h"

#include "devices/model/tr.h"

namespace rigdeck::cutc16 {

// Choices are in the order of the unit's codes.
Items::Items()
{
    for (int i = 0; i < channelCount; ++i) {
        temperatures[i] =
            table.add(Item::number(QString("ch%1").arg(i + 1), Tr::tr("Channel %1").arg(i + 1), "°C", 2)
                          .whenInvalid(Tr::tr("OPEN")));
    }
    std::vector<Choice> letters;
    for (const QChar letter : QString("KJTENRSB"))
        letters.push_back({letter, letter});
    for (int i = 0; i < channelCount; ++i) {
        types[i] = table.add(
            Item::choice(QString("ch%1_type").arg(i + 1), Tr::tr("Type of channel %1").arg(i + 1), letters)
                .as(Role::Info));
    }
    outputPeriod = table.add(Item::choice("output_period", Tr::tr("Output period"),
                                          {{"external", Tr::tr("external sync")},
                                           {"1s", "1 s"},
                                           {"500ms", "500 ms"},
                                           {"200ms", "200 ms"},
                                           {"100ms", "100 ms"}})
                                 .as(Role::Info));
}

} // namespace rigdeck::cutc16
