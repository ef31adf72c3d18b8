"""A hint's reasons and odds in words. Each sentence claims no more than its code in `Why` promises."""

from collections.abc import Sequence

from bot.base.i18n import translatable
from bot.chat.wording import Wording
from bot.games.common.adviser import Adviser
from engine.players.advice import Event, Odds, Reason, Why

_REASONS = {
    Why.NO_CHOICE: translatable("You have no other choice."),
    Why.TOP_TRUMP: translatable("Nobody else has a higher trump, so the trick is yours."),
    Why.DRAWS_TRUMPS: translatable(
        "Whoever has a trump must give one up. You hold {count} of the {total} left."
    ),
    Why.SAFE_LEAD: translatable("The others have no trumps and nothing higher in {suit}."),
    Why.TOP_OF_SUIT: translatable(
        "The others have nothing higher in {suit}. No trick so far shows that one of them is out of it."
    ),
    Why.PARTNER_VOID: translatable("{name} is on your side, has no {suit} and may be able to trump."),
    Why.OPPONENT_VOID: translatable("{name} has no {suit}, and can take the trick only with a trump."),
    Why.SEEKS_ACE: translatable("That forces out the called {cards}: whoever holds it must play it now."),
    Why.RUNS_AWAY: translatable("You run away: after this trick the called {cards} is free."),
    Why.LOWEST_OF_SUIT: translatable("Nobody else has a lower card in {suit}."),
    Why.TAKES_TRICK: translatable("It is sure to take the trick."),
    Why.TAKES_POINTS: translatable("It is sure to take the trick, with at least {count} points."),
    Why.SAFE_SMEAR: translatable("The trick is sure to go to your side, so add these {count} points."),
    Why.SMEAR: translatable("{name} is on your side and holds the trick so far. You add {count} points."),
    Why.REACHES: translatable("This trick brings your side to at least {count} points."),
    Why.BEATS: translatable("It beats {cards}, the best card so far."),
    Why.CHEAPEST_LOSS: translatable("You cannot beat {cards}, so give as few points as you can."),
    Why.DUCKS: translatable("It does not beat {cards}, so you will not get the trick."),
    Why.UNDER_DECLARER: translatable("It leaves the declarer's {cards} on top."),
    Why.LAST_OF_SUIT: translatable("It is your last card in {suit}, so you can trump that suit afterwards."),
    Why.TRUMPS_FOR: translatable("For {game} you hold {count} of the {total} trumps."),
    Why.TRUMPS_HELD: translatable("You started with {count} of the {total} trumps."),
    Why.SIDE_ACES: translatable("You also have {cards}."),
    Why.FEW_TRUMPS: translatable("No game gives you more than {count} trumps without the skat."),
    Why.LOW_CARDS: translatable("For {game}, {count} of your cards are a 7, 8 or 9."),
    Why.ONLY_TRUMP: translatable(
        "{cards} is your only trump. In a Hochzeit, whoever takes it is your partner."
    ),
    Why.WORTH: translatable("As your cards stand, it is worth {count}."),
    Why.WORTH_TOO_LITTLE: translatable("As your cards stand, {game} is worth only {count}, not {total}."),
    Why.EMPTIES_SUIT: translatable("Then you have no {suit} and can trump it."),
    Why.BANKS_POINTS: translatable("The {count} points laid away count for you."),
    Why.FIRST_CARDS: translatable("Your first {total} cards hold {count} of a Rufspiel's trumps."),
}
_EVENTS = {
    Event.WINNING: translatable("You win {share}."),
    Event.WINNING_AS_DECLARER: translatable("As declarer you would win {share}."),
    Event.HAND_WORTH_A_GAME: translatable("Such a start becomes a hand worth playing in {share}."),
}


def reason_words(reason: Reason, adviser: Adviser, names: Sequence[str], wording: Wording) -> str:
    return wording.say(
        _REASONS[reason.why],
        count=reason.count,
        total=reason.total,
        cards=wording.cards(reason.cards),
        suit=reason.suit and wording.suit(reason.suit),
        name="" if reason.seat is None else names[reason.seat],
        game=reason.game and adviser.game_name(reason.game, wording),
    )


def odds_words(odds: Odds, wording: Wording) -> str:
    if odds.worse_card is None:
        return wording.say(_EVENTS[odds.event], share=_share(odds.chance, wording))
    card, chance = odds.worse_card
    worse = tenths(chance)
    return wording.say(
        "You win {share} this way, and {fewer} with {card}.",
        share=_share(odds.chance, wording),
        card=wording.card(card),
        fewer=wording.say("about {count}", count=worse) if worse else wording.say("almost none"),
    )


def tenths(chance: float) -> int:
    """The estimates are good to about a tenth, so they are told no more exactly."""
    return round(10 * chance)


def _share(chance: float, wording: Wording) -> str:
    match tenths(chance):
        case 0:
            return wording.say("fewer than 1 game in 10")
        case 10:
            return wording.say("more than 9 games in 10")
        case count:
            return wording.say_count("about {n} game in 10", "about {n} games in 10", count)
