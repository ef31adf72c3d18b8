"""The rules of play on sets of cards. The tests hold them against the games' own engines."""

from engine.players.solver.bits import count, lowest, piece
from engine.players.solver.layout import Memory, Turn

RUNNING_AWAY = 4  # cards of the called suit that let the ace's holder lead another of them


@piece
def next_seat(memory: Memory, seat: int) -> int:
    return seat + 1 if seat + 1 < memory.seats else 0


@piece
def in_party(memory: Memory, seat: int) -> bool:
    return bool(memory.party >> seat & 1)


@piece
def replies(memory: Memory, seat: int, led: int) -> int:
    """The cards that the seat may play to a lead of that suit."""
    hand: int = memory.hands[seat]
    called: int = memory.called & hand
    if hand & led:
        return called if called & led else hand & led
    return hand if hand == called else hand ^ called


@piece
def legal_cards(memory: Memory, turn: Turn) -> int:
    if turn.lying:
        return replies(memory, turn.seat, turn.led)
    hand: int = memory.hands[turn.seat]
    called: int = memory.called & hand
    if called:
        suit: int = hand & memory.suit[lowest(called)]
        if count(suit) < RUNNING_AWAY:
            return hand ^ suit | called
    return hand


@piece
def scores(memory: Memory, taker: int) -> bool:
    """Whether a trick that this seat takes counts for the party."""
    return bool(in_party(memory, taker) != memory.avoiding)


@piece
def play(memory: Memory, turn: Turn, card: int) -> tuple[Turn, int]:
    """Take the card from its hand. Returns the next turn, and what the party has scored by it."""
    played = 1 << card
    led = turn.led if turn.lying else memory.suit[card]
    if memory.called & led & memory.hands[turn.seat]:
        memory.called = 0
    memory.hands[turn.seat] ^= played
    best, holder = turn.best, turn.holder
    if played & (led | memory.trumps) > best:
        best, holder = played, turn.seat
    worth, held = turn.worth + memory.points[card], turn.held ^ played
    if turn.lying + 1 < memory.seats:
        return Turn(
            next_seat(memory, turn.seat), turn.lying + 1, led, best, holder, worth, turn.left, held
        ), 0
    worth += memory.trick_worth
    return Turn(holder, 0, 0, 0, holder, 0, turn.left - worth, held), worth if scores(memory, holder) else 0


@piece
def take_back(memory: Memory, turn: Turn, card: int, called: int) -> None:
    memory.hands[turn.seat] ^= 1 << card
    memory.called = called
