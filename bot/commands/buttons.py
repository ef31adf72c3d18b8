"""Reading a button's data, which anyone may have forged."""

import re
from collections.abc import Mapping
from functools import cache
from inspect import signature
from typing import Any

from bot.commands.call import Action
from bot.refusal import Refusal

_DATA = re.compile(r"[ -~]{1,64}")
_NUMBER = re.compile(r"-?\d{1,9}")


def read_button(data: str, actions: Mapping[str, Action]) -> tuple[Action, list[object]]:
    name, *words = data.split(":")
    try:
        if not _DATA.fullmatch(data):
            raise ValueError("not a button of ours")
        action = actions[name]
        return action, [_argument(kind, word) for kind, word in zip(_kinds(action), words, strict=True)]
    except (KeyError, ValueError):
        raise Refusal("That button is out of date.") from None


@cache
def _kinds(action: Action) -> list[Any]:
    return [parameter.annotation for parameter in signature(action).parameters.values()][1:]


def _argument(kind: Any, word: str) -> object:
    if kind is int and not _NUMBER.fullmatch(word):
        raise ValueError("not a small number")
    return kind(word)
