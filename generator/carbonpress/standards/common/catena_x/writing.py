"""A car's or tyre's cradle-to-gate footprint as a Catena-X file."""

import re
from datetime import date, datetime, time
from decimal import ROUND_DOWN, Decimal
from itertools import pairwise
from typing import Any
from uuid import UUID

from carbonpress.core.decimals import HUNDRED, ZERO, percent, rounded, total
from carbonpress.core.files import compact_json, indented_json
from carbonpress.core.ledger import Itemised, Ledger, Line, size_of, words
from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.core.release import BEIJING, last_valid_day
from carbonpress.intake.columns import Record
from carbonpress.publishing.messages import messages
from carbonpress.register.events import sha256
from carbonpress.register.history import Version
from carbonpress.standards.common.analysis import GATE_STAGES, Coverage, cradle_to_gate_kgco2e
from carbonpress.standards.common.catena_x import reading
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.common.documents import translator_of
from carbonpress.standards.common.evidence import is_secondary
from carbonpress.standards.common.products.product import Product, Submission
from carbonpress.standards.common.products.rows import MOST_EXEMPTED_PCT, ExportedRow, MakerRow
from carbonpress.standards.common.wording import column_name, say

Exported = Product[Submission[ExportedRow], Any]

_DATES = ("period_start", "period_end", "rated_on", "pcf_valid_until")  # in the order of time
_OF_ROW = ("product_ids", "packaging_included", "biogenic_uptake_kg", "exempted_pct")
_OF_MAKER = ("company_ids", "plant_region", "carbon_capture", "mass_balancing", "incineration_rule")
_PACKAGING = re.compile("包装|packag", re.I)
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


class PcfExport:
    """One piece's footprint up to the gate: `check` it, and then take it `as_json`."""

    def __init__(self, product: Exported, maker: MakerRow, coverage: Coverage) -> None:
        self.product, self.row, self.maker, self.coverage = product, product.row, maker, coverage
        self.kgco2e = cradle_to_gate_kgco2e(coverage.evidenced)
        self.lines = _gate_lines(product.assessment.ledger)
        stages, names = coverage.evidenced.stages, messages("en").catalogue
        self.given_as_totals = [key for key in GATE_STAGES if not isinstance(stages[key], Itemised)]
        omitted = Ledger({key: stages[key] for key in GATE_STAGES}).omissions
        self.not_counted = [*(names.get(f"omission.{key}", key) for key in omitted), *coverage.gaps]
        # The cut-off lines name no stage, so all count as before the gate.
        dropped = total(cut_off.kgco2e for cut_off in product.assessment.cut_offs)
        self.cut_off_pct = rounded(percent(dropped, self.kgco2e + dropped), 2)

    def check(self, problems: Problems) -> None:
        """Report every cell that the format needs and that is empty, or cannot be right."""
        row, maker = self.row, self.maker
        needs: list[tuple[Record, str]] = [(row, n) for n in (*_DATES, *_OF_ROW)]
        needs += [(row, row.mass_column), *((maker, name) for name in _OF_MAKER)]
        if maker.mass_balancing not in (None, "no"):
            needs.append((maker, "mass_balancing_scheme"))
        for record, name in needs:
            if getattr(record, name) in (None, ()):
                report_empty(record, name, phrase("a Catena-X file"), problems)
        days = [(name, day) for name in _DATES if (day := getattr(row, name))]
        for (earlier, first), (later, second) in pairwise(days):
            if second < first:
                template = N_("found {found}, which is before {other}, {day}")
                other = column_name(type(row), earlier)
                problems.error(row.origin.at(later), template, found=second, other=other, day=first)
        self._check_exempted(problems)
        row.check_uptake(problems)
        if row.packaging_included and not self.given_as_totals:  # a total may hold anything
            self._check_packaging(problems)

    def _check_exempted(self, problems: Problems) -> None:
        exempted, place = self.row.exempted_pct, self.row.origin.at("exempted_pct")
        if self.cut_off_pct > (MOST_EXEMPTED_PCT if exempted is None else exempted):
            template = N_(
                "the inventory's cut-off lines are {found}% of the cradle-to-gate footprint; "
                "this cell may not say less, and the format allows at most {most}%"
            )
            problems.error(place, template, found=self.cut_off_pct, most=MOST_EXEMPTED_PCT)
        elif exempted == self.cut_off_pct and self.not_counted:
            template = N_(
                "found {found}%, which allows nothing for the processing or freight that the "
                "report names as not counted; estimate that too, or add it to the inventory"
            )
            problems.error(place, template, found=exempted)

    def _check_packaging(self, problems: Problems) -> None:
        """Refuse a claim that the ledger contradicts."""
        own = [str(line.name) for line in self.lines if line.activity.provenance == "inventory"]
        cut_offs = (str(cut_off.name) for cut_off in self.product.assessment.cut_offs)
        dropped = next(filter(_PACKAGING.search, cut_offs), None)
        place = self.row.origin.at("packaging_included")
        if not own:
            template = N_(
                "found yes, but materials and production rest on defaults, which count no "
                "packaging; answer no, or list the packaging in an inventory"
            )
            problems.error(place, template)
        elif dropped and not any(map(_PACKAGING.search, own)):
            template = N_('found yes, but "{name}" is cut off; answer no, or count that line')
            problems.error(place, template, name=dropped)

    def as_json(self, rules: str, issue: Version | None, embargo: datetime | None) -> str:
        """Write the file. `embargo` is given only if it is still to come."""
        identity = {"version": 0, "retroOrProspectivePcfType": reading.RETROSPECTIVE}
        scope = {"specVersion": reading.SPEC_VERSION, "partialFullPcf": reading.CRADLE_TO_GATE}
        marks = [text for name, text in _MARKS.items() if getattr(self.row, name)]
        share = self._primary_share()
        sources = sorted(set(map(_source, self.lines)))
        notes = [_COMMENT.format(rules=rules), *([_PRIMARY] if share else [])]
        general = {"comment": " ".join([*marks, *notes]), "pcfLegalStatement": _NO_CONFORMANCE}
        pcf = {
            "scopeOfPcfForm": scope,
            "companyAndProductInformation": self._company_and_product(),
            "pcfAssessmentAndMethodology": {
                "pcfAssessmentInformation": {"idAndVersion": identity, **self._scope()},
                "pcfMethodology": self._methodology(rules),
                "dataSourcesAndQuality": {**share, "secondaryEmissionFactorSources": sources},
            },
            "productLifeCycleStagesAndEmissions": self._emissions(),
            "carbonContent": {},
            "general": general,
        }
        # The id is hashed before the status is added, so it changes only when the footprint does.
        identity["id"] = str(UUID(sha256(compact_json(_in_lists(pcf)))[:32], version=4))
        identity["status"] = "Deprecated" if issue and issue.withdrawn else "Active"
        if not issue:
            marks.append("This result has not been issued, and may change.")
        if embargo:
            until = embargo.astimezone(BEIJING).isoformat()
            marks.append(f"It is under embargo, and must not be made public before {until}.")
        general["comment"] = " ".join([*marks, *notes])
        return indented_json(_in_lists(pcf))

    def _company_and_product(self) -> dict[str, Any]:
        row, company = self.row, self.product.maker_names[-1]
        return {
            "companyInformation": {"companyName": company, "companyIds": self.maker.company_ids},
            "productInformation": {
                "productNameCompany": row.name,
                "productIds": row.product_ids,
                "declaredUnitOfMeasurement": "piece",
                "declaredUnitAmount": 1,
                "productMassPerDeclaredUnit": row.figure(row.mass_column),
            },
        }

    def _scope(self) -> dict[str, Any]:
        row, maker = self.row, self.maker
        start, end, made, expiry = (getattr(row, name) for name in _DATES)
        last_day = min(last_valid_day(end, months=1), made)
        country = {"geographyCountry": maker.plant_country} if maker.plant_country else {}
        return {
            "technology": {"ccsTechnologicalCO2CaptureIncluded": maker.carbon_capture},
            "boundarySpecifications": {
                "exemptedEmissionsPercent": row.exempted_pct,
                "exemptedEmissionsDescription": self._exemptions(),
            },
            "geography": {"geographyRegionOrSubregion": maker.plant_region, **country},
            "time": {
                "referencePeriodStart": _stamp(start),
                "referencePeriodEnd": _stamp(last_day, _LAST_SECOND),
                "created": _stamp(made),
                "validityPeriodEnd": _stamp(expiry, _LAST_SECOND),
            },
        }

    def _methodology(self, rules: str) -> dict[str, Any]:
        maker, gwp = self.maker, self.product.assessment.edition.gases.factor("N2O").value
        report = _IPCC_REPORT_BY_GWP_OF_N2O.get(gwp, "unspecified")
        is_balanced = maker.mass_balancing != "no"
        scheme = maker.mass_balancing_scheme if is_balanced else _NOT_APPLICABLE
        return {
            "standards": {"crossSectoralStandards": [], "productOrSectorSpecificRules": [rules]},
            "gwpCharacterizationFactorDetails": {"ipccCharacterizationFactors": report},
            "massBalancingInformation": {
                "massBalancingUsed": is_balanced,
                "freeAttributionInMassBalancing": _FREE_ATTRIBUTION[maker.mass_balancing or "no"],
                "massBalancingCertificateScheme": scheme,
            },
            "allocationInForeground": {"allocationWasteIncineration": maker.incineration_rule},
        }

    def _emissions(self) -> dict[str, Any]:
        uptake = self.row.biogenic_uptake_kg or 0
        return {
            "productionStage": {
                "pcfExcludingBiogenicUptake": self.kgco2e,
                "pcfIncludingBiogenicUptake": self.kgco2e - uptake,
                "biogenicCO2Uptake": 0 - uptake,
            },
            "distributionStage": {"distributionStageIncluded": False},
            "packagingStage": {"packagingEmissionsIncluded": self.row.packaging_included},
        }

    def _primary_share(self) -> dict[str, Decimal]:
        """Give the member, unless a stage is one figure, whose share nobody knows."""
        if self.given_as_totals:
            return {}
        lines, primary = _gate_lines(self.coverage.evidenced), ZERO
        for line in lines:
            if line.activity.provenance == line.factor.provenance == "inventory":
                source = line.factor.source
                usual = ZERO if is_secondary(str(source)) else HUNDRED
                primary += abs(line.kgco2e) * self.coverage.primary_pct.get(source, usual)
        share = percent(primary / HUNDRED, size_of(lines))
        return {"primaryDataShare": rounded(share, 9).quantize(Decimal("0.1"), ROUND_DOWN)}

    def _exemptions(self) -> str:
        """Say what the figure is known to leave out."""
        said = ["The percentage is the maker's estimate."]
        said += [f"The {key} stage was given as one figure." for key in self.given_as_totals]
        if self.not_counted:
            said.append(f"Not supplied, and so not counted: {', '.join(self.not_counted)}.")
        said += self.coverage.doubts
        if self.product.assessment.cut_offs:
            said.append(f"The inventory's cut-off lines make {self.cut_off_pct}%.")
        return translator_of(self.product)(" ".join(said))


def _in_lists(group: dict[str, Any]) -> dict[str, Any]:
    """Wrap every group in a list, as the format does."""
    return {k: [_in_lists(item)] if isinstance(item, dict) else item for k, item in group.items()}


def _gate_lines(ledger: Ledger) -> list[Line]:
    return [line for key in GATE_STAGES for line in ledger.lines(key)]


def _source(line: Line) -> str:
    """Name a factor's source, but not the maker's own, which is confidential."""
    if line.factor.provenance in ("inventory", "row"):
        return "The maker's own factors"
    if line.factor.source == words("our_reading"):
        return f"The publisher's default factor for the supply of {line.kind}"
    return say(line.factor.source, messages("en"))


def _stamp(day: date, clock: time = time.min) -> str:
    return datetime.combine(day, clock, BEIJING).isoformat()
