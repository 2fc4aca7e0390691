#include "tests/adapters/stand_in.h"

#include <cstring>
#include <sys/timerfd.h>
#include <unistd.h>
#include <utility>

// A stand-in for PEAK's PCAN-Basic library. Its flags are "bus-light", "bus-off" and "unplugged".
namespace {

using namespace rigdeck::adapters;
using Status = std::uint32_t;
using Channel = std::uint16_t;

enum : Status {
    Ok = 0,
    BusLight = 0x04,
    BusOff = 0x10,
    QueueEmpty = 0x20,
    NoHardware = 0x1400,
    BadParameter = 0x8000
};

struct PcanMessage
{
    std::uint32_t id;
    std::uint8_t type;
    std::uint8_t length;
    std::array<unsigned char, 8> data;
};

// The plugin reads whenever this descriptor is readable.
int frameTimer = -1;

Status openChannel(const std::string &rates)
{
    if (isSet("unplugged"))
        return NoHardware;
    record("open " + rates);
    constexpr timespec period{0, 50'000'000};
    constexpr itimerspec schedule{period, period};
    frameTimer = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK);
    timerfd_settime(frameTimer, 0, &schedule, nullptr);
    return Ok;
}

// A warning comes between the frames, as it does from the real library.
Status readMessage(PcanMessage &message)
{
    static bool owesWarning = false;
    if (isSet("unplugged"))
        return NoHardware;
    if (std::uint64_t ticks = 0; read(frameTimer, &ticks, sizeof ticks) <= 0)
        return std::exchange(owesWarning, false) ? BusLight : QueueEmpty;
    owesWarning = isSet("bus-light");
    message = {temperatureId, 0, temperatures.size(), temperatures};
    return Ok;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): the plugin looks these names up.
extern "C" {

Status CAN_Initialize(Channel /*channel*/, std::uint16_t rateCode, std::uint8_t /*type*/,
                      std::uint32_t /*port*/, std::uint16_t /*interrupt*/)
{
    return openChannel(std::to_string(rateCode));
}

Status CAN_InitializeFD(Channel /*channel*/, const char *rates)
{
    return openChannel(rates);
}

Status CAN_Uninitialize(Channel /*channel*/)
{
    record("close");
    close(std::exchange(frameTimer, -1));
    return Ok;
}

Status CAN_GetStatus(Channel /*channel*/)
{
    if (isSet("unplugged"))
        return NoHardware;
    if (isSet("bus-off"))
        return BusOff;
    return isSet("bus-light") ? BusLight : Ok;
}

Status CAN_Read(Channel /*channel*/, PcanMessage *message, void * /*stamp*/)
{
    return readMessage(*message);
}

// A CAN FD message starts like a classic one, and a length code up to 8 is the length.
Status CAN_ReadFD(Channel /*channel*/, PcanMessage *message, void * /*stamp*/)
{
    return readMessage(*message);
}

Status CAN_Write(Channel /*channel*/, const PcanMessage *message)
{
    recordFrame(message->id, message->data.data(), message->length);
    return Ok;
}

Status CAN_WriteFD(Channel channel, const PcanMessage *message)
{
    return CAN_Write(channel, message);
}

Status CAN_GetValue(Channel /*channel*/, std::uint8_t parameter, void *value, std::uint32_t /*size*/)
{
    constexpr std::uint8_t receiveEvent = 3;
    constexpr std::uint8_t version = 5;
    if (parameter == receiveEvent)
        std::memcpy(value, &frameTimer, sizeof frameTimer);
    else if (parameter == version)
        std::memcpy(value, "4.6", 4);
    return parameter == receiveEvent || parameter == version ? Ok : BadParameter;
}

Status CAN_GetErrorText(Status status, std::uint16_t /*language*/, char *text)
{
    const std::string words = status == BusLight ? "Bus error: light limit" : "The hardware is not there";
    std::memcpy(text, words.c_str(), words.size() + 1);
    return Ok;
}

Status CAN_SetValue()
{
    return Ok;
}
Status CAN_Reset()
{
    return Ok;
}
Status CAN_FilterMessages()
{
    return Ok;
}
}
// NOLINTEND(readability-identifier-naming)
