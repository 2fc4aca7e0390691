#pragma once

#include "devices/links/can/can_adapters.h"
#include "devices/links/can/can_plugin_traits.h"
#include "devices/links/can/can_send_tracker.h"
#include "devices/links/link.h"
#include "devices/model/throttle.h"
#include "devices/platform/can_interface.h"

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
    void onError(QCanBusDevice::CanBusError error, const QString &text);
    void onReadError(const QString &text);
    void connectSignals(QCanBusDevice *device);
    QCanBusDevice::CanBusStatus busStatus() const;
    void readFrames();
    Time receptionTime(const QCanBusFrame &frame, Time now);
    void noteError(quint32 classes, const QByteArray &data, Time time);
    void warnOfUnsentFrames(const QString &reason);
    void watch();

    CanSettings m_settings;
    bool m_isSocketCan;
    Inspector m_inspect;
    const CanPluginTraits &m_traits;
    CanDevicePointer m_device;
    int m_interfaceIndex = 0;     // of the SocketCAN interface that was opened
    int m_readErrors = 0;         // in a row, on a bus that seems to be in order
    qint64 m_framesUnwritten = 0; // for a plugin that does not tell its backlog
    Timer m_watchTimer;
    CanSendTracker m_tracker;
    QString m_rateWarning;
    Time m_lastReception;
    Time m_countingSince;
    LinkStatistics m_counted; // the statistics at m_countingSince

    Throttle m_sendWarnings;
    Throttle m_errorWarnings;
    Throttle m_readWarnings;
    Throttle m_busOffWarnings{3};
};

} // namespace rigdeck
