import pytest

from tests.club import open_club


@pytest.fixture
async def club(tmp_path):
    async with open_club(tmp_path / "stammtisch.db") as club:
        yield club
