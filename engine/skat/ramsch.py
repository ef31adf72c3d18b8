"""The house rule of Ramsch: when all pass, everyone plays alone, and the most points lose."""

from engine.cardplay import CardPlay, trick_points
from engine.cards import TOTAL_POINTS, Cards, points
from engine.skat.contract import Kind
from engine.skat.deal import SEATS
from engine.skat.result import Doubling, Ending, RamschCount, SkatResult

RANKING = Kind.GRAND.ranking


def conclude(play: CardPlay, skat: Cards) -> SkatResult:
    last_taker = play.trick.leader
    taken = [play.taken_by(seat) for seat in SEATS]
    count = RamschCount(
        points=tuple(trick_points(taken[seat]) + points(skat) * (seat == last_taker) for seat in SEATS),
        tricks=tuple(map(len, taken)),
        skat_to=last_taker,
    )
    most = max(count.points)
    entry = TOTAL_POINTS if count.durchmarsch else -most
    result = SkatResult(
        contract="ramsch",
        declarer=None,
        party=(),
        won=None,
        scores=tuple(entry if each == most else 0 for each in count.points),
        ending=Ending.RAMSCH,
        dealt_skat=skat,
        ramsch=count,
    )
    return result if count.durchmarsch or all(count.tricks) else result.doubled(Doubling.JUNGFRAU)
