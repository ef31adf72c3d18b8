"""Silence at the table, in words."""

from collections.abc import Iterator, Sequence

from bot.i18n import translatable
from bot.platforms.message import Keyboard, Tone
from bot.screens.screen import Screen, button, lines
from bot.screens.voice import Voice
from bot.tables.setup import Silence
from bot.tables.table import Dispute, Table, Venue

_MEANINGS = {
    Silence.GUARD: translatable("During a game, whatever players write here is removed and counted."),
    Silence.STRICT: translatable(
        "During a game, whatever players write here is removed and costs them the game."
    ),
    Silence.MUTE: translatable(
        "During a game, players are muted here. Where that fails, I remove what they write."
    ),
    Silence.OFF: translatable("Players may talk during a game."),
}


def lobby_lines(table: Table, venue: Venue) -> Iterator[str]:
    say, mode = venue.voice.say, table.setup.silence
    yield say(_MEANINGS[mode])
    if mode is not Silence.OFF and venue.cannot_delete:
        yield say(
            "⚠️ I can only remind, not remove. An admin can give me this right: {right}",
            right=say(venue.cannot_delete),
        )
    if mode is Silence.MUTE and venue.cannot_mute:
        yield say(
            "⚠️ I cannot mute here. An admin can give me this right: {right}", right=say(venue.cannot_mute)
        )


def state_line(table: Table, voice: Voice) -> str:
    if table.silenced:
        everyone = not table.setup.onlookers_talk
        return (
            voice.say("🤫 Silence from everyone, please.")
            if everyone
            else voice.say("🤫 Silence from the players, please.")
        )
    return voice.say("💬 Everyone may talk.")


def reminder(table: Table, voice: Voice) -> Screen:
    return Screen(
        text=voice.say(
            "🤫 A game is running at table {code}. Please keep silent until its last card.", code=table.code
        )
    )


def explanation(table: Table, venue: Venue, voice: Voice, *, seated: bool) -> Screen:
    why = voice.say(
        "🤫 Table {code} keeps silent from the deal to the last card, since any word could betray cards.",
        code=table.code,
    )
    removed = "" if venue.cannot_delete else voice.say("So I removed what you posted.")
    strict = seated and table.setup.silence is Silence.STRICT
    return Screen(
        text=lines(
            why, removed, voice.say("At this table, talking can cost you the game.") if strict else ""
        ),
        quiet=True,
    )


def returned(text: str, voice: Voice) -> Screen:
    return Screen(title=voice.say("Your text, to send after the game"), text=text, quiet=True)


def in_one_call(names: Sequence[str], voice: Voice) -> Screen:
    text = voice.say("🎙 {names} share a voice channel. The silence holds there too.", names=", ".join(names))
    return Screen(text=text, quiet=True)


def dispute_line(table: Table, dispute: Dispute, voice: Voice) -> str:
    name = table.chairs[dispute.offender].name
    if dispute.by_referee:
        return voice.say("⚖️ The referee has ruled against {name}. The others decide in secret.", name=name)
    return voice.say(
        "⚖️ {name} broke the silence. The game stops while the others decide in secret.", name=name
    )


def question(table: Table, dispute: Dispute, voice: Voice) -> tuple[str, Keyboard]:
    def choice(label: str, play_on: bool, tone: Tone) -> Keyboard:
        return ((button(label, "judge", table.code, table.deals, dispute.number, int(play_on), tone=tone),),)

    prompt = voice.say(
        "The game is scored against {name}, unless an opponent of theirs wants it played on.",
        name=table.chairs[dispute.offender].name,
    )
    return prompt, choice(voice.say("Score it now"), False, Tone.PRIMARY) + choice(
        voice.say("Play on"), True, Tone.PLAIN
    )
