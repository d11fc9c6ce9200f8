from email.message import EmailMessage


async def test_a_dropped_mails_drawing_withholds_the_tick(chat, tmp_path):
    message = EmailMessage()
    message.set_content("groove for shaft 58, cord 3.5")
    message.add_attachment(b"%PDF", "application", "pdf", filename="drawing.pdf")
    (path := tmp_path / "mail.eml").write_bytes(message.as_bytes())
    async with chat() as user:
        await user.say(str(path))
        answer = user.app.transcript.exchanges[-1].answer
        assert (answer.verdict, [mark.text for mark in answer.unread]) == ("unknown", ["drawing.pdf"])
