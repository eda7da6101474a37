"""report.pdf: the calculation, the verification and the manual of one design."""
