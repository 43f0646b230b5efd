"""The Jinja environment of the calculation sheet and the web page. Everything is escaped."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from .. import __version__
from ..calc.part import format_value
from . import plots
from .figures import format_life, format_margin

APP_FOLDER = Path(__file__).parent

templates = Environment(
    loader=FileSystemLoader([APP_FOLDER / "templates", APP_FOLDER / "static"]),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
templates.filters |= {"value": format_value, "margin": format_margin, "life": format_life}
templates.globals |= {"version": __version__, "frame": plots}
