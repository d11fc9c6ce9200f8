"""Rings for ports and fittings, and the reverse."""

import pytest
from asking import ask, converse, nominal, prose

from oring.library.ports import ports
from oring.library.standards import standard_sizes


def ring(answer):
    return nominal(answer, "ring_id"), nominal(answer, "cord")


@pytest.mark.parametrize(
    ("question", "size"),
    [
        ("o-ring for an M18x1.5 port", (15.3, 2.2)),
        ("O-Ring für Einschraubloch M22x1,5 nach ISO 6149", (19.3, 2.2)),
        ("welke o-ring voor een M14x1,5 poort", (11.3, 2.2)),
        ("O-ring för KF40 fläns", (42, 5)),
        ("Dichtring für DN 25 KF", (28, 5)),
        ("which ring goes in an SAE J1926 port -8?", (16.36, 2.21)),
        ("#6 ORB o-ring size", (11.89, 1.98)),
        ("o-ring for a 1-1/16-12 UN port", (23.47, 2.95)),
        ("Welcher O-Ring für ORFS-12?", (18.77, 1.78)),
        ("o-ring for ORFS 13/16-16", (12.42, 1.78)),
        ("We need 200 O-rings for ORFS -8 fittings", (12.42, 1.78)),
    ],
)
def test_by_thread_or_size(question, size):
    answer = ask(question)
    assert (ring(answer), answer["unread"], answer["given"]) == (size, [], {})


@pytest.mark.parametrize("port", ports(), ids=lambda port: port.name)
def test_every_port_both_ways(port):
    assert ring(ask(f"O-ring for {port.name}")) == (port.ring_id, port.cord)
    assert port.name in prose(ask(f"which port takes a ring {port.ring_id} x {port.cord}?"))
    if port.as568:
        assert standard_sizes()[port.as568][1:3] == (port.ring_id, port.cord)


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("Welche Verschraubung passt zu AS568-908?", "J1926 ORB -8"),
        ("Welke koppeling hoort bij O-ring 15,3x2,2?", "M18x1.5"),
        ("Vilken anslutning passar O-ring 15,3x2,2?", "M18x1.5"),
        ("which port takes a 50x3 ring?", "none of the listed"),
        ("o-ring for an M18x1.5 port", "only for an ISO 6149 port"),
        ("Is 15.3x2.4 right for an M18x1.5 port?", "is not the listed one"),
    ],
)
def test_what_is_said(question, said):
    assert said in prose(ask(question))


@pytest.mark.parametrize(
    ("question", "status"),
    [
        ("o-ring for a -8 fitting", "needs_input"),
        ("vilken o-ring passar en 9/16-18 anslutning?", "needs_input"),
        ('o-ring for a 3/4" port', "needs_input"),
        ("O-ring for M24x1.5 port", "answered"),
        ("O-ring for M18x1 port", "answered"),
        ("O-ring for ORB -8 with 7/8-14 thread", "answered"),
        ("seal for a G1/4 port", "answered"),
        ('o-ring for 1/2" NPT fitting', "answered"),
        ("KF16 o-ring", "answered"),
    ],
)
def test_nothing_is_guessed(question, status):
    answer = ask(question)
    assert (answer["intent"], answer["status"], answer["values"]) == ("ring", status, {})


def test_the_kind_can_be_given_in_reply():
    assert ring(converse("o-ring for a -8 fitting", "ORFS")[1]) == (12.42, 1.78)
    assert converse("ORB -8", "and -10?")[1]["status"] == "needs_input"


@pytest.mark.parametrize(
    ("question", "intent"),
    [
        ("cover with 8 bolts M12, groove outer 120, the pressure port is M18x1.5, need a groove", "design"),
        ("ring 50x3 in a valve with a G1/4 port, which material for diesel at 80 °C?", "material"),
        ("which material for a fitting at -20 °C in hydraulic oil?", "material"),
        ("which o-ring material for a fitting at -20, hydraulic oil?", "material"),
        ("The o-ring on my M18x1.5 port leaks, why?", "rule"),
    ],
)
def test_a_port_in_passing_diverts_nothing(question, intent):
    assert ask(question)["intent"] == intent
