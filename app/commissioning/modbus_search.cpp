#include "app/commissioning/modbus_search.h"

#include "devices/catalogue.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// The rig's own polls get a turn after this many, before their readings turn stale.
constexpr int addressesAtOnce = 3;
constexpr std::size_t maxUnitsOnALine = 31;

std::vector<const InstrumentType *> modbusModels()
{
    std::vector<const InstrumentType *> models;
    for (const InstrumentType &type : instrumentCatalogue()) {
        if (type.finder && !type.finder->identitySteps().empty())
            models.push_back(&type);
    }
    // An empty address costs the time-out of the first question, which grows with its reply.
    std::ranges::sort(
        models, {}, [](const InstrumentType *type) { return type->finder->identitySteps()[0].replySize(); });
    return models;
}

} // namespace

ModbusSearch::ModbusSearch(ModbusPort &port, Plan plan)
    : m_port(port), m_plan(std::move(plan)), m_total(m_plan.units.size()), m_models(modbusModels())
{
    askMore();
}

void ModbusSearch::cancel()
{
    if (!std::exchange(m_wanted, nullptr))
        return;
    m_asking = 0;
    m_plan.units.clear();
    for (const auto &[unit, chain] : std::map(m_chains))
        endChain(chain);
}

QString ModbusSearch::unrestoredChangeWarning() const
{
    return m_unrestored.empty()
               ? QString()
               : Tr::tr("Chain address %1 could not be selected again, so commands may reach "
                        "another supply. Give each "
                        "supply its “address” in the rig, or switch the first one off and on.")
                     .arg(m_unrestored.begin()->second.original);
}

void ModbusSearch::restoreAfterReconnect()
{
    m_wanted.reset();
    m_alive = std::make_shared<bool>();
    m_asking = 0;
    m_plan.units.clear();
    m_chains.clear();
    for (const auto &[unit, chain] : m_unrestored)
        selectOriginal(chain);
}

double ModbusSearch::share() const
{
    std::size_t left = m_plan.units.size() + m_asking;
    for (const auto &[unit, chain] : m_chains)
        left += chain.addresses.size();
    return std::max(0.0,
                    1 - static_cast<double>(left) / static_cast<double>(std::max<std::size_t>(m_total, 1)));
}

std::vector<Sighting> ModbusSearch::sightings() const
{
    std::vector<Sighting> all;
    for (const auto &[unit, sightings] : m_found)
        all.insert(all.end(), sightings.begin(), sightings.end());
    if (m_plan.isHost && m_found.size() >= std::max(m_total, maxUnitsOnALine) &&
        std::ranges::count(all, nullptr, &Sighting::type) == std::ssize(all)) {
        all.resize(1);
        all[0].evidence = Tr::tr("It answers at every address.");
    }
    return all;
}

void ModbusSearch::askMore()
{
    const bool isFirst = m_plan.isHost && m_plan.units.size() == m_total;
    while (!m_plan.units.empty() && m_asking < (isFirst ? 1 : addressesAtOnce)) {
        const int unit = m_plan.units.front();
        m_plan.units.pop_front();
        ask(unit, 0, false);
    }
}

void ModbusSearch::ask(int unit, std::size_t model, bool hasAnswered)
{
    submit(unit, m_models[model]->finder->identitySteps(),
           [this, unit, model, hasAnswered](const ModbusResult &result) {
               judge(unit, model, hasAnswered, result);
           });
}

// A gateway's report that its target is silent counts as no answer.
void ModbusSearch::judge(int unit, std::size_t model, bool hasAnswered, const ModbusResult &result)
{
    const InstrumentType &type = *m_models[model];
    if (std::optional<Sighting> sighting =
            result ? type.finder->identify(unit, std::nullopt, *result) : std::nullopt) {
        sighting->type = &type;
        m_found[unit] = {*sighting};
        const std::optional<Finder::Chain> chain = type.finder->chain();
        if (chain && m_plan.isHost && unit == 1)
            m_plan.units.clear();
        if (chain && m_plan.chain)
            beginChain(unit, type, *chain);
        return askMore();
    }
    hasAnswered = hasAnswered || result || result.error().kind == ModbusFailure::Kind::Exception;
    if (model + 1 < m_models.size() && (hasAnswered || (m_plan.isHost && unit == 1)))
        return ask(unit, model + 1, hasAnswered);
    if (hasAnswered)
        m_found[unit] = {{{{"address", unit}},
                          Tr::tr("address %1").arg(unit),
                          Tr::tr("It answers, but is no model that Rigdeck knows.")}};
    else if (result.error().kind == ModbusFailure::Kind::Garbled)
        m_remarks << Tr::tr(
                         "Address %1 gave a damaged reply. Two units may share it, or its parity may differ.")
                         .arg(unit);
    askMore();
}

void ModbusSearch::beginChain(int unit, const InstrumentType &type, const Finder::Chain &chain)
{
    submit(unit, {ModbusStep::readHolding(chain.selector)},
           [this, unit, &type, chain](const ModbusResult &result) {
               if (!result) {
                   m_remarks << Tr::tr("The chain could not be searched. %1").arg(result.error().text);
                   return askMore();
               }
               ChainSearch &search = m_chains[unit] = {&type, unit, chain.selector, result->front().word()};
               m_unrestored[unit] = search;
               search.addresses = {search.original};
               for (int address = 0; address <= chain.highestAddress; ++address) {
                   if (address != search.original)
                       search.addresses.push_back(address);
               }
               continueChain(search);
           });
}

void ModbusSearch::continueChain(ChainSearch &chain)
{
    if (chain.addresses.empty())
        return endChain(ChainSearch(chain));
    const auto address = static_cast<quint16>(chain.addresses.front());
    chain.addresses.pop_front();
    std::vector<ModbusStep> steps = {ModbusStep::write(chain.selector, address),
                                     ModbusStep::verify(chain.selector, address)};
    const auto selecting = std::ssize(steps);
    std::ranges::copy(chain.type->finder->identitySteps(), std::back_inserter(steps));
    submit(chain.unit, steps, [this, &chain, address, selecting](const ModbusResult &result) {
        std::optional<Sighting> sighting =
            result ? chain.type->finder->identify(chain.unit, address,
                                                  {result->begin() + selecting, result->end()})
                   : std::nullopt;
        // The registers keep the last unit's values, so an empty address can repeat its identity.
        if (sighting && std::ranges::count(chain.found, sighting->evidence, &Sighting::evidence) == 0) {
            sighting->type = chain.type;
            chain.found.push_back(*sighting);
        }
        continueChain(chain);
    });
}

void ModbusSearch::endChain(const ChainSearch &chain)
{
    if (chain.found.size() > 1)
        m_found[chain.unit] = chain.found;
    m_chains.erase(chain.unit);
    selectOriginal(chain);
}

// Restores the selection with the priority of a stop, so that it goes ahead of any later stop, which must
// reach the supply that it is meant for.
void ModbusSearch::selectOriginal(const ChainSearch &chain)
{
    ++m_asking;
    m_port.submit({chain.unit,
                   Priority::Stop,
                   {ModbusStep::write(chain.selector, chain.original),
                    ModbusStep::verify(chain.selector, chain.original)},
                   [] { return true; },
                   [this, alive = std::weak_ptr(m_alive), unit = chain.unit](const ModbusResult &result) {
                       if (alive.expired())
                           return;
                       --m_asking;
                       if (result)
                           m_unrestored.erase(unit);
                       askMore();
                   }});
}

void ModbusSearch::submit(int unit, std::vector<ModbusStep> steps,
                          const std::function<void(const ModbusResult &)> &done)
{
    for (ModbusStep &step : steps)
        step.searching = true;
    ++m_asking;
    m_port.submit({unit, Priority::Poll, steps,
                   [wanted = std::weak_ptr(m_wanted)] { return !wanted.expired(); },
                   [this, unit, steps, done](const ModbusResult &result) {
                       --m_asking;
                       if (!result && result.error().kind == ModbusFailure::Kind::Withdrawn)
                           submit(unit, steps, done);
                       else
                           done(result);
                   }});
}

} // namespace rigdeck
