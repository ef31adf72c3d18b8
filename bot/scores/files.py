"""Series as files: lists for a spreadsheet, and games for `stammtisch replay`."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from enum import StrEnum

from bot.names import plain_name
from bot.scores.periods import day_of
from bot.scores.spreadsheets import Value, as_csv, as_workbook
from bot.scores.tally import standings_after
from bot.screens.acts import listed_verdict
from bot.screens.scorekeepers import SCOREKEEPERS
from bot.screens.sheet import title_of
from bot.screens.voice import Voice
from bot.store.archive import Volume
from bot.tournaments.formats import STRUCK
from engine.game import Record


class Format(StrEnum):
    XLSX = "xlsx"
    CSV = "csv"
    GAMES = "games"

    @property
    def suffix(self) -> str:
        return ".txt" if self is Format.GAMES else f".{self}"


def exported(volumes: Iterable[Volume], form: Format, language: str) -> bytes:
    if form is Format.GAMES:
        return "".join(f"{record}\n" for volume in volumes for record in _records(volume)).encode()
    tables = ((volume.listing.code, list(_rows(volume, language))) for volume in volumes)
    return as_workbook(tables) if form is Format.XLSX else as_csv(rows for _, rows in tables)


def _records(volume: Volume) -> Iterator[str]:
    listing = volume.listing
    for number, names in enumerate(volume.players, start=1):
        record = Record(f"{listing.code}-{number}", volume.deal(number).state)
        yield listing.offer.engine.write(record, [plain_name(name) for name in names])


def _rows(volume: Volume, language: str) -> Iterator[list[Value]]:
    """A heading, a row for each game with each chair's entry, and the totals."""
    listing = volume.listing
    voice, keeper = Voice(language, listing.offer.presenter.default_deck), SCOREKEEPERS[listing.game]
    say, chairs = voice.say, range(len(listing.names))
    lead: list[Value] = [title_of(listing), day_of(volume.started_at)]
    headings = say("Series"), say("Date"), say("No."), say("Declarer"), say("Game"), say("Outcome")
    yield [*headings, *map(plain_name, listing.names), say("Reckoning")]
    for number, (entry, names) in enumerate(zip(listing.entries, volume.players, strict=True), start=1):
        result, entered = entry.result, dict(zip(entry.chairs, entry.result.scores, strict=True))
        yield [
            *lead,
            number,
            None if result.declarer is None else plain_name(names[result.declarer]),
            None if result.contract == STRUCK else keeper.contract_name(result.contract, voice),
            {True: say("won"), False: say("lost"), None: None}[result.won],
            *(entered.get(chair) for chair in chairs),
            " | ".join(listed_verdict(listing, number, [*map(plain_name, names)], voice).lines),
        ]
    standings, order = standings_after(listing, len(listing.lines)), [chair for chair, _ in listing.ranking]
    totals: dict[str, list[Value]] = {
        say("Game points"): [each.total for each in standings],
        say("Games won"): [each.won for each in standings],
        say("Games lost"): [each.lost for each in standings],
        say("Result"): [each.score for each in standings],
        say("Place"): [order.index(chair) + 1 for chair in chairs],
    }
    if cents := keeper.settlement(listing.rules, standings):
        totals[say("Settlement in €")] = [Decimal(amount).scaleb(-2) for amount in cents]
    for label, figures in totals.items():
        yield [*lead, None, None, None, label, *figures, None]
