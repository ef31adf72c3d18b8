"""Schafkopf's answers to what the shared screens ask of a game."""

from collections.abc import Sequence

from bot.screens.presenter import NOT_NOW, Menu, Presenter, Verdict
from bot.screens.schafkopf import menus, options, status
from bot.screens.schafkopf.rules import REFUSALS, summary
from bot.screens.schafkopf.sheet import score_sheet
from bot.screens.schafkopf.verdict import explain
from bot.screens.voice import Voice
from cards_img.scenes import CardRow, Deck, HandCard, SheetScene
from engine.errors import Reason
from engine.game import Entry, Rules
from engine.moves import Move
from engine.schafkopf import SchafkopfResult, SchafkopfState, SchafkopfView, Terms
from engine.schafkopf.deal import SEATS


class SchafkopfPresenter(Presenter[SchafkopfView, SchafkopfResult, SchafkopfState]):
    title = "Schafkopf"
    default_deck = Deck.GERMAN

    def heading(self, view: SchafkopfView, voice: Voice) -> str:
        return status.heading(view, voice)

    def seat_note(self, view: SchafkopfView, seat: int, voice: Voice) -> str:
        return status.seat_note(view, seat, voice)

    def status(self, view: SchafkopfView, names: Sequence[str], voice: Voice) -> list[str]:
        return list(status.lines(view, names, voice))

    def face_down(self, view: SchafkopfView) -> int:
        return 0

    def menu(self, view: SchafkopfView, menu: str, names: Sequence[str], voice: Voice) -> Menu:
        return menus.build(view, menu, names, voice)

    def extras(self, view: SchafkopfView, voice: Voice) -> list[tuple[Move, str, str]]:
        return []  # Every game is played to its end (3.1.6).

    def verdict(self, result: SchafkopfResult, names: Sequence[str], voice: Voice) -> Verdict:
        return explain(result, names, voice)

    def revealed(self, finished: SchafkopfState, names: Sequence[str], voice: Voice) -> tuple[CardRow, ...]:
        def row(seat: int) -> CardRow:
            cards = finished.play.ranking.sorted(finished.deal.hands[seat])
            return CardRow(
                names[seat], tuple(map(HandCard, cards)), self.seat_note(finished.view(seat), seat, voice)
            )

        return tuple(map(row, SEATS))

    def refusal(self, reason: Reason, voice: Voice) -> str:
        return voice.say(REFUSALS.get(reason, NOT_NOW))

    def option(self, name: str, value: int, voice: Voice) -> str:
        return options.label(name, value, voice)

    def rules(self, rules: Rules, voice: Voice) -> str:
        return "\n\n".join(summary(Terms.of(rules), voice))

    def sheet(self, rules: Rules, names: Sequence[str], entries: Sequence[Entry], voice: Voice) -> SheetScene:
        return score_sheet(Terms.of(rules), names, entries, voice)
