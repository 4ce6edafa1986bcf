"""Photos as they come from a phone."""

import random
from io import BytesIO

import pytest
from PIL import ExifTags, Image

from reportgen.inputs import load
from tests.support.input_files import HUB, only_problem, write

MAKE, ORIENTATION, GPS = ExifTags.Base.Make, ExifTags.Base.Orientation, ExifTags.IFD.GPSInfo


def saved(image, kind="JPEG", **options):
    image.save(content := BytesIO(), kind, **options)
    return content.getvalue()


def report_with(folder, content):
    write(folder / "front.jpg", content)
    return write(folder / "hub.yaml", f"{HUB}figures:\n  - {{file: front.jpg, caption: Front}}\n")


def printed(folder, content):
    ((_, picture),) = load(report_with(folder, content)).figures
    return picture.content


def test_a_photo_is_turned_scaled_and_loses_where_it_was_taken(tmp_path):
    photo = Image.new("RGB", (4000, 3000), "white")
    photo.paste("black", (0, 0, 2000, 3000))
    exif = Image.Exif()
    exif[ORIENTATION], exif[MAKE] = 6, "Secret phone"  # 6: its left side is the top
    exif.get_ifd(GPS)[ExifTags.GPS.GPSAreaInformation] = b"Secret place"
    content = printed(tmp_path, saved(photo, exif=exif, xmp=b"Secret") + b"Secret trailer")
    image = Image.open(BytesIO(content))
    assert image.size == (750, 1000)
    assert image.getpixel((375, 100))[0] < 20 < 235 < image.getpixel((375, 900))[0]
    assert b"Secret" not in content
    assert not image.getexif()


@pytest.mark.parametrize("kind", ["JPEG", "PNG"])
def test_twenty_of_the_grainiest_photos_stay_under_6_mb(kind, tmp_path):
    noise = Image.frombytes("RGB", (1200, 900), random.Random(1).randbytes(3 * 1200 * 900))
    assert 20 * len(printed(tmp_path, saved(noise, kind))) < 5_500_000


def test_a_drawing_stays_a_sharp_png_and_is_not_enlarged(tmp_path):
    image = Image.open(BytesIO(printed(tmp_path, saved(Image.new("L", (90, 60)), "PNG"))))
    assert (image.format, image.size) == ("PNG", (90, 60))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "is empty"),
        (b"%PDF-1.7", "is not a PNG, JPEG or SVG picture"),
        (b"\0\0\0\x18ftypheic", "is a HEIC photo"),
        (saved(Image.radial_gradient("L"))[:-900], "is damaged or cut short"),
    ],
    ids=["empty", "pdf", "heic", "cut short"],
)
def test_an_unreadable_picture_is_an_error_at_its_line(content, words, tmp_path):
    problem = only_problem(report_with(tmp_path, content))
    assert problem.startswith(f"{len(HUB.splitlines()) + 2}: ")
    assert f'front.jpg" {words}' in problem
