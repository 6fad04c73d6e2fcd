"""After any edits, an `Analyser` gives what a fresh analysis gives, and it redoes little."""

import random
import re
import textwrap
from dataclasses import fields, is_dataclass

import pytest

from constructs.corpus import SPECS
from methodic.diagnostics import Span
from methodic.driver.analysis import Analyser, names_and_units
from methodic.units.unit import Unit
from specimen import Memory
from tools.editor.plant import CSV, PART, PLANT, ROOT, SHARED

MORE = {
    ROOT: """
        section "More"
          needed when size > 1 [MW]
        input hot [degF] = 300
        input warm [K] = 280
        rise [delta_degF] = hot - warm
        mean [degF] = (size * hot + 2 * size * hot) / both_sizes
        both_sizes [MW] = 3 * size
        two_pi = 2 * pi
        input speed [rad/s] = 3
        cycles [Hz] = speed / two_pi
        span = 2-3
        use outer(base = equipment) as nest
          inner.spare_part = base / 2
        nested [$] = nest.inner.total + nest.doubled
        summed [lb/hr] = sum of boiler.flow
        mass [lb/lbmol] = sum for g in gases of masses.mass(g)
        echo [$] = low.base
        example third
          expect
            low_total = 3,150,000 [$]
        claim both rises with size
        """,
    PART: """
        repeat 3 times as again
          grown [lb/hr] = previous grown + exhaust * pass
            starts at exhaust
          lagging [lb/hr] = previous grown
          use ladder(base = grown * 1 [$ hr/lb])
          in pass 2
            grown = previous grown
        last [$] = again.total + again.pass_1.total
        """,
    SHARED: """
        table masses by gas
          from "masses.csv"
        block outer(base [$])
          use ladder(base = base * 2) as inner
          doubled [$] = inner.total + base
        """,
}
FILES = {name: textwrap.dedent(text + MORE.get(name, "")) for name, text in PLANT.items()}
FILES["masses.csv"] = "gas,mass [lb/lbmol]\nN2,28\nSO2,64\n"
EDITED = [ROOT] * 4 + [PART] * 3 + [SHARED] * 2 + [CSV, "masses.csv"]
TOKEN = re.compile(r"\[[^\]\n]*\]|[A-Za-z]\w*|\d+")
TOKENS = sorted({*TOKEN.findall("".join(FILES.values())), "[K]", "[kW]", "[k$]", "[Hz]", "[ft]"})


def edited(text, chance, known=TOKENS):
    """Most edits leave a line readable, and some move every line after them."""
    lines = text.split("\n")
    at, other = chance.randrange(len(lines)), chance.randrange(len(lines))
    match chance.choice(["token"] * 6 + ["delete", "copy", "swap", "shift", "hide", "type"]):
        case "token" if tokens := list(TOKEN.finditer(text)):
            old = chance.choice(tokens)
            alike = (new for new in known if new[0].isalpha() == old[0][0].isalpha())
            new = chance.choice([new for new in alike if (new[0] == "[") == (old[0][0] == "[")])
            return text[: old.start()] + new + text[old.end() :]
        case "delete":
            del lines[at]
        case "copy":
            lines.insert(other, lines[at])
        case "swap":
            lines[at], lines[other] = lines[other], lines[at]
        case "shift":
            lines.insert(at, "# A comment.")
        case "hide":
            lines.append(f"{chance.choice(known)} [ft] = 1")
        case _:
            lines[at] = lines[at][: other % 30] + chance.choice('( "+') + lines[at][other % 30 :]
    return "\n".join(lines)


def everything(analysed):
    """With all the fields that equality leaves out, such as spans and the units of numbers."""

    def plain(value):
        if isinstance(value, Span):
            source, start, end = analysed.placed(value)
            return source.path, start, end, source.text[start:end] == value.text
        if isinstance(value, Unit):
            return value
        if is_dataclass(value):
            return type(value), [plain(getattr(value, f.name)) for f in fields(value) if f.init]
        return list(map(plain, value)) if isinstance(value, tuple) else value

    mentions = {(plain(span), key) for span, key in analysed.mentions}
    return plain(analysed.diagnostics), plain(analysed.worksheet), mentions


def analysed_both_ways(analyser, texts):
    files = Memory({name: text.encode() for name, text in texts.items()})
    analysed = analyser.analyse(files)
    assert everything(analysed) == everything(names_and_units(ROOT, files))
    return analysed


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_give_what_a_fresh_analysis_gives(seed):
    chance, analyser, texts = random.Random(seed), Analyser(ROOT), FILES
    for _ in range(30):
        name = chance.choice(EDITED)
        # An author repairs errors too, so the spec does not drift far from a sound one.
        texts = FILES if chance.random() < 0.4 else texts
        texts = texts | {name: edited(texts[name], chance)}
        analysed_both_ways(analyser, texts)


@pytest.mark.parametrize("name", SPECS)
def test_so_do_random_edits_of_lists_grids_and_systems(name):
    chance, analyser, text = random.Random(name), Analyser(ROOT), SPECS[name]
    known = sorted({*TOKEN.findall(text), "[K]", "[kW]"})
    for _ in range(15):
        text = SPECS[name] if chance.random() < 0.6 else text
        text = edited(text, chance, known)
        analysed_both_ways(analyser, {ROOT: text})


@pytest.mark.parametrize(
    ("rows", "old", "new"),
    [
        ("d [m] = 2\nx [m^2] = d²", "d [m]", "e [m]"),
        ("strength (f'c) = 2\nx = f'c", "strength", "grade"),
        ("input f one of 1, 2 [Hz] = 1\nx [Hz] = 2 * f", "2 [Hz]", "2 [kHz]"),
        ("set s = 1 to 2\nx = sum for t in s of t", "1 to 2", "A, B"),
        ("input table t\n  | a [m] |\n  | 1 |\nx [m] = sum of t.a", "a [m]", "a [ft]"),
        ("set s = A, B\ninput table t\n  | a one of s |\n  | A |", "A, B", 'A also "Z", B'),
    ],
)
def test_an_edit_reaches_the_users_of_symbols_sets_and_columns(rows, old, new):
    analyser, text = Analyser(ROOT), f'methodology plant "Plant"\n{rows}\n'
    before, after = (
        analysed_both_ways(analyser, {ROOT: t}) for t in (text, text.replace(old, new))
    )
    assert not before.diagnostics
    assert everything(before) != everything(after)


@pytest.mark.parametrize(
    ("name", "new"), [("plant/p.svg", "<svg> </svg>"), ("plant/t.csv", "a\n2\n")]
)
def test_a_picture_or_an_input_table_s_file_that_changes_is_read_again(name, new):
    text = 'methodology plant "P"\n> ![P](p.svg)\ninput table t\n  from "t.csv"\nx = sum of t.a\n'
    analyser, files = (
        Analyser(ROOT),
        {ROOT: text, "plant/p.svg": "<svg></svg>", "plant/t.csv": "a\n1\n"},
    )
    before, after = (analysed_both_ways(analyser, own) for own in (files, files | {name: new}))
    assert not after.diagnostics
    assert everything(before) != everything(after)


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (ROOT, "two_pi = 2 * pi", "two_pi = 2"),
        (ROOT, "both_sizes [MW] = 3", "both_sizes [MW] = 4"),
        (ROOT, "[K] = 280", "[K] = 28"),
        (ROOT, "[MW] = 300", "[ft] = 300"),
        (ROOT, 'equipment" [$]', 'equipment" [ft]'),
        (ROOT, "input size", "size"),
        (ROOT, "dollars 2020", "dollars 2021"),
        (ROOT, "size = 200", "size = 201"),
        (ROOT, "A = 100", "A = 101"),
        (ROOT, "total (D40)", "total (D41)"),
        (ROOT, "as low", "as boiler"),
        (ROOT, "omit spare_part", "omit engineering"),
        (ROOT, 'section "Costs"', ""),
        (PART, "passes = ", "size = "),
        (PART, "(D5)", "(D6)"),
        (PART, "starts at exhaust", "starts at size"),
        (PART, "repeat 3", "repeat 2"),
        (SHARED, "N2, SO2", "SO2, N2"),
        (SHARED, "share [%]", "share [ft]"),
        (SHARED, "= 10%", "= 10 [ft]"),
        (SHARED, '"Total cost" [$]', '"Total cost" [k$]'),
        (ROOT, "BM * factor", "BM / factor"),
        (CSV, "200,000", "200,001"),
        ("masses.csv", "lb/lbmol", "ft"),
    ],
)
def test_an_edit_reaches_what_depends_on_it(name, old, new):
    analyser, changed = Analyser(ROOT), FILES | {name: FILES[name].replace(old, new)}
    before, after, _ = (analysed_both_ways(analyser, texts) for texts in (FILES, changed, FILES))
    assert [each.code for each in before.diagnostics] == ["not-arithmetic"]
    assert everything(before) != everything(after)


def test_only_the_edited_row_and_those_that_read_it_are_redone():
    analyser = Analyser(ROOT)
    before = analysed_both_ways(analyser, FILES).worksheet
    text = FILES[ROOT].replace("size * 10", "size * 11").replace("use shared", "\n\nuse shared")
    after = analysed_both_ways(analyser, FILES | {ROOT: text}).worksheet
    redone = {row.key for row in after.rows if row is not before.row[row.key]}
    users = {row.key for row in after.rows if "equipment" in row.uses}
    assert redone == {"equipment", *users} and len(redone) < len(after.rows) / 4
    assert after.examples[0] is before.examples[0]


@pytest.mark.parametrize("head", ["block broken\n", 'section "Broken"\n'])
def test_reading_stops_at_the_same_error(head):
    text = FILES[ROOT] + head + "  a = * 1\n" * 250
    found = analysed_both_ways(Analyser(ROOT), FILES | {ROOT: text}).diagnostics
    assert found[-1].message == "reading stopped at 200 errors"
