"""An answer as one HTML file that loads nothing. It is the Markdown, in which every text is already escaped."""

from html import escape

from markdown_it import MarkdownIt

from ..conversation.answer import Answer
from .markdown import as_markdown
from .voice import Voice

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #191e26; max-width: 52em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.35em; color: #154880 }
h2 { font-size: 1.1em; color: #154880 }
table { border-collapse: collapse; width: 100%; margin: 1em 0 }
th, td { text-align: left; vertical-align: top; padding: .25em .6em; border-bottom: 1px solid #c8cdd4 }
blockquote { margin: 1em 0; padding: .1em 1em; background: #fff0cd; border-left: 5px solid #be7300 }
"""


def as_html(answer: Answer) -> str:
    body = MarkdownIt("commonmark", {"html": False}).enable("table").render(as_markdown(answer))
    title = escape(Voice(answer.language).text("datasheet.answer"))
    head = f'<meta charset="utf-8">\n<title>{title}</title>\n<style>{_STYLE}</style>'
    return f'<!DOCTYPE html>\n<html lang="{answer.language}">\n<head>\n{head}\n</head>\n<body>\n{body}</body>\n</html>'
