#include "tests/explorer/drawn_run.h"

#include <QJsonArray>

namespace rigdeck::explorer {
namespace {

QJsonArray setsOf(const StandIn &standIn, const QString &writes)
{
    QJsonArray steps;
    for (const QString &write : writes.split(','))
        steps << QJsonObject{{"set", QJsonObject{{standIn.name() + '.' + write.section('=', 0, 0),
                                                  write.section('=', 1).toDouble()}}}};
    return steps;
}

QJsonArray followedBy(QJsonArray steps, const QJsonArray &more)
{
    for (const auto &step : more)
        steps << step;
    return steps;
}

} // namespace

DrawnRun::DrawnRun(Dice &dice)
    : seconds(dice.among(std::array{0.0, 0.5, 2.0, 4.0})), isTruthful(dice.percent(65)),
      rounds(1 + dice.below(2)), loop(static_cast<Loop>(dice.below(4))),
      judgement(static_cast<Judgement>(dice.below(6))), asksFirst(dice.percent(20)),
      exceedsLimit(dice.percent(10))
{
}

QString DrawnRun::describe(const StandIn &standIn) const
{
    const std::array loops = {"one after the other", "in a sweep", "in a repeat with an until", "by calls"};
    const std::array judgements = {"a check",         "a measurement",         "a measurement across a wait",
                                   "a moving window", "a settled measurement", "an if"};
    return QString("A run %1%2switches %3 on %4 times in %5 s %6, and judges by %7 that it is %8")
        .arg(asksFirst ? "asks, then " : "", exceedsLimit ? "computes a value beyond the limit and " : "",
             standIn.name(), QString::number(rounds), QString::number(seconds),
             loops.at(static_cast<int>(loop)), judgements.at(static_cast<int>(judgement)),
             isTruthful ? "on" : "off");
}

// Each of these passes on a single sample that fits, so one from before the write would show.
QJsonArray DrawnRun::judge(const StandIn &standIn) const
{
    const QString channel = standIn.name() + '.' + standIn.repertoire.measured;
    const QString name = (isTruthful ? "on " : "off ") + standIn.name();
    const QString comparison = isTruthful ? " > 5" : " < 5";
    QJsonObject measure{
        {"measure", QJsonObject{{"seen", (isTruthful ? "max_of(" : "min_of(") + channel + ')'}}},
        {"table", name},
        {"limits",
         QJsonObject{{"seen", isTruthful ? QJsonArray{5, QJsonValue()} : QJsonArray{QJsonValue(), 4.9}}}},
        {"seconds", 0.3}};
    switch (judgement) {
    case Judgement::Measure:
        return {measure};
    case Judgement::MeasureAcrossSteps:
        measure["steps"] = QJsonArray{QJsonObject{{"wait", measure.take("seconds")}}};
        return {measure};
    case Judgement::Window:
        return {QJsonObject{
            {"check", (isTruthful ? "moving_max(" : "moving_min(") + channel + ", 0.5)" + comparison},
            {"name", name}}};
    case Judgement::Settled:
        return {QJsonObject{{"settle", channel}, {"within", 50}, {"for_s", 0.2}, {"timeout_s", 3}}, measure};
    case Judgement::Branch:
        return {QJsonObject{{"if", channel + comparison},
                            {"steps", QJsonArray{QJsonObject{{"check", "1"}, {"name", name}}}},
                            {"else", QJsonArray{QJsonObject{{"check", "0"}, {"name", name}}}}}};
    case Judgement::Check:
        break;
    }
    return {QJsonObject{{"check", channel + comparison}, {"name", name}}};
}

QJsonArray DrawnRun::switchOnAndJudge(const StandIn &standIn) const
{
    const Repertoire &repertoire = standIn.repertoire;
    const bool isJudged = !repertoire.measured.isEmpty();
    QJsonArray steps = {QJsonObject{{"wait", judgement == Judgement::Window ? 0.8 : 0}},
                        QJsonObject{{"note", standIn.name()}}};
    if (asksFirst)
        steps << QJsonObject{{"prompt", "Ready?"}, {"timeout_s", 5}};
    if (exceedsLimit && standIn.isLimited && isJudged)
        steps << QJsonObject{{"set", QJsonObject{{standIn.name() + '.' + repertoire.limited,
                                                  QString("=%1 + 0 * %2.%3")
                                                      .arg(1.5 * repertoire.limit)
                                                      .arg(standIn.name(), repertoire.measured)}}}};
    steps = followedBy(steps, setsOf(standIn, repertoire.switchOns.front()));
    return followedBy(steps, isJudged ? judge(standIn) : QJsonArray())
           << QJsonObject{{"wait", seconds / rounds}};
}

QJsonObject DrawnRun::called(const StandIn &standIn) const
{
    if (standIn.repertoire.switchOns.isEmpty())
        return {};
    return {{"steps", switchOnAndJudge(standIn)}, {"finally", setsOf(standIn, standIn.repertoire.switchOff)}};
}

QJsonObject DrawnRun::sequence(const StandIn &standIn) const
{
    const QJsonObject lastWait{{"wait", seconds / 4}};
    if (standIn.repertoire.switchOns.isEmpty())
        return {{"steps", QJsonArray()}, {"finally", QJsonArray{lastWait}}};
    const QJsonArray off = setsOf(standIn, standIn.repertoire.switchOff);
    const QJsonArray body = switchOnAndJudge(standIn);
    QJsonArray steps = rounds == 1 ? body : followedBy(followedBy(body, off), body);
    if (loop == Loop::Sweep)
        steps = {QJsonObject{
            {"sweep", "n"}, {"from", 1}, {"to", 2}, {"points", rounds}, {"steps", followedBy(body, off)}}};
    else if (loop == Loop::RepeatUntil)
        steps = {QJsonObject{{"repeat", 9},
                             {"as", "n"},
                             {"until", QString("n >= %1").arg(rounds)},
                             {"steps", followedBy(body, off)}}};
    else if (loop == Loop::Call)
        steps = {QJsonObject{{"repeat", rounds}, {"steps", QJsonArray{QJsonObject{{"call", calledFile}}}}}};
    return {{"steps", steps},
            {"finally", followedBy(loop == Loop::Unrolled ? off : QJsonArray(), {lastWait})}};
}

} // namespace rigdeck::explorer
