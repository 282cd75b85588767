"""The Test page."""

import shutil
import unittest
from pathlib import Path

from case import QUITTING, WindowTest
from driver import wait_for
from harness import EXAMPLES, tfsm


class Testing(WindowTest):
    def setUp(self):
        super().setUp()
        self.machine = Path(shutil.copy(EXAMPLES / "tftp.tfsm", self.folder))

    def run_command(self, editor, command):
        editor.find("Exposes 45 of 45 single faults")
        editor.click("Command", "text")
        editor.key("ctrl+a")
        editor.type(command)
        editor.click("Run Tests", "push button")

    def test_a_command_that_cannot_start(self):
        editor = self.start("--page", "test", self.machine)
        self.run_command(editor, "./nowhere")
        editor.find("Failed to execute")
        self.run_command(editor, "sh -c 'read r; echo no such script >&2; exit 2'")
        editor.find("After “reset”, the program has exited with status 2\nno such script")

    def test_on_another_machine(self):
        editor = self.start("--page", "test", self.machine, EXAMPLES / "tftp-faulty.tfsm")
        editor.click("Complete", "push button")
        editor.find("Exposes every implementation that does not conform, if its constants")
        editor.click("Machine", "push button")
        editor.click("Run Tests", "push button")
        editor.find("Failed: ")
        editor.find("First difference, at time 2000")

    def test_stopping_and_quitting_end_the_program(self):
        editor = self.start("--page", "test", self.machine, environment=QUITTING)
        noted = self.folder / "process"
        for quits in (False, True):
            noted.write_text("")
            self.run_command(editor, "sh -c 'echo $$ > process; exec sleep 600'")
            wait_for(noted.read_text, "the program")
            if quits:
                editor.key("ctrl+q")
                self.assertEqual(editor.process.wait(60), 0, editor.messages())
            else:
                editor.click("Stop", "push button")
                editor.find("Stopped")
            self.assertFalse(Path("/proc", noted.read_text().strip()).exists())

    def test_suites_open_save_and_follow_the_machine(self):
        editor = self.start("--page", "test", self.machine)
        editor.find("Exposes 45 of 45")
        editor.click("Save Suite", "push button")
        editor.choose_file("Save Suite", self.folder / "saved.suite")
        editor.find("Saved “saved.suite”")
        self.assertEqual((self.folder / "saved.suite").read_text("utf-8"),
                         tfsm("suite", self.machine).stdout)

        editor.click("Open Suite", "push button")
        editor.choose_file("Open Suite", self.write("a.suite", "(RRQ,0) -> (DATA,0)\n"))
        editor.click("Missed Faults", "push button")
        editor.click("“idle -> sent RRQ/DATA” leads to resent")
        editor.find("Time 1000")

        self.write("a.suite", "(RRQ,0) -> (DATA,0)\n(RRQ,0)(ACK,0)\n")
        editor.find("2 tests, 3 inputs")

        self.write("tftp.tfsm", self.machine.read_text("utf-8").replace("RRQ/DATA", "RRQ/ERROR"))
        editor.click("Reload", "push button")
        editor.find("Line 1: ")


if __name__ == "__main__":
    unittest.main()
