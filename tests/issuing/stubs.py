"""Documents that cost nothing to make, for tests of what is done with them."""

import hashlib
import io
from contextlib import contextmanager
from functools import partial
from types import SimpleNamespace

import pydyf

IN_CHINESE = SimpleNamespace(language="zh", translator=None)  # as an attachment's document


def _one_line(words):
    pdf = pydyf.PDF()
    text = pydyf.Stream([f"BT /F 9 Tf 9 9 Td ({words}) Tj ET".encode()])
    font = pydyf.Dictionary({"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Courier"})
    pdf.add_object(text)
    page = {"Type": "/Page", "Parent": pdf.pages.reference, "Contents": text.reference}
    page["MediaBox"] = pydyf.Array([0, 0, 600, 160])
    page["Resources"] = pydyf.Dictionary({"Font": pydyf.Dictionary({"F": font})})
    pdf.add_page(pydyf.Dictionary(page))
    pdf.write(written := io.BytesIO())
    return written.getvalue()


def tiny_pdf(document):
    """It prints the document's number, and differs wherever its attachment does."""
    digest = hashlib.sha256(document.attachment or b"").hexdigest()
    return _one_line(f"{document.context.get('number')} {digest}")


@contextmanager
def printed_tiny(documents, *_):
    """Stand in for `printed_documents`, so that no HTML is made and no font is needed."""
    yield SimpleNamespace(pdfs=[partial(tiny_pdf, each) for each in documents])


class TinyWorkers:
    """Stand in for the workers alone. A PDF prints a hash of all that it is made from."""

    at_once = 1

    def versions(self, _):
        return {}

    def render(self, job, *_):
        return _one_line(job.key(""))

    def close(self):
        pass
