#pragma once

#include "devices/links/modbus_port.h"

// TDK-Lambda GENESYS+ with the Modbus TCP option. Numbers in comments are sections of its manual.
namespace rigdeck::genesys {

// Each is one command (9.3). Whether a read may span commands is not known, so none does.
enum Register : quint16 {
    Identity = 3,
    SelectUnit = 71,
    MeasuredVoltage = 78,
    MeasuredCurrent = 79,
    MeasuredPower = 80,
    Output = 81,
    OutputMode = 85,
    ClearProtection = 87,
    VoltageSetpoint = 904,
    CurrentSetpoint = 905,
    OverVoltage = 906,
    UnderVoltage = 909,
    Questionable = 929,
    EnableErrors = 934,
    NextError = 935,
    HoursOn = 997,
    WatchdogState = 1021,
    WatchdogTime = 1022,
};

inline constexpr quint16 identityLength = 50;
inline constexpr quint16 errorLength = 30;
inline constexpr int errorQueueDepth = 10;

// 9.2.7 and 9.3.
inline constexpr quint16 ratedCounts = 53620;
inline constexpr quint16 highestSetpoint = 56301;
inline constexpr quint16 highestOverVoltage = 64342;
inline constexpr quint16 highestUnderVoltage = 51065;

enum class Mode : quint16 { Off = 1, Cv, Cc, Cp };

// Bits of the questionable register.
enum FaultBit { OverVoltageTripped = 4, OffAtPanel = 6, WatchdogExpired = 15 };

// A measurement, to one digit more than a count resolves.
double measuredValue(quint16 counts, double rating);
// A setting, as the shortest number that gives these counts: 12 V reads back as 12, not 11.9993.
double settingValue(quint16 counts, double rating);
quint16 countsOf(double value, double rating);
// As many as the supply's four-digit display has.
int displayDecimals(double rating);

quint32 lowWordFirst(const Registers &registers);
QString textOf(const Registers &registers);

struct Ratings
{
    double volts = 0;
    double amps = 0;
};

struct IdentityFields
{
    QString model;
    QString serial;
    QString firmware;
    std::optional<Ratings> ratings;

    static IdentityFields parse(const QString &text);
};

// "Out Of Range (error -222)."; nothing when the queue is empty.
std::optional<QString> parseError(const QString &text);
QStringList faultNames(quint16 questionable);

} // namespace rigdeck::genesys
