"""A TCP server on a free loopback port, on which the stand-ins for instruments are built."""

import select
import socket
import threading


class Loopback:
    """A server that calls its subclass's `receive` and `tick` on one thread of its own.

    A test holds `lock` to act between two calls. `clients` maps each client's socket to its unprocessed bytes.
    """

    def __init__(self, test):
        self.server = socket.create_server(("127.0.0.1", 0))
        self.port = self.server.getsockname()[1]
        self.clients = {}
        self.lock = threading.RLock()
        self.is_open = True
        self.thread = threading.Thread(target=self.serve)
        self.thread.start()
        test.addCleanup(self.close)

    def receive(self, client, data):
        """Handles the complete messages at the front of `data`, and returns the remaining bytes."""
        raise NotImplementedError

    def tick(self):
        """Runs every few milliseconds."""

    def serve(self):
        while self.is_open:
            ready = select.select([self.server, *self.clients], [], [], 0.005)[0]
            with self.lock:
                for each in ready:
                    self.accept() if each is self.server else self.read(each)
                self.tick()

    def accept(self):
        client = self.server.accept()[0]
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.clients[client] = b""

    def read(self, client):
        try:
            data = client.recv(4096)
        except ConnectionError:
            data = b""
        if data:
            self.clients[client] = self.receive(client, self.clients[client] + data)
        else:
            del self.clients[client]
            client.close()

    @staticmethod
    def write(client, data):
        try:
            client.sendall(data)
        except OSError:
            pass

    def close(self):
        self.is_open = False
        self.thread.join()
        for each in (self.server, *self.clients):
            each.close()
