#pragma once

#include "widgets/controls/theme.h"
#include "widgets/panels/panel.h"

#include <QLocale>

// What the window remembers between runs. Whatever is missing or damaged reads as its default.
namespace rigdeck::preferences {

enum class Language { System, English, Japanese };

Language language();
void setLanguage(Language language);
QLocale locale();
theme::Mode themeMode();
void setThemeMode(theme::Mode mode);
bool isLocked();
void setLocked(bool locked);
bool soundsAlarms();
void setSoundsAlarms(bool sounds);

// The memory that the live charts' history may use.
int historyMegabytes();
void setHistoryMegabytes(int megabytes);

QByteArray windowGeometry();
void setWindowGeometry(const QByteArray &geometry);
// The newest first.
QStringList recentRigs();
void addRecentRig(const QString &path);

// The saved view of one rig: its current page, its charts' views and its torn-off panels.
struct RigLayout
{
    struct Instrument
    {
        Panel::View view;
        QByteArray window; // its geometry, if the panel was torn off
    };

    QString page;
    std::optional<TrendChart::View> overviewTrend;
    std::map<QString, Instrument> instruments;
    std::optional<ChartView> chart{};
};

RigLayout layoutOf(const QString &rigKey);
void setLayoutOf(const QString &rigKey, const RigLayout &layout);

} // namespace rigdeck::preferences
