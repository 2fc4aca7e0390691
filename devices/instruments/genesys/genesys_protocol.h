#pragma once

#include "devices/instruments/genesys/genesys_registers.h"
#include "devices/links/modbus_port.h"
#include "devices/model/item.h"

// TDK-Lambda GENESYS+ with the Modbus TCP option. Numbers in comments are sections of its manual.
namespace rigdeck::genesys {

inline constexpr quint16 identityLength = 50;
inline constexpr quint16 errorLength = 30;
inline constexpr int errorQueueDepth = 10;

// Levels are sent in counts, where ratedCounts is 100 % of the rating (9.2.7 and 9.3).
inline constexpr quint16 ratedCounts = 53620;
inline constexpr quint16 highestSetpoint = 56301;
inline constexpr quint16 highestOverVoltage = 64342;
inline constexpr quint16 highestUnderVoltage = 51065;

enum class Mode : quint16 { Off = 1, Cv, Cc, Cp };

// Bits of the questionable register.
enum FaultBit {
    FoldedBack = 3,
    OverVoltageTripped = 4,
    EnableOpen = 8,
    UnderVoltageTripped = 9,
    WatchdogExpired = 15
};

// Converts a measurement, and rounds it to one digit more than a count resolves.
double measuredValue(quint16 counts, double rating);
// Converts a setting to the shortest number that gives these counts: 12 V reads back as 12, not 11.9993.
double settingValue(quint16 counts, double rating);
quint16 countsOf(double value, double rating);
// Returns as many decimals as the supply's four-digit display has.
int displayDecimals(double rating);

quint32 lowWordFirst(const Registers &registers);
// A float is low word first too (9.2.7.4). NaN if it is not finite.
double floatAt(const Registers &registers, std::size_t index);
Registers floatRegisters(double value);
QString textOf(const Registers &registers);

// Drops the '0' characters that may pad a string, provided that the string's form shows where it ends.
QString withoutPadding(const QString &text);

struct Ratings
{
    double volts = 0;
    double amps = 0;
    double watts = 0;
};

// The fields of the supply's identity string, and the ratings if the model's name gives them.
struct IdentityFields
{
    QString model;
    QString serial;
    QString firmware;
    std::optional<Ratings> ratings;

    static IdentityFields parse(const QString &text);
};

// Turns an entry of the error queue into a sentence with its text and number. Returns nothing when the queue
// is empty.
std::optional<QString> parseError(const QString &text);
std::vector<Flag> faultFlags();
QStringList faultNames(quint16 questionable);
// Names the same faults in a way that does not depend on the language.
QString faultIdOf(quint16 questionable);

} // namespace rigdeck::genesys
