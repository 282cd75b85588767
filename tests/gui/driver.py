"""Drives the real window as a user does: reads it through AT-SPI, clicks and types through X."""

import os
import subprocess
import tempfile
import time
from pathlib import Path

from gi.repository import GLib

from accessible import application_of

PATIENCE = float(os.environ.get("TFSM_TEST_PATIENCE", 60))


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            result = condition()
        except (GLib.Error, IndexError):  # a widget went away while it was being read
            result = None
        if result:
            return result
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what}")
        time.sleep(0.03)


def xdotool(*arguments):
    command = ["xdotool", *(str(round(a)) if isinstance(a, float) else str(a) for a in arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout


class Editor:
    """One running tfsm-editor. GTK criticals are fatal to it."""

    def __init__(self, *arguments, home, environment=None, prepare=None, window="TFSM Editor"):
        self.log = tempfile.TemporaryFile("w+")
        settings = Path(home, ".config/gtk-4.0/settings.ini")
        settings.parent.mkdir(parents=True, exist_ok=True)
        settings.write_text("[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n"
                            "gtk-font-name=Cantarell 11\ngtk-print-backends=file\n")
        self.process = subprocess.Popen(
            [os.environ["TFSM_EDITOR"], *map(str, arguments)], cwd=home, stderr=self.log,
            env={**os.environ, "HOME": str(home), "G_DEBUG": "fatal-criticals",
                 **(environment or {})},
            preexec_fn=prepare)
        self.application = wait_for(
            lambda: self.assert_alive() or application_of(self.process.pid), "the application")
        if window:
            self.wait_for_window(window)

    def messages(self):
        self.log.seek(0)
        return self.log.read()

    def assert_alive(self):
        assert self.process.poll() is None, f"the editor has ended:\n{self.messages()}"

    def kill(self):
        self.process.kill()
        self.process.wait()

    def title(self):
        return xdotool("getactivewindow", "getwindowname").strip()

    def wait_for_window(self, title):
        wait_for(lambda: self.assert_alive() or title in self.title(), f"the window {title!r}")

    def all(self, name="", role=None):
        """The widgets on the screen whose name starts with `name`."""
        self.assert_alive()
        return [node for node in self.application.walk()
                if node.name.startswith(name) and role in (None, node.role)]

    def find(self, name, role=None, index=0):
        return wait_for(lambda: [self.all(name, role)[index]], f"{role or 'widget'} {name!r}")[0]

    def wait_until_gone(self, name, role=None):
        wait_for(lambda: not self.all(name, role), f"{name!r} to go")

    def box(self, node):
        """Where a widget of the active window is on the screen: x, y, width, height."""
        wait_for(lambda: node.extents[2] > 0, f"{node.name!r} to get its size")
        x, y, width, height = node.extents
        window = node
        while window.parent != self.application:
            window = window.parent
        outer = dict(line.split("=") for line in
                     xdotool("getactivewindow", "getwindowgeometry", "--shell").split())
        border = (int(outer["WIDTH"]) - window.extents[2]) // 2
        return (int(outer["X"]) + border + x, int(outer["Y"]) + border + y, width, height)

    def click(self, name, role=None, index=0):
        node = self.find(name, role, index)
        wait_for(lambda: node.is_sensitive, f"{name!r} to be enabled")
        x, y, width, height = self.box(node)
        self.click_at((x + width / 2, y + height / 2))

    def click_at(self, point, times=1, button=1):
        xdotool("mousemove", *point, "click", "--repeat", times, "--delay", 40, button)

    def drag(self, *points, button=1, release=True):
        xdotool("mousemove", *points[0], "mousedown", button)
        for start, end in zip(points, points[1:]):
            for step in range(1, 5):
                xdotool("mousemove", *(a + (b - a) * step / 4 for a, b in zip(start, end)))
        if release:
            xdotool("mouseup", button)

    def key(self, *keys):
        xdotool("key", *keys)

    def type(self, text):
        xdotool("type", "--", text.replace("\n", "\r"))

    def choose_file(self, dialog, path, replace=False):
        self.wait_for_window(dialog)
        self.key("ctrl+l" if dialog.startswith("Open") else "ctrl+a")
        self.type(str(path))
        wait_for(lambda: any(node.text == str(path) for node in self.all(role="text")),
                 "the path to be typed")

        def accepted():  # the dialog ignores Return until it has looked the path up
            if dialog in self.title():
                self.key("Return")
                time.sleep(0.3)
            return dialog not in self.title()

        wait_for(accepted, f"{dialog!r} to close")
        if replace:
            self.find("Replace", "push button")
            self.key("Return")

    def screenshot(self, path):
        window = xdotool("getactivewindow").strip()
        subprocess.run(["import", "-window", window, str(path)], check=True)
