#include "app/logs/recording/log_name.h"
#include "app/window/context/log_folder.h"
#include "app/window/context/window_actions.h"
#include "app/window/pages/commissioning/pages.h"
#include "app/window/pages/commissioning/traffic_view.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include "app/window/context/page_context.h"
#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>

namespace rigdeck {
namespace {

// The Bus monitor page shows one link's statistics and traffic, records traces, and holds the panel for raw
// sending. RigPages owns it.
class MonitorPage : public QWidget
{
public:
    explicit MonitorPage(WindowActions &actions)
        : m_workspace(actions.workspace()), m_tools(*m_workspace.commissioning())
    {
        for (const LinkConfig &link : m_tools.rig().config().links)
            m_link->addItem(link.name + " · " + link.description(), link.name);
        m_trace->setObjectName("recordTrace");
        m_state->setObjectName("linkState");
        m_state->setStretchy();
        m_body = column({row({new TextLabel(Tr::tr("Bus monitor"), "", 1.25, QFont::Bold),
                              m_link,
                              m_listen,
                              {m_state, 1},
                              m_trace,
                              pushButton(Tr::tr("Open a trace…"), [&actions] { actions.chooseTrace(); })}),
                         display(row({{m_figures, 1}}))},
                        theme::em(0.5));
        setLayout(m_body);
        connect(m_link, &QComboBox::currentIndexChanged, this, &MonitorPage::showLink);
        connect(&m_tools, &Commissioning::viewsChanged, this, &MonitorPage::present);
        connect(&m_tools, &Commissioning::heard, this,
                [this](const QString &link, const std::vector<Traffic> &traffic, std::size_t skipped) {
                    if (link == linkName())
                        m_view->add(traffic, skipped);
                });
        showLink();
    }

    ~MonitorPage() override { m_tools.watch({}); }

protected:
    // The page goes on collecting while it is hidden, so that the user can press a button on another page and
    // then look at what it sent.
    void showEvent(QShowEvent * /*event*/) override { listenIfUnused(); }

private:
    QString linkName() const { return m_link->currentData().toString(); }

    const LinkConfig *link() const
    {
        const std::vector<LinkConfig> &links = m_tools.rig().config().links;
        const auto found = std::ranges::find(links, linkName(), &LinkConfig::name);
        return found == links.end() ? nullptr : &*found;
    }

    void listenIfUnused()
    {
        if (m_tools.rig().devicesOn(linkName()).empty())
            m_tools.listen(linkName());
    }

    void showLink()
    {
        if (!link())
            return;
        delete std::exchange(m_view, new TrafficView(m_tools.rig().devicesOn(linkName()), link()->bus(),
                                                     m_workspace.charts()->timeline(), Clock::now));
        delete std::exchange(m_raw, createRawPanel(m_workspace, linkName()));
        m_body->addWidget(m_view, 1);
        m_body->addWidget(m_raw);
        m_tools.watch({linkName()});
        if (isVisible())
            listenIfUnused();
        present();
        orderTabs(*this);
    }

    void present()
    {
        if (!link())
            return;
        const LinkSnapshot &view = m_tools.view(linkName());
        m_listen->setVisible(!view.isUp && view.problem.isEmpty());
        m_state->setText(view.isUp                ? QString()
                         : view.problem.isEmpty() ? Tr::tr("The link is closed.")
                                                  : theme::marked(Severity::Warning, view.problem));
        const TraceRecorder *trace = m_tools.trace();
        m_trace->setText(trace ? "● " + Tr::tr("Stop the trace (%1)").arg(trace->frames())
                               : Tr::tr("Record a trace…"));
        m_trace->setVisible(trace || link()->bus() == Bus::Can);
        theme::setLook(*m_trace, trace ? "recording" : "");
        for (int column = 0; const auto &[name, value] : statisticsOf(view, link()->bus())) {
            figureAt(0, column)->setText(name);
            figureAt(1, column++)->setText(value);
        }
    }

    QLabel *figureAt(int line, int column)
    {
        if (!m_figures->itemAtPosition(line, column)) {
            auto *label = new TextLabel({}, line == 0 ? "display-quiet" : "on-display", 0.85);
            if (line == 1)
                label->setFont(theme::digitFont(1.2));
            label->setObjectName(QString("figure%1.%2").arg(line).arg(column));
            label->setStretchy();
            m_figures->addWidget(label, line, column);
            m_figures->setColumnStretch(column, 1);
            m_figures->setVerticalSpacing(0);
        }
        return static_cast<QLabel *>(m_figures->itemAtPosition(line, column)->widget());
    }

    void toggleTrace()
    {
        if (m_tools.trace())
            return m_tools.stopTrace();
        chooseFileToWrite(*window(), *this, Tr::tr("Record a trace…"),
                          logName(m_tools.rig().config().name, QDateTime::currentDateTime()) + ".log",
                          [this](const QString &path) {
                              m_tools.startTrace(path, true);
                              m_tools.listen(linkName());
                              present();
                          });
    }

    Workspace &m_workspace;
    Commissioning &m_tools;
    QComboBox *m_link = comboBox("monitorLink", Tr::tr("Link"), {});
    QPushButton *m_listen = pushButton(Tr::tr("Listen only"), [this] { m_tools.listen(linkName()); });
    TextLabel *m_state = new TextLabel({}, "problem");
    QPushButton *m_trace = pushButton({}, [this] { toggleTrace(); });
    QGridLayout *m_figures = new QGridLayout;
    QBoxLayout *m_body = nullptr;
    TrafficView *m_view = nullptr;
    QWidget *m_raw = nullptr;
};

} // namespace

QWidget *createMonitorPage(const PageContext &context)
{
    WindowActions &actions = context.actions;
    if (actions.workspace().rig()->config().links.empty())
        return createNoLinksPage(actions);
    return scrolling(new MonitorPage(actions));
}

} // namespace rigdeck
