#include "devices/links/can/slcan_device.h"

#include "devices/links/serial_ports.h"
#include "devices/links/traffic.h"
#include "devices/model/tr.h"

#include <charconv>

namespace rigdeck {
namespace {

constexpr int defaultBaud = 115'200;
constexpr char lineEnd = '\r';
constexpr char refusal = '\a';
constexpr qsizetype maxLine = 40;
constexpr qsizetype timeStampDigits = 4;
constexpr int openingCommands = 4;
constexpr int refusableCommands = 2;
// About twenty frames. A longer queue would hold a stop behind commands that are out of date.
constexpr qint64 maxWaitingBytes = 512;

// S7 is 800 kbit/s on a Lawicel and 750 on a CANable. S9 is the CANable's alone.
const std::map<int, char> rateCodes = {{10'000, '0'},  {20'000, '1'},  {50'000, '2'},    {100'000, '3'},
                                       {125'000, '4'}, {250'000, '5'}, {500'000, '6'},   {750'000, '7'},
                                       {800'000, '7'}, {83'333, '9'},  {1'000'000, '8'}, {83'300, '9'}};

std::optional<quint32> hexNumber(QByteArrayView digits)
{
    quint32 value = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value, 16);
    return error == std::errc() && end == digits.end() ? std::optional(value) : std::nullopt;
}

} // namespace

std::optional<QCanBusFrame> parseSlcanLine(QByteArrayView line)
{
    if (line.isEmpty() || !QByteArrayView("tTrR").contains(line[0]))
        return std::nullopt;
    const bool extended = line[0] == 'T' || line[0] == 'R';
    const bool remote = line[0] == 'r' || line[0] == 'R';
    const qsizetype idDigits = extended ? 8 : 3;
    if (line.size() < idDigits + 2)
        return std::nullopt;
    const std::optional<quint32> id = hexNumber(line.sliced(1, idDigits));
    const qsizetype length = line[idDigits + 1] - '0';
    const QByteArrayView rest = line.sliced(idDigits + 2);
    const qsizetype dataDigits = remote ? 0 : 2 * length;
    if (!id || *id > (extended ? highestExtendedId : highestStandardId) || length < 0 ||
        length > longestClassicFrame ||
        (rest.size() != dataDigits && rest.size() != dataDigits + timeStampDigits) ||
        !std::ranges::all_of(rest, [](unsigned char digit) { return std::isxdigit(digit) != 0; }))
        return std::nullopt;

    QCanBusFrame frame(*id, remote ? QByteArray(length, '\0')
                                   : QByteArray::fromHex(rest.first(dataDigits).toByteArray()));
    frame.setExtendedFrameFormat(extended);
    frame.setFrameType(remote ? QCanBusFrame::RemoteRequestFrame : QCanBusFrame::DataFrame);
    return frame;
}

QByteArray slcanLineOf(const QCanBusFrame &frame)
{
    const bool extended = frame.hasExtendedFrameFormat();
    const bool remote = frame.frameType() == QCanBusFrame::RemoteRequestFrame;
    const char letter = (extended ? "TR" : "tr")[remote ? 1 : 0];
    return letter + QByteArray::number(frame.frameId(), 16).toUpper().rightJustified(extended ? 8 : 3, '0') +
           QByteArray::number(frame.payload().size()) +
           (remote ? QByteArray() : frame.payload().toHex().toUpper());
}

SlcanDevice::SlcanDevice(const QString &interface)
    : m_portName(interface.section('@', 0, 0)),
      m_baud(interface.contains('@') ? interface.section('@', 1).toInt() : defaultBaud), m_port(this)
{
    connect(&m_port, &QSerialPort::readyRead, this, &SlcanDevice::read);
    connect(&m_port, &QSerialPort::errorOccurred, this, &SlcanDevice::onPortError);
}

bool SlcanDevice::writeFrame(const QCanBusFrame &frame)
{
    if (state() != ConnectedState || frame.payload().size() > longestClassicFrame) {
        setError(Tr::tr("An SLCAN adapter sends at most 8 bytes a frame."), WriteError);
        return false;
    }
    if (m_port.bytesToWrite() > maxWaitingBytes) {
        setError(Tr::tr("The adapter does not take frames as fast as they come."), WriteError);
        return false;
    }
    m_port.write(slcanLineOf(frame) + lineEnd);
    m_port.flush(); // now, so that frames keep the spacing that a driver gave them
    return true;
}

// Some firmware acknowledges nothing, so the link counts as open once the commands have been written.
bool SlcanDevice::open()
{
    const QVariant rate = configurationParameter(BitRateKey);
    if (m_baud <= 0) {
        setError(Tr::tr("After “@” comes the serial line's rate, as in /dev/ttyUSB0@115200."),
                 ConfigurationError);
        return false;
    }
    if (!rateCodes.contains(rate.toInt())) {
        setError(
            Tr::tr("An SLCAN adapter needs “bitrate”: one of 10000, 20000, 50000, 83333, 100000, 125000, "
                   "250000, 500000, 800000 and 1000000."),
            ConfigurationError);
        return false;
    }
    m_port.setPortName(m_portName);
    m_port.setBaudRate(m_baud);
    if (!m_port.open(QIODevice::ReadWrite)) {
        setError(explainSerialFailure(m_portName, &m_port, m_port.errorString()), ConnectionError);
        return false;
    }
    // The empty line ends whatever another program left half written, and "C" closes the channel. The adapter
    // may refuse either of these two.
    m_answers = 0;
    m_opening.setRemainingTime(500ms);
    m_port.write(QByteArray("\rC\rS") + rateCodes.at(rate.toInt()) + "\rO\r");
    setState(ConnectedState);
    return true;
}

void SlcanDevice::close()
{
    if (m_port.isOpen()) {
        m_port.write("C\r");
        m_port.flush();
        m_port.close();
    }
    m_line.clear();
    setState(UnconnectedState);
}

void SlcanDevice::read()
{
    QList<QCanBusFrame> frames;
    for (const char byte : m_port.readAll()) {
        if (byte != lineEnd && byte != refusal && byte != '\n') {
            if (m_line.size() <= maxLine)
                m_line += byte;
            continue;
        }
        const bool isExpected =
            byte != '\n' && m_line.isEmpty() && m_answers < openingCommands && !m_opening.hasExpired();
        if (isExpected && ++m_answers > refusableCommands && byte == refusal)
            setError(Tr::tr("The adapter refused this bit rate, or to open."), ConnectionError);
        // These adapters report a full queue or a bus-off only by a refusal, so it becomes an error frame.
        if (byte == refusal && !isExpected)
            frames << QCanBusFrame(QCanBusFrame::ErrorFrame);
        else if (const std::optional<QCanBusFrame> frame = parseSlcanLine(m_line))
            frames << *frame;
        m_line.resize(0);
    }
    enqueueReceivedFrames(frames);
}

void SlcanDevice::onPortError(QSerialPort::SerialPortError error)
{
    if (error != QSerialPort::NoError && state() == ConnectedState && this->error() != ConnectionError)
        setError(m_port.errorString(), ConnectionError);
}

} // namespace rigdeck
