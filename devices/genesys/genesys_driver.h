#pragma once

#include "devices/genesys/genesys_items.h"
#include "devices/genesys/genesys_protocol.h"
#include "devices/links/modbus_driver.h"

namespace rigdeck::genesys {

// Monitors with reads alone, because any write puts the supply in remote mode (4.1).
class GenesysDriver : public ModbusDriver
{
public:
    GenesysDriver(const DriverContext &context, const Options &options, const Items &items);

    Condition condition() const override;
    void write(ItemId item, double value, const Ticket &ticket) override;
    void stop(const Ticket &ticket) override;
    void release(const Ticket &ticket) override;

private:
    // A setting held in one register, as a share of a rating.
    struct Level
    {
        ItemId item;
        Register address;
        quint16 highest;
        double Ratings::*rating;
    };

    struct Watchdog
    {
        quint16 state = 0;
        quint16 seconds = 0;
    };

    using ErrorsHandler = std::function<void(const QStringList &errors)>;

    std::vector<ModbusStep> selectionSteps() const override;
    std::vector<ModbusStep> identitySteps() const override;
    QString acceptIdentity(const ModbusAnswers &answers) override;
    std::vector<ModbusStep> pollSteps() override;
    void acceptPoll(const ModbusAnswers &answers) override;
    QString silenceAdvice() const override;

    void publishRatings(Time time);
    void publishRegister(Register address, const ModbusAnswer &answer);

    void writeLevel(const Level &level, double value, const Ticket &ticket);
    void switchOn(const Ticket &ticket);
    void armWatchdog(quint16 seconds, const Ticket &ticket);
    void clearProtection(const Ticket &ticket);
    // Writes, reads `readBack`, empties the error queue, and hands over the register and the errors.
    void writeChecked(const ModbusStep &write, Register readBack, const Ticket &ticket,
                      const std::function<void(quint16, const QStringList &)> &judge);
    void drainErrors(const QStringList &errors, const Ticket &ticket, const ErrorsHandler &handler);
    void confirmDespite(const QStringList &errors, double value, const Ticket &ticket);
    static std::vector<ModbusStep> watchdogSteps(Watchdog watchdog);

    Options m_options;
    const Items &m_items;
    std::vector<Level> m_levels;
    Ratings m_ratings;
    double m_ratedWatts = 0;
    std::vector<Register> m_polled; // what the poll under way reads
    int m_pollCount = 0;
    quint16 m_faults = 0;
    bool m_watchdogArmed = false;
    std::optional<Watchdog> m_watchdogToRestore;
    std::vector<Ticket> m_stops; // those that failed and are about to be repeated
    Timer m_stopAgain;
};

} // namespace rigdeck::genesys
