"""Lists for real cards, as values."""

from itertools import product
from random import Random

import pytest

from bot.base.refusal import Refusal
from bot.chat.wording import Wording
from bot.games import GAMES
from bot.games.common.facts import Facts
from bot.scores.payments import fewest_payments
from bot.screens.sheets import actions
from bot.screens.sheets.board import board_screen
from bot.screens.sheets.questions import question_screen
from bot.sheets import entering, keeping
from bot.sheets.entering import AlreadyEntered, Draft, Intent
from bot.sheets.reading import read_line
from tests.support.sheets import NAMES, drafted, entered, new_sheet, totals

ENGLISH = Wording("en")


def refusal(step, *arguments):
    with pytest.raises(Refusal) as raised:
        step(*arguments)
    return ENGLISH.say(raised.value.text, **raised.value.facts)


def corrected(sheet, number, line, by=1):
    draft = drafted(sheet, line, Draft(sheet.games[number - 1].key, Intent.CORRECT))
    return entering.enter(sheet, draft, by, 0)


@pytest.mark.parametrize(
    ("line", "chairs"),
    [
        ("Ben Cem Sauspiel 3 Laufende verloren", (1, 2)),
        ("cem mit ben auf die Blaue", (2, 1)),
        ("Ben, Cem: Rufspiel", (1, 2)),
        ("Ben spielt ein Sauspiel mit Cem", (1, 2)),
        ("Sauspiel Schneider Ben und Cem", (1, 2)),
        ("ich und Ben Rufspiel", (0, 1)),
        ("Ben mit mir Rufspiel", (1, 0)),
        ("Anna Maria Wenz", (0,)),
        ("@anna Wenz", (0,)),
        ("B C Rufspiel", (1, 2)),
        ("Bne Solo", (1,)),
        ("Schneider Solo Schneider", (3,)),
        ("Ben Solo Schneider", (1,)),
        ("Ben Schneider Rufspiel", (1, 3)),
        ("Solo Schneider", ()),
        ("Ben spielt mit dem Cem auf die Alte", (1, 2)),
        ("der Ben mitm Cem Sauspiel", (1, 2)),
        ("Ben Sauspiel mit Cem Kontra", (1, 2)),
        ("Ben Sauspiel Kontra Cem", (1,)),
        ("Ben Sauspiel, Cem Kontra", (1,)),
        ("Solo Kontra von Cem", ()),
        ("Solo Kontra Cem", (2,)),
    ],
)
def test_names_are_found_as_people_type_them(line, chairs):
    assert drafted(new_sheet("schafkopf", ("Anna Maria", "Ben", "Cem", "Schneider")), line).players == chairs


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("Xaver Solo", "did not understand: Xaver\nOn the list are Anna, Ben, Bernd, Dora"),
        ("Be Solo", "Who do you mean? Ben, Bernd"),
        ("Anna Sauspiel Schneider Ben", "did not understand: Ben"),
        ("Anna Solo 20/40", "hold for the whole list"),
        ("Anna Solo zu dritt", "hold for the whole list"),
        ("Anna Ben Solo", "You name Anna, Ben, but this game takes at most 1"),
        ("Anna 75", "Name the game"),
        ("Anna Solo " * 40, "in a few words"),
    ],
)
def test_a_line_that_is_unclear_enters_nothing(line, told):
    assert told in refusal(entered, new_sheet("schafkopf", ("Anna", "Ben", "Bernd", "Dora")), line)


@pytest.mark.parametrize(
    ("line", "scores"),
    [
        ("Ben Kreuz mit 2 Kontra von Cem", [0, 72, 0]),
        ("Ben Kreuz mit 2, Cem gibt Kontra, Ben Re", [0, 144, 0]),
        ("Ben Kreuz mit 2 Kontra von Karo", [0, 72, 0]),
        ("Ben Kreuz mit 2 Kontra von mir", [0, 72, 0]),
        ("Cem Ramsch 70 Ben Jungfrau", [0, 0, -140]),
        ("Cem Ramsch 70 Jungfrau Ben", [0, 0, -140]),
        ("Cem Ramsch 70 Ben und Cem haben geschoben", [0, 0, -280]),
        ("Cem Ramsch 70 Ben 1x geschoben Cem 1x geschoben", [0, 0, -280]),
        ("Ramsch Karo 30 Ben 70 Cem 20", [0, -70, 0]),
        ("Ramsch: Cem 50, Ben 20, ich 50", [-50, 0, -50]),
        ("Ben 80 Karo 40 Cem 0 Ramsch Jungfrau", [0, -160, 0]),
        ("Cem Ramsch 20 30 70", [0, 0, -70]),
        ("Ben Jungfrau Cem Ramsch 70", [0, 0, -140]),
        ("Ben Kontra, Cem Kreuz mit 2", [0, 0, 72]),
        ("Ramsch Cem 70 Karo Jungfrau", [0, 0, -140]),
        ("Ben Ramsch 50 Cem 50", [0, -50, -50]),
        ("Ben Kreuz mit 2 Kontra Cem Re Ben", [0, 144, 0]),
        ("Ben Kreuz mit 2 Cem sagt Kontra", [0, 72, 0]),
        ("Ben Karo mit 1", [0, 18, 0]),
        ("Karo mit 1 Ben", [0, 18, 0]),
        ("Karo Karo mit 1", [18, 0, 0]),
        ("Karo Herz mit 1", [20, 0, 0]),
        ("Ben Karo Ramsch 50", [-50, -50, 0]),
    ],
)
def test_a_line_may_name_others_than_the_declarer(line, scores):
    assert totals(entered(new_sheet(names=("Karo", "Ben", "Cem")), line)) == scores


def test_each_who_is_named_as_doubling_doubles():
    sheet = new_sheet("schafkopf", ("Sepp", "Resi", "Cem", "Dora Berg"))
    line = "Sepp spielt mit der Resi auf die Alte, Cem hat gelegt, Dora Berg gelegt, Stoß von der Dora"
    assert totals(entered(sheet, line)) == [80, 80, -80, -80]


def test_the_deal_goes_round_and_the_right_players_sit_out():
    sheet = entered(new_sheet(names=NAMES), "Ben Grand mit 1", "eingepasst")
    assert [entry.chairs for entry in sheet.entries] == [(1, 2, 4), (2, 3, 0)]
    assert "Cem deals, Dora is forehand.\nAnna and Cem sit out." in board_screen(sheet, ENGLISH).prompt
    assert refusal(entered, sheet, "Cem Null") == "Cem sits out in game 3."
    assert totals(entered(keeping.set_dealer(sheet, 0), "Cem Null")) == [0, 48, 23, 0, 0]


def test_the_dealer_of_five_neither_pays_nor_receives():
    assert totals(entered(new_sheet("schafkopf", NAMES), "Ben Solo")) == [0, 150, -50, -50, -50]


def test_three_at_schafkopf_play_alone():
    sheet = new_sheet("schafkopf", players=3)
    assert totals(entered(sheet, "Ben Solo")) == [-50, 100, -50]
    assert "played alone" in refusal(entered, sheet, "Ben Cem Sauspiel")


def test_a_bock_round_follows_its_cause_and_goes_with_it():
    sheet = entered(
        new_sheet(bock=1), "Anna Pik mit 1 60:60", "Ben Null", "eingepasst", "Cem Null", "Ben Null"
    )
    assert totals(sheet) == [-44, 46 + 23, 46]
    assert totals(corrected(sheet, 1, "Anna Pik mit 1 61:59")) == [22, 46, 23]
    sheet = entered(new_sheet("schafkopf", NAMES[:4], bock=1), "Anna Solo verloren", "Ben Cem Sauspiel")
    assert totals(sheet) == [-170, 70, 70, 30]
    assert "Bock: 3 games" in board_screen(sheet, ENGLISH).prompt


def test_a_ramsch_round_follows_bock_and_a_grand_hand_in_it_is_extra():
    sheet = new_sheet(bock=1, bock_all_pass=1, ramsch_round=1, schieberamsch=1)
    sheet = entered(sheet, "eingepasst", "Anna Null", "Anna Null", "Anna Null", "Ben Grand Hand mit 1")
    assert "Ben deals, Cem is forehand.\nRamsch round: 3 games" in board_screen(sheet, ENGLISH).prompt
    sheet = entered(sheet, "Cem Ramsch 70 1x geschoben", "Ben Cem Ramsch 50", "Anna Null", "Anna Null")
    assert totals(sheet) == [3 * 46 + 2 * 23, 72 - 50, -140 - 50]
    assert "Ramsch round" not in board_screen(sheet, ENGLISH).prompt


@pytest.mark.parametrize(("line", "warned"), [("eingepasst", 1), ("Ben Null", 1), ("Ben Ramsch 70", 0)])
def test_another_game_in_a_ramsch_round_gets_a_warning(line, warned):
    sheet = entered(new_sheet(bock=1, bock_all_pass=1, ramsch_round=1), "eingepasst", *["Anna Null"] * 3)
    _, remarks = read_line(sheet, Draft(sheet.next_key), line, 0, ENGLISH)
    assert sum("A Ramsch was due" in remark for remark in remarks) == warned


def test_five_at_schafkopf_are_a_house_rule():
    assert "House rules: Up to five players" in board_screen(new_sheet("schafkopf", NAMES), ENGLISH).text
    assert "The official rules" in board_screen(new_sheet("schafkopf", NAMES[:4]), ENGLISH).text


@pytest.mark.parametrize("muss", [0, 1])
def test_the_muss_spiel_is_offered_before_and_after_a_name(muss):
    sheet = new_sheet("schafkopf", NAMES[:4], muss=muss)
    for screen in board_screen(sheet, ENGLISH), question_screen(sheet, Draft(1, players=(1,)), ENGLISH):
        assert [each.label for row in screen.buttons for each in row].count("Muss-Spiel") == muss


def test_a_bierlachs_ends_at_its_limit():
    sheet = entered(new_sheet(bierlachs=301), "Anna Grand mit 4", "Ben Grand mit 3 verloren")
    assert totals(sheet) == [0, -312, -120]
    assert "complete" in refusal(entered, sheet, "Cem Null")


def test_the_stock_is_filled_doubled_and_won():
    sheet = entered(
        new_sheet("schafkopf", NAMES[:4], stock=1), "zusammengeworfen", "Anna Ben Sauspiel verloren"
    )
    assert totals(sheet) == [-40, -40, 0, 0]
    assert "In the Stock: 80" in board_screen(sheet, ENGLISH).prompt
    sheet = entered(sheet, "Cem Dora Sauspiel")
    assert totals(sheet) == [-50, -50, 50, 50]
    assert totals(entering.remove(sheet, sheet.games[0].key)) == [-20, -20, 20, 20]


def test_a_new_tariff_applies_to_the_whole_list():
    sheet = entered(new_sheet("schafkopf", NAMES[:4]), "Anna Ben Sauspiel Stoß")
    assert totals(keeping.set_rules(sheet, {"tariff": 20_50_10})) == [40, 40, -40, -40]
    assert "Game 1 would then no longer fit" in refusal(keeping.set_rules, sheet, {"tournament": 1})


def test_undo_takes_back_one_step_once():
    first = entered(new_sheet(), "Anna Null")
    sheet = corrected(entered(first, "Ben Null"), 1, "Cem Null Hand")
    assert (totals(sheet), sheet.lines[0].marks.corrected_by) == ([0, 23, 35], (1,))
    sheet = entering.undo(sheet, 1, 2)
    assert sheet.lines[0] == first.lines[0]
    assert "meanwhile" in refusal(entering.undo, sheet, 1, 2)
    assert "More games have followed" in refusal(entering.undo, sheet, 1, 1)
    sheet = entering.undo(sheet, 2, 1)
    assert (sheet.lines, sheet.dealer) == (first.lines, first.dealer)
    assert "meanwhile" in refusal(entering.undo, entered(sheet, "Ben Null"), 2, 1)


@pytest.mark.parametrize(
    ("line", "by", "seconds", "asked"),
    [
        ("Anna Kreuz mit 2", 1, 5, True),
        ("Anna Kreuz mit 2 Schneider", 1, 60, True),
        ("Anna Kreuz mit 2", 1, 200, False),
        ("Anna Kreuz mit 2", 0, 5, False),
        ("Ben Null", 1, 5, False),
        ("eingepasst", 1, 5, False),
    ],
)
def test_what_may_be_the_same_game_is_asked_about(line, by, seconds, asked):
    sheet = entered(new_sheet(), "Anna Kreuz mit 2")
    if asked:
        with pytest.raises(AlreadyEntered):
            entering.enter(sheet, drafted(sheet, line), by, seconds)
    else:
        assert len(entering.enter(sheet, drafted(sheet, line), by, seconds).lines) == 2


def circles(balances):
    """The most groups that are even among themselves, by trying every way to part the people."""
    size = len(balances)
    return max(
        len(set(groups))
        for groups in product(range(size // 2), repeat=size)
        if not any(sum(b for b, g in zip(balances, groups, strict=True) if g == group) for group in groups)
    )


def test_payments_settle_all_and_are_the_fewest():
    for some in product(range(-3, 4), repeat=4):
        left = [*some, -sum(some)]
        owing = [each for each in left if each]
        payments = fewest_payments(left)
        assert len(payments) == (len(owing) - circles(owing) if owing else 0)
        for payer, payee, cents in payments:
            left[payer] += cents
            left[payee] -= cents
        assert left == [0] * 5


def random_rules(game, random):
    spec = GAMES[game]
    rules = {}
    for option in (each for each in spec.engine.options if not each.overrides):
        more = rules | {option.name: random.choice(option.choices)}
        rules = rules if spec.presenter.conflict(more, ENGLISH) else more
    return rules


def draft_of(data):
    _, key, intent, players, facts = actions.describe.parse(data.split(":")[1:])
    return Draft(key, intent, tuple(map(int, players)), Facts.from_code(facts))


@pytest.mark.parametrize("game", GAMES)
def test_every_way_through_the_buttons_ends_in_an_entry(game):
    random = Random(game)
    for _ in range(25):
        rules, wording = random_rules(game, random), Wording(random.choice(["de", "en"]))
        sheet = new_sheet(game, NAMES[: random.choice(GAMES[game].reckoner.sizes(rules))], **rules)
        while len(sheet.games) < 20 and not sheet.is_full:
            screen, dispute = board_screen(sheet, wording), sheet.reckoner.dispute
            if dispute and random.random() < 0.2:
                screen = question_screen(sheet, Draft(sheet.next_key, facts=dispute), wording)
            while screen:
                data = [each.data for row in screen.buttons for each in row]
                assert len(screen.buttons) <= 5
                assert max(map(len, screen.buttons)) <= 5
                assert max(map(len, data)) <= 64
                assert len(set(data)) == len(data)
                draft = draft_of(random.choice([each for each in data if each.startswith("told:")]))
                screen = question_screen(sheet, draft, wording)
            sheet = entering.enter(sheet, draft, 0, 0)
        if game == "schafkopf":
            assert sum(each.score for _, each in sheet.score_sheet.ranking) == 0


@pytest.mark.parametrize("line", ["Kreuz mit 2 gegen Cem", "Anna Kreuz mit 2 gegen Ben und Cem"])
def test_a_line_with_opponents_is_told_to_leave_them_out(line):
    assert "leave out the opponents:\n/sheet Anna clubs" in refusal(entered, new_sheet(), line)


def test_what_is_advised_for_a_third_doubling_doubles_that_game_alone():
    told = refusal(entered, new_sheet(), "Anna Kreuz mit 2 Kontra Re Hirsch")
    assert "write “Bock” instead, or “Doppelbock” in a Bock round" in told
    lines = "Anna Kreuz mit 2 Kontra Re Bock", "Ben Kreuz mit 2 Kontra Re Doppelbock", "Cem Kreuz mit 2"
    assert [max(each.result.scores) for each in entered(new_sheet(), *lines).entries] == [288, 576, 36]
