"""The buttons with which a game is named: its kind, then its suit, then whether it is a Tout or Brett.

A menu's name holds what was chosen so far, as in "solo" or "solo-H". A step with no choice is left out.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from math import ceil

from bot.chat.screen import in_rows
from bot.chat.wording import Wording
from bot.games.common.presenter import FIRST_MENU, Choice, Menu
from bot.games.schafkopf import words
from engine.cards import Rank
from engine.schafkopf import SIE, Contract, Declare, Kind, SchafkopfView
from engine.schafkopf.muss import EICHEL_OBER

_MOST_ROWS = 4


def menu(view: SchafkopfView, name: str, wording: Wording) -> Menu:
    contracts = [move.contract for move in view.moves if isinstance(move, Declare)]
    kinds = _grouped((each for each in contracts if each.alone), _kind_menu)
    for kind, of_kind in kinds.items():
        is_first = len(of_kind) == len(contracts)
        suits = _grouped(of_kind, _suit_menu)
        if len(suits) > 1 and len(suits.get(name, ())) > 1:
            return _variants(view, suits[name], FIRST_MENU if is_first else kind, wording)
        if is_first or (name == kind and len(of_kind) > 1):
            back = None if is_first else FIRST_MENU
            return (
                _suits(suits.values(), back, wording)
                if len(suits) > 1
                else _variants(view, of_kind, back, wording)
            )
    return _kinds(view, [each for each in contracts if not each.alone], kinds.values(), wording)


def _kind_menu(contract: Contract) -> str:
    return contract.kind.value


def _suit_menu(contract: Contract) -> str:
    return Declare(Contract(contract.kind, contract.suit)).code


def _grouped(contracts: Iterable[Contract], menu_of: Callable[[Contract], str]) -> dict[str, list[Contract]]:
    groups = defaultdict(list)
    for contract in contracts:
        groups[menu_of(contract)].append(contract)
    return dict(groups)


def _kinds(
    view: SchafkopfView, in_pairs: Sequence[Contract], alone: Iterable[Sequence[Contract]], wording: Wording
) -> Menu:
    reduced_sie = Declare(SIE) in view.moves and view.terms.first_game  # 2.9.1

    def choice(of_kind: Sequence[Contract]) -> Choice:
        first = of_kind[0]
        if len(of_kind) > 1:
            return Choice(f"{first.kind.title()}…", _kind_menu(first))
        return Choice(
            words.contract_name(first, wording), Declare(first), primary=first == SIE and not reduced_sie
        )

    prompt = wording.say("Name your game.")
    if view.auction.forced:
        prompt = wording.say(
            "You hold {card}, so you must play. With a partner, 60 points win.",
            card=wording.card(EICHEL_OBER),
        )
    if reduced_sie:
        prompt += " " + wording.say("In the first game of a series a Sie counts only as a simple Solo.")
    calls = in_rows([_with_a_partner(contract, wording) for contract in in_pairs], 2)
    solos = list(map(choice, alone))
    return Menu(prompt, (*calls, *in_rows(solos, max(2, ceil(len(solos) / (_MOST_ROWS - len(calls)))))))


def _with_a_partner(contract: Contract, wording: Wording) -> Choice:
    called = contract.called_ace
    if called is None:
        label = wording.say("Offer Hochzeit")
    elif called.rank is Rank.ACE:
        label = f"{wording.sign(called.suit)} {words.call(called.suit, wording)}"
    else:  # The full name would not fit the button.
        label = wording.say("Call {card}", card=wording.card(called))
    return Choice(label, Declare(contract), primary=True)


def _suits(by_suit: Iterable[Sequence[Contract]], back: str | None, wording: Wording) -> Menu:
    def choice(contracts: Sequence[Contract]) -> Choice:
        first = contracts[0]
        assert first.suit is not None
        if len(contracts) > 1:
            return Choice(f"{wording.sign(first.suit)} {wording.suit(first.suit)}…", _suit_menu(first))
        return Choice(f"{wording.sign(first.suit)} {words.contract_name(first, wording)}", Declare(first))

    groups = list(by_suit)
    prompt = wording.say("{game} in which suit?", game=groups[0][0].kind.title())
    return Menu(prompt, (*in_rows(list(map(choice, groups)), 2), *_back(back, wording)))


def _variants(view: SchafkopfView, contracts: Sequence[Contract], back: str | None, wording: Wording) -> Menu:
    """A game beside its Tout or Brett, with the hand sorted for it."""

    def choice(contract: Contract) -> Choice:
        label = wording.say("Play {game}", game=words.contract_name(contract, wording))
        return Choice(label, Declare(contract), primary=not (contract.tout or contract.brett))

    first = contracts[0]
    prompt = words.trumps(first, wording)
    if any(contract.tout for contract in contracts):
        prompt += " " + wording.say("A Tout must take every trick.")
    if first.kind is Kind.BETTEL:
        prompt += " " + wording.say(
            "You must take no trick. Brett shows your cards after the first trick, and counts double."
        )
    rows = (*((choice(contract),) for contract in contracts), *_back(back, wording))
    return Menu(prompt, rows, hand=first.ranking.sorted(view.hand))


def _back(target: str | None, wording: Wording) -> tuple[tuple[Choice, ...], ...]:
    return () if target is None else ((Choice(wording.say("Back"), target),),)
