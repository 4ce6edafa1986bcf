"""The types that a `UserError` holds, under the name that release 1.0 gave them."""

from reportgen.model.problems import Location, Problem, ReviewWarning, UserError

__all__ = ["Location", "Problem", "ReviewWarning", "UserError"]
