"""Which cards are worth trying, and in what order. The order changes the speed, never the answer."""

from engine.players.solver.bits import above, count, highest, lowest, piece
from engine.players.solver.layout import Memory, Turn
from engine.players.solver.rules import next_seat, replies


@piece
def run_of(memory: Memory, turn: Turn, cards: int, card: int) -> int:
    """The card and those of `cards` below it that take the very same tricks."""
    if memory.called >> card & 1:
        return 1 << card
    lower: int = memory.suit[card] & ~above(card)
    between = (turn.held & ~cards | turn.best) & lower
    return cards & lower & above(highest(between)) if between else cards & lower


@piece
def _extreme(memory: Memory, cards: int, sign: int) -> int:
    """The card with the most points, or with a negative sign the fewest, as a set."""
    best = lowest(cards)
    while cards:
        card = lowest(cards)
        cards &= cards - 1
        if sign * memory.points[card] > sign * memory.points[best]:
            best = card
    return 1 << best


@piece
def _behind(memory: Memory, turn: Turn, led: int) -> tuple[int, int, int]:
    """What partners and opponents who are yet to play could take the trick with, and their choices."""
    partners = opponents = choices = 0
    seat = turn.seat
    for _ in range(turn.lying + 1, memory.seats):
        seat = next_seat(memory, seat)
        cards = replies(memory, seat, led)
        if memory.in_party[seat] == memory.in_party[turn.seat]:
            partners |= cards
        else:
            opponents |= cards
            choices += count(cards)
    takers = led | memory.trumps
    return partners & takers, opponents & takers, choices


@piece
def rate_cards(memory: Memory, turn: Turn, cards: int) -> int:
    """Give a merit to each card that needs a search, and return those cards."""
    merits = memory.merits[count(turn.held)]
    side_holds = memory.in_party[turn.holder] == memory.in_party[turn.seat]
    ours, theirs = (turn.best, 0) if side_holds else (0, turn.best)
    led = partners = opponents = choices = chosen = 0
    while cards:
        card = highest(cards)
        run = run_of(memory, turn, cards, card)
        cards ^= run
        suit = turn.led if turn.lying else memory.suit[card]
        if suit != led:
            led = suit
            partners, opponents, choices = _behind(memory, turn, led)
        own = 1 << card & (led | memory.trumps)
        wins = ours | own | partners > theirs | opponents
        if ours | own > theirs | opponents:
            run = _extreme(memory, run, -1 if memory.avoiding else 1)
        elif theirs > ours | own | partners:
            run = _extreme(memory, run, 1 if memory.avoiding else -1)
        last = -1
        while run:
            card = highest(run)
            run ^= 1 << card
            points = memory.points[card]
            if points != last:
                last = points
                chosen |= 1 << card
                gain = wins != memory.avoiding
                merits[card] = (40 + points if gain else -points) - 4 * choices
    return chosen


@piece
def most_promising(memory: Memory, turn: Turn, cards: int) -> int:
    merits = memory.merits[count(turn.held)]
    best = lowest(cards)
    cards &= cards - 1
    while cards:
        card = lowest(cards)
        cards &= cards - 1
        if merits[card] > merits[best]:
            best = card
    return best
