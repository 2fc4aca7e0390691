#include "app/sequences/reading/profile.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/session/write_gate.h"
#include "devices/text/csv_rows.h"

#include <QRegularExpression>

#include <cmath>

namespace rigdeck {
namespace {

constexpr qint64 maxProfileRows = 200'000;
constexpr double maxProfileSeconds = 1e8;

// "time [ms]" and "time (ms)" give "time" and "ms".
std::pair<QString, QString> nameAndUnit(const QString &heading)
{
    static const QRegularExpression form(R"(\A(.*?)\s*[\[(（]\s*(.*?)\s*[\])）]\z)");
    const QRegularExpressionMatch match = form.match(heading);
    return match.hasMatch() ? std::pair(match.captured(1), match.captured(2)) : std::pair(heading, QString());
}

// Parses a profile's CSV with one candidate separator. It lives within one call of readProfile().
class ProfileReader
{
public:
    ProfileReader(const QByteArray &bytes, char separator, const RigConfig &rig)
        : m_rows(TextFile::of(bytes), separator), m_separator(separator), m_rig(rig)
    {
    }

    // The header is the first row whose second cell looks like an item's name.
    bool findHeader()
    {
        static const QRegularExpression itemName(R"(\A[\p{L}_][^\s.,;]*\.[^\s,;]+\z)");
        constexpr int maxTitleLines = 50;
        while (nextRow() && m_rows.line() < maxTitleLines) {
            if (itemName.match(nameAndUnit(m_cells.value(1)).first).hasMatch())
                return true;
        }
        return false;
    }

    // Throws a LineProblem.
    Profile read()
    {
        readTimeUnit(nameAndUnit(m_cells.front()));
        for (const QString &heading : m_cells.mid(1))
            addTrack(heading);
        for (qint64 count = 0; nextRow(); ++count) {
            if (count == maxProfileRows)
                fail(Tr::tr("A profile can have %1 rows. Split it.").arg(maxProfileRows));
            readRow();
        }
        std::erase_if(m_profile.tracks, [](const Track &track) { return track.points.empty(); });
        if (m_profile.tracks.empty())
            fail(Tr::tr("The profile has no values. Add rows below the header."));
        return m_profile;
    }

private:
    [[noreturn]] void fail(const QString &text) const { throw LineProblem{m_rows.line(), text}; }

    bool nextRow()
    {
        std::optional<std::string_view> row;
        while ((row = m_rows.next()) && isBlankOrRemark(*row, m_separator))
            continue;
        m_cells.clear();
        if (!row)
            return false;
        for (CellCursor cursor(*row, m_separator); !cursor.atEnd();)
            m_cells << cellText(cursor.take()).trimmed();
        while (m_cells.size() > 1 && m_cells.back().isEmpty())
            m_cells.removeLast();
        return true;
    }

    // The unit may also end the name, as in "time_ms".
    void readTimeUnit(const std::pair<QString, QString> &heading)
    {
        static const QRegularExpression between(R"([\s_/]+)");
        static const std::map<QString, double> units = {
            {"ms", 0.001}, {"msec", 0.001}, {"milliseconds", 0.001},
            {"s", 1},      {"sec", 1},      {"seconds", 1},
            {"秒", 1},     {"min", 60},     {"minutes", 60},
            {"分", 60},    {"h", 3600},     {"hours", 3600}};
        const auto unit = units.find(
            (heading.second.isEmpty() ? heading.first.section(between, -1) : heading.second).toLower());
        if (unit == units.end() && !heading.second.isEmpty() && !heading.second.contains(':'))
            fail(Tr::tr("“%1” is not one of: %2.").arg(heading.second, "ms, s, min, h"));
        m_secondsPerUnit = unit == units.end() ? 1 : unit->second;
    }

    void addTrack(const QString &heading)
    {
        const auto [name, unit] = nameAndUnit(heading);
        const auto address = m_rig.find(name);
        if (!address)
            fail(address.error());
        const Item &item = m_rig.item(*address);
        if (!item.isWritable() || item.isText() || !item.caution.isEmpty())
            fail(Tr::tr("A profile cannot write “%1”. Remove the column.").arg(name));
        if (!unit.isEmpty() && parseValue(Item::number({}, {}, item.unit, 0), "1 " + unit) != 1)
            fail(name + ": " + Tr::tr("The unit here is %1, not “%2”.").arg(item.unit, unit));
        if (std::ranges::count(m_profile.tracks, *address, &Track::address) > 0)
            fail(Tr::tr("There are two columns for “%1”. Remove one.").arg(name));
        m_profile.tracks.push_back({*address});
        m_names << name;
    }

    // In a file that is separated by semicolons, a comma is a decimal mark, and "1.000" may be a thousand.
    tl::expected<double, QString> valueIn(const Item &item, QString cell) const
    {
        static const QRegularExpression grouped(R"(\A[+-]?[1-9][0-9]{0,2}\.[0-9]{3}\z)");
        if (item.type != ValueType::Number || item.isBareAction())
            return parseValue(item, cell);
        if (m_separator == ';' && grouped.match(cell).hasMatch())
            return tl::unexpected(Tr::tr("Is “%1” %2 or %3? Type the one you mean.")
                                      .arg(cell, QString(cell).remove('.'), QString(cell).replace('.', ',')));
        if (m_separator == ';')
            cell.replace(',', '.');
        bool isPlain = false;
        const double value = cell.toDouble(&isPlain);
        return isPlain && std::isfinite(value) ? value : parseValue(item, cell);
    }

    Duration timeIn(const QString &cell) const
    {
        const QStringList parts = cell.split(':');
        if (parts.size() != 1 && parts.size() != 3)
            fail(Tr::tr("“%1” is no time. Write seconds, or hours as in 1:30:00.").arg(cell));
        double seconds = 0;
        for (const QString &part : parts) {
            const auto value = valueIn(Item(), part);
            if (!value)
                fail(value.error());
            seconds = 60 * seconds + *value * (parts.size() == 1 ? m_secondsPerUnit : 1);
        }
        if (seconds > maxProfileSeconds || fromSeconds(std::max(seconds, -1.0)) < m_profile.length)
            fail(Tr::tr("Times count from 0, and must not go back."));
        return fromSeconds(seconds);
    }

    void refuseSpreadsheetErrors() const
    {
        const auto cell = std::ranges::find_if(m_cells, isSpreadsheetError);
        if (cell == m_cells.end())
            return;
        const QString text =
            Tr::tr("“%1” is a spreadsheet's error. Correct its formula, and save the file again.").arg(*cell);
        fail(cell == m_cells.begin() ? text : m_names[cell - m_cells.begin() - 1] + ": " + text);
    }

    void readRow()
    {
        if (m_cells.size() > m_names.size() + 1)
            fail(Tr::tr("The row has more cells than the header. Put quotes around a cell with a comma, such "
                        "as a decimal comma."));
        refuseSpreadsheetErrors();
        m_profile.length = timeIn(m_cells.front());
        for (qsizetype column = 1; column < m_cells.size(); ++column) {
            if (m_cells[column].isEmpty())
                continue;
            Track &track = m_profile.tracks[column - 1];
            const Item &item = m_rig.item(track.address);
            const auto value = valueIn(item, m_cells[column]);
            const QString problem = value ? objectionToValue(m_rig.devices[track.address.device],
                                                             {0, track.address.item, *value}, item.range)
                                          : value.error();
            if (!problem.isEmpty())
                fail(m_names[column - 1] + ": " + problem);
            track.points.push_back({m_profile.length, *value});
        }
    }

    CsvRows m_rows;
    char m_separator;
    const RigConfig &m_rig;
    QStringList m_cells;
    QStringList m_names;
    double m_secondsPerUnit = 1;
    Profile m_profile;
};

} // namespace

tl::expected<Profile, LineProblem> readProfile(const QByteArray &bytes, const RigConfig &rig)
{
    try {
        for (const char separator : {',', ';', '\t'}) {
            if (ProfileReader reader(bytes, separator, rig); reader.findHeader())
                return reader.read();
        }
    } catch (const LineProblem &problem) {
        return tl::unexpected(problem);
    }
    return tl::unexpected(LineProblem{1, Tr::tr("There is no header. Start with a line such as: %1")
                                             .arg("time [s],battery.voltage_setpoint")});
}

} // namespace rigdeck
