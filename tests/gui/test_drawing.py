"""Drawing in the real window, with pointer and keys alone."""

import unittest

from case import WindowTest
from driver import wait_for
from harness import EXAMPLES, tfsm


class Drawing(WindowTest):
    def label(self, editor, text):
        editor.find("Edge Label")
        editor.type(text + "\n")
        editor.wait_until_gone("Edge Label")

    def save_as(self, editor, name):
        path = self.folder / name
        editor.key("ctrl+s")
        editor.choose_file("Save As", path)
        wait_for(path.exists, "the file")
        return path

    def test_m1_is_drawn_with_the_pointer(self):
        editor = self.start()
        editor.click("New Machine", "push button")
        editor.find("Double-click to add a state")
        x, y, _, _ = editor.box(editor.find("Diagram"))
        a, b, c = (x + 200, y + 200), (x + 480, y + 200), (x + 340, y + 400)

        editor.click_at(a, times=2)
        editor.find("State Name")
        editor.type("A\n")
        for source, target, text in (
                (a, b, "[0,1): i/o1"), (a, a, "[1,2): i/o2"), (a, c, "t=2"),
                (b, b, "[0,inf): i/o2"), (c, a, "[0,0]: i/o2"), (c, c, "(0,1): i/o1"),
                (c, a, "t=1")):
            editor.drag((source[0] + 22, source[1]), (source[0] + 70, source[1] + 50), target)
            self.label(editor, text)

        editor.find("No problems")
        tfsm("equiv", self.save_as(editor, "drawn.tfsm"), EXAMPLES / "m1.tfsm")

    def test_m_is_drawn_with_keys_alone(self):
        editor = self.start()
        editor.key("ctrl+n")
        editor.find("Diagram of Untitled 1")
        editor.key("n")
        editor.find("State Name")
        editor.key("Return")
        editor.find("Diagram of Untitled 1, selected: initial state s0")
        for keys, text in ((["t", "Return"], "[0,1): i/o1"), (["o", "n"], "t=1"),
                           (["ctrl+Right", "t", "Return"], "[0,1]: i/o2"),
                           (["t", "Tab", "Return"], "(1,inf): \t\t")):
            editor.key(*keys)
            self.label(editor, text)
        tfsm("equiv", self.save_as(editor, "typed.tfsm"), EXAMPLES / "m.tfsm")

    def test_edit_on_compare_changes_the_verdict_and_undo_brings_it_back(self):
        editor = self.start(EXAMPLES / "m.tfsm", EXAMPLES / "m-refined.tfsm")
        editor.find("Equivalent", "label")
        x, y, _, _ = editor.box(editor.find("Diagram of m.tfsm"))
        editor.click_at((x + 8, y + 8))
        editor.key("Tab", "Tab", "Delete")
        editor.find("Not equivalent")
        editor.wait_for_window("• m.tfsm")
        editor.key("ctrl+z")
        editor.find("Equivalent", "label")
        wait_for(lambda: editor.title().startswith("m.tfsm"), "the mark to go")
        editor.key("ctrl+shift+z")
        editor.find("Not equivalent")

    def test_text_inspector_and_drawing_follow_each_other(self):
        editor = self.start(EXAMPLES / "m.tfsm")
        editor.find("2 states")
        editor.key("ctrl+t", "ctrl+End")
        editor.type("s1 -> s2 [0,")
        editor.find("The drawing waits")
        editor.find("2 states")
        editor.type("5): i/o1")
        editor.find("3 states")

        editor.click("Not deterministic", "label")
        editor.find("Diagram of m.tfsm, selected: transition [0,5): i/o1 from s1 to s2")
        editor.click("Inspector", "page tab")
        editor.click("Input", "text")
        editor.key("ctrl+a")
        editor.type("j\n")
        editor.find("No problems")
        editor.key("ctrl+t")
        wait_for(lambda: "s1 -> s2 [0,5): j/o1" in editor.find("Text of the Machine").text,
                 "the text to follow")

    def test_copy_goes_to_another_machine_and_is_arranged(self):
        editor = self.start(EXAMPLES / "m1.tfsm")
        editor.find("3 states")
        editor.key("ctrl+a", "ctrl+c", "ctrl+n")
        editor.find("Diagram of Untitled 1")
        editor.key("ctrl+v")
        editor.find("Diagram of Untitled 1, selected: 3 states, 7 edges")
        editor.key("ctrl+l", "ctrl+t")
        wait_for(lambda: "bend" not in editor.find("Text of the Machine").text, "the layout")
        tfsm("equiv", self.save_as(editor, "copy.tfsm"), EXAMPLES / "m1.tfsm")


if __name__ == "__main__":
    unittest.main()
