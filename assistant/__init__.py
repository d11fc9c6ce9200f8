"""Ask about O-ring seals in Dutch, German, English or Swedish and get a checked, cited answer."""

from .api import Answer, Conversation, ask, calculate

__all__ = ["Answer", "Conversation", "ask", "calculate"]
