"""The rules that a question about a game refers to."""

from bot.commands.call import Call
from bot.games import GAMES
from bot.tables.setup import Setup
from bot.tables.table import Table


def meant_setups(call: Call) -> dict[str, Setup]:
    """For each game, the likeliest first: a table's setup, or else the defaults at the place."""
    setups: dict[str, Setup] = {}
    for table in _meant_tables(call):
        setups.setdefault(table.game, table.setup)
    return setups | {game: call.group.setup(game) for game in GAMES if game not in setups}


def _meant_tables(call: Call) -> list[Table]:
    """The table here. In a private chat the caller's own, and first one that is played only there."""
    if call.place.private:
        return sorted(call.bot.tables.of(call.account.id), key=lambda table: bool(table.venues))
    here = call.bot.tables.at(call.place)
    return [here] if here else []
