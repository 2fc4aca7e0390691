#pragma once

#include "devices/threading/job.h"

class QProgressBar;

namespace rigdeck {

// Creates a progress bar that shows a job's progress. The job must outlive the bar.
QProgressBar *createJobBar(const Job &job);

} // namespace rigdeck
