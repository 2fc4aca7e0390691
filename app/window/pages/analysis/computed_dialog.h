#pragma once

#include "devices/timeseries/calculator.h"

class QWidget;

namespace rigdeck {

// Receives a valid list of computed channels, and the names in it that are new. It returns why it refuses
// them, or an empty string.
using ComputedChannelsHandler =
    std::function<QString(const std::vector<Computed> &channels, const QStringList &added)>;

// Opens a dialog that edits a list of computed channels, and checks it at each keystroke. `where` is a
// sentence that tells the user where the channels are kept.
void showComputedDialog(QWidget &parent, const std::vector<Channel> &inputs,
                        const std::vector<Computed> &channels, const QString &where,
                        const ComputedChannelsHandler &take);

} // namespace rigdeck
