#pragma once

#include "app/remote/remote_commands.h"

#include <QTcpSocket>

namespace rigdeck {

// One TCP connection to the remote interface. It reads lines, has their requests carried out in order, and
// enforces the limits that keep one client from delaying the rest. The RemoteServer owns it, on the bus
// thread.
class RemoteClient
{
public:
    RemoteClient(RemoteRig &rig, int number, QTcpSocket *socket);
    ~RemoteClient();
    Q_DISABLE_COPY_MOVE(RemoteClient)

    RemoteCommands &commands() { return m_commands; }
    RemoteStatus::Client status() const { return {m_address, m_count, m_commands.isAdmitted()}; }
    bool isFinished() const { return m_isGone && m_requests.empty() && !m_isBusy; }
    // Makes the waiting SET requests fail, because a write from before a Stop All must not run after it.
    void discardWrites();

private:
    void readLines();
    void enqueue(const scpi::Request &request);
    void proceed();
    void finishRequest(const QString &answer);
    void cutOff(const QString &reason);
    void onGone();

    RemoteRig &m_rig;
    std::unique_ptr<QTcpSocket> m_socket;
    QString m_address;
    RemoteCommands m_commands;
    std::deque<scpi::Request> m_requests;
    scpi::Request m_present;
    QStringList m_answers; // of the present line
    std::optional<Time> m_waitingSince;
    qint64 m_count = 0;
    bool m_isBusy = false;
    bool m_isStopping = false; // by its own STOP, which spares what follows it
    bool m_isGone = false;
    bool m_isCutOff = false;
    Timer m_timer;
    Timer m_admission;
};

} // namespace rigdeck
