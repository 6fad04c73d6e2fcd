"""Gives each file its scope, with the units, sets, tables and blocks that it declares."""

import re
from dataclasses import replace
from fractions import Fraction
from pathlib import PurePath

from methodic.diagnostics import Slip
from methodic.model.tables import Table
from methodic.resolve.files import Files, Loaded
from methodic.resolve.log import Log
from methodic.resolve.row_kinds import members_of, unit_of
from methodic.resolve.scopes import FileScope, Scope, TableColumn
from methodic.resolve.tables import resolve_table
from methodic.syntax import tree
from methodic.syntax.reader import repeated
from methodic.units import table as unit_table
from methodic.units.spelling import prefixed, usual_name
from methodic.units.system import UnitSystem, base_atom, within_limits
from methodic.units.unit import Atom

_NAME = re.compile(r"[^\W\d_]\w*")


def file_scopes(root: Loaded, log: Log) -> dict[Loaded, FileScope]:
    """A scope for each file, the root first, that knows which other files it sees."""
    scopes = {loaded: _scope(loaded, loaded is root) for loaded in _reach(root)}
    first: dict[str, FileScope] = {}
    for scope in scopes.values():
        with log.attempt():
            refuse_dots(scope.header.name)
            other = first.setdefault(scope.name, scope)
            if other is not scope:
                raise defined_twice(scope.header.name, other.header.name)
    units = _units(scopes, log)
    for loaded, owner in _owners(root, root, {}).items():
        scope = scopes[loaded]
        seen = _reach(owner if scope.header.kind == "part" else loaded)
        scope.visible = [scopes[other] for other in seen if other is not loaded]
        year = scope.header.dollars or owner.tree.header.dollars or root.tree.header.dollars
        own = year.text if year else ""
        shown = (("", own),) if own != units.dollar_year else ()
        scope.units = units.dated(own, shown)
    return scopes


def declare(scopes: dict[Loaded, FileScope], files: Files, log: Log) -> list[Table]:
    tables: dict[str, Table] = {}
    log.begin("tables")
    for loaded in _used_first(next(iter(scopes)), {}):
        scope = scopes[loaded]
        seen: dict[tuple[type, str], tree.Word] = {}
        for statement in loaded.tree.statements:
            if not isinstance(statement, tree.Set | tree.Block | tree.Table):
                continue
            word = statement.name
            with log.attempt():
                refuse_dots(word)
                if (first := seen.setdefault((type(statement), word.text), word)) is not word:
                    raise defined_twice(word, first)
                if isinstance(statement, tree.Block):
                    scope.blocks[word.text] = (statement, scope)
                elif isinstance(statement, tree.Table):
                    scope.inner[word.text] = columns = Scope(scope.units, scope, is_damaged=True)
                    name = f"{scope.name}_{word.text}" if word.text in tables else word.text
                    tables[name] = table = resolve_table(statement, name, scope, files, log)
                    columns.names |= {c.name: TableColumn(table, c) for c in table.columns}
                    columns.is_damaged = False
                else:
                    scope.sets[word.text] = None
                    scope.sets[word.text] = members_of(statement.members, scope)
    return list(tables.values())


def defined_twice(word: tree.Word, first: tree.Word) -> Slip:
    message = f"the name `{word.text}` is given twice"
    if word.span == first.span:
        hint = "Give each use of the block a name of its own, with `as`."
        return Slip("repeated", message, word.span, hint=hint)
    return repeated(message, word.span, first.span, "Rename one of them.")


def refuse_dots(word: tree.Word) -> None:
    if not _NAME.fullmatch(word.text) and word.span.words == word.text:
        hint = (
            "A name has letters, digits and `_`. A symbol like `TPC'` goes in parentheses after it."
        )
        raise Slip("syntax", f"`{word.text}` cannot be a name", word.span, hint=hint)


def _scope(loaded: Loaded, is_root: bool) -> FileScope:
    header, path = loaded.tree.header, PurePath(loaded.tree.source.path)
    has_parts = any(used.tree.header.kind == "part" for used in loaded.used.values())
    by_file = is_root and has_parts and _NAME.fullmatch(path.stem)
    return FileScope(header, path.stem if by_file else header.name.text, is_root, loaded.is_damaged)


def _reach(loaded: Loaded) -> list[Loaded]:
    reached = [loaded]
    for file in reached:
        reached += [used for used in dict.fromkeys(file.used.values()) if used not in reached]
    return reached


def _used_first(loaded: Loaded, done: dict[Loaded, None]) -> dict[Loaded, None]:
    for used in loaded.used.values():
        if used not in done:
            _used_first(used, done)
    done[loaded] = None
    return done


def _owners(loaded: Loaded, owner: Loaded, owners: dict[Loaded, Loaded]) -> dict[Loaded, Loaded]:
    """The nearest methodology through which each file is used."""
    owners[loaded] = loaded if loaded.tree.header.kind == "methodology" else owner
    for used in loaded.used.values():
        if used not in owners:
            _owners(used, owners[loaded], owners)
    return owners


def _units(scopes: dict[Loaded, FileScope], log: Log) -> UnitSystem:
    root = next(iter(scopes))
    distinct = set()
    for word in (word for scope in scopes.values() for word in scope.header.distinct):
        with log.attempt():
            name = usual_name(word.text)
            is_derived = name in unit_table.DERIVED or name in prefixed()
            if unit_of(word, UnitSystem()).is_point or not is_derived:
                message = f"`{word.text}` cannot be kept apart"
                hint = "`distinct` takes a derived unit, such as `Btu`."
                raise Slip("unknown-unit", message, word.span, hint=hint)
            distinct.add("Btu" if name.endswith("Btu") else name)
    year, sign = root.tree.header.dollars, root.tree.header.currency
    currency = {"$": "$", "USD": "$", **unit_table.CURRENCIES}.get(sign.text if sign else "$", "")
    if sign and not currency:
        hint = f"Declare it as a unit of its own: `unit {sign.text}`."
        log.report(
            Slip("unknown-unit", f"`{sign.text}` is no known currency", sign.span, hint=hint)
        )
    currency = currency or "$"
    units = UnitSystem(
        frozenset(distinct), dollar_year=year.text if year else "", currency=currency
    )
    for loaded in _used_first(root, {}):
        for statement in loaded.tree.statements:
            if isinstance(statement, tree.UnitDeclaration):
                with log.attempt():
                    atom = _declared_atom(statement, units)
                    units = replace(units, declared=tuple(dict.fromkeys([*units.declared, atom])))
    return units


def _declared_atom(declaration: tree.UnitDeclaration, units: UnitSystem) -> Atom:
    word, definition = declaration.name, declaration.definition
    refuse_dots(word)
    atom = base_atom(word.text)
    if definition and definition.unit:
        unit = unit_of(definition.unit, units)
        atom = Atom(word.text, definition.value * unit.scale, unit.dimension)
        if unit.is_point or not within_limits(replace(unit, atoms=((atom, Fraction(1)),))):
            hint = "Define it as an amount above zero, like `unit pallet = 40 [bag]`."
            raise Slip("unknown-unit", f"`{word.text}` has no size", definition.span, hint=hint)
    is_taken = any(other.name == word.text and other != atom for other in units.declared)
    if is_taken or word.text in unit_table.RESERVED:
        hint = "Remove this line, or choose another name."
        raise Slip("repeated", f"`{word.text}` is a unit already", word.span, hint=hint)
    return atom
