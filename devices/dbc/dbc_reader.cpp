#include "devices/dbc/dbc_file.h"
#include "devices/dbc/dbc_statements.h"
#include "devices/links/traffic.h"
#include "devices/model/tr.h"
#include "devices/text/text_file.h"

#include <QRegularExpression>

#include <deque>
#include <mutex>

namespace rigdeck::dbc {
namespace {

constexpr quint64 extendedFlag = 0x80000000;
constexpr quint64 highestMessageNumber = 0xFFFFFFFF;
// The identifier of the pseudo-message in which some editors keep signals that belong to no message.
constexpr quint64 orphanMessageId = 0xC0000000;
constexpr quint64 maxJ1939Message = 1785;
constexpr int deepestMultiplexing = 16;

// A message that is still being read, with the line numbers and attributes that are needed to finish it.
struct Draft
{
    Message message;
    qint64 line = 0;
    std::vector<qint64> signalLines{};
    QHash<QString, std::size_t> indexOf{};
    std::optional<QString> frameFormat{};
    std::optional<double> cycleMs{};
    std::optional<LineProblem> flaw{};
};

// Builds a Database from the statements of a DBC file. A faulty statement spoils at most the message that it
// is about. It lives for one call of readDatabase().
class DatabaseReader
{
public:
    Database read(const QString &text)
    {
        Database database;
        for (Statement &statement : statementsOf(text)) {
            m_subject = nullptr;
            try {
                readStatement(statement);
            } catch (const LineProblem &problem) {
                if (m_subject && m_subject != &m_orphans && statement.keyword() != "CM_")
                    m_subject->flaw = m_subject->flaw.value_or(problem);
                else
                    database.remarks.push_back(problem);
            }
        }
        for (Draft &draft : m_drafts)
            finish(draft, database);
        return database;
    }

private:
    void readStatement(Statement &statement)
    {
        using Reader = void (DatabaseReader::*)(Statement &);
        static const std::map<QString, Reader> readers = {
            {"BO_", &DatabaseReader::readMessage},           {"SG_", &DatabaseReader::readSignal},
            {"CM_", &DatabaseReader::readComment},           {"VAL_", &DatabaseReader::readNames},
            {"VAL_TABLE_", &DatabaseReader::readTable},      {"SIG_VALTYPE_", &DatabaseReader::readKind},
            {"SG_MUL_VAL_", &DatabaseReader::readSelection}, {"BA_DEF_", &DatabaseReader::readDefinition},
            {"BA_DEF_DEF_", &DatabaseReader::readDefault},   {"BA_", &DatabaseReader::readAttribute}};
        // The NS_ section lists the keywords, each alone.
        if (const auto reader = readers.find(statement.keyword());
            reader != readers.end() && !statement.atEnd())
            return (this->*reader->second)(statement);
        m_subject = m_current;
        if (statement.hasSign('|') && statement.hasSign('@') && !statement.keyword().startsWith("SGTYPE"))
            statement.fail(Tr::tr("This looks like a signal, but does not start with SG_."));
    }

    // The signals of a message that cannot be named are put aside, and never join the message above.
    void readMessage(Statement &in)
    {
        m_current = &(m_orphans = {});
        const quint64 number = in.whole(Tr::tr("the identifier"), highestMessageNumber);
        Message message{in.word(Tr::tr("the name")), static_cast<quint32>(number & highestExtendedId),
                        number > highestStandardId};
        if (number == orphanMessageId)
            return;
        const QString repeated =
            Tr::tr("“%1” has the identifier or the name of an earlier message. Remove one of them.")
                .arg(message.name);
        if (m_names.contains(message.name))
            in.fail(repeated);
        m_names.insert(message.name);
        m_subject = m_current = &m_drafts.emplace_back(Draft{message, in.line()});
        if (!m_byNumber.try_emplace(number, m_current).second)
            in.fail(repeated);
        if ((number & ~extendedFlag) > highestExtendedId)
            in.fail(Tr::tr("The identifier has more than 29 bits."));
        in.sign(':');
        m_current->message.length = static_cast<int>(in.whole(Tr::tr("the length"), maxJ1939Message));
        m_current->message.sender = in.isAt(Statement::Token::Kind::Word) ? in.word({}) : QString();
    }

    void readSignal(Statement &in)
    {
        m_subject = m_current;
        if (!m_current)
            in.fail(Tr::tr("A signal comes before any message. Put a BO_ line above it."));
        Signal signal{in.word(Tr::tr("the name"))};
        if (in.isAt(Statement::Token::Kind::Word))
            readMultiplexing(in, signal);
        in.sign(':');
        signal.startBit = static_cast<int>(in.whole(Tr::tr("the start bit"), 8 * maxJ1939Message));
        in.sign('|');
        signal.length = static_cast<int>(in.whole(Tr::tr("the length"), 8 * maxJ1939Message));
        in.sign('@');
        signal.isBigEndian = in.whole(Tr::tr("the byte order"), 1) == 0;
        if (in.skip('-'))
            signal.kind = Signal::Kind::Signed;
        else
            in.sign('+');
        const auto [factor, offset] = readPair(in, "(,)", Tr::tr("the factor"), Tr::tr("the offset"));
        signal.scaling = {factor, offset};
        if (const auto [min, max] = readPair(in, "[|]", Tr::tr("the minimum"), Tr::tr("the maximum"));
            min < max)
            signal.range = {min, max};
        signal.unit = in.text(Tr::tr("the unit in quotes")).simplified();
        if (m_current->indexOf.contains(signal.name) && m_current != &m_orphans)
            in.fail(Tr::tr("The name “%1” is used twice. Give each its own.").arg(signal.name));
        m_current->indexOf[signal.name] = m_current->message.fields.size();
        m_current->message.fields.push_back(signal);
        m_current->signalLines.push_back(in.line());
    }

    static std::pair<double, double> readPair(Statement &in, std::string_view signs, const QString &first,
                                              const QString &second)
    {
        in.sign(signs[0]);
        const double one = in.number(first);
        in.sign(signs[1]);
        const double other = in.number(second);
        in.sign(signs[2]);
        return {one, other};
    }

    // "M", "m3", or both as "m3M".
    static void readMultiplexing(Statement &in, Signal &signal)
    {
        static const QRegularExpression form(R"(\A(?:m(\d{1,18}))?([Mm])?\z)");
        const QString word = in.word({});
        const QRegularExpressionMatch match = form.match(word);
        if (!match.hasMatch())
            in.fail(Tr::tr("“%1” is neither M nor m with a number. Is a “:” missing?").arg(word));
        signal.isMultiplexor = match.hasCaptured(2);
        if (const quint64 value = match.captured(1).toULongLong(); match.hasCaptured(1))
            signal.selectedBy = {{value, value}};
    }

    // Editors leave statements behind that refer to a deleted message or signal. These two return a dummy for
    // such a reference, so the statement has no effect.
    Draft &draftIn(Statement &in)
    {
        const auto found = m_byNumber.find(in.whole(Tr::tr("the identifier"), highestMessageNumber));
        m_subject = found == m_byNumber.end() ? &m_orphans : found->second;
        return *m_subject;
    }

    Signal &signalOf(Draft &draft, Statement &in)
    {
        const auto found = draft.indexOf.find(in.word(Tr::tr("the name")));
        return found == draft.indexOf.end() ? m_lostSignal : draft.message.fields[*found];
    }

    void readComment(Statement &in)
    {
        QString *comment = nullptr;
        if (in.skipWord("BO_"))
            comment = &draftIn(in).message.comment;
        else if (in.skipWord("SG_"))
            comment = &signalOf(draftIn(in), in).comment;
        if (comment)
            *comment = in.text(Tr::tr("the text in quotes")).trimmed();
    }

    static std::map<qint64, QString> namesIn(Statement &in)
    {
        constexpr double largest = 9e18;
        std::map<qint64, QString> names;
        while (!in.atEnd()) {
            const auto value =
                static_cast<qint64>(std::clamp(in.number(Tr::tr("a value")), -largest, largest));
            names[value] = in.text(Tr::tr("the text in quotes")).simplified();
        }
        return names;
    }

    void readTable(Statement &in)
    {
        const QString name = in.word(Tr::tr("the name"));
        m_tables[name] = namesIn(in);
    }

    void readNames(Statement &in)
    {
        if (!Statement(in).word(Tr::tr("the identifier"))[0].isDigit())
            return; // of an environment variable
        Signal &signal = signalOf(draftIn(in), in);
        const QString table = in.isAt(Statement::Token::Kind::Word) ? Statement(in).word({}) : QString();
        signal.names = m_tables.contains(table) ? m_tables[table] : namesIn(in);
    }

    void readKind(Statement &in)
    {
        Signal &signal = signalOf(draftIn(in), in);
        in.skip(':');
        if (const quint64 code = in.whole(Tr::tr("the type"), 2); code > 0)
            signal.kind = code == 1 ? Signal::Kind::Float : Signal::Kind::Double;
    }

    void readSelection(Statement &in)
    {
        Draft &draft = draftIn(in);
        Signal &signal = signalOf(draft, in);
        const QString selector = in.word(Tr::tr("the name"));
        if (&signal != &m_lostSignal && !draft.indexOf.contains(selector))
            in.fail(Tr::tr("The message has no signal “%1”.").arg(selector));
        signal.selector = draft.indexOf.value(selector);
        signal.selectedBy.clear();
        do {
            const quint64 first = in.whole(Tr::tr("a value"), std::numeric_limits<quint64>::max());
            in.sign('-');
            signal.selectedBy.emplace_back(first,
                                           in.whole(Tr::tr("a value"), std::numeric_limits<quint64>::max()));
        } while (in.skip(',') || !in.atEnd());
    }

    static QString attributeIn(Statement &in)
    {
        return in.isAt(Statement::Token::Kind::Text) ? in.text({}) : QString();
    }

    void readDefinition(Statement &in)
    {
        if (!in.skipWord("BO_") || attributeIn(in) != "VFrameFormat" || !in.skipWord("ENUM"))
            return;
        do {
            m_frameFormats << attributeIn(in);
        } while (in.skip(','));
    }

    QString frameFormatIn(Statement &in) const
    {
        constexpr quint64 highestFormat = 255;
        return in.isAt(Statement::Token::Kind::Text)
                   ? in.text({})
                   : m_frameFormats.value(static_cast<qsizetype>(in.whole(Tr::tr("a value"), highestFormat)));
    }

    void readDefault(Statement &in)
    {
        const QString name = attributeIn(in);
        if (name == "VFrameFormat")
            m_usualFrameFormat = frameFormatIn(in);
        else if (name == "GenMsgCycleTime" && in.isAt(Statement::Token::Kind::Word))
            m_usualCycleMs = in.number({});
        else if (name == "ProtocolType")
            m_protocol = attributeIn(in);
        else if (name == "GenSigStartValue" && !in.isAt(Statement::Token::Kind::Text))
            m_usualStartRaw = in.number(Tr::tr("a value"));
    }

    void readAttribute(Statement &in)
    {
        const QString name = attributeIn(in);
        if (name == "ProtocolType") {
            m_protocol = attributeIn(in);
        } else if (name == "VFrameFormat" && in.skipWord("BO_")) {
            Draft &draft = draftIn(in);
            draft.frameFormat = frameFormatIn(in);
        } else if (name == "GenMsgCycleTime" && in.skipWord("BO_")) {
            Draft &draft = draftIn(in);
            draft.cycleMs = in.number(Tr::tr("a value"));
        } else if (name == "GenSigStartValue" && in.skipWord("SG_")) {
            Signal &signal = signalOf(draftIn(in), in);
            signal.startRaw = in.number(Tr::tr("a value"));
        } else if (name == "SystemSignalLongSymbol" && in.skipWord("SG_")) {
            Signal &signal = signalOf(draftIn(in), in);
            signal.longName = attributeIn(in).simplified();
        } else if (name == "SystemMessageLongSymbol" && in.skipWord("BO_")) {
            Draft &draft = draftIn(in);
            draft.message.longName = attributeIn(in).simplified();
        }
    }

    static QString flawOf(const Message &message, const Signal &signal)
    {
        if (signal.length < 1 || signal.length > 64 ||
            (!signal.isWhole() && signal.length != (signal.kind == Signal::Kind::Float ? 32 : 64)))
            return Tr::tr("“%1” has %2 bits. A signal has 1 to 64, a float 32 and a double 64.")
                .arg(signal.name)
                .arg(signal.length);
        if (signal.bytesNeeded() > message.length)
            return Tr::tr("“%1” reaches beyond its message's %2 bytes. Check its start bit and byte order.")
                .arg(signal.name)
                .arg(message.length);
        if (signal.scaling.factor() == 0)
            return Tr::tr("“%1” has a factor of 0.").arg(signal.name);
        int depth = 0;
        for (std::optional<std::size_t> above = signal.selector; above && depth <= deepestMultiplexing;
             above = message.fields[*above].selector)
            ++depth;
        if (depth > deepestMultiplexing || (!signal.selectedBy.empty() && !signal.selector))
            return Tr::tr("“%1” is multiplexed, but it is not clear by which signal. Mark one with M, or add "
                          "SG_MUL_VAL_.")
                .arg(signal.name);
        return {};
    }

    void finish(Draft &draft, Database &database) const
    {
        constexpr Range believableCycleMs{1, 3'600'000};
        Message &message = draft.message;
        const auto isTop = [](const Signal &signal) {
            return signal.isMultiplexor && signal.selectedBy.empty();
        };
        const bool hasOneTop = std::ranges::count_if(message.fields, isTop) == 1;
        const std::size_t top = std::ranges::find_if(message.fields, isTop) - message.fields.begin();
        for (Signal &signal : message.fields) {
            if (!signal.selectedBy.empty() && !signal.selector && hasOneTop)
                signal.selector = top;
            // Editors write a default of 0 into every file. With an offset, that could be full torque in
            // reverse.
            if (!signal.startRaw && m_usualStartRaw != 0)
                signal.startRaw = m_usualStartRaw;
        }
        if (draft.flaw)
            database.flaws[message.name] = *draft.flaw;
        for (std::size_t index = 0; index < message.fields.size(); ++index) {
            if (const QString flaw = flawOf(message, message.fields[index]); !flaw.isEmpty())
                database.flaws.try_emplace(message.name, LineProblem{draft.signalLines[index], flaw});
        }
        if (message.length > longestFdFrame)
            database.flaws.try_emplace(
                message.name,
                LineProblem{draft.line,
                            Tr::tr("“%1” is longer than one frame, which Rigdeck does not put together.")
                                .arg(message.name)});
        if (const double cycle = draft.cycleMs.value_or(m_usualCycleMs); believableCycleMs.contains(cycle))
            message.cycle = fromSeconds(cycle / 1000);
        const QString format = draft.frameFormat.value_or(m_usualFrameFormat);
        message.isJ1939 =
            message.extended && (format == "J1939PG" || (!draft.frameFormat && m_protocol == "J1939"));
        database.messages.push_back(std::move(message));
    }

    std::deque<Draft> m_drafts;
    std::map<quint64, Draft *> m_byNumber;
    QSet<QString> m_names;
    Draft *m_current = nullptr;
    Draft *m_subject = nullptr; // the message that the present statement is about
    Draft m_orphans;
    Signal m_lostSignal;
    std::map<QString, std::map<qint64, QString>> m_tables;
    QStringList m_frameFormats;
    QString m_usualFrameFormat;
    double m_usualCycleMs = 0;
    double m_usualStartRaw = 0;
    QString m_protocol;
};

} // namespace

const Message *Database::find(const QString &name) const
{
    auto found = std::ranges::find(messages, name, &Message::name);
    if (found == messages.end() && !name.isEmpty())
        found = std::ranges::find(messages, name, &Message::longName);
    return found == messages.end() ? nullptr : &*found;
}

QStringList Database::names() const
{
    QStringList all;
    for (const Message &message : messages)
        all << message.name;
    return all;
}

std::shared_ptr<const Database> readDatabase(const QByteArray &bytes)
{
    constexpr std::size_t maxRemembered = 8;
    using Outcome = std::shared_ptr<const Database>;
    static std::mutex mutex;
    static std::deque<std::pair<QByteArray, Outcome>> remembered;
    const std::scoped_lock lock(mutex);
    if (const auto known = std::ranges::find(remembered, bytes, &std::pair<QByteArray, Outcome>::first);
        known != remembered.end())
        return known->second;
    if (remembered.size() == maxRemembered)
        remembered.pop_front();
    return remembered
        .emplace_back(bytes, std::make_shared<const Database>(DatabaseReader().read(decodedText(bytes))))
        .second;
}

} // namespace rigdeck::dbc
