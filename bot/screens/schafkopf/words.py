"""What Schafkopf players call things. Nothing here has an emoji, so all of it may go into a picture."""

from collections.abc import Iterable, Sequence

from babel.lists import format_list

from bot.i18n import translatable
from bot.screens.voice import Voice
from cards_img.scenes import Deck
from engine.cards import Suit
from engine.schafkopf import Contract, Kind
from engine.schafkopf.contract import OBER, UNTER

RAISES = ("Stoss", "Retour")
_CALLS = {
    Suit.CLUBS: translatable("with the ace of Acorns"),
    Suit.SPADES: translatable("with the ace of Leaves"),
    Suit.DIAMONDS: translatable("with the ace of Bells"),
}
_WITH_SUIT = {Kind.FARBWENZ: Kind.WENZ, Kind.FARBGEIER: Kind.GEIER}  # a Farbwenz in Gras is a "Gras-Wenz"
_LORDS = {OBER: "Ober", UNTER: "Unter"}
_FRENCH_LORDS = {OBER: translatable("queens"), UNTER: translatable("jacks")}


def call(suit: Suit, voice: Voice) -> str:
    if voice.deck is Deck.GERMAN:
        return voice.say(_CALLS[suit])
    return voice.say("with the ace of {suit}", suit=voice.suit(suit))


def contract_name(contract: Contract, voice: Voice) -> str:
    """Also of a claim, which has no suit."""
    name = contract.kind.title()
    if contract.called_ace:
        return f"{name} {call(contract.called_ace.suit, voice)}"
    if contract.suit:
        game = _WITH_SUIT.get(contract.kind, contract.kind).title()
        name = voice.say("{suit} {game}", suit=voice.suit(contract.suit), game=game)
    return voice.say("{game} Tout", game=name) if contract.tout else name


def trumps(contract: Contract, voice: Voice) -> str:
    lords = contract.pattern.lords
    parts = [_LORDS[rank] if voice.deck is Deck.GERMAN else voice.say(_FRENCH_LORDS[rank]) for rank in lords]
    if contract.trump_suit:
        parts.append(voice.suit(contract.trump_suit))
    return voice.say("Trumps: {trumps}.", trumps=", ".join(parts))


def named(seats: Iterable[int], names: Sequence[str], voice: Voice) -> str:
    return format_list([names[seat] for seat in seats], locale=voice.language)
