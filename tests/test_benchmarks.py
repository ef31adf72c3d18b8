"""The benchmarks are too slow to run here, but a renamed part must not break them unnoticed."""

from importlib import import_module
from pathlib import Path

import pytest

from benchmarks import scores
from tests.support.club import open_club, users

NAMES = sorted(path.stem for path in Path(scores.__file__).parent.glob("*.py"))


@pytest.mark.parametrize("name", NAMES)
def test_a_benchmark_loads_and_says_what_it_is_for(name):
    assert import_module(f"benchmarks.{name}").__doc__


async def test_the_score_commands_can_be_timed_on_copied_series(tmp_path, monkeypatch):
    monkeypatch.setattr(scores, "GROUP_GAMES", 10 * scores.GAMES_PER_SERIES)
    async with open_club(path := tmp_path / "scores.db") as club:
        template = await club.series(users("Anna", "Ben", "Cleo"), "skat", 3)
    scores.fill(path, [template.code], range(scores.ASKED, scores.ASKED + 1))
    async with open_club(path) as club:
        assert all([await scores.milliseconds(club, name, text) > 0 for name, text in scores.ASKING])
