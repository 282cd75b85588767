"""What the tests of both programs share."""

import json
import os
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAPER = ROOT / "tests/data/paper"
EXAMPLES = ROOT / "data/examples"
POLLED = ROOT / "tests/data/polled"
FAULTS = ROOT / "tests/data/faults"
RELEASE = ROOT / "tests/data/release-47118b4"


def tfsm(*arguments, status=0, environment=None, **options):
    options.setdefault("stdout", subprocess.PIPE)
    result = subprocess.run(
        [os.environ["TFSM"], *map(str, arguments)], stderr=subprocess.PIPE, encoding="utf-8",
        env={**os.environ, "LC_ALL": "C", "DISPLAY": "", **(environment or {})}, check=False,
        **options)
    assert result.returncode == status, f"exit status {result.returncode}:\n{result.stderr}"
    return result


def tfsm_json(*arguments, **options):
    return json.loads(tfsm(*arguments, "--json", **options).stdout)


def png_header(path):
    """The width, the height and whether there is an alpha channel."""
    data = Path(path).read_bytes()
    assert data.startswith(b"\x89PNG\r\n\x1a\n")
    width, height, _, colour = struct.unpack(">IIBB", data[16:26])
    return width, height, colour == 6


class TestInFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        path = self.folder / name
        path.write_text(text, encoding="utf-8")
        return path
