"""What a release wrote still opens whole, and what it answered is still answered."""

import json
import shutil
import unittest

from harness import RELEASE, TestInFolder, tfsm

# These members stay, with their types, but their wording and the size of a picture may change.
FREE_TO_CHANGE = {"error", "message", "reason", "width", "height"}


class Release(TestInFolder):
    def setUp(self):
        super().setUp()
        shutil.copytree(RELEASE, self.folder, dirs_exist_ok=True)

    def assert_includes(self, now, then):
        self.assertIs(type(now), type(then))
        if isinstance(then, dict):
            for member, value in then.items():
                self.assertIs(type(now[member]), type(value), member)
                if member not in FREE_TO_CHANGE:
                    self.assert_includes(now[member], value)
        elif isinstance(then, list):
            self.assertEqual(len(now), len(then))
            for pair in zip(now, then):
                self.assert_includes(*pair)
        else:
            self.assertEqual(now, then)

    def test_commands_answer_as_they_did(self):
        for case in json.loads((RELEASE / "answers.json").read_text("utf-8")):
            with self.subTest(" ".join(case["arguments"])):
                now = json.loads(tfsm(*case["arguments"], "--json", status=case["status"],
                                      cwd=self.folder).stdout)
                then = case["answer"]

                # A machine that is computed may be written another way, but must behave alike.
                if "text" in then and case["arguments"][-2:] != ["--to", "tfsm"]:
                    tfsm("equiv", self.write("then", then.pop("text")), "-", input=now["text"])
                self.assert_includes(now, then)

    def test_stored_machines_are_written_back_byte_for_byte(self):
        for name in ("drawn.tfsm", "odd-names.tfsm", "untimed.fsm", "draft.tfsm"):
            self.assertEqual(tfsm("convert", RELEASE / name, "--to", "tfsm").stdout,
                             (RELEASE / name).read_text("utf-8"))


if __name__ == "__main__":
    unittest.main()
