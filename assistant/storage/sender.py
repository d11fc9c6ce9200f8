"""The company's name and signature, as they are stored among the settings."""

import json
from typing import Any

from ..conversation.answer import Answer
from ..library.phrases import Wording, say
from ..rendering.sender import Sender, signed
from .store import Store

FORMAT = 1
_SETTING = "sender"
_LONGEST = {"company": 100, "signature": 1000}


def _record(store: Store) -> dict[str, Any]:
    try:
        found = json.loads(store.setting(_SETTING) or "{}")
    except ValueError:
        return {}
    return found if isinstance(found, dict) else {}


def stored_sender(store: Store) -> Sender:
    """Empty where none is set, or where the setting is damaged or of a later format."""
    record = _record(store)
    texts = (record.get(name) if record.get("format") == FORMAT else "" for name in Sender._fields)
    return Sender(*(text if isinstance(text, str) else "" for text in texts))


def save_sender(store: Store, part: str, text: str) -> Wording | None:
    """Sets the company or the signature, in which \\n also starts a line. Returns why it could not."""
    lines = (" ".join(line.split()) for line in text.replace("\\n", "\n").splitlines())
    text = ("\n" if part == "signature" else " ").join(filter(None, lines)).encode(errors="replace").decode()
    if len(text) > _LONGEST[part]:
        return say("sender.too_long", length=len(text), most=_LONGEST[part])
    if isinstance(found := _record(store).get("format"), int) and found > FORMAT:
        return say("sender.later_format")
    sender = stored_sender(store)._replace(**{part: text})
    store.save_setting(_SETTING, json.dumps({"format": FORMAT, **sender._asdict()}))
    if stored_sender(store) != sender:
        return store.problem or say("storage.not_saving", path=str(store.path), cause=say("storage.cause.busy"))
    return None


def in_company_name(answer: Answer) -> Answer:
    """For callers that keep no store open. No file is created."""
    with Store(read_only=True) as store:
        return signed(answer, stored_sender(store))
