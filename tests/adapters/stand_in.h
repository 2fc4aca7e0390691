#pragma once

#include <array>
#include <cstdint>
#include <string>

// What the stand-ins for the vendors' CAN libraries share. Qt's real plugins load them in place of those
// libraries. A test steers them with files in the folder that RIGDECK_ADAPTER_FOLDER names.
namespace rigdeck::adapters {

// Whether the test has made a file of this name.
bool isSet(const std::string &flag);
// Appends a line to the file "calls".
void record(const std::string &line);
void recordFrame(unsigned long id, const unsigned char *data, std::size_t length);

// Each adapter receives this frame of a CU-TC16 again and again. Its first channel reads 22.85 °C.
inline constexpr std::uint32_t temperatureId = 110;
inline constexpr std::array<unsigned char, 8> temperatures = {0xC9, 0x01, 0x30, 0xF8, 0xFF, 0x7F, 0x00, 0x00};

} // namespace rigdeck::adapters
