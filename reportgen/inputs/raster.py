"""PNG and JPEG pictures."""

import warnings
from contextlib import suppress
from io import BytesIO

from PIL import Image, ImageFile, ImageOps

from reportgen.inputs.limits import MAX_PICTURE_PIXELS
from reportgen.model.loaded import Picture

_LONGEST_SIDE_PIXELS = 3600  # a whole page at 300 to the inch
_JPEG_QUALITY = 95


class _TooLargeError(Exception):
    pass


def read_raster(content: bytes) -> Picture:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of odd metadata, which is dropped, and of size
            return _rewritten(content)
    except (_TooLargeError, Image.DecompressionBombError):
        raise ValueError(
            f"has more than the limit of {MAX_PICTURE_PIXELS // 10**6} million pixels. "
            "Scale it down: 2000 pixels across is plenty."
        ) from None
    except Exception as error:  # Pillow's decoders raise many kinds for a damaged file
        raise ValueError("is damaged or cut short. Copy or export the picture again.") from error


def _rewritten(content: bytes) -> Picture:
    image: Image.Image = Image.open(BytesIO(content), formats=("PNG", "JPEG"))
    if image.width * image.height > MAX_PICTURE_PIXELS:
        raise _TooLargeError
    is_png = image.format == "PNG"
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns this on for everyone
    image.load()
    ImageOps.exif_transpose(image, in_place=True)
    image = _in_srgb(image)
    image.thumbnail((_LONGEST_SIDE_PIXELS, _LONGEST_SIDE_PIXELS))
    image.info = {}
    saved = BytesIO()
    if is_png:
        image.save(saved, "PNG")
    else:
        image.save(saved, "JPEG", quality=_JPEG_QUALITY, subsampling=0)
    return Picture("image/png" if is_png else "image/jpeg", saved.getvalue())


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
