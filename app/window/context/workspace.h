#pragma once

#include "app/reports/commissioning_report.h"
#include "app/simulation/demo_process.h"
#include "app/window/context/automation.h"
#include "app/window/context/disconnect_flow.h"
#include "app/window/context/event_list.h"
#include "app/window/context/rig_document.h"
#include "widgets/charts/chart_source.h"

namespace rigdeck {

// Owns the open rig and the models that go with it, and opens, edits and closes it. It creates no pages, so
// it outlasts a change of language or theme. The MainWindow owns it, on the GUI thread.
class Workspace : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(QWidget &window) : m_window(window) {}

    // These six are null while no rig is open.
    Rig *rig() const { return m_rig.get(); }
    RigDocument *document() const { return m_document.get(); }
    EventList *events() const { return m_events.get(); }
    ChartSource *charts() const { return m_charts.get(); }
    Commissioning *commissioning() const { return m_commissioning.get(); }
    Automation *automation() const { return m_automation.get(); }
    // Null unless the open rig is the demo.
    DemoProcess *demo() const { return m_rig ? m_demo.get() : nullptr; }
    ReportInput &reportInput() { return m_reportInput; }
    // The name and notes of the next recording.
    TestDescription &nextTest() { return m_nextTest; }
    Messages &messages() { return m_messages; }
    const Messages &messages() const { return m_messages; }
    // The key under which the preferences keep this rig's layout; empty if the layout is not kept.
    QString layoutKey() const;

    // A file with errors leaves the present rig as it is.
    void openFile(const QString &path);
    // `program` is the rigdeck that runs the simulators.
    void openDemo(const QString &program, Demo demo);
    void openNewRig();
    // Loads a sequence file into the open rig's sequence editor.
    void openSequence(const QString &path);
    // Closes the rig, asking first if anything is at stake, and calls `then`. `otherLoss` is a sentence for
    // that question, which says what else would be lost.
    void close(const std::function<void()> &then, const QString &otherLoss = {});
    // Leaves outputs as they are, but stops a drive under our control and closes the log.
    void closeWithoutAsking(const std::function<void()> &then, Departure departure);

    void toggleConnection();
    void toggleRecording();
    void stopAll();
    void followHistoryPreference();

    // Returns why this edit cannot be made just now, or an empty string.
    QString obstacleTo(const RigConfig &edited) const;
    // Applies an edited rig. If it is refused, the reason is returned and shown in the banner.
    QString edit(const QJsonObject &json) { return edit(json, m_rig->config().files); }
    QString edit(const QJsonObject &json, const SideFiles &files);

signals:
    // Emitted just before the rig is destroyed. Receivers must delete whatever refers to the rig.
    void closing();
    void opened();
    void sequenceOpened();
    void closed();

private:
    void createRig(const RigConfig &config, const QString &path);
    bool connectRig();
    void feedCharts();
    void warnOfExceededLimits();
    void dropRig();
    std::vector<DisconnectFlow::Draft> drafts() const;
    void startDisconnectFlow(DisconnectFlow::Plan plan);

    QWidget &m_window;
    Messages m_messages;
    std::unique_ptr<DemoProcess> m_demo;
    std::unique_ptr<Rig> m_rig;
    std::unique_ptr<RigDocument> m_document;
    std::unique_ptr<EventList> m_events;
    std::unique_ptr<ChartSource> m_charts;
    std::unique_ptr<Commissioning> m_commissioning;
    std::unique_ptr<Automation> m_automation;
    ReportInput m_reportInput;
    TestDescription m_nextTest;
    std::unique_ptr<DisconnectFlow> m_disconnectFlow;
};

} // namespace rigdeck
