#pragma once

#include "app/logs/data/run_record.h"
#include "app/sequences/sequence.h"
#include "devices/threading/worker.h"

#include <tl/expected.hpp>

namespace rigdeck {

// Writes the files that describe one run into its log, in the order in which they are asked for. A
// SequenceRun owns it. The writing is done on a thread of its own, which finishes it before this object goes.
class RunFiles : public QObject
{
public:
    // It is called on the GUI thread, with the run's number within the log.
    using Done = std::function<void(const tl::expected<int, QString> &)>;

    RunFiles();
    ~RunFiles() override;

    // Takes the first number that is free, and saves the sequence and the record.
    void begin(const QString &folder, Time logStart, const Sequence &sequence, const RunRecord &record,
               const Done &done);
    // Saves the record again, and for a finished run also the JUnit file.
    void update(const RunRecord &record, bool isSimulated, const Done &done);

private:
    struct Writer;

    Worker<Writer> m_worker;
};

} // namespace rigdeck
