"""Numbers: inputs, formulas, catalogs and each machine's sizing chain. Never loads the CAD kernel."""
