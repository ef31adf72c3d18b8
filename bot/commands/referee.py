"""/referee and /object, and calling a referee."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from bot.commands.call import Action, Call, Command
from bot.commands.enlisting import accounts_of
from bot.commands.lookup import completing
from bot.i18n import translatable
from bot.names import safe_name
from bot.platforms.port import CommandSpec, Parameter, Place
from bot.refusal import Refusal
from bot.screens import referee as screens
from bot.screens.screen import Screen
from bot.services import Services
from bot.store.archive import Archive
from bot.store.people import Account
from bot.tables.acts import Act, Measure
from bot.tables.listing import Line
from bot.tables.table import Deal, Moment
from bot.tournaments import refereeing, rulings
from bot.tournaments.formats import FORMATS
from bot.tournaments.tournament import Accounts, Tournament

_LIST = "list"
_LONGEST_REASON = 100  # It must fit under the list.
_LONGEST_OBJECTION = 600
_NUMBER = re.compile(r"[-+]?[0-9]{1,4}")
_NUMBERS = {Measure.RULE: 2, Measure.STRIKE: 1, Measure.CORRECT: 2, Measure.SUBSTITUTE: 1, Measure.EXCLUDE: 1}
_ON_PLAYERS = {Measure.SUBSTITUTE: refereeing.substitute, Measure.EXCLUDE: refereeing.exclude}


@dataclass(frozen=True)
class _Order:
    measure: Measure
    table: str
    numbers: list[int]
    reason: str

    def signed(self, tournament: Tournament, accounts: Accounts, moment: Moment) -> Act:
        referee = refereeing.require_referee(tournament, accounts, self.table)
        return Act(self.measure, referee.named, self.reason, moment.unix_time)


async def referee(call: Call, text: str) -> None:
    verb, *words = text.split() or [""]
    if verb.lower() == _LIST and len(words) == 1:
        return await call.reply(await _list(call, words[0].upper(), None), private=True)
    if verb.lower() not in tuple(Measure):
        return await call.reply(Screen(text=screens.manual(call.voice()), quiet=True), private=True)
    order, accounts = _read(call, Measure(verb.lower()), words), await accounts_of(call)
    code = _tournament_of(call, order.table).code
    await (_judge_player if order.measure in _ON_PLAYERS else _judge_game)(call, code, accounts, order)
    return await call.notify(call.voice().say("Done. The table's players are told."))


def _read(call: Call, measure: Measure, words: list[str]) -> _Order:
    end, say = 1 + _NUMBERS[measure], call.voice().say
    numbers = [word.replace("−", "-") for word in words[1:end]]
    if len(words) <= end or not all(map(_NUMBER.fullmatch, numbers)):
        raise Refusal("Write it like this: {usage}", usage=say(screens.USAGES[measure], table=say("TABLE")))
    reason = _as_text(" ".join(words[end:]), _LONGEST_REASON)
    return _Order(measure, words[0].upper(), list(map(int, numbers)), reason)


def _as_text(words: str, longest: int) -> str:
    if len(words) > longest:
        raise Refusal("Say it in at most {limit} characters.", limit=longest)
    return safe_name(words, longest)


def _tournament_of(call: Call, table: str) -> Tournament:
    for tournament in call.bot.tournaments.tournaments:
        if any(seating.code == table for seating in tournament.all_tables):
            return tournament
    raise Refusal("No open tournament has a table with that code.")


async def _judge_player(call: Call, code: str, accounts: Accounts, order: _Order) -> None:
    def judged(now: Tournament, moment: Moment) -> Tournament:
        act, seating = order.signed(now, accounts, moment), now.seating(order.table)
        return _ON_PLAYERS[order.measure](now, seating, refereeing.entrant_at(seating, order.numbers[0]), act)

    await call.bot.tournaments.change(code, judged)


async def _judge_game(call: Call, code: str, accounts: Accounts, order: _Order) -> None:
    director, number = call.bot.tournaments, order.numbers[0]
    async with director.holding(code) as tournament:
        act, chair = order.signed(tournament, accounts, call.bot.tables.moment), 0
        if order.measure is Measure.RULE:
            seating = tournament.seating(order.table)
            index = refereeing.entrant_at(seating, order.numbers[1])
            act, chair = replace(act, player=tournament.entrants[index].member.named), seating.chairs[index]
            table = call.bot.tables.find(order.table)
            if table and number == len(table.lines) + 1:
                await call.bot.tables.change(
                    table.code, lambda now, moment: rulings.rule_now(now, moment, number, chair, act)
                )
                return
        shown = (await director.public_lists(tournament)).get(order.table)
        if shown is None or not 1 <= number <= len(shown.lines):
            raise Refusal(
                "The list of table {code} has no game {number} yet.", code=order.table, number=number
            )
        deal = (await Archive(call.bot.database).volume(order.table)).deal(number)
        await director.floor.amend(order.table, number, _amendment(tournament, order, deal, chair, act))


def _amendment(
    tournament: Tournament, order: _Order, deal: Deal, chair: int, act: Act
) -> Callable[[Line], Line]:
    form = FORMATS[tournament.game]
    if order.measure is Measure.RULE:
        return lambda line: rulings.rule_afterwards(line, deal, tournament.offer.engine, chair, act)
    if order.measure is Measure.STRIKE:
        return lambda line: rulings.strike(line, form, act)
    return lambda line: rulings.correct(line, deal, form, order.numbers[1], act)


async def _list(call: Call, table: str, page: int | None) -> Screen:
    tournament = _tournament_of(call, table)
    refereeing.require_referee(tournament, await accounts_of(call), table)
    if (shown := (await call.bot.tournaments.public_lists(tournament)).get(table)) is None:
        raise Refusal("The cards have not been dealt yet.")
    return screens.list_screen(
        tournament, tournament.seating(table), shown, page, call.voice(tournament.game)
    )


async def show_list(call: Call, table: str, page: int) -> None:
    """Page 0 opens the list, and any other turns it."""
    screen = await _list(call, table, page or None)
    await (call.replace(screen) if page else call.reply(screen, private=True))


async def _appeal(call: Call, code: str, text: str) -> None:
    director, accounts = call.bot.tournaments, await accounts_of(call)
    await director.change(
        code, lambda now, moment: refereeing.appeal(now, moment, accounts, text, director.floor.listings)
    )
    await call.notify(call.voice().say("That has gone to the referees."))


async def call_referee(call: Call, code: str) -> None:
    table = call.bot.tables.get(code)
    chair = table.chair_of(call.account.id)
    await _appeal(call, _tournament_of(call, code).code, "")
    call.bot.publisher.open_menu(call.bot.tables.find(code) or table, chair, "")


async def raise_objection(call: Call, text: str) -> None:
    accounts, (first, *rest) = await accounts_of(call), text.split() or [""]
    own = [each for each in call.bot.tournaments.tournaments if each.table_of(accounts)]
    if named := [each for each in own if each.code == first.upper()]:
        own, text = named, " ".join(rest)
    if not own:
        raise Refusal("You play in no tournament that still takes objections.")
    if len(own) > 1:
        raise Refusal("Begin with the tournament's code: {codes}", codes=", ".join(each.code for each in own))
    if not text:
        raise Refusal("Add what you object to.")
    await _appeal(call, own[0].code, _as_text(text, _LONGEST_OBJECTION))


async def settle(call: Call, table: str, number: int) -> None:
    accounts, code = await accounts_of(call), _tournament_of(call, table).code
    await call.bot.tournaments.change(code, lambda now, _: refereeing.settle(now, accounts, table, number))


async def _suggest(bot: Services, account: Account, place: Place, parameter: str, typed: str) -> list[str]:
    return completing([_LIST, *Measure], typed)


_ACT = Parameter("act", translatable("list, rule, strike, correct, substitute or exclude"), suggests=True)
_DETAILS = Parameter("details", translatable("The table's code, the numbers and your reason"))
_TEXT = Parameter("text", translatable("What you object to"), required=True)

COMMANDS = [
    Command(
        CommandSpec("referee", translatable("Act as a tournament's referee"), (_ACT, _DETAILS)),
        referee,
        _suggest,
    ),
    Command(
        CommandSpec("object", translatable("Write to a tournament's referees"), (_TEXT,)), raise_objection
    ),
]
ACTIONS: dict[str, Action] = {"t-call": call_referee, "t-list": show_list, "t-settle": settle}
