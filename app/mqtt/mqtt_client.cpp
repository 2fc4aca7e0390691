#include "app/mqtt/mqtt_client.h"

#include "devices/model/tr.h"
#include "devices/text/text_file.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <mosquitto.h>

#include <atomic>
#include <mutex>
#include <thread>

namespace rigdeck {
namespace {

constexpr int keepAliveSeconds = 10;
constexpr int turnMs = 50;
constexpr Duration pauseBetweenAttempts = 2s;
constexpr Duration maxWaitAtExit = 300ms;
constexpr std::string_view offlinePayload = R"({"online":0})";

// Never destroyed, since a thread that is stuck on a name lookup may outlast the program's end.
std::atomic<int> &runningWorkers()
{
    static std::atomic<int> count = 0;
    return count;
}

void waitForWorkers()
{
    for (const Time deadline = Clock::now() + maxWaitAtExit; runningWorkers() > 0 && Clock::now() < deadline;)
        std::this_thread::sleep_for(5ms);
}

// The broker ends an old session when its identifier connects again. Otherwise a session that had broken on
// our side only would time out later, and its last will would say for good that the rig is offline.
QByteArray clientIdFor(const MqttConfig &config)
{
    constexpr int maxIdLength = 23;
    const QByteArray place =
        QSysInfo::machineUniqueId() + QSysInfo::machineHostName().toUtf8() + config.topic.toUtf8();
    return ("rigdeck" + QCryptographicHash::hash(place, QCryptographicHash::Sha256).toHex())
        .left(maxIdLength);
}

const char *orNull(const QByteArray &text)
{
    return text.isEmpty() ? nullptr : text.constData();
}

} // namespace

// The state that the client and its worker thread share. The mutex guards the messages and the state.
struct MqttClient::Shared
{
    struct Message
    {
        QByteArray payload;
        bool isRetained = false;
        bool isDue = true;
    };

    std::mutex mutex;
    std::map<QString, Message> messages;
    State state;
    std::atomic<bool> isWanted = true;
};

// Runs libmosquitto's loop until the client is destroyed. It lives on a detached thread, which owns it.
class MqttClient::Worker
{
public:
    Worker(MqttConfig config, std::shared_ptr<Shared> shared)
        : m_config(std::move(config)), m_shared(std::move(shared))
    {
    }

    void run()
    {
        while (m_shared->isWanted) {
            setState({false, runConnection()});
            for (const Time next = Clock::now() + pauseBetweenAttempts;
                 m_shared->isWanted && Clock::now() < next;)
                std::this_thread::sleep_for(std::chrono::milliseconds(turnMs));
        }
    }

private:
    // Runs one connection, and returns why it ended. The broker then publishes the last will, which says that
    // the rig is offline.
    QString runConnection()
    {
        const std::unique_ptr<mosquitto, void (*)(mosquitto *)> client(
            mosquitto_new(clientIdFor(m_config), true, this), mosquitto_destroy);
        m_answer.reset();
        m_logged.clear();
        if (const QString problem = prepare(client.get()); !problem.isEmpty())
            return problem;
        int status = mosquitto_connect(client.get(), m_config.host.toUtf8(), m_config.port, keepAliveSeconds);
        for (bool isFirst = true; status == MOSQ_ERR_SUCCESS && m_shared->isWanted;) {
            // Nothing more is queued until earlier data has been sent, in case the broker has stalled.
            if (m_answer == 0 && !mosquitto_want_write(client.get()))
                sendDue(client.get(), std::exchange(isFirst, false));
            status = mosquitto_loop(client.get(), turnMs, 1);
        }
        if (m_answer == 0 && status == MOSQ_ERR_SUCCESS)
            sendDue(client.get(), false);
        const QString reason = QString::fromLocal8Bit(
            m_answer.value_or(0) != 0 ? mosquitto_connack_string(*m_answer) : mosquitto_strerror(status));
        return (reason + ' ' + m_logged).trimmed();
    }

    QString prepare(mosquitto *client)
    {
        const auto password =
            m_config.passwordFile.isEmpty() ? SideFile() : SideFiles().read(m_config.passwordFile);
        if (!password)
            return password.error();
        mosquitto_connect_callback_set(client, [](mosquitto *, void *self, int answer) {
            static_cast<Worker *>(self)->m_answer = answer;
        });
        mosquitto_log_callback_set(client, [](mosquitto *, void *self, int level, const char *text) {
            if (level == MOSQ_LOG_ERR)
                static_cast<Worker *>(self)->m_logged = QString::fromLocal8Bit(text);
        });
        mosquitto_username_pw_set(client, orNull(m_config.username.toUtf8()),
                                  orNull(decodedText(password->bytes).trimmed().toUtf8()));
        mosquitto_will_set(client, topicOf("status"), offlinePayload.size(), offlinePayload.data(), 1, true);
        if (!m_config.usesTls)
            return {};
        const QByteArray authorities = m_config.caFile.isEmpty() ? "/etc/ssl/certs" : "";
        const auto noPassphrase = [](char *, int, int, void *) {
            return 0;
        }; // or it would ask at the terminal
        const int status =
            mosquitto_tls_set(client, orNull(m_config.caFile.toLocal8Bit()), orNull(authorities),
                              orNull(m_config.certificateFile.toLocal8Bit()),
                              orNull(m_config.keyFile.toLocal8Bit()), noPassphrase);
        return status == MOSQ_ERR_SUCCESS ? QString()
                                          : Tr::tr("A certificate or key file cannot be read, or one of the "
                                                   "client's two is not given.");
    }

    void sendDue(mosquitto *client, bool isNewConnection)
    {
        std::vector<std::pair<QString, Shared::Message>> due;
        {
            const std::scoped_lock lock(m_shared->mutex);
            m_shared->state = {true};
            for (auto &[topic, message] : m_shared->messages) {
                if (std::exchange(message.isDue, false) || (isNewConnection && message.isRetained))
                    due.emplace_back(topic, message);
            }
        }
        for (const auto &[topic, message] : due)
            mosquitto_publish(client, nullptr, topicOf(topic), static_cast<int>(message.payload.size()),
                              message.payload.constData(), 0, message.isRetained);
    }

    QByteArray topicOf(const QString &name) const { return (m_config.topic + '/' + name).toUtf8(); }

    void setState(const State &state)
    {
        const std::scoped_lock lock(m_shared->mutex);
        m_shared->state = state;
    }

    MqttConfig m_config;
    std::shared_ptr<Shared> m_shared;
    std::optional<int> m_answer; // the broker's answer to CONNECT
    QString m_logged;
};

MqttClient::MqttClient(const MqttConfig &config) : m_shared(std::make_shared<Shared>())
{
    static std::once_flag once;
    std::call_once(once, [] {
        mosquitto_lib_init();
        qAddPostRoutine(waitForWorkers);
    });
    ++runningWorkers();
    std::thread([worker = Worker(config, m_shared)]() mutable {
        worker.run();
        --runningWorkers();
    }).detach();
}

MqttClient::~MqttClient()
{
    m_shared->isWanted = false;
}

void MqttClient::publish(const QString &topic, const QByteArray &payload, bool isRetained)
{
    const std::scoped_lock lock(m_shared->mutex);
    if (Shared::Message &message = m_shared->messages[topic]; !isRetained || message.payload != payload)
        message = {payload, isRetained};
}

MqttClient::State MqttClient::state() const
{
    const std::scoped_lock lock(m_shared->mutex);
    return m_shared->state;
}

} // namespace rigdeck
