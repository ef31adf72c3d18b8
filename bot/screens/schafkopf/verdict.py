"""A result, explained step by step."""

from collections.abc import Iterator, Sequence

from bot.screens.presenter import Verdict
from bot.screens.schafkopf import words
from bot.screens.voice import Voice, signed
from engine.cards import TOTAL_POINTS
from engine.schafkopf import SIE, Contract, Ending, Margin, SchafkopfResult, Valuation
from engine.schafkopf.deal import SEATS


def explain(result: SchafkopfResult, names: Sequence[str], voice: Voice) -> Verdict:
    contract, valuation, seat = result.game, result.valuation, result.singled_out
    if contract is None or valuation is None:
        return Verdict(voice.say("Thrown in"), signed(result.scores[0]), tuple(_thrown_in(result, voice)))
    if seat is None:
        seat, headline = result.party[0], _headline(result, contract, names, voice)
        lines = list(_course(result, valuation, voice))
    elif result.ending is Ending.FORFEITED:
        game = words.contract_name(contract, voice)
        headline = voice.say("{game}: {name} is at fault", game=game, name=names[seat])
        lines = [voice.say("The game ends here, and the offender pays for the whole party (rule 3.4.17).")]
    else:
        headline = _ramsch_headline(result, names[seat], result.points[seat], voice)
        lines = list(_ramsch_course(result, seat, names, voice))
    lines += [*_reckoning(contract, valuation, voice), *_settlement(result, valuation, voice)]
    lines.append(" · ".join(f"{names[each]} {signed(result.scores[each])}" for each in SEATS))
    return Verdict(headline, signed(result.scores[seat]), tuple(lines))


def _thrown_in(result: SchafkopfResult, voice: Voice) -> Iterator[str]:
    yield voice.say("Nobody would play.")
    if result.redeal:
        yield voice.say("The game does not count, and the same dealer deals again.")
    if result.stock:
        yield voice.say("Each pays {amount} into the Stock.", amount=result.stock // len(SEATS))


def _headline(result: SchafkopfResult, contract: Contract, names: Sequence[str], voice: Voice) -> str:
    party, points = words.named(result.party, names, voice), result.party_points
    if not contract.alone:
        if result.won:
            return voice.say("{names} win with {points} points", names=party, points=points)
        return voice.say("{names} lose with {points} points", names=party, points=points)
    facts = {"name": party, "game": words.contract_name(contract, voice), "points": points}
    if contract.tout or result.ending is Ending.LAID_DOWN:
        if result.won:
            return voice.say("{name} wins {game}", **facts)
        return voice.say("{name} loses {game}", **facts)
    if result.won:
        return voice.say("{name} wins {game} with {points} points", **facts)
    return voice.say("{name} loses {game} with {points} points", **facts)


def _course(result: SchafkopfResult, valuation: Valuation, voice: Voice) -> Iterator[str]:
    if result.ending is Ending.BROKEN:
        yield voice.say("The defenders took a trick.")
    elif result.ending is Ending.LAID_DOWN:
        yield voice.say("A Sie is laid down and needs no play.")
    elif 2 * result.party_points == TOTAL_POINTS:
        yield voice.say("At 60 to 60 the defenders win.")
    elif valuation.margin is Margin.SCHNEIDER and result.party_points in (0, TOTAL_POINTS):
        yield voice.say("Not Schwarz: the losers took a trick, though an empty one.")
    if result.reduced:
        yield voice.say("In the first game of a series it counts as a simple game.")
    if valuation.laufende < 0:
        yield voice.say("The defenders held the Laufende, which count all the same.")


def _ramsch_headline(result: SchafkopfResult, name: str, points: int, voice: Voice) -> str:
    if result.ending is Ending.SWEPT:
        return voice.say("Durchmarsch: {name} wins the Ramsch", name=name)
    return voice.say("{name} loses {game} with {points} points", name=name, game="Ramsch", points=points)


def _ramsch_course(result: SchafkopfResult, loser: int, names: Sequence[str], voice: Voice) -> Iterator[str]:
    yield voice.say("Points taken: {taken}", taken=", ".join(f"{names[s]} {result.points[s]}" for s in SEATS))
    if result.points.count(result.points[loser]) > 1:
        yield voice.say("A tie goes against whoever was dealt the higher trump, then the earlier seat.")


def _reckoning(contract: Contract, valuation: Valuation, voice: Voice) -> Iterator[str]:
    """The sum as in "Solo 50 + Schneider 10 + 3 Laufende 30 = 90", then each factor on a line."""
    claim = Contract(contract.kind)
    base = "Solo" if claim == SIE else words.contract_name(claim, voice)
    parts = [f"{base} {valuation.base}"]
    if valuation.margin:
        parts.append(f"{valuation.margin.name.title()} {valuation.margin * valuation.bonus}")
    if run := abs(valuation.laufende):
        parts.append(f"{run} Laufende {run * valuation.bonus}")
    value = valuation.subtotal
    yield " + ".join(parts) + (f" = {value}" if len(parts) > 1 else "")
    factors = (
        ("Tout" if contract.tout else "Sie", valuation.factor),
        (voice.say_count("Doubled once", "Doubled {n} times", valuation.doubles), 2**valuation.doubles),
        ("Stoss" if valuation.stoss == 1 else voice.say("Stoss and Retour"), 2**valuation.stoss),
        (
            voice.say_count("{n} without a trick", "{n} without a trick", valuation.virgins),
            2**valuation.virgins,
        ),
    )
    for cause, factor in factors:
        if factor > 1:
            yield f"{cause}: {value} × {factor} = {value * factor}"
            value *= factor


def _settlement(result: SchafkopfResult, valuation: Valuation, voice: Voice) -> Iterator[str]:
    value = valuation.value
    if len(result.party) != 2:
        yield voice.say("One against three: 3 × {value} = {total}", value=value, total=3 * value)
    elif result.ending is Ending.FORFEITED:
        yield voice.say("To both opponents: 2 × {value} = {total}", value=value, total=2 * value)
    if result.stock < 0:
        yield voice.say("They share the Stock of {amount}.", amount=-result.stock)
    elif result.stock > 0:
        yield voice.say("Together they pay {amount} to double the Stock.", amount=result.stock)
