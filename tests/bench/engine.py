"""Times whole processes of tfsm against OpenFst, in turn, and prints the ratios and their targets.

OpenFst is handed the two ½-abstractions already compiled and sorted, as acceptors whose labels are
input/output pairs. A missed target is printed as missed; it does not fail the benchmark.
"""

import json
import os
import random
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "support"))
import costly  # noqa: E402

TFSM, GENERATE = sys.argv[1:3]
ROUNDS = 7
PEER_ROUNDS = 3
EDGE = re.compile(r'"(.*)" -> "(.*)" (\S+)$')


def run(command):
    """The seconds and the peak megabytes of one process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    assert os.waitstatus_to_exitcode(status) in (0, 1 if "diff" in command else 0), command
    return seconds, usage.ru_maxrss / 1024


def best_in_turn(commands, rounds):
    """Runs the commands one after the other, several times, and keeps the least of each."""
    results = [[run(command) for command in commands] for _ in range(rounds)]
    return [min(column) for column in zip(*results)]


def generate(states, constant, scale=1, family=()):
    paths = [f"{side}-{states}-{constant}-{scale}{''.join(family)}.tfsm" for side in "ab"]
    subprocess.run([GENERATE, str(states), str(constant), str(scale), *paths, *family], check=True)
    return paths


def compile_abstraction(path):
    """Runs in a process of its own: the peak memory of a child counts that of its parent."""
    text = subprocess.run([TFSM, "abstract", path], stdout=subprocess.PIPE, encoding="utf-8",
                          check=True).stdout
    states = {re.search(r'^initial "(.*)"', text, re.M)[1]: 0}
    labels = {f"i{i}/o{o}": 2 + 3 * i + o for i in range(4) for o in range(3)} | {"½/½": 1}
    arcs = [(states.setdefault(source, len(states)), labels[label],
             states.setdefault(target, len(states)))
            for source, target, label in
            (match.groups() for match in map(EDGE.match, text.splitlines()) if match)]
    lines = [f"{source} {target} {label}" for source, label, target in sorted(arcs)]
    subprocess.run(["fstcompile", "--acceptor", "-", path + ".fst"], check=True, encoding="utf-8",
                   input="\n".join(lines + [str(state) for state in range(len(states))]) + "\n")


def ours(a, b):
    return {"equiv": [TFSM, "equiv", a, b], "intersect": [TFSM, "intersect", a, b],
            "minimize": [TFSM, "minimize", b]}


def verdict(met):
    return "met" if met else "MISSED"


def against_openfst(states, constant, target, family):
    print(*family, f"{states:,} states, constants up to {constant:,}: at least {target}× faster")
    a, b = generate(states, constant, family=family)
    for path in (a, b):
        subprocess.run([sys.executable, __file__, TFSM, GENERATE, path], check=True)
    peers = {"equiv": ["fstequivalent", a + ".fst", b + ".fst"],
             "intersect": ["fstintersect", a + ".fst", b + ".fst"],
             "minimize": ["fstminimize", b + ".fst"]}
    for name, command in ours(a, b).items():
        (own, _), (peer, _) = best_in_turn([command, peers[name]], PEER_ROUNDS)
        print(f"  {name:9}  {own:6.3f} s  OpenFst {peer:6.3f} s  {peer / own:6.1f}×  "
              f"{verdict(peer / own >= target)}")


def against_itself(title, base, other, rounds, is_met):
    print(title)
    for name, command in ours(*base).items():
        first, second = best_in_turn([command, ours(*other)[name]], rounds)
        time_ratio, memory_ratio = second[0] / first[0], second[1] / first[1]
        print(f"  {name:9}  {second[0]:6.3f} s, {time_ratio:5.2f}×  {second[1]:4.0f} MB, "
              f"{memory_ratio:5.2f}×  {verdict(is_met(name, time_ratio, memory_ratio, second[1]))}")


def rendering():
    print("The abstraction of 12 states with constants up to 12,000, drawn, against 3 states with "
          "constants up to 3: at most 10× the time")
    for kind in ("svg", "png"):
        small, large = best_in_turn(
            [[TFSM, "render", generate(*size)[0], "--view", "abstraction", "-o", "out." + kind]
             for size in ((3, 3), (12, 12000))], PEER_ROUNDS)
        print(f"  {kind:9}  {large[0]:6.3f} s, {large[0] / small[0]:5.2f}×  "
              f"{verdict(large[0] <= 10 * small[0])}")


def write_large_diagram(path, placed):
    """1,000 states with 4 transitions each: to anywhere, or if placed in rows, to those nearby."""
    choose = random.Random(1).randrange

    def near(index, count):
        return min(max(index + choose(-2, 3), 0), count - 1)

    def target(state):
        return 40 * near(state // 40, 25) + near(state % 40, 40) if placed else choose(1000)

    lines = ["tfsm 1", "initial s0"]
    if placed:
        lines += [f"state s{s} @ x={s % 40 * 200} y={s // 40 * 200}" for s in range(1000)]
    lines += [f"s{s} -> s{target(s)} i{i}/o{choose(3)}" for s in range(1000) for i in range(4)]
    Path(path).write_text("\n".join(lines) + "\n")


def large_png():
    """Seconds depend on the hardware, so they are compared only with another build's."""
    baseline = os.environ.get("TFSM_BASELINE")
    print("A PNG of 1,000 states: at most 1/5 of the time and the memory of release 47118b4, "
          "if TFSM_BASELINE is its tfsm")
    for name in ("unplaced", "placed"):
        write_large_diagram("large.tfsm", name == "placed")
        own, *others = best_in_turn([[program, "render", "large.tfsm", "-o", "out.png"]
                                     for program in (TFSM, baseline) if program], PEER_ROUNDS)
        print(f"  {name:9}  {own[0]:6.3f} s  {own[1]:4.0f} MB", *(
            f" baseline {seconds:6.3f} s  {size:4.0f} MB  "
            f"{verdict(5 * own[0] <= seconds and 5 * own[1] <= size)}" for seconds, size in others))


def write_faulty_copy(source, path):
    """Renames the states, shuffles the edges and gives five of them other targets."""
    choose = random.Random(1)
    text = subprocess.run([TFSM, "convert", source, "--to", "tfsm"], stdout=subprocess.PIPE,
                          encoding="utf-8", check=True).stdout
    edges = [list(edge) for edge in re.findall(r"^(\S+) -> (\S+) (.*)", text, re.M)]
    choose.shuffle(edges)
    for edge in edges[:5]:
        edge[1] = choose.choice(edges)[0]
    initial = re.search(r"^initial (\S+)", text, re.M)[1]
    Path(path).write_text(f"tfsm 1\ninitial x{initial}\n" + "".join(
        f"x{source} -> x{target} {label}\n" for source, target, label in edges))


def differences():
    print("diff: under 0.1 s for a protocol model, and under 2 s for 5,000 states")
    model = os.environ.get("TFSM_BENCH_MODEL")
    for name, a, unrelated, target in (
            (Path(model).name if model else "57 states", model or generate(57, 10)[0],
             generate(60, 12)[0], 0.1),
            ("5,000 states", generate(5000, 10)[0], generate(5001, 12)[0], 2)):
        write_faulty_copy(a, "faulty.tfsm")
        (faulty, _), (other, _) = best_in_turn(
            [[TFSM, "diff", "--json", a, b] for b in ("faulty.tfsm", unrelated)], ROUNDS)
        print(f"  {name}: a faulty copy {faulty:.3f} s, an unrelated machine {other:.3f} s  "
              f"{verdict(max(faulty, other) < target)}")


def suites():
    print("Suites: the default in 2 s for 60 states; complete with an extra state in 5 s for TCP")
    folder = os.environ.get("TFSM_BENCH_MODELS")
    cases = [(generate(60, 10, scale)[0], []) for scale in (1, 1000)]
    models = [model for model in (sorted(Path(folder).glob("*.dot")) if folder else [])
              if subprocess.run([TFSM, "check", model], capture_output=True,
                                check=False).returncode == 0]
    cases += [(str(model), options) for model in models
              for options in ([], ["--complete"], ["--complete", "--extra", "1"])]
    for model, options in cases:
        command = [TFSM, "suite", model, *options]
        (seconds, _), = best_in_turn([command], PEER_ROUNDS)
        suite = json.loads(subprocess.run([*command, "--json"], stdout=subprocess.PIPE,
                                          check=True).stdout)
        print(f"  {Path(model).name:50} {' '.join(options):20} length {suite['length']:7}  "
              f"{seconds:.2f} s  {verdict(seconds < (5 if options else 2))}")


def run_capped(arguments):
    """The seconds that it takes under 2 GiB, and how it ends."""
    start = time.perf_counter()
    result = subprocess.run([TFSM, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS,
                                                                  (2 << 30, 2 << 30)),
                            check=False)
    ending = {0: "done", 1: "done", 2: "refused"}.get(result.returncode, "ABORTED")
    return time.perf_counter() - start, ending


def costly_shapes():
    print("Costly shapes under 2 GiB, at sizes 8,000 and 80,000: no abort, a refusal within 2 s")
    shapes = {
        "rings": (costly.ring, costly.shifted_ring),
        "marked rings": (lambda n: costly.ring(n, True), lambda n: costly.shifted_ring(n, True)),
        "shared chain": (costly.shared_chain,) * 2,
        "entered chain": (lambda n: costly.shared_chain(n, True),) * 2,
        "staggered": (costly.staggered,) * 2,
        "coprime loops": (lambda n: costly.loop(40 * n), lambda n: costly.loop(40 * n + 1)),
        "counters": (lambda n: costly.counter(n, "a"), lambda n: costly.counter(n, "b")),
        "comments": (costly.comments,) * 2,
        "long names": (costly.long_names,) * 2,
    }
    commands = ("equiv a b", "equiv --contained a b", "intersect a b", "minimize b", "abstract b",
                "convert b --to guards", "diff a b")
    for name, makers in shapes.items():
        results = {command: [] for command in commands}
        for size in (8000, 80000):
            for path, make in zip("ab", makers):
                Path(path).write_text(make(size), encoding="utf-8")
            for command in commands:
                results[command].append(run_capped(command.split()))
        for command, runs in results.items():
            is_met = all(ending == "done" or (ending == "refused" and seconds <= 2)
                         for seconds, ending in runs)
            print(f"  {name:14} {command:22}",
                  *(f"{seconds:6.2f} s {ending:8}" for seconds, ending in runs), verdict(is_met),
                  flush=True)


def main():
    if not shutil.which("fstcompile"):
        print("OpenFst's tools are needed: build-aux/bench installs them.")
        sys.exit(77)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for family in ((), ("partial",)):
            against_openfst(20000, 10, 5, family)
            against_openfst(300, 1000, 50, family)
        base = generate(20000, 10)
        against_itself("All constants × 10^6: at most 1.5× the time",
                       base, generate(20000, 10, 10**6), ROUNDS,
                       lambda name, time_ratio, memory_ratio, size: time_ratio <= 1.5)
        against_itself("200,000 states: at most 15× the time and 12× the memory; equiv in 500 MB",
                       base, generate(200000, 10), PEER_ROUNDS,
                       lambda name, time_ratio, memory_ratio, size:
                       time_ratio <= 15 and memory_ratio <= 12 and (name != "equiv" or size < 500))
        costly_shapes()
        differences()
        suites()
        rendering()
        large_png()


if __name__ == "__main__":
    if len(sys.argv) > 3:
        compile_abstraction(Path(sys.argv[3]).name)
    else:
        main()
