"""What other issues and results change in a report: its verification, and its predecessor."""

from dataclasses import replace
from typing import TYPE_CHECKING

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.release import live
from carbonpress.intake.editions import edition_named
from carbonpress.publishing.messages import Messages, messages
from carbonpress.register.archive import kept_inputs
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.common.evidence import was_stated_in
from carbonpress.standards.common.products.product import AnyProduct, Predecessor
from carbonpress.standards.registry import issuers

if TYPE_CHECKING:
    from carbonpress.workflows.content.catalogue import Catalogue


def beside_earlier(
    key: str, product: AnyProduct, catalogue: "Catalogue", problems: Problems
) -> AnyProduct:
    if product.is_verified and not _is_as_verified(key, product, catalogue, problems):
        product = replace(product, is_verified=False)
    predecessor = _predecessor(key, product, catalogue, problems)
    return replace(product, predecessor=predecessor) if predecessor else product


def _is_as_verified(
    key: str, product: AnyProduct, catalogue: "Catalogue", problems: Problems
) -> bool:
    """Compare the footprint with that of the first issue which had the same statement."""
    standard, history = issuers()[key], catalogue.register.get((key, product.id))
    for version in history.versions if history else ():
        kept = kept_inputs(catalogue.archive, version.issued)
        if not was_stated_in(version, kept and kept["row"], product.row):
            continue
        if standard.from_register([version]).footprints == standard.public(product).footprints:
            return True
        template = N_(
            "this verification is for the footprint of {number}, which has changed, so the report "
            "says that no third party has verified it. Give a new statement's date and number"
        )
        problems.warning(
            product.row.origin.at("verified_by"), template, number=version.issued.number
        )
        return False
    return True


def _predecessor(
    key: str, product: AnyProduct, catalogue: "Catalogue", problems: Problems
) -> Predecessor | None:
    """Find the car that this one replaces, if it is the same maker's and is counted alike."""
    row, edition = product.row, product.assessment.edition
    wanted = product.assessment.ledger and product.editorial.cells.get("replaces")
    car = _as_it_stands(key, wanted, catalogue) if wanted else None
    if not (car and car.g_per_km and (car.maker, car.sample) == (row.maker, row.sample)):
        return None
    theirs = edition_named(car.edition.id, issuers()[key].editions, catalogue.project)
    # The register keeps only a part of an edition, whose file may have changed since.
    if not (theirs and edition.counts_like(theirs) and edition.counts_like(car.edition)):
        template = N_('"{id}" has the factors of edition {name}, so the report does not compare it')
        problems.note(row.origin.at("replaces"), template, id=car.id, name=car.edition.id)
        return None
    names = {language: _name_in(messages(language), car) for language in row.languages}
    typed = (car.model, car.trim or "")
    return Predecessor(names, car.g_per_km, car.stages, car.omissions, typed)


def _name_in(t: Messages, car: PublicVehicle) -> str:
    """Name a car without pinyin. What has no English stays as typed, so that `check` lists it."""
    english = car.english_cells() if t.language == "en" else {}
    parts = (english.get(f"{name}_en") or getattr(car, name) for name in ("model", "trim"))
    return car.dated_name_in(t).replace(car.name_in(t), " ".join(filter(None, parts)))


def _as_it_stands(key: str, identifier: str, catalogue: "Catalogue") -> PublicVehicle | None:
    """Give a car as it was issued, or else as its row has it. One that is held back is None."""
    standard, row = issuers()[key], catalogue.rows.get((key, identifier))
    car: PublicVehicle | None = None
    if history := catalogue.register.get((key, identifier)):
        out = [version for version in history.versions if version.public]
        if out and not history.versions[-1].withdrawn:
            car = standard.from_register(out, catalogue.editorial_of(out[-1], row))
    elif row and live([row], catalogue.project.now):
        car = standard.public_of(row)
    return car
