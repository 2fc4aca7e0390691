#pragma once

#include "app/sequences/sequence.h"

class QWidget;

namespace rigdeck {

class Automation;
class Rig;

// Returns why the run cannot start with these arguments, or an empty string once it has started.
using RunStarter = std::function<QString(const RunArguments &)>;

// Asks for the sequence's parameters. Those that have a default are offered as they were in `last`.
void showStartDialog(QWidget &parent, const Sequence &sequence, const std::map<QString, QString> &last,
                     const RunStarter &start);
// Makes a new sequence from a template.
void showTemplateDialog(QWidget &parent, const Rig &rig, Automation &automation);

} // namespace rigdeck
