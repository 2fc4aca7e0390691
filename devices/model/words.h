#pragma once

#include <QStringList>

// People's own text, on its way into cells, file names and messages.
namespace rigdeck {

// Whether a spreadsheet would take it for a formula.
bool looksLikeFormula(const QString &text);
// Such text gets an apostrophe in front.
QString spreadsheetText(const QString &text);

// Safe as a file's name on any system, whatever the text.
QString safeName(const QString &text);

// The known word closest to a misspelt one; empty if there are none.
QString nearestWord(const QString &word, const QStringList &known);

} // namespace rigdeck
