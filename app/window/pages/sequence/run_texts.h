#pragma once

#include "app/sequences/running/sequence_run.h"

// These functions put a run's state into words for the Sequence page.
namespace rigdeck {

// What the run is doing just now.
QString activityText(const SequenceStatus &status);
// "Point 23 of 30 · about 1 min 10 s left"
QString progressText(const SequenceRun &run);
// How long the sequence will take, or its first warning.
std::pair<Severity, QString> readinessOf(const Sequence &sequence);

} // namespace rigdeck
