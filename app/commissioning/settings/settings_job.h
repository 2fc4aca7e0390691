#pragma once

#include "app/commissioning/settings/saved_settings.h"
#include "app/rig/rig.h"

#include <deque>

namespace rigdeck {

// Reads an instrument's settings into its DeviceModel and, if given saved ones, writes those that differ
// through the WriteGate. It runs on the GUI thread, not in the pool. SettingsTool, a ReportJob or the
// "settings" command owns it, and cancels it by destroying it.
class SettingsJob : public QObject
{
    Q_OBJECT

public:
    // The user is taken to have agreed to the differences that the model shows at this moment.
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
