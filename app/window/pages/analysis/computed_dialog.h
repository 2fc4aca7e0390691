#pragma once

#include "devices/timeseries/calculator.h"

class QWidget;

namespace rigdeck {

// Given a sound list, and the names in it that are new. Returns why it cannot take them, if so.
using ComputedTaker = std::function<QString(const std::vector<Computed> &channels, const QStringList &added)>;

// Edits a list of computed channels, and checks it at each keystroke. `where` says what becomes of them.
void showComputedDialog(QWidget &parent, const std::vector<Channel> &inputs,
                        const std::vector<Computed> &channels, const QString &where,
                        const ComputedTaker &take);

} // namespace rigdeck
