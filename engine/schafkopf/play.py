"""Which cards may be played: following suit (3.2), and the called ace (2.5)."""

from collections.abc import Iterable

from engine.cardplay import CardPlay, playable
from engine.cards import Card
from engine.errors import Reason
from engine.schafkopf import reasons
from engine.schafkopf.contract import Contract
from engine.tricks import Trick

RUNNING_AWAY = 4  # cards of the called suit, with the ace (2.5.4)


def card_refusal(play: CardPlay, contract: Contract, card: Card) -> Reason | None:
    """Why the seat whose turn it is may not play the card."""
    ranking, on_table, hand = play.ranking, play.trick.cards, play.hands[play.trick.next_seat]
    if card not in hand:
        return reasons.NOT_IN_HAND
    if card not in playable(hand, on_table, ranking):
        return reasons.FOLLOW_TRUMP if ranking.is_trump(on_table[0]) else reasons.FOLLOW_SUIT
    ace = contract.called_ace
    if ace is None or ace not in hand or seeking_trick(contract, play.tricks):
        return None
    called_suit = ranking.following(hand, ace)
    if not on_table:
        leads_under_ace = card in called_suit and card != ace
        return reasons.CANNOT_RUN_AWAY if leads_under_ace and len(called_suit) < RUNNING_AWAY else None
    if ranking.plain_suit(on_table[0]) is ace.suit:
        return None if card == ace else reasons.ACE_IS_SOUGHT
    return reasons.ACE_IS_BOUND if card == ace and len(hand) > 1 else None


def seeking_trick(contract: Contract, tricks: Iterable[Trick]) -> Trick | None:
    """The first of a Rufspiel's tricks to which the called suit was led. After it the ace is free."""
    suit = contract.ranking.plain_suit
    return next((trick for trick in tricks if trick.cards and suit(trick.cards[0]) is contract.suit), None)
