#pragma once

#include "app/window/context/preferences.h"
#include "app/window/context/window_actions.h"

namespace rigdeck {

// What a page is given when it is made.
struct PageContext
{
    using LayoutSaver = std::function<void(preferences::RigLayout &)>;

    WindowActions &actions;
    const preferences::RigLayout &layout; // as it was last saved
    std::function<void(const QString &id)> showPage;
    // For a page with a view that should come back. The saver is called for as long as the widget lives.
    std::function<void(QWidget &page, LayoutSaver saver)> keepLayout;
};

} // namespace rigdeck
