#pragma once

#include "devices/model/field_reader.h"

#include <QHash>
#include <tl/expected.hpp>

namespace rigdeck {

// A hand-written JSON file, with enough memory of its text to say on which line something is.
class JsonFile
{
public:
    // Errors start with the file's name and, where there is one, the line.
    static tl::expected<JsonFile, QString> read(const QString &path);
    static tl::expected<JsonFile, QString> parse(const QByteArray &bytes, const QString &name);

    const QJsonObject &root() const { return m_root; }
    // "bench.rig:12: devices[2].base_id: …"
    QString describe(const Finding &finding) const;
    // As many as a person would read.
    QStringList describe(const std::vector<Finding> &findings, Severity severity) const;

    // The keys of the object at `path`, as the text has them.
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
