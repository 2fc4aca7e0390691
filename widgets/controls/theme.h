#pragma once

#include "devices/model/notice.h"

#include <QColor>
#include <QFont>

class QWidget;

// Every colour, font and spacing. Sizes follow the application's font.
namespace rigdeck::theme {

// The frame.
inline constexpr QColor page{0xEE, 0xF0, 0xF3};
inline constexpr QColor card{0xFF, 0xFF, 0xFF};
inline constexpr QColor sidebar{0xF7, 0xF8, 0xFA};
inline constexpr QColor border{0xD0, 0xD5, 0xDC};
inline constexpr QColor grid{0xE6, 0xE9, 0xED};
inline constexpr QColor text{0x1C, 0x23, 0x2E};
inline constexpr QColor quietText{0x5F, 0x6A, 0x7A};
inline constexpr QColor disabledText{0x98, 0xA1, 0xAE};
inline constexpr QColor accent{0x1F, 0x5F, 0xC0};
inline constexpr QColor selection{0xDC, 0xE7, 0xF8};
inline constexpr QColor draft{0xFF, 0xF8, 0xDC};

// Instrument displays.
inline constexpr QColor display{0x12, 0x17, 0x1D};
inline constexpr QColor displayText{0xE8, 0xED, 0xF5};
inline constexpr QColor displayQuiet{0x93, 0x9E, 0xB0};
inline constexpr QColor displayDim{0x62, 0x6E, 0x80};
inline constexpr QColor displayTrack{0x2B, 0x34, 0x42};
inline constexpr QColor displayAccent{0x6B, 0xA6, 0xF5};

// Amber and red mean that something needs attention, and always come with a mark or a word.
inline constexpr QColor green{0x35, 0xB0, 0x6B};
inline constexpr QColor amber{0xF2, 0xA9, 0x15};
inline constexpr QColor amberText{0x8F, 0x5A, 0x00};
inline constexpr QColor amberWash{0xFD, 0xF0, 0xD0};
inline constexpr QColor red{0xC6, 0x28, 0x28};
inline constexpr QColor redWash{0xFC, 0xE3, 0xE3};

QColor traceColour(int index);
// "▲" or "■"; nothing for Normal.
QString mark(Severity severity);

// A length in multiples of the font's size.
int em(double multiple);
int gap();
int radius();

QFont font(double scale, QFont::Weight weight = QFont::Normal);
// Fixed-width, so that a reading does not jump sideways.
QFont digitFont(double scale);

void apply();
// Chooses among the style sheet's variants of a widget.
void setLook(QWidget &widget, const char *look);

} // namespace rigdeck::theme
