#pragma once

#include "devices/model/event.h"
#include "devices/model/side_files.h"

#include <QJsonArray>
#include <QJsonObject>

namespace rigdeck {

// Something wrong or doubtful in a JSON file, at a path such as "devices[2].base_id".
struct Finding
{
    Severity severity = Severity::Fault;
    QString path;
    QString text;
};

// Reads typed values from one JSON object. A bad value is recorded as a Finding and a placeholder is
// returned, so that one pass finds every mistake. A key read without a fallback is required. The reader is a
// short-lived value, and the caller's `findings` and `files` must outlive it.
class FieldReader
{
public:
    FieldReader(QJsonObject object, QString path, std::vector<Finding> &findings, SideFiles *files = nullptr);

    bool has(const QString &key);
    QString text(const QString &key, const std::optional<QString> &fallback = {});
    QString textOrEmpty(const QString &key);
    bool flag(const QString &key, bool fallback);
    // Whole numbers may also be written as "0x…" strings.
    int integer(const QString &key, int min, int max, std::optional<int> fallback = {});
    std::optional<int> optionalInteger(const QString &key, int min, int max);
    double number(const QString &key, Range range);
    std::optional<double> optionalNumber(const QString &key, Range range);
    Duration milliseconds(const QString &key, Duration min, Duration max, Duration fallback);
    // The index of the value among `words`.
    std::optional<int> choice(const QString &key, const QStringList &words, std::optional<int> fallback = {});
    std::optional<Range> optionalRange(const QString &key);

    std::optional<QStringList> optionalTexts(const QString &key);
    // A number, or a word such as "on", that the item can take.
    std::optional<double> valueOf(const QString &key, const Item &item);
    // The file that the key names.
    std::optional<SideFile> file(const QString &key);

    FieldReader object(const QString &key);
    std::vector<FieldReader> objects(const QString &key);
    QStringList keys() const { return m_object.keys(); }
    const QJsonObject &json() const { return m_object; }
    const QString &path() const { return m_path; }

    // True if nothing has been found wrong with this object or within it.
    bool isSound() const;
    void error(const QString &key, const QString &text);
    void warn(const QString &key, const QString &text);
    // Call last: warns of each key that nobody has asked for.
    void warnOfUnknownKeys();
    // True once there are more findings than anybody will read, so that callers can skip costly checks.
    bool hasManyFindings() const { return m_findings->size() > 200; }

private:
    QJsonValue take(const QString &key);
    QString pathOf(const QString &key) const;
    void expect(const QString &key, const QString &what);

    QJsonObject m_object;
    QString m_path;
    std::vector<Finding> *m_findings;
    SideFiles *m_files;
    QStringList m_known;
};

} // namespace rigdeck
