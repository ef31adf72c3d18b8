"""What a game's messages turn into when it is over."""

from collections.abc import Iterator
from dataclasses import replace

from bot.platforms.message import Keyboard, Tone
from bot.screens import more, silence
from bot.screens.acts import listed_verdict
from bot.screens.game import game_title, unreachable_lines
from bot.screens.screen import Screen, button, lines, paragraphs
from bot.screens.sheet import scores_line
from bot.screens.voice import Voice
from bot.tables import series
from bot.tables.table import Phase, Table, Venue, Wish
from bot.tables.waits import late_chairs
from cards_img.scenes import ResultScene


def public_result(table: Table, venue: Venue) -> Screen:
    voice = venue.voice
    screen = _result(table, voice)
    if table.phase is Phase.CLOSED:
        return screen
    return replace(
        screen,
        prompt=lines(
            *_between_games(table, voice), *unreachable_lines(table, voice), silence.state_line(table, voice)
        ),
        buttons=((button(voice.say("My cards"), "cards", table.code),),),
    )


def private_result(table: Table, chair: int, menu_name: str = "") -> Screen:
    voice = table.humans[chair].voice
    screen = _result(table, voice)
    if table.phase is Phase.CLOSED:
        return screen
    ready = Wish.NEXT in table.chairs[chair].wishes
    next_game = (
        () if ready else (more.wish_button(table, voice.say("Next game"), Wish.NEXT, True, Tone.PRIMARY),)
    )
    buttons: Keyboard = ((*next_game, more.opener(table, chair)),)
    prompt, buttons = more.menu(table, chair, None, menu_name) or ("", buttons)
    return replace(screen, prompt=lines(*_between_games(table, voice), prompt), buttons=buttons, quiet=ready)


def _result(table: Table, voice: Voice) -> Screen:
    deal, presenter, names = table.deal, table.offer.presenter, table.seat_names
    assert deal is not None and deal.state.result is not None
    if deal.number <= len(table.lines):
        result = table.entries[deal.number - 1].result
        verdict = listed_verdict(table.listing, deal.number, names, voice)
    else:
        result = deal.state.result
        verdict = presenter.verdict(result, names, voice)
    return Screen(
        title=game_title(table, voice),
        text=paragraphs(
            lines(f"{verdict.headline}  {verdict.score}".strip(), *verdict.lines),
            voice.say("Standing: {scores}", scores=scores_line(table.listing)),
            voice.say("Seal: {seal}\nProof: {proof}", seal=deal.seal, proof=deal.proof),
        ),
        scene=ResultScene(
            style=voice.style,
            title=verdict.headline,
            subtitle=game_title(table, voice),
            score=verdict.score,
            won=result.won,
            lines=verdict.lines,
            rows=presenter.revealed(deal.state, names, voice),
        ),
        quiet=True,
    )


def _between_games(table: Table, voice: Voice) -> Iterator[str]:
    def named(chairs: list[int]) -> str:
        return ", ".join(table.chairs[chair].name for chair in chairs)

    if table.phase is Phase.PAUSED:
        yield voice.say("⏸ The series is paused. It goes on when most of you press Next game.")
    elif table.held:
        yield voice.say("The next deal comes when all tables have finished this one.")
    elif len(table.humans) > 1 and table.attended:
        yield voice.say("Waiting for {names}.", names=named(late_chairs(table)))
    if wishing := series.wishing(table, Wish.PAUSE):
        yield voice.say("Would like a pause: {names}", names=named(wishing))
    if wishing := series.wishing(table, Wish.END):
        yield voice.say("Would like to end after this round: {names}", names=named(wishing))
