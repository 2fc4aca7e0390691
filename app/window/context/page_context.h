#pragma once

#include "app/window/context/preferences.h"
#include "app/window/context/window_actions.h"

namespace rigdeck {

// The arguments that RigPages passes to the function that creates a page.
struct PageContext
{
    using LayoutSaver = std::function<void(preferences::RigLayout &)>;

    WindowActions &actions;
    const preferences::RigLayout &layout; // as it was last saved
    std::function<void(const QString &id)> showPage;
    // A page calls this to have its view saved with the rig's layout. The saver is used for as long as the
    // widget lives.
    std::function<void(QWidget &page, LayoutSaver saver)> keepLayout;
};

} // namespace rigdeck
