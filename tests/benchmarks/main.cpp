#include "tests/benchmarks/benchmarks.h"

#include <QApplication>
#include <QJsonDocument>
#include <QLoggingCategory>

#include <iostream>

namespace {

using namespace rigdeck::bench;

// One subcommand of rigdeck_bench.
struct Benchmark
{
    QString usage; // its name, and a word for each argument
    bool draws = false;
    std::function<QJsonObject(const QStringList &)> run;
};

std::vector<Benchmark> benchmarks()
{
    using Words = const QStringList &;
    return {
        {"redraw POINTS POINTS", true,
         [](Words words) {
             return redraw({words[0].toInt(), words[1].toInt()});
         }},
        {"open LOG", false, [](Words words) { return openWholeLog(words[0]); }},
        {"history DAYS BYTES", false,
         [](Words words) { return feedHistory(words[0].toInt(), words[1].toULongLong()); }},
        {"trip TRIALS", true, [](Words words) { return tripLatency(words[0].toInt()); }},
        {"count INTERFACES", false, [](Words words) { return countFrames(words[0].split(',')); }},
        {"logging STATEMENTS", false, [](Words words) { return disabledLogging(words[0].toInt()); }},
        {"load RIG LOG SECONDS", true,
         [](Words words) {
             return windowUnderLoad(words[0], words[1], std::chrono::seconds(words[2].toInt()));
         }},
        {"cycles RIG SEQUENCE", false, [](Words words) { return runCycles(words[0], words[1]); }},
        {"start PROGRAM", true, [](Words words) { return firstReadings(words[0]); }},
        {"week PROGRAM LOG DAYS BYTES", false,
         [](Words words) {
             return replayTheDemo(words[0], words[1], words[2].toInt(), words[3].toULongLong());
         }},
    };
}

} // namespace

int main(int argc, char **argv)
{
    for (const Benchmark &benchmark : benchmarks()) {
        if (const QStringList usage = benchmark.usage.split(' ');
            argc != usage.size() + 1 || usage[0] != argv[1])
            continue;
        const std::unique_ptr<QCoreApplication> application(
            benchmark.draws ? new QApplication(argc, argv) : new QCoreApplication(argc, argv));
        QLoggingCategory::setFilterRules("qt.canbus*=false\nrigdeck.*.info=false\nrigdeck.events=false");
        QCoreApplication::setOrganizationName("Rigdeck");
        QCoreApplication::setApplicationName("Rigdeck");
        const QJsonObject result = benchmark.run(QCoreApplication::arguments().mid(2));
        std::cout << QJsonDocument(result).toJson().constData();
        return result.isEmpty() ? 1 : 0;
    }
    for (const Benchmark &benchmark : benchmarks())
        std::cerr << "rigdeck_bench " << benchmark.usage.toStdString() << '\n';
    return 2;
}
