"""The grid of radios and modes, and the groups that are ticked below it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reportgen.model.fields import fold
from reportgen.model.radios import GAIN_KEYS, LEVEL_KEYS
from reportgen.web.forms import wording
from reportgen.web.forms.controls import Control, Note, as_text
from reportgen.web.forms.fields import Field

_NOT_COLUMNS = ("name", "modes")


@dataclass(frozen=True)
class Row:
    control: Control
    title: str  # "radio 1, mode 2"
    radio: Control | None = None  # of a mode

    def inherited(self, key: str) -> str:
        """The radio's value, where it counts for this mode."""
        rivals = next((keys for keys in (LEVEL_KEYS, GAIN_KEYS) if key in keys), ())
        if not self.radio or any(self.control.children[rival].value for rival in rivals):
            return ""
        return self.radio.children[key].text

    @property
    def notes(self) -> list[tuple[Control, Note]]:
        cells = (cell for key, cell in self.control.children.items() if key != "modes")
        modes = filter(None, [self.control.children.get("modes")])
        controls = (self.control, *modes, *(each for cell in cells for each in cell.walk()))
        return [(each, note) for each in controls if not each.unit_choices for note in each.notes]

    @property
    def new_modes(self) -> list[Control]:
        """A radio that was its own single mode keeps that mode, ahead of the new one."""
        modes = self.control.children["modes"]
        is_a_mode = modes.is_blank and any(self.control.children[k].value for k in LEVEL_KEYS)
        added = [modes.next]
        return [*added, Control.of(added[0].field, None, (*modes.keys, 1))] if is_a_mode else added


@dataclass(frozen=True)
class BareColumn:
    """Numbers without their unit, as a spreadsheet has them. One answer serves them all."""

    field: Field
    cells: list[Control]

    @property
    def answers(self) -> dict[str, list[dict[str, object]]]:
        units = self.cells[0].unit_choices
        return {unit: [cell.with_unit(unit) for cell in self.cells] for unit in units}


@dataclass(frozen=True)
class RadioGrid:
    rows: list[Row]
    columns: list[Field]
    other_columns: list[Field]

    def without_units(self) -> list[BareColumn]:
        found = []
        for column in self.columns:
            cells = [row.control.children[column.key] for row in self.rows]
            if bare := [cell for cell in cells if cell.unit_choices]:
                found.append(BareColumn(column, bare))
        return found


def radio_grid(radios: Control, opened: Iterable[str]) -> RadioGrid:
    """Its columns are the usual ones, those that are in use, and those that were `opened`."""
    rows = []
    for number, radio in enumerate(radios.children.values() or [radios.next], 1):
        rows.append(Row(radio, f"radio {number}"))
        modes = enumerate(radio.children["modes"].children.values(), 1)
        rows += [Row(mode, f"radio {number}, mode {place}", radio) for place, mode in modes]
    used = {key for row in rows for key, cell in row.control.children.items() if cell.value}
    shown = {*wording.GRID_COLUMNS, *opened, *used}
    fields = [f for key, f in radios.field.inner(0).children.items() if key not in _NOT_COLUMNS]
    return RadioGrid(rows, *([f for f in fields if (f.key in shown) is on] for on in (True, False)))


@dataclass(frozen=True)
class Together:
    answer: str  # "none", "all", "groups", or nothing yet
    names: list[str]  # with any that a group lists though there is no such radio
    groups: list[list[str]]


def together(typed: object, radios: Sequence[str]) -> Together:
    word = fold(as_text(typed))
    if word in ("none", "no", "false", "never"):
        return Together("none", list(radios), [])
    if word in ("all", "yes", "true") or not isinstance(typed, list):
        return Together("all" * (word in ("all", "yes", "true")), list(radios), [])
    listed = typed if any(isinstance(group, list) for group in typed) else [typed]
    known = {name.casefold(): name for name in radios}
    groups = [
        [known.get(name.casefold(), name) for name in map(as_text, group)]
        for group in (each if isinstance(each, list) else [each] for each in listed)
    ]
    names = dict.fromkeys((*radios, *(name for group in groups for name in group)))
    return Together("groups", list(names), groups)
