"""`approve`: record who confirmed, reviewed or approved a result, or who objects to it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from carbonpress.core.phrases import N_, joined, phrase
from carbonpress.core.problems import Place, Problems, RefusalError
from carbonpress.intake.folders import check_unchanged, stamp_of
from carbonpress.intake.limits import ATTACHED_BYTES, read_bounded
from carbonpress.intake.project import settings_path
from carbonpress.intake.sheets import UnreadableError
from carbonpress.intake.values import folded, optional_line, typed_line
from carbonpress.intake.vocabulary import is_given
from carbonpress.register import approvals, store
from carbonpress.register.approvals import ROLES, Approval, Attached, Role, person_named
from carbonpress.standards.common.products.issuing import lacking_for_issue
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.consent import Consent
from carbonpress.workflows.content.known_results import ProblemsByResult
from carbonpress.workflows.documents.printing import fonts_at_hand

__all__ = ["ApproveOptions", "Role", "approve"]

_LONGEST_NAME, _LONGEST_NOTE = 60, 2000
_NOT_IN_FONT = N_('the reports\' font lacks "{character}"; name a font that has it in site.yaml')


@dataclass(frozen=True)
class ApproveOptions:
    ids: Sequence[str]
    role: Role
    by: str
    content: Path
    archive: Path
    now: datetime
    note: str | None = None
    file: Path | None = None
    objects: bool = False
    fingerprint: str | None = None  # of the result as the person saw it
    stamp: str | None = None  # of the whole content as the person saw it


def approve(options: ApproveOptions, problems: Problems) -> list[Approval]:
    """Give each result's record, or none for any. One that stands already is not added again."""
    options, content = _checked(options), options.content
    data = _file_in(options, problems)
    attached = Attached.of(options.file.name, data) if options.file and data else None
    settings_path(content)
    with store.writing(content, problems):
        stamp, faults = options.stamp or stamp_of(content), Problems()
        catalogue = read_catalogue(content, options.now, faults, options.archive)
        consents = list(_chosen(options, catalogue, faults, problems))
        _check_printable(options, catalogue)
        problems.stop_on_errors()
        records = {consent.product.id: _record(consent, options, attached) for consent in consents}
        if new := [record for record in records.values() if not record.sha256]:
            check_unchanged(content, stamp)
            records |= {approval.id: approval for approval in approvals.append(content, new, data)}
    for consent in consents:
        _warn_of_one_person(consent, records[consent.product.id], problems)
        for place, said in consent.product.confirmations.items():
            problems.note(place, said)
    return list(records.values())


def _checked(options: ApproveOptions) -> ApproveOptions:
    if options.role not in ROLES:
        raise RefusalError("expected one of {choices}", choices=", ".join(ROLES))
    if not options.ids:
        raise RefusalError("no result was named")
    by = typed_line(phrase("the name"), options.by, _LONGEST_NAME)
    if not (person_named(by) and is_given(by)):
        raise RefusalError('"{found}" is not the name of a person', found=by)
    note = optional_line(phrase("the note"), options.note, _LONGEST_NOTE)
    return replace(options, by=by, note=note)


def _file_in(options: ApproveOptions, problems: Problems) -> bytes | None:
    if options.file is None:
        return None
    try:
        data = read_bounded(options.file, ATTACHED_BYTES)
    except UnreadableError as error:
        problems.refuse(Place(str(options.file)), error.phrase)
    if not data:
        problems.refuse(Place(str(options.file)), "is an empty file")
    return data


def _check_printable(options: ApproveOptions, catalogue: Catalogue) -> None:
    """Refuse a name that would stop every build, for its record could never be taken away."""
    is_printed = options.role != "maker" and not options.objects
    if is_printed and (fonts := fonts_at_hand(catalogue.project, Problems())):
        for character in options.by:
            if ord(character) not in fonts.characters:
                raise RefusalError(_NOT_IN_FONT, character=character)


def _chosen(
    options: ApproveOptions, catalogue: Catalogue, faults: Problems, problems: Problems
) -> Iterator[Consent]:
    """Find the results. A fault in somebody else's row does not hold these up."""
    known = ProblemsByResult(catalogue, faults)
    wanted = [result for result in known if result.id in options.ids and result.places]
    for fault in (*known.shared_errors, *(fault for result in wanted for fault in result.faults)):
        problems.error(fault.place, fault.message)
    for unknown in sorted(set(options.ids) - {result.id for result in wanted}):
        template = N_('no result that can be issued has the id "{id}"')
        problems.error(Place(str(options.content)), template, id=unknown)
    for result in wanted:
        product = catalogue.scored((result.standard, result.id), problems, anew=True)
        if product is None:
            problems.error(result.places[0], '"{id}" cannot be read or assessed', id=result.id)
            continue
        consent = catalogue.consent(result.standard, product)
        mark = consent.standard.fingerprint(product)
        if lacking := lacking_for_issue(consent.standard, product):
            template = N_('"{id}" is incomplete, so nothing can be recorded yet. It lacks: {what}')
            problems.error(product.place, template, id=result.id, what=joined(lacking))
        elif options.fingerprint is not None and folded(options.fingerprint) != folded(mark):
            template = N_(
                'the fingerprint of "{id}" is now {mark}, not "{found}". '
                "It has changed since that was printed, so it must be looked at again"
            )
            found = options.fingerprint
            problems.error(product.place, template, id=result.id, mark=mark, found=found)
        yield consent


def _record(consent: Consent, options: ApproveOptions, attached: Attached | None) -> Approval:
    """Find the record that says this already, or else make one. That has no hash until kept."""
    said = (options.by, options.objects, options.note, attached and attached.sha256)
    objectors = {record.person for record in consent.objections if record.role == options.role}
    takes_back = not options.objects and person_named(options.by) in objectors
    for approval in () if takes_back else consent.last_said(options.role):
        kept = approval.file and approval.attached and approval.attached.sha256
        if (approval.by, approval.objects, approval.note, kept) == said:
            return approval
    return Approval(
        standard=consent.standard.key,
        id=consent.product.id,
        sequence=max((record.sequence for record in consent.records), default=0) + 1,
        role=options.role,
        by=options.by,
        at=options.now.replace(microsecond=0),
        objects=options.objects,
        note=options.note,
        attached=attached,
        follows=consent.follows,
        edition=consent.product.assessment.edition.id,
        fingerprint=consent.standard.fingerprint(consent.product),
        basis=dict(consent.basis),
    )


def _warn_of_one_person(consent: Consent, record: Approval, problems: Problems) -> None:
    after = replace(consent, records=[*consent.records, record])
    if record.role != "maker" and (remark := after.one_person_twice()):
        problems.warning(consent.product.place, remark)
