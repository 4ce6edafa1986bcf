"""Files that the user drops on a page. Each is kept beside the file that names it."""

from pathlib import Path, PureWindowsPath

from pydantic import Base64Bytes, BaseModel

from reportgen.model import limits
from reportgen.model.problems import Problem, UserError
from reportgen.system.files import safe_name
from reportgen.web.workbench.folder import Folder

TABLES = dict.fromkeys(
    (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv", ".tsv", ".txt", ".docx"),
    limits.MAX_TABLE_BYTES,
)
_PICTURES = dict.fromkeys((".png", ".jpg", ".jpeg"), limits.MAX_PICTURE_BYTES) | {
    ".svg": limits.MAX_SVG_BYTES
}
_FONTS = dict.fromkeys((".ttf", ".otf"), 30 * limits.MB)
_CERTIFICATES = dict.fromkeys((".pem", ".crt", ".cer", ".der"), limits.MB)
_BY_KEY = {"radios": TABLES, "fonts": _FONTS, "trusted_certificates": _CERTIFICATES}


class Upload(BaseModel):
    name: str
    content: Base64Bytes

    def keep(self, folder: Folder, holder: Path, top_key: str) -> str:
        """Its name beside `holder`. No file is ever replaced."""
        typed, allowed = PureWindowsPath(self.name), _BY_KEY.get(top_key, _PICTURES)
        suffix = typed.suffix.lower()
        if suffix not in allowed:
            kinds = ", ".join(allowed)
            raise UserError(Problem(f'"{typed.name}" is not of a kind that goes here: {kinds}.'))
        if len(self.content) > allowed[suffix]:
            most = allowed[suffix] // limits.MB
            raise UserError(Problem(f'"{typed.name}" is larger than the limit of {most} MB.'))
        wanted = holder.with_name(safe_name(typed.stem) + suffix)
        return folder.create(wanted, self.content, share=True).name
