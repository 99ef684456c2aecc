"""The one exception that users are meant to see."""


class DaogouError(Exception):
    """A failure whose message names its cause, in Chinese, fit to show with no traceback."""
