#include "widgets/report/report.h"

#include "devices/model/tr.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

namespace rigdeck {
namespace {

// Reports ignore the theme. Fonts and pages are in dots of this resolution; Qt scales margins by itself.
constexpr int paperDpi = 300;
constexpr double dotsPerPoint = paperDpi / 72.0;
constexpr double bodyPoints = 9;
constexpr double footerHeight = 22 * dotsPerPoint;
const QColor ruleColour(0xC8, 0xCC, 0xD2);
const QColor headerWash(0xEE, 0xF0, 0xF3);
const QColor footerColour(0x60, 0x66, 0x70);

QFont paperFont(double points, bool bold = false)
{
    QFont font;
    font.setPixelSize(qRound(points * dotsPerPoint));
    font.setWeight(bold ? QFont::Bold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QTextCharFormat textFormat(double points, bool bold = false)
{
    QTextCharFormat format;
    format.setFont(paperFont(points, bold));
    format.setForeground(Qt::black);
    return format;
}

// A visitor that appends a report's blocks to a QTextDocument. It is local to savePdf(), on the caller's
// thread.
class Typesetter
{
public:
    explicit Typesetter(QTextDocument &document) : m_document(document), m_cursor(&document) {}

    void addText(const QString &text, const QTextCharFormat &format, double pointsAbove,
                 bool startsPage = false)
    {
        QTextBlockFormat block;
        block.setTopMargin(pointsAbove);
        block.setBottomMargin(4);
        block.setPageBreakPolicy(startsPage ? QTextFormat::PageBreak_AlwaysBefore
                                            : QTextFormat::PageBreak_Auto);
        if (m_cursor.block().text().isEmpty())
            m_cursor.setBlockFormat(block);
        else
            m_cursor.insertBlock(block);
        m_cursor.insertText(QString(text).replace('\n', QChar::LineSeparator), format);
    }

    void operator()(const Report::Heading &heading)
    {
        addText(heading.text, textFormat(heading.isMinor ? 10 : 13, true), heading.isMinor ? 9 : 14,
                heading.startsPage);
    }

    void operator()(const Report::Paragraph &paragraph)
    {
        addText(paragraph.text, textFormat(bodyPoints), 2);
    }

    void operator()(const Report::Table &contents)
    {
        const QList<QStringList> rows =
            contents.header.isEmpty() ? contents.rows : QList<QStringList>{contents.header} + contents.rows;
        if (contents.rows.isEmpty())
            return;
        m_cursor.beginEditBlock();
        const QTextTable *table = m_cursor.insertTable(
            static_cast<int>(rows.size()), static_cast<int>(contents.widths.size()), formatOf(contents));
        for (int row = 0; row < table->rows(); ++row) {
            const bool isHeader = row == 0 && !contents.header.isEmpty();
            for (int column = 0; column < table->columns(); ++column)
                fill(table->cellAt(row, column), rows[row].value(column), isHeader, contents.holdsNumbers);
        }
        m_cursor.movePosition(QTextCursor::End);
        m_cursor.setBlockFormat({});
        m_cursor.endEditBlock();
    }

    void operator()(const QImage &picture)
    {
        addText({}, textFormat(bodyPoints), 2);
        const QString name = QString::number(picture.cacheKey());
        m_document.addResource(QTextDocument::ImageResource, QUrl(name), picture);
        QTextImageFormat format;
        format.setName(name);
        // Qt reads an image's width and height as screen pixels, and scales them to the paper.
        format.setWidth(m_document.pageSize().width() * 0.99 *
                        QImage(1, 1, QImage::Format_Mono).logicalDpiX() / paperDpi);
        format.setHeight(format.width() * picture.height() / picture.width());
        m_cursor.insertImage(format);
    }

private:
    static QTextTableFormat formatOf(const Report::Table &contents)
    {
        QTextTableFormat format;
        QList<QTextLength> widths;
        for (const int percent : contents.widths)
            widths << QTextLength(QTextLength::PercentageLength, percent);
        format.setColumnWidthConstraints(widths);
        format.setHeaderRowCount(contents.header.isEmpty() ? 0 : 1);
        format.setBottomMargin(12);
        format.setBorder(0);
        format.setBorderCollapse(true);
        format.setCellSpacing(0);
        format.setCellPadding(2.5);
        return format;
    }

    static void fill(QTextTableCell cell, const QString &text, bool isHeader, bool isNumber)
    {
        QTextTableCellFormat format;
        format.setBottomBorder(0.6);
        format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBottomBorderBrush(ruleColour);
        if (isHeader)
            format.setBackground(headerWash);
        cell.setFormat(format);
        QTextBlockFormat block;
        block.setAlignment(isNumber ? Qt::AlignRight : Qt::AlignLeft);
        cell.firstCursorPosition().mergeBlockFormat(block);
        cell.firstCursorPosition().insertText(QString(text).replace('\n', QChar::LineSeparator),
                                              textFormat(bodyPoints, isHeader));
    }

    QTextDocument &m_document;
    QTextCursor m_cursor;
};

void paintPages(QPdfWriter &pdf, QTextDocument &document, const QString &title)
{
    QPainter painter(&pdf);
    const QSizeF size = document.pageSize();
    for (int page = 0; page < document.pageCount(); ++page) {
        if (page > 0)
            pdf.newPage();
        painter.save();
        painter.translate(0, -page * size.height());
        document.drawContents(&painter, QRectF(QPointF(0, page * size.height()), size));
        painter.restore();
        const QRectF footer(0, size.height(), size.width(), footerHeight);
        painter.setFont(paperFont(7.5));
        painter.setPen(footerColour);
        painter.drawText(
            footer, Qt::AlignBottom | Qt::TextSingleLine,
            painter.fontMetrics().elidedText(title, Qt::ElideRight, qRound(0.85 * size.width())));
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight,
                         QString("%1 / %2").arg(page + 1).arg(document.pageCount()));
    }
}

} // namespace

tl::expected<void, QString> Report::savePdf(const QString &path) const
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&bytes);
    pdf.setResolution(paperDpi);
    pdf.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 16, 18, 12}, QPageLayout::Millimeter});
    pdf.setTitle(title);
    pdf.setCreator("Rigdeck");

    QTextDocument document;
    document.setUndoRedoEnabled(false);
    document.setDocumentMargin(0);
    document.setDefaultFont(paperFont(bodyPoints));
    document.documentLayout()->setPaintDevice(&pdf);
    document.setPageSize(QSizeF(pdf.width(), pdf.height() - footerHeight));
    Typesetter typesetter(document);
    typesetter.addText(title, textFormat(17, true), 0);
    for (const Block &block : blocks)
        std::visit(typesetter, block);
    paintPages(pdf, document, title);

    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data()) != bytes.size() || !file.commit())
        return tl::unexpected(Tr::tr("Cannot write %1: %2").arg(path, file.errorString()));
    return {};
}

} // namespace rigdeck
