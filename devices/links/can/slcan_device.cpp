#include "devices/links/can/slcan_device.h"

#include "devices/links/serial_ports.h"
#include "devices/links/traffic.h"
#include "devices/model/scheduler.h"
#include "devices/model/tr.h"

#include <charconv>

namespace rigdeck {
namespace {

constexpr int defaultBaud = 115'200;
constexpr char lineEnd = '\r';
constexpr char refusal = '\a';
constexpr qsizetype maxLine = 40;
// Some firmware runs only the first of several commands that arrive together.
constexpr Duration timePerCommand = 20ms;
// These end whatever another program left half written, close the channel, and have lost arbitration retried.
// An adapter may refuse any of them. A CANable takes an empty line for its last command again, and no
// firmware knows
// "~". Four of them spoil most unfinished frames, and still fit the smallest buffer.
const QByteArrayList preparingCommands = {"~~~~", "C", "A1"};
// Some firmware leaves bus-off only when it is opened again.
constexpr int maxRefusalsInARow = 50;
// About twenty frames. A longer queue would hold a stop behind commands that are out of date.
constexpr qint64 maxWaitingBytes = 512;

// See slcanRateCaution() for the codes 7 and 9.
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
    const qsizetype dataDigits = 2 * length;
    // A time stamp of 4 or 8 digits may follow. Several firmwares give a remote frame data bytes too.
    const auto isStamp = [](qsizetype digits) { return digits == 0 || digits == 4 || digits == 8; };
    if (!id || *id > (extended ? highestExtendedId : highestStandardId) || length < 0 ||
        length > longestClassicFrame ||
        !(isStamp(rest.size() - dataDigits) || (remote && isStamp(rest.size()))) ||
        !std::ranges::all_of(rest, [](unsigned char digit) { return std::isxdigit(digit) != 0; }))
        return std::nullopt;

    QCanBusFrame frame(*id, remote ? QByteArray(length, '\0')
                                   : QByteArray::fromHex(rest.first(dataDigits).toByteArray()));
    frame.setExtendedFrameFormat(extended);
    frame.setFrameType(remote ? QCanBusFrame::RemoteRequestFrame : QCanBusFrame::DataFrame);
    return frame;
}

QString slcanRateCaution(int bitRate)
{
    const auto code = rateCodes.find(bitRate);
    if (code == rateCodes.end() || (code->second != '7' && code->second != '9'))
        return {};
    return Tr::
        tr("SLCAN firmwares differ in what the command S%1 means, so the adapter may not be running at %2 "
           "bit/s. Check its documentation.")
            .arg(QChar(code->second))
            .arg(bitRate);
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
      m_baud(interface.contains('@') ? interface.section('@', 1).toInt() : defaultBaud), m_port(this),
      m_openingTimer(this)
{
    m_openingTimer.callOnTimeout(this, &SlcanDevice::continueOpening);
    connect(&m_port, &QSerialPort::readyRead, this, &SlcanDevice::read);
    connect(&m_port, &QSerialPort::errorOccurred, this, &SlcanDevice::onPortError);
}

bool SlcanDevice::writeFrame(const QCanBusFrame &frame)
{
    if (state() != ConnectedState || frame.payload().size() > longestClassicFrame)
        return false;
    if (m_port.bytesToWrite() > maxWaitingBytes) {
        setError(Tr::tr("The adapter does not take frames as fast as they come."), WriteError);
        return false;
    }
    m_port.write(slcanLineOf(frame) + lineEnd);
    m_port.flush(); // now, so that frames keep the spacing that a driver gave them
    return true;
}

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
                   "250000, 500000, 750000, 800000 and 1000000."),
            ConfigurationError);
        return false;
    }
    m_port.setPortName(m_portName);
    m_port.setBaudRate(m_baud);
    if (!m_port.open(QIODevice::ReadWrite)) {
        setError(explainSerialFailure(m_portName, &m_port, m_port.errorString()), ConnectionError);
        return false;
    }
    m_answers = m_refusalsInARow = 0;
    m_refusableAnswers.reset();
    m_opening.setRemainingTime(600ms);
    m_openingCommands = preparingCommands + QByteArrayList{QByteArray("S") + rateCodes.at(rate.toInt()), "O"};
    m_openingTimer.start(toMilliseconds(timePerCommand));
    continueOpening();
    return true;
}

// Some firmware acknowledges nothing, so the adapter counts as open once the commands have been written.
void SlcanDevice::continueOpening()
{
    if (m_openingCommands.isEmpty()) {
        m_openingTimer.stop();
        return setState(ConnectedState);
    }
    // Some firmware does not answer "C". If fewer answers than that have come, they may be on their way.
    if (const auto count = static_cast<int>(preparingCommands.size());
        m_openingCommands.front().startsWith('S'))
        m_refusableAnswers = m_answers >= count - 1 ? m_answers : count;
    m_port.write(m_openingCommands.takeFirst() + lineEnd);
    m_port.flush();
}

bool SlcanDevice::takeOpeningAnswer(bool isRefusal)
{
    constexpr int decisiveCommands = 2;
    if (m_opening.hasExpired() || (m_refusableAnswers && m_answers >= *m_refusableAnswers + decisiveCommands))
        return false;
    ++m_answers;
    if (isRefusal && m_refusableAnswers && m_answers > *m_refusableAnswers)
        setError(Tr::tr("The adapter refused this bit rate, or to open."), ConnectionError);
    return true;
}

void SlcanDevice::close()
{
    m_openingTimer.stop();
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
        const bool isOfOpening = byte != '\n' && m_line.isEmpty() && takeOpeningAnswer(byte == refusal);
        // These adapters report a full queue or a bus-off only by a refusal, so it becomes an error frame.
        if (byte == refusal && !isOfOpening)
            frames << QCanBusFrame(QCanBusFrame::ErrorFrame);
        else if (const std::optional<QCanBusFrame> frame = parseSlcanLine(m_line))
            frames << *frame;
        m_refusalsInARow = byte == refusal ? m_refusalsInARow + 1 : 0;
        if (m_refusalsInARow == maxRefusalsInARow)
            setError(Tr::tr("The adapter refuses every frame. Check the bit rate and the termination."),
                     ConnectionError);
        m_line.resize(0);
    }
    enqueueReceivedFrames(frames);
}

void SlcanDevice::onPortError(QSerialPort::SerialPortError error)
{
    if (error != QSerialPort::NoError && m_port.isOpen() && this->error() != ConnectionError)
        setError(m_port.errorString(), ConnectionError);
}

} // namespace rigdeck
