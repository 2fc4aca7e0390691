#include "tests/adapters/stand_in.h"

#include <algorithm>
#include <cstring>
#include <thread>

// A stand-in for a J2534 pass-through library. Its flags are "unplugged", "slow-open" and "write-fails".
namespace {

using namespace rigdeck::adapters;
using namespace std::chrono_literals;

enum : long { Succeeded = 0, Failed = 7, NotConnected = 8 };

// The data are the identifier in four big-endian bytes, and then the payload.
struct PassThruMessage
{
    unsigned long protocol;
    unsigned long receiveStatus;
    unsigned long transmitFlags;
    unsigned long stamp;
    unsigned long size;
    unsigned long extraIndex;
    std::array<unsigned char, 4128> data;
};

constexpr unsigned long canProtocol = 5;
constexpr std::size_t idBytes = 4;

} // namespace

// NOLINTBEGIN(readability-identifier-naming): the plugin looks these names up.
extern "C" {

long PassThruOpen(const void * /*name*/, unsigned long *device)
{
    record("opening");
    while (isSet("slow-open"))
        std::this_thread::sleep_for(10ms);
    *device = 1;
    return isSet("unplugged") ? NotConnected : Succeeded;
}

long PassThruConnect(unsigned long /*device*/, unsigned long /*protocol*/, unsigned long /*flags*/,
                     unsigned long rate, unsigned long *channel)
{
    record("open " + std::to_string(rate));
    *channel = 1;
    return Succeeded;
}

long PassThruClose(unsigned long /*device*/)
{
    record("close");
    return Succeeded;
}

long PassThruReadMsgs(unsigned long /*channel*/, PassThruMessage *messages, unsigned long *count,
                      unsigned long /*ms*/)
{
    const bool isUnplugged = isSet("unplugged");
    *count = isUnplugged ? 0 : 1;
    std::this_thread::sleep_for(isUnplugged ? 1ms : 30ms);
    *messages = {canProtocol, 0, 0, 0, idBytes + temperatures.size(), 0, {0, 0, 0, temperatureId}};
    std::ranges::copy(temperatures, messages->data.begin() + idBytes);
    return isUnplugged ? NotConnected : Succeeded;
}

long PassThruWriteMsgs(unsigned long /*channel*/, const PassThruMessage *messages, unsigned long *count,
                       unsigned long /*ms*/)
{
    if (isSet("write-fails")) {
        *count = 0;
        return Failed;
    }
    for (const PassThruMessage *each = messages; each != messages + *count; ++each)
        recordFrame(each->data[2] << 8 | each->data[3], each->data.data() + idBytes, each->size - idBytes);
    return Succeeded;
}

long PassThruGetLastError(char *text)
{
    const std::string words = "No adapter is connected";
    std::memcpy(text, words.c_str(), words.size() + 1);
    return Succeeded;
}

long PassThruDisconnect()
{
    return Succeeded;
}
long PassThruStartMsgFilter()
{
    return Succeeded;
}
long PassThruIoctl()
{
    return Succeeded;
}
}
// NOLINTEND(readability-identifier-naming)
