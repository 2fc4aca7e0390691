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

void requireUnlock(const Given &given)
{
    if (!given.has("--unlock"))
        throw UsageError{rawSendingCaution() + ' ' + Tr::tr("Add --unlock to go ahead.")};
}

// The write belongs in the log of whoever owns the link, and in the record of a run there.
void tellOwners(const LinkConfig &link, const QString &written)
{
    const owner::RawWriteNote note{wireOf(link), Tr::tr("A raw write from another process: %1").arg(written)};
    for (const std::unique_ptr<OwnerLink> &each :
         OwnerLink::toListeners(socketNamesOn(Audience::Owners, note.wire)))
        each->askAndWait(note);
}

// Nothing after a failure, which it prints.
std::optional<ModbusAnswers>
runRaw(const RigConfig &config, const QString &link,
       const std::function<void(Commissioning &, const Commissioning::RawDone &)> &request)
{
    TechniciansVisit visit(config);
    if (!visit.openLink(link))
        return std::nullopt;
    std::optional<RawOutcome> outcome;
    visit.tools().setUnlocked(true);
    request(visit.tools(), [&outcome](const RawOutcome &given) { outcome = given; });
    visit.waitUntil([&] { return outcome.has_value(); });
    if (outcome && outcome->result)
        return *outcome->result;
    printMessage(link + ": " + (outcome ? outcome->result.error().text : Tr::tr("No answer.")));
    return std::nullopt;
}

int runSend(const RigConfig &config, const Given &given)
{
    const QString link = given.link("LINK", config, Bus::Can).name;
    const CanFrame frame = orUsageError(parseFrame(given.text("FRAME")));
    requireUnlock(given);
    const auto send = [&](Commissioning &tools, const Commissioning::RawDone &done) {
        tools.sendFrame(link, frame, Origin::CommandLine, tools, done);
    };
    if (!runRaw(config, link, send))
        return Failed;
    tellOwners(given.link("LINK", config), candumpText(frame));
    printResult(candumpText(frame));
    return Done;
}

RegisterAddress registerAddressIn(const Given &given)
{
    if (given.has("--number") == given.has("--address") || (given.has("--number") && given.has("--table")))
        throw UsageError{Tr::tr("Give either --address, counted from 0 as on the wire, with --table, or "
                                "--number, such as 40001.")};
    if (given.has("--address"))
        return {static_cast<RegisterTable>(
                    given.choice("--table", registerTableNames(), static_cast<int>(RegisterTable::Holding))),
                static_cast<quint16>(given.whole("--address", 0, highestRegister, 0))};
    const std::optional<RegisterAddress> address = RegisterAddress::ofNumber(given.text("--number"));
    if (!address)
        throw UsageError{"--number: " + badRegisterNumberText(given.text("--number"))};
    return *address;
}

int runRegister(const RigConfig &config, const Given &given)
{
    const QString link = given.link("LINK", config, Bus::Modbus).name;
    const int unit = given.whole("--unit", 1, highestRawUnit, 1);
    const RawRegister raw{registerAddressIn(given),
                          {static_cast<RegisterType>(given.choice("--type", registerTypeNames(),
                                                                  static_cast<int>(RegisterType::UInt16))),
                           static_cast<WordOrder>(given.choice("--word-order", wordOrderNames(), 0))},
                          given.whole("--count", 1, highestRegister, 1)};
    const ModbusStep step =
        orUsageError(given.has("--write") ? raw.write(given.text("--write")) : raw.read());
    requireUnlock(given);
    const auto answers = runRaw(config, link, [&](Commissioning &tools, const Commissioning::RawDone &done) {
        tools.access(link, unit, step, Origin::CommandLine, tools, done);
    });
    if (given.has("--write"))
        tellOwners(given.link("LINK", config), raw.address.text() + " = " + given.text("--write"));
    if (!answers)
        return Failed;
    printMessage(raw.address.text());
    printResult(given.has("--write") ? given.text("--write")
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
