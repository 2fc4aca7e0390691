#include "app/window/context/page_context.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QLineEdit>

namespace rigdeck {
namespace {

// Describes one row of the Set-up page, for a link or an instrument.
struct EntryLine
{
    QString name;
    QString title;
    QString detail;
    QLabel *state;
    std::function<void()> edit;
    std::function<void()> remove;
    QString whyNotRemove;
};

QLayout *createLine(const EntryLine &line)
{
    QPushButton *edit = pushButton(Tr::tr("Edit…"), line.edit);
    QPushButton *remove = pushButton(Tr::tr("Remove"), line.remove);
    edit->setObjectName("edit " + line.name);
    remove->setObjectName("remove " + line.name);
    for (QPushButton *button : {edit, remove})
        button->setAccessibleName(line.title + ": " + button->text());
    remove->setEnabled(line.whyNotRemove.isEmpty());
    remove->setToolTip(plainToolTip(line.whyNotRemove));
    auto *title = new TextLabel(line.title);
    auto *detail = new TextLabel(line.detail, "quiet");
    title->setStretchy();
    detail->setStretchy();
    line.state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return row({{title, 2}, {detail, 5}, {line.state, 5}, edit, remove});
}

void showState(QLabel &label, const QString &problem, const QString &otherwise)
{
    label.setText(problem.isEmpty() ? otherwise : theme::marked(Severity::Warning, problem));
    theme::setLook(label, problem.isEmpty() ? "quiet" : "problem");
}

QBoxLayout *listUnder(const QString &title, QPushButton *add)
{
    return column({row({new TextLabel(title, "", 1, QFont::DemiBold), Stretch(), add})}, theme::em(0.3));
}

QFrame *createRigCard(Workspace &workspace)
{
    const RigConfig &config = workspace.rig()->config();
    const auto change = [&workspace](const char *key, const QJsonValue &value) {
        QJsonObject json = workspace.rig()->config().json;
        json.insert(key, value);
        workspace.edit(json);
    };
    auto *name = new QLineEdit(config.name);
    name->setObjectName("rigName");
    name->setAccessibleName(Tr::tr("Name"));
    const auto rename = [name, change, &workspace] {
        const QString old = workspace.rig()->config().name;
        if (name->text().trimmed().isEmpty())
            name->setText(old);
        else if (name->isVisible() && name->text().trimmed() != old)
            change("name", name->text().trimmed());
    };
    QObject::connect(name, &QLineEdit::editingFinished, name, rename);
    auto *simulated = new QCheckBox(Tr::tr("Mark as simulated"));
    simulated->setChecked(config.simulated);
    QObject::connect(simulated, &QCheckBox::toggled, simulated, [change](bool on) {
        change("simulated", on ? QJsonValue(true) : QJsonValue::Undefined);
    });

    RigDocument &document = *workspace.document();
    auto *file = new TextLabel({}, "quiet");
    file->setStretchy();
    const auto showFile = [file, &document] {
        file->setText(document.path().isEmpty() ? Tr::tr("Not saved in a file yet") : document.path());
    };
    QObject::connect(&document, &RigDocument::aboutToSave, name, rename);
    QObject::connect(&document, &RigDocument::saved, file, showFile);
    showFile();
    return card(row({new TextLabel(Tr::tr("Name")),
                     {name, 1},
                     simulated,
                     {file, 1},
                     pushButton(Tr::tr("Save"), [&document] { document.save(); })}));
}

QFrame *createLinksCard(WindowActions &actions)
{
    const Rig &rig = *actions.workspace().rig();
    QBoxLayout *list = listUnder(
        Tr::tr("Links"), pushButton(
                             Tr::tr("Add link…"), [&actions] { actions.editLink({}); }, iconNamed("add")));
    for (int index = 0; index < std::ssize(rig.config().links); ++index) {
        const LinkConfig &link = rig.config().links[index];
        const bool used = std::ranges::count(rig.config().devices, index, &DeviceConfig::link) > 0;
        QLabel *state = paragraph();
        QObject::connect(&rig, &Rig::updated, state, [state, &rig, index, used] {
            if (index >= std::ssize(rig.config().links))
                return; // the page is about to be made anew
            const LinkStatus &status = rig.linkStatus(index);
            const QString idle = used ? Tr::tr("disconnected") : Tr::tr("no instrument uses it");
            showState(*state, status.problem, status.up ? status.traffic : idle);
        });
        list->addLayout(
            createLine({"link " + link.name, link.name, link.description() + " · " + link.endpoint(), state,
                        [&actions, name = link.name] { actions.editLink(name); },
                        [&actions, name = link.name] { actions.removeLink(name); },
                        used ? Tr::tr("Move or remove its instruments first.") : QString()}));
    }
    if (rig.config().links.empty())
        list->addWidget(
            new TextLabel(Tr::tr("A link is a CAN adapter, a serial port or a network address."), "quiet"));
    return card(list);
}

QFrame *createInstrumentsCard(WindowActions &actions)
{
    const Rig &rig = *actions.workspace().rig();
    QBoxLayout *list =
        listUnder(Tr::tr("Instruments"), pushButton(
                                             Tr::tr("Add instrument…"),
                                             [&actions] { actions.editInstrument({}); }, iconNamed("add")));
    for (const std::unique_ptr<DeviceModel> &device : rig.devices()) {
        const DeviceConfig &config = device->config();
        QLabel *state = paragraph();
        follow(*state, *device, [state, &status = device->status()] {
            showState(*state, status.problem, statusSummary(status));
        });
        QStringList details = {config.name, config.type->product, rig.config().links[config.link].name,
                               config.instrument->addressText()};
        details.removeAll(QString());
        list->addLayout(createLine({config.name,
                                    config.label,
                                    details.join(" · "),
                                    state,
                                    [&actions, name = config.name] { actions.editInstrument(name); },
                                    [&actions, name = config.name] { actions.removeInstrument(name); },
                                    {}}));
    }
    return card(list);
}

} // namespace

QWidget *createSetUpPage(const PageContext &context)
{
    WindowActions &actions = context.actions;
    auto *page = new QWidget;
    page->setLayout(
        column({new TextLabel(Tr::tr("Set-up"), "", 1.25, QFont::Bold), createRigCard(actions.workspace()),
                createInstrumentsCard(actions), createLinksCard(actions), Stretch()}));
    return scrolling(page);
}

} // namespace rigdeck
