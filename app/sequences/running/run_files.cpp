#include "app/sequences/running/run_files.h"

#include "app/config/json_file.h"
#include "app/sequences/running/junit.h"

#include <QDir>

namespace rigdeck {

struct RunFiles::Writer
{
    QDir folder;
    Time logStart;
    int number = 1;
    QJsonObject sequence;
    std::map<QString, QByteArray> usedFiles;

    QString path(const QString &stem, const QString &suffix) const
    {
        return folder.filePath(runFileName(stem, number, suffix));
    }

    // Files of one name from different folders are told apart by a number.
    tl::expected<void, QString> saveUsedFiles() const
    {
        const QDir copies(path("sequence-files", {}));
        std::map<QString, int> seen;
        for (const auto &[source, bytes] : usedFiles) {
            const QString name = QFileInfo(source).fileName();
            const int count = ++seen[name.toLower()];
            const QString copy = copies.filePath(count == 1 ? name : QString("(%1) ").arg(count) + name);
            folder.mkdir(copies.dirName());
            if (auto saved = QFile::exists(copy) ? tl::expected<void, QString>() : saveBytes(copy, bytes);
                !saved)
                return saved;
        }
        return {};
    }

    // The sequence is saved each time, because the log's folder may have been made anew.
    tl::expected<int, QString> save(const RunRecord &record) const
    {
        return saveJson(path("sequence", ".seq"), sequence)
            .and_then([this] { return saveUsedFiles(); })
            .and_then([&] { return saveJson(path("run", ".json"), record.toJson(logStart)); })
            .map([this] { return number; });
    }
};

RunFiles::RunFiles() : m_worker("run files")
{
    m_worker.create([] { return std::make_unique<Writer>(); });
}

RunFiles::~RunFiles()
{
    m_worker.finish();
}

void RunFiles::begin(const QString &folder, Time logStart, const Sequence &sequence, const RunRecord &record,
                     const Done &done)
{
    m_worker.post([=, this, json = sequence.json, usedFiles = sequence.files](Writer &writer) {
        writer = {folder, logStart, 1, json, usedFiles};
        while (QFile::exists(writer.path("run", ".json")) || QFile::exists(writer.path("junit", ".xml")))
            ++writer.number;
        QMetaObject::invokeMethod(
            this, [done, saved = writer.save(record)] { done(saved); }, Qt::QueuedConnection);
    });
}

// The record goes last, so that it says "passed" only if all else is there.
void RunFiles::update(const RunRecord &record, bool isSimulated, const Done &done)
{
    m_worker.post([=, this](Writer &writer) {
        const auto junit = record.isFinished()
                               ? saveBytes(writer.path("junit", ".xml"), junitXml(record, isSimulated))
                               : tl::expected<void, QString>();
        QMetaObject::invokeMethod(
            this, [done, saved = junit.and_then([&] { return writer.save(record); })] { done(saved); },
            Qt::QueuedConnection);
    });
}

} // namespace rigdeck
