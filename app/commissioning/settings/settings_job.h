#pragma once

#include "app/commissioning/settings/saved_settings.h"
#include "app/rig/rig.h"

#include <deque>

namespace rigdeck {

// Brings a model's settings up to date and, if given saved ones, writes those that differ. Every write passes
// the gate. Destroying it cancels it.
class SettingsJob : public QObject
{
    Q_OBJECT

public:
    // What differs in the model at this moment is what the user has agreed to.
    SettingsJob(Rig &rig, DeviceModel &device, std::optional<SavedSettings> toRestore = {});
    ~SettingsJob() override;

    bool isRunning() const { return m_isRunning; }
    double share() const;
    // Why it ended early, or what was refused.
    const QStringList &problems() const { return m_problems; }

signals:
    void finished();

private:
    void advance();
    void beginReading();
    bool isStillReading();
    bool planPass();
    void onVerdict(const WriteResult &result);
    void end(const QString &problem = {});

    Rig &m_rig;
    DeviceModel &m_device;
    std::vector<Difference> m_agreed;
    std::optional<SavedSettings> m_toRestore;
    bool m_isRunning = true;
    bool m_hasBegun = false;
    std::deque<Command> m_commands;
    std::size_t m_planned = 0;
    std::optional<Command> m_awaited;
    Time m_readUntil;
    std::optional<std::size_t> m_leftBefore; // how many differed before the last pass
    std::map<ItemId, QString> m_refusals;
    QStringList m_problems;
};

} // namespace rigdeck
