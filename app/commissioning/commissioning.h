#pragma once

#include "app/commissioning/bus_tools.h"
#include "app/rig/rig.h"

#include <QPointer>

namespace rigdeck {

// A technician's tools for a rig's links: scans, statistics, raw frames and traces. It lives on the GUI
// thread and passes the work to BusTools. The Workspace or a subcommand's session owns it, and must destroy
// it before the Rig. Links are identified by their names.
class Commissioning : public QObject
{
    Q_OBJECT

public:
    using RawDone = std::function<void(const RawOutcome &)>;

    explicit Commissioning(Rig &rig);

    Rig &rig() const { return m_rig; }
    const LinkSnapshot &view(const QString &link) const;
    void restartCounts();

    // Opens the link without starting any driver, until the rig is disconnected.
    void listen(const QString &link);
    // Chooses the links whose traffic is reported by heard().
    void watch(const QStringList &links);

    void scan(const ScanOptions &options);
    void cancelScan();
    const ScanState &scanState() const { return m_scan; }

    // Raw frames and registers bypass every check, so they must be unlocked first. Stop All locks them again.
    void setUnlocked(bool unlocked);
    bool isUnlocked() const { return m_isUnlocked; }
    // Both of these are recorded as events. `done` is not called if `context` has been destroyed.
    void sendFrame(const QString &link, const CanFrame &frame, Origin origin, QObject &context,
                   const RawDone &done);
    void access(const QString &link, int unit, const ModbusStep &step, Origin origin, QObject &context,
                const RawDone &done);
    // These two change nothing, so they need no unlocking and are not recorded as events.
    void look(const QString &link, int unit, const ModbusStep &step, QObject &context, const RawDone &done);
    void loopBack(const QString &link, int unit, quint16 pattern, QObject &context, const RawDone &done);

    // Starts one trace of all CAN links. An existing file is replaced only with `mayReplace`.
    void startTrace(const QString &path, bool mayReplace);
    void stopTrace();
    // Returns the trace that startTrace() began, or null. A recording's own trace does not count.
    const TraceRecorder *trace() const { return m_trace; }
    bool isWritingTraces() const { return !findChildren<TraceRecorder *>().isEmpty(); }

signals:
    void viewsChanged();
    void scanChanged();
    void lockChanged();
    void heard(const QString &link, const std::vector<rigdeck::Traffic> &traffic, std::size_t skipped);
    void traceFinished(const rigdeck::TraceRecorder::Result &result);

private:
    std::optional<int> numberOf(const QString &link) const;
    int expect(QObject &context, const RawDone &done,
               const std::function<QString(const RawOutcome &)> &eventText = {});
    QString obstacleToRaw(const QString &link) const;
    void refuse(int number, const QString &reason);
    TraceRecorder *createTrace(const QString &path, bool mayReplace);
    void collect();

    Rig &m_rig;
    std::shared_ptr<BusTools::Mailboxes> m_mailboxes = std::make_shared<BusTools::Mailboxes>();
    ExtensionHandle<BusTools> m_tools;
    std::map<int, LinkSnapshot> m_views;
    QStringList m_watched;
    ScanState m_scan;
    bool m_isUnlocked = false;
    int m_requests = 0;
    std::map<int, RawDone> m_resultHandlers;
    QPointer<TraceRecorder> m_trace;
    QPointer<TraceRecorder> m_recordingsTrace;
};

// The name of the CAN trace in a log's folder.
inline constexpr const char *traceFileName = "trace.log";

} // namespace rigdeck
