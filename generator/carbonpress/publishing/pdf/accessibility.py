"""What PDF/UA-1 asks beyond the tags that WeasyPrint writes for PDF/A."""

from typing import Any

# PDF/A admits a property from another standard only with a description of its schema.
_IDENTIFICATION = b"""<rdf:Description rdf:about=""
 xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/" pdfuaid:part="1"/>
<rdf:Description rdf:about=""
 xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#"
 xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>"""
_END = b"</rdf:RDF>"


def make_accessible(pdf: Any) -> None:
    """Mend the tags of a PDF that WeasyPrint is about to write, and declare it PDF/UA-1."""

    def found(reference: bytes) -> Any:
        return pdf.objects[int(reference.split()[0])]

    for element in list(pdf.objects):
        if not isinstance(element, dict) or element.get("Type") != "/StructElem":
            continue
        if element["S"] == "/Figure" and "Alt" not in element:
            _untag(element)  # a drawing with no label is decoration
        elif element["S"] not in ("/Lbl", "/LBody") and found(element["P"]).get("S") == "/LI":
            _wrap_in_body(element, found(element["P"]), pdf)  # a paragraph or a list in a list
        elif element["S"] in ("/TD", "/TH"):
            row = found(element["P"])
            if row["S"] != "/TR":
                _untag(element)  # a box inside a cell, which WeasyPrint names after the cell
            elif element["S"] == "/TH":
                heads_row = found(row["P"])["S"] != "/THead" and any(
                    found(cell)["S"] == "/TD" for cell in row["K"]
                )
                element["A"]["Scope"] = "/Row" if heads_row else "/Column"
    # WeasyPrint's own `xmp_metadata` goes after this element, where validators do not read it.
    metadata = found(pdf.catalog["Metadata"])
    metadata.stream = [part.replace(_END, _IDENTIFICATION + _END) for part in metadata.stream]


def _wrap_in_body(element: Any, item: Any, pdf: Any) -> None:
    from pydyf import Array, Dictionary

    members = {"Type": "/StructElem", "S": "/LBody", "P": item.reference}
    pdf.add_object(body := Dictionary({**members, "K": Array([element.reference])}))
    item["K"][item["K"].index(element.reference)] = element["P"] = body.reference


def _untag(element: dict[str, Any]) -> None:
    element["S"] = "/NonStruct"
    element.pop("A", None)
