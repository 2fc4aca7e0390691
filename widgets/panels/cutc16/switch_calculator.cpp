#include "widgets/panels/cutc16/switch_calculator.h"

#include "devices/instruments/cutc16/cutc16_protocol.h"
#include "devices/instruments/cutc16/cutc16_switches.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPainter>
#include <QScopedValueRollback>

namespace rigdeck::cutc16 {
namespace {

constexpr int switchesPerBank = 8;

// A checkable button that is drawn as one DIP switch. SwitchCalculator creates sixteen.
class DipSwitch : public QAbstractButton
{
public:
    explicit DipSwitch(int number)
    {
        setCheckable(true);
        setText(QString("S%1").arg(number));
        setObjectName(text());
        setFixedSize(theme::em(2.5), theme::em(7));
        setCursor(Qt::PointingHandCursor);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const int caption = theme::em(1.5);
        const QRectF slot = QRectF(rect()).adjusted(theme::em(0.45), caption, -theme::em(0.45), -caption);
        painter.setPen(hasFocus() ? QPen(theme::displayAccent, 2) : QPen(theme::displayDim, 1));
        painter.setBrush(theme::displayTrack);
        painter.drawRoundedRect(slot, 3, 3);
        const QRectF knob(slot.left(), isChecked() ? slot.top() : slot.center().y(), slot.width(),
                          slot.height() / 2);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme::displayText);
        painter.drawRoundedRect(knob.adjusted(3, 3, -3, -3), 2, 2);
        painter.setFont(theme::font(0.85));
        painter.setPen(theme::displayQuiet);
        painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignTop, text());
        painter.setFont(theme::digitFont(1));
        painter.setPen(theme::displayText);
        painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignBottom, isChecked() ? "1" : "0");
    }
};

// Converts between the DIP switches' positions and the settings that they select. The Tools page creates it
// through modelAids().
class SwitchCalculator : public QWidget
{
public:
    SwitchCalculator()
    {
        for (const int rate : Switches::bitRates)
            m_rate->addItem(QString::number(rate / 1000.0, 'g', rate % 500 == 0 ? 4 : 3) + " kbit/s", rate);
        m_result->setObjectName("switchResult");
        auto *form = new QFormLayout;
        for (QComboBox *box : {m_format, m_base, m_rate}) {
            form->addRow(new TextLabel(box->accessibleName()), box);
            connect(box, &QComboBox::currentIndexChanged, this, &SwitchCalculator::followMeaning);
        }
        for (QCheckBox *box : {m_freeRun, m_canTerminator, m_syncTerminator}) {
            form->addRow(box);
            connect(box, &QCheckBox::toggled, this, &SwitchCalculator::followMeaning);
        }
        QBoxLayout *banks =
            column({createBank(Tr::tr("SW3, upper: identifier"), 0),
                    createBank(Tr::tr("SW4, lower: bit rate and options"), switchesPerBank), Stretch()});
        setLayout(
            row({banks,
                 {card(column({form, m_result, Stretch(),
                               paragraph(Tr::tr("Click the switches to copy a unit, or choose here to see "
                                                "how to set it. Up is on. Set them with the power off."),
                                         "quiet")})),
                  1}}));
        present(Switches().positions());
    }

private:
    QFrame *createBank(const QString &title, int first)
    {
        QBoxLayout *switches = row({}, 0);
        for (int index = first; index < first + switchesPerBank; ++index) {
            switches->addWidget(m_switches.emplace_back(new DipSwitch(index + 1)));
            connect(m_switches.back(), &QAbstractButton::clicked, this, &SwitchCalculator::followSwitches);
        }
        return display(column(
            {row({new TextLabel(title, "on-display"), Stretch(), new TextLabel("↑ ON", "display-quiet")}),
             switches},
            theme::em(0.3)));
    }

    void followSwitches()
    {
        Switches::Positions positions;
        for (std::size_t index = 0; index < m_switches.size(); ++index)
            positions[index] = m_switches[index]->isChecked();
        present(positions);
    }

    void followMeaning()
    {
        if (m_isPresenting)
            return;
        const bool extended = m_format->currentIndex() == 1;
        present(Switches{extended, settableBases(extended).at(m_base->currentIndex()),
                         m_rate->currentData().toInt(), m_freeRun->isChecked(), m_canTerminator->isChecked(),
                         m_syncTerminator->isChecked()}
                    .positions());
    }

    void present(Switches::Positions positions)
    {
        const QScopedValueRollback presenting(m_isPresenting, true);
        const Switches meaning = Switches::from(positions);
        for (std::size_t index = 0; index < m_switches.size(); ++index)
            m_switches[index]->setChecked(positions[index]);
        if (m_base->itemData(0) != settableBases(meaning.extended).front()) {
            m_base->clear();
            for (const int base : settableBases(meaning.extended))
                m_base->addItem(QString("%1 (%2)").arg(base).arg(hexText(base, 3)), base);
        }
        m_format->setCurrentIndex(meaning.extended ? 1 : 0);
        m_base->setCurrentIndex(m_base->findData(meaning.baseId));
        m_rate->setCurrentIndex(m_rate->findData(meaning.bitRate));
        m_freeRun->setChecked(meaning.freeRun);
        m_canTerminator->setChecked(meaning.canTerminator);
        m_syncTerminator->setChecked(meaning.syncTerminator);
        QString result =
            Tr::tr("It occupies identifiers %1 to %2 (%3 to %4).")
                .arg(meaning.baseId + Reserved)
                .arg(meaning.baseId + SetBroadcastId)
                .arg(hexText(meaning.baseId + Reserved, 3), hexText(meaning.baseId + SetBroadcastId, 3));
        if (Switches::usesReserved(positions))
            result += '\n' + theme::marked(Severity::Warning, Tr::tr("S13 and S14 must be off."));
        m_result->setText(result);
    }

    std::vector<DipSwitch *> m_switches;
    QComboBox *m_format =
        comboBox("idFormat", Tr::tr("Identifier format"), {Tr::tr("11-bit"), Tr::tr("29-bit")});
    QComboBox *m_base = comboBox("baseId", Tr::tr("Base identifier"), {});
    QComboBox *m_rate = comboBox("bitRate", Tr::tr("Bit rate"), {});
    QCheckBox *m_freeRun = checkBox("freeRun", Tr::tr("Sends from power-on (S12)"));
    QCheckBox *m_canTerminator = checkBox("canTerminator", Tr::tr("CAN terminator (S15)"));
    QCheckBox *m_syncTerminator = checkBox("syncTerminator", Tr::tr("Sync terminator (S16)"));
    QLabel *m_result = paragraph();
    bool m_isPresenting = false;
};

} // namespace

QWidget *createSwitchCalculator()
{
    return new SwitchCalculator;
}

} // namespace rigdeck::cutc16
