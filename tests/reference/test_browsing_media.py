"""The topic browser lists every medium, and picking one asks for that medium."""

import pytest

import oring
from oring.conversation.materials.names import medium_name
from oring.library.media import media
from oring.library.phrases import say
from oring.library.texts import languages
from oring.rendering.voice import Voice

# An acid is made concentrated by a word beside it.
ASKED_OTHERWISE = {"concentrated_acid"}


@pytest.mark.parametrize("language", languages())
def test_a_picked_medium_is_ranked(language):
    voice = Voice(language)
    missed = []
    for name in {name for name, medium in media().items() if medium.is_covered} - ASKED_OTHERWISE:
        answer = oring.ask(voice(say("materials.which_for", medium=medium_name(name))), language=language).to_dict()
        if voice(medium_name(name)) not in answer["text"].splitlines()[0] or "NBR" not in answer["materials"]:
            missed.append(name)
    assert missed == []
