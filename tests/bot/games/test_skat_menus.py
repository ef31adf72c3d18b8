import pytest

from bot.chat.wording import Wording
from bot.games.skat import PRESENTER
from docs.pictures.lettering import Pen
from engine.cards import parse_cards
from engine.moves import Play
from engine.skat import Phase, SkatState, Terms
from tests.support.skat_games import (
    ALL_RULES,
    after,
    auctioned,
    deal,
    declared,
    ramsch,
    random_game,
    random_terms,
)

NAMES = ("Anna", "Ben", "Cem")
ENGLISH = Wording("en")
DEAL = deal("CJ HJ HA HT HK CA CT SA S7 D7", "D8 D9")


def choices(menu):
    return {choice.label: choice.target for row in menu.rows for choice in row}


def press(state, *labels):
    """The menu or the move that these buttons lead to."""
    view, target = state.view(state.to_move), ""
    for label in labels:
        target = choices(PRESENTER.menu(view, target, NAMES, ENGLISH))[label]
    return PRESENTER.menu(view, target, NAMES, ENGLISH) if isinstance(target, str) else target


def reachable(view, wording):
    targets, waiting = {""}, [""]
    while waiting:
        name = waiting.pop()
        menu = PRESENTER.menu(view, name, NAMES, wording)
        assert name.isascii() and len(name) <= 24 and ":" not in name
        assert len(menu.rows) <= 4 and all(1 <= len(row) <= 5 for row in menu.rows)
        assert len(choices(menu)) == sum(map(len, menu.rows))
        assert all(len(label) <= 26 for label in choices(menu))
        fresh = set(choices(menu).values()) - targets
        targets |= fresh
        waiting += [target for target in fresh if isinstance(target, str)]
    return {each[0] if isinstance(each, tuple) else each for each in targets if not isinstance(each, str)}


@pytest.mark.parametrize("language", ["de", "en"])
def test_the_menus_lead_to_all_legal_moves_and_no_other(language):
    wording = Wording(language)
    for seed in range(10):
        for state in random_game(seed, terms=random_terms(seed) if seed > 5 else {}):
            for view in map(state.view, range(3) if state.phase is not Phase.SHARING else ()):
                extras = {move for move, _, _ in PRESENTER.extras(view, wording)}
                assert reachable(view, wording) | extras == {m for m in view.moves if not isinstance(m, Play)}


def test_bidding_is_short():
    state = SkatState.start(DEAL)
    assert list(choices(press(state))) == ["18", "Pass", "Jump…"]
    assert list(choices(press(after(state, "1 20")))) == ["Yes, 20", "Pass"]
    assert list(choices(press(after(state, "1 264 0 y")))) == ["Pass"]


def test_cards_keep_their_places_while_they_are_marked():
    state = after(auctioned(DEAL), "0 s")
    before, marked = press(state), press(state, "♠️7")
    assert [label.removeprefix("✓ ") for label in choices(marked)] == list(choices(before))
    assert (marked.marked, marked.fresh) == (parse_cards("S7"), parse_cards("D9 D8"))
    assert press(state, "♠️7", "✓ ♠️7") == before


def test_the_usual_game_takes_four_presses():
    state = auctioned(DEAL)
    state = state.apply(0, press(state, "Take the skat"))
    assert [move.code for move in press(state, "♠️7", "♦️7", "♥️ Hearts · 20")] == ["D7.S7", "H"]


def test_the_cards_can_be_changed_until_the_game_is_named():
    state = after(auctioned(DEAL, 24), "0 s")
    chosen = press(state, "♠️7", "♦️7")
    assert (chosen.marked, chosen.fresh) == (parse_cards("S7 D7"), parse_cards("D9 D8"))
    assert press(state, "♠️7", "♦️7", "⚠️ ♥️ Hearts · 20", "Back") == chosen
    moves = press(state, "♠️7", "♦️7", "Back", "♦️8", "⚠️ ♥️ Hearts · 20", "Play it anyway")
    assert [move.code for move in moves] == ["D8.S7", "H"]


def test_released_buttons_still_lead_to_a_game():
    view = after(auctioned(DEAL), "0 s 0 S7.D7").view(0)
    assert choices(PRESENTER.menu(view, "game-hearts", NAMES, ENGLISH))["Play Hearts"].code == "H"


def test_choosing_a_game_previews_the_hand():
    menu = press(auctioned(DEAL), "Play Hand", "♦️ Diamonds")
    assert menu.hand[:3] == parse_cards("CJ HJ D7")


def test_a_null_below_the_bid_is_not_offered():
    assert list(choices(press(auctioned(DEAL, 36), "Play Hand", "Null"))) == ["Play Null ouvert Hand", "Back"]
    assert "Null" not in choices(press(auctioned(DEAL, 60), "Play Hand"))


def test_a_game_that_looks_overbid_needs_confirming():
    state = after(auctioned(DEAL, 24), "0 s 0 S7.D7")
    warning = press(state, "⚠️ ♥️ Hearts · 20")
    assert "with 1, game 2 × Hearts 10 = 20, but the bid is 24" in warning.prompt
    assert "Schneider" in warning.prompt
    assert choices(warning)["Play it anyway"].code == "H"
    assert press(state, "♣️ Clubs · 24").code == "C"


def test_the_warning_counts_a_jack_laid_away_but_not_one_in_an_unseen_skat():
    state = auctioned(deal("CJ HJ HA HT HK CA CT SA S7 D7", "SJ D9"), 40)
    assert "⚠️ Play Hearts Hand" in choices(press(state, "Play Hand", "♥️ Hearts"))
    assert "♥️ Hearts · 40" in choices(press(after(state, "0 s"), "♠️J", "♦️9"))


@pytest.mark.parametrize(
    "forged", ["jump-99", "mark-CJ-CJ", "mark-SJ", "mark-CJ-HJ-HA", "game-", "sure-GO", "ä"]
)
def test_a_forged_menu_gives_the_first(forged):
    for state in (SkatState.start(DEAL), auctioned(DEAL), after(auctioned(DEAL), "0 s")):
        assert PRESENTER.menu(state.view(state.to_move), forged, NAMES, ENGLISH) == press(state)


def test_kontra_and_re_are_one_press_even_out_of_turn():
    def offered(state):
        return [list(choices(PRESENTER.menu(state.view(seat), "", NAMES, ENGLISH))) for seat in range(3)]

    state = declared(DEAL, "H", kontra=True)
    assert offered(state) == [[], ["Kontra"], ["Kontra"]]
    assert offered(after(state, "2 kontra")) == [["Re"], [], []]


SEVENS = deal("CJ DJ C7 S7 H7 D7 HA HT HK CA", "D8 D9")


@pytest.mark.parametrize("language", ["de", "en"])
def test_the_menus_of_the_house_rules_lead_to_all_legal_moves(language):
    won = auctioned(SEVENS, spitze=True, revolution=True)
    pushing = ramsch(SEVENS, schieberamsch=True)
    ramsch_round = SkatState.start(SEVENS, Terms.of(ALL_RULES | {"ramsch_games": 3}))
    for state in won, after(won, "0 s 0 D8.D9"), pushing, after(pushing, "0 s"), ramsch_round:
        assert reachable(state.view(0), Wording(language)) == set(state.view(0).moves)


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize("revolution", [False, True])
def test_a_phone_cuts_off_no_button_on_the_way_to_a_spitze(language, revolution):
    won, pen = auctioned(SEVENS, spitze=True, revolution=revolution), Pen(14, "black", bold=True)
    with_skat = after(won, "0 s")
    games = choices(press(with_skat, "♦️8"))["♦️9"]
    spitze = choices(press(with_skat, "♦️8", "♦️9"))["With Spitze…"]
    for state, name in (
        *((with_skat, each) for each in (games, spitze)),
        *((won, each) for each in ("game-diamonds", "spitze-diamonds")),
    ):
        rows = PRESENTER.menu(state.view(0), name, NAMES, Wording(language)).rows
        assert any("Spitze" in choice.label for row in rows for choice in row)
        for row in rows:  # Telegram shares a row of about 300 points equally.
            assert [each.label for each in row if pen.width(each.label) > 304 / len(row) - 10] == []


def test_a_menu_of_a_hand_game_that_is_named_after_taking_the_skat_offers_the_plain_game():
    view = after(auctioned(SEVENS, spitze=True), "0 s 0 D8.D9").view(0)
    offered = choices(PRESENTER.menu(view, "game-hearts", NAMES, ENGLISH))
    assert list(offered) == ["Play Hearts", "With Spitze…", "Back"]


def test_a_spitze_is_offered_only_for_a_card_that_stays_in_the_hand():
    state = after(auctioned(SEVENS, spitze=True), "0 s")
    offered = choices(press(state, "♠️7", "♦️7", "With Spitze…"))
    assert list(offered) == ["♣️ Clubs Spitze · 36", "♥️ Hearts Spitze · 30", "Grand Spitze · 72", "Back"]
    assert [move.code for move in offered["♥️ Hearts Spitze · 30"]] == ["D7.S7", "HP"]


def test_a_revolution_is_shared_by_marking_cards_on_both_sides():
    state = declared(SEVENS, "NR", revolution=True)
    own, partners = state.play.hands[1:]
    give, take = ([ENGLISH.card(card) for card in hand[:2]] for hand in (own, partners))
    assert press(state, "Leave them as dealt").kept == set(own)
    assert "Swap them" not in choices(press(state, *give, "Choose what you get…", take[0]))
    move = press(state, *give, "Choose what you get…", *take, "Swap them")
    assert state.apply(1, move).play.hands[1] == state.play.ranking.sorted(own[2:] + partners[:2])
    assert PRESENTER.menu(state.view(1), "take-zz", NAMES, ENGLISH) == press(state)
    assert PRESENTER.menu(state.view(2), "give-1", NAMES, ENGLISH).rows == ()
