"""What another program may add after signing: validation data, and nothing else."""

import io

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.generic import DictionaryObject, NameObject, StreamObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfTimeStamper, fields, sign_pdf
from pyhanko.sign.timestamps import HTTPTimeStamper
from pyhanko.sign.validation import DocumentSecurityStore
from pypdf import PdfWriter
from pypdf import generic as other

from tests.signing.steps import answer, sign, verified
from tests.support.commands import done, run


def add_validation_data(pdf, authority, also=lambda writer: None):
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf.read_bytes()))
    DocumentSecurityStore.supply_dss_in_writer(
        writer,
        writer.prev.embedded_signatures[-1].pkcs7_content.hex().encode(),
        certs=[authority.issuer.signer.signing_cert],
        crls=[authority.answer("crl", "issuer")],
    )
    also(writer)
    with pdf.open("wb") as file:
        writer.write(file)


def add_with_pypdf(pdf, *certificates):
    """A second library, which lays out its saves in another way."""
    writer = PdfWriter(pdf, incremental=True)
    streams = other.ArrayObject()
    for data in certificates:
        stream = other.StreamObject()
        stream.set_data(data)
        streams.append(writer._add_object(stream))
    store = {other.NameObject("/Certs"): streams}
    writer.root_object[other.NameObject("/DSS")] = other.DictionaryObject(store)
    writer.write(pdf)


def page_of(writer):
    reference, _ = writer.find_page_for_modification(0)
    writer.mark_update(reference)
    return reference.get_object()


def replace_the_text(writer):
    contents = page_of(writer).raw_get("/Contents")
    writer.objects[0, contents.idnum] = StreamObject(stream_data=b"")


def draw_over_it(writer):
    writer.add_stream_to_page(0, writer.add_object(StreamObject(stream_data=b"0 0 99 99 re f")))


def crop_it(writer):
    page_of(writer)["/CropBox"] = generic.ArrayObject(map(generic.NumberObject, (0, 0, 99, 99)))


def swap_a_font(writer):
    font = next(iter(page_of(writer)["/Resources"]["/Font"].values())).get_object()
    font["/Encoding"] = NameObject("/Identity-V")
    writer.update_container(font)


def turn_a_name_into_text(writer):
    page_of(writer)["/Type"] = generic.TextStringObject("/Page")


def redraw_a_signature(writer):
    box = writer.root["/AcroForm"]["/Fields"][0]
    writer.objects[0, box["/AP"].raw_get("/N").idnum] = StreamObject(stream_data=b"")


def add_a_field(writer):
    fields.append_signature_field(writer, fields.SigFieldSpec("cover", box=(0, 0, 500, 500)))


def add_a_script(writer):
    writer.root["/OpenAction"] = DictionaryObject({NameObject("/S"): NameObject("/JavaScript")})
    writer.update_root()


def retitle_it(writer):
    writer.document_meta.title = "Another title"


def test_validation_data_is_accepted_between_and_after_signatures(
    archived, evaluator, approver, authority, tmp_path
):
    for role, key in (("evaluator", evaluator), ("approver", approver)):
        sign(archived, role, key)
        add_validation_data(archived, authority)
    assert answer(archived, evaluator, approver) == "VALID"
    assert "identical bytes" in done("regenerate", archived, "-o", tmp_path / "out")
    add_validation_data(archived, authority, draw_over_it)
    result = run("regenerate", archived, "-o", tmp_path / "out")
    assert "changed other than by signing" in result.out + result.err


def test_so_is_more_of_it_and_an_object_written_again(signed, evaluator, approver, authority):
    add_validation_data(signed, authority)
    add_validation_data(signed, authority, page_of)
    assert answer(signed, evaluator, approver) == "VALID"


def test_so_is_a_document_time_stamp(signed, evaluator, approver, authority):
    with signed.open("r+b") as file:
        stamper = PdfTimeStamper(HTTPTimeStamper(authority.time_url))
        stamper.timestamp_pdf(IncrementalPdfFileWriter(file), "sha256", in_place=True)
    assert answer(signed, evaluator, approver) == "VALID"


def test_the_store_must_hold_what_it_says(signed, evaluator, approver):
    before = signed.read_bytes()
    add_with_pypdf(signed, approver.signer.signing_cert.dump())
    assert answer(signed, evaluator, approver) == "VALID"
    signed.write_bytes(before)
    add_with_pypdf(signed, b"\x30\x03\x02\x01\x00")
    assert answer(signed, evaluator, approver) == "EDITED"


def test_the_store_may_start_empty_but_not_be_emptied(signed, evaluator, approver, authority):
    add_with_pypdf(signed)
    add_validation_data(signed, authority)
    assert answer(signed, evaluator, approver) == "VALID"
    add_with_pypdf(signed)
    assert answer(signed, evaluator, approver) == "EDITED"


@pytest.mark.parametrize(
    "change",
    [
        replace_the_text,
        draw_over_it,
        crop_it,
        swap_a_font,
        turn_a_name_into_text,
        redraw_a_signature,
        add_a_field,
        add_a_script,
        retitle_it,
    ],
)
def test_it_hides_no_change(signed, evaluator, approver, authority, change):
    add_validation_data(signed, authority, change)
    assert answer(signed, evaluator, approver) == "EDITED"


@pytest.mark.parametrize("hidden", [b"5 0 obj\nnull\nendobj\n", b"trailer\n<< >>\n"])
def test_nor_an_object_that_the_index_omits(signed, evaluator, approver, authority, hidden):
    signed.write_bytes(signed.read_bytes() + hidden)
    add_validation_data(signed, authority)
    assert answer(signed, evaluator, approver) == "EDITED"


def test_a_signature_outside_the_boxes_is_an_edit(signed, evaluator, approver):
    with signed.open("r+b") as file:
        where = fields.SigFieldSpec("cover", box=(0, 0, 500, 500))
        writer, metadata = IncrementalPdfFileWriter(file), PdfSignatureMetadata("cover")
        sign_pdf(writer, metadata, approver.signer, new_field_spec=where, in_place=True)
    assert answer(signed, evaluator, approver) == "EDITED"


def test_an_embedded_revocation_counts_offline_and_cannot_be_dropped(pdf, certified, authority):
    sign(pdf, "approver", certified)
    authority.revoke(certified)
    add_validation_data(pdf, authority)
    add_with_pypdf(pdf, authority.issuer.signer.signing_cert.dump())
    word, said = verified(pdf, authority.root)
    assert (word, authority.requests) == ("REVOKED", [])
    assert "was revoked on" in said
