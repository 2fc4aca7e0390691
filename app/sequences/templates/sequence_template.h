#pragma once

#include "app/config/rig_config.h"

namespace rigdeck {

// A common test, which becomes an ordinary sequence once its instruments and numbers are chosen.
struct SequenceTemplate
{
    // An instrument or a channel that the test needs.
    struct Part
    {
        QString key;
        QString label;
        QStringList models{}; // of an instrument; empty for a channel
        QString unit{};       // of a channel
        QString preferred{};  // the end of the name of the channel to propose
        bool isOptional = false;
    };
    // It becomes a parameter of the sequence.
    struct Number
    {
        QString name;
        QString label;
        QString unit;
        double value = 0;
        Range range;
    };
    // The names that were chosen, by the parts' keys. That of an optional part may be empty.
    using Choices = std::map<QString, QString>;
    struct Steps
    {
        QJsonArray steps;
        QJsonArray finally;
    };

    QString title;
    QString description;
    std::vector<Part> parts;
    std::vector<Number> numbers;
    Steps (*stepsFor)(const Choices &choices, const RigConfig &rig) = nullptr;

    QJsonObject build(const Choices &choices, const RigConfig &rig) const;
};

// The names that the rig offers for a part, with the one to propose first.
QStringList candidatesFor(const SequenceTemplate::Part &part, const RigConfig &rig);

} // namespace rigdeck
