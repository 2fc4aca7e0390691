#include "app/engine/sequence_status.h"

#include "devices/model/tr.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace rigdeck {
namespace {

// XML has no way to write most control characters.
QString xmlText(QString text)
{
    static const QRegularExpression forbidden(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    return text.replace(forbidden, " ");
}

QString junitSeconds(Duration duration)
{
    return QString::number(toSeconds(duration), 'f', 3);
}

void writeCase(QXmlStreamWriter &xml, const QString &suite, const QString &name, Duration time,
               const QString &trouble, const QString &text)
{
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", xmlText(suite));
    xml.writeAttribute("name", xmlText(name));
    xml.writeAttribute("time", junitSeconds(time));
    if (!trouble.isEmpty()) {
        xml.writeEmptyElement(trouble);
        xml.writeAttribute("message", xmlText(text));
    }
    xml.writeTextElement("system-out", xmlText(text));
    xml.writeEndElement();
}

} // namespace

QString SequenceStatus::verdict() const
{
    if (!hasStarted)
        return Tr::tr("Not started");
    return hasFailed() ? Tr::tr("FAILED") : Tr::tr("Passed");
}

QString SequenceStatus::summary() const
{
    const QString counts =
        hasStarted ? Tr::tr("Checks: %1 passed, %2 failed.").arg(checksPassed).arg(checksFailed) : QString();
    const QString foreign =
        foreignWriteCount > 0 ? Tr::tr("Writes from elsewhere: %1.").arg(foreignWriteCount) : QString();
    return (verdict() + ". " + counts + ' ' + foreign + ' ' + problems.join(' ')).simplified();
}

// The last case is the sequence itself, so that one that broke off before any check does not pass.
QByteArray junitXml(const QString &name, const SequenceStatus &status, const std::vector<CheckResult> &checks,
                    bool isSimulated)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    xml.writeStartElement("testsuite");
    const auto failures = std::ranges::count(checks, false, &CheckResult::passed);
    const bool hasError = !status.problems.isEmpty() || failures < status.checksFailed;
    xml.writeAttribute("name", xmlText(name));
    xml.writeAttribute("tests", QString::number(checks.size() + 1));
    xml.writeAttribute("failures", QString::number(failures));
    xml.writeAttribute("errors", hasError ? "1" : "0");
    xml.writeAttribute("time", junitSeconds(status.ended - status.started));
    xml.writeStartElement("properties");
    xml.writeEmptyElement("property");
    xml.writeAttribute("name", "simulated");
    xml.writeAttribute("value", isSimulated ? "true" : "false");
    xml.writeEndElement();
    QHash<QString, int> uses;
    Duration before{};
    for (const CheckResult &check : checks) {
        const int use = ++uses[check.name];
        writeCase(xml, name, use == 1 ? check.name : check.name + QString(" (%1)").arg(use),
                  check.at - before, check.passed ? "" : "failure", check.expression + ": " + check.values);
        before = check.at;
    }
    writeCase(xml, name, "sequence", status.ended - status.started - before, hasError ? "error" : "",
              (QStringList{status.summary()} + status.foreignWrites).join('\n'));
    xml.writeEndDocument();
    return bytes;
}

} // namespace rigdeck
