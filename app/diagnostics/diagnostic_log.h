#pragma once

#include "devices/threading/mailbox.h"

#include <QStringList>

#include <condition_variable>
#include <thread>

namespace rigdeck {

// Writes Qt's log messages to a small rotating file, for as long as it lives. main() owns the only one. Any
// thread may log: that only puts the line into a bounded queue, which a thread of this class's own empties.
class DiagnosticLog
{
public:
    static constexpr qint64 maxFileBytes = 1 << 20;
    static constexpr int fileCount = 3;

    static QString defaultFolder();
    // The newest comes first. Not all of them need exist.
    static QStringList filesIn(const QString &folder);
    // Adds the debug lines, and copies every line to standard error.
    static void makeVerbose();
    // Waits until the lines so far are in the file, so it is for a background job.
    static void flush();

    explicit DiagnosticLog(const QString &folder);
    ~DiagnosticLog();
    Q_DISABLE_COPY_MOVE(DiagnosticLog)

private:
    struct Line
    {
        QByteArray text;
        bool isForConsole = false;
    };

    static void handle(QtMsgType type, const QMessageLogContext &context, const QString &message);
    void writeUntilEnded();
    void write();
    void append(const QByteArray &bytes) const;

    QStringList m_files;
    Mailbox<Line> m_lines{50'000};
    std::mutex m_writing;
    std::condition_variable m_wake;
    bool m_isEnding = false;
    // It is no QThread, because it outlives each of the applications that main() makes.
    std::thread m_thread;
};

} // namespace rigdeck
