"""How margins and lives are written, the same in the terminal and on the page."""

import math

_ENDLESS_H = 1e7


def format_margin(margin: float) -> str:
    """`1.35×`, rounded down so that a part that just fails never shows 1.00."""
    if math.isinf(margin):
        return "met"
    return f"{math.floor(margin * 100 + 1e-6) / 100:.2f}×" if margin < 100 else ">100×"


def format_life(hours: float) -> str:
    """Three significant digits: fatigue life is known no better."""
    return ">10,000,000" if hours > _ENDLESS_H else f"{float(f'{hours:.3g}'):,.0f}"
