"""What-if studies: many cases around one base case. Importing this loads NumPy."""

from methodic.tools.studies.base import Base, Report
from methodic.tools.studies.rank import Ranking
from methodic.tools.studies.sample import Sample
from methodic.tools.studies.seek import Search
from methodic.tools.studies.sweep import Sweep
from methodic.tools.studies.variation import Variation, Vary, read_variations

__all__ = [
    "Base",
    "Ranking",
    "Report",
    "Sample",
    "Search",
    "Sweep",
    "Variation",
    "Vary",
    "read_variations",
]
