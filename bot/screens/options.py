"""A table's setup as switches. The same ones serve a lobby and the defaults under /settings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from bot.games import GAMES
from bot.i18n import translatable
from bot.platforms.message import Button
from bot.screens.screen import Screen, button, in_rows, lines
from bot.screens.voice import Voice
from bot.tables.setup import Setup, Silence, Skill, Tempo
from engine.game import Game, Option, default_rules

_ROUNDS = (1, 2, 3, 4, 6, 8, 12, 16)


class Page(StrEnum):
    TABLE = "table"
    SCORING = "scoring"
    HOUSE = "house"


_PAGES = {
    Page.TABLE: translatable("Table…"),
    Page.SCORING: translatable("Scoring…"),
    Page.HOUSE: translatable("House rules…"),
}
_PRESETS = {
    "official": translatable("Rules: official"),
    "pub": translatable("Rules: pub"),
    "own": translatable("Rules: our own"),
}
# For each field of `Setup` that is a plain choice, the label of each value.
_CHOICES: dict[str, Mapping[Any, str]] = {
    "tempo": {
        Tempo.QUICK: translatable("Clock: 30 seconds"),
        Tempo.NORMAL: translatable("Clock: 2 minutes"),
        Tempo.SLOW: translatable("Clock: 10 minutes"),
        Tempo.DAILY: translatable("Clock: a move a day"),
    },
    "silence": {
        Silence.GUARD: translatable("Silence: guard"),
        Silence.STRICT: translatable("Silence: strict"),
        Silence.MUTE: translatable("Silence: mute"),
        Silence.OFF: translatable("Silence: off"),
    },
    "onlookers_talk": {True: translatable("Onlookers: may talk"), False: translatable("Onlookers: silent")},
    "skill": {
        Skill.STRONG: translatable("Computers: strong"),
        Skill.BEGINNER: translatable("Computers: beginner"),
    },
}


@dataclass(frozen=True)
class Switch:
    """One setting. Its button shows the present value and sets the next."""

    name: str
    label: str
    value: str
    setups: dict[str, Setup]  # what each value would make of the setup
    page: Page = Page.TABLE
    worth_telling: bool = True

    def as_button(self, target: str) -> Button:
        values = list(self.setups)
        following = values[(values.index(self.value) + 1) % len(values)]
        return button(self.label, "set", target, self.name, following)


def switches(game: str, setup: Setup, voice: Voice) -> Iterator[Switch]:
    engine = GAMES[game].engine
    lengths = sorted({rounds * engine.table_sizes[0] for rounds in _ROUNDS} | {setup.games})
    setups = {str(games): replace(setup, games=games) for games in lengths}
    yield Switch("games", voice.say_count("{n} game", "{n} games", setup.games), str(setup.games), setups)
    for name, labels in _CHOICES.items():
        value = getattr(setup, name)
        setups = {str(each): replace(setup, **{name: each}) for each in labels}
        yield Switch(name, voice.say(labels[value]), str(value), setups, worth_telling=value is not True)
    overriding = [option for option in engine.options if option.overrides and setup.rules.get(option.name)]
    if not overriding:
        yield _preset_switch(engine, setup, voice)
    for option in overriding or engine.options:
        yield _rule_switch(game, option, setup, voice)


def _preset_switch(engine: Game, setup: Setup, voice: Voice) -> Switch:
    agreed = {**default_rules(engine), **setup.rules}
    official = agreed | {option.name: option.default for option in engine.options if option.house}
    presets = {"official": official} | {name: {**official, **rules} for name, rules in engine.presets.items()}
    value = next((name for name, rules in presets.items() if rules == agreed), "own")
    setups = {name: replace(setup, rules=rules) for name, rules in (presets | {value: agreed}).items()}
    return Switch("preset", voice.say(_PRESETS[value]), value, setups)


def _rule_switch(game: str, option: Option, setup: Setup, voice: Voice) -> Switch:
    value = setup.rules.get(option.name, option.default)
    return Switch(
        option.name,
        GAMES[game].presenter.option(option.name, value, voice),
        str(value),
        {str(each): replace(setup, rules={**setup.rules, option.name: each}) for each in option.choices},
        Page.HOUSE if option.house else Page.SCORING,
        worth_telling=bool(value),
    )


def summary(game: str, setup: Setup, voice: Voice) -> Iterator[str]:
    told = [switch for switch in switches(game, setup, voice) if switch.worth_telling]
    for page in Page:
        yield " · ".join(switch.label for switch in told if switch.page is page)


def options_screen(title: str, target: str, game: str, setup: Setup, page: Page, voice: Voice) -> Screen:
    """`target` is a table's code, or a game's name for the defaults at the screen's place."""
    shown = [switch.as_button(target) for switch in switches(game, setup, voice) if switch.page is page]
    pages = tuple(
        button(voice.say(label), "page", target, other) for other, label in _PAGES.items() if other != page
    )
    keep = button(voice.say("Save for this group"), "save", target)
    keeping = ((keep,),) if page is Page.TABLE and target not in GAMES else ()
    return Screen(
        title=title,
        text=lines(*summary(game, setup, voice)),
        prompt=voice.say("Press a setting to change it."),
        buttons=(*in_rows(shown, 2), pages, *keeping),
        quiet=True,
    )
