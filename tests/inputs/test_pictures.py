import base64
from io import BytesIO

import pytest
from PIL import Image, ImageCms, PngImagePlugin

from reportgen.inputs.pictures import read_picture


def saved(image, kind, **options):
    content = BytesIO()
    image.save(content, kind, **options)
    return content.getvalue()


def cleaned(content):
    return Image.open(BytesIO(read_picture(content).content))


def svg(body, before=""):
    return (
        f'{before}<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" '
        f'xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:e="urn:editor">{body}</svg>'
    ).encode()


def test_a_photograph_is_turned_upright_and_loses_its_metadata():
    image = Image.new("RGB", (32, 16), "white")
    image.paste("black", (0, 0, 16, 16))
    exif = Image.Exif()
    exif[0x0112], exif[0x013B] = 6, "Secret artist"  # 6: its left side is the top
    content = saved(image, "JPEG", exif=exif, comment="Secret comment")
    upright = cleaned(content)
    assert upright.size == (16, 32)
    assert upright.getpixel((8, 4))[0] < 20 < 235 < upright.getpixel((8, 28))[0]
    assert b"Secret" not in read_picture(content).content


def test_a_png_keeps_its_transparency_and_loses_its_text_and_profile():
    text = PngImagePlugin.PngInfo()
    text.add_text("Author", "Secret")
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    image = Image.new("RGBA", (2, 2), (255, 0, 0, 128))
    result = cleaned(saved(image, "PNG", pnginfo=text, icc_profile=profile))
    assert (result.getpixel((0, 0)), result.info) == ((255, 0, 0, 128), {})


@pytest.mark.parametrize(
    ("image", "kind", "options", "pixel"),
    [
        (Image.new("CMYK", (8, 8), (255, 0, 0, 0)), "JPEG", {}, (0, 255, 255)),
        (Image.new("CMYK", (8, 8), (255, 0, 0, 0)), "JPEG", {"icc_profile": b"x"}, (0, 255, 255)),
        (Image.new("I;16", (8, 8), 128 * 257), "PNG", {}, 128),
        (Image.new("P", (8, 8), 0), "PNG", {"transparency": 0}, (0, 0, 0, 0)),
        (Image.new("1", (8, 8), 1), "PNG", {}, 255),
    ],
)
def test_colours_become_rgb_or_grey(image, kind, options, pixel):
    assert cleaned(saved(image, kind, **options)).getpixel((0, 0)) == pytest.approx(pixel, abs=3)


def test_a_picture_finer_than_print_is_scaled_down():
    assert cleaned(saved(Image.new("L", (7200, 20)), "PNG")).size == (3600, 10)


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_a_picture_that_is_cut_short(kind, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as WeasyPrint leaves it
    content = saved(Image.effect_mandelbrot((64, 64), (-2, -2, 2, 2), 50), kind)
    with pytest.raises(ValueError, match="damaged"):
        read_picture(content[: len(content) // 2])


def test_an_svg_keeps_its_drawing_and_loses_what_its_editor_left():
    text = PngImagePlugin.PngInfo()
    text.add_text("Author", "Secret")
    inner = base64.b64encode(saved(Image.new("L", (1, 1)), "PNG", pnginfo=text)).decode()
    content = read_picture(
        svg(
            '<!-- Secret --><metadata>Secret</metadata><e:view e:file="Secret"/>'
            '<path id="a" d="M0 0h9" e:label="Secret"/><use xlink:href="#a"/>'
            "<g><title>Secret</title></g>"
            f'<image href="data:image/png;base64,{inner}"/>',
            before='<!DOCTYPE svg [<!ENTITY ns "urn:editor">]>',
        )
    ).content.decode()
    assert "Secret" not in content
    assert inner not in content
    for part in ('d="M0 0h9"', '<use href="#a"', "data:image/png;base64,"):
        assert part in content


DOUBLINGS = '<path id="p0"/>' + "".join(
    f'<g id="p{n + 1}"><use href="#p{n}"/><use href="#p{n}"/></g>' for n in range(20)
)


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (b"", "is empty"),
        (b"<html></html>", "is not an SVG"),
        (b"<svg/>", "size is unknown"),
        (svg("<g>"), "damaged"),
        (svg("<script>1</script>"), "script"),
        (svg('<g onload="1"/>'), "script"),
        (svg("<text><tspan>Lab</tspan></text>"), "as outlines"),
        (svg("<foreignObject/>"), "web page"),
        (svg('<image xlink:href="seal.png"/>'), 'refers to "seal.png"'),
        (svg('<image href="data:image/png;base64,AAAA"/>'), "embeds a picture that is damaged"),
        (svg('<use href="#gone"/>'), "does not hold"),
        (svg('<path fill="url(other.svg#a)"/>'), "outside the file"),
        (svg('<style>@import "other.css";</style>'), "outside the file"),
        (svg("&a;", '<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>'), "entities"),
        (svg("&b;", '<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>'), "entities"),
        (svg('<g id="a"><use href="#a"/></g>'), "limit"),
        (svg("<g>" * 2000 + "</g>" * 2000), "limit"),
        (svg("<image/>" * 11), "limit of 10 pictures"),
        (svg(DOUBLINGS), "limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(content, fault):
    with pytest.raises(ValueError, match=fault):
        read_picture(content)
