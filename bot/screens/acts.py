"""A referee's acts in words, and what they make of a game's verdict."""

from collections.abc import Iterator, Sequence

from bot.i18n import translatable
from bot.screens.presenter import Verdict
from bot.screens.voice import Voice, signed
from bot.tables.acts import Act, Measure
from bot.tables.listing import Listing, Marks
from cards_img.scenes import Cell

SIGN = "‡"

_DEEDS = {
    Measure.RULE: translatable("{referee} ruled against {player}."),
    Measure.STRIKE: translatable("{referee} struck the game, which stood at {before}."),
    Measure.CORRECT: translatable("{referee} corrected {before} to {after}."),
    Measure.SUBSTITUTE: translatable("{referee} seated {substitute} for {player}."),
    Measure.EXCLUDE: translatable("{referee} excluded {player}."),
}


def act_line(act: Act, voice: Voice) -> str:
    before, after = map(signed, act.entry or (0, 0))
    deed = voice.say(
        _DEEDS[act.measure],
        referee=act.referee.name,
        player=act.player and act.player.name,
        substitute=act.substitute and act.substitute.name,
        before=before,
        after=after,
    )
    if act.played_on:
        deed += " " + voice.say("The other party had the game played on.")
    return voice.say("{deed} Reason: {reason}", deed=deed, reason=act.reason) if act.reason else deed


def act_notes(listing: Listing, voice: Voice) -> Iterator[str]:
    for number, line in enumerate(listing.lines, start=1):
        for act in line.marks.acts:
            yield voice.say("{sign} Game {number}: {act}", sign=SIGN, number=number, act=act_line(act, voice))


def game_cell(played: Cell, marks: Marks, voice: Voice) -> Cell:
    """The list would take a struck game for one that was passed in."""
    measures = [act.measure for act in marks.acts if act.on_game]
    return Cell(voice.say("struck")) if measures[-1:] == [Measure.STRIKE] else played


def listed_verdict(listing: Listing, number: int, names: Sequence[str], voice: Voice) -> Verdict:
    """A game as the list has it. An entry that a referee has set is explained by that act alone."""
    line = listing.lines[number - 1]
    acts = [act for act in line.marks.acts if act.on_game]
    told = tuple(act_line(act, voice) for act in acts)
    if acts and acts[-1].voids_reckoning:
        _, entry = acts[-1].entry or (0, 0)
        return Verdict(voice.say("Decided by the referee"), signed(entry), told[-1:])
    verdict = listing.offer.presenter.verdict(line.entry.result, names, voice)
    return Verdict(verdict.headline, verdict.score, verdict.lines + told[-1:])
