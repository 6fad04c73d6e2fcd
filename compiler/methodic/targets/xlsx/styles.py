"""How each kind of cell looks."""

from enum import Enum, auto


class Style(Enum):
    TITLE = auto()
    SUBTITLE = auto()
    STATUS = auto()
    HEADING = auto()
    SECTION = auto()
    NOTE = auto()
    TEXT = auto()
    SYMBOL = auto()
    ASIDE = auto()
    MESSAGE = auto()
    SHORT_MESSAGE = auto()
    VALUE = auto()
    INPUT = auto()
    PROSE = auto()
    HEADLINE = auto()
    LINK = auto()
    STEP = auto()
    STEP_HEADING = auto()
    REFUSAL = auto()
    WARNING = auto()
    DIFFERS = auto()
    INPUT_DIFFERS = auto()
    PASS = auto()
    FAIL = auto()


_INK, _GREY, _NAVY, _RULE = "#1B1B1B", "#565C65", "#1A4480", "#D5D9DE"
FONT = {"font_name": "Arial", "font_size": 10}
_PLAIN = FONT | {"font_color": _INK, "valign": "vcenter", "text_wrap": True}
_RULED = _PLAIN | {"border": 1, "border_color": _RULE}
_CENTRED = {"align": "center"}
_LEFT, _RIGHT = {"align": "left", "indent": 1}, {"align": "right", "indent": 1}

FORMATS: dict[Style, dict[str, object]] = {
    Style.TITLE: _PLAIN | {"bold": True, "font_size": 14, "font_color": _NAVY},
    Style.SUBTITLE: _PLAIN | {"font_color": _GREY},
    Style.STATUS: _PLAIN | {"bold": True, "bg_color": "#ECF3EC"},
    Style.HEADING: _RULED | {"bold": True, "font_color": "#FFFFFF", "bg_color": _NAVY} | _CENTRED,
    Style.SECTION: _RULED | {"bold": True, "font_color": _NAVY, "bg_color": "#E1E8F2"},
    Style.NOTE: _RULED | _LEFT | {"italic": True, "font_color": _GREY},
    Style.TEXT: _RULED | _LEFT,
    Style.SYMBOL: _RULED | _CENTRED,
    Style.ASIDE: _RULED | _LEFT | {"font_color": _GREY, "font_size": 9},
    Style.MESSAGE: _RULED | _LEFT | {"font_size": 9},
    Style.SHORT_MESSAGE: _RULED | _LEFT | {"font_size": 9, "text_wrap": False},
    Style.VALUE: _RULED | _RIGHT,
    Style.INPUT: _RULED | _RIGHT | {"font_color": "#0000CC", "bg_color": "#FFF9DB"},
    Style.PROSE: _PLAIN | _LEFT,
    Style.HEADLINE: _RULED | _RIGHT | {"bold": True},
    Style.LINK: _RULED | _RIGHT | {"font_color": _NAVY, "underline": 1},
    Style.STEP: _RULED | _RIGHT | {"font_color": _GREY, "text_wrap": False},
    Style.STEP_HEADING: _RULED | _CENTRED | {"font_color": _GREY, "bg_color": "#F0F0F0"},
    # The rest are laid over a cell's own style, while some condition holds.
    Style.REFUSAL: {"font_color": "#9C0006", "bg_color": "#FFD9DC"},
    Style.WARNING: {"font_color": "#6B4A00", "bg_color": "#FFE9B8"},
    Style.PASS: {"bold": True, "font_color": "#154C21", "bg_color": "#CDEBCF"},
    Style.FAIL: {"bold": True, "font_color": "#FFFFFF", "bg_color": "#B50909"},
    Style.DIFFERS: {"bold": True, "bg_color": "#E4DBF5"},
    Style.INPUT_DIFFERS: {"bold": True, "bg_color": "#FFE066"},
}
FONT_SIZES = {style: int(str(look.get("font_size", 10))) for style, look in FORMATS.items()}
