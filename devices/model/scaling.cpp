#include "devices/model/scaling.h"

#include "devices/model/value_text.h"
#include "devices/model/words.h"

#include <QRegularExpression>

#include <cmath>

namespace rigdeck {
namespace {

constexpr int maxExactDecimals = 9;
constexpr int maxShownDecimals = 6;

} // namespace

Scaling::Scaling(double factor, double offset) : m_factor(factor), m_offset(offset)
{
    for (int decimals = maxExactDecimals; decimals >= 0; --decimals) {
        if (roundTo(factor, decimals) == factor && roundTo(offset, decimals) == offset)
            m_exactDecimals = decimals;
    }
}

int Scaling::decimals() const
{
    const int forOneStep =
        static_cast<int>(std::clamp(std::ceil(-std::log10(std::abs(m_factor))), -1.0, 20.0)) + 1;
    return std::min({m_exactDecimals.value_or(maxShownDecimals), forOneStep, maxShownDecimals});
}

double Scaling::ofWhole(double raw) const
{
    const double value = raw * m_factor + m_offset;
    if (m_exactDecimals == 0)
        return value;
    return m_exactDecimals && std::abs(value) < 1e6 ? roundTo(value, *m_exactDecimals) : withoutNoise(value);
}

double Scaling::ofReal(double raw) const
{
    return isIdentity() || !std::isfinite(raw) ? raw : withoutNoise(raw * m_factor + m_offset);
}

Range Scaling::ofRange(Range raw) const
{
    const double one = ofWhole(raw.min);
    const double other = ofWhole(raw.max);
    return {std::min(one, other), std::max(one, other)};
}

QString choiceNameFor(const QString &word)
{
    static const QRegularExpression unsafe(R"([,;"\p{C}]+|^[\s=+\-@'#/]+)");
    const QString name = QString(word).replace(unsafe, " ").simplified();
    return looksLikeFormula(name) || name.compare("NaN", Qt::CaseInsensitive) == 0 ? '_' + name : name;
}

Range commonPart(Range one, Range other)
{
    return {std::max(one.min, other.min), std::min(one.max, other.max)};
}

double wandering(Range range, double seconds, std::size_t seed)
{
    constexpr double widest = 1000;
    const double low = std::clamp(0.0, range.min, std::max(range.min, range.max - widest));
    const double from = range.max - range.min > 2 * widest ? low : range.min;
    const double span = std::min(range.max - from, 2 * widest);
    const auto phase = static_cast<double>(seed);
    return from + span * (0.5 + 0.08 * std::sin(seconds / (4 + std::fmod(phase, 5)) + phase));
}

} // namespace rigdeck
