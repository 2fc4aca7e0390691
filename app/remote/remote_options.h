#pragma once

#include "devices/threading/mailbox.h"

#include <QHostAddress>

namespace rigdeck {

// Where the remote interface listens, and what its clients may do.
struct RemoteOptions
{
    QHostAddress address = QHostAddress::LocalHost;
    int port = 5025;
    QString token{};
    bool allowsWrites = false; // matters only beyond loopback
    bool isReadOnly = false;

    bool mayWrite() const { return !isReadOnly && (address.isLoopback() || allowsWrites); }
    // Returns why the server cannot listen with these options, or an empty string.
    QString problem() const;
};

// The server's port and its clients, or the reason why it is not listening.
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

// Carries the server's status and its clients' recording requests from the bus thread to the GUI thread,
// which owns the recording. Remote and RemoteServer share ownership of it.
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
