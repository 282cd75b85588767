"""The commands test and serve, with programs that behave and programs that do not."""

import json
import os
import pty
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

from harness import EXAMPLES, ROOT, TestInFolder, tfsm

TFTP = EXAMPLES / "tftp.tfsm"
SERVER = os.environ["TFTP_SERVER"]
ODD = 'tfsm 2\ninitial a\nstate b deadline=2\na -> b "x\\ny \\\\"/"<o> & ok"\nb -> a i/""\n'


def is_alive(process):
    try:
        return Path(f"/proc/{process}/stat").read_text("utf-8").split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


class Testing(TestInFolder):
    def eventually(self, condition):
        for _ in range(1000):
            if condition():
                return
            time.sleep(0.02)
        self.fail("gave up waiting")

    def test_the_examples_conform(self):
        for program in ([SERVER], [sys.executable, ROOT / "data/programs/adapter.py"]):
            for options in ([], ["--complete", "--extra", 2, "--step", 250]):
                self.assertIn("Passed", tfsm("test", TFTP, *options, "--", *program).stdout)

    def test_the_timer_bug_is_found(self):
        report = self.folder / "report.xml"
        result = tfsm("test", TFTP, "--junit", report, "--", SERVER, "--no-backoff", status=1)
        self.assertIn("(RRQ,0) until 2000\n  expected no output, observed DATA", result.stdout)
        suite = ElementTree.parse(report).find("testsuite")
        self.assertEqual(int(suite.get("failures")), len(suite.findall("testcase/failure")))
        self.assertIn("observed DATA", suite.find("testcase/failure").get("message"))

    def test_serve(self):
        requests = "reset\ninput ACK\ninput RRQ\nwait 0.5\nwait 2999.5\ninput ACK\n"
        self.assertEqual(tfsm("serve", TFTP, input=requests).stdout.splitlines(),
                         ["ok", "refused", "output 0 DATA", "ok", "ok", "output 999.5 DATA",
                          "output 2999.5 DATA", "ok", "ok"])
        self.assertIn("error", tfsm("serve", TFTP, input="sleep 1\n", status=2).stderr)

    def test_names_stay_text(self):
        odd = self.write("odd.tfsm", ODD)
        self.assertEqual(tfsm("serve", odd, input="input x\\ny \\\\\nwait 2\n").stdout,
                         "output 0 <o> & ok\nok\nrefused\n")
        tfsm("test", odd, "--", os.environ["TFSM"], "serve", odd)
        tfsm("test", odd, "--junit", self.folder / "a.xml", "--", SERVER, status=1)
        self.assertIn("<o> & ok", ElementTree.parse(self.folder / "a.xml").findtext(".//failure"))

    def test_every_example_passes_as_a_program(self):
        for machine in sorted(EXAMPLES.iterdir()):
            tfsm("test", machine, "--", os.environ["TFSM"], "serve", machine)

    def test_programs_that_break_the_protocol(self):
        for script, message in (
                ("exit 3", "exited with status 3"), ("kill -9 $$", "signal 9"),
                ("read r; printf o", "in the middle of a line"),
                ("read r; echo hello; sleep 60", "hello"),
                ("read r; echo ok; read r; yes output 0 DATA", "floods"),
                ("yes | tr -d '\\n'", "floods")):
            result = tfsm("test", TFTP, "--timeout", 50, "--", "sh", "-c", script, status=2)
            self.assertIn(message, result.stderr)
        self.assertIn("nowhere", tfsm("test", TFTP, "--", "./nowhere", status=2).stderr)

    def test_a_program_that_hangs(self):
        result = tfsm("test", TFTP, "--timeout", 0.2, "--", "sleep", 60, status=2)
        self.assertIn("time limit of 0.2 s", result.stderr)

    def test_standard_error_is_passed_on(self):
        script = f"echo starting >&2; exec '{SERVER}'"
        self.assertEqual(tfsm("test", TFTP, "--", "sh", "-c", script).stderr, "starting\n")

    def test_no_process_is_left(self):
        child = self.folder / "child"
        script = f"sleep 600 & echo $! > '{child}.new'; mv '{child}.new' '{child}'; "
        tfsm("test", TFTP, "--", "sh", "-c", script + f"exec '{SERVER}'")
        self.eventually(lambda: not is_alive(int(child.read_text("utf-8"))))

        child.unlink()
        with subprocess.Popen([os.environ["TFSM"], "test", TFTP, "--timeout", "600", "--", "sh",
                               "-c", script + "wait"], stderr=subprocess.DEVNULL) as process:
            self.eventually(child.exists)
            process.send_signal(signal.SIGINT)
        self.assertEqual(process.returncode, 2)
        self.eventually(lambda: not is_alive(int(child.read_text("utf-8"))))

    def test_progress_at_a_terminal(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        subprocess.run([os.environ["TFSM"], "test", TFTP, "--", SERVER], stderr=theirs,
                       stdout=subprocess.DEVNULL, env={**os.environ, "LC_ALL": "C"}, check=True)
        self.assertRegex(os.read(ours, 1000), rb"\[#* *\] 1 of \d+ tests, 0 failed")

    def test_an_empty_suite_is_no_success(self):
        result = tfsm("test", TFTP, "--suite", self.write("a.suite", ""), "--", SERVER, status=2)
        self.assertIn("no tests", result.stderr)

    def test_json(self):
        suite = self.write("a.suite", "(RRQ,0)(ACK,5)\n(RRQ,0)(ACK,2500)\n")
        result = tfsm("test", TFTP, "--suite", suite, "--json", "--", SERVER, "--no-backoff",
                      status=1)
        answer = json.loads(result.stdout)
        self.assertEqual([answer[key] for key in ("passed", "tests", "failed", "until", "expected",
                                                  "observed")], [False, 2, 1, "2000", "", "DATA"])


if __name__ == "__main__":
    unittest.main()
