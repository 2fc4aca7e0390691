#pragma once

class QTcpSocket;

namespace rigdeck {

// Makes a pulled cable end the connection within about four seconds, instead of hours.
void enableKeepAlive(QTcpSocket &socket);

} // namespace rigdeck
