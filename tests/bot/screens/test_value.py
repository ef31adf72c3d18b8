import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.base.refusal import Refusal
from bot.chat.wording import Wording, signed
from bot.games import GAMES
from bot.games.skat.words import contract_name, matadors
from bot.screens.scores.value import value_screen
from cards_img.scenes import Deck
from engine.skat import CONTRACTS, valuate


def answer(text, language="en", **rules):
    tables = {game: (rules, Wording(language, offer.presenter.default_deck)) for game, offer in GAMES.items()}
    try:
        screen = value_screen(text, tables, Wording(language))
    except Refusal as refusal:
        return Wording(language).say(refusal.text, **refusal.facts)
    return f"{screen.title}\n{screen.text}"


def entry(text, **rules):
    return answer(text, **rules).splitlines()[0].rpartition(": ")[2]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Kreuz Hand mit 2 Schneider", 60),
        ("grand without 1 bid 60", -144),
        ("Kreuz ouvert mit 2", 108),
        ("Grand ouvert with 4", 264),
        ("bid 50, hearts with 1", -100),
        ("Herz ohne einen, 59 gereizt", -120),
        ("gereizt bis 40 Kreuz Hand mit 1, 75 Augen", -96),
        ("Pik mit zweien, Spiel 3, Hand 4, Schneider 5, angesagt 6", 66),
        ("Karo Hand m1 Schneider angesagt Schwarz", 54),
        ("Karo Hand mit 1 Schneider angesagt 89 Augen", -90),
        ("Grandhand o2 verloren", -192),
        ("Grün mit 3, 30 Augen", -110),
        ("♣️ -2 60 points", -72),
        ("Herz mit 1 Schneider 95 Augen gewonnen", 30),
        ("Herz Hand mit 1 Schwarz angesagt 120 Augen", 70),
        ("Herz Hand mit 1 Schwarz angesagt 120 Augen verloren", -140),
        ("Null ouvert Hand", 59),
        ("null verloren kontra", -92),
        ("Schellen mit 1 Kontra Re Bock", 144),
        ("Ramsch 75 Augen Jungfrau", -150),
        ("Wenz 3 Laufende Schneider Kontra", 540),
        ("Sauspiel mit der Blauen schwarz verloren", -30),
        ("Rufspiel auf die Eichel Sau, 91 Augen", 20),
        ("Rufspiel 30 Augen ohne 4", -60),
        ("Rufspiel 31 Augen 2 Laufende", -10),
        ("Wenz mit 2", 210),
        ("Eichel-Wenz mit 2", 150),
        ("Farbgeier drei Laufende Stoß Retour", 960),
        ("Herzsolo Tout mit 5, 2x gelegt, schwarz", 2400),
        ("Sie", 1560),
        ("Schafkopf Ramsch 2 Jungfrauen", -120),
        ("Schafkopf Durchmarsch", 30),
        ("Wenz mit 2 Leger", 600),
        ("Wenz mit zwei Legern", 600),
        ("Wenz mit 2 mal gelegt", 600),
        ("Wenz with 2 doubles", 600),
        ("Wenz mit einem Leger", 300),
        ("Wenz mit 2, Leger", 420),
        ("Wenz mit 2 gelegt", 420),
        ("Wenz mit 2 einmal gelegt", 420),
        ("Solo dreimal geklopft", 1200),
        ("Solo mit Kontra", 300),
        ("Solo 3 Laufende mit einem Stoß", 480),
        ("Sauspiel mit Schneider", 20),
        ("Ramsch mit Jungfrau", -60),
        ("Ramsch mit 2 Jungfrauen", -120),
        ("Ramsch 80 Augen mit einer Jungfrau", -160),
        ("Schafkopf Ramsch gewonnen Jungfrau", 30),
        ("mit der Alten Schneider", 20),
        ("auf die Blaue 3 Laufende", 40),
        ("auf die Schellen verloren", -10),
        ("mit der Bumbs", 10),
        ("Sauspiel mit der Kugl schwarz", 30),
        ("Kreuz mit 2 mit Kontra", 72),
        ("Kreuz mit 2 Spiel 3 gereizt 40", -96),
        ("Karo ohne 2 überreizt 30 gereizt", -72),
    ],
)
def test_games_as_people_describe_them(text, expected):
    assert entry(text) == signed(expected)


def test_the_manuals_examples():
    manual = (Path(__file__).parents[3] / "docs" / "real-cards.md").read_text("utf-8")
    examples = dict(re.findall(r"\| `(.+)` \| ([+−]\d+) \|", manual))
    assert len(examples) > 5
    assert {text: entry(text) for text in examples} == examples


def test_the_tables_house_rules_apply():
    assert [entry("Kreuz mit 1 Spitze", spitze=rule) for rule in (0, 1)] == ["+24", "+36"]
    assert entry("Null Hand verloren", single_hand_loss=1) == "−35"
    assert entry("Grand ouvert mit 1", grand_ouvert_36=1) == "+252"


def test_the_tables_tariff_applies():
    assert entry("Rufspiel Schneider", tariff=20_50_10) == "+30"
    assert entry("Solo Schneider 4 Laufende", tournament=1) == "+9"
    assert entry("Sie", short=1) == "+1320"
    assert [entry("Schafkopf Ramsch 95 Augen", ramsch=rule) for rule in (1, 91)] == ["−30", "+30"]


@pytest.mark.parametrize("wording", [Wording("en"), Wording("de"), Wording("de", Deck.GERMAN)])
def test_the_bots_own_words_for_every_skat_game_are_understood(wording):
    for contract in CONTRACTS:
        text = f"{contract_name(contract, wording)} {'' if contract.is_null else matadors(-2, wording)}"
        assert entry(text) == signed(valuate(contract, -2, contract.announced).entry), text


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("Kreuz mit 2 Elefant", "did not understand: Elefant\n"),
        ("Kreuz mit 2 gegen Cem", "gegen, Cem\nDescribe only the game, without names"),
        ("Kreuz mit 2 Kontra Re Hirsch", "cannot count “Hirsch”. To double once more, write “Bock”"),
        ("Kreuz mit 2 Kontra Re Sup", "cannot count “Sup”"),
        ("Sauspiel Kontra Re Hirsch", "write “Sup” for the third"),
        ("", "Describe the game"),
        ("Herz " * 100, "Describe the game"),
        ("Kreuz Herz mit 2", "“Kreuz” and “Herz”"),
        ("Null Schneider", "“Null” and “Schneider”"),
        ("Grand mit 1 Schneider 70 Augen", "“70 Augen” and “Schneider”"),
        ("Grand mit 1 70 Augen verloren", "“70 Augen” and “verloren”"),
        ("Solo 60 Augen gewonnen", "“60 Augen” and “gewonnen”"),
        ("Rufspiel Tout", "“Rufspiel” and “Tout”"),
        ("Grand mit 5", "from 1 to 4"),
        ("Kreuz Hand", "from 1 to 11"),
        ("Wenz 5 Laufende", "The most is 4"),
        ("Grand mit 1 bid 19", "19 cannot be bid"),
        ("Null 24 gereizt", "cannot follow a bid of 24"),
        ("Solo 121 Augen", "only 120 points"),
        ("Kreuz mit Kontra", "from 1 to 11"),
        ("Kreuz mit Schneider", "from 1 to 11"),
        ("Solo mit", "did not understand: mit"),
        ("Solo mit Laufenden", "did not understand: mit, Laufenden"),
        ("Wenz ohne 2 Leger", "did not understand: ohne"),
        ("Wenz mit der Alten", "“Wenz” and “mit der Alten”"),
        ("Karo ohne 2 überreizt", "how high the bid was"),
        ("Karo ohne 2 überreizt 27 gereizt", "“überreizt” and “27 gereizt”"),
        ("Kreuz mit 2 Schwarz 30 Augen", "“30 Augen” and “Schwarz”"),
        ("Durchmarsch verloren", "“Durchmarsch” and “verloren”"),
        ("Ramsch 75 Augen gewonnen", "“Ramsch” and “gewonnen”"),
    ],
)
def test_what_is_wrong_is_named(text, told):
    assert told in answer(text)


WORDS = """kreuz herz grand null ramsch durchmarsch jungfrau hand ouvert schneider schwarz angesagt mit ohne
bid gereizt augen verloren gewonnen kontra re bock solo wenz geier farb sie tout rufspiel laufende gelegt
blaue spiel 0 1 2 3 4 14 18 60 61 120 264 999 ٣ ² - + @all""".split()  # noqa: SIM905


@settings(max_examples=200)
@given(
    st.text(max_size=40) | st.lists(st.sampled_from(WORDS), max_size=6).map(" ".join),
    st.sampled_from(["de", "en"]),
    st.sampled_from([{}, {"tournament": 1}]),
)
def test_any_text_gets_a_short_answer_that_mentions_nobody(text, language, rules):
    told = answer(text, language, **rules)
    assert 0 < len(told) < 700
    assert "@" not in told
