"""The options of the Export dialog."""

import unittest
from xml.etree import ElementTree

from case import WindowTest
from harness import EXAMPLES


class Export(WindowTest):
    def export_words(self, editor, name, *keys):
        editor.key("ctrl+e")
        editor.find("Real Text")
        for key in keys:
            editor.key(key)
        editor.click("Export…", "push button")
        editor.choose_file("Export As", self.folder / name)
        editor.find(f"Exported “{name}”")
        tree = ElementTree.parse(self.folder / name)
        return [text.text for text in tree.iter("{http://www.w3.org/2000/svg}text")]

    def test_svg_has_real_text_on_request_and_the_choice_is_kept(self):
        editor = self.start(EXAMPLES / "m.tfsm")
        editor.find("2 states")
        self.assertEqual(self.export_words(editor, "outlines.svg"), [])
        self.assertIn("s0", self.export_words(editor, "text.svg", "alt+r"))
        self.assertIn("s0", self.export_words(editor, "again.svg"))


if __name__ == "__main__":
    unittest.main()
