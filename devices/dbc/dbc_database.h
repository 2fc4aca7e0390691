#pragma once

#include "devices/model/scaling.h"
#include "devices/model/scheduler.h"

#include <map>

// The contents of a DBC file.
namespace rigdeck::dbc {

// One signal of a CAN message: where its bits lie, and how they convert to a physical value.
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
    // For a multiplexed signal, `selector` is the index of its multiplexor in Message::fields. The signal is
    // in a frame only if the multiplexor is too, with a value in one of the `selectedBy` ranges.
    std::optional<std::size_t> selector{};
    std::vector<RawRange> selectedBy{};
    QString longName{}; // set if an editor has cut `name` to 32 characters

    bool isWhole() const { return kind == Kind::Unsigned || kind == Kind::Signed; }
    // The shortest frame length, in bytes, that holds the signal.
    int bytesNeeded() const;
    // The physical values that the signal's bits can represent, narrowed to `range`.
    std::optional<Range> reach() const;

    // These two require `data` to be at least bytesNeeded() long.
    quint64 bitsIn(const QByteArray &data) const;
    void put(QByteArray &data, quint64 bits) const;
    double rawOf(quint64 bits) const;
    double valueOf(quint64 bits) const;
    // Returns the bits of the representable value that is nearest to `value`.
    quint64 bitsOf(double value) const;
};

// One CAN message of a DBC file with its signals, which are called `fields` because `signals` is a Qt macro.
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
    QString longName{};

    // Finds a signal by its name or its long name.
    std::optional<std::size_t> find(const QString &signal) const;
    // Whether the multiplexors of this frame put the signal in it.
    bool carries(const Signal &signal, const QByteArray &data) const;
    // How many frames may pass before every multiplexed signal has come.
    int variants() const;
    // `values` has one entry for each of `fields`. Sets the multiplexors' entries so that the encoded frame
    // carries `signal`.
    void select(std::size_t signal, std::vector<double> &values) const;
    QByteArray encode(const std::vector<double> &values) const;
};

// The parameter group of a J1939 identifier, which leaves out priority, source and any destination.
quint32 groupNumberOf(quint32 id);

} // namespace rigdeck::dbc
