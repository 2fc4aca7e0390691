#include "devices/platform/can_interface.h"

#include <QScopeGuard>

#include <cstring>
#include <net/if.h>
#include <sys/socket.h>
#include <unistd.h>

#include <linux/can/netlink.h>
#include <linux/rtnetlink.h>

namespace rigdeck {
namespace {

template <typename T>
std::optional<T> leading(const QByteArray &bytes)
{
    if (bytes.size() < static_cast<qsizetype>(sizeof(T)))
        return std::nullopt;
    T value;
    std::memcpy(&value, bytes.constData(), sizeof(T));
    return value;
}

// The payload of one attribute in a netlink list; empty if it is not there.
QByteArray attribute(QByteArray list, int type)
{
    while (const std::optional<rtattr> header = leading<rtattr>(list)) {
        if (header->rta_len < sizeof(rtattr))
            break;
        if ((header->rta_type & NLA_TYPE_MASK) == type)
            return list.left(header->rta_len).mid(sizeof(rtattr));
        list.remove(0, RTA_ALIGN(header->rta_len));
    }
    return {};
}

} // namespace

std::optional<CanInterfaceState> parseLinkMessage(const QByteArray &message)
{
    const std::optional<nlmsghdr> header = leading<nlmsghdr>(message);
    const std::optional<ifinfomsg> info = leading<ifinfomsg>(message.mid(sizeof(nlmsghdr)));
    if (!header || !info || header->nlmsg_type != RTM_NEWLINK)
        return std::nullopt;

    CanInterfaceState state{true, (info->ifi_flags & IFF_UP) != 0, std::nullopt, info->ifi_index};
    const QByteArray kind = attribute(message.mid(sizeof(nlmsghdr) + sizeof(ifinfomsg)), IFLA_LINKINFO);
    if (attribute(kind, IFLA_INFO_KIND) != QByteArray("can", 4))
        return state;
    const auto timing =
        leading<can_bittiming>(attribute(attribute(kind, IFLA_INFO_DATA), IFLA_CAN_BITTIMING));
    if (timing && timing->bitrate != 0)
        state.bitRate = static_cast<int>(timing->bitrate);
    return state;
}

std::optional<CanInterfaceState> inspectCanInterface(const QString &name)
{
    const unsigned index = if_nametoindex(name.toLocal8Bit().constData());
    if (index == 0)
        return CanInterfaceState{};
    const int socketFd = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC | SOCK_NONBLOCK, NETLINK_ROUTE);
    if (socketFd < 0)
        return std::nullopt;
    const auto closer = qScopeGuard([socketFd] { close(socketFd); });

    struct
    {
        nlmsghdr header;
        ifinfomsg info;
    } request{};
    request.header.nlmsg_len = sizeof(request);
    request.header.nlmsg_type = RTM_GETLINK;
    request.header.nlmsg_flags = NLM_F_REQUEST;
    request.info.ifi_index = static_cast<int>(index);
    if (send(socketFd, &request, sizeof(request), 0) < 0)
        return std::nullopt;

    // The kernel has queued its answer by the time send() returns.
    QByteArray answer(16384, '\0');
    answer.resize(std::max<ssize_t>(0, recv(socketFd, answer.data(), answer.size(), 0)));
    return parseLinkMessage(answer);
}

} // namespace rigdeck
