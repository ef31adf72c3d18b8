"""A `Message` in Telegram's terms. Entities mark the title, so no text is ever parsed as markup."""

from telegram import InlineKeyboardButton, InlineKeyboardMarkup, MessageEntity

from bot.platforms.message import Keyboard, Message, Tone

STYLES = {Tone.PLAIN: None, Tone.PRIMARY: "primary", Tone.DANGER: "danger"}


def length(text: str) -> int:
    """Telegram counts UTF-16 units, so most emoji are two long."""
    return len(text.encode("utf-16-le", "replace")) // 2


def cut(text: str, limit: int) -> str:
    if length(text) <= limit:
        return text
    kept = text.encode("utf-16-le", "replace")[: 2 * (limit - 1)]
    return kept.decode("utf-16-le", "ignore") + "…"


def words(message: Message, limit: int) -> tuple[str, list[MessageEntity]]:
    title = message.title.strip()
    text = cut(f"{title}\n{message.text}".strip(), limit)
    bold = min(length(title), length(text))
    return text, [MessageEntity(MessageEntity.BOLD, 0, bold)] if bold else []


def keyboard(buttons: Keyboard) -> InlineKeyboardMarkup | None:
    rows = [
        [InlineKeyboardButton(b.label, callback_data=b.data, style=STYLES[b.tone]) for b in row if b.enabled]
        for row in buttons
    ]
    return InlineKeyboardMarkup([row for row in rows if row]) if any(rows) else None
