"""A question of each kind. They stand apart, as the chat shows them before it has loaded the dialogue."""

from ..library.phrases import say

EXAMPLES = tuple(say(f"dialogue.example.{name}") for name in ("design", "check", "solve", "ring", "gap", "material"))
