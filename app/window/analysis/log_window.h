#pragma once

#include "app/logs/log_reader.h"
#include "app/window/side_window.h"

#include <QThread>

#include <atomic>

namespace rigdeck {

// One log, read in the background: a trend of its channels, and its events. Closing it cancels the reading.
class LogWindow : public SideWindow
{
    Q_OBJECT

public:
    LogWindow(Workspace &workspace, const QString &path);
    ~LogWindow() override;

private:
    void present();
    QWidget *createView(RecordedLog &log);

    QString m_path;
    QWidget *m_contents;
    std::atomic<int> m_percent = 0;
    std::atomic<bool> m_cancelled = false;
    tl::expected<RecordedLog, QString> m_result; // the reading thread's until it has finished
    std::unique_ptr<QThread> m_reader;
    std::vector<std::unique_ptr<DeviceModel>> m_devices;
    std::unique_ptr<EventList> m_events;
};

} // namespace rigdeck
