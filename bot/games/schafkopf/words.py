"""What Schafkopf players call things. Nothing here has an emoji, so all of it may go into a picture."""

from collections.abc import Iterable, Sequence

from babel.lists import format_list

from bot.base.i18n import translatable
from bot.chat.wording import Wording
from cards_img.scenes import Deck
from engine.cards import Card, Rank, Suit
from engine.schafkopf import Contract, Kind
from engine.schafkopf.contract import OBER, UNTER

RAISES = ("Stoß", "Retour", "Sup", "Resup")
_CALLS = {
    Suit.CLUBS: translatable("with the ace of Acorns"),
    Suit.SPADES: translatable("with the ace of Leaves"),
    Suit.DIAMONDS: translatable("with the ace of Bells"),
}
_FORCED_CALLS = {
    Rank.TEN: translatable("with the ten of {suit}"),
    Rank.KING: translatable("with the king of {suit}"),
}
_WITH_SUIT = {Kind.FARBWENZ: Kind.WENZ, Kind.FARBGEIER: Kind.GEIER}  # a Farbwenz in Gras is a "Gras-Wenz"
_LORDS = {OBER: "Ober", UNTER: "Unter"}
_FRENCH_LORDS = {OBER: translatable("queens"), UNTER: translatable("jacks")}
_FRENCH_LORD = {OBER: translatable("queen"), UNTER: translatable("jack")}


def call(suit: Suit, wording: Wording, rank: Rank = Rank.ACE) -> str:
    if rank in _FORCED_CALLS:
        return wording.say(_FORCED_CALLS[rank], suit=wording.suit(suit))
    if wording.deck is Deck.GERMAN:
        return wording.say(_CALLS[suit])
    return wording.say("with the ace of {suit}", suit=wording.suit(suit))


def contract_name(contract: Contract, wording: Wording) -> str:
    """Also of a claim, which has no suit."""
    name = "Muss-Spiel" if contract.forced else contract.kind.title() + " Brett" * contract.brett
    if ace := contract.called_ace:
        return f"{name} {call(ace.suit, wording, ace.rank)}"
    if contract.suit:
        game = _WITH_SUIT.get(contract.kind, contract.kind).title()
        name = wording.say("{suit} {game}", suit=wording.suit(contract.suit), game=game)
    return wording.say("{game} Tout", game=name) if contract.tout else name


def trumps(contract: Contract, wording: Wording) -> str:
    lords = contract.pattern.lords
    if not lords:
        order = " ".join(map(wording.rank, contract.pattern.plain_ranks))
        return wording.say("No trumps. From high to low: {order}.", order=order)
    parts = [
        _LORDS[rank] if wording.deck is Deck.GERMAN else wording.say(_FRENCH_LORDS[rank]) for rank in lords
    ]
    if contract.trump_suit:
        parts.append(wording.suit(contract.trump_suit))
    return wording.say("Trumps: {trumps}.", trumps=", ".join(parts))


def card_name(card: Card, wording: Wording) -> str:
    rank = wording.rank(card.rank)
    if card.rank in _LORDS:
        rank = _LORDS[card.rank] if wording.deck is Deck.GERMAN else wording.say(_FRENCH_LORD[card.rank])
    return wording.say("{rank} of {suit}", rank=rank, suit=wording.suit(card.suit))


def named(seats: Iterable[int], names: Sequence[str], wording: Wording) -> str:
    return listed([names[seat] for seat in seats], wording)


def listed(items: Sequence[str], wording: Wording) -> str:
    return format_list(items, locale=wording.language)
