#include "app/reports/commissioning_report.h"

#include "app/commissioning/condition_checks.h"
#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"
#include "widgets/report/report.h"

namespace rigdeck {
namespace {

using Pairs = std::vector<std::pair<QString, QString>>;
using ReadingProblems = std::map<DeviceId, QStringList>;

Report::Table twoAcross(const Pairs &pairs, const QList<int> &widths)
{
    Report::Table table{widths, {}};
    const std::size_t half = (pairs.size() + 1) / 2;
    for (std::size_t i = 0; i < half; ++i) {
        table.rows << QStringList{pairs[i].first, pairs[i].second};
        if (half + i < pairs.size())
            table.rows.last() << pairs[half + i].first << pairs[half + i].second;
    }
    return table;
}

QString textOfItem(const DeviceModel &device, const QString &name)
{
    const std::optional<ItemId> id = device.config().items.find(name);
    return id && device.state(*id).quality == Quality::Valid ? device.state(*id).text : "—";
}

// Builds the contents of the commissioning report in its constructor. A ReportJob uses it briefly, on the GUI
// thread.
class ReportComposer
{
public:
    ReportComposer(const Commissioning &tools, const ReportInput &input, const ReadingProblems &problems)
        : m_tools(tools), m_rig(tools.rig().config()), m_input(input),
          m_problems(problems), m_report{(m_rig.simulated ? Tr::tr("SIMULATED") + " · " : QString()) +
                                         Tr::tr("Commissioning report: %1").arg(m_rig.name)}
    {
        const QDateTime now = QDateTime::currentDateTime();
        add(Report::Paragraph{
            now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODate).replace('T', ' ') + " · Rigdeck " +
            QCoreApplication::applicationVersion()});
        if (m_rig.simulated)
            add(Report::Paragraph{Tr::tr("SIMULATED: these instruments are not real.")});
        addSummary();
        if (!input.notes.trimmed().isEmpty()) {
            add(Report::Heading{Tr::tr("Notes")});
            add(Report::Paragraph{input.notes.trimmed()});
        }
        for (const LinkConfig &link : m_rig.links)
            addLink(link);
        for (const std::unique_ptr<DeviceModel> &device : tools.rig().devices())
            addInstrument(*device);
    }

    const Report &report() const { return m_report; }

private:
    void addInstrument(DeviceModel &device)
    {
        const DeviceConfig &config = device.config();
        add(Report::Heading{
            config.label + " · " + (config.type->maker + ' ' + config.type->product).trimmed(), false, true});
        Pairs identity = {{Tr::tr("Name"), config.name},
                          {Tr::tr("Address"), placeOf(config)},
                          {Tr::tr("State"), statusSummary(device.status())}};
        const SavedSettings known = SavedSettings::of(device);
        for (const Item &item : config.items) {
            if (known.identity.contains(item.name))
                identity.emplace_back(item.label, known.identity.at(item.name));
        }
        add(twoAcross(identity, {22, 28, 22, 28}));
        addChecks(checksOf(device));
        addSettings(config, known, m_problems.at(device.id()));
    }

    void add(const Report::Block &block) { m_report.blocks.push_back(block); }

    QString placeOf(const DeviceConfig &device) const
    {
        const QString address = device.instrument->addressText();
        return m_rig.links[device.link].name + (address.isEmpty() ? QString() : ", " + address);
    }

    std::vector<Check> checksOf(DeviceModel &device) const
    {
        std::vector<Check> checks = diagnose(m_tools, device.config(), device.status());
        if (m_input.lineTests.contains(device.config().name))
            checks.push_back(m_input.lineTests.at(device.config().name));
        std::ranges::copy(checkCondition(device, m_problems.at(device.id())), std::back_inserter(checks));
        return checks;
    }

    void addSummary()
    {
        add(Report::Heading{Tr::tr("Instruments")});
        Report::Table table{{18, 15, 24, 16, 14, 13},
                            {Tr::tr("Name"), Tr::tr("Model"), Tr::tr("Address"), Tr::tr("Serial number"),
                             Tr::tr("Firmware"), Tr::tr("Checks")}};
        for (const std::unique_ptr<DeviceModel> &device : m_tools.rig().devices()) {
            const Check all{{}, overallResult(checksOf(*device))};
            table.rows << QStringList{
                device->config().label,          productName(*device),
                placeOf(device->config()),       textOfItem(*device, "serial"),
                textOfItem(*device, "firmware"), markOf(all.result) + ' ' + all.resultText()};
        }
        add(table);
    }

    void addLink(const LinkConfig &link)
    {
        const LinkSnapshot &view = m_tools.view(link.name);
        add(Report::Heading{
            Tr::tr("Link") + ' ' + link.name + " · " + link.description() + " · " + link.endpoint(), true});
        add(Report::Paragraph{(Tr::tr("Counted over %1.").arg(hoursText(view.time - view.statistics.since)) +
                               ' ' + view.problem)
                                  .trimmed()});
        add(twoAcross(statisticsOf(view, link.bus()), {30, 20, 30, 20}));
    }

    void addChecks(const std::vector<Check> &checks)
    {
        add(Report::Heading{Tr::tr("Checks"), true});
        Report::Table table{{14, 31, 55}, {}};
        for (const Check &check : checks)
            table.rows << QStringList{markOf(check.result) + ' ' + check.resultText(), check.name,
                                      (check.observed + '\n' + check.advice).trimmed()};
        add(table);
    }

    void addSettings(const DeviceConfig &config, const SavedSettings &known, const QStringList &problems)
    {
        add(Report::Heading{Tr::tr("Settings"), true});
        if (std::ranges::none_of(config.items, isPartOfSetUp))
            return add(Report::Paragraph{
                Tr::tr("The %1 has no settings that its bus can reach.").arg(config.type->product)});
        if (!problems.isEmpty())
            return add(Report::Paragraph{problems.join(' ')});
        Pairs settings;
        for (const auto &[id, value] : known.values)
            settings.emplace_back(config.items[id].label, settingText(config.items[id], value));
        add(twoAcross(settings, {33, 17, 33, 17}));
    }

    const Commissioning &m_tools;
    const RigConfig &m_rig;
    const ReportInput &m_input;
    const ReadingProblems &m_problems;
    Report m_report;
};

} // namespace

QString markOf(Check::Result result)
{
    if (result == Check::Result::Open)
        return "?";
    return result == Check::Result::Passed ? "✓" : theme::mark(Severity::Warning);
}

ReportJob::ReportJob(Commissioning &tools, ReportInput input, QString path)
    : m_tools(tools), m_input(std::move(input)), m_path(std::move(path))
{
    for (const std::unique_ptr<DeviceModel> &device : tools.rig().devices())
        m_readings.try_emplace(device->id(), tools.rig(), *device);
    connect(&tools, &Commissioning::viewsChanged, this, &ReportJob::writeIfReady);
}

double ReportJob::share() const
{
    double minimum = 1;
    for (const auto &[id, reading] : m_readings)
        minimum = std::min(minimum, reading.isRunning() ? reading.share() : 1);
    return 0.9 * minimum;
}

void ReportJob::writeIfReady()
{
    if (std::ranges::any_of(m_readings, [](const auto &each) { return each.second.isRunning(); }) ||
        std::exchange(m_isWriting, true))
        return;
    ReadingProblems problems;
    for (const std::unique_ptr<DeviceModel> &device : m_tools.rig().devices()) {
        const auto reading = m_readings.find(device->id());
        problems[device->id()] = reading == m_readings.end() ? QStringList() : reading->second.problems();
    }
    const ReportComposer composer(m_tools, m_input, problems);
    m_writing.start([report = composer.report(), path = m_path](Progress &) { return report.savePdf(path); },
                    [this](const tl::expected<void, QString> &saved) {
                        emit finished(saved ? QString() : saved.error());
                    });
}

} // namespace rigdeck
