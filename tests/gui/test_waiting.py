"""Outputs on timeouts, output delays and deadlines, in the window."""

import shutil
import unittest

from case import WindowTest
from driver import wait_for
from harness import EXAMPLES, tfsm

STATES = {"idle": (150, 340), "sent": (380, 180), "resent": (610, 340), "last": (380, 500)}
EDGES = (("idle", "sent", "RRQ/DATA"), ("sent", "idle", "ACK/"), ("sent", "resent", "t=1000/DATA"),
         ("resent", "idle", "ACK/"), ("resent", "last", "t=2000/DATA"), ("last", "idle", "ACK/"),
         ("last", "idle", "t=4000/ERROR"))


class Waiting(WindowTest):
    def save(self, editor, expected):
        editor.key("ctrl+s")
        wait_for(lambda: expected in self.file.read_text("utf-8"), expected)

    def fill(self, editor, field, text):
        editor.click(field, "text")
        editor.key("ctrl+a")
        editor.type(text + "\n")

    def test_tftp_is_drawn_run_compared_and_exported(self):
        self.file = self.write("mine.tfsm", "tfsm 1\n")
        editor = self.start(self.file)
        editor.find("Double-click to add a state")
        x, y, _, _ = editor.box(editor.find("Diagram"))
        places = {name: (x + dx, y + dy) for name, (dx, dy) in STATES.items()}
        for name, place in places.items():
            editor.click_at(place, times=2)
            editor.find("State Name")
            editor.type(name + "\n")
            editor.wait_until_gone("State Name")
        for source, target, text in EDGES:
            editor.click("Transition")
            editor.drag(places[source], (places[source][0] + 60, places[source][1] - 50),
                        places[target])
            editor.find("Edge Label")
            editor.type(text + "\n")
            editor.wait_until_gone("Edge Label")
        self.save(editor, "t=4000/ERROR")
        tfsm("equiv", self.file, EXAMPLES / "tftp.tfsm")

        editor.key("ctrl+r")
        editor.click("RRQ: [0,∞) DATA → sent", "push button")
        for status in ("Time 0  ·  answers DATA", "Time 1000  ·  gives DATA",
                       "Time 3000  ·  gives DATA"):
            editor.find(status)
            editor.click("Wait for the Next Output")
        editor.find("Time 7000  ·  gives ERROR and enters idle")
        self.assertEqual(editor.find("Timed Word", "text").text, "(RRQ,0) until 7000")

        shutil.copy(EXAMPLES / "tftp-faulty.tfsm", self.folder)
        editor.key("ctrl+o")
        editor.choose_file("Open", self.folder / "tftp-faulty.tfsm")
        wait_for(lambda: "tftp-faulty" in editor.title(), "the second machine")
        editor.key("alt+3")
        editor.find("Not equivalent: after (RRQ,0), at time 2000")
        editor.click("Replay", "push button")
        editor.find("First difference, at time 2000")

        editor.click("Export", "push button")
        editor.wait_for_window("Export")
        editor.click("Export…", "push button")
        editor.choose_file("Export As", self.folder / "mine.tex")
        editor.find("Exported")
        self.assertIn("ERROR", (self.folder / "mine.tex").read_text("utf-8"))

    def test_inspector_moves_a_file_to_format_2_and_back(self):
        text = "tfsm 1\ninitial a\nstate a @ x=0 y=0\nstate b @ x=200 y=0\na -> b t=2/o\n"
        self.file = self.write("m.tfsm", text)
        editor = self.start(self.file)
        editor.find("Actual Size")
        editor.key("ctrl+r")
        editor.find("Timed Word")
        self.assertEqual(editor.all("Wait for the Next Output"), [])
        editor.key("ctrl+r")
        editor.click("Diagram")
        editor.key("Escape", "Tab")
        editor.find("Name of the State")
        self.assertEqual(editor.all("Deadline", "text"), [])

        editor.click("More", "label")
        self.fill(editor, "Deadline", "7")
        self.save(editor, "deadline=7")
        self.assertRegex(self.file.read_text("utf-8"), '(?s)^tfsm 2\n.*a -> b "t=2"/o')
        self.fill(editor, "Deadline", "inf")
        self.save(editor, "tfsm 1\n")

        self.fill(editor, "Timeout After", "5")
        self.fill(editor, "Output of the Timeout", "ring")
        self.save(editor, "a -> a t=5/ring")
        self.fill(editor, "Timeout After", "6")
        self.save(editor, "a -> a t=6/ring")


if __name__ == "__main__":
    unittest.main()
