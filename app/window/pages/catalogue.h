#pragma once

#include "app/window/context/page_context.h"

namespace rigdeck {

// These are kept in the preferences. An instrument's page goes by its name, which cannot begin with a slash.
namespace page {
inline constexpr const char *overview = "/overview";
inline constexpr const char *alarms = "/alarms";
inline constexpr const char *sequence = "/sequence";
inline constexpr const char *setUp = "/setup";
} // namespace page

// An entry of the catalogue of pages.
struct PageType
{
    // The sidebar lists the instruments between the first two. The operator lock hides the last.
    enum class Section { Operate, Analyse, Commission };

    QString id;
    QString title;
    const char *icon = nullptr; // in resources/icons
    Section section = Section::Operate;
    QWidget *(*create)(const PageContext &context) = nullptr;
    QString shortcut{};
    bool listsEntries = false; // it is made anew when the rig's links or instruments change

    bool isHidden() const { return section == Section::Commission && preferences::isLocked(); }
};

// Every page of an open rig but the instruments' own, in the sidebar's order and in the present language.
std::vector<PageType> pageCatalogue();

} // namespace rigdeck
