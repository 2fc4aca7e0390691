#pragma once

#include "app/engine/sequence_status.h"

#include <QJsonObject>

namespace rigdeck {

// What a log keeps of one run of a sequence: its "run.json" and its tables of results. It is a value.
struct RunRecord
{
    // A parameter, or the answer to a prompt.
    struct Parameter
    {
        QString name;
        QString label;
        QString unit;
        QString value;
        bool isNumber = false;

        QString title() const { return label.isEmpty() ? name : label; }
        QString valueText() const;
        QJsonValue json() const { return isNumber ? QJsonValue(value.toDouble()) : value; }
    };

    // The file keeps this many checks, and the failed ones first. It leaves out limits that were kept, which
    // the tables show. The log's events have all.
    static constexpr std::size_t maxChecksInFile = 1000;

    int number = 1; // within its log
    QString sequence;
    std::vector<Parameter> parameters{};
    QStringList items{}; // the full names of those that the sequence writes or reads
    SequenceStatus status{};
    std::vector<CheckResult> checks{};
    std::vector<ResultTable> tables{};

    // False while it runs, and if Rigdeck died before its end.
    bool isFinished() const { return status.phase == SequenceStatus::Phase::Ended; }
    // "passed", "failed" or "unfinished", as files and scripts have it.
    QString verdictWord() const;
    // These two are for people.
    QString verdict() const;
    QString summary() const;
    // "Serial number M-0072 · Bus voltage 48 V"
    QString parametersText() const;

    // The tables' rows are not part of the JSON. Its times count from `logStart`.
    QJsonObject toJson(Time logStart) const;
    static RunRecord fromJson(const QJsonObject &json, int number, Time logStart);
};

// The name of one of a run's files: "junit.xml" for the first run of a log, then "junit-2.xml" and so on.
QString runFileName(const QString &stem, int number, const QString &suffix = {});

} // namespace rigdeck
