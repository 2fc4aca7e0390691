#include "tests/explorer/scenario.h"

#include <QCommandLineParser>

#include "devices/model/assertion.h"
#include <QLoggingCategory>
#include <iostream>

namespace {

using namespace rigdeck;
using namespace rigdeck::explorer;

// These are in the order of RareState.
constexpr std::array rareStateNames = {"A switch-on was refused",
                                       "A switch-on took effect but was not confirmed",
                                       "A stop came during a switch-on",
                                       "A stop was not confirmed",
                                       "A live unit was stopped beside a silent one",
                                       "A switch-on was asked for during a trip",
                                       "An output was on beyond the rig's limit",
                                       "Rigdeck died with a watchdog armed",
                                       "Rigdeck was left with a stop owed",
                                       "A PBW was taken back at its knob",
                                       "An output dropped out during a run",
                                       "A run passed"};

// Which seeds to play, and when to end.
struct Search
{
    quint64 firstSeed = 1;
    quint64 maxScenarios = 0;
    Duration maxTime{};
    bool keepsGoing = false; // after a breach
};

void printLine(const QString &line)
{
    std::cout << line.toStdString() << '\n' << std::flush;
}

void printBreach(const Breach &breach, quint64 seed)
{
    printLine(QString("Seed %1 breaks rule %2. %3.").arg(seed).arg(breach.rule).arg(breach.kind));
    printLine(storyOf(shorten({seed})));
}

// Returns whether every rare state was reached.
bool listRareStates(RareCounts counts)
{
    bool allReached = true;
    for (std::size_t index = 0; index < rareStateNames.size(); ++index) {
        const qint64 count = counts[static_cast<RareState>(index)];
        printLine(QString("%1  %2").arg(count, 9).arg(rareStateNames.at(index)));
        allReached = allReached && count > 0;
    }
    return allReached;
}

int explore(const Search &search, bool needsEveryRareState)
{
    const Time begun = Clock::now();
    std::map<QString, int> breaches; // by their kinds
    RareCounts rareCounts;
    Duration simulated{};
    quint64 count = 0;
    for (; count < search.maxScenarios && Clock::now() - begun < search.maxTime &&
           (search.keepsGoing || breaches.empty());
         ++count) {
        const ScenarioResult result = play({search.firstSeed + count});
        simulated += result.simulated;
        for (const auto &[state, times] : result.rareCounts)
            rareCounts[state] += times;
        if (result.breach && breaches[result.breach->kind]++ == 0)
            printBreach(*result.breach, search.firstSeed + count);
    }
    const double seconds = toSeconds(Clock::now() - begun);
    printLine(QString("%1 scenarios from seed %2 in %3 s: %4 a second, %5 simulated hours.")
                  .arg(count)
                  .arg(search.firstSeed)
                  .arg(seconds, 0, 'f', 0)
                  .arg(static_cast<double>(count) / seconds, 0, 'f', 0)
                  .arg(toSeconds(simulated) / 3600, 0, 'f', 1));
    const bool allReached = listRareStates(rareCounts);
    for (const auto &[kind, times] : breaches)
        printLine(QString("%1  BREACH %2").arg(times, 9).arg(kind));
    return breaches.empty() && (allReached || !needsEveryRareState) ? 0 : 1;
}

int replay(quint64 seed, bool isWhole)
{
    const Scenario scenario = isWhole ? Scenario{seed} : shorten({seed});
    const ScenarioResult result = play(scenario, true);
    printLine(storyOf(scenario));
    return result.breach ? 1 : 0;
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    makeAssertionsFatal();
    QLoggingCategory::setFilterRules("rigdeck.*.info=false\nrigdeck.events=false");
    QCommandLineParser parser;
    parser.setApplicationDescription("Searches simulated rigs for breaches of the safety rules.");
    parser.addHelpOption();
    parser.addPositionalArgument("SECONDS", "How long to search; 60 if left out.");
    parser.addOptions({{"seed", "Replay this scenario, with Rigdeck's events.", "N"},
                       {"whole", "Do not shorten the scenario that is replayed."},
                       {"from", "The first seed; one from the clock if left out.", "N"},
                       {"count", "Play this many, and fail unless every rare state is reached.", "N"},
                       {"keep-going", "Go on after a breach, and show the first of each kind."}});
    parser.process(application);
    const auto number = [&parser](const QString &text) {
        bool isNumber = false;
        const quint64 value = text.toULongLong(&isNumber);
        if (!isNumber) {
            std::cerr << "“" << text.toStdString() << "” is not a whole number.\n";
            parser.showHelp(2);
        }
        return value;
    };
    if (parser.isSet("seed"))
        return replay(number(parser.value("seed")), parser.isSet("whole"));
    const bool isCounted = parser.isSet("count");
    return explore(
        {parser.isSet("from") ? number(parser.value("from")) : QDateTime::currentSecsSinceEpoch() * 1000,
         isCounted ? number(parser.value("count")) : std::numeric_limits<quint64>::max(),
         1s * number(parser.positionalArguments().value(0, isCounted ? "86400" : "60")),
         parser.isSet("keep-going")},
        isCounted);
}
