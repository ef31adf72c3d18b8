"""Two versions of the strong Skat player on the same deals, each from every seat against two beginners.

    python -m benchmarks.skat_versions play 500 > new.jsonl
    PYTHONPATH=OTHER_CHECKOUT python benchmarks/skat_versions.py play 500 > old.jsonl
    PYTHONPATH=. python benchmarks/skat_versions.py compare new.jsonl old.jsonl

Both get the work that today's tables allow. Apart from that, this file uses only what the first release had.
"""

import json
import sys
from pathlib import Path
from runpy import run_path

from benchmarks.figures import mean, percent
from benchmarks.self_play import deals, played
from engine.game import Entry, Record
from engine.moves import Move
from engine.players.budget import Budget
from engine.players.skat import simple, strong
from engine.skat import SKAT, SkatState, SkatView
from engine.skat.deal import SEATS

steps_at_a_table = run_path(str(Path(__file__).parents[1] / "engine/players/budget.py"))["steps_at_a_table"]


def player(view: SkatView) -> Move | None:
    return strong.choose(view, Budget.of_work(steps_at_a_table(view), seed=0))


def play(count: str) -> None:
    """A line for each deal, with a record for each seat of the strong player."""
    for start in deals(SKAT, "two versions", int(count), False, {}):
        tables = ([player if seat == own else simple.choose for seat in SEATS] for own in SEATS)
        print(json.dumps([SKAT.write(Record("", played(start, table)), ()) for table in tables]), flush=True)


def compare(new: str, old: str) -> None:
    ours, theirs = map(_games, (new, old))
    gains = [
        [_score(one[seat], seat) - _score(other[seat], seat) for seat in SEATS]
        for one, other in zip(ours, theirs, strict=True)
    ]
    print(f"Seeger-Fabian points a game above the other version: {mean(gains)}")
    for name, games in ((new, ours), (old, theirs)):
        won = [[deal[seat].result.won for seat in SEATS if deal[seat].declarer == seat] for deal in games]
        print(f"{name}: won as declarer {percent(won)}")


def _games(path: str) -> list[list[SkatState]]:
    lines = Path(path).read_text().splitlines()
    return [[SKAT.read(record).state for record in json.loads(line)] for line in lines]


def _score(game: SkatState, seat: int) -> int:
    return SKAT.standings(len(SEATS), [Entry(tuple(SEATS), game.result)])[seat].score


if __name__ == "__main__":
    {"play": play, "compare": compare}[sys.argv[1]](*sys.argv[2:])
