"""The Release page: the preview, the site, makers' packs, and a backup."""

from dataclasses import replace

from flask import Blueprint, abort, g, redirect, render_template, request
from werkzeug import Response

from carbonpress.core.problems import Phrase, Problems, RefusalError, phrase
from carbonpress.desk.state import Job, chosen_site, desk, preview_origin, start_job, time_in
from carbonpress.workflows.build import build, release_lines
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.for_desk.backup import back_up, zip_site
from carbonpress.workflows.pack import Pack, pack

pages = Blueprint("releases", __name__)


@pages.get("/release")
def overview() -> str:
    survey = desk.survey()
    statuses, now = survey.statuses.values(), desk.clock()
    times = {release.publish_at for release in survey.catalogue.embargoes()}
    times |= {status.due for status in statuses}
    return render_template(
        "release.html",
        lines=list(release_lines(survey.catalogue)),
        next_release=min((time for time in times if time and time > now), default=None),
        survey=survey,
        rounds=[article for article in survey.catalogue.articles if article.is_round],
        makers=sorted({status.maker for status in statuses}),
        done=[job for job in desk.jobs.latest if job.ended.is_set() and job.kind != "trial"],
    )


@pages.post("/build")
def build_site() -> Response:
    def work(job: Job) -> list[Phrase]:
        site, reports = map(desk.content.with_name, ("site", "reports"))
        job.problems = Problems(strict="strict" in request.form)
        run = desk.run(job.problems, site=_site_after_restore())
        catalogue, _ = build(run, site, reports)
        zip_site(site, job.offer_zip("site"), job.problems)
        return list(release_lines(catalogue))

    return start_job("build", work)


@pages.post("/pack")
def make_packs() -> Response:
    """Pack the ticked results, or one maker's, or everybody's."""
    ids, maker = request.form.getlist("id"), request.form.get("maker")
    if maker is None and not ids:
        raise RefusalError("nothing was ticked")
    statuses = desk.survey().statuses.values()
    asked = [status for status in statuses if status.id in ids or maker in ("", status.maker)]
    # The faulty ones wait, unless there is no other.
    sound = [status.id for status in asked if status.stage != "faulty"]
    ids = sound or ids or [status.id for status in asked]
    if maker and not ids:
        abort(404)

    def work(job: Job) -> list[Pack]:
        if waiting := [status.id for status in asked if status.id not in ids]:
            job.note(phrase("Left out, for they have errors: {ids}", ids=", ".join(waiting)))
        run = desk.run(job.problems, site=_site_after_restore())
        return pack(run, ids, job.folder, as_revised="revise" in request.args)

    return start_job("pack", work)


def _site_after_restore() -> str | None:
    return chosen_site() if PublishedSite(desk.content).must_be_named else None


@pages.post("/backup")
def make_backup() -> Response:
    return start_job(
        "backup", lambda job: back_up(desk.run(job.problems), job.offer_zip("carbonpress-backup"))
    )


@pages.get("/preview")
def open_preview() -> Response:
    asked = request.args
    options = replace(
        desk.preview.options,
        now=time_in(asked["at"]) if asked.get("at") else desk.now,
        unissued="unissued" in asked,
        result=asked.get("result"),
        language=g.language,
    )
    if (address := desk.preview.reading(options).path) is None:
        raise RefusalError("this result has no page to show")
    desk.preview.options = options
    return redirect(f"{preview_origin()}/{desk.preview_token}{address}")
