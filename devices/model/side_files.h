#pragma once

#include <QByteArray>
#include <QString>
#include <tl/expected.hpp>

#include <map>

namespace rigdeck {

// A file that describes an instrument, as it was when it was read.
struct SideFile
{
    QString path;
    QByteArray bytes;

    bool operator==(const SideFile &) const = default;
};

// The files that a rig names. Each is read once, so that a change on the disk never alters a running rig
// unasked.
class SideFiles
{
public:
    // Relative paths start at `folder`.
    explicit SideFiles(QString folder = {}) : m_folder(std::move(folder)) {}

    QString pathOf(const QString &name) const;
    // Relative if it lies within the folder.
    QString nameFor(const QString &path) const;
    tl::expected<SideFile, QString> read(const QString &name);
    // It will be read again.
    void forget(const QString &name) { m_contents.erase(pathOf(name)); }
    // For a file that is being edited.
    void pretend(const QString &name, const QByteArray &bytes) { m_contents[pathOf(name)] = bytes; }

private:
    QString m_folder;
    std::map<QString, QByteArray> m_contents;
};

// Something wrong at a line of such a file.
struct LineProblem
{
    qint64 line = 0;
    QString text;

    // "bms.dbc:12: …"
    QString describe(const QString &path) const;
};

} // namespace rigdeck
