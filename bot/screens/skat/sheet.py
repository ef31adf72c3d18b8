"""The list (5.5), with each game's base, matadors and levels in one cell so that it fits a phone."""

from collections.abc import Iterable, Iterator, Sequence

from babel.numbers import format_decimal

from bot.screens.voice import Voice, plain_number, signed
from cards_img.scenes import Cell, Column, SheetScene
from engine.game import Entry, Standing
from engine.skat import Doubling, Level, SkatResult, Valuation
from engine.skat.scoresheet import DEFENCE_BONUS, GAME_BONUS, STAKE_UNITS, settlement, standings

_MARKS = {
    Level.HAND: "H",
    Level.SCHNEIDER: "S",
    Level.SCHNEIDER_ANNOUNCED: "!",
    Level.SCHWARZ: "Z",
    Level.SCHWARZ_ANNOUNCED: "!",
}
_DOUBLING_MARKS = {Doubling.JUNGFRAU: "J", Doubling.KONTRA: "K", Doubling.RE: "R", Doubling.BOCK: "B"}


def score_sheet(stake: int, names: Sequence[str], entries: Sequence[Entry], voice: Voice) -> SheetScene:
    table = standings(len(names), entries)
    totals = list(_seeger_fabian(table, voice))
    notes = [
        voice.say("Game: base, with (+) or without (−), levels."),
        voice.say("H Hand, S Schneider, Z Schwarz, ! announced, O ouvert, ob overbid"),
    ]
    results = [entry.result for entry in entries if isinstance(entry.result, SkatResult)]
    used = {doubling for result in results for doubling in result.doublings}
    if marks := [f"{mark} {each.title()}" for each, mark in _DOUBLING_MARKS.items() if each in used]:
        notes.append(voice.say("Doubled by: {marks}", marks=", ".join(marks)))
    if any(result.ruling for result in results):
        notes.append(voice.say("§ ended by a ruling"))
    if stake:
        cents = settlement([standing.total for standing in table], stake)
        totals.append((voice.say("Settlement in €"), _cells(_euros(amount, voice) for amount in cents)))
        notes.append(stake_name(stake, voice))
    return SheetScene(
        title=voice.say("Skat list"),
        subtitle="",
        columns=(
            Column("#"),
            Column(voice.say("Game"), numeric=False),
            Column(voice.say("Value")),
            *(Column(name, opens_section=chair == 0) for chair, name in enumerate(names)),
        ),
        rows=tuple(_rows(len(names), entries, voice)),
        rule_every=len(names),
        totals=tuple(totals),
        notes=tuple(notes),
    )


def stake_name(stake: int, voice: Voice) -> str:
    if not stake:
        return voice.say("Stake: none")
    return voice.say(
        "Stake: {cents} ct a point", cents=format_decimal(stake / STAKE_UNITS, locale=voice.language)
    )


def _rows(table_size: int, entries: Sequence[Entry], voice: Voice) -> Iterator[tuple[Cell, ...]]:
    running = [0] * table_size
    for number, entry in enumerate(entries, start=1):
        result = entry.result
        assert isinstance(result, SkatResult)
        columns = [Cell()] * table_size
        for chair, score in zip(entry.chairs, result.scores, strict=True):
            if score:
                running[chair] += score
                columns[chair] = Cell(plain_number(running[chair]), strong=True)
        value = Cell(signed(result.entry) if result.entry else "")
        yield Cell(str(number)), Cell(_game(result, voice)), value, *columns


def _game(result: SkatResult, voice: Voice) -> str:
    if result.valuation:
        game = _shorthand(result.valuation, voice)
    else:
        game = voice.say("Ramsch") if result.ramsch else voice.say("all pass")
    marks = "".join(_DOUBLING_MARKS[doubling] for doubling in result.doublings) + "§" * bool(result.ruling)
    return f"{game} {marks}".strip()


def _shorthand(valuation: Valuation, voice: Voice) -> str:
    contract = valuation.contract
    if contract.is_null:
        return f"{contract.base} Null"
    levels = "O" if contract.open else "".join(_MARKS.get(level, "") for level in valuation.levels)
    parts = (
        str(contract.base),
        voice.say("+{matadors}", matadors=valuation.matadors)
        if valuation.matadors > 0
        else voice.say("−{matadors}", matadors=-valuation.matadors),
        levels.replace("SZ", "Z").replace("S!Z!", "Z!"),  # Schwarz includes Schneider
        voice.say("ob") if valuation.overbid else "",
    )
    return " ".join(filter(None, parts))


def _seeger_fabian(table: Sequence[Standing], voice: Voice) -> Iterator[tuple[str, tuple[Cell, ...]]]:
    own = [GAME_BONUS * (each.won - each.lost) for each in table]
    others = [each.score - each.total - bonus for each, bonus in zip(table, own, strict=True)]
    yield voice.say("Game points"), _cells(plain_number(each.total) for each in table)
    yield voice.say("Won/lost"), _cells(f"{each.won}/{each.lost}" for each in table)
    yield voice.say("Own games × {bonus}", bonus=GAME_BONUS), _cells(map(signed, own))
    yield voice.say("Others lost × {bonus}", bonus=DEFENCE_BONUS[len(table)]), _cells(map(signed, others))
    yield "Seeger-Fabian", tuple(Cell(plain_number(each.score), strong=True) for each in table)


def _cells(texts: Iterable[str]) -> tuple[Cell, ...]:
    return tuple(map(Cell, texts))


def _euros(cents: int, voice: Voice) -> str:
    return format_decimal(cents / 100, "0.00", locale=voice.language).replace("-", "−")
