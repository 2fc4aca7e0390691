#include "app/owner/owner_link.h"

#include "devices/model/tr.h"

#include <QEventLoop>

namespace rigdeck {
namespace {

// Silence is counted in ticks, so that a pause of this process is not taken for the other's.
constexpr auto ownerTick = 50ms;
constexpr int maxSilentTicks = 1s / ownerTick;

} // namespace

std::vector<std::unique_ptr<OwnerLink>> OwnerLink::connectToAll(const QStringList &names)
{
    std::vector<std::unique_ptr<OwnerLink>> links;
    for (const QString &name : names) {
        std::unique_ptr<QLocalSocket> socket = connectLocally(name);
        if (!socket)
            continue;
        const qint64 processId = peerOf(*socket).processId;
        auto same = std::ranges::find(links, processId, &OwnerLink::processId);
        if (same == links.end())
            same = links.emplace(links.end(), new OwnerLink(std::move(socket)));
        (*same)->m_names << name;
    }
    return links;
}

OwnerLink::OwnerLink(std::unique_ptr<QLocalSocket> socket)
    : m_socket(std::move(socket)), m_peer(peerOf(*m_socket))
{
    // A socket that is still connecting has met a full backlog, which only a hung process has.
    if (m_socket->state() != QLocalSocket::ConnectedState)
        lose(State::Hung);
    else if (!m_peer.isThisUser)
        lose(State::OtherUser);
    if (m_state != State::Open)
        return;
    m_socket->setReadBufferSize(owner::maxReplyBytes);
    connect(m_socket.get(), &QLocalSocket::readyRead, this, &OwnerLink::read);
    connect(m_socket.get(), &QLocalSocket::disconnected, this, [this] { lose(State::Ended); });
    m_timer.callOnTimeout(this, &OwnerLink::review);
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.start(ownerTick);
}

OwnerLink::~OwnerLink()
{
    m_socket->disconnect(this);
}

bool OwnerLink::isOn(const QString &wire) const
{
    return std::ranges::any_of(socketNamesOn(SocketGroup::Everyone, wire),
                               [this](const QString &name) { return listensOn(name); });
}

std::optional<owner::Reply> OwnerLink::askAndWait(const decltype(owner::Request::body) &body)
{
    std::optional<owner::Reply> answer;
    QEventLoop loop;
    connect(this, &OwnerLink::lost, &loop, &QEventLoop::quit);
    ask(body, [&](const owner::Reply &reply) {
        answer = reply;
        loop.quit();
    });
    if (m_state == State::Open)
        loop.exec();
    return answer;
}

QString OwnerLink::trouble() const
{
    if (m_state == State::OtherUser)
        return Tr::tr(
                   "Another user's Rigdeck (process %1) holds instruments of this rig, and cannot be asked.")
            .arg(processId());
    return m_state == State::Hung
               ? Tr::tr("The Rigdeck that holds instruments of this rig (process %1) does not answer.")
                     .arg(processId())
               : QString();
}

void OwnerLink::ask(const decltype(owner::Request::body) &body, const Answer &answer)
{
    if (m_state != State::Open)
        return;
    m_answers[++m_requests] = answer;
    m_socket->write(owner::encode(owner::Request{m_requests, body}));
    m_socket->flush();
}

void OwnerLink::read()
{
    while (m_state == State::Open && m_socket->canReadLine()) {
        const std::optional<owner::Reply> reply = owner::decodeReply(m_socket->readLine());
        auto answer = reply ? m_answers.extract(reply->id) : decltype(m_answers)::node_type();
        if (!reply || !answer)
            return lose(State::Hung);
        m_silentTicks = 0;
        m_stamp = reply->stamp;
        answer.mapped()(*reply);
    }
}

void OwnerLink::review()
{
    if (++m_silentTicks >= maxSilentTicks)
        lose(State::Hung);
    else if (!std::exchange(m_awaitsPing, true))
        ask(owner::DeviceStateRequest{}, [this](const owner::Reply &) { m_awaitsPing = false; });
}

// The socket stays open, so a hung process that wakes still finds the stop that it was sent.
void OwnerLink::lose(State state)
{
    if (m_state != State::Open)
        return;
    m_state = state;
    m_timer.stop();
    QMetaObject::invokeMethod(this, &OwnerLink::lost, Qt::QueuedConnection);
}

} // namespace rigdeck
