#pragma once

#include "devices/links/traffic.h"

#include <tl/expected.hpp>

// The notation of can-utils.
namespace rigdeck {

inline constexpr quint32 candumpErrorFlag = 0x20000000;

// "117#4240000040F00000", with eight digits for a 29-bit identifier.
QString candumpText(const CanFrame &frame);
// Appends one line of a candump log, with its line feed. `sinceEpoch` is the frame's wall-clock time.
void appendCandumpLine(QByteArray &out, std::chrono::microseconds sinceEpoch, const QByteArray &channel,
                       const Traffic &traffic);

// These parse a frame that the user typed. An error says what to type instead.
tl::expected<CanFrame, QString> parseFrame(const QString &identifier, bool extended, const QString &bytes);
tl::expected<CanFrame, QString> parseFrame(const QString &text);

} // namespace rigdeck
