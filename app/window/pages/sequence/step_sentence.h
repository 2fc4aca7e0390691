#pragma once

#include "app/sequences/reading/step_json.h"
#include "app/window/pages/sequence/name_catalogue.h"

namespace rigdeck {

// One stretch of a step's sentence.
struct Phrase
{
    enum class Style { Plain, Strong, Variable };

    QString text;
    Style style = Style::Plain;
};
using Sentence = QList<Phrase>;

// The short word on a step's badge.
QString badgeOf(StepKind kind);
// The step in words, with labels and units in place of the names that scripts use.
Sentence sentenceOf(const QJsonObject &step, const NameCatalogue &names);
QString textOf(const Sentence &sentence);

} // namespace rigdeck
