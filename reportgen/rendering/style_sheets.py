"""Taking a page's style sheets out of it, so that those which reports share are parsed once."""

import re

_STYLE = re.compile(r"<style>(.*?)</style>", re.DOTALL)
_NEW_SHEET = "/*<sheet>*/"
# Sheets given apart rank as the reader's and know nothing of each other. A lab's own styles that
# could tell the difference therefore stay where they are.
_OTHER_SHEET = re.compile("<style|<link", re.IGNORECASE)
_UNCOMMON_RULE = re.compile(
    r"important|@(counter-style|color-profile|import|layer)|list-item|note\s*[;}(]", re.IGNORECASE
)


def without_sheets(source: str) -> tuple[str, list[str]]:
    head, end, body = source.partition("</head>")
    sheets = [part for style in _STYLE.findall(head) for part in style.split(_NEW_SHEET)]
    rest = _STYLE.sub("", head) + end + body
    if _OTHER_SHEET.search(rest) or _UNCOMMON_RULE.search("".join(sheets)):
        return source, []
    return rest, sheets
