"""The commands, exit statuses and JSON members that scripts rely on."""

import json
import os
import re
import resource
import unittest
import xml.etree.ElementTree as ElementTree

from harness import PAPER, TestInFolder, png_header, tfsm, tfsm_json

M, M1, M2 = (PAPER / name for name in ("m.tfsm", "m1.tfsm", "m2.tfsm"))
CLASH = "initial a\na -> a [0,2]: i/x\na -> a [1,3]: i/y\n"


class Commands(TestInFolder):
    def assert_members(self, found, **expected):
        self.assertEqual({key: found[key] for key in expected}, expected)

    def test_check_describes_the_machine(self):
        self.assert_members(tfsm_json("check", M), kind="tfsm", states=2, transitions=3, timeouts=1,
                            inputs=1, outputs=2, deterministic=True, complete=True, problems=[])

    def test_check_says_no_to_errors_and_names_their_place(self):
        result = tfsm("check", "--json", "-", input=CLASH, status=1)
        self.assertRegex(result.stderr, r"^<stdin>:3:1: error: .*overlap on \[1,2\]")
        report = json.loads(result.stdout)
        self.assertFalse(report["deterministic"])
        self.assert_members(report["problems"][0], severity="error", line=3)

    def test_analysis_of_a_machine_with_errors_is_trouble(self):
        bad = self.write("bad.tfsm", CLASH)
        for command in (["abstract", bad], ["run", bad, ""], ["equiv", M, bad],
                        ["intersect", bad, M]):
            self.assertIn("bad.tfsm:3:1: error:", tfsm(*command, status=2).stderr)
        tfsm("render", bad, "-o", self.folder / "bad.svg")

    def test_run_answers_or_says_why_not(self):
        self.assertEqual(tfsm("run", M, "(i,0.4)(i,1.4)").stdout, "(o1,0.4)(o2,1.4)\n")
        self.assert_members(tfsm_json("run", M, "(i,0)(x,1)", status=1),
                            accepted=False, outputs=["o1"])
        self.assertIn("<word>:1:9: error:", tfsm("run", M, "(i,2)(i,1)", status=2).stderr)

    def test_witness_can_be_run(self):
        verdict = tfsm_json("equiv", M1, M2, status=1)
        self.assert_members(verdict, equivalent=False, witness=[{"input": "i", "time": "0.5"}],
                            left="o1", right="o2")
        self.assertEqual(tfsm_json("run", M2, verdict["word"])["outputs"], ["o2"])

    def test_no_answer_is_null(self):
        verdict = tfsm_json("equiv", M1, PAPER / "m1-m2.intersection.tfsm", status=1)
        self.assert_members(verdict, left="o1", right=None)

    def test_commands_pipe_into_each_other(self):
        untimed = tfsm("abstract", PAPER / "m.refined.tfsm").stdout
        minimal = tfsm_json("minimize", "-", input=untimed)
        self.assert_members(minimal, kind="fsm", states=6)
        refined = tfsm("refine", "-", input=minimal["text"]).stdout
        self.assertTrue(tfsm("equiv", M, "-", input=refined).stdout.startswith("Equivalent"))

    def test_both_intersections_are_the_figure(self):
        for flags in ([], ["--paper"]):
            both = tfsm("intersect", *flags, M1, M2).stdout
            tfsm("equiv", "-", PAPER / "m1-m2.intersection.tfsm", input=both)

    def test_containment_is_one_way(self):
        both = PAPER / "m1-m2.intersection.tfsm"
        self.assert_members(tfsm_json("equiv", "--contained", both, M1), contained=True)
        self.assert_members(tfsm_json("equiv", "--contained", M1, both, status=1),
                            contained=False, left="o1", right=None)

    def test_timed_machine_is_minimized(self):
        self.assert_members(tfsm_json("minimize", PAPER / "m.refined.tfsm"),
                            kind="tfsm", states=2, timeouts=0)

    def test_trouble_is_status_2_with_a_message_and_still_one_object(self):
        for command, cause in ((["frob"], "not a command"), (["check"], "usage"),
                               (["check", "--frob", M], "--frob"),
                               (["check", self.folder / "none"], "No such file"),
                               (["check", self.folder], "directory"),
                               (["abstract", "--limit", "5", M], "limit of 5 states"),
                               (["abstract", "--limit", "0", M], "--limit"),
                               (["refine", M], "untimed"), (["equiv", "-", "-"], "only one"),
                               (["render", M], "-o")):
            self.assertIn(cause, tfsm(*command, status=2).stderr)
            self.assertIn(cause, tfsm_json(*command, status=2)["error"])

    def test_every_command_has_help_with_an_example(self):
        self.assertRegex(tfsm("--version").stdout, r"^tfsm \d+\.\d+\.\d+\n$")
        for name in "check run abstract refine intersect equiv diff minimize render".split():
            self.assertIn(f"  {name} ", tfsm("--help").stdout)
            self.assertIn(f"tfsm {name} ", tfsm(name, "--help").stdout.split("Examples:")[1])


class Output(TestInFolder):
    def test_failed_write_leaves_the_old_file_and_no_litter(self):
        out = self.write("out.fsm", "old")
        result = tfsm("abstract", M, "-o", out, status=2,
                      preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64)))
        self.assertIn("out.fsm: error: cannot write", result.stderr)
        self.assertEqual(out.read_text(), "old")
        self.assertEqual(list(self.folder.iterdir()), [out])

    def test_replacing_keeps_a_link_and_the_permissions(self):
        out = self.write("out.fsm", "old")
        out.chmod(0o640)
        link = self.folder / "link.fsm"
        link.symlink_to(out)
        self.assertEqual(tfsm("abstract", M, "-o", link).stdout, "")
        self.assertTrue(link.is_symlink())
        self.assertEqual(out.stat().st_mode & 0o777, 0o640)
        tfsm("equiv", out, M)

    def test_closed_pipe_is_an_error(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.assertIn("standard output", tfsm("abstract", M, stdout=writer, status=2).stderr)
        os.close(writer)

    def test_png_has_the_chosen_scale_and_ground(self):
        tfsm("render", M, "-o", self.folder / "a.png", "--scale", "1")
        tfsm("render", M, "-o", self.folder / "b.PNG", "--scale", "3", "--transparent")
        width, height, alpha = png_header(self.folder / "a.png")
        large = png_header(self.folder / "b.PNG")
        self.assertAlmostEqual(large[0], 3 * width, delta=3)
        self.assertAlmostEqual(large[1], 3 * height, delta=3)
        self.assertEqual((alpha, large[2]), (False, True))

    def test_svg_is_cropped_wherever_the_states_are(self):
        sizes = []
        for x in (0, 90000):
            machine = self.write("m.tfsm", f'state "<b>&" @ x={x} y={x}\n')
            tfsm("render", machine, "-o", self.folder / "m.svg")
            sizes.append(ElementTree.parse(self.folder / "m.svg").getroot().get("viewBox"))
        self.assertEqual(sizes[0], sizes[1])
        self.assertLess(float(sizes[0].split()[2]), 100)

    def test_abstraction_is_folded_unless_a_flag_unfolds_it(self):
        machine = self.write("m.tfsm", "initial s\ns -> s i/o\ns -> s t=40\n")
        command = ["render", machine, "--view", "abstraction", "-o", self.folder / "m.svg"]
        self.assertLess(tfsm_json(*command)["width"], 500)
        self.assertGreater(tfsm_json(*command, "--unfold")["width"], 80 * 60)

    def draw_with_helper(self, script):
        helper = self.write("helper", f"#!/bin/sh\ncd {self.folder}\n{script}\n")
        helper.chmod(0o755)
        tfsm("render", M1, "-o", self.folder / "m.tex",
             environment={"TFSM_LAYOUT_HELPER": str(helper)})
        positions = re.findall(r"\(q\d+\) at (\S+)", (self.folder / "m.tex").read_text())
        self.assertEqual(len(positions), 3)
        return positions

    def test_sfdp_takes_over_from_graphviz_that_fails_or_hangs(self):
        rows = self.draw_with_helper("exit 1")
        first, second = self.folder / "first", self.folder / "second"
        for trouble in ("exit 1", "exec sleep 600"):
            with self.subTest(trouble):
                first.unlink(missing_ok=True)
                second.unlink(missing_ok=True)
                positions = self.draw_with_helper(f"""
                    [ -e first ] || {{ cat >first; {trouble}; }}
                    cat >second
                    exec {os.environ["TFSM_LAYOUT_HELPER"]} <second""")
                self.assertNotIn(b"sfdp", first.read_bytes())
                self.assertTrue(second.exists(), "the helper was asked only once")
                self.assertIn(b"sfdp", second.read_bytes())
                self.assertNotEqual(positions, rows)


if __name__ == "__main__":
    unittest.main()
