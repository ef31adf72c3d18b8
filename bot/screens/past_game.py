"""/game: a finished game, with its result on one page and its tricks on another."""

from collections.abc import Sequence
from dataclasses import replace
from enum import StrEnum

from bot.screens.acts import listed_verdict
from bot.screens.paging import paging
from bot.screens.scorekeepers import SCOREKEEPERS
from bot.screens.screen import Screen, button, lines, paragraphs
from bot.screens.sheet import past_game_title
from bot.screens.voice import Voice
from bot.store.archive import Volume
from cards_img.scenes import CardRow, HandCard, ResultScene
from engine.cards import points
from engine.tricks import Trick


class Side(StrEnum):
    RESULT = "result"
    PLAY = "play"


def past_game_screen(volume: Volume, number: int, side: Side, voice: Voice) -> Screen:
    listing, deal, names = volume.listing, volume.deal(number), volume.players[number - 1]
    presenter, result = listing.offer.presenter, listing.entries[number - 1].result
    verdict = listed_verdict(listing, number, names, voice)
    hands = presenter.revealed(deal.state, names, voice)
    title = past_game_title(listing, number, voice)
    scene = ResultScene(
        style=voice.style, title=verdict.headline, subtitle=title, score=verdict.score, won=result.won
    )
    if side is Side.RESULT:
        auction = SCOREKEEPERS[listing.game].auction(deal.state, names, voice)
        scene = replace(scene, lines=(*auction, *verdict.lines), rows=hands)
        text = paragraphs(
            lines(f"{verdict.headline}  {verdict.score}".strip(), *verdict.lines),
            voice.say("Seal: {seal}\nProof: {proof}", seal=deal.seal, proof=deal.proof),
            lines(*auction),
        )
        turn = button(voice.say("Tricks"), "game", listing.code, Side.PLAY, number)
    else:
        view = deal.state.view(None)
        tricks = list(
            enumerate([*view.tricks, *([view.trick] if view.trick and view.trick.cards else [])], 1)
        )
        scene = replace(scene, rows=tuple(_rack(count, trick, names) for count, trick in tricks) or hands)
        text = paragraphs(
            lines(*(f"{row.label}: {voice.cards(each.card for each in row.cards)}" for row in hands)),
            lines(*(_in_words(count, trick, names, voice) for count, trick in tricks))
            or voice.say("No card was played."),
        )
        turn = button(voice.say("Result"), "game", listing.code, Side.RESULT, number)
    back, forth, games = voice.say("‹ Earlier"), voice.say("Later ›"), len(listing.lines)
    return Screen(
        title=title,
        text=text,
        scene=scene,
        buttons=((turn,), *paging(back, forth, number, games, "game", listing.code, side)),
        quiet=True,
    )


def _rack(count: int, trick: Trick, names: Sequence[str]) -> CardRow:
    """Named after who led. The card that took it is marked."""
    cards = tuple(HandCard(card, marked=seat == trick.winner) for seat, card in trick.plays)
    return CardRow(f"{count}. {names[trick.leader]}", cards, str(points(trick.cards)))


def _in_words(count: int, trick: Trick, names: Sequence[str], voice: Voice) -> str:
    taken = "" if trick.winner is None else f" → {names[trick.winner]}"
    return f"{count}. {names[trick.leader]}: {voice.cards(trick.cards)}{taken}"
