"""What /settings shows: language, decks, and the way to the defaults for new tables."""

from bot.games import GAMES
from bot.i18n import LANGUAGES, translatable
from bot.platforms.message import Button
from bot.preferences import Preferences
from bot.screens.screen import Screen, button, in_rows
from bot.screens.voice import Voice
from cards_img.scenes import Deck

GROUP = "group"  # in a button, in place of a user's id

_LANGUAGE_NAMES = {"de": "Deutsch", "en": "English"}
_DECK_NAMES = {
    Deck.FRENCH: translatable("French deck"),
    Deck.FOUR_COLOUR: translatable("four-colour deck"),
    Deck.GERMAN: translatable("German deck"),
}


def own_settings(user_id: str, own: Preferences, voice: Voice, *, in_group: bool) -> Screen:
    others = [button(voice.say("This group…"), "settings", GROUP)] if in_group else _table_defaults(voice)
    return Screen(
        title=voice.say("Your settings"),
        text=voice.say("They apply to your own cards and messages. Press one to change it."),
        buttons=in_rows([*_looks(user_id, own, voice), *others], 1),
        quiet=True,
    )


def group_settings(group: Preferences, voice: Voice) -> Screen:
    return Screen(
        title=voice.say("This group's settings"),
        text=voice.say("They apply to what everyone here sees, and to new tables. Admins can change them."),
        buttons=in_rows([*_looks(GROUP, group, voice), *_table_defaults(voice)], 1),
        quiet=True,
    )


def _looks(whose: str, chosen: Preferences, voice: Voice) -> list[Button]:
    other = next(language for language in LANGUAGES if language != voice.language)
    label = voice.say("Language: {name}", name=_LANGUAGE_NAMES[voice.language])
    buttons = [button(label, "language", whose, other)]
    decks = list(Deck)
    for game, offer in GAMES.items():
        deck = chosen.voice(game, voice.language).deck
        following = decks[(decks.index(deck) + 1) % len(decks)]
        buttons.append(
            button(f"{offer.presenter.title}: {voice.say(_DECK_NAMES[deck])}", "deck", whose, game, following)
        )
    return buttons


def _table_defaults(voice: Voice) -> list[Button]:
    return [
        button(voice.say("New {game} tables…", game=offer.presenter.title), "options", game)
        for game, offer in GAMES.items()
    ]
