#include "app/rig/rig.h"
#include "app/sequences/reading/sequence_file.h"
#include "app/sequences/templates/catalogue.h"
#include "app/window/context/automation.h"
#include "app/window/pages/sequence/dialogs.h"
#include "app/window/pages/sequence/name_catalogue.h"
#include "app/window/pages/sequence/variable_edit.h"
#include "devices/model/tr.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>
#include <QScrollArea>

namespace rigdeck {
namespace {

// The dialog that showTemplateDialog() opens.
class TemplateDialog : public FormDialog
{
public:
    TemplateDialog(QWidget &parent, const Rig &rig, Automation &automation)
        : FormDialog(parent, "templateDialog", Tr::tr("New from template"), Tr::tr("Create")), m_rig(rig),
          m_automation(automation)
    {
        m_list->setObjectName("templates");
        m_list->setAccessibleName(Tr::tr("Templates"));
        m_list->setFixedWidth(theme::em(17));
        m_list->setSpacing(theme::em(0.2));
        for (const SequenceTemplate &each : m_templates)
            m_list->addItem(each.title);
        setBody(row({m_list, {m_area, 1}}));
        resize(theme::em(66), theme::em(45));
        connect(m_list, &QListWidget::currentRowChanged, this, &TemplateDialog::showTemplate);
        connect(&rig, &Rig::reconfigured, this, &TemplateDialog::showTemplate);
        m_list->setCurrentRow(0);
    }

protected:
    void apply() override
    {
        const auto json = built();
        if (!json)
            return complain(json.error());
        if (m_automation.isRunning())
            return complain(Tr::tr("A sequence is running."));
        m_automation.document().create(*json);
        accept();
    }

private:
    const SequenceTemplate &chosen() const { return m_templates[std::max(0, m_list->currentRow())]; }

    void showTemplate()
    {
        auto *form = new QFormLayout;
        form->setContentsMargins({});
        form->setVerticalSpacing(theme::em(0.25));
        form->addRow(paragraph(chosen().description));
        m_parts.clear();
        m_numbers.clear();
        QString lacking;
        for (const SequenceTemplate::Part &part : chosen().parts) {
            m_parts << createChoice(part);
            form->addRow(new TextLabel(part.label), m_parts.last());
            if (m_parts.last()->count() == 0)
                lacking = Tr::tr("The rig has nothing for “%1”. It needs one of: %2.")
                              .arg(part.label,
                                   part.models.isEmpty() ? '[' + part.unit + ']' : part.models.join(", "));
        }
        for (const SequenceTemplate::Number &number : chosen().numbers) {
            m_numbers << new VariableEdit({number.name, number.label, number.unit, Variable::Type::Number,
                                           number.range.min, number.range.max},
                                          Value{number.value}.plain());
            form->addRow(new TextLabel(number.label), m_numbers.last());
        }
        auto *fields = new QWidget;
        fields->setLayout(form);
        m_area->setWidget(fields);
        applyButton().setEnabled(lacking.isEmpty());
        lacking.isEmpty() ? say(Severity::Normal, Tr::tr("The numbers shown suit the demos. Yours become the "
                                                         "sequence's parameters, and nothing is sent yet."))
                          : complain(lacking);
        orderTabs(*this);
    }

    QComboBox *createChoice(const SequenceTemplate::Part &part) const
    {
        const NameCatalogue names(m_rig);
        QComboBox *box = comboBox(part.key.toUtf8().constData(), part.label, {});
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        if (part.isOptional)
            box->addItem(Tr::tr("None"), QString());
        for (const QString &name : candidatesFor(part, m_rig.config())) {
            const DeviceModel *device = m_rig.deviceNamed(name);
            box->addItem((device ? device->config().label : names.labelOf(name)).simplified(), name);
        }
        return box;
    }

    tl::expected<QJsonObject, QString> built() const
    {
        SequenceTemplate filled = chosen();
        SequenceTemplate::Choices choices;
        for (qsizetype index = 0; index < m_parts.size(); ++index) {
            const QString name = m_parts[index]->currentData().toString();
            if (std::ranges::any_of(choices, [&name](const auto &choice) { return choice.second == name; }))
                return tl::unexpected(
                    Tr::tr("“%1” is chosen twice. Choose another.").arg(m_parts[index]->currentText()));
            choices[filled.parts[index].key] = name;
        }
        for (qsizetype index = 0; index < m_numbers.size(); ++index) {
            const auto value = m_numbers[index]->value();
            if (!value)
                return tl::unexpected(value.error());
            filled.numbers[index].value = value->number;
        }
        const QJsonObject json = filled.build(choices, m_rig.config());
        SideFiles files;
        std::vector<Finding> findings;
        if (!examineSequence(json, {}, m_rig.config(), files, findings))
            return tl::unexpected(findings.front().text);
        return json;
    }

    const Rig &m_rig;
    Automation &m_automation;
    std::vector<SequenceTemplate> m_templates = sequenceTemplates();
    QListWidget *m_list = new QListWidget;
    QScrollArea *m_area = static_cast<QScrollArea *>(scrolling(new QWidget));
    QList<QComboBox *> m_parts;
    QList<VariableEdit *> m_numbers;
};

} // namespace

void showTemplateDialog(QWidget &parent, const Rig &rig, Automation &automation)
{
    (new TemplateDialog(parent, rig, automation))->show();
}

} // namespace rigdeck
