#pragma once

#include "app/cli/command_spec.h"

namespace rigdeck {

// Every subcommand, in the order of the help.
std::vector<CommandSpec> commandCatalogue();

} // namespace rigdeck
