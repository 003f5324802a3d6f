"""What every standard of products does alike: read, score and publish them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from operator import methodcaller
from pathlib import Path
from typing import Any, cast

from carbonpress.core.files import Content, encoded, to_json
from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import N_, Phrase, Problems, phrase
from carbonpress.core.progress import track
from carbonpress.core.release import last_valid_day
from carbonpress.core.slugs import slug
from carbonpress.intake.columns import cells_of, report_repeats
from carbonpress.intake.factors import PublishersFactors
from carbonpress.intake.images import read_picture
from carbonpress.intake.own_tables import with_confirmed
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_folder, read_table
from carbonpress.intake.values import is_given
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document, News, Page, Section, Translation, Unissued
from carbonpress.register.events import ARCHIVED
from carbonpress.register.history import Version
from carbonpress.register.inputs import Part, fingerprint_of, is_as_issued, part_of
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.hooks import A, Hooks, S
from carbonpress.standards.common.products.product import Product, Submitted, Unchanged
from carbonpress.standards.common.products.published import P, Published
from carbonpress.standards.common.products.rows import MakerRow, ProductRow, read_makers
from carbonpress.standards.protocol import Comparable, Issued, Press, Scores

Makers = Mapping[str, MakerRow]  # by the name that rows use

_NO_DAY = date(1970, 1, 1)  # Atom needs a date, and the build's own would move every day


class ProductStandard(Hooks[S, A, P]):
    """A subclass supplies the `Hooks`. Reading, scoring and publishing come from here."""

    def read(
        self, project: Project, problems: Problems, issued: Issued
    ) -> list[Product[S, A] | Unchanged[S]]:
        row_type = self.row_type_for(project.editions.values())
        rows = read_folder(row_type, project.content / self.public_type.folder, problems)
        makers = read_makers(project, problems) if rows else {}
        used = {*makers, *(row.maker for row in rows)}
        names = {row.full_name: name for name, row in makers.items() if row.full_name}
        project = replace(project, makers=names | {name: name for name in used})
        self._check_identities(rows, project, problems)
        scoring = track(rows, len(rows), N_("Scoring"))
        results = (self._result_of(row, makers, issued, project, problems) for row in scoring)
        return list(filter(None, results))

    def _check_identities(self, rows: list[Any], project: Project, problems: Problems) -> None:
        """Report repeated ids and numbers."""
        cure = phrase("give each row an id of its own")
        report_repeats(rows, "id", lambda row: slug(row.identifier), cure, problems)
        # Rows that share an id would share their made-up numbers too, which is not reported again.
        distinct = {row.identifier: row for row in rows}.values()
        for name, pattern in self.number_patterns(project).items():
            number = methodcaller("number", name, pattern)
            report_repeats(distinct, name, number, phrase("change one"), problems)

    def _result_of(
        self, row: ProductRow, makers: Makers, issued: Issued, project: Project, problems: Problems
    ) -> Product[S, A] | Unchanged[S] | None:
        """Assess one row, unless it is as it was last issued. None if it has an error."""
        under_id = project.confirmed.get(row.identifier, ())
        if checks := [check for check in under_id if check.is_for(row.maker, row.name)]:
            row = with_confirmed(row, checks, problems)
        maker, version = makers.get(row.maker), issued.get((self.key, row.identifier))
        # A correction stays in the edition of its issue. A retest has a new date.
        is_same_test = version and version.issued.snapshot["rated_on"] == str(row.rated_on)
        own = version.issued.edition if version and is_same_test else ""
        edition = project.edition_of(row, self.editions, problems, otherwise=own)
        if edition is None:
            return None
        score = partial(self._product_of, row, makers, edition)
        if version and row.edition in (None, version.issued.edition):
            # What today's checks say of it was weighed when it was issued, or came later.
            as_issued, ignored = replace(project, issued=version.issued.snapshot), Problems()
            submission = self.submission(row, maker, edition, as_issued, ignored)
            if submission and is_as_issued(self._cells(submission), version.issued):
                problems.files_named |= ignored.files_named
                problems.dismiss_warnings(row.origin.place, is_public=version.public)
                return Unchanged(
                    submission=submission,
                    editorial=Editorial.read(row, maker, project, problems),
                    version=version,
                    score=partial(score, as_issued),
                    score_anew=partial(score, project),
                )
        return score(project, problems)

    def _product_of(
        self, row: ProductRow, makers: Makers, edition: Any, project: Project, problems: Problems
    ) -> Product[S, A] | None:
        maker, photo = makers.get(row.maker), None
        if row.photo and project.needs_photos:
            use = phrase("the photo in the report of {name}", name=row.name)
            photo = read_picture(project.content, row.photo, use, row.origin.at("photo"), problems)
        editorial = Editorial.read(row, maker, project, problems)
        problems = problems.for_step(about=row.origin.place)
        is_verified = _names_third_party(row, maker, problems)
        submission = self.submission(row, maker, edition, project, problems)
        # Sums over half-read input would only add false errors to the true ones.
        if not submission or problems.has_errors:
            return None
        submission = submission.with_factors(project.factors)
        if project.rescores:
            submission = self.as_measured(submission, project.editions.values())
        assessment = self.evaluate(submission, edition, problems)
        if not assessment or problems.has_errors:
            return None
        self.review(submission, assessment, problems)
        case = self.cautious_case(submission, assessment)

        patterns, certified = self.number_patterns(project), self.earns_certificate(assessment)
        numbers = {name: row.number(name, pattern) for name, pattern in patterns.items()}
        day, months = row.rated_on, project.settings.valid_months
        return Product(
            submission=submission,
            assessment=assessment,
            glossary=project.glossary,
            rated_on=day,
            certificate_no=numbers["certificate_no" if certified else "report_no"],
            report_no=numbers["report_no"],
            awaits_number=any(map(row.awaits_number, patterns, patterns.values())),
            photo=photo,
            is_verified=is_verified,
            valid_until=last_valid_day(day, months) if day and months and certified else None,
            hangs_on=case.warn(row.origin.place, problems) if case else (),
            editorial=editorial,
        )

    def public_of(self, result: Submitted[S]) -> P:
        if isinstance(result, Unchanged):
            return self.from_register([result.version], result.editorial)
        return self.public(cast(Product[S, A], result))

    def score(
        self, table: Path, project: Project, issued: Issued, problems: Problems, t: Messages | None
    ) -> Scores:
        rows = read_table(self.row_type_for(project.editions.values()), table, problems)
        headers, as_cells = self.score_table(project, t) if t else ((), None)
        self._check_identities(rows, project, problems)
        makers = read_makers(project, Problems()) if issued else {}  # an issue's hash covers them

        def batch(some: Sequence[ProductRow]) -> tuple[list[Any], Problems]:
            # Each step is done for the whole batch, which keeps its code in the processor's cache.
            found = Problems()
            read = [self._result_of(row, makers, issued, project, found) for row in some]
            results = [self.public_of(result) for result in read if result]
            cells = list(map(as_cells or self.as_json, results))
            return cells if as_cells else list(map(encoded, cells)), found

        lines = []
        for written, found in in_batches(batch, rows, N_("Scoring")):
            lines += written
            problems.merge(found)
        return [headers, *lines] if t else to_json(**{self.json_member: lines})

    def section(
        self, live: Sequence[Product[S, A]], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        from carbonpress.standards.common.products.rounds_and_years import EnglishNames, years_of

        if self.is_optional and not (live or issued):
            return Section()
        today, unissued = press.project.today, list(map(self.snapshot, live))
        results, times = [*unissued], {product.id: product.release.publish_at for product in live}
        for versions in issued:
            first, event = versions[0], versions[0].issued
            results.append(self.from_register(versions, press.editorial.get(event.id)))
            times[event.id] = first.due if event.from_row or not first.due else first.since
        results = list(map(EnglishNames(live, issued, press).given_to, results))
        lapsed = [result for result in results if result.lapse(today)]
        standing = [result for result in results if not result.lapse(today)]
        ordered = self.in_order(standing)

        def lapsed_page(result: P, t: Messages) -> Page:
            title = f"{t(f'status.{result.lapse(today)}')}: {result.title_in(t)}"
            return Page(result.address, "lapsed.html", title, {"product": result}, listed=False)

        def news(result: P, t: Messages) -> News:
            title, day = result.title_in(t), result.rated_on or _NO_DAY
            return News(title, result.summary(t), result.address, day, at=times[result.id])

        def notices(t: Messages) -> Translation:
            rated = [news(result, t) for result in ordered if result.has_verdict]
            return Translation([lapsed_page(result, t) for result in lapsed], news=rated)

        lost = {year for key, year in press.taken_off if key == self.key}
        years = partial(years_of, results, times, self.from_register, today, lost)
        section = self.own_section(standing, lapsed, years, press)
        section.add(Section(press.translated(notices), dict(_photos_and_documents(standing))))
        section.findable += [result.findable(self.label) for result in ordered]
        for result in lapsed:
            entry, tag = result.findable(self.label), f"status.{result.lapse(today)}"
            section.findable.append(replace(entry, figure="", edition=None, tag=tag))
        for product, public in zip(live, unissued, strict=True):
            self._add_unissued(section, product, public, press)
        return section

    def _add_unissued(
        self, section: Section, product: Product[S, A], public: P, press: Press
    ) -> None:
        """Add the numbers and the documents of a result that is shown from its row."""
        paths = public.document_paths
        if public.has_verdict or paths:
            numbers = [public.number, *([product.report_no] if public.report else [])]
            shown = Unissued(public.title, public.address, numbers, [*paths.values()], public.mark)
            section.unissued.append(shown)
        if press.with_pdfs and not public.lapse(press.project.today):
            made = self.documents(list(paths), product, press).items()
            # A preview is named for reports/, but on a site it goes where the page links to.
            section.documents += [replace(paper, path=paths[kind]) for kind, paper in made]

    def private(self, results: Sequence[Product[S, A]], press: Press) -> Section:
        kinds = (*ARCHIVED, "advice", "results", *(["certificate"] if press.previews else []))
        section, content = Section(), press.project.content
        for result in results:
            section.files |= self.ledger_files(result, content, preview=press.previews)
            section.documents += self.documents(kinds, result, press).values()
        return section

    def ledger_files(
        self, product: Product[S, A], content: Path, *, preview: bool = False
    ) -> dict[str, Callable[[], bytes]]:
        """Give the ledger's workbook in each of the report's languages, by its path in reports/."""
        from carbonpress.standards.common.ledger_book import Workbook

        folder = str(content)  # a function that holds a Path has no hash, and is never cached

        def write(language: str) -> bytes:
            workbook = Workbook(self, product, folder, messages(language))
            return workbook.as_bytes(preview=preview or product.awaits_number)

        languages = product.row.languages if product.assessment.ledger else ()
        return {product.makers_path("ledger.xlsx", own): partial(write, own) for own in languages}

    def comparable(self, result: Product[S, A]) -> Comparable:
        return self.comparable_from(result.submission, result.assessment)

    def comparable_from(self, given: S, assessment: A) -> Comparable:
        def under(edition: Any, factors: PublishersFactors = given.factors) -> Mapping[str, Any]:
            other = self.evaluate(given.with_factors(factors), edition, Problems())
            return other.outcome if other else {}

        def gaps(edition: Any) -> Mapping[str, Sequence[Phrase]]:
            other = self.evaluate(given, edition, Problems())
            return self.gaps(other) if other else {}

        name, outcome = given.row.name, assessment.outcome
        return Comparable(name, assessment.edition, outcome, under, (given.factors,), gaps)

    def documents(
        self, kinds: Sequence[str], product: Product[S, A], press: Press
    ) -> dict[str, Document]:
        """Make those of these documents that the product has, each with its attachment."""
        made = {}
        for name in kinds:
            kind = name.removesuffix("_en")
            language = "zh" if kind == name else "en"
            if language not in product.row.languages:
                continue
            if document := self.document(kind, product, replace(press, language=language)):
                is_plain = press.previews or kind not in ("report", "certificate", "statement")
                attach = partial(self._attachment, kind, product, document)
                made[name] = document if is_plain else replace(document, attach=attach)
        return made

    def _attachment(self, kind: str, product: Product[S, A], document: Document) -> bytes:
        from carbonpress.standards.common.products.attachments import attachment_bytes

        inputs = self.inputs(product) if kind == "report" else self.certificate_inputs(product)
        return attachment_bytes(self.key, kind, product, inputs, document)

    def _cells(self, given: S) -> dict[str, Any]:
        """Give the cells of a row, of its tables and of its maker. They are confidential."""
        tables = {n: list(map(cells_of, given.lines(table))) for n, table in self.tables.items()}
        maker = cells_of(given.maker) if given.maker else {}
        return {"row": cells_of(given.row), **tables, "maker": maker}

    def inputs(self, product: Product[S, A]) -> dict[str, Any]:
        """Give all that a result was worked out from: its cells, and the publisher's factors."""
        used = _publishers_cells(product)
        inputs = self._cells(product.submission) | ({"factors": used} if used else {})
        return part_of(inputs, Part.ATTACHMENT)

    def fingerprint(self, product: Product[S, A]) -> str:
        """Give the short code by which people confirm and approve a result."""
        edition = product.assessment.edition.arithmetic
        return fingerprint_of(self.inputs(product) | {"edition": edition})


Issuer = ProductStandard[Any, Any, Any]  # any standard whose results can be issued


def _names_third_party(row: ProductRow, maker: MakerRow | None, problems: Problems) -> bool:
    """Say whether a row names a verifier. Report one that is no third party."""
    if not (verifier := row.verified_by) or not is_given(verifier):
        if row.verified_on or is_given(row.verification_no):
            report_empty(row, "verified_by", phrase("a verification's date or number"), problems)
        return False
    from carbonpress.standards.common.evidence import is_outside_body  # slow, and seldom needed

    names = filter(None, (row.maker, *((maker.full_name, maker.maker_en) if maker else ())))
    if not is_outside_body(verifier, names):
        template = N_(
            'found "{found}", which names no outside body; a maker is no third party to itself. '
            "Give the full name of the body that verified the footprint, or empty this cell"
        )
        problems.waivable_error(row.origin.at("verified_by"), template, found=verifier)
        return False
    return True


def _publishers_cells(product: Product[Any, Any]) -> list[dict[str, str]]:
    """Give the rows of the publisher's table that a result used, by name and with no notes."""
    table, assessment = product.submission.factors, product.assessment
    if not table.rows or not assessment.ledger:
        return []
    places = {line.factor.place for line in assessment.ledger.all_lines}
    places |= {cut_off.factor_place for cut_off in getattr(assessment, "cut_offs", ())}
    used = [row for row in table.rows if row.origin.place in places]
    used.sort(key=lambda row: (row.item, row.recycling, row.factor_unit))
    return [cells_of(replace(row, note=None)) for row in used]


def _photos_and_documents(standing: Sequence[Published]) -> Iterator[tuple[str, Content]]:
    for result in standing:
        yield from result.editorial.photo.files.items() if result.editorial.photo else ()
        for kind, path in result.document_paths.items() if result.versions else ():
            if (kept := result.versions[-1].holders[kind].document_path(kind)).is_file():
                yield path, kept.read_bytes
