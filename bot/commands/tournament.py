"""/tournament: opening one, showing it, taking part and organising."""

import asyncio
from contextlib import suppress
from dataclasses import replace

from bot.commands import enlisting, places, reaching
from bot.commands.call import Action, Call, Command
from bot.commands.enlisting import accounts_of
from bot.games import GAMES
from bot.i18n import translatable
from bot.platforms.message import Attachment
from bot.platforms.port import CommandSpec, Parameter
from bot.refusal import Refusal
from bot.scores.files import Format
from bot.screens import tournament as screens
from bot.screens.screen import Screen, button
from bot.screens.tournament_ranking import standings_screens
from bot.store.people import own_scope
from bot.tables.table import Moment, Venue
from bot.tournaments import course, draw, roster
from bot.tournaments.export import exported
from bot.tournaments.roster import Role
from bot.tournaments.tournament import Plan, Stage, Tournament

_FILES = {Format.XLSX: "Excel", Format.CSV: "CSV"}


async def tournament(call: Call, text: str) -> None:
    if text.lower() in GAMES:
        return await _open(call, text.lower())
    elsewhere = call.bot.tournaments.find(text.upper())
    if elsewhere and not call.place.private and not elsewhere.venue_in(call.place):
        return await _show_here(call, elsewhere)
    meant = await _meant(call, text.upper())
    voice, shown = call.public_voice(meant.game), await call.bot.tournaments.public_lists(meant)
    for screen in (
        standings_screens(meant, shown, voice) if meant.draws else [screens.notice_screen(meant, voice)]
    ):
        await call.reply(screen)
    return None


async def _meant(call: Call, code: str) -> Tournament:
    """The one with that code, or else the latest: of this group, or in a private chat of the person."""
    scopes = [own_scope(each) for each in await accounts_of(call)] if call.place.private else [call.scope]
    for found in await call.bot.tournaments.store.seen_in(scopes, code, most=1):
        return found
    raise Refusal("I know no such tournament. To open one, add the game: {games}", games=", ".join(GAMES))


async def _venue(call: Call, game: str) -> Venue:
    call.require_between_games(call.place)
    if (venue := await places.venue_at(call, call.place, game)) is None:
        raise Refusal("A tournament is opened in a group.")
    return venue


async def _open(call: Call, game: str) -> None:
    director, engine, venue = call.bot.tournaments, GAMES[game].engine, await _venue(call, game)
    await call.register()
    while await director.store.has(code := await call.bot.tables.new_code()):
        continue
    plan = Plan(rounds=engine.default_games // engine.table_sizes[0])
    since = call.bot.tables.moment.uptime
    new = Tournament(code=code, game=game, organiser=call.account.id, plan=plan, venues=(venue,), since=since)
    await director.open(new)
    with suppress(Refusal):  # The organiser referees too (4.5.10-Online), if their private chat is open.
        await enlisting.enlist(call, new, venue, Role.REFEREE)
    await _confirm(call, code)


async def _show_here(call: Call, elsewhere: Tournament) -> None:
    director, venue = call.bot.tournaments, await _venue(call, elsewhere.game)

    def shown(now: Tournament, _: Moment) -> Tournament:
        director.require_free(venue.place, as_host=False)
        return roster.show_at(now, venue)

    await director.change(elsewhere.code, shown)
    await _confirm(call, elsewhere.code)


async def _confirm(call: Call, code: str) -> None:
    if call.request.responder.free:  # Elsewhere the notice is answer enough.
        await call.notify(call.voice().say("Tournament {code} shows here now.", code=code))


async def enlist(call: Call, code: str, role: Role) -> None:
    meant = call.bot.tournaments.get(code)
    if (venue := meant.venue_in(call.place)) is None:
        raise Refusal("Press that in a group that shows the tournament.")
    if await enlisting.enlist(call, meant, venue, role):
        await call.notify(call.voice().say("You are on the list."))
    else:
        await reaching.lead_to_private_chat(call, enlisting.link_to(meant, venue, role))


async def withdraw(call: Call, code: str) -> None:
    meant, accounts = call.bot.tournaments.get(code), await accounts_of(call)
    if meant.stage is not Stage.SIGN_UP and roster.playing(meant, accounts) is not None:
        inbox = await call.platform.private_place(call.request.user.id)
        await call.courier.send(inbox, screens.dropping_out_screen(meant, call.voice()))
        return await call.notify(call.voice().say("Please confirm that in our private chat."))
    enlisting.require_between_games(call, meant)
    await call.bot.tournaments.change(code, lambda now, _: roster.withdraw(now, accounts))
    return await call.notify(call.voice().say("You have withdrawn."))


async def drop_out(call: Call, code: str) -> None:
    accounts = await accounts_of(call)

    def dropped(now: Tournament, _: Moment) -> Tournament:
        if roster.playing(now, accounts) is None:
            raise Refusal("That button is out of date.")
        return roster.withdraw(now, accounts)

    await call.bot.tournaments.change(code, dropped)
    await call.replace(Screen(text=call.voice().say("You have withdrawn."), quiet=True))


async def _organised(call: Call, code: str, *, or_admin: bool = False) -> Tournament:
    meant = call.bot.tournaments.get(code)
    if meant.organiser in await accounts_of(call):
        return meant
    if or_admin and meant.venue_in(call.place) == meant.venues[0] and await call.is_admin():
        return meant
    raise Refusal("Only the organiser can do that.")


async def organise(call: Call, code: str) -> None:
    meant = await _organised(call, code, or_admin=True)
    await call.reply(screens.organiser_screen(meant, call.voice(meant.game)), private=True)


async def set_option(call: Call, code: str, name: str, choice: int) -> None:
    enlisting.require_between_games(call, await _organised(call, code))
    if choice not in range(len(screens.CHOICES.get(name, ()))):
        raise Refusal("That button is out of date.")
    chosen = {name: screens.CHOICES[name][choice]}
    meant = await call.bot.tournaments.change(
        code, lambda now, _: course.replan(now, replace(now.plan, **chosen))
    )
    await call.replace(screens.organiser_screen(meant, call.voice(meant.game)))


async def show_referees(call: Call, code: str) -> None:
    await call.replace(screens.referees_screen(await _organised(call, code), call.voice()))


async def name_referee(call: Call, code: str, account: int, approved: int) -> None:
    await _organised(call, code)
    await call.bot.tournaments.change(
        code, lambda now, _: roster.approve(now, account) if approved else roster.dismiss(now, [account])
    )
    await show_referees(call, code)


async def start(call: Call, code: str, number: int) -> None:
    director, meant = call.bot.tournaments, await _organised(call, code)
    codes: list[str] = []
    # Enough for any field, since people may sign up meanwhile.
    while len(codes) < len(draw.table_sizes(roster.MOST_PLAYERS, meant.offer.engine.table_sizes)):
        codes = list(dict.fromkeys([*codes, await call.bot.tables.new_code()]))
    await director.change(
        code, lambda now, moment: course.begin_series(now, moment, number, codes, director.floor.listings)
    )


async def call_off(call: Call, code: str, confirmed: int) -> None:
    meant = await _organised(call, code, or_admin=True)
    if not confirmed:
        return await call.replace(screens.calling_off_screen(meant, call.voice()))
    await call.bot.tournaments.change(code, course.call_off)
    return await call.replace(Screen(text=call.voice().say("The tournament was called off."), quiet=True))


async def export(call: Call, code: str, form: Format) -> None:
    meant = await _meant(call, code)
    if form not in _FILES or not meant.draws:
        raise Refusal("That button is out of date.")
    voice, shown = call.public_voice(meant.game), dict(await call.bot.tournaments.public_lists(meant))
    content = await asyncio.to_thread(exported, meant, shown, form, voice)
    others = tuple(button(label, "t-export", code, each) for each, label in _FILES.items() if each != form)
    file = Attachment(f"stammtisch-{meant.code}{form.suffix}", content)
    await call.reply(
        Screen(text=screens.tournament_title(meant, voice), file=file, buttons=(others,), quiet=True)
    )


_WHICH = Parameter("game", translatable("Skat or Schafkopf, or a tournament's code"))

COMMANDS = [
    Command(CommandSpec("tournament", translatable("Open or show a tournament"), (_WHICH,)), tournament)
]
ACTIONS: dict[str, Action] = {
    "t-enlist": enlist,
    "t-withdraw": withdraw,
    "t-drop": drop_out,
    "t-organise": organise,
    "t-set": set_option,
    "t-referees": show_referees,
    "t-name": name_referee,
    "t-start": start,
    "t-end": call_off,
    "t-export": export,
}
