"""Schafkopf's answers to what the score commands ask of a game."""

from collections.abc import Sequence

from bot.i18n import translatable
from bot.screens.phrases import Facts
from bot.screens.presenter import Verdict
from bot.screens.schafkopf import reckoning, words
from bot.screens.scorekeeper import Scorekeeper
from bot.screens.voice import Voice
from engine.game import Rules, Standing
from engine.schafkopf import Contract, Kind, SchafkopfState, Terms


class SchafkopfScorekeeper(Scorekeeper[SchafkopfState]):
    tiebreaks = (
        translatable("more Sie played"),
        translatable("more Touts won"),
        translatable("more Touts played"),
        translatable("more solos won"),
        translatable("more solos played"),
    )
    vocabulary = reckoning.VOCABULARY
    example = translatable("Wenz 3 Laufende Schneider Kontra")

    def contract_name(self, contract: str, voice: Voice) -> str:
        kind, _, tout = contract.partition("-")
        if kind == "passed":
            return voice.say("Thrown in")
        return (
            words.contract_name(Contract(Kind(kind), tout=bool(tout)), voice)
            if kind in tuple(Kind)
            else kind.title()
        )

    def auction(self, finished: SchafkopfState, names: Sequence[str], voice: Voice) -> list[str]:
        return []

    def settlement(self, rules: Rules, standings: Sequence[Standing]) -> None:
        """The list is its own settlement."""

    def in_tournament_points(self, rules: Rules) -> bool:
        return Terms.of(rules).tournament

    def reckon(self, facts: Facts, rules: Rules, voice: Voice) -> Verdict:
        return reckoning.reckon(facts, Terms.of(rules), voice)
