"""Reads a PDF of the compact style back as a person would: from its words, frames and curves."""

import itertools
import math
import re
import statistics
import subprocess
import xml.etree.ElementTree as ElementTree
from collections import namedtuple

Box = namedtuple("Box", "left top right bottom text", defaults=[""])

# In points: more than a space between words, and less than an indent or a gap between columns.
GAP = 5.5


def poppler(*command):
    return ElementTree.fromstring(subprocess.run(command, check=True, capture_output=True).stdout)


def centre(box):
    return (box.left + box.right) / 2, (box.top + box.bottom) / 2


def distance(box, point):
    return math.hypot(max(box.left - point[0], 0, point[0] - box.right),
                      max(box.top - point[1], 0, point[1] - box.bottom))


def overlap(a, b):
    """Lines that follow each other touch, and a glyph from another font is a little taller."""
    return (min(a.right, b.right) - max(a.left, b.left) > 0.1
            and min(a.bottom, b.bottom) - max(a.top, b.top) > 0.5)


def squeeze(text):
    """Spaces cannot be told from the breaks of wrapped lines, so names are compared without."""
    return text.replace(" ", "")


def rows(words):
    found = []
    for word in sorted(words, key=lambda word: centre(word)[1]):
        if not found or centre(word)[1] > found[-1][0].bottom:
            found.append([])
        found[-1].append(word)
    return [sorted(row) for row in found]


def lines(words):
    """An indented row continues the one before it."""
    found = []
    for row in rows(words):
        if row[0].left < min(words).left + GAP:
            found.append("")
        found[-1] += "".join(word.text for word in row)
    return found


def split_inputs(text):
    return re.split(r",(?![^(]*\))", text)


def trace(path):
    """Points along an SVG path of lines and Bézier curves."""
    matrix = re.fullmatch(r"matrix\((.*)\)", path.get("transform", "matrix(1,0,0,1,0,0)"))
    a, b, c, d, e, f = map(float, matrix[1].split(","))
    points = []
    for command, text in re.findall(r"([MLC])([^A-Z]*)", path.get("d")):
        numbers = list(map(float, text.split()))
        given = [complex(a * x + c * y + e, b * x + d * y + f)
                 for x, y in zip(numbers[::2], numbers[1::2])]
        if command == "M":
            points += given
            continue
        controls = [points[-1], *given]
        n = len(given)
        points += [sum(math.comb(n, i) * (step / 40) ** i * (1 - step / 40) ** (n - i) * control
                       for i, control in enumerate(controls)) for step in range(1, 41)]
    return [(point.real, point.imag) for point in points]


class Picture:
    def __init__(self, path):
        self.path = path
        page = poppler("pdftotext", "-bbox", path, "-").find(".//{*}page")
        self.area = float(page.get("width")) * float(page.get("height"))
        self.words = [Box(*(float(word.get(key)) for key in ("xMin", "yMin", "xMax", "yMax")),
                          word.text) for word in page]
        self.line_height = statistics.median(word.bottom - word.top for word in self.words)
        self.text = "\n".join(" ".join(word.text for word in row) for row in rows(self.words))

    def overlapping_words(self):
        return [(a.text, b.text) for row in rows(self.words) for a in row for b in self.words
                if a < b and overlap(a, b)]

    def place_of(self, text):
        word, = (word for word in self.words if word.text == text)
        return centre(word)

    def words_in(self, box):
        return [word for word in self.words if distance(box, centre(word)) == 0]

    def shapes(self):
        """The frames of cards and labels, and the curves."""
        frames, curves = [], []
        for path in poppler("pdftocairo", "-svg", self.path, "-").iterfind(".//{*}path"):
            if "stroke-width" not in path.get("style", "") and not path.get("stroke-width"):
                continue
            points = trace(path)
            xs, ys = zip(*points)
            if "Z" in path.get("d"):
                frames.append(Box(min(xs), min(ys), max(xs), max(ys)))
            else:
                curves.append(points)
        return frames, curves

    def read_legend(self, frames):
        """What short names stand for, and the inputs that only a remark names."""
        below = rows([word for word in self.words
                      if word.top > max(frame.bottom for frame in frames)])
        entries = list(itertools.takewhile(lambda row: row[0].text[0] != "“"
                                           and row[0].text not in ("Hidden:", "Around"), below))
        remarks = " ".join(word.text for row in below[len(entries):] for word in row)
        unlisted = re.search(r"No state lists (.*)\.", remarks)

        first = entries[0] if entries else []
        starts = [word.left - 1 for i, word in enumerate(first)
                  if i == 0 or word.left - first[i - 1].right > GAP] + [math.inf]
        columns = [lines([word for row in entries for word in row if left <= word.left < right])
                   for left, right in zip(starts, starts[1:])]
        return (dict(zip(sum(columns[::2], []), sum(columns[1::2], []), strict=True)),
                split_inputs(squeeze(unlisted[1])) if unlisted else [])

    def read_lines(self, frames, curves):
        """The states, and each line as its source, its text and its target."""
        cards, labels, found = {}, [], []
        for frame in frames:
            words = self.words_in(frame)
            head = rows(words)[0]
            if len(head) > 1 or head[0].bottom - head[0].top < 1.05 * self.line_height:
                labels.append(frame)
                continue
            state = head[0].text
            cards[state] = frame
            for line in lines([word for word in words if word not in head]):
                text, target = (line[1:], state) if line[0] == "↺" else line.split("→")
                found.append((state, text, target))

        for label in labels:
            curve = min(curves, key=lambda points: min(math.dist(centre(label), point)
                                                       for point in points))
            source, target = (min(cards, key=lambda state: distance(cards[state], end))
                              for end in (curve[0], curve[-1]))
            found += [(source, line, target) for line in lines(self.words_in(label))]
        return cards, found

    def read_machine(self):
        """The cards by their names, and a sorted list of (source, input, output, target)."""
        frames, curves = self.shapes()
        legend, unlisted = self.read_legend(frames)
        cards, found = self.read_lines(frames, curves)
        listed, others = [], []
        for source, text, target in found:
            inputs, output = text.split("/", 1)
            if inputs in ("other", "any"):
                others.append((source, output, target))
            else:
                listed += [(source, name, output, target) for name in split_inputs(inputs)]

        alphabet = {name for _, name, _, _ in listed} | set(unlisted)
        answered = {(source, name) for source, name, _, _ in listed}
        listed += [(source, name, output, target) for source, output, target in others
                   for name in alphabet if (source, name) not in answered]
        return cards, sorted((source, legend.get(name, name), legend.get(output, output), target)
                             for source, name, output, target in listed)
