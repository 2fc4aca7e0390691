#include "tests/support/rig_text.h"

#include "app/config/rig_file.h"

namespace rigdeck::test {

QByteArray rigText(const QStringList &devices, const QString &more)
{
    QStringList entries;
    for (const QString &device : devices)
        entries << '{' + device + '}';
    return QString("{'format': 1, 'name': 'Bench', 'links': [{'name': 'can', 'type': 'can', 'interface': "
                   "'none', 'bitrate': 500000},"
                   "{'name': 'lan', 'type': 'modbus-tcp', 'host': '127.0.0.1', 'port': 1},"
                   "{'name': 'rs485', 'type': 'modbus-rtu', 'port': 'none', 'timeout_ms': 100, 'baud': "
                   "38400}], 'devices': [%1]%2}")
        .arg(entries.join(','), more.isEmpty() ? more : ", " + more)
        .replace('\'', '"')
        .toUtf8();
}

RigConfig rigOf(const QStringList &devices, const QString &more)
{
    const LoadedRig loaded = parseRig(rigText(devices, more), "test.rig");
    if (!loaded.rig || !loaded.warnings.isEmpty())
        qFatal("%s", qPrintable((loaded.errors + loaded.warnings).join('\n')));
    return *loaded.rig;
}

} // namespace rigdeck::test
