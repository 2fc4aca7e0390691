#include "widgets/controls/job_bar.h"

#include "widgets/controls/layout.h"

#include <QProgressBar>
#include <QTimer>

namespace rigdeck {

QProgressBar *createJobBar(const Job &job)
{
    QProgressBar *bar = progressBar();
    auto *timer = new QTimer(bar);
    timer->callOnTimeout(bar, [bar, &job] { bar->setValue(std::min(100, qRound(100 * job.share()))); });
    timer->start(100);
    return bar;
}

} // namespace rigdeck
