#pragma once

#include "app/logs/data/run_record.h"

namespace rigdeck {

// Returns a run's results as JUnit XML, for a CI server.
QByteArray junitXml(const RunRecord &run, bool isSimulated);

} // namespace rigdeck
