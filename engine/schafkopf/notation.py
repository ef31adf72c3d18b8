"""Reading games as JSON Lines, as docs/schafkopf.md describes them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from pydantic import ValidationError

from engine.cards import Card
from engine.errors import IllegalMove, IllegalRecord, Unreadable
from engine.game import Record
from engine.moves import TABLE, CloseWindow, Forfeit, Move, Play
from engine.schafkopf.contract import RAMSCH, SIE, Contract, Kind
from engine.schafkopf.deal import SEATS, Deal
from engine.schafkopf.fields import RULES, ContractFields, Fields, Heading, card_code, suit_letter
from engine.schafkopf.moves import Bid, Declare, Double, Pass, Retour, Stoss, parse_move
from engine.schafkopf.play import card_refusal
from engine.schafkopf.result import Ending
from engine.schafkopf.state import SchafkopfState
from engine.schafkopf.terms import LEGEN, Tariff, Terms
from engine.schafkopf.view import WINDOWS


def is_record(text: str) -> bool:
    """Whether the text is meant to be in this notation, however faulty it is."""
    return text.lstrip().startswith("{")


def id_of(text: str) -> str | None:
    try:
        return Heading.model_validate_json(text).id
    except ValidationError:
        return None


def names_of(text: str) -> tuple[str, ...]:
    return tuple(_fields(text).players or ("",) * len(SEATS))


def move_code(move: Move) -> str:
    """A move with the record's letters for suits and cards: "EO", "solo-G-tout", "pass"."""
    match move:
        case Play(card):
            return card_code(card)
        case Declare(Contract(suit=suit)) if suit:
            return move.code.replace(suit, suit_letter(suit))
    return move.code


def read(text: str) -> Record:
    fields = _fields(text)
    terms = _terms(fields)
    state = SchafkopfState.start(_deal(fields, terms), terms)
    for number, seat in enumerate(fields.doubles or (), start=1):
        state = _refereed(state, number, seat, Double())
    for number, call in enumerate(_calls(fields), start=1):
        state = _in_turn(state, number, call)
    if fields.contract:
        state = _declared(state, fields.contract)
    state = _played(state, fields)
    if not fields.window:
        state = _closed(state)
    if fields.fault is not None:
        try:
            state = state.apply(TABLE, Forfeit(fields.fault))
        except IllegalMove as error:
            raise IllegalRecord(1, fields.fault, "a fault", error.reason) from None
    return Record(fields.id, state)


def _fields(text: str) -> Fields:
    try:
        return Fields.model_validate_json(text)
    except ValidationError as error:
        raise Unreadable.field(error) from None


def _terms(fields: Fields) -> Terms:
    names: Sequence[str] | None = fields.rules
    if names is None:  # Then the record is played under whichever house rules it uses.
        used = fields.contract.kind if fields.contract else "", LEGEN.name if fields.doubles else ""
        names = [name for name in used if name in RULES]
    terms = replace(Terms.of(dict(RULES[name] for name in names)), first_game=fields.first_game)
    if terms.tournament:
        if len(set(names)) > 1 or fields.deck == "short" or fields.stock is not None:
            raise Unreadable("a tournament game has no house rules, short deck or Stock")
        return terms
    if given := fields.tariff:
        ramsch = given.rufspiel if given.ramsch is None else given.ramsch
        terms = replace(terms, tariff=Tariff(given.rufspiel, given.solo, given.bonus, ramsch))
    return replace(terms, short_deck=fields.deck == "short", stock=fields.stock)


def _deal(fields: Fields, terms: Terms) -> Deal:
    size = len(terms.deck) // len(SEATS)
    for seat, hand in enumerate(fields.hands):
        if len(hand) != size:
            raise Unreadable(
                f"seat {seat} has {len(hand)} cards, but the {fields.deck} deck gives each {size}"
            )
    for card in Counter(card for hand in fields.hands for card in hand) - Counter(terms.deck):
        fault = "is dealt twice" if card in terms.deck else "is not in the short deck"
        raise Unreadable(f"{card_code(card)} {fault}")
    return Deal(tuple(map(tuple, fields.hands)))


def _calls(fields: Fields) -> list[Move]:
    """Without an auction, nobody but the declarer is taken to have spoken up."""
    if fields.auction or fields.contract is None:
        return [parse_move(word) for word in fields.auction or ()]
    return [Bid() if seat == _declarer(fields.contract) else Pass() for seat in SEATS]


def _declarer(named: ContractFields) -> int | None:
    if named.kind is Kind.RAMSCH:
        return None
    if named.declarer is None:
        raise Unreadable(f"contract.declarer: a {named.kind.title()} needs one")
    return named.declarer


def _declared(state: SchafkopfState, named: ContractFields) -> SchafkopfState:
    declarer = _declarer(named)
    if declarer is None:
        if state.contract != RAMSCH:
            raise Unreadable("a Ramsch needs its house rule, and an auction in which all pass")
        return state
    contract = SIE if named.kind is Kind.SIE else Contract(named.kind, named.suit, named.tout)
    if contract.suit is None and None not in contract.pattern.suits:
        raise Unreadable(f"contract.suit: a {named.kind.title()} needs one")
    return _refereed(state, len(state.auction.calls) + 1, declarer, Declare(contract))


def _played(state: SchafkopfState, fields: Fields) -> SchafkopfState:
    cards = fields.plays or []
    raises = [(place, seat, Retour() if place else Stoss()) for place, seat in enumerate(fields.stoss or ())]
    for place, seat, move in raises[: fields.before_lead]:
        state = _refereed(state, place + 1, seat, move)
    for card in cards[:1]:
        state = _after_card(state, 1, card)
    for place, seat, move in raises[fields.before_lead :]:
        state = _refereed(state, place + 1, seat, move)
    for number, card in enumerate(cards[1:], start=2):
        state = _after_card(state, number, card)
    return state


def _after_card(state: SchafkopfState, number: int, card: Card) -> SchafkopfState:
    """Other programs play a lost Tout to its end. Those cards must be legal, but change no result."""
    if not (state.contract and state.result and state.result.ending is Ending.BROKEN):
        return _in_turn(state, number, Play(card))
    if reason := card_refusal(state.play, state.contract, card):
        raise IllegalRecord(number, state.play.trick.next_seat, card_code(card), reason)
    return replace(state, play=state.play.with_card(card))


def _closed(state: SchafkopfState) -> SchafkopfState:
    return state.apply(TABLE, CloseWindow()) if state.phase in WINDOWS else state


def _in_turn(state: SchafkopfState, number: int, move: Move) -> SchafkopfState:
    state = _closed(state)
    return _refereed(
        state, number, state.play.trick.next_seat if state.to_move is None else state.to_move, move
    )


def _refereed(state: SchafkopfState, number: int, seat: int, move: Move) -> SchafkopfState:
    try:
        return state.apply(seat, move)
    except IllegalMove as error:
        raise IllegalRecord(number, seat, move_code(move), error.reason) from None
