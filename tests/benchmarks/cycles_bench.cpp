#include "app/config/rig_file.h"
#include "app/sequences/reading/sequence_file.h"
#include "app/sequences/running/sequence_runner.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fake_rig.h"

#include <QJsonArray>

namespace rigdeck::bench {

QJsonObject runCycles(const QString &rigPath, const QString &sequencePath)
{
    constexpr qint64 rowsBetweenLooks = 2000;
    const RigConfig config = loadRig(rigPath).rig.value();
    test::FakeRig rig(config);
    const auto mailboxes = std::make_shared<SequenceMailboxes>();
    rig.engine().addExtension(std::make_unique<SequenceRunner>(rig.engine(),
                                                               loadSequence(sequencePath, config).value(),
                                                               rig.engine().topology().deviceIds, mailboxes));
    rig.connect();
    const Time begun = rig.clock.now();
    QJsonArray resident;
    SequenceStatus status;
    while (status.phase != SequenceStatus::Phase::Ended) {
        rig.run(10s);
        // The window would take these.
        status = mailboxes->statuses.take().entries.back();
        mailboxes->rows.take();
        mailboxes->checks.take();
        mailboxes->marks.take();
        rig.writes.clear();
        rig.events.clear();
        if (status.rows >= rowsBetweenLooks * (resident.size() + 1))
            resident << residentBytes();
    }
    return {{"resident_bytes", resident},
            {"rows", status.rows},
            {"summary", status.summary()},
            {"hours", toSeconds(rig.clock.now() - begun) / 3600}};
}

} // namespace rigdeck::bench
