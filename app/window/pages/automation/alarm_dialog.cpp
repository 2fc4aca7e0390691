#include "app/config/expression.h"
#include "app/config/rig_edits.h"
#include "app/config/rig_file.h"
#include "app/window/context/workspace.h"
#include "app/window/pages/automation/pages.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QCompleter>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>

namespace rigdeck {
namespace {

enum ConditionKind { Above, Below, FreeExpression };

// Adds or edits one alarm rule, and checks the rig with it at each keystroke. The Alarms page opens it as a
// child of the main window.
class AlarmDialog : public FormDialog
{
public:
    AlarmDialog(QWidget &parent, Workspace &workspace, const QString &name)
        : FormDialog(parent, "alarmDialog", Tr::tr("Alarm rule"),
                     name.isEmpty() ? Tr::tr("Add") : Tr::tr("Apply")),
          m_workspace(workspace), m_oldName(name)
    {
        offerChannels();
        m_devices->setObjectName("alarmDevices");
        m_devices->setAccessibleName(Tr::tr("Instruments"));
        m_expression->setPlaceholderText("battery.power > 500 && temps.ch3 > 90");
        m_level->setLayout(row({m_value, m_unit}));
        for (QWidget *field :
             std::initializer_list<QWidget *>{m_name, m_kind, m_channel, m_value, m_hysteresis, m_expression,
                                              m_delay, m_action, m_devices})
            m_form->addRow(field->accessibleName(), field == m_value ? m_level : field);
        const auto rule = std::ranges::find(rig().alarms, name, &AlarmRule::name);
        fill(rule == rig().alarms.end() ? AlarmRule{.name = {},
                                                    .when = {},
                                                    .action = AlarmRule::Action::StopAll,
                                                    .threshold = Threshold()}
                                        : *rule);
        setBody(m_form);
        resize(theme::em(48), theme::em(32));

        for (const QLineEdit *edit :
             {m_name, m_channel->lineEdit(), m_value, m_hysteresis, m_expression, m_delay})
            connect(edit, &QLineEdit::textChanged, this, &AlarmDialog::check);
        for (const QComboBox *box : {m_kind, m_action})
            connect(box, &QComboBox::currentIndexChanged, this, &AlarmDialog::check);
        connect(m_devices, &QListWidget::itemChanged, this, &AlarmDialog::check);

        check();
    }

protected:
    void apply() override
    {
        const auto json = edited();
        if (const QString problem = json ? m_workspace.edit(*json) : json.error(); !problem.isEmpty())
            return complain(problem);
        accept();
    }

private:
    const RigConfig &rig() const { return m_workspace.rig()->config(); }
    QString channel() const { return m_channel->currentText().trimmed().section(' ', 0, 0); }

    void offerChannels()
    {
        m_channel->setEditable(true);
        m_channel->setInsertPolicy(QComboBox::NoInsert);
        m_channel->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        for (const Series &series : m_workspace.charts()->series())
            m_channel->addItem(series.channel.name + "   " + series.channel.item.label.simplified());
        m_channel->completer()->setCompletionMode(QCompleter::PopupCompletion);
        m_channel->completer()->setFilterMode(Qt::MatchContains);
    }

    void fill(const AlarmRule &rule)
    {
        const Threshold threshold = rule.threshold.value_or(Threshold());
        const auto unlessZero = [](double value) {
            return value == 0 ? QString() : plainText(Item(), value, 0);
        };
        m_includesLevel = threshold.includesLevel;
        m_name->setText(rule.name);
        m_kind->setCurrentIndex(rule.threshold ? (threshold.isAbove ? Above : Below) : FreeExpression);
        m_channel->setEditText(threshold.channel);
        m_value->setText(threshold.channel.isEmpty() ? QString() : plainText(Item(), threshold.level, 0));
        m_hysteresis->setText(unlessZero(rule.hysteresis));
        m_expression->setText(rule.when);
        m_delay->setText(unlessZero(toSeconds(rule.delay)));
        m_action->setCurrentIndex(static_cast<int>(rule.action));
        for (QLineEdit *edit : {m_hysteresis, m_delay})
            edit->setPlaceholderText("0");
        for (const DeviceConfig &device : rig().devices) {
            if (!device.takesPartInStop())
                continue;
            auto *item = new QListWidgetItem(device.label, m_devices);
            item->setData(Qt::UserRole, device.name);
            item->setCheckState(rule.devices.contains(device.name) ? Qt::Checked : Qt::Unchecked);
        }
    }

    QJsonValue stoppedDevices() const
    {
        QJsonArray names;
        for (int line = 0; line < m_devices->count(); ++line) {
            if (m_devices->item(line)->checkState() == Qt::Checked)
                names << m_devices->item(line)->data(Qt::UserRole).toString();
        }
        return m_action->currentIndex() == static_cast<int>(AlarmRule::Action::Stop) ? QJsonValue(names)
                                                                                     : QJsonValue::Undefined;
    }

    tl::expected<QJsonObject, QString> edited() const
    {
        const bool isSimple = m_kind->currentIndex() != FreeExpression;
        const auto numberIn = [](const QLineEdit &edit, const QString &unit) {
            return parseValue(Item::number({}, {}, unit, 0), edit.text().isEmpty() ? "0" : edit.text())
                .map_error([&edit](const QString &text) { return edit.accessibleName() + ": " + text; });
        };
        const auto level = isSimple ? numberIn(*m_value, m_unit->text()) : 0;
        const auto hysteresis = isSimple ? numberIn(*m_hysteresis, m_unit->text()) : 0;
        const auto delay = numberIn(*m_delay, "s");
        for (const auto &number : {level, hysteresis, delay}) {
            if (!number)
                return tl::unexpected(number.error());
        }
        QJsonObject entry = entryNamed(rig().json, RigList::Alarms, m_oldName);
        entry["name"] = m_name->text().trimmed();
        entry["when"] =
            isSimple
                ? Threshold{channel(), m_kind->currentIndex() == Above, m_includesLevel, *level}.expression()
                : m_expression->text();
        entry["for_s"] = *delay;
        entry["action"] = alarmActionNames()[m_action->currentIndex()];
        entry.insert("hysteresis", *hysteresis == 0 ? QJsonValue::Undefined : QJsonValue(*hysteresis));
        entry.insert("devices", stoppedDevices());
        return withEntry(rig().json, RigList::Alarms, m_oldName, entry);
    }

    void check()
    {
        const bool isSimple = m_kind->currentIndex() != FreeExpression;
        for (QWidget *field : std::initializer_list<QWidget *>{m_channel, m_level, m_hysteresis})
            m_form->setRowVisible(field, isSimple);
        m_form->setRowVisible(m_expression, !isSimple);
        m_form->setRowVisible(m_devices, !stoppedDevices().isUndefined());
        const Series *series = m_workspace.charts()->find(channel());
        m_unit->setText(series ? series->channel.item.unit : QString());
        applyButton().setEnabled(false);
        if (m_name->text().trimmed().isEmpty() ||
            (isSimple ? channel().isEmpty() || m_value->text().isEmpty() : m_expression->text().isEmpty()))
            return say(Severity::Normal, Tr::tr("Give it a name and a condition."));
        const auto json = edited();
        if (!json)
            return complain(json.error());
        const std::vector<Finding> findings = examineRig(*json, rig().name, rig().files).findings;
        if (const auto error = std::ranges::find(findings, Severity::Fault, &Finding::severity);
            error != findings.end())
            return complain(error->text);
        applyButton().setEnabled(true);
        const QString present =
            series && isSimple ? Tr::tr("Now: %1.").arg(series->channel.text(series->valueAt(Clock::now())))
                               : QString();
        say(Severity::Normal, (present + ' ' + Tr::tr("The rule acts as soon as it is applied.")).trimmed());
    }

    Workspace &m_workspace;
    QString m_oldName;
    bool m_includesLevel = false;
    QFormLayout *m_form = new QFormLayout;
    QLineEdit *m_name = lineEdit("alarmName", Tr::tr("Name"));
    QComboBox *m_kind = comboBox("alarmKind", Tr::tr("When"),
                                 {Tr::tr("A channel is above a value"), Tr::tr("A channel is below a value"),
                                  Tr::tr("An expression is true")});
    QComboBox *m_channel = comboBox("alarmChannel", Tr::tr("Channel"), {});
    QLineEdit *m_value = lineEdit("alarmValue", Tr::tr("Value"));
    TextLabel *m_unit = new TextLabel;
    QWidget *m_level = new QWidget;
    QLineEdit *m_hysteresis = lineEdit("alarmHysteresis", Tr::tr("Hysteresis"));
    QLineEdit *m_expression = lineEdit("alarmExpression", Tr::tr("Expression"));
    QLineEdit *m_delay = lineEdit("alarmDelay", Tr::tr("For at least [s]"));
    QComboBox *m_action = comboBox("alarmAction", Tr::tr("Action"),
                                   {Tr::tr("Warn"), Tr::tr("Stop these instruments"), Tr::tr("Stop All")});
    QListWidget *m_devices = new QListWidget;
};

} // namespace

void showAlarmDialog(QWidget &parent, Workspace &workspace, const QString &name)
{
    (new AlarmDialog(parent, workspace, name))->show();
}

} // namespace rigdeck
