"""Whether a save only signs a report or adds validation data, and leaves all else as it was.

pyHanko's own analysis asks whether each new object has an excuse, and excuses a new field drawn
over the text. This compares the whole document before and after, but for a few named keys.
"""

from collections.abc import Mapping, Sequence, Set
from typing import Any

from pyhanko.pdf_utils.generic import IndirectObject, NameObject, StreamObject
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import MDPPerm, enumerate_sig_fields
from pyhanko.sign.validation import EmbeddedPdfSignature

from reportgen.signing.evidence import read_evidence
from reportgen.signing.roles import ROLE_OF_FIELD

# What may change. None of it is drawn, except the /AP within the box that is being signed.
_OF_CATALOG = {"/DSS", "/Extensions", "/Version", "/Metadata"}
_OF_FORM = {"/SigFlags", "/DA", "/DR"}
_OF_SIGNED_BOX = {"/V", "/AP", "/F", "/Ff", "/Lock", "/DA", "/MK"}
_OF_UNSEEN_FIELD = _OF_SIGNED_BOX | {"/Type", "/Subtype", "/FT", "/T", "/TU", "/P", "/Rect"}


def only_signs_or_validates(
    old: PdfFileReader, new: PdfFileReader, examined: Sequence[EmbeddedPdfSignature]
) -> bool:
    """`new` is one save later than `old`. Only an `examined` signature or time stamp counts."""
    save = old.xrefs.total_revisions
    earlier = [e for e in examined if e.signed_revision < save and e.sig_object_type == "/Sig"]
    added: Any = next((each for each in examined if each.signed_revision == save), None)
    signs = added is not None and added.sig_object_type == "/Sig"
    gains_evidence = _gains_evidence(old, new)
    if not signs and not ((added or gains_evidence) and _description(old) == _description(new)):
        return False

    free = {id(old.root): _OF_CATALOG | ({"/Perms"} if signs and not earlier else set())}
    if "/AcroForm" in old.root:
        free[id(old.root["/AcroForm"])] = _OF_FORM
    new_field = None
    if added:
        empty = {name: field for name, _, field in enumerate_sig_fields(old, filled_status=False)}
        name = added.field_name
        if signs and name in ROLE_OF_FIELD and name in empty and not _is_locked(name, earlier):
            free[id(empty[name].get_object())] = _OF_SIGNED_BOX
        elif _is_unseen(added.sig_field) and not (signs and earlier):
            new_field = added.sig_field.container_ref.idnum
        else:
            return False
    return _same(old.root, new.root, free, new_field, new.xrefs.get_xref_data(save).freed.keys())


def _gains_evidence(old: PdfFileReader, new: PdfFileReader) -> bool:
    """A first store may be empty, as there is nothing to fetch for a self-signed key."""
    evidence = read_evidence(new)
    before, after = old.root.get("/DSS"), new.root.get("/DSS")
    is_emptied = before is not None and not (evidence.certificates or evidence.answers)
    return not is_emptied and not _same(before, after, {}, None, set())


def _description(reader: PdfFileReader) -> list[str]:
    """What a viewer shows in its title bar and as the document's properties."""
    metadata = reader.document_meta_view
    info = _resolved(reader.trailer_view.get("/Info", {}))
    texts = [metadata.title, metadata.author, metadata.subject, *metadata.keywords]
    texts += (_resolved(info.get(key)) for key in ("/Title", "/Author", "/Subject", "/Keywords"))
    return [str(text or "") for text in texts]


def _is_locked(field: str, earlier: Sequence[EmbeddedPdfSignature]) -> bool:
    """Acrobat lets a signer forbid further signatures."""
    return any(
        each.docmdp_level is MDPPerm.NO_CHANGES
        or (each.fieldmdp and each.fieldmdp.is_locked(field))
        for each in earlier
    )


def _is_unseen(field: Any) -> bool:
    left, bottom, right, top = field["/Rect"]
    is_point = (left, bottom) == (right, top)
    return is_point and field["/Subtype"] == "/Widget" and field.keys() <= _OF_UNSEEN_FIELD


def _same(
    old: Any, new: Any, free: Mapping[int, Set[str]], new_field: int | None, freed: Set[int]
) -> bool:
    """Whether all that can be reached from `old` and `new` is equal.

    `free` has the keys that may differ, by the `id` of their old dictionary. The object numbered
    `new_field` may join any list of fields or annotations, and those in `freed` are gone.
    """
    pairs, seen = [(old, new)], set()
    while pairs:
        old, new = pairs.pop()
        if isinstance(new, IndirectObject) and new.idnum in freed:
            return False
        old, new = _resolved(old), _resolved(new)
        if isinstance(old, dict | list) and type(old) is type(new):
            if (id(old), id(new)) in seen:
                continue
            seen.add((id(old), id(new)))
            before, after = (
                _parts(each, free.get(id(old), set()), new_field) for each in (old, new)
            )
            if before.keys() != after.keys():
                return False
            pairs += ((before[key], after[key]) for key in before)
        elif old != new or isinstance(old, dict | list) or _is_name(old) != _is_name(new):
            return False
    return True


def _parts(whole: Any, free: Set[str], new_field: int | None) -> dict[object, Any]:
    if isinstance(whole, list):
        return dict(enumerate(whole))
    parts: dict[object, Any] = {key: value for key, value in whole.items() if key not in free}
    if isinstance(whole, StreamObject):
        parts["data"] = whole.encoded_data
    for key in parts.keys() & {"/Fields", "/Annots"}:
        for place, member in enumerate(
            each for each in _resolved(parts.pop(key)) if getattr(each, "idnum", -1) != new_field
        ):
            parts[key, place] = member
    return parts


def _is_name(value: Any) -> bool:
    """Python takes /Name and the text "/Name" for equal. A viewer does not."""
    return isinstance(value, NameObject)


def _resolved(value: Any) -> Any:
    return value.reference.get_object() if isinstance(value, IndirectObject) else value
