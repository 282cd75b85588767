"""An adapter to copy: put your own system in place of Server.

    tfsm test tftp.tfsm -- python3 adapter.py
"""
import re
import sys
from decimal import Decimal
from typing import Optional


class Server:
    """The TFTP server of tftp.tfsm. It is told the time, and never reads a clock."""

    def __init__(self) -> None:
        self.sends = 0
        self.alarm: Optional[Decimal] = None

    def send(self, now: Decimal) -> str:
        self.alarm = now + 1000 * 2 ** self.sends
        self.sends += 1
        return "DATA"

    def on_input(self, name: str, now: Decimal) -> Optional[str]:
        """The output, "" for none, or None to refuse the input."""
        if name == "RRQ" and self.alarm is None:
            return self.send(now)
        if name == "ACK" and self.alarm is not None:
            self.sends, self.alarm = 0, None
            return ""
        return None

    def on_alarm(self, now: Decimal) -> str:
        if self.sends < 3:
            return self.send(now)
        self.sends, self.alarm = 0, None
        return "ERROR"


def say(after: Decimal, name: Optional[str]) -> None:
    if name:
        print(f"output {after:f}", name.replace("\\", "\\\\").replace("\n", "\\n"))


def main() -> None:
    server, now = Server(), Decimal(0)
    for line in sys.stdin:
        request, _, rest = line.rstrip("\n").partition(" ")
        output: Optional[str] = ""
        if request == "reset":
            server, now = Server(), Decimal(0)
        elif request == "wait":
            while server.alarm is not None and server.alarm <= now + Decimal(rest):
                say(server.alarm - now, server.on_alarm(server.alarm))
            now += Decimal(rest)
        else:
            name = re.sub(r"\\(.)", lambda escape: escape[1].replace("n", "\n"), rest)
            output = server.on_input(name, now)
            say(Decimal(0), output)
        print("refused" if output is None else "ok", flush=True)


if __name__ == "__main__":
    main()
