#include "app/cli/command_line.h"

#include "app/cli/log_arguments.h"
#include "app/diagnostics/diagnostic_log.h"
#include "app/diagnostics/support_bundle.h"
#include "devices/model/logging.h"
#include "devices/model/tr.h"

// This is the only file that includes CLI11, which is slow to compile.
#include <CLI/CLI.hpp>

namespace rigdeck {
namespace {

using Parameters = std::vector<CommandSpec::Parameter>;

CommandSpec::Parameter verboseParameter()
{
    return {"--verbose", Tr::tr("Show the diagnostic log, with every frame and request")};
}

Parameters windowParameters()
{
    Parameters parameters = {{"RIG", Tr::tr("A rig file, a log or a CSV file to open in the window")},
                             {.name = "--demo",
                              .help = Tr::tr("Open the window on five simulated instruments"),
                              .excludes = "RIG"},
                             demoRigParameter(),
                             verboseParameter()};
    std::ranges::copy(csvParameters(true), std::back_inserter(parameters));
    return parameters;
}

Parameters parametersOf(const CommandSpec &spec)
{
    Parameters parameters = spec.parameters;
    if (std::holds_alternative<CommandSpec::RunOnRig>(spec.run))
        parameters.insert(parameters.begin(), rigParameter(true));
    parameters.push_back(verboseParameter());
    return parameters;
}

void addParameter(CLI::App &command, const CommandSpec::Parameter &parameter)
{
    const std::string names =
        (parameter.alias.isEmpty() ? parameter.name : parameter.name + ',' + parameter.alias).toStdString();
    const std::string help = parameter.help.toStdString();
    const bool isPositional = !parameter.name.startsWith('-');
    CLI::Option *option = !isPositional && parameter.form.isEmpty()
                              ? command.add_flag(names, help)
                              : command.add_option(names, help)->type_name(parameter.form.toStdString());
    option->required(parameter.isRequired);
    if (parameter.isRepeatable)
        option->expected(1, -1)->allow_extra_args(isPositional)->take_all();
    if (!parameter.excludes.isEmpty())
        option->excludes(parameter.excludes.toStdString());
    if (!parameter.group.isEmpty())
        option->group(parameter.group.toStdString());
}

void describe(CLI::App &app, const std::vector<CommandSpec> &commands)
{
    app.set_help_flag("-h,--help", Tr::tr("Show this help").toStdString());
    app.set_version_flag("--version", "rigdeck " + QCoreApplication::applicationVersion().toStdString(),
                         Tr::tr("Show the version").toStdString());
    app.require_subcommand(0, 1);
    app.footer(
        Tr::tr("Exit status: 0 done; 1 an instrument refused or did not answer, or data was lost; 2 a wrong "
               "command line or file.")
            .toStdString());
    for (const CommandSpec::Parameter &parameter : windowParameters())
        addParameter(app, parameter);
    for (const CommandSpec &spec : commands) {
        CLI::App &command = *app.add_subcommand(spec.name.toStdString(), spec.description.toStdString());
        for (const CommandSpec::Parameter &parameter : parametersOf(spec))
            addParameter(command, parameter);
    }
}

using WordsByParameter = std::map<QString, QStringList>;

WordsByParameter wordsOf(const CLI::App &command, const Parameters &parameters)
{
    WordsByParameter words;
    for (const CommandSpec::Parameter &parameter : parameters) {
        const CLI::Option &option = *command.get_option(parameter.name.toStdString());
        // A flag can be given as --flag=false.
        if (option.get_expected_max() == 0 && !option.as<bool>())
            continue;
        for (const std::string &word : option.results())
            words[parameter.name] << QString::fromStdString(word);
    }
    return words;
}

int usageError(const QString &text)
{
    printMessage(text + '\n' + Tr::tr("“rigdeck --help” shows the usage."));
    return BadUsage;
}

int runSubcommand(const CommandSpec &spec, const ParsedArguments &arguments,
                  const std::function<void()> &provideFonts)
{
    if (arguments.has("--demo") && !spec.allowsDemo)
        return usageError(
            Tr::tr("“%1” has no --demo and would reach the rig's real instruments, so nothing was done. To "
                   "practise, give it the rig that “rigdeck simulate --write-rig FILE” writes.")
                .arg(spec.name));
    if (spec.needsFonts)
        provideFonts();
    if (const auto *run = std::get_if<CommandSpec::Run>(&spec.run))
        return (*run)(arguments);
    const std::optional<RigConfig> config = reportLoading(loadRig(arguments.text("RIG")));
    return config ? std::get<CommandSpec::RunOnRig>(spec.run)(*config, arguments) : BadUsage;
}

} // namespace

std::variant<int, WindowRequest> runCommandLine(int argc, char **argv,
                                                const std::vector<CommandSpec> &commands,
                                                const std::function<void()> &provideFonts)
{
    CLI::App app(Tr::tr("Runs a test rig from one window. Subcommands need no display.").toStdString(),
                 "rigdeck");
    describe(app, commands);
    try {
        app.parse(argc, argv);
        const CLI::App *chosen = app.get_subcommands().empty() ? nullptr : app.get_subcommands().front();
        const QString name = chosen ? QString::fromStdString(chosen->get_name()) : "the window";
        const auto spec = std::ranges::find(commands, name, &CommandSpec::name);
        // The window's flags also count before a subcommand's name.
        WordsByParameter words = chosen ? wordsOf(*chosen, parametersOf(*spec)) : WordsByParameter();
        words.merge(wordsOf(app, windowParameters()));
        if (words.contains("--demo-rig"))
            words.try_emplace("--demo");
        const ParsedArguments arguments(words);
        if (arguments.has("--verbose"))
            DiagnosticLog::makeVerbose();
        qCInfo(logProgram).noquote() << "Starting" << name + ':' << versionsText();
        if (arguments.has("RIG"))
            qCInfo(logProgram).noquote() << "The file is" << arguments.text("RIG");
        if (!chosen)
            return WindowRequest{arguments.text("RIG"),
                                 arguments.has("--demo") ? std::optional(arguments.demo()) : std::nullopt,
                                 csvOptionsIn(arguments)};
        const int status = runSubcommand(*spec, arguments, provideFonts);
        qCInfo(logProgram).noquote() << "The exit status of" << name << "is" << status;
        return status;
    } catch (const CLI::Success &request) {
        return app.exit(request);
    } catch (const CLI::ParseError &error) {
        return usageError(QString::fromStdString(error.what()));
    } catch (const UsageError &error) {
        printMessage(Tr::tr("error: %1").arg(error.text));
        return BadUsage;
    }
}

} // namespace rigdeck
