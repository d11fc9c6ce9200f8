"""Neither the order of a question's parts nor its language changes a number."""

from asking import ask
from hypothesis import given
from hypothesis import strategies as st

# Each part in every language, with the label first and with it last.
PARTS = {
    "en": {
        "ask": ["groove"],
        "shaft": ["shaft {}", "{} mm shaft"],
        "bore": ["bore {}", "{} mm bore"],
        "cord": ["cord {}", "{} cord"],
        "depth": ["depth {}", "{} deep"],
        "width": ["width {}", "{} mm wide"],
        "squeeze": ["squeeze {} %", "{}% squeeze"],
        "static": ["static"],
        "hydraulic": ["hydraulic"],
    },
    "nl": {
        "ask": ["groef"],
        "shaft": ["as {}", "as van {} mm"],
        "bore": ["boring {}", "{} mm boring"],
        "cord": ["snoerdikte {}", "{} snoer"],
        "depth": ["diepte {}", "{} diep"],
        "width": ["breedte {}", "{} mm breed"],
        "squeeze": ["compressie {} %", "{}% compressie"],
        "static": ["statisch"],
        "hydraulic": ["hydraulisch"],
    },
    "de": {
        "ask": ["Nut"],
        "shaft": ["Welle {}", "{}-mm-Welle"],
        "bore": ["Bohrung {}", "{} mm Bohrung"],
        "cord": ["Schnurstärke {}", "{} Schnur"],
        "depth": ["Tiefe {}", "{} tief"],
        "width": ["Breite {}", "{} mm breit"],
        "squeeze": ["Verpressung {} %", "{}% Verpressung"],
        "static": ["statisch"],
        "hydraulic": ["hydraulisch"],
    },
    "sv": {
        "ask": ["spår"],
        "shaft": ["axel {}", "{} mm axel"],
        "bore": ["hål {}", "{} mm hål"],
        "cord": ["tjocklek {}", "{} tvärsnitt"],
        "depth": ["djup {}", "{} djupt"],
        "width": ["bredd {}", "{} mm brett"],
        "squeeze": ["förpressning {} %", "{}% förpressning"],
        "static": ["statisk"],
        "hydraulic": ["hydraulisk"],
    },
}


@st.composite
def questions(draw):
    cord = draw(st.sampled_from([1.78, 2.5, 2.62, 3, 3.53, 4, 5.33]))
    parts = {"ask": None, "cord": cord, draw(st.sampled_from(["static", "hydraulic"])): None}
    parts[draw(st.sampled_from(["shaft", "bore"]))] = draw(st.integers(40, 400))
    groove = {"depth": round(cord * 0.8, 2), "width": round(cord * 1.35, 1)}
    parts |= draw(st.sampled_from([{}, groove, {"squeeze": 17}]))
    return parts | draw(st.sampled_from([{}, {"bar": 50}, {"°C": 60}]))


def worded(parts, language, order, choose):
    def part(name):
        figure = str(parts[name]) if language == "en" else str(parts[name]).replace(".", ",")
        return choose(PARTS[language].get(name, [f"{{}} {name}"])).format(figure)

    return ", ".join(map(part, order))


def numbers(answer):
    values = {name: [value[field] for field in ("nominal", "min", "max")] for name, value in answer["values"].items()}
    return answer["status"], answer["intent"], answer["given"], answer["verdict"], values


@given(questions(), st.sampled_from(list(PARTS)), st.randoms(use_true_random=False))
def test_order_and_language_change_no_number(parts, language, random):
    plain = ask(worded(parts, "en", parts, lambda forms: forms[0]))
    other = ask(worded(parts, language, random.sample(list(parts), len(parts)), random.choice))
    assert (plain["status"], other["language"]) == ("answered", language)
    assert numbers(other) == numbers(plain)
