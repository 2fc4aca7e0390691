#include "devices/model/side_files.h"

#include "devices/model/tr.h"

#include <QDir>

namespace rigdeck {

QString SideFiles::pathOf(const QString &name) const
{
    return QDir::cleanPath(QDir(m_folder).absoluteFilePath(name));
}

QString SideFiles::nameFor(const QString &path) const
{
    const QString relative = QDir(m_folder).relativeFilePath(path);
    return relative.startsWith("../") ? path : relative;
}

tl::expected<SideFile, QString> SideFiles::read(const QString &name)
{
    constexpr qint64 megabyte = 1'000'000;
    constexpr qint64 maxMegabytes = 16;
    const QString path = pathOf(name);
    if (const auto known = m_contents.find(path); known != m_contents.end())
        return SideFile{path, known->second};
    if (!QFileInfo(path).isFile())
        return tl::unexpected(Tr::tr("There is no file %1.").arg(path));
    QFile file(path);
    if (file.size() > maxMegabytes * megabyte)
        return tl::unexpected(Tr::tr("%1 is larger than %2 MB. Take out what is not needed.")
                                  .arg(path, QString::number(maxMegabytes)));
    if (!file.open(QIODevice::ReadOnly))
        return tl::unexpected(Tr::tr("%1: Cannot read the file: %2").arg(path, file.errorString()));
    return SideFile{path, m_contents[path] = file.readAll()};
}

QString LineProblem::describe(const QString &path) const
{
    return QFileInfo(path).fileName() + ':' + QString::number(line) + ": " + text;
}

} // namespace rigdeck
