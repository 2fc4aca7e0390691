#include "devices/text/encoding_option.h"

#include "devices/model/tr.h"
#include "devices/text/text_file.h"

namespace rigdeck {

OptionField encodingField()
{
    return OptionField::text("encoding", Tr::tr("The file's encoding"))
        .hinting(Tr::tr("Needed only if its labels are garbled."))
        .offering([](const QString &) { return commonEncodings(); });
}

QByteArray recoded(const QByteArray &bytes, const QString &encoding)
{
    if (encoding.isEmpty() || QStringConverter::encodingForData(bytes))
        return bytes;
    QStringDecoder decoder(encoding.toLatin1().constData());
    return decoder.isValid() ? "\xEF\xBB\xBF" + QString(decoder(bytes)).toUtf8() : bytes;
}

QByteArray inStatedEncoding(FieldReader &fields, const SideFile &file)
{
    const QString encoding = fields.textOrEmpty("encoding").trimmed();
    if (!encoding.isEmpty() && !QStringDecoder(encoding.toLatin1().constData()).isValid())
        fields.error("encoding", unknownEncodingText(encoding));
    if (const QString doubt = encoding.isEmpty() ? encodingDoubt(file.bytes) : QString(); !doubt.isEmpty())
        fields.warn("encoding", doubt + ' ' + Tr::tr("Set “encoding” to the one that is right."));
    return recoded(file.bytes, encoding);
}

} // namespace rigdeck
