"""The buttons from the first bid to the declaration.

A menu's name holds all that was chosen so far: "jump-1", "mark-CJ-S7", "game-hearts" or "sure-HHS".
"""

from collections.abc import Sequence

from bot.screens.presenter import FIRST_MENU, Choice, Menu
from bot.screens.screen import in_rows
from bot.screens.skat import house, words
from bot.screens.voice import Voice
from engine.cards import Card, Cards
from engine.skat import (
    Bid,
    Contract,
    Declare,
    Hold,
    Kind,
    LayAway,
    Margin,
    Pass,
    Phase,
    SkatView,
    TakeSkat,
    Valuation,
    count_matadors,
    valuate,
)
from engine.skat.deal import SKAT_SIZE

BIDS_PER_PAGE = 15


def build(view: SkatView, menu: str, names: Sequence[str], voice: Voice) -> Menu:
    if view.phase is Phase.PLAYING:
        return house.menu(view, voice)
    if view.seat is None or view.seat != view.to_move:
        return Menu()
    match view.phase:
        case Phase.BIDDING:
            return _jumps(view, voice).get(menu) or _calls(view, names, voice)
        case Phase.SKAT_OR_HAND:
            return _declaring(view, menu, voice) or _skat_or_hand(view, voice)
        case Phase.LAYING_AWAY:
            return _laying_away(view, _marked(view, menu), voice)
        case Phase.DECLARING:
            return _declaring(view, menu, voice) or _games(view, voice)
    return Menu()


def _back(menu: str, voice: Voice) -> Choice:
    return Choice(voice.say("Back"), menu)


def _calls(view: SkatView, names: Sequence[str], voice: Voice) -> Menu:
    auction = view.auction
    passing = Choice(voice.say("Pass"), Pass())
    if Hold() in view.moves:
        prompt = voice.say("{name} says {bid}. Do you hold it?", name=names[auction.bidder], bid=auction.bid)
        return Menu(
            prompt, ((Choice(voice.say("Yes, {bid}", bid=auction.bid), Hold(), primary=True), passing),)
        )
    bids = [move for move in view.moves if isinstance(move, Bid)]
    if auction.listener is None:
        prompt = voice.say("The others have passed. Do you play for 18?")
    else:
        prompt = voice.say("You bid to {name}.", name=names[auction.listener])
    row = [*(Choice(bid.code, bid, primary=True) for bid in bids[:1]), passing]
    if len(bids) > 1:
        row.append(Choice(voice.say("Jump…"), "jump-0"))
    return Menu(prompt, (tuple(row),))


def _jumps(view: SkatView, voice: Voice) -> dict[str, Menu]:
    bids = [Choice(move.code, move) for move in view.moves if isinstance(move, Bid)]
    pages = in_rows(bids[1:], BIDS_PER_PAGE)
    menus = {}
    for number, page in enumerate(pages):
        higher = (Choice(voice.say("Higher…"), f"jump-{number + 1}"),) if number + 1 < len(pages) else ()
        back = _back(f"jump-{number - 1}" if number else FIRST_MENU, voice)
        menus[f"jump-{number}"] = Menu(voice.say("Jump to which bid?"), (*in_rows(page, 5), (*higher, back)))
    return menus


def _skat_or_hand(view: SkatView, voice: Voice) -> Menu:
    take = Choice(voice.say("Take the skat"), TakeSkat(), primary=True)
    hand = Choice(voice.say("Play Hand"), "games")
    return Menu(voice.say("The game is yours at {bid}.", bid=view.auction.bid), ((take, hand),))


def _marked(view: SkatView, menu: str) -> Cards:
    in_hand = {str(card): card for card in view.hand}
    name, *codes = menu.split("-")
    if name == "mark" and len(codes) == len(in_hand.keys() & codes) <= SKAT_SIZE:
        return tuple(in_hand[code] for code in codes)
    return ()


def _marking(cards: Cards) -> str:
    return "-".join(["mark", *map(str, cards)])


def _laying_away(view: SkatView, marked: Cards, voice: Voice) -> Menu:
    def toggle(card: Card) -> Choice:
        if card in marked:
            return Choice(f"✓ {voice.card(card)}", _marking(tuple(each for each in marked if each != card)))
        return Choice(voice.card(card), _marking((*marked, card)[-SKAT_SIZE:]))

    # The top button is there from the start, or its arrival would push the cards about.
    if len(marked) == SKAT_SIZE:
        label = voice.say("Lay away {cards}", cards=voice.cards(marked))
        top = Choice(label, LayAway(frozenset(marked)), primary=True)
    else:
        top = Choice(voice.say("{count} of 2 marked", count=len(marked)), _marking(marked))
    cards = in_rows([toggle(card) for card in view.hand], 4)
    return Menu(voice.say("Mark two cards to lay away."), ((top,), *cards), marked=marked)


def _contracts(view: SkatView) -> list[Contract]:
    return [move.contract for move in view.moves if isinstance(move, Declare)]


def _declaring(view: SkatView, menu: str, voice: Voice) -> Menu | None:
    if menu == "games":
        return _games(view, voice)
    for contract in _contracts(view):
        if menu == f"game-{contract.kind}":
            return _announcements(view, contract.kind, voice)
        if menu == f"sure-{Declare(contract).code}" and _outlook(view, contract).overbid:
            return _warning(view, contract, voice)
    return None


def _games(view: SkatView, voice: Voice) -> Menu:
    def choice(kind: Kind) -> Choice:
        name = words.kind_name(kind, voice)
        return Choice(f"{voice.sign(kind.suit)} {name}" if kind.suit else name, f"game-{kind}")

    rows = in_rows(
        [choice(kind) for kind in dict.fromkeys(contract.kind for contract in _contracts(view))], 2
    )
    if view.phase is Phase.SKAT_OR_HAND:
        prompt = voice.say("Which Hand game? The bid is {bid}.", bid=view.auction.bid)
        return Menu(prompt, (*rows, (_back(FIRST_MENU, voice),)))
    return Menu(voice.say("Which game? The bid is {bid}.", bid=view.auction.bid), rows)


def _announcements(view: SkatView, kind: Kind, voice: Voice) -> Menu:
    def choice(contract: Contract) -> Choice:
        if contract.announced and not contract.open:
            label = words.announcement(contract.announced, voice)
        else:
            label = voice.say("Play {game}", game=words.contract_name(contract, voice))
        if _outlook(view, contract).overbid:
            return Choice(f"⚠️ {label}", f"sure-{Declare(contract).code}")
        return Choice(label, Declare(contract), primary=contract == plainest)

    plainest, *others = (contract for contract in _contracts(view) if contract.kind is kind)
    choices = [choice(contract) for contract in (plainest, *others)]
    prompt = voice.say(
        "As your cards stand: {reckoning}. The bid is {bid}.",
        reckoning=words.reckoning(_outlook(view, plainest), voice),
        bid=view.auction.bid,
    )
    *rows, last = in_rows(choices, 1)
    back = _back("games", voice)
    ending = ((*last, back),) if len(choices) == 4 else (last, (back,))  # a menu has at most four rows
    return Menu(prompt, (*rows, *ending), hand=kind.ranking.sorted(view.hand))


def _outlook(view: SkatView, contract: Contract, margin: Margin = Margin.SIMPLE) -> Valuation:
    """The game's value if it is won, judged only by the cards that the declarer has seen."""
    matadors = count_matadors(contract.kind, view.hand + view.laid_away)
    return valuate(contract, matadors, max(margin, contract.announced), view.auction.bid)


def _warning(view: SkatView, contract: Contract, voice: Voice) -> Menu:
    sentences = [
        voice.say(
            "This looks overbid: {reckoning}, but the bid is {bid}.",
            reckoning=words.reckoning(_outlook(view, contract), voice),
            bid=view.auction.bid,
        )
    ]
    if enough := [margin for margin in Margin if not _outlook(view, contract, margin).overbid]:
        sentences.append(voice.say("You need to make the defenders {level}.", level=enough[0].name.title()))
    else:
        sentences.append(voice.say("Not even Schwarz would reach it."))
    if contract.hand:
        sentences.append(voice.say("The skat may still change your matadors."))
    choices = (Choice(voice.say("Play it anyway"), Declare(contract)), _back(f"game-{contract.kind}", voice))
    return Menu(" ".join(sentences), (choices,), hand=contract.ranking.sorted(view.hand))
