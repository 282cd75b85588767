"""Small machines that are costly to analyse get a result or a refusal, in bounded memory."""

import os
import resource
import unittest

import costly
from harness import FAULTS, TestInFolder, tfsm, tfsm_json

# AddressSanitizer reserves terabytes of addresses, so it cannot run under a cap.
with open(os.environ["TFSM"], "rb") as program:
    IS_SANITIZED = b"__asan_init" in program.read()


def capped(mebibytes):
    return {} if IS_SANITIZED else {
        "preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_AS, (mebibytes << 20,) * 2)}


class Shapes(TestInFolder):
    def test_rings_whose_timeouts_never_coincide(self):
        for marked in (False, True):
            a = self.write("a.tfsm", costly.ring(8000, marked))
            b = self.write("b.tfsm", costly.shifted_ring(8000, marked))
            tfsm("equiv", a, b, **capped(256))
            tfsm("equiv", "--contained", a, b, **capped(256))
        answer = tfsm_json("equiv", a, "-", input=costly.shifted_ring(8000), status=1)
        self.assertEqual(answer["word"], "(a,0)")

    def test_chain_is_minimized_unless_the_result_is_huge(self):
        self.assertEqual(tfsm_json("minimize", "-", input=costly.shared_chain(8000, True),
                                   **capped(256))["states"], 2 * 8000 + 1)
        for command in (["minimize"], ["convert", "--to", "guards"]):
            self.assertIn("would pass the limit", tfsm(
                *command, "-", input=costly.shared_chain(8000).replace("(0,1): ", ""), status=2,
                **capped(512)).stderr)

    def test_staggered_guards(self):
        machine = self.write("m.tfsm", costly.staggered(8000))
        for command in (["minimize", machine], ["intersect", machine, machine]):
            result = tfsm_json(*command, **capped(256))
            self.assertEqual((result["states"], result["transitions"]), (1, 24000))
            tfsm("equiv", machine, "-", input=result["text"], **capped(256))
        changed = costly.staggered(8000).replace("[0,20000):", "[0,20000]:")
        self.assertEqual(tfsm_json("equiv", machine, "-", input=changed, status=1)["word"],
                         "(i19999,20000)")

    def test_comments_on_a_repeated_statement_are_all_kept(self):
        text = tfsm("convert", "-", "--to", "tfsm", input=costly.comments(8000)).stdout
        self.assertEqual((text.count("# some comment"), text.count("# and here")), (200000, 200000))

    def test_loops_that_never_meet(self):
        result = tfsm_json("intersect", FAULTS / "never-meet-a.tfsm", FAULTS / "never-meet-b.tfsm")
        self.assertEqual((result["states"], result["transitions"], result["timeouts"]), (1, 0, 0))

    def test_minimizing_adds_no_states_at_the_largest_constant(self):
        result = tfsm_json("minimize", FAULTS / "minimize-grows.tfsm")
        self.assertLessEqual(result["states"], 3)
        tfsm("equiv", FAULTS / "minimize-grows.tfsm", "-", input=result["text"])

    def test_abstraction_that_cannot_be_read_back_says_so(self):
        result = tfsm("abstract", FAULTS / "abstraction-unreadable.tfsm", "-o", "/dev/null")
        self.assertIn("cannot be read back", result.stderr)


@unittest.skipIf(IS_SANITIZED, "no cap can be set")
class Memory(TestInFolder):
    def test_what_would_not_fit_is_refused(self):
        for text in ((FAULTS / "abstraction-aborts.tfsm").read_text(), costly.long_names(8000)):
            self.assertIn("of memory", tfsm_json("abstract", "-", input=text, status=2,
                                                 **capped(2048))["error"])

    def test_running_out_is_trouble_and_no_abort(self):
        self.assertIn("memory", tfsm_json("check", self.write("m.tfsm", costly.staggered(700000)),
                                          status=2, **capped(256))["error"])


if __name__ == "__main__":
    unittest.main()
