site_name: methodic
site_description: >-
  methodic compiles an engineering methodology, written once as a spec, into a checked calculator,
  its tests, a workbook and these pages.
site_dir: html
use_directory_urls: false

nav:
  - Home: index.md
  # methodic: begin. `methodic build` writes the lines from here to the end mark.
  - "Methodologies":
      - "Pulse-jet baghouse": "methodologies/baghouse_2017/index.md"
      - "Baghouse cost per ton of particulate removed":
          - "Summary": "methodologies/baghouse_cost_per_ton/index.md"
          - "Pulse-jet baghouse": "methodologies/baghouse_cost_per_ton/baghouse_2017.md"
      - "CUECost: coal utility environmental cost":
          - "Summary": "methodologies/cuecost/index.md"
          - "Constants and combustion": "methodologies/cuecost/cc.md"
          - "NOx control": "methodologies/cuecost/nox.md"
          - "Limestone forced oxidation": "methodologies/cuecost/lsfo.md"
          - "Lime spray dryer": "methodologies/cuecost/lsd.md"
          - "Particulate control": "methodologies/cuecost/pm.md"
      - "Mercury control": "methodologies/mercury_2011/index.md"
      - "New mercury control, cost per pound removed":
          - "Summary": "methodologies/mercury_cost_per_lb/index.md"
          - "Mercury control": "methodologies/mercury_cost_per_lb/mercury_2011.md"
      - "Incremental mercury control": "methodologies/mercury_incremental_2023/index.md"
      - "Further mercury control, cost per pound removed":
          - "Summary": "methodologies/mercury_incremental_cost_per_lb/index.md"
          - "Incremental mercury control": "methodologies/mercury_incremental_cost_per_lb/mercury_incremental_2023.md"
      - "SNCR for coal-fired boilers": "methodologies/sncr_2023/index.md"
      - "SNCR cost per ton of NOx removed":
          - "Summary": "methodologies/sncr_cost_per_ton/index.md"
          - "SNCR for coal-fired boilers": "methodologies/sncr_cost_per_ton/sncr_2023.md"
  - "Gallery":
      - "The cash flow of an energy saving": "methodologies/cash_flow/index.md"
      - "Greenhouse gases from burning fuel": "methodologies/fuel_inventory/index.md"
      - "A steel floor beam": "methodologies/steel_beam/index.md"
      - "A pump that feeds two tanks": "methodologies/two_tanks/index.md"
  # methodic: end 14538473
  - Start:
      - tutorial.md
  - The language:
      - language/rows.md
      - language/units.md
      - language/examples.md
      - language/tables.md
      - language/lists.md
      - language/blocks.md
      - language/iteration.md
      - language/documents.md
  - Guide:
      - guide/commands.md
      - guide/import.md
      - guide/cases.md
      - guide/api.md
      - guide/python.md
      - guide/checks.md
      - guide/batch.md
      - guide/studies.md
      - guide/tables.md
      - guide/what-if.md
      - guide/uncertainty.md
      - guide/economics.md
      - guide/revisions.md
      - guide/editor.md
      - guide/editing.md
      - guide/runtime.md
      - guide/calculators.md
      - guide/site.md
      - guide/reports.md
      - guide/workbooks.md
      - guide/javascript.md
  - Errors:
      - errors/reading.md
      - errors/names.md
      - errors/units.md
      - errors/proofs.md
      - errors/examples.md
      - errors/revisions.md
  - Reference:
      - reference/limits.md
      - reference/slips.md
      - reference/imports.md
      - reference/benchmarks.md
      - reference/speed.md
      - reference/design.md

validation:
  omitted_files: warn
  anchors: warn

theme:
  name: material
  custom_dir: overrides
  font: false
  icon:
    logo: material/calculator-variant-outline
  features:
    - navigation.sections
    - toc.integrate
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle:
        icon: material/weather-night
        name: Switch to dark
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle:
        icon: material/weather-sunny
        name: Switch to light

plugins:
  - search
  # It saves the search index as a script, which a page that is opened from a file can load.
  - offline

extra:
  introduction: |
    **methodic** is a compiler for engineering methodologies. Write a worksheet once, with your own
    symbols and units. methodic checks it against its units and its worked examples, and builds a
    calculator page, a workbook, and Python and JavaScript modules.

    To bring in a method of your own, start with [the tutorial](tutorial.md).
  # Without this, `offline` has every page load a script from another host.
  polyfills:
    - assets/methodic/no-iframe-worker.js

extra_css:
  - assets/methodic/pages.css

markdown_extensions:
  - attr_list
  - admonition
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      toc_depth: 2
