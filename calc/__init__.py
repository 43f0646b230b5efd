"""Pure functions with no I/O: equivalence, order codes, life, loads, screws and drives."""
