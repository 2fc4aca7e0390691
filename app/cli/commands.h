#pragma once

#include "app/cli/console.h"
#include "app/logs/recording/test_description.h"

// The subcommands. Each returns the program's exit status.
namespace rigdeck {

int runList(const RigConfig &config, bool asJson);
int runListAsDbc(const RigConfig &config);
int runGet(const RigConfig &config, const QStringList &names);
int runSet(const RigConfig &config, const QStringList &assignments, bool consents);
int runStop(const RigConfig &config);

struct RecordOptions
{
    QString folder;
    std::optional<Duration> duration;
    TestDescription test;
    bool withTrace = false;
};
int runRecord(const RigConfig &config, const RecordOptions &options);
int runRecordDemo(const RecordOptions &options);

struct SimulateOptions
{
    QString rigPath; // empty for the demo rig
    QString writeTo; // empty for standard output
    bool running = false;
    bool untilInputEnds = false;
    bool takesFaults = false;
};
int runSimulate(const SimulateOptions &options);

} // namespace rigdeck
