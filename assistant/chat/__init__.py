"""The chat in the terminal. It shows answers and takes commands; it neither calculates nor words an answer."""

import gc
import sys

_SWITCH_INTERVAL = 0.001  # seconds for which the thread that reads and answers can keep a key waiting


def run(book: str | None = None, language: str | None = None, first_message: str | None = None) -> None:
    """`book` and `language` hold for this run only, ahead of the stored settings."""
    # Starting makes many objects and no garbage, so collecting waits until the first frame is drawn.
    gc.disable()
    sys.setswitchinterval(_SWITCH_INTERVAL)
    from .app import ChatApp
    from .encoding import fit_to_encoding

    fit_to_encoding()
    app = ChatApp(book, language, first_message)
    app.run()
    if app.return_code:
        raise SystemExit(app.return_code)
