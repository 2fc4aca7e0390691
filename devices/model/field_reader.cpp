#include "devices/model/field_reader.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/model/words.h"

#include <QJsonDocument>

#include <cmath>

namespace rigdeck {
namespace {

QString asWritten(const QJsonValue &value)
{
    const QString array = QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact));
    const QString inner = array.mid(1, array.size() - 2);
    return inner.size() > 40 ? inner.left(40) + "…" : inner;
}

double wholeNumberOf(const QJsonValue &value)
{
    if (value.isDouble())
        return value.toDouble() == std::floor(value.toDouble()) ? value.toDouble() : notANumber;
    const QString text = value.toString().trimmed();
    const bool hexadecimal = text.startsWith("0x", Qt::CaseInsensitive);
    bool ok = false;
    const uint number = text.toUInt(&ok, hexadecimal ? 16 : 10);
    return ok ? number : notANumber;
}

} // namespace

FieldReader::FieldReader(QJsonObject object, QString path, std::vector<Finding> &findings, SideFiles *files)
    : m_object(std::move(object)), m_path(std::move(path)), m_findings(&findings), m_files(files)
{
}

bool FieldReader::has(const QString &key)
{
    return !take(key).isUndefined();
}

QString FieldReader::text(const QString &key, const std::optional<QString> &fallback)
{
    if (fallback && !has(key))
        return *fallback;
    QString text = take(key).toString();
    if (text.trimmed().isEmpty())
        expect(key, Tr::tr("text in double quotes"));
    return text;
}

QString FieldReader::textOrEmpty(const QString &key)
{
    if (has(key) && !take(key).isString())
        expect(key, Tr::tr("text in double quotes"));
    return take(key).toString();
}

bool FieldReader::flag(const QString &key, bool fallback)
{
    if (has(key) && !take(key).isBool())
        expect(key, Tr::tr("true or false"));
    return take(key).toBool(fallback);
}

int FieldReader::integer(const QString &key, int min, int max, std::optional<int> fallback)
{
    if (fallback && !has(key))
        return *fallback;
    const double number = wholeNumberOf(take(key));
    if (number >= min && number <= max)
        return static_cast<int>(number);
    expect(key, Tr::tr("a whole number from %1 to %2").arg(min).arg(max));
    return fallback.value_or(min);
}

std::optional<int> FieldReader::optionalInteger(const QString &key, int min, int max)
{
    return has(key) ? std::optional(integer(key, min, max)) : std::nullopt;
}

double FieldReader::number(const QString &key, Range range)
{
    const double number = take(key).toDouble(notANumber);
    if (range.contains(number))
        return number;
    expect(key, Tr::tr("a number from %1 to %2").arg(range.min).arg(range.max));
    return range.min;
}

std::optional<double> FieldReader::optionalNumber(const QString &key, Range range)
{
    return has(key) ? std::optional(number(key, range)) : std::nullopt;
}

Duration FieldReader::milliseconds(const QString &key, Duration min, Duration max, Duration fallback)
{
    return std::chrono::milliseconds(
        integer(key, toMilliseconds(min), toMilliseconds(max), toMilliseconds(fallback)));
}

std::optional<int> FieldReader::choice(const QString &key, const QStringList &words,
                                       std::optional<int> fallback)
{
    if (fallback && !has(key))
        return fallback;
    const QJsonValue value = take(key);
    const QString word = value.isDouble() ? QString::number(value.toDouble()) : value.toString();
    if (const qsizetype index = words.indexOf(word); index >= 0)
        return static_cast<int>(index);
    expect(key, Tr::tr("one of %1").arg('"' + words.join("\", \"") + '"'));
    return fallback;
}

std::optional<Range> FieldReader::optionalRange(const QString &key)
{
    if (!has(key))
        return std::nullopt;
    const QJsonArray ends = take(key).toArray();
    const Range range{ends.at(0).toDouble(notANumber), ends.at(1).toDouble(notANumber)};
    if (ends.size() == 2 && range.min <= range.max)
        return range;
    expect(key, Tr::tr("the lowest and highest value, such as [0, 60]"));
    return std::nullopt;
}

std::optional<QStringList> FieldReader::optionalTexts(const QString &key)
{
    if (!has(key))
        return std::nullopt;
    QStringList texts;
    for (const auto &each : take(key).toArray())
        texts << each.toString();
    if (take(key).isArray() && !texts.contains(QString()))
        return texts;
    expect(key, Tr::tr("a list of names in [ ], each in double quotes"));
    return QStringList();
}

std::optional<double> FieldReader::valueOf(const QString &key, const Item &item)
{
    const QJsonValue given = take(key);
    // A number also stands for a choice whose codes are its positions.
    const double number = given.toDouble(notANumber);
    const bool isCode =
        item.type == ValueType::Choice && number == std::floor(number) && !std::isnan(item.orInvalid(number));
    const auto value = isCode || (given.isDouble() && item.type == ValueType::Number)
                           ? number
                           : parseValue(item, given.toVariant().toString());
    if (!value)
        error(key, value.error());
    else if (item.range && !item.range->contains(*value))
        error(key, Tr::tr("Outside the range of %1.").arg(rangeText(*item.range, item.decimals, item.unit)));
    else
        return *value;
    return std::nullopt;
}

std::optional<SideFile> FieldReader::file(const QString &key)
{
    const QString name = text(key);
    if (name.trimmed().isEmpty())
        return std::nullopt;
    const auto file = m_files ? m_files->read(name) : SideFiles().read(name);
    if (file)
        return *file;
    error(key, file.error());
    return std::nullopt;
}

bool FieldReader::isSound() const
{
    return std::ranges::none_of(*m_findings, [this](const Finding &finding) {
        return finding.severity == Severity::Fault &&
               (m_path.isEmpty() || finding.path.startsWith(m_path + '.'));
    });
}

FieldReader FieldReader::object(const QString &key)
{
    if (has(key) && !take(key).isObject())
        expect(key, Tr::tr("an object in { }"));
    return {take(key).toObject(), pathOf(key), *m_findings, m_files};
}

std::vector<FieldReader> FieldReader::objects(const QString &key)
{
    if (!take(key).isArray())
        expect(key, Tr::tr("a list in [ ]"));
    const QJsonArray entries = take(key).toArray();
    std::vector<FieldReader> readers;
    for (qsizetype i = 0; i < entries.size(); ++i) {
        const QString entry = key + '[' + QString::number(i) + ']';
        if (entries[i].isObject())
            readers.emplace_back(entries[i].toObject(), pathOf(entry), *m_findings, m_files);
        else
            error(entry,
                  Tr::tr("Expected %1, not %2.").arg(Tr::tr("an object in { }"), asWritten(entries[i])));
    }
    return readers;
}

void FieldReader::error(const QString &key, const QString &text)
{
    m_findings->push_back({Severity::Fault, pathOf(key), text});
}

void FieldReader::warn(const QString &key, const QString &text)
{
    m_findings->push_back({Severity::Warning, pathOf(key), text});
}

void FieldReader::warnOfUnknownKeys()
{
    for (const QString &key : keys()) {
        if (!m_known.contains(key)) {
            warn(key, Tr::tr("The key “%1” is unknown and has no effect. The nearest known one is “%2”.")
                          .arg(key, nearestWord(key, m_known)));
        }
    }
}

QJsonValue FieldReader::take(const QString &key)
{
    if (!m_known.contains(key))
        m_known << key;
    return m_object.value(key);
}

QString FieldReader::pathOf(const QString &key) const
{
    return m_path.isEmpty() ? key : m_path + '.' + key;
}

void FieldReader::expect(const QString &key, const QString &what)
{
    error(key, has(key) ? Tr::tr("Expected %1, not %2.").arg(what, asWritten(take(key)))
                        : Tr::tr("“%1” is missing. Add it, with %2.").arg(key, what));
}

} // namespace rigdeck
