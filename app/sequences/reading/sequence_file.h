#pragma once

#include "app/sequences/sequence.h"

namespace rigdeck {

class JsonFile;

// Reads and checks a sequence, and plans a run with these arguments. A parameter that has neither an argument
// nor a default is no error here. `file`, where there is one, gives the order of an object's keys.
std::optional<Sequence> examineSequence(const QJsonObject &json, const QString &name, const RigConfig &rig,
                                        SideFiles &files, std::vector<Finding> &findings,
                                        const RunArguments &arguments = {}, const JsonFile *file = nullptr);

// Each error names the file and the line, and says how to fix the problem.
tl::expected<Sequence, QStringList> loadSequence(const QString &path, const RigConfig &rig,
                                                 const RunArguments &arguments = {});

} // namespace rigdeck
