"""What looks like a guard, a timeout or a list is read as one or reported, and never slips by."""

import html.entities
import json
import os
import subprocess
import unittest

from harness import FAULTS, TestInFolder, tfsm, tfsm_json


def statements(*arguments, **options):
    """The edges as we write them, and the messages."""
    result = tfsm("convert", *arguments, "--to", "tfsm", **options)
    return [line for line in result.stdout.splitlines() if " -> " in line], result.stderr


def graph(*labels):
    return "digraph { __start0 -> a;\n" + "".join(f"a -> a [label={x}]\n" for x in labels) + "}"


class KnownFaults(TestInFolder):
    def test_these_are_read_without_a_word(self):
        for name, edges in {
                "html-guard.dot": ["s0 -> s0 [0,3): a/b"],
                "no-break-space.dot": ['s0 -> s0 "SYN(1)"/ACK'],
                "escapes.dot": ["a -> a α/o", "a -> b go_b/o", "a -> c go_c/o"],
                "xlabel.dot": ["a -> b i/o"],
                "tuple-inputs.dot": ['a -> a "(0, 1)"/p', 'a -> a "(1, 1)"/o'],
                "long-arrow.tfsm": ["s0 -> s1 a/b", "s1 -> s0 a/c"],
                "dash-arrow.tfsm": ["s0 -> s0 a/b"]}.items():
            self.assertEqual(statements(FAULTS / name), (edges, ""), name)

    def test_these_get_a_warning(self):
        for name, edge, part in (("reversed-edge.dot", "b -> a j/p", "against"),
                                 ("other-edge.dot", "a -> a Other/alert", "--expand-labels"),
                                 ("listed-inputs.dot", 'a -> b "x,y,z"/o', "--expand-labels"),
                                 ("timeout-output.tfsm", "s0 -> s1 t=2/o", "tfsm 2"),
                                 ("semicolon.tfsm", "s0 -> s0 a/b;", "“b;”"),
                                 ("tex-label.tfsm", "s0 -> s0 $i/o_1$", "TeX")):
            edges, messages = statements(FAULTS / name)
            self.assertIn(edge, edges)
            self.assertRegex(messages, rf"{name}:\d+:\d+: warning: .*{part}")

    def test_each_broken_guard_is_an_error(self):
        problems = tfsm_json("check", FAULTS / "broken-guards.dot", status=2)["problems"]
        self.assertEqual([(p["line"], p["severity"]) for p in problems],
                         [(line, "error") for line in range(3, 8)])

    def test_positions_are_in_the_unit_that_applies(self):
        self.assertIn("state c @ x=72 y=-108",
                      tfsm("convert", FAULTS / "inches.dot", "--to", "tfsm").stdout)
        for attribute, pos, x in (("", "200,0!", 200), ("inputscale=36", "100,0", 200),
                                  ('bb="0,0,9,9"', "5,0", 5), ("", "3,0", 216)):
            text = f'digraph {{ {attribute} a [pos="0,0"] b [pos="{pos}"] a -> b [label="i/o"] }}'
            self.assertIn(f"state b @ x={x} ",
                          tfsm("convert", "-", "--to", "tfsm", input=text).stdout)


class Lookalikes(TestInFolder):
    def test_none_slips_into_a_name_in_dot(self):
        for label in ("[0,3 i/o", "(T1,T2): i/o", "[0-3]: i/o", "{0,3}: i/o [1;2)", "i [0,3)/o",
                      "i [0,3]/o", "i/o (1,inf)", "i [x<3]/o", "[x>=2] i/o", "x<3 i/o", "i, x≤3/o",
                      "i/o, t=2", "after(5)/o", "after 5 s/o", "timeout/o", "TIMEOUT_500/o", "5s/o",
                      "i/o after 2s", "a, b/o", "a | b/o", "{a,b}/o", "a or b/o", "*/o", "else/o",
                      "[otherwise]/o", "a/x, b/y", "$i/o$", "i/o;", "[0,3)/o", "(1,∞)/o",
                      "x<T: i/o", "[0.5,3): i/o", "[0 ms, 5 ms) i/o"):
            result = subprocess.run([os.environ["TFSM"], "check", "-"], input=graph(f'"{label}"'),
                                    capture_output=True, encoding="utf-8", check=False)
            self.assertRegex(result.stderr, "<stdin>:2:1: (warning|error)", label)

    def test_ordinary_names_pass_in_silence(self):
        for label in ("SYN(V,V,0)/ACK+SYN(FRESH,NEXT,0)", "t1/TIMEOUT", "(0, 1, 2)/(1,2)",
                      "[1, 2]/o",
                      "req/Alert Fatal (Unexpected message) / Closed", "i/A,B", "a->b/x", "to/o",
                      "Pub(c2,my/topic)", "i/<none>"):
            self.assertEqual(statements("-", input=graph(f'"{label}"'))[1], "", label)

    def test_name_that_is_quoted_or_declared_is_meant(self):
        for text in ('a -> a "other"/"b;"', "inputs other\noutputs b;\na -> a other/b;"):
            self.assertEqual(statements("-", input=text), (["a -> a other/b;"], ""))
        for text in ("a -> a x<3/o", "a -> a x|y/o", "initial a;", "a->>b i/o", "a<->b i/o"):
            self.assertIn("warning", statements("-", input=text)[1], text)

    def test_arrows(self):
        for arrow in ("-->", " ---> ", "–>", " —> ", "=>", " ⟶ ", "→"):
            self.assertEqual(statements("-", input=f"a-1{arrow}b i/o"), (["a-1 -> b i/o"], ""))
        self.assertEqual(statements("-", input="a- -> b=>c i/o")[0], ["a- -> b=>c i/o"])

    def test_labels_are_expanded_on_request(self):
        self.assertEqual(tfsm("equiv", "--expand-labels", FAULTS / "other-edge.dot",
                              FAULTS / "other-edge.expanded.dot").stderr, "")
        self.assertEqual(statements(FAULTS / "listed-inputs.dot", "--expand-labels"),
                         (["a -> b x/o", "a -> b y/o", "a -> b z/o", "b -> a x/p"], ""))
        self.assertEqual(statements("-", "--expand-labels",
                                    input=graph('"[1,2): i/x"', '"j/x"', '"[0,5): other/y"'))[0],
                         ["a -> a [1,2): i/x", "a -> a j/x", "a -> a [0,1): i/y",
                          "a -> a [2,5): i/y"])


class AsGraphvizDraws(TestInFolder):
    def test_entities_and_escapes(self):
        # Spaces have a test of their own, and Graphviz 2.42 fails on the longest name in its table.
        names = [f"&{name};" for name in html.entities.name2codepoint
                 if name not in ("nbsp", "ensp", "emsp", "thinsp", "thetasym")]
        names += ["&#945;", "&#x3B1;", "&nosuch;", r"\T\H", r"\G", r"\E", r"\N", r"\\H",
                  r"\q", "&amp;lt;"]
        text = "digraph g { __start0 -> a;\n" + "".join(
            f'a -> b{i} [label="i{i}/o{name}x"]\n' for i, name in enumerate(names)) + "}"
        drawn = json.loads(subprocess.run(["dot", "-Tjson"], input=text, capture_output=True,
                                          encoding="utf-8", check=True).stdout, strict=False)
        labels = [step["text"] for edge in drawn["edges"] for step in edge.get("_ldraw_", [])
                  if step["op"] == "T"]
        self.assertEqual(len(labels), len(names))
        expected = self.write("expected.tfsm", "initial a\n" + "".join(
            "a -> b {}/{}\n".format(*(json.dumps(part, ensure_ascii=False)
                                      for part in label.split("/", 1))) for label in labels))
        tfsm("equiv", "-", expected, input=text)

    def test_spaces_of_every_kind(self):
        spaced = graph('"\u2003a\u00a0b\u200b&nbsp;/\u3000o\u2009"')
        self.assertEqual(statements("-", input=spaced)[0], ['a -> a "a b"/o'])

    def test_edges_that_are_not_drawn_as_they_are_written(self):
        for attribute, edges in (("dir=both arrowhead=none", ["b -> a i/o"]), ("style=invis", []),
                                 ("dir=both", ["a -> b i/o"]), ("dir=none", ["a -> b i/o"]),
                                 ('xlabel="[0,3)"', ["a -> b i/o"])):
            text = f'digraph {{ __start0 -> a; a -> b [{attribute} label="i/o"] }}'
            found = statements("-", input=text)
            self.assertEqual(found[0], edges)
            self.assertIn("warning", found[1])


class OtherTools(TestInFolder):
    def test_each_is_named_in_one_message(self):
        for name, text in (
                ("timed automaton", graph('"a, x<3"', '"b, x:=0"')),
                ("timed automaton", graph('"x>=1 && x<2, a / x:=0"')),
                ("timed automaton", graph('"a,[0,3),r"')),
                ("KISS2", "# lion\n.i 2\n.o 1\n.p 2\n.s 1\n-0 st0 st0 0\n11 st0 st0 1\n"),
                ("FSMlib", "2 1\n2 2 2\n2\n0\t0\t1\n1\t1\t0\n0\t1\t0\n1\t0\t1\n"),
                ("Tomsk", "F 0\ns 2\ni 2\no 2\nn0 0\np 4\n0 0 1 1\n"),
                ("numeric table", "0 0 1 1\n0 1 0 0\n"),
                ("UPPAAL", tfsm("convert", "-", "--to", "uppaal", input="initial a").stdout),
                ("TChecker", tfsm("convert", "-", "--to", "tchecker", input="initial a").stdout),
                ("Mermaid", tfsm("convert", "-", "--to", "mermaid", input="initial a").stdout),
                ("CSV", tfsm("convert", "-", "--to", "csv", input="initial a").stdout),
                ("SCXML", '<?xml version="1.0"?>\n<!-- a -->\n<scxml initial="a">\n</scxml>\n'),
                ("JFLAP",
                 '<?xml version="1.0"?><!--Created with JFLAP--><structure>\n<type>mealy\n')):
            problems = tfsm_json("check", "-", input=text, status=2)["problems"]
            self.assertEqual(len(problems), 1, name)
            self.assertIn(name, problems[0]["message"])


if __name__ == "__main__":
    unittest.main()
