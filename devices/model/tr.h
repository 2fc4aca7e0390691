#pragma once

#include <QCoreApplication>

namespace rigdeck {

// One translation context for the whole program, so that a word is translated once.
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(Rigdeck)
};

} // namespace rigdeck
