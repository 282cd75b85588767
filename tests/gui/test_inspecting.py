"""Abstractions, tables and the simulator in the real window."""

import unittest

from case import WindowTest
from driver import wait_for
from harness import EXAMPLES

SLOW = "initial s\ns -> s [0,7): i/o\ns -> s t=50000\n"


class Inspecting(WindowTest):
    def test_witness_is_replayed_stepped_back_and_exported(self):
        editor = self.start(EXAMPLES / "m1.tfsm", EXAMPLES / "m2.tfsm")
        editor.find("A is not contained in B")
        editor.click("Replay", "push button")
        status = editor.find("First difference, at time 0.5").name
        self.assertIn("A: answers o1 and enters B", status)
        self.assertIn("B: answers o2 and enters a", status)
        editor.key("Left")
        editor.find("Time 0  ·  A: in A, clock 0")
        editor.key("space")
        editor.find("First difference")

        editor.click("Export the Time Axis")
        editor.wait_for_window("Export")
        editor.key("Return")
        editor.choose_file("Export As", self.folder / "axis.svg")
        editor.find("Exported")
        self.assertIn("<svg", (self.folder / "axis.svg").read_text())

    def test_word_is_made_by_hand(self):
        editor = self.start(EXAMPLES / "m.tfsm")
        editor.click("Simulator")
        editor.click("Wait", "push button")
        editor.find("Time 0.5")
        editor.click("Wait Until Something Changes")
        editor.find("Time 1  ·  in s1, clock 0")
        editor.click("i", "push button")
        editor.find("Time 1  ·  answers o2")
        editor.find("½-abstraction: ½ ½ i")
        self.assertEqual(editor.find("Timed Word", "text").text, "(i,1)")

    def test_run_unfolds_and_a_table_of_100000_rows_is_searched(self):
        editor = self.start("--page=abstraction", self.write("slow.tfsm", SLOW))
        editor.find("100,000 states, folded into 3")
        x, y, _, _ = editor.box(editor.find("½-Abstraction", "image"))
        editor.click_at((x + 20, y + 20))
        editor.key("Tab", "Tab", "Tab", "Tab")
        editor.find("½-Abstraction, selected: state s (0,7)")
        editor.key("Return")
        editor.find("100,000 states, folded into 7")

        editor.click("Folded", "push button")
        editor.find("This diagram would be too large")
        editor.click("Neighbourhood", "push button")
        editor.find("Around s [0,0]")
        editor.click("½-Abstraction", "image")
        editor.key("ctrl+f")
        editor.type("(49999")
        editor.find("Around s (49999,50000)")
        editor.key("ctrl+shift+t")
        wait_for(lambda: editor.all("→ s [0,0]", "label"), "the row of the last region")

    def test_minimize_opens_a_new_machine(self):
        editor = self.start(EXAMPLES / "m-refined.tfsm")
        editor.find("3 states")
        editor.key("ctrl+m")
        editor.find("Diagram of m-refined minimized")
        editor.find("2 states")


if __name__ == "__main__":
    unittest.main()
