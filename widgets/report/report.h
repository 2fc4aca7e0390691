#pragma once

#include <QImage>
#include <tl/expected.hpp>

#include <variant>

namespace rigdeck {

// The contents of a PDF report, as a value: a title and a list of blocks. Its text is never read as markup.
struct Report
{
    struct Heading
    {
        QString text;
        bool isMinor = false;
        bool startsPage = false;
    };
    struct Paragraph
    {
        QString text;
    };
    struct Table
    {
        QList<int> widths; // in percent
        QStringList header;
        QList<QStringList> rows{};
        bool holdsNumbers = false; // its cells are aligned to the right
    };
    using Block = std::variant<Heading, Paragraph, Table, QImage>;

    QString title;
    std::vector<Block> blocks{};

    // Writes the report as A4 pages. Any thread may call it, and a failure leaves no file.
    tl::expected<void, QString> savePdf(const QString &path) const;
};

} // namespace rigdeck
