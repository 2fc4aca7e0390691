#include "app/config/json_file.h"

#include "devices/model/tr.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QSaveFile>
#include <QStringDecoder>

namespace rigdeck {
namespace {

constexpr qint64 largestFile = 4 << 20;
constexpr qsizetype maxValues = 200'000;
// Each value's path is kept, and a small file can repeat a long key in every one of them.
constexpr qsizetype maxPathCharacters = 20'000'000;
constexpr qsizetype maxFindingsTold = 100;

QString place(const QString &name, qsizetype line)
{
    return name + ':' + QString::number(line) + ": ";
}

// Windows editors add a byte-order mark or save as UTF-16. A legacy code page cannot be told for sure.
tl::expected<QByteArray, QString> toUtf8(const QByteArray &bytes, const QString &name)
{
    QStringDecoder decoder(QStringConverter::encodingForData(bytes, '{').value_or(QStringConverter::Utf8));
    const QString text = decoder(bytes);
    if (decoder.hasError()) {
        return tl::unexpected(
            place(name, text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1) +
            Tr::tr("This is not UTF-8 text. Save the file again with UTF-8 as its encoding."));
    }
    return text.toUtf8().replace("\r\n", "\n").replace('\r', '\n');
}

QString syntaxAdvice(const QByteArray &text, const QJsonParseError &error)
{
    const QByteArray before = text.left(error.offset).trimmed();
    if ((before.endsWith('}') || before.endsWith(']')) && before.chopped(1).trimmed().endsWith(','))
        return Tr::tr("Remove the comma before the closing bracket.");
    return Tr::tr(
               "This is not valid JSON (%1). Look for a missing comma, quote or bracket here or just above. "
               "Comments are not allowed, and hexadecimal numbers need quotes.")
        .arg(error.errorString());
}

// Walks text that is known to be valid JSON and notes the line of every key and list entry.
class LineFinder
{
public:
    explicit LineFinder(const QByteArray &text) : m_text(text) { value({}); }

    QHash<QString, int> lines;
    QHash<QString, qsizetype> offsets;
    std::optional<std::pair<QString, int>> repeatedKey;

    bool isOverfull() const { return m_values > maxValues || m_pathCharacters > maxPathCharacters; }
    int line() const { return m_line; }

private:
    char peek()
    {
        for (; m_at < m_text.size() && QByteArray(" \t\n,:").contains(m_text[m_at]); ++m_at)
            m_line += m_text[m_at] == '\n' ? 1 : 0;
        return m_at < m_text.size() ? m_text[m_at] : '}';
    }

    QString string()
    {
        const qsizetype start = ++m_at;
        while (m_text[m_at] != '"')
            m_at += m_text[m_at] == '\\' ? 2 : 1;
        const QByteArray raw = m_text.mid(start, m_at++ - start);
        return raw.contains('\\') ? QJsonDocument::fromJson("[\"" + raw + "\"]")[0].toString()
                                  : QString::fromUtf8(raw);
    }

    void value(const QString &path)
    {
        const char first = peek();
        if (first == '"') {
            string();
        } else if (first == '{' || first == '[') {
            members(path, first == '{');
        } else {
            while (m_at < m_text.size() && !QByteArray(" \t\n,]}").contains(m_text[m_at]))
                ++m_at;
        }
    }

    void members(const QString &path, bool named)
    {
        ++m_at;
        QSet<QString> seen;
        for (int index = 0; !isOverfull() && peek() != '}' && peek() != ']'; ++index) {
            const QString member = named ? (path.isEmpty() ? path : path + '.') + string()
                                         : path + '[' + QString::number(index) + ']';
            if (seen.contains(member))
                repeatedKey = {member, m_line};
            seen << member;
            ++m_values;
            m_pathCharacters += member.size();
            lines[member] = m_line;
            offsets[member] = m_at;
            value(member);
        }
        ++m_at;
    }

    const QByteArray &m_text;
    qsizetype m_at = 0;
    int m_line = 1;
    qsizetype m_values = 0;
    qsizetype m_pathCharacters = 0;
};

} // namespace

tl::expected<JsonFile, QString> JsonFile::read(const QString &path)
{
    QFile file(path);
    if (QFileInfo(path).isDir())
        return tl::unexpected(Tr::tr("%1: This is a folder. Give the name of a file.").arg(path));
    if (!file.open(QIODevice::ReadOnly))
        return tl::unexpected(Tr::tr("%1: Cannot read the file: %2").arg(path, file.errorString()));
    const QByteArray bytes = file.read(largestFile + 1);
    if (bytes.size() > largestFile)
        return tl::unexpected(Tr::tr("%1: The file is larger than 4 MB. Is it the right one?").arg(path));
    return parse(bytes, path);
}

tl::expected<JsonFile, QString> JsonFile::parse(const QByteArray &bytes, const QString &name)
{
    const tl::expected<QByteArray, QString> text = toUtf8(bytes, name);
    if (!text)
        return tl::unexpected(text.error());
    if (!text->trimmed().startsWith('{'))
        return tl::unexpected(place(name, 1) +
                              Tr::tr("Expected a JSON object, starting with {. Is it the right file?"));

    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(*text, &error);
    if (error.error != QJsonParseError::NoError)
        return tl::unexpected(place(name, text->left(error.offset).trimmed().count('\n') + 1) +
                              syntaxAdvice(*text, error));

    // Qt silently keeps the last of two equal keys, which could drop a limit or an address.
    const LineFinder finder(*text);
    if (finder.isOverfull())
        return tl::unexpected(place(name, finder.line()) +
                              Tr::tr("The file has too many entries, or keys far too long. Split it."));
    if (finder.repeatedKey) {
        return tl::unexpected(place(name, finder.repeatedKey->second) + finder.repeatedKey->first + ": " +
                              Tr::tr("This key is given twice. Remove one."));
    }
    JsonFile file;
    file.m_name = name;
    file.m_root = document.object();
    file.m_lines = finder.lines;
    file.m_offsets = finder.offsets;
    return file;
}

QStringList JsonFile::inOrder(const QString &path, QStringList keys) const
{
    std::ranges::sort(keys, {}, [&](const QString &key) { return m_offsets.value(path + '.' + key); });
    return keys;
}

QString JsonFile::describe(const Finding &finding) const
{
    // A missing key has no line of its own, so its object's is given.
    QString located = finding.path;
    while (!located.isEmpty() && !m_lines.contains(located))
        located.truncate(std::max<qsizetype>(0, located.lastIndexOf('.')));
    return place(m_name, m_lines.value(located, 1)) + finding.path + ": " + finding.text;
}

QStringList JsonFile::describe(const std::vector<Finding> &findings, Severity severity) const
{
    QStringList texts;
    qsizetype count = 0;
    for (const Finding &finding : findings) {
        if (finding.severity == severity && ++count <= maxFindingsTold)
            texts << describe(finding);
    }
    if (count > maxFindingsTold)
        texts << m_name + ": " +
                     Tr::tr("Further such messages are left out: %1.").arg(count - maxFindingsTold);
    return texts;
}

tl::expected<void, QString> saveJson(const QString &path, const QJsonObject &root)
{
    return saveBytes(path, QJsonDocument(root).toJson());
}

tl::expected<void, QString> saveBytes(const QString &path, const QByteArray &bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) < 0 || !file.commit())
        return tl::unexpected(Tr::tr("Cannot write %1: %2").arg(path, file.errorString()));
    return {};
}

} // namespace rigdeck
