"""The base of every block of a file, and the kinds of value that its keys take."""

import datetime

from pydantic import BaseModel, ConfigDict


class Block(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)


Text = str
Date = datetime.date
Distance = float
