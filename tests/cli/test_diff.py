"""tfsm diff, as the contract has it."""

import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import EXAMPLES, ROOT, TestInFolder, tfsm, tfsm_json

TFTP = EXAMPLES / "tftp.tfsm"
FAULTY = EXAMPLES / "tftp-faulty.tfsm"


class Diff(TestInFolder):
    def test_json_has_each_machines_own_names(self):
        a = self.write("a.tfsm", 'initial s\ns -> "t 1" a/x\n"t 1" -> s t=20\ns -> s b/x\n')
        b = self.write("b.tfsm", "initial p\nq -> p t=10\np -> q a/x\n")
        self.assertEqual(tfsm_json("diff", a, b, status=1), {
            "equivalent": False, "little_in_common": False, "matched": [["s", "p"], ["t 1", "q"]],
            "changes": [{"left": "s -> s b/x", "right": None, "word": "(b,0)"},
                        {"left": '"t 1" -> s t=20', "right": "q -> p t=10",
                         "word": "(a,0)(a,10)"}]})

    def test_equivalent_machines_that_are_built_differently_say_so_first(self):
        result = tfsm("diff", EXAMPLES / "double-click.tfsm", EXAMPLES / "double-click-guards.tfsm")
        self.assertRegex(result.stdout, "^Equivalent, but built differently")
        self.assertEqual(tfsm_json("diff", TFTP, TFTP)["changes"], [])

    def test_unrelated_machines_get_a_note_and_a_short_list(self):
        command = ["diff", TFTP, EXAMPLES / "dhcp-client.tfsm"]
        short = tfsm(*command, status=1).stdout
        self.assertIn("little in common", short)
        self.assertEqual(len(re.findall(r"\n\n\S+: ", short)), 10)
        self.assertEqual(len(re.findall(r"\n\n\S+: ", tfsm(*command, "--all", status=1).stdout)),
                         len(tfsm_json(*command, status=1)["changes"]))

    def test_picture_has_both_versions_and_can_be_cut_down(self):
        out = self.folder / "changes.svg"
        for flag, has_rest in (("--whole", True), ("--paths", False)):
            tfsm("diff", TFTP, FAULTY, flag, "--text", "-o", out, status=1)
            text = out.read_text("utf-8")
            self.assertIn("− t=2000", text)
            self.assertIn("+ t=1000", text)
            self.assertEqual("ERROR" in text, has_rest)

    def test_trouble(self):
        broken = self.write("broken.tfsm", "initial a\na -> a t=0\n")
        for picture in ([], ["-o", self.folder / "a.png"]):
            self.assertIn("broken.tfsm:2", tfsm("diff", TFTP, broken, *picture, status=2).stderr)
        self.assertIn("-o", tfsm("diff", TFTP, FAULTY, "--paths", status=2).stderr)

    def test_git_uses_it_as_the_manual_says(self):
        manual = (ROOT / "docs/commands.md").read_text("utf-8")
        setup = re.search(r"### With git.*?```sh\n(.*?)```", manual, re.S)[1]
        shutil.copy(TFTP, self.folder / "m.tfsm")
        result = subprocess.run(
            f"git init -q; {setup} git add m.tfsm; cp '{FAULTY}' m.tfsm; git diff", shell=True,
            cwd=self.folder, capture_output=True, encoding="utf-8", check=True,
            env={"PATH": f"{Path(os.environ['TFSM']).parent}:{os.environ['PATH']}",
                 "HOME": str(self.folder)})
        self.assertIn("resent: timeout 2000 → 1000", result.stdout)


if __name__ == "__main__":
    unittest.main()
