"""The theme, which puts the lab's colour and font into Word's menus for whoever edits the copy."""

from reportgen.rendering.word.css import Style, declarations
from reportgen.rendering.word.markup import tag

_COLOURS = {"dk1": "000000", "lt1": "FFFFFF", "dk2": "1B2329", "lt2": "EEF1F3"}
_ACCENTED = (*(f"accent{number}" for number in range(1, 7)), "hlink", "folHlink")


def theme(font: str, accent: str) -> str:
    colours = _COLOURS | dict.fromkeys(_ACCENTED, Style(declarations(f"c: {accent}")).colour("c"))
    swatches = (tag(f"a:{name}", tag("a:srgbClr", val=value)) for name, value in colours.items())
    faces = tag("a:latin", typeface=font) + tag("a:ea", typeface="") + tag("a:cs", typeface="")
    fill = tag("a:solidFill", tag("a:schemeClr", val="phClr"))
    return tag(
        "a:themeElements",
        tag("a:clrScheme", *swatches, name="Report"),
        tag("a:fontScheme", tag("a:majorFont", faces), tag("a:minorFont", faces), name="Report"),
        tag(
            "a:fmtScheme",  # the schema demands three of each
            tag("a:fillStyleLst", fill * 3),
            tag("a:lnStyleLst", tag("a:ln", fill, w=6350) * 3),
            tag("a:effectStyleLst", tag("a:effectStyle", tag("a:effectLst")) * 3),
            tag("a:bgFillStyleLst", fill * 3),
            name="Report",
        ),
    )
