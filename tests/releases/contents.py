"""What users would miss if a database did not open whole."""

from bot.store.archive import Archive


async def contents(bot):
    found = {"series": {}, "tables": {}, "tournaments": {}, "preferences": {}}
    for (code,) in await bot.database.read("SELECT code FROM series"):
        volume = await Archive(bot.database).volume(code)
        listing = volume.listing
        found["series"][code] = {
            "ranking": [f"{listing.names[chair]} {standing.score}" for chair, standing in listing.ranking],
            "games": [
                f"{volume.deal(n).seal} {list(e.result.scores)}" for n, e in enumerate(listing.entries, 1)
            ],
            "acts": [act.reason for line in listing.lines for act in line.marks.acts],
        }
    for table in bot.tables.tables:
        moves = len(table.deal.state.log) if table.deal else 0
        found["tables"][table.code] = f"{table.game}, {table.phase}, {moves} moves: {', '.join(table.names)}"
    for tournament in bot.tournaments.tournaments:
        found["tournaments"][tournament.code] = [entrant.member.name for entrant in tournament.entrants]
    for (scope,) in await bot.database.read("SELECT scope FROM preferences"):
        found["preferences"][scope] = dict((await bot.people.preferences(scope)).decks)
    return found
