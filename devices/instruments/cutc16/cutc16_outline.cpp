#include "devices/dbc/dbc_outline.h"
#include "devices/instruments/cutc16/cutc16_inspection.h"

namespace rigdeck::cutc16 {

void outlineFrames(dbc::Outline &outline, const Options &options, const Items &items)
{
    using enum dbc::Outline::From;
    const auto begin = [&](const QString &name, int offset, int length, dbc::Outline::From from) {
        outline.begin(name, options.baseId + offset, options.extended, length, from);
    };
    for (int channel = 0; channel < channelCount; ++channel) {
        if (const int group = channel / channelsPerGroup; channel % channelsPerGroup == 0)
            begin(QString("group%1").arg(group + 1), group, frameLength, Instrument);
        dbc::Signal &signal = outline.add(items.temperatures[channel], 2 * (channel % channelsPerGroup), 2,
                                          dbc::Signal::Kind::Signed, 1 / countsPerDegree);
        signal.names = {{openCircuit, "OPEN"}};
        signal.range = {-300, (openCircuit - 1) / countsPerDegree};
    }
    for (const int offset : {Configure, Configuration}) {
        begin(offset == Configure ? "configure" : "settings", offset, frameLength,
              offset == Configure ? Host : Instrument);
        outline.addBits("flag", 4, 4).names = {{0, "set"}, {15, "query"}};
        outline.addBits(items.outputPeriod, 8, 4);
        outline.addBits("groups", 12, 4);
        for (int channel = 0; channel < channelCount; ++channel)
            outline.addBits(items.types[channel], firstTypeBit + bitsPerType * channel, bitsPerType);
    }
    begin("set_broadcast_id", SetBroadcastId, 4, Host);
    outline.add(items.broadcastId, 0, 4, dbc::Signal::Kind::Unsigned);
}

} // namespace rigdeck::cutc16
