"""Sizing an axis: the pure functions of calc, applied to a described axis and a part."""
