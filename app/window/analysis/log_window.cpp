#include "app/window/log_window.h"

#include "app/window/events/events_page.h"
#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/panel_kind.h"

#include <QProgressBar>
#include <QSplitter>

namespace rigdeck {

LogWindow::LogWindow(Workspace &workspace, const QString &path)
    : SideWindow(workspace, Subject::Log), m_path(path), m_contents(new QWidget)
{
    describe(Tr::tr("Log: %1").arg(path), false);
    auto *bar = new QProgressBar;
    bar->setMinimumWidth(theme::em(24));
    m_contents->setLayout(centred(
        {new TextLabel(Tr::tr("Reading the log…")), bar, pushButton(Tr::tr("Cancel"), [this] { close(); })}));
    addContents(m_contents);
    auto *timer = new QTimer(bar);
    timer->callOnTimeout(bar, [this, bar] { bar->setValue(m_percent); });
    timer->start(100ms);

    m_reader.reset(QThread::create([this] {
        m_result = readLog(m_path, [this](double share) {
            m_percent = qRound(100 * share);
            return !m_cancelled;
        });
    }));
    connect(m_reader.get(), &QThread::finished, this, &LogWindow::present);
    connect(this, &SideWindow::closed, this, &QObject::deleteLater);
    m_reader->start();
}

LogWindow::~LogWindow()
{
    m_cancelled = true;
    m_reader->wait();
    delete m_contents; // it refers to the devices, which go before a child widget would
}

void LogWindow::present()
{
    delete m_contents;
    if (m_result) {
        m_contents = createView(*m_result);
    } else {
        QLabel *error = paragraph(theme::marked(Severity::Warning, m_result.error()), "problem");
        error->setObjectName("logSummary");
        error->setMinimumWidth(theme::em(40));
        m_contents = new QWidget;
        m_contents->setLayout(centred({error, pushButton(Tr::tr("Close"), [this] { close(); })}));
    }
    addContents(m_contents);
}

QWidget *LogWindow::createView(RecordedLog &log)
{
    describe(Tr::tr("Log: %1").arg(log.name), log.simulated);
    for (RecordedLog::Table &table : log.tables) {
        DeviceModel &device =
            *m_devices.emplace_back(std::make_unique<DeviceModel>(m_devices.size(), table.device, true));
        const std::vector<History *> histories = device.histories();
        for (std::size_t item = 0; item < histories.size(); ++item)
            *histories[item] = std::move(table.histories[item]);
    }
    TrendChart *trend = createRigTrend(m_devices);
    trend->showRecording(log.started, log.length);
    m_events = std::make_unique<EventList>(Time(), log.started.toLocalTime());
    for (const Event &event : std::exchange(log.events, {}))
        m_events->add(event);

    QString text = m_path + " · " + log.started.toLocalTime().toString("yyyy-MM-dd HH:mm:ss") + " · " +
                   Tr::tr("%1 s").arg(toSeconds(log.length), 0, 'f', 1);
    if (log.rowsSkipped > 0)
        text +=
            '\n' + theme::marked(Severity::Warning,
                                 Tr::tr("Rows passed over as damaged or incomplete: %1. The first is at %2.")
                                     .arg(QString::number(log.rowsSkipped), log.firstSkipped));
    log.unknownColumns.removeDuplicates();
    if (!log.unknownColumns.isEmpty())
        text += '\n' +
                theme::marked(
                    Severity::Warning,
                    Tr::tr("Unknown columns, not shown: %1").arg(log.unknownColumns.mid(0, 10).join(", ")));
    QLabel *summary =
        paragraph(text, log.rowsSkipped > 0 || !log.unknownColumns.isEmpty() ? "problem" : "quiet");
    summary->setObjectName("logSummary");
    auto *halves = new QSplitter(Qt::Vertical);
    halves->setHandleWidth(theme::gap());
    halves->addWidget(trend);
    halves->addWidget(createEventsPage(*m_events, nullptr));
    halves->setSizes({2 * height(), height()});
    auto *view = new QWidget;
    view->setLayout(column({summary, {halves, 1}}));
    return view;
}

} // namespace rigdeck
