#include "devices/instruments/registermap/map_instrument.h"

#include "devices/inspection/narrator.h"
#include "devices/instruments/registermap/map_simulator.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"
#include "devices/text/encoding_option.h"

#include <QFileInfo>

namespace rigdeck::registermap {
namespace {

constexpr std::size_t maxEntries = 4000;
constexpr int maxRowErrors = 20;

void readEntries(FieldReader &fields, const SideFile &file, Addressing addressing, Map &map)
{
    const auto complain = [&](const LineProblem &problem) {
        fields.error("file", problem.describe(file.path));
    };
    const auto sheet = Sheet::read(inStatedEncoding(fields, file));
    if (!sheet)
        return complain(sheet.error());
    if (const QString problem = addressingProblem(*sheet, addressing); !problem.isEmpty())
        return complain({sheet->header.line, problem});
    // A misspelt "scale" or "stop value" would otherwise go unnoticed.
    if (const QStringList unknown = sheet->unknownHeadings(); !unknown.isEmpty())
        fields.warn("file", LineProblem{sheet->header.line,
                                        Tr::tr("These columns are not read: %1.").arg(unknown.join(", "))}
                                .describe(file.path));
    QSet<QString> names;
    int errors = 0;
    for (const Sheet::Row &row : sheet->rows) {
        if (row.isRemark() || errors >= maxRowErrors)
            continue;
        auto entry = Entry::of(*sheet, row, addressing);
        if (entry && names.contains(entry->item.name))
            entry = tl::unexpected(
                Tr::tr("The name “%1” is used twice. Give each its own.").arg(entry->item.name));
        if (!entry) {
            ++errors;
            complain({row.line, entry.error()});
        } else if (map.entries.size() == maxEntries) {
            return complain({row.line, Tr::tr("The map is too long. Take out what is not needed.")});
        } else {
            names.insert(entry->item.name);
            map.items.add(map.entries.emplace_back(*entry).item);
        }
    }
    if (std::ranges::none_of(map.entries, &Entry::isReadable) && errors == 0)
        complain(
            {sheet->header.line,
             Tr::tr(
                 "The map needs a register that can be read, to tell whether the unit answers. Add a row.")});
}

// Describes a unit's Modbus traffic in words, using the labels of its register map. An Interpreter owns it,
// on the main thread.
class MapNarrator : public Narrator
{
public:
    MapNarrator(const NarratorContext &context, const Map &map) : m_map(map), m_phrases(context) {}

    std::optional<QString> describe(const Traffic &traffic) override
    {
        if (traffic.isCan() || static_cast<int>(traffic.id) != m_map.unit)
            return std::nullopt;
        const std::optional<ModbusAccess> access = ModbusAccess::of(traffic);
        for (ItemId id = 0; access && id < m_map.items.size(); ++id) {
            if (const Entry &entry = m_map.entries[id]; access->covers(entry.address, entry.length))
                m_phrases.add(m_phrases.label(id) +
                              (access->values.empty() ? QString()
                                                      : ' ' + entry.text(access->from(entry.address.wire))));
        }
        return access ? access->sentence(m_phrases.take()) : QString();
    }

private:
    const Map &m_map;
    Phrases m_phrases;
};

// An instrument that a register map describes, with the options that one rig gives it. DeviceConfig shares
// ownership of it, and it is immutable, so any thread may read it.
class MapInstrument : public Instrument
{
public:
    explicit MapInstrument(FieldReader &fields)
    {
        m_map.unit = fields.integer("address", 0, 255, 1);
        m_map.period = fields.milliseconds("period_ms", 10ms, 60s, m_map.period);
        m_map.alwaysUsesFunction16 = fields.flag("function_16", false);
        const auto addressing = static_cast<Addressing>(
            fields.has("addresses") ? fields.choice("addresses", {"wire", "number"}).value_or(-1) + 1 : 0);
        if (const std::optional<SideFile> file = fields.file("file")) {
            m_map.fileName = QFileInfo(file->path).fileName();
            readEntries(fields, *file, addressing, m_map);
        }
    }

    const ItemTable &items() const override { return m_map.items; }
    QString addressText() const override
    {
        return m_map.fileName + " · " + Tr::tr("address %1").arg(m_map.unit);
    }
    std::vector<Claim> claims() const override
    {
        return {{Claim::Space::ModbusUnit, m_map.unit, m_map.unit, "address"}};
    }
    bool canBeStopped() const override { return std::ranges::any_of(m_map.items, &Item::energises); }

    std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const override
    {
        return std::make_unique<MapNarrator>(context, m_map);
    }
    std::unique_ptr<Driver> createDriver(const DriverContext &context) const override
    {
        return std::make_unique<MapDriver>(context, m_map);
    }
    std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const override
    {
        return createMapSimulator(context, m_map);
    }

private:
    Map m_map;
};

std::vector<OptionField> optionFields()
{
    return {OptionField{"file", Tr::tr("Register map"), OptionField::Kind::MapFile}.hinting(
                Tr::tr("A CSV file. Or leave it empty, and type the map on the next tab.")),
            OptionField::number("address", Tr::tr("Address")).proposing("1"),
            OptionField::choice(
                "addresses", Tr::tr("The column “address” holds"),
                {{"wire", Tr::tr("Wire addresses, from 0")}, {"number", Tr::tr("Numbers, such as 40001")}})
                .hinting(Tr::tr("Not needed if the column's heading says it.")),
            OptionField::period(500),
            OptionField::flag("function_16", Tr::tr("Always write with function 16")),
            encodingField()};
}

} // namespace

InstrumentType instrumentType()
{
    return {"register-map", {}, "Modbus map", Bus::Modbus, {}, true, configureAs<MapInstrument>,
            optionFields};
}

} // namespace rigdeck::registermap
