"""What can go wrong, beside a wrong argument."""


class CuteForceError(RuntimeError):
    """A file could not be loaded, or a text could not be parsed."""


class JavaError(CuteForceError):
    """Java is missing or too old, or its process has ended."""
