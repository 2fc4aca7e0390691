#pragma once

#include "app/window/shell/rig_pages.h"

#include <QListWidget>

namespace rigdeck {

// The list at the left of the MainWindow from which the user chooses a page. Each instrument's entry also
// shows its state.
class Sidebar : public QListWidget
{
    Q_OBJECT

public:
    Sidebar(WindowActions &actions, RigPages &pages);

private:
    void fill();
    void addHeading(const QString &text);
    void addPages(PageType::Section section);
    QListWidgetItem *addPage(const QString &text, const QString &page, const char *icon);
    void select(const QString &page);

    const Rig &m_rig;
    RigPages &m_pages;
    QListWidgetItem *m_add = nullptr;
    // The context object of the connections that update entries. Replacing it disconnects the old entries.
    std::unique_ptr<QObject> m_entriesAlive;
};

} // namespace rigdeck
