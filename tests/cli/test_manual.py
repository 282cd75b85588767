"""The manual says what the programs do, in any locale."""

import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import EXAMPLES, ROOT, TestInFolder, tfsm

PAGES = sorted(ROOT.glob("docs/*.md"))


def blocks(language):
    return [block for page in PAGES
            for block in re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)]


class Manual(TestInFolder):
    def test_commands_print_what_is_shown(self):
        shutil.copytree(EXAMPLES, self.folder, dirs_exist_ok=True)
        shutil.copy(ROOT / "data/programs/adapter.py", self.folder)
        shutil.copy(os.environ["TFTP_SERVER"], self.folder)
        path = f"{Path(os.environ['TFSM']).parent}:{os.environ['PATH']}"
        steps = re.findall(r"^\$ (.*)\n((?:(?!\$).*\n)*)", "".join(blocks("console")), re.M)
        self.assertGreater(len(steps), 5)
        for command, shown in steps:
            result = subprocess.run(command, shell=True, cwd=self.folder, capture_output=True,
                                    env={**os.environ, "PATH": path, "LC_ALL": "C"},
                                    encoding="utf-8", check=False)
            self.assertEqual((result.stdout, result.stderr), (shown, ""), command)

    def test_machines_and_examples_have_no_problems(self):
        for text in blocks("tfsm") + [path.read_text("utf-8") for path in EXAMPLES.iterdir()]:
            self.assertIn("no problems", tfsm("check", "-", input=text).stdout)

    def test_links_lead_somewhere(self):
        for page in [ROOT / "README.md", *PAGES]:
            for target in re.findall(r"\]\(([\w/-]+\.\w+)\)", page.read_text("utf-8")):
                self.assertTrue((page.parent / target).exists(), target)

    def test_every_option_is_described(self):
        manual = (ROOT / "docs/commands.md").read_text("utf-8")
        man_page = (ROOT / "data/tfsm.1").read_text("utf-8").replace("\\-", "-")
        for command in re.findall(r"^  ([a-z]+)  ", tfsm("--help").stdout, re.M):
            for word in [command, *re.findall(r"^  (--[a-z-]+)", tfsm(command, "--help").stdout,
                                              re.M)]:
                self.assertIn(word, manual)
                self.assertIn(word, man_page)


class Italian(TestInFolder):
    def test_messages_are_translated_and_files_are_not(self):
        subprocess.run(["localedef", "-i", "it_IT", "-f", "UTF-8", self.folder / "it_IT.UTF-8"],
                       check=True)
        italian = {"LOCPATH": str(self.folder), "LC_ALL": "it_IT.UTF-8", "LANGUAGE": "it"}
        self.assertEqual(subprocess.run(["locale", "decimal_point"], env={**os.environ, **italian},
                                        capture_output=True, check=True).stdout, b",\n")
        source = self.write("a.tfsm", "initial a\nstate a @ x=1.5 y=2.25\na -> a (0,1): i/o\n")
        self.assertIn("nessun problema", tfsm("check", source, environment=italian).stdout)

        commands = [["convert", "--to", target] for target in ("tfsm", "dot", "uppaal", "tchecker")]
        for command in commands + [["run", "(i,0.5)", "--json"], ["abstract"],
                                   ["equiv", EXAMPLES / "m.tfsm", "--json"]]:
            status = int(command[0] == "equiv")
            self.assertEqual(*(tfsm(command[0], source, *command[1:], status=status,
                                    environment=environment).stdout
                               for environment in (italian, {})))
        for out in (self.folder / "a.svg", self.folder / "a.tex"):
            tfsm("render", source, "-o", out, environment=italian)
            written = out.read_text()
            tfsm("render", source, "-o", out)
            self.assertEqual(written, out.read_text())


if __name__ == "__main__":
    unittest.main()
