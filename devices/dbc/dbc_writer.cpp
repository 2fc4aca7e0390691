#include "devices/dbc/dbc_file.h"

#include <QLocale>
#include <QTextStream>

namespace rigdeck::dbc {
namespace {

QString numberText(double value)
{
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

QString quoted(QString text)
{
    for (const auto &[sign, spelling] :
         {std::pair("°C", "degC"), {"min⁻¹", "rpm"}, {"Ω", "Ohm"}, {"–", "-"}, {"\"", "'"}, {"\\", "/"}})
        text.replace(sign, spelling);
    const bool isAscii = std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x7F; });
    return '"' + (isAscii ? text.simplified() : QString()) + '"';
}

quint32 numberOf(const Message &message)
{
    return message.id | (message.extended ? 0x80000000 : 0);
}

void writeMessage(QTextStream &out, const Message &message)
{
    out << "\nBO_ " << numberOf(message) << ' ' << message.name << ": " << message.length << ' '
        << message.sender << '\n';
    for (const Signal &signal : message.fields) {
        const Range range = signal.isWhole() ? signal.reach().value_or(Range()) : Range();
        out << " SG_ " << signal.name << " : " << signal.startBit << '|' << signal.length << '@'
            << (signal.isBigEndian ? 0 : 1) << (signal.kind == Signal::Kind::Unsigned ? '+' : '-') << " ("
            << numberText(signal.scaling.factor()) << ',' << numberText(signal.scaling.offset()) << ") ["
            << numberText(range.min) << '|' << numberText(range.max) << "] " << quoted(signal.unit)
            << " Vector__XXX\n";
    }
}

// Collects the sections that follow the messages in a DBC file. The format requires them in this order.
struct Sections
{
    QString comments;
    QString attributes;
    QString names;
    QString kinds;

    void add(const Message &message)
    {
        const QString number = QString::number(numberOf(message));
        attributes += QString("BA_ \"VFrameFormat\" BO_ %1 %2;\n")
                          .arg(number)
                          .arg(message.isJ1939    ? 3
                               : message.extended ? 1
                                                  : 0);
        for (const Signal &signal : message.fields) {
            const QString which = number + ' ' + signal.name;
            if (quoted(signal.comment).size() > 2)
                comments += "CM_ SG_ " + which + ' ' + quoted(signal.comment) + ";\n";
            if (!signal.isWhole())
                kinds +=
                    "SIG_VALTYPE_ " + which + (signal.kind == Signal::Kind::Float ? " : 1;\n" : " : 2;\n");
            QString pairs;
            for (const auto &[value, name] : signal.names)
                pairs += ' ' + QString::number(value) + ' ' + quoted(name);
            if (!pairs.isEmpty())
                names += "VAL_ " + which + pairs + " ;\n";
        }
    }
};

} // namespace

QByteArray writeDatabase(const std::vector<Message> &messages)
{
    QStringList nodes;
    for (const Message &message : messages)
        nodes << message.sender;
    nodes.removeDuplicates();
    QString text;
    QTextStream out(&text);
    out << "VERSION \"\"\n\nNS_ "
           ":\n\tCM_\n\tBA_DEF_\n\tBA_\n\tVAL_\n\tBA_DEF_DEF_\n\tSIG_VALTYPE_\n\nBS_:\n\nBU_: "
        << nodes.join(' ') << '\n';
    Sections sections;
    for (const Message &message : messages) {
        writeMessage(out, message);
        sections.add(message);
    }
    out << '\n'
        << sections.comments
        << "BA_DEF_ BO_ \"VFrameFormat\" ENUM \"StandardCAN\",\"ExtendedCAN\",\"reserved\",\"J1939PG\";\n"
        << "BA_DEF_DEF_ \"VFrameFormat\" \"StandardCAN\";\n"
        << sections.attributes << sections.names << sections.kinds;
    return text.toLatin1();
}

} // namespace rigdeck::dbc
