#pragma once

#include "devices/session/device_model.h"

#include <tl/expected.hpp>

namespace rigdeck {

inline constexpr int settingsFormat = 1;

// The contents of a settings file: how one instrument was set up, so that a replacement can be set up alike.
struct SavedSettings
{
    QString model;
    QString saved{};                       // the date and time
    std::map<QString, QString> identity{}; // by item name
    std::map<ItemId, double> values{};
    QStringList warnings{};

    // Takes the values that the device model holds now, without reading the instrument.
    static SavedSettings of(const DeviceModel &device);
    // An error names the file and the line, and says how to fix it.
    static tl::expected<SavedSettings, QString> load(const QString &path, const DeviceConfig &device);
    tl::expected<void, QString> save(const QString &path, const DeviceConfig &device) const;
};

// True for an item that belongs in a settings file. That is never an output, a motion, or anything else that
// is part of running the unit.
bool isPartOfSetUp(const Item &item);

// A setting whose saved value differs from the instrument's present one.
struct Difference
{
    ItemId item = 0;
    double saved = 0;
    double present = notANumber;
    bool isRestorable = true;
};

// Returns the differences in an order that an instrument accepts. Functions that exclude each other go off
// first and on last. Bounds widen before the values between them move, and narrow afterwards.
std::vector<Difference> differencesOf(const SavedSettings &saved, const DeviceModel &device);

// Returns the value with its unit, or a dash if it is unknown.
QString settingText(const Item &item, double value);

} // namespace rigdeck
