#pragma once

#include "app/window/context/window_actions.h"

#include <QMenuBar>

namespace rigdeck {

// The menu bar, for the present language, lock and rig.
class Menus : public QMenuBar
{
    Q_OBJECT

public:
    explicit Menus(WindowActions &actions);

signals:
    void pageWanted(const QString &page);
    // The language, the theme or the lock.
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
