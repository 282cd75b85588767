"""Format 2 through the commands: outputs on timeouts, output delays and deadlines."""

import csv
import io
import unittest
from xml.etree import ElementTree

from harness import EXAMPLES, TestInFolder, tfsm, tfsm_json

ALL = """tfsm 2
inputs go stop
outputs ack beep ""
initial idle
state idle
state busy
state both deadline=5
idle -> busy [0,5): go/ack after 2
busy -> both t=3/beep
busy -> idle stop/""
"""


def convert(text, target="tfsm"):
    return tfsm("convert", "-", "--to", target, input=text).stdout


def run(word, *options, status=0):
    return tfsm_json("run", "-", word, *options, input=ALL, status=status)


class Files(unittest.TestCase):
    def test_text_and_dot_read_back(self):
        self.assertEqual(convert(ALL), ALL)
        self.assertEqual(convert(convert(ALL, "dot")), ALL)

    def test_header_is_the_earliest_that_will_do(self):
        for line, written in (('t=3/""', "t=3"), ("t=3/", "t=3"), ("i/", 'i/""'),
                              ("i/o after 0", "i/o"), ('"t=2"/o', "t=2/o")):
            lines = convert(f"tfsm 2\ninitial a\na -> a {line}").splitlines()
            self.assertEqual((lines[0], lines[-1]), ("tfsm 1", f"a -> a {written}"))

    def test_input_like_a_timeout_is_quoted_in_format_2(self):
        text = 'tfsm 2\ninitial a\na -> a "t=2"/o\na -> a "timeout=1"/o\na -> a t=2/o\n'
        for again in (convert(text), convert(convert(text, "dot"))):
            self.assertTrue(again.endswith(text.partition("initial a\n")[2]), again)

    def test_syntax_errors(self):
        for text, cause in (("tfsm 1\na -> a i/o after 2", "tfsm 2"),
                            ("tfsm 1\nstate a deadline=2", "tfsm 2"),
                            ("tfsm 2\na -> a t=2/o after 1", "cannot be delayed"),
                            ("tfsm 2\na -> a t=inf/o", "never expires"),
                            ("tfsm 2\na -> a i/o after 1.5", "whole numbers"),
                            ("tfsm 2\na -> a i/o after", "expected"),
                            ("tfsm 2\na -> a t=2/½", "reserved"),
                            ("tfsm 2\nstate a deadline=0", "at least 1"),
                            ("fsm 2\nstate a deadline=1", "no deadlines"),
                            ("fsm 2\na -> a i/o after 1", "no output delays")):
            self.assertRegex(tfsm("check", "-", input=text, status=2).stderr, f":2:.*{cause}")

    def test_errors_of_a_machine(self):
        for text, cause in (
                ("tfsm 2\ninitial a\nstate a deadline=2\na -> a t=1", "a has both"),
                ("tfsm 2\ninitial a\na -> a i/o\na -> a i/o after 1", "not deterministic"),
                ("fsm 2\ninitial a\na -> b ½/o\nb -> a ½/½", "state a .* speak between"),
                ("fsm 2\ninitial a\na -> b ½/½\nb -> b ½/o", "state b .* speak between"),
                ("fsm 2\ninitial a\na -> b ½/½\nb -> c ½/½", "state c .* deadline"),
                ("fsm 1\ninitial a\na -> b ½/½\nb -> a ½/o", "not time progressive"),
                ("fsm 1\ninitial a\na -> b ½/½", "not time progressive")):
            self.assertRegex(tfsm("check", "-", input=text, status=1).stderr, cause)
            self.assertEqual(convert(text).splitlines()[0], text.splitlines()[0])

    def test_check_and_conversions_know_the_papers_model(self):
        self.assertTrue(tfsm_json("check", EXAMPLES / "m.tfsm")["paper_model"])
        answer = tfsm_json("check", "-", input=ALL)
        self.assertEqual((answer["paper_model"], answer["classes"]), (False, []))
        for target in ("guards", "timeouts"):
            self.assertIn("outputs on timeouts, output delays, deadlines",
                          tfsm("convert", "-", "--to", target, input=ALL, status=2).stderr)


class Analysis(TestInFolder):
    def test_runs(self):
        self.assertEqual(run("(go,0.5)", "--until", "10.4")["output_word"],
                         '("",0.5)(ack,2.5)(beep,5.5)')
        self.assertEqual(run("(go,0)(stop,2)")["outputs"], ["", "ack", ""])
        self.assertEqual(run("(go,0) until 2")["outputs"], ["", "ack"])
        self.assertIn("delayed", run("(go,0)(stop,1.9)", status=1)["reason"])
        self.assertIn("at time 10.5", run("(go,0.5)", "--until", "10.5", status=1)["reason"])
        self.assertIn("before its last input",
                      tfsm("run", "-", "(go,2)", "--until", "1", input=ALL, status=2).stderr)

    def test_endless_ticking_is_refused(self):
        text = "tfsm 2\ninitial a\na -> a t=1/tick"
        self.assertIn("1,000,000",
                      tfsm("run", "-", "", "--until", 10**12, input=text, status=2).stderr)

    def test_witness_that_ends_in_waiting(self):
        def compare(other):
            answer = tfsm_json("equiv", "-", self.write("b", other), input=ALL, status=1)
            return answer["word"], answer["until"], answer["left"], answer["right"]

        self.assertEqual(compare(ALL.replace("t=3", "t=4")), ("(go,0)", "5", "beep", ""))
        self.assertEqual(compare(ALL.replace("=5", "=6")), ("(go,0)", "10", None, ""))
        self.assertEqual(compare(ALL.replace(" after 2", "")), ("(go,0)", None, "", "ack"))

    def test_intersection_has_a_deadline(self):
        text = tfsm("intersect", EXAMPLES / "tftp.tfsm", EXAMPLES / "tftp-faulty.tfsm").stdout
        self.assertIn('state "resent × resent" deadline=1000', text)

    def test_abstraction(self):
        text = tfsm("abstract", "-", input=ALL).stdout
        self.assertTrue(text.startswith("fsm 2\n"))
        self.assertIn('"busy (2,3)" -> "both [0,0]" ½/beep', text)
        self.assertNotIn('"both (4,5)" ->', text)

    def test_diff(self):
        other = self.write("b", ALL.replace("=5", "=6").replace("after 2", "after 1")
                           .replace("t=3/beep", "t=3"))
        self.assertEqual(tfsm_json("diff", "-", other, input=ALL, status=1)["changes"], [
            {"left": "idle -> busy [0,5): go/ack after 2",
             "right": "idle -> busy [0,5): go/ack after 1", "word": "(go,0)", "until": "2"},
            {"left": "busy -> both t=3/beep", "right": "busy -> both t=3", "word": "(go,0)",
             "until": "5"},
            {"left": "state both deadline=5", "right": "state both deadline=6", "word": "(go,0)",
             "until": "10"}])
        review = tfsm("diff", "-", other, input=ALL, status=1).stdout
        for clause in ("delay 2 → 1", "output beep → none", "both: deadline 5 → 6"):
            self.assertIn(clause, review)


class Exports(TestInFolder):
    def test_tchecker(self):
        lines = convert(ALL, "tchecker").splitlines()
        for line in ("location:P:s_both{invariant: x < 5 : labels: s_both}",
                     "location:P:s_idle_go{invariant: x <= 2 : labels: s_idle_go}",
                     "edge:P:s_idle:s_idle_go:a_go_{provided: x < 5 : do: x = 0}",
                     "edge:P:s_idle_go:s_busy:a_timeout_ack{provided: x == 2 : do: x = 0}",
                     "edge:P:s_busy:s_idle:a_stop_{provided: x < 3 : do: x = 0}"):
            self.assertIn(line, lines)

    def test_uppaal(self):
        template = ElementTree.fromstring(convert(ALL, "uppaal")).find("template")
        self.assertEqual([label.text for label in template.iterfind(".//*[@kind='invariant']")],
                         ["x <= 3", "x < 5", "x <= 2"])
        self.assertEqual(
            [label.text for label in template.iterfind(".//*[@kind='synchronisation']")],
            ["a_go_!", "a_timeout_beep!", "a_stop_!", "a_timeout_ack!"])

    def test_table(self):
        rows = list(csv.DictReader(io.StringIO(convert(ALL, "csv"))))
        self.assertEqual([(row["output"], row["delay"], row["deadline"]) for row in rows],
                         [("ack", "2", ""), ("", "", ""), ("beep", "", ""), ("", "", "5")])

    def test_pictures(self):
        self.assertRegex(convert(ALL, "mermaid"), "(?s)both<br>deadline=5.*after 2.*t=3/beep")
        for style in ("plain", "compact"):
            for name, options in (("a.svg", ["--text"]), ("a.tex", [])):
                tfsm("render", "-", "--style", style, *options, "-o", self.folder / name, input=ALL)
                picture = (self.folder / name).read_text("utf-8")
                for word in ("deadline", "after", "beep"):
                    self.assertIn(word, picture)


if __name__ == "__main__":
    unittest.main()
