"""A supplier's Catena-X file, as the few facts that an inventory takes from it."""

import json
import re
from collections.abc import Iterator
from datetime import datetime, timezone
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, AliasPath, BaseModel, Field, ValidationError

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.editions import reason_for
from carbonpress.intake.text_files import read_text
from carbonpress.standards.common.catena_x.terms import SPEC_VERSION

_PRODUCT = "companyAndProductInformation.productInformation"
_ASSESSMENT = "pcfAssessmentAndMethodology.pcfAssessmentInformation"
_NOT_INDEPENDENT = re.compile(r"(1st|2nd|first|second)[\s_-]*party|self|第[一二]方", re.I)
_LONGEST_NAME = 200


def _one_line(text: str) -> str:
    return " ".join("".join(e if e.isprintable() else " " for e in text).split())


def _in_a_zone(time: datetime) -> datetime:
    return time if time.tzinfo else time.replace(tzinfo=timezone.utc)


Name = Annotated[str, Field(max_length=_LONGEST_NAME), AfterValidator(_one_line)]
Amount = Annotated[Decimal, Field(ge=0, le=10**12, max_digits=40)]


def _at(path: str, **limits: Any) -> Any:
    """Declare a member by its path. The format wraps every group in a list."""
    first, *rest = path.split(".")
    steps: list[str | int] = [step for name in rest for step in (0, name)]
    return Field(validation_alias=AliasPath(first, *steps), **limits)


class Attestation(BaseModel):
    kind: Name = _at("attestationType")
    number: Name = _at("attestationOfConformanceId")
    provider: Name = _at("providerName")

    @property
    def is_independent(self) -> bool:
        return bool(self.provider and self.number) and not _NOT_INDEPENDENT.search(self.kind)


class SuppliersPcf(BaseModel):
    boundary: Name = _at("scopeOfPcfForm.partialFullPcf")
    company: Name = _at("companyAndProductInformation.companyInformation.companyName")
    product: Name = _at(f"{_PRODUCT}.productNameCompany")
    unit: Name = _at(f"{_PRODUCT}.declaredUnitOfMeasurement")
    # The mass and the footprint are for this amount of the unit, which need not be 1.
    amount: Amount = _at(f"{_PRODUCT}.declaredUnitAmount", gt=0)
    mass_kg: Amount = _at(f"{_PRODUCT}.productMassPerDeclaredUnit")
    kgco2e: Amount = _at(
        "productLifeCycleStagesAndEmissions.productionStage.pcfExcludingBiogenicUptake"
    )
    id: Name = _at(f"{_ASSESSMENT}.idAndVersion.id")
    status: Literal["Active", "Deprecated"] = _at(f"{_ASSESSMENT}.idAndVersion.status")
    kind: Name = _at(f"{_ASSESSMENT}.idAndVersion.retroOrProspectivePcfType")
    valid_until: Annotated[datetime, AfterValidator(_in_a_zone)] = _at(
        f"{_ASSESSMENT}.time.validityPeriodEnd"
    )
    attestations: list[Attestation] | None = _at("attestationOfConformance", default=None)

    @property
    def attestation(self) -> Attestation | None:
        """The first that is by a third party."""
        return next((each for each in self.attestations or () if each.is_independent), None)

    @property
    def citation(self) -> str:
        """Name it as a factor's source. It is frozen at issue, so it is in no one language."""
        attested = f"; {by.provider}, {by.number}" if (by := self.attestation) else ""
        return f"Catena-X PCF {self.id} ({self.company}, {self.product}){attested}"


def read_pcf(path: Path, problems: Problems) -> SuppliersPcf | None:
    """Read the members that we use, and report every one of them that is absent or faulty."""
    place, problems = Place(str(path)), problems.for_step()
    tree = _tree_in(path, problems)
    if tree is None:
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


def _tree_in(path: Path, problems: Problems) -> dict[str, Any] | None:
    place, text = Place(str(path)), read_text(path, problems)
    if text is None:
        return None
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
