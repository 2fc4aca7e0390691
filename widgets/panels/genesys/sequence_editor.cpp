#include "widgets/panels/genesys/sequence_editor.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/charts/plot_parts.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include "devices/model/counts.h"
#include <QComboBox>
#include <qcustomplot.h>

namespace rigdeck::genesys {
namespace {

QString firstOutside(const BoundItem &bound, const std::vector<double> &values)
{
    const ItemRules &rules = bound.state().rules;
    for (std::size_t i = 0; rules.range && i < values.size(); ++i) {
        if (!rules.range->contains(values[i])) {
            return Tr::tr("Point %1: %2")
                .arg(i + 1)
                .arg(Tr::tr("Outside the range of %1.")
                         .arg(rangeText(*rules.range, rules.decimals, bound.item().unit)));
        }
    }
    return {};
}

} // namespace

SequenceEditor::SequenceEditor(DeviceModel &device)
    : m_device(device), m_kind(new QComboBox), m_table(new SequenceTable), m_preview(new QCustomPlot),
      m_message(new TextLabel), m_upload(new QPushButton(Tr::tr("Upload"))),
      m_readBack(new QPushButton(Tr::tr("Read from the supply")))
{
    m_kind->setAccessibleName(Tr::tr("Sequence"));
    m_kind->addItems({Tr::tr("Voltage steps (LIST)"), Tr::tr("Voltage ramps (WAVE)"),
                      Tr::tr("Current steps (LIST)"), Tr::tr("Current ramps (WAVE)")});
    m_table->setFixedWidth(theme::em(24));
    m_message->setObjectName("sequenceMessage");
    m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_preview->setLocale(QLocale::c());
    m_preview->setBackground(theme::frame().card);
    m_preview->setFocusPolicy(Qt::NoFocus);
    m_preview->setMinimumHeight(theme::em(12));
    m_preview->addGraph()->setPen(QPen(theme::traceColour(0), 2));
    applyTheme(*m_preview->xAxis);
    applyTheme(*m_preview->yAxis);
    m_preview->xAxis->setLabel("s");
    setLayout(
        column({row({m_kind, {m_message, 1}, m_readBack, m_upload}), {row({m_table, {m_preview, 1}}), 1}}));

    connect(m_kind, &QComboBox::currentIndexChanged, this, &SequenceEditor::present);
    connect(m_table, &QTableWidget::itemChanged, this, &SequenceEditor::present);
    connect(m_table, &SequenceTable::pasteRefused, this,
            [this](const QString &reason) { say(reason, true); });
    connect(m_upload, &QPushButton::clicked, this, &SequenceEditor::requestUpload);
    connect(m_readBack, &QPushButton::clicked, this, &SequenceEditor::readBack);
    connect(&device, &DeviceModel::writeFinished, this, &SequenceEditor::onVerdict);
    follow(*this, device, [this] {
        const QString obstacle = m_whenDone.isEmpty() ? kind().levels.state().rules.obstacle
                                                      : Tr::tr("Waiting for the instrument…");
        for (QWidget *control : std::initializer_list<QWidget *>{m_upload, m_readBack}) {
            control->setEnabled(obstacle.isEmpty());
            control->setToolTip(plainToolTip(obstacle));
        }
        m_kind->setEnabled(m_whenDone.isEmpty());
    });
    present();
}

SequenceEditor::Kind SequenceEditor::kind() const
{
    const bool ramps = m_kind->currentIndex() % 2 == 1;
    const QString quantity = m_kind->currentIndex() < 2 ? "voltage" : "current";
    return {{m_device, (ramps ? "wave_" : "list_") + quantity},
            {m_device, QString(ramps ? "wave_time" : "list_dwell")},
            {m_device, quantity + "_sequence"},
            ramps};
}

tl::expected<SequencePoints, QString> SequenceEditor::checkedPoints() const
{
    const Kind chosen = kind();
    auto points = m_table->points(chosen.levels.item(), chosen.times.item());
    if (!points)
        return points;
    for (const QString &reason :
         {firstOutside(chosen.levels, points->levels), firstOutside(chosen.times, points->seconds)}) {
        if (!reason.isEmpty())
            return tl::unexpected(reason);
    }
    return points;
}

void SequenceEditor::present()
{
    const Kind chosen = kind();
    const auto heading = [](const Item &item) { return item.label + " [" + item.unit + ']'; };
    m_table->setHorizontalHeaderLabels({heading(chosen.levels.item()), heading(chosen.times.item())});
    m_preview->yAxis->setLabel(chosen.levels.item().unit);

    const auto points = checkedPoints();
    preview(points.value_or(SequencePoints()));
    if (points) {
        const double total = std::accumulate(points->seconds.begin(), points->seconds.end(), 0.0);
        say(plural(std::ssize(points->levels), Tr::tr("%1 point, %2 s. Not uploaded yet."),
                   Tr::tr("%1 points, %2 s. Not uploaded yet."))
                .arg(points->levels.size())
                .arg(total),
            false);
    } else {
        say(points.error(), false);
    }
}

// A ramp starts from wherever the output is, which the preview takes to be 0.
void SequenceEditor::preview(const SequencePoints &points)
{
    QVector<QCPGraphData> line;
    double time = 0;
    for (std::size_t i = 0; i < points.levels.size(); ++i) {
        if (i == 0 || !kind().ramps)
            line.append({time, kind().ramps ? 0 : points.levels[i]});
        time += points.seconds[i];
        line.append({time, points.levels[i]});
    }
    const double top = line.isEmpty() ? 0 : std::ranges::max(points.levels);
    m_preview->graph()->data()->set(line, true);
    m_preview->xAxis->setRange(0, time > 0 ? time : 1);
    m_preview->yAxis->setRange(0, top > 0 ? 1.1 * top : 1);
    m_preview->replot(QCustomPlot::rpQueuedReplot);
}

void SequenceEditor::say(const QString &text, bool isProblem)
{
    theme::setLook(*m_message, isProblem ? "problem" : "quiet");
    m_message->setText(isProblem ? theme::marked(Severity::Warning, text) : text);
}

void SequenceEditor::requestUpload()
{
    if (const auto points = checkedPoints(); !points)
        say(points.error(), true);
    else
        m_device.requestSeveral(m_upload->text(), *this, [this] { upload(); });
}

// The writes go in the order of the manual's example (9.5). The points are checked again, because the table
// may have been edited since the upload was requested.
void SequenceEditor::upload()
{
    const auto points = checkedPoints();
    if (!points) {
        say(points.error(), true);
        return;
    }
    const Kind chosen = kind();
    begin(
        {[this, chosen] { m_device.write(chosen.mode.id(), chosen.ramps ? 2 : 1, Origin::Window); },
         [this, chosen, points] { m_device.writeList(chosen.levels.id(), points->levels, Origin::Window); },
         [this, chosen, points] { m_device.writeList(chosen.times.id(), points->seconds, Origin::Window); }},
        Tr::tr("Uploaded and read back. Arm, then trigger."));
}

void SequenceEditor::readBack()
{
    const Kind chosen = kind();
    begin({[this, chosen] { m_device.fetch(chosen.levels.id()); },
           [this, chosen] { m_device.fetch(chosen.times.id()); }},
          Tr::tr("Read from the supply."));
}

void SequenceEditor::begin(std::deque<std::function<void()>> requests, const QString &whenDone)
{
    m_requests = std::move(requests);
    m_whenDone = whenDone;
    say(Tr::tr("Waiting for the instrument…"), false);
    m_requests.front()();
}

void SequenceEditor::onVerdict(const WriteResult &result)
{
    const Kind chosen = kind();
    const ItemId item = result.command.item;
    if (m_requests.empty() ||
        (item != chosen.levels.id() && item != chosen.times.id() && item != chosen.mode.id()))
        return;
    m_requests.pop_front();
    if (!result.verdict.isConfirmed())
        m_requests.clear();
    if (!m_requests.empty()) {
        m_requests.front()();
        return;
    }
    if (result.verdict.isConfirmed() && result.command.isRead) {
        m_table->setColumn(0, chosen.levels.state().text.split(','));
        m_table->setColumn(1, chosen.times.state().text.split(','));
    }
    const QString done = std::exchange(m_whenDone, {});
    say(result.verdict.isConfirmed() ? done : result.verdict.reason, !result.verdict.isConfirmed());
}

} // namespace rigdeck::genesys
