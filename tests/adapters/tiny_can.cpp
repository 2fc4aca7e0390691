#include "tests/adapters/stand_in.h"

#include <atomic>
#include <thread>

// A stand-in for MHS's Tiny-CAN library, which delivers frames on a thread of its own. Its flag is
// "unplugged".
namespace {

using namespace rigdeck::adapters;
using namespace std::chrono_literals;

constexpr std::int32_t noConnection = -21;

struct TinyCanMessage
{
    std::uint32_t id;
    std::uint32_t flags; // the lowest four bits are the length
    std::array<unsigned char, 8> data;
    std::uint32_t seconds;
    std::uint32_t microseconds;
};
using ReceiveCallback = void (*)(std::uint32_t index, TinyCanMessage *, std::int32_t count);

std::atomic<ReceiveCallback> onReceived = nullptr;
std::atomic<std::uint32_t> waitingFrames = 0;
std::jthread receiver;

} // namespace

// NOLINTBEGIN(readability-identifier-naming): the plugin looks these names up.
extern "C" {

std::int32_t CanDeviceOpen(std::uint32_t index, const char * /*options*/)
{
    if (isSet("unplugged"))
        return noConnection;
    receiver = std::jthread([index](const std::stop_token &end) {
        for (; !end.stop_requested(); std::this_thread::sleep_for(50ms)) {
            waitingFrames = 1;
            if (const ReceiveCallback callback = onReceived)
                callback(index, nullptr, 0);
        }
    });
    return 0;
}

std::int32_t CanDeviceClose(std::uint32_t /*index*/)
{
    receiver = {};
    return 0;
}

std::int32_t CanSetSpeed(std::uint32_t /*index*/, std::uint16_t kilobits)
{
    record("open " + std::to_string(kilobits));
    return 0;
}

std::int32_t CanTransmit(std::uint32_t /*index*/, const TinyCanMessage *message, std::int32_t count)
{
    recordFrame(message->id, message->data.data(), message->flags & 0x0F);
    return count;
}

std::uint32_t CanReceiveGetCount(std::uint32_t /*index*/)
{
    return waitingFrames;
}

std::int32_t CanReceive(std::uint32_t /*index*/, TinyCanMessage *message, std::int32_t /*count*/)
{
    *message = {temperatureId, temperatures.size(), temperatures, 0, 0};
    return static_cast<std::int32_t>(waitingFrames.exchange(0));
}

void CanSetRxEventCallback(ReceiveCallback callback)
{
    onReceived = callback;
}

// The plugin needs these to exist, and takes 0 for success.
#define SUCCEEDING(name)                                                                                     \
    std::int32_t name()                                                                                      \
    {                                                                                                        \
        return 0;                                                                                            \
    }
SUCCEEDING(CanInitDriver)
SUCCEEDING(CanDownDriver)
SUCCEEDING(CanSetOptions)
SUCCEEDING(CanApplaySettings)
SUCCEEDING(CanSetMode)
SUCCEEDING(CanSet)
SUCCEEDING(CanGet)
SUCCEEDING(CanTransmitClear)
SUCCEEDING(CanTransmitGetCount)
SUCCEEDING(CanTransmitSet)
SUCCEEDING(CanReceiveClear)
SUCCEEDING(CanSetSpeedUser)
SUCCEEDING(CanDrvInfo)
SUCCEEDING(CanDrvHwInfo)
SUCCEEDING(CanSetFilter)
SUCCEEDING(CanGetDeviceStatus)
SUCCEEDING(CanSetPnPEventCallback)
SUCCEEDING(CanSetStatusEventCallback)
SUCCEEDING(CanSetEvents)
SUCCEEDING(CanEventStatus)
}
// NOLINTEND(readability-identifier-naming)
