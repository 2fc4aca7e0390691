#include "devices/instruments/dbc/dbc_plan.h"

#include "devices/links/traffic.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "devices/text/encoding_option.h"

#include <QFileInfo>

namespace rigdeck::dbc {
namespace {

constexpr int maxBitsOfAState = 8;
constexpr int floatDecimals = 3;
constexpr quint32 withoutPriority = 0x03FFFFFF;

quint32 keyOf(quint32 id, bool extended)
{
    return id | (extended ? 0x80000000 : 0);
}

// A value that has no name keeps its number, so the index of every choice is its raw value.
std::vector<Choice> statesOf(const Signal &signal)
{
    if (signal.names.empty() || signal.kind != Signal::Kind::Unsigned || signal.length > maxBitsOfAState ||
        !signal.scaling.isIdentity() || !signal.unit.isEmpty())
        return {};
    std::vector<Choice> choices;
    for (qint64 value = 0; value < 1 << signal.length; ++value) {
        const QString number = QString::number(value);
        const QString label = signal.names.contains(value) ? signal.names.at(value) : QString();
        QString name = choiceNameFor(label);
        const auto isIt = [&name](const Choice &choice) {
            return choice.name.compare(name, Qt::CaseInsensitive) == 0;
        };
        if (name.isEmpty() || name == number)
            name = number;
        else if (name[0].isDigit() && name.toInt() == name.toDouble() &&
                 QString::number(name.toInt()) == name)
            return {}; // the name could be mistaken for another value's number
        else if (std::ranges::any_of(choices, isIt))
            name += '_' + number;
        choices.push_back({name, label.isEmpty() ? number : label, label.isEmpty()});
    }
    return choices;
}

// Returns the item's name with each combination of short and long names, the longest last.
QStringList namesOf(const Message &message, const Signal &signal)
{
    QStringList names;
    for (const QString &first : {message.name, message.longName}) {
        for (const QString &second : {signal.name, signal.longName}) {
            if (!first.isEmpty() && !second.isEmpty())
                names << first + '.' + second;
        }
    }
    names.removeDuplicates();
    return names;
}

Item itemFor(const Message &message, const Signal &signal)
{
    const QStringList names = namesOf(message, signal);
    Item item = Item::choice(names.front(), names.back(), statesOf(signal));
    if (item.choices.empty()) {
        item = Item::number(names.front(), names.back(), signal.unit,
                            signal.isWhole() ? signal.scaling.decimals() : floatDecimals);
        item.range = signal.isWhole() ? signal.reach() : signal.range;
        for (const auto &[raw, word] : signal.isWhole() ? signal.names : std::map<qint64, QString>()) {
            if (const double value = signal.scaling.ofWhole(static_cast<double>(raw));
                !item.range || item.range->contains(value))
                item.valueWords[value] = word;
        }
    }
    item.aliases = names.mid(1);
    item.group = message.name;
    item.note = signal.comment;
    return item;
}

// Without a start value in the file, a signal starts as near to physical 0 as it can. Raw 0 would be unsafe,
// because with an offset it can mean full torque in reverse.
double firstValueOf(const Signal &signal)
{
    const Range reach = signal.reach().value_or(Range());
    return signal.startRaw ? signal.scaling.ofReal(*signal.startRaw) : std::clamp(0.0, reach.min, reach.max);
}

} // namespace

Plan::Plan(FieldReader &fields)
    : m_usualPeriod(fields.milliseconds("period_ms", 1ms, 1h, 1s)),
      m_sourceAddress(fields.optionalInteger("source_address", 0, 253))
{
    FieldReader send = fields.object("send");
    FieldReader stopped = fields.object("stopped_when");
    fields.has("messages");
    fields.has("encoding");
    const std::optional<SideFile> file = fields.file("file");
    if (!file)
        return;
    m_fileName = QFileInfo(file->path).fileName();
    m_database = readDatabase(inStatedEncoding(fields, *file));
    readReceived(fields, send.keys());
    for (const QString &name : send.keys())
        readSent(name, send);
    readStoppedWhen(stopped);
    shortenLabels();
    reportFlaws(fields, file->path);
    if (m_items.size() == 0 && fields.isSound())
        fields.error(
            "file",
            Tr::tr("No signal is used. Choose a file that has some, and at least one of its messages."));
}

const Plan::Used *Plan::receivedAs(quint32 id, bool extended) const
{
    if (const auto found = m_byIdentifier.find(keyOf(id, extended)); found != m_byIdentifier.end())
        return &m_received[found->second];
    if (!extended || m_byGroup.empty() ||
        (m_sourceAddress && static_cast<int>(id & 0xFF) != *m_sourceAddress))
        return nullptr;
    // Where the file has a group several times, the addresses tell them apart.
    const auto [first, last] = m_byGroup.equal_range(groupNumberOf(id));
    for (auto each = first; each != last; ++each) {
        const bool isUsed = each->second < m_received.size();
        if (isUsed && (std::next(first) == last ||
                       ((m_received[each->second].message->id ^ id) & withoutPriority) == 0))
            return &m_received[each->second];
    }
    return nullptr;
}

const Plan::Sent *Plan::sentAs(quint32 id, bool extended) const
{
    const auto found = std::ranges::find(m_sent, keyOf(id, extended), [](const Sent &each) {
        return keyOf(each.message->id, each.message->extended);
    });
    return found == m_sent.end() ? nullptr : &*found;
}

// A named value outside the stated range, such as "not available", is not a measurement and gives NaN. J1939
// reserves the highest raw values for the same purpose.
double Plan::readingOf(const Message &message, const Signal &signal, const QByteArray &data)
{
    constexpr quint64 lowestReservedByte = 0xFB;
    if (data.size() < message.length && signal.bytesNeeded() > data.size())
        return notANumber;
    const quint64 bits = signal.bitsIn(data);
    const double value = signal.valueOf(bits);
    if (!signal.isWhole() || signal.length < 8 ||
        (signal.unit.isEmpty() && signal.scaling.isIdentity() && signal.length == 8))
        return value;
    const quint64 highest = ~quint64{0} >> (64 - signal.length);
    const bool isBeyond = signal.range && !signal.range->contains(value);
    const bool isReserved = message.isJ1939 && signal.kind == Signal::Kind::Unsigned &&
                            bits >> (signal.length - 8) >= lowestReservedByte;
    if (isReserved && (isBeyond || !signal.range || bits == highest))
        return notANumber;
    // Some files name a signed signal's values by their bits.
    const bool isNamed =
        !signal.names.empty() &&
        (signal.names.contains(static_cast<qint64>(bits)) ||
         signal.names.contains(static_cast<qint64>(bits > highest / 2 ? bits | ~highest : bits)));
    const bool isExtreme = signal.kind == Signal::Kind::Signed
                               ? bits == highest / 2 || bits == highest / 2 + 1
                               : bits == highest;
    return isNamed && (isBeyond || (isExtreme && !signal.unit.isEmpty() && signal.unit != "%")) ? notANumber
                                                                                                : value;
}

QString Plan::shortNameOf(const QString &message) const
{
    const Message *found = m_database->find(message);
    return found ? found->name : message;
}

// A message that the rig names has had its error. The other defects are errors only if they leave nothing to
// use.
void Plan::reportFlaws(FieldReader &fields, const QString &path)
{
    constexpr qsizetype maxTold = 3;
    if (!fields.isSound())
        return;
    std::multimap<qint64, QString> texts; // by line
    for (const LineProblem &remark : m_database->remarks)
        texts.emplace(remark.line, remark.describe(path));
    for (const auto &[name, flaw] : m_database->flaws) {
        // A message of several frames is no fault of the file, and matters only to a rig that reads
        // everything.
        if (!fields.has("messages") || m_database->find(name)->length <= longestFdFrame)
            texts.emplace(flaw.line, flaw.describe(path) + ' ' + Tr::tr("“%1” is left out.").arg(name));
    }
    qsizetype count = 0;
    for (const auto &[line, text] : texts) {
        if (++count > maxTold)
            continue;
        if (m_items.size() == 0)
            fields.error("file", text);
        else
            fields.warn("file", text);
    }
    if (count > maxTold)
        fields.warn("file", Tr::tr("Further such messages are left out: %1.").arg(count - maxTold));
}

void Plan::readReceived(FieldReader &fields, QStringList sentNames)
{
    const std::optional<QStringList> chosen = fields.optionalTexts("messages");
    QStringList names = chosen.value_or(m_database->names());
    names.removeIf([&](const QString &name) { return !chosen && m_database->flaws.contains(name); });
    for (QStringList *list : {&names, &sentNames})
        std::ranges::transform(*list, list->begin(),
                               [this](const QString &name) { return shortNameOf(name); });
    names.removeDuplicates();
    for (const QString &name : names) {
        const Message *message =
            sentNames.contains(name) ? nullptr : usable(name, fields, chosen ? "messages" : "file");
        if (!message || message->fields.empty())
            continue;
        if (!message->isJ1939)
            m_byIdentifier[keyOf(message->id, message->extended)] = m_received.size();
        addItems(m_received.emplace_back(Used{message, 0, message->cycle.value_or(m_usualPeriod)}),
                 Role::Channel);
    }
    for (const Message &message : m_database->messages) {
        if (message.isJ1939)
            m_byGroup.emplace(groupNumberOf(message.id),
                              std::ranges::find(m_received, &message, &Used::message) - m_received.begin());
    }
}

void Plan::readSent(const QString &key, FieldReader &send)
{
    FieldReader options = send.object(key);
    const Message *message = usable(key, send, key);
    if (!message)
        return;
    const QString &name = message->name;
    if (sentAs(message->id, message->extended))
        return send.error(key, Tr::tr("This key is given twice. Remove one."));
    if (message->find("send") || message->find("cyclic"))
        return send.error(key, Tr::tr("A signal of a message that is sent cannot be called “send” or "
                                      "“cyclic”. Rename it in the file."));
    Sent sent;
    sent.message = message;
    sent.period =
        options.milliseconds("period_ms", 5ms, 1h, std::max<Duration>(message->cycle.value_or(100ms), 5ms));
    addItems(sent, Role::Setting);
    const auto addCommand = [&](Item item) {
        item.group = name;
        if (!message->longName.isEmpty())
            item.aliases = {message->longName + item.name.mid(name.size())};
        return m_items.add(std::move(item).with(&Item::energises));
    };
    sent.send = addCommand(Item::action(name + ".send", Tr::tr("Send %1 once").arg(name)));
    sent.cyclic =
        addCommand(Item::onOff(name + ".cyclic",
                               Tr::tr("Send %1 every %2 ms").arg(name).arg(toMilliseconds(sent.period)))
                       .as(Role::Setting)
                       .with(&Item::needsStream));

    sent.stopValues = readValues(options.object("stop"), sent);
    std::map<std::size_t, double> first = readValues(options.object("values"), sent);
    first.insert(sent.stopValues.begin(), sent.stopValues.end());
    for (const Signal &signal : message->fields) {
        const auto given = first.find(sent.values.size());
        sent.values.push_back(
            signal.valueOf(signal.bitsOf(given == first.end() ? firstValueOf(signal) : given->second)));
    }
    if (!options.keys().contains("stop"))
        send.warn(key, Tr::tr("Without “stop”, Stop All only ends the sending. Give the values that stop "
                              "the instrument, or {} if that is enough."));
    options.warnOfUnknownKeys();
    m_sent.push_back(sent);
}

std::map<std::size_t, double> Plan::readValues(FieldReader values, const Used &used)
{
    std::map<std::size_t, double> read;
    for (const QString &name : values.keys()) {
        const std::optional<std::size_t> signal = used.message->find(name);
        if (!signal)
            values.error(name, Tr::tr("The message has no signal “%1”.").arg(name));
        else if (const std::optional<double> value = values.valueOf(name, m_items[used.itemOf(*signal)]))
            read[*signal] = *value;
    }
    return read;
}

void Plan::readStoppedWhen(FieldReader values)
{
    for (const QString &name : values.keys()) {
        const std::optional<ItemId> item = m_items.find(name);
        if (!item || m_items[*item].role != Role::Channel)
            values.error(name,
                         Tr::tr("“%1” is no signal that is read. Write it as Message.Signal.").arg(name));
        else if (const std::optional<double> value = values.valueOf(name, m_items[*item]))
            m_stoppedWhen[*item] = *value;
    }
}

const Message *Plan::usable(const QString &name, FieldReader &fields, const QString &key)
{
    const Message *message = m_database->find(name);
    if (!message)
        fields.error(key, Tr::tr("%1 has no message “%2”. The nearest is “%3”.")
                              .arg(m_fileName, name, nearestWord(name, m_database->names())));
    else if (m_database->flaws.contains(message->name))
        fields.error(key, m_database->flaws.at(message->name).describe(m_fileName) + ' ' +
                              Tr::tr("Correct it, or leave “%1” out of “messages”.").arg(name));
    else if (m_items.size() + message->fields.size() <= maxSignals)
        return message;
    else if (fields.isSound())
        fields.error(
            key, Tr::tr("One instrument can have %1 signals. Name the messages that you need in “messages”.")
                     .arg(maxSignals));
    return nullptr;
}

void Plan::addItems(Used &used, Role role)
{
    used.firstItem = m_items.size();
    const int variants = used.message->variants();
    for (const Signal &signal : used.message->fields) {
        Item item = itemFor(*used.message, signal).as(role);
        item.pace = used.period * (signal.selector ? variants : 1);
        item.worksWhenSilent = item.passing = role == Role::Setting;
        m_items.add(item);
    }
}

// The message's name is needed only where two signals are called the same.
void Plan::shortenLabels()
{
    const auto longestNameOf = [](const Item &item) {
        return item.aliases.isEmpty() ? item.name : item.aliases.back();
    };
    QHash<QString, int> uses;
    for (const Item &item : m_items)
        ++uses[longestNameOf(item).section('.', -1)];
    for (ItemId id = 0; id < m_items.size(); ++id) {
        const QString name = longestNameOf(m_items[id]);
        if (const QString signal = name.section('.', -1); m_items[id].label == name && uses[signal] == 1)
            m_items.relabel(id, signal);
    }
}

} // namespace rigdeck::dbc
