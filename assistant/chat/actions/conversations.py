"""Commands that change the subject: a new conversation, a topic, or a saved conversation."""

from functools import partial

from ...storage.store import Summary
from ..commands import Command
from ..help_pages import welcome
from ..history_browser import HistoryBrowser
from ..topic_browser import Subject, TopicBrowser
from ..window import ChatWindow


async def start_anew(app: ChatWindow, _: Command) -> None:
    """A conversation that could not be saved stays on the screen."""
    await app.background.do(lambda session: session.start_anew())
    if any(each.question for each in app.transcript.exchanges):
        if app.status.is_saving:
            app.transcript.replace([welcome(app.words)])
            app.tell("new")
        else:
            app.transcript.add([welcome(app.words)])
    await app.catch_up()


async def browse_topics(app: ChatWindow, command: Command) -> None:
    async def ask(subject: Subject) -> None:
        app.prompt.send(subject.question)

    app.open(TopicBrowser(app.words, command.argument), ask)


async def browse_history(app: ChatWindow, command: Command) -> None:
    store = await app.background.do(lambda session: session.store)
    browser = HistoryBrowser(app.words, command.argument, store, lambda gone: app.in_turn(partial(_forget, app, gone)))
    app.open(browser, partial(_reopen, app))


async def _forget(app: ChatWindow, conversation: int) -> None:
    """Nothing of a deleted conversation stays on the screen or under the Up key."""
    if await app.background.do(lambda session: session.conversation == conversation and not session.store.problem):
        await app.background.do(lambda session: session.start_anew())
        app.transcript.replace([welcome(app.words)])
    app.prompt.earlier = await app.background.do(lambda session: session.store.inputs())
    await app.catch_up()


async def _reopen(app: ChatWindow, summary: Summary) -> None:
    exchanges, messages = await app.background.do(lambda session: session.reopen(summary.id))
    app.transcript.replace(exchanges or [welcome(app.words)])
    await app.drawn()
    if answer := await app.wait_for(lambda session: session.recall(messages)):
        exchanges[-1].answer = answer
    if await app.background.do(lambda session: session.mark_recalled(exchanges)) or answer:
        app.transcript.replace(exchanges)
    await app.catch_up()
