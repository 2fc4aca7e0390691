#pragma once

#include <QStringList>
#include <tl/expected.hpp>

#include <memory>
#include <span>
#include <vector>

namespace mu {
class Parser;
}

namespace rigdeck {

// A compiled expression over named values, such as "temps.ch3 - temps.ch13". A name with spaces or signs in
// it is written in braces. Evaluating changes its state, so only its owner's thread may use it.
class Formula
{
public:
    struct Error
    {
        qsizetype position = 0; // in the expression, from 0
        QString text;
    };

    static tl::expected<Formula, Error> compile(const QString &expression, const QStringList &names);
    // The name as an expression must spell it.
    static QString spelling(const QString &name);

    // Indices into the names, and where each first appears in the expression.
    const std::vector<std::size_t> &inputs() const { return m_inputs; }
    qsizetype positionOf(std::size_t input) const;
    // `values` has one entry for each name given to compile(). The result is NaN if any input is, or if it
    // would not be finite.
    double evaluate(std::span<const double> values);
    // The same, except that one true part decides an "||", and one false part an "&&", even if the others
    // have no value.
    double evaluateLeniently(std::span<const double> values);
    // A warning if the expression probably does not do what its author meant; otherwise empty.
    const QString &caution() const { return m_caution; }

    Formula(Formula &&other) noexcept;
    Formula &operator=(Formula &&other) noexcept;
    ~Formula();

private:
    class Translator;

    Formula();
    void parse(const std::string &text);
    void splitLogic();

    std::vector<std::size_t> m_inputs;
    std::vector<qsizetype> m_positions;
    std::vector<double> m_arguments; // the parser points into these
    std::unique_ptr<mu::Parser> m_parser;
    std::string m_text; // as the parser has it
    QString m_caution;
    bool m_isSplit = false;
    bool m_isAnyOfParts = false;
    std::vector<Formula> m_parts;
};

} // namespace rigdeck
