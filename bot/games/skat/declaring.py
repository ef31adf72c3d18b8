"""The declarer's buttons, from winning the auction to naming the game.

A menu's name holds its step, then the cards marked for laying away: "game-hearts" or "sure-H-S7-D7".
Those cards are laid away only together with the declaration, so Back is possible until then.
"""

from dataclasses import dataclass, replace

from bot.chat.screen import in_rows
from bot.chat.wording import Wording
from bot.games.common.presenter import FIRST_MENU, Choice, Menu
from bot.games.skat import marking, words
from bot.games.skat.marking import MARK, back, with_cards
from engine.cards import Cards
from engine.moves import Move
from engine.skat import (
    Contract,
    Declare,
    Kind,
    LayAway,
    Margin,
    Pass,
    Phase,
    SkatView,
    TakeSkat,
    Valuation,
    count_matadors,
    valuate,
)
from engine.skat.deal import SKAT_SIZE
from engine.skat.legality import declarable

_GAMES = "games"
_SPITZE = "spitze"
_MOST_ROWS = 4


def menu(view: SkatView, name: str, wording: Wording) -> Menu:
    if view.phase is Phase.SKAT_OR_HAND:
        return _Declaring(view, wording).step(name) or _skat_or_hand(wording)
    if view.phase is Phase.GRAND_OR_RAMSCH:
        return (name != _GAMES and _Declaring(view, wording).step(name)) or _grand_or_pass(wording)
    if view.phase is Phase.DECLARING:
        declaring = _Declaring(view, wording)
        return declaring.step(name) or declaring.games()
    step, marked = marking.split(name, view.hand)
    chosen = len(marked) == SKAT_SIZE and _Declaring(view, wording, marked).step(step)
    if not chosen:
        marked = marked if step == MARK else ()
        chosen = Menu(
            wording.say("Choose two cards to lay away."), marking.card_rows(view.hand, marked, wording)
        )
    return replace(chosen, marked=marked, fresh=view.picked_up)


def _fitted(rows: tuple[tuple[Choice, ...], ...]) -> tuple[tuple[Choice, ...], ...]:
    """The last row that a menu may have takes all that follow it."""
    last = _MOST_ROWS - 1
    return (*rows[:last], sum(rows[last:], ())) if rows[last:] else rows


def _skat_or_hand(wording: Wording) -> Menu:
    take = Choice(wording.say("Take the skat"), TakeSkat(), primary=True)
    hand = Choice(wording.say("Play Hand"), _GAMES)
    return Menu(wording.say("Do you take the skat, or play Hand without it?"), ((take, hand),))


def _grand_or_pass(wording: Wording) -> Menu:
    choices = Choice(wording.say("Pass"), Pass(), primary=True), Choice("Grand Hand…", f"game-{Kind.GRAND}")
    return Menu(wording.say("Do you play Grand Hand? If all pass, it is a Ramsch."), (choices,))


@dataclass(frozen=True)
class _Declaring:
    view: SkatView
    wording: Wording
    marked: Cards = ()

    def step(self, name: str) -> Menu | None:
        if name == _GAMES or (name == MARK and self.marked):
            return self.games()
        for contract in self._contracts:
            if contract.spitze and name == self._spitze_step(contract.kind):
                return self._with_spitze(contract.kind)
            if name == f"game-{contract.kind}":
                return self._announcements(contract.kind)
            if name == f"sure-{Declare(contract).code}" and self._outlook(contract).overbid:
                return self._warning(contract)
        return None

    def games(self) -> Menu:
        """With the skat there is nothing to announce, so one press declares the game."""
        wording, bid = self.wording, self.view.auction.bid
        if self._is_hand:
            kinds = dict.fromkeys(contract.kind for contract in self._contracts)
            choices = [
                Choice(self._signed(kind, words.kind_name(kind, wording)), f"game-{kind}") for kind in kinds
            ]
            prompt = wording.say("Which Hand game? The bid is {bid}.", bid=bid)
            return Menu(prompt, (*in_rows(choices, 2), (back(FIRST_MENU, wording),)))
        contracts, choices = [contract for contract in self._contracts if not contract.spitze], []
        if contracts != self._contracts:
            choices.append(Choice(wording.say("With Spitze…"), with_cards(_SPITZE, self.marked)))
        prompt = wording.say("Which game? The bid is {bid}.", bid=bid)
        if self.marked:
            prompt = wording.say("You lay away {cards}.", cards=wording.cards(self.marked)) + " " + prompt
            choices.append(back(with_cards(MARK, self.marked[:1]), wording))
        rows = in_rows([*map(self._valued, contracts), *choices], 2)
        if len(rows) > _MOST_ROWS:  # A phone cuts off three names in a row, but has room for four signs.
            suits = tuple(self._valued(each, short=True) for each in contracts if each.kind.suit)
            others = [self._valued(each) for each in contracts if not each.kind.suit]
            rows = (suits, *in_rows([*others, *choices], 2))
        return Menu(prompt, rows)

    def _announcements(self, kind: Kind) -> Menu:
        def choice(contract: Contract) -> Choice:
            if contract.announced and not contract.open:
                return self._choice(contract, words.announcement(contract.announced, wording))
            label = wording.say("Play {game}", game=words.contract_name(contract, wording))
            return self._choice(contract, label, primary=contract == contracts[0])

        wording = self.wording
        of_the_kind = [contract for contract in self._contracts if contract.kind is kind]
        contracts = [contract for contract in of_the_kind if not contract.spitze]
        rows = in_rows(list(map(choice, contracts)), 1)
        leave = back(with_cards(_GAMES, self.marked), wording)
        if contracts == of_the_kind:
            rows = _fitted((*rows, (leave,)))
        else:
            spitze = Choice(wording.say("With Spitze…"), with_cards(self._spitze_step(kind), self.marked))
            if len(rows) == _MOST_ROWS:  # Schneider and Schwarz share a row.
                rows = (rows[0], rows[1] + rows[2], rows[3])
            rows = (*rows, (spitze, leave))
        return Menu(self._standing(contracts[0]), rows, hand=kind.ranking.sorted(self.view.hand))

    def _with_spitze(self, kind: Kind) -> Menu:
        """A Hand game has chosen its kind by now. With the skat, all kinds share one menu."""

        def choice(contract: Contract) -> Choice:
            if not contract.announced:
                return self._valued(contract, short=in_pairs)
            label = "Ouvert" if contract.open else words.announcement(contract.announced, wording)
            return self._choice(contract, f"+ {label}")

        wording = self.wording
        contracts = [
            each for each in self._contracts if each.spitze and (each.kind is kind or not self._is_hand)
        ]
        in_pairs = not self._is_hand and len(contracts) >= _MOST_ROWS
        before = f"game-{kind}" if self._is_hand else with_cards(_GAMES, self.marked)
        prompt = wording.say(
            "A Spitze counts 1 more. You lose unless your lowest trump takes the last trick."
        )
        choices = [*map(choice, contracts), back(before, wording)]
        return Menu(prompt, _fitted(in_rows(choices, 2 if in_pairs else 1)))

    def _spitze_step(self, kind: Kind) -> str:
        return f"{_SPITZE}-{kind}" if self._is_hand else _SPITZE

    def _standing(self, contract: Contract) -> str:
        wording, bid = self.wording, self.view.auction.bid
        reckoning = words.reckoning(self._outlook(contract), wording)
        if not bid:
            return wording.say("As your cards stand: {reckoning}.", reckoning=reckoning)
        return wording.say(
            "As your cards stand: {reckoning}. The bid is {bid}.", reckoning=reckoning, bid=bid
        )

    def _warning(self, contract: Contract) -> Menu:
        wording = self.wording
        sentences = [
            wording.say(
                "This looks overbid: {reckoning}, but the bid is {bid}.",
                reckoning=words.reckoning(self._outlook(contract), wording),
                bid=self.view.auction.bid,
            )
        ]
        if enough := [margin for margin in Margin if not self._outlook(contract, margin).overbid]:
            sentences.append(
                wording.say("You need to make the defenders {level}.", level=enough[0].name.title())
            )
        else:
            sentences.append(wording.say("Not even Schwarz would reach it."))
        if contract.hand:
            sentences.append(wording.say("The skat may still change your matadors."))
        before = f"game-{contract.kind}" if contract.hand else with_cards(_GAMES, self.marked)
        choices = Choice(wording.say("Play it anyway"), self._moves(contract)), back(before, wording)
        return Menu(" ".join(sentences), (choices,), hand=contract.ranking.sorted(self.view.hand))

    def _valued(self, contract: Contract, *, short: bool = False) -> Choice:
        """A short label has only the sign of its suit."""
        value, spitze = self._outlook(contract).reached, " Spitze" * contract.spitze
        if short and contract.kind.suit:
            return self._choice(contract, f"{self.wording.sign(contract.kind.suit)}{spitze} {value}")
        name = words.contract_name(replace(contract, spitze=False), self.wording) + spitze
        name = name if contract.hand else self._signed(contract.kind, name)
        return self._choice(contract, f"{name} · {value}")

    def _signed(self, kind: Kind, name: str) -> str:
        return f"{self.wording.sign(kind.suit)} {name}" if kind.suit else name

    def _choice(self, contract: Contract, label: str, *, primary: bool = False) -> Choice:
        if self._outlook(contract).overbid:
            return Choice(f"⚠️ {label}", with_cards(f"sure-{Declare(contract).code}", self.marked))
        return Choice(label, self._moves(contract), primary)

    def _moves(self, contract: Contract) -> Move | tuple[Move, ...]:
        return (LayAway(frozenset(self.marked)), Declare(contract)) if self.marked else Declare(contract)

    def _outlook(self, contract: Contract, margin: Margin = Margin.SIMPLE) -> Valuation:
        """The game's value if it is won, judged only by the cards that the declarer has seen."""
        matadors = count_matadors(contract.kind, self.view.hand + self.view.laid_away)
        return valuate(
            contract, matadors, max(margin, contract.announced), self.view.auction.bid, terms=self.view.terms
        )

    @property
    def _is_hand(self) -> bool:
        return not self.view.picked_up

    @property
    def _contracts(self) -> list[Contract]:
        return declarable(self.view, self.marked)
