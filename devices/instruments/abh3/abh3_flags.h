#pragma once

#include "devices/instruments/abh3/abh3_protocol.h"
#include "devices/model/item.h"

// The names of every bit in the drive's flag words.
namespace rigdeck::abh3 {

// Errors and warnings have the same bits.
enum FaultBit { MainSupplyLow = 14, CommunicationLost = 22 };
std::vector<Flag> faultFlags();
QStringList faultNames(quint32 word);

// Returns the control flags of the read-back. The flags that are sent have the same layout.
std::vector<Flag> controlFlags(Protocol protocol);
// The flags that only the read-back has.
std::vector<Flag> stateFlags(Protocol protocol);
std::vector<Flag> ioFlags(Protocol protocol);

// The error code takes four bits of a 2021 drive's I/O flags. The manual has no table of the codes.
inline constexpr int errorCodeShift = 6;

} // namespace rigdeck::abh3
