# This file is yours to edit: `methodic build` writes it only where there is none.
site_name: Engineering methodologies
site_dir: html

# The hook adds the methodologies to the navigation, and makes the site work from a folder.
hooks:
  - methodic_hook.py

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
  - toc:
      toc_depth: 2
