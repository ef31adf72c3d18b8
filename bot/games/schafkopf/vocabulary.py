"""The words in which players describe a game of Schafkopf."""

from enum import StrEnum

from bot.games.common import vocabulary as common
from bot.games.common.facts import Fact
from bot.games.common.phrases import Term, Vocabulary
from bot.games.common.spelling import Lexicon
from bot.games.common.vocabulary import COUNT, NO_POINTS, NOT, SUITS, WITH, WITH_A
from engine.schafkopf import Kind


class Said(StrEnum):
    """Schafkopf's own facts. What `Fact` says of its letters holds here too."""

    KIND = "k"  # an index into `KINDS`
    SUITED = "f"  # a Farbwenz or Farbgeier whose suit is not named
    TOUT = "t"
    LAUFENDE = "l"
    DOUBLES = "d"
    BRETT = "b"
    FORCED = "m"  # a Muss-Spiel
    SUP = "s"
    RESUP = "r"
    HIRSCH = "hirsch"  # It is refused, since it does not say which doubling is meant.


# Lists store the place of a kind in here, so new ones go at the end.
KINDS = (Kind.RUFSPIEL, Kind.SOLO, Kind.WENZ, Kind.GEIER, Kind.SIE, Kind.RAMSCH, Kind.HOCHZEIT, Kind.BETTEL)
RAISES = (Fact.KONTRA, Fact.RE, Said.SUP, Said.RESUP)

_SPELLINGS = {
    "rufspiel": "rufspiel sauspiel ruf rufer sauspui partnerspiel normalspiel fragespiel frage rs gerufen "
    "gesucht partner rufe ruft rufen suche sucht suach call calls calling",
    "ace": "sau säu as ass aß daus ace sow",
    "solo": "solo soli sticht",
    "wenz": "wenz wenzen",
    "solo tout": "solodu",
    "wenz tout": "wenzdu",
    "geier": "geier geia",
    "sie": "sie",
    "without": "o",
    "hochzeit": "hochzeit hochzat hozat heirat geheiratet wedding marriage",
    "bettel": "bettel bettl beddl bettler",
    "brett": "brett ouvert offen offener aufgelegt open",
    "muss": "muss mus pflicht zwang zwangsspiel forced",
    "sup": "sup sub supra",
    "resup": "resup resub resupra",
    "hirsch": "hirsch",
    "suit": "farb farbe farbig suit",
    "suit wenz": "fw",
    "suit geier": "fg",
    "clubs ace": "alte alten oide oidn oiden oid eichelas waldsau haussau waldschnepfe",
    "spades ace": "blaue blauen blaun blau grasas laubas grünas försterin försterchristl försterchristel "
    "gärtnerin",
    "diamonds ace": "schellenas schellnas runde runden rundn kugel kugl bums bumbs bumskugel bumbl bumbel "
    "bumpel bumpl pumpe pumpn pumpel pump hundsgfickte hundsgfickten hundsgefickte hundsgefickten "
    "schellige schelligen geldsau bucklerte kugelbauertheres",
    "hearts ace": "herzas",
    "tout": "tout du durch tu",
    "laufende": "laufende laufenden laufender laufendem laufend laffade lafade läufer läufern lauf lfd lf "
    "l herren herrn bauern haxn haxen ober obern unter untern buam runner runners running matadors "
    "laffende laufade bube buben damen jacks queens",
    "laid": "gelegt glegt legen geklopft klopft klopfen gedoppelt doppeln aufgedoppelt aufgestellt "
    "gesteigert doubled knocked glegd klopfd legt doppelte gel",
    "leger": "leger legern klopfer klopfern doppler double doubles knock knocks",
    "schafkopf": "schafkopf schafkopfen schaffkopf",
}

_INITIALS = {"e": "Eichel", "g": "Gras", "h": "Herz", "s": "Schellen"}
_REWRITES = {
    **{rf"\b{letter}[-.] ?(?=solo|wenz|geier|sau\b)": f"{suit} " for letter, suit in _INITIALS.items()},
    r"\b(mit|ohne)(?: de[mn]|'?m) (?:alten|oidn|oiden)\b(?! (?:ass?|daus)\b)": r"\1 1",  # the highest Ober
    r"\bre-(?=su[pb])": "Re",
    r"^\s*w\b(?=\W*(?:\d ?l|[^\W\d]|$))": "Wenz",
}

_TIMES_LAID = "(?:x (?:laid|leger)|leger)"
# "Mit 2" counts Laufende, and so does "mit 2 gelegt". "Mit 2 Legern" and "mit 2 mal gelegt" do not.
_BARE_COUNT = rf"(?:the |all )?(1[0-4]|\d){NO_POINTS}(?! (?:leger|x|jungfrau) )"
_SUIT = f"(?:{'|'.join(SUITS)})"
_CALLING = "(?:(?:on|with) (?:the )?|the )?(?:announced )?"


def _kind(pattern: str, kind: Kind) -> Term:
    return Term(pattern, Said.KIND, KINDS.index(kind))


_TERMS = (
    *common.TERMS,
    Term(f"{WITH_A}hirsch", Said.HIRSCH),
    *common.shares(4),
    _kind("solo sie(?! (?:have|be) )", Kind.SIE),
    *(_kind(kind.value, kind) for kind in KINDS),
    _kind(f"{_CALLING}{_SUIT} ace|{_CALLING}ace(?: {_SUIT})?|ace", Kind.RUFSPIEL),
    *(
        Term(f"{_CALLING}{suit} ace|{_CALLING}ace {suit}|(?:on (?:the )?|with the ){suit}", Fact.SUIT, index)
        for index, suit in enumerate(SUITS)
    ),
    _kind(f"(?:on (?:the )?|with the ){_SUIT}", Kind.RUFSPIEL),
    _kind(f"{WITH_A}durchmarsch", Kind.RAMSCH),
    _kind("(?:on (?:the )?)?brett", Kind.BETTEL),
    Term("(?:on (?:the )?)?brett", Said.BRETT),
    Term("muss", Said.FORCED),
    Term(f"{WITH_A}sup", Said.SUP),
    Term(f"{WITH_A}resup", Said.RESUP),
    Term("suit", Said.SUITED),
    Term("tout(?: announced)?", Said.TOUT),
    Term(f"{WITH}{COUNT} laufende|(?:with|\\+) {_BARE_COUNT}", Said.LAUFENDE),
    Term(rf"laufende (1[0-4]|\d){NO_POINTS}(?! (?:leger|laid|x) )", Said.LAUFENDE),
    Term(
        f"(?:without|against|-|opponents(?: have)?(?: with)?) {_BARE_COUNT}(?: laufende)?", Said.LAUFENDE, -1
    ),
    *(_kind(f"{kind} with all(?! (?:the )?(?:trick|\\d+) )", kind) for kind in (Kind.WENZ, Kind.GEIER)),
    Term("(?:wenz|geier) with all(?! (?:the )?(?:trick|\\d+) )", Said.LAUFENDE, 4),
    Term(f"{NOT} laufende", Said.LAUFENDE, 0),
    Term(f"{WITH}{COUNT} {_TIMES_LAID}|{COUNT} (?:have )?laid|laid {COUNT} x(?! jungfrau)", Said.DOUBLES),
    Term(f"{WITH}(?:laid|leger)", Said.DOUBLES),
    Term("doubled laid", Said.DOUBLES, 2),
    Term("all (?:have )?laid", Said.DOUBLES, 4),
    Term(f"{WITH}{COUNT} laufende (?:the )?opponents(?= $)", Said.LAUFENDE, -1),
    Term(f"{NOT} (?:laid|leger)", Said.DOUBLES, 0),
    Term("schafkopf"),
)

VOCABULARY = Vocabulary(
    Lexicon(common.SPELLINGS, _SPELLINGS, doubtful=common.DOUBTFUL, rewrites=common.REWRITES | _REWRITES),
    _TERMS,
)
