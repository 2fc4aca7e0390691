#include "app/engine/rig_engine.h"
#include "app/logs/recording/log_writer.h"
#include "app/simulation/demo_process.h"
#include "devices/session/device_model.h"
#include "tests/benchmarks/benchmarks.h"

#include <QJsonArray>

namespace rigdeck::bench {
namespace {

constexpr Duration loopLength = 10s;

std::vector<Reading> readingsOfOneLoop(const RigTopology &topology)
{
    Inbox inbox;
    RigEngine engine(topology, inbox, {});
    engine.connect(topology.deviceIds);
    const Time start = Clock::now() + 3s;
    waitUntil([start] { return Clock::now() > start + loopLength; });
    std::vector<Reading> readings = inbox.take().readings;
    std::erase_if(readings, [start](const Reading &each) {
        return each.time < start || each.time >= start + loopLength;
    });
    return readings;
}

// Removes all but the newest part of each device's table, like a user who moves finished parts to an archive.
void removeFinishedParts(const QDir &folder, const RigTopology &topology)
{
    for (const DeviceConfig &device : topology.config.devices) {
        const QStringList parts = partsIn(folder, device.name);
        for (const QString &part : parts.first(parts.size() - 1))
            QFile::remove(folder.filePath(part));
    }
}

} // namespace

QJsonObject replayTheDemo(const QString &program, const QString &log, int days, std::size_t budgetBytes)
{
    DemoProcess demo(program, QLocale::c(), Demo::Motor);
    waitUntil([&demo] { return !demo.config().devices.empty(); });
    const RigTopology topology(demo.config());
    Inbox::Batch batch{readingsOfOneLoop(topology), {}};
    const auto writer =
        LogWriter::create(log, topology, {Clock::now(), QDateTime::currentDateTime()}).value();
    std::deque<DeviceModel> models;
    std::vector<History *> histories;
    for (const DeviceConfig &device : topology.config.devices)
        std::ranges::copy(models.emplace_back(models.size(), device, true).histories(),
                          std::back_inserter(histories));

    QJsonArray resident;
    QJsonArray handles;
    for (Duration elapsed = loopLength; elapsed <= 24h * days; elapsed += loopLength) {
        for (Reading &reading : batch.readings) {
            reading.time += loopLength;
            models[reading.device].apply(reading);
        }
        fitToBudget(histories, budgetBytes);
        writer->add(batch);
        if (!writer->flush())
            return {};
        if (elapsed % 24h == Duration()) {
            removeFinishedParts(log, topology);
            resident << residentBytes();
            handles << static_cast<qint64>(QDir("/proc/self/fd").count());
        }
    }
    return {{"resident_bytes", resident}, {"handles", handles}, {"written_bytes", writer->bytesWritten()}};
}

} // namespace rigdeck::bench
