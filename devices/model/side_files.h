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

// A cache of the files that a rig or a sequence names, such as DBC files and register maps. It is a value,
// which RigConfig holds. Each file is read once, so that a change on the disk never alters a running rig
// unasked.
class SideFiles
{
public:
    // Relative paths start at `folder`.
    explicit SideFiles(QString folder = {}) : m_folder(std::move(folder)) {}

    QString pathOf(const QString &name) const;
    // The name to store for a path, which is relative if the file lies within the folder.
    QString nameFor(const QString &path) const;
    tl::expected<SideFile, QString> read(const QString &name);
    // Drops the cached contents, so that the next read() goes to the disk.
    void forget(const QString &name) { m_contents.erase(pathOf(name)); }
    // Makes read() return these bytes, for a file that is being edited and has not been saved.
    void pretend(const QString &name, const QByteArray &bytes) { m_contents[pathOf(name)] = bytes; }

private:
    QString m_folder;
    std::map<QString, QByteArray> m_contents;
};

// An error at one line of a file that describes an instrument.
struct LineProblem
{
    qint64 line = 0;
    QString text;

    // "bms.dbc:12: …"
    QString describe(const QString &path) const;
};

} // namespace rigdeck
