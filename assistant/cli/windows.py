"""What Windows does not tell a program through its environment, and what its console must be asked for."""

import sys

_UNDERSTANDS_ESCAPES = 0x0004  # ENABLE_VIRTUAL_TERMINAL_PROCESSING


def shows_colours() -> bool:
    """The console of cmd prints colour codes as text until it is told otherwise, and an old one cannot be told."""
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        console, mode = ctypes.c_void_p(msvcrt.get_osfhandle(sys.stdout.fileno())), ctypes.c_ulong()
        kernel = ctypes.windll.kernel32
        is_console = kernel.GetConsoleMode(console, ctypes.byref(mode))
        return bool(is_console and kernel.SetConsoleMode(console, mode.value | _UNDERSTANDS_ESCAPES))
    return True


def display_locale() -> str | None:
    """The language that the user's Windows speaks, as in de_DE."""
    if sys.platform == "win32":
        import ctypes
        import locale

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage())
    return None
