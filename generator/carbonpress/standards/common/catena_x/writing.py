"""A car's or tyre's cradle-to-gate footprint as a Catena-X file."""

import re
from datetime import date, datetime, time
from decimal import ROUND_DOWN, Decimal
from itertools import pairwise
from typing import Any, NamedTuple, cast
from uuid import UUID

from carbonpress.core.decimals import HUNDRED, ZERO, percent, rounded, total
from carbonpress.core.jsonfile import compact_json
from carbonpress.core.ledger import Itemised, Ledger, Line, size_of, words
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.core.release import BEIJING, last_valid_day
from carbonpress.publishing.messages import messages
from carbonpress.register.events import sha256
from carbonpress.standards.common.analysis import GATE_STAGES, Coverage, cradle_to_gate_kgco2e
from carbonpress.standards.common.catena_x.reading import (
    CRADLE_TO_GATE,
    RETROSPECTIVE,
    SPEC_VERSION,
)
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.common.evidence import is_secondary
from carbonpress.standards.common.products.english import translator_of
from carbonpress.standards.common.products.product import Product, Submission
from carbonpress.standards.common.products.rows import (
    MOST_EXEMPTED_PCT,
    ExportedRow,
    MakerRow,
    check_uptake,
)
from carbonpress.standards.common.wording import column_name, say

Exported = Product[Submission[ExportedRow], Any]

_OF_THE_ROW = (
    "rated_on",
    "period_start",
    "period_end",
    "product_ids",
    "pcf_valid_until",
    "packaging_included",
    "biogenic_uptake_kg",
    "exempted_pct",
)
_OF_THE_MAKER = (
    "company_ids",
    "plant_region",
    "carbon_capture",
    "mass_balancing",
    "incineration_rule",
)
_PACKAGING = re.compile("包装|packag", re.I)


def check_exportable(
    product: Exported, maker: MakerRow, coverage: Coverage, problems: Problems
) -> None:
    """Report every cell that the format needs and that is empty, or cannot be right."""
    row, reason = product.row, phrase("a Catena-X file")
    scheme = ("mass_balancing_scheme",) if maker.mass_balancing not in (None, "no") else ()
    needs = ((row, (*_OF_THE_ROW, row.mass_column)), (maker, (*_OF_THE_MAKER, *scheme)))
    for record, names in needs:
        for name in names:
            if getattr(record, name) in (None, ()):
                report_empty(record, name, reason, problems)
    _check_dates(row, problems)
    _check_amounts(product, coverage, problems)
    if row.packaging_included:
        _check_packaging(product, problems)


def _check_dates(row: ExportedRow, problems: Problems) -> None:
    order = ("period_start", "period_end", "rated_on", "pcf_valid_until")
    given = [(name, day) for name in order if (day := getattr(row, name))]
    for (earlier, first), (later, second) in pairwise(given):
        if second < first:
            template = N_("found {found}, which is before {other}, {day}")
            other = column_name(type(row), earlier)
            problems.error(row.origin.at(later), template, found=second, other=other, day=first)


def _check_amounts(product: Exported, coverage: Coverage, problems: Problems) -> None:
    row, cut_off = product.row, _cut_off_pct(product)
    if cut_off > (MOST_EXEMPTED_PCT if row.exempted_pct is None else row.exempted_pct):
        template = N_(
            "the inventory's cut-off lines are {found}% of the cradle-to-gate footprint; "
            "this cell may not say less, and the format allows at most {most}%"
        )
        place = row.origin.at("exempted_pct")
        problems.error(place, template, found=cut_off, most=MOST_EXEMPTED_PCT)
    elif row.exempted_pct == cut_off and _not_counted(coverage):
        template = N_(
            "found {found}%, which allows nothing for the processing or freight that the report "
            "names as not counted; estimate that too, or add it to the inventory"
        )
        problems.error(row.origin.at("exempted_pct"), template, found=row.exempted_pct)
    check_uptake(row, problems)


def _check_packaging(product: Exported, problems: Problems) -> None:
    """Refuse a claim that the ledger contradicts. A stage given as one figure may hold anything."""
    ledger: Ledger = product.assessment.ledger
    if _given_as_totals(ledger):
        return
    listed = (line for line in _gate_lines(ledger) if line.activity.provenance == "inventory")
    own = [str(line.name) for line in listed]
    cut_offs = (str(cut_off.name) for cut_off in product.assessment.cut_offs)
    dropped = next(filter(_PACKAGING.search, cut_offs), None)
    place = product.row.origin.at("packaging_included")
    if not own:
        template = N_(
            "found yes, but materials and production rest on defaults, which count no packaging; "
            "answer no, or list the packaging in an inventory"
        )
        problems.error(place, template)
    elif dropped and not any(map(_PACKAGING.search, own)):
        template = N_(
            'found yes, but the inventory cuts off "{name}"; answer no, or count that line'
        )
        problems.error(place, template, name=dropped)


def _gate_lines(ledger: Ledger) -> list[Line]:
    return [line for key in GATE_STAGES for line in ledger.lines(key)]


def _given_as_totals(ledger: Ledger) -> list[str]:
    return [key for key in GATE_STAGES if not isinstance(ledger.stages[key], Itemised)]


def _not_counted(coverage: Coverage) -> list[str]:
    """Name, in English, all that the report says is left out before the gate."""
    stages, known = (
        (coverage.evidenced.stages[key] for key in GATE_STAGES),
        messages("en").catalogue,
    )
    omitted = (key for stage in stages if isinstance(stage, Itemised) for key in stage.omissions)
    return [*(known.get(f"omission.{key}", key) for key in omitted), *coverage.gaps]


def _cut_off_pct(product: Exported) -> Decimal:
    """Weigh the cut-off lines. They name no stage, so all count as before the gate."""
    dropped = total(cut_off.kgco2e for cut_off in product.assessment.cut_offs)
    return rounded(percent(dropped, cradle_to_gate_kgco2e(product.assessment.ledger) + dropped), 2)


_IPCC_REPORT_BY_GWP_OF_N2O = {Decimal(298): "AR4", Decimal(265): "AR5", Decimal(273): "AR6"}
_LAST_SECOND = time(23, 59, 59)
_NOT_APPLICABLE = "not applicable"
_FREE_ATTRIBUTION = {"no": _NOT_APPLICABLE, "yes": "false", "free attribution": "true"}

# The file is for programs and foreign customers, so its few sentences are always English.
_MARKS = {"sample": "This is a made-up sample.", "draft": "This is a draft, and may change."}
_COMMENT = (
    "The footprint is that of one piece, up to the factory gate. Fossil, biogenic, land-use and "
    "aircraft emissions are not separated. A source's table or annex is in {rules}."
)
_PRIMARY = (
    "The share of primary data is that of the emissions whose quantities and factors are both the "
    "maker's or its suppliers' own. A supplier's file counts by the share that it states."
)
_NO_CONFORMANCE = (
    "Only the format is that of Catena-X. No conformance is claimed with its rulebook, "
    "or with any cross-sectoral standard."
)


class Standing(NamedTuple):
    """Where a result stands with its publisher."""

    is_issued: bool
    is_withdrawn: bool
    embargo: datetime | None  # if that is still to come

    @property
    def notices(self) -> list[str]:
        said = [] if self.is_issued else ["This result has not been issued, and may change."]
        if self.embargo:
            until = self.embargo.astimezone(BEIJING).isoformat()
            said.append(f"It is under embargo, and must not be made public before {until}.")
        return said


def pcf_of(
    product: Exported, maker: MakerRow, coverage: Coverage, rules: str, standing: Standing
) -> dict[str, Any]:
    """Write the file for one piece. `check_exportable` must have found nothing.

    Its id is a hash of all but its standing, so it changes only when the footprint does.
    """
    identity = {"version": 0, "retroOrProspectivePcfType": RETROSPECTIVE}
    marks = [text for name, text in _MARKS.items() if getattr(product.row, name)]
    share = _primary_share(coverage)
    sources = sorted(set(map(_source, _gate_lines(product.assessment.ledger))))
    notes = [_COMMENT.format(rules=rules), *([_PRIMARY] if share else [])]
    general = {"comment": " ".join([*marks, *notes]), "pcfLegalStatement": _NO_CONFORMANCE}
    pcf = {
        "scopeOfPcfForm": [{"specVersion": SPEC_VERSION, "partialFullPcf": CRADLE_TO_GATE}],
        "companyAndProductInformation": [_company_and_product(product, maker)],
        "pcfAssessmentAndMethodology": [
            {
                "pcfAssessmentInformation": [
                    {"idAndVersion": [identity], **_scope(product, maker, coverage)}
                ],
                "pcfMethodology": [_methodology(product, maker, rules)],
                "dataSourcesAndQuality": [{**share, "secondaryEmissionFactorSources": sources}],
            }
        ],
        "productLifeCycleStagesAndEmissions": [_emissions(product)],
        "carbonContent": [{}],
        "general": [general],
    }
    identity["id"] = str(UUID(sha256(compact_json(pcf))[:32], version=4))
    identity["status"] = "Deprecated" if standing.is_withdrawn else "Active"
    general["comment"] = " ".join([*marks, *standing.notices, *notes])
    return pcf


def _company_and_product(product: Exported, maker: MakerRow) -> dict[str, Any]:
    row = product.row
    return {
        "companyInformation": [
            {"companyName": product.maker_names[-1], "companyIds": maker.company_ids}
        ],
        "productInformation": [
            {
                "productNameCompany": row.name,
                "productIds": row.product_ids,
                "declaredUnitOfMeasurement": "piece",
                "declaredUnitAmount": 1,
                "productMassPerDeclaredUnit": row.figure(row.mass_column),
            }
        ],
    }


def _scope(product: Exported, maker: MakerRow, coverage: Coverage) -> dict[str, Any]:
    row = product.row
    days = [row.period_start, row.period_end, row.rated_on, row.pcf_valid_until]
    start, end, made, expiry = cast(list[date], days)
    last_day = min(last_valid_day(end, months=1), made)
    country = {"geographyCountry": maker.plant_country} if maker.plant_country else {}
    return {
        "technology": [{"ccsTechnologicalCO2CaptureIncluded": maker.carbon_capture}],
        "boundarySpecifications": [
            {
                "exemptedEmissionsPercent": row.exempted_pct,
                "exemptedEmissionsDescription": _exemptions(product, coverage),
            }
        ],
        "geography": [{"geographyRegionOrSubregion": maker.plant_region, **country}],
        "time": [
            {
                "referencePeriodStart": _stamp(start),
                "referencePeriodEnd": _stamp(last_day, _LAST_SECOND),
                "created": _stamp(made),
                "validityPeriodEnd": _stamp(expiry, _LAST_SECOND),
            }
        ],
    }


def _methodology(product: Exported, maker: MakerRow, rules: str) -> dict[str, Any]:
    gwp = product.assessment.edition.gases.factor("N2O").value
    is_balanced = maker.mass_balancing != "no"
    scheme = maker.mass_balancing_scheme if is_balanced else _NOT_APPLICABLE
    return {
        "standards": [{"crossSectoralStandards": [], "productOrSectorSpecificRules": [rules]}],
        "gwpCharacterizationFactorDetails": [
            {"ipccCharacterizationFactors": _IPCC_REPORT_BY_GWP_OF_N2O.get(gwp, "unspecified")}
        ],
        "massBalancingInformation": [
            {
                "massBalancingUsed": is_balanced,
                "freeAttributionInMassBalancing": _FREE_ATTRIBUTION[maker.mass_balancing or "no"],
                "massBalancingCertificateScheme": scheme,
            }
        ],
        "allocationInForeground": [{"allocationWasteIncineration": maker.incineration_rule}],
    }


def _emissions(product: Exported) -> dict[str, Any]:
    row, kgco2e = product.row, cradle_to_gate_kgco2e(product.assessment.ledger)
    uptake = row.biogenic_uptake_kg or 0
    return {
        "productionStage": [
            {
                "pcfExcludingBiogenicUptake": kgco2e,
                "pcfIncludingBiogenicUptake": kgco2e - uptake,
                "biogenicCO2Uptake": 0 - uptake,
            }
        ],
        "distributionStage": [{"distributionStageIncluded": False}],
        "packagingStage": [{"packagingEmissionsIncluded": row.packaging_included}],
    }


def _primary_share(coverage: Coverage) -> dict[str, Decimal]:
    """Give the member, unless a stage is one figure, whose share nobody knows."""
    ledger = coverage.evidenced
    if _given_as_totals(ledger):
        return {}
    lines = _gate_lines(ledger)
    primary = total(abs(line.kgco2e) * _primary_pct(line, coverage) for line in lines) / HUNDRED
    share = percent(primary, size_of(lines))
    return {"primaryDataShare": rounded(share, 9).quantize(Decimal("0.1"), ROUND_DOWN)}


def _primary_pct(line: Line, coverage: Coverage) -> Decimal:
    """Count a line only if its factor is primary, as well as its quantity."""
    source = line.factor.source
    if (line.activity.provenance, line.factor.provenance) != ("inventory", "inventory"):
        return ZERO
    return coverage.primary_pct.get(source, ZERO if is_secondary(str(source)) else HUNDRED)


def _source(line: Line) -> str:
    """Name a factor's source, but not the maker's own, which is confidential."""
    if line.factor.provenance in ("inventory", "row"):
        return "The maker's own factors"
    if line.factor.source == words("our_reading"):
        return f"The publisher's default factor for the supply of {line.kind}"
    return say(line.factor.source, messages("en"))


def _exemptions(product: Exported, coverage: Coverage) -> str:
    """Say what the figure is known to leave out."""
    totals = _given_as_totals(coverage.evidenced)
    said = [f"The {key} stage was given as one figure." for key in totals]
    if names := _not_counted(coverage):
        said.append(f"Not supplied, and so not counted: {', '.join(names)}.")
    said += coverage.doubts
    if product.assessment.cut_offs:
        said.append(f"The inventory's cut-off lines make {_cut_off_pct(product)}%.")
    return translator_of(product)(" ".join(["The percentage is the maker's estimate.", *said]))


def _stamp(day: date, clock: time = time.min) -> str:
    return datetime.combine(day, clock, BEIJING).isoformat()
