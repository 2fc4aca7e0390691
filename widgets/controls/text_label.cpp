#include "widgets/controls/text_label.h"

#include "widgets/controls/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace rigdeck {

TextLabel::TextLabel(const QString &text, const char *look, double scale, QFont::Weight weight)
{
    setTextFormat(Qt::PlainText);
    setText(text);
    setFont(theme::font(scale, weight));
    theme::setLook(*this, look);
}

void TextLabel::setStretchy(int lines)
{
    m_lines = lines;
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(lines * (fontMetrics().height() + 2));
}

QSize TextLabel::minimumSizeHint() const
{
    const QSize whole = QLabel::minimumSizeHint();
    return {std::min(whole.width(), theme::em(4)), whole.height()};
}

bool TextLabel::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip || fontMetrics().horizontalAdvance(text()) <= contentsRect().width())
        return QLabel::event(event);
    QToolTip::showText(static_cast<QHelpEvent *>(event)->globalPos(), plainToolTip(text()), this);
    return true;
}

void TextLabel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    drawFrame(&painter);
    const QRect room = contentsRect();
    const QFontMetrics metrics = fontMetrics();
    int width = m_lines * room.width() + 1;
    QString shown = metrics.elidedText(text(), Qt::ElideRight, width);
    // Wrapping wastes the ends of lines, and could push the ellipsis out of sight.
    while (m_lines > 1 && width > room.width() &&
           metrics.boundingRect(room, Qt::TextWordWrap, shown).height() > room.height())
        shown = metrics.elidedText(text(), Qt::ElideRight, width -= metrics.averageCharWidth() + 1);
    painter.drawText(
        room, m_lines > 1 ? Qt::TextWordWrap : static_cast<int>(alignment()) | Qt::TextSingleLine, shown);
}

QLabel *paragraph(const QString &text, const char *look)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    theme::setLook(*label, look);
    return label;
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString plainCaption(const QString &text)
{
    return QString(text).replace('&', "&&");
}

QString searchForm(const QString &text)
{
    return text.normalized(QString::NormalizationForm_KC).toCaseFolded();
}

} // namespace rigdeck
