#include "devices/instruments/genesys/genesys_protocol.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

#include <bit>
#include <cmath>

namespace rigdeck::genesys {
namespace {

int fullDecimals(double rating)
{
    return std::max(0, static_cast<int>(std::ceil(-std::log10(rating / ratedCounts))) + 1);
}

} // namespace

double measuredValue(quint16 counts, double rating)
{
    return roundTo(counts * rating / ratedCounts, fullDecimals(rating));
}

double settingValue(quint16 counts, double rating)
{
    for (int decimals = 0; decimals < fullDecimals(rating); ++decimals) {
        const double value = roundTo(counts * rating / ratedCounts, decimals);
        if (std::lround(value / rating * ratedCounts) == counts)
            return value;
    }
    return measuredValue(counts, rating);
}

quint16 countsOf(double value, double rating)
{
    return static_cast<quint16>(std::clamp(std::round(value / rating * ratedCounts), 0.0, 65535.0));
}

int displayDecimals(double rating)
{
    return std::clamp(4 - static_cast<int>(std::ceil(std::log10(rating))), 0, 3);
}

quint32 lowWordFirst(const Registers &registers)
{
    return registers.at(0) | quint32{registers.at(1)} << 16;
}

double floatAt(const Registers &registers, std::size_t index)
{
    return widen(std::bit_cast<float>(lowWordFirst({registers.at(2 * index), registers.at(2 * index + 1)})));
}

Registers floatRegisters(double value)
{
    const auto bits = std::bit_cast<quint32>(static_cast<float>(value));
    return {static_cast<quint16>(bits), static_cast<quint16>(bits >> 16)};
}

QString textOf(const Registers &registers)
{
    QByteArray bytes;
    for (const quint16 word : registers)
        bytes += bigEndian(word);
    return QString::fromLatin1(bytes.constData()).trimmed(); // up to the first NUL
}

// A version ends three digits after its point, a date two after its last slash, and a word at its last
// letter.
QString withoutPadding(const QString &text)
{
    static const QRegularExpression padded(R"(^(.*(?:\.[0-9]{3}|/[0-9]{2}|[A-Za-z"]))0*$)");
    return QString(text).replace(padded, "\\1");
}

IdentityFields IdentityFields::parse(const QString &text)
{
    static const QRegularExpression modelForm(
        R"(^G[A-Z]*([0-9]+(?:\.[0-9]+)?)-([0-9]+(?:\.[0-9]+)?)(?:-|$))");

    const QStringList fields = text.split(',');
    IdentityFields identity{
        fields.value(1).trimmed(), fields.value(2).trimmed(), fields.value(3).trimmed(), {}};
    identity.model.remove("-MODBUS");
    identity.firmware = withoutPadding(identity.firmware);
    const QRegularExpressionMatch match = modelForm.match(identity.model);
    if (const Ratings ratings{match.captured(1).toDouble(), match.captured(2).toDouble()};
        ratings.volts > 0 && ratings.amps > 0)
        identity.ratings = ratings;
    return identity;
}

std::optional<QString> parseError(const QString &text)
{
    static const QRegularExpression form(R"(^([+-]?[0-9]+)\s*,?\s*"?([^";]*))");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return text.isEmpty() ? std::nullopt : std::optional(text);
    if (match.captured(1).toInt() == 0)
        return std::nullopt;
    return Tr::tr("The supply reports “%1” (error %2).").arg(match.captured(2).trimmed(), match.captured(1));
}

std::vector<Flag> faultFlags()
{
    return {{1, "ac", Tr::tr("AC failure"), true},
            {2, "temperature", Tr::tr("over-temperature"), true},
            {FoldedBack, "foldback", Tr::tr("foldback"), true},
            {OverVoltageTripped, "ovp", Tr::tr("over-voltage"), true},
            {5, "shut_off", Tr::tr("daisy-chain shut-off"), true},
            {6, "panel_off", Tr::tr("switched off at the panel"), false},
            {7, "interlock", Tr::tr("interlock"), true},
            {EnableOpen, "enable", Tr::tr("enable input"), true},
            {UnderVoltageTripped, "uvp", Tr::tr("under-voltage"), true},
            {10, "parallel_ack", Tr::tr("parallel set-up not acknowledged"), true},
            {11, "general", Tr::tr("general error"), true},
            {12, "parallel", Tr::tr("parallel error"), true},
            {13, "parallel_wait", Tr::tr("waiting for a parallel unit"), true},
            {14, "power_switch", Tr::tr("power switch off"), true},
            {WatchdogExpired, "watchdog", Tr::tr("communication watchdog"), true}};
}

QString faultIdOf(quint16 questionable)
{
    for (const Flag &flag : faultFlags()) {
        if (!flag.isTrouble)
            questionable &= ~(1U << flag.bit);
    }
    return "faults " + QString::number(questionable);
}

QStringList faultNames(quint16 questionable)
{
    QStringList active;
    if (hasBit(questionable, 0))
        active << Tr::tr("undocumented bit %1").arg(0);
    for (const Flag &flag : questionable == 0 ? std::vector<Flag>() : faultFlags()) {
        if (flag.isTrouble && hasBit(questionable, flag.bit))
            active << flag.label;
    }
    return active;
}

} // namespace rigdeck::genesys
