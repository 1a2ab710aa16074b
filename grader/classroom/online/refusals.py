"""The errors that a student may read. Any other may quote the rubric, and is for the teacher."""

from grader.errors import InputError


class Refused(InputError):
    pass


class OverLimit(Refused):
    pass


class NoPhoto(Refused):
    pass
