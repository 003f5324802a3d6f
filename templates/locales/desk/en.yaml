desk:
  name: Desk
  to_board: To the board
  fixed_clock: The desk's clock is fixed at {time} Beijing time. All that you do is recorded at that time.
  stale_form: This file changed after you opened the page, so nothing was saved. Your text is still below. Saving again replaces the other change.
  guard:
    foreign: The desk answers only its own pages, in a browser on this computer.
    token: Open the full address that the desk printed when it started.
  menu:
    board: Board
    files: Files
    problems: Problems
    release: Release
    settings: Settings
  refused:
    title: Not done
    '404': That is not here. It may have been renamed or removed, or the desk may have been restarted.
    '410': The content has changed since this file was made. Make it again.
    '413': That is too large. One drop may hold 500 MB, and a backup 8 GB.
    '500': This is a fault in carbonpress. The desk's own window has the details.
    other: This request cannot be answered ({code}).
  column:
    tick: Tick
    result: Car or product
    verdict: Result
    round: Round
    maker: Maker
    stage: Stage
    next: Next step
    revised: A revision would give
    number: Number
    due: Public from (Beijing time)
    valid_until: Valid until
    fingerprint: Fingerprint
    row: Its row
    signed_off: Signed off by
    cell: Place
    found: Cell
    problem: Problem
    file: File
    place: Where it goes
    before: Now
    after: Afterwards
    figures: What changes
  action:
    approve: Record a sign-off
    issue: Issue
    revise: Revise
    postpone: Put off
    postpone_round: Put off a round
    keep: Keep as issued
    withdraw: Withdraw
    pack: Make the pack
    preview: Open the preview
    build: Build the site
    backup: Make a backup
    restore: Restore
    trial: Check
    receive: Accept
    confirm: Confirm unusual figures
    settings: Save the settings
  role:
    maker: Maker
    reviewer: Reviewer
    approver: Approver
  board:
    stops: The next build will stop until these are settled
    will_stop: These will stop a build when their time comes
    choose: Choose in Settings
    all: All
    words: Name or number
    find: Find
    tick_all: Tick this page
    none: No result matches.
    pages: Pages
    empty: No results yet
    first:
      form: 'Download the blank table, and fill it in with Excel: one row for each car.'
      drop: Drop the table on the Files page, with any inventories, logs and photos.
      issue: Come back here, and follow each result's next step.
    blank: Download the blank table
    to_files: Go to Files
    unbuilt: 'Build and upload the site again. These have a new status since the last build: {ids}.'
    build_failed: The build at {time} failed, so the site is as it was before.
    why: See why
  result:
    page: See its page
    revised_documents: See the revision's previews
    documents: Its documents and pack
    claims: Its result hangs on these claims
    claims_lead: Without these claims and blanks, the result would differ. The warning below gives the worth of each. Ask the maker for evidence first. Issuing needs a reason.
    history: History
    no_history: Nobody has signed it off or issued it yet.
    void: No longer counts
    evidence: Its file
    event:
      kept: Kept as issued
      issued: Issued
      postponed: Put off to
      withdrawn: Withdrawn
      sealed: Sealed
    explained: How the result comes about
    explained_lead: Worked out from the row as it is now. This is confidential. Click a line to open it.
  files:
    drop: Drop files here, or click to choose
    drop_hint: Tables, inventories, logs and photos, several at once. You see their problems and effects before anything changes.
    forms: Blank forms
    english_form: Annex AA in English
    to_translate: Words that lack English
    other_forms: Other forms
    new_round: A new round
    new_round_lead: A round is an article with a time. Rows that name it in their round column come out with it.
    round_name: Its name
    write: Write it
    present: The project's files
    present_lead: A table names a file as it is written below. You can also open and save these files in Excel. They are in
    edit: Edit
    remove: Remove
    text: Text
    text_hint: 'Leave an empty line between paragraphs. A line that starts with ## is a heading.'
    earlier: Files that were replaced
    earlier_lead: To bring one back, download it and drop it in again. They are all kept in
  form:
    results: Results
    makers: Makers
    inventory: Annex AA inventory
    factors: Your own factors
    tyre: Tyres
    glossary: Glossary
    tyre-inventory: Tyre inventory
    green-design: Green design
    green-design-checks: Green design checks
    green-design-parts: Green design parts
    green-design-inventory: Green design inventory
    calcp: CALCP cars
    calcp-inventory: CALCP inventory
    calcp-volumes: CALCP volumes
    calcp-scenarios: CALCP scenarios
    calcp-fleet: CALCP fleet inputs
  folder:
    top: The content folder
    vehicles: Results
    makers: Makers
    glossary: Glossary
    inventories: Inventories
    logs: Test logs
    images: Pictures
    rounds: Rounds
    pages: Pages
    files: Articles' downloads
    factors: Your own factors
    regions: Provinces
    editions: Editions
    tyres: Tyres
    green-design: Green design
    confirmed: Confirmed figures
    fonts: Fonts
  problems:
    counts: 'Errors: {errors}. Warnings: {warnings}.'
    error: Error
    warning: Warning
    line: Line {line}
    row: Row {row}
    whole: The whole file
    empty: (empty)
    more: '{count} more are not listed.'
    marked: Download the marked copy
    stop: 'Errors in the content: {count}. The results that they concern must wait, and the site cannot be built until they are mended.'
    see: See the problems
    lead: Errors must be mended. Warnings should be checked.
    whole_table: A marked copy holds the whole table, so send it only to someone who may see every row.
    ignore_columns: Ignore the unknown columns…
    none: No problem was found.
    notes: Notes
    checking: The checks for leaks and missing characters are still under way.
  trial:
    title: Before you accept
    removal: Before you remove it
    lead: Nothing has changed yet. Look at the problems and effects first.
    adds: Add {name}
    replaces: Replace {name}
    leave_out: Leave this file out
    effects: 'Results that would change: {count}'
    unread: 'No row uses this file yet, so it has not been checked. Name it in a row''s inventory or log column, as: {name}'
    gone: Gone
    same: The project is like this already.
    has_errors: There are errors. It is best to send the marked copy back. If you accept anyway, the results that they concern must wait, and the site cannot be built. An unusual figure that is right can then be confirmed on its result's page.
    kept: Each file that is replaced or removed is kept. The Files page lists them.
    accept_anyway: Accept anyway
    article:
      live: The article "{title}" becomes public with the next build.
      embargoed: The article "{title}" becomes public at {time} Beijing time.
      draft: The article "{title}" is a draft, and stays private.
    loses: 'Results whose rows would be gone: {count}. If this is another batch of results, choose to add the file, not to replace one.'
    repeats: This table has only some rows of an older one. To correct them, download that table under Files, change it, and drop it in whole. If the other rows are meant to go, choose to replace it above.
    beside: '{other} is there already. The new file may be another maker''s, or it lacks some of those rows, so it is added as {name}. If it is meant to replace the old one, choose that above.'
    address: I confirm the site's new address. The QR codes of issued certificates cannot change, so the old addresses, such as {url}, must go on answering.
  screen:
    came_out: 'The time of {names} has passed, but the site that was last built here does not show it. Whether readers saw it decides what its public history says.'
    restored: This project was restored from a backup, and more may have been issued since. The online site must be checked first, so that no number is given twice and no old certificate comes back.
    no_site: The site has never been online
    ask_online: Ask the online site
    not_uploaded: It never went online
    passed_over: This cannot be done now for these
    for_good: What can't be undone
    cancel: Cancel
    go_on: Go on
    not_yet: 'This cannot be issued yet: {reason}'
    was: It was {result}
    number_only: Only its number, with the next build
    at_once: With the next build
    reason: Reason (published on this result's page)
    reason_private: Reason (never public)
    reason_optional: Reason (optional; published on this result's page)
    passphrase: Passphrase of the signing key
    passphrase_hint: It opens {key} this once, and is not kept.
    unsigned: The desk was started with no signing key, so the documents get no digital signature.
    new_time: New time (Beijing)
    until: 'It will wait until {time} Beijing time. Days from now: {days}.'
  for_good:
    approve: Records are only ever added, never deleted. This is a record, not a log-in. Nobody's identity is checked, so enter only your own name, or one that you have a signature for.
    issue: The result, its number, its QR address and its PDFs are frozen. Changing the table no longer changes them. The number is never used again. Once it is public, it can only be revised or withdrawn. Both show in its public history.
    revise: When the new version is public, it supersedes the old certificate and report. Their QR code will say so. The new result, its number and its PDFs are frozen. If the old version was public, the revision and its reason stay in the public history.
    postpone: No change to its row or its round brings it forward. Only a revision does. If it is public already, the next build takes it off the site. Readers may have seen it.
    postpone_round: Its article and every result that names it wait until then. No change to their files brings them forward. What has come out in this round leaves the site with the next build. Versions from before the round stay up.
    keep: The site will show what was issued, and not what the table says now. The issued result stands until it is revised, put off or withdrawn, even if its row changes again. A build asks again if the row later becomes a draft, or stops publishing its report.
    withdraw: The certificate and report with this number are void for good. Only a revision, with a new number, brings the result back. If it was public, its page stays, and gives the withdrawal and your reason.
  approve:
    lead: The record is for the fingerprint above. Compare it with the one on the sheet of results. Any later change to the data voids the record.
    role: As
    opinion: Opinion
    agrees: Agrees
    objects: Objects
    by: Name
    file: A file, such as the signed sheet (optional)
    note: Note (optional, never public)
  release:
    lead:
      preview: See the site as it will be at some time. It shows on this computer only, and publishes nothing.
      build: This makes all that may be public now. Build and upload again after each issue, revision or withdrawal, and when an embargo lifts.
      postpone_round: Put off a round's article and all of its results in one step.
      pack: One maker's certificates, reports, badges and labels. A result that is not issued has previews, and the sheet to confirm.
      backup: One confidential file with the content, the register and the archive. To restore it, start the desk in an empty folder on any computer.
    would: 'A build now would give this:'
    at: Time (Beijing; empty for now)
    unissued: Also show results that await issue
    strict: Stop on warnings too
    all_makers: Every maker, one pack each
    lately: Done since the desk started
  settings:
    welcome: Set up your project
    welcome_lead: Only the first two are needed, and you can change all of them later. The project will be kept in
    more: More settings
    without: Stop using it
    notice: Edit the reports' notice
    notice_en: Edit the English notice
    as_text: Edit all settings as text
    restore: Or restore a backup
    backup_file: A backup that the desk made (.zip)
    choose_again: Nothing is saved yet. Choose your pictures again.
  setting:
    publisher: Your organisation's name
    base_url: The site's address
    logo: Logo
    seal: Seal
    letterhead: Letterhead
    marks: Accreditation marks
    address: Your address
    telephone: Your telephone
    certificate_note: Note on certificates
    document_stylesheet: Stylesheet for PDFs
    publish: Which results are published
    require_approval: Require approval before issue
    title: The site's name
    publisher_en: Your name in English
    slogan: Slogan
    colour: Colour
    icp: ICP number
    police_record: Police record number
    valid_months: Months that a rating stands
    ignore_columns: Columns to ignore
    certificate_no: Pattern for certificate numbers
    report_no: Pattern for report numbers
    approved_by: Signatory on certificates
    not_secret: Words that are no secret
    font: Font for PDFs
    timestamp_url: Time-stamp service
  publish:
    issued-only: Only those that are issued
    all: Unissued rows too, as they stand
    unset: Not chosen
  hint:
    publisher: It is on every page and document.
    base_url: Like https://example.org/ratings/. Certificates' QR codes hold it, so it should not change later.
    logo: PNG or JPEG, for the site, certificates and reports.
    seal: PNG or JPEG, for certificates and report covers. A clear background is best.
    publish: Once anything is issued, a build needs this choice.
    require_approval: A reviewer and a different approver must sign off. The report prints their names and dates.
    colour: 'Like #0b6b4f'
    valid_months: If empty, ratings do not expire.
    ignore_columns: Headers that have no bearing on what is published, between semicolons
    certificate_no: Like C-{{year}}-{{seq:04}}
    report_no: Like R-{{year}}-{{seq:04}}
    approved_by: This name is public.
    letterhead: A wide picture for the head of certificates and report covers, in place of the logo.
    marks: Up to five, such as CMA and CNAS. Every certificate and report bears them.
    address: On each report's notice page.
    telephone: On each report's notice page.
    certificate_note: One sentence at the foot of each certificate.
    document_stylesheet: A CSS file, like documents/our.css. Add it under Files first.
    not_secret: The check for leaks passes over these. Put semicolons between them.
    font: Like fonts/ours.otf, added under Files first. If empty, the usual one.
    timestamp_url: Its address, for signed documents.
  job:
    under_way: Under way
    done: Done
    may_leave: Closing this page does not stop the work. You can find its outcome at the foot of the Release page.
    back: Go back and look again
    build_next: The site changes only when you build and upload it again. Make a new backup, too.
    to_release: Go to Release
    added: added
    replaced: replaced; the old file is kept
    removed: removed; the old file is kept
    restored: 'Files restored: {count}.'
    backed_up: 'Files in the backup: {count}. It is confidential. Download it, and keep it on another device.'
    built: This is the site as at {time} Beijing time, and all of it is public. When you upload it, remove the old files from your host, or a withdrawn certificate would stay there.
    confidential: Each pack is confidential. Send it only to its own maker.
    no_packs: There is nothing to pack.
    files: 'Files: {count}'
    built_ahead: The clock is fixed. If that time has not come, this site may hold results under embargo, so do not upload it.
  download:
    build: Download the site
    pack: Download the pack
    backup: Download the backup
  round:
    title: Title
    text: Article
    draft: 'Draft: hold the article and its results back, whatever the time'
  confirm:
    lead: Tick only what you have checked against the evidence. The reviewer is told. If a figure changes, it is queried again.
    by: Checked by
    do: The ticked figures are right
previewing:
  title: Problems in the content
  no_page: This page cannot be shown
  errors: Errors stop the site from being built
  old: This page is from before the errors. Mend them and save; it then follows by itself.
  mend: Mend them and save; this page then follows by itself.
  warnings: "Warnings: {count}"
