#pragma once

#include "devices/session/device_model.h"

#include <tl/expected.hpp>

namespace rigdeck {

inline constexpr int settingsFormat = 1;

// How one instrument was set up, for its successor.
struct SavedSettings
{
    QString model;
    QString saved{};                       // the date and time
    std::map<QString, QString> identity{}; // by item name
    std::map<ItemId, double> values{};
    QStringList warnings{};

    // Whatever the model knows just now.
    static SavedSettings of(const DeviceModel &device);
    // Errors name the file, the line and the mend.
    static tl::expected<SavedSettings, QString> load(const QString &path, const DeviceConfig &device);
    tl::expected<void, QString> save(const QString &path, const DeviceConfig &device) const;
};

// Never an output or motion, nor anything else that belongs to running the unit.
bool isPartOfSetUp(const Item &item);

struct Difference
{
    ItemId item = 0;
    double saved = 0;
    double present = notANumber;
    bool isRestorable = true;
};

// In an order that an instrument accepts: functions that exclude each other go off first and on last, and
// bounds widen before the values between them move and narrow afterwards.
std::vector<Difference> differencesOf(const SavedSettings &saved, const DeviceModel &device);

// With its unit, or a dash.
QString settingText(const Item &item, double value);

} // namespace rigdeck
