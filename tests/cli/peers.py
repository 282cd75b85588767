"""Models of how AutomataLib and AALpy read a Mealy machine, written from the rules in their
sources: AutomataLib's DOT.jj and DOTParsers, and AALpy's load_automaton_from_file.

Each returns the initial state and a dictionary from (state, input) to (output, target)."""

import re

TOKEN = re.compile(r'\s*(->|[][{};,=]|[A-Za-z_\x80-\xff][\w\x80-\xff]*|"(?:\\"|[^"])*")', re.A)


def automatalib(text):
    assert all(ord(character) < 256 for character in text), "beyond Latin-1"
    tokens = []
    at = 0
    while text[at:].strip():
        match = TOKEN.match(text, at)
        assert match, f"no token at {text[at:at + 20]!r}"
        tokens.append(match[1])
        at = match.end()
    assert tokens[0] == "digraph" and tokens[2] == "{" and tokens[-1] == "}"

    initial, transitions, statement = None, {}, []
    for token in tokens[3:-1]:
        if token != ";":
            statement.append(token)
            continue
        if statement[:2] == ["__start0", "->"]:
            initial = statement[2]
        elif statement[1] == "->":
            label = statement[statement.index("label") + 2][1:-1]
            parts = re.sub(r'\\(["\\])', r"\1", label).rstrip("/").split("/")
            symbols = [part.strip() for part in parts] if len(parts) == 2 else [None, None]
            transitions[statement[0], symbols[0]] = (symbols[1], statement[2])
        statement = []
    return initial, transitions


def aalpy(text):
    def label_in(line):
        label = re.search(r'label=("[^"]*"|[^\s\],]*)', line)[1][1:-1]
        return label[1:-1] if label[0] + label[-1] == "{}" else label

    initial, states, transitions = None, set(), {}
    for line in map(str.strip, text.split("\n")):
        if "__start0 ->" in line:
            initial = re.search(r"__start0\s*->\s*(\w+)", line)[1]
        elif "->" in line:
            source, target, rest = re.match(r"(\w+)\s*->\s*(\w+)(.*)", line).groups()
            symbols = [str(int(part)) if part.isdigit() else part
                       for part in label_in(rest).split("/", 1)]
            transitions[source, symbols[0]] = (symbols[1], target)
        elif "label" in line and "__start0" not in line:
            assert label_in(line)
            states.add(line.split("[")[0].strip())
    assert states == {initial} | {state for state, _ in transitions}
    return initial, transitions
