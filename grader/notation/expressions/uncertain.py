"""What `value ± uncertainty` comes to."""


class Uncertain(float):
    """In a later formula it stands for its value."""

    uncertainty: float

    def __new__(cls, value: float, uncertainty: float = 0.0) -> "Uncertain":
        made = super().__new__(cls, value)
        made.uncertainty = abs(uncertainty)
        return made
