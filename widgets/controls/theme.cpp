#include "widgets/controls/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QStyle>
#include <QStyleHints>
#include <QWidget>

namespace rigdeck::theme {
namespace {

constexpr const char *styleTemplate = R"(
QFrame[look="card"] { background: @card; border: 1px solid @border; border-radius: @radius; }
QFrame[look="display"] { background: @display; border: 1px solid @display; border-radius: @radius; }
QFrame[look="header"] { background: @card; border-bottom: 1px solid @border; }
QFrame[look="warning"] { background: @amberWash; border: 1px solid @amber; border-radius: @radius; }
QFrame[look="fault"] { background: @redWash; border: 1px solid @red; border-radius: @radius; }
QLabel[look="quiet"] { color: @quietText; }
QLabel[look="accent"] { color: @accentText; }
QLabel[look="problem"] { color: @amberText; }
QLabel[look="on-display"] { color: @displayText; }
QLabel[look="display-quiet"] { color: @displayQuiet; }
QLabel[look="badge"] { color: @accentText; border: 1px solid @accentText; border-radius: 3px; padding: 2px 6px; }
QListWidget[look="sidebar"] { background: @sidebar; border: none; border-right: 1px solid @border; outline: none; }
QMenuBar, QStatusBar { background: @card; }
QStatusBar { border-top: 1px solid @border; }
QStatusBar::item { border: none; }

QPushButton { background: @card; color: @text; border: 1px solid @border; border-radius: 5px; padding: @padding; }
QPushButton:hover, QPushButton:pressed { background: @selection; }
QPushButton:focus { border: 1px solid @text; }
QPushButton:disabled { background: @page; color: @disabledText; }
QPushButton[look="active"], QPushButton:checked { background: @accent; color: @onColour; border-color: @accent; }
QPushButton[look="active"]:focus, QPushButton:checked:focus { border-color: @text; text-decoration: underline; }
QPushButton[look="active"]:disabled { background: @displayDim; border-color: @displayDim; }
QPushButton[look="primary"]:enabled { background: @accent; color: @onColour; border-color: @accent; }
QPushButton[look="primary"]:focus { border-color: @text; }
QPushButton[look="pending"] { background: @draft; border: 1px dashed @accent; }
QPushButton[look="recording"] { border-color: @red; }
QPushButton[look="stop"] { background: @red; color: @onColour; border: 2px solid @amber; }
QPushButton[look="stop"]:pressed { border-color: @text; }
QPushButton[look="stop"]:disabled { background: @disabledText; border-color: @border; }
QPushButton[look="picker"] { text-align: left; padding: 5px 6px; }
QPushButton[look="small"] { padding: 5px 7px; }
QPushButton::menu-indicator { image: none; width: 0; }

QTabWidget::pane { border: none; margin-top: 4px; }
QTabBar::tab { color: @quietText; border: none; border-bottom: 2px solid @page; padding: @padding; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QTabBar::tab:focus { background: @selection; }

QLineEdit { background: @card; color: @text; border: 1px solid @border; border-radius: 5px; padding: 4px 6px; }
QLineEdit:focus { border-color: @accent; }
QLineEdit:disabled { background: @page; color: @quietText; }
QLineEdit[look="wrong"] { border-color: @amber; }
QComboBox { background: @card; color: @text; border: 1px solid @border; border-radius: 5px; padding: 4px 8px; }
QComboBox:focus { border-color: @accent; }
QComboBox:disabled { background: @page; color: @quietText; }
QComboBox[look="wrong"] { border-color: @amber; }
QComboBox::drop-down { border: none; width: 20px; }
QComboBox::down-arrow { image: url(:/icons/down.svg); width: 14px; height: 14px; }
QComboBox QAbstractItemView { background: @card; selection-background-color: @accent; selection-color: @onColour; }
QCheckBox::indicator { background: @card; border: 1px solid @quietText; border-radius: 3px; width: 13px; height: 13px; }
QCheckBox::indicator:checked { background: @accent; image: url(:/icons/tick.svg); }
QCheckBox::indicator:focus { border-color: @accentText; border-width: 2px; }
QComboBox QLineEdit { border: none; padding: 0; }
QTreeView { border: 1px solid @border; }
QTreeView#steps { border: none; outline: none; }
QAbstractItemView::indicator { background: @card; border: 1px solid @quietText; border-radius: 3px; width: 12px; height: 12px; }
QAbstractItemView::indicator:checked { background: @accent; image: url(:/icons/tick.svg); }
QTreeView::indicator:indeterminate { background: @onColour; border: 4px solid @accent; width: 6px; height: 6px; }
QTableView#cursorTable::item { padding: 0 4px; }
QTableView { gridline-color: @grid; border: 1px solid @border; }
QHeaderView::section { background: @card; color: @quietText; border: none; border-bottom: 1px solid @border; padding: 4px; }
QToolTip { background: @card; color: @text; border: 1px solid @border; }
QLineEdit[look="draft"] { background: @draft; border-color: @accent; }
QLineEdit[look="pending"] { background: @draft; border: 1px dashed @accent; }
)";

const Frame lightFrame{.page = 0xEEF0F3,
                       .card = 0xFFFFFF,
                       .sidebar = 0xF7F8FA,
                       .border = 0xD0D5DC,
                       .grid = 0xE6E9ED,
                       .text = 0x1C232E,
                       .quietText = 0x5F6A7A,
                       .disabledText = 0x98A1AE,
                       .accent = 0x1F5FC0,
                       .accentText = 0x1F5FC0,
                       .selection = 0xDCE7F8,
                       .draft = 0xFFF8DC,
                       .amberText = 0x8F5A00,
                       .amberWash = 0xFDF0D0,
                       .redWash = 0xFCE3E3};

const Frame darkFrame{.page = 0x20252D,
                      .card = 0x2A303A,
                      .sidebar = 0x252B34,
                      .border = 0x465061,
                      .grid = 0x38404D,
                      .text = 0xE6EAF0,
                      .quietText = 0xA7B1C0,
                      .disabledText = 0x747E8E,
                      .accent = 0x2F6FD0,
                      .accentText = 0x86B6F8,
                      .selection = 0x31456A,
                      .draft = 0x4A4220,
                      .amberText = 0xF2B84B,
                      .amberWash = 0x463716,
                      .redWash = 0x52221F};

const Frame *currentFrame = &lightFrame;

bool isSystemDark()
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark;
#else
    // Qt 6.4 reveals the desktop's scheme only through the palette, so it is read once, before ours is set.
    static const bool dark = QApplication::palette().window().color().lightness() < 128;
    return dark;
#endif
}

QString styleSheet()
{
    const Frame &f = frame();
    // Longer names first, since one may begin with another.
    const QList<std::pair<const char *, QColor>> colours = {{"@amberWash", f.amberWash},
                                                            {"@amberText", f.amberText},
                                                            {"@amber", amber},
                                                            {"@redWash", f.redWash},
                                                            {"@red", red},
                                                            {"@displayText", displayText},
                                                            {"@displayQuiet", displayQuiet},
                                                            {"@displayDim", displayDim},
                                                            {"@display", display},
                                                            {"@disabledText", f.disabledText},
                                                            {"@quietText", f.quietText},
                                                            {"@text", f.text},
                                                            {"@card", f.card},
                                                            {"@border", f.border},
                                                            {"@grid", f.grid},
                                                            {"@accentText", f.accentText},
                                                            {"@accent", f.accent},
                                                            {"@sidebar", f.sidebar},
                                                            {"@selection", f.selection},
                                                            {"@page", f.page},
                                                            {"@draft", f.draft},
                                                            {"@onColour", onColour}};
    QString sheet = styleTemplate;
    for (const auto &[name, colour] : colours)
        sheet.replace(name, colour.name());
    return sheet.replace("@radius", QString("%1px").arg(radius()))
        .replace("@padding", QString("%1px %2px").arg(em(0.4)).arg(em(0.85)));
}

QPalette palette()
{
    const Frame &f = frame();
    QPalette palette(f.card, f.page);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, f.text);
        palette.setColor(QPalette::Disabled, role, f.disabledText);
    }
    palette.setColor(QPalette::Base, f.card);
    palette.setColor(QPalette::AlternateBase, f.sidebar);
    palette.setColor(QPalette::PlaceholderText, f.disabledText);
    palette.setColor(QPalette::Highlight, f.accent);
    palette.setColor(QPalette::HighlightedText, onColour);
    return palette;
}

} // namespace

const Frame &frame()
{
    return *currentFrame;
}

bool isDark()
{
    return currentFrame == &darkFrame;
}

// People with any common colour-vision deficiency can tell these colours apart.
QColor traceColour(int index)
{
    static constexpr std::array<QRgb, 8> colours = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                                    0x56B4E9, 0x7A5C00, 0x6A3D9A, 0x444444};
    static constexpr std::array<QRgb, 8> onDark = {0x56A8F0, 0xF08A3C, 0x2FC79B, 0xE39BC4,
                                                   0xB5E3FF, 0xE0C34A, 0xB18CF0, 0xC8C8C8};
    const QColor colour = (isDark() ? onDark : colours).at(index % colours.size());
    // After eight colours the hue is shifted a little, so that sixteen thermocouples still differ.
    const int round = index / static_cast<int>(colours.size());
    return round == 0 ? colour
                      : QColor::fromHsl((std::max(colour.hslHue(), 0) + 37 * round) % 360, 170,
                                        isDark() ? 150 : 105 + 25 * (index % 2));
}

QColor paleTwinOf(const QColor &colour)
{
    const QColor &card = frame().card;
    return {(colour.red() + card.red()) / 2, (colour.green() + card.green()) / 2,
            (colour.blue() + card.blue()) / 2};
}

QString mark(Severity severity)
{
    if (severity == Severity::Normal)
        return {};
    return severity == Severity::Warning ? "▲" : "■";
}

QString marked(Severity severity, const QString &text)
{
    return (mark(severity) + ' ' + text).trimmed();
}

const char *lookOf(Severity severity)
{
    if (severity == Severity::Normal)
        return "card";
    return severity == Severity::Warning ? "warning" : "fault";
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

void apply(Mode mode)
{
    const bool systemDark = isSystemDark();
    currentFrame = mode == Mode::Dark || (mode == Mode::System && systemDark) ? &darkFrame : &lightFrame;
    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette());
    QFont base = QApplication::font();
    base.setFamilies({"Inter", "Noto Sans CJK JP", base.family()});
    base.setPointSizeF(std::max(base.pointSizeF(), 9.5));
    base.setStyleStrategy(QFont::PreferNoShaping); // or Inter draws "0x100" with a multiplication sign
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
