"""Drawing as a process of its own: `python -m cards_img.worker`. It ends when its input does.

Pickled scenes come in. For each, the length of a pickled `Picture` goes out and then that picture.
"""

import os
import pickle
import sys
from contextlib import suppress
from functools import lru_cache
from threading import Thread

from cards_img.picture import render, warm_up
from cards_img.scenes import ResultScene

LENGTH_BYTES = 4

_render_result = lru_cache(maxsize=24)(render)  # Each goes to a whole table, and again as its buttons change.


def main() -> None:
    Thread(target=warm_up, daemon=True).start()
    with suppress(EOFError, BrokenPipeError):
        while True:
            scene = pickle.load(sys.stdin.buffer)
            try:
                answer = pickle.dumps(
                    _render_result(scene) if isinstance(scene, ResultScene) else render(scene)
                )
            except Exception:
                answer = b""  # The bot then draws it itself, and so learns the cause.
            sys.stdout.buffer.write(len(answer).to_bytes(LENGTH_BYTES) + answer)
            sys.stdout.buffer.flush()
    os._exit(0)  # without waiting for the warm-up


if __name__ == "__main__":
    main()
