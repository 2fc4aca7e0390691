#pragma once

#include "app/commissioning/search.h"

#include <deque>

namespace rigdeck {

// Finds instruments on a Modbus link by asking each address for its identity. A LinkScan owns it, on the bus
// thread.
class ModbusSearch : public Search
{
public:
    // The unit addresses to ask, and whether to search multi-drop chains behind them.
    struct Plan
    {
        std::deque<int> units;
        bool isHost = false; // the first unit may be the far end itself, which then answers for every address
        bool chain = false;
    };

    ModbusSearch(ModbusPort &port, Plan plan);

    void cancel() override;
    QString unrestoredChangeWarning() const override;
    void restoreAfterReconnect() override;
    bool isDone() const override { return m_asking == 0; }
    double share() const override;
    std::vector<Sighting> sightings() const override;
    QStringList remarks() const override { return m_remarks; }

private:
    // The progress through one multi-drop chain. `selector` is the register that selects a supply, and
    // `original` is the chain address that was selected before the search.
    struct ChainSearch
    {
        const InstrumentType *type = nullptr;
        int unit = 0;
        quint16 selector = 0;
        quint16 original = 0;
        std::deque<int> addresses{};
        std::vector<Sighting> found{};
    };

    void askMore();
    void ask(int unit, std::size_t model, bool hasAnswered);
    void judge(int unit, std::size_t model, bool hasAnswered, const ModbusResult &result);
    void beginChain(int unit, const InstrumentType &type, const Finder::Chain &chain);
    void continueChain(ChainSearch &chain);
    void endChain(const ChainSearch &chain);
    void selectOriginal(const ChainSearch &chain);
    void submit(int unit, std::vector<ModbusStep> steps,
                const std::function<void(const ModbusResult &)> &done);

    ModbusPort &m_port;
    Plan m_plan;
    std::size_t m_total;
    std::vector<const InstrumentType *> m_models;
    std::map<int, std::vector<Sighting>> m_found; // by unit
    std::map<int, ChainSearch> m_chains;          // the chains that are being searched
    std::map<int, ChainSearch> m_unrestored;      // the chains whose selection is not yet restored
    QStringList m_remarks;
    int m_asking = 0;
    std::shared_ptr<bool> m_wanted = std::make_shared<bool>(); // jobs hold it weakly
    std::shared_ptr<bool> m_alive = std::make_shared<bool>();
};

} // namespace rigdeck
