#pragma once

#include "devices/model/item.h"

namespace rigdeck {

// Describes how a dialog presents one key of a link's or an instrument's entry in a rig file. Only the code
// that reads the file decides which values are valid.
struct OptionField
{
    enum class Kind { Text, Number, Flag, Choice, DbcFile, MapFile };

    QString key; // "bleeder.current" is a key of a nested object
    QString label;
    Kind kind = Kind::Text;
    QString fallback{}; // the value that applies if the key is absent
    QString proposal{}; // what a new entry starts with
    QString hint{};
    std::vector<Choice> choices{};
    std::function<QStringList(const QString &plugin)> findValues{}; // searches this computer; may be slow

    bool isFile() const { return kind == Kind::DbcFile || kind == Kind::MapFile; }

    static OptionField text(const QString &key, const QString &label);
    static OptionField number(const QString &key, const QString &label);
    static OptionField flag(const QString &key, const QString &label);
    static OptionField choice(const QString &key, const QString &label, std::vector<Choice> choices);
    // The "period_ms" that most instruments have.
    static OptionField period(int fallbackMs);
    static OptionField watchdog();

    OptionField orElse(const QString &value) &&;
    OptionField proposing(const QString &value) &&;
    OptionField hinting(const QString &text) &&;
    OptionField offering(std::function<QStringList(const QString &plugin)> find) &&;
};

} // namespace rigdeck
