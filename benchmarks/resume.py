"""How soon many waiting tables go on after a restart: `python -m benchmarks.resume [TABLES]`.

The time runs from starting `stammtisch run` to the new hand that answers a press at the last table.
The baseline is the same with a single table on each platform.
"""

import asyncio
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic

from benchmarks.stage import loopback, running, seat_parties

REMINDED_AFTER = 32  # Then every table has sent its first reminder, and only waits.


async def restart(path: Path, tables: int) -> tuple[float, int, float]:
    """Returns the seconds, the writes that nobody asked for, and the peak memory."""
    async with loopback("discord") as discord, loopback("telegram") as telegram:
        servers = [discord, telegram]
        parties = [(await seat_parties(server, path, tables // 2))[-1] for server in servers]
        async with running(servers, path) as process:
            await process.come_to_rest()
            await asyncio.sleep(REMINDED_AFTER)
            await process.come_to_rest()
        for server in servers:
            await server.until(lambda server=server: not server.connected)
            server.calls.clear()
        async with running(servers, path) as process:
            for party in parties:
                (person, hand, label), pressed_at = party.due()[0], monotonic()
                await party.server.press(person, hand, label)
                await party.server.until(lambda hand=hand, since=pressed_at: hand.changed_at > since)
            seconds = monotonic() - process.started_at
            await process.come_to_rest()
            pressed = {
                chat for p in parties for chat in (p.room.chat, *(p.server.private(x).chat for x in p.people))
            }
            calls = [call for server in servers for call in server.calls if call.chat not in pressed]
            return (
                seconds,
                sum(call.action in ("send", "edit", "delete") for call in calls),
                process.megabytes(),
            )


def main(tables: int = 1000) -> None:
    with TemporaryDirectory() as folder:
        baseline, _, _ = asyncio.run(restart(Path(folder) / "few.db", 2))
        seconds, writes, megabytes = asyncio.run(restart(Path(folder) / "many.db", tables))
    print(f"{tables} tables: {seconds:.1f} s, which is {seconds / baseline:.1f}× the {baseline:.1f} s for 2")
    print(f"{writes} writes to other tables; {megabytes:.0f} MB")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
