#pragma once

#include "app/logs/reading/log_reader.h"
#include "app/logs/reading/log_source.h"
#include "widgets/charts/chart_source.h"

namespace rigdeck {

// Holds the data of a LogWindow, which owns it: the log, a second log laid over it, and computed channels. It
// lives on the GUI thread, and reads in the thread pool, one job at a time.
class LogDocument : public QObject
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

    // A log that has been read, with the request that it was read by.
    struct Loaded
    {
        Request request;
        LogSource source;
        RecordedLog log;
    };

    ~LogDocument() override;

    // Reading the same path again keeps the computed channels.
    void read(const Request &request);
    void setComputed(const std::vector<Computed> &channels);
    void cancel();
    const Job &job() const { return m_job; }

    // These two are null until that layer has been read.
    const Loaded *main() const { return m_main.get(); }
    const Loaded *overlay() const { return m_overlay.get(); }
    void removeOverlay();
    // How much later the overlay is shown. At zero, the two logs begin together.
    Duration offset() const { return m_offset; }
    void setOffset(Duration offset);
    // Returns the offset that aligns the two logs by clock time, or nothing unless both have dates.
    std::optional<Duration> clockOffset() const;
    // Returns the name that a channel of the overlay has in charts and exports.
    static QString overlaidName(const QString &name) { return "2:" + name; }

    void feed(ChartSource &charts) const;
    Dataset dataset() const;

signals:
    void busyChanged();
    void loaded(rigdeck::LogDocument::Layer layer);
    void changed();
    void failed(const rigdeck::LogDocument::Request &request, const rigdeck::CsvProblem &problem);

private:
    Duration overlayShift() const;

    std::shared_ptr<Loaded> m_main;
    std::shared_ptr<Loaded> m_overlay;
    Duration m_offset{};
    Job m_job;
};

} // namespace rigdeck
