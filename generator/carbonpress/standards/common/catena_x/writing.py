"""A car's or tyre's cradle-to-gate footprint as a Catena-X file."""

from datetime import date, datetime, time
from decimal import ROUND_DOWN, Decimal
from typing import Any, NamedTuple, cast
from uuid import UUID

from carbonpress.core.decimals import HUNDRED, ZERO, percent, rounded, total
from carbonpress.core.jsonfile import compact_json
from carbonpress.core.ledger import Itemised, Ledger, Line, size_of, words
from carbonpress.core.release import BEIJING, last_valid_day
from carbonpress.publishing.messages import messages
from carbonpress.register.events import sha256
from carbonpress.standards.common.catena_x import terms
from carbonpress.standards.common.catena_x.needs import Exported, cut_off_pct, not_counted
from carbonpress.standards.common.cradle_to_gate import GATE_STAGES, Coverage, cradle_to_gate_kgco2e
from carbonpress.standards.common.evidence import is_secondary
from carbonpress.standards.common.products.english import translator_of
from carbonpress.standards.common.products.makers import MakerRow
from carbonpress.standards.common.wording import say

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
    """Write the file for one piece. `ask_for_the_rest` must have found nothing.

    Its id is a hash of all but its standing, so it changes only when the footprint does.
    """
    identity = {"version": 0, "retroOrProspectivePcfType": terms.RETROSPECTIVE}
    marks = [text for name, text in _MARKS.items() if getattr(product.row, name)]
    share = _primary_share(coverage)
    notes = [_COMMENT.format(rules=rules), *([_PRIMARY] if share else [])]
    general = {"comment": " ".join([*marks, *notes]), "pcfLegalStatement": _NO_CONFORMANCE}
    pcf = {
        "scopeOfPcfForm": [
            {"specVersion": terms.SPEC_VERSION, "partialFullPcf": terms.CRADLE_TO_GATE}
        ],
        "companyAndProductInformation": [_company_and_product(product, maker)],
        "pcfAssessmentAndMethodology": [
            {
                "pcfAssessmentInformation": [
                    {"idAndVersion": [identity], **_scope(product, maker, coverage)}
                ],
                "pcfMethodology": [_methodology(product, maker, rules)],
                "dataSourcesAndQuality": [
                    {**share, "secondaryEmissionFactorSources": _sources(product.assessment.ledger)}
                ],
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
    if not all(isinstance(ledger.stages[key], Itemised) for key in GATE_STAGES):
        return {}
    lines = [line for key in GATE_STAGES for line in ledger.lines(key)]
    primary = total(abs(line.kgco2e) * _primary_pct(line, coverage) for line in lines) / HUNDRED
    share = percent(primary, size_of(lines))
    return {"primaryDataShare": rounded(share, 9).quantize(Decimal("0.1"), ROUND_DOWN)}


def _primary_pct(line: Line, coverage: Coverage) -> Decimal:
    """Count a line only if its factor is primary, as well as its quantity."""
    source = line.factor.source
    if (line.activity.provenance, line.factor.provenance) != ("inventory", "inventory"):
        return ZERO
    return coverage.primary_pct.get(source, ZERO if is_secondary(str(source)) else HUNDRED)


def _sources(ledger: Ledger) -> list[str]:
    return sorted({_source(line) for stage in GATE_STAGES for line in ledger.lines(stage)})


def _source(line: Line) -> str:
    """Name a factor's source, but not the maker's own, which is confidential."""
    if line.factor.provenance in ("inventory", "row"):
        return "The maker's own factors"
    if line.factor.source == words("our_reading"):
        return f"The publisher's default factor for the supply of {line.kind}"
    return say(line.factor.source, messages("en"))


def _exemptions(product: Exported, coverage: Coverage) -> str:
    """Say what the figure is known to leave out."""
    totals = (e for e in GATE_STAGES if not isinstance(coverage.evidenced.stages[e], Itemised))
    said = [f"The {key} stage was given as one figure." for key in totals]
    if names := not_counted(coverage):
        said.append(f"Not supplied, and so not counted: {', '.join(names)}.")
    said += coverage.doubts
    if product.assessment.cut_offs:
        said.append(f"The inventory's cut-off lines make {cut_off_pct(product)}%.")
    return translator_of(product)(" ".join(["The percentage is the maker's estimate.", *said]))


def _stamp(day: date, clock: time = time.min) -> str:
    return datetime.combine(day, clock, BEIJING).isoformat()
