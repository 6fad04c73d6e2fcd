// Written by `methodic build`. Do not edit.
globalThis.methodicFacts = {
  name: "fuel_inventory",
  revises: null,
  units: {"declared": {}, "atoms": {}, "years": {}, "currency": "$"},
  language: {"marks": [",", "."], "phrases": {}},
  sheets: [
    {"part": "fuel_inventory", "title": "Greenhouse gases from burning fuel", "page": "index.html", "qualifies": false, "headline": "total", "dollars": ""},
  ],
  examples: [
    {"name": "works", "short": "works", "title": "A small works (works)", "settings": [], "notes": ["Worked out apart from the compiler."], "marks": []},
  ],
  rows: [
    {"key": "sources", "rules": [{"kind": "require", "text": "energy >= 0", "column": "energy", "limits": [[[">=", 0.0]]], "words": "sources.energy \u2265 0"}], "measures": [0, 0, 1]},
    {"key": "emitted_CO2", "section": "Emissions"},
    {"key": "emitted_CH4", "section": "Emissions"},
    {"key": "emitted_N2O", "section": "Emissions"},
    {"key": "equivalent", "digits": [1, false, 0]},
    {"key": "by_gas_CO2", "section": "Totals", "digits": [1, false, 0], "measure": 2},
    {"key": "by_gas_CH4", "section": "Totals", "digits": [5, false, 0], "measure": 2},
    {"key": "by_gas_N2O", "section": "Totals", "digits": [6, false, 0], "measure": 2},
    {"key": "total", "digits": [1, false, 0], "headline": true, "measure": 2},
  ],
  measures: [
    ["1", {}, "", null],
    ["3600000000", {"kg": 1, "m": 2, "s": -2}, "real power", null],
    ["1000", {"kg": 1}, "", null],
  ],
  cells: [
    [["factors.factor", "Gas", "CO2"], 56100.0],
    [["factors.factor", "Gas", "CH4"], 1.0],
    [["factors.factor", "Gas", "N2O"], 0.1],
    [["factors.factor", "Diesel", "CO2"], 74100.0],
    [["factors.factor", "Diesel", "CH4"], 3.0],
    [["factors.factor", "Diesel", "N2O"], 0.6],
    [["factors.factor", "Heavy_oil", "CO2"], 77400.0],
    [["factors.factor", "Heavy_oil", "CH4"], 3.0],
    [["factors.factor", "Heavy_oil", "N2O"], 0.6],
    [["factors.factor", "LPG", "CO2"], 63100.0],
    [["factors.factor", "LPG", "CH4"], 1.0],
    [["factors.factor", "LPG", "N2O"], 0.1],
    [["warming.potential", "CO2"], 1.0],
    [["warming.potential", "CH4"], 28.0],
    [["warming.potential", "N2O"], 265.0],
  ],
};

// methodic checksum c16130b56633e4ad
