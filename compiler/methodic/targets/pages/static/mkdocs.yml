# This file is yours to edit, but for the lines between the two marks in `nav`.
site_name: Engineering methodologies
site_dir: html
use_directory_urls: false

nav:
  - Home: index.md
  # methodic: begin. `methodic build` writes the lines from here to the end mark.
  # methodic: end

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
  # Without this, `offline` has every page load a script from another host.
  polyfills:
    - assets/methodic/no-iframe-worker.js

extra_css:
  - assets/methodic/pages.css

markdown_extensions:
  - attr_list
  - toc:
      toc_depth: 2
