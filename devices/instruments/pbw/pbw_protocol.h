#pragma once

#include "devices/links/can_port.h"

#include <QString>

#include <optional>

// TEXIO PBW, CAN specification 1.2: 11-bit identifiers, big-endian. Numbers in comments are its sections.
namespace rigdeck::pbw {

inline constexpr int blockSize = 0x80;
// Frames that come closer together than this are dropped (2-1).
inline constexpr Duration receiveInterval = 10ms;

// Offsets within the unit's block (5).
enum class Id : quint16 {
    SelectInterface = 0x000,
    EmergencyStop = 0x001,
    SetHold = 0x002,
    Hold = 0x003,
    SetTimeout = 0x004,
    Timeout = 0x005,
    AcPower = 0x007,
    ResetError = 0x008,
    ResetErrorDone = 0x009,
    Run = 0x00a,
    Request = 0x00b,
    SetVoltageLimits = 0x00c,
    VoltageLimits = 0x00d,
    SetCurrentLimits = 0x00e,
    CurrentLimits = 0x00f,
    SetPowerLimits = 0x010,
    PowerLimits = 0x011,
    SetVoltageProtection = 0x012,
    VoltageProtection = 0x013,
    SetCurrentProtection = 0x014,
    CurrentProtection = 0x015,
    Product = 0x016,
    SetVoltageCurrent = 0x017,
    SetPower = 0x018,
    MeasuredVoltageCurrent = 0x019,
    MeasuredPower = 0x01a,
    Error = 0x01b,
    Status = 0x01c,
    SetMode = 0x01e,
    Mode = 0x01f,
    SetReporting = 0x020,
    Reporting = 0x021,
    SerialNumber = 0x022,
    ControllerVersion = 0x023,
    ControlVersion = 0x024,
    ContactInput = 0x027, // reserved, yet 0x00b can ask for it
    SetSystem = 0x02a,
    System = 0x02b,
    SetBleeder = 0x02c,
    VoltageCurrent = 0x02d,
    Power = 0x02e,
    Options = 0x02f,
    Bleeder = 0x030,
    Network = 0x031,
    Gateway = 0x032,
    Refusal = 0x033,
    SetSlew = 0x034,
    Slew = 0x035,
    SetVoltageSlew = 0x036,
    VoltageSlew = 0x037,
    SetCurrentSlew = 0x038,
    CurrentSlew = 0x039,
    SetPowerSlew = 0x03a,
    PowerSlew = 0x03b,
    SetResistance = 0x03c,
    Resistance = 0x03d,
    SetConductance = 0x03e,
    Conductance = 0x03f,
    General = 0x040,
    GeneralReply = 0x041,
};

// What 0x00b can ask for, as its first two bytes (6-2-11).
enum Topic : quint16 {
    Versions = 0x0100,
    Protections = 0x0200,
    Limits = 0x0400,
    ControlMode = 0x0800,
    Setpoints = 0x1000,
    SlewRates = 0x2000,
    OutputResistance = 0x4000,
    ContactInput = 0x8000,
    Licences = 0x0001,
    LanSettings = 0x0002,
    Measurements = 0x0004,
    UnitStatus = 0x0008,
    SeriesParallel = 0x0010,
    Communication = 0x0020,
    HoldState = 0x0040,
};

// The functions of 0x040 (6-2-58).
enum Function : quint8 { KeepAlive, ConsoleLock };

enum class Interface : quint8 { Panel = 0, Can = 2 };
enum class State : quint8 { Stopped, Running, Fault };
enum class Mode : quint8 { Cv, Cc, Cp, Cr };

// Bits of the status frame's first byte (6-2-28).
enum LimitBit {
    VoltageHigh,
    VoltageLow,
    CurrentHigh,
    CurrentLow,
    PowerHigh,
    PowerLow,
    LowVoltageRegeneration,
    OverTemperature
};

// A CAN frame whose identifier is relative to the unit's base identifier.
struct Message
{
    Id id = Id::SelectInterface;
    QByteArray data;

    bool operator==(const Message &) const = default;
};

CanFrame toFrame(const Message &message, int baseId);
// Returns nothing for a frame outside the unit's block of identifiers.
std::optional<Message> fromFrame(const CanFrame &frame, int baseId);
// The length that the manual gives, or 0 for an identifier that is not known.
int lengthOf(Id id);

Message byteMessage(Id id, quint8 value);
Message floatMessage(Id id, const std::vector<double> &values);
Message request(quint16 topics);
Message general(Function function, quint8 parameter);
bool isGeneralError(const Message &reply);
// The float at this position; NaN if it is not finite.
double floatAt(const Message &message, int index);

// The contents of the status frame, 0x01c.
struct Status
{
    quint8 limits = 0;
    std::optional<State> state; // nothing for a reserved code
    int waitSeconds = 0;
    int systemState = 0;
    bool isLoad = false;

    static Status from(const Message &message);
};

// The contents of the error frame, 0x01b.
struct Error
{
    int seriesId = 1;
    int parallelId = 1;
    bool internalLinkFailed = false;
    bool canTimedOut = false;
    quint32 code = 0;

    static Error from(const Message &message);
    QString text() const;
};

// The one error code that this manual shows (4-3).
inline constexpr quint32 timeoutErrorCode = 0x02000000;

// The contents of 0x033, with which the unit rejects a command.
struct Refusal
{
    enum Cause : quint8 {
        NotInitialised = 1,
        TooHigh,
        TooLow,
        Reversed,
        NoLicence,
        WrongLength,
        Other = 0xf0
    };

    quint16 frameId = 0; // includes the unit's offset
    quint8 cause = 0;
    quint16 target = 0; // 0 if no one value is at fault

    static Refusal from(const Message &message);
    Message message() const;
    QString text() const;
};

QString productName(const Message &message);

} // namespace rigdeck::pbw
