site_name: methodic
site_description: >-
  methodic compiles an engineering methodology, written once as a spec, into a checked calculator,
  its tests, a workbook and these pages.
site_dir: html

# `methodic build` writes the hook, which puts the methodologies after the first page of `nav`.
hooks:
  - methodic_hook.py

nav:
  - Home: index.md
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
      - guide/cases.md
      - guide/api.md
      - guide/python.md
      - guide/checks.md
      - guide/batch.md
      - guide/tables.md
      - guide/what-if.md
      - guide/economics.md
      - guide/revisions.md
      - guide/editing.md
      - guide/calculators.md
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
      - reference/benchmarks.md
      - reference/speed.md
      - reference/design.md

validation:
  omitted_files: warn
  anchors: warn

theme:
  name: material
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
  # With no stop words, since A and I are designations.
  - search:
      pipeline: [stemmer]

markdown_extensions:
  - attr_list
  - admonition
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      toc_depth: 2
