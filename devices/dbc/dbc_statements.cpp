#include "devices/dbc/dbc_statements.h"

#include "devices/model/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace rigdeck::dbc {
namespace {

using Token = Statement::Token;
using Kind = Token::Kind;

bool isWordCharacter(QChar character)
{
    return character.isLetterOrNumber() || character.isMark() || character == '_' || character == '.';
}

// Splits the text of a DBC file into tokens and groups them into statements. It lives for one call of
// statementsOf().
class Splitter
{
public:
    explicit Splitter(const QString &text) : m_text(text) {}

    std::vector<Statement> run()
    {
        while (m_at < m_text.size()) {
            if (takeLineEnd())
                m_isLineStart = true;
            else if (m_text[m_at].isSpace() || m_text[m_at].category() == QChar::Other_Control ||
                     m_text[m_at] == QChar::ByteOrderMark)
                ++m_at;
            else if (at(m_at) == '/' && at(m_at + 1) == '/')
                m_at = lineEndAfter(m_at);
            else
                add(takeToken());
        }
        finish();
        return std::move(m_statements);
    }

private:
    QChar at(qsizetype index) const { return index < m_text.size() ? m_text[index] : QChar(); }

    bool takeLineEnd()
    {
        if (at(m_at) != '\r' && at(m_at) != '\n')
            return false;
        m_at += at(m_at) == '\r' && at(m_at + 1) == '\n' ? 2 : 1;
        ++m_line;
        return true;
    }

    Token takeToken()
    {
        if (at(m_at) == '"')
            return takeText();
        const qsizetype start = m_at++;
        if (!isWordCharacter(at(start)))
            return {Kind::Sign, at(start), m_line};
        const bool isNumber = at(start).isDigit() || at(start) == '.';
        while (isWordCharacter(at(m_at)) ||
               (isNumber && at(m_at - 1).toLower() == 'e' && (at(m_at) == '-' || at(m_at) == '+')))
            ++m_at;
        return {Kind::Word, m_text.mid(start, m_at - start), m_line};
    }

    // Quoted text may span lines, as comments do, except in a signal's definition. A stray or a missing quote
    // must not turn the statements after it into text, or their value tables and types would be lost.
    Token takeText()
    {
        const QString keyword = m_tokens.empty() ? QString() : m_tokens.front().text;
        const qsizetype start = m_at + 1;
        qsizetype end = closingQuoteAfter(start);
        const bool isSoundComment = keyword == "CM_" && isLastOnLine(end);
        const qsizetype limit = isSoundComment     ? m_text.size()
                                : keyword == "SG_" ? lineEndAfter(start)
                                                   : nextStatementAfter(start, end, keyword == "CM_");
        if (keyword == "CM_" && !isSoundComment)
            end = m_text.lastIndexOf('"', limit - 1);
        const bool isClosed = end >= start && end < limit;
        Token token{isClosed ? Kind::Text : Kind::UnclosedText, {}, m_line};
        for (m_at = start; m_at < (isClosed ? end : limit);) {
            if (at(m_at) == '\\' && at(m_at + 1) == '"' && m_at + 1 != end)
                ++m_at;
            token.text += takeLineEnd() ? QChar('\n') : m_text[m_at++];
        }
        m_at += isClosed ? 1 : 0;
        return token;
    }

    // A backslash escapes a quote unless that quote ends the statement, as it does after a folder's name.
    qsizetype closingQuoteAfter(qsizetype index) const
    {
        for (; index < m_text.size() && at(index) != '"'; ++index)
            index += at(index) == '\\' && at(index + 1) == '"' && !endsStatement(index + 2) ? 1 : 0;
        return index;
    }

    bool isLastOnLine(qsizetype quote) const
    {
        qsizetype next = quote + 1;
        while (at(next) == ' ' || at(next) == '\t')
            ++next;
        return quote < m_text.size() && (at(next) == ';' || next == lineEndAfter(next));
    }

    qsizetype lineEndAfter(qsizetype index) const
    {
        while (index < m_text.size() && at(index) != '\r' && at(index) != '\n')
            ++index;
        return index;
    }

    // Returns the end of the last line before the next statement. The search stops at `quote` unless told
    // otherwise.
    qsizetype nextStatementAfter(qsizetype index, qsizetype quote, bool searchesBeyond) const
    {
        static const QRegularExpression keyword(R"(\A[ \t]*(?:BO_|SG_|CM_|BA_|VAL_|SIG_|EV_)\w*[ \t])");
        constexpr qsizetype longestStart = 40;
        for (; index < m_text.size() && (searchesBeyond || index < quote); ++index) {
            if ((at(index) == '\r' || at(index) == '\n') &&
                keyword.match(m_text.mid(index + 1, longestStart)).hasMatch())
                return index;
        }
        return m_text.size();
    }

    bool endsStatement(qsizetype index) const
    {
        return at(index) == ';' &&
               (index + 1 == m_text.size() || at(index + 1) == '\r' || at(index + 1) == '\n');
    }

    // Whether `token`, the first on its line, continues the current statement. Only the statements that end
    // in a semicolon may span lines.
    bool continues(const Token &token) const
    {
        static const QStringList oneLine = {"VERSION", "NS_", "BS_", "BU_", "BO_", "SG_"};
        const bool looksLikeKeyword = token.kind == Kind::Word && token.text.contains('_') &&
                                      token.text == token.text.toUpper() && token.text[0].isLetter() &&
                                      (token.text.endsWith('_') || token.text.startsWith("BA_"));
        return m_tokens.size() > 1 && m_tokens.front().text.endsWith('_') &&
               !oneLine.contains(m_tokens.front().text) && !looksLikeKeyword;
    }

    void add(Token token)
    {
        if (std::exchange(m_isLineStart, false) && !continues(token))
            finish();
        if (token.kind == Kind::Sign && token.text == ";")
            finish();
        else
            m_tokens.push_back(std::move(token));
    }

    void finish()
    {
        if (!m_tokens.empty())
            m_statements.emplace_back(std::exchange(m_tokens, {}));
    }

    const QString &m_text;
    qsizetype m_at = 0;
    qint64 m_line = 1;
    bool m_isLineStart = true;
    std::vector<Token> m_tokens;
    std::vector<Statement> m_statements;
};

} // namespace

bool Statement::hasSign(char sign) const
{
    return std::ranges::any_of(
        m_tokens, [sign](const Token &token) { return token.kind == Kind::Sign && token.text[0] == sign; });
}

QString Statement::word(const QString &what)
{
    return take(Kind::Word, what);
}

QString Statement::text(const QString &what)
{
    return take(Kind::Text, what);
}

double Statement::number(const QString &what)
{
    const bool isNegative = !skip('+') && skip('-');
    bool isNumber = false;
    const QString digits = isAt(Kind::Word) ? m_tokens[m_next].text : QString();
    const double value = digits.toDouble(&isNumber);
    // Infinity is accepted, because some programs round the largest double up so that it overflows.
    if (!isNumber && !std::isinf(value))
        failExpecting(what);
    if (!digits[0].isDigit() && digits[0] != '.')
        failExpecting(what);
    ++m_next;
    return (isNegative ? -1 : 1) * std::min(value, std::numeric_limits<double>::max());
}

quint64 Statement::whole(const QString &what, quint64 maximum)
{
    bool isNumber = false;
    const quint64 value = isAt(Kind::Word) ? m_tokens[m_next].text.toULongLong(&isNumber) : 0;
    if (!isNumber || value > maximum)
        failExpecting(Tr::tr("%1, from 0 to %2,").arg(what).arg(maximum));
    ++m_next;
    return value;
}

void Statement::sign(char sign)
{
    if (!skip(sign))
        failExpecting(QString("“%1”").arg(sign));
}

bool Statement::skip(char sign)
{
    const bool isThere = isAt(Kind::Sign) && m_tokens[m_next].text[0] == sign;
    m_next += isThere ? 1 : 0;
    return isThere;
}

bool Statement::skipWord(const QString &word)
{
    const bool isThere = isAt(Kind::Word) && m_tokens[m_next].text == word;
    m_next += isThere ? 1 : 0;
    return isThere;
}

void Statement::fail(const QString &text) const
{
    throw LineProblem{m_tokens[std::min(m_next, m_tokens.size() - 1)].line, text};
}

QString Statement::take(Token::Kind kind, const QString &what)
{
    if (!isAt(kind))
        failExpecting(what);
    return m_tokens[m_next++].text;
}

void Statement::failExpecting(const QString &what) const
{
    constexpr qsizetype maxQuoted = 30;
    if (isAt(Kind::UnclosedText))
        fail(Tr::tr("A quotation is never closed. Add its “\"”."));
    fail(atEnd() ? Tr::tr("%1: %2 is missing at the end.").arg(keyword(), what)
                 : Tr::tr("%1: %2 should stand where “%3” is.")
                       .arg(keyword(), what, m_tokens[m_next].text.simplified().left(maxQuoted)));
}

std::vector<Statement> statementsOf(const QString &text)
{
    return Splitter(text).run();
}

} // namespace rigdeck::dbc
