#include "devices/text/text_file.h"

#include "devices/model/tr.h"

#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>

namespace rigdeck {
namespace {

constexpr qint64 pieceBytes = 128 << 10;
constexpr const char *utf8Name = "UTF-8";
constexpr const char *shiftJisName = "Shift_JIS";
constexpr const char *westernName = "Windows-1252";
constexpr const char *utf8Mark = "\xEF\xBB\xBF";

// Returns nothing if the bytes are not valid in this encoding. A character that is cut off at the end is
// allowed.
std::optional<QString> decodedAs(const QByteArray &bytes, const char *encoding)
{
    QStringDecoder decoder(encoding);
    if (!decoder.isValid())
        return std::nullopt;
    const QString text = decoder(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(text);
}

// The bytes of "é" and the letter after it also form a valid kanji, but a rare one that stands alone between
// Latin letters. A statistical detector is not used, because it needs more text than a header has.
bool looksJapanese(const QString &text)
{
    static const QRegularExpression japanese(
        R"([\x{3000}-\x{30FF}\x{2103}\x{FF01}-\x{FF5E}\x{0391}-\x{03C9}]|\p{Han}{2}|[\x{FF66}-\x{FF9F}]{3})");
    static const QRegularExpression kanjiAlone(R"((?<![A-Za-z])\p{Han}(?![a-z]))");
    return text.contains(japanese) || text.contains(kanjiAlone);
}

QString detectEncoding(const QByteArray &start)
{
    if (const auto marked = QStringConverter::encodingForData(start))
        return QStringConverter::nameForEncoding(*marked);
    std::array<qsizetype, 2> zeros{};
    const qsizetype looked = std::min<qsizetype>(start.size(), 400);
    for (qsizetype index = 0; index < looked; ++index)
        zeros[index % 2] += start[index] == '\0' ? 1 : 0;
    if (std::abs(zeros[0] - zeros[1]) > looked / 8)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    if (decodedAs(start, utf8Name))
        return utf8Name;
    const std::optional<QString> japanese = decodedAs(start, shiftJisName);
    return japanese && looksJapanese(*japanese) ? shiftJisName : westernName;
}

// Returns the first cell that has several bytes beyond ASCII in a row. Western text has them one at a time.
QByteArray foreignCellIn(const QByteArray &bytes)
{
    static const QRegularExpression cell(R"([^,;\t"\r\n]{0,12}?[\x{80}-\x{FF}]{3}[^,;\t"\r\n]{0,40})");
    return cell.match(QString::fromLatin1(bytes)).captured().trimmed().toLatin1();
}

} // namespace

tl::expected<std::unique_ptr<TextFile>, QString> TextFile::open(const QString &path, const QString &encoding,
                                                                qint64 size)
{
    std::unique_ptr<TextFile> text(new TextFile);
    text->m_file = std::make_unique<QFile>(path);
    text->m_path = path;
    text->m_size = size;
    // A pipe would never end, and cannot be read twice.
    if (QFileInfo::exists(path) && !QFileInfo(path).isFile())
        return tl::unexpected(Tr::tr("%1 is not an ordinary file.").arg(path));
    if (!text->m_file->open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return tl::unexpected(Tr::tr("%1: Cannot read the file: %2").arg(path, text->m_file->errorString()));

    if (!text->begin(text->m_file->read(pieceBytes), encoding))
        return tl::unexpected(unknownEncodingText(text->m_encoding));
    return text;
}

std::unique_ptr<TextFile> TextFile::of(const QByteArray &bytes)
{
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    std::unique_ptr<TextFile> text(new TextFile);
    text->m_file = std::move(buffer);
    text->m_size = bytes.size();
    if (!text->begin(bytes, {}))
        text->begin(bytes, "ISO-8859-1"); // which Qt has even without ICU
    return text;
}

bool TextFile::begin(const QByteArray &start, const QString &encoding)
{
    m_encoding = encoding.isEmpty() ? detectEncoding(start) : encoding;
    m_isGuessed = encoding.isEmpty() && (m_encoding == shiftJisName || m_encoding == westernName);
    const QByteArray name = m_encoding.toLatin1();
    const bool isUtf8 = QStringConverter::encodingForName(name) == QStringConverter::Utf8;
    m_file->seek(isUtf8 && start.startsWith(utf8Mark) ? 3 : 0);
    return isUtf8 || m_decoder.emplace(name.constData()).isValid();
}

QString decodedText(const QByteArray &bytes)
{
    std::string text;
    for (const std::unique_ptr<TextFile> file = TextFile::of(bytes); file->appendPiece(text);)
        continue;
    return QString::fromStdString(text);
}

QStringList commonEncodings()
{
    return {utf8Name,       "UTF-16", shiftJisName, westernName, "Windows-1250",
            "Windows-1251", "GBK",    "Big5",       "CP949"};
}

QString unknownEncodingText(const QString &encoding)
{
    return Tr::tr("The encoding “%1” is not known. Try one of: %2.")
        .arg(encoding, commonEncodings().join(", "));
}

// Chinese, Korean and Cyrillic text that is read as Shift_JIS turns largely into half-width katakana, and has
// no full-width kana.
QString encodingDoubt(const QByteArray &bytes)
{
    static const QRegularExpression kana(R"([\x{3041}-\x{30FF}])");
    static const QRegularExpression halfWidth(R"([\x{FF61}-\x{FF9F}])");
    const std::unique_ptr<TextFile> file = TextFile::of(bytes);
    const QByteArray sample = file->isEncodingGuessed() ? foreignCellIn(bytes) : QByteArray();
    if (sample.isEmpty())
        return {};
    if (const QString text = decodedText(bytes);
        file->encoding() == shiftJisName && (text.contains(kana) || !text.contains(halfWidth)))
        return {};
    QStringList readings;
    for (const QString &encoding : commonEncodings().mid(2)) {
        if (const std::optional<QString> text = decodedAs(sample, encoding.toLatin1().constData());
            text && !text->contains(QChar::ReplacementCharacter))
            readings << encoding + " “" + *text + "”";
    }
    return Tr::tr("The file does not name its encoding, so it is read as %1. Its text may be: %2.")
        .arg(file->encoding(), readings.join(", "));
}

bool TextFile::appendPiece(std::string &text)
{
    const std::size_t before = text.size();
    const qint64 wanted = std::clamp<qint64>(m_size - m_file->pos(), 0, pieceBytes);
    text.resize(before + wanted);
    const qint64 read = m_file->read(text.data() + before, wanted);
    text.resize(before + std::max<qint64>(read, 0));
    if (read < 0)
        m_error = Tr::tr("%1: Cannot read the file: %2").arg(m_path, m_file->errorString());
    if (read > 0 && m_decoder) {
        const QByteArray decoded = QString((*m_decoder)(QByteArrayView(text.data() + before, read))).toUtf8();
        text.replace(before, std::string::npos, decoded.constData(), decoded.size());
    }
    return read > 0;
}

} // namespace rigdeck
