#pragma once

#include "app/config/rig_config.h"

namespace rigdeck {

// The words of one command line, by the names of their parameters.
class ParsedArguments
{
public:
    explicit ParsedArguments(std::map<QString, QString> words) : m_words(std::move(words)) {}

    bool has(const QString &name) const { return m_words.contains(name); }
    QString text(const QString &name) const { return has(name) ? m_words.at(name) : QString(); }

    // These throw UsageError, which names the parameter and the mend.
    int whole(const QString &name, int minimum, int maximum, int fallback) const;
    std::optional<Duration> seconds(const QString &name) const;
    int choice(const QString &name, const QStringList &words, int fallback) const;
    const LinkConfig &link(const QString &name, const RigConfig &rig, std::optional<Bus> bus = {}) const;
    DeviceId device(const QString &name, const RigConfig &rig) const;

private:
    std::map<QString, QString> m_words;
};

// Ends a subcommand with exit status 2, before it has done anything.
struct UsageError
{
    QString text;
};

template <typename T>
T orUsageError(tl::expected<T, QString> result, const QString &parameter = {})
{
    if (!result)
        throw UsageError{parameter.isEmpty() ? result.error() : parameter + ": " + result.error()};
    return std::move(*result);
}

// A subcommand that takes a rig file first, described without the parser's header, which is slow to compile.
struct CommandSpec
{
    struct Parameter
    {
        QString name; // "--flag", or "WORD" for one that goes by its position
        QString help;
        QString form{}; // of a flag's value; empty if it takes none
        bool isRequired = false;
    };

    QString name;
    QString description;
    std::vector<Parameter> parameters;
    std::function<int(const RigConfig &, const ParsedArguments &)> run;
};

CommandSpec statusCommand();
CommandSpec runCommand();
CommandSpec serveCommand();
CommandSpec scanCommand();
CommandSpec monitorCommand();
CommandSpec decodeCommand();
CommandSpec diagnoseCommand();
CommandSpec lineTestCommand();
CommandSpec sendCommand();
CommandSpec registerCommand();
CommandSpec settingsCommand();

} // namespace rigdeck
