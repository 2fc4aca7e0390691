#pragma once

#include "app/sequences/sequence_preview.h"
#include "widgets/charts/chart_state.h"

#include <QTabWidget>
#include <QTimer>

class QTableWidget;

namespace rigdeck {

class ResultsView;
class Rig;
class SequenceRun;

// The right half of the Sequence page: the results, the live readings, the preview and the checks.
class RunTabs : public QTabWidget
{
public:
    RunTabs(const Rig &rig, ChartSource &live);
    ~RunTabs() override;
    Q_DISABLE_COPY_MOVE(RunTabs)

    // Shows what the sequence in the editor would do. Null stands for one that has errors.
    void showSequence(const Sequence *sequence);
    // Null shows the empty tables of the sequence in the editor. The run must live until the next call.
    void showRun(const SequenceRun *run);

private:
    void showPreview(const Sequence &sequence);
    void showLiveChannels(const Sequence &sequence);
    void listChecks(const SequenceRun &run);

    const Rig &m_rig;
    ChartSource m_previewSource{Timeline{}};
    ChartState m_preview{m_previewSource, {}};
    ChartState m_live;
    QTimer m_liveTimer;
    std::vector<ResultTable> m_plannedTables;
    const SequenceRun *m_run = nullptr;
    std::size_t m_listedChecks = 0;
    ResultsView *m_results;
    QTableWidget *m_checks;
};

} // namespace rigdeck
