#pragma once

#include "app/commissioning/trace/replay.h"
#include "app/window/frame/side_window.h"
#include "widgets/charts/chart_source.h"

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QSlider;

namespace rigdeck {

class WindowActions;
class TrafficView;

// The window that replays a CAN trace through a rig's drivers, and shows the decoded frames, the panels and a
// chart. It opens no link. MainWindowActions creates it, and it deletes itself when it is closed.
class TraceWindow : public SideWindow
{
    Q_OBJECT

public:
    TraceWindow(WindowActions &actions, const QString &path, const RigConfig &rig);
    ~TraceWindow() override;

private:
    void open(const QString &channel);
    void build(const TraceSurvey &survey);
    QLayout *createTransport();
    QWidget *createTabs();
    void showFrames(const std::vector<TraceReader::Frame> &frames);
    void present();
    void saveAsLog();
    void say(Severity severity, const QString &text);

    WindowActions &m_actions;
    QString m_path;
    RigConfig m_rig;
    Job m_job;
    std::unique_ptr<Replay> m_replay;
    std::unique_ptr<ChartSource> m_charts;
    std::map<int, TrafficView *> m_views; // by channel
    QLabel *m_message;
    QProgressBar *m_bar;
    QPushButton *m_cancel;
    QWidget *m_contents = nullptr;
    QPushButton *m_play = nullptr;
    QComboBox *m_speed = nullptr;
    QSlider *m_slider = nullptr;
    QLabel *m_position = nullptr;
};

} // namespace rigdeck
