"""What other issues and results change in a report: its verification, and its predecessor."""

from dataclasses import replace
from pathlib import Path

from carbonpress.core.problems import N_, Problems
from carbonpress.intake.editions import edition_named
from carbonpress.intake.project import Project
from carbonpress.publishing.messages import Messages, messages
from carbonpress.register.archive import kept_inputs
from carbonpress.register.history import History
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.common.evidence import was_stated_in
from carbonpress.standards.common.products.product import AnyProduct, Predecessor
from carbonpress.standards.common.products.standard import AnyProductStandard


def with_verification_checked(
    standard: AnyProductStandard,
    product: AnyProduct,
    history: History,
    archive: Path,
    problems: Problems,
) -> AnyProduct:
    """Compare a verified footprint with that of the first issue which had the same statement."""
    for version in history.versions:
        kept = kept_inputs(archive, version.issued)
        if not was_stated_in(version, kept and kept["row"], product.row):
            continue
        if standard.from_register([version]).footprints == standard.public(product).footprints:
            return product
        template = N_(
            "this verification is for the footprint of {number}, which has changed, so the report "
            "says that no third party has verified it. Give a new statement's date and number"
        )
        place = product.row.origin.at("verified_by")
        problems.warning(place, template, number=version.issued.number)
        return replace(product, is_verified=False)
    return product


def with_predecessor(
    standard: AnyProductStandard,
    product: AnyProduct,
    car: PublicVehicle,
    project: Project,
    problems: Problems,
) -> AnyProduct:
    """Add the car that this one replaces, if it is the same maker's and is counted alike."""
    row, edition = product.row, product.assessment.edition
    if not (car.g_per_km and (car.maker, car.sample) == (row.maker, row.sample)):
        return product
    theirs = edition_named(car.edition.id, standard.editions, project)
    # The register keeps only a part of an edition, whose file may have changed since.
    if not (theirs and edition.counts_like(theirs) and edition.counts_like(car.edition)):
        template = N_('"{id}" has the factors of edition {name}, so the report does not compare it')
        problems.note(row.origin.at("replaces"), template, id=car.id, name=car.edition.id)
        return product
    names = {language: _name_in(messages(language), car) for language in row.languages}
    typed = (car.model, car.trim or "")
    predecessor = Predecessor(names, car.g_per_km, car.stages, car.omissions, typed)
    return replace(product, predecessor=predecessor)


def _name_in(t: Messages, car: PublicVehicle) -> str:
    """Name a car without pinyin. What has no English stays as typed, so that `check` lists it."""
    english = car.english_cells() if t.language == "en" else {}
    parts = (english.get(f"{name}_en") or getattr(car, name) for name in ("model", "trim"))
    return car.dated_name_in(t).replace(car.name_in(t), " ".join(filter(None, parts)))
