#include "app/cli/command_line.h"

#include "app/cli/command_spec.h"
#include "app/cli/commands.h"
#include "app/cli/log_arguments.h"
#include "devices/model/tr.h"

// The only file that includes CLI11, which is slow to compile.
#include <CLI/CLI.hpp>

namespace rigdeck {
namespace {

constexpr double maxDurationSeconds = 1e9;

struct Arguments
{
    std::string rig;
    std::vector<std::string> items;
    std::string output;
    double seconds = 0;
    bool demo = false;
    bool json = false;
    bool dbc = false;
    bool yes = false;
    bool running = false;
    bool untilInputEnds = false;
    bool faults = false;
    bool trace = false;
    std::string testName;
    std::string notes;
    std::vector<std::string> computed;
    CsvArguments csv;
    ExportArguments exported;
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

CLI::Option *addText(CLI::App &command, const std::string &flag, std::string &value, const std::string &form,
                     const QString &description)
{
    return command.add_option(flag, value, help(description))->type_name(form);
}

// `export` has a --separator and a --decimal of its own, for what it writes.
void addCsvFlags(CLI::App &command, CsvArguments &csv, bool hasShortNames)
{
    const auto add = [&](const std::string &flag, std::string &value, const QString &form,
                         const QString &text) {
        addText(command, flag, value, form.toStdString(), text)->group(help(Tr::tr("Reading a CSV file")));
    };
    add("--encoding", csv.encoding, "NAME", Tr::tr("Such as Shift_JIS or Windows-1252"));
    add(hasShortNames ? "--input-separator,--separator" : "--input-separator", csv.separator,
        "comma|semicolon|tab", Tr::tr("Separator"));
    add(hasShortNames ? "--input-decimal,--decimal" : "--input-decimal", csv.decimal, "point|comma",
        Tr::tr("Decimal mark"));
    add("--header-line", csv.headerLine, "N", Tr::tr("The line with the names, or 0 for none"));
    add("--time-column", csv.timeColumn, "NAME", Tr::tr("The time column's name, or its number from 1"));
    add("--time-unit", csv.timeUnit, timeUnitNames().join('|'), Tr::tr("What a time column's numbers count"));
    add("--date-order", csv.dateOrder, dateOrderNames().join('|'), Tr::tr("For dates such as 01/02/2026"));
    add("--row-interval", csv.rowInterval, "SECONDS",
        Tr::tr("The time between rows, for a file without times"));
}

CLI::App *addLogCommand(CLI::App &app, Arguments &arguments, const std::string &name,
                        const QString &description)
{
    CLI::App *command = app.add_subcommand(name, help(description));
    addText(*command, "LOG", arguments.rig, "", Tr::tr("A log's folder, or any CSV file"))->required();
    command
        ->add_option("--compute", arguments.computed,
                     help(Tr::tr("Add a channel, as in \"p [W]=a.voltage*a.current\"")))
        ->type_name("NAME=EXPRESSION")
        ->allow_extra_args(false);
    addCsvFlags(*command, arguments.csv, name == "info");
    return command;
}

void describeLogCommands(CLI::App &app, Arguments &arguments)
{
    addLogCommand(app, arguments, "info", Tr::tr("Show the channels, counts and statistics of a log"))
        ->add_flag("--json", arguments.json, help(Tr::tr("Print JSON")));

    CLI::App &command =
        *addLogCommand(app, arguments, "export", Tr::tr("Merge a log into one CSV file or workbook"));
    ExportArguments &wanted = arguments.exported;
    addText(command, "-o,--output", wanted.output, "FILE", Tr::tr("Ending in .csv or .xlsx"))->required();
    command
        .add_option("--channels", wanted.channels,
                    help(Tr::tr("Channels or whole instruments; all if left out")))
        ->type_name("A,B")
        ->allow_extra_args(false);
    command.add_flag("--labels", wanted.labels,
                     help(Tr::tr("Head the columns with labels, as the window has them")));
    addText(command, "--from", wanted.from, "T", Tr::tr("Elapsed seconds, or a date and time"));
    addText(command, "--to", wanted.to, "T", Tr::tr("Elapsed seconds, or a date and time"));
    addText(command, "--interval", wanted.interval, "SECONDS",
            Tr::tr("One row for each interval, instead of every sample"));
    addText(command, "--aggregate", wanted.aggregate, aggregateNames().join('|').toStdString(),
            Tr::tr("What stands for an interval's samples; the last if left out"));
    addText(command, "--separator", wanted.separator, "comma|semicolon|tab",
            Tr::tr("The output's separator"));
    addText(command, "--decimal", wanted.decimal, "point|comma", Tr::tr("The output's decimal mark"));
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
    CLI::Option *rig = app.add_option("RIG", arguments.rig,
                                      help(Tr::tr("A rig file, a log or a CSV file to open in the window")))
                           ->type_name("");
    app.add_flag("--demo", arguments.demo, help(Tr::tr("Open the window on five simulated instruments")))
        ->excludes(rig);
    addCsvFlags(app, arguments.csv, true);

    CLI::App *list =
        addRigCommand(app, arguments, "list", Tr::tr("List every item with its unit, range and choices"));
    list->add_flag("--json", arguments.json, help(Tr::tr("Print JSON")));
    list->add_flag("--dbc", arguments.dbc, help(Tr::tr("Print a DBC file for the built-in CAN instruments")))
        ->excludes("--json");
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
    addText(*record, "--name", arguments.testName, "TEXT", Tr::tr("Test name"));
    addText(*record, "--notes", arguments.notes, "TEXT", Tr::tr("Notes"));
    record->add_flag("--trace", arguments.trace, help(Tr::tr("Also record a CAN trace")));
    describeLogCommands(app, arguments);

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
    simulate->add_flag("--faults", arguments.faults,
                       help(Tr::tr("Take faults from standard input, as in “battery silence on”")));
}

void describe(CLI::App &app, Arguments &arguments, const CommandSpec &spec)
{
    CLI::App &command = *addRigCommand(app, arguments, spec.name.toStdString(), spec.description);
    for (const auto &[name, text, form, isRequired] : spec.parameters) {
        const std::string names = name == "--output" ? "-o,--output" : name.toStdString();
        const std::string description = help(text);
        if (name.startsWith('-') && form.isEmpty())
            command.add_flag(names, description);
        else
            command.add_option(names, description)->type_name(form.toStdString())->required(isRequired);
    }
}

int usageError(const QString &text)
{
    printMessage(text + '\n' + Tr::tr("“rigdeck --help” shows the usage."));
    return BadUsage;
}

// A new subcommand counts as one that does, until it is listed here.
bool reachesRealRigDespiteDemo(const QString &subcommand)
{
    return !QStringList{"record", "simulate", "list", "info", "export", "decode"}.contains(subcommand);
}

int withRig(const Arguments &arguments, const std::function<int(const RigConfig &)> &command)
{
    const std::optional<RigConfig> config = reportLoading(loadRig(qt(arguments.rig)));
    return config ? command(*config) : BadUsage;
}

int runSpecified(const CommandSpec &spec, const CLI::App &command, const Arguments &arguments)
{
    std::map<QString, QString> words;
    for (const CommandSpec::Parameter &parameter : spec.parameters) {
        if (const CLI::Option &option = *command.get_option(parameter.name.toStdString()); !option.empty())
            words[parameter.name] = qt(option.results().back());
    }
    try {
        return withRig(arguments,
                       [&](const RigConfig &config) { return spec.run(config, ParsedArguments(words)); });
    } catch (const UsageError &error) {
        printMessage(Tr::tr("error: %1").arg(error.text));
        return BadUsage;
    }
}

int record(const CLI::App &command, const Arguments &arguments)
{
    RecordOptions options{
        qt(arguments.output), std::nullopt, {qt(arguments.testName), qt(arguments.notes)}, arguments.trace};
    if (command.count("--duration") > 0) {
        if (!Range{0.001, maxDurationSeconds}.contains(arguments.seconds))
            return usageError(Tr::tr("%1 takes a number of seconds above 0.").arg("--duration"));
        options.duration = fromSeconds(arguments.seconds);
    }
    if (arguments.demo)
        return runRecordDemo(options);
    if (arguments.rig.empty())
        return usageError(Tr::tr("“record” needs a rig file, or --demo."));
    return withRig(arguments, [&](const RigConfig &config) { return runRecord(config, options); });
}

int readLogAs(const std::string &name, const Arguments &arguments, const CsvOptions &csv)
{
    LogRequest request{qt(arguments.rig), csv, {}};
    for (const std::string &definition : arguments.computed)
        request.computed << qt(definition);
    if (name == "info")
        return runInfo(request, arguments.json);
    const auto wanted = arguments.exported.request();
    return wanted ? runExport(request, *wanted) : usageError(wanted.error());
}

int dispatch(const CLI::App &command, const Arguments &arguments, const CsvOptions &csv)
{
    const std::string &name = command.get_name();
    if (name == "info" || name == "export")
        return readLogAs(name, arguments, csv);
    if (name == "record")
        return record(command, arguments);
    if (name == "simulate")
        return runSimulate({qt(arguments.rig), qt(arguments.output), arguments.running,
                            arguments.untilInputEnds, arguments.faults});

    QStringList items;
    for (const std::string &item : arguments.items)
        items << qt(item);
    return withRig(arguments, [&](const RigConfig &config) {
        if (name == "list")
            return arguments.dbc ? runListAsDbc(config) : runList(config, arguments.json);
        if (name == "get")
            return runGet(config, items);
        return name == "set" ? runSet(config, items, arguments.yes) : runStop(config);
    });
}

} // namespace

std::variant<int, WindowRequest> runCommandLine(int argc, char **argv,
                                                const std::vector<CommandSpec> &further)
{
    Arguments arguments;
    CLI::App app(help(Tr::tr("Runs a test rig from one window. Subcommands need no display.")), "rigdeck");
    describe(app, arguments);
    std::vector<CommandSpec> specs = {statusCommand(),   runCommand(),      serveCommand(),
                                      scanCommand(),     monitorCommand(),  decodeCommand(),
                                      diagnoseCommand(), lineTestCommand(), sendCommand(),
                                      registerCommand(), settingsCommand()};
    specs.insert(specs.end(), further.begin(), further.end());
    for (const CommandSpec &spec : specs)
        describe(app, arguments, spec);
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success &request) {
        return app.exit(request);
    } catch (const CLI::ParseError &error) {
        return usageError(qt(error.what()));
    }
    const auto csv = arguments.csv.options();
    if (!csv)
        return usageError(csv.error());
    if (app.get_subcommands().empty())
        return WindowRequest{qt(arguments.rig), arguments.demo, *csv};
    const CLI::App &command = *app.get_subcommands().front();
    const QString name = qt(command.get_name());
    if (arguments.demo && reachesRealRigDespiteDemo(name))
        return usageError(
            Tr::tr("“%1” has no --demo and would reach the rig's real instruments, so nothing was done. To "
                   "practise, give it the rig that “rigdeck simulate --write-rig FILE” writes.")
                .arg(name));
    const auto spec = std::ranges::find(specs, name, &CommandSpec::name);
    return spec == specs.end() ? dispatch(command, arguments, *csv) : runSpecified(*spec, command, arguments);
}

} // namespace rigdeck
