#pragma once

#include "app/window/context/window_actions.h"

#include <QMenuBar>

namespace rigdeck {

// The main window's menu bar. The MainWindow creates a new one whenever the language, the theme, the operator
// lock or the rig changes.
class Menus : public QMenuBar
{
    Q_OBJECT

public:
    explicit Menus(WindowActions &actions);

signals:
    void pageWanted(const QString &page);
    // Emitted when the user has changed the language, the theme or the operator lock.
    void preferencesChanged();

private:
    void fillFileMenu(QMenu &menu);
    void fillRigMenu(QMenu &menu);
    void fillViewMenu(QMenu &menu);
    void fillMemoryMenu(QMenu &menu);
    QAction *addForRig(QMenu &menu, const QString &text, const QString &keys,
                       const std::function<void()> &action);
    void addChoices(QMenu &menu, const QStringList &texts, int chosen,
                    const std::function<void(int)> &choose);

    WindowActions &m_actions;
    Workspace &m_workspace;
};

} // namespace rigdeck
