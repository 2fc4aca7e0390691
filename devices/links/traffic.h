#pragma once

#include "devices/links/can_port.h"
#include <QString>

namespace rigdeck {

// One frame, request, reply or error that was seen on a link, in either direction.
struct Traffic
{
    enum class Kind : quint8 {
        Frame,
        RemoteFrame, // its data are as many zeros as it asks for
        ErrorFrame,  // its identifier and data are SocketCAN's, or 0 and empty
        BusOff,
        Unsent, // a frame that the adapter did not take
        Request,
        Reply,
        NoReply,
        BadCrc,
        Garbled,   // bytes that are no reply to the request
        LateReply, // it came after the time-out, and was dropped
        Stray,     // bytes that were dropped, because they belong to no request for certain
    };

    Time time;
    Kind kind = Kind::Frame;
    bool sent = false;
    bool extended = false;
    bool searching = false; // part of a scan, where silence is no fault
    quint32 id = 0;         // a CAN identifier, or a Modbus unit
    QByteArray data{};      // for Modbus, from the function code on
    QByteArray request{};   // the request that a reply or a failure belongs to
    Duration delay{};       // since that request

    static Traffic of(const CanFrame &frame, Time time, bool sent)
    {
        return {.time = time, .sent = sent, .extended = frame.extended, .id = frame.id, .data = frame.data};
    }
    CanFrame frame() const { return {id, extended, data}; }
    bool isCan() const { return kind < Kind::Request; }
    bool isTrouble() const
    {
        return kind != Kind::Frame && kind != Kind::RemoteFrame && kind != Kind::Request &&
               kind != Kind::Reply;
    }
};

// For the diagnostic log, in English: "sent frame 117 42400000", "got reply unit 1 0302d174".
QString trafficText(const Traffic &traffic);

inline constexpr quint32 highestStandardId = 0x7FF;
inline constexpr quint32 highestExtendedId = 0x1FFFFFFF;
inline constexpr qsizetype longestClassicFrame = 8;
inline constexpr qsizetype longestFdFrame = 64;
inline constexpr quint8 modbusExceptionBit = 0x80;

// The classes of a SocketCAN error frame that we act on.
enum CanErrorClass : quint32 {
    ControllerError = 0x04,
    NoAcknowledgement = 0x20,
    BusOffError = 0x40,
    BusError = 0x80
};
// A flag in the second data byte of a ControllerError frame.
inline constexpr quint8 transmitOverflow = 0x02;

} // namespace rigdeck
