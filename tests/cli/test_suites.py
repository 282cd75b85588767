"""The commands suite and score, and the files of suites."""

import unittest

from harness import EXAMPLES, TestInFolder, tfsm, tfsm_json

TFTP = EXAMPLES / "tftp.tfsm"
TOGGLE = "tfsm 1\ninitial a\na -> b i/x\nb -> a i/y\n"


def word(letters, key):
    return "".join(f'("{letter[key]}",{letter["time"]})' for letter in letters)


class Suites(TestInFolder):
    def test_json_has_the_outputs_of_a_run(self):
        for options in ([], ["--complete"], ["--complete", "--extra", 1, "--step", 500]):
            suite = tfsm_json("suite", TFTP, *options)
            self.assertEqual(suite["length"], sum(1 + len(t["inputs"]) for t in suite["tests"]))
            for test in suite["tests"]:
                until = f" until {test['until']}" if test["until"] else ""
                run = tfsm("run", TFTP, word(test["inputs"], "input") + until).stdout
                self.assertEqual(run.strip().replace('"', ""),
                                 word(test["outputs"], "output").replace('"', ""))

    def test_a_written_suite_misses_nothing(self):
        for machine in sorted(EXAMPLES.iterdir()):
            tfsm("suite", machine, "-o", self.folder / "suite")
            score = tfsm_json("score", machine, self.folder / "suite")
            self.assertEqual((score["exposed"], score["missed"]), (score["faults"], []))

    def test_score_by_hand(self):
        # Each edge can have a wrong target or output, be missing, or begin after 0.
        machine = self.write("toggle.tfsm", TOGGLE)
        score = tfsm_json("score", machine, "-", input="(i,0)(i,0)  # short\n", status=1)
        self.assertEqual((score["faults"], score["exposed"]), (8, 7))
        self.assertEqual([(m["statement"], m["fault"]) for m in score["missed"]],
                         [("b -> a i/y", "leads to b")])
        self.assertIn("exposed by (i,0)(i,0)(i,0)",
                      tfsm("score", machine, "-", input="(i,0)(i,0)", status=1).stdout)

    def test_faults_that_change_nothing_are_left_out(self):
        machine = self.write("alike.tfsm", TOGGLE.replace("/y", "/x"))
        self.assertEqual(tfsm_json("score", machine, "-", input="(i,0)(i,0)")["faults"], 6)

    def test_time_is_tested_only_with_a_step(self):
        machine = self.write("toggle.tfsm", TOGGLE)
        for options, waits in (([], False), (["--step", 10], True)):
            tests = tfsm_json("suite", machine, "--complete", *options)["tests"]
            self.assertEqual(any(i["time"] != "0" for t in tests for i in t["inputs"]), waits)

    def test_refusals(self):
        for arguments, message in (
                ([EXAMPLES / "dhcp-client.tfsm", "--complete"], r"too long.* has [\d,]+ states"),
                ([TFTP, "--complete", "--extra", 60], r"with [\d,]+ or more.*fewer extra states"),
                ([TFTP, "--complete", "--step", 300], "greatest common divisor is 1000"),
                ([TFTP, "--extra", 1], "need --complete")):
            self.assertRegex(tfsm("suite", *arguments, status=2).stderr, message)

    def test_a_suite_never_replaces_its_machine(self):
        machine = self.write("toggle.tfsm", TOGGLE)
        self.assertIn("would replace", tfsm("suite", machine, "-o", machine, status=2).stderr)
        self.assertEqual(machine.read_text("utf-8"), TOGGLE)

    def test_bad_suites_name_their_line(self):
        for line, message in (("(RRQ,0) -> (ERROR,0)", "no longer fits"),
                              ("(ACK,0)", "no longer fits"), ("(RRQ,0", "expected"),
                              ("(RRQ,2)(ACK,1)", "error")):
            suite = self.write("bad.suite", f"(RRQ,0)\n{line}\n")
            for command in (["score", TFTP, suite], ["test", TFTP, "--suite", suite, "--", "cat"]):
                self.assertRegex(tfsm(*command, status=2).stderr, rf"bad.suite:2:.*{message}")


if __name__ == "__main__":
    unittest.main()
