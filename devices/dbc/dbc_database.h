#pragma once

#include "devices/model/scaling.h"
#include "devices/model/scheduler.h"

#include <map>

// The contents of a DBC file.
namespace rigdeck::dbc {

struct Signal
{
    enum class Kind { Unsigned, Signed, Float, Double };
    using RawRange = std::pair<quint64, quint64>;

    QString name;
    int startBit = 0; // as the file has it: the lowest bit if little-endian, else the highest
    int length = 8;
    bool isBigEndian = false;
    Kind kind = Kind::Unsigned;
    Scaling scaling{};
    QString unit{};
    std::optional<Range> range{};
    std::map<qint64, QString> names{}; // by raw value
    QString comment{};
    std::optional<double> startRaw{};
    bool isMultiplexor = false;
    // It is in the frame only while that signal is, with one of these values.
    std::optional<std::size_t> selector{};
    std::vector<RawRange> selectedBy{};

    bool isWhole() const { return kind == Kind::Unsigned || kind == Kind::Signed; }
    // How long a frame must be to hold it.
    int bytesNeeded() const;
    // What its bits can hold, within `range`.
    std::optional<Range> reach() const;

    // The frame must be long enough.
    quint64 bitsIn(const QByteArray &data) const;
    void put(QByteArray &data, quint64 bits) const;
    double rawOf(quint64 bits) const;
    double valueOf(quint64 bits) const;
    // The nearest that it can hold.
    quint64 bitsOf(double value) const;
};

struct Message
{
    QString name;
    quint32 id = 0;
    bool extended = false;
    int length = 8;
    std::vector<Signal> fields{};
    QString sender{};
    QString comment{};
    std::optional<Duration> cycle{};
    bool isJ1939 = false;

    std::optional<std::size_t> find(const QString &signal) const;
    // Whether the multiplexors of this frame put the signal in it.
    bool carries(const Signal &signal, const QByteArray &data) const;
    // How many frames may pass before every multiplexed signal has come.
    int variants() const;
    // `values` go with the fields. This sets the multiplexors so that the signal is in the frame.
    void select(std::size_t signal, std::vector<double> &values) const;
    QByteArray encode(const std::vector<double> &values) const;
};

// The parameter group of a J1939 identifier, which leaves out priority, source and any destination.
quint32 groupNumberOf(quint32 id);

} // namespace rigdeck::dbc
