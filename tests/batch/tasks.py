"""Work for the pool's tests. A worker imports it by name."""

import os
import time

from reportgen.model.problems import Problem, UserError


def act(path):
    match path.name:
        case "die":
            os._exit(9)
        case "refuse":
            raise UserError(Problem("Mend it."))
        case "break":
            raise KeyError("lost")
        case "hang":
            time.sleep(600)
    return os.getpid()
