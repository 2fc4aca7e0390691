#pragma once

#include <QJsonArray>
#include <QJsonObject>

// These functions work on a sequence's steps as JSON, which may have errors.
namespace rigdeck {

class JsonFile;

enum class StepKind {
    Set,
    Ramp,
    Wait,
    WaitUntil,
    Check,
    Repeat,
    Profile,
    Note,
    Sweep,
    Settle,
    Measure,
    Let,
    If,
    Prompt,
    Call
};

// The key that makes a step of each kind, in the order of StepKind.
QStringList stepKeys();
QString keyOf(StepKind kind);
// Nothing unless the step has exactly one of those keys.
std::optional<StepKind> kindOf(const QJsonObject &step);

// The step in one line with the names that scripts use, for events and messages.
// `order` gives the names of a "set" as the file has them, which a QJsonObject forgets.
QString describeStep(const QJsonObject &step, const QStringList &order = {});

// The entries of a "measure", each an object with one key, whether the step has an object or a list of them.
QList<QJsonObject> measureEntries(const QJsonObject &step);
// The file's JSON in a form that does not depend on the order of keys, which a QJsonObject forgets: a "set"
// or a "let" has one assignment a step, and a "measure" has a list.
QJsonObject withOrderKept(const JsonFile &file);

} // namespace rigdeck
