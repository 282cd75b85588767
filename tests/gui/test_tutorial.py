"""The tutorials of the manual, step by step. With TFSM_SCREENSHOTS, it also takes the pictures."""

import os
import shutil
import time
import unittest
from pathlib import Path

from case import WindowTest
from driver import wait_for, xdotool
from harness import EXAMPLES, tfsm


class Tutorial(WindowTest):
    def picture(self, editor, name):
        if "TFSM_SCREENSHOTS" in os.environ:
            xdotool("mousemove", 0, 0)
            time.sleep(2)
            editor.screenshot(Path(os.environ["TFSM_SCREENSHOTS"], name + ".png"))

    def test_draw_abstract_compare_export(self):
        editor = self.start()
        editor.click("New Machine", "push button")
        editor.find("Double-click to add a state")
        x, y, _, _ = editor.box(editor.find("Diagram"))
        s0, s1 = (x + 200, y + 340), (x + 480, y + 340)
        editor.click_at(s0, times=2)
        editor.find("State Name")
        editor.key("Return")
        for source, target, text in ((s0, s0, "[0,1): i/o1"), (s0, s1, "t=1"),
                                     (s1, s1, "[0,1]: i/o2"), (s1, s0, "(1,inf): i/o1")):
            editor.drag((source[0] + 22, source[1]), (source[0] + 70, source[1] - 50), target)
            editor.find("Edge Label")
            editor.type(text + "\n")
            editor.wait_until_gone("Edge Label")
        editor.key("ctrl+s")
        editor.choose_file("Save As", self.folder / "mine.tfsm")
        wait_for((self.folder / "mine.tfsm").exists, "the file")
        tfsm("equiv", self.folder / "mine.tfsm", EXAMPLES / "m.tfsm")
        editor.click_at(s1)
        self.picture(editor, "draw")

        editor.key("alt+2")
        editor.find("6 states")
        editor.key("ctrl+r")
        editor.click("Timed Word", "text")
        editor.type("(i,0.5)(i,2)\n")
        self.picture(editor, "abstraction")

        editor.key("ctrl+r", "ctrl+w")
        editor.click("Two Machines That Differ", "list item")
        editor.find("Not equivalent: after (i,0.5)")
        editor.find("13 states")
        self.picture(editor, "compare")

        editor.click("Export", "push button")
        editor.wait_for_window("Export")
        self.picture(editor, "export")
        editor.click("Export…", "push button")
        editor.choose_file("Export As", self.folder / "m1.tex")
        editor.find("Exported")
        self.assertIn("\\begin{tikzpicture}", (self.folder / "m1.tex").read_text())

    def test_from_a_drawing_to_a_failing_test(self):
        shutil.copy(os.environ["TFTP_SERVER"], self.folder)
        editor = self.start(shutil.copy(EXAMPLES / "tftp.tfsm", self.folder))
        editor.find("Diagram")
        editor.key("alt+4")
        editor.click("(RRQ,", "label")
        editor.find("Timed Word")
        editor.click("Command", "text")
        editor.type("./tftp-server\n")
        editor.find("Passed: ")
        editor.type(" --no-backoff\n")
        editor.find("expected no output, observed DATA")
        editor.find("First difference, at time 2000  ·  in resent, clock 1000  ·  observed")
        self.picture(editor, "test")

        editor.click("Command", "text")
        editor.key("ctrl+a")
        editor.type("./tftp-server\n")
        editor.find("Passed: 1 test\non ./tftp-server")
        editor.wait_until_gone("First difference")

    def test_real_sized_example_opens_as_cards(self):
        editor = self.start(EXAMPLES / "dhcp-client.tfsm")
        editor.find("Actual Size")
        editor.key("ctrl+f")
        editor.type("BOUND")
        editor.find("Diagram of dhcp-client.tfsm, selected: state BOUND")
        editor.key("Escape", "Escape", "ctrl+1")
        editor.find("Minimap")
        self.picture(editor, "cards")


if __name__ == "__main__":
    unittest.main()
