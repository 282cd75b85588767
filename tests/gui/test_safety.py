"""Nothing is lost: not to a crash, a full disk, another program or a slip of the hand."""

import os
import resource
import shutil
import unittest

from case import QUITTING, WindowTest
from driver import wait_for
from harness import RELEASE

TEXT = "# mine\ntfsm 1\ninitial a\nstate a @ x=100 y=100\n"


class Safety(WindowTest):
    def start_and_edit(self, **options):
        self.file = self.write("m.tfsm", TEXT)
        editor = self.start(self.file, **options)
        editor.find("1 state")
        editor.key("n")
        editor.find("State Name")
        editor.type("precious\n")
        editor.find("Diagram of m.tfsm, selected: state precious")
        return editor

    def drafts(self):
        return list(self.folder.glob(".local/state/tfsm-editor/drafts/*.tfsm"))

    def test_unsaved_work_comes_back_after_kill_9(self):
        editor = self.start_and_edit()
        wait_for(lambda: any("precious" in draft.read_text() for draft in self.drafts()), "a draft")
        editor.kill()
        self.assertEqual(self.file.read_text(), TEXT)

        editor = self.start(self.file)
        editor.find("Unsaved changes were recovered")
        editor.wait_for_window("• m.tfsm")
        editor.key("ctrl+s")
        wait_for(lambda: "precious" in self.file.read_text(), "the file")
        wait_for(lambda: not self.drafts(), "the draft to go")
        self.assertTrue(self.file.read_text().startswith("# mine\n"))

    def test_draft_and_drawing_of_an_earlier_release_open_whole(self):
        drafts = self.folder / ".local/state/tfsm-editor/drafts"
        drafts.mkdir(parents=True)
        shutil.copy(RELEASE / "draft.tfsm", drafts)
        editor = self.start(shutil.copy(RELEASE / "drawn.tfsm", self.folder))
        editor.wait_for_window("drawn.tfsm")
        editor.key("ctrl+t")
        text = editor.find("Text of the Machine")
        wait_for(lambda: text.text == (RELEASE / "drawn.tfsm").read_text(), "the drawing")
        editor.key("ctrl+w")
        editor.wait_for_window("• Untitled 1")
        draft = (RELEASE / "draft.tfsm").read_text().partition("\n")[2]
        wait_for(lambda: text.text == draft, "the draft")

    def test_failed_save_leaves_the_file_and_the_changes(self):
        editor = self.start_and_edit()
        wait_for(lambda: any("precious" in draft.read_text() for draft in self.drafts()), "a draft")
        resource.prlimit(editor.process.pid, resource.RLIMIT_FSIZE, (20, resource.RLIM_INFINITY))
        editor.key("ctrl+s")
        editor.find("Could Not Save “m.tfsm”")
        self.assertEqual(self.file.read_text(), TEXT)
        self.assertEqual(list(self.folder.glob(".tfsm-*")), [])
        editor.find("• m.tfsm")

    def test_change_by_another_program_is_noticed_and_not_overwritten_unasked(self):
        editor = self.start_and_edit()
        theirs = TEXT + "a -> b t=1\nb -> c t=1\n"
        self.file.write_text(theirs)
        editor.find("The file has been changed by another program")
        editor.key("ctrl+s")
        editor.find("Overwrite", "push button")
        editor.key("Escape")
        editor.wait_until_gone("Overwrite")
        self.assertEqual(self.file.read_text(), theirs)

        editor.click("Reload", "push button")
        editor.find("3 states")
        editor.click("Undo", "push button")
        editor.find("2 states")

    def test_file_behind_a_link_is_watched(self):
        (self.folder / "elsewhere").mkdir()
        target = self.write("elsewhere/real.tfsm", TEXT)
        (self.folder / "link.tfsm").symlink_to(target)
        editor = self.start(self.folder / "link.tfsm")
        editor.find("1 state")
        target.write_text(TEXT + "a -> b t=1\n")
        editor.click("Reload", "push button")
        editor.find("2 states")

    def test_place_without_a_path_is_refused_aloud(self):
        editor = self.start("nowhere:///m.tfsm", window=None)
        editor.find("“nowhere:///m.tfsm” is not in a folder of this computer")

    def test_recovered_changes_can_be_discarded_and_had_back(self):
        editor = self.start_and_edit()
        editor.key("ctrl+n")
        editor.find("Diagram of Untitled 1")
        editor.key("n")
        editor.find("State Name")
        wait_for(lambda: len(self.drafts()) == 2, "both drafts")
        editor.kill()

        editor = self.start()
        editor.wait_for_window("• Untitled 1")
        editor.click("Discard", "push button")
        editor.wait_for_window("• m.tfsm")
        wait_for(lambda: len(self.drafts()) == 1, "its draft to go")
        editor.click("Discard", "push button")
        wait_for(lambda: editor.title().startswith("m.tfsm") and not self.drafts(), "the file")
        editor.find("1 state")

        editor.click("Undo", "push button", index=1)
        editor.wait_for_window("• Untitled 1")
        wait_for(lambda: len(self.drafts()) == 1, "its draft to come back")

    def test_long_export_shows_progress_and_can_be_stopped(self):
        # Writing to a pipe that nobody reads takes for ever.
        os.mkfifo(self.folder / "slow.svg")
        editor = self.start(self.write("m.tfsm", TEXT))
        editor.find("1 state")
        editor.key("ctrl+e")
        editor.click("Export…", "push button")
        editor.choose_file("Export As", self.folder / "slow.svg", replace=True)
        editor.find("Exporting “slow.svg”")
        editor.click("Stop", "push button")
        editor.wait_until_gone("Exporting")
        editor.click("Export…", "push button")
        editor.choose_file("Export As", self.folder / "quick.svg")
        editor.find("Exported “quick.svg”")

    def test_closing_asks_first(self):
        editor = self.start_and_edit(environment=QUITTING)
        editor.key("ctrl+q")
        editor.find("Save the Changes to “m.tfsm”?")
        editor.key("Escape")
        editor.wait_until_gone("Save the Changes")
        editor.wait_for_window("• m.tfsm")
        editor.key("ctrl+q")
        editor.find("Save the Changes")
        editor.key("Return")
        self.assertEqual(editor.process.wait(60), 0, editor.messages())
        self.assertIn("precious", self.file.read_text())
        self.assertEqual(self.drafts(), [])
        self.start().find("m.tfsm", "list item")

    def test_file_with_errors_opens_at_the_first_and_saves_as_it_is(self):
        path = self.write("m.tfsm", "initial a\na -> a [0,1.5): i/o\n")
        editor = self.start(path)
        editor.find("Line 2, column 11")
        editor.type("2")
        wait_for(lambda: "[0,21.5)" in editor.find("Text of the Machine").text, "the cursor")
        editor.key("ctrl+s")
        wait_for(lambda: path.read_text() == "initial a\na -> a [0,21.5): i/o\n", "the file")


if __name__ == "__main__":
    unittest.main()
