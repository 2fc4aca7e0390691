#include "widgets/controls/job_bar.h"

#include "devices/model/tr.h"

#include <QProgressBar>
#include <QTimer>

namespace rigdeck {

QProgressBar *createJobBar(const Job &job)
{
    auto *bar = new QProgressBar;
    bar->setAccessibleName(Tr::tr("Progress"));
    bar->setValue(0);
    auto *timer = new QTimer(bar);
    timer->callOnTimeout(bar, [bar, &job] { bar->setValue(std::min(100, qRound(100 * job.share()))); });
    timer->start(100);
    return bar;
}

} // namespace rigdeck
