#pragma once

#include "app/config/expression.h"

namespace rigdeck {

class JsonFile;

inline constexpr int sequenceFormat = 1;

// One item's values over a ramp or a profile.
struct Track
{
    struct Point
    {
        Duration at{};
        double value = 0; // NaN at the start of a ramp means the value that the item then holds
    };

    ItemAddress address;
    bool isSloped = false; // or else each value holds until the next
    std::vector<Point> points{};
};

// One step of a sequence. Devices are identified by their positions in the rig.
struct Step
{
    enum class Kind { Set, Ramp, Wait, WaitUntil, Check, Repeat, Profile, Note };

    Kind kind = Kind::Note;
    QString path{}; // as in "steps[2].steps[0]"
    QString text{}; // for people
    QString name{}; // a check's, or a note's text
    std::vector<Command> writes{};
    std::vector<Track> tracks{};
    std::optional<Duration> length{}; // for WaitUntil, its time-out
    std::shared_ptr<Expression> condition{};
    QString conditionText{};
    bool isFatal = false;
    int rounds = 1;
    std::vector<Step> steps{};
    std::vector<DeviceId> expectedDrops{}; // from here on, until the run switches them on again

    // The step's duration, without the time that writes and waits for conditions take.
    double plannedSeconds() const;
};

// A sequence that has passed every check that needs no instrument.
struct Sequence
{
    QString name;
    std::vector<Step> steps{};
    std::vector<Step> finally{};
    QJsonObject json{};
    QStringList warnings{}; // each names its step

    void forEachStep(const std::function<void(const Step &)> &visit) const;
    // Every value of a set, a ramp or a profile.
    void forEachValue(const std::function<void(const Step &, ItemAddress, double)> &visit) const;
    // The items that the sequence writes, followed by those that its conditions read.
    std::vector<ItemAddress> items() const;
};

// The key that makes a step of each kind.
QStringList stepKeys();
QString describeStep(const QJsonObject &step);

// The file's JSON with one assignment a step, since a QJsonObject forgets the order of its keys.
QJsonObject withSingleSets(const JsonFile &file);

// `file`, where there is one, gives the order within a set.
std::optional<Sequence> examineSequence(const QJsonObject &json, const QString &name, const RigConfig &rig,
                                        SideFiles &files, std::vector<Finding> &findings,
                                        const JsonFile *file = nullptr);

// Each error names the file and the line, and says how to fix the problem.
tl::expected<Sequence, QStringList> loadSequence(const QString &path, const RigConfig &rig);

} // namespace rigdeck
