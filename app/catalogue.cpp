#include "app/catalogue.h"

namespace rigdeck {

// Each is defined in its own file, in app/cli or, if it draws, in app/reports.
CommandSpec listCommand();
CommandSpec getCommand();
CommandSpec setCommand();
CommandSpec stopCommand();
CommandSpec statusCommand();
CommandSpec recordCommand();
CommandSpec runCommand();
CommandSpec serveCommand();
CommandSpec infoCommand();
CommandSpec exportCommand();
CommandSpec simulateCommand();
CommandSpec scanCommand();
CommandSpec monitorCommand();
CommandSpec decodeCommand();
CommandSpec diagnoseCommand();
CommandSpec lineTestCommand();
CommandSpec sendCommand();
CommandSpec registerCommand();
CommandSpec settingsCommand();
CommandSpec reportCommand();
CommandSpec bundleCommand();

std::vector<CommandSpec> commandCatalogue()
{
    return {listCommand(),     getCommand(),  setCommand(),      stopCommand(),     statusCommand(),
            recordCommand(),   runCommand(),  serveCommand(),    infoCommand(),     exportCommand(),
            simulateCommand(), scanCommand(), monitorCommand(),  decodeCommand(),   diagnoseCommand(),
            lineTestCommand(), sendCommand(), registerCommand(), settingsCommand(), reportCommand(),
            bundleCommand()};
}

} // namespace rigdeck
