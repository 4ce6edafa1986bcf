"""The texts from which the FCC's rules are taken, and the window that they share."""

from reportgen.engine.averaging import Window

EXEMPTIONS = "47 CFR 1.1307(b)(3), as in force from May 2021, with KDB 447498 D04"
LIMITS = "47 CFR 1.1310, as in force from May 2021"
WINDOW = Window(30, occupational_minutes=6)
