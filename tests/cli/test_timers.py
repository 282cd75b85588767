"""Mealy machines with one timer, read from DOT."""

import unittest

from harness import tfsm, tfsm_json


def graph(*edges):
    lines = [f'{source} -> {target} [label="{label}"];' for source, target, label in edges]
    return "digraph { __start0 -> a;\n" + "\n".join(lines) + "\n}"


def statements(*edges):
    text = tfsm("convert", "-", "--to", "tfsm", input=graph(*edges)).stdout
    return [line for line in text.splitlines() if " -> " in line]


class Timers(unittest.TestCase):
    def test_timer_becomes_a_timeout(self):
        self.assertEqual(
            statements(("a", "b", "start x:=4"), ("b", "c", r"to[x]/ring\n x:=6"),
                       ("b", "a", "stop / λ Stop[x]"), ("c", "a", "to[x]"), ("a", "a", "to[x]/no"),
                       ("c", "a", "stop/quiet;Stop[x]")),
            ['a -> b start/""', "b -> c t=4/ring", 'b -> a stop/""', "c -> a t=6",
             "c -> a stop/quiet"])

    def test_state_is_split_by_the_values_that_enter_it(self):
        self.assertEqual(
            statements(("a", "b", "p/x y:=250ms"), ("a", "b", "q/x y := 1.5 s"),
                       ("a", "b", "r/x"), ("b", "a", "to[y]/late"), ("b", "a", "p/z")),
            ["a -> b_250 p/x", "a -> b_1500 q/x", "a -> b r/x", "b_250 -> a t=250/late",
             "b_250 -> a p/z", "b_1500 -> a t=1500/late", "b_1500 -> a p/z", "b -> a p/z"])

    def test_run(self):
        text = graph(("a", "b", "on x:=2"), ("b", "b", "to[x]/tick x:=3"), ("b", "a", "off/bye"))
        self.assertEqual(tfsm_json("run", "-", "(on,1)(off,9)", input=text)["output_word"],
                         '("",1)(tick,3)(tick,6)(tick,9)(bye,9)')

    def test_what_has_no_tfsm_is_refused_with_its_edge(self):
        for label, cause in (("i/o", "keeps the timer running"), ("i/o y:=3", "second timer"),
                             ("to[y]/o", "second timer"), ("i/o x:=2s", "have a unit"),
                             ("i/o x:=0", "whole number"), ("i/o x:=1.5", "whole number"),
                             ("i/o x:=3 Stop[x]", "set twice"), ("x:=3 i/o", "at the end"),
                             ("i/o x:=x+1", "at the end"), ("[0,2): i/o x:=3", "no guards"),
                             ("i/o x:=3days", "unit of a timer")):
            text = graph(("a", "b", "go x:=5"), ("b", "a", "to[x]/o"), ("b", "b", label))
            message = tfsm("check", "-", input=text, status=2).stderr
            for part in ("<stdin>:4:", "b -> b", cause):
                self.assertIn(part, message, label)


if __name__ == "__main__":
    unittest.main()
