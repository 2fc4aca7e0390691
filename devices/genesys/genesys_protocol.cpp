#include "devices/genesys/genesys_protocol.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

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

QString textOf(const Registers &registers)
{
    QByteArray bytes;
    for (const quint16 word : registers)
        bytes += bigEndian(word);
    return QString::fromLatin1(bytes.constData()).trimmed(); // up to the first NUL
}

IdentityFields IdentityFields::parse(const QString &text)
{
    static const QRegularExpression modelForm(
        R"(^G[A-Z]*([0-9]+(?:\.[0-9]+)?)-([0-9]+(?:\.[0-9]+)?)(?:-|$))");
    // The padding may be the digit 0 (9.2.7.1), so the version's length decides where it ends.
    static const QRegularExpression padded(R"(^(.*\.[0-9]{3})0*$)");

    const QStringList fields = text.split(',');
    IdentityFields identity{
        fields.value(1).trimmed(), fields.value(2).trimmed(), fields.value(3).trimmed(), {}};
    identity.model.remove("-MODBUS");
    identity.firmware.replace(padded, "\\1");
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

QStringList faultNames(quint16 questionable)
{
    const std::map<int, QString> names = {
        {0, Tr::tr("undocumented bit 0")},
        {1, Tr::tr("AC failure")},
        {2, Tr::tr("over-temperature")},
        {3, Tr::tr("foldback")},
        {OverVoltageTripped, Tr::tr("over-voltage")},
        {5, Tr::tr("daisy-chain shut-off")},
        {7, Tr::tr("interlock")},
        {8, Tr::tr("enable input")},
        {9, Tr::tr("under-voltage")},
        {10, Tr::tr("parallel set-up not acknowledged")},
        {11, Tr::tr("general error")},
        {12, Tr::tr("parallel error")},
        {13, Tr::tr("waiting for a parallel unit")},
        {14, Tr::tr("power switch off")},
        {WatchdogExpired, Tr::tr("communication watchdog")},
    };
    // OffAtPanel is left out: a person pressing the output button is no fault.
    QStringList active;
    for (const auto &[bit, name] : names) {
        if (hasBit(questionable, bit))
            active << name;
    }
    return active;
}

} // namespace rigdeck::genesys
