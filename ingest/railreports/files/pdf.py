"""The text of a PDF, from its text layer or, for scanned and garbled pages, by OCR."""

import math
import threading
from contextlib import closing

import pypdfium2 as pdfium  # type: ignore[import-untyped]

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.garbled import is_garbled
from railreports.files.ocr import recognise
from railreports.files.reading_order import Layer, in_reading_order, read_layer

_PDFIUM = threading.Lock()  # pdfium is not thread-safe, even across documents
_ENCRYPTED = (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY)
_STAMP_CHARACTERS = 150  # a library's stamp on a scan is no text layer
_SCAN_SHARE = 0.4  # of the page: more than a seal or logo covers
_TYPESET_SHARE = 0.75  # of the pages have a text layer, in a report that was never on paper
_SCANNED = "is a scan without text"
_GARBLED = "has a garbled text layer, whose characters are not those that it shows"
_POINTS_PER_INCH = 72
_OCR_DPI = 300
_OCR_PIXELS = 16_000_000  # larger pages are drawn at a lower resolution


def pdf_text(name: str, data: bytes) -> str:
    """Every page ends in a form feed, so that evidence from a single page has its number too."""
    try:
        with _PDFIUM, closing(pdfium.PdfDocument(data)) as document:
            if len(document) > limits.PDF_PAGES:
                raise Refused(name, limits.too_large("the PDF", limits.PDF_PAGES, "pages"))
            layers = in_reading_order([_text_layer(document, index) for index in range(len(document))])
            is_typeset = sum(len(layer) > _STAMP_CHARACTERS for layer in layers) > _TYPESET_SHARE * len(layers)
            pages = (_page_text(name, document, index, layer, is_typeset) for index, layer in enumerate(layers))
            return "".join(page.replace("\f", "\n") + "\n\f" for page in pages)
    except pdfium.PdfiumError as error:
        if error.err_code in _ENCRYPTED:
            raise Refused(
                name, "the PDF is encrypted: open it with its password and save a copy without one"
            ) from error
        raise Refused(name, "the PDF is damaged or cut short; download or copy it again") from error


def _text_layer(document: pdfium.PdfDocument, index: int) -> Layer:
    with closing(document[index]) as page, closing(page.get_textpage()) as layer:
        return read_layer(layer, page.get_rotation())


def _page_text(name: str, document: pdfium.PdfDocument, index: int, layer: str, is_typeset: bool) -> str:
    """In a typeset report, a picture with a few words is a figure with its caption, and a small one is a logo."""
    garbled = is_garbled(layer)
    if not garbled and (len(layer) > _STAMP_CHARACTERS or (is_typeset and layer)):
        return layer
    with closing(document[index]) as page:
        images = list(page.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE]))
        if garbled:
            return _recognised(name, index + 1, page, images, _GARBLED)
        if images and (not (layer or is_typeset) or _share_covered(page, images) > _SCAN_SHARE):
            return max(layer, _recognised(name, index + 1, page, images, _SCANNED), key=len)
    return layer


def _share_covered(page: pdfium.PdfPage, images: list[pdfium.PdfImage]) -> float:
    return float(sum(map(_area, images)) / math.prod(page.get_size()))


def _area(image: pdfium.PdfImage) -> float:
    """On the page: an image's own bounds leave out the scaling of the forms that hold it."""
    left, bottom, right, top = image.get_bounds()
    area, form = (right - left) * (top - bottom), image.container
    while form is not None:
        matrix = form.get_matrix()
        area, form = area * abs(matrix.a * matrix.d - matrix.b * matrix.c), form.container
    return float(area)


def _recognised(name: str, number: int, page: pdfium.PdfPage, images: list[pdfium.PdfImage], why: str) -> str:
    if sum(math.prod(image.get_px_size()) for image in images) > limits.PAGE_PIXELS:
        raise Refused(name, limits.too_large(f"the scan on page {number}", limits.PAGE_PIXELS, "pixels"))
    scale = min(_OCR_DPI / _POINTS_PER_INCH, math.sqrt(_OCR_PIXELS / math.prod(page.get_size())))
    with closing(page.render(scale=scale, grayscale=True)) as bitmap:
        pixels = bytes(bitmap.buffer)
        rows = (pixels[row * bitmap.stride : row * bitmap.stride + bitmap.width] for row in range(bitmap.height))
        greymap = b"P5 %d %d 255\n" % (bitmap.width, bitmap.height) + b"".join(rows)
    # A page drawn smaller is nearly always a usual sheet that claims a size of one point a pixel.
    return recognise(name, number, greymap, _OCR_DPI, why).strip()
