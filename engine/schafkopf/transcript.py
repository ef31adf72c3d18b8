"""Writing a game down in the notation that `notation` reads."""

import json
from collections.abc import Iterator, Sequence

from engine.moves import Forfeit, Play
from engine.schafkopf.auction import Call
from engine.schafkopf.contract import Contract
from engine.schafkopf.fields import RULES, card_code, suit_letter
from engine.schafkopf.moves import Retour, Stoss
from engine.schafkopf.state import SchafkopfState
from engine.schafkopf.terms import HOUSE_KINDS, LEGEN, RAMSCH_RULE, TOURNAMENT, Tariff, Terms
from engine.schafkopf.view import WINDOWS


def write(record_id: str | None, state: SchafkopfState, names: Sequence[str]) -> str:
    terms, moves = state.terms, [move for _, move in state.log]
    cards = [move.card for move in moves if isinstance(move, Play)]
    early = moves[: moves.index(Play(cards[0]))] if cards else moves
    faults = [move.offender for move in moves if isinstance(move, Forfeit)]
    fields = {
        "id": record_id,
        "game": "schafkopf",
        "deck": "short" if terms.short_deck else "long",
        "players": list(names) or None,
        "rules": list(_rule_names(terms)) or None,
        "first_game": terms.first_game or None,
        "stock": terms.stock,
        "hands": [list(map(card_code, hand)) for hand in state.deal.hands],
        "doubles": state.doubles,
        "auction": [move.code for move in moves if isinstance(move, Call)],
        "contract": _contract_fields(state.contract, state.declarer) if state.contract else None,
        "stoss": state.stoss,
        "before_lead": sum(isinstance(move, Stoss | Retour) for move in early) or None,
        "plays": list(map(card_code, cards)),
        "window": state.phase in WINDOWS or None,
        "fault": faults[0] if faults else None,
        "tariff": None if terms.tournament else _tariff_fields(terms.tariff),
        "payout": state.result.scores if state.result else None,
    }
    given = {name: value for name, value in fields.items() if value is not None}
    return json.dumps(given, separators=(",", ":"))


def _rule_names(terms: Terms) -> Iterator[str]:
    in_force = {
        **{HOUSE_KINDS[kind].name: 1 for kind in terms.house_kinds},
        LEGEN.name: terms.legen,
        RAMSCH_RULE.name: terms.ramsch,
        TOURNAMENT.name: terms.tournament,
    }
    return (name for name, (option, value) in RULES.items() if in_force.get(option) == value)


def _contract_fields(contract: Contract, declarer: int | None) -> dict[str, object]:
    suit = contract.suit and suit_letter(contract.suit)
    return {"kind": contract.kind, "declarer": declarer, "suit": suit, "tout": contract.tout}


def _tariff_fields(tariff: Tariff) -> dict[str, int]:
    return {"rufspiel": tariff.rufspiel, "solo": tariff.solo, "bonus": tariff.bonus, "ramsch": tariff.ramsch}
