#include "app/commissioning/trace/candump.h"

#include "devices/model/tr.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

QByteArray idText(quint32 id, bool extended)
{
    return QByteArray::number(id, 16).toUpper().rightJustified(extended ? 8 : 3, '0');
}

QByteArray frameText(const Traffic &traffic)
{
    // An error frame needs an error class, or readers would not recognise it as an error frame.
    if (traffic.isTrouble())
        return idText(candumpErrorFlag | (traffic.id == 0 ? quint32{BusError} : traffic.id), true) + '#' +
               traffic.data.leftJustified(longestClassicFrame, '\0').toHex().toUpper();
    const QByteArray start = idText(traffic.id, traffic.extended) + '#';
    if (traffic.kind == Traffic::Kind::RemoteFrame)
        return start + 'R' +
               (traffic.data.isEmpty() ? QByteArray() : QByteArray::number(traffic.data.size()));
    return start + (traffic.data.size() > longestClassicFrame ? "#0" : "") + traffic.data.toHex().toUpper();
}

} // namespace

QString candumpText(const CanFrame &frame)
{
    return QString::fromLatin1(frameText(Traffic::of(frame, {}, true)));
}

void appendCandumpLine(QByteArray &out, std::chrono::microseconds sinceEpoch, const QByteArray &channel,
                       const Traffic &traffic)
{
    constexpr qint64 perSecond = 1'000'000;
    out += '(' + QByteArray::number(sinceEpoch.count() / perSecond) + '.' +
           QByteArray::number(sinceEpoch.count() % perSecond).rightJustified(6, '0') + ") " + channel + ' ' +
           frameText(traffic) + (traffic.sent ? " T\n" : " R\n");
}

tl::expected<CanFrame, QString> parseFrame(const QString &identifier, bool extended, const QString &bytes)
{
    static const QRegularExpression idForm(R"(\A(?:0[xX])?([0-9A-Fa-f]{1,8})\z)");
    static const QRegularExpression bytesForm(R"(\A(?:[0-9A-Fa-f]{2}[ .]*)*\z)");
    const auto plain = [](const QString &text) {
        return text.normalized(QString::NormalizationForm_KC).trimmed();
    };

    const QRegularExpressionMatch digits = idForm.match(plain(identifier));
    if (!digits.hasMatch())
        return tl::unexpected(Tr::tr("Give the identifier in hexadecimal, such as 117."));
    const quint32 id = digits.captured(1).toUInt(nullptr, 16);
    if (id > (extended ? highestExtendedId : highestStandardId))
        return tl::unexpected(Tr::tr("An identifier goes up to 7FF, or with 29 bits up to 1FFFFFFF."));
    const QByteArray data = QByteArray::fromHex(plain(bytes).toLatin1());
    if (!bytesForm.match(plain(bytes)).hasMatch() || data.size() > longestClassicFrame)
        return tl::unexpected(
            Tr::tr("Give up to 8 bytes, each as two hexadecimal digits, such as 42 40 00 00."));
    return CanFrame{id, extended, data};
}

tl::expected<CanFrame, QString> parseFrame(const QString &text)
{
    const QString identifier = text.section('#', 0, 0);
    if (!text.contains('#') || (identifier.size() != 3 && identifier.size() != 8))
        return tl::unexpected(Tr::tr("Write a frame as 117#42400000, with three digits for an 11-bit "
                                     "identifier and eight for a 29-bit one."));
    return parseFrame(identifier, identifier.size() == 8, text.section('#', 1));
}

} // namespace rigdeck
