#include "app/window/pages/setup/link_dialog.h"

#include "app/window/forms/field_form.h"
#include "devices/links/catalogue.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QGridLayout>

namespace rigdeck {
namespace {

// A Modbus instrument with bit rates of its own has a serial port.
QString usualLinkType(const InstrumentType *instrument)
{
    const auto suits = [instrument](const LinkType &type) {
        return !instrument || (type.bus == instrument->bus &&
                               (type.bus == Bus::Can || type.isSocket == instrument->bitRates.empty()));
    };
    const auto found = std::ranges::find_if(linkCatalogue(), suits);
    return found == linkCatalogue().end() ? linkCatalogue().front().name : found->name;
}

} // namespace

LinkDialog::LinkDialog(QWidget &parent, Workspace &workspace, const QString &name,
                       const InstrumentType *instrument)
    : EntryDialog(parent, workspace, RigList::Links, name),
      m_original(entryNamed(rigJson(), RigList::Links, name)), m_type(new QComboBox)
{
    setWindowTitle(isNew() ? Tr::tr("Add a link") : Tr::tr("Edit the link"));
    m_type->setObjectName("type");
    m_type->setAccessibleName(Tr::tr("Type"));
    for (const LinkType &type : linkCatalogue())
        m_type->addItem(type.label, type.name);
    m_type->setCurrentIndex(m_type->findData(m_original.value("type").toString(usualLinkType(instrument))));
    QGridLayout *top = createFormGrid();
    top->addWidget(new TextLabel(Tr::tr("Type")), 0, 0);
    top->addWidget(m_type, 0, 1);
    m_body = column({top, Stretch()}, theme::em(0.35));
    showFields();
    setBody(scrolling(card(m_body)));
    connect(m_type, &QComboBox::currentIndexChanged, this, [this] {
        showFields();
        check();
    });
}

QJsonObject LinkDialog::entry() const
{
    return m_form->entry();
}

void LinkDialog::present(const RigConfig & /*rig*/, std::size_t /*index*/, std::vector<Finding> &findings,
                         const QString &path)
{
    m_form->takeFindings(findings, path);
}

void LinkDialog::showFields()
{
    const QString type = m_type->currentData().toString();
    std::vector<OptionField> fields = linkTypeNamed(type)->fields();
    fields.push_back(OptionField::text("name", Tr::tr("Name"))
                         .proposing(m_original.value("name").toString(
                             unusedName(rigJson(), RigList::Links, linkTypeNamed(type)->proposedName))));
    QJsonObject start = m_original.value("type") == type ? m_original : proposedEntry(fields);
    start["type"] = type;
    delete std::exchange(m_form, new FieldForm(fields, start));
    m_body->insertWidget(1, m_form);
    orderTabs(*this);
    connect(m_form, &FieldForm::edited, this, &LinkDialog::check);
}

} // namespace rigdeck
