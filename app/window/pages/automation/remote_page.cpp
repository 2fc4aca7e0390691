#include "app/config/rig_file.h"
#include "app/window/context/window_actions.h"
#include "app/window/forms/field_form.h"
#include "app/window/pages/automation/pages.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include "app/window/context/page_context.h"
#include <QCheckBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTabBar>
#include <QTabWidget>
#include <QTableWidget>

namespace rigdeck {
namespace {

// The tab of the Remote page that switches the remote interface on and off, and lists its clients.
class RemoteTab : public QWidget
{
public:
    explicit RemoteTab(Automation &automation) : m_automation(automation)
    {
        const RemoteOptions options = automation.remote() ? automation.remote()->options() : RemoteOptions();
        m_address->setText(options.address.toString());
        m_port->setText(QString::number(options.port));
        m_token->setText(options.token);
        m_token->setEchoMode(QLineEdit::PasswordEchoOnEdit);
        m_writes->setChecked(options.mayWrite());
        auto *form = new QFormLayout(m_fields);
        form->setContentsMargins({});
        for (QLineEdit *edit : {m_address, m_port, m_token}) {
            edit->setFixedWidth(formEditorWidth());
            form->addRow(edit->accessibleName(), edit);
        }
        form->addRow(QString(), m_writes);
        m_clients->horizontalHeader()->setDefaultSectionSize(theme::em(18));
        m_clients->horizontalHeader()->setStretchLastSection(true);
        m_state->setObjectName("remoteState");
        setLayout(column({card(column({m_switch, m_fields, m_state})), {m_clients, 1}}));

        connect(m_switch, &QCheckBox::clicked, this, &RemoteTab::turn);
        // On any address but loopback, the user must allow writing explicitly.
        connect(m_address, &QLineEdit::textChanged, this,
                [this](const QString &text) { m_writes->setChecked(QHostAddress(text).isLoopback()); });
        connect(&automation, &Automation::remoteChanged, this, &RemoteTab::present);
        present();
    }

private:
    void turn(bool on)
    {
        bool isNumber = false;
        const RemoteOptions options{
            QHostAddress(m_address->text()),
            m_port->text().normalized(QString::NormalizationForm_KC).toUShort(&isNumber), m_token->text(),
            m_writes->isChecked(), !m_writes->isChecked()};
        m_problem = isNumber ? options.problem() : Tr::tr("A port is a number up to 65535.");
        m_automation.setRemote(on && m_problem.isEmpty() ? std::optional(options) : std::nullopt);
    }

    void present()
    {
        const Remote *remote = m_automation.remote();
        const RemoteStatus status = remote ? remote->status() : RemoteStatus{0, m_problem};
        const bool isOn = remote && status.problem.isEmpty();
        m_switch->setChecked(isOn);
        m_fields->setEnabled(!isOn);
        theme::setLook(*m_state, status.problem.isEmpty() ? "quiet" : "problem");
        if (!status.problem.isEmpty())
            m_state->setText(theme::marked(Severity::Warning, status.problem));
        else if (isOn && status.port != 0)
            m_state->setText(Tr::tr("Listening. For PyVISA: %1")
                                 .arg(QString("TCPIP::%1::%2::SOCKET")
                                          .arg(remote->options().address.toString())
                                          .arg(status.port)));
        else
            m_state->setText(Tr::tr("It is off whenever a rig is opened. Any address but loopback needs a "
                                    "token, which travels unencrypted."));
        QList<QStringList> rows;
        for (const RemoteStatus::Client &client : status.clients)
            rows << QStringList{client.address,
                                client.isAdmitted ? Tr::tr("Connected.") : Tr::tr("No token yet"),
                                QString::number(client.commands)};
        fillTable(*m_clients, rows);
    }

    Automation &m_automation;
    QString m_problem;
    QCheckBox *m_switch = checkBox("remoteOn", Tr::tr("Take commands from other programs"));
    QWidget *m_fields = new QWidget;
    QLineEdit *m_address = lineEdit("remoteAddress", Tr::tr("Address"));
    QLineEdit *m_port = lineEdit("remotePort", Tr::tr("Port"));
    QLineEdit *m_token = lineEdit("remoteToken", Tr::tr("Token"));
    QCheckBox *m_writes = checkBox("remoteWrites", Tr::tr("Clients may write"));
    QLabel *m_state = paragraph();
    QTableWidget *m_clients =
        textTable("clients", Tr::tr("Clients"), {Tr::tr("Clients"), Tr::tr("Status"), Tr::tr("Commands")});
};

// The tab of the Remote page that edits the rig's MQTT settings, and shows the state of the connection.
class BrokerTab : public QWidget
{
public:
    explicit BrokerTab(Workspace &workspace)
        : m_workspace(workspace), m_form(new FieldForm(MqttConfig::fields(), rig().json["mqtt"].toObject()))
    {
        m_state->setObjectName("brokerState");
        setLayout(column({card(column({m_form, row({{m_state, 1}, m_apply, m_end})})), Stretch()}));
        connect(m_form, &FieldForm::edited, this, &BrokerTab::check);
        connect(workspace.rig(), &Rig::reconfigured, this, &BrokerTab::check);
        connect(workspace.rig(), &Rig::updated, this, &BrokerTab::present);
        check();
    }

private:
    const RigConfig &rig() const { return m_workspace.rig()->config(); }

    QJsonObject rigWith(const QJsonValue &broker) const
    {
        QJsonObject json = rig().json;
        json.insert("mqtt", broker);
        return json;
    }

    void check()
    {
        std::vector<Finding> findings;
        const MqttConfig config =
            MqttConfig::read(FieldReader(m_form->entry(), "mqtt", findings), rig().name, rig().files);
        m_apply->setEnabled(std::ranges::count(findings, Severity::Fault, &Finding::severity) == 0 &&
                            config != rig().mqtt);
        m_end->setEnabled(rig().mqtt.has_value());
        if (m_form->entry().isEmpty())
            findings.clear();
        m_form->takeFindings(findings, "mqtt");
        present();
    }

    void present()
    {
        const BrokerStatus &status = m_workspace.rig()->brokerStatus();
        const bool isTrouble = !status.isConnected && !status.text.isEmpty();
        theme::setLook(*m_state, isTrouble ? "problem" : "quiet");
        m_state->setText(rig().mqtt
                             ? theme::marked(isTrouble ? Severity::Warning : Severity::Normal, status.text)
                             : Tr::tr("Name a broker to publish readings, alarms and online state. Nothing "
                                      "is ever taken from it."));
    }

    Workspace &m_workspace;
    FieldForm *m_form;
    QLabel *m_state = paragraph();
    QPushButton *m_apply =
        pushButton(Tr::tr("Publish"), [this] { m_workspace.edit(rigWith(m_form->entry())); });
    QPushButton *m_end =
        pushButton(Tr::tr("Stop publishing"), [this] { m_workspace.edit(rigWith(QJsonValue::Undefined)); });
};

} // namespace

QWidget *createRemotePage(const PageContext &context)
{
    WindowActions &actions = context.actions;
    auto *tabs = new QTabWidget;
    tabs->tabBar()->setAccessibleName(Tr::tr("Pages"));
    tabs->addTab(new RemoteTab(*actions.workspace().automation()), Tr::tr("Remote interface"));
    tabs->addTab(scrolling(new BrokerTab(actions.workspace())), "MQTT");
    return tabs;
}

} // namespace rigdeck
