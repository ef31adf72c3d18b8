"""The list of a series: totals, the Seeger-Fabian score and the settlement."""

from collections.abc import Sequence

from engine.game import Entry, Standing

GAME_BONUS = 50
DEFENCE_BONUS = {3: 40, 4: 30, 5: 24}  # by table size, for each game that another player loses
STAKE_UNITS = 100  # a stake is given in hundredths of a cent


def standings(table_size: int, entries: Sequence[Entry]) -> tuple[Standing, ...]:
    """By chair, ranked by Seeger-Fabian (SkWO 5.1)."""
    totals, won, lost = ([0] * table_size for _ in range(3))
    for entry in entries:
        result = entry.result
        for chair, score in zip(entry.chairs, result.scores, strict=True):
            totals[chair] += score
        if result.declarer is not None:
            (won if result.won else lost)[entry.chairs[result.declarer]] += 1
    return tuple(
        Standing(
            total=total,
            won=wins,
            lost=losses,
            score=total + GAME_BONUS * (wins - losses) + DEFENCE_BONUS[table_size] * (sum(lost) - losses),
            tiebreak=(wins, -losses),
        )
        for total, wins, losses in zip(totals, won, lost, strict=True)
    )


def settlement(totals: Sequence[int], stake: int) -> tuple[int, ...]:
    """The cents that each player gets or pays (5.5.5). Rounding keeps their sum at zero."""
    exact = [(len(totals) * total - sum(totals)) * stake for total in totals]
    cents = [amount // STAKE_UNITS for amount in exact]
    # The cents that rounding down has left over go to the largest remainders, and among equals to who pays.
    by_remainder = sorted(range(len(exact)), key=lambda chair: (-(exact[chair] % STAKE_UNITS), exact[chair]))
    for chair in by_remainder[: -sum(cents)]:
        cents[chair] += 1
    return tuple(cents)
