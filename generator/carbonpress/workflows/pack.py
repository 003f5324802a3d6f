"""`pack`: one ZIP for each maker, with all that is its own and nothing of another's."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from carbonpress.core.files import keep_out_of_git, made, write_atomically
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems, RefusalError
from carbonpress.publishing.output.folders import check_apart, site_around
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.publishing.zips import comment_of, file_names, zip_bytes
from carbonpress.standards.common.products.product import Product
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.identity import check_identity_to_freeze
from carbonpress.workflows.content.roster import without_others_errors
from carbonpress.workflows.content.stops import stops_in
from carbonpress.workflows.documents.printing import printed_sections
from carbonpress.workflows.leaks.checks import check_packs
from carbonpress.workflows.packs.layout import folder_names, laid_out
from carbonpress.workflows.packs.parcels import Parcel, parcels_of

_OURS = b"carbonpress pack"  # a ZIP's comment; no file without it is replaced


@dataclass(frozen=True)
class PackOptions:
    ids: Sequence[str]  # none for all
    to: Path
    content: Path
    archive: Path
    now: datetime
    cache: Path | None = None
    as_revised: bool = False  # previews of what a revision would issue


@dataclass(frozen=True)
class Pack:
    """A ZIP that was written."""

    maker: str
    path: Path
    files: Sequence[str]
    statuses: Mapping[str, str]  # by id: "preview", "current", "withdrawn" or "expired"


def pack(options: PackOptions, problems: Problems) -> list[Pack]:
    """Make and check every pack, and only then write them."""
    catalogue = read_catalogue(options.content, options.now, problems, options.archive)
    if options.ids:
        catalogue = without_others_errors(catalogue, problems, options.ids)
    for loss in catalogue.losses:  # a withdrawn certificate would be current again
        loss.report(problems)
    problems.stop_on_errors()
    by_maker: dict[str, list[Parcel]] = defaultdict(list)
    for parcel in parcels_of(catalogue, as_revised=options.as_revised):
        by_maker[parcel.maker].append(parcel)
    chosen = _chosen(by_maker, options, problems)
    _check_as_issue_does([each for some in chosen.values() for each in some], catalogue, problems)
    # Names are given among all results, so that they do not depend on which were asked for.
    names = file_names({maker: maker for maker in by_maker})
    paths = {maker: options.to / f"{names[maker]}.zip" for maker in chosen}
    press, cache = catalogue.press(with_pdfs=True), Cache(options.cache)
    for path in paths.values():
        _check_place(path, catalogue, cache)

    contents = {
        maker: [(each, each.contents(press, problems)) for each in parcels]
        for maker, parcels in chosen.items()
    }
    sections = [section for some in contents.values() for _, section in some]
    with printed_sections(sections, press, cache, problems):
        packs = {
            maker: laid_out([(p, s.files) for p, s in some], folder_names(by_maker[maker]), press)
            for maker, some in contents.items()
        }
        check_packs(packs, paths, catalogue, problems, cache)
        if packs:
            is_shared = any(each.suffix != ".zip" for each in options.to.glob("[!.]*"))
            keep_out_of_git(options.to, b"/*.zip" if is_shared else b"*")
        for maker, files in packs.items():
            data = zip_bytes({name: made(each) for name, each in files.items()}, _OURS)
            write_atomically(paths[maker], data, mode=0o600)
    return [
        Pack(maker, paths[maker], list(packs[maker]), {each.id: each.status for each in parcels})
        for maker, parcels in chosen.items()
    ]


def _chosen(
    by_maker: Mapping[str, Sequence[Parcel]], options: PackOptions, problems: Problems
) -> dict[str, list[Parcel]]:
    wanted = set(options.ids)
    for unknown in sorted(wanted - {each.id for some in by_maker.values() for each in some}):
        template = N_('no result that can be packed has the id "{id}"')
        problems.error(Place(str(options.content)), template, id=unknown)
    problems.stop_on_errors()
    return {
        maker: parcels
        for maker in sorted(by_maker)
        if (parcels := [each for each in by_maker[maker] if not wanted or each.id in wanted])
    }


def _check_as_issue_does(
    parcels: Sequence[Parcel], catalogue: Catalogue, problems: Problems
) -> None:
    """Refuse what `issue` would, but for what a pack comes before: approval, and a final row."""
    keys = {(each.standard.key, each.id): each.source for each in parcels}
    for stop in (each for each in stops_in(catalogue) if each.stops_issue and each.key in keys):
        problems.error(stop.place, stop.message)
    for key, source in keys.items():
        if isinstance(source, Product):
            # A row that is as it was issued has not been checked yet.
            catalogue.scored(key, problems, anew=True)
            check_identity_to_freeze(catalogue.project, source.row, problems)
    problems.stop_on_errors()


def _check_place(path: Path, catalogue: Catalogue, cache: Cache) -> None:
    """Refuse a place where a pack would be published or committed, or would replace a file."""
    content = catalogue.project.content
    others = {
        "--content": content,
        "--archive": catalogue.archive,
        phrase("the cache"): cache.folder,
        phrase("a site"): site_around(path) or content.resolve().parent / "site",
    }
    for name, folder in others.items():
        check_apart({"--to": path, name: folder})
    if path.exists() and comment_of(path) != _OURS:
        template = N_("{path} is not a pack, so it will not be replaced. Move it away")
        raise RefusalError(template, path=path)
