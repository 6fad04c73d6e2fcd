import numpy as np
import pytest

from methodic.evaluate.settings import BadSetting, read_given
from specimen import calculator


def given(value):
    program = calculator("input fuel one of Coal, Gas = Coal").program
    return read_given(program, program.row["fuel"], value)


@pytest.mark.parametrize("value", [np.str_("gas"), np.array("gas")])
def test_a_text_of_numpys_is_read_as_a_text(value):
    assert given(value) == "Gas"


def test_a_vast_whole_number_is_no_option():
    with pytest.raises(BadSetting, match="must be Coal or Gas"):
        given(10**5000)
