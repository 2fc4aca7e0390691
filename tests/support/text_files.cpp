#include "tests/support/text_files.h"

#include "devices/model/value_text.h"

#include <QTest>

#include <cmath>

namespace rigdeck::test {

QString TextFiles::write(const QString &name, const QByteArray &bytes) const
{
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    return file.fileName();
}

QByteArray TextFiles::read(const QString &name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList TextFiles::names() const
{
    return QDir(path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
}

void TextFiles::writeLog(const QByteArray &rows, const QByteArray &more) const
{
    const auto timed = [](QByteArray text) {
        return text.replace("\nt,", "\n2026-03-02T14:27:00.000+09:00,");
    };
    write("recorded.rig", R"({"links": [{"name": "lan", "type": "modbus-tcp", "host": "x"}],
        "devices": [{"name": "aux", "model": "genesys", "link": "lan"}], )" +
                              more + R"("log": {"format": 1, "started": "2026-03-02T14:27:00.000+09:00"}})");
    write("aux.csv", timed("\xEF\xBB\xBFtime,elapsed [s],voltage [V],mode,output\r\n" + rows));
    write("events.csv",
          timed("time,elapsed [s],source,kind,text\r\nt,0.5,rig,note,\"'=a,\r\n\"\"b\"\"\"\r\n"));
}

const Series &LoadedLog::series(const QString &name) const
{
    const auto found =
        std::ranges::find(log.series, name, [](const Series &each) { return each.channel.name; });
    return log.series.at(found - log.series.begin());
}

QString LoadedLog::samplesOf(const QString &name) const
{
    const Series &wanted = series(name);
    const Samples &samples = wanted.history->samples();
    QStringList all;
    samples.forEach(0, samples.size(), [&](Sample sample) {
        all << plainText(Item(), source.recorded.timeline.secondsAt(sample.time), 0) + ':' +
                   (std::isnan(sample.value) ? "nan" : plainText(wanted.channel.item, sample.value, 0));
    });
    return all.join(' ');
}

QString LoadedLog::everything() const
{
    QStringList all;
    for (const Series &each : log.series)
        all << (each.channel.heading() + ' ' + samplesOf(each.channel.name)).trimmed();
    return all.join(" | ");
}

tl::expected<LoadedLog, CsvProblem> loadLog(const QString &path, const CsvOptions &options)
{
    Progress progress;
    auto source = openLog(path, options, progress);
    if (!source)
        return tl::unexpected(source.error());
    auto log = readLog(source->withComputed(), std::size_t{1} << 30, progress);
    if (!log)
        return tl::unexpected(CsvProblem{log.error()});
    return LoadedLog{std::move(*source), std::move(*log)};
}

} // namespace rigdeck::test
