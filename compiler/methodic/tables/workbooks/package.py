"""Finds the parts of an Office Open XML file, such as xlsx or xlsb."""

import posixpath
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile


class Package:
    def __init__(self, file: IO[bytes]) -> None:
        self.archive = ZipFile(file)
        self._names = {name.lower().replace("\\", "/"): name for name in self.archive.namelist()}
        self.book = dict(self.linked("")).get("officeDocument", "xl/workbook.xml")
        self.parts = dict(self.linked(self.book))
        """The workbook's parts, both by their ids and by their kinds."""

    def open(self, part: str) -> IO[bytes]:
        return self.archive.open(self._names[part.lower()])

    def elements(self, part: str, *names: str) -> Iterator[Element]:
        """A part's elements of these names, each emptied after use. A missing part has none.

        Names are given without their namespaces, in which alone strict files differ.
        """
        if part.lower() not in self._names:
            return
        with self.open(part) as file:
            for _, element in iterparse(file):
                element.tag = element.tag.rpartition("}")[2]
                if element.tag in names:
                    yield element
                    element.clear()

    def linked(self, part: str) -> Iterator[tuple[str, str]]:
        """The parts that this one names: each once with its id, and once with its kind."""
        folder, name = posixpath.split(part)
        for link in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
            target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            yield link.get("Id", ""), target
            yield link.get("Type", "").rpartition("/")[2], target
