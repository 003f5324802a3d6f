"""The terms that a footprint was worked out on: what it compares with, and our readings."""

from carbonpress.core.decimals import plain
from carbonpress.core.editions import Reading
from carbonpress.core.ledger import Itemised
from carbonpress.core.slugs import fingerprint
from carbonpress.intake.values import folded
from carbonpress.intake.vocabulary import is_given
from carbonpress.standards.tyre.forms import TyreRow
from carbonpress.standards.tyre.method.evaluate import Assessment
from carbonpress.standards.tyre.method.use import OF_THE_SCENARIO, fuel_of


def comparison_terms(row: TyreRow, assessment: Assessment) -> str | None:
    """Give a key that is equal for tyres assessed on equal terms, if the row says enough."""
    if not (is_given(row.data_collection) and is_given(row.secondary_data)):
        return None
    terms = [row.tyre_class, row.boundary, assessment.edition.id, *assessment.ledger.omissions]
    if use := assessment.use:
        terms += [use.scenario, "" if use.scenario == "bev" else fuel_of(row, assessment.edition)]
        terms += [plain(use.symbols[name].value) for name in OF_THE_SCENARIO if name in use.symbols]
    described = (folded(each or "") for each in (row.data_collection, row.secondary_data))
    return fingerprint(*terms, *described)


def readings_used(assessment: Assessment) -> list[Reading]:
    use, lines = assessment.use, assessment.ledger.all_lines
    defaulted = {line.kind for line in lines if line.factor.provenance == "default"}
    waste = assessment.ledger.stages.get("waste")
    touched = {
        "plug_in_efficiency": use and use.scenario == "phev",
        "void_ratio": use and "void_ratio" in use.symbols,
        "fuel_factor": defaulted & {"fuel", *assessment.edition.fuels},
        "grid": "electricity" in defaulted,
        "disposal": isinstance(waste, Itemised) and waste.of("disposal"),
        "carbon_content": "burning" in defaulted,
        "comparison": True,
        "omissions": assessment.ledger.omissions,
    }
    return [reading for key, reading in assessment.edition.readings.items() if touched.get(key)]
