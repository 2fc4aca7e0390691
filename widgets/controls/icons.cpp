#include "widgets/controls/icons.h"

#include "widgets/controls/theme.h"

#include <QFile>
#include <QPainter>
#include <QSvgRenderer>

namespace rigdeck {

QIcon iconNamed(const QString &name)
{
    QFile file(":/icons/" + name + ".svg");
    if (!file.open(QIODevice::ReadOnly))
        return {};
    QSvgRenderer drawing(file.readAll().replace("currentColor", theme::frame().text.name().toLatin1()));
    QIcon icon;
    for (const int size : {16, 24, 32, 48, 128}) {
        QPixmap pixels(size, size);
        pixels.fill(Qt::transparent);
        QPainter painter(&pixels);
        drawing.render(&painter);
        painter.end();
        icon.addPixmap(pixels);
    }
    return icon;
}

} // namespace rigdeck
