#include "app/window/frame/banner_text.h"

#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

namespace rigdeck {

BannerText::BannerText()
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse); // advice may hold a command to copy
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void BannerText::present(Severity severity, const QString &text)
{
    setText(theme::marked(severity, text));
    setToolTip(plainToolTip(text));
    fit();
}

void BannerText::resizeEvent(QResizeEvent *event)
{
    QLabel::resizeEvent(event);
    fit();
}

bool BannerText::fitsIn(const QFont &type) const
{
    const QRect room = contentsRect().adjusted(std::max(indent(), 0), 0, 0, 0);
    return QFontMetrics(type).boundingRect(room, Qt::TextWordWrap, text()).height() <= room.height();
}

void BannerText::fit()
{
    const QFont type = fitsIn(theme::font(1)) ? theme::font(1) : theme::font(0.8);
    setFont(type);
    // If even that is too long, the end is cut off and not the beginning.
    setAlignment(Qt::AlignLeft | (fitsIn(type) ? Qt::AlignVCenter : Qt::AlignTop));
}

} // namespace rigdeck
