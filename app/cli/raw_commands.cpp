#include "app/cli/command_spec.h"
#include "app/cli/commissioning_session.h"
#include "app/cli/console.h"
#include "app/commissioning/raw_register.h"
#include "app/commissioning/trace/candump.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr int highestRawUnit = 255;
constexpr int highestRegister = 65'535;

CommandSpec::Parameter unlockParameter()
{
    return {"--unlock", Tr::tr("Agree that this goes past every check")};
}

void requireUnlock(const ParsedArguments &arguments)
{
    if (!arguments.has("--unlock"))
        throw UsageError{rawSendingCaution() + ' ' + Tr::tr("Add --unlock to go ahead.")};
}

// Reports a raw write to the processes that own instruments on the link, because it belongs in their logs and
// in the record of any sequence that they are running.
void tellOwners(const LinkConfig &link, const QString &written)
{
    const owner::RawWriteNote note{wireOf(link), Tr::tr("A raw write from another process: %1").arg(written)};
    for (const std::unique_ptr<OwnerLink> &each :
         OwnerLink::connectToAll(socketNamesOn(SocketGroup::Owners, note.wire)))
        each->askAndWait(note);
}

// Opens the link and makes one raw request. After a failure, prints the reason and returns nothing.
std::optional<ModbusAnswers>
runRaw(const RigConfig &config, const QString &link,
       const std::function<void(Commissioning &, const Commissioning::RawDone &)> &request)
{
    CommissioningSession session(config);
    if (!session.openLink(link))
        return std::nullopt;
    std::optional<RawOutcome> outcome;
    session.tools().setUnlocked(true);
    request(session.tools(), [&outcome](const RawOutcome &arguments) { outcome = arguments; });
    session.waitUntil([&] { return outcome.has_value(); });
    if (outcome && outcome->result)
        return *outcome->result;
    printMessage(link + ": " + (outcome ? outcome->result.error().text : Tr::tr("No answer.")));
    return std::nullopt;
}

int runSend(const RigConfig &config, const ParsedArguments &arguments)
{
    const QString link = arguments.link("LINK", config, Bus::Can).name;
    const CanFrame frame = orUsageError(parseFrame(arguments.text("FRAME")));
    requireUnlock(arguments);
    const auto send = [&](Commissioning &tools, const Commissioning::RawDone &done) {
        tools.sendFrame(link, frame, Origin::CommandLine, tools, done);
    };
    if (!runRaw(config, link, send))
        return Failed;
    tellOwners(arguments.link("LINK", config), candumpText(frame));
    printResult(candumpText(frame));
    return Done;
}

RegisterAddress registerAddressIn(const ParsedArguments &arguments)
{
    if (arguments.has("--number") == arguments.has("--address") ||
        (arguments.has("--number") && arguments.has("--table")))
        throw UsageError{Tr::tr("Give either --address, counted from 0 as on the wire, with --table, or "
                                "--number, such as 40001.")};
    if (arguments.has("--address"))
        return {static_cast<RegisterTable>(arguments.choice("--table", registerTableNames(),
                                                            static_cast<int>(RegisterTable::Holding))),
                static_cast<quint16>(arguments.whole("--address", 0, highestRegister, 0))};
    const std::optional<RegisterAddress> address = RegisterAddress::ofNumber(arguments.text("--number"));
    if (!address)
        throw UsageError{"--number: " + badRegisterNumberText(arguments.text("--number"))};
    return *address;
}

WordOrder wordOrderIn(const ParsedArguments &arguments)
{
    const qsizetype lettered = wordOrderLetters().indexOf(arguments.text("--word-order").toUpper());
    return static_cast<WordOrder>(lettered >= 0 ? lettered
                                                : arguments.choice("--word-order", wordOrderNames(), 0));
}

int runRegister(const RigConfig &config, const ParsedArguments &arguments)
{
    const LinkConfig &linkConfig = arguments.link("LINK", config, Bus::Modbus);
    const QString link = linkConfig.name;
    const int unit = arguments.whole("--unit", linkConfig.type->isSocket ? 0 : 1, highestRawUnit, 1);
    const RawRegister raw{registerAddressIn(arguments),
                          {static_cast<RegisterType>(arguments.choice(
                               "--type", registerTypeNames(), static_cast<int>(RegisterType::UInt16))),
                           wordOrderIn(arguments)},
                          arguments.whole("--count", 1, highestRegister, 1)};
    const ModbusStep step =
        orUsageError(arguments.has("--write") ? raw.write(arguments.text("--write")) : raw.read());
    requireUnlock(arguments);
    const auto answers = runRaw(config, link, [&](Commissioning &tools, const Commissioning::RawDone &done) {
        tools.access(link, unit, step, Origin::CommandLine, tools, done);
    });
    if (arguments.has("--write"))
        tellOwners(arguments.link("LINK", config), raw.address.text() + " = " + arguments.text("--write"));
    if (!answers)
        return Failed;
    printMessage(raw.address.text());
    printResult(arguments.has("--write") ? arguments.text("--write")
                                         : raw.valuesIn(answers->front().registers).join('\n'));
    return Done;
}

} // namespace

CommandSpec sendCommand()
{
    return {"send",
            Tr::tr("Send one raw CAN frame"),
            {{"LINK", Tr::tr("A link's name"), {}, true},
             {"FRAME", Tr::tr("Such as 117#4240000040F00000"), {}, true},
             unlockParameter()},
            runSend};
}

CommandSpec registerCommand()
{
    return {"register",
            Tr::tr("Read or write a raw Modbus register"),
            {{"LINK", Tr::tr("A link's name"), {}, true},
             {"--unit", Tr::tr("Modbus unit"), "N"},
             {"--address", Tr::tr("Wire address"), "N"},
             {"--table", Tr::tr("Table"), registerTableNames().join('|')},
             {"--number", Tr::tr("Register number"), "4xxxx"},
             {"--type", registerTypeNames().join(", "), "TYPE"},
             {"--word-order", Tr::tr("Word order"), wordOrderNames().join('|')},
             {"--count", Tr::tr("How many values to read"), "N"},
             {"--write", Tr::tr("Write this instead of reading"), "VALUE"},
             unlockParameter()},
            runRegister};
}

} // namespace rigdeck
