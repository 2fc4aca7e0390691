#include "app/sequences/reading/sequence_file.h"

#include "app/config/json_file.h"
#include "app/sequences/planning.h"
#include "app/sequences/reading/step_json.h"
#include "app/sequences/reading/step_reader.h"

#include <QFileInfo>

namespace rigdeck {

std::optional<Sequence> examineSequence(const QJsonObject &json, const QString &name, const RigConfig &rig,
                                        SideFiles &files, std::vector<Finding> &findings,
                                        const RunArguments &arguments, const JsonFile *file)
{
    FieldReader root(json, {}, findings, &files);
    SequenceDraft draft(rig);
    Sequence &sequence = draft.sequence;
    StepReader::Body body = StepReader(draft, file).readBody(root);
    sequence.name = body.name.isEmpty() ? name : body.name;
    sequence.steps = std::move(body.steps);
    sequence.finally = std::move(body.finally);
    sequence.parameters = body.parameters;
    sequence.json = file ? withOrderKept(*file) : json;
    if (findings.empty()) {
        draft.finish();
        planRun(sequence, arguments, rig, findings);
    }
    // Every warning counts as an error, because a misspelt "finally" or "timeout_s" would otherwise show only
    // when it is too late.
    for (Finding &finding : findings)
        finding.severity = Severity::Fault;
    return findings.empty() ? std::optional(std::move(sequence)) : std::nullopt;
}

tl::expected<Sequence, QStringList> loadSequence(const QString &path, const RigConfig &rig,
                                                 const RunArguments &arguments)
{
    const auto file = JsonFile::read(path);
    if (!file)
        return tl::unexpected(QStringList{file.error()});
    SideFiles files(QFileInfo(path).absolutePath());
    std::vector<Finding> findings;
    if (auto sequence = examineSequence(file->root(), QFileInfo(path).completeBaseName(), rig, files,
                                        findings, arguments, &*file))
        return std::move(*sequence);
    return tl::unexpected(file->describe(findings, Severity::Fault));
}

} // namespace rigdeck
