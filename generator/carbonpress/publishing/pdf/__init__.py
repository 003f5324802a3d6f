"""From a document's HTML to its PDF."""

import warnings

# What pyHanko imports from cryptography is not for our users to mend.
warnings.filterwarnings("ignore", module=r"pyhanko.*")
