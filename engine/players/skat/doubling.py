"""When the simple player says Kontra or Re."""

from engine.moves import Move
from engine.players.skat.hand_strength import strength
from engine.skat import Kind, Kontra, Re, SkatView

# In steps of strength, as if the seat played the declared game itself. At Null that tells a defender nothing.
_KONTRA_FROM = dict.fromkeys(Kind, -1.5) | {Kind.GRAND: -3.0, Kind.NULL: float("inf")}
_RE_FROM = dict.fromkeys(Kind, 2.0) | {Kind.NULL: 1.0}


def double(view: SkatView) -> Move | None:
    if view.contract is None:
        return None
    kind = view.contract.kind
    if Kontra() in view.moves and strength(kind, view.hand) >= _KONTRA_FROM[kind]:
        return Kontra()
    if Re() in view.moves:
        hand = (*view.hand, *(card for seat, card in view.plays if seat == view.seat))
        if strength(kind, hand, view.laid_away) >= _RE_FROM[kind]:
            return Re()
    return None
