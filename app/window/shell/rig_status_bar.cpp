#include "app/window/shell/rig_status_bar.h"

#include "app/window/context/log_folder.h"
#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

namespace rigdeck {
namespace {

QString linkText(const LinkConfig &link, const LinkStatus &status)
{
    QString state = status.problem.isEmpty() ? Tr::tr("disconnected")
                                             : theme::marked(Severity::Warning, Tr::tr("no link"));
    if (status.up)
        state = status.traffic;
    return link.name + ": " + link.description() + " · " + state;
}

} // namespace

RigStatusBar::RigStatusBar()
    : m_links(new TextLabel({}, "quiet", 0.9)), m_unattended(new TextLabel({}, "", 0.9, QFont::DemiBold)),
      m_log(new TextLabel({}, "quiet", 0.9))
{
    setSizeGripEnabled(false);
    setContentsMargins(theme::gap(), 0, theme::gap(), 0);
    addPermanentWidget(m_links, 1);
    m_unattended->setObjectName("unattended");
    addPermanentWidget(m_unattended);
    addPermanentWidget(m_log);
}

void RigStatusBar::present(const Rig *rig, const QString &unattended)
{
    m_unattended->setText(unattended);
    QStringList links;
    for (int index = 0; rig && index < std::ssize(rig->config().links); ++index)
        links << linkText(rig->config().links[index], rig->linkStatus(index));
    m_links->setText(links.join("        "));
    m_log->setText(spaceText(rig ? rig->recorder() : nullptr));
}

} // namespace rigdeck
