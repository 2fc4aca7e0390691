#include "devices/links/can/can_link.h"

#include "devices/links/can/slcan_device.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QUrl>

namespace rigdeck {
namespace {

constexpr int defaultHubPort = 35468;
constexpr Duration adapterWatchPeriod = 500ms;
// An adapter that has been unplugged reports one error after another, without pause.
constexpr int maxReadErrors = 100;

// CAN FD has only some lengths above 8 bytes.
QByteArray paddedForFd(const QByteArray &data)
{
    constexpr std::array<qsizetype, 7> lengths = {12, 16, 20, 24, 32, 48, 64};
    const auto *length = std::ranges::lower_bound(lengths, data.size());
    return data.size() <= longestClassicFrame || length == lengths.end() ? data
                                                                         : data.leftJustified(*length, '\0');
}

QString bringUpCommand(const CanSettings &settings)
{
    const QString command = "sudo ip link set " + settings.interface + " up";
    return settings.bitRate ? command + " type can bitrate " + QString::number(*settings.bitRate) : command;
}

// Returns the error classes of an error frame, or of the virtual bus's substitute for one (see
// virtual_can.h). Returns nothing for any other frame.
std::optional<quint32> errorClassesOf(const QCanBusFrame &frame)
{
    if (frame.frameType() == QCanBusFrame::ErrorFrame)
        return frame.error().toInt();
    if (frame.frameType() == QCanBusFrame::RemoteRequestFrame && frame.hasErrorStateIndicator())
        return frame.frameId();
    return std::nullopt;
}

} // namespace

CanLink::CanLink(CanSettings settings, Scheduler &scheduler, Inspector inspect)
    : Link(scheduler), m_settings(std::move(settings)), m_isSocketCan(isSocketCan(m_settings)),
      m_inspect(std::move(inspect)), m_traits(CanPluginTraits::of(m_settings.plugin)),
      m_watchTimer(scheduler, [this] { watch(); }),
      m_tracker(scheduler, m_isSocketCan, [this] { return hasBacklog(); }), m_countingSince(scheduler.now())
{
}

void CanLink::sendTracked(const CanFrame &frame, const std::function<void(bool)> &done)
{
    if (write(frame))
        m_tracker.track({frame.id, frame.extended, paddedForFd(frame.data)}, done);
    else
        done(false);
}

bool CanLink::write(const CanFrame &frame)
{
    if (!isUp())
        return false;
    QCanBusFrame outgoing(frame.id, paddedForFd(frame.data));
    outgoing.setExtendedFrameFormat(frame.extended); // Qt would guess it from the identifier's size
    if (outgoing.hasFlexibleDataRateFormat())
        outgoing.setBitrateSwitch(m_settings.dataBitRate.has_value());
    const Time now = scheduler().now();
    const bool fits = m_traits.hasFd || !outgoing.hasFlexibleDataRateFormat();
    const bool isTaken = fits && m_device->writeFrame(outgoing);
    m_framesUnwritten += isTaken && m_traits.hasOwnThread ? 1 : 0;
    Traffic traffic = Traffic::of(frame, now, true);
    traffic.kind = isTaken ? Traffic::Kind::Frame : Traffic::Kind::Unsent;
    note(traffic);
    if (!isTaken)
        warnOfUnsentFrames(fits ? m_device->errorString()
                                : Tr::tr("this adapter sends at most 8 bytes a frame"));
    return isTaken;
}

// SLCAN and the virtual bus keep their backlog in a serial port or a socket of their own. A controller
// that is error-passive is probably still trying to send.
bool CanLink::hasBacklog() const
{
    const auto *stream = m_device->findChild<QIODevice *>();
    return m_device->framesToWrite() > 0 || m_framesUnwritten > 0 || (stream && stream->bytesToWrite() > 0) ||
           busStatus() == QCanBusDevice::CanBusStatus::Error ||
           busStatus() == QCanBusDevice::CanBusStatus::BusOff;
}

void CanLink::warnOfUnsentFrames(const QString &reason)
{
    if (m_sendWarnings.allows(scheduler().now())) {
        warn(Tr::tr("Frames cannot be sent (%1). Check that another node is on the bus, the bit rate and the "
                    "termination.")
                 .arg(reason));
    }
}

QString CanLink::takeTraffic()
{
    const Time now = scheduler().now();
    const Duration elapsed = now - std::exchange(m_countingSince, now);
    const LinkStatistics before = std::exchange(m_counted, statistics());
    const QString load =
        m_settings.bitRate
            ? Tr::tr("load %1 %")
                  .arg(qRound(m_counted.loadPercentSince(before, elapsed, *m_settings.bitRate)))
            : Tr::tr("%1 frames/s").arg(qRound(m_counted.framesPerSecondSince(before, elapsed)));
    return m_counted.canErrors() == 0 ? load : load + " · " + Tr::tr("errors: %1").arg(m_counted.canErrors());
}

void CanLink::attempt()
{
    if (const QString problem = m_isSocketCan ? checkSocketCan() : checkVirtualHub(); !problem.isEmpty()) {
        fail(problem);
        return;
    }
    auto created = createCanDevice(m_settings);
    if (!created) {
        fail(created.error());
        return;
    }
    m_device = std::move(*created);
    if (m_isSocketCan)
        m_device->setConfigurationParameter(QCanBusDevice::ReceiveOwnKey, true);
    connectSignals(m_device.get());
    if (!m_device->connectDevice())
        fail(Tr::tr("Cannot open %1: %2").arg(m_settings.interface, m_device->errorString()));
}

void CanLink::connectSignals(QCanBusDevice *device)
{
    // Queued, because a failure tears the device down, which it does not expect inside its own calls.
    QObject::connect(
        device, &QCanBusDevice::stateChanged, device,
        [this, device, link = lifetime()](QCanBusDevice::CanBusDeviceState state) {
            if (!link.expired() && device == m_device.get())
                onStateChanged(state);
        },
        Qt::QueuedConnection);
    // The text is taken at once, because reading frames clears it. Tiny-CAN's plugin calls from another
    // thread.
    QObject::connect(
        device, &QCanBusDevice::errorOccurred, device,
        [this, device, link = lifetime()](QCanBusDevice::CanBusError error) {
            const auto report = [=, this, text = device->errorString()] {
                if (!link.expired() && device == m_device.get())
                    onError(error, text);
            };
            QMetaObject::invokeMethod(device, report, Qt::QueuedConnection);
        },
        Qt::DirectConnection);
    QObject::connect(device, &QCanBusDevice::framesWritten, device, [this, link = lifetime()](qint64 count) {
        if (!link.expired())
            m_framesUnwritten = std::max<qint64>(m_framesUnwritten - count, 0);
    });
    QObject::connect(device, &QCanBusDevice::framesReceived, device, [this, link = lifetime()] {
        if (!link.expired())
            readFrames();
    });
}

void CanLink::tearDown()
{
    m_tracker.clear();
    m_watchTimer.stop();
    m_interfaceIndex = m_readErrors = 0;
    m_framesUnwritten = 0;
    m_device.reset();
}

QString CanLink::noAnswerText() const
{
    return Tr::tr("%1 did not open in time. Check the adapter and its driver.").arg(m_settings.interface);
}

QString CanLink::checkSocketCan()
{
    const std::optional<CanInterfaceState> state = m_inspect(m_settings.interface);
    if (!state)
        return {};
    if (!state->exists) {
        return Tr::tr("There is no interface %1. Plug the adapter in; “ip link” lists the interfaces.")
            .arg(m_settings.interface);
    }
    if (!state->up)
        return Tr::tr("%1 is down. Bring it up with: %2")
            .arg(m_settings.interface, bringUpCommand(m_settings));

    // An adapter that is plugged in again is a new interface under the old name, and the socket stays dead.
    if (const int opened = std::exchange(m_interfaceIndex, state->index);
        opened != 0 && opened != state->index)
        return Tr::tr("%1 was unplugged and has come back. Reconnecting.").arg(m_settings.interface);

    // A different bit rate is only a warning, because the rig file may be what is wrong, and then Stop All
    // must still get through.
    QString mismatch;
    if (state->bitRate && m_settings.bitRate && *state->bitRate != *m_settings.bitRate) {
        mismatch =
            Tr::tr("%1 runs at %2 bit/s, but the rig says %3. To change the interface: %4")
                .arg(m_settings.interface, QString::number(*state->bitRate),
                     QString::number(*m_settings.bitRate),
                     "sudo ip link set " + m_settings.interface + " down && " + bringUpCommand(m_settings));
    }
    if (std::exchange(m_rateWarning, mismatch) != mismatch && !mismatch.isEmpty())
        warn(mismatch);
    return {};
}

// Finding no hub on this computer, Qt's virtualcan plugin becomes one. The link would then look healthy
// with nobody on it, and would hold the port against the simulators.
QString CanLink::checkVirtualHub() const
{
    const QUrl url(m_settings.interface);
    const bool local = url.host().isEmpty() || QHostAddress(url.host()).isLoopback();
    QTcpServer trial;
    if (m_settings.plugin != "virtualcan" || !local ||
        !trial.listen(QHostAddress::LocalHost, url.port(defaultHubPort)))
        return {};
    return Tr::
        tr("No virtual CAN bus is running at %1. Start “rigdeck simulate” and use the rig that it writes.")
            .arg(m_settings.interface);
}

void CanLink::onStateChanged(QCanBusDevice::CanBusDeviceState state)
{
    if (state == QCanBusDevice::ConnectedState) {
        // Otherwise TCP bunches the frames of a virtual bus that a driver has carefully spaced.
        if (auto *socket = m_device->findChild<QTcpSocket *>())
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        if (const QString caution =
                m_settings.plugin == "slcan" ? slcanRateCaution(m_settings.bitRate.value_or(0)) : QString();
            !caution.isEmpty() && std::exchange(m_rateWarning, caution) != caution)
            warn(caution);
        m_watchTimer.startEvery(adapterWatchPeriod);
        established();
    } else if (state == QCanBusDevice::UnconnectedState) {
        fail(Tr::tr("The connection to %1 was lost.").arg(m_settings.interface));
    }
}

void CanLink::onError(QCanBusDevice::CanBusError error, const QString &text)
{
    // The other plugins carry on after a setting has failed, at a wrong rate or without a filter.
    const bool isFatal = error == QCanBusDevice::ConnectionError ||
                         (error == QCanBusDevice::ConfigurationError && !m_isSocketCan) ||
                         (error == QCanBusDevice::WriteError && m_traits.retriesFailedWrite);
    if (const QString problem = m_isSocketCan ? checkSocketCan() : QString(); !problem.isEmpty()) {
        fail(problem);
    } else if (isFatal) {
        fail((isUp() ? Tr::tr("%1 failed: %2") : Tr::tr("Cannot open %1: %2"))
                 .arg(m_settings.interface, text));
    } else if (error == QCanBusDevice::ReadError) {
        onReadError(text);
    } else if (error == QCanBusDevice::WriteError) {
        // The plugins for PEAK, Vector, SYS TEC and Tiny-CAN adapters take every frame, and fail later.
        warnOfUnsentFrames(text);
        m_tracker.onTrouble();
    }
}

// The plugins report a bus warning, an overrun and an unplugged adapter alike. PEAK's status tells them
// apart: it is "good" for an adapter that has gone.
void CanLink::onReadError(const QString &text)
{
    using enum QCanBusDevice::CanBusStatus;
    const Time now = scheduler().now();
    const bool hasStatus = !m_isSocketCan && m_traits.mayPollStatus && m_device->hasBusStatus();
    m_readErrors = m_isSocketCan || (hasStatus && busStatus() != Good) ? 0 : m_readErrors + 1;
    if (m_readErrors > maxReadErrors)
        return fail(Tr::tr("%1 failed: %2").arg(m_settings.interface, text));
    note({.time = now, .kind = Traffic::Kind::ErrorFrame});
    if (m_readWarnings.allows(now))
        warn(Tr::tr("The adapter reports: %1").arg(text));
}

QCanBusDevice::CanBusStatus CanLink::busStatus() const
{
    return !m_isSocketCan && m_traits.mayPollStatus && m_device->hasBusStatus()
               ? m_device->busStatus()
               : QCanBusDevice::CanBusStatus::Unknown;
}

void CanLink::readFrames()
{
    const Time now = scheduler().now();
    for (const QCanBusFrame &received : m_device->readAllFrames()) {
        m_readErrors = 0;
        const Time time = receptionTime(received, now);
        if (const std::optional<quint32> classes = errorClassesOf(received)) {
            noteError(*classes, received.payload(), time);
            continue;
        }
        const CanFrame frame{received.frameId(), received.hasExtendedFrameFormat(), received.payload()};
        if (m_isSocketCan && received.hasLocalEcho()) {
            m_tracker.onEcho(frame);
            continue;
        }
        const bool isData = received.frameType() == QCanBusFrame::DataFrame;
        Traffic traffic = Traffic::of(frame, time, false);
        traffic.kind = isData ? Traffic::Kind::Frame : Traffic::Kind::RemoteFrame;
        note(traffic);
        if (isUp() && isData)
            dispatch(frame, time);
    }
}

void CanLink::noteError(quint32 classes, const QByteArray &data, Time time)
{
    const bool isBusOff = (classes & BusOffError) != 0;
    note({.time = time,
          .kind = isBusOff ? Traffic::Kind::BusOff : Traffic::Kind::ErrorFrame,
          .id = classes,
          .data = data});
    m_tracker.onTrouble();
    if (isBusOff) {
        const QString restartAdvice =
            Tr::tr("To have it come back by itself: %1")
                .arg("sudo ip link set " + m_settings.interface + " type can restart-ms 100");
        if (m_busOffWarnings.allows(time))
            warn(Tr::tr("The adapter has gone bus-off. Check the bit rate and the termination.") +
                 (m_isSocketCan ? ' ' + restartAdvice : QString()));
    } else if ((classes & ControllerError) != 0 && (byteAt(data, 1) & transmitOverflow) != 0) {
        warnOfUnsentFrames(Tr::tr("the transmit queue is full"));
    } else if (m_errorWarnings.allows(time)) {
        warn(
            Tr::tr("There are error frames on the bus. Check the bit rate, the termination and the wiring."));
    }
}

// Qt says nothing when a SocketCAN interface goes away under a link that only listens. The other plugins
// deliver no error frames, so their bus status is polled. Failing the link reopens the adapter, which ends a
// bus-off.
void CanLink::watch()
{
    if (const QString problem = m_isSocketCan ? checkSocketCan() : QString(); !problem.isEmpty())
        return fail(problem);
    if (busStatus() != QCanBusDevice::CanBusStatus::BusOff)
        return;
    note({.time = scheduler().now(), .kind = Traffic::Kind::BusOff, .id = BusOffError});
    fail(Tr::tr("%1 failed: %2").arg(m_settings.interface, Tr::tr("bus-off: the adapter has left the bus")));
}

// Only the kernel's stamps are trusted, and only as an age, since they follow the wall clock. virtualcan
// stamps in whole milliseconds on reading, and each adapter's clock has an origin of its own.
Time CanLink::receptionTime(const QCanBusFrame &frame, Time now)
{
    Time time = now;
    if (m_isSocketCan) {
        const Duration stamp = std::chrono::seconds(frame.timeStamp().seconds()) +
                               std::chrono::microseconds(frame.timeStamp().microSeconds());
        const Duration age = std::chrono::system_clock::now().time_since_epoch() - stamp;
        if (age > Duration::zero() && age < 500ms)
            time = scheduler().now() - age;
    }
    m_lastReception = std::max(m_lastReception, time);
    return m_lastReception;
}

} // namespace rigdeck
