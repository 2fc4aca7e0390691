#include "app/diagnostics/diagnostic_log.h"
#include "app/platform/process.h"
#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QLoggingCategory>
#include <QStandardPaths>
#include <atomic>
#include <shared_mutex>

namespace rigdeck {
namespace {

constexpr Duration logWritePeriod = 200ms;
// The links report Qt SerialBus's troubles in their own words. QT_LOGGING_RULES still overrides these.
constexpr const char *quietRules = "qt.canbus*=false\nqt.modbus*=false";
constexpr const char *verboseRules = "qt.canbus*.debug=false\nqt.modbus*.debug=false\nrigdeck.*=true";

std::shared_mutex presentLogMutex;
DiagnosticLog *presentLog = nullptr;
std::atomic<bool> isVerbose = false;

const char *levelName(QtMsgType type)
{
    // In the order of QtMsgType.
    constexpr std::array names = {"debug", "warning", "critical", "fatal", "info"};
    return names.at(type);
}

} // namespace

QString DiagnosticLog::defaultFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/Rigdeck";
}

QStringList DiagnosticLog::filesIn(const QString &folder)
{
    QStringList files = {folder + "/diagnostic.log"};
    for (int age = 1; age < fileCount; ++age)
        files << folder + "/diagnostic." + QString::number(age) + ".log";
    return files;
}

void DiagnosticLog::makeVerbose()
{
    isVerbose = true;
    QLoggingCategory::setFilterRules(verboseRules);
}

void DiagnosticLog::flush()
{
    const std::shared_lock lock(presentLogMutex);
    if (!presentLog)
        return;
    const std::scoped_lock writing(presentLog->m_writing);
    presentLog->write();
}

DiagnosticLog::DiagnosticLog(const QString &folder) : m_files(filesIn(folder))
{
    m_thread = std::thread([this] { writeUntilEnded(); });
    const std::scoped_lock lock(presentLogMutex);
    presentLog = this;
    QLoggingCategory::setFilterRules(quietRules);
    qInstallMessageHandler(handle);
}

DiagnosticLog::~DiagnosticLog()
{
    qInstallMessageHandler(nullptr);
    {
        const std::scoped_lock lock(presentLogMutex, m_writing);
        presentLog = nullptr;
        m_isEnding = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

// Qt's own warnings reach standard error as they would without this handler.
void DiagnosticLog::handle(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    const QByteArray category = context.category ? context.category : "default";
    const QString line = QString("%1 %2 %3 %4: %5\n")
                             .arg(QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs),
                                  QString::number(QCoreApplication::applicationPid()), levelName(type),
                                  category, QString(message).replace('\n', "\\n").trimmed());
    // Without a login session Qt complains of the runtime folder, which Rigdeck does not use.
    const bool isQuiet = category.startsWith("rigdeck.") || message.startsWith("QStandardPaths:");
    if (const std::shared_lock lock(presentLogMutex); presentLog)
        presentLog->m_lines.post({line.toUtf8(), isVerbose || type == QtFatalMsg || !isQuiet});
    if (type == QtFatalMsg)
        flush();
}

void DiagnosticLog::writeUntilEnded()
{
    std::unique_lock lock(m_writing);
    for (bool isLast = false; !isLast;) {
        isLast = m_wake.wait_for(lock, logWritePeriod, [this] { return m_isEnding; });
        write();
    }
}

void DiagnosticLog::write()
{
    const Mailbox<Line>::Batch batch = m_lines.take();
    QByteArray all = batch.dropped == 0
                         ? QByteArray()
                         : "The log fell behind. Lines lost: " + QByteArray::number(batch.dropped) + '\n';
    QByteArray forConsole = isVerbose ? all : QByteArray();
    for (const Line &line : batch.entries) {
        all += line.text;
        forConsole += line.isForConsole ? line.text : QByteArray();
    }
    if (!all.isEmpty())
        append(all);
    writeMessageBytes({forConsole.constData(), static_cast<std::size_t>(forConsole.size())}, logWritePeriod);
}

// Several processes share the file, so it is opened anew each time. A log that cannot be written troubles
// nobody.
void DiagnosticLog::append(const QByteArray &bytes) const
{
    if (QFileInfo(m_files.front()).size() + bytes.size() > maxFileBytes) {
        QFile::remove(m_files.back());
        for (int age = fileCount - 1; age > 0; --age)
            QFile::rename(m_files[age - 1], m_files[age]);
    }
    QDir().mkpath(QFileInfo(m_files.front()).path());
    QFile file(m_files.front());
    if (file.open(QIODevice::Append | QIODevice::Unbuffered))
        file.write(bytes.right(maxFileBytes));
}

} // namespace rigdeck
