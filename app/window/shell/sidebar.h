#pragma once

#include "app/window/shell/rig_pages.h"

#include <QListWidget>

namespace rigdeck {

// The way to each page. An instrument has a mark and a word on its state.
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
    std::unique_ptr<QObject>
        m_entriesAlive; // the devices' signals reach the entries for as long as this lives
};

} // namespace rigdeck
