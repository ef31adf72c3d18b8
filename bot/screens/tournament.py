"""A tournament's notice, its draw, and what its organiser can set."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from bot.platforms.message import Button, Keyboard, Tone
from bot.screens.options import switches
from bot.screens.screen import Screen, button, in_rows, lines, paragraphs
from bot.screens.voice import Voice
from bot.tables.setup import Setup, Skill, Tempo
from bot.tournaments.roster import Role
from bot.tournaments.tournament import Member, Plan, Seating, Stage, Tournament

# By field of `Plan`. The longest series is the longest that a table of five may play.
CHOICES: Mapping[str, Sequence[Any]] = {
    "series": (1, 2, 3, 4, 5, 6),
    "rounds": (1, 2, 3, 4, 6, 8, 9, 12, 16, 24),
    "tempo": tuple(Tempo),
    "by_standing": (False, True),
    "same_deals": (False, True),
    "skill": tuple(Skill),
}

_NAMES_SHOWN = 30
_TABLES_PER_MESSAGE = 12


def tournament_title(tournament: Tournament, voice: Voice) -> str:
    return voice.say("{game} tournament {code}", game=tournament.offer.presenter.title, code=tournament.code)


def thread_title(tournament: Tournament, seating: Seating, voice: Voice) -> str:
    return voice.say(
        "Series {series} · table {number} · {code}",
        series=len(tournament.draws),
        number=tournament.tables.index(seating) + 1,
        code=seating.code,
    )


def notice_screen(tournament: Tournament, voice: Voice) -> Screen:
    say, title = voice.say, tournament_title(tournament, voice)
    if tournament.stage is Stage.CALLED_OFF and not tournament.draws:
        return Screen(title=title, text=say("The tournament was called off."))
    players = [entrant.member for entrant in tournament.entrants]
    terms = lines(
        " · ".join(_labels(tournament.game, tournament.plan, voice).values()),
        say("Official rules. Whatever a player writes at their table during a game costs them that game."),
    )
    if tournament.stage is not Stage.SIGN_UP:
        return Screen(title=title, text=terms)
    signed_up = say("Signed up ({count}): {names}", count=len(players), names=named(players) or "–")
    return Screen(
        title=title,
        text=paragraphs(terms, lines(signed_up, *officials(tournament, voice))),
        prompt=say(
            "Another group, in either app, can take part with /tournament {code}", code=tournament.code
        ),
        buttons=controls(tournament, voice),
    )


def named(members: Sequence[Member]) -> str:
    """The latest, so that everyone finds their name when they have just pressed."""
    return "… " * (len(members) > _NAMES_SHOWN) + ", ".join(each.name for each in members[-_NAMES_SHOWN:])


def officials(tournament: Tournament, voice: Voice) -> Iterator[str]:
    yield voice.say("Referees: {names}", names=named(tournament.referees) or "–")
    if tournament.candidates:
        yield voice.say("Awaiting the organiser's approval: {names}", names=named(tournament.candidates))


def controls(tournament: Tournament, voice: Voice) -> Keyboard:
    say, code, following = voice.say, tournament.code, len(tournament.draws) + 1
    export = (button(say("Export"), "t-export", code, "xlsx"),) if tournament.draws else ()
    if tournament.stage is Stage.SIGN_UP:
        enlist = button(say("Sign up"), "t-enlist", code, Role.PLAYER, tone=Tone.PRIMARY)
    elif tournament.under_way:
        enlist = button(say("Stand by"), "t-enlist", code, Role.SUBSTITUTE)
    else:
        return (export,) if export else ()
    start = button(
        say("Start series {number}", number=following), "t-start", code, following, tone=Tone.PRIMARY
    )
    may_start = tournament.stage is not Stage.PLAYING and not tournament.played_out
    return (
        (
            enlist,
            button(say("Referee"), "t-enlist", code, Role.REFEREE),
            button(say("Withdraw"), "t-withdraw", code),
        ),
        (*[start] * may_start, button(say("Organise"), "t-organise", code), *export),
    )


def draw_screens(tournament: Tournament, voice: Voice) -> Iterator[Screen]:
    title = voice.say("Series {number}: the tables", number=len(tournament.draws))
    for first in range(0, len(tournament.tables), _TABLES_PER_MESSAGE):
        tables = enumerate(tournament.tables[first : first + _TABLES_PER_MESSAGE], start=first + 1)
        rows = (
            f"{number}. {seating.code}: {players_at(tournament, seating, voice)}"
            for number, seating in tables
        )
        hint = voice.say("In brackets: the start number. Your cards come by private message.")
        yield Screen(
            title=f"{tournament_title(tournament, voice)} · {title}", text=paragraphs(lines(*rows), hint)
        )


def players_at(tournament: Tournament, seating: Seating, voice: Voice) -> str:
    return ", ".join(
        voice.say("a computer")
        if index is None
        else f"{tournament.entrants[index].member.name} ({index + 1})"
        for index in seating.entrants
    )


def _labels(game: str, plan: Plan, voice: Voice) -> dict[str, str]:
    as_at_a_table = {
        s.name: s.label for s in switches(game, Setup(1, tempo=plan.tempo, skill=plan.skill), voice)
    }
    return {
        "series": voice.say_count("{n} series", "{n} series", plan.series),
        "rounds": voice.say_count("{n} round each", "{n} rounds each", plan.rounds),
        "tempo": as_at_a_table["tempo"],
        "by_standing": voice.say("Later series: by standing")
        if plan.by_standing
        else voice.say("Later series: by lot"),
        "same_deals": voice.say("Deals: the same at all tables")
        if plan.same_deals
        else voice.say("Deals: each table its own"),
        "skill": as_at_a_table["skill"],
    }


def _switches(tournament: Tournament, voice: Voice) -> Iterator[Button]:
    """Each shows the present value and sets the next."""
    for name, label in _labels(tournament.game, tournament.plan, voice).items():
        following = CHOICES[name].index(getattr(tournament.plan, name)) + 1
        yield button(label, "t-set", tournament.code, name, following % len(CHOICES[name]))


def organiser_screen(tournament: Tournament, voice: Voice) -> Screen:
    code, say = tournament.code, voice.say
    settings = list(_switches(tournament, voice)) if tournament.stage is Stage.SIGN_UP else []
    others = [button(say("Referees…"), "t-referees", code), button(say("Call off…"), "t-end", code, 0)]
    text = say("Press a setting to change it.") if settings else lines(*officials(tournament, voice))
    return _panel(tournament, voice, text, in_rows(settings + others, 2))


def referees_screen(tournament: Tournament, voice: Voice) -> Screen:
    def naming(members: Iterable[Member], sign: str, approved: int) -> Iterator[Button]:
        for member in members:
            yield button(f"{sign} {member.name}", "t-name", tournament.code, member.account, approved)

    everyone = [*tournament.candidates, *tournament.referees]
    choices = [*naming(tournament.candidates, "✓", 1), *naming(everyone, "✗", 0)]
    text = lines(*officials(tournament, voice), voice.say("Volunteers press Referee. ✓ approves, ✗ removes."))
    return _panel(tournament, voice, text, in_rows(choices, 2 if len(choices) <= 10 else 4))


def calling_off_screen(tournament: Tournament, voice: Voice) -> Screen:
    text = voice.say("Call the tournament off? Its tables close, and it has no winner.")
    confirm = button(voice.say("Call off"), "t-end", tournament.code, 1, tone=Tone.DANGER)
    return _panel(tournament, voice, text, ((confirm,),))


def dropping_out_screen(tournament: Tournament, voice: Voice) -> Screen:
    text = voice.say("Drop out of the tournament? You will be ranked behind all who finish it.")
    confirm = button(voice.say("Drop out"), "t-drop", tournament.code, tone=Tone.DANGER)
    return _panel(tournament, voice, text, ((confirm,),))


def _panel(tournament: Tournament, voice: Voice, text: str, buttons: Keyboard) -> Screen:
    return Screen(title=tournament_title(tournament, voice), text=text, buttons=buttons, quiet=True)
