"""Files that other tools open, and files that are replaced."""

import csv
import html
import io
import json
import os
import re
import resource
import shutil
import struct
import subprocess
import unittest

from harness import EXAMPLES, TestInFolder, tfsm
from peers import aalpy, automatalib

M = EXAMPLES / "m.tfsm"
FIT = ["label", "a->b", "SYN(V,0)", "é", "a b", "(0, 1)", "x&y", "__start0", "12"]
UNFIT = ["ж", "a/b", 'a"b', "a\\", " a", "", "007", "&amp;", "a\nb", "__start0 -> s1"]
HOSTILE = FIT + UNFIT + ["=1+1", "-2", "@x", "TRUE", "SEP2", "'a", "<b>x</b>", "a;b", "#35;", "*a*",
                         "direction LR", "%% c", "[[fork]]", "a: b", "$$x$$", "`a`", "_a_"]


def quoted(name):
    return json.dumps(name, ensure_ascii=False)


def machine(names, states=("p", "q")):
    return f'name "label -> ж"\ninitial {quoted(states[0])}\n' + "".join(
        f"{quoted(states[i])} -> {quoted(states[1 - i])} {quoted(name)}/{quoted(name)} # label ->\n"
        for name in names for i in (0, 1))


def convert(text, to):
    return tfsm("convert", "-", "--to", to, input=text)


class Dot(TestInFolder):
    def test_both_peers_read_the_same_machine(self):
        many = [f"label_{number}" * 20 for number in range(200)]
        result = convert(machine(FIT + many, ("a->b", "__start0 ж\\")), "dot")
        expected = ("s0", {(f"s{i}", name): (name, f"s{1 - i}")
                           for name in FIT + many for i in (0, 1)})
        self.assertEqual(automatalib(result.stdout), expected)
        self.assertEqual(aalpy(result.stdout), expected)
        self.assertEqual(result.stderr, "")
        subprocess.run(["nop"], input=result.stdout, encoding="utf-8", capture_output=True,
                       check=True)

    def test_symbol_that_cannot_survive_gets_a_warning_and_still_reads_back(self):
        for name in UNFIT:
            result = convert(machine([name]), "dot")
            self.assertIn("will not survive", result.stderr, name)
            self.assertEqual(automatalib(result.stdout)[0], "s0")
            tfsm("equiv", "-", self.write("m.tfsm", machine([name])), input=result.stdout)
        self.assertEqual(tfsm("convert", M, "--to", "dot").stderr.count("warning"), 1)


class Tables(TestInFolder):
    def test_csv_has_a_row_for_each_edge(self):
        self.assertEqual(tfsm("convert", M, "--to", "csv").stdout.splitlines(), [
            "state,initial,input,guard,timeout,output,target", "s0,yes,i,0<=x<1,,o1,s0",
            "s0,yes,,,1,,s1", "s1,,i,0<=x<=1,,o2,s1", "s1,,i,1<x,,o1,s0"])

    def test_names_stay_text_in_a_spreadsheet(self):
        text = convert(machine(HOSTILE), "csv").stdout.removeprefix("\ufeff")
        cells = [row["input"] for row in csv.DictReader(io.StringIO(text)) if row["state"] == "p"]
        self.assertEqual([cell.removeprefix("'") for cell in cells], HOSTILE)
        for name in ("=1+1", "-2", "@x", "TRUE", "SEP2", "007", "(0, 1)"):
            self.assertIn("'" + name, cells)
        self.assertIn("label", cells)

    def test_names_stay_text_in_mermaid(self):
        for name in filter(None, HOSTILE):
            lines = convert(machine(["i"], (name, "q")), "mermaid").stdout.splitlines()
            written = re.fullmatch(r'    state "(.*)" as s0', lines[1])[1]
            self.assertEqual(html.unescape(written.replace("#", "&#")), name)
            self.assertNotRegex(re.sub(r"#\d+;", "\0", written),
                                r'["#;:<>*`$%&\\{]|\[\[|\b_|_\b|direction\s')
            self.assertEqual(lines[3:],
                             ["    [*] --> s0", "    s0 --> s1: i/i", "    s1 --> s0: i/i"])


class Replacing(TestInFolder):
    def setUp(self):
        super().setUp()
        self.out = self.write("out.fsm", "old")
        self.new = tfsm("abstract", M).stdout

    def test_hard_link_is_kept_and_survives_a_failure(self):
        link = self.folder / "link.fsm"
        os.link(self.out, link)
        tfsm("abstract", M, "-o", link, status=2,
             preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64)))
        self.assertEqual(self.out.read_text(), "old")
        for old in ("old", "longer" * 1000):
            self.out.write_text(old)
            tfsm("abstract", M, "-o", link)
            self.assertEqual(self.out.read_text("utf-8"), self.new)
        self.assertEqual(sorted(self.folder.iterdir()), [link, self.out])

    def test_dangling_link_gets_its_target(self):
        link = self.folder / "link.fsm"
        link.symlink_to("target.fsm")
        tfsm("abstract", M, "-o", link)
        self.assertTrue(link.is_symlink())
        self.assertEqual((self.folder / "target.fsm").read_text("utf-8"), self.new)

    def test_standard_output_is_appended_to(self):
        for name in ("/dev/stdout", "/dev/fd/1"):
            with open(self.out, "a", encoding="utf-8") as log:
                tfsm("abstract", M, "-o", name, stdout=log)
        self.assertEqual(self.out.read_text("utf-8"), "old" + 2 * self.new)

    def test_extended_attributes_and_access_lists_are_kept(self):
        nobody = 0xFFFFFFFF
        entries = ((1, 6, nobody), (2, 6, os.getuid()), (4, 0, nobody), (16, 6, nobody),
                   (32, 0, nobody))
        acl = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *entry) for entry in entries)
        attributes = {"user.note": b"kept", "system.posix_acl_access": acl}
        try:
            for name, value in attributes.items():
                os.setxattr(self.out, name, value)
        except OSError as error:
            self.skipTest(f"this file system has none: {error}")
        tfsm("abstract", M, "-o", self.out)
        self.assertEqual({name: os.getxattr(self.out, name) for name in attributes}, attributes)

    @unittest.skipUnless(os.getuid() == 0, "it takes root to be two users")
    def test_another_member_of_the_group_leaves_the_file_to_its_owner(self):
        program = shutil.copy(os.environ["TFSM"], self.folder)
        self.folder.chmod(0o777)
        os.chown(self.out, 1001, 2000)
        self.out.chmod(0o660)
        subprocess.run([program, "abstract", "-", "-o", self.out], input=M.read_bytes(), check=True,
                       user=1002, group=1002, extra_groups=[2000], cwd=self.folder,
                       env={"ASAN_OPTIONS": "detect_leaks=0"})
        status = self.out.stat()
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode & 0o777),
                         (1001, 2000, 0o660))
        self.assertEqual(self.out.read_text("utf-8"), self.new)


if __name__ == "__main__":
    unittest.main()
