#pragma once

#include "devices/session/device_model.h"

#include <QDateTime>

namespace rigdeck {

enum class Joining {
    Lines, // a measurement
    Steps, // a setting or a state, which holds until the next sample
};

// Something that has values over time: an instrument's item, a file's column, or a computed channel.
struct Channel
{
    QString name;  // as expressions and the command line spell it
    QString owner; // the instrument or file, as people see it
    Item item;
    bool hasResolution = true; // false where the item's decimals say nothing about what is noise

    static Channel of(const DeviceConfig &device, ItemId item);
    Joining joining() const;
    // "Battery: Voltage", or just the name where that is all that it has.
    QString label() const { return name == item.label ? name : owner + ": " + item.label; }
    // "battery.voltage [V]"
    QString heading() const;
    // For readouts: a state's word, or the number with the digits that it has and its unit.
    QString text(double value) const;
};

// A channel with its history.
struct Series
{
    Channel channel;
    std::shared_ptr<const History> history;
    Duration offset{};               // added to its times, to lay one log over another
    std::optional<BoundItem> live{}; // where it has a present value
    std::optional<Time> end{};       // of its log, in its own times; a held value holds no longer
    QString counterpart{};           // the same channel of the log that this is laid over

    // The latest sample at or before the time. NaN in a gap, beyond the end, and where detail has aged out.
    // A held value, and NaN, come with the time that was asked for.
    Sample sampleAt(Time time) const;
    double valueAt(Time time) const { return sampleAt(time).value; }
};

// Every item that has a history. The model must outlast them.
std::vector<Series> seriesOf(DeviceModel &device);

// What times mean: the elapsed time counts from `zero`, when the wall clock showed `wall`.
struct Timeline
{
    Time zero;
    QDateTime wall;        // at a fixed offset; invalid for a file without dates
    bool knowsZone = true; // false where a file gives times without saying where

    static Timeline startingNow();
    bool hasClock() const { return wall.isValid(); }
    double secondsAt(Time time) const { return toSeconds(time - zero); }
    QDateTime wallAt(Time time) const;
    // "2026-03-02 14:27:00.120", or the elapsed time without a clock.
    QString text(Time time) const;
    // Reads elapsed seconds, "1:30:00", or a date and time such as "2026-03-02 14:27:00".
    std::optional<Time> parse(const QString &text) const;
    // What to type instead of a text that it cannot read.
    QString notATime(const QString &text) const;
};

// "12.5 s", "1:02:03.250".
QString durationText(Duration duration);
// "1:02:03", for one that is not negative.
QString hoursText(Duration duration);
// The smallest of 1, 2 and 5 times a power of ten that is at least this.
double roundStepFor(double minimum);
// For results that have no resolution of their own. Whole numbers keep all their digits.
QString figureText(double value, int significantDigits = 7);

} // namespace rigdeck
