"""Where everything from the platforms arrives. Whatever goes wrong ends here, as a short answer."""

import logging
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from functools import lru_cache

from aiolimiter import AsyncLimiter

from bot import limits
from bot.commands import places, reaching, registry
from bot.commands.buttons import read_button
from bot.commands.call import Call
from bot.platforms.port import CommandSpec, DeliveryError, Place, Rate, Request, Talk, User
from bot.preferences import Preferences
from bot.refusal import Refusal
from bot.services import Services
from bot.store.database import StoreError
from bot.store.people import Account

log = logging.getLogger(__name__)

_PEOPLE_THROTTLED = 10_000


class Dispatcher:
    def __init__(self, bot: Services) -> None:
        self._bot = bot
        self._limiter = lru_cache(_PEOPLE_THROTTLED)(_limiter)

    @property
    def commands(self) -> Sequence[CommandSpec]:
        return [command.spec for command in registry.COMMANDS.values()]

    async def command(self, request: Request, name: str, text: str) -> None:
        async def run(call: Call) -> None:
            if call.hushed and await self._bot.guard.hear_command(request, name, text.strip()):
                return
            await self._throttle(request.user, limits.COMMANDS)
            command = registry.COMMANDS.get(name)
            await (command.run if command else registry.start)(call, text.strip())

        await self._answering(request, run, pressed=False)

    async def press(self, request: Request, data: str) -> None:
        async def run(call: Call) -> None:
            await self._throttle(request.user, limits.PRESSES)
            action, arguments = read_button(data, registry.ACTIONS)
            async with self._bot.post.answering(request):
                await reaching.note_press(call)
                await action(call, *arguments)

        await self._answering(request, run, pressed=True)

    async def suggest(self, user: User, place: Place, name: str, parameter: str, typed: str) -> list[str]:
        command = registry.COMMANDS.get(name)
        with suppress(StoreError):
            if command and command.suggest:
                return await command.suggest(
                    self._bot, await self._bot.people.find(user), place, parameter, typed
                )
        return []

    async def talk(self, talk: Talk) -> None:
        await self._bot.guard.hear(talk)

    async def group_moved(self, platform: str, old: str, new: str) -> None:
        await places.follow_group(self._bot, platform, old, new)

    async def place_changed(self, platform: str, group_or_chat: str) -> None:
        await places.look_again(self._bot, platform, group_or_chat)

    async def _throttle(self, user: User, rate: Rate) -> None:
        limiter = self._limiter(user.platform, user.id, rate)
        if not limiter.has_capacity():
            raise Refusal("That is too much at once. Wait a moment.")
        await limiter.acquire()

    async def _answering(
        self, request: Request, run: Callable[[Call], Awaitable[None]], *, pressed: bool
    ) -> None:
        call = Call(
            bot=self._bot, request=request, account=Account(0, 0, ""), group=Preferences(), pressed=pressed
        )
        try:
            self._bot.post.try_again(request.place.platform, request.place.chat)
            call = await Call.of(self._bot, request, pressed=pressed)
            return await run(call)
        except Refusal as refusal:
            answer = call.voice().say(refusal.text, **refusal.facts)
        except StoreError as error:
            log.error("%s", error)
            answer = call.voice().say("I could not save that, so nothing has changed. Try again soon.")
        except DeliveryError as error:
            log.warning("A request on %s could not be answered: %s", request.place.platform, error)
            answer = call.voice().say("A message did not get through. Please try again.")
        except Exception:
            log.exception("A request failed")
            answer = call.voice().say("Something went wrong on my side. Please try again.")
        with suppress(DeliveryError):
            await call.notify(answer)
        return None


def _limiter(platform: str, user_id: str, rate: Rate) -> AsyncLimiter:
    return AsyncLimiter(rate.count, rate.seconds)
