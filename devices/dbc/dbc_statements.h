#pragma once

#include "devices/model/side_files.h"

#include <vector>

namespace rigdeck::dbc {

// The tokens of one statement of a DBC file, which the caller consumes from left to right. A function that
// does not find the token it expects throws a LineProblem.
class Statement
{
public:
    struct Token
    {
        enum class Kind { Word, Text, Sign, UnclosedText };

        Kind kind = Kind::Word;
        QString text;
        qint64 line = 0;
    };

    explicit Statement(std::vector<Token> tokens) : m_tokens(std::move(tokens)) {}

    const QString &keyword() const { return m_tokens.front().text; }
    qint64 line() const { return m_tokens.front().line; }
    bool atEnd() const { return m_next == m_tokens.size(); }
    bool isAt(Token::Kind kind) const { return !atEnd() && m_tokens[m_next].kind == kind; }
    bool hasSign(char sign) const;

    // These consume the next token. `what` names the expected token in the error message.
    QString word(const QString &what);
    QString text(const QString &what);
    double number(const QString &what);
    quint64 whole(const QString &what, quint64 maximum);
    void sign(char sign);
    // These consume the next token only if it matches, and return whether it did.
    bool skip(char sign);
    bool skipWord(const QString &word);

    [[noreturn]] void fail(const QString &text) const;

private:
    QString take(Token::Kind kind, const QString &what);
    [[noreturn]] void failExpecting(const QString &what) const;

    std::vector<Token> m_tokens;
    std::size_t m_next = 1;
};

std::vector<Statement> statementsOf(const QString &text);

} // namespace rigdeck::dbc
