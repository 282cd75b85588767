"""Files from other tools, and files for them, held against those tools where they are at hand."""

import os
import re
import shutil
import subprocess
import unittest
import xml.etree.ElementTree as ElementTree

import protocols
from harness import EXAMPLES, PAPER, ROOT, TestInFolder, tfsm, tfsm_json
from pdf_picture import Picture

M = PAPER / "m.tfsm"
LEARNED = ROOT.parent / "shared/cases/dot"
AWKWARD = r'''initial "a \"b\" \\"
"a \"b\" \\" -> int [0,1): "<&>"/"$_%{}#^~"
int -> "i n t" t=3
"i n t" -> i_n_t "two\nlines"/Жук
i_n_t -> int "&lt;"/漢字
'''


def run(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, capture_output=True,
                          encoding="utf-8", errors="replace", **options).stdout


def needs_tex(program):
    """Skips a test without the program, unless TFSM_REQUIRE_TEX is set, as it is in CI."""
    return unittest.skipUnless(shutil.which(program) or os.environ.get("TFSM_REQUIRE_TEX"),
                               f"{program} is not installed")


@unittest.skipUnless(LEARNED.is_dir(), "AALpy's DotModels are not beside the source tree")
class LearnedModels(unittest.TestCase):
    def test_sizes_are_those_that_graphviz_counts(self):
        for name, size in {"OpenSSL_1.0.2_server_regular": (7, 49, 7),
                           "JSSE_1.8.0_25_server_regular": (9, 72, 8),
                           "mosquitto__two_client_will_retain": (18, 162, 9),
                           "tcp_server_ubuntu_trans": (57, 684, 12), "CC2650": (5, 45, 9)}.items():
            report = tfsm_json("check", LEARNED / f"{name}.dot")
            self.assertEqual((report["states"], report["transitions"], report["inputs"]), size)
            self.assertEqual(report["problems"], [])

    def test_brokers_are_compared(self):
        active, emqtt, mosquitto = (LEARNED / f"{name}__two_client_will_retain.dot"
                                    for name in ("ActiveMQ", "emqtt", "mosquitto"))
        tfsm("equiv", active, emqtt)
        for other in (active, emqtt):
            self.assertEqual(len(tfsm_json("equiv", mosquitto, other, status=1)["witness"]), 5)

    def test_what_is_no_tfsm_is_named(self):
        self.assertIn("Moore", tfsm("check", LEARNED / "coffee_moore.dot", status=2).stderr)
        self.assertIn("not deterministic", tfsm("check", LEARNED / "onfsm_1.dot", status=1).stderr)


class Exports(TestInFolder):
    def convert(self, source, target):
        return tfsm("convert", source, "--to", target).stdout

    def test_graphviz_shows_names_as_they_are(self):
        svg = run("dot", "-Tsvg", input=self.convert(self.write("a", AWKWARD), "dot"))
        texts = [node.text for node in ElementTree.fromstring(svg).findall(".//{*}text")]
        for text in ('a "b" \\', "&lt;/漢字", '[0,1): <&>/"$_%{}#^~"'):
            self.assertIn(text, texts)

    def test_an_untimed_machine_follows_learnlib(self):
        dot = self.convert(self.write("a", 'initial a\na -> a "SYN(V,0)"/"A / B"\n'), "dot")
        self.assertIn('s0 -> s0 [label="SYN(V,0)/A / B"];', dot)
        self.assertIn("__start0 -> s0;", dot)

    def test_uppaal_gets_the_automaton_of_section_5(self):
        template = ElementTree.fromstring(self.convert(M, "uppaal")).find("template")

        def labels(element):
            return [label.text for label in element.findall("label")]

        self.assertEqual([(node.findtext("name"), labels(node))
                          for node in template.findall("location")],
                         [("s0", ["x <= 1"]), ("s1", [])])
        self.assertCountEqual(map(labels, template.findall("transition")),
                              [["x < 1", "a_i_o1!", "x = 0"], ["x == 1", "x = 0"],
                               ["x <= 1", "a_i_o2!", "x = 0"], ["x > 1", "a_i_o1!", "x = 0"]])

    def test_uppaal_gets_the_plain_layout_of_a_compact_machine(self):
        text = self.convert(self.write("a", protocols.to_dot(protocols.tls(1, 5))), "tfsm")
        automatic, compact, plain = (
            self.convert(self.write("a", text.replace("tfsm 1", "tfsm 1" + style, 1)), "uppaal")
            for style in ("", " @ style=compact", " @ style=plain"))
        self.assertIn("<nail", plain)
        self.assertEqual(automatic, plain)
        self.assertEqual(compact, plain)

    def test_tchecker_gets_the_same(self):
        lines = self.convert(M, "tchecker").splitlines()
        self.assertEqual(lines[0], "system:tfsm")
        self.assertIn("location:P:s0{initial: : invariant: x <= 1 : labels: s0}", lines)
        self.assertIn("edge:P:s0:s1:epsilon{provided: x == 1 : do: x = 0}", lines)
        self.assertIn("edge:P:s1:s0:a_i_o1{provided: x > 1 : do: x = 0}", lines)

    def test_identifiers_are_legal_and_distinct(self):
        xml = self.convert(self.write("a", AWKWARD), "uppaal")
        run("xmllint", "--noout", "--nonet", "-", input=xml)
        names = [node.text for node in ElementTree.fromstring(xml).findall(".//location/name")]
        names += re.findall(r"chan (.*?);", xml)
        self.assertEqual(len(set(names)), 7)
        for name in names:
            self.assertRegex(name, r"(?a)^[as]_\w*$")

    def test_a_constant_too_large_for_zones_is_refused(self):
        large = self.write("a", "initial a\na -> a t=1073741823\n")
        for target in ("uppaal", "tchecker"):
            self.assertIn("limit", tfsm("convert", large, "--to", target, status=2).stderr)

    def test_conversion_between_classes_keeps_behaviour(self):
        source = self.write("a", "initial a\na -> a [0,2): i/x\na -> a [2,∞): i/y\n")
        timeouts = self.write("b", self.convert(source, "timeouts"))
        self.assertNotIn("[", timeouts.read_text())
        tfsm("equiv", source, timeouts)
        self.assertNotIn("t=", self.convert(timeouts, "guards"))
        tfsm("convert", M, "--to", "timeouts", status=2)
        tfsm("convert", M, status=2)

    def test_rsvg_draws_the_svg(self):
        tfsm("render", self.write("a", AWKWARD), "-o", self.folder / "a.svg")
        run("rsvg-convert", "-o", self.folder / "a.png", self.folder / "a.svg")
        self.assertGreater((self.folder / "a.png").stat().st_size, 2000)

    def typeset(self, program):
        (self.folder / "a.pdf").unlink(missing_ok=True)
        run(program, "-halt-on-error", "-interaction=nonstopmode", "a.tex", cwd=self.folder)
        log = (self.folder / "a.log").read_text(errors="replace")
        self.assertNotIn("Missing character", log)
        self.assertRegex(log, r"Output written on a\.pdf \(1 page,")
        return log

    @needs_tex("pdflatex")
    def test_pdflatex_sets_the_tikz(self):
        awkward = self.write("a", AWKWARD)
        for view in ("machine", "abstraction", "automaton"):
            tfsm("render", awkward, "--view", view, "-o", self.folder / "a.tex")
            self.assertIn("lualatex", (self.folder / "a.tex").read_text())
            self.typeset("pdflatex")

    @needs_tex("pdflatex")
    def test_pdflatex_sets_latin_names_without_a_remark(self):
        tfsm("render", self.write("a", "initial é\né -> ł (1,∞): ß/ñ\nł -> é t=2\n"),
             "-o", self.folder / "a.tex")
        self.assertNotIn("lualatex", (self.folder / "a.tex").read_text())
        self.typeset("pdflatex")

    @needs_tex("pdflatex")
    def test_pdflatex_sets_awkward_names_on_cards(self):
        long = "_".join(["*[long"] * 40)
        awkward = self.write("a", AWKWARD + f'int -> int "{long}"/"\\\\par"\n')
        for view in ("automaton", "abstraction", "machine"):
            tfsm("render", awkward, "--view", view, "--style", "compact-full",
                 "-o", self.folder / "a.tex")
            self.typeset("pdflatex")
        text = Picture(self.folder / "a.pdf").text
        self.assertEqual(text.count("long"), 40)
        for part in ("<&>", "%{}#", "\\par"):
            self.assertIn(part, text)

    @needs_tex("pdflatex")
    def test_tikz_has_the_words_of_the_compact_pdf(self):
        def words():
            picture = Picture(self.folder / "a.pdf")
            self.assertEqual(picture.overlapping_words(), [])
            return re.findall("[A-Za-z0-9]+", picture.text)

        for source in (self.write("a", protocols.to_dot(protocols.mqtt(1, 18))),
                       self.write("b", protocols.to_dot(protocols.ble(1, 5))),
                       EXAMPLES / "dhcp-client.tfsm"):
            for name in ("a.pdf", "a.tex"):
                tfsm("render", source, "--style", "compact", "-o", self.folder / name)
            expected = words()
            self.assertNotIn("lualatex", (self.folder / "a.tex").read_text())
            self.typeset("pdflatex")
            self.assertCountEqual(words(), expected)

    @needs_tex("lualatex")
    def test_lualatex_sets_other_scripts(self):
        # Chinese is left out: it needs a large font package.
        tfsm("render", self.write("a", AWKWARD.replace("漢字", "λέξη")), "-o", self.folder / "a.tex")
        self.assertIn("DejaVuSans", self.typeset("lualatex"))


class Limits(TestInFolder):
    def test_dot_that_would_fill_the_memory_is_refused(self):
        nodes = " ".join(f"n{i}" for i in range(2000))
        attributes = " ".join(f"a [k{i}=1]" for i in range(1000))
        for body in (attributes, f"{{{nodes}}} -> {{{nodes}}}", "a" + "->a" * 2000001,
                     'a [label="' + "\n" * 100000 + '"]'):
            result = tfsm("check", "-", input=f"digraph {{ {body} }}", status=2)
            self.assertIn("limit", result.stderr)


if __name__ == "__main__":
    unittest.main()
