"""The tables of mercury_incremental_cost_per_lb, and the facts of its rows. Written by `methodic build`."""

from .. import _runtime as rules

# Injection curves: a [lb/TBtu], by fuel, control, grade
CURVES_A = rules.Table(
    "curves.a",
    {
        ("PRB or Bituminous", "Baghouse", "Premium"): 4.3552,
        ("PRB or Bituminous", "Baghouse", "Standard"): 3.7609,
        ("PRB or Bituminous", "ESP", "Premium"): 4.3552,
        ("PRB or Bituminous", "ESP", "Standard"): 3.7609,
        ("Lignite", "Baghouse", "Premium"): 21.567,
        ("Lignite", "Baghouse", "Standard"): 25.886,
        ("Lignite", "ESP", "Premium"): 21.567,
        ("Lignite", "ESP", "Standard"): 25.886,
    },
)
# Injection curves: b [MMacf/lb], by fuel, control, grade
CURVES_B = rules.Table(
    "curves.b",
    {
        ("PRB or Bituminous", "Baghouse", "Premium"): -0.988,
        ("PRB or Bituminous", "Baghouse", "Standard"): -0.636,
        ("PRB or Bituminous", "ESP", "Premium"): -0.593,
        ("PRB or Bituminous", "ESP", "Standard"): -0.381,
        ("Lignite", "Baghouse", "Premium"): -1.647,
        ("Lignite", "Baghouse", "Standard"): -0.987,
        ("Lignite", "ESP", "Premium"): -1.086,
        ("Lignite", "ESP", "Standard"): -0.69,
    },
)
# Sorbents: price [$2021/ton], by sorbent
PAC_PRICE = rules.Table(
    "pac.price",
    {
        ("Standard PAC",): 880.0,
        ("Halogenated PAC",): 1040.0,
        ("Premium PAC",): 1080.0,
        ("Halogenated Premium PAC",): 1280.0,
    },
)
# GDP implicit price deflator (2017 = 100): index, by year
GDP_DEFLATOR_INDEX = rules.Curve(
    "gdp_deflator.index",
    (
        1990.0, 1991.0, 1992.0, 1993.0, 1994.0, 1995.0, 1996.0, 1997.0, 1998.0, 1999.0, 2000.0,
        2001.0, 2002.0, 2003.0, 2004.0, 2005.0, 2006.0, 2007.0, 2008.0, 2009.0, 2010.0, 2011.0,
        2012.0, 2013.0, 2014.0, 2015.0, 2016.0, 2017.0, 2018.0, 2019.0, 2020.0, 2021.0, 2022.0,
        2023.0, 2024.0, 2025.0,
    ),
    (
        59.305, 61.31, 62.707, 64.194, 65.564, 66.939, 68.164, 69.34, 70.119, 71.111, 72.722, 74.36,
        75.515, 77.006, 79.077, 81.556, 84.071, 86.349, 88.013, 88.556, 89.632, 91.481, 93.185,
        94.771, 96.421, 97.316, 98.241, 100.0, 102.291, 103.979, 105.377, 110.186, 118.023, 122.39,
        125.428, 128.986,
    ),
    "exact",
    "refuse",
    "refuse",
)

SHEET = rules.Sheet(
    rules.Row("interest_rate", "", "%", is_input=True, part="mercury_incremental_cost_per_lb", si=("", 0.01)),
    rules.Row("equipment_life", "", "yr", is_input=True, part="mercury_incremental_cost_per_lb", si=("yr", 1.0)),
    rules.Row("capacity_factor", "", "%", is_input=True, part="mercury_incremental_cost_per_lb", si=("", 0.01)),
    rules.Row("cost_year", is_input=True, part="mercury_incremental_cost_per_lb", si=("", 1.0)),
    rules.Row("mercury_incremental_2023.unit_size", "A", "MW", is_input=True, part="mercury_incremental_2023", si=("kg m^2 s^-3", 1000000.0)),
    rules.Row("mercury_incremental_2023.heat_rate", "B", "Btu/kWh", is_input=True, part="mercury_incremental_2023", si=("", 0.0002930710701722222)),
    rules.Row("mercury_incremental_2023.uncontrolled_rate", "C", "lb/TBtu", is_input=True, part="mercury_incremental_2023", si=("m^-2 s^2", 4.299226139294927e-16)),
    rules.Row("mercury_incremental_2023.current_rate", "D", "lb/TBtu", is_input=True, part="mercury_incremental_2023", si=("m^-2 s^2", 4.299226139294927e-16)),
    rules.Row("mercury_incremental_2023.spare_capacity", "E", "%", is_input=True, part="mercury_incremental_2023", si=("", 0.01)),
    rules.Row("mercury_incremental_2023.coal", "G", kind="option", options=("Bituminous", "PRB", "Lignite"), spellings=(("Subbituminous", "PRB"),), is_input=True, part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.existing_pm_control", "H", kind="option", options=("ESP", "Baghouse"), spellings=(("ESPC", "ESP"), ("ESPH", "ESP"), ("B", "Baghouse")), is_input=True, part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.current_sorbent", "J", kind="option", options=("Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"), is_input=True, part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.new_sorbent", "K", kind="option", options=("Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"), is_input=True, part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.waste_cost", "X", "$2021/ton", is_input=True, part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.site_pressure", "", "psia", is_input=True, part="mercury_incremental_2023", si=("kg m^-1 s^-2", 6894.757293168362)),
    rules.Row("from_index", part="mercury_incremental_cost_per_lb"),
    rules.Row("to_index", "", "", ("cost_year",), part="mercury_incremental_cost_per_lb"),
    rules.Row("escalation_factor", "", "$cost_year/$2021", ("to_index", "from_index"), part="mercury_incremental_cost_per_lb"),
    rules.Row("capital_cost", "", "$", part="mercury_incremental_cost_per_lb"),
    rules.Row("capital_recovery_factor", "CRF", "1/yr", ("interest_rate", "equipment_life"), part="mercury_incremental_cost_per_lb"),
    rules.Row("operating_hours", "", "hr/yr", ("capacity_factor",), part="mercury_incremental_cost_per_lb"),
    rules.Row("annual_capital", "", "$/yr", ("capital_cost", "capital_recovery_factor"), part="mercury_incremental_cost_per_lb"),
    rules.Row("annual_fixed_om", "", "$/yr", ("mercury_incremental_2023.unit_size",), part="mercury_incremental_cost_per_lb"),
    rules.Row("mercury_incremental_2023.heat_input", "P", "Btu/hr", ("mercury_incremental_2023.unit_size", "mercury_incremental_2023.heat_rate"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.sea_level_gas", "", "acfm", ("mercury_incremental_2023.coal", "mercury_incremental_2023.unit_size", "mercury_incremental_2023.heat_rate"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.current_sorbent_cost", "V", "$2021/ton", ("mercury_incremental_2023.current_sorbent",), is_input=True, has_default_formula=True, part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.new_sorbent_cost", "W", "$2021/ton", ("mercury_incremental_2023.new_sorbent",), is_input=True, has_default_formula=True, part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.fuel_floor", "", "lb/TBtu", ("mercury_incremental_2023.coal",), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.lowest_rate", "", "lb/TBtu", ("mercury_incremental_2023.fuel_floor", "mercury_incremental_2023.uncontrolled_rate"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.premium_below", "", "lb/TBtu", ("mercury_incremental_2023.coal",), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.elevation_factor", "", "", ("mercury_incremental_2023.site_pressure",), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.flue_gas", "Q", "acfm", ("mercury_incremental_2023.sea_level_gas", "mercury_incremental_2023.elevation_factor"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.fuel_type", "", "", ("mercury_incremental_2023.coal",), kind="option", options=("PRB or Bituminous", "Lignite"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.current_a", "", "lb/TBtu", ("mercury_incremental_2023.fuel_type", "mercury_incremental_2023.existing_pm_control", "mercury_incremental_2023.current_sorbent"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.current_b", "", "MMacf/lb", ("mercury_incremental_2023.fuel_type", "mercury_incremental_2023.existing_pm_control", "mercury_incremental_2023.current_sorbent"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.new_a", "", "lb/TBtu", ("mercury_incremental_2023.fuel_type", "mercury_incremental_2023.existing_pm_control", "mercury_incremental_2023.new_sorbent"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.new_b", "", "MMacf/lb", ("mercury_incremental_2023.fuel_type", "mercury_incremental_2023.existing_pm_control", "mercury_incremental_2023.new_sorbent"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.curve_injection", "", "lb/MMacf", ("mercury_incremental_2023.current_rate", "mercury_incremental_2023.current_a", "mercury_incremental_2023.current_b"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.current_injection", "L", "lb/MMacf", ("mercury_incremental_2023.curve_injection",), is_input=True, has_default_formula=True, part="mercury_incremental_2023", si=("kg m^-3", 1.6018463373960138e-05)),
    rules.Row("mercury_incremental_2023.injection_rate_basis", "", "", ("mercury_incremental_2023.current_injection", "mercury_incremental_2023.curve_injection"), kind="option", options=("Model Estimated", "User Entered"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.current_feed", "R2", "lb/hr", ("mercury_incremental_2023.flue_gas", "mercury_incremental_2023.current_injection"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.curve_shift", "", "lb/MMacf", ("mercury_incremental_2023.current_injection", "mercury_incremental_2023.curve_injection"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.best_rate", "", "lb/TBtu", ("mercury_incremental_2023.new_a", "mercury_incremental_2023.new_b", "mercury_incremental_2023.current_injection", "mercury_incremental_2023.spare_capacity", "mercury_incremental_2023.curve_shift", "mercury_incremental_2023.lowest_rate"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.new_rate", "F", "lb/TBtu", ("mercury_incremental_2023.best_rate",), is_input=True, has_default_formula=True, part="mercury_incremental_2023", si=("m^-2 s^2", 4.299226139294927e-16)),
    rules.Row("mercury_incremental_2023.new_rate_basis", "", "", ("mercury_incremental_2023.new_rate", "mercury_incremental_2023.best_rate"), kind="option", options=("Model Estimated", "User Entered"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.new_injection", "M1", "lb/MMacf", ("mercury_incremental_2023.new_rate", "mercury_incremental_2023.lowest_rate", "mercury_incremental_2023.new_a", "mercury_incremental_2023.new_b", "mercury_incremental_2023.curve_shift", "mercury_incremental_2023.current_injection", "mercury_incremental_2023.spare_capacity"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.new_emission_rate", "M2", "lb/TBtu", ("mercury_incremental_2023.new_a", "mercury_incremental_2023.new_b", "mercury_incremental_2023.new_injection", "mercury_incremental_2023.curve_shift"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.additional_control", "N", "%", ("mercury_incremental_2023.current_rate", "mercury_incremental_2023.new_emission_rate"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.total_feed", "R1", "lb/hr", ("mercury_incremental_2023.flue_gas", "mercury_incremental_2023.new_injection"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.total_waste", "S", "lb/hr", ("mercury_incremental_2023.total_feed",), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.incremental_feed", "T", "lb/hr", ("mercury_incremental_2023.flue_gas", "mercury_incremental_2023.new_injection", "mercury_incremental_2023.current_injection"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.incremental_waste", "U", "lb/hr", ("mercury_incremental_2023.incremental_feed",), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.variable_sorbent", "VOMR", "$2021/MWh", ("mercury_incremental_2023.incremental_feed", "mercury_incremental_2023.new_sorbent_cost", "mercury_incremental_2023.current_feed", "mercury_incremental_2023.current_sorbent_cost", "mercury_incremental_2023.unit_size"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.variable_waste", "VOMW", "$2021/MWh", ("mercury_incremental_2023.incremental_waste", "mercury_incremental_2023.waste_cost", "mercury_incremental_2023.unit_size"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.variable_power", "VOMP", "$2021/MWh", part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.variable_om", "VOM", "$2021/MWh", ("mercury_incremental_2023.variable_sorbent", "mercury_incremental_2023.variable_waste", "mercury_incremental_2023.variable_power"), part="mercury_incremental_2023"),
    rules.Row("annual_variable_om", "", "$/yr", ("mercury_incremental_2023.variable_om", "escalation_factor", "mercury_incremental_2023.unit_size", "operating_hours"), part="mercury_incremental_cost_per_lb"),
    rules.Row("total_annual_cost", "TAC", "$/yr", ("annual_capital", "annual_fixed_om", "annual_variable_om"), part="mercury_incremental_cost_per_lb"),
    rules.Row("rate_cut", "", "lb/TBtu", ("mercury_incremental_2023.current_rate", "mercury_incremental_2023.new_emission_rate"), part="mercury_incremental_cost_per_lb"),
    rules.Row("total_removal", "", "%", ("mercury_incremental_2023.current_rate", "rate_cut", "mercury_incremental_2023.uncontrolled_rate"), part="mercury_incremental_cost_per_lb"),
    rules.Row("uncontrolled_emissions", "", "lb/yr", ("mercury_incremental_2023.uncontrolled_rate", "mercury_incremental_2023.heat_input", "operating_hours"), part="mercury_incremental_cost_per_lb"),
    rules.Row("annual_removal", "", "lb/yr", ("rate_cut", "mercury_incremental_2023.heat_input", "operating_hours"), part="mercury_incremental_cost_per_lb"),
    rules.Row("annual_emissions", "", "lb/yr", ("mercury_incremental_2023.current_rate", "rate_cut", "mercury_incremental_2023.heat_input", "operating_hours"), part="mercury_incremental_cost_per_lb"),
    rules.Row("cost_per_lb", "", "$/lb", ("total_annual_cost", "annual_removal"), part="mercury_incremental_cost_per_lb"),
    rules.Row("mercury_incremental_2023.existing_sorbent", "VOMR", "$2021/MWh", ("mercury_incremental_2023.current_feed", "mercury_incremental_2023.current_sorbent_cost", "mercury_incremental_2023.unit_size"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.existing_waste", "VOMW", "$2021/MWh", ("mercury_incremental_2023.current_feed", "mercury_incremental_2023.waste_cost", "mercury_incremental_2023.unit_size"), part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.existing_power", "VOMP", "$2021/MWh", part="mercury_incremental_2023"),
    rules.Row("mercury_incremental_2023.existing_variable_om", "VOM", "$2021/MWh", ("mercury_incremental_2023.existing_sorbent", "mercury_incremental_2023.existing_waste", "mercury_incremental_2023.existing_power"), part="mercury_incremental_2023"),
)


# methodic checksum 5eaa351d29bb0ecd
