#include "devices/links/link.h"
#include "devices/links/modbus_port.h"
#include "devices/links/modbus_rtu/rtu_settings.h"
#include "devices/links/modbus_tcp/tcp_settings.h"
#include "devices/platform/pseudo_terminal.h"
#include "tests/support/suite.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace rigdeck::test {

// Tests the Modbus links, on real sockets and pseudo-terminals, against peers that misbehave. Each test
// writes the peer's replies byte by byte.
class ModbusLinkTest : public QObject
{
    Q_OBJECT

    static constexpr int tcpRequestSize = 12;

    std::unique_ptr<QTcpServer> m_server;
    QList<QTcpSocket *> m_sockets;
    std::unique_ptr<PseudoTerminal> m_terminal;
    QByteArray m_received;
    std::unique_ptr<Link> m_link;
    std::vector<ModbusResult> m_results;
    QStringList m_problems;

    void open(std::unique_ptr<Link> link)
    {
        m_link = std::move(link);
        m_link->setListener({.down = [this](const QString &problem) { m_problems << problem; }});
        m_link->open();
        WAIT_FOR(m_link->isUp());
    }

    void openTcp(Duration timeout)
    {
        m_server = std::make_unique<QTcpServer>();
        QVERIFY(m_server->listen(QHostAddress::LocalHost));
        connect(m_server.get(), &QTcpServer::newConnection, this, [this] {
            QTcpSocket *socket = m_server->nextPendingConnection();
            m_sockets << socket;
            connect(socket, &QTcpSocket::readyRead, this,
                    [this, socket] { m_received += socket->readAll(); });
        });
        open(TcpSettings{"127.0.0.1", m_server->serverPort(), {timeout}}.createLink(systemScheduler()));
    }

    void openRtu(int baud, Duration timeout)
    {
        m_terminal =
            std::make_unique<PseudoTerminal>([this](const QByteArray &bytes) { m_received += bytes; });
        QVERIFY(m_terminal->open());
        open(RtuSettings{m_terminal->portName(), baud, Parity::Even, 1, {timeout}}.createLink(
            systemScheduler()));
    }

    void submit(
        const ModbusStep &step, const std::function<bool()> &wanted = [] { return true; })
    {
        m_link->modbus()->submit({1, Priority::Poll, {step}, wanted, [this](const ModbusResult &result) {
                                      m_results.push_back(result);
                                  }});
    }

    // Sends a reply that starts with the transaction number of the last request.
    void answerTcp(const char *afterTransaction)
    {
        m_sockets.last()->write(m_received.right(tcpRequestSize).left(2) +
                                QByteArray::fromHex(afterTransaction));
    }

    void answerRtu(const QByteArray &hex) { m_terminal->write(QByteArray::fromHex(hex)); }
    bool lastReceived(const char *hex) const { return m_received.endsWith(QByteArray::fromHex(hex)); }

private slots:
    void cleanup()
    {
        m_link->close();
        m_link.reset();
        m_server.reset();
        m_terminal.reset();
        m_sockets.clear();
        m_received.clear();
        m_results.clear();
        m_problems.clear();
    }

    void unansweredWriteGoesOutOnce()
    {
        openTcp(100ms);
        submit(ModbusStep::write(61, 1));
        WAIT_FOR(m_results.size() == 1);
        QCOMPARE(m_results[0].error().kind, ModbusFailure::Kind::NoAnswer);
        submit(ModbusStep::readHolding(81));
        WAIT_FOR(lastReceived("0000 0006 01 03 0051 0001"));
        QCOMPARE(m_received.size(), 2 * tcpRequestSize);
        QCOMPARE(m_received.mid(2, 10), QByteArray::fromHex("0000 0006 01 06 003D 0001"));
    }

    void oneRequestIsInFlight()
    {
        openTcp(10s);
        for (const quint16 address : {78, 79, 80})
            submit(ModbusStep::readHolding(address));
        for (std::size_t answered = 0; answered < 3; ++answered) {
            WAIT_FOR(m_results.size() == answered &&
                     m_received.size() > qsizetype(answered) * tcpRequestSize);
            QCOMPARE(m_received.size(), qsizetype(answered + 1) * tcpRequestSize);
            answerTcp("0000 0005 01 03 02 D174");
        }
        WAIT_FOR(m_results.size() == 3);
        QCOMPARE(m_results[2]->front().word(), 53620);
    }

    void replyCutAfterItsHeaderLeadsToANewConnection()
    {
        openTcp(1s);
        submit(ModbusStep::readHolding(78));
        WAIT_FOR(m_received.size() == tcpRequestSize);
        answerTcp("0000 0005 01 03");
        WAIT_FOR(m_results.size() == 1);
        VERIFY_CONTAINS(m_results[0].error().text, "cut short");
        QVERIFY(m_link->isUp());

        submit(ModbusStep::readHolding(79));
        WAIT_FOR(lastReceived("004F 0001"));
        QCOMPARE(m_sockets.size(), 2);
        answerTcp("0000 0005 01 03 02 0007");
        WAIT_FOR(m_results.size() == 2);
        QCOMPARE(m_results[1]->front().word(), 7);
    }

    void replyOfTheWrongLengthCountsAsGarbled()
    {
        openTcp(10s);
        submit(ModbusStep::readHolding(997, 2));
        WAIT_FOR(m_received.size() == tcpRequestSize);
        answerTcp("0000 0005 01 03 02 0064");
        WAIT_FOR(m_results.size() == 1);
        QCOMPARE(m_results[0].error().kind, ModbusFailure::Kind::Garbled);
    }

    void reconnectsWhenTheServerIsBack()
    {
        openTcp(1s);
        WAIT_FOR(m_sockets.size() == 1);
        const quint16 port = m_server->serverPort();
        m_server->close();
        m_sockets[0]->close();
        WAIT_FOR(m_problems.join(' ').contains("refused the connection"));
        QVERIFY(m_server->listen(QHostAddress::LocalHost, port));
        WAIT_FOR(m_link->isUp());
    }

    // The requests and their CRCs are the ones printed in the SMLC-110L's specification.
    void lateReplyIsNotGivenToTheNextRequest()
    {
        openRtu(9600, 1s);
        submit(ModbusStep::readHolding(0));
        submit(ModbusStep::readHolding(200));
        WAIT_FOR(m_results.size() == 1);
        QTest::qWait(50); // long enough for an unguarded link to send the next request
        QCOMPARE(m_received, QByteArray::fromHex("01 03 0000 0001 840A"));
        answerRtu("01 03 02 003C B855"); // the VT ratio, late

        WAIT_FOR(lastReceived("01 03 00C8 0001 05F4"));
        answerRtu("01 03 02 0000 B844");
        WAIT_FOR(m_results.size() == 2);
        QCOMPARE(m_results[1]->front().word(), 0);
    }

    void secondCopyOfAReplyIsNotGivenToTheNextRequest()
    {
        // The rate is so low that no unit could have answered within the test.
        openRtu(75, 10s);
        submit(ModbusStep::readHolding(0));
        submit(ModbusStep::readHolding(200));
        WAIT_FOR(lastReceived("01 03 0000 0001 840A"));
        answerRtu("01 03 02 003C B855");
        WAIT_FOR(lastReceived("01 03 00C8 0001 05F4"));
        answerRtu("01 03 02 003C B855");
        // Without this pause, the two replies would be read as one.
        QTest::qWait(200);
        answerRtu("01 03 02 0000 B844");
        WAIT_FOR(m_results.size() == 2);
        QVERIFY(!m_results[1].has_value());
        QCOMPARE(m_results[1].error().text, "A reply came twice.");
    }

    void loopBackEchoCounts()
    {
        openRtu(9600, 10s);
        submit(ModbusStep::loopBack(0x04D2));
        WAIT_FOR(lastReceived("01 08 0000 04D2 6296"));
        answerRtu("01 08 0000 04D2 6296");
        // That may have been the adapter's echo, until another request does not come back.
        WAIT_FOR(lastReceived("01 03 0000 0000 45CA"));
        answerRtu("01 83 03 0131");
        WAIT_FOR(m_results.size() == 1);
        QVERIFY(m_results[0].has_value());
    }

    void exceptionIsExplained()
    {
        openRtu(9600, 10s);
        submit(ModbusStep::readInput(0, 77));
        WAIT_FOR(lastReceived("01 04 0000 004D 303F"));
        answerRtu("01 84 02 C2C1");
        WAIT_FOR(m_results.size() == 1);
        VERIFY_CONTAINS(m_results[0].error().text, "no register 0");
    }

    void badFrameForAnAbandonedRequestDoesNoHarm()
    {
        openRtu(9600, 1s);
        bool wanted = true;
        submit(ModbusStep::readHolding(0), [&] { return wanted; });
        WAIT_FOR(m_received.size() == 8);
        wanted = false;
        submit(ModbusStep::readHolding(200));
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        answerRtu("01 03 02 003C 0000");

        WAIT_FOR(lastReceived("01 03 00C8 0001 05F4"));
        answerRtu("01 03 02 0000 0000");
        WAIT_FOR(m_results.size() == 1);
        VERIFY_CONTAINS(m_results[0].error().text, "bad CRC");
    }

    // 159 bytes take 5.8 s at 300 baud, so a reply that is still coming after ten time-outs is in time.
    void timeOutAllowsForTheReplysLength()
    {
        openRtu(300, 20ms);
        submit(ModbusStep::readInput(0, 77));
        WAIT_FOR(m_received.size() == 8);
        answerRtu("01 04 9A");
        QTest::qWait(500);
        answerRtu(QByteArray(2 * 154, '0') + "0AAA");
        WAIT_FOR(m_results.size() == 1);
        QCOMPARE(m_results[0].value().front().registers.size(), 77U);
    }

    void portInUseIsNamed()
    {
        openRtu(9600, 100ms);
        const std::unique_ptr<Link> second =
            RtuSettings{m_terminal->portName()}.createLink(systemScheduler());
        second->open();
        VERIFY_CONTAINS(second->problem(), "in use by another program");
        second->close();
    }

    void unpluggedAdapterSaysWhatToCheck()
    {
        openRtu(9600, 100ms);
        m_terminal.reset();
        submit(ModbusStep::readHolding(0));
        WAIT_FOR(!m_problems.isEmpty());

        m_link->close();
        m_link = RtuSettings{QDir::tempPath() + "/rigdeck-no-such-port"}.createLink(systemScheduler());
        m_link->open();
        VERIFY_CONTAINS(m_link->problem(), "There is no serial port");
    }
};

RIGDECK_SUITE("modbus_link", ModbusLinkTest)

} // namespace rigdeck::test

#include "modbus_link_test.moc"
