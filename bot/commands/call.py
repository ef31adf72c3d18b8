"""One command or press, with who made it and the ways to answer them."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from bot.delivery.courier import Courier, drawn
from bot.delivery.slot import Urgency
from bot.i18n import language_of
from bot.platforms.port import CommandSpec, Place, Platform, Request
from bot.preferences import Preferences
from bot.refusal import Refusal
from bot.screens.screen import Screen
from bot.screens.voice import Voice
from bot.services import Services
from bot.store.people import Account, scope_of

_CROWDED = 3  # overdue writes to a chat, from which on answers would starve its tables
_FLOODED = 10  # answers waiting in a private chat, past which more would hold up the person's hand


@dataclass(kw_only=True)
class Call:
    bot: Services
    request: Request
    account: Account
    group: Preferences  # in a private chat, the person's own
    pressed: bool
    hushed: bool = False  # by a game at this place: nothing that they ask for may show here

    @classmethod
    async def of(cls, bot: Services, request: Request, *, pressed: bool) -> "Call":
        account, place = await bot.people.find(request.user), request.place
        group = account.preferences if place.private else await bot.people.preferences(scope_of(place))
        hushed = await bot.guard.hushes(request.user, place)
        return cls(bot=bot, request=request, account=account, group=group, pressed=pressed, hushed=hushed)

    @property
    def place(self) -> Place:
        return self.request.place

    @property
    def scope(self) -> str:
        return scope_of(self.place, self.account.id)

    @property
    def courier(self) -> Courier:
        return self.bot.post.couriers[self.place.platform]

    @property
    def platform(self) -> Platform:
        return self.courier.platform

    @property
    def _default_language(self) -> str:
        chosen = self.group.language or self.bot.settings.stammtisch_language
        return chosen or language_of(self.request.user.locale) or "en"

    def voice(self, game: str | None = None) -> Voice:
        """For what the person alone reads."""
        return self.account.preferences.voice(game, self._default_language)

    def public_voice(self, game: str | None = None) -> Voice:
        """For what everyone at the place reads."""
        return self.group.voice(game, self._default_language)

    async def register(self) -> None:
        self.account = await self.bot.people.register(self.request.user)

    async def is_admin(self) -> bool:
        return not self.place.private and await self.platform.is_admin(self.place, self.request.user.id)

    def require_between_games(self, place: Place) -> None:
        """For whatever would show in the place's group, where a player could signal with it."""
        tables = self.bot.tables.in_group(place.platform, place.group)
        if any(
            each.person == self.account.person
            for table in tables
            if table.silenced
            for each in table.insiders
        ):
            raise Refusal("That would show in the group, so it must wait until your game is over.")

    async def notify(self, text: str) -> None:
        """A short answer, private where the platform can."""
        if self.pressed or self.request.responder.free:
            await self.request.responder.notify(text)
        else:
            await self.reply(Screen(text=text, quiet=True), private=True)

    async def reply(self, screen: Screen, *, private: bool = False) -> None:
        responder, private = self.request.responder, private or self.hushed
        place, gate = self.place, self.courier.gate
        if not responder.free and (self.hushed or self._crowded):
            place = await self.platform.private_place(self.request.user.id)
        backlog = 0 if responder.free else gate.waiting(place)
        if place.private and backlog >= _FLOODED:
            return
        if place != self.place or (place.private and backlog >= _CROWDED):
            await self.courier.send(place, screen, Urgency.HAND if backlog else Urgency.ANSWER)
        else:
            message = await drawn(screen, self.platform)
            await self.courier.respond(self.request, lambda: responder.reply(message, private=private))

    @property
    def _crowded(self) -> bool:
        return not self.place.private and self.courier.gate.overdue(self.place) >= _CROWDED

    async def replace(self, screen: Screen) -> None:
        """Change the message whose button was pressed."""
        if self.hushed or self.bot.post.keeps(self.request):
            await self.reply(screen, private=True)
        else:
            message = await drawn(screen, self.platform)
            await self.courier.respond(self.request, lambda: self.request.responder.replace(message))


# Gets the call, then a button's arguments as the types that it declares.
Action = Callable[..., Awaitable[None]]
# Gets who asks and where, the parameter's name, and what is typed so far.
Suggest = Callable[[Services, Account, Place, str, str], Awaitable[list[str]]]


@dataclass(frozen=True)
class Command:
    spec: CommandSpec
    run: Callable[[Call, str], Awaitable[None]]  # gets what follows the command's name
    suggest: Suggest | None = None
