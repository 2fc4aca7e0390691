#include "tests/fuzz/targets.h"

#include "app/config/rig_file.h"

#include "devices/model/assertion.h"
#include <QCoreApplication>
#include <QJsonArray>

namespace rigdeck::fuzz {

const std::map<QString, Target> &targets()
{
    static const std::map<QString, Target> all = {
        {"can", canFrames},         {"modbus", modbusReplies},  {"slcan", slcanLine},
        {"remote", remoteLine},     {"rig", rigFile},           {"sequence", sequenceFile},
        {"profile", profileFile},   {"settings", settingsFile}, {"dbc", dbcFile},
        {"map", registerMap},       {"csv", csvFile},           {"trace", traceFile},
        {"expression", expression}, {"owner", ownerLines},      {"modbus_bytes", modbusBytes}};
    return all;
}

void require(bool holds, const char *what)
{
    if (!holds)
        qFatal("Not so: %s", what);
}

const RigConfig &everyModel()
{
    static const RigConfig rig = [] {
        const RigConfig own =
            loadRig(RIGDECK_SOURCE_DIR "/resources/examples/own-instruments.rig").rig.value();
        QJsonObject json = loadDemoRig().rig.value().json;
        QJsonArray devices = json["devices"].toArray();
        for (const QJsonValueConstRef device : own.json["devices"].toArray())
            devices << device;
        json["devices"] = devices;
        const ExaminedRig examined = examineRig(json, "all", own.files);
        require(examined.isSound(), "the examples make one rig");
        return examined.rig;
    }();
    return rig;
}

} // namespace rigdeck::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    static int argc = 0;
    static const QCoreApplication application(argc, nullptr);
    static const auto target = rigdeck::fuzz::targets().at(qEnvironmentVariable("RIGDECK_FUZZ_TARGET"));
    rigdeck::makeAssertionsFatal();
    target(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
