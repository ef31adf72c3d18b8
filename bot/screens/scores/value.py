"""/value: the words say which game is meant."""

from collections.abc import Mapping

from bot.base.refusal import Refusal
from bot.chat.screen import Screen, lines, paragraphs
from bot.chat.wording import Wording
from bot.games import GAMES
from bot.games.common.facts import Facts
from bot.games.common.phrases import LONGEST_PHRASE, Reading, read_phrase
from bot.games.common.reckoner import Reckoner
from engine.game import Rules

Games = Mapping[str, tuple[Rules, Wording]]


def value_screen(text: str, games: Games, wording: Wording) -> Screen:
    """`games` has each game's rules and wording. Words that fit several games equally go to the first."""
    reckoners = {game: reckoner for game in games if (reckoner := GAMES[game].reckoner)}
    parts = {game: reckoners[game].split_rules(text[:LONGEST_PHRASE]) for game in reckoners}
    readings = {game: read_phrase(rest, reckoners[game].vocabulary) for game, (rest, _) in parts.items()}
    examples = "\n".join(f"/value {wording.say(reckoners[game].example)}" for game in reckoners)
    best = min(readings.values(), key=lambda reading: reading.doubt)
    if best.unknown and len(text) <= LONGEST_PHRASE:
        raise Refusal(
            "I did not understand: {words}\nDescribe only the game, without names:\n{examples}",
            words=best.unknown_words,
            examples=examples,
        )
    if len(text) > LONGEST_PHRASE or not any(reading.stated for reading in readings.values()):
        raise Refusal("Describe the game in a few words:\n{examples}", examples=examples)
    refusals = []
    for game, reading in sorted(readings.items(), key=lambda each: each[1].doubt):
        try:
            if reading is best or not (reading.unknown or reading.borrows):
                rules, own_wording = games[game]
                return _valued(reckoners[game], reading, {**rules, **parts[game][1]}, own_wording)
        except Refusal as refusal:
            refusals.append(reading.explaining(refusal, wording))
    raise refusals[0]


def _valued(reckoner: Reckoner, reading: Reading, rules: Rules, wording: Wording) -> Screen:
    understood = reckoner.understand(Facts(reading.stated), rules, wording)
    players = range(reckoner.players_needed(understood.facts).start)
    verdict = reckoner.verdict(reckoner.result(understood.facts, rules, players), rules, (), wording)
    return Screen(
        title=f"{verdict.headline}: {verdict.score}",
        text=paragraphs(lines(*verdict.lines), lines(*reading.remarks(wording), *understood.remarks)),
        quiet=True,
    )
