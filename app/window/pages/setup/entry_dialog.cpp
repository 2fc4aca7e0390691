#include "app/window/pages/setup/entry_dialog.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QJsonArray>
#include <QScreen>

namespace rigdeck {

EntryDialog::EntryDialog(QWidget &parent, Workspace &workspace, RigList list, const QString &oldName)
    : QDialog(&parent), m_workspace(workspace), m_list(list), m_oldName(oldName), m_message(paragraph()),
      m_testButton(pushButton(Tr::tr("Test connection"), [this] { test(); })),
      m_apply(pushButton(oldName.isEmpty() ? Tr::tr("Add") : Tr::tr("Apply"), [this] { apply(); }))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName(keyOf(list) + ' ' + oldName);
    m_message->setObjectName("verdict");
    m_message->setMinimumHeight(theme::em(3));
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_apply->setDefault(true);
    theme::setLook(*m_apply, "primary");

    Rig *rig = workspace.rig();
    connect(rig, &Rig::reconfigured, this, &EntryDialog::check, Qt::QueuedConnection);
    connect(rig, &Rig::tested, this, [this](const TestResult &result) {
        if (result.number != m_test)
            return;
        m_test = 0;
        m_testResult = result;
        refreshButtons();
    });
    // An output may be switched on or off while the dialog is open.
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &EntryDialog::refreshButtons);
    timer->start(500ms);
}

void EntryDialog::setBody(QWidget *body)
{
    setLayout(
        column({{body, 1},
                m_message,
                row({m_testButton, Stretch(), m_apply, pushButton(Tr::tr("Cancel"), [this] { reject(); })})},
               theme::em(0.4)));
    layout()->setContentsMargins(theme::em(1), theme::em(0.7), theme::em(1), theme::em(0.7));
    resize(QSize(theme::em(68), theme::em(m_list == RigList::Links ? 31 : 49))
               .boundedTo(screen()->availableSize() * 0.9));
    check();
    orderTabs(*this);
}

void EntryDialog::check()
{
    const qsizetype old = indexOfEntry(rigJson(), m_list, m_oldName);
    m_index = old >= 0 ? old : rigJson().value(keyOf(m_list)).toArray().size();
    const QJsonObject json = withEntry(rigJson(), m_list, m_oldName, entry());
    if (json != m_candidate.rig.json) {
        m_test = 0;
        m_testResult.reset();
    }
    m_candidate = examineRig(json, m_workspace.rig()->config().name, files());
    m_notSaved.clear();

    std::vector<Finding> rest = m_candidate.findings;
    present(m_candidate.rig, m_index, rest, keyOf(m_list) + QString("[%1]").arg(m_index));
    const auto error = std::ranges::find(rest, Severity::Fault, &Finding::severity);
    m_problem = error == rest.end() || !ownProblem().isEmpty() ? ownProblem() : error->text;
    refreshButtons();
}

void EntryDialog::refreshButtons()
{
    const bool sound = m_candidate.isSound() && m_problem.isEmpty();
    const QString obstacle = sound ? m_workspace.obstacleTo(m_candidate.rig) : QString();
    m_testButton->setEnabled(sound && m_test == 0);
    m_apply->setEnabled(sound && obstacle.isEmpty());
    if (!sound)
        say(m_problem.isEmpty() ? Tr::tr("Complete the marked fields first.") : m_problem,
            m_problem.isEmpty() ? Severity::Normal : Severity::Warning);
    else if (!m_notSaved.isEmpty())
        say(m_notSaved, Severity::Warning);
    else if (m_test != 0)
        say(Tr::tr("Testing…"), Severity::Normal);
    else if (m_testResult)
        say((m_testResult->passed ? "✓ " : "") + m_testResult->text + ' ' + obstacle,
            m_testResult->passed && obstacle.isEmpty() ? Severity::Normal : Severity::Warning);
    else if (!obstacle.isEmpty())
        say(obstacle, Severity::Warning);
    else if (m_candidate.rig.simulated && m_list == RigList::Links)
        say(Tr::tr("This rig is marked as simulated. Clear that in Set-up before linking it to real "
                   "instruments."),
            Severity::Warning);
    else
        say(Tr::tr("Like connecting, the test changes no output and no setpoint."), Severity::Normal);
}

void EntryDialog::test()
{
    const RigConfig &rig = m_candidate.rig;
    m_test = m_list == RigList::Links
                 ? m_workspace.rig()->test(rig.links[m_index], std::nullopt)
                 : m_workspace.rig()->test(rig.links[rig.devices[m_index].link], rig.devices[m_index]);
    refreshButtons();
}

void EntryDialog::apply()
{
    check();
    if (!m_apply->isEnabled())
        return;
    m_notSaved = saveFiles();
    if (!m_notSaved.isEmpty())
        return refreshButtons();
    m_workspace.edit(m_candidate.rig.json, m_candidate.rig.files);
    emit applied(entry().value("name").toString());
    accept();
}

void EntryDialog::say(const QString &text, Severity severity)
{
    m_message->setText(theme::marked(severity, text));
    theme::setLook(*m_message, severity == Severity::Normal ? "" : "problem");
}

} // namespace rigdeck
