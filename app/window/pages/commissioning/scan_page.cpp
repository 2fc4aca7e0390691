#include "app/config/rig_edits.h"
#include "app/window/context/window_actions.h"
#include "app/window/forms/field_form.h"
#include "app/window/pages/commissioning/pages.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include "app/window/context/page_context.h"
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

namespace rigdeck {
namespace {

enum ScanColumn { LinkColumn, ProductColumn, PlaceColumn, EvidenceColumn, ActionColumn };

// The Scan page searches the links for instruments, and offers to add those that it finds. RigPages owns it.
class ScanPage : public QWidget
{
public:
    explicit ScanPage(WindowActions &actions)
        : m_actions(actions), m_tools(*actions.workspace().commissioning())
    {
        for (const LinkConfig &link : config().links)
            m_link->addItem(link.name + " · " + link.description(), link.name);
        m_start->setObjectName("startScan");
        m_start->setMinimumWidth(theme::em(9));
        theme::setLook(*m_start, "primary");
        m_remarks->setObjectName("scanRemarks");
        setLayout(
            column({card(column({row({new TextLabel(Tr::tr("Scan"), "", 1.25, QFont::Bold),
                                      m_link,
                                      m_start,
                                      {m_bar, 1},
                                      Stretch()}),
                                 new TextLabel(Tr::tr("It listens to CAN and asks Modbus addresses 1 to 31. "
                                                      "It changes no output and no stored setting."),
                                               "quiet"),
                                 createOptions()},
                                theme::em(0.4))),
                    {m_table, 1},
                    m_remarks}));
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_table->horizontalHeader()->setSectionResizeMode(EvidenceColumn, QHeaderView::Stretch);
        m_table->horizontalHeader()->setSectionResizeMode(ActionColumn, QHeaderView::Fixed);
        m_table->setColumnWidth(ActionColumn, theme::em(15));
        m_table->verticalHeader()->setDefaultSectionSize(theme::em(2.6));
        connect(&m_tools, &Commissioning::scanChanged, this, &ScanPage::present);
        present();
    }

private:
    const RigConfig &config() const { return m_tools.rig().config(); }

    QLayout *createOptions()
    {
        auto *grid = new QGridLayout;
        grid->setHorizontalSpacing(theme::em(1.2));
        grid->setVerticalSpacing(theme::em(0.25));
        for (const auto &[box, explanation] :
             {std::pair(m_probe, probeExplanation()),
              {m_allAddresses, Tr::tr("About a minute and a half.")},
              {m_allSettings, Tr::tr("Eighteen times as long. The rig must be disconnected.")},
              {m_chain, chainExplanation()}}) {
            const int line = grid->rowCount();
            grid->addWidget(box, line, 0, Qt::AlignTop);
            grid->addWidget(paragraph(explanation, "quiet"), line, 1);
        }
        grid->setColumnStretch(1, 1);
        return grid;
    }

    void startOrCancel()
    {
        if (m_tools.scanState().isRunning)
            return m_tools.cancelScan();
        // During a sequence the user is asked first: some devices take a scan's probes as commands, and the
        // probes delay the readings on a Modbus link.
        m_actions.workspace().automation()->askIfRunning(Tr::tr("Scan"), *this, [this] { start(); });
    }

    void start()
    {
        m_tools.scan({.links = m_link->currentIndex() > 0 ? QStringList{m_link->currentData().toString()}
                                                          : QStringList(),
                      .probe = m_probe->isChecked(),
                      .allAddresses = m_allAddresses->isChecked(),
                      .allSettings = m_allSettings->isChecked(),
                      .chain = m_chain->isChecked()});
    }

    void present()
    {
        const ScanState &state = m_tools.scanState();
        m_start->setText(state.isRunning ? Tr::tr("Cancel") : Tr::tr("Start the scan"));
        m_bar->setVisible(state.isRunning);
        m_bar->setValue(qRound(100 * state.share));
        for (QWidget *option :
             std::initializer_list<QWidget *>{m_link, m_probe, m_allAddresses, m_allSettings, m_chain})
            option->setEnabled(!state.isRunning);
        QStringList lines = state.remarks;
        for (const QString &problem : state.problems)
            lines.prepend(theme::marked(Severity::Warning, problem));
        if (!state.isRunning && (state.wasCancelled || !state.finished.isEmpty()))
            lines.prepend(state.wasCancelled
                              ? Tr::tr("The scan was cancelled.")
                              : Tr::tr("The scan has finished. Found: %1.").arg(state.found.size()));
        m_remarks->setText(lines.join('\n'));
        list(state.found);
    }

    void list(const std::vector<Discovery> &found)
    {
        QList<QStringList> rows;
        for (const Discovery &each : found)
            rows << QStringList{each.link, each.product(), each.place(),
                                each.sighting.isCertain
                                    ? each.sighting.evidence
                                    : Tr::tr("Likely, but not certain.") + ' ' + each.sighting.evidence};
        // An unchanged table is left alone, so that a button is not replaced under the mouse.
        if (std::exchange(m_listed, rows) == rows)
            return;
        m_table->clearContents();
        fillTable(*m_table, rows);
        for (int line = 0; line < std::ssize(found); ++line) {
            if (const DeviceConfig *known = found[line].deviceIn(config().devices, config().links))
                m_table->setItem(line, ActionColumn,
                                 new QTableWidgetItem(Tr::tr("In the rig as “%1”").arg(known->label)));
            else if (found[line].sighting.type)
                m_table->setCellWidget(line, ActionColumn, createAddButton(found[line]));
        }
    }

    QPushButton *createAddButton(const Discovery &found)
    {
        const bool asks = !found.sighting.isCertain || !found.sighting.missingKeys().isEmpty();
        QPushButton *button = pushButton(asks ? Tr::tr("Confirm and add…") : Tr::tr("Add to the rig"),
                                         [this, found, asks] { add(found, asks); });
        button->setObjectName("add " + found.sighting.type->model);
        return button;
    }

    void add(const Discovery &found, bool asks)
    {
        QJsonObject rig = config().json;
        QJsonObject entry = proposedEntry(found.sighting.type->fields());
        const QJsonObject known = found.entry(unusedName(rig, RigList::Devices, found.sighting.type->model));
        for (const QString &key : known.keys())
            entry[key] = known[key];
        if (asks)
            return m_actions.addInstrument(entry);
        if (found.otherSettings) {
            const QJsonObject link =
                withSettings(entryNamed(rig, RigList::Links, found.link), *found.otherSettings);
            if (link != entryNamed(rig, RigList::Links, found.link) &&
                !m_tools.rig().devicesOn(found.link).empty())
                return m_actions.workspace().messages().announce(
                    {"edit", Severity::Warning,
                     Tr::tr("The link's other instruments use another rate or parity. Change this unit, or "
                            "edit the link.")});
            rig = withEntry(rig, RigList::Links, found.link, link);
        }
        m_actions.workspace().edit(withEntry(rig, RigList::Devices, {}, entry));
    }

    WindowActions &m_actions;
    Commissioning &m_tools;
    QComboBox *m_link = comboBox("scanLink", Tr::tr("Link"), {Tr::tr("All links")});
    QPushButton *m_start = pushButton({}, [this] { startOrCancel(); });
    QProgressBar *m_bar = progressBar();
    QCheckBox *m_probe = checkBox("probe", Tr::tr("Ask silent CAN devices"));
    QCheckBox *m_allAddresses = checkBox("allAddresses", Tr::tr("All Modbus addresses, 1 to 247"));
    QCheckBox *m_allSettings = checkBox("allSettings", Tr::tr("All serial rates and parities"));
    QCheckBox *m_chain = checkBox("chain", Tr::tr("Search multi-drop chains"));
    QTableWidget *m_table =
        textTable("findings", Tr::tr("Scan"),
                  {Tr::tr("Link"), Tr::tr("Model"), Tr::tr("Address"), Tr::tr("Observed"), {}});
    QLabel *m_remarks = paragraph();
    QList<QStringList> m_listed;
};

} // namespace

QWidget *createNoLinksPage(WindowActions &actions)
{
    return createEmptyPage(Tr::tr("Add a link first: the adapter or network address to look on."),
                           pushButton(Tr::tr("New link…"), [&actions] { actions.editLink({}); }));
}

QWidget *createScanPage(const PageContext &context)
{
    WindowActions &actions = context.actions;
    if (actions.workspace().rig()->config().links.empty())
        return createNoLinksPage(actions);
    return scrolling(new ScanPage(actions));
}

} // namespace rigdeck
