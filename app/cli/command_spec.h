#pragma once

#include "app/config/rig_config.h"

namespace rigdeck {

// The words of one command line, by the names of their parameters.
class ParsedArguments
{
public:
    explicit ParsedArguments(std::map<QString, QStringList> words) : m_words(std::move(words)) {}

    bool has(const QString &name) const { return m_words.contains(name); }
    // The last, if the parameter was given more than once.
    QString text(const QString &name) const { return has(name) ? m_words.at(name).back() : QString(); }
    QStringList texts(const QString &name) const { return has(name) ? m_words.at(name) : QStringList(); }

    // These throw UsageError, which names the parameter and the mend.
    int whole(const QString &name, int minimum, int maximum, int fallback) const;
    std::optional<Duration> seconds(const QString &name) const;
    int choice(const QString &name, const QStringList &words, int fallback) const;
    const LinkConfig &link(const QString &name, const RigConfig &rig, std::optional<Bus> bus = {}) const;
    DeviceId device(const QString &name, const RigConfig &rig) const;

private:
    std::map<QString, QStringList> m_words;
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

// An entry of the catalogue of subcommands. It does without the parser's header, which is slow to compile.
struct CommandSpec
{
    struct Parameter
    {
        QString name; // "--flag", or "WORD" for one that goes by its position
        QString help;
        QString form{}; // of a flag's value; empty if it takes none
        bool isRequired = false;
        bool isRepeatable = false;
        QString alias{};    // another spelling, such as "-o"
        QString excludes{}; // an earlier parameter
        QString group{};    // a heading in the help
    };
    using Run = std::function<int(const ParsedArguments &)>;
    using RunOnRig = std::function<int(const RigConfig &, const ParsedArguments &)>;

    QString name;
    QString description;
    std::vector<Parameter> parameters;
    // It returns the exit status. One that takes a RigConfig gets a first parameter RIG, and that file
    // already read.
    std::variant<Run, RunOnRig> run;
    bool allowsDemo = false; // it cannot reach a real instrument after "rigdeck --demo"
    bool needsFonts = false; // it draws, though it needs no display
};

CommandSpec::Parameter rigParameter(bool isRequired);
CommandSpec::Parameter outputParameter(const QString &help, const QString &form, bool isRequired);
CommandSpec::Parameter jsonParameter();

} // namespace rigdeck
