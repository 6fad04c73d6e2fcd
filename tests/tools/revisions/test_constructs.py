"""Edits to lists, input tables, grids, checks and systems."""

import random
import re
from functools import cache

import pytest

import methodic
from constructs.corpus import SPECS, analysed
from methodic.evaluate.calculator import Calculator, Refusal, settings_of
from methodic.tools.revisions.comparison import compare
from methodic.tools.revisions.opening import Edition
from methodic.tools.revisions.report.as_json import as_json
from methodic.tools.revisions.report.edits import what_changed, whole_report
from methodic.tools.revisions.report.markup import as_text
from tools.revisions.comparing import assert_shares_add_up, edited, result

# A short loan takes the same paths as a long one.
TEXTS = SPECS | {"loan": re.sub(r"\b360\b", "12", SPECS["loan"])}


def between(*programs):
    comparison = compare(*(Edition(Calculator(program)) for program in programs))
    assert_shares_add_up(comparison)
    as_json(comparison)
    return comparison


@cache
def program(name):
    return analysed(TEXTS[name]).program


def revised(name, *swaps):
    compilation = analysed(edited(TEXTS[name], *swaps))
    assert not compilation.has_errors, [d.message for d in compilation.diagnostics]
    return between(program(name), compilation.program)


def report(comparison):
    return as_text(whole_report(comparison, "", False))


def words(edits):
    return [" | ".join(filter(None, (e.subject, e.what, e.old, e.new, *e.details))) for e in edits]


CHANGES = [
    ("loan", "mean of repaid", "max of repaid"),
    ("loan", "where is_half_paid(m)", "where not is_half_paid(m)"),
    ("inventory", " where sources.counted(s)", ""),
    ("loan", "starts at P", "starts at P * 1.01"),
    ("loan", "A - interest(m)", "A - 1.1 * interest(m)"),
    ("loan", "round to 0.01", "round to 3 digits"),
    ("loan", "1 to n", "0 to n"),
    ("loan", "  whole\n", ""),
    ("loan", "> -0.01 [$]", "> -0.02 [$]"),
    ("solar_roofs", "starts at -C_0", "starts at -2 * C_0"),
    ("solar_roofs", "| Hall  | 120", "| Hall  | 60"),
    ("solar_roofs", "size [kW]", "size [MW]"),
    ("solar_roofs", "  | Store", "  | Shed | 5 | 0 | 0 |\n  | Store"),
    ("solar_roofs", "| 1040", "| 1050"),
    ("solar_roofs", "outside refuse", "outside hold"),
    ("solar_roofs", "years_in_debt < 12", "years_in_debt < 6"),
    ("solar_roofs", "years_in_debt < 12", "years_in_debt > 12"),
    ("inventory", "energy >= 0", "energy > 0"),
    ("inventory", "100_000 [kg]", "50_000 [kg]"),
    ("inventory", "year_end date = 2024-03-01", "year_end date = 2024-03-02"),
    ("grids", "log speed, force", "log speed"),
    ("grids", "log speed, force", "log force"),
    ("grids", "| 2960", "| 2970"),
    ("grids", "| 400  |", "| 450  |"),
    ("network", "Q_1 + Q_2 = Q", "Q_1 + 2 * Q_2 = Q"),
    ("network", "4 [m] *", "9 [m] *"),
    ("network", "4500 [$]", "4000 [$]"),
    ("beam", "round to 3 digits", "round to 2 digits"),
    ("bands", '"Pump, 63" = 80', '"Pump, 63" = 81'),
]


@pytest.mark.parametrize(("name", "old", "new"), CHANGES)
def test_one_edit_is_one_change(name, old, new):
    comparison = revised(name, old, new)
    assert len(comparison.changes) == 1
    assert report(comparison)


_ROOFS = re.search(r"(?s)input table.*?\n\n", TEXTS["solar_roofs"])[0]
OTHERS = [
    ("loan", "balance", "owed"),
    ("loan", "months", "periods"),
    ("loan", "repaid [$]", "repaid [k$]"),
    ("loan", "for k from 1 to m of repaid(k)", "for j from 1 to m of repaid(j)"),
    ("loan", "room for 400", "room for 500"),
    ("solar_roofs", "position", "cash"),
    ("solar_roofs", "roofs", "tops"),
    ("solar_roofs", "size", "power"),
    ("solar_roofs", "pays_back", "is_repaid"),
    ("solar_roofs", "  headline\n", ""),
    (
        "solar_roofs",
        _ROOFS,
        edited(_ROOFS, "kW", "MW", "120", "0.12", "Store | 45", "Store | 0.045"),
    ),
    ("network", "[m^3/hr]", "[L/s]"),
    ("network", "first (Q_1)", "upper (Q_1)"),
    ("beam", 'verify bending "Bending"', 'bending "Bending" yes or no'),
    ("beam", "show 2 digits", "show 3 digits"),
    ("beam", "As the workbook has it.", "As it was."),
    ("beam", '"6.12"', '"6.13"'),
    ("beam", "second paragraph", "last paragraph"),
    ("beam", "language de", "language fr"),
]


@pytest.mark.parametrize(("name", "old", "new"), OTHERS)
def test_an_edit_that_moves_no_value_is_reported_and_is_no_change(name, old, new):
    comparison = revised(name, old, new)
    assert not comparison.changes and comparison.others
    assert not any(own.differs for effect in comparison.effects for own in effect.results)


def test_each_kind_of_edit_is_told_in_the_authors_words():
    swaps = "| Hall  | 120", "| Hall  | 60", "at -C_0", "at -2 * C_0", "| 1040", "| 1050"
    assert words(revised("solar_roofs", *swaps, "max of", "mean of").changes) == [
        "sun | entry yield(30, 0) | 1040 [kWh/kW] | 1050 [kWh/kW]",
        "roofs | lines | size(1): 120 [kW] -> 60 [kW]",
        "best_roof | formula | max of roof_output | mean of roof_output",
        "position | starts at | -capital | -2 * capital",
    ]


def test_a_change_to_one_list_of_a_loop_reaches_the_others():
    comparison = revised("loan", "A - interest(m)", "A", "starts at P", "starts at P / 2")
    interest = result(comparison, "total_interest", case=1)
    # With 1,655 owed at 10% and 1,331 paid off each month, it is 165.5 + 32.4 - 100.7.
    assert interest.new == pytest.approx(97.2)
    assert set(interest.shares) == {(1,), (2,)}


def test_a_list_has_one_line_and_a_check_that_flips_is_named():
    text = report(revised("solar_roofs", "= 20\n", "= 25\n", "at -C_0", "at -2 * C_0"))
    assert re.search(r"Cash to date +€ +1 to 20 -> 1 to 25 +20 +\d+ ", text)
    assert "The check pays_back now fails." in text
    text = report(revised("inventory", "100_000 [kg]", "50_000 [kg]"))
    assert "The check permitted now fails for member 2." in text


def test_a_column_that_is_added_and_used_has_its_share():
    swaps = "azimuth [deg] |\n  | Hall  |", "azimuth [deg] |\n  | Hall  | 0.5 |"
    swaps += "| roof  |", "| roof | lit |", "| Store |", "| Store | 1 |"
    comparison = revised("solar_roofs", *swaps, "= roofs.size(r)", "= roofs.lit(r) * roofs.size(r)")
    assert words(comparison.changes)[0] == "roofs | column lit added"
    assert result(comparison, "first_output").shares == {(2,): pytest.approx(-56_800)}
    assert [own.message for own in comparison.breakages] == ["roofs: each line must now give lit"]


def test_the_page_of_changes_takes_lists():
    newer = analysed(edited(TEXTS["loan"], "starts at P", "starts at P / 2")).program
    assert "Most at" in what_changed(program("loan"), newer)


_SWAPS = [
    ("sum", "max", "min", "mean"), ("<", "<=", ">", ">="), ("+", "-"), ("*", "/"), ("yes", "no"),
    ("Gas", "Diesel"), ("CO2", "CH4"), ("hold", "refuse", "extend"), ("step", "interpolate"),
    ("kW", "MW"), ("MWh", "GJ"), ("$", "k$"), ("bar", "MPa"), ("m", "mm"), ("Hz", "kHz"),
    ("L/s", "m^3/hr"), ("degC", "K"), ("interest", "repaid", "balance"), ("Q_1", "Q_2"),
    ("tilt", "azimuth"), ("income", "position"),
]  # fmt: skip
_WORDS = sorted((word for own in _SWAPS for word in own), key=len, reverse=True)
_TOKEN = re.compile(rf"(?<![\w.])(?:\d+|{'|'.join(map(re.escape, _WORDS))})(?!\w)|(?m:^  .*\n)")


def mutated(text, chance):
    """The spec with one number, word or indented line of its method changed."""
    end = text.index("\nexample")
    places = [m for start in range(end) if (m := _TOKEN.match(text, start, end))]
    place = chance.choice(places)
    if place[0].isdigit():
        new = str(int(place[0]) + chance.choice((1, 2, 10)))
    else:
        new = chance.choice([w for own in _SWAPS if place[0] in own for w in own] or [""])
    return text[: place.start()] + new + text[place.end() :]


def outcomes(own, like):
    """What it gives for the defaults and for the examples of `like`."""
    for settings in ({}, *map(settings_of, like.examples)):
        try:
            filled = Calculator(own).fill(settings)
            yield filled.values, len(filled.warnings)
        except (Refusal, KeyError):
            yield None


@pytest.mark.parametrize("name", TEXTS)
def test_a_random_edit_that_changes_any_value_is_reported(name):
    chance, old, moved = random.Random(name), program(name), 0
    before = list(outcomes(old, old))
    for _ in range(20):
        compilation = analysed(text := mutated(TEXTS[name], chance))
        if compilation.has_errors:
            continue
        comparison = between(old, compilation.program)
        assert report(comparison)
        if list(outcomes(compilation.program, old)) != before:
            moved += 1
            is_restated = any(edit.kind == "unit" for edit in comparison.others)
            assert comparison.changes or is_restated, text
        if not comparison.changes:
            assert not any(own.differs for e in comparison.effects for own in e.results), text
    assert moved >= 3


def accepted(folder, text, **how):
    (path := folder / "loan.method").write_text(text, encoding="utf-8")
    methodic.accept(path, example="three_months", **how)
    return path.read_text(encoding="utf-8")


_DEARER = edited(SPECS["loan"], "i = 10", "i = 20")
_PRINTED = edited(_DEARER, '  assumed "Worked by hand."\n', "")


def test_accept_rewrites_a_whole_list_and_the_cells_of_a_table(tmp_path):
    text = accepted(tmp_path, _DEARER, replace=True)
    assert "    interest = 662, 480, 262\n" in text
    assert "    | 1     | 0.909       | 2,401   |\n" in text
    assert not methodic.accept(tmp_path / "loan.method").values


def test_accept_records_what_became_of_a_printed_member_or_list(tmp_path):
    text = _PRINTED[: _PRINTED.index("    | month")] + '    repaid(2) = 1,100 misread 7 "Blot."\n'
    written = accepted(tmp_path, text.replace("231, 121", '231, 121 within 1 "Why."'), replace=True)
    assert '    interest = 662, 480, 262 assumed within 1 "Why."\n' in written
    assert '    repaid(2) = 1,091 misread 7 "Blot."\n' in written
    written = accepted(tmp_path, text.replace(" = 331, 231, 121", "(2) = 231"), misprinted="Why.")
    assert '    interest(2) = 480 misprinted 231 "Why."\n' in written


@pytest.mark.parametrize(
    ("text", "how", "message"),
    [
        (_PRINTED, {"replace": True}, r"no room to record what became of repaid\(1\) in three"),
        (_PRINTED, {"misprinted": "Why."}, "what became of interest, value 1 in three_months"),
        (_DEARER.replace("n = 3\n", "n = 4\n"), {"replace": True}, "interest in three_months"),
    ],
    ids=["a printed cell", "an erratum in a list", "another length"],
)
def test_accept_names_what_it_cannot_rewrite(tmp_path, text, how, message):
    with pytest.raises(methodic.Refusal, match=message):
        accepted(tmp_path, text, **how)
    assert (tmp_path / "loan.method").read_text(encoding="utf-8") == text
