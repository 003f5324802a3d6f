"""A supplier's Catena-X file, as the few facts that an inventory takes from it."""

import json
import re
from collections.abc import Iterator
from datetime import datetime, timezone
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, AliasPath, BaseModel, Field, ValidationError

from carbonpress.core.decimals import ZERO
from carbonpress.core.problems import N_, Phrase, Place, Problems, phrase
from carbonpress.intake.editions import reason_for
from carbonpress.intake.files import read_text
from carbonpress.intake.values import is_given
from carbonpress.standards.common.evidence import is_outside_body, is_third_party_verification

SPEC_VERSION = "urn:io.catenax.pcf:datamodel:version:9.0.0"
CRADLE_TO_GATE = "Cradle-to-gate"
RETROSPECTIVE = "Retrospective PCF"
# The declared units that our tables spell otherwise.
UNITS = {
    "kilogram": "kg",
    "liter": "L",
    "cubic meter": "m³",
    "square meter": "m²",
    "kilowatt hour": "kWh",
    "megajoule": "MJ",
}
_PRODUCT = "companyAndProductInformation.productInformation"
_ASSESSMENT = "pcfAssessmentAndMethodology.pcfAssessmentInformation"
_EMISSIONS = "productLifeCycleStagesAndEmissions.productionStage"
_ROUNDING = Decimal("0.02")  # how far a file's figures may disagree, as a share of the larger
_VERSION = re.compile(r'"specVersion"\s*:\s*"([^"]{1,100})"')  # each version keeps it elsewhere


def _one_line(text: str) -> str:
    return " ".join("".join(sign if sign.isprintable() else " " for sign in text).split())


def _in_a_zone(time: datetime) -> datetime:
    return time if time.tzinfo else time.replace(tzinfo=timezone.utc)


Name = Annotated[str, Field(max_length=200), AfterValidator(_one_line)]
Amount = Annotated[Decimal, Field(ge=0, le=10**12, max_digits=40)]
Signed = Annotated[Decimal, Field(ge=-(10**12), le=10**12, max_digits=40)]
Moment = Annotated[datetime, AfterValidator(_in_a_zone)]


def _at(path: str, **limits: Any) -> Any:
    """Declare a member by its path. The format wraps every group in a list."""
    first, *rest = path.split(".")
    steps: list[str | int] = [step for name in rest for step in (0, name)]
    return Field(validation_alias=AliasPath(first, *steps), **limits)


class Attestation(BaseModel):
    kind: Name = _at("attestationType")
    number: Name = _at("attestationOfConformanceId")
    provider: Name = _at("providerName")


class SuppliersPcf(BaseModel):
    boundary: Name = _at("scopeOfPcfForm.partialFullPcf")
    company: Name = _at("companyAndProductInformation.companyInformation.companyName")
    product: Name = _at(f"{_PRODUCT}.productNameCompany")
    unit: Name = _at(f"{_PRODUCT}.declaredUnitOfMeasurement")
    # The mass and the footprint are for this amount of the unit, which need not be 1.
    amount: Amount = _at(f"{_PRODUCT}.declaredUnitAmount", gt=0)
    mass_kg: Amount = _at(f"{_PRODUCT}.productMassPerDeclaredUnit")
    kgco2e: Amount = _at(f"{_EMISSIONS}.pcfExcludingBiogenicUptake")
    with_uptake: Signed | None = _at(f"{_EMISSIONS}.pcfIncludingBiogenicUptake", default=None)
    uptake: Signed | None = _at(f"{_EMISSIONS}.biogenicCO2Uptake", default=None)
    fossil: Signed | None = _at(f"{_EMISSIONS}.fossilGhgEmissions", default=None)
    removals: Signed | None = _at(f"{_EMISSIONS}.landManagementBiogenicCO2Removals", default=None)
    primary_pct: Annotated[Decimal, Field(ge=0, le=100)] | None = _at(
        "pcfAssessmentAndMethodology.dataSourcesAndQuality.primaryDataShare", default=None
    )
    id: Name = _at(f"{_ASSESSMENT}.idAndVersion.id")
    status: Literal["Active", "Deprecated"] = _at(f"{_ASSESSMENT}.idAndVersion.status")
    kind: Name = _at(f"{_ASSESSMENT}.idAndVersion.retroOrProspectivePcfType")
    created: Moment | None = _at(f"{_ASSESSMENT}.time.created", default=None)
    valid_from: Moment | None = _at(f"{_ASSESSMENT}.time.validityPeriodStart", default=None)
    valid_until: Moment = _at(f"{_ASSESSMENT}.time.validityPeriodEnd")
    attestations: list[Attestation] | None = _at("attestationOfConformance", default=None)

    @property
    def attestation(self) -> Attestation | None:
        """The first by which a third party verified this footprint itself."""
        for attestation in self.attestations or ():
            counts = is_given(attestation.number) and is_third_party_verification(attestation.kind)
            if counts and is_outside_body(attestation.provider, [self.company]):
                return attestation
        return None

    @property
    def contradictions(self) -> Iterator[Phrase]:
        """Name the members that cannot both be right."""
        uptake, removals = (abs(kg or ZERO) for kg in (self.uptake, self.removals))
        total = self.kgco2e
        if self.unit == "kilogram" and _differ(self.amount, self.mass_kg):
            amount = f"{self.amount} kg"
            yield _both(declaredUnitAmount=amount, productMassPerDeclaredUnit=self.mass_kg)
        if (net := self.with_uptake) is not None:
            gross = max(net, total) if self.uptake is None else net + uptake
            if _differ(gross, total):
                yield _both(pcfExcludingBiogenicUptake=total, pcfIncludingBiogenicUptake=net)
        if self.fossil and self.fossil - removals > total * (1 + _ROUNDING):
            yield _both(pcfExcludingBiogenicUptake=total, fossilGhgEmissions=self.fossil)
        if (start := self.valid_from) and start > self.valid_until:
            yield _both(validityPeriodStart=start.date(), validityPeriodEnd=self.valid_until.date())

    @property
    def citation(self) -> str:
        """Name it as a factor's source. It is frozen at issue, so it is in no one language."""
        attested = f"; {by.provider}, {by.number}" if (by := self.attestation) else ""
        return f"Catena-X PCF {self.id} ({self.company}, {self.product}){attested}"


def _differ(one: Decimal, other: Decimal) -> bool:
    return abs(one - other) > max(one, other) * _ROUNDING


def _both(**members: object) -> Phrase:
    (name, found), (other, its) = members.items()
    said = N_("{name} is {found}, but {other} is {its}")
    return phrase(said, name=name, found=found, other=other, its=its)


def read_pcf(path: Path, problems: Problems) -> SuppliersPcf | None:
    """Read the members that we use, and report every one of them that is absent or faulty."""
    place, problems = Place(str(path)), problems.for_step()
    text = read_text(path, problems)
    if text is None or (tree := _tree_in(text, place, problems)) is None:
        return None
    for name in dict.fromkeys(_repeated_groups(tree)):
        problems.error(place, "{name} has several entries; expected one footprint", name=name)
    try:
        pcf = SuppliersPcf.model_validate(tree)
    except ValidationError as invalid:
        for fault in invalid.errors():
            name = ".".join(step for step in fault["loc"] if isinstance(step, str))
            problems.error(place, "{name}: {reason}", name=name, reason=reason_for(fault))
        return None
    return None if problems.has_errors else pcf


def _tree_in(text: str, place: Place, problems: Problems) -> dict[str, Any] | None:
    try:
        tree = json.loads(text, parse_float=Decimal, parse_int=Decimal)
    except json.JSONDecodeError as error:
        template = N_("is not valid JSON at character {at} of this line; ask for the file again")
        problems.error(place._replace(line=error.lineno), template, at=error.colno)
        return None
    except (RecursionError, ArithmeticError):  # absurdly deep, or an absurd exponent
        tree = None
    if isinstance(tree, dict) and "scopeOfPcfForm" in tree:
        return tree
    if (stated := _VERSION.search(text)) and stated[1] != SPEC_VERSION:
        template = N_('is of version "{found}"; ask the supplier for it as {version}')
        problems.error(place, template, found=_one_line(stated[1]), version=SPEC_VERSION)
    else:
        template = N_("is not a Catena-X PCF file; expected the form of {version}")
        problems.error(place, template, version=SPEC_VERSION)
    return None


def _repeated_groups(tree: dict[str, Any]) -> Iterator[str]:
    """Name the groups that we read and that have a second entry, which might say otherwise."""
    for field in SuppliersPcf.model_fields.values():
        assert isinstance(field.validation_alias, AliasPath)
        steps = field.validation_alias.path
        for end in range(1, len(steps), 2):
            group = AliasPath(str(steps[0]), *steps[1:end]).search_dict_for_path(tree)
            if isinstance(group, list) and len(group) > 1:
                yield str(steps[end - 1])
