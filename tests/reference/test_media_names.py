"""Every medium is reached by its name in each language, and no name reaches another."""

import pytest

from oring.conversation.case import Case
from oring.conversation.materials.duty import duty_of
from oring.conversation.materials.names import medium_name
from oring.library.media import media
from oring.library.texts import languages
from oring.rendering.voice import Voice
from oring.understanding.reader import read
from oring.understanding.reading import Context

FRAMES = {"en": "Is NBR suitable in {}?", "de": "Ist NBR in {} geeignet?", "nl": "Is NBR geschikt in {}?"}
FRAMES["sv"] = "Är NBR lämpligt i {}?"
# Vacuum is heard as a service, an acid is made concentrated by a word of its own, and the rest name no medium.
UNSPOKEN = {"vacuum", "concentrated_acid", "other", "solvent", "chemicals"}


def media_in(name, language="en"):
    heard = read(FRAMES[language].format(name), Context(language)).media
    return duty_of(Case("material", {}, {}, media=heard)).media


@pytest.mark.parametrize("language", languages())
def test_each_medium_is_reached_by_the_name_that_answers_give_it(language):
    voice = Voice(language)
    heard = {name: media_in(voice(medium_name(name)), language) for name in media().keys() - UNSPOKEN}
    assert {name: found for name, found in heard.items() if set(found) != {name}} == {}


@pytest.mark.parametrize(
    ("language", "name", "medium"),
    [
        ("en", "R134a", "r134a"),
        ("en", "O2", "oxygen"),
        ("en", "NaOH", "lye"),
        ("en", "IPA", "isopropanol"),
        ("en", "H2SO4", "sulphuric_acid"),
        ("en", "CAS 67-56-1", "methanol"),
        ("en", "DOT 5", "silicone_brake_fluid"),
        ("en", "DOT 5.1", "brake_fluid"),
        ("en", "R-22", "r22"),
        ("en", "sodium sulphite", "other"),
        ("de", "Trichlorethan", "other"),
        ("nl", "terpentine", "white_spirit"),
        ("sv", "terpentin", "turpentine"),
        ("sv", "lut", "lye"),
    ],
)
def test_formulas_trade_names_and_near_names(language, name, medium):
    assert media_in(name, language) == (medium,)
