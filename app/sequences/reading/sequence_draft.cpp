#include "app/sequences/reading/sequence_draft.h"

#include "devices/model/tr.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

constexpr std::size_t maxTables = 100;
constexpr std::size_t maxColumns = 200;

} // namespace

// A table's name becomes that of a file, which on some systems ignores case.
tl::expected<std::size_t, QString> SequenceDraft::tableNamed(const QString &name)
{
    static const QRegularExpression form(R"(\A[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ -]{0,47}(?<! )\z)");
    if (!form.match(name).hasMatch())
        return tl::unexpected(Tr::tr("A table's name is up to 48 letters, digits, spaces, “_” and “-”."));
    std::vector<ResultTable> &tables = sequence.tables;
    const auto found = std::ranges::find(tables, name.toCaseFolded(),
                                         [](const ResultTable &table) { return table.name.toCaseFolded(); });
    if (found != tables.end() && found->name != name)
        return tl::unexpected(
            Tr::tr("Another table is called “%1”. Spell the two alike, or name this one differently.")
                .arg(found->name));
    if (found != tables.end())
        return found - tables.begin();
    if (tables.size() == maxTables)
        return tl::unexpected(Tr::tr("A sequence can have %1 tables.").arg(maxTables));
    tables.push_back({name});
    return tables.size() - 1;
}

QString SequenceDraft::addColumn(std::size_t table, VariableId variable, bool isLoop)
{
    const Variable &source = sequence.variables[variable];
    ResultTable &target = sequence.tables[table];
    if (QStringList{"time", "elapsed", "verdict"}.contains(source.name))
        return Tr::tr("Every table has its own column “%1”. Give the variable another name.")
            .arg(source.name);
    const auto found = std::ranges::find(target.columns, source.name, &ResultColumn::name);
    if (found != target.columns.end() && (found->unit != source.unit || found->isLoop != isLoop))
        return Tr::tr(
                   "The table “%1” already has a different column “%2”. Use another name, or another table.")
            .arg(target.name, found->heading());
    if (found == target.columns.end() && target.columns.size() == maxColumns)
        return Tr::tr("A table can have %1 columns.").arg(maxColumns);
    if (found == target.columns.end())
        target.columns.insert(isLoop ? target.columns.begin() + target.loopCount() : target.columns.end(),
                              {source.name, source.unit, isLoop});
    return {};
}

void SequenceDraft::finish()
{
    for (const VariableId variable : untyped)
        sequence.variables[variable].type = Variable::Type::Text;
    for (ResultTable &table : sequence.tables) {
        for (ResultColumn &column : table.columns) {
            column.isUnitImplied = column.isLoop && column.unit.isEmpty();
            column.unit = column.isUnitImplied ? impliedUnits[column.name] : column.unit;
        }
    }
}

} // namespace rigdeck
