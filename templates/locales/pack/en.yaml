pack:
  title: Contents
  lead: From {publisher}, for {maker} alone. Each file below says whether you may pass it on.
  embargo: Under embargo until {time} Beijing time. Publish nothing before then.
  preview: preview
  preview_notice: Preview; not issued, and not for public use
  status:
    preview: Not yet issued. Its files are previews, and not for public use.
    current: Issued as {numbers}.
    withdrawn: Withdrawn ({numbers}). It has no files; stop using any that you hold.
    expired: Expired ({numbers}). It has no files; stop using any that you hold.
  passing:
    anyone: You may pass this on, or publish it.
    anyone_later: You may pass this on, or publish it, once the embargo has ended.
    customer: "Confidential: it holds your own data. You may pass it on, whole, to a customer or a verifier."
    customer_later: "Confidential: it holds your own data. Once the embargo has ended, you may pass it on, whole, to a customer or a verifier."
    nobody: Do not pass this on.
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
    statement: Footprint statement
    badge: Badge
    label: Showroom label
    card: Share card
