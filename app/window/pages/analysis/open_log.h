#pragma once

#include "app/logs/reading/log_reader.h"
#include "app/logs/reading/log_source.h"
#include "widgets/charts/chart_source.h"

namespace rigdeck {

// The data behind a log's window: the log, another laid over it, and computed channels. All reading is done
// in the background, one piece of work at a time.
class OpenLog : public QObject
{
    Q_OBJECT

public:
    enum class Layer { Main, Overlay };

    struct Request
    {
        Layer layer = Layer::Main;
        QString path;
        CsvOptions options;
    };

    struct Loaded
    {
        Request request;
        LogSource source;
        RecordedLog log;
    };

    ~OpenLog() override;

    // Reading the same path again keeps the computed channels.
    void read(const Request &request);
    void setComputed(const std::vector<Computed> &channels);
    void cancel();
    const Job &job() const { return m_job; }

    // Null until read.
    const Loaded *main() const { return m_main.get(); }
    const Loaded *overlay() const { return m_overlay.get(); }
    void removeOverlay();
    // With none, the two logs begin together.
    Duration offset() const { return m_offset; }
    void setOffset(Duration offset);
    // The offset that puts the overlay where it was by the clock; nothing without both dates.
    std::optional<Duration> clockOffset() const;
    // What one of the overlay's channels is called here.
    static QString overlaidName(const QString &name) { return "2:" + name; }

    void feed(ChartSource &charts) const;
    Dataset dataset() const;

signals:
    void busyChanged();
    void loaded(rigdeck::OpenLog::Layer layer);
    void changed();
    void failed(const rigdeck::OpenLog::Request &request, const rigdeck::CsvProblem &problem);

private:
    Duration overlayShift() const;

    std::shared_ptr<Loaded> m_main;
    std::shared_ptr<Loaded> m_overlay;
    Duration m_offset{};
    Job m_job;
};

} // namespace rigdeck
