"""The only code that builds solids. `builders` and `helical` load CadQuery on import; the rest when called."""
