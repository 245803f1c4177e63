"""The one exception that callers need to catch."""


class Error(Exception):
    """A wrong call or unreadable input. The message names the cause and the cure."""
