#pragma once

#include "app/commissioning/trace/trace_survey.h"

namespace rigdeck {

// What to tell the user after a trace has been decoded into a log.
struct DecodedTrace
{
    QString summary;
    QStringList warnings{};
};

// Why a trace could not be decoded into a log.
struct DecodeFailure
{
    QString text;
    bool isInRequest = false; // the request was wrong, as opposed to a failure on the way
};

// Writes the log that the rig would have recorded. After a failure the log holds what came before it.
tl::expected<DecodedTrace, DecodeFailure> decodeTrace(const RigConfig &rig, const TraceSurvey &survey,
                                                      const QString &folder, Progress &progress);

} // namespace rigdeck
