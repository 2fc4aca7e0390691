#pragma once

#include "app/reports/commissioning_report.h"
#include "app/simulation/demo_process.h"
#include "app/window/context/automation.h"
#include "app/window/context/disconnect_flow.h"
#include "app/window/context/event_list.h"
#include "app/window/context/rig_document.h"
#include "widgets/charts/chart_source.h"

namespace rigdeck {

// The open rig and its comings and goings, apart from how any of it is shown.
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
    // What the next recording is called.
    TestDescription &nextTest() { return m_nextTest; }
    Messages &messages() { return m_messages; }
    const Messages &messages() const { return m_messages; }
    // What the rig's layout is remembered under; empty if it is not.
    QString layoutKey() const;

    // A file with errors leaves the present rig as it is.
    void openFile(const QString &path);
    // `program` is the rigdeck that runs the simulators.
    void openDemo(const QString &program);
    void openNewRig();
    // Into the editor of the open rig.
    void openSequence(const QString &path);
    // `otherLoss` is a sentence for the question, on what else `then` would cost.
    void close(const std::function<void()> &then, const QString &otherLoss = {});
    // Leaves outputs as they are, but stops a drive under our control and closes the log.
    void closeWithoutAsking(const std::function<void()> &then, Departure departure);

    void toggleConnection();
    void toggleRecording();
    void stopAll();
    void followHistoryPreference();

    // Why this edit cannot be made just now, or nothing.
    QString obstacleTo(const RigConfig &edited) const;
    // Returns why not, and says so in the banner, if it cannot be made.
    QString edit(const QJsonObject &json) { return edit(json, m_rig->config().files); }
    QString edit(const QJsonObject &json, const SideFiles &files);

signals:
    // Whatever refers to the rig must go now.
    void closing();
    void opened();
    void sequenceOpened();
    void closed();

private:
    void adopt(const RigConfig &config, const QString &path);
    bool connectRig();
    void feedCharts();
    void warnOfExceededLimits();
    void dropRig();
    std::vector<DisconnectFlow::Draft> drafts() const;
    void leave(DisconnectFlow::Plan plan);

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
