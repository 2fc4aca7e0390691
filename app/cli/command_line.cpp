#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "devices/model/tr.h"

// The only file that includes CLI11, which is slow to compile.
#include <CLI/CLI.hpp>

namespace rigdeck {
namespace {

constexpr double longestDurationSeconds = 1e9;

struct Arguments
{
    std::string rig;
    std::vector<std::string> items;
    std::string output;
    double seconds = 0;
    bool demo = false;
    bool json = false;
    bool yes = false;
    bool running = false;
    bool untilInputEnds = false;
};

std::string help(const QString &text)
{
    return text.toStdString();
}

QString qt(const std::string &text)
{
    return QString::fromStdString(text);
}

CLI::App *addRigCommand(CLI::App &app, Arguments &arguments, const std::string &name,
                        const QString &description, bool needsRig = true)
{
    CLI::App *command = app.add_subcommand(name, help(description));
    command->add_option("RIG", arguments.rig, help(Tr::tr("A rig file")))->required(needsRig)->type_name("");
    return command;
}

void describe(CLI::App &app, Arguments &arguments)
{
    app.set_help_flag("-h,--help", help(Tr::tr("Show this help")));
    app.set_version_flag("--version", "rigdeck " + QCoreApplication::applicationVersion().toStdString(),
                         help(Tr::tr("Show the version")));
    app.require_subcommand(0, 1);
    app.footer(help(
        Tr::tr("Exit status: 0 done; 1 an instrument refused or did not answer, or data was lost; 2 a wrong "
               "command line or file.")));
    CLI::Option *rig =
        app.add_option("RIG", arguments.rig, help(Tr::tr("A rig file or a log to open in the window")))
            ->type_name("");
    app.add_flag("--demo", arguments.demo, help(Tr::tr("Open the window on five simulated instruments")))
        ->excludes(rig);

    addRigCommand(app, arguments, "list", Tr::tr("List every item with its unit, range and choices"))
        ->add_flag("--json", arguments.json, help(Tr::tr("Print JSON")));
    addRigCommand(app, arguments, "get", Tr::tr("Read items and print NAME=VALUE"))
        ->add_option("NAME", arguments.items, help(Tr::tr("Such as battery.voltage")))
        ->required()
        ->type_name("");
    CLI::App *set =
        addRigCommand(app, arguments, "set", Tr::tr("Write items in order, stopping at the first refusal"));
    set->add_flag("--yes", arguments.yes,
                  help(Tr::tr("Agree to writes that would otherwise be queried, such as a factory reset")));
    set->add_option("ASSIGNMENT", arguments.items,
                    help(Tr::tr("NAME=VALUE, such as battery.voltage_setpoint=48")))
        ->required()
        ->type_name("");
    addRigCommand(app, arguments, "stop", Tr::tr("Stop All: switch off every output and stop every drive"));

    CLI::App *record = addRigCommand(app, arguments, "record", Tr::tr("Record a log until Ctrl+C"), false);
    record->add_option("-o,--output", arguments.output, help(Tr::tr("A new folder for the log")))
        ->required()
        ->type_name("DIR");
    record->add_option("--duration", arguments.seconds, help(Tr::tr("End after this long")))
        ->type_name("SECONDS");
    record->add_flag("--demo", arguments.demo, help(Tr::tr("Record the demo rig")))->excludes("RIG");

    CLI::App *simulate = addRigCommand(app, arguments, "simulate",
                                       Tr::tr("Run simulators for a rig, or for the demo rig"), false);
    simulate
        ->add_option("--write-rig", arguments.output,
                     help(Tr::tr("Write the rig that reaches them here, instead of printing it")))
        ->type_name("FILE");
    simulate->add_flag("--running", arguments.running,
                       help(Tr::tr("Start with outputs on and motors turning")));
    simulate->add_flag("--until-input-ends", arguments.untilInputEnds,
                       help(Tr::tr("End when standard input closes")));
}

int usageError(const QString &text)
{
    printMessage(text + '\n' + Tr::tr("“rigdeck --help” shows the usage."));
    return BadUsage;
}

int withRig(const Arguments &arguments, const std::function<int(const RigConfig &)> &command)
{
    const std::optional<RigConfig> config = reportLoading(loadRig(qt(arguments.rig)));
    return config ? command(*config) : BadUsage;
}

int record(const CLI::App &command, const Arguments &arguments)
{
    RecordOptions options{qt(arguments.output), std::nullopt};
    if (command.count("--duration") > 0) {
        if (!Range{0.001, longestDurationSeconds}.contains(arguments.seconds))
            return usageError(Tr::tr("--duration takes a number of seconds above 0."));
        options.duration = fromSeconds(arguments.seconds);
    }
    if (arguments.demo)
        return runRecordDemo(options);
    if (arguments.rig.empty())
        return usageError(Tr::tr("“record” needs a rig file, or --demo."));
    return withRig(arguments, [&](const RigConfig &config) { return runRecord(config, options); });
}

int dispatch(const CLI::App &command, const Arguments &arguments)
{
    const std::string &name = command.get_name();
    if (name == "record")
        return record(command, arguments);
    if (name == "simulate")
        return runSimulate(
            {qt(arguments.rig), qt(arguments.output), arguments.running, arguments.untilInputEnds});

    QStringList items;
    for (const std::string &item : arguments.items)
        items << qt(item);
    return withRig(arguments, [&](const RigConfig &config) {
        if (name == "list")
            return runList(config, arguments.json);
        if (name == "get")
            return runGet(config, items);
        return name == "set" ? runSet(config, items, arguments.yes) : runStop(config);
    });
}

} // namespace

std::variant<int, WindowRequest> runCommandLine(int argc, char **argv)
{
    Arguments arguments;
    CLI::App app(help(Tr::tr("Runs a test rig from one window. Subcommands need no display.")), "rigdeck");
    describe(app, arguments);
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success &request) {
        return app.exit(request);
    } catch (const CLI::ParseError &error) {
        return usageError(qt(error.what()));
    }
    if (app.get_subcommands().empty())
        return WindowRequest{qt(arguments.rig), arguments.demo};
    return dispatch(*app.get_subcommands().front(), arguments);
}

} // namespace rigdeck
