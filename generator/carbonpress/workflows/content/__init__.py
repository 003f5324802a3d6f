"""The content as it stands: read, assessed, and compared with the register and the approvals."""
