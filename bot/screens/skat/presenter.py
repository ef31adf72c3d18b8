"""Skat's answers to what the shared screens ask of a game."""

from collections.abc import Iterator, Sequence

from bot.screens.presenter import NOT_NOW, Menu, Presenter, Verdict
from bot.screens.skat import house, menus, words
from bot.screens.skat.rules import REFUSALS, summary
from bot.screens.skat.sheet import score_sheet, stake_name
from bot.screens.skat.verdict import explain
from bot.screens.voice import Voice
from cards_img.scenes import CardRow, Deck, HandCard, SheetScene
from engine.cards import Cards
from engine.errors import Reason
from engine.game import Entry, Rules
from engine.moves import Move
from engine.skat import (
    Auction,
    Bid,
    Claim,
    GiveUp,
    Hold,
    OfferToGiveUp,
    Phase,
    ShowCards,
    SkatResult,
    SkatState,
    SkatView,
)
from engine.skat.deal import SEATS, SKAT_SIZE
from engine.skat.game import STAKE
from engine.skat.state import CONCEDING_HAND


class SkatPresenter(Presenter[SkatView, SkatResult, SkatState]):
    title = "Skat"
    default_deck = Deck.FRENCH

    def heading(self, view: SkatView, voice: Voice) -> str:
        return " · ".join([_stage(view, voice), *house.badges(view)])

    def seat_note(self, view: SkatView, seat: int, voice: Voice) -> str:
        position, bid = words.position(seat, voice), view.auction.highest(seat)
        if seat == view.challenge.kontra_by:
            return f"{position} · Kontra"
        if view.auction.has_passed(seat) and not view.trick:
            return voice.say("{position} · pass", position=position)
        return f"{position} · {bid}" if bid else position

    def status(self, view: SkatView, names: Sequence[str], voice: Voice) -> list[str]:
        return [*_course(view, names, voice), *house.status(view, names, voice)]

    def face_down(self, view: SkatView) -> int:
        return 0 if view.trick or view.phase is Phase.LAYING_AWAY else SKAT_SIZE

    def menu(self, view: SkatView, menu: str, names: Sequence[str], voice: Voice) -> Menu:
        return menus.build(view, menu, names, voice)

    def extras(self, view: SkatView, voice: Voice) -> list[tuple[Move, str, str]]:
        null = view.contract is not None and view.contract.is_null
        if null or len(view.hand) >= CONCEDING_HAND:
            giving_up = voice.say("Give up and lose this game?")
        else:
            giving_up = voice.say("Give up? You keep your tricks, and the rest go to the defenders.")
        wordings: dict[Move, tuple[str, str]] = {
            Claim(): (
                voice.say("No trick for me") if null else voice.say("The rest is mine"),
                voice.say("The remaining tricks are certain. Show your cards and end the game?"),
            ),
            ShowCards(): (voice.say("Show my cards"), voice.say("Play on with your cards face up for all?")),
            GiveUp(): (voice.say("Give up"), giving_up),
            OfferToGiveUp(): (
                voice.say("Offer to give up"),
                voice.say(
                    "Offer to give up? The offer is secret and stands for the rest of the game, "
                    "which ends as soon as your partner offers too."
                ),
            ),
        }
        return [(move, *wording) for move, wording in wordings.items() if move in view.moves]

    def verdict(self, result: SkatResult, names: Sequence[str], voice: Voice) -> Verdict:
        return explain(result, names, voice)

    def revealed(self, finished: SkatState, names: Sequence[str], voice: Voice) -> tuple[CardRow, ...]:
        def shown(cards: Cards) -> tuple[HandCard, ...]:
            return tuple(map(HandCard, finished.play.ranking.sorted(cards)))

        deal = finished.deal
        rows = []
        for seat in SEATS:
            cards = deal.hands[seat]
            if finished.took_skat and seat == finished.declarer:
                cards = tuple(card for card in cards + deal.skat if card not in finished.skat)
            rows.append(CardRow(names[seat], shown(cards), words.position(seat, voice)))
        rows.append(CardRow("Skat", shown(deal.skat)))
        if finished.took_skat:
            rows.append(CardRow(voice.say("Laid away"), shown(finished.skat)))
        return tuple(rows)

    def refusal(self, reason: Reason, voice: Voice) -> str:
        return voice.say(REFUSALS.get(reason, NOT_NOW))

    def option(self, name: str, value: int, voice: Voice) -> str:
        return stake_name(value, voice) if name == STAKE.name else house.switch_name(name, value, voice)

    def rules(self, rules: Rules, voice: Voice) -> str:
        paragraphs = list(summary(rules, voice))
        if stake := rules.get(STAKE.name):
            paragraphs.append(stake_name(stake, voice))
        return "\n\n".join(paragraphs)

    def sheet(self, rules: Rules, names: Sequence[str], entries: Sequence[Entry], voice: Voice) -> SheetScene:
        return score_sheet(rules.get(STAKE.name, STAKE.default), names, entries, voice)


def _stage(view: SkatView, voice: Voice) -> str:
    if view.contract:
        return words.contract_name(view.contract, voice)
    if view.trick:
        return voice.say("Ramsch")
    match view.phase:
        case Phase.BIDDING:
            return voice.say("Bidding")
        case Phase.SKAT_OR_HAND:
            return voice.say("Skat or Hand?")
        case Phase.OVER:
            return voice.say("Passed in")
    return voice.say("Laying away") if view.phase is Phase.LAYING_AWAY else voice.say("Declaring a game")


def _course(view: SkatView, names: Sequence[str], voice: Voice) -> list[str]:
    if view.phase is Phase.RAMSCH:
        return [
            voice.say("All have passed, so it is a Ramsch: trumps as in Grand, and the most points lose.")
        ]
    if view.declarer is None:
        return list(_last_words(view.auction, names, voice))
    facts = {"name": names[view.declarer], "bid": view.auction.bid}
    if view.contract:
        game = words.contract_name(view.contract, voice)
        lines = [voice.say("{name} plays {game}, bid up to {bid}.", game=game, **facts)]
    elif view.phase is Phase.SKAT_OR_HAND:
        lines = [voice.say("{name} is the declarer at {bid}.", **facts)]
    else:
        lines = [voice.say("{name} is the declarer at {bid} and has taken the skat.", **facts)]
    if view.picked_up and view.phase is Phase.LAYING_AWAY:
        lines.append(voice.say("You found {cards} in the skat.", cards=voice.cards(view.picked_up)))
    if view.laid_away:
        lines.append(voice.say("You laid away {cards}.", cards=voice.cards(view.laid_away)))
    if view.offered_to_give_up:
        lines.append(voice.say("You have offered to give up. Nobody else knows."))
    return lines


def _last_words(auction: Auction, names: Sequence[str], voice: Voice) -> Iterator[str]:
    """What each player said last, in the order that they said it."""
    last = dict(auction.calls)
    turns = {seat: turn for turn, (seat, _) in enumerate(auction.calls)}
    for seat in sorted(last, key=turns.__getitem__):
        facts = {"name": names[seat], "bid": auction.highest(seat)}
        match last[seat]:
            case Bid():
                yield voice.say("{name} bids {bid}.", **facts)
            case Hold():
                yield voice.say("{name} holds {bid}.", **facts)
            case _ if facts["bid"]:
                yield voice.say("{name} passes after {bid}.", **facts)
            case _:
                yield voice.say("{name} passes.", **facts)
