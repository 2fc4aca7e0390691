#pragma once

#include <QStringList>
#include <tl/expected.hpp>

#include <vector>

// Parses and formats the remote interface's lines of text. Nothing here touches a rig.
namespace rigdeck::scpi {

inline constexpr qsizetype maxLine = 4096;

enum class Verb {
    Identify,
    Complete,
    Wait,
    ClearErrors,
    NextError,
    Authorise,
    Get,
    Set,
    List,
    Stop,
    StartLog,
    StopLog,
    LogFolder,
    Note,
    Alarms,
    Acknowledge,
    SetComplete,
    EventStatus,
    EventEnable,
    StatusByte,
    ServiceEnable,
    SelfTest,
    Version
};

// An entry of a client's error queue. The codes are those of the SCPI standard.
struct Error
{
    enum Code {
        Syntax = -102,
        Parameters = -109,
        Header = -113,
        Execution = -200,
        Protected = -203,
        Value = -224,
        Stale = -230,
        Overflow = -350
    };

    Code code = Execution;
    QString detail{};

    // In ASCII, which is all that PyVISA reads by default.
    QString text() const;
};

// The status registers of IEEE 488.2. Each client has its own.
struct StatusRegisters
{
    static constexpr int operationComplete = 0x01;

    int events = 0;
    int eventEnable = 0;
    int serviceEnable = 0;

    void noteError(Error::Code code);
    int statusByte(bool hasErrors) const;
};

// One parsed command or query.
struct Request
{
    Verb verb = Verb::Wait;
    QStringList arguments{};
    std::optional<Error> error{}; // if set, the verb and the arguments are not used
    bool isQuery = false;
    bool endsLine = false;

    bool changesAnything() const;
};

// Returns one request for each part of the line between semicolons.
std::vector<Request> parse(const QString &line);
// True for what a browser or another protocol would send, of which nothing may be carried out.
bool isForeign(const QByteArray &line);
QString quoted(QString text);
// Returns the command as the documents spell it, such as "SYSTem:ERRor?".
QString headerOf(Verb verb);

} // namespace rigdeck::scpi
