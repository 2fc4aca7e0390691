#pragma once

#include "devices/instruments/abh3/abh3_protocol.h"
#include "devices/model/item.h"

// The names of every bit in the drive's flag words.
namespace rigdeck::abh3 {

// Errors and warnings have the same bits.
enum FaultBit { MainSupplyLow = 14, CommunicationLost = 22 };
std::vector<Flag> faultFlags();
QStringList faultNames(quint32 word);

// Also the layout of the flags that are sent.
std::vector<Flag> controlFlags(Protocol protocol);
// The flags that only the read-back has.
std::vector<Flag> stateFlags(Protocol protocol);
std::vector<Flag> ioFlags(Protocol protocol);

// Four bits of a 2021 drive's I/O flags. Their table is not in the manual.
inline constexpr int errorCodeShift = 6;

} // namespace rigdeck::abh3
