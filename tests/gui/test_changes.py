"""The changes between two machines, on Compare."""

import shutil
import unittest

from case import WindowTest
from driver import wait_for
from harness import EXAMPLES, FAULTS, POLLED, tfsm


class Changes(WindowTest):
    def start_on_tftp(self):
        for name in ("tftp.tfsm", "tftp-faulty.tfsm"):
            shutil.copy(EXAMPLES / name, self.folder)
        return self.start("tftp.tfsm", "tftp-faulty.tfsm")

    def test_change_is_replayed_taken_and_taken_back(self):
        editor = self.start_on_tftp()
        editor.click("timeout 2000 → 1000", "label")
        editor.click("Replay Change", "push button")
        editor.find("First difference, at time 2000")
        editor.click("Take from A", "push button")
        editor.find("No changes", "label")
        editor.find("Equivalent", "label")
        editor.key("ctrl+z")
        editor.click("timeout 2000 → 1000", "label")
        editor.click("Take from B", "push button")
        editor.find("No changes", "label")
        editor.key("ctrl+s")
        wait_for(lambda: "last t=1000" in (self.folder / "tftp.tfsm").read_text(), "the save")
        tfsm("equiv", self.folder / "tftp.tfsm", EXAMPLES / "tftp-faulty.tfsm")

    def test_panes_zoom_together_until_that_is_switched_off(self):
        def zooms():
            return [node.name for node in editor.all(role="label") if node.name.endswith("%")][:2]

        editor = self.start_on_tftp()
        editor.find("1 change")
        before = wait_for(lambda: len(zooms()) == 2 and zooms(), "two zooms")
        editor.click("Zoom In", "push button")
        wait_for(lambda: zooms() != before and len(set(zooms())) == 1, "both to zoom")
        editor.click("Move Together")
        editor.click("Zoom In", "push button")
        wait_for(lambda: len(set(zooms())) == 2, "one to zoom")

    def test_labels_are_expanded_from_the_banner(self):
        editor = self.start(FAULTS / "other-edge.dot", FAULTS / "other-edge.expanded.dot")
        editor.find("Not equivalent", "label")
        editor.click("Expand Labels", "push button")
        editor.find("Equivalent", "label")
        editor.wait_until_gone("Expand Labels", "push button")
        editor.key("ctrl+z")
        editor.find("A label such as “Other” is read as one input")
        editor.key("ctrl+shift+z")

    def test_large_machines_open_merged_and_export_what_diff_draws(self):
        original = POLLED / "dhcp-client.tfsm"
        other = self.write("other.tfsm", original.read_text("utf-8").replace("t=8000", "t=80", 1))
        editor = self.start(original, other)
        editor.find("A and B Merged")
        editor.find("5 of 20 states")
        editor.click("Export", "push button")
        editor.wait_for_window("Export")
        editor.click("Export…", "push button")
        editor.choose_file("Export As", self.folder / "pane.png")
        editor.find("Exported")
        tfsm("diff", original, other, "-o", self.folder / "diff.png", status=1)
        self.assertEqual((self.folder / "pane.png").read_bytes(),
                         (self.folder / "diff.png").read_bytes())

        editor.click("Only Paths to Changes")
        editor.find("20 states")
        editor.click("Side by Side")
        editor.find("Diagram of other.tfsm")


if __name__ == "__main__":
    unittest.main()
