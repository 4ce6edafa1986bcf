"""Reading the user's files."""

from pathlib import Path

from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import cannot_read


def refusal(path: Path, message: str) -> UserError:
    return UserError(Problem(message, Location(path)))


def read_file(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise refusal(path, "is a folder. Name a file in it.")
        return path.read_bytes()
    except FileNotFoundError as error:
        raise refusal(path, "does not exist. Check its name and folder.") from error
    except OSError as error:
        raise cannot_read(path, error) from error
