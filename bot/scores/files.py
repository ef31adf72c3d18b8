"""Series as files: lists for a spreadsheet, and games for `stammtisch replay`."""

import csv
import re
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from enum import StrEnum
from io import BytesIO, StringIO

from xlsxwriter import Workbook

from bot.names import plain_name
from bot.scores.periods import day_of
from bot.scores.tally import standings_after
from bot.screens.acts import listed_verdict
from bot.screens.scorekeepers import SCOREKEEPERS
from bot.screens.sheet import title_of
from bot.screens.voice import Voice
from bot.store.archive import Volume
from bot.tournaments.formats import STRUCK
from engine.game import Record

Value = str | int | Decimal | date | None

_LEADING_COLUMNS = (16, 11, 5, 16, 16, 20)  # the widths of those before the players'
# What a spreadsheet would read as a formula, a number, a date or a truth value.
_NOT_TEXT = re.compile(
    r"\s*([-=+@(.,$€%#\d]|(wahr|falsch|true|false)\s*$"
    r"|(jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\w*\W*\d)",
    re.IGNORECASE,
)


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


def as_csv(tables: Iterable[list[list[Value]]]) -> bytes:
    """As a German Excel opens it by a double click: a byte-order mark, semicolons and decimal commas."""
    text = StringIO()
    writer = csv.writer(text, delimiter=";")
    for count, rows in enumerate(tables):
        writer.writerows([[]] * bool(count) + [[_csv_field(value) for value in row] for row in rows])
    return text.getvalue().encode("utf-8-sig")


def _csv_field(value: Value) -> str | int | None:
    match value:
        case str():
            return f"'{value}" if _NOT_TEXT.match(value) else value
        case Decimal():
            return str(value).replace(".", ",")
        case date():
            return f"{value:%d.%m.%Y}"
    return value


def as_workbook(tables: Iterable[tuple[str, list[list[Value]]]]) -> bytes:
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True})
        formats = {
            date: book.add_format({"num_format": 14}),
            Decimal: book.add_format({"num_format": "0.00"}),
        }
        for name, rows in tables:
            sheet = book.add_worksheet(name)
            sheet.freeze_panes(1, 0)
            sheet.set_row(0, None, bold)
            sheet.set_column(0, len(rows[0]), 12)
            for column, width in enumerate(_LEADING_COLUMNS):
                sheet.set_column(column, column, width)
            for row, values in enumerate(rows):
                for column, value in enumerate(values):
                    # `write` would take some texts for formulas or links.
                    write = sheet.write_string if isinstance(value, str) else sheet.write
                    write(row, column, value, formats.get(type(value)))
    return file.getvalue()
