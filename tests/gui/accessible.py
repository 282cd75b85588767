"""The widgets of running programs, asked for on the accessibility bus.

libatspi's client is not used: it keeps a cache of widgets, and can crash when their program ends.
Nothing is kept here, so a widget that has gone is a GLib.Error.
"""

import functools
from typing import NamedTuple

import gi
from gi.repository import Gio, GLib

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi  # noqa: E402  (only for its constants)


def call(bus, name, path, interface, method, signature="", *arguments):
    return bus.call_sync(name, path, interface, method, GLib.Variant(f"({signature})", arguments),
                         None, Gio.DBusCallFlags.NONE, -1, None).unpack()[0]


@functools.cache
def accessibility_bus():
    address = call(Gio.bus_get_sync(Gio.BusType.SESSION), "org.a11y.Bus", "/org/a11y/bus",
                   "org.a11y.Bus", "GetAddress")
    return Gio.DBusConnection.new_for_address_sync(
        address, Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT
        | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION)


class Widget(NamedTuple):
    program: str
    path: str

    def _call(self, interface, *arguments):
        return call(accessibility_bus(), *self, f"org.a11y.atspi.{interface}", *arguments)

    def _get(self, interface, name):
        return call(accessibility_bus(), *self, "org.freedesktop.DBus.Properties", "Get", "ss",
                    f"org.a11y.atspi.{interface}", name)

    def _has_state(self, state):
        return bool(self._call("Accessible", "GetState")[0] & 1 << state)

    @property
    def name(self):
        """GTK 4.8 calls a button with a mnemonic "_Save Save"; this calls it "Save"."""
        name = self._get("Accessible", "Name")
        half = name[len(name) // 2 + 1:]
        return half if name.replace("_", "", 1) == f"{half} {half}" else name

    @property
    def role(self):
        return Atspi.role_get_name(self._call("Accessible", "GetRole"))

    @property
    def text(self):
        return self._call("Text", "GetText", "ii", 0, self._get("Text", "CharacterCount"))

    @property
    def is_focused(self):
        return self._has_state(Atspi.StateType.FOCUSED)

    @property
    def is_sensitive(self):
        return self._has_state(Atspi.StateType.SENSITIVE)

    @property
    def extents(self):
        """x, y, width and height within its window."""
        return self._call("Component", "GetExtents", "u", Atspi.CoordType.WINDOW)

    @property
    def parent(self):
        return Widget(*self._get("Accessible", "Parent"))

    @property
    def children(self):
        return [Widget(*child) for child in self._call("Accessible", "GetChildren")]

    def walk(self):
        yield self
        for child in self.children:
            yield from child.walk()


def application_of(process_id):
    """The widget above all windows of a process, or None until it has one."""
    desktop = Widget("org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root")
    for application in desktop.children:
        if process_id == call(accessibility_bus(), "org.freedesktop.DBus", "/org/freedesktop/DBus",
                              "org.freedesktop.DBus", "GetConnectionUnixProcessID", "s",
                              application.program):
            return application
    return None
