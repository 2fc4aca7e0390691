#include "app/window/shell/menus.h"

#include "app/simulation/examples.h"
#include "app/window/shell/fault_menu.h"
#include "app/window/shell/rig_pages.h"
#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"

#include <QActionGroup>

#include <set>

namespace rigdeck {

Menus::Menus(WindowActions &actions) : m_actions(actions), m_workspace(actions.workspace())
{
    fillFileMenu(*addMenu(Tr::tr("&File")));
    fillRigMenu(*addMenu(Tr::tr("&Rig")));
    fillViewMenu(*addMenu(Tr::tr("&View")));
    if (DemoProcess *demo = m_workspace.demo())
        fillFaultMenu(*addMenu(Tr::tr("&Demo faults")), *demo, m_workspace);
    QMenu *help = addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("Save a support bundle…"), &actions, &WindowActions::saveSupportBundle);
    help->addAction(Tr::tr("About Rigdeck"), &actions, &WindowActions::showAbout);
}

void Menus::fillFileMenu(QMenu &menu)
{
    const bool unlocked = !preferences::isLocked();
    if (unlocked)
        menu.addAction(Tr::tr("New rig"), QKeySequence::New, &m_workspace, &Workspace::openNewRig);
    menu.addAction(Tr::tr("Open a rig…"), QKeySequence::Open, &m_actions, &WindowActions::chooseRig);
    QMenu *recent = menu.addMenu(Tr::tr("Recent rigs"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : preferences::recentRigs())
            recent->addAction(plainCaption(path), this, [this, path] { m_workspace.openFile(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    menu.addAction(Tr::tr("Try the demo"), this, [this] { m_actions.tryDemo(Demo::Motor); });
    menu.addAction(Tr::tr("Try the battery demo"), this, [this] { m_actions.tryDemo(Demo::Battery); });
    if (const DemoProcess *demo = m_workspace.demo()) {
        QMenu &examples = *menu.addMenu(Tr::tr("Example sequences"));
        for (const Example &example : examplesOf(demo->demo()))
            examples.addAction(example.title, this,
                               [this, path = example.path] { m_workspace.openSequence(path); });
    }
    menu.addSeparator();
    if (unlocked) {
        addForRig(menu, Tr::tr("Save"), "Ctrl+S", [this] { m_workspace.document()->save(); });
        addForRig(menu, Tr::tr("Save as…"), "Ctrl+Shift+S", [this] { m_workspace.document()->saveAs(); });
    }
    addForRig(menu, Tr::tr("Export a DBC file…"), {}, [this] { m_actions.exportDbc(); });
    addForRig(menu, Tr::tr("Close the rig"), {}, [this] { m_workspace.close([] {}); });
    menu.addSeparator();
    menu.addAction(Tr::tr("Open a log…"), &m_actions, &WindowActions::showLogList);
    menu.addAction(Tr::tr("Open a CSV file…"), &m_actions, &WindowActions::chooseCsv);
    menu.addAction(Tr::tr("Open a trace…"), &m_actions, &WindowActions::chooseTrace);
    if (unlocked)
        menu.addAction(Tr::tr("Folder for logs…"), &m_actions, &WindowActions::chooseLogRoot);
    menu.addSeparator();
    menu.addAction(Tr::tr("Quit"), QKeySequence("Ctrl+Q"), this, [this] { window()->close(); });
}

void Menus::fillRigMenu(QMenu &menu)
{
    QAction *connection = addForRig(menu, {}, {}, [this] { m_workspace.toggleConnection(); });
    QAction *recording = addForRig(menu, {}, "Ctrl+R", [this] { m_workspace.toggleRecording(); });
    connect(&menu, &QMenu::aboutToShow, this, [this, connection, recording] {
        const Rig *rig = m_workspace.rig();
        connection->setText(rig && rig->isConnected() ? Tr::tr("Disconnect") : Tr::tr("Connect"));
        recording->setText(rig && rig->recorder() ? Tr::tr("Stop recording") : Tr::tr("Record"));
    });
    addForRig(menu, Tr::tr("Add note"), "Ctrl+M", [this] { m_actions.addNote(); });
    addForRig(menu, Tr::tr("Stop All") + "\tF12", {}, [this] { m_workspace.stopAll(); });
    menu.addSeparator();
    if (!preferences::isLocked()) {
        addForRig(menu, Tr::tr("Add instrument…"), {}, [this] { m_actions.editInstrument({}); });
        addForRig(menu, Tr::tr("Set-up"), {}, [this] { emit pageWanted(page::setUp); });
    }
    QAction *lock = menu.addAction(Tr::tr("Operator lock"), this, [this](bool locked) {
        preferences::setLocked(locked);
        const QString news =
            locked
                ? Tr::tr("Operator lock on: set-up is hidden. The front panels and Stop All work as before.")
                : Tr::tr("Operator lock off.");
        m_workspace.messages().mention("lock", news);
        if (Rig *rig = m_workspace.rig())
            rig->addEvent(EventKind::Info, news);
        emit preferencesChanged();
    });
    lock->setCheckable(true);
    lock->setChecked(preferences::isLocked());
}

void Menus::fillViewMenu(QMenu &menu)
{
    for (const PageType &type : pageCatalogue()) {
        if (type.section != PageType::Section::Commission)
            addForRig(menu, type.title, type.shortcut, [this, id = type.id] { emit pageWanted(id); });
    }
    menu.addSeparator();
    // Somebody who cannot read the present language must still find their own.
    addChoices(*menu.addMenu("Language / 言語"), {Tr::tr("As the system"), "English", "日本語"},
               static_cast<int>(preferences::language()),
               [](int index) { preferences::setLanguage(static_cast<preferences::Language>(index)); });
    addChoices(*menu.addMenu(Tr::tr("Theme")), {Tr::tr("As the system"), Tr::tr("Light"), Tr::tr("Dark")},
               static_cast<int>(preferences::themeMode()),
               [](int index) { preferences::setThemeMode(static_cast<theme::Mode>(index)); });
    if (!preferences::isLocked())
        fillMemoryMenu(*menu.addMenu(Tr::tr("Memory for live charts")));
}

void Menus::fillMemoryMenu(QMenu &menu)
{
    auto *group = new QActionGroup(&menu);
    for (const int megabytes :
         std::set{64, 128, 256, 512, 1000, 2000, 4000, 8000, preferences::historyMegabytes()}) {
        QAction *action =
            group->addAction(menu.addAction(QString::number(megabytes) + " MB", this, [this, megabytes] {
                preferences::setHistoryMegabytes(megabytes);
                m_workspace.followHistoryPreference();
            }));
        action->setCheckable(true);
        action->setChecked(megabytes == preferences::historyMegabytes());
    }
}

QAction *Menus::addForRig(QMenu &menu, const QString &text, const QString &keys,
                          const std::function<void()> &action)
{
    QAction *added = menu.addAction(text, QKeySequence(keys), this, action);
    added->setEnabled(m_workspace.rig());
    added->setAutoRepeat(false);
    return added;
}

void Menus::addChoices(QMenu &menu, const QStringList &texts, int chosen,
                       const std::function<void(int)> &choose)
{
    auto *group = new QActionGroup(&menu);
    for (int index = 0; index < texts.size(); ++index) {
        QAction *action = group->addAction(menu.addAction(texts[index], this, [this, choose, index] {
            choose(index);
            emit preferencesChanged();
        }));
        action->setCheckable(true);
        action->setChecked(index == chosen);
    }
}

} // namespace rigdeck
