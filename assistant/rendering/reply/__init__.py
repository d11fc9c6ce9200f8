"""The parts of a reply to a customer. letter.py puts them in order."""
