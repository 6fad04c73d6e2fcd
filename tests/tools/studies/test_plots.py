"""The plot files."""

from xml.etree import ElementTree

import pytest


@pytest.fixture
def words_in(study, tmp_path):
    def plot(*words):
        ran = study(*words, "--plot", "plot.svg")
        assert ran.status == 0, ran.err
        texts = ElementTree.parse(tmp_path / "plot.svg").iterfind(".//{*}text")
        return [(text.text or "").strip() for text in texts]

    return plot


def test_a_sweep_has_a_line_for_each_option_and_counts_its_refusals(words_in):
    words = words_in("sweep", "--vary", "M", "--vary", "Q=0..100", "--result", "C")
    assert {"Flow [gpm]", "Cost [$]", "Iron", "Steel", "Nickel, cast"} <= set(words)
    assert "3 of 33 cases refused and not drawn." in words


def test_options_alone_are_bars(words_in):
    words = words_in("sweep", "--vary", "M", "--vary", "spare", "--result", "C")
    assert {"Metal", "Iron", "Spare", "yes"} <= set(words)


def test_two_finely_swept_numbers_are_a_map_and_labels_stay_text(words_in):
    varied = ("--vary", "Q=1..2", "--vary", "P=1..2", "--points", 13)
    assert "Price in $ or k$ <b> [$/gpm]" in words_in("sweep", *varied, "--result", "C")


def test_a_ranking_leaves_out_the_inputs_with_no_effect(words_in):
    words = words_in("rank", "--result", "C")
    assert words.index("Metal") < words.index("Flow [gpm]") < words.index("Markup [%]")
    assert "Unused" not in words


def test_a_sample_marks_its_percentiles_and_counts_a_tail_that_is_cut_off(words_in):
    words = words_in(
        "sample", "--vary", "P=lognormal(20, 5)", "--result", "C", "--result", "factor"
    )
    assert "P50: 1" in words
    assert any(word.endswith("cases off the axis") for word in words)


@pytest.mark.parametrize(("name", "start"), [("a.PNG", b"\x89PNG"), ("new/a.pdf", b"%PDF")])
def test_the_name_picks_the_format_and_a_second_run_gives_the_same_bytes(
    study, tmp_path, name, start
):
    def plotted():
        study("sweep", "--vary", "Q=1..2", "--result", "C", "--plot", name)
        return (tmp_path / name).read_bytes()

    assert plotted().startswith(start)
    assert plotted() == plotted()


def test_a_plot_that_cannot_be_drawn_leaves_the_last_one(study, tmp_path):
    (tmp_path / "plot.png").write_text("old")
    varied = ("--vary", "Q=1..2", "--vary", "P=1..2", "--vary", "M")
    ran = study("sweep", *varied, "--result", "C", "--plot", "plot.png")
    assert (ran.status, (tmp_path / "plot.png").read_text()) == (1, "old")
    assert "room for 12 lines" in ran.err


def test_another_kind_of_file_is_a_wrong_call(study):
    assert study("rank", "--result", "C", "--plot", "plot.docx").status == 2
