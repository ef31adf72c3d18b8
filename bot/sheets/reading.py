"""A game in one line, such as "Anna Kreuz mit 2 Schneider". The words are those of /value."""

from contextlib import suppress
from dataclasses import replace

from bot.base.names import safe_name
from bot.base.refusal import Refusal
from bot.chat.wording import Wording
from bot.games.common.facts import Fact, Facts, Incomplete
from bot.games.common.phrases import LONGEST_PHRASE, guess_remark, read_phrase
from bot.sheets.entering import Draft, require_fitting_players
from bot.sheets.naming import Named, find_names
from bot.sheets.sheet import Author, Sheet

_LONGEST_CODE = 42  # With the rest of a draft, that fills a button's 64 bytes.


def read_line(
    sheet: Sheet, draft: Draft, text: str, sender: Author, wording: Wording
) -> tuple[Draft, list[str]]:
    """The draft with all that the line says, and remarks on it. Buttons can ask for what is missing."""
    if len(text) > LONGEST_PHRASE:
        raise _too_long(sheet, wording)
    text, rules = sheet.reckoner.split_rules(text)
    if any(sheet.rules_in_force.get(name) != value for name, value in rules.items()):
        raise Refusal(
            "The tariff and the number of players hold for the whole list. Change them under Options."
        )
    lexicon = sheet.reckoner.vocabulary.lexicon
    named = find_names(text, sheet.names, sender, lexicon)
    try:
        return _read(sheet, draft, named, wording)
    except Refusal:
        # Someone may be called Karo, and in "Hans Karo mit 1" the suit is meant.
        for chair in reversed(named.chairs):
            if lexicon.meaning(sheet.names[chair]):
                others = [name * (each != chair) for each, name in enumerate(sheet.names)]
                with suppress(Refusal):
                    return _read(sheet, draft, find_names(text, others, sender, lexicon), wording)
        raise


def _example(sheet: Sheet, wording: Wording) -> str:
    return f"/sheet {sheet.names[0]} {wording.say(sheet.reckoner.example)}"


def _too_long(sheet: Sheet, wording: Wording) -> Refusal:
    return Refusal("Describe the game in a few words:\n{examples}", examples=_example(sheet, wording))


def _read(sheet: Sheet, draft: Draft, named: Named, wording: Wording) -> tuple[Draft, list[str]]:
    reckoner, players = sheet.reckoner, named.chairs
    reading = read_phrase(named.rest, reckoner.vocabulary)
    if reading.unknown:
        raise Refusal(
            "I did not understand: {words}\nOn the list are {names}. "
            "Begin with who played, and leave out the opponents:\n{example}",
            words=reading.unknown_words,
            names=", ".join(sheet.names),
            example=_example(sheet, wording),
        )
    remarks = [
        *(guess_remark(safe_name(typed), name, wording) for typed, name in named.guesses),
        *reading.remarks(wording),
    ]
    try:
        facts = Facts(reading.stated)
        if len(shares := facts.shares) == len(players):
            players = tuple(
                chair for chair, share in zip(players, shares, strict=True) if share == max(shares)
            )
        understood = reckoner.understand(facts, sheet.terms(draft.index(sheet)), wording)
        facts = understood.facts.plus({Fact.COMPLETE: 1})
        remarks += understood.remarks
    except Refusal as refusal:
        # The buttons would lose a number whose meaning is still open.
        if not (isinstance(refusal, Incomplete) and facts.is_plain and Fact.OTHERS_POINTS not in facts):
            raise reading.explaining(refusal, wording) from None
    if len(facts.code) > _LONGEST_CODE:
        raise _too_long(sheet, wording)
    require_fitting_players(sheet, players, facts)
    return replace(draft, players=players, facts=facts), remarks
