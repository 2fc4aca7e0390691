#include "app/commissioning/interpreter.h"

#include "devices/inspection/census.h"

#include <QRegularExpression>

namespace rigdeck {

Interpreter::Interpreter(const std::vector<const DeviceModel *> &devices)
{
    for (const DeviceModel *device : devices) {
        const DeviceConfig &config = device->config();
        m_narrators.emplace_back(
            device, config.instrument->createNarrator(
                        {config.items, [device](ItemId item) { return device->state(item).value; }}));
    }
}

Interpreter::Meaning Interpreter::explain(const Traffic &traffic)
{
    Meaning meaning;
    const bool hasContents = traffic.kind == Traffic::Kind::Frame || !traffic.isCan();
    for (auto each = m_narrators.begin(); hasContents && each != m_narrators.end(); ++each) {
        if (const std::optional<QString> text = each->second->describe(traffic);
            text && meaning.source.isEmpty())
            meaning = {each->first->config().name, *text};
    }
    if (meaning.text.isEmpty())
        meaning.text = describeTraffic(traffic);
    return meaning;
}

QString addressText(const Traffic &traffic)
{
    if (traffic.kind == Traffic::Kind::ErrorFrame || traffic.kind == Traffic::Kind::BusOff)
        return "—";
    return traffic.isCan() ? identifierText({traffic.extended, traffic.id}).mid(2)
                           : QString::number(traffic.id);
}

QString bytesText(const Traffic &traffic)
{
    return traffic.kind == Traffic::Kind::RemoteFrame
               ? QString()
               : QString::fromLatin1(traffic.data.toHex(' ').toUpper());
}

QString directionText(const Traffic &traffic)
{
    return traffic.sent ? "Tx" : "Rx";
}

TrafficFilter::TrafficFilter(const QString &text)
{
    static const QRegularExpression range(R"(\A(?:0x)?([0-9a-f]{1,8})(?:-(?:0x)?([0-9a-f]{1,8}))?\z)");
    for (const QString &word : text.normalized(QString::NormalizationForm_KC)
                                   .toLower()
                                   .simplified()
                                   .split(' ', Qt::SkipEmptyParts)) {
        Term term{word.startsWith('-') ? word.mid(1) : word, word.startsWith('-')};
        // Without a digit it is a word, such as "feed".
        if (const QRegularExpressionMatch match = range.match(term.word);
            match.hasMatch() && std::ranges::any_of(term.word, [](QChar c) { return c.isDigit(); }))
            term.identifiers = {match.captured(1).toUInt(nullptr, 16),
                                match.captured(match.lastCapturedIndex()).toUInt(nullptr, 16)};
        if (!term.word.isEmpty())
            m_terms.push_back(term);
    }
}

bool TrafficFilter::accepts(const Traffic &traffic,
                            const std::function<const Interpreter::Meaning &()> &meaning) const
{
    const auto fits = [&](const Term &term) {
        if (term.word == "tx" || term.word == "rx")
            return traffic.sent == (term.word == "tx");
        if (!term.identifiers)
            return meaning().source.contains(term.word, Qt::CaseInsensitive) ||
                   meaning().text.contains(term.word, Qt::CaseInsensitive);
        // A unit is shown in decimal, so it is typed that way.
        const quint32 shown = traffic.isCan() ? traffic.id : QString::number(traffic.id).toUInt(nullptr, 16);
        return shown >= term.identifiers->first && shown <= term.identifiers->second;
    };
    // A frame has only one identifier, so several in a filter are alternatives.
    bool wantsIdentifier = false;
    bool hasIdentifier = false;
    for (const Term &term : m_terms) {
        if (term.identifiers && !term.isExcluded) {
            wantsIdentifier = true;
            hasIdentifier = hasIdentifier || fits(term);
        } else if (fits(term) == term.isExcluded) {
            return false;
        }
    }
    return hasIdentifier || !wantsIdentifier;
}

} // namespace rigdeck
