"""A table's setup as switches. The same ones serve a lobby and the defaults under /settings."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from bot.games import GAMES
from bot.i18n import translatable
from bot.platforms.message import Button
from bot.screens.screen import Screen, button, in_rows, lines
from bot.screens.voice import Voice
from bot.tables.setup import Setup, Silence, Skill, Tempo
from engine.game import Option

_ROUNDS = (1, 2, 3, 4, 6, 8, 12, 16)

_TEMPOS = {
    Tempo.QUICK: translatable("Clock: 30 seconds"),
    Tempo.NORMAL: translatable("Clock: 2 minutes"),
    Tempo.SLOW: translatable("Clock: 10 minutes"),
    Tempo.DAILY: translatable("Clock: a move a day"),
}
_SILENCES = {
    Silence.GUARD: translatable("Silence: guard"),
    Silence.STRICT: translatable("Silence: strict"),
    Silence.MUTE: translatable("Silence: mute"),
    Silence.OFF: translatable("Silence: off"),
}
_SKILLS = {
    Skill.STRONG: translatable("Computers: strong"),
    Skill.BEGINNER: translatable("Computers: beginner"),
}


@dataclass(frozen=True)
class Switch:
    """One setting. Its button shows the present value and sets the next."""

    name: str
    label: str
    value: str
    setups: dict[str, Setup]  # what each value would make of the setup
    always_told: bool = True

    def as_button(self, target: str) -> Button:
        values = list(self.setups)
        following = values[(values.index(self.value) + 1) % len(values)]
        return button(self.label, "set", target, self.name, following)


def switches(game: str, setup: Setup, voice: Voice) -> Iterator[Switch]:
    engine = GAMES[game].engine
    lengths = sorted({rounds * engine.table_sizes[0] for rounds in _ROUNDS} | {setup.games})
    yield Switch(
        "games",
        voice.say_count("{n} game", "{n} games", setup.games),
        str(setup.games),
        {str(games): replace(setup, games=games) for games in lengths},
    )
    tempos = {tempo.value: replace(setup, tempo=tempo) for tempo in Tempo}
    yield Switch("tempo", voice.say(_TEMPOS[setup.tempo]), setup.tempo, tempos)
    silences = {mode.value: replace(setup, silence=mode) for mode in Silence}
    yield Switch("silence", voice.say(_SILENCES[setup.silence]), setup.silence, silences)
    yield Switch(
        "onlookers",
        voice.say("Onlookers: may talk") if setup.onlookers_talk else voice.say("Onlookers: silent"),
        str(int(setup.onlookers_talk)),
        {str(int(talk)): replace(setup, onlookers_talk=talk) for talk in (True, False)},
        always_told=not setup.onlookers_talk,
    )
    skills = {skill.value: replace(setup, skill=skill) for skill in Skill}
    yield Switch("skill", voice.say(_SKILLS[setup.skill]), setup.skill, skills)
    for option in engine.options:
        yield _rule_switch(option, setup, GAMES[game].presenter.option, voice)


def _rule_switch(
    option: Option, setup: Setup, label: Callable[[str, int, Voice], str], voice: Voice
) -> Switch:
    value = setup.rules.get(option.name, option.default)
    setups = {str(each): replace(setup, rules={**setup.rules, option.name: each}) for each in option.choices}
    return Switch(option.name, label(option.name, value, voice), str(value), setups, always_told=bool(value))


def summary(game: str, setup: Setup, voice: Voice) -> Iterator[str]:
    yield " · ".join(switch.label for switch in switches(game, setup, voice) if switch.always_told)


def options_screen(title: str, target: str, game: str, setup: Setup, voice: Voice) -> Screen:
    """`target` is a table's code, or a game's name for the defaults at the screen's place."""
    return Screen(
        title=title,
        text=lines(*summary(game, setup, voice)),
        prompt=voice.say("Press a setting to change it."),
        buttons=in_rows([switch.as_button(target) for switch in switches(game, setup, voice)], 2),
        quiet=True,
    )
