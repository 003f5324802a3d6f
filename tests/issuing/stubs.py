"""Documents that cost nothing to make, for tests of what is done with them."""

import hashlib
import io
from contextlib import contextmanager
from functools import partial
from types import SimpleNamespace

import pydyf


def tiny_pdf(document):
    """It prints the document's number, and differs wherever the real one would."""
    number, pdf = document.context.get("number"), pydyf.PDF()
    digest = hashlib.sha256(document.attachment or b"").hexdigest()
    text = pydyf.Stream([f"BT /F 9 Tf 9 9 Td ({number} {digest}) Tj ET".encode()])
    font = pydyf.Dictionary({"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Courier"})
    pdf.add_object(text)
    page = {"Type": "/Page", "Parent": pdf.pages.reference, "Contents": text.reference}
    page["MediaBox"] = pydyf.Array([0, 0, 600, 160])
    page["Resources"] = pydyf.Dictionary({"Font": pydyf.Dictionary({"F": font})})
    pdf.add_page(pydyf.Dictionary(page))
    pdf.write(written := io.BytesIO())
    return written.getvalue()


@contextmanager
def printed_tiny(documents, *_):
    yield SimpleNamespace(pdfs=[partial(tiny_pdf, each) for each in documents])
