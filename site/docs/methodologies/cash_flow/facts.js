// Written by `methodic build`. Do not edit.
globalThis.methodicFacts = {
  name: "cash_flow",
  revises: null,
  units: {"declared": {}, "atoms": {}, "years": {}, "currency": "\u20ac"},
  language: {"marks": [",", "."], "phrases": {}},
  sheets: [
    {"part": "cash_flow", "title": "The cash flow of an energy saving", "page": "index.html", "qualifies": false, "headline": "present_value", "dollars": ""},
  ],
  examples: [
    {"name": "heat_recovery", "short": "heat_recovery", "title": "Heat recovery on a dryer (heat_recovery)", "settings": [], "notes": ["Worked out apart from the compiler."], "marks": []},
  ],
  rows: [
    {"key": "capital", "rules": [{"kind": "require", "text": "C > 0", "limits": [[[">", 0.0]]], "words": "C > 0"}], "measure": 0},
    {"key": "life", "rules": [{"kind": "require", "text": "a whole number", "limits": [[["whole"]]], "words": "n = round(n, 1)"}, {"kind": "require", "text": "1 <= n <= 50", "limits": [[[">=", 1.0], ["<=", 50.0]]], "words": "1 \u2264 n \u2264 50"}], "whole": true, "measure": 1},
    {"key": "saved", "rules": [{"kind": "require", "text": "E >= 0", "limits": [[[">=", 0.0]]], "words": "E \u2265 0"}], "measure": 2},
    {"key": "price", "rules": [{"kind": "require", "text": "p >= 0", "limits": [[[">=", 0.0]]], "words": "p \u2265 0"}], "measure": 3},
    {"key": "price_rise", "rules": [{"kind": "require", "text": "-50% <= g <= 50%", "limits": [[[">=", -50.0], ["<=", 50.0]]], "words": "\u221250% \u2264 g \u2264 50%"}], "measure": 4},
    {"key": "upkeep", "measure": 0},
    {"key": "tax_rate", "rules": [{"kind": "require", "text": "0 <= \u03c4 < 100%", "limits": [[[">=", 0.0], ["<", 100.0]]], "words": "0 \u2264 \u03c4 < 100%"}], "measure": 4},
    {"key": "write_off", "rules": [{"kind": "require", "text": "a whole number", "limits": [[["whole"]]], "words": "d = round(d, 1)"}, {"kind": "require", "text": "1 <= d <= n", "limits": [[[">=", 1.0], ["<=", "life", "Years of service"]]], "words": "1 \u2264 d \u2264 n"}], "whole": true, "measure": 1},
    {"key": "discount", "rules": [{"kind": "require", "text": "0 <= i <= 100%", "limits": [[[">=", 0.0], ["<=", 100.0]]], "words": "0 \u2264 i \u2264 100%"}], "measure": 4},
    {"key": "years"},
    {"key": "saving"},
    {"key": "depreciation"},
    {"key": "tax"},
    {"key": "cash", "digits": [0, false, 0]},
    {"key": "position", "digits": [0, false, 0]},
    {"key": "present_value", "digits": [0, false, 0], "headline": true, "rules": [{"kind": "require", "text": "rate > -100%", "words": "i > \u2212100%"}], "measure": 0},
    {"key": "rate_of_return", "digits": [2, false, 0], "headline": true, "measure": 4},
    {"key": "years_in_debt", "measure": 1},
  ],
  measures: [
    ["1", {"\u20ac": 1}, "", null],
    ["1", {}, "", null],
    ["3600000000", {"kg": 1, "m": 2, "s": -2}, "real power", null],
    ["1/3600000000", {"kg": -1, "m": -2, "s": 2, "\u20ac": 1}, "", null],
    ["1/100", {}, "share", null],
  ],
  cells: [
  ],
};

// methodic checksum 862a2032ba6f8546
