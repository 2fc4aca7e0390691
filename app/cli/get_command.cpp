#include "app/cli/command_spec.h"

#include "app/cli/console.h"
#include "app/cli/one_shot_session.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

// This is counted from when the instrument has answered. Some values come only once a second.
constexpr Duration maxWaitForValue = 3500ms;
// A slow unit needs longer to answer all of its blocks.
constexpr int maxTimeoutsForValue = 7;

tl::expected<ItemAddress, QString> findReadable(const RigConfig &config, const QString &name)
{
    auto address = config.find(name);
    if (address && config.item(*address).role == Role::Action)
        return tl::unexpected(
            Tr::tr("%1 is an action and has no value. Use it with “rigdeck set”.").arg(name));
    return address;
}

bool hasValue(const ItemState &state)
{
    return state.quality == Quality::Valid || state.quality == Quality::Invalid;
}

// Returns the item to fetch. For a single flag, that is the flag word that contains it.
BoundItem sourceOf(const BoundItem &bound)
{
    const std::optional<Item::Bit> &bit = bound.item().bitOf;
    return {bound.device(), bit ? bit->word : bound.id()};
}

// Waits for the item's value. If there is none by the deadline, prints the reason and returns false.
bool obtain(OneShotSession &session, const BoundItem &bound, Time deadline)
{
    const Item &item = bound.item();
    if (item.unreported && !hasValue(bound.state())) {
        printMessage(bound.fullName() + ": " + Tr::tr("The instrument cannot be asked for this."));
        return false;
    }
    const BoundItem source = sourceOf(bound);
    if (source.item().fetchable && !hasValue(source.state())) {
        const Verdict verdict = session.await(source, [&] { source.device().fetch(source.id()); });
        if (!verdict.isConfirmed()) {
            printMessage(bound.fullName() + ": " + verdict.reason);
            return false;
        }
    }
    if (session.waitUntil([&] { return hasValue(bound.state()); }, deadline - Clock::now()))
        return true;
    printMessage(Tr::tr("%1: The instrument answers, but does not report this value. %2")
                     .arg(bound.fullName(), bound.device().status().condition.fault)
                     .trimmed());
    return false;
}

// An owner's values may date from before this command, so the owner is asked to read them again, many items
// at a time. Returns the reason for each failure, by the item's full name.
std::map<QString, QString> refreshAtOwners(OneShotSession &session, const std::vector<ItemAddress> &addresses)
{
    constexpr int itemsAtOnce = 16;
    std::map<QString, QString> failures;
    std::vector<BoundItem> asked;
    int unanswered = 0;
    const QObject context;
    for (const std::unique_ptr<DeviceModel> &each : session.rig().devices()) {
        QObject::connect(each.get(), &DeviceModel::writeFinished, &context,
                         [&, &device = *each](const WriteResult &result) {
                             --unanswered;
                             if (!result.verdict.isConfirmed())
                                 failures[BoundItem(device, result.command.item).fullName()] =
                                     result.verdict.reason;
                         });
    }
    for (const ItemAddress address : addresses) {
        const BoundItem source = sourceOf(BoundItem(session.rig().device(address.device), address.item));
        session.waitUntil([&] { return unanswered < itemsAtOnce; });
        if (!session.goesThroughOwner(address.device) || source.item().unreported ||
            std::ranges::count(asked, source) > 0 || !session.reach(address.device))
            continue;
        ++unanswered;
        asked.push_back(source);
        source.device().fetch(source.id());
    }
    session.waitUntil([&] { return unanswered == 0; });
    return failures;
}

// One name of the command line: an item, or a computed channel with its inputs.
struct Query
{
    QString name;
    std::vector<ItemAddress> items;
    std::optional<std::size_t> computed;
};

// Resolves the names given to "get" and prints their values. runGet() owns it, on the main thread.
class ItemReader
{
public:
    explicit ItemReader(const RigConfig &config)
        : m_config(config), m_inputs(config.numericItems()),
          m_calculator(Calculator::create(config.computed, namesOf(m_inputs)).value())
    {
    }

    tl::expected<Query, QString> queryFor(const QString &name) const
    {
        const std::size_t channel =
            std::ranges::find(m_config.computed, name, &Computed::name) - m_config.computed.begin();
        if (channel == m_config.computed.size())
            return findReadable(m_config, name).map([&name](ItemAddress address) {
                return Query{name, {address}, {}};
            });
        if (m_calculator.usesTime(channel))
            return tl::unexpected(
                Tr::tr("%1 needs readings over time, and “get” takes only one. Record a log and "
                       "export it, or ask “rigdeck serve”.")
                    .arg(name));
        Query query{name, {}, channel};
        for (const std::size_t input : m_calculator.inputsOf(channel))
            query.items.push_back(m_inputs[input].address);
        return query;
    }

    bool answer(OneShotSession &session, const Query &query, const std::map<QString, QString> &notRefreshed)
    {
        const auto boundTo = [&](ItemAddress address) {
            return BoundItem(session.rig().device(address.device), address.item);
        };
        for (const ItemAddress &address : query.items) {
            if (const auto failure = notRefreshed.find(sourceOf(boundTo(address)).fullName());
                failure != notRefreshed.end() && session.goesThroughOwner(address.device)) {
                printMessage(boundTo(address).fullName() + ": " + failure->second);
                return false;
            }
            if (!session.reach(address.device) ||
                !obtain(session, boundTo(address),
                        m_deadlines.emplace(address.device, Clock::now() + waitFor(address.device))
                            .first->second))
                return false;
        }
        if (!query.computed) {
            printResult(assignmentText(query.name, boundTo(query.items[0]), boundTo(query.items[0]).value()));
            return true;
        }
        for (const std::size_t input : m_calculator.inputsOf(*query.computed))
            m_calculator.set(input, boundTo(m_inputs[input].address).value());
        printResult(m_config.computed[*query.computed].name + '=' +
                    plainText(Item(), m_calculator.evaluate(*query.computed), 0));
        return true;
    }

private:
    Duration waitFor(DeviceId device) const
    {
        const LinkConfig &link = m_config.links[m_config.devices[device].link];
        return std::max(maxWaitForValue, maxTimeoutsForValue * link.settings->replyTimeout());
    }

    const RigConfig &m_config;
    std::vector<NamedItem> m_inputs;
    Calculator m_calculator;
    std::map<DeviceId, Time> m_deadlines;
};

int runGet(const RigConfig &config, const ParsedArguments &arguments)
{
    ItemReader reader(config);
    std::vector<Query> queries;
    for (const QString &name : arguments.texts("NAME")) {
        const auto query = reader.queryFor(name);
        if (!query) {
            printMessage(query.error());
            return BadUsage;
        }
        queries.push_back(*query);
    }

    std::vector<ItemAddress> items;
    for (const Query &query : queries)
        items.insert(items.end(), query.items.begin(), query.items.end());
    std::vector<DeviceId> devices;
    std::ranges::transform(items, std::back_inserter(devices), &ItemAddress::device);
    OneShotSession session(config);
    session.connect(devices);
    const std::map<QString, QString> notRefreshed = refreshAtOwners(session, items);
    int status = Done;
    for (const Query &query : queries) {
        if (!reader.answer(session, query, notRefreshed))
            status = Failed;
    }
    return status;
}

} // namespace

CommandSpec getCommand()
{
    return {"get",
            Tr::tr("Read items and print NAME=VALUE"),
            {{.name = "NAME",
              .help = Tr::tr("Such as battery.voltage"),
              .isRequired = true,
              .isRepeatable = true}},
            runGet};
}

} // namespace rigdeck
