#pragma once

#include <QCanBusDevice>
#include <QDeadlineTimer>
#include <QSerialPort>
#include <QTimer>

#include <optional>

namespace rigdeck {

// A serial CAN adapter that speaks the Lawicel text protocol, such as a CANable. A CanLink owns it, on the
// bus thread.
class SlcanDevice : public QCanBusDevice
{
public:
    // "/dev/ttyACM0", or "/dev/ttyUSB0@921600" for an adapter behind a real serial line.
    explicit SlcanDevice(const QString &interface);

    bool writeFrame(const QCanBusFrame &frame) override;
    QString interpretErrorFrame(const QCanBusFrame & /*frame*/) override { return {}; }

protected:
    bool open() override;
    void close() override;

private:
    void continueOpening();
    void read();
    // Returns false if the answer belongs to no command of the opening.
    bool takeOpeningAnswer(bool isRefusal);
    void onPortError(QSerialPort::SerialPortError error);

    QString m_portName;
    int m_baud;
    QSerialPort m_port;
    QByteArray m_line;
    QByteArrayList m_openingCommands; // those that are still to be sent
    QTimer m_openingTimer;
    int m_answers = 0;
    std::optional<int> m_refusableAnswers; // known once the bit rate has been sent
    int m_refusalsInARow = 0;
    QDeadlineTimer m_opening;
};

// Parses one line, given without its terminator. Returns nothing if the line is not a frame.
std::optional<QCanBusFrame> parseSlcanLine(QByteArrayView line);
// Returns a warning if firmwares differ in what this rate's code means.
QString slcanRateCaution(int bitRate);
QByteArray slcanLineOf(const QCanBusFrame &frame);

} // namespace rigdeck
