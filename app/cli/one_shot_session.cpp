#include "app/cli/one_shot_session.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QEventLoop>

namespace rigdeck {
namespace {

constexpr Duration maxWaitForOtherCommand = 10s;

} // namespace

OneShotSession::OneShotSession(const RigConfig &config, ProcessRole role)
    : m_rig(config, {.historyBytes = 0,
                     .role = role,
                     .command = role == ProcessRole::Tool ? "commissioning" : "visit"}),
      m_proxy(m_rig)
{
    QObject::connect(&m_proxy, &OwnerProxy::abandoned,
                     [this](const std::vector<DeviceId> &devices, const QString &trouble) {
                         onAbandoned(devices, trouble);
                     });
    if (role == ProcessRole::Tool)
        m_rig.claim();
    else
        m_rig.announce();
    QObject::connect(&m_rig, &Rig::eventOccurred, [](const Event &event) {
        if (event.kind == EventKind::Warning)
            printEvent(event);
    });
}

OneShotSession::~OneShotSession()
{
    m_rig.release();
    waitUntil([this] { return !m_rig.isReleasing(); });
}

void OneShotSession::connect(const std::vector<DeviceId> &devices, bool isInHurry)
{
    const Time deadline = Clock::now() + (isInHurry ? 1s : maxWaitForOtherCommand);
    m_isConnecting = true;
    for (;;) {
        // An owning process may have started while this command was waiting.
        m_proxy.adopt(devices);
        waitUntil([this] { return m_proxy.isSettled(); });
        m_direct = devices;
        std::erase_if(m_direct, [this](DeviceId device) { return goesThroughOwner(device); });
        if (m_rig.claimLinksOf(m_direct))
            break;
        if (Clock::now() >= deadline || m_isInterrupted) {
            forbidEnergising(Tr::tr("Another Rigdeck command is still using this link."));
            break;
        }
        waitUntil([] { return false; }, 1ms);
    }
    if (const QString objection = isInHurry ? QString() : m_proxy.objectionToDirect(m_direct);
        !objection.isEmpty())
        forbidEnergising(objection);
    m_isConnecting = false;
    if (!m_isInterrupted)
        m_rig.connectDevices(m_direct);
}

// Without an answer from the owner, its tripped alarms and its running sequence are unknown. So only reading
// and switching off are still allowed.
void OneShotSession::onAbandoned(const std::vector<DeviceId> &devices, const QString &trouble)
{
    if (!trouble.isEmpty()) {
        printMessage(trouble + ' ' + Tr::tr("The instruments are reached directly instead."));
        forbidEnergising(trouble);
    } else if (!m_isConnecting) {
        forbidEnergising(Tr::tr("The Rigdeck that owned it has ended meanwhile. Try again."));
    }
    m_direct.insert(m_direct.end(), devices.begin(), devices.end());
    if (m_isConnecting)
        return;
    m_rig.claimLinksOf(m_direct);
    m_rig.connectDevices(devices);
}

void OneShotSession::forbidEnergising(const QString &reason)
{
    m_rig.onBus([reason](RigEngine &engine) { engine.alarms().forbidEnergising(reason); });
}

bool OneShotSession::waitUntil(const std::function<bool()> &condition, Duration limit)
{
    const Time deadline = Clock::now() + limit;
    QEventLoop loop;
    QObject::connect(&m_rig, &Rig::updated, &loop, &QEventLoop::quit);
    while (!condition() && Clock::now() < deadline)
        loop.exec();
    return condition();
}

void OneShotSession::catchSignals(const std::function<void()> &action)
{
    m_signalWatch = onTermination([this, action] {
        m_isInterrupted = true;
        action();
    });
}

bool OneShotSession::waitFor(const std::function<bool()> &condition, Duration limit)
{
    waitUntil([&] { return m_isInterrupted || condition(); }, limit);
    return !m_isInterrupted;
}

bool OneShotSession::reach(DeviceId device)
{
    const DeviceModel &model = m_rig.device(device);
    const DeviceStatus &status = model.status();
    const auto isKnown = [&] {
        return status.connection != Connection::Disconnected && status.connection != Connection::Connecting;
    };
    if (!waitFor(isKnown, 60s))
        return false;
    if (!model.isOnline() && std::ranges::count(m_explained, device) == 0) {
        m_explained.push_back(device);
        printMessage(model.config().name + ": " + status.problem);
    }
    return model.isOnline();
}

Verdict OneShotSession::await(const BoundItem &bound, const std::function<void()> &request)
{
    Verdict verdict;
    const QObject context;
    QObject::connect(&bound.device(), &DeviceModel::writeFinished, &context,
                     [&verdict](const WriteResult &result) { verdict = result.verdict; });
    request();
    waitUntil([&] { return bound.state().pendingWrites == 0; });
    return verdict;
}

QString assignmentText(const QString &name, const BoundItem &bound, double value)
{
    const ItemState &state = bound.state();
    return name + '=' +
           (bound.item().isText() ? state.text.simplified()
                                  : plainText(bound.item(), value, state.rules.decimals));
}

} // namespace rigdeck
