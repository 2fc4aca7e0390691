#pragma once

#include "app/window/pages/commissioning/traffic_models.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QTableView;

namespace rigdeck {

// Shows one link's decoded traffic, either scrolling or by identifier. The Bus monitor page creates one for a
// live link, and a TraceWindow one for each channel of its trace.
class TrafficView : public QWidget
{
public:
    TrafficView(const std::vector<const DeviceModel *> &devices, Bus bus, const Timeline &timeline,
                std::function<Time()> clock);
    ~TrafficView() override;

    void add(const std::vector<Traffic> &traffic, std::size_t skipped = 0);
    void clear();

private:
    TrafficModel &model();
    void showModel();
    void refresh();
    void copy();

    Interpreter m_interpreter;
    ScrollingTraffic m_scrolling;
    TrafficByIdentifier m_byIdentifier;
    std::function<Time()> m_clock;
    std::size_t m_skipped = 0;
    QComboBox *m_kind;
    QPushButton *m_pause;
    QTableView *m_table;
    QLabel *m_detail;
};

} // namespace rigdeck
