#include "devices/model/words.h"

#include <QRegularExpression>

#include <limits>
#include <numeric>
#include <vector>

namespace rigdeck {
namespace {

int editDistance(const QString &from, const QString &to)
{
    std::vector<int> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : from) {
        int diagonal = row[0]++;
        for (qsizetype i = 1; i <= to.size(); ++i) {
            const int replaced = diagonal + (letter.toLower() == to[i - 1].toLower() ? 0 : 1);
            diagonal = row[i];
            row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

bool looksLikeFormula(const QString &text)
{
    const QString start = text.trimmed().left(1).normalized(QString::NormalizationForm_KC);
    return !start.isEmpty() && QStringLiteral("=+-@").contains(start);
}

// A spreadsheet that splits on another separator than the file's starts a cell inside the quotes.
QString spreadsheetText(const QString &text)
{
    static const QRegularExpression innerFormula(
        R"(([;,\t\r\n]"*)(?= *[=＝]|[@＠]|[-+－＋](?![\d.]+(?:[eE][-+]?\d+)?(?: ?[\p{L}°%]{0,5})?(?:[;,\t\r\n:]|\z))))");
    return (looksLikeFormula(text) ? "'" : "") + QString(text).replace(innerFormula, "\\1'");
}

QString textOfSpreadsheetCell(const QString &cell)
{
    static const QRegularExpression innerGuard(R"(([;,\t\r\n]"*)'(?= *[=＝]|[-+@－＋＠]))");
    if (!cell.contains('\''))
        return cell;
    return (cell.startsWith('\'') && looksLikeFormula(cell.mid(1)) ? cell.mid(1) : QString(cell))
        .replace(innerGuard, "\\1");
}

QString safeName(const QString &text)
{
    constexpr int maxFileName = 60;
    static const QRegularExpression unsafe(R"([^\p{L}\p{M}\p{N}_]+)");
    return text.left(maxFileName).replace(unsafe, " ").simplified();
}

QString nearestWord(const QString &word, const QStringList &known)
{
    constexpr qsizetype maxCompared = 100;
    QString nearest;
    qsizetype minimum = std::numeric_limits<qsizetype>::max();
    for (const QString &each : known) {
        if (const qsizetype distance = editDistance(word.left(maxCompared), each.left(maxCompared));
            distance < minimum) {
            minimum = distance;
            nearest = each;
        }
    }
    return nearest;
}

} // namespace rigdeck
