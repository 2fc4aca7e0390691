#pragma once

#include "app/sequences/sequence.h"

#include <set>

namespace rigdeck {

// A sequence while it is being read, with what the readers of its file and of the files that it calls share.
// It lives for one call of examineSequence().
struct SequenceDraft
{
    explicit SequenceDraft(const RigConfig &config) : rig(config), symbols(config) {}

    // Returns the position of the table, which is made if it is new.
    tl::expected<std::size_t, QString> tableNamed(const QString &name);
    // Gives the table a column for the variable, unless it has one. Returns why it cannot, or nothing.
    QString addColumn(std::size_t table, VariableId variable, bool isLoop);
    // Settles what is known only once every step has been read.
    void finish();

    const RigConfig &rig;
    SymbolTable symbols;
    Sequence sequence;
    int stepCount = 0;
    std::size_t profileValues = 0;
    int depth = 0;
    int loopDepth = 0;
    std::vector<VariableId> loops;           // the variables of the loops around the present step
    std::vector<VariableId> assigned;        // an entry for each assignment so far
    QStringList callers;                     // the files that are being read, other than the first
    std::set<VariableId> untyped;            // answers that are text unless an expression uses them
    std::map<QString, QString> impliedUnits; // of variables that are written to a setting, by their names
};

} // namespace rigdeck
