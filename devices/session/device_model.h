#pragma once

#include "devices/history/history.h"
#include "devices/model/instrument.h"

#include "devices/model/assertion.h"
#include "devices/session/engine_message.h"
#include <QObject>

namespace rigdeck {

// All that the GUI thread knows of one item.
struct ItemState
{
    Quality quality = Quality::Unknown;
    double value = notANumber; // a number only while valid
    Time received;             // when the last sample came
    QString text;
    ItemRules rules;
    int pendingWrites = 0;
    History history;
    Summary extremes; // since the rig was opened, or they were last reset
};

// The state of one device as the GUI thread sees it, and the place where controls ask for writes. Rig owns
// it, or Replay does for a trace. It is fed in batches, and signals once for each batch, never for each
// sample.
class DeviceModel : public QObject
{
    Q_OBJECT

public:
    DeviceModel(DeviceId id, DeviceConfig config, bool keepsHistory);

    DeviceId id() const { return m_status.device; }
    const DeviceConfig &config() const { return m_config; }
    const DeviceStatus &status() const { return m_status; }
    bool isOnline() const { return m_status.connection == Connection::Online; }
    const ItemState &state(ItemId item) const { return m_states[item]; }
    std::vector<History *> histories();
    void resetExtremes();
    // A replay uses these three, because it has a clock of its own and can start again.
    void setClock(std::function<Time()> clock) { m_clock = std::move(clock); }
    Time now() const { return m_clock(); }
    void resetState();
    void amend(const DeviceConfig &edited) { m_config.amend(edited); }
    // The devices on the same link, this one included.
    const std::vector<DeviceModel *> &neighbours() const { return m_neighbours; }
    void setNeighbours(std::vector<DeviceModel *> neighbours) { m_neighbours = std::move(neighbours); }

    // Asks for a write. The model changes only when the instrument says so.
    void write(ItemId item, double value, Origin origin);
    void writeList(ItemId item, const std::vector<double> &values, Origin origin);
    void fetch(ItemId item);
    // Controls call this instead of write(). It emits consentNeeded() rather than writing if the item has a
    // caution, or if the write could disturb a running sequence.
    void request(ItemId item, double value);
    // Like request(), for a control that makes several writes, which `what` names. While a sequence runs, the
    // user is asked once for all of them.
    void requestSeveral(const QString &what, QObject &control, const std::function<void()> &writes);
    // Whether a jog may start. While a sequence runs, it asks for the user's consent and returns false until
    // that is given. The consent lasts until the run is over.
    bool requestHold(ItemId item);
    void setInRun(bool isInRun);
    bool isInRun() const { return m_isInRun; }

    // The heartbeat of a hold-to-run button, and its release.
    void hold(bool held) { emit holdRequested(held); }

    void apply(const Reading &reading);
    void apply(const DeviceStatus &status);
    void apply(const TextReading &reading);
    void apply(const ItemRules &rules);
    void apply(const WriteResult &result);
    void finishBatch();

signals:
    void updated();
    void writeRequested(const rigdeck::Command &command);
    void holdRequested(bool held);
    void writeFinished(const rigdeck::WriteResult &result);
    void consentNeeded(rigdeck::ItemId item, double value);
    void runConsentNeeded(const QString &what, QObject *control, const std::function<void()> &proceed);

private:
    void submit(const Command &command);
    ThreadAffinity m_affinity;
    DeviceConfig m_config;
    DeviceStatus m_status;
    std::vector<ItemState> m_states;
    std::vector<DeviceModel *> m_neighbours;
    std::function<Time()> m_clock = Clock::now;
    bool m_keepsHistory;
    bool m_changed = false;
    bool m_isInRun = false;
    bool m_mayHoldInRun = false;
};

// A reference to one item of one DeviceModel, to which a control or a chart's curve is bound. It is a value
// for the GUI thread, and must not outlive the model.
class BoundItem
{
public:
    BoundItem(DeviceModel &device, ItemId id) : m_device(&device), m_id(id) {}
    // Throws if the device has no such item, which is a mistake in a panel.
    BoundItem(DeviceModel &device, const QString &name);

    DeviceModel &device() const { return *m_device; }
    ItemId id() const { return m_id; }
    const Item &item() const { return m_device->config().items[m_id]; }
    const ItemState &state() const { return m_device->state(m_id); }
    double value() const { return state().value; }
    bool isOn() const { return value() > 0; }
    bool hasFlag(int bit) const;
    // True if the value is outside the rig's limit, as after a change at the instrument or an edit of the
    // limit.
    bool isOutsideLimit() const;
    // The name of the present choice; empty unless the value is valid.
    QString choice() const;
    // As in "battery.voltage".
    QString fullName() const;

    bool operator==(const BoundItem &) const = default;

private:
    DeviceModel *m_device;
    ItemId m_id;
};

} // namespace rigdeck
