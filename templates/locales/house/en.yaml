# What a house adds to every standard's documents.
fact:
  issued_on: Date of issue
doc:
  scan: Scan to verify
  mark: Accreditation mark
  ending: — End of report —
  notice:
    title: Notice
    # For a project without content/documents/notice.md.
    terms:
      validity: This report is valid once we have issued it. An altered copy is not valid.
      scope: Its results apply only to the product that it describes, under the method, system boundary and data that it states.
      data: The client is responsible for the truth and completeness of the data and documents that it supplied.
      comparison: Results under other methods, system boundaries or factors should not be compared directly with these.
      copying: Do not copy part of this report without our written consent. When you quote a result, give the report's number.
      objections: If you object to this report, please tell us in writing.
    address: Address
    telephone: Telephone
    website: Website
verify:
  before_issue: This report was printed before any issue, so an issued report may differ from it. Ask the publisher for the issued one.
