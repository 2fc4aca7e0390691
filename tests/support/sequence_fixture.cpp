#include "tests/support/sequence_fixture.h"

#include "app/config/rig_file.h"
#include "app/sequences/reading/sequence_file.h"

namespace rigdeck::test {

SequenceFixture::SequenceFixture(const RigConfig &config, const QString &path, bool running,
                                 const RunArguments &arguments)
    : rig(config, running)
{
    const auto sequence = loadSequence(path, config, arguments);
    if (!sequence)
        qFatal("%s", qPrintable(sequence.error().join('\n')));
    for (const ResultTable &table : sequence->tables)
        m_tables[table.name] = table;
    auto extension = std::make_unique<SequenceRunner>(rig.engine(), *sequence,
                                                      rig.engine().topology().deviceIds, m_mailboxes);
    runner = extension.get();
    rig.engine().addExtension(std::move(extension));
    rig.engine().connect(rig.engine().topology().deviceIds);
}

const SequenceStatus &SequenceFixture::status()
{
    if (const auto statuses = m_mailboxes->statuses.take().entries; !statuses.empty())
        m_status = statuses.back();
    return m_status;
}

bool SequenceFixture::runUntilStep(const QString &path)
{
    return rig.runUntil([&] { return status().path == path; });
}

QString SequenceFixture::finish()
{
    const auto hasEnded = [this] { return status().phase == SequenceStatus::Phase::Ended; };
    for (int minute = 0; minute < 20 && !hasEnded(); ++minute)
        rig.runUntil(hasEnded);
    rig.run(300ms);
    return hasEnded() ? status().summary() : "still running";
}

std::vector<FakeRig::Write> SequenceFixture::writesOf(const QString &item) const
{
    std::vector<FakeRig::Write> own = rig.writes;
    std::erase_if(own, [&item](const FakeRig::Write &write) { return write.item != item; });
    return own;
}

QString SequenceFixture::valuesOf(const QString &item) const
{
    QStringList values;
    for (const FakeRig::Write &write : writesOf(item))
        values << QString::number(write.value);
    return values.join(' ');
}

const ResultTable &SequenceFixture::table(const QString &name)
{
    for (const ResultRecord &record : m_mailboxes->rows.take().entries)
        m_tables.at(record.table->name).rows.push_back(record.row);
    return m_tables.at(name);
}

std::vector<double> SequenceFixture::column(const QString &tableName, const QString &name)
{
    const ResultTable &found = table(tableName);
    const auto index = std::ranges::find(found.columns, name, &ResultColumn::name) - found.columns.begin();
    std::vector<double> values;
    for (const ResultRow &row : found.rows)
        values.push_back(row.cells.at(index).value_or(notANumber));
    return values;
}

RigConfig demoWithoutAlarms()
{
    QJsonObject json = loadDemoRig().rig.value().json;
    json.remove("alarms");
    return examineRig(json, "demo", SideFiles()).rig;
}

} // namespace rigdeck::test
