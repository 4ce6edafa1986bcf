"""PNG and JPEG pictures."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from typing import Any

from PIL import ExifTags, Image, ImageFile, ImageOps

from reportgen.model.limits import MAX_PICTURE_PIXELS
from reportgen.model.loaded import Picture

_PAGE_PIXELS = (3600, 3600)  # a whole page at 300 to the inch
_FIGURE_PIXELS = (1720, 1000)  # half a page at 250 to the inch
_FIGURE_BYTES = 270_000  # twenty of them and the report stay under 6 MB, which portals accept
_ON_ITS_SIDE = (5, 6, 7, 8)  # of the Exif orientations


class _TooLargeError(Exception):
    pass


def read_raster(content: bytes) -> Picture:
    """As sharp as it came, for a logo or a signature."""
    with _explaining_faults():
        image = _opened(content)
        is_png = image.format == "PNG"
        image = _upright(image, _PAGE_PIXELS)
        return _saved(image, "png") if is_png else _saved(image, "jpeg", quality=95, subsampling=0)


def read_photo(content: bytes) -> Picture:
    """Scaled down for half a page."""
    with _explaining_faults():
        image = _opened(content)
        is_png = image.format == "PNG"
        is_turned = image.getexif().get(ExifTags.Base.Orientation) in _ON_ITS_SIDE
        width, height = _FIGURE_PIXELS[::-1] if is_turned else _FIGURE_PIXELS
        if not image.info.get("progressive"):  # such a JPEG takes its full memory at any scale
            scale = max(1, image.width / width, image.height / height)
            image.draft(None, (int(image.width / scale) or 1, int(image.height / scale) or 1))
        versions = _ever_smaller(_upright(image, _FIGURE_PIXELS), is_png=is_png)
        return next(each for each in versions if len(each.content) <= _FIGURE_BYTES)


@contextmanager
def _explaining_faults() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of odd metadata, which is dropped, and of size
            yield
    except (_TooLargeError, Image.DecompressionBombError):
        raise ValueError(
            f"has more than the limit of {MAX_PICTURE_PIXELS // 10**6} million pixels. "
            "Scale it down: 2000 pixels across is plenty."
        ) from None
    except Exception as error:  # Pillow's decoders raise many kinds for a damaged file
        raise ValueError("is damaged or cut short. Copy or export the picture again.") from error


def _opened(content: bytes) -> Image.Image:
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns this on for everyone
    image = Image.open(BytesIO(content), formats=("PNG", "JPEG"))
    if image.format == "PNG":  # even a look at its metadata decodes it
        _refuse_too_large(image)
    return image


def _refuse_too_large(image: Image.Image) -> None:
    if image.width * image.height > MAX_PICTURE_PIXELS:
        raise _TooLargeError


def _upright(image: Image.Image, box_pixels: tuple[int, int]) -> Image.Image:
    _refuse_too_large(image)
    image.load()
    ImageOps.exif_transpose(image, in_place=True)
    image = _in_srgb(image)
    image.thumbnail(box_pixels)
    image.info = {}
    return image


def _ever_smaller(image: Image.Image, *, is_png: bool) -> Iterator[Picture]:
    """A drawing stays a sharp PNG if it can. A grainy photo loses quality first, and then size."""
    if is_png:
        yield _saved(image, "png")
    if image.mode == "RGBA":
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")
    yield _saved(image, "jpeg", quality=85, optimize=True)
    while True:
        yield _saved(image, "jpeg", quality=70, optimize=True)
        image = ImageOps.scale(image, 0.85)


def _saved(image: Image.Image, kind: str, **options: Any) -> Picture:
    image.save(file := BytesIO(), kind, **options)
    return Picture(f"image/{kind}", file.getvalue())


def _in_srgb(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16-bit grey, which a plain conversion would turn white
        image = image.point(lambda level: level / 257).convert("L")
    mode = "L" if image.mode in ("1", "L") else "RGB"
    if image.has_transparency_data:
        mode = "RGBA"
    if (profile := image.info.get("icc_profile")) and image.mode in ("RGB", "RGBA", "CMYK"):
        from PIL import ImageCms

        # An unusable profile leaves the plain conversion.
        with suppress(ImageCms.PyCMSError):
            source = image if image.mode == "CMYK" else image.convert(mode)
            srgb = ImageCms.createProfile("sRGB")
            image = (
                ImageCms.profileToProfile(source, BytesIO(profile), srgb, outputMode=mode) or image
            )
    return image if image.mode == mode else image.convert(mode)
