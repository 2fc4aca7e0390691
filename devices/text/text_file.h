#pragma once

#include <QFile>
#include <QStringDecoder>
#include <tl/expected.hpp>

#include <memory>
#include <string>

namespace rigdeck {

// Reads a text file in any encoding, a piece at a time, as UTF-8. The caller of open() or of() owns it, and
// uses it on one thread.
class TextFile
{
public:
    // If `encoding` is empty, it is detected from the start of the file. Only `size` bytes are read, so that
    // reading ends even if the file is growing.
    static tl::expected<std::unique_ptr<TextFile>, QString> open(const QString &path, const QString &encoding,
                                                                 qint64 size);

    static std::unique_ptr<TextFile> of(const QByteArray &bytes);

    const QString &encoding() const { return m_encoding; }
    // True where nothing in the file says which of the legacy encodings it has.
    bool isEncodingGuessed() const { return m_isGuessed; }
    qint64 position() const { return m_file->pos(); }
    // Empty unless reading has failed.
    const QString &error() const { return m_error; }

    // Appends the next piece of the file to `text`. Returns false at the end of the file.
    bool appendPiece(std::string &text);

private:
    TextFile() = default;

    // False for an encoding that is not known.
    bool begin(const QByteArray &start, const QString &encoding);

    std::unique_ptr<QIODevice> m_file;
    QString m_path;
    qint64 m_size = 0;
    QString m_encoding;
    bool m_isGuessed = false;
    std::optional<QStringDecoder> m_decoder; // none for UTF-8
    QString m_error;
};

// Decodes a whole file that is already in memory.
QString decodedText(const QByteArray &bytes);

QStringList commonEncodings();
QString unknownEncodingText(const QString &encoding);
// If the encoding that is detected for these bytes may well be wrong, returns sentences that show a sample
// in each encoding that is possible. Otherwise returns an empty string.
QString encodingDoubt(const QByteArray &bytes);

} // namespace rigdeck
