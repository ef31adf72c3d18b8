"""What Skat players call things. Nothing here has an emoji, so all of it may go into a picture."""

from bot.i18n import translatable
from bot.screens.voice import Voice
from cards_img.scenes import Deck
from engine.cards import Card, Rank
from engine.skat import Contract, Kind, Level, Margin, Valuation

_POSITIONS = (translatable("forehand"), translatable("middlehand"), translatable("rearhand"))
_LEVELS = {
    Level.GAME: translatable("game {count}"),
    Level.HAND: translatable("Hand {count}"),
    Level.SCHNEIDER: translatable("Schneider {count}"),
    Level.SCHNEIDER_ANNOUNCED: translatable("announced {count}"),
    Level.SCHWARZ: translatable("Schwarz {count}"),
    Level.SCHWARZ_ANNOUNCED: translatable("announced {count}"),
    Level.OPEN: translatable("ouvert {count}"),
}


def position(seat: int, voice: Voice) -> str:
    return voice.say(_POSITIONS[seat])


def kind_name(kind: Kind, voice: Voice) -> str:
    return voice.suit(kind.suit) if kind.suit else kind.value.title()


def announcement(margin: Margin, voice: Voice) -> str:
    return voice.say("{level} announced", level=margin.name.title())


def contract_name(contract: Contract, voice: Voice) -> str:
    name = kind_name(contract.kind, voice)
    if contract.open:
        return f"{name} ouvert Hand" if contract.is_null and contract.hand else f"{name} ouvert"
    if contract.announced:
        return f"{name} Hand, {announcement(contract.announced, voice)}"
    return f"{name} Hand" if contract.hand else name


def card_name(card: Card, voice: Voice) -> str:
    suit = voice.suit(card.suit)
    if card.rank is not Rank.JACK:
        return f"{suit} {voice.rank(card.rank)}"
    if voice.deck is Deck.GERMAN:
        return voice.say("the Unter of {suit}", suit=suit)
    return voice.say("the jack of {suit}", suit=suit)


def matadors(count: int, voice: Voice) -> str:
    return voice.say("with {count}", count=count) if count > 0 else voice.say("without {count}", count=-count)


def reckoning(valuation: Valuation, voice: Voice) -> str:
    """The value as it is counted aloud: "with 2, game 3, Schneider 4 × Hearts 10 = 40"."""
    contract = valuation.contract
    if contract.is_null:
        return f"{contract_name(contract, voice)} = {valuation.reached}"
    counted = enumerate(valuation.levels, start=abs(valuation.matadors) + 1)
    steps = [
        matadors(valuation.matadors, voice),
        *(voice.say(_LEVELS[level], count=n) for n, level in counted),
    ]
    return f"{', '.join(steps)} × {kind_name(contract.kind, voice)} {contract.base} = {valuation.reached}"
