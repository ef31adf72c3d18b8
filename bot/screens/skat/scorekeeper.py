"""Skat's answers to what the score commands ask of a game."""

from collections.abc import Iterator, Sequence

from bot.i18n import translatable
from bot.screens.phrases import Facts
from bot.screens.presenter import Verdict
from bot.screens.scorekeeper import Scorekeeper
from bot.screens.skat import reckoning, words
from bot.screens.voice import Voice
from engine.game import Rules, Standing
from engine.skat import Auction, Bid, Hold, Kind, SkatState
from engine.skat.game import STAKE
from engine.skat.scoresheet import settlement

_MOST_BIDS_NAMED = 12


class SkatScorekeeper(Scorekeeper[SkatState]):
    tiebreaks = (translatable("more games won"), translatable("fewer games lost"))
    vocabulary = reckoning.VOCABULARY
    example = translatable("clubs hand with 2 schneider")

    def contract_name(self, contract: str, voice: Voice) -> str:
        if contract == "passed":
            return voice.say("Passed in")
        return words.kind_name(Kind(contract), voice) if contract in tuple(Kind) else contract.title()

    def auction(self, finished: SkatState, names: Sequence[str], voice: Voice) -> list[str]:
        return list(_bidding(finished.auction, names, voice))

    def settlement(self, rules: Rules, standings: Sequence[Standing]) -> tuple[int, ...] | None:
        stake = rules.get(STAKE.name)
        return settlement([standing.total for standing in standings], stake) if stake else None

    def in_tournament_points(self, rules: Rules) -> bool:
        return False

    def reckon(self, facts: Facts, rules: Rules, voice: Voice) -> Verdict:
        return reckoning.reckon(facts, voice)


def _bidding(auction: Auction, names: Sequence[str], voice: Voice) -> Iterator[str]:
    """A line for each contest: the bids, how far they were held, and who passed."""
    bids: list[str] = []
    said: dict[type, str] = {}
    for seat, call in auction.calls:
        name = names[seat]
        match call:
            case Bid(value):
                bids.append(str(value))
                named = bids if len(bids) <= _MOST_BIDS_NAMED else [*bids[:5], "…", *bids[-5:]]
                said[Bid] = voice.say("{name} bids {bid}.", name=name, bid=", ".join(named))
            case Hold():
                said[Hold] = voice.say("{name} holds {bid}.", name=name, bid=bids[-1])
            case _:
                yield " ".join([*said.values(), voice.say("{name} passes.", name=name)])
                bids, said = [], {}
    yield from said.values()
