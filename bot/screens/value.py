"""/value: the words say which game is meant."""

from collections.abc import Mapping

from bot.names import safe_name
from bot.refusal import Refusal
from bot.screens.phrases import Facts, read_phrase
from bot.screens.scorekeepers import SCOREKEEPERS
from bot.screens.screen import Screen, lines
from bot.screens.voice import Voice
from engine.game import Rules

_LONGEST = 300  # characters


def value_screen(text: str, games: Mapping[str, tuple[Rules, Voice]], voice: Voice) -> Screen:
    """`games` has each game's rules and voice. Words that fit several games go to the first."""
    readings = {game: read_phrase(text[:_LONGEST], SCOREKEEPERS[game].vocabulary) for game in games}
    examples = "\n".join(f"/value {voice.say(SCOREKEEPERS[game].example)}" for game in games)
    if unknown := min((reading.unknown for reading in readings.values()), key=len):
        words = safe_name(", ".join(dict.fromkeys(unknown)), longest=80)
        raise Refusal("I did not understand: {words}\n{examples}", words=words, examples=examples)
    if len(text) > _LONGEST or not any(reading.stated for reading in readings.values()):
        raise Refusal("Describe the game in a few words:\n{examples}", examples=examples)
    refusals = []
    for game, (rules, own_voice) in games.items():
        try:
            if not readings[game].unknown:
                verdict = SCOREKEEPERS[game].reckon(Facts(readings[game].stated), rules, own_voice)
                return Screen(
                    title=f"{verdict.headline}: {verdict.score}", text=lines(*verdict.lines), quiet=True
                )
        except Refusal as refusal:
            refusals.append(refusal)
    raise refusals[0]
