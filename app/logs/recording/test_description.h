#pragma once

#include <QString>

namespace rigdeck {

// What a person says about a recording before it starts. Either may be empty.
struct TestDescription
{
    QString name;
    QString notes;
};

} // namespace rigdeck
