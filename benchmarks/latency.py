"""From a press to the presser's new hand, beside a bare bot: `python -m benchmarks.latency`.

Both bots run as processes against loopback servers, and are pressed by turns. Only moves are timed.
"""

import asyncio
from itertools import cycle, islice
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from time import monotonic
from typing import Any

from benchmarks.stage import loopback, running, seat_parties

TABLES = 8  # so that no chat's own limit holds an answer back
PRESSES = 120
PAUSE = 0.15


async def timed_press(server: Any, person: Any, message: Any, label: str) -> float:
    began = monotonic()
    await server.press(person, message, label)
    await server.until(lambda: message.changed_at > began)
    milliseconds: float = 1000 * (message.changed_at - began)
    await asyncio.sleep(PAUSE)
    return milliseconds


async def measure(platform: str, folder: Path) -> None:
    async with loopback(platform) as server, loopback(platform) as bare_server:
        parties = await seat_parties(server, folder / "ours.db", TABLES)
        people = [bare_server.add_person("Player", bare_server.add_group()) for _ in parties]
        chats = [bare_server.private(person).chat for person in people]
        async with running([server], folder / "ours.db") as process:
            await process.come_to_rest()
            (folder / "hand.jpg").write_bytes(parties[0].due()[0][1].picture)
            bare_bot = "-m", "benchmarks.bare_bot", platform, str(folder / "hand.jpg"), *chats
            async with running([bare_server], folder / "bare.db", *bare_bot) as bare_process:
                await bare_process.come_to_rest()
                ours, bare = [], []
                for party, bare_person in islice(cycle(zip(parties, people, strict=True)), PRESSES):
                    for person, hand, label in party.due()[:1]:
                        times = ours if hand.buttons[label].startswith("move") else []
                        times.append(await timed_press(server, person, hand, label))
                    (message,) = bare_server.messages(bare_server.private(bare_person))
                    bare.append(await timed_press(bare_server, bare_person, message, "0"))
    print(f"{platform}: {median(ours) / median(bare):.1f}× the bare bot's median, over {len(ours)} moves")
    for name, times in ("ours", ours), ("bare", bare):
        print(f"  {name}: median {median(times):.1f} ms, 95th percentile {quantiles(times, n=20)[-1]:.1f} ms")


def main() -> None:
    for platform in ("discord", "telegram"):
        with TemporaryDirectory() as folder:
            asyncio.run(measure(platform, Path(folder)))


if __name__ == "__main__":
    main()
