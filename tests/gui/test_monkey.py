"""Seeded random clicks, drags and keys. TFSM_MONKEY_EVENTS and TFSM_MONKEY_SEED choose the run."""

import os
import random
import time
import unittest

from case import WindowTest
from driver import wait_for, xdotool
from harness import EXAMPLES

EVENTS = int(os.environ.get("TFSM_MONKEY_EVENTS", 600))
HEADER_HEIGHT = 60
KEYS = ("v s n t o r shift+r i a F2 Return Return Escape Escape Delete Tab Tab shift+Tab Left "
        "Right Up Down ctrl+Right alt+Up space Menu ctrl+a ctrl+c ctrl+x ctrl+v ctrl+d ctrl+l "
        "ctrl+z ctrl+z ctrl+y ctrl+0 ctrl+plus ctrl+minus alt+1 alt+1 alt+2 alt+3 ctrl+r ctrl+f "
        "ctrl+shift+t F11").split()
TEXTS = ["i/o1", "[0,2): j/o2", "t=3", "(1,inf): i/o", "x", "(i,1)(i,2)", "[3,", '"']


class Monkey(WindowTest):
    def leave_dialogs(self, editor, window):
        def back():
            editor.assert_alive()
            if xdotool("getactivewindow").strip() == window:
                return True
            editor.key("Escape")
            time.sleep(0.2)
            return False

        wait_for(back, "the main window")

    def test_nothing_crashes_and_the_machine_still_saves(self):
        chance = random.Random(int(os.environ.get("TFSM_MONKEY_SEED", 1)))
        editor = self.start(*(self.write(name, (EXAMPLES / name).read_text())
                              for name in ("m1.tfsm", "m2.tfsm")))
        editor.find("Not equivalent")

        # The header and the sidebar could close what is being tested.
        editor.key("alt+1", "F9", "alt+3")
        window = xdotool("getactivewindow").strip()
        x, y, width, height = editor.box(editor.application.children[0])

        def point():
            return (x + chance.uniform(20, width - 20),
                    y + chance.uniform(HEADER_HEIGHT, height - 20))

        events = [lambda: editor.click_at(point()),
                  lambda: editor.click_at(point(), times=2),
                  lambda: editor.click_at(point(), button=chance.choice([3, 4, 5])),
                  lambda: editor.drag(point(), point()),
                  lambda: editor.key(chance.choice(KEYS)),
                  lambda: editor.type(chance.choice(TEXTS) + "\n")]
        for _ in range(EVENTS):
            chance.choices(events, weights=[4, 1, 1, 2, 9, 1])[0]()
            self.leave_dialogs(editor, window)

        def asked_to_save():
            editor.key("Escape", "Escape", "ctrl+shift+s")
            time.sleep(2)
            return "Save As" in editor.title()

        saved = self.folder / "saved.tfsm"
        wait_for(asked_to_save, "Save As")
        editor.choose_file("Save As", saved)
        wait_for(saved.exists, "the file")
        editor.kill()
        self.start(saved).find("Diagram of saved.tfsm")


if __name__ == "__main__":
    unittest.main()
