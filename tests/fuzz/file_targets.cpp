#include "app/commissioning/settings/saved_settings.h"
#include "app/commissioning/trace/trace_reader.h"
#include "app/config/json_file.h"
#include "app/config/rig_file.h"
#include "app/logs/reading/log_reader.h"
#include "app/logs/reading/log_source.h"
#include "app/sequences/reading/profile.h"
#include "app/sequences/reading/sequence_file.h"
#include "app/sequences/sequence_preview.h"
#include "devices/timeseries/formula.h"
#include "tests/fuzz/targets.h"

#include <QJsonDocument>
#include <QTemporaryDir>

#include <cmath>

namespace rigdeck::fuzz {
namespace {

// Saves the bytes to a temporary file and returns its path, for readers that take a path.
QString saveTemporary(const QByteArray &bytes, const QString &name)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    require(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size(), "the input can be saved");
    return file.fileName();
}

// Uses the bytes as a device's DBC file or register map, and fuzzes its driver if the rig is valid.
void fuzzDescriptionFile(const QByteArray &bytes, const QByteArray &link, const QByteArray &device)
{
    SideFiles files;
    files.pretend("input", bytes);
    const QByteArray text = R"({"links": [{"name": "l", )" + link +
                            R"(}], "devices": [{"name": "d", "link": "l", "file": "input", )" + device +
                            "}]}";
    const ExaminedRig examined = examineRig(QJsonDocument::fromJson(text).object(), "rig", files);
    if (examined.isSound())
        fuzzDriver(examined.rig.devices.at(0), bytes.right(64));
}

} // namespace

void rigFile(const QByteArray &bytes)
{
    const LoadedRig loaded = parseRig(bytes, "input.rig");
    require(loaded.rig.has_value() == loaded.errors.isEmpty(), "there is a rig or an error");
    if (loaded.rig)
        require(parseRig(QJsonDocument(loaded.rig->json).toJson(), "saved.rig").rig.has_value(),
                "a saved rig opens");
}

void sequenceFile(const QByteArray &bytes)
{
    const auto sequence = loadSequence(saveTemporary(bytes, "input.seq"), everyModel());
    require(sequence || !sequence.error().isEmpty(), "there is a sequence or an error");
    if (sequence)
        previewOf(*sequence, everyModel(), [](ItemAddress) { return 1; });
}

void profileFile(const QByteArray &bytes)
{
    for (const Track &track : readProfile(bytes, everyModel()).value_or(Profile()).tracks)
        require(std::ranges::is_sorted(track.points, {}, &Track::Point::at), "a profile's times ascend");
}

void settingsFile(const QByteArray &bytes)
{
    const QString path = saveTemporary(bytes, "input.settings");
    for (const DeviceConfig &device : everyModel().devices) {
        if (const auto saved = SavedSettings::load(path, device))
            differencesOf(*saved, DeviceModel(0, device, false));
    }
}

void dbcFile(const QByteArray &bytes)
{
    fuzzDescriptionFile(bytes, R"("type": "can", "interface": "can0")", R"("model": "dbc")");
}

void registerMap(const QByteArray &bytes)
{
    fuzzDescriptionFile(bytes, R"("type": "modbus-tcp", "host": "127.0.0.1")",
                        R"("model": "register-map", "address": 1)");
}

void csvFile(const QByteArray &bytes)
{
    Progress progress;
    const auto source = openLog(saveTemporary(bytes, "input.csv"), {}, progress);
    if (!source)
        return;
    if (const auto log = readLog(source->withComputed(), 64'000'000, progress))
        require(log->first <= log->last, "a log does not end before it begins");
}

void traceFile(const QByteArray &bytes)
{
    const auto reader = TraceReader::open(saveTemporary(bytes, "input.trace"));
    if (!reader)
        return;
    Time last;
    for (TraceReader::Frame frame; (*reader)->next(frame); last = frame.traffic.time)
        require(frame.traffic.time >= last && frame.traffic.data.size() <= longestFdFrame,
                "frames are in order, and fit a bus");
    (*reader)->warnings();
    (*reader)->start();
}

void expression(const QByteArray &bytes)
{
    const QString text = QString::fromUtf8(bytes);
    auto formula = Formula::compile(text, {"temps.ch1", "rise", "odd name"});
    if (formula)
        require(!std::isinf(formula->evaluate(std::array{1.0, -2.5, 0.0})), "a result is finite or NaN");
    else
        require(formula.error().position >= 0 && formula.error().position <= text.size(),
                "an error has a place");
}

} // namespace rigdeck::fuzz
