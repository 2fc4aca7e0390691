#pragma once

#include "app/window/context/event_list.h"

class QWidget;

namespace rigdeck {

// The list with its filters and search. `button`, if any, ends their row.
QWidget *createEventsPage(EventList &events, QWidget *button,
                          const std::function<void(const Event &)> &activated = {});

} // namespace rigdeck
