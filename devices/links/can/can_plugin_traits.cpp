#include "devices/links/can/can_plugin_traits.h"

#include "devices/model/tr.h"

#include <QVersionNumber>

namespace rigdeck {
namespace {

// Adds the rates that need no translation.
std::map<int, int> withUsualRates(std::map<int, int> rates)
{
    for (const int rate : {10'000, 20'000, 50'000, 100'000, 125'000, 250'000, 500'000, 800'000, 1'000'000})
        rates[rate] = rate;
    return rates;
}

QString problemUnlessAmong(const std::vector<int> &rates, int rate, const QString &plugin, const QString &key)
{
    if (rates.empty() || std::ranges::count(rates, rate) > 0)
        return {};
    QStringList texts;
    for (const int each : rates)
        texts << QString::number(each);
    return Tr::tr("The plugin “%1” cannot run at %2 bit/s. Set “%3” to one of: %4.")
        .arg(plugin, QString::number(rate), key, texts.join(", "));
}

} // namespace

const CanPluginTraits &CanPluginTraits::of(const QString &plugin)
{
    // PEAK's odd rates go by their rounded names, which rig files may have too.
    static const std::map<int, int> peakRates = withUsualRates({{33'000, 33'000},
                                                                {33'333, 33'000},
                                                                {47'000, 47'000},
                                                                {47'619, 47'000},
                                                                {83'000, 83'000},
                                                                {83'300, 83'000},
                                                                {83'333, 83'000},
                                                                {95'000, 95'000},
                                                                {95'238, 95'000}});
    // Before Qt 6.7, Vector's plugin garbles the identifier's format and the length of CAN FD frames.
    static const bool vectorHasFd =
        QVersionNumber::fromString(QLatin1String(qVersion())) >= QVersionNumber(6, 7);
    static const std::map<QString, CanPluginTraits> all = {
        {"peakcan",
         {peakRates, {125'000, 250'000, 500'000, 1'000'000}, {2'000'000, 4'000'000, 8'000'000, 10'000'000}}},
        {"tinycan", {.bitRates = withUsualRates({}), .hasFd = false}},
        {"systeccan", {.bitRates = withUsualRates({}), .hasFd = false}},
        {"vectorcan", {.hasFd = vectorHasFd, .mayPollStatus = false}},
        {"passthrucan", {.hasFd = false, .hasOwnThread = true, .retriesFailedWrite = true}},
        {"slcan", {.hasFd = false}}};
    static const CanPluginTraits ordinary;
    const auto found = all.find(plugin);
    return found == all.end() ? ordinary : found->second;
}

QString rateProblemOf(const CanSettings &settings)
{
    const CanPluginTraits &traits = CanPluginTraits::of(settings.plugin);
    if (settings.dataBitRate && !traits.hasFd)
        return Tr::tr("The plugin “%1” has no working CAN FD. Remove “data_bitrate”.").arg(settings.plugin);
    std::vector<int> rates = traits.nominalRatesWithFd;
    if (!settings.dataBitRate) {
        rates.clear();
        for (const auto &[rate, known] : traits.bitRates)
            rates.push_back(rate);
    }
    QString problem = settings.bitRate
                          ? problemUnlessAmong(rates, *settings.bitRate, settings.plugin, "bitrate")
                          : QString();
    if (problem.isEmpty() && settings.dataBitRate)
        problem =
            problemUnlessAmong(traits.dataBitRates, *settings.dataBitRate, settings.plugin, "data_bitrate");
    return problem;
}

} // namespace rigdeck
