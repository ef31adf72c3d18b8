"""/stats."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from math import ceil

from babel.dates import format_date

from bot.scores.periods import day_of
from bot.screens.figures import games_count, other_pools, per_series, pool_name, series_length
from bot.screens.scorekeepers import SCOREKEEPERS
from bot.screens.screen import Screen, button, in_rows, lines, paragraphs
from bot.screens.voice import Voice, signed
from bot.store.scores import Career, Player, Pool, Spell, Total
from cards_img.scenes import ChartScene, Curve

_RIVALS_NAMED = 5
_MOST_STEPS = 40


def career_screen(
    player: Player,
    career: Career,
    rating: int,
    pool: Pool,
    pools: Sequence[Pool],
    players: Mapping[int, Player],
    voice: Voice,
) -> Screen:
    total, title = _total(career.spells), f"{player.name} · {pool_name(pool, voice)}"
    overview = voice.say(
        "{games}, {score} points, {average} per {length} games, rating {rating}",
        games=games_count(total.games, voice),
        score=signed(total.score),
        average=signed(round(per_series(total, pool.game))),
        length=series_length(pool.game),
        rating=rating,
    )
    switches = [
        button(name, "stats", player.person, other.game, other.league)
        for name, other in other_pools(pool, pools, voice)
    ]
    best = max(career.spells, key=lambda spell: spell.tally.best_entry or 0)
    if number := best.tally.best_game:
        switches.insert(0, button(voice.say("Best game"), "past", best.code, number))
    return Screen(
        title=title,
        text=paragraphs(
            overview,
            lines(*_declaring(career, total.games, pool.game, voice)),
            lines(*_other_roles(career.spells, voice), _best_game(best, voice)),
            _rivals(career, players, voice),
        ),
        scene=_chart(title, career.spells, pool.game, voice),
        buttons=in_rows(switches, 2),
        quiet=True,
    )


def _total(spells: Sequence[Spell]) -> Total:
    return Total(sum(spell.tally.games for spell in spells), sum(spell.tally.score for spell in spells))


def _share(part: int, whole: int, voice: Voice) -> str:
    return voice.say(
        "{part} of {whole} ({percent}%)", part=part, whole=whole, percent=round(100 * part / whole)
    )


def _declaring(career: Career, games: int, game: str, voice: Voice) -> Iterator[str]:
    played = sum(declared.played for declared in career.contracts.values())
    won = sum(declared.won for declared in career.contracts.values())
    yield voice.say("Declared: {share}", share=_share(played, games, voice))
    if played:
        yield voice.say("Won as declarer: {share}", share=_share(won, played, voice))
    for contract, declared in career.contracts.items():
        name = SCOREKEEPERS[game].contract_name(contract, voice)
        yield f"· {name} {declared.won}/{declared.played}, {signed(declared.points)}"


def _other_roles(spells: Sequence[Spell], voice: Voice) -> Iterator[str]:
    tallies = [spell.tally for spell in spells]
    if partnered := sum(tally.partnered for tally in tallies):
        won = sum(tally.partner_won for tally in tallies)
        yield voice.say("Won as partner: {share}", share=_share(won, partnered, voice))
    if defended := sum(tally.defended for tally in tallies):
        won = sum(tally.defence_won for tally in tallies)
        yield voice.say("Won in defence: {share}", share=_share(won, defended, voice))


def _best_game(best: Spell, voice: Voice) -> str:
    if best.tally.best_entry is None:
        return ""
    facts = {"entry": signed(best.tally.best_entry), "number": best.tally.best_game, "code": best.code}
    return voice.say("Best game: {entry}, game {number} of {code}", **facts)


def _rivals(career: Career, players: Mapping[int, Player], voice: Voice) -> str:
    known = [rival for rival in career.rivals if rival.person in players][:_RIVALS_NAMED]
    records = " · ".join(f"{players[rival.person].name} {rival.ahead}–{rival.behind}" for rival in known)
    return voice.say("Head to head, in series: {records}", records=records) if known else ""


def _chart(title: str, spells: Sequence[Spell], game: str, voice: Voice) -> ChartScene:
    """A step is one series, or as many as it takes to keep the curve readable."""
    size = ceil(len(spells) / _MOST_STEPS)
    steps = [spells[max(end - size, 0) : end] for end in range(len(spells), 0, -size)][::-1]
    totals = [_total(step) for step in steps]
    so_far = accumulate(totals, lambda one, other: Total(one.games + other.games, one.score + other.score))
    return ChartScene(
        title=title,
        subtitle=voice.say("Result per {games} games", games=series_length(game)),
        steps=tuple(format_date(day_of(step[-1].started_at), "short", voice.language) for step in steps),
        curves=(
            Curve(voice.say("Form"), tuple(round(per_series(total, game)) for total in totals)),
            Curve(voice.say("Average"), tuple(round(per_series(total, game)) for total in so_far)),
        ),
    )
