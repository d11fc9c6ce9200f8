"""Conversations as people write them, with the right answers. Model-written and model-labelled.

A line is {"id", "lang", "turns"}. A turn has its "text" and what must hold for the answer; a list means any one of
its entries, and "squeeze.min" names another field than the nominal. "absent" names facts that the text does not give,
and "may_doubt" allows an unread piece. A conversation with "missed" is one that is still read wrongly.
"""

import json
from pathlib import Path

CASES = [
    json.loads(line)
    for path in sorted(Path(__file__).parent.glob("understanding/questions/*.jsonl"))
    for line in path.read_text("utf-8").splitlines()
]
