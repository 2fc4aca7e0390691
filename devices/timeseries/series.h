#pragma once

#include "devices/session/device_model.h"

#include <QDateTime>

namespace rigdeck {

// How a channel's value runs from one sample to the next.
enum class Joining {
    Lines, // a measurement
    Steps, // a setting or a state, which holds until the next sample
};

Joining joiningOf(const Item &item);

// Something that has values over time: an instrument's item, a file's column, or a computed channel.
struct Channel
{
    QString name;  // as expressions and the command line spell it
    QString owner; // the instrument or file, as people see it
    Item item;
    bool hasResolution = true; // false where the item's decimals say nothing about what is noise

    static Channel of(const DeviceConfig &device, ItemId item);
    Joining joining() const { return joiningOf(item); }
    // "Battery: Voltage", or just the name where that is all that it has.
    QString label() const { return name == item.label ? name : owner + ": " + item.label; }
    // "battery.voltage [V]"
    QString heading() const;
    // For readouts: a state's word, or the number with the digits that it has and its unit.
    QString text(double value) const;
};

// A channel together with its history, as charts and statistics take it. Copies refer to the same History.
struct Series
{
    Channel channel;
    std::shared_ptr<const History> history;
    Duration offset{};               // added to its times, to lay one log over another
    std::optional<BoundItem> live{}; // set if a device supplies its present value
    std::optional<Time> end{};       // the end of its log, before the offset; a held value ends there
    QString counterpart{};           // the same channel of the log that this is laid over

    // The latest sample at or before the time. NaN in a gap, beyond the end, and where detail has aged out.
    // A held value, and NaN, come with the time that was asked for.
    Sample sampleAt(Time time) const;
    double valueAt(Time time) const { return sampleAt(time).value; }
};

// Returns a series for every item that has a history. The model must outlive the series.
std::vector<Series> seriesOf(DeviceModel &device);

// Relates monotonic times to elapsed time and to the wall clock. Elapsed time counts from `zero`, when the
// wall clock showed `wall`.
struct Timeline
{
    Time zero;
    QDateTime wall;        // at a fixed offset; invalid for a file without dates
    bool knowsZone = true; // false if a file gives times without a time zone

    static Timeline startingNow();
    bool hasClock() const { return wall.isValid(); }
    double secondsAt(Time time) const { return toSeconds(time - zero); }
    QDateTime wallAt(Time time) const;
    // "2026-03-02 14:27:00.120", or the elapsed time without a clock.
    QString text(Time time) const;
    // Reads elapsed seconds, "1:30:00", or a date and time such as "2026-03-02 14:27:00".
    std::optional<Time> parse(const QString &text) const;
    // The error message for a text that parse() cannot read, which says what to type instead.
    QString notATime(const QString &text) const;
};

// "12.5 s", "1:02:03.250".
QString durationText(Duration duration);
// Formats a duration that is not negative as "1:02:03".
QString hoursText(Duration duration);
// The smallest of 1, 2 and 5 times a power of ten that is at least this.
double roundStepAtLeast(double minimum);
// Formats a result that has no resolution of its own. Whole numbers keep all their digits.
QString figureText(double value, int significantDigits = 7);

} // namespace rigdeck
