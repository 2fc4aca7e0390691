#include "app/remote/scpi.h"

#include <QRegularExpression>

#include <array>
#include <map>

namespace rigdeck::scpi {
namespace {

// The syntax of one command: its header and how many arguments it takes.
struct Form
{
    const char *header; // the capitals are the short form
    Verb verb;
    int minArguments = 0;
    int maxArguments = 0;
};

constexpr int many = 200;
constexpr std::array forms = {Form{"*IDN?", Verb::Identify},
                              Form{"*OPC?", Verb::Complete},
                              Form{"*WAI", Verb::Wait},
                              Form{"*CLS", Verb::ClearErrors},
                              Form{"SYSTem:ERRor?", Verb::NextError},
                              Form{"SYSTem:ERRor:NEXT?", Verb::NextError},
                              Form{"AUTH", Verb::Authorise, 1, 1},
                              Form{"GET?", Verb::Get, 1, many},
                              Form{"SET", Verb::Set, 2, many},
                              Form{"LIST?", Verb::List},
                              Form{"STOP", Verb::Stop},
                              Form{"LOG:STARt", Verb::StartLog, 0, 1},
                              Form{"LOG:STOP", Verb::StopLog},
                              Form{"LOG?", Verb::LogFolder},
                              Form{"NOTE", Verb::Note, 1, 1},
                              Form{"ALARm?", Verb::Alarms},
                              Form{"ALARm:ACKnowledge", Verb::Acknowledge, 0, 1},
                              Form{"*RST", Verb::Stop},
                              Form{"*OPC", Verb::SetComplete},
                              Form{"*ESR?", Verb::EventStatus},
                              Form{"*ESE", Verb::EventEnable, 1, 1},
                              Form{"*ESE?", Verb::EventEnable},
                              Form{"*STB?", Verb::StatusByte},
                              Form{"*SRE", Verb::ServiceEnable, 1, 1},
                              Form{"*SRE?", Verb::ServiceEnable},
                              Form{"*TST?", Verb::SelfTest},
                              Form{"SYSTem:VERSion?", Verb::Version}};

bool fits(const QString &header, const QString &form)
{
    static const QRegularExpression lowerCase("[a-z]");
    return std::ranges::equal(header.toUpper().split(':'), form.split(':'),
                              [](const QString &word, const QString &full) {
                                  return word == full.toUpper() || word == QString(full).remove(lowerCase);
                              });
}

// Nothing if a quote is left open.
std::optional<QStringList> splitOutsideQuotes(const QString &text, QChar separator)
{
    QStringList parts = {{}};
    QChar quote;
    for (const QChar character : text) {
        if (character == quote)
            quote = {};
        else if (quote.isNull() && (character == '"' || character == '\''))
            quote = character;
        if (character == separator && quote.isNull())
            parts << QString();
        else
            parts.last() += character;
    }
    return quote.isNull() ? std::optional(parts) : std::nullopt;
}

QString unquoted(const QString &word)
{
    const bool isQuoted = word.size() >= 2 && (word[0] == '"' || word[0] == '\'') && word.back() == word[0];
    return isQuoted ? word.mid(1, word.size() - 2).replace(QString(2, word[0]), word.left(1)) : word;
}

Request requestIn(const QString &text)
{
    static const QRegularExpression parts(R"(\A:?([^\s"']*)\s*(.*)\z)");
    const QRegularExpressionMatch match = parts.match(text);
    const QString header = match.captured(1);
    Request request{.isQuery = header.endsWith('?')};
    for (const QString &word : match.capturedLength(2) > 0
                                   ? splitOutsideQuotes(match.captured(2), ',').value_or(QStringList())
                                   : QStringList())
        request.arguments << unquoted(word.trimmed());
    const auto *form =
        std::ranges::find_if(forms, [&header](const Form &each) { return fits(header, each.header); });
    if (form == forms.end())
        request.error = {Error::Header, header};
    else if (request.arguments.size() < form->minArguments || request.arguments.size() > form->maxArguments)
        request.error = {Error::Parameters, header};
    else
        request.verb = form->verb;
    return request;
}

} // namespace

QString Error::text() const
{
    static const std::map<Code, QString> names = {
        {Syntax, "Syntax error"},         {Parameters, "Missing or surplus parameter"},
        {Header, "Undefined header"},     {Execution, "Execution error"},
        {Protected, "Command protected"}, {Value, "Illegal parameter value"},
        {Stale, "Data corrupt or stale"}, {Overflow, "Queue overflow"}};
    constexpr qsizetype maxDetail = 400;
    QString ascii;
    for (const QChar character : detail.simplified().left(maxDetail)) {
        if (character == u'“' || character == u'”')
            ascii += '\'';
        else
            ascii += character.unicode() < 0x7F ? QString(character)
                                                : QString::asprintf("\\u%04x", character.unicode());
    }
    return QString::number(code) + ',' + quoted(names.at(code) + (ascii.isEmpty() ? "" : ";") + ascii);
}

// The hundreds of the code tell a command error, an execution error and a device error apart.
void StatusRegisters::noteError(Error::Code code)
{
    events |= 0x40 >> (-code / 100);
}

int StatusRegisters::statusByte(bool hasErrors) const
{
    const int bits = (hasErrors ? 0x04 : 0) | ((events & eventEnable) != 0 ? 0x20 : 0);
    return bits | ((bits & serviceEnable) != 0 ? 0x40 : 0);
}

bool Request::changesAnything() const
{
    using enum Verb;
    constexpr std::array ofTheClientAlone = {Wait,        ClearErrors, Authorise,
                                             SetComplete, EventEnable, ServiceEnable};
    return !isQuery && std::ranges::count(ofTheClientAlone, verb) == 0;
}

std::vector<Request> parse(const QString &line)
{
    const std::optional<QStringList> parts = splitOutsideQuotes(line, ';');
    if (!parts)
        return {{.error = Error{Error::Syntax}, .endsLine = true}};
    std::vector<Request> requests;
    for (const QString &part : *parts) {
        if (!part.trimmed().isEmpty())
            requests.push_back(requestIn(part.trimmed()));
    }
    if (!requests.empty())
        requests.back().endsLine = true;
    return requests;
}

bool isForeign(const QByteArray &line)
{
    static const QRegularExpression form(
        R"([\x00-\x08\x0B\x0C\x0E-\x1F]|\sHTTP/[0-9.]+\s*\z|\A(Host|Origin|User-Agent):)",
        QRegularExpression::CaseInsensitiveOption);
    return form.match(QString::fromLatin1(line)).hasMatch();
}

QString headerOf(Verb verb)
{
    const auto *const form = std::ranges::find(forms, verb, &Form::verb);
    return form == forms.end() ? QString() : form->header;
}

QString quoted(QString text)
{
    return '"' + text.replace('"', "\"\"").replace('\n', ' ').replace('\r', ' ') + '"';
}

} // namespace rigdeck::scpi
