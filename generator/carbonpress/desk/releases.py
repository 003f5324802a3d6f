"""The Release page: the preview, the site, makers' packs, and a backup."""

from dataclasses import replace

from flask import Blueprint, abort, current_app, redirect, render_template, request
from werkzeug import Response

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.desk.jobs import Job
from carbonpress.desk.state import Desk, chosen_site, desk, language, start_job, time_in
from carbonpress.workflows.build import BuildOptions, build, release_lines
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.for_desk.backup import back_up, zip_site
from carbonpress.workflows.pack import Pack, pack
from carbonpress.workflows.preview.site import PreviewOptions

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
        times=sorted(time for time in times if time and time > now),
        survey=survey,
        rounds=[article for article in survey.catalogue.articles if article.is_round],
        makers=sorted({status.maker for status in statuses}),
        done=[job for job in desk.jobs.latest() if job.ended.is_set() and job.kind != "trial"],
    )


@pages.post("/build")
def building() -> Response:
    is_strict, published = "strict" in request.form, _site_after_restore()

    def work(job: Job) -> tuple[list[Phrase], str]:
        now, (site, reports) = desk.clock(), map(desk.content.with_name, ("site", "reports"))
        options = BuildOptions(
            desk.content,
            site,
            reports,
            now,
            cache=desk.options.cache,
            archive=desk.archive,
            site=published,
        )
        job.problems = Problems(strict=is_strict)
        with desk.checking:  # a build forks, which is unsafe beside a thread that is at work
            summary, name = build(options, job.problems), f"site-{now:%Y-%m-%d-%H%M}.zip"
        zip_site(site, job.folder / name, job.problems)
        return list(release_lines(summary.catalogue)), name

    return start_job("build", work)


@pages.post("/pack")
def packing() -> Response:
    """Pack the ticked results, or one maker's, or everybody's."""
    ids, maker = request.form.getlist("id"), request.form.get("maker")
    as_revised, site = "revise" in request.args, _site_after_restore()
    if maker is None and not ids:
        raise RefusalError("no result was ticked")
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
        return pack(desk.run(job.problems, site=site), ids, job.folder, as_revised=as_revised)

    return start_job("pack", work)


def _site_after_restore() -> str | None:
    return chosen_site() if PublishedSite(desk.content).must_be_named else None


@pages.post("/backup")
def backing_up() -> Response:
    def work(job: Job) -> tuple[int, str]:
        name = f"carbonpress-backup-{desk.clock():%Y-%m-%d-%H%M}.zip"
        to = job.folder / name
        return back_up(desk.content, desk.archive, to, desk.clock(), job.problems), name

    return start_job("backup", work)


@pages.get("/preview")
def previewing() -> Response:
    asked, preview = request.args, current_app.extensions["preview"]
    options = replace(
        preview_options(desk),
        now=time_in(asked["at"]) if asked.get("at") else desk.options.now,
        unissued="unissued" in asked,
        result=asked.get("result"),
        language=language(),
    )
    if (address := preview.reading(options).path) is None:
        raise RefusalError("this result has no page to show")
    preview.options = options
    return redirect(f"{preview_origin()}/{desk.preview_token}{address}")


def preview_origin() -> str:
    return f"http://{request.host.rpartition(':')[0]}:{desk.preview_port}"


def preview_options(state: Desk) -> PreviewOptions:
    given = state.options
    return PreviewOptions(state.content, state.archive, given.cache, given.now, at_desk=True)
