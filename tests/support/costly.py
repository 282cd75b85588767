"""Small machines that are costly to analyse. Each function gives the text for a size n."""


def text(lines):
    return "tfsm 1\ninitial s0\n" + "\n".join(lines) + "\n"


def ring(n, marked=False):
    """Each state times out to the next after 2. If it is marked, one answers differently."""
    return text(f"s{k} -> s{(k + 1) % n} t=2\n"
                f"s{k} -> s{(k + 1) % n} a/{'y' if marked and k == 0 else 'x'}" for k in range(n))


def shifted_ring(n, marked=False):
    """The same behaviour, with timeouts that never coincide with those of the ring."""
    def answer(source, k, guard=""):
        return f"{source} -> s{(k + 1) % n} {guard}a/{'y' if marked and k % n == 0 else 'x'}"

    return text(f"s{k} -> r{k} t=1\n{answer(f's{k}', k)}\nr{k} -> r{(k + 1) % n} t=2\n"
                f"{answer(f'r{k}', k, '[0,1): ')}\n{answer(f'r{k}', k + 1, '[1,2): ')}"
                for k in range(n))


def shared_chain(n, entered=False):
    """n states lead into one chain of n timeouts. Unless inputs enter it, the minimum is
    quadratic."""
    return text(f"s{k} -> s{k + 1} (0,1): a/x\ns{k} -> c0 t=1\nc{k} -> c{k + 1} t=1\n"
                f"c{k} -> s{k} b/x" + (f"\ns{k} -> c{k} d/x" if entered else "") for k in range(n))


def staggered(n):
    return text(f"s0 -> s0 [0,{k + 1}): i{k}/o" for k in range(3 * n))


def loop(period):
    """Against a loop of a coprime period, the intersection has a state for each round of either."""
    return text([f"s0 -> s0 [0,1): a/x\ns0 -> s0 t={period}"])


def counter(n, on):
    """Counts one input modulo n. Against one that counts the other, every pair is reached."""
    other = "ab".replace(on, "")
    return text(f"s{k} -> s{(k + 1) % n} {on}/x\ns{k} -> s{k} {other}/x"
                + (f"\ns0 -> s0 only_{on}/x" if k == 0 and on == "b" else "")
                + (f"\ns{k} -> s{k} c/x" if k > 0 or on == "b" else "") for k in range(n))


def comments(n):
    return text("# some comment text here\ninputs a # and here" for _ in range(25 * n))


def long_names(n):
    name = "n" * 1000
    return text([f"s0 -> {name} a/x\n{name} -> s0 t={100 * n}"])
