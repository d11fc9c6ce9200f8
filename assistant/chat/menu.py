"""A short list to pick one thing from."""

from collections.abc import Mapping

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import OptionList, Static

from .dialog import Dialog
from .words import Words


class Menu(Dialog[str]):
    """Closes with the key of the picked option."""

    def __init__(
        self, words: Words, title: str, options: Mapping[str, str], current: str | None = None, note: str = ""
    ) -> None:
        super().__init__(words)
        self._heading, self._note, self._keys = title, note, list(options)
        self._list = OptionList(*map(Content, options.values()), compact=True)
        self._list.highlighted = self._keys.index(current) if current in options and current is not None else 0

    def compose(self) -> ComposeResult:
        with Vertical(id="frame") as frame:
            frame.border_title = Content(self._heading)
            if self._note:
                yield Static(Content(self._note))
            yield self._list
            yield self.buttons(pick="Enter")

    def action_pick(self) -> None:
        self._list.action_select()

    def on_option_list_option_selected(self, selected: OptionList.OptionSelected) -> None:
        if self.is_active:
            self.dismiss(self._keys[selected.option_index])
