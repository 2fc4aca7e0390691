#pragma once

#include "devices/instruments/registermap/map_entry.h"
#include "devices/model/driver.h"

namespace rigdeck::registermap {

// A parsed register map, together with the options that one rig gives it.
struct Map
{
    int unit = 1;
    Duration period = 500ms;
    bool alwaysUsesFunction16 = false;
    QString fileName{};
    std::vector<Entry> entries{}; // parallel to `items`
    ItemTable items{};
};

// The driver of an instrument that a register map describes. A DeviceSession owns it, on the bus thread.
//
// It reads neighbouring registers together. A request that the unit refuses or ignores is halved until the
// register at fault stands alone.
class MapDriver : public Driver
{
public:
    MapDriver(const DriverContext &context, const Map &map);

    void start() override;
    void halt() override;
    Condition condition() const override;
    void write(ItemId item, double value, const Ticket &ticket) override;
    void read(ItemId item, const Ticket &ticket) override;
    void refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket) override;
    void stop(const Ticket &ticket) override;

private:
    // Neighbouring entries that are read with one request.
    struct Block
    {
        std::vector<ItemId> items; // by ascending address
        int misses = 0;
        std::optional<Time> refusedAt{};
        QString refusal{};
    };
    // A write whose value is being read back.
    struct ReadBack
    {
        ItemId item = 0;
        double wanted = 0;
        Priority priority = Priority::Write;
        Time deadline;
        Ticket ticket;
    };
    using Handler = std::function<void(const ModbusResult &)>;

    void submit(Priority priority, std::vector<ModbusStep> steps, const std::optional<Ticket> &ticket,
                Handler handler);
    ModbusStep stepFor(const std::vector<ItemId> &items) const;
    std::vector<ModbusStep> writeSteps(const Entry &entry, const Registers &registers) const;
    void publish(const std::vector<ItemId> &items, const ModbusAnswer &answer);
    void publishInvalid(const Block &block);
    void writeAndReadBack(const ReadBack &write, const Registers &registers);
    void onReadBack(const ReadBack &write, const ModbusResult &result);
    void repeatSoon(std::function<void()> action);

    void beginRound();
    void pollBlock();
    void onBlockFailed(const ModbusFailure &failure);
    void isolate(const QString &refusal);
    void finishRound();
    void probe();
    void stopItem(ItemId item, const Ticket &ticket, const std::shared_ptr<std::size_t> &left);

    DriverHost &m_host;
    Scheduler &m_scheduler;
    ModbusPort &m_port;
    const DeviceConfig &m_config;
    const Map &m_map;
    std::vector<ItemId> m_readable;
    std::vector<Block> m_blocks;
    std::size_t m_block = 0;
    std::optional<ItemId> m_lastGood;
    std::size_t m_probes = 0;
    bool m_isSilent = false;
    std::map<ItemId, double> m_written; // the last value written to each write-only item
    int m_generation = 0;               // halt() increments it to cancel earlier jobs
    Time m_roundBegun;
    std::vector<std::function<void()>> m_repeats;
    std::vector<Ticket> m_awaitingNextRound;
    std::vector<Ticket> m_awaitingThisRound;
    Timer m_timer;
    Timer m_repeatTimer;
};

} // namespace rigdeck::registermap
