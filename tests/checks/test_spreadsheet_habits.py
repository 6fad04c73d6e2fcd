"""A spreadsheet's formula gets a repair that gives the spreadsheet's number, or else words."""

from math import atan2, e, log, pi, sin

import pytest

from constructs.corpus import analysed, program_of
from python_target.loading import Generated
from specimen import repaired

ROWS = """
input a = 7
input b = -2.345
input i [%] = 5
input L [m] = 1.234
input on yes or no = yes
input coal one of PRB, Lignite = PRB
set years = 1 to 3
cash for each t in years = 10 * t
"""

# The numbers are those that Excel's documented definitions give.
REPAIRS = [
    ("x =IF(a>b,1,2)", 1),
    ("x = =IF(a<b,100,200)", 200),
    ("x ==IF(a<b;0,5;1,250)", 1.25),
    ("x = if(a<b,1,2)", 2),
    ("x = IF(a<b,1,IF(a>5,IF(on,2,3),4))", 2),
    ("x = 2 * IF(a>b,1,a+b) + 1", 3),
    ("x = =IF(a>b,1,2)+10", 11),
    ("x = IF(OR(a>b,AND(a<0,NOT(on))),1,0)", 1),
    ("x = IF(AND(OR(a>b,on),a<>7),1,0)", 0),
    ('x = IF(coal="PRB",1,0) ', 1),
    ("x = IF(on=FALSE,1,0)", 0),
    ("x = IF(a>b,TRUE,FALSE())", True),
    ("x yes or no = TRUE", True),
    ("x = -SUM(a,1,2)", -10),
    ("x = =10/SUM(a,3)", 1),
    ("x = SUM(cash)", 60),
    ("x = =MAX(cash)^2", 900),
    ("x = SUM(a)", 7),
    ("x = average(cash)", 20),
    ("x = 8 / AVERAGE(a,1)", 2),
    ("x = MIN(a,MAX(1,2))", 2),
    ("x = max(a; 7,5)", 7.5),
    ("x = =SQRT(ABS(-4))*EXP(1)+LN(a)", 2 * e + log(7)),
    ("x = -POWER(a-5,1+1)", -4),
    ("x = POWER(-2,2)", 4),
    ("x = =2^3^2", 64),
    ("x = =+a**2-(1-2)*0,5", 49.5),
    ("x = PI()*2", 2 * pi),
    ("x = SIN(a)", sin(7)),
    ("x = ROUND(b,2)", -2.35),
    ("x = ROUND(a*1000/3,-2)", 2300),
    ("x = ROUND(b,0)", -2),
    ("x = ROUNDUP(b,1)", -2.4),
    ("x = ROUNDUP(a/3,0)", 3),
    ("x = ROUNDDOWN(b,1)", -2.3),
    ("x = INT(b)", -3),
    ("x = MOD(-a,3)", 2),
    ("x = ATAN2(a,1)", atan2(1, 7)),
    ("x = LOG(1000)", 3),
    ("x = 6 / LOG(8,2)", 2),
    ("x = PMT(8%/12,10,10000)", -1037.0320893591607),
    ("x = PMT(i,2,-1000)", 537.8048780487804),
    ("x = PMT(a-7,4,1000)", -250),
    ("x = NPV(10%,-10000,3000,4200,6800)", 1188.4434123352216),
    ("x = cases\n  on: =MAX(1,200)\n  otherwise: 0", 200),
    ('x = 1\n  require AND(a>1;on) "Why."', 1),
    ("x = 2,5 * a + 0,25", 17.75),
    ("x = (0,5 + a)", 7.5),
    ("input x = 1.234,5", 1234.5),
    ("x = 2.5\nexample one\n  expect\n    x = 2,5", 2.5),
    ("x = cash(1)\nexample one\n  expect\n    | year | cash |\n    | 1 | 10,0 |", 10),
    ("table p by k\n  | k | v [m] |\n  | A | 2,5 |\nx [m] = p.v(A)", 2.5),
    ("input table p\n  | v |\n  | -2,5 |\nx = sum of p.v", -2.5),
]


@pytest.mark.parametrize(("rows", "wanted"), REPAIRS)
def test_a_repair_gives_the_spreadsheet_s_number(rows, wanted):
    (message,) = analysed(ROWS + rows).diagnostics
    (fix,) = message.fixes
    assert f"`{fix.text.strip()}`" in message.hint
    found = Generated(program_of(repaired(ROWS + rows, fix))).fill({}).values["x"]
    assert found == pytest.approx(wanted, rel=1e-11)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("=-a^2", "as `(-a)^2`. A textbook means `-(a^2)`"),
        ("ROUND(L,2)", "`round(L, 0.01)`.\nIf the value has a unit"),
        ("ROUND(i,2)", "If the value has a unit"),
        ("ROUND(b,a)", "take a step"),
        ("=round(b,2)", "take a step"),
        ("=SIN(a*PI()/180)", "needs no `pi / 180`"),
        ("IF(a>b,1)", "needs an `else`"),
        ("IF(1<a<3,1,2)", "does not chain"),
        ("SUM(cash,a)", "`sum of costs`"),
        ("PMT(i,10,1000,0,1)", "`-payment`"),
        ("NPV(i,cash)", "if the set starts at 1"),
        ("IRR(cash)", "use rate_of_return"),
        ("VLOOKUP(a,$A$1:$B$9,2,FALSE)", "table pipes by size"),
        ("$A$1 * 2", "designation"),
        ("=Costs!B2", "designation"),
        ("SUM(A1:A9)", "input table"),
        ("=GAMMA(a)", "no function `GAMMA`"),
        ("=a*1,234", "no commas in a number"),
        pytest.param("ROUNDUP(" * 25 + "a" + ",1)" * 25, "several rows", id="nested"),
        ("1,2,3", "decimal point"),
    ],
)
def test_where_the_number_is_not_sure_there_are_only_words(formula, words):
    (message,) = analysed(f"{ROWS}x = {formula}").diagnostics
    assert words in message.hint
    assert not message.fixes


def test_a_decimal_comma_makes_no_two_members_of_a_set():
    (message,) = analysed("set octaves = 31,5, 63 [Hz]").diagnostics
    assert message.message == "`31,5` may be one number"
    assert not analysed("set sizes = 1,2,3").diagnostics


def test_the_table_that_is_offered_for_a_look_up_works():
    (message,) = analysed("x = VLOOKUP(1, 2, 3)").diagnostics
    table = "\n".join(line[2:] for line in message.hint.split("\n") if line.startswith("  "))
    program = program_of(f"{table}\nx [$/m] = pipes.price(50 [mm])")
    assert Generated(program).fill({}).values["x"] == 12


def test_a_row_or_a_table_may_have_the_name_of_a_spreadsheet_s_function():
    text = """
        set s = A, B
        SUM for each m in s = 2
        TRUE = 3
        table IF by k
          | k | v |
          | A | 5 |
        x = SUM(A) * IF.v(A) * TRUE
    """
    assert Generated(program_of(text)).fill({}).values["x"] == 30
    (message,) = analysed(text + "    y = ABS(SUM(B) - TRUE)").diagnostics
    assert message.fixes[0].text == "abs(SUM(B) - TRUE)"
