#pragma once

#include "widgets/charts/trend_plot.h"

#include <QFrame>
#include <QTimer>

class QMenu;
class QPushButton;

namespace rigdeck {

class TrendLegend;

// A live chart with its controls: follow, time span, and a choice among the devices' channels.
class TrendChart : public QFrame
{
    Q_OBJECT

public:
    // What a person has chosen to look at.
    struct View
    {
        QStringList channels; // as "device.item"
        Duration span{};

        bool operator==(const View &) const = default;
    };

    TrendChart(std::vector<DeviceModel *> devices, const std::vector<BoundItem> &shown);

    View view() const;
    // Passes over channels that no longer exist.
    void setView(const View &view);
    // For histories from a log, whose times count from the clock's epoch.
    void showRecording(const QDateTime &start, Duration length);

    // In its heading, before its own.
    void addButton(QWidget *button);
    void toggle(const BoundItem &bound);
    const std::vector<Trace> &traces() const { return m_traces; }
    const TrendPlot &plot() const { return *m_plot; }

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QPushButton *createSpanButton();
    QPushButton *createChannelsButton();
    void fillChannelMenu(QMenu &menu, DeviceModel &device);
    void setSpan(Duration span);
    void onMoved(Time from, Time to);
    void tick();
    void draw();

    std::vector<DeviceModel *> m_devices;
    std::vector<Trace> m_traces;
    TrendPlot *m_plot;
    TrendLegend *m_legend;
    QPushButton *m_follow;
    QPushButton *m_spanButton;
    Duration m_span = 1min;
    Time m_end;
    QTimer m_timer;
};

} // namespace rigdeck
