#pragma once

#include "app/config/rig_file.h"

namespace rigdeck {

// The values that one command line gives, looked up by the names of their parameters.
class ParsedArguments
{
public:
    explicit ParsedArguments(std::map<QString, QStringList> words) : m_words(std::move(words)) {}

    bool has(const QString &name) const { return m_words.contains(name); }
    // Returns the last value if the parameter was given more than once.
    QString text(const QString &name) const { return has(name) ? m_words.at(name).back() : QString(); }
    QStringList texts(const QString &name) const { return has(name) ? m_words.at(name) : QStringList(); }

    // These throw a UsageError that names the parameter and says how to fix it.
    int whole(const QString &name, int minimum, int maximum, int fallback) const;
    std::optional<Duration> seconds(const QString &name) const;
    int choice(const QString &name, const QStringList &words, int fallback) const;
    const LinkConfig &link(const QString &name, const RigConfig &rig, std::optional<Bus> bus = {}) const;
    // The demo that --demo-rig names, or else the motor.
    Demo demo() const;
    DeviceId device(const QString &name, const RigConfig &rig) const;

private:
    std::map<QString, QStringList> m_words;
};

// An exception that ends a subcommand with exit status 2, before the subcommand has done anything.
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

// Describes one subcommand: its name, its parameters and the function that runs it. It uses no CLI11 types,
// because that parser's header is slow to compile.
struct CommandSpec
{
    // One flag or positional argument of a subcommand.
    struct Parameter
    {
        QString name; // "--flag", or "WORD" for one that goes by its position
        QString help;
        QString form{}; // the flag's value as the help shows it; empty if it takes none
        bool isRequired = false;
        bool isRepeatable = false;
        QString alias{};    // another spelling, such as "-o"
        QString excludes{}; // an earlier parameter that cannot be given with this one
        QString group{};    // a heading in the help
    };
    using Run = std::function<int(const ParsedArguments &)>;
    using RunOnRig = std::function<int(const RigConfig &, const ParsedArguments &)>;

    QString name;
    QString description;
    std::vector<Parameter> parameters;
    // The function returns the exit status. A RunOnRig gets RIG added as its first parameter, and is called
    // with that rig file already loaded.
    std::variant<Run, RunOnRig> run;
    bool allowsDemo = false; // it cannot reach a real instrument after "rigdeck --demo"
    bool needsFonts = false; // it draws, though it needs no display
};

CommandSpec::Parameter rigParameter(bool isRequired);
CommandSpec::Parameter outputParameter(const QString &help, const QString &form, bool isRequired);
CommandSpec::Parameter jsonParameter();
CommandSpec::Parameter demoRigParameter();

} // namespace rigdeck
