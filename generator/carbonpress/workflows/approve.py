"""`approve`: record who confirmed, reviewed or approved a result, or who objects to it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from carbonpress.core.problems import N_, Place, Problems, RefusalError, joined, phrase
from carbonpress.intake.files import ATTACHED_BYTES, UnreadableError, read_bounded
from carbonpress.intake.values import folded, is_given, optional_line, typed_line
from carbonpress.register import approvals
from carbonpress.register.approvals import Approval, Attached, Role, person_named
from carbonpress.standards.common.products.issuing import lacking_for_issue
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.content.consent import Consent
from carbonpress.workflows.content.known_results import ProblemsByResult
from carbonpress.workflows.printing import fonts_at_hand
from carbonpress.workflows.run import Run

_LONGEST_NAME, _LONGEST_NOTE = 60, 2000
_NOT_IN_FONT = N_('the reports\' font lacks "{character}"; name a font that has it in site.yaml')
_OTHER_FINGERPRINT = N_(
    'the fingerprint of "{id}" is now {mark}, not "{found}". '
    "It has changed since that was printed, so it must be looked at again"
)


def approve(
    run: Run,
    ids: Sequence[str],
    role: Role,
    by: str,
    *,
    note: str | None = None,
    file: Path | None = None,
    objects: bool = False,
    fingerprint: str | None = None,  # of the result as the person saw it
) -> list[Approval]:
    """Record this for all of the results, or for none. A record is never added twice."""
    by = typed_line(phrase("the name"), by, _LONGEST_NAME)
    if not (person_named(by) and is_given(by)):
        raise RefusalError('"{found}" is not the name of a person', found=by)
    note = optional_line(phrase("the note"), note, _LONGEST_NOTE)
    data = _read_attached(file, run.problems) if file else None
    attached = Attached.of(file.name, data) if file and data else None
    with run.locked():
        catalogue = run.read(faults := Problems())
        if role != "maker" and not objects:
            _check_printable(by, catalogue)
        consents = list(_chosen(run, ids, catalogue, faults))
        records = {}
        for consent in consents:
            standard, product = consent.standard, consent.product
            mark = standard.fingerprint(product)
            record = Approval(
                standard=standard.key,
                id=product.id,
                sequence=max((record.sequence for record in consent.records), default=0) + 1,
                role=role,
                by=by,
                at=run.now.replace(microsecond=0),
                objects=objects,
                note=note,
                attached=attached,
                follows=consent.follows,
                edition=product.assessment.edition.id,
                fingerprint=mark,
                basis=dict(consent.basis),
            )
            if fingerprint is not None and folded(fingerprint) != folded(mark):
                values = {"id": product.id, "mark": mark, "found": fingerprint}
                run.problems.error(product.place, _OTHER_FINGERPRINT, **values)
            records[product.id] = _standing_like(record, consent) or record
        run.problems.stop_on_errors()
        if new := [record for record in records.values() if not record.sha256]:
            run.check_unchanged()
            records |= {record.id: record for record in approvals.append(run.content, new, data)}
    for consent in consents:
        after = replace(consent, records=[*consent.records, records[consent.product.id]])
        if role != "maker" and (remark := after.one_person_twice()):
            run.problems.warning(consent.product.place, remark)
        for place, said in consent.product.confirmations.items():
            run.problems.note(place, said)
    return list(records.values())


def _read_attached(file: Path, problems: Problems) -> bytes:
    try:
        data = read_bounded(file, ATTACHED_BYTES)
    except UnreadableError as error:
        problems.refuse(Place(str(file)), error.phrase)
    if not data:
        problems.refuse(Place(str(file)), "is an empty file")
    return data


def _check_printable(name: str, catalogue: Catalogue) -> None:
    """Refuse a name that would stop every build, for its record could never be taken away."""
    fonts = fonts_at_hand(catalogue.project, Problems())
    if fonts and (lacking := fonts.lacking(name)):
        raise RefusalError(_NOT_IN_FONT, character=lacking[0])


def _chosen(
    run: Run, ids: Sequence[str], catalogue: Catalogue, faults: Problems
) -> Iterator[Consent]:
    """Find the results. A fault in somebody else's row does not hold these up."""
    known, problems = ProblemsByResult(catalogue, faults), run.problems
    wanted = [result for result in known if result.id in ids and result.places]
    for fault in (*known.shared_errors, *(fault for result in wanted for fault in result.faults)):
        problems.error(fault.place, fault.message)
    run.report_unknown(ids, [result.id for result in wanted])
    for result in wanted:
        product = catalogue.scored(result.key, problems, anew=True)
        if product is None:
            problems.error(result.places[0], '"{id}" cannot be read or assessed', id=result.id)
            continue
        consent = catalogue.consent(result.standard, product)
        if lacking := lacking_for_issue(consent.standard, product):
            template = N_('"{id}" is incomplete. It lacks: {what}')
            problems.error(product.place, template, id=result.id, what=joined(lacking))
        else:
            yield consent


def _standing_like(new: Approval, consent: Consent) -> Approval | None:
    """Find a record that says this already. Taking an objection back always needs a new one."""
    objectors = {record.person for record in consent.objections if record.role == new.role}
    if new.person in objectors and not new.objects:
        return None
    said = (new.by, new.objects, new.note, new.attached and new.attached.sha256)
    for record in consent.last_said(new.role):
        kept = record.file and record.attached and record.attached.sha256
        if (record.by, record.objects, record.note, kept) == said:
            return record
    return None
