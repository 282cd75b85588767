"""The editor among other programs: their files, the clipboard, help and screen readers."""

import subprocess
import unittest

from case import QUITTING, WindowTest
from driver import wait_for, xdotool
from harness import EXAMPLES, tfsm

DOT = 'digraph { a -> b [label="SYN(V,0) / ACK"]; b -> a [label="FIN/ACK"] }\n'
CONTROLS = {"push button", "toggle button", "check box", "combo box", "text", "page tab"}


class Desktop(WindowTest):
    def test_dot_is_imported_and_never_saved_over(self):
        learned = self.write("learned.dot", DOT)
        editor = self.start(learned)
        editor.find("2 states")
        editor.find("Line 1, column 1: no initial state is marked")
        editor.key("ctrl+s")
        editor.choose_file("Save As", self.folder / "learned.tfsm")
        wait_for((self.folder / "learned.tfsm").exists, "the file")
        tfsm("equiv", learned, self.folder / "learned.tfsm")
        self.assertEqual(learned.read_text(), DOT)

    def test_diagram_is_copied_as_an_image(self):
        editor = self.start(EXAMPLES / "m.tfsm")
        editor.find("2 states")
        editor.key("ctrl+shift+c")
        editor.find("The diagram is on the clipboard")
        pasted = subprocess.run(["xclip", "-o", "-selection", "clipboard", "-t", "image/png"],
                                capture_output=True, check=True).stdout
        tfsm("render", EXAMPLES / "m.tfsm", "-o", self.folder / "m.png")
        self.assertEqual(pasted, (self.folder / "m.png").read_bytes())

    def test_small_window_is_remembered(self):
        def size():
            return xdotool("getactivewindow", "getwindowgeometry").split()[-1]

        editor = self.start(EXAMPLES / "m1.tfsm", EXAMPLES / "m2.tfsm", environment=QUITTING)
        editor.find("Not equivalent")
        editor.key("ctrl+r")
        xdotool("getactivewindow", "windowsize", 1024, 700)
        wait_for(lambda: size() == "1024x700", "the window to shrink")
        editor.find("Timed Word")
        editor.key("ctrl+q")
        self.assertEqual(editor.process.wait(60), 0)
        self.start()
        wait_for(lambda: size() == "1024x700", "the same size")

    def test_every_control_has_a_name(self):
        editor = self.start(EXAMPLES / "m1.tfsm", EXAMPLES / "m2.tfsm")
        editor.find("Not equivalent")
        editor.key("ctrl+r")
        for key, sign in (("alt+3", "Swap A and B"), ("alt+2", "Refined Back"),
                          ("alt+1", "Inspector")):
            editor.key(key)
            editor.find(sign)
            unnamed = [(node.role, node.parent.name) for node in editor.all()
                       if node.role in CONTROLS
                       and not (node.name or node.parent.name)]
            self.assertEqual(unnamed, [])

    def test_shortcuts_are_listed(self):
        editor = self.start()
        editor.find("New Machine")
        editor.key("ctrl+question")
        editor.find("Route automatically")


if __name__ == "__main__":
    unittest.main()
