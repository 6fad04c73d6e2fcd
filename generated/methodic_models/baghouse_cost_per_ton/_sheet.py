"""The tables of baghouse_cost_per_ton, and the facts of its rows. Written by `methodic build`."""

from .. import _runtime as rules

# Typical coals: ash, by coal
TYPICAL_COAL_ASH = rules.Table(
    "typical_coal.ash", {("Bituminous",): 0.12, ("PRB",): 0.06, ("Lignite",): 0.08}
)
# Typical coals: heating_value [Btu/lb], by coal
TYPICAL_COAL_HEATING_VALUE = rules.Table(
    "typical_coal.heating_value", {("Bituminous",): 11000.0, ("PRB",): 8400.0, ("Lignite",): 7200.0}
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
    rules.Row("interest_rate", "", "%", is_input=True, part="baghouse_cost_per_ton", si=("", 0.01)),
    rules.Row("equipment_life", "", "yr", is_input=True, part="baghouse_cost_per_ton", si=("yr", 1.0)),
    rules.Row("capacity_factor", "", "%", is_input=True, part="baghouse_cost_per_ton", si=("", 0.01)),
    rules.Row("cost_year", is_input=True, part="baghouse_cost_per_ton", si=("", 1.0)),
    rules.Row("current_pm_rate", "", "lb/MMBtu", is_input=True, part="baghouse_cost_per_ton", si=("m^-2 s^2", 4.299226139294927e-10)),
    rules.Row("new_pm_rate", "", "lb/MMBtu", is_input=True, part="baghouse_cost_per_ton", si=("m^-2 s^2", 4.299226139294927e-10)),
    rules.Row("baghouse_2017.unit_size", "A", "MW", is_input=True, part="baghouse_2017", si=("kg m^2 s^-3", 1000000.0)),
    rules.Row("baghouse_2017.retrofit_factor", "B", is_input=True, part="baghouse_2017", si=("", 1.0)),
    rules.Row("baghouse_2017.heat_rate", "C", "Btu/kWh", is_input=True, part="baghouse_2017", si=("", 0.0002930710701722222)),
    rules.Row("baghouse_2017.coal", "D", kind="option", options=("Bituminous", "PRB", "Lignite"), spellings=(("Subbituminous", "PRB"),), is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.so2_rate", "E", "lb/MMBtu", is_input=True, part="baghouse_2017", si=("m^-2 s^2", 4.299226139294927e-10)),
    rules.Row("baghouse_2017.existing_fgd", "F", kind="option", options=("No FGD", "Wet FGD", "Dry FGD"), spellings=(("None", "No FGD"), ("Wet Scrubber", "Wet FGD"), ("Dry Scrubber", "Dry FGD")), is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.existing_scr", "G", kind="yes or no", is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.existing_pm_control", "H", kind="option", options=("ESP", "Baghouse"), spellings=(("ESPC", "ESP"), ("ESPH", "ESP"), ("B", "Baghouse")), is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.air_to_cloth", "J", kind="option", options=("4.0 Air-to-Cloth", "6.0 Air-to-Cloth"), is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.sorbent", "P", kind="option", options=("No SO3 Mitigation", "Trona", "Hydrated Lime"), is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.include_aux_power", kind="yes or no", is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.power_cost", "AB", "$2016/kWh", is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.bag_cost", "AC", "$2016/bag", is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.cage_cost", "AD", "$2016/cage", is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.labor_rate", "AE", "$2016/hr", is_input=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.heat_input", "K", "Btu/hr", ("baghouse_2017.unit_size", "baghouse_2017.heat_rate"), part="baghouse_2017"),
    rules.Row("baghouse_2017.flue_gas", "L", "acfm", ("baghouse_2017.coal", "baghouse_2017.unit_size", "baghouse_2017.heat_rate"), part="baghouse_2017"),
    rules.Row("baghouse_2017.so2_feed", "M", "lb/hr", ("baghouse_2017.so2_rate", "baghouse_2017.heat_input"), part="baghouse_2017"),
    rules.Row("baghouse_2017.so2_oxidation", "N", "", ("baghouse_2017.existing_scr", "baghouse_2017.coal"), part="baghouse_2017"),
    rules.Row("baghouse_2017.mitigates_so3", "", "", ("baghouse_2017.sorbent",), kind="yes or no", part="baghouse_2017"),
    rules.Row("baghouse_2017.injection_location", "Q", "", ("baghouse_2017.mitigates_so3",), kind="option", options=("No SO3 Mitigation", "Ahead of the baghouse"), is_input=True, has_default_formula=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.sorbent_feed", "U", "lb/hr", ("baghouse_2017.sorbent",), is_input=True, is_optional=True, part="baghouse_2017", si=("kg s^-1", 0.00012599788055555556)),
    rules.Row("baghouse_2017.sorbent_waste", "V", "lb/hr", ("baghouse_2017.sorbent",), is_input=True, is_optional=True, part="baghouse_2017", si=("kg s^-1", 0.00012599788055555556)),
    rules.Row("baghouse_2017.ash_in_coal", "", "", ("baghouse_2017.coal",), part="baghouse_2017"),
    rules.Row("baghouse_2017.boiler_ash_removal", part="baghouse_2017"),
    rules.Row("baghouse_2017.heating_value", "HHV", "Btu/lb", ("baghouse_2017.coal",), part="baghouse_2017"),
    rules.Row("baghouse_2017.fly_ash_waste", "W", "ton/hr", ("baghouse_2017.unit_size", "baghouse_2017.heat_rate", "baghouse_2017.ash_in_coal", "baghouse_2017.boiler_ash_removal", "baghouse_2017.heating_value"), part="baghouse_2017"),
    rules.Row("baghouse_2017.polishing", "", "", ("baghouse_2017.air_to_cloth",), kind="yes or no", part="baghouse_2017"),
    rules.Row("baghouse_2017.total_waste", "X", "ton/hr", ("baghouse_2017.mitigates_so3", "baghouse_2017.fly_ash_waste", "baghouse_2017.polishing", "baghouse_2017.sorbent_waste"), part="baghouse_2017"),
    rules.Row("baghouse_2017.aux_power", "Y", "%", ("baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_feed", "baghouse_2017.unit_size"), part="baghouse_2017"),
    rules.Row("baghouse_2017.sorbent_cost", "Z", "$2016/ton", ("baghouse_2017.sorbent",), is_input=True, has_default_formula=True, part="baghouse_2017"),
    rules.Row("baghouse_2017.waste_cost", "AA", "$2016/ton", ("baghouse_2017.mitigates_so3", "baghouse_2017.polishing"), is_input=True, has_default_formula=True, part="baghouse_2017"),
    rules.Row("pm_removed", "", "lb/hr", ("current_pm_rate", "new_pm_rate", "baghouse_2017.heat_input"), part="baghouse_cost_per_ton"),
    rules.Row("from_index", part="baghouse_cost_per_ton"),
    rules.Row("to_index", "", "", ("cost_year",), part="baghouse_cost_per_ton"),
    rules.Row("escalation_factor", "", "$cost_year/$2016", ("to_index", "from_index"), part="baghouse_cost_per_ton"),
    rules.Row("capital_recovery_factor", "CRF", "1/yr", ("interest_rate", "equipment_life"), part="baghouse_cost_per_ton"),
    rules.Row("operating_hours", "", "hr/yr", ("capacity_factor",), part="baghouse_cost_per_ton"),
    rules.Row("annual_removal", "", "ton/yr", ("pm_removed", "operating_hours"), part="baghouse_cost_per_ton"),
    rules.Row("baghouse_2017.baghouse", "BMB", "$2016", ("baghouse_2017.air_to_cloth", "baghouse_2017.retrofit_factor", "baghouse_2017.flue_gas"), part="baghouse_2017"),
    rules.Row("baghouse_2017.sorbent_system", "BMC", "$2016", ("baghouse_2017.mitigates_so3", "baghouse_2017.retrofit_factor", "baghouse_2017.sorbent_feed"), part="baghouse_2017"),
    rules.Row("baghouse_2017.base_modules", "BM", "$2016", ("baghouse_2017.baghouse", "baghouse_2017.sorbent_system"), part="baghouse_2017"),
    rules.Row("baghouse_2017.base_modules_per_kw", "", "$2016/kW", ("baghouse_2017.base_modules", "baghouse_2017.unit_size"), part="baghouse_2017"),
    rules.Row("baghouse_2017.engineering", "A1", "$2016", ("baghouse_2017.base_modules",), part="baghouse_2017"),
    rules.Row("baghouse_2017.labor_adjustment", "A2", "$2016", ("baghouse_2017.base_modules",), part="baghouse_2017"),
    rules.Row("baghouse_2017.contractor_fees", "A3", "$2016", ("baghouse_2017.base_modules",), part="baghouse_2017"),
    rules.Row("baghouse_2017.construction_subtotal", "CECC", "$2016", ("baghouse_2017.base_modules", "baghouse_2017.engineering", "baghouse_2017.labor_adjustment", "baghouse_2017.contractor_fees"), part="baghouse_2017"),
    rules.Row("baghouse_2017.construction_subtotal_per_kw", "", "$2016/kW", ("baghouse_2017.construction_subtotal", "baghouse_2017.unit_size"), part="baghouse_2017"),
    rules.Row("baghouse_2017.owners_cost", "B1", "$2016", ("baghouse_2017.construction_subtotal",), part="baghouse_2017"),
    rules.Row("baghouse_2017.afudc", "B2", "$2016", ("baghouse_2017.construction_subtotal", "baghouse_2017.owners_cost"), part="baghouse_2017"),
    rules.Row("baghouse_2017.total_project_cost", "TPC", "$2016", ("baghouse_2017.construction_subtotal", "baghouse_2017.owners_cost", "baghouse_2017.afudc"), part="baghouse_2017"),
    rules.Row("baghouse_2017.total_project_cost_per_kw", "", "$2016/kW", ("baghouse_2017.total_project_cost", "baghouse_2017.unit_size"), part="baghouse_2017"),
    rules.Row("capital_cost", "", "$", ("baghouse_2017.total_project_cost", "escalation_factor"), part="baghouse_cost_per_ton"),
    rules.Row("annual_capital", "", "$/yr", ("capital_cost", "capital_recovery_factor"), part="baghouse_cost_per_ton"),
    rules.Row("baghouse_2017.operators", "", "", ("baghouse_2017.mitigates_so3",), part="baghouse_2017"),
    rules.Row("baghouse_2017.fixed_labor", "FOMO", "$2016/kW yr", ("baghouse_2017.operators", "baghouse_2017.labor_rate", "baghouse_2017.unit_size"), part="baghouse_2017"),
    rules.Row("baghouse_2017.fixed_maintenance", "FOMM", "$2016/kW yr", ("baghouse_2017.base_modules", "baghouse_2017.retrofit_factor", "baghouse_2017.unit_size"), part="baghouse_2017"),
    rules.Row("baghouse_2017.fixed_administration", "FOMA", "$2016/kW yr", ("baghouse_2017.fixed_labor", "baghouse_2017.fixed_maintenance"), part="baghouse_2017"),
    rules.Row("baghouse_2017.fixed_om", "FOM", "$2016/kW yr", ("baghouse_2017.fixed_labor", "baghouse_2017.fixed_maintenance", "baghouse_2017.fixed_administration"), part="baghouse_2017"),
    rules.Row("annual_fixed_om", "", "$/yr", ("baghouse_2017.fixed_om", "escalation_factor", "baghouse_2017.unit_size"), part="baghouse_cost_per_ton"),
    rules.Row("baghouse_2017.face_velocity", "", "ft/min", ("baghouse_2017.air_to_cloth",), part="baghouse_2017"),
    rules.Row("baghouse_2017.variable_bags", "VOMB", "$2016/MWh", ("baghouse_2017.air_to_cloth", "baghouse_2017.flue_gas", "baghouse_2017.face_velocity", "baghouse_2017.unit_size", "baghouse_2017.bag_cost", "baghouse_2017.cage_cost"), part="baghouse_2017"),
    rules.Row("baghouse_2017.variable_power", "VOMP", "$2016/MWh", ("baghouse_2017.include_aux_power", "baghouse_2017.aux_power", "baghouse_2017.power_cost"), part="baghouse_2017"),
    rules.Row("baghouse_2017.variable_sorbent", "VOMR", "$2016/MWh", ("baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_feed", "baghouse_2017.sorbent_cost", "baghouse_2017.unit_size"), part="baghouse_2017"),
    rules.Row("baghouse_2017.variable_waste", "VOMW", "$2016/MWh", ("baghouse_2017.total_waste", "baghouse_2017.waste_cost", "baghouse_2017.unit_size"), part="baghouse_2017"),
    rules.Row("baghouse_2017.variable_om", "VOM", "$2016/MWh", ("baghouse_2017.variable_power", "baghouse_2017.variable_bags", "baghouse_2017.variable_sorbent", "baghouse_2017.variable_waste"), part="baghouse_2017"),
    rules.Row("annual_variable_om", "", "$/yr", ("baghouse_2017.variable_om", "escalation_factor", "baghouse_2017.unit_size", "operating_hours"), part="baghouse_cost_per_ton"),
    rules.Row("total_annual_cost", "TAC", "$/yr", ("annual_capital", "annual_fixed_om", "annual_variable_om"), part="baghouse_cost_per_ton"),
    rules.Row("cost_per_ton", "", "$/ton", ("total_annual_cost", "annual_removal"), part="baghouse_cost_per_ton"),
)


# methodic checksum db3099d315bf61a0
