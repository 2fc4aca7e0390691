"""Pseudo-terminals that act as the far ends of serial ports."""

import os
import select
import termios
import threading
import tty


class Terminal:
    """A port that a program opens by `name`. What it writes is passed to `receive(data)` on another thread."""

    def __init__(self, test, receive):
        self.master, self.port = os.openpty()
        tty.setraw(self.port)
        self.name = os.ttyname(self.port)
        self.is_open = True
        self.thread = threading.Thread(target=self.serve, args=[receive])
        self.thread.start()
        test.addCleanup(self.close)

    def serve(self, receive):
        while self.is_open:
            if select.select([self.master], [], [], 0.02)[0]:
                receive(os.read(self.master, 4096))

    def write(self, data):
        if self.is_open:
            os.write(self.master, data)

    def speed(self):
        return termios.tcgetattr(self.port)[4]

    def close(self):
        if self.is_open:
            self.is_open = False
            self.thread.join()
            os.close(self.master)
            os.close(self.port)
