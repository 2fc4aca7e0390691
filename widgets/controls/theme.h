#pragma once

#include "devices/session/engine_message.h"

#include <QColor>
#include <QFont>

class QWidget;

// Every colour, font and spacing. Sizes follow the application's font.
namespace rigdeck::theme {

enum class Mode { System, Light, Dark };

// The colours that differ between the light and dark themes, used for everything around the dark displays.
struct Frame
{
    QColor page;
    QColor card;
    QColor sidebar;
    QColor border;
    QColor grid;
    QColor text;
    QColor quietText;
    QColor disabledText;
    QColor accent;
    QColor accentText;
    QColor selection;
    QColor draft;
    QColor amberText;
    QColor amberWash;
    QColor redWash;
};

const Frame &frame();
bool isDark();

// The colours of the instrument displays, which are dark in both themes.
inline constexpr QColor display{0x12, 0x17, 0x1D};
inline constexpr QColor displayText{0xE8, 0xED, 0xF5};
inline constexpr QColor displayQuiet{0x93, 0x9E, 0xB0};
inline constexpr QColor displayDim{0x62, 0x6E, 0x80};
inline constexpr QColor displayTrack{0x2B, 0x34, 0x42};
inline constexpr QColor displayAccent{0x6B, 0xA6, 0xF5};

// Amber and red mean that something needs attention, and always come with a mark or a word.
inline constexpr QColor green{0x35, 0xB0, 0x6B};
inline constexpr QColor amber{0xF2, 0xA9, 0x15};
inline constexpr QColor red{0xC6, 0x28, 0x28};
inline constexpr QColor onColour{0xFF, 0xFF, 0xFF}; // text on red or on the accent

QColor traceColour(int index);
// Returns the colour halfway between `colour` and the card's background.
QColor paleTwinOf(const QColor &colour);
// "▲" or "■"; nothing for Normal.
QString mark(Severity severity);
// The text after its mark, if it has one.
QString marked(Severity severity, const QString &text);

// Returns the look, for setLook(), of a card that holds a message of this severity.
const char *lookOf(Severity severity);

// A length in multiples of the font's size.
int em(double multiple);
int gap();
int radius();

QFont font(double scale, QFont::Weight weight = QFont::Normal);
// Fixed-width, so that a reading does not jump sideways.
QFont digitFont(double scale);

// Applies the theme to the application. Charts and icons take their colours when they are created, so the
// caller must create them again.
void apply(Mode mode);
// Sets the widget's "look" property, which selects one of its variants in the style sheet.
void setLook(QWidget &widget, const char *look);

} // namespace rigdeck::theme
