"""The auction and the running game in words."""

from collections.abc import Iterator, Sequence

from bot.screens.schafkopf import words
from bot.screens.voice import Voice
from engine.schafkopf import Auction, Bid, Contract, Hold, Phase, Raise, SchafkopfView


def heading(view: SchafkopfView, voice: Voice) -> str:
    if view.contract:
        return words.contract_name(view.contract, voice)
    match view.phase:
        case Phase.DOUBLING:
            return "Legen"
        case Phase.BIDDING:
            return voice.say("Who plays?")
        case Phase.DECLARING:
            return voice.say("Naming the game")
    return voice.say("Thrown in")


def seat_note(view: SchafkopfView, seat: int, voice: Voice) -> str:
    notes = [_role(view, seat, voice) if view.contract else _last_word(view.auction, seat, voice)]
    notes += (word for word, giver in zip(words.RAISES, view.stoss, strict=False) if giver == seat)
    if seat in view.doubles:
        notes.append(voice.say("doubled"))
    return " · ".join(filter(None, notes))


def _role(view: SchafkopfView, seat: int, voice: Voice) -> str:
    if seat == view.declarer:
        return voice.say("plays")
    return voice.say("partner") if seat == view.partner else ""


def _last_word(auction: Auction, seat: int, voice: Voice) -> str:
    own = [spoken for spoken in auction.calls if spoken.seat == seat]
    if not own:
        return voice.say("leads first") if seat == 0 else ""
    return voice.say("would play") if own[-1].claim else voice.say("passes")


def lines(view: SchafkopfView, names: Sequence[str], voice: Voice) -> Iterator[str]:
    if view.contract:
        yield from _game(view, view.contract, names, voice)
    else:
        yield from _auction(view.auction, names, voice)
    if view.phase is Phase.DOUBLING:
        yield voice.say("Half of the cards are dealt.")
    if view.doubles:
        yield voice.say("Doubled by {names}.", names=words.named(view.doubles, names, voice))
    for word, seat in zip(words.RAISES, view.stoss, strict=False):
        yield voice.say("{name} gives {word}.", name=names[seat], word=word)
    if view.terms.stock:
        yield voice.say("In the Stock: {amount}", amount=view.terms.stock)


def _game(view: SchafkopfView, contract: Contract, names: Sequence[str], voice: Voice) -> Iterator[str]:
    if view.declarer is None:
        yield voice.say("All have passed, so it is a Ramsch: most points lose.")
    elif ace := contract.called_ace:
        yield voice.say("{name} plays {game}.", name=names[view.declarer], game=words.call(ace.suit, voice))
    else:
        game = words.contract_name(contract, voice)
        yield voice.say("{name} plays {game}.", name=names[view.declarer], game=game)
    yield words.trumps(contract, voice)
    if contract.called_ace in view.hand:
        yield voice.say("You hold the called ace.")
    elif view.partner is not None:
        yield voice.say("{name} had the called ace.", name=names[view.partner])


def _auction(auction: Auction, names: Sequence[str], voice: Voice) -> Iterator[str]:
    """Each seat's last word, in the order spoken."""
    last = {spoken.seat: turn for turn, spoken in enumerate(auction.calls)}
    for turn in sorted(last.values()):
        seat, call, claim = auction.calls[turn]
        facts = {"name": names[seat], "game": words.contract_name(claim, voice) if claim else ""}
        match call:
            case Bid() if claim == auction.ladder[0]:
                yield voice.say("{name}: “I would play.”", **facts)
            case Bid():
                yield voice.say("{name}: “I would play too.” (at least {game})", **facts)
            case Hold():
                yield voice.say("{name}: “I play myself.” (at least {game})", **facts)
            case Raise():
                yield voice.say("{name}: “I have more.” (at least {game})", **facts)
            case _ if any(earlier.seat == seat for earlier in auction.calls[:turn]):
                yield voice.say("{name}: “Go ahead.”", **facts)
            case _:
                yield voice.say("{name}: “Pass.”", **facts)
