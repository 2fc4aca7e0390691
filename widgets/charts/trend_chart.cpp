#include "widgets/charts/trend_chart.h"

#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "widgets/charts/chart_buttons.h"
#include "widgets/charts/chart_picture.h"
#include "widgets/charts/cursor_table.h"
#include "widgets/charts/trend_input.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QSaveFile>

namespace rigdeck {
namespace {

constexpr std::chrono::milliseconds drawPeriod = 200ms;

// The job belongs to the source, so that leaving the page does not cancel it.
void savePictureFile(ChartSource &source, const QString &path, const QImage &image, const QByteArray &pdf)
{
    auto *owner = new QObject(&source);
    const auto job = std::make_shared<Job>();
    QObject::connect(owner, &QObject::destroyed, [job] { job->cancel(); });
    job->start(
        [=](const Progress &) {
            QSaveFile file(path);
            const bool isWritten =
                file.open(QIODevice::WriteOnly) &&
                (image.isNull() ? file.write(pdf) == pdf.size() : image.save(&file, "PNG"));
            return isWritten && file.commit() ? QString()
                                              : Tr::tr("Cannot write %1: %2").arg(path, file.errorString());
        },
        [&source, path, owner](const QString &failure) {
            emit source.reported(failure.isEmpty() ? Severity::Normal : Severity::Warning,
                                 failure.isEmpty() ? Tr::tr("Saved as %1.").arg(path) : failure);
            owner->deleteLater();
        });
}

} // namespace

TrendChart::TrendChart(ChartSource &source, const QStringList &shown, const QString &home, Channels channels)
    : m_state(source, home), m_trend(new TrendPlot(m_state)), m_xyHistogram(new XyHistogramPlot(m_state)),
      m_legend(new TrendLegend(m_state)), m_caption(new TextLabel({}, "quiet", 0.9))
{
    theme::setLook(*this, "card");
    QPushButton *fit = pushButton(Tr::tr("Fit"), [this] {
        m_state.fit();
        m_xyHistogram->fit();
    });
    fit->setToolTip(Tr::tr("Show everything, on automatic ranges."));
    std::vector<Cell> heading = {createKindChooser(m_state), Stretch()};
    if (source.isLive())
        heading.emplace_back(createFollowButton(m_state));
    heading.insert(heading.end(),
                   {createSpanButton(m_state), fit, createCursorsButton(m_state), createViewButton(m_state)});
    if (channels == Channels::InPopUp)
        heading.emplace_back(createChannelsButton(m_state));
    else
        m_hint = trendInputHelp();
    heading.emplace_back(createExportButton());
    m_heading = row(heading, theme::em(0.4));
    m_caption->setObjectName("chartCaption");
    static_cast<TextLabel *>(m_caption)->setStretchy();
    setLayout(column({m_heading,
                      {row({{m_trend, 1}, {m_xyHistogram, 1}, m_legend}), 1},
                      m_caption,
                      new CursorTable(m_state)},
                     theme::em(0.3)));
    layout()->setContentsMargins(theme::em(0.8), theme::em(0.6), theme::em(0.8), theme::em(0.3));

    connect(m_xyHistogram, &XyHistogramPlot::described, m_caption, &QLabel::setText);
    connect(&m_state, &ChartState::rearranged, this, &TrendChart::showKind);
    m_timer.callOnTimeout(this, [this] {
        m_state.tick();
        m_legend->update();
    });
    m_state.setView({shown});
    if (!source.isLive())
        m_state.fit();
}

// The children are deleted here because they refer to m_state, which is destroyed before ~QWidget runs.
TrendChart::~TrendChart()
{
    hide(); // otherwise a plot under the pointer gets its Leave event while it is being destroyed
    while (auto *child = findChild<QWidget *>({}, Qt::FindDirectChildrenOnly))
        delete child;
}

void TrendChart::addButton(QWidget *button)
{
    m_heading->insertWidget(2, button);
}

void TrendChart::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::StyleChange && isVisible())
        m_state.setView(view()); // for the other theme's colours
    QFrame::changeEvent(event);
}

void TrendChart::showEvent(QShowEvent * /*event*/)
{
    if (m_state.source().isLive())
        m_timer.start(drawPeriod);
    m_state.tick();
}

void TrendChart::hideEvent(QHideEvent * /*event*/)
{
    m_timer.stop();
}

QPushButton *TrendChart::createExportButton()
{
    QPushButton *button = menuButton("chartExport", Tr::tr("Export"));
    QMenu &menu = *button->menu();
    menu.addAction(Tr::tr("Data as CSV or workbook…"), this,
                   [this] { emit m_state.source().exportWanted(view().channels, m_state.analysed()); });
    menu.addSeparator();
    menu.addAction(Tr::tr("Picture as PNG…"), this, [this] { savePicture("png"); });
    menu.addAction(Tr::tr("Picture as PDF…"), this, [this] { savePicture("pdf"); });
    menu.addAction(Tr::tr("Copy the picture"), this, [this] {
        QApplication::clipboard()->setImage(picture().image());
        emit m_state.source().reported(Severity::Normal, Tr::tr("The picture is on the clipboard."));
    });
    return button;
}

void TrendChart::showKind()
{
    const bool isTrend = view().kind == View::Kind::Trend;
    m_trend->setVisible(isTrend);
    m_xyHistogram->setVisible(!isTrend);
    m_caption->setText(isTrend ? m_hint : QString());
    m_caption->setVisible(!isTrend || !m_hint.isEmpty());
}

ChartPicture TrendChart::picture() const
{
    m_trend->setPointer(std::nullopt);
    return {view().kind == View::Kind::Trend ? static_cast<Plot &>(*m_trend) : *m_xyHistogram, *m_legend,
            m_state};
}

// The picture is rendered before the file dialog opens, so it shows the moment when the user asked for it.
void TrendChart::savePicture(const QString &suffix)
{
    const QImage image = suffix == "png" ? picture().image() : QImage();
    const QByteArray pdf = image.isNull() ? picture().pdf() : QByteArray();
    ChartSource &source = m_state.source();
    chooseFileToWrite(*window(), source, Tr::tr("Save the picture"), safeName(source.title()) + '.' + suffix,
                      [=, &source](const QString &path) { savePictureFile(source, path, image, pdf); });
}

} // namespace rigdeck
