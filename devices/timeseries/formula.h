#pragma once

#include "devices/model/scheduler.h"

#include <QStringList>
#include <tl/expected.hpp>

#include <memory>
#include <span>
#include <vector>

namespace mu {
class Parser;
}

namespace rigdeck {

struct FormulaCall;

// What an expression may use besides channels.
struct FormulaOptions
{
    // The last so many of the names are a sequence's variables, which have no samples over time.
    qsizetype variableCount = 0;
    bool allowsSpanFunctions = false;
};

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

    static tl::expected<Formula, Error> compile(const QString &expression, const QStringList &names,
                                                const FormulaOptions &options = {});
    // The name as an expression must spell it.
    static QString spelling(const QString &name);

    const QString &text() const { return m_source; }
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

    // Whether it calls a function of time or of a span. Such a formula needs advance() at every sample.
    bool hasCalls() const;
    // Visits those calls, the inner ones first.
    void forEachCall(const std::function<void(FormulaCall &)> &visit);
    // Tells the calls which inputs hold their values between samples. Returns whether any call has only such
    // inputs. A flag may have no sample for hours, so that call also needs advance() as the clock runs.
    bool markHeldInputs(const std::function<bool(std::size_t input)> &isHeld);
    // Passes the present values to the calls. `times` says when each input had its last sample.
    void advance(std::span<const double> values, std::span<const Time> times, Time now);
    // Takes over the calls' past from a formula of the same text.
    void inheritFrom(const Formula &before);

    Formula(Formula &&other) noexcept;
    Formula &operator=(Formula &&other) noexcept;
    ~Formula();

private:
    friend class FormulaTranslator;

    // The source of one of the parser's variables.
    struct Slot
    {
        std::size_t index = 0; // into the values, or into m_calls
        bool isCall = false;

        bool operator==(const Slot &) const = default;
    };

    Formula();
    void parse(const std::string &text);
    void splitLogic();

    QString m_source;
    std::vector<std::size_t> m_inputs;
    std::vector<qsizetype> m_positions;
    std::vector<FormulaCall> m_calls;
    std::vector<Slot> m_slots;
    std::vector<double> m_arguments; // one for each slot; the parser points into these
    std::unique_ptr<mu::Parser> m_parser;
    std::string m_text; // as the parser has it
    QString m_caution;
    bool m_isSplit = false;
    bool m_isAnyOfParts = false;
    std::vector<Formula> m_parts; // their values are this formula's arguments
};

} // namespace rigdeck
