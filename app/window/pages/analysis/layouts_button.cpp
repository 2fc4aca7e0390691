#include "app/window/pages/analysis/layouts_button.h"

#include "app/window/context/preferences.h"
#include "devices/model/tr.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/text_label.h"

#include <QLineEdit>
#include <QMenu>

namespace rigdeck {
namespace {

QJsonArray layoutsOf(const Workspace &workspace)
{
    return workspace.rig() ? workspace.rig()->config().json.value("charts").toArray() : QJsonArray();
}

// Stores the named layout in the rig, or removes it if there is no `view`. A layout that is replaced keeps
// its position and its unknown keys.
void storeLayout(Workspace &workspace, const QString &name, const std::optional<ChartView> &view)
{
    QJsonArray layouts = layoutsOf(workspace);
    qsizetype index = 0;
    while (index < layouts.size() && layouts.at(index)["name"] != name)
        ++index;
    QJsonObject entry = layouts.at(index).toObject();
    layouts.removeAt(index);
    if (view) {
        const QJsonObject keys = view->toJson();
        for (const QString &key : keys.keys())
            entry[key] = keys[key];
        entry["name"] = name;
        layouts.insert(index, entry);
    }
    QJsonObject rig = workspace.rig()->config().json;
    rig["charts"] = layouts.isEmpty() ? QJsonValue(QJsonValue::Undefined) : layouts;
    workspace.edit(rig);
}

// Asks for the name under which a chart's layout is stored in the rig. The Layouts button opens it.
class LayoutDialog : public FormDialog
{
public:
    LayoutDialog(QWidget &parent, ChartState &state, Workspace &workspace)
        : FormDialog(parent, "layoutDialog", Tr::tr("Save this layout"), Tr::tr("Save")), m_state(state),
          m_workspace(workspace), m_name(lineEdit("layoutName", Tr::tr("Name")))
    {
        m_name->setMinimumWidth(theme::em(26));
        setBody(row({new TextLabel(Tr::tr("Name")), m_name}));
        connect(m_name, &QLineEdit::textChanged, this, &LayoutDialog::check);
        connect(&workspace, &Workspace::closing, this, &QDialog::reject);
        check();
        m_name->setFocus();
    }

protected:
    void apply() override
    {
        if (preferences::isLocked())
            return complain(Tr::tr("Set-up is hidden. Rig → Operator lock brings it back."));
        storeLayout(m_workspace, m_name->text().simplified(), m_state.view());
        accept();
    }

private:
    void check()
    {
        const QString name = m_name->text().simplified();
        const QJsonArray layouts = layoutsOf(m_workspace);
        applyButton().setEnabled(!name.isEmpty());
        if (std::any_of(layouts.begin(), layouts.end(),
                        [&](const QJsonValue &each) { return each["name"] == name; }))
            complain(Tr::tr("This replaces the layout of that name."));
        else
            say(Severity::Normal, Tr::tr("It goes into the rig. File → Save keeps it."));
    }

    ChartState &m_state;
    Workspace &m_workspace;
    QLineEdit *m_name;
};

void applyLayout(ChartState &state, const ChartView &view)
{
    QStringList missing = view.channels;
    missing.removeIf([&](const QString &name) { return state.source().find(name); });
    state.setView(view);
    if (!state.source().isLive()) // a live layout's span would show only a sliver of a log
        state.show(state.source().extent());
    if (!missing.isEmpty())
        emit state.source().reported(Severity::Warning,
                                     Tr::tr("Not here, so left out: %1.").arg(missing.join(", ")));
}

void fillLayoutsMenu(QPushButton &button, ChartState &state, Workspace &workspace, const QJsonArray &own)
{
    QMenu &menu = *button.menu();
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu *>());
    QStringList offered;
    for (const QJsonArray &layouts : {layoutsOf(workspace), own}) {
        for (const QJsonValue layout : layouts) {
            const QString name = layout["name"].toString();
            if (const std::optional<ChartView> view = ChartView::fromJson(layout);
                view && !offered.contains(name))
                menu.addAction(plainCaption(name), &state, [&state, view] { applyLayout(state, *view); });
            offered << name;
        }
    }
    if (menu.isEmpty())
        menu.addAction(Tr::tr("No layouts yet"))->setEnabled(false);
    if (preferences::isLocked())
        return;
    menu.addSeparator();
    menu.addAction(workspace.rig() ? Tr::tr("Save this layout…") : Tr::tr("Open a rig to save layouts in"),
                   &button, [&] { (new LayoutDialog(button, state, workspace))->show(); })
        ->setEnabled(workspace.rig());
    const QJsonArray saved = layoutsOf(workspace);
    QMenu *removal = saved.isEmpty() ? nullptr : menu.addMenu(Tr::tr("Remove"));
    for (const QJsonValue layout : saved) {
        const QString name = layout["name"].toString();
        removal->addAction(plainCaption(name), workspace.rig(),
                           [&workspace, name] { storeLayout(workspace, name, std::nullopt); });
    }
}

} // namespace

QPushButton *createLayoutsButton(ChartState &state, Workspace &workspace, const QJsonArray &own)
{
    QPushButton *button = menuButton("layouts", Tr::tr("Layouts"));
    QObject::connect(button->menu(), &QMenu::aboutToShow, button,
                     [button, &state, &workspace, own] { fillLayoutsMenu(*button, state, workspace, own); });
    return button;
}

} // namespace rigdeck
