// Written by `methodic build`. Do not edit.
globalThis.methodicFacts = {
  name: "two_tanks",
  language: {"marks": [",", "."], "phrases": {}},
  sheets: [
    {"part": "two_tanks", "title": "A pump that feeds two tanks", "page": "index.html", "qualifies": false, "headline": "flow_a"},
  ],
  examples: [
    {"name": "defaults", "short": "defaults", "title": "Both tanks filling (defaults)", "settings": []},
  ],
  rows: [
    {"key": "gravity"},
    {"key": "shut_off"},
    {"key": "run_out"},
    {"key": "efficiency"},
    {"key": "density"},
    {"key": "viscosity"},
    {"key": "roughness"},
    {"key": "lift_A"},
    {"key": "lift_B"},
    {"key": "bore_A"},
    {"key": "bore_B"},
    {"key": "length_A"},
    {"key": "length_B"},
    {"key": "flow_a", "digits": [3, false, 0]},
    {"key": "flow_b", "digits": [3, false, 0]},
    {"key": "head", "digits": [3, false, 0]},
    {"key": "power", "digits": [3, false, 0]},
    {"key": "a_speed"},
    {"key": "a_reynolds"},
    {"key": "a_friction"},
    {"key": "a_loss"},
    {"key": "b_speed"},
    {"key": "b_reynolds"},
    {"key": "b_friction"},
    {"key": "b_loss"},
  ],
  cells: [
  ],
};

// methodic checksum c5fd23930ecd40bd
