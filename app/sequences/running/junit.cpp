#include "app/sequences/running/junit.h"

#include "app/logs/data/result_csv.h"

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

void writeProperties(QXmlStreamWriter &xml, const RunRecord &run, bool isSimulated)
{
    const auto write = [&xml](const QString &name, const QString &value) {
        xml.writeEmptyElement("property");
        xml.writeAttribute("name", xmlText(name));
        xml.writeAttribute("value", xmlText(value));
    };
    xml.writeStartElement("properties");
    write("simulated", isSimulated ? "true" : "false");
    for (const RunRecord::Parameter &parameter : run.parameters)
        write(parameter.name, parameter.value);
    xml.writeEndElement();
}

} // namespace

// The last case is the sequence itself, so that one that broke off before any check does not pass.
QByteArray junitXml(const RunRecord &run, bool isSimulated)
{
    const SequenceStatus &status = run.status;
    const QString &name = run.sequence;
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    xml.writeStartElement("testsuite");
    const auto failures = std::ranges::count(run.checks, false, &CheckResult::passed);
    const bool hasError = !status.problems.isEmpty() || failures < status.checksFailed;
    xml.writeAttribute("name", xmlText(name));
    xml.writeAttribute("tests", QString::number(run.checks.size() + run.tables.size() + 1));
    xml.writeAttribute("failures", QString::number(failures));
    xml.writeAttribute("errors", hasError ? "1" : "0");
    xml.writeAttribute("time", junitSeconds(status.ended - status.started));
    writeProperties(xml, run, isSimulated);
    QHash<QString, int> uses;
    Duration before{};
    for (const CheckResult &check : run.checks) {
        const int use = ++uses[check.name];
        writeCase(xml, name, use == 1 ? check.name : check.name + QString(" (%1)").arg(use),
                  check.at - before, check.passed ? "" : "failure", check.expression + ": " + check.values);
        before = check.at;
    }
    for (const ResultTable &table : run.tables)
        writeCase(xml, name, "table " + table.name, {}, {}, resultsText(table));
    writeCase(xml, name, "sequence", status.ended - status.started - before, hasError ? "error" : "",
              (QStringList{status.summary()} + status.foreignWrites).join('\n'));
    xml.writeEndDocument();
    return bytes;
}

} // namespace rigdeck
