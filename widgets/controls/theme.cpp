#include "widgets/controls/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QStyle>
#include <QWidget>

namespace rigdeck::theme {
namespace {

constexpr const char *styleTemplate = R"(
QFrame[look="card"] { background: @card; border: 1px solid @border; border-radius: @radius; }
QFrame[look="display"] { background: @display; border: 1px solid @display; border-radius: @radius; }
QFrame[look="display-warning"] { background: @display; border: 1px solid @amber; border-radius: @radius; }
QFrame[look="header"] { background: @card; border-bottom: 1px solid @border; }
QFrame[look="warning"] { background: @amberWash; border: 1px solid @amber; border-radius: @radius; }
QFrame[look="fault"] { background: @redWash; border: 1px solid @red; border-radius: @radius; }
QLabel[look="quiet"] { color: @quietText; }
QLabel[look="problem"] { color: @amberText; }
QLabel[look="on-display"] { color: @displayText; }
QLabel[look="badge"] { color: @accent; border: 1px solid @accent; border-radius: 3px; padding: 2px 6px; }
QListWidget[look="sidebar"] { background: @sidebar; border: none; border-right: 1px solid @border; outline: none; }
QMenuBar, QStatusBar { background: @card; }
QStatusBar { border-top: 1px solid @border; }
QStatusBar::item { border: none; }

QPushButton { background: @card; color: @text; border: 1px solid @border; border-radius: 5px; padding: @padding; }
QPushButton:hover, QPushButton:pressed { background: @selection; }
QPushButton:focus { border: 1px solid @text; }
QPushButton:disabled { background: @page; color: @disabledText; }
QPushButton[look="active"], QPushButton:checked { background: @accent; color: @card; border-color: @accent; }
QPushButton[look="active"]:focus, QPushButton:checked:focus { border-color: @text; text-decoration: underline; }
QPushButton[look="active"]:disabled { background: @quietText; border-color: @quietText; }
QPushButton[look="pending"] { background: @draft; border: 1px dashed @accent; }
QPushButton[look="recording"] { border-color: @red; }
QPushButton[look="stop"] { background: @red; color: @card; border: 2px solid @amber; }
QPushButton[look="stop"]:focus, QPushButton[look="stop"]:pressed { border-color: @text; }
QPushButton[look="stop"]:disabled { background: @disabledText; border-color: @border; }
QPushButton::menu-indicator { image: none; width: 0; }

QTabBar::tab { color: @quietText; border: none; border-bottom: 2px solid @page; padding: @padding; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QTabBar::tab:focus { background: @selection; }

QLineEdit { background: @card; color: @text; border: 1px solid @border; border-radius: 5px; padding: 4px 6px; }
QLineEdit:focus { border-color: @accent; }
QLineEdit:disabled { background: @page; color: @quietText; }
QLineEdit[look="draft"] { background: @draft; border-color: @accent; }
QLineEdit[look="pending"] { background: @draft; border: 1px dashed @accent; }
)";

QString styleSheet()
{
    // Longer names first, since one may begin with another.
    const QList<std::pair<const char *, QColor>> colours = {{"@amberWash", amberWash},
                                                            {"@amberText", amberText},
                                                            {"@amber", amber},
                                                            {"@redWash", redWash},
                                                            {"@red", red},
                                                            {"@displayText", displayText},
                                                            {"@display", display},
                                                            {"@disabledText", disabledText},
                                                            {"@quietText", quietText},
                                                            {"@text", text},
                                                            {"@card", card},
                                                            {"@border", border},
                                                            {"@accent", accent},
                                                            {"@sidebar", sidebar},
                                                            {"@selection", selection},
                                                            {"@page", page},
                                                            {"@draft", draft}};
    QString sheet = styleTemplate;
    for (const auto &[name, colour] : colours)
        sheet.replace(name, colour.name());
    return sheet.replace("@radius", QString("%1px").arg(radius()))
        .replace("@padding", QString("%1px %2px").arg(em(0.4)).arg(em(0.85)));
}

QPalette palette()
{
    QPalette palette(card, page);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, disabledText);
    }
    palette.setColor(QPalette::Base, card);
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, card);
    return palette;
}

} // namespace

// Told apart by people with any common colour-vision deficiency.
QColor traceColour(int index)
{
    static constexpr std::array<QRgb, 8> colours = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                                    0x56B4E9, 0x7A5C00, 0x6A3D9A, 0x444444};
    return colours.at(index % colours.size());
}

QString mark(Severity severity)
{
    if (severity == Severity::Normal)
        return {};
    return severity == Severity::Warning ? "▲" : "■";
}

int em(double multiple)
{
    return qRound(QFontInfo(QApplication::font()).pixelSize() * multiple);
}

int gap()
{
    return em(0.7);
}

int radius()
{
    return em(0.5);
}

QFont font(double scale, QFont::Weight weight)
{
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    return font;
}

QFont digitFont(double scale)
{
    QFont digits = font(scale);
    digits.setFamilies(
        {"JetBrains Mono", QFontDatabase::systemFont(QFontDatabase::FixedFont).family(), "Noto Sans CJK JP"});
    digits.setStyleHint(QFont::Monospace);
    return digits;
}

void apply()
{
    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette());
    QFont base = QApplication::font();
    base.setFamilies({"Inter", "Noto Sans CJK JP", base.family()});
    base.setPointSizeF(std::max(base.pointSizeF(), 9.5));
    QApplication::setFont(base);
    qApp->setStyleSheet(styleSheet());
}

void setLook(QWidget &widget, const char *look)
{
    if (widget.property("look").toString() == QLatin1String(look))
        return;
    widget.setProperty("look", look);
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
    widget.update();
}

} // namespace rigdeck::theme
