#include "tests/adapters/stand_in.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <sstream>

namespace rigdeck::adapters {
namespace {

std::filesystem::path pathOf(const std::string &name)
{
    const char *folder = std::getenv("RIGDECK_ADAPTER_FOLDER");
    return std::filesystem::path(folder ? folder : ".") / name;
}

} // namespace

bool isSet(const std::string &flag)
{
    return std::filesystem::exists(pathOf(flag));
}

void record(const std::string &line)
{
    std::ofstream(pathOf("calls"), std::ios::app) << line + '\n';
}

void recordFrame(unsigned long id, const unsigned char *data, std::size_t length)
{
    std::ostringstream text;
    text << "write " << std::hex << std::uppercase << id << '#' << std::setfill('0');
    for (std::size_t index = 0; index < length; ++index)
        text << std::setw(2) << static_cast<int>(data[index]);
    record(text.str());
}

} // namespace rigdeck::adapters
