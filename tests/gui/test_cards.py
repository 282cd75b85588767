"""A real-sized machine in the window: its style, its lines, what is hidden, and the map."""

import shutil
import unittest

from case import WindowTest
from driver import wait_for
from harness import POLLED

LOOPS = ("tfsm 1 @ style=compact\ninitial p\n"
         + "".join(f"p -> p {name}/x\n" for name in "abc") + "p -> q d/y\n")


class Cards(WindowTest):
    def start_on_dhcp(self):
        self.file = self.folder / "dhcp.tfsm"
        shutil.copy(POLLED / "dhcp-client.tfsm", self.file)
        editor = self.start(self.file)
        editor.find("Actual Size")
        return editor

    def save(self, editor, expected):
        editor.key("ctrl+s")
        wait_for(lambda: expected in self.file.read_text(), expected)

    def test_search_zooms_to_its_state_and_the_minimap_appears(self):
        editor = self.start_on_dhcp()
        self.assertFalse(editor.all("Minimap") or editor.all("100%"))
        editor.key("ctrl+f")
        editor.type("LEASE_EXP")
        editor.find("Diagram of dhcp.tfsm, selected: state LEASE_EXPIRED")
        editor.find("100%")
        editor.find("Minimap")
        editor.key("ctrl+0")
        editor.wait_until_gone("Minimap")

    def test_first_edit_saves_the_style_and_the_splines(self):
        editor = self.start_on_dhcp()
        editor.key("Tab", "Right")
        self.save(editor, "tfsm 1 @ style=compact-full")
        self.assertIn(" spline=", self.file.read_text())

    def test_style_is_switched_as_one_step(self):
        editor = self.start_on_dhcp()
        before = self.file.read_text()
        editor.click("Style")
        editor.find("Plain: Circles")
        editor.key("Return")
        wait_for(lambda: editor.title() != "dhcp.tfsm – TFSM Editor", "the edit")
        self.save(editor, "style=plain")
        editor.key("ctrl+z", "ctrl+s")
        wait_for(lambda: self.file.read_text() == before, "the first text")

    def test_hidden_input_is_named_and_changes_no_file(self):
        editor = self.start_on_dhcp()
        editor.click("Hide Inputs or Outputs")
        editor.find("Inputs Shown")
        editor.key("Tab", "space")
        count = self.file.read_text().count(" poll/")
        editor.find(f"Hidden: {count} transitions, with the input poll.")
        editor.key("Escape")
        editor.click("Show All")
        editor.find("Diagram of dhcp.tfsm")
        self.assertEqual(editor.title(), "dhcp.tfsm – TFSM Editor")

    def test_whole_line_is_edited_at_once(self):
        self.file = self.write("m.tfsm", LOOPS)
        editor = self.start(self.file)
        editor.find("Actual Size")
        x, y, width, height = editor.box(editor.find("Diagram of m.tfsm"))
        editor.click_at((x + width // 2 - 205, y + height // 2 - 35))  # on the word "other"
        editor.find("Diagram of m.tfsm, selected: 3")
        editor.key("F2")
        self.assertEqual(editor.find("Edge Label", "text").text, "other/x")
        editor.type("a, c/z\n")
        self.save(editor, "p -> p c/z")
        self.assertNotIn(" b/", self.file.read_text())

    def test_word_typed_after_run_does_not_edit_the_machine(self):
        editor = self.start_on_dhcp()
        editor.key("Tab", "Tab", "ctrl+r")
        editor.type("(poll,1)")
        wait_for(lambda: "(poll,1)" in [entry.text for entry in editor.all("", "text")],
                 "the word")
        self.assertEqual(editor.title(), "dhcp.tfsm – TFSM Editor")


if __name__ == "__main__":
    unittest.main()
