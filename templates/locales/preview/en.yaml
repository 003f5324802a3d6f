previewing:
  title: Problems in the content
  no_page: This page cannot be shown
  errors: Errors stop the site from being built
  old: This page is from before the errors. Mend them and save; it then follows by itself.
  mend: Mend them and save; this page then follows by itself.
  warnings: "Warnings: {count}"
