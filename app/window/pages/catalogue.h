#pragma once

#include "app/window/context/page_context.h"

namespace rigdeck {

// These page identifiers are stored in the preferences. An instrument's page is identified by the
// instrument's name, which cannot begin with a slash.
namespace page {
inline constexpr const char *overview = "/overview";
inline constexpr const char *alarms = "/alarms";
inline constexpr const char *sequence = "/sequence";
inline constexpr const char *setUp = "/setup";
} // namespace page

// Describes one page: how the sidebar and the menus list it, and how it is created.
struct PageType
{
    // The sidebar lists the instruments between Operate and Analyse. The operator lock hides Commission.
    enum class Section { Operate, Analyse, Commission };

    QString id;
    QString title;
    const char *icon = nullptr; // in resources/icons
    Section section = Section::Operate;
    QWidget *(*create)(const PageContext &context) = nullptr;
    QString shortcut{};
    bool isRebuiltOnEdit = false; // if so, the page is recreated when links or instruments change

    bool isHidden() const { return section == Section::Commission && preferences::isLocked(); }
};

// Returns every page of an open rig except the instruments' panels, in the sidebar's order and in the current
// language.
std::vector<PageType> pageCatalogue();

} // namespace rigdeck
