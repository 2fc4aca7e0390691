#pragma once

#include "devices/links/byte_stream.h"
#include "devices/links/link.h"

#include <QSerialPort>

namespace rigdeck {

// A serial port with eight data bits. A link owns it, on the bus thread.
class SerialStream : public ByteStream
{
public:
    struct Settings
    {
        QString port;
        int baud = 9600;
        QSerialPort::Parity parity = QSerialPort::NoParity;
        QSerialPort::StopBits stopBits = QSerialPort::OneStop;
    };

    explicit SerialStream(Settings settings);
    ~SerialStream() override;

    void open() override;
    void close() final;
    void write(const QByteArray &bytes) override;
    QString noAnswerText() const override;
    bool mayDieUnnoticed() const override { return false; }

private:
    QString explainFailure() const;

    Settings m_settings;
    std::unique_ptr<QSerialPort, DeleteLater> m_port;
    // The port reports from inside its own calls, so these pass its news on from the event loop.
    Timer m_opened;
    Timer m_lost;
};

} // namespace rigdeck
