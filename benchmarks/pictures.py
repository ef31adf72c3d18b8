"""How long pictures take once the caches are warm: `python -m benchmarks.pictures`.

Each time is also given as a multiple of a baseline from the same run, which is saving that same picture
as a JPEG with Pillow's defaults. Those ratios carry over between machines.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from io import BytesIO
from timeit import repeat

from PIL import Image

from cards_img import render, warm_up
from cards_img.picture import draw
from cards_img.scenes import (
    CardRow,
    CardStyle,
    Cell,
    Column,
    Deck,
    HandCard,
    Player,
    ResultScene,
    Scene,
    SheetScene,
    TableScene,
    TrickCards,
)
from engine.cards import DECK


def scenes() -> dict[str, Scene]:
    style = CardStyle(Deck.GERMAN, "KOU")
    names = ("Anna", "Bernd", "Clara")
    hand = tuple(HandCard(card, dimmed=place > 3) for place, card in enumerate(DECK[:30:3]))
    public = TableScene(
        style=style,
        title="Grand Hand",
        subtitle="Game 3 of 12",
        players=tuple(Player(name=name, note="2 tricks", cards=10) for name in names),
        trick=TrickCards(((1, DECK[1]), (2, DECK[2]))),
        last_trick=TrickCards(tuple(enumerate(DECK[-3:])), winner=1),
        lead_label="Lead",
        last_trick_label="Last trick",
    )
    result = ResultScene(
        style=style,
        title="Anna wins",
        subtitle="Game 3 of 12",
        score="+96",
        lines=("with 2, game 3, Hand 4 × Grand 24 = 96",),
        rows=tuple(CardRow(name, hand) for name in names),
    )
    sheet = SheetScene(
        title="Score sheet",
        subtitle="36 games",
        columns=tuple(Column(heading) for heading in ("No.", "Value", *names)),
        rows=tuple(tuple(Cell(str(game * column)) for column in range(1, 6)) for game in range(1, 37)),
    )
    return {"table": public, "hand": replace(public, hand=hand), "result": result, "sheet": sheet}


def milliseconds(work: Callable[[], object]) -> float:
    """The best of many runs, since a busy machine only ever adds time."""
    return 1000 * min(repeat(work, number=1, repeat=60))


def save_as_jpeg(image: Image.Image) -> None:
    image.save(BytesIO(), "JPEG")


def save_as_palette_png(image: Image.Image) -> None:
    image.quantize(method=Image.Quantize.FASTOCTREE).save(BytesIO(), "PNG")


def main() -> None:
    warm_up()
    print(f"{'':8}{'render':>10}{'baseline':>10}{'ratio':>8}{'size':>9}{'PNG alone':>12}")
    for name, scene in scenes().items():
        image = draw(scene)
        rendering = milliseconds(partial(render, scene))
        baseline = milliseconds(partial(save_as_jpeg, image))
        png = milliseconds(partial(save_as_palette_png, image))
        size = len(render(scene).content) // 1000
        print(f"{name:8}{rendering:7.1f} ms{baseline:7.1f} ms{rendering / baseline:7.1f}×", end="")
        print(f"{size:6} kB{png:9.1f} ms")


if __name__ == "__main__":
    main()
