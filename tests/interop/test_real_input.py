"""Tests Stop All with real X events, because Qt's own test events bypass the input grab of a pop-up."""

import os
import struct
import subprocess

import numpy

from support import HEADLESS, PROGRAM, TIMEOUT_S, ProgramTest, wait_for

WIDTH, HEIGHT = 1366, 768
STOP_RED = 0xC62828
HEADER_HEIGHT = 100
MIN_MENU_HEIGHT = 16


class StopAllIsNeverBlocked:
    """A mixin with the tests that each way of stopping must pass. A subclass provides stop()."""

    def setUp(self):
        super().setUp()
        self.screen = {"DISPLAY": self.start_display(), "XDG_CONFIG_HOME": str(self.folder),
                       "HOME": str(self.folder)}
        self.rig = self.simulate("--running")
        self.start(PROGRAM, self.rig, env=self.screen)
        self.focus(wait_for(self.windows).pop())
        self.button = wait_for(self.find_stop_all)

    def start_display(self):
        reader, writer = os.pipe()
        server = self.start("Xvfb", "-displayfd", writer, "-screen", 0, f"{WIDTH}x{HEIGHT}x24",
                            "-fbdir", self.folder,
                            "-nolisten", "tcp", "-noreset", pass_fds=[writer])
        self.addCleanup(server.wait, TIMEOUT_S)
        self.addCleanup(server.terminate)  # A killed server would leave its socket behind.
        os.close(writer)
        with open(reader) as numbers:
            return ":" + str(int(numbers.readline()))

    def xdotool(self, *arguments):
        return subprocess.run(["xdotool", *map(str, arguments)], env=HEADLESS | self.screen, capture_output=True,
                              text=True, timeout=TIMEOUT_S, check=False).stdout

    def windows(self):
        return set(self.xdotool("search", "--onlyvisible", "--class", "rigdeck").split())

    def focus(self, window):
        """Gives a window the focus, because there is no window manager to do so."""
        self.xdotool("windowfocus", "--sync", window)

    def find_stop_all(self):
        """Returns the centre of the Stop All button, which is red once the rig is open, or None until then.

        The pixels come from the file in which Xvfb keeps its screen, after a header.
        """
        dump = (self.folder / "Xvfb_screen0").read_bytes()
        header = struct.unpack(">25I", dump[:100])
        pixels = numpy.frombuffer(dump, "<u4", WIDTH * HEADER_HEIGHT, header[0] + 12 * header[19])
        rows, columns = numpy.nonzero(pixels.reshape(HEADER_HEIGHT, WIDTH) & 0xFFFFFF == STOP_RED)
        # The first picture may lack the menu bar, which then pushes the button down.
        is_in_place = len(rows) > 1000 and rows.min() > MIN_MENU_HEIGHT
        return (int(numpy.median(columns)), int(numpy.median(rows))) if is_in_place else None

    def open_with(self, *keys):
        """Presses the keys and returns the window that they open."""
        before = self.windows()
        # Qt takes a moment to notice a change of focus, and a key that comes sooner is lost, so it is repeated.
        for _ in range(TIMEOUT_S):
            self.xdotool("key", *keys)
            for _ in range(20):
                if opened := self.windows() - before:
                    return opened.pop()
                self.xdotool("sleep", 0.1)
        raise AssertionError(f"{keys} opened nothing.")

    def check_stop(self):
        self.assertEqual(self.get(self.rig, "aux.output"), ["on"])
        self.stop()
        wait_for(lambda: self.get(self.rig, "aux.output") == ["off"])

    def test_with_nothing_open(self):
        self.check_stop()

    def test_through_a_menu(self):
        self.open_with("alt+f")
        self.check_stop()

    def test_through_a_submenu(self):
        self.open_with("alt+v")
        self.open_with("Up", "Right")
        self.check_stop()

    def test_through_a_context_menu(self):
        self.focus(self.open_with("ctrl+m"))
        self.open_with("Menu")
        self.check_stop()

    def test_through_a_combo_box(self):
        self.focus(self.open_with("ctrl+o"))
        self.open_with("Tab", "F4")  # The keys are repeated until the focus reaches a combo box and F4 opens it.
        self.check_stop()

    def test_through_a_modal_message_box(self):
        self.focus(self.open_with("ctrl+o"))
        self.focus(self.open_with("z", "Return"))  # Qt's file dialog complains that there is no such file.
        self.check_stop()


class ByClick(StopAllIsNeverBlocked, ProgramTest):
    def stop(self):
        self.xdotool("mousemove", *self.button, "click", 1)


class ByKey(StopAllIsNeverBlocked, ProgramTest):
    def stop(self):
        self.xdotool("key", "F12")
