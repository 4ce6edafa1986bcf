"""A region to records of heading and cell, whichever way it runs."""

from reportgen.tables.ledger import Ledger
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.regions import Region
from reportgen.tables.shapes.across import unfold
from reportgen.tables.shapes.calculators import read_calculator
from reportgen.tables.shapes.records import Table
from reportgen.tables.shapes.rows import read_rows


def shape_tables(regions: list[Region], glossary: Glossary, ledger: Ledger) -> list[Table]:
    """A letter under `columns` names a column of the tables with the fullest header."""
    headers = [region.header.texts for region in regions if region.header]
    fullest = max(
        headers, key=lambda texts: (glossary.score(texts.values()), len(texts)), default=None
    )
    tables = [Table(region, ledger.part(), notes=list(region.above)) for region in regions]
    for table in tables:
        if header := table.region.header:
            read_rows(table, header, glossary, has_letters=header.texts == fullest)
        elif table.region.rows:
            read_calculator(table, glossary)
        else:
            table.notes += table.region.below
        unfold(table)
    return tables
