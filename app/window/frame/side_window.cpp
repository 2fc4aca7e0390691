#include "app/window/frame/side_window.h"

#include "app/window/frame/banner.h"
#include "app/window/frame/header_bar.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QScreen>

namespace rigdeck {

SideWindow::SideWindow(Workspace &workspace, Subject subject)
    : m_title(new TextLabel({}, "", 1.15, QFont::Bold)),
      m_simulated(createBadge(Tr::tr("SIMULATED"), "simulated"))
{
    setAttribute(Qt::WA_QuitOnClose, false);
    QPushButton *stop = createStopAllButton(workspace);
    m_body = column({});
    if (subject == Subject::Rig)
        m_body->addWidget(new Banner(workspace.messages()));
    m_body->setContentsMargins(theme::gap(), theme::gap(), theme::gap(), theme::gap());
    setLayout(column({createHeader(row({m_title, m_simulated, Stretch(), stop})), {m_body, 1}}, 0));
    resize(QSize(theme::em(90), theme::em(54)).boundedTo(screen()->availableSize()));

    const auto followRig = [stop, &workspace] { stop->setVisible(workspace.rig()); };
    connect(&workspace, &Workspace::opened, this, followRig);
    connect(&workspace, &Workspace::closed, this, followRig);
    followRig();
    setFocus(); // or it would go to the first button, where a stray space bar presses it
}

void SideWindow::describe(const QString &title, bool simulated)
{
    m_title->setText(title);
    m_simulated->setVisible(simulated);
    setWindowTitle(windowTitleFor(title));
}

void SideWindow::addContents(QWidget *contents)
{
    m_body->addWidget(contents, 1);
    contents->show();
}

void SideWindow::closeEvent(QCloseEvent * /*event*/)
{
    emit closed();
}

} // namespace rigdeck
