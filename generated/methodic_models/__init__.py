"""Calculators written by `methodic build`, one module for each methodology:

- `baghouse_2017`
- `cuecost`
- `mercury_2011`
- `mercury_incremental_2023`
- `sncr_2023`
- `sncr_cost_per_ton`
"""

from ._runtime import Doubt, Refusal

__all__ = ["Doubt", "Refusal"]


# methodic checksum 268dc48319ad1f93
