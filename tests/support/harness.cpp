#include "tests/support/harness.h"

#include "app/config/rig_file.h"
#include "devices/catalogue.h"
#include "devices/links/modbus_frame.h"

namespace rigdeck::test {

DeviceConfig configOf(const QString &model, const QString &options)
{
    const bool can = std::ranges::find(instrumentCatalogue(), model, &InstrumentType::model)->bus == Bus::Can;
    const QString link =
        can ? R"("type": "can", "interface": "none")" : R"("type": "modbus-tcp", "host": "127.0.0.1")";
    const QString json =
        QString(
            R"({"links": [{"name": "link", %1}], "devices": [{"name": "unit", "link": "link", "model": "%2"%3}]})")
            .arg(link, model, options.isEmpty() ? options : ", " + options);
    const LoadedRig loaded = parseRig(json.toUtf8(), "test.rig");
    if (!loaded.rig || !loaded.warnings.isEmpty())
        qFatal("%s", qPrintable((loaded.errors + loaded.warnings).join('\n')));
    return loaded.rig->devices.front();
}

Harness::Harness(const QString &model, const QString &options, bool mayArmWatchdog)
    : Harness(configOf(model, options), mayArmWatchdog)
{
}

Harness::Harness(const DeviceConfig &config, bool mayArmWatchdog)
    : m_queue(clock, [this](int unit, const ModbusStep &step) { onDriverRequest(unit, step); })
{
    m_driverPort.onSend = [this](const CanFrame &frame) { onDriverFrame(frame); };
    m_simulatorPort.onSend = [this](const CanFrame &frame) {
        m_simulatorOutput << textOf(frame);
        clock.later(1ms, [this, frame] { receive(textOf(frame)); });
    };
    m_session = std::make_unique<DeviceSession>(
        0, config, DeviceSession::Context{clock, *this, &m_driverPort, &m_queue, mayArmWatchdog});
}

void Harness::connect()
{
    m_session->connect();
    m_session->linkUp();
    run(600ms);
}

void Harness::receive(const QString &frame)
{
    if (!cut)
        m_driverPort.dispatch(frameOf(frame), clock.now());
}

void Harness::simulate(bool running, const QString &options)
{
    const DeviceConfig &config = m_session->config();
    const std::shared_ptr<const Instrument> instrument =
        options.isEmpty() ? config.instrument : configOf(config.type->model, options).instrument;
    m_simulator = instrument->createSimulator({clock, bench, &m_simulatorPort, &m_line, running});
}

QStringList Harness::ask(const QString &request)
{
    m_simulatorOutput = askModbusSimulator(request);
    if (request.contains('#'))
        m_simulatorPort.dispatch(frameOf(request), clock.now());
    run(20ms);
    return m_simulatorOutput;
}

Harness::Pending Harness::begin(const QString &item, double value)
{
    return submit({0, id(item), value});
}

Verdict Harness::writeList(const QString &item, const std::vector<double> &values)
{
    return await(submit({.item = id(item), .value = 1, .list = values}));
}

Verdict Harness::read(const QString &item)
{
    return await(submit({.item = id(item), .value = 1, .isRead = true}));
}

Harness::Pending Harness::submit(const Command &command)
{
    Pending pending = m_writes.emplace_back(command, std::make_shared<std::optional<Verdict>>()).second;
    m_session->write(command);
    return pending;
}

Verdict Harness::await(const Pending &pending)
{
    for (const Time end = clock.now() + 60s; !*pending && clock.now() < end;)
        run(1ms);
    return pending->value();
}

Harness::Pending Harness::beginStop()
{
    auto pending = std::make_shared<std::optional<Verdict>>();
    m_session->stop([pending](const Verdict &verdict) { *pending = verdict; });
    return pending;
}

Verdict Harness::release()
{
    const auto pending = std::make_shared<std::optional<Verdict>>();
    m_session->release([pending](const Verdict &verdict) { *pending = verdict; });
    return await(pending);
}

QStringList Harness::takeSent(const QStringList &prefixes)
{
    QStringList taken = std::exchange(m_sent, {});
    taken.removeIf([&](const QString &sent) {
        return !prefixes.isEmpty() && std::ranges::none_of(prefixes, [&](const QString &prefix) {
            return sent.startsWith(wire(prefix));
        });
    });
    return taken;
}

QString Harness::eventTexts() const
{
    return m_events.join('\n');
}

void Harness::deliver(const Reading &reading)
{
    m_readings[reading.item] = reading;
    readings.push_back(reading);
}

void Harness::notify(const EngineMessage &message)
{
    if (const auto *event = std::get_if<Event>(&message)) {
        m_events << event->text;
    } else if (const auto *newStatus = std::get_if<DeviceStatus>(&message)) {
        status = *newStatus;
    } else if (const auto *text = std::get_if<TextReading>(&message)) {
        m_texts[text->item] = text->text;
    } else if (const auto *rules = std::get_if<ItemRules>(&message)) {
        m_rules[rules->item] = *rules;
    } else if (const auto *result = std::get_if<WriteResult>(&message)) {
        results.push_back(*result);
        const auto write = std::ranges::find_if(m_writes, [&](const auto &entry) {
            return entry.first.item == result->command.item && entry.first.value == result->command.value;
        });
        if (write == m_writes.end())
            qFatal("A write ended twice.");
        *write->second = result->verdict;
        m_writes.erase(write);
    }
}

// Records a message from the driver, and returns whether it reaches the far end.
bool Harness::recordAndFilter(const QString &sent)
{
    m_sent << sent;
    if (!cutFrom.isEmpty() && sent.startsWith(wire(cutFrom))) {
        cut = true;
        cutFrom.clear();
    }
    sendTimes.push_back(clock.now());
    framesToLose = std::max(-1, framesToLose - 1);
    return !cut && framesToLose < 0;
}

void Harness::onDriverFrame(const CanFrame &frame)
{
    if (!recordAndFilter(textOf(frame)))
        return;
    clock.later(1ms, [this, frame] {
        m_simulatorPort.dispatch(frame, clock.now());
        for (const QString &reply : QStringList(m_replies[textOf(frame)]))
            receive(reply);
    });
}

void Harness::onDriverRequest(int unit, const ModbusStep &step)
{
    const QString request =
        wire(QString::fromLatin1((static_cast<char>(unit) + bytesOf(step.request)).toHex()));
    QStringList replies;
    if (recordAndFilter(request))
        replies = m_replies.contains(request) ? m_replies[request] : askModbusSimulator(request);
    if (replies.isEmpty()) {
        clock.later(300ms, [this] {
            m_queue.finishStep(tl::unexpected(ModbusFailure{ModbusFailure::Kind::NoAnswer, "No answer."}));
        });
        return;
    }
    // Several replies to one request are given in turn, and the last one is then repeated.
    if (replies.size() > 1)
        m_replies[request].removeFirst();
    const QByteArray bytes = QByteArray::fromHex(replies.first().toLatin1());
    clock.later(10ms, [this, bytes] {
        m_queue.finishStep(QModbusResponse(
            static_cast<QModbusPdu::FunctionCode>(static_cast<quint8>(bytes[1])), bytes.mid(2)));
    });
}

QStringList Harness::askModbusSimulator(const QString &request)
{
    const QByteArray bytes = QByteArray::fromHex(request.toLatin1());
    const auto reply = request.contains('#')
                           ? std::nullopt
                           : m_line.ask(static_cast<quint8>(bytes[0]), requestFrom(bytes.mid(1)));
    return reply ? QStringList{wire(QString::fromLatin1((bytes.left(1) + bytesOf(reply->pdu)).toHex()))}
                 : QStringList();
}

} // namespace rigdeck::test
