#pragma once

#include <QtGlobal>

#include <array>

// Daiichi SMLC-110L, hardware model D. Addresses are as on the wire; numbers in comments are the
// sections of its communication specification.
namespace rigdeck::smlc {

enum HoldingRegister : quint16 {
    VtRatio = 0,
    FirstSetting = 100,
    Alarm1Element = 100,
    Alarm2Element = 101,
    AlarmRecovery = 102,
    VoltageHigh = 121,
    VoltageLow = 122,
    ZeroPhaseHigh = 128,
    ZeroPhaseScale = 129,
    LineVoltageDelay = 130,
    ResponseTime = 131,
    AlarmStatus = 200,
    ResetMinMax = 300,
    ModelCode = 500,
    RatedVoltage = 502,
    ZeroPhaseInput = 503,
};

// Each group of voltages is RN, SN, TN, RS, ST, TR (6.7).
enum InputRegister : quint16 {
    Voltages = 0,
    Frequency = 31,
    MaxVoltages = 33,
    MinVoltages = 39,
    MaxFrequency = 71,
    MinFrequency = 72,
    ZeroPhase = 74,
    MaxZeroPhase = 75,
    MinZeroPhase = 76,
};

inline constexpr quint16 inputRegisterCount = 77;
inline constexpr quint16 modelRegisterCount = 4;
inline constexpr quint16 settingRegisterCount = 32;
inline constexpr quint16 smlcModelCode = 0x0012;
inline constexpr int phaseCount = 3;

enum AlarmBit { Alarm1 = 0, Alarm2 = 8 };
enum ResetBit { ResetVoltages = 0, ResetFrequency = 6, ResetZeroPhase = 12 };
// The value printed in 6.8 resets the voltages only.
inline constexpr quint16 resetEverything = 1 << ResetVoltages | 1 << ResetFrequency | 1 << ResetZeroPhase;

// Each gives NaN for a code or a count that the manual does not allow.
double primaryRating(quint16 vtCode);
double primaryVolts(quint16 counts, double rating);
double hertz(quint16 counts);

// The measuring range that is chosen at the relay. No register tells it.
enum class FrequencyRange { Wide, Around50, Around60 };
// These two say whether a reading has stuck at the end of its range, and so shows only a bound.
bool isAtVoltageCeiling(quint16 counts);
bool isAtEndOf(FrequencyRange range, quint16 counts);

double zeroPhaseRating(quint16 inputCode);
// Returns 0 for a rating that no code gives.
quint16 zeroPhaseCodeOf(double rating);
double zeroPhaseVolts(quint16 counts, quint16 inputCode);

// The greatest departure of a line voltage from their mean, as NEMA MG 1 defines it. NaN without voltage.
double unbalancePercent(const std::array<quint16, phaseCount> &counts);

} // namespace rigdeck::smlc
