#include "tests/support/frame_text.h"

namespace rigdeck::test {

QString wire(const QString &text)
{
    return text.toUpper().remove(' ');
}

QStringList wire(const QStringList &texts)
{
    QStringList all;
    for (const QString &text : texts)
        all << wire(text);
    return all;
}

QString textOf(const CanFrame &frame)
{
    return wire(QString("%1#").arg(frame.id, frame.extended ? 8 : 3, 16, QChar('0')) + frame.data.toHex());
}

CanFrame frameOf(const QString &text)
{
    const QString id = text.section('#', 0, 0);
    return {id.toUInt(nullptr, 16), id.size() == 8, QByteArray::fromHex(text.section('#', 1).toLatin1())};
}

} // namespace rigdeck::test
