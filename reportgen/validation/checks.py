"""One expected figure or word against the one obtained."""

from dataclasses import dataclass
from decimal import Decimal, InvalidOperation

from reportgen.engine.comparing import at_most
from reportgen.model import formatting

_NOTHING = "null"
_EXTRA_DECIMALS = 2  # shown beyond those expected, so that a reader can see the difference


@dataclass(frozen=True)
class Check:
    subject: str
    quantity: str
    expected: str  # as written
    obtained: float | str | None
    unit: str = ""

    @property
    def _decimals(self) -> int | None:
        """Those of the expected figure, or None if it is a word."""
        try:
            return -int(Decimal(self.expected).as_tuple().exponent)
        except InvalidOperation:
            return None

    @property
    def _shown_decimals(self) -> int:
        return max(self._decimals or 0, 0)

    @property
    def tolerance(self) -> float | None:
        """Half a unit of the last digit written. A word must match exactly."""
        return None if self._decimals is None else 0.5 * 10.0**-self._decimals

    @property
    def agrees(self) -> bool:
        if self.tolerance is None or self.obtained is None or isinstance(self.obtained, str):
            return self.obtained_text == self.expected
        return at_most(abs(self.obtained - float(self.expected)), self.tolerance)

    @property
    def obtained_text(self) -> str:
        if self.obtained is None or isinstance(self.obtained, str):
            return _NOTHING if self.obtained is None else self.obtained
        return formatting.fixed(self.obtained, self._shown_decimals + _EXTRA_DECIMALS)

    @property
    def tolerance_text(self) -> str:
        if self.tolerance is None:
            return "exact"
        return f"± {formatting.fixed(self.tolerance, self._shown_decimals + 1)}"

    def __str__(self) -> str:
        found = f"expected {self.expected}, obtained {self.obtained_text}"
        return f"{self.subject}, {self.quantity}: {found}"
