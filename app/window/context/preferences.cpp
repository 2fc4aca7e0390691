#include "app/window/context/preferences.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>

namespace rigdeck::preferences {
namespace {

constexpr qsizetype maxRecentRigs = 8;
constexpr int minHistoryMegabytes = 16;
constexpr int defaultHistoryMegabytes = 512;

// These two list the stored words in the order of Language and of theme::Mode.
QStringList languageWords()
{
    return {"system", "en", "ja"};
}

QStringList themeWords()
{
    return {"system", "light", "dark"};
}

template <typename Enum>
Enum storedChoice(const char *key, const QStringList &words)
{
    return static_cast<Enum>(std::max<qsizetype>(0, words.indexOf(QSettings().value(key).toString())));
}

// The key is hashed, because QSettings would split a path into groups at its slashes.
QString layoutKey(const QString &rigKey)
{
    return "layouts/" +
           QCryptographicHash::hash(rigKey.toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

QJsonValue jsonOf(const std::optional<ChartView> &view)
{
    return view ? QJsonValue(view->toJson()) : QJsonValue();
}

} // namespace

Language language()
{
    return storedChoice<Language>("view/language", languageWords());
}

void setLanguage(Language language)
{
    QSettings().setValue("view/language", languageWords().at(static_cast<int>(language)));
}

QLocale locale()
{
    if (language() == Language::System)
        return {};
    return language() == Language::Japanese ? QLocale(QLocale::Japanese) : QLocale(QLocale::English);
}

theme::Mode themeMode()
{
    return storedChoice<theme::Mode>("view/theme", themeWords());
}

void setThemeMode(theme::Mode mode)
{
    QSettings().setValue("view/theme", themeWords().at(static_cast<int>(mode)));
}

bool isLocked()
{
    return QSettings().value("view/locked").toString() == "true";
}

bool soundsAlarms()
{
    return QSettings().value("alarms/sound").toString() == "true";
}

void setSoundsAlarms(bool sounds)
{
    QSettings().setValue("alarms/sound", sounds);
}

void setLocked(bool locked)
{
    QSettings().setValue("view/locked", locked);
}

int historyMegabytes()
{
    const int stored = QSettings().value("charts/memory_mb").toInt();
    return stored >= minHistoryMegabytes ? stored : defaultHistoryMegabytes;
}

void setHistoryMegabytes(int megabytes)
{
    QSettings().setValue("charts/memory_mb", megabytes);
}

QByteArray windowGeometry()
{
    return QByteArray::fromBase64(QSettings().value("view/geometry").toString().toLatin1());
}

void setWindowGeometry(const QByteArray &geometry)
{
    QSettings().setValue("view/geometry", QString::fromLatin1(geometry.toBase64()));
}

QStringList recentRigs()
{
    QStringList paths = QSettings().value("rigs/recent").toStringList();
    paths.removeAll(QString());
    return paths.mid(0, maxRecentRigs);
}

void addRecentRig(const QString &path)
{
    QStringList paths = recentRigs();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("rigs/recent", paths.mid(0, maxRecentRigs));
}

RigLayout layoutOf(const QString &rigKey)
{
    const QJsonObject json =
        QJsonDocument::fromJson(QSettings().value(layoutKey(rigKey)).toString().toUtf8()).object();
    RigLayout layout{
        json["page"].toString(), ChartView::fromJson(json["trend"]), {}, ChartView::fromJson(json["chart"])};
    const QJsonObject instruments = json["instruments"].toObject();
    for (const QString &name : instruments.keys()) {
        const QJsonValue each = instruments[name];
        layout.instruments[name] = {{each["tab"].toInt(), ChartView::fromJson(each["trend"])},
                                    QByteArray::fromBase64(each["window"].toString().toLatin1())};
    }
    return layout;
}

void setLayoutOf(const QString &rigKey, const RigLayout &layout)
{
    QJsonObject instruments;
    for (const auto &[name, each] : layout.instruments) {
        instruments[name] = QJsonObject{{"tab", each.view.tab},
                                        {"trend", jsonOf(each.view.trend)},
                                        {"window", QString::fromLatin1(each.window.toBase64())}};
    }
    const QJsonObject json{{"page", layout.page},
                           {"trend", jsonOf(layout.overviewTrend)},
                           {"instruments", instruments},
                           {"chart", jsonOf(layout.chart)}};
    QSettings().setValue(layoutKey(rigKey),
                         QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact)));
}

} // namespace rigdeck::preferences
