#include "app/config/rig_edits.h"
#include "app/window/context/preferences.h"
#include "app/window/context/window_actions.h"
#include "app/window/pages/automation/pages.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/text_label.h"

#include "app/window/context/page_context.h"
#include <QCheckBox>
#include <QHeaderView>
#include <QTableWidget>

namespace rigdeck {
namespace {

QString alarmStateText(const AlarmState &alarm)
{
    if (!alarm.isRaised)
        return alarm.isWaiting ? Tr::tr("No readings") : "✓ " + Tr::tr("Watching");
    if (!alarm.isActive)
        return theme::marked(alarm.severity, Tr::tr("Cause gone, unacknowledged"));
    const QString word = alarm.stops ? Tr::tr("Tripped") : Tr::tr("Active");
    return theme::marked(alarm.severity, alarm.isAcknowledged ? Tr::tr("%1, acknowledged").arg(word) : word);
}

QString actionText(const AlarmRule &rule)
{
    if (rule.action == AlarmRule::Action::Stop)
        return Tr::tr("Stop %1").arg(rule.devices.join(", "));
    return rule.stops() ? Tr::tr("Stop All") : Tr::tr("Warn");
}

// The Alarms page lists the rules and the instruments' own faults, with buttons to acknowledge them and to
// edit the rules. RigPages owns it.
class AlarmsPage : public QWidget
{
public:
    explicit AlarmsPage(Workspace &workspace) : m_workspace(workspace), m_rig(*workspace.rig())
    {
        QCheckBox *sound = checkBox("alarmSound", Tr::tr("Beep until acknowledged"));
        sound->setChecked(preferences::soundsAlarms());
        connect(sound, &QCheckBox::toggled, this, preferences::setSoundsAlarms);
        QPushButton *add =
            pushButton(Tr::tr("Add a rule…"), [this] { showAlarmDialog(*window(), m_workspace, {}); });
        m_table->horizontalHeader()->setStretchLastSection(true);
        for (const auto &[column, width] : {std::pair(0, 14), {1, 14}, {2, 10}, {3, 12}})
            m_table->setColumnWidth(column, theme::em(width));
        setLayout(
            column({row({new TextLabel(Tr::tr("Alarms"), "", 1.25, QFont::Bold), Stretch(), sound,
                         m_acknowledge, m_acknowledgeAll},
                        theme::em(0.4)),
                    {m_table, 1},
                    row({{paragraph(Tr::tr("A rule that stops also trips when one of its readings is invalid "
                                           "or missing. Instruments' own faults appear here without a rule."),
                                    "quiet"),
                          1},
                         add,
                         m_edit,
                         m_remove},
                        theme::em(0.4))}));
        for (QPushButton *button : {add, m_edit, m_remove})
            button->setHidden(preferences::isLocked());
        m_acknowledge->setObjectName("acknowledgeAlarm");
        connect(&m_rig, &Rig::alarmsChanged, this, &AlarmsPage::list);
        connect(m_table, &QTableWidget::itemSelectionChanged, this, &AlarmsPage::enableButtons);
        connect(m_table, &QTableWidget::itemActivated, m_edit, [this] {
            if (m_edit->isVisible())
                m_edit->click();
        });
        list();
    }

private:
    AlarmState chosen() const
    {
        const QModelIndexList lines = m_table->selectionModel()->selectedRows();
        return lines.isEmpty() || lines[0].row() >= std::ssize(m_rig.alarms())
                   ? AlarmState()
                   : m_rig.alarms()[lines[0].row()];
    }

    void list()
    {
        const std::vector<AlarmRule> &rules = m_rig.config().alarms;
        QList<QStringList> rows;
        for (const AlarmState &alarm : m_rig.alarms()) {
            const auto rule =
                alarm.isOwnFault ? rules.end() : std::ranges::find(rules, alarm.name, &AlarmRule::name);
            QString detail = alarm.cause;
            if (!alarm.isRaised && rule != rules.end())
                detail = rule->delay > 0s ? Tr::tr("%1 for %2").arg(rule->when, durationText(rule->delay))
                                          : rule->when;
            const QString since =
                alarm.isRaised
                    ? m_workspace.charts()->timeline().wallAt(alarm.since).toString("MM-dd HH:mm:ss")
                    : QString();
            rows << QStringList{alarm.name, alarmStateText(alarm), since,
                                rule == rules.end() ? Tr::tr("Instrument's own") : actionText(*rule), detail};
        }
        fillTable(*m_table, rows);
        for (int line = 0; line < rows.size(); ++line) {
            const AlarmState &alarm = m_rig.alarms()[line];
            const QColor wash =
                alarm.severity == Severity::Fault ? theme::frame().redWash : theme::frame().amberWash;
            for (int column = 0; column < m_table->columnCount(); ++column)
                m_table->item(line, column)->setBackground(alarm.isRaised ? wash : QBrush());
        }
        enableButtons();
    }

    void enableButtons()
    {
        const auto isOpen = [](const AlarmState &alarm) { return alarm.isRaised && !alarm.isAcknowledged; };
        m_acknowledge->setEnabled(isOpen(chosen()));
        m_acknowledgeAll->setEnabled(std::ranges::any_of(m_rig.alarms(), isOpen));
        for (QPushButton *button : {m_edit, m_remove}) {
            button->setEnabled(!chosen().name.isEmpty() && !chosen().isOwnFault);
            button->setToolTip(button->isEnabled() ? QString() : Tr::tr("Choose a rule first."));
        }
    }

    void remove()
    {
        const QString name = chosen().name;
        const auto go = [&workspace = m_workspace, name] {
            workspace.edit(withoutEntry(workspace.rig()->config().json, RigList::Alarms, name));
        };
        m_workspace.messages().ask(
            Tr::tr("Remove the alarm “%1”? Nothing will watch for it any more.").arg(name),
            {{Tr::tr("Remove it"), go}});
    }

    Workspace &m_workspace;
    Rig &m_rig;
    QTableWidget *m_table = textTable(
        "alarms", Tr::tr("Alarms"),
        {Tr::tr("Name"), Tr::tr("Status"), Tr::tr("Since"), Tr::tr("Action"), Tr::tr("Condition or cause")});
    QPushButton *m_acknowledge =
        pushButton(Tr::tr("Acknowledge"), [this] { m_rig.acknowledge(chosen().name); });
    QPushButton *m_acknowledgeAll = pushButton(Tr::tr("Acknowledge all"), [this] { m_rig.acknowledge({}); });
    QPushButton *m_edit =
        pushButton(Tr::tr("Edit…"), [this] { showAlarmDialog(*window(), m_workspace, chosen().name); });
    QPushButton *m_remove = pushButton(Tr::tr("Remove"), [this] { remove(); });
};

} // namespace

QWidget *createAlarmsPage(const PageContext &context)
{
    return new AlarmsPage(context.actions.workspace());
}

} // namespace rigdeck
