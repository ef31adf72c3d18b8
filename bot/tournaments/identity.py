"""What a forgotten person and a group's new id change in a tournament."""

from dataclasses import replace

from bot.platforms.port import Place
from bot.tables.acts import Act, Named
from bot.tables.listing import Marks
from bot.tournaments import roster
from bot.tournaments.tournament import Accounts, Member, Tournament, without

NAMELESS = "N. N."
_NOWHERE = Place("", "")


def forgetting(tournament: Tournament, accounts: Accounts) -> Tournament:
    """Their place in the ranking stays, without a name."""

    def blank(member: Member) -> Member:
        if member.account not in accounts:
            return member
        return Member(NAMELESS, replace(member.human, user_id="", inbox=_NOWHERE))

    if not tournament.over and roster.playing(tournament, accounts) is not None:
        tournament = roster.withdraw(tournament, accounts)
    entrants = (
        replace(entrant, member=blank(entrant.member), earlier=tuple(map(blank, entrant.earlier)))
        for entrant in tournament.entrants
    )
    appeals = (
        replace(each, caller=blank(each.caller), text="", settled=True)
        if each.caller.account in accounts
        else each
        for each in tournament.appeals
    )
    draws = (
        tuple(replace(seating, acts=_blank_acts(seating.acts, accounts)) for seating in draw)
        for draw in tournament.draws
    )
    return replace(
        roster.dismiss(tournament, accounts),
        entrants=tuple(entrants),
        bench=without(tournament.bench, accounts),
        appeals=tuple(appeals),
        draws=tuple(draws),
    )


def blank_marks(marks: Marks, accounts: Accounts) -> Marks:
    return replace(marks, acts=_blank_acts(marks.acts, accounts))


def _blank_acts(acts: tuple[Act, ...], accounts: Accounts) -> tuple[Act, ...]:
    """The reason goes too, since it is by the person or about them."""

    def blank(act: Act) -> Act:
        people = {"referee": act.referee, "player": act.player, "substitute": act.substitute}
        for role, named in people.items():
            if named and named.account in accounts:
                act = replace(act, reason="", **{role: Named(named.account, NAMELESS)})  # type: ignore[arg-type]
        return act

    return tuple(map(blank, acts))


def following(tournament: Tournament, platform: str, old: str, new: str) -> Tournament:
    """A Telegram group gets a new id when it turns on topics."""

    def moved(place: Place) -> Place:
        return (
            replace(place, chat=new, group=new) if (place.platform, place.group) == (platform, old) else place
        )

    def rehomed(member: Member) -> Member:
        return replace(member, human=replace(member.human, origin=moved(member.human.origin)))

    return replace(
        tournament,
        venues=tuple(replace(venue, place=moved(venue.place)) for venue in tournament.venues),
        entrants=tuple(replace(entrant, member=rehomed(entrant.member)) for entrant in tournament.entrants),
        bench=tuple(map(rehomed, tournament.bench)),
    )
