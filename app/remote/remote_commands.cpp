#include "app/remote/remote_commands.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include "devices/model/logging.h"
#include <QCoreApplication>
#include <QCryptographicHash>

namespace rigdeck {
namespace {

using scpi::Error;
using scpi::Verb;

constexpr std::size_t maxErrorsKept = 32;

// Compares digests, so that the time taken does not reveal how much of a token was right.
bool isSameToken(const QString &one, const QString &other)
{
    return QCryptographicHash::hash(one.toUtf8(), QCryptographicHash::Sha256) ==
           QCryptographicHash::hash(other.toUtf8(), QCryptographicHash::Sha256);
}

// Rigdeck has nothing of its own to test, so it passes if every instrument that it needs is answering.
QString selfTestResult(const RigEngine &engine)
{
    const auto isMissing = [&engine](DeviceId id) {
        const DeviceSession &session = engine.session(id);
        return !session.isOnline() && session.status().connection != Connection::Connecting &&
               !session.config().isOptional;
    };
    return QString::number(std::ranges::count_if(engine.topology().deviceIds, isMissing));
}

Error noSuchItem(const QString &name)
{
    return {Error::Value, Tr::tr("There is no item “%1” for this. LIST? gives them all.").arg(name)};
}

} // namespace

void RemoteRig::followTopology()
{
    const RigTopology &topology = engine.topology();
    items.clear();
    QStringList names;
    for (std::size_t index = 0; index < topology.deviceIds.size(); ++index) {
        const DeviceConfig &device = topology.config.devices[index];
        for (ItemId item = 0; item < device.items.size(); ++item) {
            const QString name = device.name + '.' + device.items[item].name;
            items[name] = {topology.deviceIds[index], item};
            for (const QString &alias : device.items[item].aliases)
                items.insert(device.name + '.' + alias, items.value(name));
            names << scpi::quoted(name);
        }
    }
    for (const QString &name : engine.computed().names())
        names << scpi::quoted(name);
    list = names.join(',');
}

RemoteCommands::RemoteCommands(RemoteRig &rig, int client, Done done)
    : m_rig(rig), m_client(client), m_done(std::make_shared<Done>(std::move(done))),
      m_isAdmitted(rig.options.token.isEmpty())
{
}

bool RemoteCommands::isReadyFor(const scpi::Request &request) const
{
    if (!m_isAdmitted || (request.verb != Verb::Get && request.verb != Verb::Set))
        return true;
    QStringList names = request.arguments;
    for (const QString &name : request.arguments) {
        if (const Expression *computed = m_rig.engine.computed().find(name))
            names << namesOf(computed->inputs());
    }
    return std::ranges::none_of(names, [&](const QString &name) {
        const auto address = m_rig.items.find(name);
        if (address == m_rig.items.end())
            return false;
        const DeviceSession &session = m_rig.engine.session(address->device);
        const Item &item = session.config().items[address->item];
        const bool isToCome = session.isOnline() &&
                              session.latest(address->item).quality == Quality::Unknown && item.isCharted() &&
                              !item.fetchable && !item.unreported;
        return session.status().connection == Connection::Connecting ||
               (request.isQuery
                    ? isToCome
                    : (item.energises || item.mayEnergise) && m_rig.engine.alarms().isStartingUp());
    });
}

void RemoteCommands::carryOut(const scpi::Request &request)
{
    const QString nothing = request.isQuery ? "NaN" : "";
    // A token must not reach the log, nor a line that could be a misspelt AUTH.
    if (!request.error && request.verb != Verb::Authorise)
        qCDebug(logRemote).noquote() << "Client" << m_client << "sends" << scpi::headerOf(request.verb)
                                     << request.arguments.join(',');
    m_hasLineFailed = m_hasLineFailed && !m_hasLineEnded;
    m_hasLineEnded = request.endsLine;
    if (request.error)
        return fail(*request.error, nothing);
    if (!m_isAdmitted && request.verb != Verb::Authorise && request.verb != Verb::NextError)
        return fail({Error::Protected, Tr::tr("Send AUTH with the token first.")}, nothing);
    if (request.changesAnything() && !m_rig.options.mayWrite())
        return fail({Error::Protected, Tr::tr("This interface is read-only.")});
    switch (request.verb) {
    case Verb::Get:
        return get(request.arguments);
    case Verb::Set:
        return set(request.arguments);
    case Verb::Stop:
        m_awaitsStop = true;
        return m_rig.engine.stopAll(Origin::Remote);
    case Verb::StartLog:
    case Verb::StopLog:
        return m_rig.post->recordingRequests.post(
            {m_client, request.verb == Verb::StartLog, request.arguments.value(0)});
    default:
        (*m_done)(answerTo(request));
    }
}

QString RemoteCommands::answerTo(const scpi::Request &request)
{
    RigEngine &engine = m_rig.engine;
    switch (request.verb) {
    case Verb::Identify:
        return QString("Rigdeck,Rigdeck,%1,%2")
            .arg(engine.topology().config.simulated ? "SIMULATED" : "0",
                 QCoreApplication::applicationVersion());
    case Verb::Complete:
        return "1";
    case Verb::NextError: {
        QString text = m_errors.empty() ? "0,\"No error\"" : m_errors.front().text();
        m_errors.erase(m_errors.begin(), m_errors.begin() + (m_errors.empty() ? 0 : 1));
        return text;
    }
    case Verb::List:
        return m_rig.list;
    case Verb::LogFolder:
        return scpi::quoted(m_rig.logFolder);
    case Verb::Alarms: {
        QStringList names;
        for (const AlarmState &alarm : engine.alarms().list().alarms) {
            if (alarm.isRaised)
                names << scpi::quoted(alarm.name);
        }
        return names.isEmpty() ? scpi::quoted({}) : names.join(',');
    }
    case Verb::ClearErrors:
        m_errors.clear();
        m_status.events = 0;
        break;
    case Verb::SetComplete:
        m_status.events |= scpi::StatusRegisters::operationComplete;
        break;
    case Verb::EventStatus:
        return QString::number(std::exchange(m_status.events, 0));
    case Verb::EventEnable:
        return accessMask(request, m_status.eventEnable, 0xFF);
    case Verb::ServiceEnable:
        return accessMask(request, m_status.serviceEnable, 0xBF);
    case Verb::StatusByte:
        return QString::number(m_status.statusByte(!m_errors.empty()));
    case Verb::SelfTest:
        return selfTestResult(engine);
    case Verb::Version:
        return "1999.0";
    case Verb::Authorise:
        m_isAdmitted = m_isAdmitted || isSameToken(request.arguments[0], m_rig.options.token);
        break;
    case Verb::Note:
        engine.report(EventKind::Note, Severity::Normal, request.arguments[0]);
        break;
    case Verb::Acknowledge:
        engine.alarms().acknowledge(request.arguments.value(0), Origin::Remote);
        break;
    default:
        break;
    }
    return {};
}

QString RemoteCommands::accessMask(const scpi::Request &request, int &mask, int usedBits)
{
    if (request.isQuery)
        return QString::number(mask);
    bool isNumber = false;
    if (const double value = request.arguments[0].toDouble(&isNumber);
        isNumber && value >= 0 && value <= 0xFF)
        mask = qRound(value) & usedBits;
    else
        complain({Error::Value, request.arguments[0]});
    return {};
}

void RemoteCommands::get(const QStringList &names)
{
    const auto values = [this, names] {
        QStringList texts;
        for (const QString &name : names)
            texts << valueOf(name);
        return texts.join(',');
    };
    // Reading an on-request item can clear a register, so only a client that may write can cause that.
    if (const auto address = m_rig.items.find(names[0]); address != m_rig.items.end() && names.size() == 1) {
        const DeviceSession &session = m_rig.engine.session(address->device);
        const Item &item = session.config().items[address->item];
        if (item.fetchable && (item.onRequest ? m_rig.options.mayWrite()
                                              : !item.isText() && !session.latest(address->item).isSample()))
            return write(
                {.device = address->device, .item = address->item, .origin = Origin::Remote, .isRead = true},
                names[0], values);
    }
    (*m_done)(values());
}

QString RemoteCommands::valueOf(const QString &name)
{
    if (m_rig.engine.computed().find(name))
        return plainText(Item(), m_rig.engine.computed().valueOf(name), 0);
    const auto address = m_rig.items.find(name);
    if (address == m_rig.items.end()) {
        complain(noSuchItem(name));
        return "NaN";
    }
    const DeviceSession &session = m_rig.engine.session(address->device);
    const Item &item = session.config().items[address->item];
    if (item.isText())
        return scpi::quoted(session.text(address->item));
    if (!session.latest(address->item).isSample())
        complain({Error::Stale, name});
    return plainText(item, session.latest(address->item).value, session.rules(address->item).decimals);
}

void RemoteCommands::set(QStringList arguments)
{
    const QString name = arguments.takeFirst();
    const bool consents =
        arguments.size() > 1 && arguments.last().toUpper() == "CONFIRM" && !arguments.takeLast().isEmpty();
    const auto address = m_rig.items.find(name);
    if (address == m_rig.items.end())
        return fail(noSuchItem(name));
    const Item &item = m_rig.engine.session(address->device).config().items[address->item];
    const auto command =
        commandFrom(item, {address->device, address->item, 0, Origin::Remote}, arguments.join(';'));
    if (!command)
        return fail({Error::Value, name + ": " + command.error()});
    if (m_hasLineFailed && !item.isSwitchedOffBy(command->value))
        return fail({Error::Execution,
                     name + ": " + Tr::tr("Not written, because an earlier part of the line failed.")});
    if (item.needsConsent(command->value) && !consents)
        return fail({Error::Protected, Tr::tr("%1 Add ,CONFIRM to go ahead.").arg(item.caution)});
    if (item.needsStream && command->value != 0)
        m_streams.insert(address->device);
    write(*command, name, [] { return QString(); });
}

void RemoteCommands::write(const Command &command, const QString &name,
                           const std::function<QString()> &answer)
{
    m_rig.engine.write(command, [this, done = std::weak_ptr(m_done), name, answer,
                                 isRead = command.isRead](const Verdict &verdict) {
        if (done.expired())
            return;
        if (verdict.isConfirmed())
            (*m_done)(answer());
        else
            fail({Error::Execution, name + ": " + verdictText(Item(), verdict, 0)}, isRead ? "NaN" : "");
    });
}

void RemoteCommands::onStopped(const StopReport &report)
{
    if (!std::exchange(m_awaitsStop, false))
        return;
    for (const StopReport::Entry &entry : report.entries) {
        if (!entry.verdict.isConfirmed())
            complain({Error::Execution, m_rig.engine.session(entry.device).config().name + ": " +
                                            Tr::tr("Stop NOT confirmed. %1").arg(entry.verdict.reason)});
    }
    (*m_done)({});
}

void RemoteCommands::onLogAnswer(const QString &problem)
{
    problem.isEmpty() ? (*m_done)({}) : fail({Error::Execution, problem});
}

bool RemoteCommands::startsAStream(const scpi::Request &request) const
{
    const auto address = m_rig.items.constFind(request.arguments.value(0));
    if (request.verb != Verb::Set || address == m_rig.items.cend())
        return false;
    const Item &item = m_rig.engine.session(address->device).config().items[address->item];
    return item.needsStream && parseValue(item, request.arguments.value(1)) != 0;
}

void RemoteCommands::stopStreams()
{
    for (const DeviceId device : std::exchange(m_streams, {})) {
        if (!m_rig.engine.topology().indexOf(device))
            continue; // it was stopped when an edit removed it
        if (const DeviceSession &session = m_rig.engine.session(device); session.isConnected()) {
            m_rig.engine.report(EventKind::Warning, Severity::Warning,
                                Tr::tr("Stopping “%1”, because the client that started it has gone.")
                                    .arg(session.config().label));
            m_rig.engine.stop(device);
        }
    }
}

void RemoteCommands::complain(const scpi::Error &error)
{
    m_status.noteError(error.code);
    if (m_errors.size() < maxErrorsKept)
        m_errors.push_back(error);
    else
        m_errors.back() = {Error::Overflow};
}

void RemoteCommands::fail(const scpi::Error &error, const QString &answer)
{
    m_hasLineFailed = true;
    complain(error);
    (*m_done)(answer);
}

} // namespace rigdeck
