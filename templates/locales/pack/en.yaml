pack:
  title: Contents
  lead: From {publisher}, for {maker} alone. Reports, ledgers, advice and sheets of results are confidential.
  embargo: Under embargo until {time} Beijing time. Publish nothing before then.
  preview: preview
  preview_notice: Preview; not issued, and not for public use
  status:
    preview: Not yet issued. Its files are previews, and not for public use.
    current: Issued as {numbers}.
    withdrawn: Withdrawn ({numbers}). It has no files; stop using any that you hold.
    expired: Expired ({numbers}). It has no files; stop using any that you hold.
  standard:
    cahi: C-AHI
    tyre: Tyre
    green-design: Green design
  file:
    report: Report
    public_report: Public report
    ledger: Ledger
    next-star: Advice
    results: Sheet of results
    certificate: Certificate
    badge: Badge
    label: Showroom label
    card: Share card
