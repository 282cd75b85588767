"""What `tfsm render` draws, read back from the files with Poppler."""

import re
import tempfile
import unittest
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import protocols
from harness import PAPER, ROOT, TestInFolder, png_header, tfsm, tfsm_json
from pdf_picture import Picture, centre, squeeze

M = PAPER / "m.tfsm"
LEARNED = ROOT.parent / "shared/cases/dot"
KINDS = (protocols.tls, protocols.mqtt, protocols.ble, protocols.tcp)
SIZES = (5, 8, 12, 18, 33, 60)
SEEDS = (1, 2, 3)

# In squared line heights for each transition.
LARGEST_AREA = 40


def squeezed(transitions):
    return sorted(tuple(map(squeeze, transition)) for transition in transitions)


def states_of(transitions):
    return {state for source, _, _, target in transitions for state in (source, target)}


def render(text, path, *options):
    tfsm("render", "-", "-o", path, *options, input=text)
    return Picture(path)


class Generated(unittest.TestCase):
    @staticmethod
    def machines():
        """A name, the text of a file and the transitions of each."""
        for kind in KINDS:
            for size in SIZES:
                for seed in SEEDS:
                    transitions = kind(seed, size)
                    yield (f"{kind.__name__}({seed}, {size})", protocols.to_dot(transitions),
                           transitions)

    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.cases = [(name, transitions, render(text, Path(folder.name, f"{name}.pdf")))
                     for name, text, transitions in cls.machines()]

    def test_every_state_and_transition_can_be_read_back(self):
        for name, transitions, picture in self.cases:
            with self.subTest(name):
                cards, found = picture.read_machine()
                self.assertEqual(set(cards), states_of(transitions))
                self.assertEqual(found, squeezed(transitions))

    def test_no_two_words_overlap(self):
        for name, _, picture in self.cases:
            with self.subTest(name):
                self.assertEqual(picture.overlapping_words(), [])

    def test_a_transition_takes_at_most_40_squared_line_heights(self):
        areas = {name: picture.area / picture.line_height ** 2 / len(transitions)
                 for name, transitions, picture in self.cases}
        too_large = [f"{name}: {area:.1f}" for name, area in areas.items() if area > LARGEST_AREA]
        self.assertFalse(too_large)


@unittest.skipUnless(LEARNED.is_dir(), "AALpy's DotModels are not beside the source tree")
class Learned(Generated):
    @staticmethod
    def machines():
        for pattern in ("*_server_*.dot", "*_will_retain.dot", "CC2650.dot"):
            for path in sorted(LEARNED.glob(pattern)):
                text = path.read_text("utf-8")
                names = dict(re.findall(r'^\s*(\w+) *\[.*label="(\w+)"', text, re.M))
                edges = re.findall(r'(\w+) -> (\w+) *\[label=(?:"(.*?)/(.*)"|<(.*)<br />(.*)>)',
                                   text)
                yield path.stem, text, [
                    (names.get(source, source), name, output or html_output,
                     names.get(target, target))
                    for source, target, inputs, output, html_inputs, html_output in edges
                    if source != "__start0"
                    for name in (inputs or html_inputs).split("|")]


class Drawing(TestInFolder):
    def draw(self, machine, *options):
        text = machine if isinstance(machine, str) else protocols.to_dot(machine)
        return render(text, self.folder / "a.pdf", *options)

    def has_cards(self, machine, *options):
        """Of a machine with a loop: only a card has a sign for that."""
        return "↺" in self.draw(machine, *options).text


class Styles(Drawing):
    def test_other_never_stands_for_an_input_without_an_answer(self):
        transitions = protocols.tls(1, 12)
        sink, = {each[0] for each in transitions if each[2] == "ConnectionClosed"}
        partial = [each for each in transitions if each[:2] != (sink, "HeartbeatRequest")]
        self.assertEqual(len(partial), len(transitions) - 1)
        for machine, has_other in ((transitions, True), (partial, False)):
            picture = self.draw(machine)
            _, lines = picture.read_lines(*picture.shapes())
            self.assertEqual(any(source == sink and re.match("(other|any)/", text)
                                 for source, text, _ in lines), has_other)
            self.assertEqual(picture.read_machine()[1], squeezed(machine))

    def test_a_workflow_is_a_straight_chain(self):
        for steps in (8, 20):
            picture = self.draw(protocols.workflow(steps))
            cards, found = picture.read_machine()
            xs, ys = zip(*(centre(cards[f"s{step}"]) for step in range(steps + 1)))
            self.assertEqual(found, sorted(protocols.workflow(steps)))
            self.assertLess(max(xs) - min(xs), 1)
            self.assertEqual(list(ys), sorted(set(ys)))

    def test_the_machines_of_the_paper_are_plain(self):
        for path in PAPER.iterdir():
            with self.subTest(path.name):
                text = re.sub("@.*", "", path.read_text("utf-8"))
                self.assertEqual(self.draw(text).words, self.draw(text, "--style", "plain").words)
                self.assertNotEqual(self.draw(text).words,
                                    self.draw(text, "--style", "compact").words)

    def test_a_machine_with_places_is_plain_unless_its_header_says_otherwise(self):
        text = "initial s0\n" + "".join(f'{source} -> {target} "{name}"/"{output}"\n'
                                        for source, name, output, target in protocols.tls(1, 5))
        placed = text + "".join(f"state s{i} @ x={700 * i} y={300 * (i % 2)}\n" for i in range(5))
        self.assertTrue(self.has_cards(text))
        self.assertFalse(self.has_cards(text, "--style", "plain"))
        self.assertFalse(self.has_cards("tfsm 1 @ style=plain\n" + text))
        self.assertFalse(self.has_cards(placed))
        self.assertTrue(self.has_cards(placed, "--style", "compact"))
        self.assertTrue(self.has_cards("tfsm 1 @ style=compact\n" + placed))

    def test_names_are_full_or_short_as_asked(self):
        transitions = protocols.mqtt(1, 12)
        for style, has_legend in (("compact-full", False), ("compact-short", True)):
            picture = self.draw(transitions, "--style", style)
            self.assertEqual(bool(picture.read_legend(picture.shapes()[0])[0]), has_legend)
            self.assertEqual(picture.read_machine()[1], squeezed(transitions))

    def test_a_compact_abstraction_is_not_in_lanes(self):
        text = M.read_text("utf-8")
        self.assertTrue(self.has_cards(text, "--view", "abstraction", "--style", "compact"))
        self.assertEqual(self.draw(text, "--view", "abstraction", "--style", "plain").words,
                         self.draw(text, "--view", "abstraction").words)


class Parts(Drawing):
    def test_hidden_transitions_are_left_out_and_counted(self):
        transitions = protocols.tcp(1, 18)
        rest = [each for each in transitions
                if each[1] not in ("RCV", "SYN(V,V,0)") and each[2] != "RST(ZERO,ZERO,0)"]
        picture = self.draw(transitions, "--hide-input", "RCV", "--hide-input", "SYN(V,V,0)",
                            "--hide-output", "RST(ZERO,ZERO,0)")
        self.assertEqual(picture.read_machine()[1], sorted(rest))
        remark = picture.text[picture.text.index("Hidden:"):].split("“")[0]
        for part in (f" {len(transitions) - len(rest)} transitions", "RCV", "SYN(V,V,0)",
                     "RST(ZERO,ZERO,0)"):
            self.assertIn(part, remark)

    def test_every_view_and_format_says_what_it_hides(self):
        for view in ("machine", "abstraction", "automaton"):
            for style in ("plain", "compact"):
                options = ("--view", view, "--style", style, "--hide-output", "o2")
                with self.subTest(options):
                    texts = [self.draw(M.read_text("utf-8"), *options).text]
                    for name, more in (("a.tex", []), ("a.svg", ["--text"])):
                        tfsm("render", M, "-o", self.folder / name, *options, *more)
                        texts.append((self.folder / name).read_text("utf-8"))
                    for text in texts:
                        self.assertRegex(text, r"Hidden: \d+ transitions?, with the output o2\.")
                    self.assertEqual(texts[0].count("o2"), 1)

    def test_states_keep_their_places_when_symbols_are_hidden(self):
        places = {"A": (0, 0), "B": (400, 40), "C": (120, 320)}
        text = "initial A\nA -> B i/o\nB -> C é/p\nC -> A j/p\n" + "".join(
            f"state {state} @ x={x} y={y}\n" for state, (x, y) in places.items())
        for style in ("plain", "compact"):
            picture = self.draw(f"tfsm 1 @ style={style}\n{text}", "--hide-input", "é")
            origin = picture.place_of("A")
            for state, place in places.items():
                for found, start, pixels in zip(picture.place_of(state), origin, place):
                    self.assertAlmostEqual(found - start, 0.75 * pixels, delta=0.5)

    def test_around_shows_the_targets_of_a_state_and_says_what_is_missing(self):
        transitions = protocols.tcp(1, 60)
        picture = self.draw(transitions, "--around", "s20")
        cards, found = picture.read_machine()
        self.assertLess(len(cards), 20)
        self.assertLessEqual({each[3] for each in transitions if each[0] == "s20"}, set(cards))
        self.assertEqual(found, sorted(each for each in transitions
                                       if each[0] in cards and each[3] in cards))
        self.assertIn(f"Around s20: {len(cards)} of 60 states", picture.text)

    def test_around_takes_a_state_of_the_view(self):
        tfsm("render", M, "-o", self.folder / "a.pdf", "--view", "abstraction",
             "--around", "s1 (0,1)")

    def test_a_mistaken_option_is_named_and_nothing_is_written(self):
        for name, options, message in (
                ("a.pdf", ["--style", "cards"], "--style takes .* not “cards”"),
                ("a.pdf", ["--style", ""], "--style takes"),
                ("a.pdf", ["--hide-input", "i", "--hide-input", "o1"], "no input “o1”"),
                ("a.pdf", ["--hide-output", "i"], "no output “i”"),
                ("a.pdf", ["--around", "S0"], "no state “S0”"),
                ("a.pdf", ["--around", "s0", "--view", "abstraction"], r"no state “s0”.*s0 \[0,0]"),
                ("a.pdf", ["--graph", "--style", "compact"], "--view abstraction"),
                ("a.pdf", ["--text"], r"--text .*\.svg"),
                ("a.png", ["--text"], r"--text .*\.svg"),
                ("a.tex", ["--text"], r"--text .*\.svg")):
            with self.subTest(options):
                result = tfsm_json("render", M, "-o", self.folder / name, *options, status=2)
                self.assertRegex(result["error"], message)
                self.assertEqual(list(self.folder.iterdir()), [])


class Files(TestInFolder):
    def test_an_svg_has_real_text_only_if_asked(self):
        def texts(*options):
            tfsm("render", M, "-o", self.folder / "a.svg", *options)
            return [node.text for node in ElementTree.parse(self.folder / "a.svg").iter()
                    if node.tag.endswith("}text")]

        self.assertEqual(texts(), [])
        self.assertLessEqual({"s0", "s1", "t=1"}, set(texts("--text")))

    def test_a_png_is_doubled_unless_that_makes_it_huge(self):
        out = self.folder / "a.png"
        for x, y, options, scale in ((400, 300, [], 2), (3200, 3000, [], 1), (17000, 0, [], 1),
                                     (17000, 0, ["--scale", "0.5"], 0.5)):
            text = f"initial a\nstate a @ x=0 y=0\nstate b @ x={x} y={y}\na -> b i/o\n"
            result = tfsm_json("render", "-", "-o", out, *options, input=text)
            self.assertEqual(png_header(out)[:2], (result["width"], result["height"]))
            self.assertTrue(x < result["width"] / scale < x + 200, result)


if __name__ == "__main__":
    unittest.main()
