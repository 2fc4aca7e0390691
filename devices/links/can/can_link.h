#pragma once

#include "devices/links/can/can_send_tracker.h"
#include "devices/links/link.h"
#include "devices/model/throttle.h"
#include "devices/platform/can_interface.h"

#include "devices/links/can/can_settings.h"
#include <QCanBusDevice>

namespace rigdeck {

// A CAN link through any Qt SerialBus plugin or an SLCAN adapter. It runs on the bus thread, and is normally
// owned by RigEngine.
class CanLink : public Link, public CanPort
{
public:
    using Inspector = std::function<std::optional<CanInterfaceState>(const QString &interface)>;

    CanLink(CanSettings settings, Scheduler &scheduler, Inspector inspect = inspectCanInterface);

    CanPort *can() override { return this; }
    void send(const CanFrame &frame) override { write(frame); }
    void sendTracked(const CanFrame &frame, const std::function<void(bool hasLeft)> &done) override;
    QString takeTraffic() override;

private:
    void attempt() override;
    void tearDown() override;
    QString noAnswerText() const override;

    // Returns whether the plugin took the frame.
    bool write(const CanFrame &frame);
    bool hasBacklog() const;
    QString checkSocketCan();
    QString checkVirtualHub() const;
    void onStateChanged(QCanBusDevice::CanBusDeviceState state);
    void onError(QCanBusDevice::CanBusError error);
    void readFrames();
    Time receptionTime(const QCanBusFrame &frame, Time now);
    void noteError(quint32 classes, const QByteArray &data, Time time);
    void warnOfUnsentFrames(const QString &reason);
    void watchController();

    CanSettings m_settings;
    bool m_isSocketCan;
    Inspector m_inspect;
    std::unique_ptr<QCanBusDevice, DeleteLater> m_device;
    CanSendTracker m_tracker;
    QString m_rateWarning;
    Time m_lastReception;
    Time m_countingSince;
    LinkStatistics m_counted; // the statistics at m_countingSince

    Throttle m_sendWarnings;
    Throttle m_errorWarnings;
    Throttle m_busOffWarnings{3};
};

} // namespace rigdeck
