#pragma once

#include <QStringList>

// These functions prepare text that users have typed for spreadsheet cells, file names and messages.
namespace rigdeck {

// Whether a spreadsheet would take the text for a formula.
bool looksLikeFormula(const QString &text);
// Puts an apostrophe in front of text that looks like a formula.
QString spreadsheetText(const QString &text);
// Undoes spreadsheetText().
QString textOfSpreadsheetCell(const QString &cell);

// Turns any text into a file name that is safe on every system.
QString safeName(const QString &text);

// The known word closest to a misspelt one; empty if there are none.
QString nearestWord(const QString &word, const QStringList &known);

} // namespace rigdeck
