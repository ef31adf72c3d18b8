"""The words in which players describe a game of Skat."""

from enum import StrEnum

from bot.games.common import vocabulary as common
from bot.games.common.facts import Fact
from bot.games.common.phrases import Term, Vocabulary
from bot.games.common.spelling import Lexicon
from bot.games.common.vocabulary import COUNT, NO_POINTS, NOT, NUMBER, SUITS, WITH, WITH_A
from engine.skat import Level


class Said(StrEnum):
    """Skat's own facts. What `Fact` says of its letters holds here too."""

    GRAND = "g"
    NULL = "n"
    RAMSCH = "r"
    MATADORS = "m"
    HAND = "h"
    OPEN = "o"
    SCHNEIDER_ANNOUNCED = "c"
    SCHWARZ_ANNOUNCED = "z"
    BID = "b"
    OVERBID = "u"
    TIED = "t"  # Two have lost the Ramsch.
    DISPUTE = "d"  # A fault ended the game.
    DECLARERS_FAULT = "f"
    FATAL_TRICK = "k"  # the declarer's in a Null game, or the defenders' where Schwarz is needed
    OUT_OF_REACH = "x"  # 5.4.3
    SPITZE = "s"
    SPITZE_GONE = "l"  # At the fault, its card had been played.
    REVOLUTION = "v"
    PUSHES = "p"
    OLD_SCORING = "a"
    ONE_SPITZE = "one-spitze"  # "Mit 1 Spitze" may mean a matador or the house rule.
    RAMSCH_ROUND = "ramsch-round"
    BIERLACHS = "bierlachs"
    LETTER_H = "letter-h"  # On a list it may stand for Herz or for Hand.
    AT = "at"  # "Bei 36" may be a bid or card points.
    MULTIPLIER = "multiplier"
    BASE = "base"
    BEYOND_RE = "beyond-re"  # a third doubling, which is known only to be refused


def counted(level: Level) -> str:
    """The fact that holds the number which the speaker counts at this level, as in "Hand 4"."""
    return f"counted-{level}"


def doubled(fact: Fact) -> str:
    """The fact that holds the count after this doubling."""
    return f"doubled-{fact}"


_SPELLINGS = {
    "grand": "grand grang gran grant g gr großer großen großspiel gd grd",
    "null": "null nuller nullen nul n nil",
    "spades": "p",
    "hand": "hand hd hnd",
    "open": "ouvert ouverte ouvertes overt ouver uver uwer ouv ou ov offen offener offenes offenen "
    "aufgedeckt open over uwär ouvär",
    "o": "o",
    "h": "h",
    "grand hand": "gh",
    "grand open": "go",
    "null hand": "nh",
    "null open hand": "noh nho",
    "grand hand schneider": "ghs",
    "null open": "nouv nou nov",
    "clubs hand": "krh",
    "diamonds hand": "kah",
    "spades hand": "ph",
    "hearts hand": "hh",
    "schneider announced": "sa",
    "jacks": "bube buben bub buam bauer bauern unter untern wenzel wenzeln jungs junge jungen spitzen "
    "matador matadore matadoren jack jacks matadors tops",
    "bid": "gereizt reizen reizt reizwert reizung reiz geboten gebot gehalten ger bid bidding",
    "overbid": "überreizt ueberr überboten overbid",
    "until": "bis up",
    "at": "bei at",
    "kontra": "doubled",
    "hirsch": "hirsch sup sub supra resup",
    "skat": "skat",
    "spitze": "spitze",
    "revolution": "revolution revo rev revoluzzer",
    "ramsch": "schieberamsch schieber",
    "ramschrunde": "ramschrunde",
    "pushed": "geschoben gschobn schieben schiebt schub schübe schüben geschubst pushed push pushes",
    "nobody": "niemand nobody",
    "old": "altwertung",
    "bierlachs": "bierlachs bierskat lachs",
    "pickup": "aufgenommen aufnahme aufnehmen gedrückt pickup",
    "suit": "farb farbe suit",
    "solo": "solo",
}
_DOUBTFUL = {
    "alten": "eins",
    "kreuzbube": "eins",
    "kreuzbuben": "eins",
    "gestreckt": "verloren",
    "gedoppelt": "kontra",
}
_REWRITES = {
    r"\b(?:nach )?(?:alte[rn]? (?:wertung|zählweise|zählung|regeln?)|old (?:scoring|rules))\b": "Altwertung",
    r"\bramsch[- ]r(?:unde|ound)\b": "Ramschrunde",
    common.TABLE_SIZE: "",
}

# "Mit 2, Spiel 3, Hand 4": a number that goes on with the count.
_STEP = rf"(?:[2-9]|1[0-7]|18(?! bid)){NO_POINTS}(?! (?:jacks|jungfrau|x bock) )"
_ANY_STEP, _THIS_STEP = f"(?: {_STEP})?", f" ({_STEP})"
_MATADORS = rf"(?:the |all )?{COUNT}{NO_POINTS}(?! (?:jungfrau|x jungfrau|x bock) )(?: jacks)?"
_GAME = f"(?:{'|'.join(SUITS)}|grand)"


def _level(words: str, fact: str, level: Level) -> tuple[Term, ...]:
    return Term(words + _ANY_STEP, fact), Term(words + _THIS_STEP, counted(level))


def _doubling(word: str, fact: Fact, value: int = 1) -> tuple[Term, ...]:
    """As in "Spiel 3, verloren 6"."""
    before, number = f"{WITH_A}{word}(?: be)?", r"[468]|1[0246]|1[89]|[2-9]\d|\d{3,4}"
    after = rf"{NO_POINTS}(?! (?:jacks|bid|overbid|announced|(?:-|against) \d\d+|(?:, )?\d+ (?:, )?\d+) )"
    return (
        Term(f"{before} (?:{number}){after}", fact, value),
        Term(f"{before} ({number}){after}", doubled(fact)),
    )


def _announcement(word: str, fact: Said, made: Level, announced: Level) -> tuple[Term, ...]:
    return (
        *_level(f"{WITH}{word}{_ANY_STEP}(?: ,)? announced", fact, announced),
        Term(f"{WITH}{word}{_THIS_STEP}(?: ,)? announced{_ANY_STEP}", counted(made)),
        Term(f"{WITH_A}announced {word}", fact),
    )


_TERMS = (
    *common.TERMS,
    Term("grand(?: announced(?! schneider| schwarz))?", Said.GRAND),
    Term("null|no", Said.NULL),
    Term("no", Said.OPEN),
    Term("ramsch", Said.RAMSCH),
    Term(rf"(?:with|\+) {_MATADORS}|{COUNT} jacks", Said.MATADORS),
    Term(f"(?:without|against|o|-) {_MATADORS}", Said.MATADORS, -1),
    Term("with all(?: jacks)?", Said.MATADORS, 4),
    Term(f"without all(?: jacks)?|{NOT} jacks", Said.MATADORS, -4),
    *_level("game", "", Level.GAME),
    Term(f"out{_THIS_STEP}", counted(Level.GAME)),
    *_level("(?:out (?:the )?)?hand(?: game)?", Said.HAND, Level.HAND),
    Term(f"{NOT} (?:skat )?pickup|without skat", Said.HAND),
    Term(f"{NOT} hand|{WITH}(?:skat )?pickup|with skat", Said.HAND, 0),
    Term("h", Said.LETTER_H),
    *_level("open", Said.OPEN, Level.OPEN),
    Term("o", Said.OPEN),
    *_level(f"{WITH}schneider", Fact.SCHNEIDER, Level.SCHNEIDER),
    *_level(f"{WITH}schwarz", Fact.SCHWARZ, Level.SCHWARZ),
    *_announcement("schneider", Said.SCHNEIDER_ANNOUNCED, Level.SCHNEIDER, Level.SCHNEIDER_ANNOUNCED),
    *_announcement("schwarz", Said.SCHWARZ_ANNOUNCED, Level.SCHWARZ, Level.SCHWARZ_ANNOUNCED),
    Term(r"(\d{1,2}) x(?= " + _GAME + r" )|(\d{1,2})(?= x \d)|(\d{1,2}) x(?= $)", Said.MULTIPLIER),
    Term(r"x (9|1[012]|24|36)", Said.BASE),
    Term(f"x(?= {_GAME} )"),
    *(
        Term(f"{game} {base}{NO_POINTS}(?= =)", Fact.SUIT, index)
        for index, (game, base) in enumerate(zip(SUITS, (12, 11, 10, 9), strict=True))
    ),
    Term("grand 24(?= =)", Said.GRAND),
    Term(
        f"(?:over)?bid (?:(?:until|at|to|on|with|be) )*{NUMBER}{NO_POINTS}(?! bid)"
        f"|(?:(?:until|at|to|on|with) )*(1[89]|[2-9]\\d|\\d{{3}}) (?:over)?bid(?! \\d\\d+ (?!points))",
        Said.BID,
    ),
    Term(
        rf"overbid(?: (?:(?:until|at|to|on|with|be) )*\d+{NO_POINTS}(?! bid))?"
        r"|(?:(?:until|at|to|on|with) )*\d\d+ overbid",
        Said.OVERBID,
    ),
    Term("(1[89]|[2-9]\\d) announced|until (?:to )?(\\d\\d+)(?! (?:over)?bid)", Said.BID),
    *_doubling("lost", Fact.WON, 0),
    *_doubling("kontra", Fact.KONTRA),
    *_doubling("re", Fact.RE),
    *_doubling("bock", Fact.BOCK),
    *_doubling("2 x bock", Fact.BOCK, 2),
    Term("lost (?:x 2|doubled)|doubled lost", Fact.WON, 0),
    *_level(f"{WITH}spitze(?: announced)?", Said.SPITZE, Level.SPITZE),
    Term("(?:not|no|without) spitze", Said.SPITZE, 0),
    Term("with (?:a|1) spitze", Said.MATADORS),
    Term("without (?:a|1) spitze", Said.MATADORS, -1),
    Term("(?:with|without) 1 spitze", Said.ONE_SPITZE),
    Term("revolution", Said.REVOLUTION),
    Term("revolution", Said.NULL),
    Term(f"{WITH}(?:{COUNT} (?:x |have )?)?pushed", Said.PUSHES),
    Term(f"pushed {COUNT} x(?! jungfrau| bock)", Said.PUSHES),
    Term("all (?:3 )?(?:have )?pushed", Said.PUSHES, 3),
    Term(f"(?:{NOT}|nobody) (?:have )?pushed", Said.PUSHES, 0),
    Term(f"{WITH_A}hirsch", Said.BEYOND_RE),
    Term("ramschrunde", Said.RAMSCH_ROUND),
    Term(f"{WITH}old", Said.OLD_SCORING),
    Term("bierlachs", Said.BIERLACHS),
    Term("solo", Fact.BORROWED),
    Term(rf"at (\d\d){NO_POINTS}(?! (?:-|against) \d\d+ )", Said.AT),
    Term("skat|suit|at"),
)

VOCABULARY = Vocabulary(
    Lexicon(
        common.SPELLINGS,
        _SPELLINGS,
        doubtful=common.DOUBTFUL | _DOUBTFUL,
        rewrites=common.REWRITES | _REWRITES,
    ),
    _TERMS,
)
