"""/export: lists and games as a file."""

import asyncio

from bot.commands.call import Action, Call, Command
from bot.commands.lookup import completing, meant_series, score_scope, suggest_series
from bot.i18n import translatable
from bot.platforms.message import Attachment
from bot.platforms.port import CommandSpec, Parameter, Place
from bot.refusal import Refusal
from bot.scores.files import Format, exported
from bot.screens.screen import Screen, button
from bot.services import Services
from bot.store.archive import Archive
from bot.store.people import Account

_ALL = "all"
_SERIES_PER_FILE = 25  # far below the platforms' limits, and a few seconds' work at most
_LABELS = {Format.XLSX: "Excel", Format.CSV: "CSV", Format.GAMES: translatable("Game records")}


async def export(call: Call, text: str) -> None:
    words = text.lower().split()
    forms = [Format(word) for word in words if word in tuple(Format)] or [Format.XLSX]
    series = [_ALL if word == "alle" else word for word in words if word not in tuple(Format)]
    if len(forms) > 1 or len(series) > 1:
        raise Refusal("Choose xlsx, csv or games, and a table's code or all.")
    await send_file(call, forms[0], "".join(series), 1)


async def send_file(call: Call, form: Format, series: str, part: int) -> None:
    archive, voice = Archive(call.bot.database), call.public_voice()
    if series == _ALL:
        skipped = max(part - 1, 0) * _SERIES_PER_FILE
        codes = await archive.codes(score_scope(call), skipped, _SERIES_PER_FILE + 1)
        name = f"stammtisch-{part}"
    else:
        series = await meant_series(call, series)
        codes, name = [series], f"stammtisch-{series}"
    volumes = [await archive.volume(code) for code in reversed(codes[:_SERIES_PER_FILE])]
    if not (games := sum(len(volume.listing.lines) for volume in volumes)):
        raise Refusal("There is no finished game to export yet.")
    content = await asyncio.to_thread(exported, volumes, form, voice.language)
    buttons = [
        button(voice.say(_LABELS[each]), "export", each, series, part) for each in Format if each != form
    ]
    if len(codes) > _SERIES_PER_FILE:
        buttons.append(button(voice.say("Older ›"), "export", form, series, part + 1))
    text = voice.say("Series: {series}, games: {games}", series=len(volumes), games=games)
    await call.reply(
        Screen(text=text, file=Attachment(name + form.suffix, content), buttons=(tuple(buttons),), quiet=True)
    )


async def _suggest(bot: Services, account: Account, place: Place, parameter: str, typed: str) -> list[str]:
    if parameter == _FORMAT.name:
        return completing(Format, typed)
    return completing([_ALL], typed) + await suggest_series(bot, account, place, parameter, typed)


_FORMAT = Parameter("format", translatable("xlsx, csv or games"), suggests=True)
_SERIES = Parameter("series", translatable("The table's code, or all"), suggests=True)

COMMANDS = [
    Command(
        CommandSpec("export", translatable("Lists or games as a file"), (_FORMAT, _SERIES)), export, _suggest
    )
]
ACTIONS: dict[str, Action] = {"export": send_file}
