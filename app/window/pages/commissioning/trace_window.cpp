#include "app/window/pages/commissioning/trace_window.h"

#include "app/commissioning/trace/trace_decoder.h"
#include "app/window/context/log_folder.h"
#include "app/window/context/window_actions.h"
#include "app/window/pages/analysis/chart_page.h"
#include "app/window/pages/commissioning/traffic_view.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/job_bar.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/panel.h"

#include "devices/model/counts.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QSlider>
#include <QTabBar>
#include <QTabWidget>

namespace rigdeck {
namespace {

constexpr int sliderSteps = 1000;

} // namespace

TraceWindow::TraceWindow(WindowActions &actions, const QString &path, const RigConfig &rig)
    : SideWindow(actions.workspace(), Subject::Log), m_actions(actions), m_path(path), m_rig(rig),
      m_message(paragraph()), m_bar(createJobBar(m_job)), m_cancel(pushButton(Tr::tr("Cancel"), [this] {
          m_job.cancel();
          say(Severity::Warning, Tr::tr("Cancelled."));
      }))
{
    setAttribute(Qt::WA_DeleteOnClose);
    describe(Tr::tr("REPLAY") + " · " + QFileInfo(path).fileName(), rig.simulated);
    m_message->setObjectName("traceSummary");
    auto *top = new QWidget;
    top->setLayout(row({{m_message, 1}, m_bar, m_cancel}));
    top->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    addContents(top);
    open({});
}

TraceWindow::~TraceWindow()
{
    delete m_contents; // it refers to the replay
}

void TraceWindow::open(const QString &channel)
{
    m_job.start([rig = m_rig, request = TraceSurvey::Request{m_path, channel}](
                    Progress &progress) { return surveyTrace(rig, request, progress); },
                [this](const tl::expected<TraceSurvey, QString> &survey) {
                    survey ? build(*survey) : say(Severity::Warning, survey.error());
                });
    say(Severity::Normal, Tr::tr("Reading the trace…"));
}

void TraceWindow::build(const TraceSurvey &survey)
{
    delete m_contents;
    m_views.clear();
    m_replay = std::make_unique<Replay>(m_rig, survey);
    m_charts = std::make_unique<ChartSource>(m_replay->timeline());
    m_charts->setClock([this] { return m_replay->now(); });
    m_charts->describe(QFileInfo(m_path).fileName(), m_rig.simulated);
    m_charts->setSeries(m_replay->series());
    m_contents = new QWidget;
    m_contents->setLayout(column({createTransport(), {createTabs(), 1}}, theme::em(0.4)));
    addContents(m_contents);

    connect(m_replay.get(), &Replay::eventOccurred, m_charts.get(), &ChartSource::addEvent);
    connect(m_replay.get(), &Replay::played, m_contents,
            [this](const std::vector<TraceReader::Frame> &frames) { showFrames(frames); });
    connect(m_replay.get(), &Replay::moved, m_contents, [this] { present(); });
    connect(m_replay.get(), &Replay::rewound, m_contents, [this] {
        m_charts->setEvents({});
        for (const auto &[channel, view] : m_views)
            view->clear();
    });
    connect(m_charts.get(), &ChartSource::reported, this, &TraceWindow::say);
    connect(m_charts.get(), &ChartSource::exportWanted, this,
            [this](const QStringList &channels, TimeSpan span) {
                exportLiveHistory(*this, *m_charts, channels, span);
            });

    QStringList lines = {plural(survey.frames,
                                Tr::tr("%1, %2 frame. Nothing here is live, and nothing is sent."),
                                Tr::tr("%1, %2 frames. Nothing here is live, and nothing is sent."))
                             .arg(survey.format)
                             .arg(survey.frames)};
    if (survey.linkOf.empty())
        lines << Tr::tr("Open its rig first, to see the frames in words.");
    say(survey.warnings.isEmpty() ? Severity::Normal : Severity::Warning,
        (survey.warnings + lines + survey.remarks).join(' '));
    m_replay->seek(survey.length);
}

QLayout *TraceWindow::createTransport()
{
    m_play = pushButton(
        {}, [this] { m_replay->setSpeed(m_replay->speed() > 0 ? 0 : m_speed->currentData().toDouble()); });
    m_play->setObjectName("play");
    m_play->setMinimumWidth(theme::em(7));
    m_speed = comboBox("speed", Tr::tr("Replay speed"), {});
    for (const double speed : {0.1, 1.0, 10.0, 100.0})
        m_speed->addItem(QString::number(speed) + " ×", speed);
    m_speed->setCurrentIndex(1);
    connect(m_speed, &QComboBox::currentIndexChanged, m_speed,
            [this] { m_replay->setSpeed(m_replay->speed() > 0 ? m_speed->currentData().toDouble() : 0); });
    m_slider = new QSlider(Qt::Horizontal);
    m_slider->setObjectName("position");
    m_slider->setAccessibleName(Tr::tr("Time"));
    m_slider->setRange(0, sliderSteps);
    m_slider->setSingleStep(sliderSteps / 100);
    m_slider->setPageStep(sliderSteps / 10);
    m_slider->setTracking(false);
    connect(m_slider, &QSlider::valueChanged, m_slider, [this](int step) {
        m_replay->seek(step == sliderSteps ? m_replay->survey().length
                                           : m_replay->survey().length / sliderSteps * step);
    });
    m_position = new TextLabel;
    m_position->setFont(theme::digitFont(0.9));
    QBoxLayout *transport = row({m_play, m_speed, {m_slider, 1}, m_position});

    const TraceSurvey &survey = m_replay->survey();
    if (survey.channels.size() > std::ssize(survey.linkOf) && !survey.linkOf.empty()) {
        QPushButton *other = menuButton("traceChannel", Tr::tr("Decode channel"));
        for (const QString &channel : survey.channels)
            other->menu()->addAction(plainCaption(channel), this, [this, channel] { open(channel); });
        transport->addWidget(other);
    }
    if (!survey.linkOf.empty())
        transport->addWidget(pushButton(Tr::tr("Turn into a log"), [this] { saveAsLog(); }));
    return transport;
}

QWidget *TraceWindow::createTabs()
{
    auto *tabs = new QTabWidget;
    tabs->tabBar()->setAccessibleName(Tr::tr("Pages"));
    const TraceSurvey &survey = m_replay->survey();
    std::vector<DeviceConfig> played;
    for (int channel = 0; channel < survey.channels.size(); ++channel) {
        const auto link = survey.linkOf.find(survey.channels[channel]);
        std::vector<const DeviceModel *> devices;
        for (const std::unique_ptr<DeviceModel> &device : m_replay->devices()) {
            if (device && link != survey.linkOf.end() && device->config().link == link->second) {
                devices.push_back(device.get());
                played.push_back(device->config());
            }
        }
        m_views[channel] =
            new TrafficView(devices, Bus::Can, m_replay->timeline(), [this] { return m_replay->now(); });
        tabs->addTab(m_views[channel], plainCaption(Tr::tr("Frames of %1").arg(survey.channels[channel])));
    }
    if (played.empty())
        return tabs;
    auto *chart = new ChartPage(m_actions.workspace(), *m_charts, firstChannelsOf(played));
    chart->hideComputedButton();
    chart->chart().state().setSpan(std::max<Duration>(survey.length, 1s));
    tabs->addTab(scrolling(chart), Tr::tr("Charts"));
    for (const std::unique_ptr<DeviceModel> &device : m_replay->devices()) {
        if (device && std::ranges::count(played, device->config().name, &DeviceConfig::name) > 0)
            tabs->addTab(new Panel(*device, *m_charts, {}, true), plainCaption(device->config().label));
    }
    return tabs;
}

void TraceWindow::showFrames(const std::vector<TraceReader::Frame> &frames)
{
    std::map<int, std::vector<Traffic>> byChannel;
    for (const TraceReader::Frame &frame : frames)
        byChannel[frame.channel].push_back(frame.traffic);
    for (const auto &[channel, view] : m_views)
        view->add(byChannel[channel]);
}

void TraceWindow::present()
{
    const Duration length = m_replay->survey().length;
    m_play->setText(m_replay->speed() > 0 ? Tr::tr("Pause") : Tr::tr("Play"));
    m_position->setText(roundedText(toSeconds(m_replay->position()), 1) + " / " +
                        roundedText(toSeconds(length), 1) + " s");
    const QSignalBlocker quiet(m_slider);
    if (!m_slider->isSliderDown())
        m_slider->setValue(length > Duration()
                               ? qRound(sliderSteps * toSeconds(m_replay->position()) / toSeconds(length))
                               : sliderSteps);
}

void TraceWindow::saveAsLog()
{
    const QString folder = newLogFolder(QFileInfo(m_path).completeBaseName());
    m_job.start([rig = m_rig, survey = m_replay->survey(),
                 folder](Progress &progress) { return decodeTrace(rig, survey, folder, progress); },
                [this, folder](const tl::expected<DecodedTrace, DecodeFailure> &decoded) {
                    if (!decoded)
                        return say(Severity::Warning, decoded.error().text);
                    say(decoded->warnings.isEmpty() ? Severity::Normal : Severity::Warning,
                        (QStringList{Tr::tr("The log is in %1.").arg(folder)} + decoded->warnings).join(' '));
                    m_actions.openLog(folder);
                });
    say(Severity::Normal, Tr::tr("Recording to %1.").arg(folder));
}

void TraceWindow::say(Severity severity, const QString &text)
{
    m_message->setText(theme::marked(severity, text));
    theme::setLook(*m_message, severity == Severity::Normal ? "quiet" : "problem");
    m_bar->setVisible(m_job.isRunning());
    m_cancel->setVisible(m_job.isRunning());
}

} // namespace rigdeck
