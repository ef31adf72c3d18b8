"""The words, buttons and list of the rules that real tables play."""

from itertools import product

import pytest

from bot.base.refusal import Refusal
from bot.chat.wording import Wording
from bot.games.schafkopf import PRESENTER, SPEC
from bot.screens.tables.hint import hint_note
from cards_img.scenes import Deck
from engine.game import Entry
from engine.players.budget import Budget
from engine.players.solver import Goal
from engine.schafkopf import SCHAFKOPF, Tariff
from engine.schafkopf.terms import excluding
from tests.support.schafkopf_games import (
    EVEN,
    LOW,
    ONE_TRUMP,
    UNBEATABLE,
    after,
    cards,
    dealt,
    declared,
    played_to,
    random_game,
)

NAMES = ("Anna", "Ben", "Cleo", "Dirk", "Emil")
ENGLISH, GERMAN = Wording("en", Deck.GERMAN), Wording("de", Deck.GERMAN)
HOCHZEIT = after(declared("hochzeit", *ONE_TRUMP, hochzeit=1), "accept give-S9")
BRETT = declared("bettel-brett", *LOW, bettel=1)
MUSS = after(dealt(*EVEN, muss=1), "pass pass pass pass muss-E")
OF_THREE = declared("solo-H", "EO HO EU HA HT EA GA S9", players=3)


@pytest.mark.parametrize(
    ("text", "amounts"),
    [
        ("10/20/50", (20, 50, 10)),
        ("20/50/10", (20, 50, 10)),
        ("5-10-20 Cent", (10, 20, 5)),
        ("10,20,50", (20, 50, 10)),
        ("5,10,20", (10, 20, 5)),
        ("10er, 20er und 50er", (20, 50, 10)),
        ("50 20", (20, 50, 20)),
        ("5,20", (5, 20, 5)),
        ("0,10/0,20/0,50 €", (20, 50, 10)),
        ("0.20 0.50 1", (50, 100, 20)),
        ("20/50/1€", (50, 100, 20)),
        ("1/2/5 Euro", (2, 5, 1)),
        ("0/100/999", (100, 999, 0)),
        ("Sauspiel 10, Solo/Wenz 50, Schneider und Laufende 20", (10, 50, 20)),
    ],
)
def test_a_tariff_is_read_as_people_say_it(text, amounts):
    tariff = Tariff.of(PRESENTER.typed_rules(text)["tariff"])
    assert (tariff.rufspiel, tariff.solo, tariff.bonus) == amounts


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *product(("", "teuer", "50", "5/10/20/50"), ["two or three amounts"]),
        *product(("10/1000", "0.005/0.5", "1/" + "9" * 5000), ["whole number of cents"]),
        ("0/50", "Only the bonus"),
    ],
    ids=lambda value: value[:12],
)
def test_what_is_no_tariff_is_refused_with_its_cause(text, cause):
    with pytest.raises(Refusal, match=cause):
        PRESENTER.typed_rules(text)


def test_each_pair_of_rules_that_exclude_each_other_has_its_own_reason():
    values = [(option.name, value) for option in SCHAFKOPF.options for value in option.choices if value]
    reasons = {}
    for pair in map(dict, product(values, repeat=2)):
        reason = PRESENTER.conflict(pair, GERMAN)
        assert bool(reason) == bool(excluding(pair))
        reasons[reason] = set(pair)
    assert sorted(map(sorted, (names for reason, names in reasons.items() if reason))) == [
        *(["hochzeit", "players"], ["muss", "players"], ["muss", "ramsch"]),
        *(["muss", "stock"], ["players", "stock"]),
    ]


@pytest.mark.parametrize("wording", [ENGLISH, GERMAN])
def test_the_tables_rules_have_a_paragraph_for_each_rule_that_is_on(wording):
    (tariff,) = PRESENTER.table_rules({"tariff": 20_50_10}, wording)
    assert "Rufspiel 20" in tariff
    for option in SCHAFKOPF.options:
        if option.name not in ("tariff", "tournament", "ramsch_stake"):
            added = {PRESENTER.table_rules({option.name: value}, wording)[1] for value in option.choices[1:]}
            assert len(added) == len(option.choices) - 1
    assert len(PRESENTER.table_rules({"tournament": 1, "bock": 1}, wording)) == 1


@pytest.mark.parametrize(
    ("state", "lines"),
    [
        (
            played_to(HOCHZEIT, 95),
            ["Anna and Ben win with 95 points", "Hochzeit 20 + Schneider 10 + 3 Laufende 30 = 60"],
        ),
        (played_to(BRETT, tricks=0), ["Anna wins Bettel Brett", "Bettel 50", "Brett: 50 × 2 = 100"]),
        (
            played_to(declared("bettel", *UNBEATABLE, bettel=1, bock=1), tricks=4),
            ["Anna loses Bettel", "A Bettel is lost with its first trick.", "This brings a round of Bock."],
        ),
        (
            played_to(MUSS, 60),
            [
                "Anna and Cleo win with 60 points",
                "A Muss-Spiel is won with 60 points, and Schneider with 90. With 30 you escape Schneider.",
            ],
        ),
        (
            played_to(
                after(declared("rufspiel-E", *EVEN, sup=1, bock=1, bock_games=1), "1:stoss 0:retour 3:sup"),
                70,
            ),
            ["Stoß, Retour, and Sup: 10 × 8 = 80", "Bock: 80 × 2 = 160"],
        ),
        (played_to(OF_THREE, 70), ["One against two: 2 × 50 = 100", "Anna +100 · Ben −50 · Cleo −50"]),
    ],
    ids=["Hochzeit", "Brett", "Bettel", "Muss-Spiel", "Sup in Bock", "three"],
)
def test_the_result_explains_the_rule(state, lines):
    verdict = PRESENTER.verdict(state.result, NAMES, ENGLISH)
    assert set(lines) <= {verdict.headline, *verdict.lines}
    assert not any("defenders win" in line for line in verdict.lines)


def test_the_cards_of_a_hochzeit_are_named_to_the_pair_and_shown_to_all_afterwards():
    accepted = after(declared("hochzeit", *ONE_TRUMP, hochzeit=1), "accept")
    menu = PRESENTER.menu(accepted.view(1), "", NAMES, GERMAN)
    assert (menu.prompt, menu.fresh) == ("Du hast 🍃O bekommen. Welche Farbkarte gibst du Anna?", cards("GO"))
    assert [PRESENTER.status(HOCHZEIT.view(seat), NAMES, GERMAN)[1] for seat in (0, 2)] == [
        "Dein Partner ist Ben. Du hast 🔔9 bekommen.",
        "Ben und Anna spielen zusammen.",
    ]
    rows = PRESENTER.revealed(finished := played_to(HOCHZEIT), NAMES, GERMAN)
    assert [tuple(each.card for each in row.cards if each.marked) for row in rows] == [
        cards("S9"),
        cards("GO"),
        (),
        (),
    ]
    assert SPEC.scorekeeper.auction(finished, NAMES, GERMAN)[-1] == "Anna: Hochzeit · Ben: nimmt 🍃O für 🔔9"


def test_a_bettel_says_that_its_ranks_are_an_order():
    assert (
        "No trumps. From high to low: A K O U 10 9 8 7." in PRESENTER.status(BRETT.view(1), NAMES, ENGLISH)[0]
    )


def test_statistics_tell_a_brett_from_a_bettel():
    result = played_to(BRETT).result
    assert SPEC.scorekeeper.contract_name(result.contract, GERMAN) == "Bettel Brett"


@pytest.mark.parametrize("size", [3, 5])
def test_every_row_of_a_list_of_three_or_five_sums_to_zero(size):
    rules, earlier = {"players": size, "bock": 1, "bettel": 1}, []
    for game in range(2 * size):
        *_, state = random_game(game, SCHAFKOPF.terms(rules, size, earlier))
        earlier.append(Entry(SCHAFKOPF.chairs(size, game % size), state.result))
    sheet = PRESENTER.sheet(rules, NAMES[:size], earlier, GERMAN)
    for cells in (*(row[3:] for row in sheet.rows), *(cells for _, cells in sheet.totals)):
        assert len(cells) == size
        assert sum(int(cell.text.strip("[]").replace("−", "-")) for cell in cells) == 0
    sitting_out = [[chair for chair, cell in enumerate(row[3:]) if "[" in cell.text] for row in sheet.rows]
    assert sitting_out == [[game % size] if size == 5 else [] for game in range(2 * size)]
    doubled = [bool(entry.result.valuation and entry.result.valuation.bock) for entry in earlier]
    assert any(doubled) and [row[1].text.endswith(" B") for row in sheet.rows] == doubled


@pytest.mark.parametrize(
    ("state", "party", "goal", "need"),
    [
        (HOCHZEIT, (0, 1), Goal.POINTS, 61),
        (BRETT, (0,), Goal.NO_TRICK, 1),
        (MUSS, (0, 2), Goal.POINTS, 60),
        (OF_THREE, (0,), Goal.POINTS, 61),
    ],
    ids=["Hochzeit", "Brett", "Muss-Spiel", "three"],
)
def test_hints_and_the_review_know_the_game(state, party, goal, need):
    view = state.view(0)
    advice = SPEC.adviser.advise(view, SPEC.simple_player(view), Budget.of_work(3_000_000, seed=0))
    assert hint_note(advice, "", view, SPEC, NAMES, ENGLISH).startswith("💡 I would play")
    assert advice.odds if goal.counts_points else advice.reasons

    finished = played_to(state)
    review = SPEC.analysis.review(finished, None)
    assert (review.task.party, review.task.goal, review.task.need) == (party, goal, need)
    assert review.winnable_at_the_end == finished.result.won


def test_a_hint_answers_the_offer_of_a_hochzeit():
    state = declared("hochzeit", *ONE_TRUMP, hochzeit=1)
    notes = []
    for view in state.view(1), after(state, "accept").view(1):
        advice = SPEC.adviser.advise(view, SPEC.simple_player(view), Budget.of_work(1_000_000, seed=0))
        notes.append(hint_note(advice, "", view, SPEC, NAMES, ENGLISH))
    assert notes == [
        "💡 I would choose “I accept”.\nFor Hochzeit you hold 6 of the 14 trumps.",
        "💡 I would give back 🍃9.",
    ]


@pytest.mark.parametrize("calls", ["", "play pass pass pass"], ids=["bidding", "declaring"])
@pytest.mark.parametrize(
    ("hands", "reasons"),
    [
        (
            ONE_TRUMP,
            [
                "🍃O is your only trump. In a Hochzeit, whoever takes it is your partner.",
                "You also have 🌰A 🍃A.",
            ],
        ),
        (("E7 E8 E9 G7 G9 H7 H8 HU",), ["For Bettel, 7 of your cards are a 7, 8 or 9."]),
    ],
    ids=["Hochzeit", "Bettel"],
)
def test_a_hint_gives_its_reason_for_a_hochzeit_or_a_bettel(hands, reasons, calls):
    view = after(dealt(*hands, hochzeit=1, bettel=1), calls).view(0)
    advice = SPEC.adviser.advise(view, SPEC.simple_player(view), None)
    note = hint_note(advice, "", view, SPEC, NAMES, ENGLISH).replace("Bettel Brett,", "Bettel,")
    assert note.splitlines()[1:] == reasons
