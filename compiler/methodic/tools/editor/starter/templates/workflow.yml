name: methodic

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      # methodic is not on PyPI, so it is installed from an address and never by its name alone.
      # Set the repository variable to the version that you build with:
      # git+https://HOST/OWNER/methodic@COMMIT
      - name: Install methodic
        env:
          METHODIC_SOURCE: ${{ vars.METHODIC_SOURCE }}
        run: |
          : "${METHODIC_SOURCE:?Set this repository variable to the address of methodic.}"
          python -m pip install "methodic @ $METHODIC_SOURCE"
      - run: methodic fmt --check
      - run: methodic build --check
      - run: mkdocs build --strict -f site/mkdocs.yml
