"""A picture of a PDF's page, to show beside its table."""

import io
import threading
from pathlib import Path

import pypdfium2

from ....schemas.errors import InputError

# PDFium may be called from only one thread at a time.
PDFIUM_LOCK = threading.Lock()
_LONGER_SIDE_PX = 1600


def page_image(document: Path, number: int) -> bytes:
    """One page, counted from 1, as PNG."""
    with PDFIUM_LOCK, pypdfium2.PdfDocument(document) as pdf:
        if not 1 <= number <= len(pdf):
            raise InputError(f"{document}: has no page {number}.")
        page = pdf[number - 1]
        picture = page.render(scale=_LONGER_SIDE_PX / max(page.get_size())).to_pil()
    png = io.BytesIO()
    picture.save(png, "PNG")
    return png.getvalue()
