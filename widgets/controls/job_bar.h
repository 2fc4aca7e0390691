#pragma once

#include "devices/threading/job.h"

class QProgressBar;

namespace rigdeck {

// Shows how far a job is, for as long as the bar is visible. The job must outlast it.
QProgressBar *createJobBar(const Job &job);

} // namespace rigdeck
