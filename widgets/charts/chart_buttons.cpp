#include "widgets/charts/chart_buttons.h"

#include "devices/model/tr.h"
#include "widgets/charts/channel_tree.h"
#include "widgets/charts/range_dialog.h"
#include "widgets/charts/trend_input.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QMenu>
#include <QWidgetAction>

namespace rigdeck {
namespace {

QString spanText(Duration span)
{
    const auto figure = [span](Duration unit) {
        const double count = toSeconds(span) / toSeconds(unit);
        return count < 10 ? QString::number(count, 'g', 2) : QString::number(count, 'f', 0);
    };
    if (span < 1s)
        return figure(1ms) + " ms";
    if (span < 1min)
        return Tr::tr("%1 s").arg(figure(1s));
    if (span < 1h)
        return Tr::tr("%1 min").arg(figure(1min));
    return span < 72h ? Tr::tr("%1 h").arg(figure(1h)) : Tr::tr("%1 days").arg(figure(24h));
}

// Calls `present` now, and after each change of the state for as long as `control` exists.
void followState(ChartState &state, QObject *control, const std::function<void()> &present)
{
    for (const auto signal : {&ChartState::rearranged, &ChartState::moved, &ChartState::cursorsMoved})
        QObject::connect(&state, signal, control, present);
    present();
}

QComboBox *createXChooser(ChartState &state)
{
    auto *box = new QComboBox;
    box->setObjectName("xChannel");
    box->setAccessibleName(Tr::tr("Channel on the X axis"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(16);
    box->hide();
    QObject::connect(&state, &ChartState::rearranged, box, [box, &state] {
        const QSignalBlocker quiet(box);
        box->clear();
        for (const Curve &curve : state.curves())
            box->addItem("X: " + curve.label, curve.name());
        box->setCurrentIndex(state.xCurve() ? box->findData(state.xCurve()->name()) : -1);
        box->setVisible(state.view().kind == ChartView::Kind::Xy);
    });
    QObject::connect(box, &QComboBox::currentIndexChanged, &state, [box, &state] {
        state.change([box](ChartView &view) { view.xChannel = box->currentData().toString(); });
    });
    return box;
}

void addViewSwitch(QMenu &menu, ChartState &state, const QString &text, bool ChartView::*option)
{
    QAction *action = menu.addAction(text, &state, [&state, option](bool on) {
        state.change([=](ChartView &view) { view.*option = on; });
    });
    action->setCheckable(true);
    followState(state, action, [action, &state, option] { action->setChecked(state.view().*option); });
}

} // namespace

QWidget *createKindChooser(ChartState &state)
{
    const QStringList titles = {Tr::tr("Trend"), Tr::tr("XY plot"), Tr::tr("Histogram")};
    QPushButton *button = menuButton("chartKind", {});
    button->setAccessibleName(Tr::tr("Kind of chart"));
    button->setFont(theme::font(1, QFont::DemiBold));
    for (int kind = 0; kind < titles.size(); ++kind) {
        button->menu()->addAction(titles[kind], &state, [&state, kind] {
            state.change([kind](ChartView &view) { view.kind = static_cast<ChartView::Kind>(kind); });
        });
    }
    followState(state, button,
                [=, &state] { button->setText(titles[static_cast<int>(state.view().kind)] + " ▾"); });
    auto *chooser = new QWidget;
    chooser->setLayout(row({button, createXChooser(state)}, theme::em(0.4)));
    return chooser;
}

QPushButton *createFollowButton(ChartState &state)
{
    QPushButton *button =
        pushButton(Tr::tr("Follow"), [&state] { state.setFollowing(!state.isFollowing()); });
    button->setObjectName("follow");
    button->setCheckable(true);
    button->setToolTip(Tr::tr("Keep the newest readings in view. Pausing loses none of them."));
    followState(state, button, [button, &state] { button->setChecked(state.isFollowing()); });
    return button;
}

QPushButton *createSpanButton(ChartState &state)
{
    QPushButton *button = menuButton("span", {});
    button->setAccessibleName(Tr::tr("Time span"));
    button->setToolTip(plainToolTip(trendInputHelp()));
    for (const Duration span :
         std::initializer_list<Duration>{1s, 10s, 1min, 5min, 30min, 2h, 8h, 24h, 7 * 24h})
        button->menu()->addAction(spanText(span), &state, [&state, span] { state.setSpan(span); });
    followState(state, button, [button, &state] { button->setText(spanText(state.view().span) + " ▾"); });
    return button;
}

QPushButton *createCursorsButton(ChartState &state)
{
    QPushButton *button = pushButton(Tr::tr("Cursors"), [&state] { state.showCursors(!state.cursors()); });
    button->setObjectName("cursors");
    button->setCheckable(true);
    followState(state, button, [button, &state] { button->setChecked(state.cursors().has_value()); });
    return button;
}

QPushButton *createViewButton(ChartState &state)
{
    QPushButton *button = menuButton("chartView", Tr::tr("View"));
    QMenu &menu = *button->menu();
    addViewSwitch(menu, state, Tr::tr("Overlay the units, with an axis each"), &ChartView::overlaid);
    addViewSwitch(menu, state, Tr::tr("An axis for each channel"), &ChartView::separate);
    if (state.source().timeline().hasClock())
        addViewSwitch(menu, state, Tr::tr("Elapsed time"), &ChartView::elapsed);
    addViewSwitch(menu, state, Tr::tr("Mark events and notes"), &ChartView::showsEvents);
    menu.addSeparator();
    menu.addAction(Tr::tr("Ranges…"), button,
                   [button, &state] { showRangeDialog(*button->parentWidget(), state); });
    menu.addAction(Tr::tr("Remove all channels"), &state,
                   [&state] { state.change([](ChartView &view) { view.channels.clear(); }); });
    return button;
}

QPushButton *createChannelsButton(ChartState &state)
{
    QPushButton *button = menuButton("chooseChannels", Tr::tr("Channels"));
    QMenu *menu = button->menu();
    // The tree is built on first use, since a large rig has thousands of channels and a chart on every panel.
    QObject::connect(menu, &QMenu::aboutToShow, &state, [menu, &state] {
        if (menu->isEmpty()) {
            auto *holder = new QWidgetAction(menu);
            holder->setDefaultWidget(createChannelTree(state));
            holder->defaultWidget()->setFixedSize(theme::em(24), theme::em(26));
            holder->defaultWidget()->layout()->setContentsMargins(theme::gap(), theme::gap(), theme::gap(),
                                                                  theme::gap());
            menu->addAction(holder);
        }
        menu->findChild<ChannelTree *>()->setFocus();
    });
    return button;
}

} // namespace rigdeck
