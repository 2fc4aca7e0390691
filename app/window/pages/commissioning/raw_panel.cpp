#include "app/commissioning/raw_register.h"
#include "app/commissioning/trace/candump.h"
#include "app/window/context/workspace.h"
#include "app/window/pages/commissioning/pages.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace rigdeck {
namespace {

// The base of RawPanel's two forms. It lays out fields under their titles, above a line for the outcome.
class RawForm : public QWidget
{
public:
    RawForm(Workspace &workspace, QString link) : m_workspace(workspace), m_link(std::move(link))
    {
        m_outcome->setObjectName("rawOutcome");
        m_outcome->setStretchy();
        m_grid->setVerticalSpacing(theme::em(0.1));
        setLayout(column({m_grid, m_outcome}, theme::em(0.3)));
    }

protected:
    void addField(QWidget *field, int share = 0)
    {
        const int column = m_columns++;
        if (!qobject_cast<QAbstractButton *>(field))
            m_grid->addWidget(new TextLabel(field->accessibleName(), "quiet", 0.85), 0, column);
        m_grid->addWidget(field, 1, column);
        m_grid->setColumnStretch(column, share);
        if (qobject_cast<QLineEdit *>(field))
            field->setMinimumWidth(theme::em(3.5));
    }

    void say(Severity severity, const QString &text)
    {
        m_outcome->setText(theme::marked(severity, text));
        theme::setLook(*m_outcome, severity == Severity::Normal ? "" : "problem");
    }

    Commissioning::RawDone showing(const std::function<QString(const ModbusAnswers &)> &success)
    {
        say(Severity::Normal, "…");
        return [this, success](const RawOutcome &outcome) {
            say(outcome.result ? Severity::Normal : Severity::Warning,
                QTime::currentTime().toString("HH:mm:ss ") +
                    (outcome.result ? success(*outcome.result) : outcome.result.error().text));
        };
    }

    void requestSending(const QString &what, const std::function<void()> &send)
    {
        m_workspace.automation()->askIfRunning(m_link + " · " + what, *this, send);
    }

    Commissioning &tools() const { return *m_workspace.commissioning(); }
    const QString &link() const { return m_link; }

private:
    Workspace &m_workspace;
    QString m_link;
    QGridLayout *m_grid = new QGridLayout;
    int m_columns = 0;
    TextLabel *m_outcome = new TextLabel;
};

// The form with which RawPanel sends one CAN frame.
class FrameForm : public RawForm
{
public:
    FrameForm(Workspace &workspace, const QString &link) : RawForm(workspace, link)
    {
        m_bytes->setPlaceholderText("42 40 00 00");
        addField(m_id, 1);
        addField(m_extended);
        addField(m_bytes, 4);
        addField(pushButton(Tr::tr("Send"), [this] { send(); }));
    }

private:
    void send()
    {
        const auto frame = parseFrame(m_id->text(), m_extended->isChecked(), m_bytes->text());
        if (!frame)
            return say(Severity::Warning, frame.error());
        const QString text = candumpText(*frame);
        requestSending(text, [this, frame, text] {
            tools().sendFrame(link(), *frame, Origin::Window, *this, showing([text](const ModbusAnswers &) {
                                  return text + ": " + Tr::tr("sent");
                              }));
        });
    }

    QLineEdit *m_id = lineEdit("rawId", Tr::tr("Identifier (hex)"));
    QCheckBox *m_extended = checkBox("rawExtended", Tr::tr("29-bit"));
    QLineEdit *m_bytes = lineEdit("rawBytes", Tr::tr("Bytes"));
};

// The form with which RawPanel reads or writes Modbus registers.
class RegisterForm : public RawForm
{
public:
    RegisterForm(Workspace &workspace, const QString &link) : RawForm(workspace, link)
    {
        m_table->setCurrentIndex(static_cast<int>(RegisterTable::Holding));
        m_type->setCurrentIndex(static_cast<int>(RegisterType::UInt16));
        for (QWidget *field :
             std::initializer_list<QWidget *>{m_unit, m_table, m_wire, m_number, m_type, m_order, m_count})
            addField(field, qobject_cast<QLineEdit *>(field) ? 1 : 0);
        addField(pushButton(Tr::tr("Read"), [this] { submit(false); }));
        addField(m_value, 2);
        addField(pushButton(Tr::tr("Write"), [this] { submit(true); }));
        connect(m_wire, &QLineEdit::textEdited, this, &RegisterForm::followAddress);
        connect(m_table, &QComboBox::currentIndexChanged, this, &RegisterForm::followAddress);
        connect(m_number, &QLineEdit::textEdited, this, &RegisterForm::followNumber);
    }

private:
    tl::expected<RegisterAddress, QString> address() const
    {
        if (m_wire->text().isEmpty() && !m_number->text().isEmpty())
            return tl::unexpected(badRegisterNumberText(m_number->text()));
        return wholeNumberWithin(m_wire->text(), 0, std::numeric_limits<quint16>::max())
            .map([this](int wire) {
                return RegisterAddress{static_cast<RegisterTable>(m_table->currentIndex()),
                                       static_cast<quint16>(wire)};
            });
    }

    void followAddress() { m_number->setText(address().map(&RegisterAddress::number).value_or(QString())); }

    void followNumber()
    {
        const std::optional<RegisterAddress> named = RegisterAddress::ofNumber(m_number->text());
        const QSignalBlocker quiet(m_table);
        m_wire->setText(named ? QString::number(named->wire) : QString());
        if (named)
            m_table->setCurrentIndex(static_cast<int>(named->table));
    }

    void submit(bool writes)
    {
        // On a serial line, unit 0 would be a broadcast.
        const std::vector<LinkConfig> &links = tools().rig().config().links;
        const auto config = std::ranges::find(links, link(), &LinkConfig::name);
        const auto unit =
            wholeNumberWithin(m_unit->text(), config != links.end() && config->type->isSocket ? 0 : 1, 255);
        const auto count = wholeNumberWithin(m_count->text(), 1, 125);
        const auto where = address();
        if (!unit || !count)
            return say(Severity::Warning, unit ? m_count->accessibleName() + ": " + count.error()
                                               : m_unit->accessibleName() + ": " + unit.error());
        if (!where)
            return say(Severity::Warning, m_wire->accessibleName() + ": " + where.error());
        const RawRegister raw{*where,
                              {static_cast<RegisterType>(m_type->currentIndex()),
                               static_cast<WordOrder>(m_order->currentIndex())},
                              *count};
        const auto step = writes ? raw.write(m_value->text()) : raw.read();
        if (!step)
            return say(Severity::Warning, step.error());
        const auto success = [raw, writes](const ModbusAnswers &answers) {
            return raw.address.text() + (writes ? ": " + Tr::tr("confirmed")
                                                : " = " + raw.valuesIn(answers.front().registers).join(", "));
        };
        const auto access = [this, unit, step, success] {
            tools().access(link(), *unit, *step, Origin::Window, *this, showing(success));
        };
        if (writes)
            requestSending(raw.address.text() + " → " + m_value->text(), access);
        else
            access();
    }

    QLineEdit *m_unit = lineEdit("rawUnit", Tr::tr("Modbus unit"), "1");
    QComboBox *m_table = comboBox("rawTable", Tr::tr("Table"), registerTableNames());
    QLineEdit *m_wire = lineEdit("rawWire", Tr::tr("Wire address"), "0");
    QLineEdit *m_number = lineEdit("rawNumber", Tr::tr("Register number"), "40001");
    QComboBox *m_type = comboBox("rawType", Tr::tr("Type"), registerTypeNames());
    QComboBox *m_order = comboBox("rawOrder", Tr::tr("Word order"),
                                  {Tr::tr("High first"), Tr::tr("Low first"), "BADC", "DCBA"});
    QLineEdit *m_count = lineEdit("rawCount", Tr::tr("Count"), "1");
    QLineEdit *m_value = lineEdit("rawValue", Tr::tr("Value"));
};

// The card on the Bus monitor page that unlocks raw sending and then shows the form for the link's bus. It
// locks again whenever it is hidden.
class RawPanel : public QWidget
{
public:
    RawPanel(Workspace &workspace, const LinkConfig &link)
        : m_workspace(workspace), m_tools(*workspace.commissioning())
    {
        const bool isCan = link.bus() == Bus::Can;
        m_form = isCan ? static_cast<QWidget *>(new FrameForm(workspace, link.name))
                       : new RegisterForm(workspace, link.name);
        m_lock->setObjectName("unlock");
        m_hint->setStretchy();
        setLayout(row({card(column(
            {row({new TextLabel(isCan ? Tr::tr("Raw frame") : Tr::tr("Raw register"), "", 1, QFont::DemiBold),
                  {m_hint, 1},
                  m_lock}),
             m_form},
            theme::em(0.2)))}));
        connect(&m_tools, &Commissioning::lockChanged, this, &RawPanel::present);
        present();
    }

    ~RawPanel() override
    {
        disconnect(&m_tools, nullptr, this, nullptr);
        m_tools.setUnlocked(false);
    }

protected:
    void hideEvent(QHideEvent * /*event*/) override { m_tools.setUnlocked(false); }

private:
    void toggleLock()
    {
        if (m_tools.isUnlocked())
            return m_tools.setUnlocked(false);
        m_workspace.messages().ask(rawSendingCaution(), {{Tr::tr("Unlock"), [panel = QPointer(this)] {
                                                              if (panel && panel->isVisible())
                                                                  panel->m_tools.setUnlocked(true);
                                                          }}});
    }

    void present()
    {
        const bool isUnlocked = m_tools.isUnlocked();
        m_form->setVisible(isUnlocked);
        m_lock->setText(isUnlocked ? Tr::tr("Lock") : Tr::tr("Unlock…"));
        m_hint->setText(isUnlocked
                            ? theme::marked(Severity::Warning,
                                            Tr::tr("Unlocked: nothing is checked, and everything is logged."))
                            : Tr::tr("Raw sending is locked."));
        theme::setLook(*m_hint, isUnlocked ? "problem" : "quiet");
    }

    Workspace &m_workspace;
    Commissioning &m_tools;
    QWidget *m_form = nullptr;
    TextLabel *m_hint = new TextLabel;
    QPushButton *m_lock = pushButton({}, [this] { toggleLock(); });
};

} // namespace

QWidget *createRawPanel(Workspace &workspace, const QString &link)
{
    return new RawPanel(workspace,
                        *std::ranges::find(workspace.rig()->config().links, link, &LinkConfig::name));
}

} // namespace rigdeck
