#include "app/window/pages/setup/instrument_dialog.h"

#include "app/window/forms/field_form.h"
#include "app/window/pages/setup/file_tab.h"
#include "app/window/pages/setup/item_form.h"
#include "app/window/pages/setup/link_dialog.h"
#include "devices/catalogue.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QGridLayout>
#include <QTabBar>
#include <QTabWidget>

namespace rigdeck {

InstrumentDialog::InstrumentDialog(QWidget &parent, Workspace &workspace, const QString &name,
                                   const QJsonObject &proposal)
    : EntryDialog(parent, workspace, RigList::Devices, name),
      m_original(isNew() ? proposal : entryNamed(rigJson(), RigList::Devices, name)), m_model(new QComboBox),
      m_link(new QComboBox), m_tabs(new QTabWidget)
{
    setWindowTitle(isNew() ? Tr::tr("Add an instrument") : Tr::tr("Edit the instrument"));
    m_options = column({createModelAndLink(), Stretch()}, theme::em(0.35));
    m_tabs->tabBar()->setAccessibleName(Tr::tr("Pages"));
    m_tabs->addTab(scrolling(card(m_options)), Tr::tr("Connection"));
    showModel();
    setBody(m_tabs);

    connect(m_model, &QComboBox::currentIndexChanged, this, [this] {
        showModel();
        check();
    });
    connect(m_link, &QComboBox::currentIndexChanged, this, &InstrumentDialog::check);
    connect(m_tabs, &QTabWidget::tabBarClicked, this, &InstrumentDialog::check, Qt::QueuedConnection);
    connect(workspace.rig(), &Rig::reconfigured, this,
            [this] { listLinks(m_link->currentData().toString()); });
}

QJsonObject InstrumentDialog::entry() const
{
    return draft().first;
}

std::pair<QJsonObject, SideFiles> InstrumentDialog::draft() const
{
    std::pair draft(formEntry(), filesOnDisk());
    if (m_fileTab)
        m_fileTab->amend(draft.first, draft.second);
    return draft;
}

// The cached copy of the instrument's file is dropped, because editing an instrument is how the user has its
// file read again.
SideFiles InstrumentDialog::filesOnDisk() const
{
    SideFiles files = EntryDialog::files();
    files.forget(m_form->entry()["file"].toString());
    return files;
}

QString InstrumentDialog::saveFiles()
{
    return m_fileTab ? m_fileTab->save(entry(), files()) : QString();
}

QJsonObject InstrumentDialog::formEntry() const
{
    QJsonObject entry = m_form->entry();
    entry["model"] = type().model;
    entry["link"] = m_link->currentData().toString();
    for (const auto &[key, form] : {std::pair("labels", m_labels), std::pair("limits", m_limits)})
        entry.insert(key, form->values().isEmpty() ? QJsonValue(QJsonValue::Undefined) : form->values());
    return entry;
}

void InstrumentDialog::present(const RigConfig &rig, std::size_t index, std::vector<Finding> &findings,
                               const QString &path)
{
    if (m_fileTab)
        m_fileTab->follow(formEntry(), filesOnDisk());
    // While the file's tab is in front, the file's errors are shown at the foot of the dialog.
    const std::vector<Finding> all = findings;
    m_form->takeFindings(findings, path);
    if (m_tabs->currentWidget() == m_fileTab && entry().contains("file"))
        std::ranges::copy_if(all, std::back_inserter(findings),
                             [&path](const Finding &finding) { return finding.path == path + ".file"; });
    if (index >= rig.devices.size())
        return; // the rig has too many instruments
    m_labels->setItems(rig.devices[index].instrument->items());
    m_limits->setItems(rig.devices[index].instrument->items());
}

QString InstrumentDialog::ownProblem() const
{
    if (m_link->currentIndex() >= 0)
        return m_limits->problem();
    return m_link->count() > 0
               ? Tr::tr("Choose the link that it is connected to.")
               : Tr::tr(
                     "It needs a link: the adapter or network address that reaches it. Press “New link…”.");
}

const InstrumentType &InstrumentDialog::type() const
{
    return instrumentCatalogue().at(m_model->currentIndex());
}

QLayout *InstrumentDialog::createModelAndLink()
{
    for (const InstrumentType &each : instrumentCatalogue()) {
        m_model->addItem((each.maker + ' ' + each.product).trimmed());
        if (m_original.value("model") == each.model)
            m_model->setCurrentIndex(m_model->count() - 1);
    }
    m_model->setObjectName("model");
    m_model->setAccessibleName(Tr::tr("Model"));
    m_model->setEnabled(isNew());
    m_link->setObjectName("link");
    m_link->setAccessibleName(Tr::tr("Link"));
    m_link->setPlaceholderText(Tr::tr("Choose"));

    QGridLayout *grid = createFormGrid();
    for (QComboBox *box : {m_model, m_link}) {
        const int line = box == m_model ? 0 : 1;
        box->setFixedWidth(formEditorWidth());
        grid->addWidget(new TextLabel(box->accessibleName()), line, 0);
        grid->addWidget(box, line, 1);
    }
    if (!isNew())
        grid->addWidget(new TextLabel(Tr::tr("For another model, add a new instrument."), "quiet", 0.9), 0,
                        2);
    grid->addWidget(pushButton(Tr::tr("New link…"), [this] { addLink(); }), 1, 2, Qt::AlignLeft);
    return grid;
}

void InstrumentDialog::showModel()
{
    std::vector<OptionField> fields = {
        OptionField::text("name", Tr::tr("Name"))
            .proposing(unusedName(rigJson(), RigList::Devices, type().model))
            .hinting(Tr::tr("For logs and commands, such as “battery”.")),
        OptionField::text("label", Tr::tr("Label"))
            .hinting(Tr::tr("Any text. Without it the window shows the name."))};
    std::ranges::copy(type().fields(), std::back_inserter(fields));
    fields.push_back(OptionField::flag("optional", Tr::tr("Optional for runs"))
                         .hinting(Tr::tr("A sequence that does not use it can pass without it.")));
    delete std::exchange(
        m_form,
        new FieldForm(fields, m_original.value("model") == type().model ? m_original : proposedEntry(fields),
                      EntryDialog::files()));
    showFileTab(fields);
    delete std::exchange(m_labels,
                         new ItemForm(ItemForm::Subject::Labels, m_original.value("labels").toObject()));
    delete std::exchange(m_limits,
                         new ItemForm(ItemForm::Subject::Limits, m_original.value("limits").toObject()));
    m_options->insertWidget(1, m_form);
    m_tabs->addTab(m_labels, Tr::tr("Labels"));
    m_tabs->addTab(m_limits, Tr::tr("Rig limits"));
    connect(m_form, &FieldForm::edited, this, &InstrumentDialog::check);
    connect(m_labels, &ItemForm::edited, this, &InstrumentDialog::check);
    connect(m_limits, &ItemForm::edited, this, &InstrumentDialog::check);
    listLinks(m_original.value("link").toString());
    orderTabs(*this);
}

void InstrumentDialog::showFileTab(const std::vector<OptionField> &fields)
{
    delete std::exchange(m_fileTab, nullptr);
    const auto file = std::ranges::find_if(fields, &OptionField::isFile);
    if (file == fields.end())
        return;
    const bool isDbc = file->kind == OptionField::Kind::DbcFile;
    m_fileTab = isDbc ? createMessagePicker(m_form->entry()) : createMapEditor(workspace());
    m_tabs->insertTab(1, m_fileTab, isDbc ? Tr::tr("Messages") : Tr::tr("Register map"));
    connect(m_fileTab, &FileTab::edited, this, &InstrumentDialog::check);
}

void InstrumentDialog::listLinks(const QString &wanted)
{
    const QSignalBlocker quiet(m_link);
    m_link->clear();
    for (const LinkConfig &link : workspace().rig()->config().links) {
        if (link.bus() == type().bus)
            m_link->addItem(link.name + " · " + link.description(), link.name);
    }
    // Modbus has two kinds of link, and the only one may well be the wrong one.
    const bool obvious = m_link->count() == 1 && type().bus == Bus::Can;
    m_link->setCurrentIndex(obvious ? 0 : m_link->findData(wanted));
}

void InstrumentDialog::addLink()
{
    auto *dialog = new LinkDialog(*this, workspace(), {}, &type());
    connect(dialog, &EntryDialog::applied, this, [this](const QString &name) {
        listLinks(name);
        check();
    });
    dialog->show();
}

} // namespace rigdeck
