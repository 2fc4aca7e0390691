#include "app/cli/command_spec.h"

#include "app/commissioning/raw_register.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

int indexAmong(const QString &parameter, const QString &word, const QStringList &words)
{
    if (!words.contains(word))
        throw UsageError{parameter + ": " + Tr::tr("“%1” is not one of: %2.").arg(word, words.join(", "))};
    return static_cast<int>(words.indexOf(word));
}

} // namespace

CommandSpec::Parameter rigParameter(bool isRequired)
{
    return {"RIG", Tr::tr("A rig file"), {}, isRequired};
}

CommandSpec::Parameter outputParameter(const QString &help, const QString &form, bool isRequired)
{
    return {.name = "--output", .help = help, .form = form, .isRequired = isRequired, .alias = "-o"};
}

CommandSpec::Parameter jsonParameter()
{
    return {"--json", Tr::tr("Print JSON")};
}

CommandSpec::Parameter demoRigParameter()
{
    return {.name = "--demo-rig",
            .help = Tr::tr("Use this demo rig"),
            .form = demoNames().join('|'),
            .excludes = "RIG"};
}

Demo ParsedArguments::demo() const
{
    return static_cast<Demo>(choice("--demo-rig", demoNames(), 0));
}

int ParsedArguments::whole(const QString &name, int minimum, int maximum, int fallback) const
{
    return has(name) ? orUsageError(wholeNumberWithin(text(name), minimum, maximum), name) : fallback;
}

std::optional<Duration> ParsedArguments::seconds(const QString &name) const
{
    constexpr Range allowed{0.001, 1e9};
    if (has(name) && !allowed.contains(text(name).toDouble()))
        throw UsageError{Tr::tr("%1 takes a number of seconds above 0.").arg(name)};
    return has(name) ? std::optional(fromSeconds(text(name).toDouble())) : std::nullopt;
}

int ParsedArguments::choice(const QString &name, const QStringList &words, int fallback) const
{
    return has(name) ? indexAmong(name, text(name), words) : fallback;
}

const LinkConfig &ParsedArguments::link(const QString &name, const RigConfig &rig,
                                        std::optional<Bus> bus) const
{
    QStringList names;
    for (const LinkConfig &link : rig.links) {
        if (link.bus() == bus.value_or(link.bus()))
            names << link.name;
    }
    if (names.isEmpty())
        throw UsageError{Tr::tr("The rig has no link that this command can use. Add one under “links”.")};
    return *std::ranges::find(rig.links, names[indexAmong(name, text(name), names)], &LinkConfig::name);
}

DeviceId ParsedArguments::device(const QString &name, const RigConfig &rig) const
{
    QStringList names;
    for (const DeviceConfig &device : rig.devices)
        names << device.name;
    return static_cast<DeviceId>(indexAmong(name, text(name), names));
}

} // namespace rigdeck
