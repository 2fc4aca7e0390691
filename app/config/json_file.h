#pragma once

#include "devices/model/field_reader.h"

#include <QHash>
#include <tl/expected.hpp>

namespace rigdeck {

// A parsed JSON file that remembers the line of every key, so that messages can point into the text.
class JsonFile
{
public:
    // Errors start with the file's name and, where there is one, the line.
    static tl::expected<JsonFile, QString> read(const QString &path);
    static tl::expected<JsonFile, QString> parse(const QByteArray &bytes, const QString &name);

    const QJsonObject &root() const { return m_root; }
    // "bench.rig:12: devices[2].base_id: …"
    QString describe(const Finding &finding) const;
    // Describes the findings of this severity. After the first hundred, it only counts the rest.
    QStringList describe(const std::vector<Finding> &findings, Severity severity) const;

    // Sorts `keys`, which belong to the object at `path`, into the order that they have in the text.
    QStringList inOrder(const QString &path, QStringList keys) const;

private:
    JsonFile() = default;

    QString m_name;
    QJsonObject m_root;
    QHash<QString, int> m_lines;
    QHash<QString, qsizetype> m_offsets;
};

// Replaces the file in one step, so that a crash leaves the old one or the new one.
tl::expected<void, QString> saveJson(const QString &path, const QJsonObject &root);
tl::expected<void, QString> saveBytes(const QString &path, const QByteArray &bytes);

} // namespace rigdeck
