"""What is typed is stored, or kept with a reason; what was not typed is never stored."""

import os
import shutil
import time
import unittest

from case import WindowTest
from driver import wait_for
from harness import EXAMPLES

TEXT = "tfsm 1\ninitial a\nstate a @ x=100 y=100\nstate b @ x=300 y=100\n"
REFUSAL = "Finish typing first"


class Typing(WindowTest):
    def start_on(self, text=TEXT, *others, **options):
        self.file = self.write("m.tfsm", text)
        editor = self.start("--page=draw", self.file, *others, **options)
        editor.find("Diagram of m.tfsm")
        editor.key("Tab")
        editor.find("Diagram of m.tfsm, selected: initial state a")
        return editor

    def draw(self, editor, key):
        editor.key(key, "Tab", "Return")
        return editor.find("Edge Label")

    def assert_kept(self, editor, name, text):
        editor.find(REFUSAL)
        editor.find("Inspector", "page tab")
        wait_for(lambda: editor.all(name, "text")[0].is_focused,
                 "the entry to have the focus")
        self.assertEqual(editor.find(name, "text").text, text)
        self.assertTrue(editor.title().startswith("m.tfsm"))
        self.assertEqual(self.file.read_text(), TEXT)

    def turn_away(self, editor, name, text):
        keys = ("ctrl+s", "ctrl+w", "ctrl+q", "alt+2", "ctrl+n", "ctrl+e", "ctrl+t")
        clicks = (("Abstraction", "page tab"), ("Text", "page tab"), ("m1.tfsm", "label"))
        for way in keys + clicks:
            with self.subTest(way):
                editor.key(way) if way in keys else editor.click(*way)
                self.assert_kept(editor, name, text)
                editor.key("End", "x", "BackSpace")
                editor.wait_until_gone(REFUSAL)

    def save(self, editor, expected):
        editor.key("ctrl+s")
        wait_for(lambda: expected in self.file.read_text(), expected)

    def test_number_is_a_timeout_and_a_constraint_a_guard(self):
        editor = self.start_on()
        self.draw(editor, "o")
        editor.type("3\n")
        editor.wait_until_gone("Edge Label")
        self.draw(editor, "t")
        editor.type("1<=x<3: i/o")
        self.save(editor, "a -> b t=3\na -> b [1,3): i/o\n")

    def test_refused_label_is_kept_whatever_the_user_turns_to(self):
        editor = self.start_on(TEXT, EXAMPLES / "m1.tfsm")
        self.draw(editor, "o")
        editor.type("3.5\n")
        self.turn_away(editor, "Edge Label", "3.5")
        editor.key("Escape")
        editor.wait_until_gone("Edge Label")
        editor.key("alt+2")
        editor.find("½-Abstraction")
        self.assertTrue(editor.title().startswith("m.tfsm"))

    def test_refused_value_in_the_inspector_is_kept_too(self):
        editor = self.start_on(TEXT, EXAMPLES / "m1.tfsm")
        editor.click("Timeout", "text")
        editor.type("soon\n")
        self.turn_away(editor, "Timeout", "soon")
        editor.key("Escape")
        wait_for(lambda: editor.find("Timeout", "text").text == "", "the value to come back")

    def test_proposal_is_in_no_file_until_it_is_accepted(self):
        editor = self.start_on()
        self.draw(editor, "o")
        editor.key("ctrl+s")
        self.assert_kept(editor, "Edge Label", "t=1")
        editor.key("Return")
        self.save(editor, "a -> b t=1\n")

    def test_arrangement_that_lands_meanwhile_keeps_the_typing(self):
        gate = self.folder / "gate"
        helper = self.write("helper", f'#!/bin/sh\nuntil [ -e "{gate}" ]; do sleep 0.05; done\n'
                                      f'exec "{os.environ["TFSM_LAYOUT_HELPER"]}"\n')
        helper.chmod(0o755)
        editor = self.start_on(environment={"TFSM_LAYOUT_HELPER": str(helper)})
        editor.key("ctrl+l")
        entry = self.draw(editor, "t")
        editor.type("half/")
        wait_for(lambda: entry.text == "half/", "the typing")
        self.assertNotIn("•", editor.title())
        gate.touch()
        editor.wait_for_window("• m.tfsm")
        editor.type("done\n")
        self.save(editor, "a -> b half/done")

    def test_select_all_does_not_widen_a_change_of_target(self):
        editor = self.start_on(TEXT + "a -> b i/o\nb -> a j/o\nb -> b t=1\n")
        editor.key("Tab", "r", "Tab", "ctrl+a", "Return")
        self.save(editor, "a -> a i/o")
        self.assertRegex(self.file.read_text(), "\nb -> a j/o.*\nb -> b t=1")

    def test_text_with_a_foreign_comment_is_saved_with_a_word_and_opens_again(self):
        editor = self.start_on()
        editor.key("ctrl+t", "ctrl+Home")
        editor.type("// note\n")
        self.save(editor, "// note\ntfsm 1")
        editor.find("Saved as typed, but line 1 cannot be read")
        editor.type("# more\n")
        self.save(editor, "# more")
        editor.kill()
        self.start(self.file).find("Line 1, column 1")

    def test_long_text_is_not_read_while_the_typing_goes_on(self):
        editor = self.start_on(TEXT + ("#" * 99 + "\n") * 1100)
        editor.key("ctrl+t", "ctrl+Home")
        editor.find("Text of the Machine")

        # The title shows the first reading. A slow machine may make a real pause, which excuses it.
        last, paused = time.monotonic(), False
        for _ in range(25):
            editor.type(" ")
            read = "•" in editor.title()
            paused |= time.monotonic() - last > 0.19
            last = time.monotonic()
            self.assertTrue(paused or not read)
        editor.wait_for_window("• m.tfsm")


class Conveniences(WindowTest):
    def test_empty_side_of_compare_opens_or_duplicates_a_machine(self):
        editor = self.start("--page=compare", shutil.copy(EXAMPLES / "m1.tfsm", self.folder))
        editor.click("Duplicate A", "push button")
        editor.find("Diagram of m1 copy")
        editor.find("Equivalent", "label")
        editor.key("ctrl+w")
        editor.click("Discard", "push button")
        editor.wait_for_window("m1.tfsm")
        editor.click("Open…", "push button")
        editor.choose_file("Open Machines", EXAMPLES / "m2.tfsm")
        editor.find("Not equivalent")

    def test_states_are_aligned_by_button_and_distributed_by_key(self):
        path = self.write("m.tfsm", "state a @ x=0 y=0\nstate b @ x=100 y=90\nstate c @ x=400 y=30")
        editor = self.start(path)
        editor.find("3 states")
        editor.key("ctrl+a", "d")
        editor.click("Align in a Row", "push button")
        editor.key("ctrl+s")
        wait_for(lambda: "state b @ x=200 y=40\n" in path.read_text(), "the file")


if __name__ == "__main__":
    unittest.main()
