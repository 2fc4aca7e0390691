#pragma once

#include "devices/model/device_model.h"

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

    static Channel of(const DeviceConfig &device, ItemId item);
    Joining joining() const;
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

    // The latest sample at or before the time. NaN in a gap, beyond the end, and where detail has aged out.
    double valueAt(Time time) const;
};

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
// Up to seven significant digits, for results that have no resolution of their own.
QString figureText(double value);

} // namespace rigdeck
