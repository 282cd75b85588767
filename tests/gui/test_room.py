"""What the window shows for long names and in little room."""

import unittest

from case import QUITTING, WindowTest
from driver import wait_for, xdotool
from harness import EXAMPLES

INPUTS = [f"ConnectClientWithWill{number}" for number in range(9)]
CLOSED = "first_ConnectionClosed__second_ConnectionClosed"


def broker(last_answer):
    return ("initial idle\n" + "".join(f"idle -> busy {name}/{CLOSED}\n" for name in INPUTS)
            + f'busy -> idle [0,5): {INPUTS[8]}/"{CLOSED}__{last_answer}"\n')


def resize(width, height):
    xdotool("getactivewindow", "windowsize", width, height)


class Room(WindowTest):
    def wait_for_sidebar(self, editor, shown):
        def left_edge():
            window = editor.application.children[0]
            return editor.box(editor.find("Diagram"))[0] - editor.box(window)[0]

        wait_for(lambda: (left_edge() > 150) == shown, f"the sidebar to be shown: {shown}")

    def test_panes_follow_the_window_until_the_user_chooses(self):
        editor = self.start(EXAMPLES / "m1.tfsm", EXAMPLES / "m2.tfsm")
        editor.find("Intersection A ∩ B")
        editor.find("Product of the Abstractions")
        resize(1024, 700)
        editor.wait_until_gone("Intersection A ∩ B")
        editor.wait_until_gone("Product of the Abstractions")
        editor.click("A ∩ B", "push button")
        editor.find("Intersection A ∩ B")
        resize(1280, 800)
        editor.find("Product of the Abstractions")
        resize(1024, 700)
        editor.wait_until_gone("Product of the Abstractions")
        editor.find("Intersection A ∩ B")

    def test_sidebar_folds_until_the_user_chooses_and_that_is_remembered(self):
        files = EXAMPLES / "m1.tfsm", EXAMPLES / "m2.tfsm"
        editor = self.start(*files, environment=QUITTING)
        editor.find("Not equivalent")
        self.wait_for_sidebar(editor, False)
        editor.key("alt+1")
        self.wait_for_sidebar(editor, True)
        resize(1024, 700)
        self.wait_for_sidebar(editor, False)
        editor.key("F9")
        self.wait_for_sidebar(editor, True)
        editor.key("ctrl+q")
        self.assertEqual(editor.process.wait(60), 0, editor.messages())

        editor = self.start(files[0])
        self.wait_for_sidebar(editor, True)

    def test_long_witness_is_brief_and_every_input_is_in_sight(self):
        editor = self.start(self.write("a.tfsm", broker("<b>&")),
                            self.write("b.tfsm", broker("Ack")))
        self.assertEqual(editor.find("Not equivalent", "label").name,
                         "Not equivalent: after 2 inputs")
        editor.find(CLOSED + "__<b>&", "label")
        editor.find("A is not contained in B: 2 inputs")
        self.assertEqual(editor.all("Intersection A ∩ B"), [])

        resize(1024, 700)
        editor.key("ctrl+r")
        wait_for(lambda: editor.box(editor.application.children[0])[3] <= 700, "the smaller window")
        editor.click(f"{INPUTS[8]}: [0,∞) {CLOSED} → busy", "push button")
        editor.find(f"{INPUTS[8]}\nA: [0,5) {CLOSED}__<b>& → idle\nB: [0,5) {CLOSED}__Ack → idle")
        self.assertEqual(editor.find("Timed Word", "text").text, f"({INPUTS[8]},0)")

        # The diagrams and the list of their changes share what the simulator leaves.
        _, top, _, height = editor.box(editor.find("Diagram"))
        self.assertGreater(height, 220)
        self.assertGreater(editor.box(editor.find("Timed Word", "text"))[1] - top, 305)

    def test_long_delays_are_powers(self):
        editor = self.start(EXAMPLES / "tftp.tfsm", EXAMPLES / "tftp-faulty.tfsm")
        editor.click("Replay", "push button")
        editor.find("½-abstraction: RRQ ½⁴⁰⁰⁰")


if __name__ == "__main__":
    unittest.main()
