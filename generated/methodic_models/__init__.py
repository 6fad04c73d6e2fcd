"""Calculators written by `methodic build`, one module for each methodology:

- `baghouse_2017`
- `baghouse_cost_per_ton`
- `cash_flow`
- `cuecost`
- `fuel_inventory`
- `mercury_2011`
- `mercury_cost_per_lb`
- `mercury_incremental_2023`
- `mercury_incremental_cost_per_lb`
- `sncr_2023`
- `sncr_cost_per_ton`
- `steel_beam`
- `two_tanks`
"""

from ._runtime import Doubt, Refusal

__all__ = ["Doubt", "Refusal"]


# methodic checksum 830b6fa4838a4fb8
