"""From the words for a game of Skat to plain facts. The speaker's own count is checked on the way."""

from functools import partial

from bot.base.refusal import Refusal
from bot.chat.wording import Wording
from bot.games.common import figures
from bot.games.common.facts import Fact, Facts
from bot.games.common.phrases import guess_remark
from bot.games.common.reckoner import Understood
from bot.games.skat import counting, reckoning
from bot.games.skat.vocabulary import Said, counted
from bot.games.skat.words import matadors
from engine.cards import Suit
from engine.game import Rules
from engine.skat import BIDS, Kind, Level, Margin
from engine.skat.contract import BASES
from engine.skat.deal import SEATS
from engine.skat.terms import Terms

_MOST_MATADORS = len(Kind.CLUBS.ranking.trumps)
_HIGHEST_USUAL_BID = 59


def understand(typed: Facts, terms: Rules, wording: Wording) -> Understood:
    if Said.BEYOND_RE in typed:
        raise Refusal(
            "I know no doubling after Re, so I cannot count “{words}”. "
            "To double once more, write “Bock” instead, or “Doppelbock” in a Bock round.",
            words=typed.words(Said.BEYOND_RE),
        )
    remarks: list[str] = []
    facts = _with_house_rules(_with_game(typed, remarks, wording), Terms.of(terms), remarks, wording)
    facts = _with_bid(counting.without_stray_count(facts), remarks, wording)
    facts = figures.with_points(facts, remarks, wording)
    facts = figures.with_shares(facts, len(SEATS), remarks, wording, ramsch=reckoning.is_ramsch(facts))
    if facts.shares.count(facts.get(Fact.POINTS, 0)) > 1:
        facts = facts.plus({Said.TIED: 1})
    announced = facts.has(Said.SCHNEIDER_ANNOUNCED, Said.SCHWARZ_ANNOUNCED)
    facts = figures.with_sufferer(facts, remarks, wording, announced=announced)
    facts = figures.with_tricks(facts, remarks, wording, to_take_none=facts.has(Said.NULL))
    if facts.has(Said.GRAND) or Fact.SUIT in facts:
        facts = figures.with_small_number(facts, Said.MATADORS, _MOST_MATADORS, remarks, wording)
        facts = _with_matadors(facts, terms, remarks, wording)
        facts = counting.without_stray_count(facts, reckoning.result(facts.plain(), terms, (0,)))
        if 0 < facts.get(Fact.NUMBER, 0) < BIDS[0] and Said.MULTIPLIER not in facts:  # "mit 2, 3"
            facts = facts.minus(Fact.NUMBER).plus(
                {Said.MULTIPLIER: facts[Fact.NUMBER]}, facts.words(Fact.NUMBER)
            )
    if reckoning.is_ramsch(facts) and Fact.POINTS not in facts and not facts.has(Fact.DURCHMARSCH):
        # The loser's points are all that a number can mean here.
        for fact in facts.keys() & {Fact.NUMBER} or facts.keys() & {Fact.TOTAL}:
            facts = facts.minus(fact).plus({Fact.POINTS: abs(facts[fact])}, facts.words(fact))
    facts = figures.with_number(facts, partial(_values, terms), remarks, wording)
    result = reckoning.result(facts.plain(), terms, (0,))
    if Terms.of(terms).ramsch_games and not (result.ramsch or reckoning.is_grand_hand(facts)):
        remarks.append(wording.say("⚠️ A Ramsch was due. This game takes its place in the round."))
    if result.valuation:
        remarks += counting.miscounts(facts, result, wording)
        remarks += figures.schwarz_remarks(facts, wording) if result.margin < Margin.SCHWARZ else []
    remarks += figures.total_remarks(facts, _values(terms, facts), result.entry, wording)
    return Understood(facts.plain(), tuple(remarks))


def _values(terms: Rules, facts: Facts) -> set[int]:
    """What a speaker may call the game's value."""
    result = reckoning.result(facts.plain(), terms, (0,))
    valuation = result.valuation
    return {abs(result.entry), *((valuation.reached, valuation.value) if valuation else ())}


def _with_game(facts: Facts, remarks: list[str], wording: Wording) -> Facts:
    """The game may be named only by a letter, or by its base."""
    named = Fact.SUIT in facts or facts.has(Said.GRAND, Said.NULL, Said.RAMSCH)
    if Said.LETTER_H in facts:
        words = facts.words(Said.LETTER_H)
        remarks.append(guess_remark(words, "Hand" if named else wording.suit(Suit.HEARTS), wording))
        meant: dict[str, int] = {Said.HAND: 1} if named else {Fact.SUIT: list(Suit).index(Suit.HEARTS)}
        return facts.minus(Said.LETTER_H).plus(meant, words)
    for kind, base in BASES.items():
        if not named and facts.get(Said.BASE) == base:
            return facts.plus(reckoning.naming(kind), facts.words(Said.BASE))
    return facts


def _with_bid(facts: Facts, remarks: list[str], wording: Wording) -> Facts:
    """In "bei 36" the number is taken for the bid, if it is one of the usual bids."""
    if Said.AT not in facts:
        return facts
    number, words = facts[Said.AT], facts.words(Said.AT)
    if number in BIDS and number <= _HIGHEST_USUAL_BID and not (Said.BID in facts or facts.has(Said.RAMSCH)):
        remarks.append(guess_remark(words, wording.say("{bid} was bid", bid=number), wording))
        return facts.plus({Said.BID: number}, words)
    if facts.get(Fact.NUMBER, number) != number:
        raise facts.clash(Said.AT, Fact.NUMBER)
    return facts.plus({Fact.NUMBER: number}, words)


def _with_house_rules(facts: Facts, terms: Terms, remarks: list[str], wording: Wording) -> Facts:
    if Said.ONE_SPITZE in facts and Said.SPITZE not in facts:
        words, one = facts.words(Said.ONE_SPITZE), matadors(facts[Said.MATADORS], wording)
        remarks.append(guess_remark(words, f"{one} + Spitze" if terms.spitze else one, wording))
        facts = facts.plus({Said.SPITZE: terms.spitze}, words)
    if facts.has(Said.RAMSCH_ROUND) and not facts.has(Said.GRAND):
        facts = facts.plus({Said.RAMSCH: 1}, facts.words(Said.RAMSCH_ROUND))
    if facts.has(Said.BIERLACHS) and not terms.bierlachs:
        remarks.append(
            wording.say("In a Bierlachs, what one player wins is written as minus for each of the others.")
        )
    return facts


def _with_matadors(facts: Facts, terms: Rules, remarks: list[str], wording: Wording) -> Facts:
    """A count such as "Spiel 3", a value as in "Kreuz 48", or the word "einfach" implies the matadors."""
    clues = (counted(Level.GAME), Said.MULTIPLIER, Fact.TOTAL, Fact.NUMBER, Fact.SIMPLE)
    clue = next((each for each in clues if each in facts), None)
    if Said.MATADORS in facts or clue is None:
        return facts
    words, said = facts.words(clue), facts[clue]
    for count in range(1, len(reckoning.contract_of(facts).ranking.trumps) + 1):
        guessed = facts.plus({Said.MATADORS: count}, words)
        result = reckoning.result(guessed.plain(), terms, (0,))
        assert result.valuation
        multiplier, value = count + len(result.valuation.levels), result.valuation.value
        fitting = {counted(Level.GAME): count + 1, Said.MULTIPLIER: multiplier, Fact.SIMPLE: count}
        if said == fitting.get(clue, value if said > 0 else result.entry):
            remarks.append(guess_remark(words, wording.say("with {count}", count=count), wording))
            return guessed.minus(Fact.NUMBER) if clue == Fact.NUMBER else guessed
    return facts
