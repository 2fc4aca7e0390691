#pragma once

#include <QStringList>

#include <optional>

// The simple shapes of expression that the editor shows as pickers and as words. Whether a name exists is
// left to the caller.
namespace rigdeck {

// "battery.voltage > 47"
struct Comparison
{
    QString name;
    QString sign;
    QString other; // a number, or arithmetic

    static QStringList signs() { return {">", ">=", "<", "<=", "==", "!="}; }
    static std::optional<Comparison> in(const QString &expression);
    QString expression() const;
};

// "mean_of(battery.power)"
struct SpanCall
{
    int kind = 0; // an index into titles()
    QString name;

    static QStringList titles();
    static std::optional<SpanCall> in(const QString &expression);
    QString expression() const;
    QString unitFor(const QString &channelUnit) const;
};

// The name, if the expression is nothing else.
std::optional<QString> soleNameIn(const QString &expression);

} // namespace rigdeck
