"""Schafkopf at a real table."""

from collections.abc import Sequence

from bot.base.i18n import translatable
from bot.base.refusal import Refusal
from bot.chat.wording import Wording, signed
from bot.games.common import figures
from bot.games.common.asking import Answer, Question
from bot.games.common.facts import Fact, Facts
from bot.games.common.presenter import Verdict
from bot.games.common.reckoner import Reckoner, Understood, bock_outlook, outcome_headline
from bot.games.schafkopf import entering, named_rules, options, reckoning, words
from bot.games.schafkopf.verdict import account, explain
from bot.games.schafkopf.vocabulary import VOCABULARY, Said
from engine.game import Result, Rules, Standing
from engine.schafkopf import RAMSCH, SCHAFKOPF, Kind, SchafkopfResult, Terms
from engine.schafkopf.terms import FIVE, PLAYERS

_MOST_LAUFENDE_GUESSED = 8


class SchafkopfReckoner(Reckoner):
    vocabulary = VOCABULARY
    example = translatable("Wenz 3 Laufende Schneider Kontra")

    def split_rules(self, text: str) -> tuple[str, Rules]:
        return named_rules.split(text)

    def understand(self, typed: Facts, terms: Rules, wording: Wording) -> Understood:
        def reckoned(facts: Facts) -> SchafkopfResult:
            return reckoning.result(facts.plain(), Terms.of(terms), range(self.players_needed(facts).start))

        def values(facts: Facts) -> set[int]:
            result = reckoned(facts)
            return {abs(result.scores[0]), *([result.valuation.value] if result.valuation else [])}

        if Said.HIRSCH in typed:
            raise Refusal(
                "Instead of “Hirsch”, write “Sup” for the third doubling or “Resup” for the fourth."
            )
        remarks: list[str] = []
        facts = figures.with_points(reckoning.with_game(typed), remarks, wording)
        if named_rules.may_be_tariff(score := facts.words(Fact.POINTS)):
            remarks.append(
                wording.say("❓ My guess: {score} are card points, and not a tariff.", score=score)
            )
        ramsch = reckoning.is_kind(facts, Kind.RAMSCH)
        facts = figures.with_shares(facts, Terms.of(terms).players, remarks, wording, ramsch=ramsch)
        facts = figures.with_sufferer(facts, remarks, wording)
        bettel = reckoning.is_kind(facts, Kind.BETTEL)
        facts = figures.with_tricks(facts, remarks, wording, to_take_none=bettel)
        facts = figures.with_small_number(facts, Said.LAUFENDE, _MOST_LAUFENDE_GUESSED, remarks, wording)
        facts = figures.with_number(facts, values, remarks, wording)
        result = reckoned(facts)
        if result.game and 0 < abs(facts.get(Said.LAUFENDE, 0)) < result.game.pattern.fewest_laufende:
            fewest = result.game.pattern.fewest_laufende
            remarks.append(wording.say("Laufende count from {fewest}.", fewest=fewest))
        if result.game and result.game.for_points:
            remarks += figures.schwarz_remarks(facts, wording)
        remarks += figures.total_remarks(facts, values(facts), result.scores[0], wording)
        return Understood(facts.plain(), tuple(remarks))

    def players_needed(self, facts: Facts) -> range:
        if reckoning.is_thrown_in(facts):
            return range(1)
        if Said.KIND not in facts:
            return range(1, 3)
        contract = reckoning.contract_of(facts)
        return range(1, 2) if contract.alone or contract == RAMSCH else range(2, 3)

    def result(self, facts: Facts, terms: Rules, players: Sequence[int]) -> Result:
        return reckoning.result(facts, Terms.of(terms), players)

    def verdict(self, result: Result, terms: Rules, names: Sequence[str], wording: Wording) -> Verdict:
        assert isinstance(result, SchafkopfResult)
        if result.game is None:
            return explain(result, names, wording)
        seat = self.named(result)[0]
        headline = outcome_headline(
            words.contract_name(result.game, wording), result.scores[seat] > 0, wording
        )
        reduced = [wording.say("In the first game of a series it counts as a simple game.")] * result.reduced
        lines = *reduced, *account(result, names or _roles(result, wording), wording)
        tariff = [] if names else [options.scoring(Terms.of(terms), wording)]
        return Verdict(headline, signed(result.scores[seat]), (*lines, *tariff))

    def named(self, result: Result) -> Sequence[int]:
        assert isinstance(result, SchafkopfResult)
        return result.party if result.singled_out is None else (result.singled_out,)

    def sizes(self, rules: Rules) -> range:
        """A fifth player needs no house rule here: in a pub the dealer simply sits out."""
        return SCHAFKOPF.sizes({**rules, PLAYERS.name: rules.get(PLAYERS.name) or FIVE})

    def rules_for(self, rules: Rules, size: int) -> Rules:
        return {**rules, PLAYERS.name: FIVE} if size == FIVE and not Terms.of(rules).tournament else rules

    def balances(self, rules: Rules, standings: Sequence[Standing]) -> Sequence[int]:
        return () if Terms.of(rules).tournament else [standing.score for standing in standings]

    def openers(self, terms: Rules, wording: Wording) -> list[Answer]:
        return entering.openers(Terms.of(terms), wording)

    def whom(self, facts: Facts, named: int, wording: Wording) -> str:
        if Said.KIND in facts and reckoning.contract_of(facts) == RAMSCH:
            return wording.say("Who took the most points?")
        return wording.say("Who was the partner?") if named else wording.say("Who played?")

    def question(self, facts: Facts, terms: Rules, wording: Wording) -> Question | None:
        return entering.next_question(facts, Terms.of(terms), wording)

    def outlook(self, terms: Rules, wording: Wording) -> list[str]:
        agreed = Terms.of(terms)
        stock = [wording.say("In the Stock: {amount}", amount=agreed.stock)] if agreed.stock else []
        return stock + bock_outlook(agreed.bock or 0, wording)


def _roles(result: SchafkopfResult, wording: Wording) -> list[str]:
    roles = [wording.say("Player"), *[wording.say("Partner")] * (len(result.party) - 1)]
    return roles + [wording.say("Opponent")] * (len(result.scores) - len(roles))
