#pragma once

#include "devices/threading/mailbox.h"

#include <QHostAddress>

namespace rigdeck {

struct RemoteOptions
{
    QHostAddress address = QHostAddress::LocalHost;
    int port = 5025;
    QString token{};
    bool allowsWrites = false; // matters only beyond loopback
    bool isReadOnly = false;

    bool mayWrite() const { return !isReadOnly && (address.isLoopback() || allowsWrites); }
    // Why it cannot listen like this, or nothing.
    QString problem() const;
};

struct RemoteStatus
{
    struct Client
    {
        QString address;
        qint64 commands = 0;
        bool isAdmitted = false;

        bool operator==(const Client &) const = default;
    };

    int port = 0;
    QString problem{};
    std::vector<Client> clients{};

    bool operator==(const RemoteStatus &) const = default;
};

// From the bus thread to the GUI thread, which owns the recording.
struct RemoteMailboxes
{
    struct RecordingRequest
    {
        int client = 0;
        bool starts = false;
        QString name{};
    };

    Mailbox<RemoteStatus> statuses{8};
    Mailbox<RecordingRequest> recordingRequests{64};
};

} // namespace rigdeck
