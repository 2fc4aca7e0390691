#pragma once

#include <QCoreApplication>

namespace rigdeck {

// One translation context for the whole program, so that a word is translated once. It has the struct's
// own name because lupdate falls back on that wherever it loses track of the namespace.
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace rigdeck
