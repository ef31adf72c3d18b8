"""A table's options in words."""

from bot.i18n import translatable
from bot.screens.presenter import on_or_off
from bot.screens.voice import Voice
from engine.schafkopf import Tariff, Terms
from engine.schafkopf.terms import RAMSCH_RULE, RAMSCH_STAKE, SHORT_DECK, SWEEP_POINTS, TARIFF, TOURNAMENT

_TRANSLATED = {SHORT_DECK.name: translatable("Short deck"), TOURNAMENT.name: translatable("Tournament rules")}


def label(name: str, value: int, voice: Voice) -> str:
    if name == TARIFF.name:
        return _tariff(Tariff.of(value), voice)
    if name == RAMSCH_STAKE.name:
        if value:
            return voice.say("Ramsch stake: {amount}", amount=value)
        return voice.say("Ramsch pays as Rufspiel")
    if name == RAMSCH_RULE.name and value == SWEEP_POINTS:
        return voice.say("Ramsch: won from {points}", points=value)
    rule = voice.say(_TRANSLATED[name]) if name in _TRANSLATED else name.title()
    return on_or_off(rule, value, voice)


def scoring(terms: Terms, voice: Voice) -> str:
    return voice.say("Tournament points") if terms.tournament else _tariff(terms.tariff, voice)


def _tariff(tariff: Tariff, voice: Voice) -> str:
    return voice.say(
        "Tariff: {rufspiel}/{solo}/{bonus}", rufspiel=tariff.rufspiel, solo=tariff.solo, bonus=tariff.bonus
    )
