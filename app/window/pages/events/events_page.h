#pragma once

#include "app/window/context/event_list.h"

class QWidget;

namespace rigdeck {

// Creates a table of events with its filters and search. `button`, if any, goes at the end of the filters'
// row.
QWidget *createEventsPage(EventList &events, QWidget *button,
                          const std::function<void(const Event &)> &activated = {});

} // namespace rigdeck
