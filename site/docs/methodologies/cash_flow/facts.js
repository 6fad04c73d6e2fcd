// Written by `methodic build`. Do not edit.
globalThis.methodicFacts = {
  name: "cash_flow",
  language: {"marks": [",", "."], "phrases": {}},
  sheets: [
    {"part": "cash_flow", "title": "The cash flow of an energy saving", "page": "index.html", "qualifies": false, "headline": "present_value"},
  ],
  examples: [
    {"name": "heat_recovery", "short": "heat_recovery", "title": "Heat recovery on a dryer (heat_recovery)", "settings": []},
  ],
  rows: [
    {"key": "capital"},
    {"key": "life", "whole": true},
    {"key": "saved"},
    {"key": "price"},
    {"key": "price_rise"},
    {"key": "upkeep"},
    {"key": "tax_rate"},
    {"key": "write_off", "whole": true},
    {"key": "discount"},
    {"key": "years"},
    {"key": "saving"},
    {"key": "depreciation"},
    {"key": "tax"},
    {"key": "cash", "digits": [0, false, 0]},
    {"key": "position", "digits": [0, false, 0]},
    {"key": "present_value", "digits": [0, false, 0]},
    {"key": "rate_of_return", "digits": [2, false, 0]},
    {"key": "years_in_debt"},
  ],
  cells: [
  ],
};

// methodic checksum d2450ad7dbba982d
