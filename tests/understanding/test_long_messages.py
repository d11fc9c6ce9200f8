"""The work on a message grows no faster than its length. Work is counted in calls, so nothing is timed."""

import cProfile
import pstats

import pytest

import oring

REPEATED = [
    "groove inner diameter depth ",
    "58 ",
    "1 100 ",
    "depth 2.3 width 4 ",
    "shaft 58 or 60 ",
    "not ",
    "measured ",
    "0.2 deeper ",
    "dry diesel, wet, ",
    "NBR blorp ",
    "blorp ",
    "X-ring ",
    "groove in the sleeve ",
    "was static but moves ",
    "It is static. ",
    "> shaft 58 cord 3\n",
]
TIMES = 120  # enough to pass the number of values beyond which a message is a table


def calls_for(message):
    chat = oring.Conversation()
    chat.ask("groove for 58 mm shaft, static, 3.5 cord")
    profile = cProfile.Profile()
    profile.runcall(chat.ask, message)
    return pstats.Stats(profile).total_calls


@pytest.mark.parametrize("words", REPEATED)
def test_three_times_the_length_is_about_three_times_the_work(words):
    oring.Conversation().ask(words * TIMES)  # loads what the answer needs
    assert calls_for(words * 3 * TIMES) < 3.3 * calls_for(words * TIMES)


def test_steps_beyond_the_limit_stay_unread():
    chat = oring.Conversation()
    chat.ask("check cord 3, depth 2.3, width 4")
    answer = chat.ask("0.001 deeper, " * TIMES).to_dict()
    assert answer["unread"]
    assert answer["verdict"] != "ok"
