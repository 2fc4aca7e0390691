#pragma once

#include "app/commissioning/trace/trace_survey.h"

namespace rigdeck {

struct DecodedTrace
{
    QString summary;
    QStringList warnings{};
};

struct DecodeFailure
{
    QString text;
    bool isInRequest = false; // rather than in the writing
};

// Writes the log that the rig would have recorded. After a failure the log holds what came before it.
tl::expected<DecodedTrace, DecodeFailure> decodeTrace(const RigConfig &rig, const TraceSurvey &survey,
                                                      const QString &folder, Progress &progress);

} // namespace rigdeck
