#include "app/cli/brief_visit.h"

#include "devices/model/value_text.h"

#include <QEventLoop>

namespace rigdeck {

BriefVisit::BriefVisit(const RigConfig &config) : m_rig(config, {.historyBytes = 0, .isBriefVisit = true})
{
    QObject::connect(&m_rig, &Rig::eventOccurred, [](const Event &event) {
        if (event.kind == EventKind::Warning)
            printEvent(event);
    });
}

BriefVisit::~BriefVisit()
{
    m_rig.release();
    waitUntil([this] { return !m_rig.isReleasing(); });
}

void BriefVisit::connect(const std::vector<ItemAddress> &items)
{
    std::vector<DeviceId> devices;
    devices.reserve(items.size());
    for (const ItemAddress &item : items)
        devices.push_back(item.device);
    m_rig.connectDevices(devices);
}

bool BriefVisit::waitUntil(const std::function<bool()> &condition, Duration limit)
{
    const Time deadline = Clock::now() + limit;
    QEventLoop loop;
    QObject::connect(&m_rig, &Rig::updated, &loop, &QEventLoop::quit);
    while (!condition() && Clock::now() < deadline)
        loop.exec();
    return condition();
}

bool BriefVisit::reach(DeviceId device)
{
    const DeviceModel &model = m_rig.device(device);
    const DeviceStatus &status = model.status();
    waitUntil([&] {
        return status.connection != Connection::Disconnected && status.connection != Connection::Connecting;
    });
    if (!model.isOnline() && std::ranges::count(m_explained, device) == 0) {
        m_explained.push_back(device);
        printMessage(model.config().name + ": " + status.problem);
    }
    return model.isOnline();
}

Verdict BriefVisit::await(const BoundItem &bound, const std::function<void()> &request)
{
    Verdict verdict;
    const QObject context;
    QObject::connect(&bound.device(), &DeviceModel::writeFinished, &context,
                     [&verdict](const WriteResult &result) { verdict = result.verdict; });
    request();
    waitUntil([&] { return bound.state().pendingWrites == 0; });
    return verdict;
}

QString assignmentText(const BoundItem &bound, double value)
{
    const ItemState &state = bound.state();
    return bound.fullName() + '=' +
           (bound.item().isText() ? state.text.simplified()
                                  : plainText(bound.item(), value, state.rules.decimals));
}

} // namespace rigdeck
