#pragma once

#include "app/owner/messages.h"
#include "app/owner/process_role.h"
#include "app/platform/local_socket.h"

#include <QTimer>

namespace rigdeck {

// A connection to another process that holds instruments. It keeps asking whether that process's bus thread
// is alive, and counts the process as hung after a second of silence. A SharedStop, an OwnerProxy or a
// subcommand owns it, on the GUI thread.
class OwnerLink : public QObject
{
    Q_OBJECT

public:
    enum class State { Open, Ended, Hung, OtherUser };
    using Answer = std::function<void(const owner::Reply &)>;

    // One link for each process that listens on any of these names.
    static std::vector<std::unique_ptr<OwnerLink>> connectToAll(const QStringList &names);
    ~OwnerLink() override;

    State state() const { return m_state; }
    bool listensOn(const QString &name) const { return m_names.contains(name); }
    bool isOn(const QString &wire) const;
    qint64 processId() const { return m_peer.processId; }
    // The other process's clock, as given in its last reply.
    qint64 stamp() const { return m_stamp; }
    // Why the process cannot be asked, as a sentence. It is empty for a process that has simply ended.
    QString trouble() const;

    // `answer` is never called once the link is lost.
    void ask(const decltype(owner::Request::body) &body, const Answer &answer);
    // For a subcommand: it runs the event loop meanwhile, and gives nothing if the link is lost.
    std::optional<owner::Reply> askAndWait(const decltype(owner::Request::body) &body);
    // Tells the other process that nobody waits for its verdicts any more.
    void close() { m_socket->abort(); }

signals:
    // This is always emitted from the event loop.
    void lost();

private:
    explicit OwnerLink(std::unique_ptr<QLocalSocket> socket);
    void read();
    void review();
    void lose(State state);

    std::unique_ptr<QLocalSocket> m_socket;
    LocalPeer m_peer;
    QStringList m_names;
    State m_state = State::Open;
    std::map<int, Answer> m_answers;
    int m_requests = 0;
    qint64 m_stamp = 0;
    bool m_awaitsPing = false;
    int m_silentTicks = 0;
    QTimer m_timer;
};

} // namespace rigdeck
