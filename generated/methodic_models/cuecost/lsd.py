"""Lime spray dryer

Dollar year: the input `cost_year`
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

import math
from dataclasses import dataclass

from .. import _runtime as rules
from . import _sheet as tables


@dataclass(frozen=True)
class Rows:
    """Lime spray dryer: its filled rows."""

    waste_moisture: float | None
    """Water in the dried solids [%]"""
    water_per_solids: float | None
    """Water for each lb of dried solids [lb/lb]"""
    dropout_share: float | None
    """Share of the solids that falls out in a dryer [%]"""
    inlet_temperature: float | None
    """After the air heater: Temperature (D24) [degF]"""
    inlet_pressure: float | None
    """After the air heater: Pressure (D25) [inH2O]"""
    inlet_absolute_pressure: float | None
    """After the air heater: Absolute pressure [inHg]"""
    inlet_standard_flow: float | None
    """After the air heater: Standard flow (D26) [scfm]"""
    inlet_actual_flow: float | None
    """After the air heater: Actual flow (D27) [acfm]"""
    inlet_flow_CO2: float | None
    """After the air heater: Flow: CO2 (D28) [lb/hr]"""
    inlet_flow_N2: float | None
    """After the air heater: Flow: N2 (D29) [lb/hr]"""
    inlet_flow_SO2: float | None
    """After the air heater: Flow: SO2 (D30) [lb/hr]"""
    inlet_flow_O2: float | None
    """After the air heater: Flow: O2 (D31) [lb/hr]"""
    inlet_flow_HCl: float | None
    """After the air heater: Flow: HCl (D32) [lb/hr]"""
    inlet_flow_NOx: float | None
    """After the air heater: Flow: NOx (D33) [lb/hr]"""
    inlet_flow_H2O: float | None
    """After the air heater: Flow: H2O (D34) [lb/hr]"""
    inlet_fly_ash: float | None
    """After the air heater: Fly ash (D35) [lb/hr]"""
    inlet_total: float | None
    """After the air heater: Total, gas only (D36) [lb/hr]"""
    dryer_inlet_temperature: float | None
    """To each dryer: Temperature (D39) [degF]"""
    dryer_inlet_pressure: float | None
    """To each dryer: Pressure (D40) [inH2O]"""
    dryer_inlet_absolute_pressure: float | None
    """To each dryer: Absolute pressure [inHg]"""
    dryer_inlet_standard_flow: float | None
    """To each dryer: Standard flow (D41) [scfm]"""
    dryer_inlet_actual_flow: float | None
    """To each dryer: Actual flow (D42) [acfm]"""
    dryer_inlet_flow_CO2: float | None
    """To each dryer: Flow: CO2 (D43) [lb/hr]"""
    dryer_inlet_flow_N2: float | None
    """To each dryer: Flow: N2 (D44) [lb/hr]"""
    dryer_inlet_flow_SO2: float | None
    """To each dryer: Flow: SO2 (D45) [lb/hr]"""
    dryer_inlet_flow_O2: float | None
    """To each dryer: Flow: O2 (D46) [lb/hr]"""
    dryer_inlet_flow_HCl: float | None
    """To each dryer: Flow: HCl (D47) [lb/hr]"""
    dryer_inlet_flow_NOx: float | None
    """To each dryer: Flow: NOx (D48) [lb/hr]"""
    dryer_inlet_flow_H2O: float | None
    """To each dryer: Flow: H2O (D49) [lb/hr]"""
    dryer_inlet_fly_ash: float | None
    """To each dryer: Fly ash (D50) [lb/hr]"""
    dryer_inlet_total: float | None
    """To each dryer: Total, gas only (D51) [lb/hr]"""
    dryer_outlet_temperature: float | None
    """From the dryers: Temperature (D54) [degF]"""
    dryer_outlet_pressure: float | None
    """From the dryers: Pressure (D55) [inH2O]"""
    dryer_outlet_absolute_pressure: float | None
    """From the dryers: Absolute pressure [inHg]"""
    dryer_outlet_standard_flow: float | None
    """From the dryers: Standard flow (D56) [scfm]"""
    dryer_outlet_actual_flow: float | None
    """From the dryers: Actual flow (D57) [acfm]"""
    dryer_outlet_flow_CO2: float | None
    """From the dryers: Flow: CO2 (D58) [lb/hr]"""
    dryer_outlet_flow_N2: float | None
    """From the dryers: Flow: N2 (D59) [lb/hr]"""
    dryer_outlet_flow_SO2: float | None
    """From the dryers: Flow: SO2 (D60) [lb/hr]"""
    dryer_outlet_flow_O2: float | None
    """From the dryers: Flow: O2 (D61) [lb/hr]"""
    dryer_outlet_flow_HCl: float | None
    """From the dryers: Flow: HCl (D62) [lb/hr]"""
    dryer_outlet_flow_NOx: float | None
    """From the dryers: Flow: NOx (D63) [lb/hr]"""
    dryer_outlet_flow_H2O: float | None
    """From the dryers: Flow: H2O (D64) [lb/hr]"""
    dryer_outlet_fly_ash: float | None
    """From the dryers: Fly ash (D65) [lb/hr]"""
    dryer_outlet_total: float | None
    """From the dryers: Total, gas only (D66) [lb/hr]"""
    cleaned_temperature: float | None
    """After the particulate control: Temperature (D69) [degF]"""
    cleaned_pressure: float | None
    """After the particulate control: Pressure (D70) [inH2O]"""
    cleaned_absolute_pressure: float | None
    """After the particulate control: Absolute pressure [inHg]"""
    cleaned_standard_flow: float | None
    """After the particulate control: Standard flow (D71) [scfm]"""
    cleaned_actual_flow: float | None
    """After the particulate control: Actual flow (D72) [acfm]"""
    cleaned_flow_CO2: float | None
    """After the particulate control: Flow: CO2 (D73) [lb/hr]"""
    cleaned_flow_N2: float | None
    """After the particulate control: Flow: N2 (D74) [lb/hr]"""
    cleaned_flow_SO2: float | None
    """After the particulate control: Flow: SO2 (D75) [lb/hr]"""
    cleaned_flow_O2: float | None
    """After the particulate control: Flow: O2 (D76) [lb/hr]"""
    cleaned_flow_HCl: float | None
    """After the particulate control: Flow: HCl (D77) [lb/hr]"""
    cleaned_flow_NOx: float | None
    """After the particulate control: Flow: NOx (D78) [lb/hr]"""
    cleaned_flow_H2O: float | None
    """After the particulate control: Flow: H2O (D79) [lb/hr]"""
    cleaned_fly_ash: float | None
    """After the particulate control: Fly ash (D80) [lb/hr]"""
    cleaned_total: float | None
    """After the particulate control: Total, gas only (D81) [lb/hr]"""
    stack_temperature: float | None
    """After the ID fans: Temperature (D84) [degF]"""
    stack_pressure: float | None
    """After the ID fans: Pressure (D85) [inH2O]"""
    stack_absolute_pressure: float | None
    """After the ID fans: Absolute pressure [inHg]"""
    stack_standard_flow: float | None
    """After the ID fans: Standard flow (D86) [scfm]"""
    stack_actual_flow: float | None
    """After the ID fans: Actual flow (D87) [acfm]"""
    stack_flow_CO2: float | None
    """After the ID fans: Flow: CO2 (D88) [lb/hr]"""
    stack_flow_N2: float | None
    """After the ID fans: Flow: N2 (D89) [lb/hr]"""
    stack_flow_SO2: float | None
    """After the ID fans: Flow: SO2 (D90) [lb/hr]"""
    stack_flow_O2: float | None
    """After the ID fans: Flow: O2 (D91) [lb/hr]"""
    stack_flow_HCl: float | None
    """After the ID fans: Flow: HCl (D92) [lb/hr]"""
    stack_flow_NOx: float | None
    """After the ID fans: Flow: NOx (D93) [lb/hr]"""
    stack_flow_H2O: float | None
    """After the ID fans: Flow: H2O (D94) [lb/hr]"""
    stack_fly_ash: float | None
    """After the ID fans: Fly ash (D95) [lb/hr]"""
    stack_total: float | None
    """After the ID fans: Total, gas only (D96) [lb/hr]"""
    lime_temperature: float | None
    """Lime to the ball mill: Temperature (D99) [degF]"""
    lime_solids: float | None
    """Lime to the ball mill: Solids by weight (D100) [%]"""
    lime_inerts: float | None
    """Lime to the ball mill: Inerts (D101) [lb/hr]"""
    quicklime: float | None
    """Lime to the ball mill: CaO (D102) [lb/hr]"""
    lime_total: float | None
    """Lime to the ball mill: Total (D103) [lb/hr]"""
    lime_moles: float | None
    """Lime to the ball mill: CaO, molar [lbmol/hr]"""
    slaking_temperature: float | None
    """Water to the ball mill: Temperature (D106) [degF]"""
    slaking_volume: float | None
    """Water to the ball mill: Volume flow (D107) [gpm]"""
    slaking_solids: float | None
    """Water to the ball mill: Solids by weight (D108) [%]"""
    slaking_water: float | None
    """Water to the ball mill: Water (D109) [lb/hr]"""
    slaking_total: float | None
    """Water to the ball mill: Total (D110) [lb/hr]"""
    slaked_temperature: float | None
    """Lime slurry: Temperature (D113) [degF]"""
    slaked_volume: float | None
    """Lime slurry: Volume flow (D114) [gpm]"""
    slaked_solids: float | None
    """Lime slurry: Solids by weight (D115) [%]"""
    slaked_lime_sulfite: float | None
    """Lime slurry: CaSO3·½H2O [lb/hr]"""
    slaked_lime_gypsum: float | None
    """Lime slurry: CaSO4·2H2O [lb/hr]"""
    slaked_lime_inerts: float | None
    """Lime slurry: Fly ash and inerts (D117) [lb/hr]"""
    slaked_lime_hydrate: float | None
    """Lime slurry: Ca(OH)2 (D116) [lb/hr]"""
    slaked_water: float | None
    """Lime slurry: Water (D118) [lb/hr]"""
    slaked_total: float | None
    """Lime slurry: Total (D119) [lb/hr]"""
    head_tank_temperature: float | None
    """From each head tank: Temperature (D122) [degF]"""
    head_tank_volume: float | None
    """From each head tank: Volume flow (D123) [gpm]"""
    head_tank_solids: float | None
    """From each head tank: Solids by weight (D124) [%]"""
    head_tank_flow_sulfite: float | None
    """From each head tank: Flow: CaSO3·½H2O (D125) [lb/hr]"""
    head_tank_flow_gypsum: float | None
    """From each head tank: Flow: CaSO4·2H2O (D126) [lb/hr]"""
    head_tank_flow_inerts: float | None
    """From each head tank: Flow: Fly ash and inerts (D127) [lb/hr]"""
    head_tank_flow_hydrate: float | None
    """From each head tank: Flow: Ca(OH)2 (D128) [lb/hr]"""
    head_tank_flow_CaCl2: float | None
    """From each head tank: Flow: CaCl2 (D129) [lb/hr]"""
    head_tank_water: float | None
    """From each head tank: Water (D130) [lb/hr]"""
    head_tank_total: float | None
    """From each head tank: Total (D131) [lb/hr]"""
    cooling: float | None
    """Cooling of the gas in a dryer [delta_degF]"""
    dilution: float | None
    """Dilution water for each dryer [lb/hr]"""
    atomized_temperature: float | None
    """To each atomizer: Temperature (D134) [degF]"""
    atomized_volume: float | None
    """To each atomizer: Volume flow (D135) [gpm]"""
    atomized_solids: float | None
    """To each atomizer: Solids by weight (D136) [%]"""
    atomized_flow_sulfite: float | None
    """To each atomizer: Flow: CaSO3·½H2O (D137) [lb/hr]"""
    atomized_flow_gypsum: float | None
    """To each atomizer: Flow: CaSO4·2H2O (D138) [lb/hr]"""
    atomized_flow_inerts: float | None
    """To each atomizer: Flow: Fly ash and inerts (D139) [lb/hr]"""
    atomized_flow_hydrate: float | None
    """To each atomizer: Flow: Ca(OH)2 (D140) [lb/hr]"""
    atomized_flow_CaCl2: float | None
    """To each atomizer: Flow: CaCl2 (D141) [lb/hr]"""
    atomized_water: float | None
    """To each atomizer: Water (D142) [lb/hr]"""
    atomized_total: float | None
    """To each atomizer: Total (D143) [lb/hr]"""
    from_dryers_temperature: float | None
    """Solids from the dryers: Temperature (D146) [degF]"""
    from_dryers_solids: float | None
    """Solids from the dryers: Solids by weight (D147) [%]"""
    from_dryers_flow_sulfite: float | None
    """Solids from the dryers: Flow: CaSO3·½H2O (D148) [lb/hr]"""
    from_dryers_flow_gypsum: float | None
    """Solids from the dryers: Flow: CaSO4·2H2O (D149) [lb/hr]"""
    from_dryers_flow_inerts: float | None
    """Solids from the dryers: Flow: Fly ash and inerts (D150) [lb/hr]"""
    from_dryers_flow_hydrate: float | None
    """Solids from the dryers: Flow: Ca(OH)2 (D151) [lb/hr]"""
    from_dryers_flow_CaCl2: float | None
    """Solids from the dryers: Flow: CaCl2 (D152) [lb/hr]"""
    from_dryers_water: float | None
    """Solids from the dryers: Water (D153) [lb/hr]"""
    from_dryers_total: float | None
    """Solids from the dryers: Total (D154) [lb/hr]"""
    collection: float | None
    """Particulate removal efficiency (D157) [%]"""
    from_collector_temperature: float | None
    """Collected solids to recycle: Temperature (D158) [degF]"""
    from_collector_solids: float | None
    """Collected solids to recycle: Solids by weight (D159) [%]"""
    from_collector_flow_sulfite: float | None
    """Collected solids to recycle: Flow: CaSO3·½H2O (D160) [lb/hr]"""
    from_collector_flow_gypsum: float | None
    """Collected solids to recycle: Flow: CaSO4·2H2O (D161) [lb/hr]"""
    from_collector_flow_inerts: float | None
    """Collected solids to recycle: Flow: Fly ash and inerts (D162) [lb/hr]"""
    from_collector_flow_hydrate: float | None
    """Collected solids to recycle: Flow: Ca(OH)2 (D163) [lb/hr]"""
    from_collector_flow_CaCl2: float | None
    """Collected solids to recycle: Flow: CaCl2 (D164) [lb/hr]"""
    from_collector_water: float | None
    """Collected solids to recycle: Water (D165) [lb/hr]"""
    from_collector_total: float | None
    """Collected solids to recycle: Total (D166) [lb/hr]"""
    recycled_temperature: float | None
    """Recycled solids to the slurry tank: Temperature (D169) [degF]"""
    recycled_solids: float | None
    """Recycled solids to the slurry tank: Solids by weight (D170) [%]"""
    recycled_flow_sulfite: float | None
    """Recycled solids to the slurry tank: Flow: CaSO3·½H2O (D171) [lb/hr]"""
    recycled_flow_gypsum: float | None
    """Recycled solids to the slurry tank: Flow: CaSO4·2H2O (D172) [lb/hr]"""
    recycled_flow_inerts: float | None
    """Recycled solids to the slurry tank: Flow: Fly ash and inerts (D173) [lb/hr]"""
    recycled_flow_hydrate: float | None
    """Recycled solids to the slurry tank: Flow: Ca(OH)2 (D174) [lb/hr]"""
    recycled_flow_CaCl2: float | None
    """Recycled solids to the slurry tank: Flow: CaCl2 (D175) [lb/hr]"""
    recycled_water: float | None
    """Recycled solids to the slurry tank: Water (D176) [lb/hr]"""
    recycled_total: float | None
    """Recycled solids to the slurry tank: Total (D177) [lb/hr]"""
    blowdown_temperature: float | None
    """Blowdown water to the slurry tank: Temperature (D180) [degF]"""
    blowdown_volume: float | None
    """Blowdown water to the slurry tank: Volume flow (D181) [gpm]"""
    blowdown_solids: float | None
    """Blowdown water to the slurry tank: Solids by weight (D182) [%]"""
    blowdown_water: float | None
    """Blowdown water to the slurry tank: Water (D183) [lb/hr]"""
    blowdown_total: float | None
    """Blowdown water to the slurry tank: Total (D184) [lb/hr]"""
    recycle_slurry_temperature: float | None
    """Recycle slurry to the head tanks: Temperature (D187) [degF]"""
    recycle_slurry_volume: float | None
    """Recycle slurry to the head tanks: Volume flow (D188) [gpm]"""
    recycle_slurry_solids: float | None
    """Recycle slurry to the head tanks: Solids by weight (D189) [%]"""
    recycle_slurry_flow_sulfite: float | None
    """Recycle slurry to the head tanks: Flow: CaSO3·½H2O (D190) [lb/hr]"""
    recycle_slurry_flow_gypsum: float | None
    """Recycle slurry to the head tanks: Flow: CaSO4·2H2O (D191) [lb/hr]"""
    recycle_slurry_flow_inerts: float | None
    """Recycle slurry to the head tanks: Flow: Fly ash and inerts (D192) [lb/hr]"""
    recycle_slurry_flow_hydrate: float | None
    """Recycle slurry to the head tanks: Flow: Ca(OH)2 (D193) [lb/hr]"""
    recycle_slurry_flow_CaCl2: float | None
    """Recycle slurry to the head tanks: Flow: CaCl2 (D194) [lb/hr]"""
    recycle_slurry_water: float | None
    """Recycle slurry to the head tanks: Water (D195) [lb/hr]"""
    recycle_slurry_total: float | None
    """Recycle slurry to the head tanks: Total (D196) [lb/hr]"""
    waste_temperature: float | None
    """Dry waste: Temperature (D199) [degF]"""
    waste_solids: float | None
    """Dry waste: Solids by weight (D200) [%]"""
    waste_flow_sulfite: float | None
    """Dry waste: Flow: CaSO3·½H2O (D201) [lb/hr]"""
    waste_flow_gypsum: float | None
    """Dry waste: Flow: CaSO4·2H2O (D202) [lb/hr]"""
    waste_flow_inerts: float | None
    """Dry waste: Flow: Fly ash and inerts (D203) [lb/hr]"""
    waste_flow_hydrate: float | None
    """Dry waste: Flow: Ca(OH)2 (D204) [lb/hr]"""
    waste_flow_CaCl2: float | None
    """Dry waste: Flow: CaCl2 (D205) [lb/hr]"""
    waste_water: float | None
    """Dry waste: Water (D206) [lb/hr]"""
    waste_total: float | None
    """Dry waste: Total (D207) [lb/hr]"""
    landfill_temperature: float | None
    """Waste to landfill: Temperature (D210) [degF]"""
    landfill_solids: float | None
    """Waste to landfill: Solids by weight (D211) [%]"""
    landfill_flow_sulfite: float | None
    """Waste to landfill: Flow: CaSO3·½H2O (D212) [lb/hr]"""
    landfill_flow_gypsum: float | None
    """Waste to landfill: Flow: CaSO4·2H2O (D213) [lb/hr]"""
    landfill_flow_inerts: float | None
    """Waste to landfill: Flow: Fly ash and inerts (D214) [lb/hr]"""
    landfill_flow_hydrate: float | None
    """Waste to landfill: Flow: Ca(OH)2 (D215) [lb/hr]"""
    landfill_flow_CaCl2: float | None
    """Waste to landfill: Flow: CaCl2 (D216) [lb/hr]"""
    landfill_water: float | None
    """Waste to landfill: Water (D217) [lb/hr]"""
    landfill_total: float | None
    """Waste to landfill: Total (D218) [lb/hr]"""
    lsd_fan_count: float
    """Number of ID fans (L230)"""
    fan_flow: float | None
    """Gas to each fan (L229) [acfm]"""
    capital_year: float | None
    """Cost basis year (D223)"""
    escalation: float | None
    """Escalation from 1998 [$/$1998]"""
    sulfur_fraction: float | None
    """Sulfur in the coal, as a fraction"""
    cost_reagent_feed: float | None
    """Equipment: Reagent feed system (D225) [$]"""
    cost_so2_removal: float | None
    """Equipment: SO2 removal system (D226) [$]"""
    cost_dryers: float | None
    """Equipment: Spray dryers (D227) [$]"""
    cost_gas_handling: float | None
    """Equipment: Flue gas handling system (D228) [$]"""
    cost_fans: float | None
    """Equipment: ID fans (D229) [$]"""
    cost_waste_handling: float | None
    """Equipment: Waste and byproduct handling (D230) [$]"""
    cost_support: float | None
    """Equipment: Support equipment (D231) [$]"""
    cost_chimney: float | None
    """Equipment: Chimney (D232) [$]"""
    cost_total: float | None
    """Equipment: Total (D233) [$]"""
    retrofitted_reagent_feed: float | None
    """With retrofit factor: Reagent feed system (D237) [$]"""
    retrofitted_so2_removal: float | None
    """With retrofit factor: SO2 removal system (D238) [$]"""
    retrofitted_dryers: float | None
    """With retrofit factor: Spray dryers (D239) [$]"""
    retrofitted_gas_handling: float | None
    """With retrofit factor: Flue gas handling system (D240) [$]"""
    retrofitted_fans: float | None
    """With retrofit factor: ID fans (D241) [$]"""
    retrofitted_waste_handling: float | None
    """With retrofit factor: Waste and byproduct handling (D242) [$]"""
    retrofitted_support: float | None
    """With retrofit factor: Support equipment (D243) [$]"""
    retrofitted_chimney: float | None
    """With retrofit factor: Chimney (D244) [$]"""
    retrofitted_total: float | None
    """With retrofit factor: Total (D245) [$]"""
    facilities_reagent_feed: float | None
    """General facilities: Reagent feed system (D248) [$]"""
    facilities_so2_removal: float | None
    """General facilities: SO2 removal system (D249) [$]"""
    facilities_dryers: float | None
    """General facilities: Spray dryers (D250) [$]"""
    facilities_gas_handling: float | None
    """General facilities: Flue gas handling system (D251) [$]"""
    facilities_fans: float | None
    """General facilities: ID fans (D252) [$]"""
    facilities_waste_handling: float | None
    """General facilities: Waste and byproduct handling (D253) [$]"""
    facilities_support: float | None
    """General facilities: Support equipment (D254) [$]"""
    facilities_chimney: float | None
    """General facilities: Chimney (D255) [$]"""
    facilities_total: float | None
    """General facilities: Total (D256) [$]"""
    engineering_reagent_feed: float | None
    """Engineering fees: Reagent feed system (D259) [$]"""
    engineering_so2_removal: float | None
    """Engineering fees: SO2 removal system (D260) [$]"""
    engineering_dryers: float | None
    """Engineering fees: Spray dryers (D261) [$]"""
    engineering_gas_handling: float | None
    """Engineering fees: Flue gas handling system (D262) [$]"""
    engineering_fans: float | None
    """Engineering fees: ID fans (D263) [$]"""
    engineering_waste_handling: float | None
    """Engineering fees: Waste and byproduct handling (D264) [$]"""
    engineering_support: float | None
    """Engineering fees: Support equipment (D265) [$]"""
    engineering_chimney: float | None
    """Engineering fees: Chimney (D266) [$]"""
    engineering_total: float | None
    """Engineering fees: Total (D267) [$]"""
    contingency_reagent_feed: float | None
    """Contingency: Reagent feed system (D270) [$]"""
    contingency_so2_removal: float | None
    """Contingency: SO2 removal system (D271) [$]"""
    contingency_dryers: float | None
    """Contingency: Spray dryers (D272) [$]"""
    contingency_gas_handling: float | None
    """Contingency: Flue gas handling system (D273) [$]"""
    contingency_fans: float | None
    """Contingency: ID fans (D274) [$]"""
    contingency_waste_handling: float | None
    """Contingency: Waste and byproduct handling (D275) [$]"""
    contingency_support: float | None
    """Contingency: Support equipment (D276) [$]"""
    contingency_chimney: float | None
    """Contingency: Chimney (D277) [$]"""
    contingency_total: float | None
    """Contingency: Total (D278) [$]"""
    plant_cost: float | None
    """Total plant cost (TPC) (D280) [$]"""
    capital_marked_up: float | None
    """TPC with the prime contractor's markup (D281) [$]"""
    capital_cash: float | None
    """Total cash expended (TCE) (D282) [$]"""
    capital_funds: float | None
    """Allowance for funds during construction (AFDC) (D284) [$]"""
    capital_investment: float | None
    """Total plant investment (TPI) (D286) [$]"""
    capital_startup: float | None
    """A month of O&M at full load [$]"""
    capital_preproduction: float | None
    """Preproduction costs (D288) [$]"""
    capital_inventory: float | None
    """Inventory capital (D289) [$]"""
    capital_total: float | None
    """Total capital requirement (TCR) (D291) [$]"""
    capital_per_kw: float | None
    """TCR per kW (D292) [$/kW]"""
    installed_reagent_feed: float | None
    """TPC without retrofit factor: Reagent feed system (D298) [$]"""
    installed_so2_removal: float | None
    """TPC without retrofit factor: SO2 removal system (D299) [$]"""
    installed_dryers: float | None
    """TPC without retrofit factor: Spray dryers (D300) [$]"""
    installed_gas_handling: float | None
    """TPC without retrofit factor: Flue gas handling system (D301) [$]"""
    installed_fans: float | None
    """TPC without retrofit factor: ID fans (D302) [$]"""
    installed_waste_handling: float | None
    """TPC without retrofit factor: Waste and byproduct handling (D303) [$]"""
    installed_support: float | None
    """TPC without retrofit factor: Support equipment (D304) [$]"""
    installed_chimney: float | None
    """TPC without retrofit factor: Chimney (D305) [$]"""
    installed_total: float | None
    """TPC without retrofit factor: Total (D306) [$]"""
    maintenance_reagent_feed: float | None
    """First-year maintenance: Reagent feed system (D309) [$/yr]"""
    maintenance_so2_removal: float | None
    """First-year maintenance: SO2 removal system (D310) [$/yr]"""
    maintenance_dryers: float | None
    """First-year maintenance: Spray dryers (D311) [$/yr]"""
    maintenance_gas_handling: float | None
    """First-year maintenance: Flue gas handling system (D312) [$/yr]"""
    maintenance_fans: float | None
    """First-year maintenance: ID fans (D313) [$/yr]"""
    maintenance_waste_handling: float | None
    """First-year maintenance: Waste and byproduct handling (D314) [$/yr]"""
    maintenance_support: float | None
    """First-year maintenance: Support equipment (D315) [$/yr]"""
    maintenance_chimney: float | None
    """First-year maintenance: Chimney (D316) [$/yr]"""
    maintenance_total: float | None
    """First-year maintenance: Total (D317) [$/yr]"""
    om_year: float | None
    """Cost basis year (D322)"""
    reagent: float | None
    """Reagent required (D324) [lb/hr]"""
    reagent_per_heat: float | None
    """Reagent per unit of heat (D325) [lb/MMBtu]"""
    so2_share_removed: float | None
    """SO2 removal (D326) [%]"""
    dry_waste: float | None
    """Waste solids, dry (D327) [lb/hr]"""
    wetted_waste: float | None
    """Waste solids, wetted (D328) [lb/hr]"""
    fresh_water: float | None
    """Fresh water (D329) [gpm]"""
    blowdown_used: float | None
    """Blowdown water (D330) [gpm]"""
    power: float | None
    """Power (D331) [kW]"""
    operators: float | None
    """Number of operators (D334)"""
    fixed_labor: float | None
    """Operating labor (D336) [$/yr]"""
    fixed_maintenance: float | None
    """Maintenance labor and materials (D337) [$/yr]"""
    fixed_overhead: float | None
    """Administrative and support labor (D338) [$/yr]"""
    fixed_total: float | None
    """Total fixed O&M (D339) [$/yr]"""
    reagent_cost: float | None
    """Reagent (D342) [$/yr]"""
    disposal_cost: float | None
    """Disposal (D343) [$/yr]"""
    byproduct_credit: float | None
    """Credit for byproduct (D344) [$/yr]"""
    steam_cost: float | None
    """Steam (D345) [$/yr]"""
    water_cost: float | None
    """Fresh water (D346) [$/yr]"""
    power_cost: float | None
    """Power (D347) [$/yr]"""
    variable_om: float | None
    """Total variable O&M (D348) [$/yr]"""
    so2_removed: float | None
    """SO2 removed [lbmol/hr]"""
    chloride_moles: float | None
    """CaCl2 formed, molar [lbmol/hr]"""
    chloride: float | None
    """CaCl2 formed [lb/hr]"""
    chloride_gain_sulfite: float | None
    """Solids gained from the HCl: CaSO3·½H2O [lb/hr]"""
    chloride_gain_gypsum: float | None
    """Solids gained from the HCl: CaSO4·2H2O [lb/hr]"""
    chloride_gain_inerts: float | None
    """Solids gained from the HCl: Fly ash and inerts [lb/hr]"""
    chloride_gain_hydrate: float | None
    """Solids gained from the HCl: Ca(OH)2 [lb/hr]"""
    in_dryer_sulfite_share: float | None
    """In each dryer: Share of the SO2 removal that forms sulfite (B355) [%]"""
    in_dryer_sulfite_moles_SO2: float | None
    """In each dryer: Sulfite reaction, molar: SO2 (D356) [lbmol/hr]"""
    in_dryer_sulfite_moles_hydrate: float | None
    """In each dryer: Sulfite reaction, molar: Ca(OH)2 (D357) [lbmol/hr]"""
    in_dryer_sulfite_moles_H2O: float | None
    """In each dryer: Sulfite reaction, molar: H2O (D358) [lbmol/hr]"""
    in_dryer_sulfite_moles_sulfite: float | None
    """In each dryer: Sulfite reaction, molar: CaSO3·½H2O (D359) [lbmol/hr]"""
    in_dryer_sulfite_mass_SO2: float | None
    """In each dryer: Sulfite reaction: SO2 (D360) [lb/hr]"""
    in_dryer_sulfite_mass_hydrate: float | None
    """In each dryer: Sulfite reaction: Ca(OH)2 (D361) [lb/hr]"""
    in_dryer_sulfite_mass_H2O: float | None
    """In each dryer: Sulfite reaction: H2O (D362) [lb/hr]"""
    in_dryer_sulfite_mass_sulfite: float | None
    """In each dryer: Sulfite reaction: CaSO3·½H2O (D363) [lb/hr]"""
    in_dryer_sulfate_share: float | None
    """In each dryer: Share of the SO2 removal that forms sulfate (B364) [%]"""
    in_dryer_sulfate_moles_hydrate: float | None
    """In each dryer: Sulfate reaction, molar: Ca(OH)2 (D365) [lbmol/hr]"""
    in_dryer_sulfate_moles_SO2: float | None
    """In each dryer: Sulfate reaction, molar: SO2 (D366) [lbmol/hr]"""
    in_dryer_sulfate_moles_O2: float | None
    """In each dryer: Sulfate reaction, molar: O2 (D367) [lbmol/hr]"""
    in_dryer_sulfate_moles_H2O: float | None
    """In each dryer: Sulfate reaction, molar: H2O (D368) [lbmol/hr]"""
    in_dryer_sulfate_moles_gypsum: float | None
    """In each dryer: Sulfate reaction, molar: CaSO4·2H2O (D369) [lbmol/hr]"""
    in_dryer_sulfate_mass_hydrate: float | None
    """In each dryer: Sulfate reaction: Ca(OH)2 (D370) [lb/hr]"""
    in_dryer_sulfate_mass_SO2: float | None
    """In each dryer: Sulfate reaction: SO2 (D371) [lb/hr]"""
    in_dryer_sulfate_mass_O2: float | None
    """In each dryer: Sulfate reaction: O2 (D372) [lb/hr]"""
    in_dryer_sulfate_mass_H2O: float | None
    """In each dryer: Sulfate reaction: H2O (D373) [lb/hr]"""
    in_dryer_sulfate_mass_gypsum: float | None
    """In each dryer: Sulfate reaction: CaSO4·2H2O (D374) [lb/hr]"""
    in_dryer_gain_sulfite: float | None
    """In each dryer: Solids gained: CaSO3·½H2O [lb/hr]"""
    in_dryer_gain_gypsum: float | None
    """In each dryer: Solids gained: CaSO4·2H2O [lb/hr]"""
    in_dryer_gain_inerts: float | None
    """In each dryer: Solids gained: Fly ash and inerts [lb/hr]"""
    in_dryer_gain_hydrate: float | None
    """In each dryer: Solids gained: Ca(OH)2 [lb/hr]"""
    in_collector_sulfite_share: float | None
    """In the collector: Share of the SO2 removal that forms sulfite (B377) [%]"""
    in_collector_sulfite_moles_SO2: float | None
    """In the collector: Sulfite reaction, molar: SO2 (D378) [lbmol/hr]"""
    in_collector_sulfite_moles_hydrate: float | None
    """In the collector: Sulfite reaction, molar: Ca(OH)2 (D379) [lbmol/hr]"""
    in_collector_sulfite_moles_H2O: float | None
    """In the collector: Sulfite reaction, molar: H2O (D380) [lbmol/hr]"""
    in_collector_sulfite_moles_sulfite: float | None
    """In the collector: Sulfite reaction, molar: CaSO3·½H2O (D381) [lbmol/hr]"""
    in_collector_sulfite_mass_SO2: float | None
    """In the collector: Sulfite reaction: SO2 (D382) [lb/hr]"""
    in_collector_sulfite_mass_hydrate: float | None
    """In the collector: Sulfite reaction: Ca(OH)2 (D383) [lb/hr]"""
    in_collector_sulfite_mass_H2O: float | None
    """In the collector: Sulfite reaction: H2O (D384) [lb/hr]"""
    in_collector_sulfite_mass_sulfite: float | None
    """In the collector: Sulfite reaction: CaSO3·½H2O (D385) [lb/hr]"""
    in_collector_sulfate_share: float | None
    """In the collector: Share of the SO2 removal that forms sulfate (B386) [%]"""
    in_collector_sulfate_moles_hydrate: float | None
    """In the collector: Sulfate reaction, molar: Ca(OH)2 (D387) [lbmol/hr]"""
    in_collector_sulfate_moles_SO2: float | None
    """In the collector: Sulfate reaction, molar: SO2 (D388) [lbmol/hr]"""
    in_collector_sulfate_moles_O2: float | None
    """In the collector: Sulfate reaction, molar: O2 (D389) [lbmol/hr]"""
    in_collector_sulfate_moles_H2O: float | None
    """In the collector: Sulfate reaction, molar: H2O (D390) [lbmol/hr]"""
    in_collector_sulfate_moles_gypsum: float | None
    """In the collector: Sulfate reaction, molar: CaSO4·2H2O (D391) [lbmol/hr]"""
    in_collector_sulfate_mass_hydrate: float | None
    """In the collector: Sulfate reaction: Ca(OH)2 (D392) [lb/hr]"""
    in_collector_sulfate_mass_SO2: float | None
    """In the collector: Sulfate reaction: SO2 (D393) [lb/hr]"""
    in_collector_sulfate_mass_O2: float | None
    """In the collector: Sulfate reaction: O2 (D394) [lb/hr]"""
    in_collector_sulfate_mass_H2O: float | None
    """In the collector: Sulfate reaction: H2O (D395) [lb/hr]"""
    in_collector_sulfate_mass_gypsum: float | None
    """In the collector: Sulfate reaction: CaSO4·2H2O (D396) [lb/hr]"""
    in_collector_gain_sulfite: float | None
    """In the collector: Solids gained: CaSO3·½H2O [lb/hr]"""
    in_collector_gain_gypsum: float | None
    """In the collector: Solids gained: CaSO4·2H2O [lb/hr]"""
    in_collector_gain_inerts: float | None
    """In the collector: Solids gained: Fly ash and inerts [lb/hr]"""
    in_collector_gain_hydrate: float | None
    """In the collector: Solids gained: Ca(OH)2 [lb/hr]"""
    dryer_solids_flow_sulfite: float | None
    """Solids in each dryer: Flow: CaSO3·½H2O (D399) [lb/hr]"""
    dryer_solids_flow_gypsum: float | None
    """Solids in each dryer: Flow: CaSO4·2H2O (D400) [lb/hr]"""
    dryer_solids_flow_inerts: float | None
    """Solids in each dryer: Flow: Fly ash and inerts (D401) [lb/hr]"""
    dryer_solids_flow_hydrate: float | None
    """Solids in each dryer: Flow: Ca(OH)2 (D402) [lb/hr]"""
    dryer_solids_total: float | None
    """Solids in each dryer: Total (D404) [lb/hr]"""
    dropout_flow_sulfite: float | None
    """Falling out in each dryer: Flow: CaSO3·½H2O (D407) [lb/hr]"""
    dropout_flow_gypsum: float | None
    """Falling out in each dryer: Flow: CaSO4·2H2O (D408) [lb/hr]"""
    dropout_flow_inerts: float | None
    """Falling out in each dryer: Flow: Fly ash and inerts (D409) [lb/hr]"""
    dropout_flow_hydrate: float | None
    """Falling out in each dryer: Flow: Ca(OH)2 (D410) [lb/hr]"""
    dropout_water: float | None
    """Falling out in each dryer: Water (D411) [lb/hr]"""
    dropout_total: float | None
    """Total, dry (D412) [lb/hr]"""
    collector_solids_flow_sulfite: float | None
    """Solids in the collector: Flow: CaSO3·½H2O (D415) [lb/hr]"""
    collector_solids_flow_gypsum: float | None
    """Solids in the collector: Flow: CaSO4·2H2O (D416) [lb/hr]"""
    collector_solids_flow_inerts: float | None
    """Solids in the collector: Flow: Fly ash and inerts (D417) [lb/hr]"""
    collector_solids_flow_hydrate: float | None
    """Solids in the collector: Flow: Ca(OH)2 (D418) [lb/hr]"""
    collector_solids_total: float | None
    """Solids in the collector: Total (D420) [lb/hr]"""
    caught_flow_sulfite: float | None
    """Caught by the collector: Flow: CaSO3·½H2O (D423) [lb/hr]"""
    caught_flow_gypsum: float | None
    """Caught by the collector: Flow: CaSO4·2H2O (D424) [lb/hr]"""
    caught_flow_inerts: float | None
    """Caught by the collector: Flow: Fly ash and inerts (D425) [lb/hr]"""
    caught_flow_hydrate: float | None
    """Caught by the collector: Flow: Ca(OH)2 (D426) [lb/hr]"""
    caught_water: float | None
    """Caught by the collector: Water (D427) [lb/hr]"""
    caught_total: float | None
    """Caught by the collector: Total (D428) [lb/hr]"""
    made_flow_sulfite: float | None
    """All solids made: Flow: CaSO3·½H2O (D431) [lb/hr]"""
    made_flow_gypsum: float | None
    """All solids made: Flow: CaSO4·2H2O (D432) [lb/hr]"""
    made_flow_inerts: float | None
    """All solids made: Flow: Fly ash and inerts (D433) [lb/hr]"""
    made_flow_hydrate: float | None
    """All solids made: Flow: Ca(OH)2 (D434) [lb/hr]"""
    made_total: float | None
    """All solids made: Total (D436) [lb/hr]"""
    made_mix_share_sulfite: float | None
    """All solids made: By weight: CaSO3·½H2O (D437) [%]"""
    made_mix_share_gypsum: float | None
    """All solids made: By weight: CaSO4·2H2O (D438) [%]"""
    made_mix_share_inerts: float | None
    """All solids made: By weight: Fly ash and inerts (D439) [%]"""
    made_mix_share_hydrate: float | None
    """All solids made: By weight: Ca(OH)2 (D440) [%]"""
    made_mix_share_total: float | None
    """All solids made: By weight: Total (D442) [%]"""
    emitted_flow_sulfite: float | None
    """Out of the stack: Flow: CaSO3·½H2O (D445) [lb/hr]"""
    emitted_flow_gypsum: float | None
    """Out of the stack: Flow: CaSO4·2H2O (D446) [lb/hr]"""
    emitted_flow_inerts: float | None
    """Out of the stack: Flow: Fly ash and inerts (D447) [lb/hr]"""
    emitted_flow_hydrate: float | None
    """Out of the stack: Flow: Ca(OH)2 (D448) [lb/hr]"""
    emitted_total: float | None
    """Out of the stack: Total (D450) [lb/hr]"""
    net_waste_flow_sulfite: float | None
    """Net waste: Flow: CaSO3·½H2O (D453) [lb/hr]"""
    net_waste_flow_gypsum: float | None
    """Net waste: Flow: CaSO4·2H2O (D454) [lb/hr]"""
    net_waste_flow_inerts: float | None
    """Net waste: Flow: Fly ash and inerts (D455) [lb/hr]"""
    net_waste_flow_hydrate: float | None
    """Net waste: Flow: Ca(OH)2 (D456) [lb/hr]"""
    net_waste_water: float | None
    """Net waste: Water (D457) [lb/hr]"""
    net_waste_total: float | None
    """Net waste: Total (D458) [lb/hr]"""
    recycle_rate: float | None
    """Solids recycled [lb/hr]"""
    recycle_1_guess_flow_sulfite: float | None
    """Pass 1: Guess at the recycled solids: Flow: CaSO3·½H2O (D462) [lb/hr]"""
    recycle_1_guess_flow_gypsum: float | None
    """Pass 1: Guess at the recycled solids: Flow: CaSO4·2H2O (D463) [lb/hr]"""
    recycle_1_guess_flow_inerts: float | None
    """Pass 1: Guess at the recycled solids: Flow: Fly ash and inerts (D464) [lb/hr]"""
    recycle_1_guess_flow_hydrate: float | None
    """Pass 1: Guess at the recycled solids: Flow: Ca(OH)2 (D465) [lb/hr]"""
    recycle_1_guess_water: float | None
    """Pass 1: Guess at the recycled solids: Water (D466) [lb/hr]"""
    recycle_1_guess_total: float | None
    """Pass 1: Guess at the recycled solids: Total (D467) [lb/hr]"""
    recycle_1_slurry_flow_sulfite: float | None
    """Pass 1: Recycle slurry: Flow: CaSO3·½H2O (D470) [lb/hr]"""
    recycle_1_slurry_flow_gypsum: float | None
    """Pass 1: Recycle slurry: Flow: CaSO4·2H2O (D471) [lb/hr]"""
    recycle_1_slurry_flow_inerts: float | None
    """Pass 1: Recycle slurry: Flow: Fly ash and inerts (D472) [lb/hr]"""
    recycle_1_slurry_flow_hydrate: float | None
    """Pass 1: Recycle slurry: Flow: Ca(OH)2 (D473) [lb/hr]"""
    recycle_1_slurry_water: float | None
    """Pass 1: Recycle slurry: Water (D474) [lb/hr]"""
    recycle_1_slurry_total: float | None
    """Pass 1: Recycle slurry: Total (D475) [lb/hr]"""
    recycle_1_feed_flow_sulfite: float | None
    """Pass 1: From each head tank: Flow: CaSO3·½H2O (D478) [lb/hr]"""
    recycle_1_feed_flow_gypsum: float | None
    """Pass 1: From each head tank: Flow: CaSO4·2H2O (D479) [lb/hr]"""
    recycle_1_feed_flow_inerts: float | None
    """Pass 1: From each head tank: Flow: Fly ash and inerts (D480) [lb/hr]"""
    recycle_1_feed_flow_hydrate: float | None
    """Pass 1: From each head tank: Flow: Ca(OH)2 (D481) [lb/hr]"""
    recycle_1_feed_water: float | None
    """Pass 1: From each head tank: Water (D482) [lb/hr]"""
    recycle_1_feed_total: float | None
    """Pass 1: From each head tank: Total (D483) [lb/hr]"""
    recycle_1_dryer_flow_sulfite: float | None
    """Pass 1: Solids in each dryer: Flow: CaSO3·½H2O (D486) [lb/hr]"""
    recycle_1_dryer_flow_gypsum: float | None
    """Pass 1: Solids in each dryer: Flow: CaSO4·2H2O (D487) [lb/hr]"""
    recycle_1_dryer_flow_inerts: float | None
    """Pass 1: Solids in each dryer: Flow: Fly ash and inerts (D488) [lb/hr]"""
    recycle_1_dryer_flow_hydrate: float | None
    """Pass 1: Solids in each dryer: Flow: Ca(OH)2 (D489) [lb/hr]"""
    recycle_1_dryer_total: float | None
    """Pass 1: Solids in each dryer: Total (D491) [lb/hr]"""
    recycle_1_fallen_flow_sulfite: float | None
    """Pass 1: Falling out in each dryer: Flow: CaSO3·½H2O (D494) [lb/hr]"""
    recycle_1_fallen_flow_gypsum: float | None
    """Pass 1: Falling out in each dryer: Flow: CaSO4·2H2O (D495) [lb/hr]"""
    recycle_1_fallen_flow_inerts: float | None
    """Pass 1: Falling out in each dryer: Flow: Fly ash and inerts (D496) [lb/hr]"""
    recycle_1_fallen_flow_hydrate: float | None
    """Pass 1: Falling out in each dryer: Flow: Ca(OH)2 (D497) [lb/hr]"""
    recycle_1_fallen_water: float | None
    """Pass 1: Falling out in each dryer: Water (D498) [lb/hr]"""
    recycle_1_fallen_total: float | None
    """Pass 1: Falling out in each dryer: Total (D499) [lb/hr]"""
    recycle_1_collector_flow_sulfite: float | None
    """Pass 1: Solids in the collector: Flow: CaSO3·½H2O (D502) [lb/hr]"""
    recycle_1_collector_flow_gypsum: float | None
    """Pass 1: Solids in the collector: Flow: CaSO4·2H2O (D503) [lb/hr]"""
    recycle_1_collector_flow_inerts: float | None
    """Pass 1: Solids in the collector: Flow: Fly ash and inerts (D504) [lb/hr]"""
    recycle_1_collector_flow_hydrate: float | None
    """Pass 1: Solids in the collector: Flow: Ca(OH)2 (D505) [lb/hr]"""
    recycle_1_collector_total: float | None
    """Pass 1: Solids in the collector: Total (D507) [lb/hr]"""
    recycle_1_mix_share_sulfite: float | None
    """Pass 1: Solids in the collector: By weight: CaSO3·½H2O (D508) [%]"""
    recycle_1_mix_share_gypsum: float | None
    """Pass 1: Solids in the collector: By weight: CaSO4·2H2O (D509) [%]"""
    recycle_1_mix_share_inerts: float | None
    """Pass 1: Solids in the collector: By weight: Fly ash and inerts (D510) [%]"""
    recycle_1_mix_share_hydrate: float | None
    """Pass 1: Solids in the collector: By weight: Ca(OH)2 (D511) [%]"""
    recycle_1_mix_share_total: float | None
    """Pass 1: Solids in the collector: By weight: Total (D513) [%]"""
    recycle_1_discarded_flow_sulfite: float | None
    """Pass 1: Dry waste: Flow: CaSO3·½H2O (D516) [lb/hr]"""
    recycle_1_discarded_flow_gypsum: float | None
    """Pass 1: Dry waste: Flow: CaSO4·2H2O (D517) [lb/hr]"""
    recycle_1_discarded_flow_inerts: float | None
    """Pass 1: Dry waste: Flow: Fly ash and inerts (D518) [lb/hr]"""
    recycle_1_discarded_flow_hydrate: float | None
    """Pass 1: Dry waste: Flow: Ca(OH)2 (D519) [lb/hr]"""
    recycle_1_discarded_water: float | None
    """Pass 1: Dry waste: Water (D520) [lb/hr]"""
    recycle_1_discarded_total: float | None
    """Pass 1: Dry waste: Total (D521) [lb/hr]"""
    recycle_1_escaped_flow_sulfite: float | None
    """Pass 1: Out of the stack: Flow: CaSO3·½H2O (D524) [lb/hr]"""
    recycle_1_escaped_flow_gypsum: float | None
    """Pass 1: Out of the stack: Flow: CaSO4·2H2O (D525) [lb/hr]"""
    recycle_1_escaped_flow_inerts: float | None
    """Pass 1: Out of the stack: Flow: Fly ash and inerts (D526) [lb/hr]"""
    recycle_1_escaped_flow_hydrate: float | None
    """Pass 1: Out of the stack: Flow: Ca(OH)2 (D527) [lb/hr]"""
    recycle_1_escaped_total: float | None
    """Pass 1: Out of the stack: Total (D529) [lb/hr]"""
    recycle_1_returned_flow_sulfite: float | None
    """Pass 1: Collected solids to recycle: Flow: CaSO3·½H2O (D532) [lb/hr]"""
    recycle_1_returned_flow_gypsum: float | None
    """Pass 1: Collected solids to recycle: Flow: CaSO4·2H2O (D533) [lb/hr]"""
    recycle_1_returned_flow_inerts: float | None
    """Pass 1: Collected solids to recycle: Flow: Fly ash and inerts (D534) [lb/hr]"""
    recycle_1_returned_flow_hydrate: float | None
    """Pass 1: Collected solids to recycle: Flow: Ca(OH)2 (D535) [lb/hr]"""
    recycle_1_returned_water: float | None
    """Pass 1: Collected solids to recycle: Water (D536) [lb/hr]"""
    recycle_1_returned_total: float | None
    """Pass 1: Collected solids to recycle: Total (D537) [lb/hr]"""
    recycle_1_result_flow_sulfite: float | None
    """Pass 1: Recycled solids as calculated: Flow: CaSO3·½H2O (D540) [lb/hr]"""
    recycle_1_result_flow_gypsum: float | None
    """Pass 1: Recycled solids as calculated: Flow: CaSO4·2H2O (D541) [lb/hr]"""
    recycle_1_result_flow_inerts: float | None
    """Pass 1: Recycled solids as calculated: Flow: Fly ash and inerts (D542) [lb/hr]"""
    recycle_1_result_flow_hydrate: float | None
    """Pass 1: Recycled solids as calculated: Flow: Ca(OH)2 (D543) [lb/hr]"""
    recycle_1_result_water: float | None
    """Pass 1: Recycled solids as calculated: Water (D544) [lb/hr]"""
    recycle_1_result_total: float | None
    """Pass 1: Recycled solids as calculated: Total (D545) [lb/hr]"""
    recycle_1_settled: bool | None
    """Pass 1: Is the sulfite within 1 lb/hr of the guess?"""
    recycle_1_correction_sulfite: float | None
    """Pass 1: Step beyond the result: CaSO3·½H2O [lb/hr]"""
    recycle_1_correction_gypsum: float | None
    """Pass 1: Step beyond the result: CaSO4·2H2O [lb/hr]"""
    recycle_1_correction_inerts: float | None
    """Pass 1: Step beyond the result: Fly ash and inerts [lb/hr]"""
    recycle_1_correction_hydrate: float | None
    """Pass 1: Step beyond the result: Ca(OH)2 [lb/hr]"""
    recycle_2_guess_flow_sulfite: float | None
    """Pass 2: Guess at the recycled solids: Flow: CaSO3·½H2O (D549) [lb/hr]"""
    recycle_2_guess_flow_gypsum: float | None
    """Pass 2: Guess at the recycled solids: Flow: CaSO4·2H2O (D550) [lb/hr]"""
    recycle_2_guess_flow_inerts: float | None
    """Pass 2: Guess at the recycled solids: Flow: Fly ash and inerts (D551) [lb/hr]"""
    recycle_2_guess_flow_hydrate: float | None
    """Pass 2: Guess at the recycled solids: Flow: Ca(OH)2 (D552) [lb/hr]"""
    recycle_2_guess_water: float | None
    """Pass 2: Guess at the recycled solids: Water (D553) [lb/hr]"""
    recycle_2_guess_total: float | None
    """Pass 2: Guess at the recycled solids: Total (D554) [lb/hr]"""
    recycle_2_slurry_flow_sulfite: float | None
    """Pass 2: Recycle slurry: Flow: CaSO3·½H2O (D557) [lb/hr]"""
    recycle_2_slurry_flow_gypsum: float | None
    """Pass 2: Recycle slurry: Flow: CaSO4·2H2O (D558) [lb/hr]"""
    recycle_2_slurry_flow_inerts: float | None
    """Pass 2: Recycle slurry: Flow: Fly ash and inerts (D559) [lb/hr]"""
    recycle_2_slurry_flow_hydrate: float | None
    """Pass 2: Recycle slurry: Flow: Ca(OH)2 (D560) [lb/hr]"""
    recycle_2_slurry_water: float | None
    """Pass 2: Recycle slurry: Water (D561) [lb/hr]"""
    recycle_2_slurry_total: float | None
    """Pass 2: Recycle slurry: Total (D562) [lb/hr]"""
    recycle_2_feed_flow_sulfite: float | None
    """Pass 2: From each head tank: Flow: CaSO3·½H2O (D565) [lb/hr]"""
    recycle_2_feed_flow_gypsum: float | None
    """Pass 2: From each head tank: Flow: CaSO4·2H2O (D566) [lb/hr]"""
    recycle_2_feed_flow_inerts: float | None
    """Pass 2: From each head tank: Flow: Fly ash and inerts (D567) [lb/hr]"""
    recycle_2_feed_flow_hydrate: float | None
    """Pass 2: From each head tank: Flow: Ca(OH)2 (D568) [lb/hr]"""
    recycle_2_feed_water: float | None
    """Pass 2: From each head tank: Water (D569) [lb/hr]"""
    recycle_2_feed_total: float | None
    """Pass 2: From each head tank: Total (D570) [lb/hr]"""
    recycle_2_dryer_flow_sulfite: float | None
    """Pass 2: Solids in each dryer: Flow: CaSO3·½H2O (D573) [lb/hr]"""
    recycle_2_dryer_flow_gypsum: float | None
    """Pass 2: Solids in each dryer: Flow: CaSO4·2H2O (D574) [lb/hr]"""
    recycle_2_dryer_flow_inerts: float | None
    """Pass 2: Solids in each dryer: Flow: Fly ash and inerts (D575) [lb/hr]"""
    recycle_2_dryer_flow_hydrate: float | None
    """Pass 2: Solids in each dryer: Flow: Ca(OH)2 (D576) [lb/hr]"""
    recycle_2_dryer_total: float | None
    """Pass 2: Solids in each dryer: Total (D578) [lb/hr]"""
    recycle_2_fallen_flow_sulfite: float | None
    """Pass 2: Falling out in each dryer: Flow: CaSO3·½H2O (D581) [lb/hr]"""
    recycle_2_fallen_flow_gypsum: float | None
    """Pass 2: Falling out in each dryer: Flow: CaSO4·2H2O (D582) [lb/hr]"""
    recycle_2_fallen_flow_inerts: float | None
    """Pass 2: Falling out in each dryer: Flow: Fly ash and inerts (D583) [lb/hr]"""
    recycle_2_fallen_flow_hydrate: float | None
    """Pass 2: Falling out in each dryer: Flow: Ca(OH)2 (D584) [lb/hr]"""
    recycle_2_fallen_water: float | None
    """Pass 2: Falling out in each dryer: Water (D585) [lb/hr]"""
    recycle_2_fallen_total: float | None
    """Pass 2: Falling out in each dryer: Total (D586) [lb/hr]"""
    recycle_2_collector_flow_sulfite: float | None
    """Pass 2: Solids in the collector: Flow: CaSO3·½H2O (D589) [lb/hr]"""
    recycle_2_collector_flow_gypsum: float | None
    """Pass 2: Solids in the collector: Flow: CaSO4·2H2O (D590) [lb/hr]"""
    recycle_2_collector_flow_inerts: float | None
    """Pass 2: Solids in the collector: Flow: Fly ash and inerts (D591) [lb/hr]"""
    recycle_2_collector_flow_hydrate: float | None
    """Pass 2: Solids in the collector: Flow: Ca(OH)2 (D592) [lb/hr]"""
    recycle_2_collector_total: float | None
    """Pass 2: Solids in the collector: Total (D594) [lb/hr]"""
    recycle_2_mix_share_sulfite: float | None
    """Pass 2: Solids in the collector: By weight: CaSO3·½H2O (D595) [%]"""
    recycle_2_mix_share_gypsum: float | None
    """Pass 2: Solids in the collector: By weight: CaSO4·2H2O (D596) [%]"""
    recycle_2_mix_share_inerts: float | None
    """Pass 2: Solids in the collector: By weight: Fly ash and inerts (D597) [%]"""
    recycle_2_mix_share_hydrate: float | None
    """Pass 2: Solids in the collector: By weight: Ca(OH)2 (D598) [%]"""
    recycle_2_mix_share_total: float | None
    """Pass 2: Solids in the collector: By weight: Total (D600) [%]"""
    recycle_2_discarded_flow_sulfite: float | None
    """Pass 2: Dry waste: Flow: CaSO3·½H2O (D603) [lb/hr]"""
    recycle_2_discarded_flow_gypsum: float | None
    """Pass 2: Dry waste: Flow: CaSO4·2H2O (D604) [lb/hr]"""
    recycle_2_discarded_flow_inerts: float | None
    """Pass 2: Dry waste: Flow: Fly ash and inerts (D605) [lb/hr]"""
    recycle_2_discarded_flow_hydrate: float | None
    """Pass 2: Dry waste: Flow: Ca(OH)2 (D606) [lb/hr]"""
    recycle_2_discarded_water: float | None
    """Pass 2: Dry waste: Water (D607) [lb/hr]"""
    recycle_2_discarded_total: float | None
    """Pass 2: Dry waste: Total (D608) [lb/hr]"""
    recycle_2_escaped_flow_sulfite: float | None
    """Pass 2: Out of the stack: Flow: CaSO3·½H2O (D611) [lb/hr]"""
    recycle_2_escaped_flow_gypsum: float | None
    """Pass 2: Out of the stack: Flow: CaSO4·2H2O (D612) [lb/hr]"""
    recycle_2_escaped_flow_inerts: float | None
    """Pass 2: Out of the stack: Flow: Fly ash and inerts (D613) [lb/hr]"""
    recycle_2_escaped_flow_hydrate: float | None
    """Pass 2: Out of the stack: Flow: Ca(OH)2 (D614) [lb/hr]"""
    recycle_2_escaped_total: float | None
    """Pass 2: Out of the stack: Total (D616) [lb/hr]"""
    recycle_2_returned_flow_sulfite: float | None
    """Pass 2: Collected solids to recycle: Flow: CaSO3·½H2O (D619) [lb/hr]"""
    recycle_2_returned_flow_gypsum: float | None
    """Pass 2: Collected solids to recycle: Flow: CaSO4·2H2O (D620) [lb/hr]"""
    recycle_2_returned_flow_inerts: float | None
    """Pass 2: Collected solids to recycle: Flow: Fly ash and inerts (D621) [lb/hr]"""
    recycle_2_returned_flow_hydrate: float | None
    """Pass 2: Collected solids to recycle: Flow: Ca(OH)2 (D622) [lb/hr]"""
    recycle_2_returned_water: float | None
    """Pass 2: Collected solids to recycle: Water (D623) [lb/hr]"""
    recycle_2_returned_total: float | None
    """Pass 2: Collected solids to recycle: Total (D624) [lb/hr]"""
    recycle_2_result_flow_sulfite: float | None
    """Pass 2: Recycled solids as calculated: Flow: CaSO3·½H2O (D627) [lb/hr]"""
    recycle_2_result_flow_gypsum: float | None
    """Pass 2: Recycled solids as calculated: Flow: CaSO4·2H2O (D628) [lb/hr]"""
    recycle_2_result_flow_inerts: float | None
    """Pass 2: Recycled solids as calculated: Flow: Fly ash and inerts (D629) [lb/hr]"""
    recycle_2_result_flow_hydrate: float | None
    """Pass 2: Recycled solids as calculated: Flow: Ca(OH)2 (D630) [lb/hr]"""
    recycle_2_result_water: float | None
    """Pass 2: Recycled solids as calculated: Water (D631) [lb/hr]"""
    recycle_2_result_total: float | None
    """Pass 2: Recycled solids as calculated: Total (D632) [lb/hr]"""
    recycle_2_settled: bool | None
    """Pass 2: Is the sulfite within 1 lb/hr of the guess?"""
    recycle_2_correction_sulfite: float | None
    """Pass 2: Step beyond the result: CaSO3·½H2O [lb/hr]"""
    recycle_2_correction_gypsum: float | None
    """Pass 2: Step beyond the result: CaSO4·2H2O [lb/hr]"""
    recycle_2_correction_inerts: float | None
    """Pass 2: Step beyond the result: Fly ash and inerts [lb/hr]"""
    recycle_2_correction_hydrate: float | None
    """Pass 2: Step beyond the result: Ca(OH)2 [lb/hr]"""
    recycle_3_guess_flow_sulfite: float | None
    """Pass 3: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_guess_flow_gypsum: float | None
    """Pass 3: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_guess_flow_inerts: float | None
    """Pass 3: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_guess_flow_hydrate: float | None
    """Pass 3: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_guess_water: float | None
    """Pass 3: Guess at the recycled solids: Water [lb/hr]"""
    recycle_3_guess_total: float | None
    """Pass 3: Guess at the recycled solids: Total [lb/hr]"""
    recycle_3_slurry_flow_sulfite: float | None
    """Pass 3: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_slurry_flow_gypsum: float | None
    """Pass 3: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_slurry_flow_inerts: float | None
    """Pass 3: Recycle slurry: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_slurry_flow_hydrate: float | None
    """Pass 3: Recycle slurry: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_slurry_water: float | None
    """Pass 3: Recycle slurry: Water [lb/hr]"""
    recycle_3_slurry_total: float | None
    """Pass 3: Recycle slurry: Total [lb/hr]"""
    recycle_3_feed_flow_sulfite: float | None
    """Pass 3: From each head tank: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_feed_flow_gypsum: float | None
    """Pass 3: From each head tank: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_feed_flow_inerts: float | None
    """Pass 3: From each head tank: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_feed_flow_hydrate: float | None
    """Pass 3: From each head tank: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_feed_water: float | None
    """Pass 3: From each head tank: Water [lb/hr]"""
    recycle_3_feed_total: float | None
    """Pass 3: From each head tank: Total [lb/hr]"""
    recycle_3_dryer_flow_sulfite: float | None
    """Pass 3: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_dryer_flow_gypsum: float | None
    """Pass 3: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_dryer_flow_inerts: float | None
    """Pass 3: Solids in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_dryer_flow_hydrate: float | None
    """Pass 3: Solids in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_dryer_total: float | None
    """Pass 3: Solids in each dryer: Total [lb/hr]"""
    recycle_3_fallen_flow_sulfite: float | None
    """Pass 3: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_fallen_flow_gypsum: float | None
    """Pass 3: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_fallen_flow_inerts: float | None
    """Pass 3: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_fallen_flow_hydrate: float | None
    """Pass 3: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_fallen_water: float | None
    """Pass 3: Falling out in each dryer: Water [lb/hr]"""
    recycle_3_fallen_total: float | None
    """Pass 3: Falling out in each dryer: Total [lb/hr]"""
    recycle_3_collector_flow_sulfite: float | None
    """Pass 3: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_collector_flow_gypsum: float | None
    """Pass 3: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_collector_flow_inerts: float | None
    """Pass 3: Solids in the collector: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_collector_flow_hydrate: float | None
    """Pass 3: Solids in the collector: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_collector_total: float | None
    """Pass 3: Solids in the collector: Total [lb/hr]"""
    recycle_3_mix_share_sulfite: float | None
    """Pass 3: Solids in the collector: By weight: CaSO3·½H2O [%]"""
    recycle_3_mix_share_gypsum: float | None
    """Pass 3: Solids in the collector: By weight: CaSO4·2H2O [%]"""
    recycle_3_mix_share_inerts: float | None
    """Pass 3: Solids in the collector: By weight: Fly ash and inerts [%]"""
    recycle_3_mix_share_hydrate: float | None
    """Pass 3: Solids in the collector: By weight: Ca(OH)2 [%]"""
    recycle_3_mix_share_total: float | None
    """Pass 3: Solids in the collector: By weight: Total [%]"""
    recycle_3_discarded_flow_sulfite: float | None
    """Pass 3: Dry waste: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_discarded_flow_gypsum: float | None
    """Pass 3: Dry waste: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_discarded_flow_inerts: float | None
    """Pass 3: Dry waste: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_discarded_flow_hydrate: float | None
    """Pass 3: Dry waste: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_discarded_water: float | None
    """Pass 3: Dry waste: Water [lb/hr]"""
    recycle_3_discarded_total: float | None
    """Pass 3: Dry waste: Total [lb/hr]"""
    recycle_3_escaped_flow_sulfite: float | None
    """Pass 3: Out of the stack: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_escaped_flow_gypsum: float | None
    """Pass 3: Out of the stack: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_escaped_flow_inerts: float | None
    """Pass 3: Out of the stack: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_escaped_flow_hydrate: float | None
    """Pass 3: Out of the stack: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_escaped_total: float | None
    """Pass 3: Out of the stack: Total [lb/hr]"""
    recycle_3_returned_flow_sulfite: float | None
    """Pass 3: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_returned_flow_gypsum: float | None
    """Pass 3: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_returned_flow_inerts: float | None
    """Pass 3: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_returned_flow_hydrate: float | None
    """Pass 3: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_returned_water: float | None
    """Pass 3: Collected solids to recycle: Water [lb/hr]"""
    recycle_3_returned_total: float | None
    """Pass 3: Collected solids to recycle: Total [lb/hr]"""
    recycle_3_result_flow_sulfite: float | None
    """Pass 3: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_3_result_flow_gypsum: float | None
    """Pass 3: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_3_result_flow_inerts: float | None
    """Pass 3: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]"""
    recycle_3_result_flow_hydrate: float | None
    """Pass 3: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]"""
    recycle_3_result_water: float | None
    """Pass 3: Recycled solids as calculated: Water [lb/hr]"""
    recycle_3_result_total: float | None
    """Pass 3: Recycled solids as calculated: Total [lb/hr]"""
    recycle_3_settled: bool | None
    """Pass 3: Is the sulfite within 1 lb/hr of the guess?"""
    recycle_3_correction_sulfite: float | None
    """Pass 3: Step beyond the result: CaSO3·½H2O [lb/hr]"""
    recycle_3_correction_gypsum: float | None
    """Pass 3: Step beyond the result: CaSO4·2H2O [lb/hr]"""
    recycle_3_correction_inerts: float | None
    """Pass 3: Step beyond the result: Fly ash and inerts [lb/hr]"""
    recycle_3_correction_hydrate: float | None
    """Pass 3: Step beyond the result: Ca(OH)2 [lb/hr]"""
    recycle_4_guess_flow_sulfite: float | None
    """Pass 4: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_guess_flow_gypsum: float | None
    """Pass 4: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_guess_flow_inerts: float | None
    """Pass 4: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_guess_flow_hydrate: float | None
    """Pass 4: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_guess_water: float | None
    """Pass 4: Guess at the recycled solids: Water [lb/hr]"""
    recycle_4_guess_total: float | None
    """Pass 4: Guess at the recycled solids: Total [lb/hr]"""
    recycle_4_slurry_flow_sulfite: float | None
    """Pass 4: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_slurry_flow_gypsum: float | None
    """Pass 4: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_slurry_flow_inerts: float | None
    """Pass 4: Recycle slurry: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_slurry_flow_hydrate: float | None
    """Pass 4: Recycle slurry: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_slurry_water: float | None
    """Pass 4: Recycle slurry: Water [lb/hr]"""
    recycle_4_slurry_total: float | None
    """Pass 4: Recycle slurry: Total [lb/hr]"""
    recycle_4_feed_flow_sulfite: float | None
    """Pass 4: From each head tank: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_feed_flow_gypsum: float | None
    """Pass 4: From each head tank: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_feed_flow_inerts: float | None
    """Pass 4: From each head tank: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_feed_flow_hydrate: float | None
    """Pass 4: From each head tank: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_feed_water: float | None
    """Pass 4: From each head tank: Water [lb/hr]"""
    recycle_4_feed_total: float | None
    """Pass 4: From each head tank: Total [lb/hr]"""
    recycle_4_dryer_flow_sulfite: float | None
    """Pass 4: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_dryer_flow_gypsum: float | None
    """Pass 4: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_dryer_flow_inerts: float | None
    """Pass 4: Solids in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_dryer_flow_hydrate: float | None
    """Pass 4: Solids in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_dryer_total: float | None
    """Pass 4: Solids in each dryer: Total [lb/hr]"""
    recycle_4_fallen_flow_sulfite: float | None
    """Pass 4: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_fallen_flow_gypsum: float | None
    """Pass 4: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_fallen_flow_inerts: float | None
    """Pass 4: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_fallen_flow_hydrate: float | None
    """Pass 4: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_fallen_water: float | None
    """Pass 4: Falling out in each dryer: Water [lb/hr]"""
    recycle_4_fallen_total: float | None
    """Pass 4: Falling out in each dryer: Total [lb/hr]"""
    recycle_4_collector_flow_sulfite: float | None
    """Pass 4: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_collector_flow_gypsum: float | None
    """Pass 4: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_collector_flow_inerts: float | None
    """Pass 4: Solids in the collector: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_collector_flow_hydrate: float | None
    """Pass 4: Solids in the collector: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_collector_total: float | None
    """Pass 4: Solids in the collector: Total [lb/hr]"""
    recycle_4_mix_share_sulfite: float | None
    """Pass 4: Solids in the collector: By weight: CaSO3·½H2O [%]"""
    recycle_4_mix_share_gypsum: float | None
    """Pass 4: Solids in the collector: By weight: CaSO4·2H2O [%]"""
    recycle_4_mix_share_inerts: float | None
    """Pass 4: Solids in the collector: By weight: Fly ash and inerts [%]"""
    recycle_4_mix_share_hydrate: float | None
    """Pass 4: Solids in the collector: By weight: Ca(OH)2 [%]"""
    recycle_4_mix_share_total: float | None
    """Pass 4: Solids in the collector: By weight: Total [%]"""
    recycle_4_discarded_flow_sulfite: float | None
    """Pass 4: Dry waste: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_discarded_flow_gypsum: float | None
    """Pass 4: Dry waste: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_discarded_flow_inerts: float | None
    """Pass 4: Dry waste: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_discarded_flow_hydrate: float | None
    """Pass 4: Dry waste: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_discarded_water: float | None
    """Pass 4: Dry waste: Water [lb/hr]"""
    recycle_4_discarded_total: float | None
    """Pass 4: Dry waste: Total [lb/hr]"""
    recycle_4_escaped_flow_sulfite: float | None
    """Pass 4: Out of the stack: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_escaped_flow_gypsum: float | None
    """Pass 4: Out of the stack: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_escaped_flow_inerts: float | None
    """Pass 4: Out of the stack: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_escaped_flow_hydrate: float | None
    """Pass 4: Out of the stack: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_escaped_total: float | None
    """Pass 4: Out of the stack: Total [lb/hr]"""
    recycle_4_returned_flow_sulfite: float | None
    """Pass 4: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_returned_flow_gypsum: float | None
    """Pass 4: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_returned_flow_inerts: float | None
    """Pass 4: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_returned_flow_hydrate: float | None
    """Pass 4: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_returned_water: float | None
    """Pass 4: Collected solids to recycle: Water [lb/hr]"""
    recycle_4_returned_total: float | None
    """Pass 4: Collected solids to recycle: Total [lb/hr]"""
    recycle_4_result_flow_sulfite: float | None
    """Pass 4: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_4_result_flow_gypsum: float | None
    """Pass 4: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_4_result_flow_inerts: float | None
    """Pass 4: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]"""
    recycle_4_result_flow_hydrate: float | None
    """Pass 4: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]"""
    recycle_4_result_water: float | None
    """Pass 4: Recycled solids as calculated: Water [lb/hr]"""
    recycle_4_result_total: float | None
    """Pass 4: Recycled solids as calculated: Total [lb/hr]"""
    recycle_4_settled: bool | None
    """Pass 4: Is the sulfite within 1 lb/hr of the guess?"""
    recycle_4_correction_sulfite: float | None
    """Pass 4: Step beyond the result: CaSO3·½H2O [lb/hr]"""
    recycle_4_correction_gypsum: float | None
    """Pass 4: Step beyond the result: CaSO4·2H2O [lb/hr]"""
    recycle_4_correction_inerts: float | None
    """Pass 4: Step beyond the result: Fly ash and inerts [lb/hr]"""
    recycle_4_correction_hydrate: float | None
    """Pass 4: Step beyond the result: Ca(OH)2 [lb/hr]"""
    recycle_5_guess_flow_sulfite: float | None
    """Pass 5: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_guess_flow_gypsum: float | None
    """Pass 5: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_guess_flow_inerts: float | None
    """Pass 5: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_guess_flow_hydrate: float | None
    """Pass 5: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_guess_water: float | None
    """Pass 5: Guess at the recycled solids: Water [lb/hr]"""
    recycle_5_guess_total: float | None
    """Pass 5: Guess at the recycled solids: Total [lb/hr]"""
    recycle_5_slurry_flow_sulfite: float | None
    """Pass 5: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_slurry_flow_gypsum: float | None
    """Pass 5: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_slurry_flow_inerts: float | None
    """Pass 5: Recycle slurry: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_slurry_flow_hydrate: float | None
    """Pass 5: Recycle slurry: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_slurry_water: float | None
    """Pass 5: Recycle slurry: Water [lb/hr]"""
    recycle_5_slurry_total: float | None
    """Pass 5: Recycle slurry: Total [lb/hr]"""
    recycle_5_feed_flow_sulfite: float | None
    """Pass 5: From each head tank: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_feed_flow_gypsum: float | None
    """Pass 5: From each head tank: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_feed_flow_inerts: float | None
    """Pass 5: From each head tank: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_feed_flow_hydrate: float | None
    """Pass 5: From each head tank: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_feed_water: float | None
    """Pass 5: From each head tank: Water [lb/hr]"""
    recycle_5_feed_total: float | None
    """Pass 5: From each head tank: Total [lb/hr]"""
    recycle_5_dryer_flow_sulfite: float | None
    """Pass 5: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_dryer_flow_gypsum: float | None
    """Pass 5: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_dryer_flow_inerts: float | None
    """Pass 5: Solids in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_dryer_flow_hydrate: float | None
    """Pass 5: Solids in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_dryer_total: float | None
    """Pass 5: Solids in each dryer: Total [lb/hr]"""
    recycle_5_fallen_flow_sulfite: float | None
    """Pass 5: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_fallen_flow_gypsum: float | None
    """Pass 5: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_fallen_flow_inerts: float | None
    """Pass 5: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_fallen_flow_hydrate: float | None
    """Pass 5: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_fallen_water: float | None
    """Pass 5: Falling out in each dryer: Water [lb/hr]"""
    recycle_5_fallen_total: float | None
    """Pass 5: Falling out in each dryer: Total [lb/hr]"""
    recycle_5_collector_flow_sulfite: float | None
    """Pass 5: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_collector_flow_gypsum: float | None
    """Pass 5: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_collector_flow_inerts: float | None
    """Pass 5: Solids in the collector: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_collector_flow_hydrate: float | None
    """Pass 5: Solids in the collector: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_collector_total: float | None
    """Pass 5: Solids in the collector: Total [lb/hr]"""
    recycle_5_mix_share_sulfite: float | None
    """Pass 5: Solids in the collector: By weight: CaSO3·½H2O [%]"""
    recycle_5_mix_share_gypsum: float | None
    """Pass 5: Solids in the collector: By weight: CaSO4·2H2O [%]"""
    recycle_5_mix_share_inerts: float | None
    """Pass 5: Solids in the collector: By weight: Fly ash and inerts [%]"""
    recycle_5_mix_share_hydrate: float | None
    """Pass 5: Solids in the collector: By weight: Ca(OH)2 [%]"""
    recycle_5_mix_share_total: float | None
    """Pass 5: Solids in the collector: By weight: Total [%]"""
    recycle_5_discarded_flow_sulfite: float | None
    """Pass 5: Dry waste: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_discarded_flow_gypsum: float | None
    """Pass 5: Dry waste: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_discarded_flow_inerts: float | None
    """Pass 5: Dry waste: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_discarded_flow_hydrate: float | None
    """Pass 5: Dry waste: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_discarded_water: float | None
    """Pass 5: Dry waste: Water [lb/hr]"""
    recycle_5_discarded_total: float | None
    """Pass 5: Dry waste: Total [lb/hr]"""
    recycle_5_escaped_flow_sulfite: float | None
    """Pass 5: Out of the stack: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_escaped_flow_gypsum: float | None
    """Pass 5: Out of the stack: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_escaped_flow_inerts: float | None
    """Pass 5: Out of the stack: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_escaped_flow_hydrate: float | None
    """Pass 5: Out of the stack: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_escaped_total: float | None
    """Pass 5: Out of the stack: Total [lb/hr]"""
    recycle_5_returned_flow_sulfite: float | None
    """Pass 5: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_returned_flow_gypsum: float | None
    """Pass 5: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_returned_flow_inerts: float | None
    """Pass 5: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_returned_flow_hydrate: float | None
    """Pass 5: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_returned_water: float | None
    """Pass 5: Collected solids to recycle: Water [lb/hr]"""
    recycle_5_returned_total: float | None
    """Pass 5: Collected solids to recycle: Total [lb/hr]"""
    recycle_5_result_flow_sulfite: float | None
    """Pass 5: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_5_result_flow_gypsum: float | None
    """Pass 5: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_5_result_flow_inerts: float | None
    """Pass 5: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]"""
    recycle_5_result_flow_hydrate: float | None
    """Pass 5: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]"""
    recycle_5_result_water: float | None
    """Pass 5: Recycled solids as calculated: Water [lb/hr]"""
    recycle_5_result_total: float | None
    """Pass 5: Recycled solids as calculated: Total [lb/hr]"""
    recycle_5_settled: bool | None
    """Pass 5: Is the sulfite within 1 lb/hr of the guess?"""
    recycle_5_correction_sulfite: float | None
    """Pass 5: Step beyond the result: CaSO3·½H2O [lb/hr]"""
    recycle_5_correction_gypsum: float | None
    """Pass 5: Step beyond the result: CaSO4·2H2O [lb/hr]"""
    recycle_5_correction_inerts: float | None
    """Pass 5: Step beyond the result: Fly ash and inerts [lb/hr]"""
    recycle_5_correction_hydrate: float | None
    """Pass 5: Step beyond the result: Ca(OH)2 [lb/hr]"""
    recycle_6_guess_flow_sulfite: float | None
    """Pass 6: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_guess_flow_gypsum: float | None
    """Pass 6: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_guess_flow_inerts: float | None
    """Pass 6: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_guess_flow_hydrate: float | None
    """Pass 6: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_guess_water: float | None
    """Pass 6: Guess at the recycled solids: Water [lb/hr]"""
    recycle_6_guess_total: float | None
    """Pass 6: Guess at the recycled solids: Total [lb/hr]"""
    recycle_6_slurry_flow_sulfite: float | None
    """Pass 6: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_slurry_flow_gypsum: float | None
    """Pass 6: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_slurry_flow_inerts: float | None
    """Pass 6: Recycle slurry: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_slurry_flow_hydrate: float | None
    """Pass 6: Recycle slurry: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_slurry_water: float | None
    """Pass 6: Recycle slurry: Water [lb/hr]"""
    recycle_6_slurry_total: float | None
    """Pass 6: Recycle slurry: Total [lb/hr]"""
    recycle_6_feed_flow_sulfite: float | None
    """Pass 6: From each head tank: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_feed_flow_gypsum: float | None
    """Pass 6: From each head tank: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_feed_flow_inerts: float | None
    """Pass 6: From each head tank: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_feed_flow_hydrate: float | None
    """Pass 6: From each head tank: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_feed_water: float | None
    """Pass 6: From each head tank: Water [lb/hr]"""
    recycle_6_feed_total: float | None
    """Pass 6: From each head tank: Total [lb/hr]"""
    recycle_6_dryer_flow_sulfite: float | None
    """Pass 6: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_dryer_flow_gypsum: float | None
    """Pass 6: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_dryer_flow_inerts: float | None
    """Pass 6: Solids in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_dryer_flow_hydrate: float | None
    """Pass 6: Solids in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_dryer_total: float | None
    """Pass 6: Solids in each dryer: Total [lb/hr]"""
    recycle_6_fallen_flow_sulfite: float | None
    """Pass 6: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_fallen_flow_gypsum: float | None
    """Pass 6: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_fallen_flow_inerts: float | None
    """Pass 6: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_fallen_flow_hydrate: float | None
    """Pass 6: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_fallen_water: float | None
    """Pass 6: Falling out in each dryer: Water [lb/hr]"""
    recycle_6_fallen_total: float | None
    """Pass 6: Falling out in each dryer: Total [lb/hr]"""
    recycle_6_collector_flow_sulfite: float | None
    """Pass 6: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_collector_flow_gypsum: float | None
    """Pass 6: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_collector_flow_inerts: float | None
    """Pass 6: Solids in the collector: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_collector_flow_hydrate: float | None
    """Pass 6: Solids in the collector: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_collector_total: float | None
    """Pass 6: Solids in the collector: Total [lb/hr]"""
    recycle_6_mix_share_sulfite: float | None
    """Pass 6: Solids in the collector: By weight: CaSO3·½H2O [%]"""
    recycle_6_mix_share_gypsum: float | None
    """Pass 6: Solids in the collector: By weight: CaSO4·2H2O [%]"""
    recycle_6_mix_share_inerts: float | None
    """Pass 6: Solids in the collector: By weight: Fly ash and inerts [%]"""
    recycle_6_mix_share_hydrate: float | None
    """Pass 6: Solids in the collector: By weight: Ca(OH)2 [%]"""
    recycle_6_mix_share_total: float | None
    """Pass 6: Solids in the collector: By weight: Total [%]"""
    recycle_6_discarded_flow_sulfite: float | None
    """Pass 6: Dry waste: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_discarded_flow_gypsum: float | None
    """Pass 6: Dry waste: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_discarded_flow_inerts: float | None
    """Pass 6: Dry waste: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_discarded_flow_hydrate: float | None
    """Pass 6: Dry waste: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_discarded_water: float | None
    """Pass 6: Dry waste: Water [lb/hr]"""
    recycle_6_discarded_total: float | None
    """Pass 6: Dry waste: Total [lb/hr]"""
    recycle_6_escaped_flow_sulfite: float | None
    """Pass 6: Out of the stack: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_escaped_flow_gypsum: float | None
    """Pass 6: Out of the stack: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_escaped_flow_inerts: float | None
    """Pass 6: Out of the stack: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_escaped_flow_hydrate: float | None
    """Pass 6: Out of the stack: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_escaped_total: float | None
    """Pass 6: Out of the stack: Total [lb/hr]"""
    recycle_6_returned_flow_sulfite: float | None
    """Pass 6: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_returned_flow_gypsum: float | None
    """Pass 6: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_returned_flow_inerts: float | None
    """Pass 6: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_returned_flow_hydrate: float | None
    """Pass 6: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_returned_water: float | None
    """Pass 6: Collected solids to recycle: Water [lb/hr]"""
    recycle_6_returned_total: float | None
    """Pass 6: Collected solids to recycle: Total [lb/hr]"""
    recycle_6_result_flow_sulfite: float | None
    """Pass 6: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_6_result_flow_gypsum: float | None
    """Pass 6: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_6_result_flow_inerts: float | None
    """Pass 6: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]"""
    recycle_6_result_flow_hydrate: float | None
    """Pass 6: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]"""
    recycle_6_result_water: float | None
    """Pass 6: Recycled solids as calculated: Water [lb/hr]"""
    recycle_6_result_total: float | None
    """Pass 6: Recycled solids as calculated: Total [lb/hr]"""
    recycle_6_settled: bool | None
    """Pass 6: Is the sulfite within 1 lb/hr of the guess?"""
    recycle_6_correction_sulfite: float | None
    """Pass 6: Step beyond the result: CaSO3·½H2O [lb/hr]"""
    recycle_6_correction_gypsum: float | None
    """Pass 6: Step beyond the result: CaSO4·2H2O [lb/hr]"""
    recycle_6_correction_inerts: float | None
    """Pass 6: Step beyond the result: Fly ash and inerts [lb/hr]"""
    recycle_6_correction_hydrate: float | None
    """Pass 6: Step beyond the result: Ca(OH)2 [lb/hr]"""
    recycle_7_guess_flow_sulfite: float | None
    """Pass 7: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_guess_flow_gypsum: float | None
    """Pass 7: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_guess_flow_inerts: float | None
    """Pass 7: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_guess_flow_hydrate: float | None
    """Pass 7: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_guess_water: float | None
    """Pass 7: Guess at the recycled solids: Water [lb/hr]"""
    recycle_7_guess_total: float | None
    """Pass 7: Guess at the recycled solids: Total [lb/hr]"""
    recycle_7_slurry_flow_sulfite: float | None
    """Pass 7: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_slurry_flow_gypsum: float | None
    """Pass 7: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_slurry_flow_inerts: float | None
    """Pass 7: Recycle slurry: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_slurry_flow_hydrate: float | None
    """Pass 7: Recycle slurry: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_slurry_water: float | None
    """Pass 7: Recycle slurry: Water [lb/hr]"""
    recycle_7_slurry_total: float | None
    """Pass 7: Recycle slurry: Total [lb/hr]"""
    recycle_7_feed_flow_sulfite: float | None
    """Pass 7: From each head tank: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_feed_flow_gypsum: float | None
    """Pass 7: From each head tank: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_feed_flow_inerts: float | None
    """Pass 7: From each head tank: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_feed_flow_hydrate: float | None
    """Pass 7: From each head tank: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_feed_water: float | None
    """Pass 7: From each head tank: Water [lb/hr]"""
    recycle_7_feed_total: float | None
    """Pass 7: From each head tank: Total [lb/hr]"""
    recycle_7_dryer_flow_sulfite: float | None
    """Pass 7: Solids in each dryer: Flow: CaSO3·½H2O (D1008) [lb/hr]"""
    recycle_7_dryer_flow_gypsum: float | None
    """Pass 7: Solids in each dryer: Flow: CaSO4·2H2O (D1009) [lb/hr]"""
    recycle_7_dryer_flow_inerts: float | None
    """Pass 7: Solids in each dryer: Flow: Fly ash and inerts (D1010) [lb/hr]"""
    recycle_7_dryer_flow_hydrate: float | None
    """Pass 7: Solids in each dryer: Flow: Ca(OH)2 (D1011) [lb/hr]"""
    recycle_7_dryer_total: float | None
    """Pass 7: Solids in each dryer: Total [lb/hr]"""
    recycle_7_fallen_flow_sulfite: float | None
    """Pass 7: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_fallen_flow_gypsum: float | None
    """Pass 7: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_fallen_flow_inerts: float | None
    """Pass 7: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_fallen_flow_hydrate: float | None
    """Pass 7: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_fallen_water: float | None
    """Pass 7: Falling out in each dryer: Water [lb/hr]"""
    recycle_7_fallen_total: float | None
    """Pass 7: Falling out in each dryer: Total [lb/hr]"""
    recycle_7_collector_flow_sulfite: float | None
    """Pass 7: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_collector_flow_gypsum: float | None
    """Pass 7: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_collector_flow_inerts: float | None
    """Pass 7: Solids in the collector: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_collector_flow_hydrate: float | None
    """Pass 7: Solids in the collector: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_collector_total: float | None
    """Pass 7: Solids in the collector: Total [lb/hr]"""
    recycle_7_mix_share_sulfite: float | None
    """Pass 7: Solids in the collector: By weight: CaSO3·½H2O [%]"""
    recycle_7_mix_share_gypsum: float | None
    """Pass 7: Solids in the collector: By weight: CaSO4·2H2O [%]"""
    recycle_7_mix_share_inerts: float | None
    """Pass 7: Solids in the collector: By weight: Fly ash and inerts [%]"""
    recycle_7_mix_share_hydrate: float | None
    """Pass 7: Solids in the collector: By weight: Ca(OH)2 [%]"""
    recycle_7_mix_share_total: float | None
    """Pass 7: Solids in the collector: By weight: Total [%]"""
    recycle_7_discarded_flow_sulfite: float | None
    """Pass 7: Dry waste: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_discarded_flow_gypsum: float | None
    """Pass 7: Dry waste: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_discarded_flow_inerts: float | None
    """Pass 7: Dry waste: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_discarded_flow_hydrate: float | None
    """Pass 7: Dry waste: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_discarded_water: float | None
    """Pass 7: Dry waste: Water [lb/hr]"""
    recycle_7_discarded_total: float | None
    """Pass 7: Dry waste: Total [lb/hr]"""
    recycle_7_escaped_flow_sulfite: float | None
    """Pass 7: Out of the stack: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_escaped_flow_gypsum: float | None
    """Pass 7: Out of the stack: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_escaped_flow_inerts: float | None
    """Pass 7: Out of the stack: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_escaped_flow_hydrate: float | None
    """Pass 7: Out of the stack: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_escaped_total: float | None
    """Pass 7: Out of the stack: Total [lb/hr]"""
    recycle_7_returned_flow_sulfite: float | None
    """Pass 7: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_returned_flow_gypsum: float | None
    """Pass 7: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_returned_flow_inerts: float | None
    """Pass 7: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_returned_flow_hydrate: float | None
    """Pass 7: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_returned_water: float | None
    """Pass 7: Collected solids to recycle: Water [lb/hr]"""
    recycle_7_returned_total: float | None
    """Pass 7: Collected solids to recycle: Total [lb/hr]"""
    recycle_7_result_flow_sulfite: float | None
    """Pass 7: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]"""
    recycle_7_result_flow_gypsum: float | None
    """Pass 7: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]"""
    recycle_7_result_flow_inerts: float | None
    """Pass 7: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]"""
    recycle_7_result_flow_hydrate: float | None
    """Pass 7: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]"""
    recycle_7_result_water: float | None
    """Pass 7: Recycled solids as calculated: Water [lb/hr]"""
    recycle_7_result_total: float | None
    """Pass 7: Recycled solids as calculated: Total [lb/hr]"""
    recycle_7_settled: bool | None
    """Pass 7: Is the sulfite within 1 lb/hr of the guess?"""
    recycle_7_correction_sulfite: float | None
    """Pass 7: Step beyond the result: CaSO3·½H2O [lb/hr]"""
    recycle_7_correction_gypsum: float | None
    """Pass 7: Step beyond the result: CaSO4·2H2O [lb/hr]"""
    recycle_7_correction_inerts: float | None
    """Pass 7: Step beyond the result: Fly ash and inerts [lb/hr]"""
    recycle_7_correction_hydrate: float | None
    """Pass 7: Step beyond the result: Ca(OH)2 [lb/hr]"""


def is_needed_lime_spray_dryer(case: rules.PartialCase) -> bool:
    """Whether the case needs: Lime spray dryer"""
    return bool(case.so2_control == "LSD")


def compute_constants(case: rules.PartialCase) -> None:
    """Constants"""
    lsd = case.lsd

    # Water in the dried solids [%]
    lsd.waste_moisture = 2.0

    # Water for each lb of dried solids [lb/lb]
    lsd.water_per_solids = lsd.waste_moisture / (1.0 - lsd.waste_moisture / 100.0) / 100.0

    # Share of the solids that falls out in a dryer [%]
    lsd.dropout_share = 10.0


def compute_flue_gas(case: rules.PartialCase) -> rules.Pauses:
    """Flue gas"""
    cc = case.cc
    lsd = case.lsd

    if not case.unit_size <= case.dryer_count * 300.0:
        case.warnings.add(
            "lsd.dryer_inlet_total", "One spray dryer takes the gas of 300 MW at most."
        )
    if case.dryer_count != 1.0:
        case.warnings.add(
            "lsd.dryer_outlet_flow_H2O",
            "The workbook takes the water in the solids of all the dryers from each one, so the gas holds too little water.",
        )

    yield  # The rest of this section runs after other sections.

    # After the air heater: Temperature (D24) [degF]
    lsd.inlet_temperature = case.gas_temperature

    # After the air heater: Pressure (D25) [inH2O]
    lsd.inlet_pressure = case.gas_pressure

    # After the air heater: Absolute pressure [inHg]
    lsd.inlet_absolute_pressure = (
        case.ambient_pressure + lsd.inlet_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsd.inlet_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsd.inlet_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # After the air heater: Flow: CO2 (D28) [lb/hr]
    lsd.inlet_flow_CO2 = cc.air_heater_mass_CO2 * cc.heat_input

    # After the air heater: Flow: N2 (D29) [lb/hr]
    lsd.inlet_flow_N2 = cc.air_heater_mass_N2 * cc.heat_input

    # After the air heater: Flow: SO2 (D30) [lb/hr]
    lsd.inlet_flow_SO2 = cc.air_heater_mass_SO2 * cc.heat_input
    if not lsd.inlet_flow_SO2 > 0.0:
        raise rules.Unmet(
            "lsd.inlet_flow_SO2", "requires flow(SO2) > 0",
            "The coal has no sulfur, so there is nothing to scrub.",
        )

    # After the air heater: Flow: O2 (D31) [lb/hr]
    lsd.inlet_flow_O2 = cc.air_heater_mass_O2 * cc.heat_input

    # After the air heater: Flow: HCl (D32) [lb/hr]
    lsd.inlet_flow_HCl = cc.air_heater_mass_HCl * cc.heat_input

    # After the air heater: Flow: NOx (D33) [lb/hr]
    lsd.inlet_flow_NOx = cc.air_heater_mass_NOx * cc.heat_input

    # After the air heater: Flow: H2O (D34) [lb/hr]
    lsd.inlet_flow_H2O = cc.air_heater_mass_H2O * cc.heat_input

    # After the air heater: Standard flow (D26) [scfm]
    lsd.inlet_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsd.inlet_flow_NOx / tables.MOLAR_MASS("NO2")
            + (
                lsd.inlet_flow_CO2 / tables.MOLAR_MASS("CO2")
                + lsd.inlet_flow_N2 / tables.MOLAR_MASS("N2")
                + lsd.inlet_flow_SO2 / tables.MOLAR_MASS("SO2")
                + lsd.inlet_flow_O2 / tables.MOLAR_MASS("O2")
                + lsd.inlet_flow_HCl / tables.MOLAR_MASS("HCl")
                + lsd.inlet_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # After the air heater: Actual flow (D27) [acfm]
    lsd.inlet_actual_flow = (
        lsd.inlet_standard_flow
        * 1.0
        * (lsd.inlet_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsd.inlet_absolute_pressure
    )

    # After the air heater: Fly ash (D35) [lb/hr]
    lsd.inlet_fly_ash = cc.fly_ash_rate * 2000.0

    # After the air heater: Total, gas only (D36) [lb/hr]
    lsd.inlet_total = (
        lsd.inlet_flow_CO2
        + lsd.inlet_flow_N2
        + lsd.inlet_flow_SO2
        + lsd.inlet_flow_O2
        + lsd.inlet_flow_HCl
        + lsd.inlet_flow_NOx
        + lsd.inlet_flow_H2O
    )

    # To each dryer: Temperature (D39) [degF]
    lsd.dryer_inlet_temperature = lsd.inlet_temperature

    # To each dryer: Pressure (D40) [inH2O]
    lsd.dryer_inlet_pressure = lsd.inlet_pressure

    # To each dryer: Absolute pressure [inHg]
    lsd.dryer_inlet_absolute_pressure = (
        case.ambient_pressure + lsd.dryer_inlet_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsd.dryer_inlet_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsd.dryer_inlet_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # To each dryer: Flow: CO2 (D43) [lb/hr]
    lsd.dryer_inlet_flow_CO2 = lsd.inlet_flow_CO2 / case.dryer_count

    # To each dryer: Flow: N2 (D44) [lb/hr]
    lsd.dryer_inlet_flow_N2 = lsd.inlet_flow_N2 / case.dryer_count

    # To each dryer: Flow: SO2 (D45) [lb/hr]
    lsd.dryer_inlet_flow_SO2 = lsd.inlet_flow_SO2 / case.dryer_count

    # To each dryer: Flow: O2 (D46) [lb/hr]
    lsd.dryer_inlet_flow_O2 = lsd.inlet_flow_O2 / case.dryer_count

    # To each dryer: Flow: HCl (D47) [lb/hr]
    lsd.dryer_inlet_flow_HCl = lsd.inlet_flow_HCl / case.dryer_count

    # To each dryer: Flow: NOx (D48) [lb/hr]
    lsd.dryer_inlet_flow_NOx = lsd.inlet_flow_NOx / case.dryer_count

    # To each dryer: Flow: H2O (D49) [lb/hr]
    lsd.dryer_inlet_flow_H2O = lsd.inlet_flow_H2O / case.dryer_count

    # To each dryer: Standard flow (D41) [scfm]
    lsd.dryer_inlet_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsd.dryer_inlet_flow_NOx / tables.MOLAR_MASS("NO2")
            + (
                lsd.dryer_inlet_flow_CO2 / tables.MOLAR_MASS("CO2")
                + lsd.dryer_inlet_flow_N2 / tables.MOLAR_MASS("N2")
                + lsd.dryer_inlet_flow_SO2 / tables.MOLAR_MASS("SO2")
                + lsd.dryer_inlet_flow_O2 / tables.MOLAR_MASS("O2")
                + lsd.dryer_inlet_flow_HCl / tables.MOLAR_MASS("HCl")
                + lsd.dryer_inlet_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # To each dryer: Actual flow (D42) [acfm]
    lsd.dryer_inlet_actual_flow = (
        lsd.dryer_inlet_standard_flow
        * 1.0
        * (lsd.dryer_inlet_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsd.dryer_inlet_absolute_pressure
    )

    yield  # The rest of this section runs after other sections.

    # To each dryer: Fly ash (D50) [lb/hr]
    lsd.dryer_inlet_fly_ash = lsd.inlet_fly_ash / case.dryer_count

    # To each dryer: Total, gas only (D51) [lb/hr]
    lsd.dryer_inlet_total = (
        lsd.dryer_inlet_flow_CO2
        + lsd.dryer_inlet_flow_N2
        + lsd.dryer_inlet_flow_SO2
        + lsd.dryer_inlet_flow_O2
        + lsd.dryer_inlet_flow_HCl
        + lsd.dryer_inlet_flow_NOx
        + lsd.dryer_inlet_flow_H2O
    )

    # From the dryers: Temperature (D54) [degF]
    lsd.dryer_outlet_temperature = case.dryer_temperature
    if not lsd.dryer_outlet_temperature < lsd.inlet_temperature:
        raise rules.Unmet(
            "lsd.dryer_outlet_temperature",
            "requires temperature < inlet.temperature",
            "A spray dryer cools the gas. Check gas_temperature, and dryer_temperature or approach.",
            uses=("lsd.dryer_outlet_temperature", "lsd.inlet_temperature"),
        )

    # From the dryers: Pressure (D55) [inH2O]
    lsd.dryer_outlet_pressure = lsd.dryer_inlet_pressure - case.dryer_drop

    # From the dryers: Absolute pressure [inHg]
    lsd.dryer_outlet_absolute_pressure = (
        case.ambient_pressure + lsd.dryer_outlet_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsd.dryer_outlet_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsd.dryer_outlet_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # From the dryers: Flow: CO2 (D58) [lb/hr]
    lsd.dryer_outlet_flow_CO2 = case.dryer_count * lsd.dryer_inlet_flow_CO2

    # From the dryers: Flow: N2 (D59) [lb/hr]
    lsd.dryer_outlet_flow_N2 = case.dryer_count * lsd.dryer_inlet_flow_N2

    # From the dryers: Flow: HCl (D62) [lb/hr]
    lsd.dryer_outlet_flow_HCl = 0.0

    # From the dryers: Flow: NOx (D63) [lb/hr]
    lsd.dryer_outlet_flow_NOx = case.dryer_count * lsd.dryer_inlet_flow_NOx

    # After the particulate control: Temperature (D69) [degF]
    lsd.cleaned_temperature = lsd.dryer_outlet_temperature

    # After the particulate control: Pressure (D70) [inH2O]
    lsd.cleaned_pressure = (
        lsd.dryer_outlet_pressure
        - (case.esp_drop if case.pm_control == "ESP" else case.filter_drop)
    )

    # After the particulate control: Absolute pressure [inHg]
    lsd.cleaned_absolute_pressure = (
        case.ambient_pressure + lsd.cleaned_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsd.cleaned_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsd.cleaned_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # After the particulate control: Flow: CO2 (D73) [lb/hr]
    lsd.cleaned_flow_CO2 = lsd.dryer_outlet_flow_CO2

    # After the particulate control: Flow: N2 (D74) [lb/hr]
    lsd.cleaned_flow_N2 = lsd.dryer_outlet_flow_N2

    # After the particulate control: Flow: HCl (D77) [lb/hr]
    lsd.cleaned_flow_HCl = lsd.dryer_outlet_flow_HCl

    # After the particulate control: Flow: NOx (D78) [lb/hr]
    lsd.cleaned_flow_NOx = lsd.dryer_outlet_flow_NOx

    # After the particulate control: Fly ash (D80) [lb/hr]
    lsd.cleaned_fly_ash = case.pm_limit * cc.heat_input

    # After the ID fans: Temperature (D84) [degF]
    lsd.stack_temperature = lsd.cleaned_temperature + 5.0

    # After the ID fans: Pressure (D85) [inH2O]
    lsd.stack_pressure = 1.0

    # After the ID fans: Absolute pressure [inHg]
    lsd.stack_absolute_pressure = (
        case.ambient_pressure + lsd.stack_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsd.stack_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsd.stack_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # After the ID fans: Flow: CO2 (D88) [lb/hr]
    lsd.stack_flow_CO2 = lsd.cleaned_flow_CO2

    # After the ID fans: Flow: N2 (D89) [lb/hr]
    lsd.stack_flow_N2 = lsd.cleaned_flow_N2

    # After the ID fans: Flow: HCl (D92) [lb/hr]
    lsd.stack_flow_HCl = lsd.cleaned_flow_HCl

    # After the ID fans: Flow: NOx (D93) [lb/hr]
    lsd.stack_flow_NOx = lsd.cleaned_flow_NOx

    # After the ID fans: Fly ash (D95) [lb/hr]
    lsd.stack_fly_ash = lsd.cleaned_fly_ash

    yield  # The rest of this section runs after other sections.

    # From the dryers: Flow: SO2 (D60) [lb/hr]
    lsd.dryer_outlet_flow_SO2 = (
        case.dryer_count
        * (lsd.dryer_inlet_flow_SO2 - lsd.in_dryer_sulfite_mass_SO2 - lsd.in_dryer_sulfate_mass_SO2)
    )

    # From the dryers: Flow: O2 (D61) [lb/hr]
    lsd.dryer_outlet_flow_O2 = (
        case.dryer_count * (lsd.dryer_inlet_flow_O2 - lsd.in_dryer_sulfate_mass_O2)
    )

    # After the particulate control: Flow: SO2 (D75) [lb/hr]
    lsd.cleaned_flow_SO2 = (
        lsd.dryer_outlet_flow_SO2
        - lsd.in_collector_sulfite_mass_SO2
        - lsd.in_collector_sulfate_mass_SO2
    )

    # After the particulate control: Flow: O2 (D76) [lb/hr]
    lsd.cleaned_flow_O2 = lsd.dryer_outlet_flow_O2 - lsd.in_collector_sulfate_mass_O2
    if not lsd.cleaned_flow_O2 >= 0.0:
        case.warnings.add(
            "lsd.cleaned_flow_O2",
            "The gas has too little oxygen for the sulfate that the workbook forms.",
        )

    # After the ID fans: Flow: SO2 (D90) [lb/hr]
    lsd.stack_flow_SO2 = lsd.cleaned_flow_SO2

    # After the ID fans: Flow: O2 (D91) [lb/hr]
    lsd.stack_flow_O2 = lsd.cleaned_flow_O2

    yield  # The rest of this section runs after other sections.

    # From the dryers: Fly ash (D65) [lb/hr]
    lsd.dryer_outlet_fly_ash = case.dryer_count * (lsd.dryer_solids_total - lsd.dropout_total)

    yield  # The rest of this section runs after other sections.

    # From the dryers: Flow: H2O (D64) [lb/hr]
    lsd.dryer_outlet_flow_H2O = (
        case.dryer_count
        * (
            lsd.dryer_inlet_flow_H2O
            + lsd.atomized_water
            - lsd.from_dryers_water
            + lsd.in_dryer_sulfite_mass_H2O
            - lsd.in_dryer_sulfate_mass_H2O
            + lsd.dryer_inlet_flow_HCl / tables.MOLAR_MASS("HCl") * tables.MOLAR_MASS("H2O")
        )
    )

    # From the dryers: Standard flow (D56) [scfm]
    lsd.dryer_outlet_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsd.dryer_outlet_flow_NOx / tables.MOLAR_MASS("NOx")
            + (
                lsd.dryer_outlet_flow_CO2 / tables.MOLAR_MASS("CO2")
                + lsd.dryer_outlet_flow_N2 / tables.MOLAR_MASS("N2")
                + lsd.dryer_outlet_flow_SO2 / tables.MOLAR_MASS("SO2")
                + lsd.dryer_outlet_flow_O2 / tables.MOLAR_MASS("O2")
                + lsd.dryer_outlet_flow_HCl / tables.MOLAR_MASS("HCl")
                + lsd.dryer_outlet_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # From the dryers: Actual flow (D57) [acfm]
    lsd.dryer_outlet_actual_flow = (
        lsd.dryer_outlet_standard_flow
        * 1.0
        * (lsd.dryer_outlet_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsd.dryer_outlet_absolute_pressure
    )

    # From the dryers: Total, gas only (D66) [lb/hr]
    lsd.dryer_outlet_total = (
        lsd.dryer_outlet_flow_CO2
        + lsd.dryer_outlet_flow_N2
        + lsd.dryer_outlet_flow_SO2
        + lsd.dryer_outlet_flow_O2
        + lsd.dryer_outlet_flow_HCl
        + lsd.dryer_outlet_flow_NOx
        + lsd.dryer_outlet_flow_H2O
    )

    # After the particulate control: Flow: H2O (D79) [lb/hr]
    lsd.cleaned_flow_H2O = (
        lsd.dryer_outlet_flow_H2O
        + lsd.in_collector_sulfite_mass_H2O
        - lsd.in_collector_sulfate_mass_H2O
        - lsd.water_per_solids
        * (
            lsd.dryer_outlet_fly_ash
            - lsd.cleaned_fly_ash
            + (
                lsd.in_collector_gain_sulfite
                + lsd.in_collector_gain_gypsum
                + lsd.in_collector_gain_inerts
                + lsd.in_collector_gain_hydrate
            )
        )
    )
    if not lsd.cleaned_flow_H2O >= 0.0:
        raise rules.Unmet(
            "lsd.cleaned_flow_H2O", "requires flow(H2O) >= 0",
            "The workbook's water balance gives a negative flow.",
        )

    # After the particulate control: Standard flow (D71) [scfm]
    lsd.cleaned_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsd.cleaned_flow_NOx / tables.MOLAR_MASS("NOx")
            + (
                lsd.cleaned_flow_CO2 / tables.MOLAR_MASS("CO2")
                + lsd.cleaned_flow_N2 / tables.MOLAR_MASS("N2")
                + lsd.cleaned_flow_SO2 / tables.MOLAR_MASS("SO2")
                + lsd.cleaned_flow_O2 / tables.MOLAR_MASS("O2")
                + lsd.cleaned_flow_HCl / tables.MOLAR_MASS("HCl")
                + lsd.cleaned_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # After the particulate control: Actual flow (D72) [acfm]
    lsd.cleaned_actual_flow = (
        lsd.cleaned_standard_flow
        * 1.0
        * (lsd.cleaned_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsd.cleaned_absolute_pressure
    )

    # After the particulate control: Total, gas only (D81) [lb/hr]
    lsd.cleaned_total = (
        lsd.cleaned_flow_CO2
        + lsd.cleaned_flow_N2
        + lsd.cleaned_flow_SO2
        + lsd.cleaned_flow_O2
        + lsd.cleaned_flow_HCl
        + lsd.cleaned_flow_NOx
        + lsd.cleaned_flow_H2O
    )

    # After the ID fans: Flow: H2O (D94) [lb/hr]
    lsd.stack_flow_H2O = lsd.cleaned_flow_H2O

    # After the ID fans: Standard flow (D86) [scfm]
    lsd.stack_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsd.stack_flow_NOx / tables.MOLAR_MASS("NOx")
            + (
                lsd.stack_flow_CO2 / tables.MOLAR_MASS("CO2")
                + lsd.stack_flow_N2 / tables.MOLAR_MASS("N2")
                + lsd.stack_flow_SO2 / tables.MOLAR_MASS("SO2")
                + lsd.stack_flow_O2 / tables.MOLAR_MASS("O2")
                + lsd.stack_flow_HCl / tables.MOLAR_MASS("HCl")
                + lsd.stack_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # After the ID fans: Actual flow (D87) [acfm]
    lsd.stack_actual_flow = (
        lsd.stack_standard_flow
        * 1.0
        * (lsd.stack_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsd.stack_absolute_pressure
    )

    # After the ID fans: Total, gas only (D96) [lb/hr]
    lsd.stack_total = (
        lsd.stack_flow_CO2
        + lsd.stack_flow_N2
        + lsd.stack_flow_SO2
        + lsd.stack_flow_O2
        + lsd.stack_flow_HCl
        + lsd.stack_flow_NOx
        + lsd.stack_flow_H2O
    )


def compute_lime(case: rules.PartialCase) -> rules.Pauses:
    """Lime"""
    cc = case.cc
    lsd = case.lsd

    if not (case.lime_ratio != cc.case_1_lime_ratio or cc.ultimate_sulfur == 0.37):
        case.warnings.add(
            "lsd.lime_moles",
            "The default feed ratio is known to suit only the 0.37% sulfur of Case 1. Give lime_ratio.",
        )

    yield  # The rest of this section runs after other sections.

    # Lime to the ball mill: Temperature (D99) [degF]
    lsd.lime_temperature = 60.0

    # Lime to the ball mill: Solids by weight (D100) [%]
    lsd.lime_solids = 100.0

    # Lime to the ball mill: CaO, molar [lbmol/hr]
    lsd.lime_moles = case.lime_ratio * lsd.inlet_flow_SO2 / tables.MOLAR_MASS("SO2")

    # Lime to the ball mill: CaO (D102) [lb/hr]
    lsd.quicklime = lsd.lime_moles * tables.MOLAR_MASS("CaO")

    # Lime to the ball mill: Inerts (D101) [lb/hr]
    lsd.lime_inerts = lsd.quicklime * (1.0 - cc.lime_purity / 100.0) / cc.lime_purity * 100.0

    # Lime to the ball mill: Total (D103) [lb/hr]
    lsd.lime_total = lsd.lime_inerts + lsd.quicklime

    # Water to the ball mill: Temperature (D106) [degF]
    lsd.slaking_temperature = 60.0

    # Water to the ball mill: Solids by weight (D108) [%]
    lsd.slaking_solids = 0.0

    # Lime slurry: Temperature (D113) [degF]
    lsd.slaked_temperature = 110.0

    # Lime slurry: Solids by weight (D115) [%]
    lsd.slaked_solids = 30.0

    # Lime slurry: CaSO3·½H2O [lb/hr]
    lsd.slaked_lime_sulfite = 0.0

    # Lime slurry: CaSO4·2H2O [lb/hr]
    lsd.slaked_lime_gypsum = 0.0

    # Lime slurry: Fly ash and inerts (D117) [lb/hr]
    lsd.slaked_lime_inerts = lsd.lime_inerts

    # Lime slurry: Ca(OH)2 (D116) [lb/hr]
    lsd.slaked_lime_hydrate = lsd.lime_moles * tables.MOLAR_MASS("hydrate")

    # Lime slurry: Water (D118) [lb/hr]
    lsd.slaked_water = (
        (
            lsd.slaked_lime_sulfite
            + lsd.slaked_lime_gypsum
            + lsd.slaked_lime_inerts
            + lsd.slaked_lime_hydrate
        )
        * (1.0 - lsd.slaked_solids / 100.0)
        / lsd.slaked_solids
        * 100.0
    )

    # Water to the ball mill: Water (D109) [lb/hr]
    lsd.slaking_water = lsd.slaked_water + lsd.lime_moles * tables.MOLAR_MASS("H2O")

    # Water to the ball mill: Total (D110) [lb/hr]
    lsd.slaking_total = lsd.slaking_water

    # Water to the ball mill: Volume flow (D107) [gpm]
    lsd.slaking_volume = (
        lsd.slaking_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsd.slaking_solids / 100.0))
        / 60.0
    )

    # Lime slurry: Total (D119) [lb/hr]
    lsd.slaked_total = (
        lsd.slaked_lime_sulfite
        + lsd.slaked_lime_gypsum
        + lsd.slaked_lime_inerts
        + lsd.slaked_lime_hydrate
        + lsd.slaked_water
    )

    # Lime slurry: Volume flow (D114) [gpm]
    lsd.slaked_volume = (
        lsd.slaked_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsd.slaked_solids / 100.0))
        / 60.0
    )


def compute_slurries_and_solids(case: rules.PartialCase) -> rules.Pauses:
    """Slurries and solids"""
    lsd = case.lsd

    with rules.testing(
        "lsd.dilution",
        "245 [MW] <= unit_size / dryer_count <= 255 [MW]",
        ("unit_size", "dryer_count"),
    ):
        if not 245.0 <= case.unit_size / case.dryer_count <= 255.0:
            case.warnings.add(
                "lsd.dilution",
                "The workbook gives a dryer of any size the water of Case 1, where each takes the gas of 250 MW.",
            )

    yield  # The rest of this section runs after other sections.

    # From each head tank: Temperature (D122) [degF]
    lsd.head_tank_temperature = 110.0

    # Cooling of the gas in a dryer [delta_degF]
    lsd.cooling = lsd.dryer_inlet_temperature - lsd.dryer_outlet_temperature

    # Dilution water for each dryer [lb/hr]
    lsd.dilution = 500.0 * (1.4251 * lsd.cooling - 188.9)
    if not lsd.dilution >= 0.0:
        case.warnings.add(
            "lsd.dilution",
            "The gas is cooled by less than 133 °F, where this fit gives a negative flow of water.",
        )

    # To each atomizer: Temperature (D134) [degF]
    lsd.atomized_temperature = 104.0

    # Solids from the dryers: Temperature (D146) [degF]
    lsd.from_dryers_temperature = 150.0

    # Solids from the dryers: Solids by weight (D147) [%]
    lsd.from_dryers_solids = 100.0 - lsd.waste_moisture

    # Solids from the dryers: Flow: CaSO3·½H2O (D148) [lb/hr]
    lsd.from_dryers_flow_sulfite = case.dryer_count * lsd.dropout_flow_sulfite

    # Solids from the dryers: Flow: CaSO4·2H2O (D149) [lb/hr]
    lsd.from_dryers_flow_gypsum = case.dryer_count * lsd.dropout_flow_gypsum

    # Solids from the dryers: Flow: Fly ash and inerts (D150) [lb/hr]
    lsd.from_dryers_flow_inerts = case.dryer_count * lsd.dropout_flow_inerts - lsd.chloride
    if not lsd.from_dryers_flow_inerts >= 0.0:
        case.warnings.add(
            "lsd.from_dryers_flow_inerts",
            "The workbook takes all the CaCl2 out of these inerts, which leaves a negative flow.",
        )

    # Solids from the dryers: Flow: Ca(OH)2 (D151) [lb/hr]
    lsd.from_dryers_flow_hydrate = case.dryer_count * lsd.dropout_flow_hydrate

    # Solids from the dryers: Flow: CaCl2 (D152) [lb/hr]
    lsd.from_dryers_flow_CaCl2 = lsd.chloride

    # Solids from the dryers: Water (D153) [lb/hr]
    lsd.from_dryers_water = case.dryer_count * lsd.dropout_water

    # Solids from the dryers: Total (D154) [lb/hr]
    lsd.from_dryers_total = (
        lsd.from_dryers_flow_sulfite
        + lsd.from_dryers_flow_gypsum
        + lsd.from_dryers_flow_inerts
        + lsd.from_dryers_flow_hydrate
        + lsd.from_dryers_flow_CaCl2
        + lsd.from_dryers_water
    )

    # Collected solids to recycle: Temperature (D158) [degF]
    lsd.from_collector_temperature = 150.0

    # Collected solids to recycle: Solids by weight (D159) [%]
    lsd.from_collector_solids = 100.0 - lsd.waste_moisture

    # Collected solids to recycle: Total (D166) [lb/hr]
    lsd.from_collector_total = lsd.recycle_rate - lsd.from_dryers_total
    if not lsd.from_collector_total >= 0.0:
        case.warnings.add(
            "lsd.from_collector_total",
            "More solids fall out in the dryers than the recycle rate takes, so the flows from the collector are negative.",
        )

    # Recycled solids to the slurry tank: Temperature (D169) [degF]
    lsd.recycled_temperature = 150.0

    # Recycled solids to the slurry tank: Solids by weight (D170) [%]
    lsd.recycled_solids = 100.0 - lsd.waste_moisture

    # Blowdown water to the slurry tank: Temperature (D180) [degF]
    lsd.blowdown_temperature = 60.0

    # Blowdown water to the slurry tank: Solids by weight (D182) [%]
    lsd.blowdown_solids = 0.0

    # Recycle slurry to the head tanks: Temperature (D187) [degF]
    lsd.recycle_slurry_temperature = 110.0

    # Recycle slurry to the head tanks: Solids by weight (D189) [%]
    lsd.recycle_slurry_solids = case.recycle_solids

    # Dry waste: Temperature (D199) [degF]
    lsd.waste_temperature = 100.0

    # Dry waste: Solids by weight (D200) [%]
    lsd.waste_solids = 100.0 - lsd.waste_moisture

    # Dry waste: Flow: CaCl2 (D205) [lb/hr]
    lsd.waste_flow_CaCl2 = 2.0 * lsd.chloride

    # Waste to landfill: Temperature (D210) [degF]
    lsd.landfill_temperature = 100.0

    # Waste to landfill: Solids by weight (D211) [%]
    lsd.landfill_solids = 80.0

    # Waste to landfill: Flow: CaCl2 (D216) [lb/hr]
    lsd.landfill_flow_CaCl2 = lsd.waste_flow_CaCl2

    yield  # The rest of this section runs after other sections.

    # Particulate removal efficiency (D157) [%]
    lsd.collection = (1.0 - lsd.cleaned_fly_ash / lsd.dryer_outlet_fly_ash) * 100.0
    if not lsd.collection > 0.0:
        raise rules.Unmet(
            "lsd.collection", "requires collection > 0",
            "The gas meets the particulate limit with no control, so there are no solids to recycle. Check pm_limit.",
        )

    yield  # The rest of this section runs after other sections.

    # Collected solids to recycle: Flow: CaSO3·½H2O (D160) [lb/hr]
    lsd.from_collector_flow_sulfite = (
        lsd.from_collector_total * lsd.caught_flow_sulfite / lsd.caught_total
    )

    # Collected solids to recycle: Flow: CaSO4·2H2O (D161) [lb/hr]
    lsd.from_collector_flow_gypsum = (
        lsd.from_collector_total * lsd.caught_flow_gypsum / lsd.caught_total
    )

    # Collected solids to recycle: Flow: Fly ash and inerts (D162) [lb/hr]
    lsd.from_collector_flow_inerts = (
        lsd.from_collector_total * lsd.caught_flow_inerts / lsd.caught_total
    )

    # Collected solids to recycle: Flow: Ca(OH)2 (D163) [lb/hr]
    lsd.from_collector_flow_hydrate = (
        lsd.from_collector_total * lsd.caught_flow_hydrate / lsd.caught_total
    )

    # Collected solids to recycle: Flow: CaCl2 (D164) [lb/hr]
    lsd.from_collector_flow_CaCl2 = lsd.from_collector_flow_gypsum

    # Collected solids to recycle: Water (D165) [lb/hr]
    lsd.from_collector_water = lsd.from_collector_total * lsd.caught_water / lsd.caught_total

    # Recycled solids to the slurry tank: Flow: CaSO3·½H2O (D171) [lb/hr]
    lsd.recycled_flow_sulfite = lsd.from_dryers_flow_sulfite + lsd.from_collector_flow_sulfite

    # Recycled solids to the slurry tank: Flow: CaSO4·2H2O (D172) [lb/hr]
    lsd.recycled_flow_gypsum = lsd.from_dryers_flow_gypsum + lsd.from_collector_flow_gypsum

    # Recycled solids to the slurry tank: Flow: Fly ash and inerts (D173) [lb/hr]
    lsd.recycled_flow_inerts = lsd.from_dryers_flow_inerts + lsd.from_collector_flow_inerts

    # Recycled solids to the slurry tank: Flow: Ca(OH)2 (D174) [lb/hr]
    lsd.recycled_flow_hydrate = lsd.from_dryers_flow_hydrate + lsd.from_collector_flow_hydrate

    # Recycled solids to the slurry tank: Flow: CaCl2 (D175) [lb/hr]
    lsd.recycled_flow_CaCl2 = lsd.from_dryers_flow_CaCl2 + lsd.from_collector_flow_CaCl2

    # Recycled solids to the slurry tank: Water (D176) [lb/hr]
    lsd.recycled_water = lsd.from_dryers_water + lsd.from_collector_water

    # Recycled solids to the slurry tank: Total (D177) [lb/hr]
    lsd.recycled_total = (
        lsd.recycled_flow_sulfite
        + lsd.recycled_flow_gypsum
        + lsd.recycled_flow_inerts
        + lsd.recycled_flow_hydrate
        + lsd.recycled_flow_CaCl2
        + lsd.recycled_water
    )
    if not abs(lsd.recycled_total - lsd.recycle_rate) < 1.0:
        case.warnings.add(
            "lsd.from_collector_flow_CaCl2",
            "The workbook repeats the gypsum here, so the CaCl2 in the recycle and its slurries is wrong. No cost depends on it.",
        )

    # Recycle slurry to the head tanks: Flow: CaSO3·½H2O (D190) [lb/hr]
    lsd.recycle_slurry_flow_sulfite = lsd.recycled_flow_sulfite

    # From each head tank: Flow: CaSO3·½H2O (D125) [lb/hr]
    lsd.head_tank_flow_sulfite = (
        (lsd.recycle_slurry_flow_sulfite + lsd.slaked_lime_sulfite) / case.dryer_count
    )

    # To each atomizer: Flow: CaSO3·½H2O (D137) [lb/hr]
    lsd.atomized_flow_sulfite = lsd.head_tank_flow_sulfite

    # Recycle slurry to the head tanks: Flow: CaSO4·2H2O (D191) [lb/hr]
    lsd.recycle_slurry_flow_gypsum = lsd.recycled_flow_gypsum

    # From each head tank: Flow: CaSO4·2H2O (D126) [lb/hr]
    lsd.head_tank_flow_gypsum = (
        (lsd.recycle_slurry_flow_gypsum + lsd.slaked_lime_gypsum) / case.dryer_count
    )

    # To each atomizer: Flow: CaSO4·2H2O (D138) [lb/hr]
    lsd.atomized_flow_gypsum = lsd.head_tank_flow_gypsum

    # Recycle slurry to the head tanks: Flow: Fly ash and inerts (D192) [lb/hr]
    lsd.recycle_slurry_flow_inerts = lsd.recycled_flow_inerts

    # From each head tank: Flow: Fly ash and inerts (D127) [lb/hr]
    lsd.head_tank_flow_inerts = (
        (lsd.recycle_slurry_flow_inerts + lsd.slaked_lime_inerts) / case.dryer_count
    )

    # To each atomizer: Flow: Fly ash and inerts (D139) [lb/hr]
    lsd.atomized_flow_inerts = lsd.head_tank_flow_inerts

    # Recycle slurry to the head tanks: Flow: Ca(OH)2 (D193) [lb/hr]
    lsd.recycle_slurry_flow_hydrate = lsd.recycled_flow_hydrate

    # From each head tank: Flow: Ca(OH)2 (D128) [lb/hr]
    lsd.head_tank_flow_hydrate = (
        (lsd.recycle_slurry_flow_hydrate + lsd.slaked_lime_hydrate) / case.dryer_count
    )

    # To each atomizer: Flow: Ca(OH)2 (D140) [lb/hr]
    lsd.atomized_flow_hydrate = lsd.head_tank_flow_hydrate

    # Recycle slurry to the head tanks: Flow: CaCl2 (D194) [lb/hr]
    lsd.recycle_slurry_flow_CaCl2 = lsd.recycled_flow_CaCl2

    # From each head tank: Flow: CaCl2 (D129) [lb/hr]
    lsd.head_tank_flow_CaCl2 = lsd.recycle_slurry_flow_CaCl2 / case.dryer_count

    # To each atomizer: Flow: CaCl2 (D141) [lb/hr]
    lsd.atomized_flow_CaCl2 = lsd.head_tank_flow_CaCl2

    # Recycle slurry to the head tanks: Water (D195) [lb/hr]
    lsd.recycle_slurry_water = (
        (
            lsd.recycle_slurry_flow_sulfite
            + lsd.recycle_slurry_flow_gypsum
            + lsd.recycle_slurry_flow_inerts
            + lsd.recycle_slurry_flow_hydrate
        )
        * (1.0 - lsd.recycle_slurry_solids / 100.0)
        / lsd.recycle_slurry_solids
        * 100.0
    )

    # From each head tank: Water (D130) [lb/hr]
    lsd.head_tank_water = (lsd.recycle_slurry_water + lsd.slaked_water) / case.dryer_count

    # From each head tank: Total (D131) [lb/hr]
    lsd.head_tank_total = (
        lsd.head_tank_flow_sulfite
        + lsd.head_tank_flow_gypsum
        + lsd.head_tank_flow_inerts
        + lsd.head_tank_flow_hydrate
        + lsd.head_tank_flow_CaCl2
        + lsd.head_tank_water
    )

    # From each head tank: Solids by weight (D124) [%]
    lsd.head_tank_solids = (1.0 - lsd.head_tank_water / lsd.head_tank_total) * 100.0

    # From each head tank: Volume flow (D123) [gpm]
    lsd.head_tank_volume = (
        lsd.head_tank_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsd.head_tank_solids / 100.0))
        / 60.0
    )

    # To each atomizer: Water (D142) [lb/hr]
    lsd.atomized_water = lsd.head_tank_water + lsd.dilution

    # To each atomizer: Total (D143) [lb/hr]
    lsd.atomized_total = (
        lsd.atomized_flow_sulfite
        + lsd.atomized_flow_gypsum
        + lsd.atomized_flow_inerts
        + lsd.atomized_flow_hydrate
        + lsd.atomized_flow_CaCl2
        + lsd.atomized_water
    )

    # To each atomizer: Solids by weight (D136) [%]
    lsd.atomized_solids = (1.0 - lsd.atomized_water / lsd.atomized_total) * 100.0

    # To each atomizer: Volume flow (D135) [gpm]
    lsd.atomized_volume = (
        lsd.atomized_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsd.atomized_solids / 100.0))
        / 60.0
    )

    # Blowdown water to the slurry tank: Water (D183) [lb/hr]
    lsd.blowdown_water = lsd.recycle_slurry_water - lsd.recycled_water

    # Blowdown water to the slurry tank: Total (D184) [lb/hr]
    lsd.blowdown_total = lsd.blowdown_water

    # Blowdown water to the slurry tank: Volume flow (D181) [gpm]
    lsd.blowdown_volume = (
        lsd.blowdown_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsd.blowdown_solids / 100.0))
        / 60.0
    )

    # Recycle slurry to the head tanks: Total (D196) [lb/hr]
    lsd.recycle_slurry_total = (
        lsd.recycle_slurry_flow_sulfite
        + lsd.recycle_slurry_flow_gypsum
        + lsd.recycle_slurry_flow_inerts
        + lsd.recycle_slurry_flow_hydrate
        + lsd.recycle_slurry_flow_CaCl2
        + lsd.recycle_slurry_water
    )

    # Recycle slurry to the head tanks: Volume flow (D188) [gpm]
    lsd.recycle_slurry_volume = (
        lsd.recycle_slurry_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsd.recycle_slurry_solids / 100.0))
        / 60.0
    )

    # Dry waste: Flow: CaSO3·½H2O (D201) [lb/hr]
    lsd.waste_flow_sulfite = lsd.caught_flow_sulfite - lsd.from_collector_flow_sulfite

    # Dry waste: Flow: CaSO4·2H2O (D202) [lb/hr]
    lsd.waste_flow_gypsum = lsd.caught_flow_gypsum - lsd.from_collector_flow_gypsum

    # Dry waste: Flow: Fly ash and inerts (D203) [lb/hr]
    lsd.waste_flow_inerts = lsd.caught_flow_inerts - lsd.from_collector_flow_inerts - lsd.chloride

    # Dry waste: Flow: Ca(OH)2 (D204) [lb/hr]
    lsd.waste_flow_hydrate = lsd.caught_flow_hydrate - lsd.from_collector_flow_hydrate

    # Dry waste: Water (D206) [lb/hr]
    lsd.waste_water = lsd.caught_water - lsd.from_collector_water

    # Dry waste: Total (D207) [lb/hr]
    lsd.waste_total = (
        lsd.waste_flow_sulfite
        + lsd.waste_flow_gypsum
        + lsd.waste_flow_inerts
        + lsd.waste_flow_hydrate
        + lsd.waste_flow_CaCl2
        + lsd.waste_water
    )
    if not lsd.waste_total > 0.0:
        raise rules.Unmet(
            "lsd.waste_total", "requires total > 0",
            "More dust leaves by the stack than the plant makes, so the waste is negative. Check pm_limit.",
        )

    # Waste to landfill: Flow: CaSO3·½H2O (D212) [lb/hr]
    lsd.landfill_flow_sulfite = lsd.waste_flow_sulfite

    # Waste to landfill: Flow: CaSO4·2H2O (D213) [lb/hr]
    lsd.landfill_flow_gypsum = lsd.waste_flow_gypsum

    # Waste to landfill: Flow: Fly ash and inerts (D214) [lb/hr]
    lsd.landfill_flow_inerts = lsd.waste_flow_inerts

    # Waste to landfill: Flow: Ca(OH)2 (D215) [lb/hr]
    lsd.landfill_flow_hydrate = lsd.waste_flow_hydrate

    # Waste to landfill: Water (D217) [lb/hr]
    lsd.landfill_water = (
        (
            lsd.landfill_flow_sulfite
            + lsd.landfill_flow_gypsum
            + lsd.landfill_flow_inerts
            + lsd.landfill_flow_hydrate
            + lsd.landfill_flow_CaCl2
        )
        * (1.0 - lsd.landfill_solids / 100.0)
        / lsd.landfill_solids
        * 100.0
    )

    # Waste to landfill: Total (D218) [lb/hr]
    lsd.landfill_total = (
        lsd.landfill_flow_sulfite
        + lsd.landfill_flow_gypsum
        + lsd.landfill_flow_inerts
        + lsd.landfill_flow_hydrate
        + lsd.landfill_flow_CaCl2
        + lsd.landfill_water
    )


def compute_equipment_cost(case: rules.PartialCase) -> rules.Pauses:
    """Equipment cost"""
    cc = case.cc
    lsd = case.lsd

    with rules.testing(
        "lsd.lsd_fan_count",
        "lsd_fan_count >= 1 and lsd_fan_count = round(lsd_fan_count)",
        ("lsd.lsd_fan_count",),
    ):
        if not (
            lsd.lsd_fan_count >= 1.0 and lsd.lsd_fan_count == rules.round_to(lsd.lsd_fan_count, 1)
        ):
            raise rules.Unmet(
                "lsd.lsd_fan_count",
                "requires lsd_fan_count >= 1 and lsd_fan_count = round(lsd_fan_count)",
            )
    if not lsd.lsd_fan_count <= 12.0:
        case.warnings.add("lsd.lsd_fan_count", "Our own check expects 12 at most.")
    if not case.unit_size <= 1116.0:
        case.warnings.add(
            "lsd.cost_support", "This fit peaks at 1,116 MW, and then makes a larger plant cheaper."
        )
    if not case.reheat:
        case.warnings.add(
            "lsd.cost_chimney",
            "Turning off the limestone scrubber's reheat makes the workbook price this chimney by another fit, though a spray dryer has no reheat.",
        )

    yield  # The rest of this section runs after other sections.

    if not lsd.dryer_inlet_actual_flow <= 1_290_000.0:
        case.warnings.add(
            "lsd.cost_dryers",
            "This fit peaks near 1.29 million acfm, and then makes a larger dryer cheaper. Add dryers.",
        )

    yield  # The rest of this section runs after other sections.

    # Gas to each fan (L229) [acfm]
    lsd.fan_flow = lsd.cleaned_actual_flow / lsd.lsd_fan_count
    if not (lsd.lsd_fan_count != 1.0 or 1_730_000.0 <= lsd.fan_flow <= 1_800_000.0):
        case.warnings.add(
            "lsd.cost_fans",
            "One fan is known to suit only the gas flow of Case 1. Check lsd_fan_count.",
        )

    # Cost basis year (D223)
    lsd.capital_year = case.cost_year

    # Escalation from 1998 [$/$1998]
    lsd.escalation = cc.since_1998_escalation

    # Sulfur in the coal, as a fraction
    lsd.sulfur_fraction = cc.ultimate_sulfur / 100.0

    # Equipment: Reagent feed system (D225) [$]
    lsd.cost_reagent_feed = (
        lsd.escalation
        * (
            170_023.0 * (lsd.lime_total / 1000.0)
            + 3_764_611.0
            + 72_338.0 * math.pow(lsd.slaked_volume, 0.3195)
        )
    )
    if not lsd.cost_reagent_feed >= 0.0:
        raise rules.Unmet(
            "lsd.cost_reagent_feed", "requires cost(reagent_feed) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
        )

    # Equipment: SO2 removal system (D226) [$]
    lsd.cost_so2_removal = (
        lsd.escalation
        * (
            677_421.0 * math.pow(lsd.sulfur_fraction, -0.0966)
            + case.dryer_count
            * (
                581_877_809.0 * lsd.sulfur_fraction**3
                - 3_653_117.0 * lsd.sulfur_fraction**2
                + 693_335.0 * lsd.sulfur_fraction
                + 214_198.0
            )
        )
    )
    if not lsd.cost_so2_removal >= 0.0:
        raise rules.Unmet(
            "lsd.cost_so2_removal", "requires cost(so2_removal) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
        )

    # Equipment: Spray dryers (D227) [$]
    if case.dryer_material == "Alloy":
        lsd.cost_dryers = (
            lsd.escalation
            * case.dryer_count
            * (
                -4.85 * (lsd.dryer_inlet_actual_flow / 1000.0)**2
                + 12_538.0 * (lsd.dryer_inlet_actual_flow / 1000.0)
                + 1_080_990.0
            )
        )
    else:
        lsd.cost_dryers = (
            lsd.escalation
            * case.dryer_count
            * (
                -3.57 * (lsd.dryer_inlet_actual_flow / 1000.0)**2
                + 9246.0 * (lsd.dryer_inlet_actual_flow / 1000.0)
                + 791_896.0
            )
        )
    if not lsd.cost_dryers >= 0.0:
        raise rules.Unmet(
            "lsd.cost_dryers", "requires cost(dryers) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
        )

    # Equipment: Flue gas handling system (D228) [$]
    lsd.cost_gas_handling = (
        lsd.escalation
        * (
            case.dryer_count
            * (
                1721.8 * math.pow(lsd.inlet_actual_flow / 1000.0, 0.683)
                + 1326.2 * math.pow(lsd.dryer_outlet_actual_flow / 1000.0, 0.7131)
            )
            + 15_338.0 * math.pow(lsd.inlet_actual_flow / 1000.0, 0.5)
            + 47_680.0 * math.pow(lsd.dryer_outlet_actual_flow / 1000.0, 0.5576)
            + 4840.4 * math.pow(lsd.cleaned_actual_flow / 1000.0, 0.5)
            + 2695.9 * math.pow(lsd.stack_actual_flow / 1000.0, 0.5)
        )
    )
    if not lsd.cost_gas_handling >= 0.0:
        raise rules.Unmet(
            "lsd.cost_gas_handling", "requires cost(gas_handling) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
        )

    # Equipment: ID fans (D229) [$]
    lsd.cost_fans = lsd.escalation * lsd.lsd_fan_count * 91.24 * math.pow(lsd.fan_flow, 0.6842)
    if not lsd.cost_fans >= 0.0:
        raise rules.Unmet(
            "lsd.cost_fans", "requires cost(fans) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
        )

    # Equipment: Waste and byproduct handling (D230) [$]
    lsd.cost_waste_handling = (
        lsd.escalation
        * (
            2_051_841_884.0 * lsd.sulfur_fraction**2
            - 1_443_163.0 * lsd.sulfur_fraction
            + 1_026_479.0
        )
    )
    if not lsd.cost_waste_handling >= 0.0:
        raise rules.Unmet(
            "lsd.cost_waste_handling", "requires cost(waste_handling) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
        )

    # Equipment: Support equipment (D231) [$]
    lsd.cost_support = (
        lsd.escalation * (-1.211 * case.unit_size**2 + 2704.2 * case.unit_size + 1_354_716.2)
    )
    if not lsd.cost_support >= 0.0:
        raise rules.Unmet(
            "lsd.cost_support", "requires cost(support) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
        )

    # Equipment: Chimney (D232) [$]
    if case.reheat:
        lsd.cost_chimney = lsd.escalation * 40_208.0 * math.pow(lsd.stack_actual_flow, 0.3339)
    else:
        lsd.cost_chimney = lsd.escalation * 23_370.0 * math.pow(lsd.stack_actual_flow, 0.3908)
    if not lsd.cost_chimney >= 0.0:
        raise rules.Unmet(
            "lsd.cost_chimney", "requires cost(chimney) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
        )

    # Equipment: Total (D233) [$]
    lsd.cost_total = (
        lsd.cost_reagent_feed
        + lsd.cost_so2_removal
        + lsd.cost_dryers
        + lsd.cost_gas_handling
        + lsd.cost_fans
        + lsd.cost_waste_handling
        + lsd.cost_support
        + lsd.cost_chimney
    )


def compute_capital_requirement(case: rules.PartialCase) -> rules.Pauses:
    """Capital requirement"""
    cc = case.cc
    lsd = case.lsd

    # With retrofit factor: Reagent feed system (D237) [$]
    lsd.retrofitted_reagent_feed = lsd.cost_reagent_feed * case.retrofit_factor

    # With retrofit factor: SO2 removal system (D238) [$]
    lsd.retrofitted_so2_removal = lsd.cost_so2_removal * case.retrofit_factor

    # With retrofit factor: Spray dryers (D239) [$]
    lsd.retrofitted_dryers = lsd.cost_dryers * case.retrofit_factor

    # With retrofit factor: Flue gas handling system (D240) [$]
    lsd.retrofitted_gas_handling = lsd.cost_gas_handling * case.retrofit_factor

    # With retrofit factor: ID fans (D241) [$]
    lsd.retrofitted_fans = lsd.cost_fans * case.retrofit_factor

    # With retrofit factor: Waste and byproduct handling (D242) [$]
    lsd.retrofitted_waste_handling = lsd.cost_waste_handling * case.retrofit_factor

    # With retrofit factor: Support equipment (D243) [$]
    lsd.retrofitted_support = lsd.cost_support * case.retrofit_factor

    # With retrofit factor: Chimney (D244) [$]
    lsd.retrofitted_chimney = lsd.cost_chimney * case.retrofit_factor

    # With retrofit factor: Total (D245) [$]
    lsd.retrofitted_total = (
        lsd.retrofitted_reagent_feed
        + lsd.retrofitted_so2_removal
        + lsd.retrofitted_dryers
        + lsd.retrofitted_gas_handling
        + lsd.retrofitted_fans
        + lsd.retrofitted_waste_handling
        + lsd.retrofitted_support
        + lsd.retrofitted_chimney
    )

    # General facilities: Reagent feed system (D248) [$]
    lsd.facilities_reagent_feed = (
        case.lsd_rate_facilities_feed * lsd.retrofitted_reagent_feed / 100.0
    )

    # General facilities: SO2 removal system (D249) [$]
    lsd.facilities_so2_removal = (
        case.lsd_rate_facilities_removal * lsd.retrofitted_so2_removal / 100.0
    )

    # General facilities: Spray dryers (D250) [$]
    lsd.facilities_dryers = case.lsd_rate_facilities_removal * lsd.retrofitted_dryers / 100.0

    # General facilities: Flue gas handling system (D251) [$]
    lsd.facilities_gas_handling = (
        case.lsd_rate_facilities_gas * lsd.retrofitted_gas_handling / 100.0
    )

    # General facilities: ID fans (D252) [$]
    lsd.facilities_fans = case.lsd_rate_facilities_gas * lsd.retrofitted_fans / 100.0

    # General facilities: Waste and byproduct handling (D253) [$]
    lsd.facilities_waste_handling = (
        case.lsd_rate_facilities_waste * lsd.retrofitted_waste_handling / 100.0
    )

    # General facilities: Support equipment (D254) [$]
    lsd.facilities_support = case.lsd_rate_facilities_support * lsd.retrofitted_support / 100.0

    # General facilities: Chimney (D255) [$]
    lsd.facilities_chimney = case.lsd_rate_facilities_support * lsd.retrofitted_chimney / 100.0

    # General facilities: Total (D256) [$]
    lsd.facilities_total = (
        lsd.facilities_reagent_feed
        + lsd.facilities_so2_removal
        + lsd.facilities_dryers
        + lsd.facilities_gas_handling
        + lsd.facilities_fans
        + lsd.facilities_waste_handling
        + lsd.facilities_support
        + lsd.facilities_chimney
    )

    # Engineering fees: Reagent feed system (D259) [$]
    lsd.engineering_reagent_feed = (
        case.lsd_rate_engineering_feed * lsd.retrofitted_reagent_feed / 100.0
    )

    # Engineering fees: SO2 removal system (D260) [$]
    lsd.engineering_so2_removal = (
        case.lsd_rate_engineering_removal * lsd.retrofitted_so2_removal / 100.0
    )

    # Engineering fees: Spray dryers (D261) [$]
    lsd.engineering_dryers = case.lsd_rate_engineering_removal * lsd.retrofitted_dryers / 100.0

    # Engineering fees: Flue gas handling system (D262) [$]
    lsd.engineering_gas_handling = (
        case.lsd_rate_engineering_gas * lsd.retrofitted_gas_handling / 100.0
    )

    # Engineering fees: ID fans (D263) [$]
    lsd.engineering_fans = case.lsd_rate_engineering_gas * lsd.retrofitted_fans / 100.0

    # Engineering fees: Waste and byproduct handling (D264) [$]
    lsd.engineering_waste_handling = (
        case.lsd_rate_engineering_waste * lsd.retrofitted_waste_handling / 100.0
    )

    # Engineering fees: Support equipment (D265) [$]
    lsd.engineering_support = case.lsd_rate_engineering_support * lsd.retrofitted_support / 100.0

    # Engineering fees: Chimney (D266) [$]
    lsd.engineering_chimney = case.lsd_rate_engineering_support * lsd.retrofitted_chimney / 100.0

    # Engineering fees: Total (D267) [$]
    lsd.engineering_total = (
        lsd.engineering_reagent_feed
        + lsd.engineering_so2_removal
        + lsd.engineering_dryers
        + lsd.engineering_gas_handling
        + lsd.engineering_fans
        + lsd.engineering_waste_handling
        + lsd.engineering_support
        + lsd.engineering_chimney
    )

    # Contingency: Reagent feed system (D270) [$]
    lsd.contingency_reagent_feed = (
        case.lsd_rate_contingency_feed * lsd.retrofitted_reagent_feed / 100.0
    )

    # Contingency: SO2 removal system (D271) [$]
    lsd.contingency_so2_removal = (
        case.lsd_rate_contingency_removal * lsd.retrofitted_so2_removal / 100.0
    )

    # Contingency: Spray dryers (D272) [$]
    lsd.contingency_dryers = case.lsd_rate_contingency_removal * lsd.retrofitted_dryers / 100.0

    # Contingency: Flue gas handling system (D273) [$]
    lsd.contingency_gas_handling = (
        case.lsd_rate_contingency_gas * lsd.retrofitted_gas_handling / 100.0
    )

    # Contingency: ID fans (D274) [$]
    lsd.contingency_fans = case.lsd_rate_contingency_gas * lsd.retrofitted_fans / 100.0

    # Contingency: Waste and byproduct handling (D275) [$]
    lsd.contingency_waste_handling = (
        case.lsd_rate_contingency_waste * lsd.retrofitted_waste_handling / 100.0
    )

    # Contingency: Support equipment (D276) [$]
    lsd.contingency_support = case.lsd_rate_contingency_support * lsd.retrofitted_support / 100.0

    # Contingency: Chimney (D277) [$]
    lsd.contingency_chimney = case.lsd_rate_contingency_support * lsd.retrofitted_chimney / 100.0

    # Contingency: Total (D278) [$]
    lsd.contingency_total = (
        lsd.contingency_reagent_feed
        + lsd.contingency_so2_removal
        + lsd.contingency_dryers
        + lsd.contingency_gas_handling
        + lsd.contingency_fans
        + lsd.contingency_waste_handling
        + lsd.contingency_support
        + lsd.contingency_chimney
    )

    # Total plant cost (TPC) (D280) [$]
    lsd.plant_cost = (
        lsd.retrofitted_total + lsd.facilities_total + lsd.engineering_total + lsd.contingency_total
    )

    # TPC with the prime contractor's markup (D281) [$]
    lsd.capital_marked_up = lsd.plant_cost * (1.0 + case.contractor_markup / 100.0)

    # Total cash expended (TCE) (D282) [$]
    lsd.capital_cash = lsd.capital_marked_up * cc.building_cash_factor

    # Allowance for funds during construction (AFDC) (D284) [$]
    lsd.capital_funds = lsd.capital_marked_up * cc.building_funds_factor

    # Total plant investment (TPI) (D286) [$]
    lsd.capital_investment = lsd.capital_cash + lsd.capital_funds

    yield  # The rest of this section runs after other sections.

    # A month of O&M at full load [$]
    lsd.capital_startup = (
        (lsd.fixed_total + lsd.variable_om / case.capacity_factor * 100.0) * 1.0 / 12.0
    )

    # Preproduction costs (D288) [$]
    lsd.capital_preproduction = 0.02 * lsd.capital_investment + lsd.capital_startup

    # Inventory capital (D289) [$]
    lsd.capital_inventory = lsd.reagent * case.lime_storage * case.lime_price * 0.012

    # Total capital requirement (TCR) (D291) [$]
    lsd.capital_total = lsd.capital_investment + lsd.capital_preproduction + lsd.capital_inventory

    # TCR per kW (D292) [$/kW]
    lsd.capital_per_kw = lsd.capital_total / case.unit_size / 1000.0


def compute_maintenance(case: rules.PartialCase) -> None:
    """Maintenance"""
    lsd = case.lsd

    # TPC without retrofit factor: Reagent feed system (D298) [$]
    lsd.installed_reagent_feed = (
        lsd.cost_reagent_feed
        * (1.0 + case.lsd_rate_facilities_feed / 100.0 + case.lsd_rate_engineering_feed / 100.0)
        * (1.0 + case.lsd_rate_contingency_feed / 100.0)
    )

    # TPC without retrofit factor: SO2 removal system (D299) [$]
    lsd.installed_so2_removal = (
        lsd.cost_so2_removal
        * (
            1.0
            + case.lsd_rate_facilities_removal / 100.0
            + case.lsd_rate_engineering_removal / 100.0
        )
        * (1.0 + case.lsd_rate_contingency_removal / 100.0)
    )

    # TPC without retrofit factor: Spray dryers (D300) [$]
    lsd.installed_dryers = (
        lsd.cost_dryers
        * (
            1.0
            + case.lsd_rate_facilities_removal / 100.0
            + case.lsd_rate_engineering_removal / 100.0
        )
        * (1.0 + case.lsd_rate_contingency_removal / 100.0)
    )

    # TPC without retrofit factor: Flue gas handling system (D301) [$]
    lsd.installed_gas_handling = (
        lsd.cost_gas_handling
        * (1.0 + case.lsd_rate_facilities_gas / 100.0 + case.lsd_rate_engineering_gas / 100.0)
        * (1.0 + case.lsd_rate_contingency_gas / 100.0)
    )

    # TPC without retrofit factor: ID fans (D302) [$]
    lsd.installed_fans = (
        lsd.cost_fans
        * (1.0 + case.lsd_rate_facilities_gas / 100.0 + case.lsd_rate_engineering_gas / 100.0)
        * (1.0 + case.lsd_rate_contingency_gas / 100.0)
    )

    # TPC without retrofit factor: Waste and byproduct handling (D303) [$]
    lsd.installed_waste_handling = (
        lsd.cost_waste_handling
        * (1.0 + case.lsd_rate_facilities_waste / 100.0 + case.lsd_rate_engineering_waste / 100.0)
        * (1.0 + case.lsd_rate_contingency_waste / 100.0)
    )

    # TPC without retrofit factor: Support equipment (D304) [$]
    lsd.installed_support = (
        lsd.cost_support
        * (
            1.0
            + case.lsd_rate_facilities_support / 100.0
            + case.lsd_rate_engineering_support / 100.0
        )
        * (1.0 + case.lsd_rate_contingency_support / 100.0)
    )

    # TPC without retrofit factor: Chimney (D305) [$]
    lsd.installed_chimney = (
        lsd.cost_chimney
        * (
            1.0
            + case.lsd_rate_facilities_support / 100.0
            + case.lsd_rate_engineering_support / 100.0
        )
        * (1.0 + case.lsd_rate_contingency_support / 100.0)
    )

    # TPC without retrofit factor: Total (D306) [$]
    lsd.installed_total = (
        lsd.installed_reagent_feed
        + lsd.installed_so2_removal
        + lsd.installed_dryers
        + lsd.installed_gas_handling
        + lsd.installed_fans
        + lsd.installed_waste_handling
        + lsd.installed_support
        + lsd.installed_chimney
    )
    if not lsd.installed_total * case.retrofit_factor - lsd.plant_cost < 1.0:
        case.warnings.add(
            "lsd.installed_total",
            "The workbook adds contingency to the facilities and fees here alone, so the maintenance is too high: by 3% at the default rates.",
        )

    # First-year maintenance: Reagent feed system (D309) [$/yr]
    lsd.maintenance_reagent_feed = (
        case.lsd_rate_maintenance_feed * lsd.installed_reagent_feed / 1.0 / 100.0
    )

    # First-year maintenance: SO2 removal system (D310) [$/yr]
    lsd.maintenance_so2_removal = (
        case.lsd_rate_maintenance_removal * lsd.installed_so2_removal / 1.0 / 100.0
    )

    # First-year maintenance: Spray dryers (D311) [$/yr]
    lsd.maintenance_dryers = case.lsd_rate_maintenance_removal * lsd.installed_dryers / 1.0 / 100.0

    # First-year maintenance: Flue gas handling system (D312) [$/yr]
    lsd.maintenance_gas_handling = (
        case.lsd_rate_maintenance_gas * lsd.installed_gas_handling / 1.0 / 100.0
    )

    # First-year maintenance: ID fans (D313) [$/yr]
    lsd.maintenance_fans = case.lsd_rate_maintenance_gas * lsd.installed_fans / 1.0 / 100.0

    # First-year maintenance: Waste and byproduct handling (D314) [$/yr]
    lsd.maintenance_waste_handling = (
        case.lsd_rate_maintenance_waste * lsd.installed_waste_handling / 1.0 / 100.0
    )

    # First-year maintenance: Support equipment (D315) [$/yr]
    lsd.maintenance_support = (
        case.lsd_rate_maintenance_support * lsd.installed_support / 1.0 / 100.0
    )

    # First-year maintenance: Chimney (D316) [$/yr]
    lsd.maintenance_chimney = (
        case.lsd_rate_maintenance_support * lsd.installed_chimney / 1.0 / 100.0
    )

    # First-year maintenance: Total (D317) [$/yr]
    lsd.maintenance_total = (
        lsd.maintenance_reagent_feed
        + lsd.maintenance_so2_removal
        + lsd.maintenance_dryers
        + lsd.maintenance_gas_handling
        + lsd.maintenance_fans
        + lsd.maintenance_waste_handling
        + lsd.maintenance_support
        + lsd.maintenance_chimney
    )


def compute_om(case: rules.PartialCase) -> rules.Pauses:
    """O&M"""
    cc = case.cc
    lsd = case.lsd

    if case.cost_year != 1998.0:
        case.warnings.add(
            "lsd.water_cost",
            "The workbook fixes the water at its 1998 price of $0.60 for 1,000 gallons, whatever cost_year is.",
        )

    yield  # The rest of this section runs after other sections.

    # Cost basis year (D322)
    lsd.om_year = case.cost_year

    # Reagent required (D324) [lb/hr]
    lsd.reagent = lsd.lime_total

    # Reagent per unit of heat (D325) [lb/MMBtu]
    lsd.reagent_per_heat = lsd.reagent / cc.heat_input

    # SO2 removal (D326) [%]
    lsd.so2_share_removed = case.lsd_removal

    # Waste solids, dry (D327) [lb/hr]
    lsd.dry_waste = lsd.waste_total - lsd.waste_water

    # Waste solids, wetted (D328) [lb/hr]
    lsd.wetted_waste = lsd.landfill_total

    # Fresh water (D329) [gpm]
    lsd.fresh_water = lsd.slaking_volume

    # Blowdown water (D330) [gpm]
    lsd.blowdown_used = (
        (lsd.blowdown_water + lsd.landfill_water - lsd.waste_water + lsd.dilution)
        / tables.LIQUID_DENSITY("water")
        / 60.0
    )

    # Power (D331) [kW]
    lsd.power = 0.007 * case.unit_size * 1000.0

    # Number of operators (D334)
    lsd.operators = (18.25 - 2.278 * math.log(case.unit_size)) * case.unit_size / 100.0

    # Operating labor (D336) [$/yr]
    lsd.fixed_labor = lsd.operators * case.operating_wage * 40.0 * 52.0

    # Reagent (D342) [$/yr]
    lsd.reagent_cost = lsd.reagent * cc.operating_hours * case.lime_price / 2000.0

    # Disposal (D343) [$/yr]
    lsd.disposal_cost = (
        lsd.landfill_solids
        * lsd.wetted_waste
        * cc.operating_hours
        * case.dry_waste_price
        / 200_000.0
    )

    # Credit for byproduct (D344) [$/yr]
    lsd.byproduct_credit = 0.0

    # Steam (D345) [$/yr]
    lsd.steam_cost = 0.0

    # Fresh water (D346) [$/yr]
    lsd.water_cost = lsd.fresh_water * cc.operating_hours * 0.6 * 0.06

    # Power (D347) [$/yr]
    lsd.power_cost = lsd.power * cc.operating_hours * case.power_price / 1000.0

    # Total variable O&M (D348) [$/yr]
    lsd.variable_om = (
        lsd.reagent_cost
        + lsd.disposal_cost
        + lsd.byproduct_credit
        + lsd.steam_cost
        + lsd.water_cost
        + lsd.power_cost
    )

    yield  # The rest of this section runs after other sections.

    # Maintenance labor and materials (D337) [$/yr]
    lsd.fixed_maintenance = lsd.maintenance_total

    # Administrative and support labor (D338) [$/yr]
    lsd.fixed_overhead = 0.3 * (lsd.fixed_labor + 0.4 * lsd.fixed_maintenance)

    # Total fixed O&M (D339) [$/yr]
    lsd.fixed_total = lsd.fixed_labor + lsd.fixed_maintenance + lsd.fixed_overhead


def compute_reactions(case: rules.PartialCase) -> None:
    """Reactions"""
    cc = case.cc
    lsd = case.lsd

    # SO2 removed [lbmol/hr]
    lsd.so2_removed = case.lsd_removal * lsd.inlet_flow_SO2 / tables.MOLAR_MASS("SO2") / 100.0

    # CaCl2 formed, molar [lbmol/hr]
    lsd.chloride_moles = lsd.inlet_flow_HCl / tables.MOLAR_MASS("HCl") / 2.0

    # CaCl2 formed [lb/hr]
    lsd.chloride = lsd.chloride_moles * tables.MOLAR_MASS("CaCl2")

    # Solids gained from the HCl: CaSO3·½H2O [lb/hr]
    lsd.chloride_gain_sulfite = 0.0

    # Solids gained from the HCl: CaSO4·2H2O [lb/hr]
    lsd.chloride_gain_gypsum = 0.0

    # Solids gained from the HCl: Fly ash and inerts [lb/hr]
    lsd.chloride_gain_inerts = lsd.chloride

    # Solids gained from the HCl: Ca(OH)2 [lb/hr]
    lsd.chloride_gain_hydrate = -(lsd.chloride_moles * tables.MOLAR_MASS("hydrate"))

    # In each dryer: Share of the SO2 removal that forms sulfite (B355) [%]
    lsd.in_dryer_sulfite_share = 60.0

    # In each dryer: Sulfite reaction, molar: SO2 (D356) [lbmol/hr]
    lsd.in_dryer_sulfite_moles_SO2 = (
        lsd.in_dryer_sulfite_share * (lsd.so2_removed / case.dryer_count) / 100.0
    )

    # In each dryer: Sulfite reaction, molar: Ca(OH)2 (D357) [lbmol/hr]
    lsd.in_dryer_sulfite_moles_hydrate = (
        lsd.in_dryer_sulfite_share * (lsd.so2_removed / case.dryer_count) / 100.0
    )

    # In each dryer: Sulfite reaction, molar: H2O (D358) [lbmol/hr]
    lsd.in_dryer_sulfite_moles_H2O = lsd.in_dryer_sulfite_moles_SO2 / 2.0

    # In each dryer: Sulfite reaction, molar: CaSO3·½H2O (D359) [lbmol/hr]
    lsd.in_dryer_sulfite_moles_sulfite = (
        lsd.in_dryer_sulfite_share * (lsd.so2_removed / case.dryer_count) / 100.0
    )

    # In each dryer: Sulfite reaction: SO2 (D360) [lb/hr]
    lsd.in_dryer_sulfite_mass_SO2 = lsd.in_dryer_sulfite_moles_SO2 * tables.MOLAR_MASS("SO2")

    # In each dryer: Sulfite reaction: Ca(OH)2 (D361) [lb/hr]
    lsd.in_dryer_sulfite_mass_hydrate = (
        lsd.in_dryer_sulfite_moles_hydrate * tables.MOLAR_MASS("hydrate")
    )

    # In each dryer: Sulfite reaction: H2O (D362) [lb/hr]
    lsd.in_dryer_sulfite_mass_H2O = lsd.in_dryer_sulfite_moles_H2O * tables.MOLAR_MASS("H2O")

    # In each dryer: Sulfite reaction: CaSO3·½H2O (D363) [lb/hr]
    lsd.in_dryer_sulfite_mass_sulfite = lsd.in_dryer_sulfite_moles_sulfite * cc.sulfite_molar_mass

    # In each dryer: Share of the SO2 removal that forms sulfate (B364) [%]
    lsd.in_dryer_sulfate_share = 20.0

    # In each dryer: Sulfate reaction, molar: Ca(OH)2 (D365) [lbmol/hr]
    lsd.in_dryer_sulfate_moles_hydrate = (
        lsd.in_dryer_sulfate_share * (lsd.so2_removed / case.dryer_count) / 100.0
    )

    # In each dryer: Sulfate reaction, molar: SO2 (D366) [lbmol/hr]
    lsd.in_dryer_sulfate_moles_SO2 = (
        lsd.in_dryer_sulfate_share * (lsd.so2_removed / case.dryer_count) / 100.0
    )

    # In each dryer: Sulfate reaction, molar: O2 (D367) [lbmol/hr]
    lsd.in_dryer_sulfate_moles_O2 = lsd.in_dryer_sulfate_moles_SO2 / 2.0

    # In each dryer: Sulfate reaction, molar: H2O (D368) [lbmol/hr]
    lsd.in_dryer_sulfate_moles_H2O = (
        lsd.in_dryer_sulfate_share * (lsd.so2_removed / case.dryer_count) / 100.0
    )

    # In each dryer: Sulfate reaction, molar: CaSO4·2H2O (D369) [lbmol/hr]
    lsd.in_dryer_sulfate_moles_gypsum = (
        lsd.in_dryer_sulfate_share * (lsd.so2_removed / case.dryer_count) / 100.0
    )

    # In each dryer: Sulfate reaction: Ca(OH)2 (D370) [lb/hr]
    lsd.in_dryer_sulfate_mass_hydrate = (
        lsd.in_dryer_sulfate_moles_hydrate * tables.MOLAR_MASS("hydrate")
    )

    # In each dryer: Sulfate reaction: SO2 (D371) [lb/hr]
    lsd.in_dryer_sulfate_mass_SO2 = lsd.in_dryer_sulfate_moles_SO2 * tables.MOLAR_MASS("SO2")

    # In each dryer: Sulfate reaction: O2 (D372) [lb/hr]
    lsd.in_dryer_sulfate_mass_O2 = lsd.in_dryer_sulfate_moles_O2 * tables.MOLAR_MASS("O2")

    # In each dryer: Sulfate reaction: H2O (D373) [lb/hr]
    lsd.in_dryer_sulfate_mass_H2O = lsd.in_dryer_sulfate_moles_H2O * tables.MOLAR_MASS("H2O")

    # In each dryer: Sulfate reaction: CaSO4·2H2O (D374) [lb/hr]
    lsd.in_dryer_sulfate_mass_gypsum = (
        lsd.in_dryer_sulfate_moles_gypsum * tables.MOLAR_MASS("gypsum")
    )

    # In each dryer: Solids gained: CaSO3·½H2O [lb/hr]
    lsd.in_dryer_gain_sulfite = lsd.in_dryer_sulfite_mass_sulfite

    # In each dryer: Solids gained: CaSO4·2H2O [lb/hr]
    lsd.in_dryer_gain_gypsum = lsd.in_dryer_sulfate_mass_gypsum

    # In each dryer: Solids gained: Fly ash and inerts [lb/hr]
    lsd.in_dryer_gain_inerts = 0.0

    # In each dryer: Solids gained: Ca(OH)2 [lb/hr]
    lsd.in_dryer_gain_hydrate = -(
        lsd.in_dryer_sulfite_mass_hydrate + lsd.in_dryer_sulfate_mass_hydrate
    )

    # In the collector: Share of the SO2 removal that forms sulfite (B377) [%]
    lsd.in_collector_sulfite_share = 15.0

    # In the collector: Sulfite reaction, molar: SO2 (D378) [lbmol/hr]
    lsd.in_collector_sulfite_moles_SO2 = lsd.in_collector_sulfite_share * lsd.so2_removed / 100.0

    # In the collector: Sulfite reaction, molar: Ca(OH)2 (D379) [lbmol/hr]
    lsd.in_collector_sulfite_moles_hydrate = (
        lsd.in_collector_sulfite_share * lsd.so2_removed / 100.0
    )

    # In the collector: Sulfite reaction, molar: H2O (D380) [lbmol/hr]
    lsd.in_collector_sulfite_moles_H2O = lsd.in_collector_sulfite_moles_SO2 / 2.0

    # In the collector: Sulfite reaction, molar: CaSO3·½H2O (D381) [lbmol/hr]
    lsd.in_collector_sulfite_moles_sulfite = (
        lsd.in_collector_sulfite_share * lsd.so2_removed / 100.0
    )

    # In the collector: Sulfite reaction: SO2 (D382) [lb/hr]
    lsd.in_collector_sulfite_mass_SO2 = (
        lsd.in_collector_sulfite_moles_SO2 * tables.MOLAR_MASS("SO2")
    )

    # In the collector: Sulfite reaction: Ca(OH)2 (D383) [lb/hr]
    lsd.in_collector_sulfite_mass_hydrate = (
        lsd.in_collector_sulfite_moles_hydrate * tables.MOLAR_MASS("hydrate")
    )

    # In the collector: Sulfite reaction: H2O (D384) [lb/hr]
    lsd.in_collector_sulfite_mass_H2O = (
        lsd.in_collector_sulfite_moles_H2O * tables.MOLAR_MASS("H2O")
    )

    # In the collector: Sulfite reaction: CaSO3·½H2O (D385) [lb/hr]
    lsd.in_collector_sulfite_mass_sulfite = (
        lsd.in_collector_sulfite_moles_sulfite * cc.sulfite_molar_mass
    )

    # In the collector: Share of the SO2 removal that forms sulfate (B386) [%]
    lsd.in_collector_sulfate_share = 5.0

    # In the collector: Sulfate reaction, molar: Ca(OH)2 (D387) [lbmol/hr]
    lsd.in_collector_sulfate_moles_hydrate = (
        lsd.in_collector_sulfate_share * lsd.so2_removed / 100.0
    )

    # In the collector: Sulfate reaction, molar: SO2 (D388) [lbmol/hr]
    lsd.in_collector_sulfate_moles_SO2 = lsd.in_collector_sulfate_share * lsd.so2_removed / 100.0

    # In the collector: Sulfate reaction, molar: O2 (D389) [lbmol/hr]
    lsd.in_collector_sulfate_moles_O2 = lsd.in_collector_sulfate_moles_SO2 / 2.0

    # In the collector: Sulfate reaction, molar: H2O (D390) [lbmol/hr]
    lsd.in_collector_sulfate_moles_H2O = lsd.in_collector_sulfate_share * lsd.so2_removed / 100.0

    # In the collector: Sulfate reaction, molar: CaSO4·2H2O (D391) [lbmol/hr]
    lsd.in_collector_sulfate_moles_gypsum = lsd.in_collector_sulfate_share * lsd.so2_removed / 100.0

    # In the collector: Sulfate reaction: Ca(OH)2 (D392) [lb/hr]
    lsd.in_collector_sulfate_mass_hydrate = (
        lsd.in_collector_sulfate_moles_hydrate * tables.MOLAR_MASS("hydrate")
    )

    # In the collector: Sulfate reaction: SO2 (D393) [lb/hr]
    lsd.in_collector_sulfate_mass_SO2 = (
        lsd.in_collector_sulfate_moles_SO2 * tables.MOLAR_MASS("SO2")
    )

    # In the collector: Sulfate reaction: O2 (D394) [lb/hr]
    lsd.in_collector_sulfate_mass_O2 = lsd.in_collector_sulfate_moles_O2 * tables.MOLAR_MASS("O2")

    # In the collector: Sulfate reaction: H2O (D395) [lb/hr]
    lsd.in_collector_sulfate_mass_H2O = (
        lsd.in_collector_sulfate_moles_H2O * tables.MOLAR_MASS("H2O")
    )

    # In the collector: Sulfate reaction: CaSO4·2H2O (D396) [lb/hr]
    lsd.in_collector_sulfate_mass_gypsum = (
        lsd.in_collector_sulfate_moles_gypsum * tables.MOLAR_MASS("gypsum")
    )

    # In the collector: Solids gained: CaSO3·½H2O [lb/hr]
    lsd.in_collector_gain_sulfite = lsd.in_collector_sulfite_mass_sulfite

    # In the collector: Solids gained: CaSO4·2H2O [lb/hr]
    lsd.in_collector_gain_gypsum = lsd.in_collector_sulfate_mass_gypsum

    # In the collector: Solids gained: Fly ash and inerts [lb/hr]
    lsd.in_collector_gain_inerts = 0.0

    # In the collector: Solids gained: Ca(OH)2 [lb/hr]
    lsd.in_collector_gain_hydrate = -(
        lsd.in_collector_sulfite_mass_hydrate + lsd.in_collector_sulfate_mass_hydrate
    )


def compute_solids_balance(case: rules.PartialCase) -> rules.Pauses:
    """Solids balance"""
    lsd = case.lsd

    # All solids made: Flow: CaSO3·½H2O (D431) [lb/hr]
    lsd.made_flow_sulfite = (
        lsd.slaked_lime_sulfite
        + case.dryer_count * lsd.in_dryer_gain_sulfite
        + lsd.in_collector_gain_sulfite
        + lsd.chloride_gain_sulfite
        + 0.0
    )

    # All solids made: Flow: CaSO4·2H2O (D432) [lb/hr]
    lsd.made_flow_gypsum = (
        lsd.slaked_lime_gypsum
        + case.dryer_count * lsd.in_dryer_gain_gypsum
        + lsd.in_collector_gain_gypsum
        + lsd.chloride_gain_gypsum
        + 0.0
    )

    # All solids made: Flow: Fly ash and inerts (D433) [lb/hr]
    lsd.made_flow_inerts = (
        lsd.slaked_lime_inerts
        + case.dryer_count * lsd.in_dryer_gain_inerts
        + lsd.in_collector_gain_inerts
        + lsd.chloride_gain_inerts
        + lsd.inlet_fly_ash
    )

    # All solids made: Flow: Ca(OH)2 (D434) [lb/hr]
    lsd.made_flow_hydrate = (
        lsd.slaked_lime_hydrate
        + case.dryer_count * lsd.in_dryer_gain_hydrate
        + lsd.in_collector_gain_hydrate
        + lsd.chloride_gain_hydrate
        + 0.0
    )
    if not lsd.made_flow_hydrate >= 0.0:
        case.warnings.add(
            "lsd.made_flow_hydrate",
            "The lime is too little for the SO2 and HCl removed, so the Ca(OH)2 left is negative and the lime costs too little. Raise lime_ratio.",
        )

    # All solids made: Total (D436) [lb/hr]
    lsd.made_total = (
        lsd.made_flow_sulfite + lsd.made_flow_gypsum + lsd.made_flow_inerts + lsd.made_flow_hydrate
    )

    # All solids made: By weight: CaSO3·½H2O (D437) [%]
    lsd.made_mix_share_sulfite = (
        lsd.made_flow_sulfite
        / (
            lsd.made_flow_sulfite
            + lsd.made_flow_gypsum
            + lsd.made_flow_inerts
            + lsd.made_flow_hydrate
        )
        * 100.0
    )

    # All solids made: By weight: CaSO4·2H2O (D438) [%]
    lsd.made_mix_share_gypsum = (
        lsd.made_flow_gypsum
        / (
            lsd.made_flow_sulfite
            + lsd.made_flow_gypsum
            + lsd.made_flow_inerts
            + lsd.made_flow_hydrate
        )
        * 100.0
    )

    # All solids made: By weight: Fly ash and inerts (D439) [%]
    lsd.made_mix_share_inerts = (
        lsd.made_flow_inerts
        / (
            lsd.made_flow_sulfite
            + lsd.made_flow_gypsum
            + lsd.made_flow_inerts
            + lsd.made_flow_hydrate
        )
        * 100.0
    )

    # All solids made: By weight: Ca(OH)2 (D440) [%]
    lsd.made_mix_share_hydrate = (
        lsd.made_flow_hydrate
        / (
            lsd.made_flow_sulfite
            + lsd.made_flow_gypsum
            + lsd.made_flow_inerts
            + lsd.made_flow_hydrate
        )
        * 100.0
    )

    # All solids made: By weight: Total (D442) [%]
    lsd.made_mix_share_total = (
        lsd.made_mix_share_sulfite
        + lsd.made_mix_share_gypsum
        + lsd.made_mix_share_inerts
        + lsd.made_mix_share_hydrate
    )

    # Out of the stack: Total (D450) [lb/hr]
    lsd.emitted_total = lsd.cleaned_fly_ash

    # Out of the stack: Flow: CaSO3·½H2O (D445) [lb/hr]
    lsd.emitted_flow_sulfite = lsd.made_mix_share_sulfite * lsd.emitted_total / 100.0

    # Out of the stack: Flow: CaSO4·2H2O (D446) [lb/hr]
    lsd.emitted_flow_gypsum = lsd.made_mix_share_gypsum * lsd.emitted_total / 100.0

    # Out of the stack: Flow: Fly ash and inerts (D447) [lb/hr]
    lsd.emitted_flow_inerts = lsd.made_mix_share_inerts * lsd.emitted_total / 100.0

    # Out of the stack: Flow: Ca(OH)2 (D448) [lb/hr]
    lsd.emitted_flow_hydrate = lsd.made_mix_share_hydrate * lsd.emitted_total / 100.0

    # Net waste: Flow: CaSO3·½H2O (D453) [lb/hr]
    lsd.net_waste_flow_sulfite = (
        lsd.made_mix_share_sulfite * (lsd.made_total - lsd.emitted_total) / 100.0
    )

    # Net waste: Flow: CaSO4·2H2O (D454) [lb/hr]
    lsd.net_waste_flow_gypsum = (
        lsd.made_mix_share_gypsum * (lsd.made_total - lsd.emitted_total) / 100.0
    )

    # Net waste: Flow: Fly ash and inerts (D455) [lb/hr]
    lsd.net_waste_flow_inerts = (
        lsd.made_mix_share_inerts * (lsd.made_total - lsd.emitted_total) / 100.0
    )

    # Net waste: Flow: Ca(OH)2 (D456) [lb/hr]
    lsd.net_waste_flow_hydrate = (
        lsd.made_mix_share_hydrate * (lsd.made_total - lsd.emitted_total) / 100.0
    )

    # Net waste: Water (D457) [lb/hr]
    lsd.net_waste_water = (
        lsd.water_per_solids
        * (
            lsd.net_waste_flow_sulfite
            + lsd.net_waste_flow_gypsum
            + lsd.net_waste_flow_inerts
            + lsd.net_waste_flow_hydrate
        )
    )

    # Net waste: Total (D458) [lb/hr]
    lsd.net_waste_total = (
        lsd.net_waste_flow_sulfite
        + lsd.net_waste_flow_gypsum
        + lsd.net_waste_flow_inerts
        + lsd.net_waste_flow_hydrate
        + lsd.net_waste_water
    )

    yield  # The rest of this section runs after other sections.

    # Solids in each dryer: Flow: CaSO3·½H2O (D399) [lb/hr]
    lsd.dryer_solids_flow_sulfite = lsd.recycle_7_dryer_flow_sulfite

    # Solids in each dryer: Flow: CaSO4·2H2O (D400) [lb/hr]
    lsd.dryer_solids_flow_gypsum = lsd.recycle_7_dryer_flow_gypsum

    # Solids in each dryer: Flow: Fly ash and inerts (D401) [lb/hr]
    lsd.dryer_solids_flow_inerts = lsd.recycle_7_dryer_flow_inerts

    # Solids in each dryer: Flow: Ca(OH)2 (D402) [lb/hr]
    lsd.dryer_solids_flow_hydrate = lsd.recycle_7_dryer_flow_hydrate

    # Solids in each dryer: Total (D404) [lb/hr]
    lsd.dryer_solids_total = (
        lsd.dryer_solids_flow_sulfite
        + lsd.dryer_solids_flow_gypsum
        + lsd.dryer_solids_flow_inerts
        + lsd.dryer_solids_flow_hydrate
    )

    # Falling out in each dryer: Flow: CaSO3·½H2O (D407) [lb/hr]
    lsd.dropout_flow_sulfite = lsd.dropout_share * lsd.dryer_solids_flow_sulfite / 100.0

    # Falling out in each dryer: Flow: CaSO4·2H2O (D408) [lb/hr]
    lsd.dropout_flow_gypsum = lsd.dropout_share * lsd.dryer_solids_flow_gypsum / 100.0

    # Falling out in each dryer: Flow: Fly ash and inerts (D409) [lb/hr]
    lsd.dropout_flow_inerts = lsd.dropout_share * lsd.dryer_solids_flow_inerts / 100.0

    # Falling out in each dryer: Flow: Ca(OH)2 (D410) [lb/hr]
    lsd.dropout_flow_hydrate = lsd.dropout_share * lsd.dryer_solids_flow_hydrate / 100.0

    # Falling out in each dryer: Water (D411) [lb/hr]
    lsd.dropout_water = (
        lsd.water_per_solids
        * (
            lsd.dropout_flow_sulfite
            + lsd.dropout_flow_gypsum
            + lsd.dropout_flow_inerts
            + lsd.dropout_flow_hydrate
        )
    )

    # Total, dry (D412) [lb/hr]
    lsd.dropout_total = (
        lsd.dropout_flow_sulfite
        + lsd.dropout_flow_gypsum
        + lsd.dropout_flow_inerts
        + lsd.dropout_flow_hydrate
    )

    # Solids in the collector: Flow: CaSO3·½H2O (D415) [lb/hr]
    lsd.collector_solids_flow_sulfite = (
        case.dryer_count * (lsd.dryer_solids_flow_sulfite - lsd.dropout_flow_sulfite)
        + lsd.in_collector_gain_sulfite
    )

    # Solids in the collector: Flow: CaSO4·2H2O (D416) [lb/hr]
    lsd.collector_solids_flow_gypsum = (
        case.dryer_count * (lsd.dryer_solids_flow_gypsum - lsd.dropout_flow_gypsum)
        + lsd.in_collector_gain_gypsum
    )

    # Solids in the collector: Flow: Fly ash and inerts (D417) [lb/hr]
    lsd.collector_solids_flow_inerts = (
        case.dryer_count * (lsd.dryer_solids_flow_inerts - lsd.dropout_flow_inerts)
        + lsd.in_collector_gain_inerts
    )

    # Solids in the collector: Flow: Ca(OH)2 (D418) [lb/hr]
    lsd.collector_solids_flow_hydrate = (
        case.dryer_count * (lsd.dryer_solids_flow_hydrate - lsd.dropout_flow_hydrate)
        + lsd.in_collector_gain_hydrate
    )
    if not (lsd.collector_solids_flow_hydrate >= 0.0 or lsd.made_flow_hydrate < 0.0):
        case.warnings.add(
            "lsd.collector_solids_flow_hydrate",
            "Seven passes have not settled the recycle, and leave a negative flow of Ca(OH)2.",
        )

    # Solids in the collector: Total (D420) [lb/hr]
    lsd.collector_solids_total = (
        lsd.collector_solids_flow_sulfite
        + lsd.collector_solids_flow_gypsum
        + lsd.collector_solids_flow_inerts
        + lsd.collector_solids_flow_hydrate
    )

    yield  # The rest of this section runs after other sections.

    # Caught by the collector: Flow: CaSO3·½H2O (D423) [lb/hr]
    lsd.caught_flow_sulfite = lsd.collection * lsd.collector_solids_flow_sulfite / 100.0

    # Caught by the collector: Flow: CaSO4·2H2O (D424) [lb/hr]
    lsd.caught_flow_gypsum = lsd.collection * lsd.collector_solids_flow_gypsum / 100.0

    # Caught by the collector: Flow: Fly ash and inerts (D425) [lb/hr]
    lsd.caught_flow_inerts = lsd.collection * lsd.collector_solids_flow_inerts / 100.0

    # Caught by the collector: Flow: Ca(OH)2 (D426) [lb/hr]
    lsd.caught_flow_hydrate = lsd.collection * lsd.collector_solids_flow_hydrate / 100.0

    # Caught by the collector: Water (D427) [lb/hr]
    lsd.caught_water = (
        lsd.water_per_solids
        * (
            lsd.caught_flow_sulfite
            + lsd.caught_flow_gypsum
            + lsd.caught_flow_inerts
            + lsd.caught_flow_hydrate
        )
    )

    # Caught by the collector: Total (D428) [lb/hr]
    lsd.caught_total = (
        lsd.caught_flow_sulfite
        + lsd.caught_flow_gypsum
        + lsd.caught_flow_inerts
        + lsd.caught_flow_hydrate
        + lsd.caught_water
    )


def compute_recycle_passes(case: rules.PartialCase) -> rules.Pauses:
    """Recycle passes"""
    lsd = case.lsd

    # Solids recycled [lb/hr]
    lsd.recycle_rate = case.recycle_ratio * lsd.lime_total

    yield  # The rest of this section runs after other sections.

    for this in rules.passes(lsd, "recycle", 1, 7):
        # Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]
        if this.NUMBER == 1:
            this.guess_flow_sulfite = (
                lsd.recycle_rate * lsd.net_waste_flow_sulfite / lsd.net_waste_total
            )
        else:
            this.guess_flow_sulfite = (
                this.PREVIOUS.result_flow_sulfite + this.PREVIOUS.correction_sulfite
            )

        # Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]
        if this.NUMBER == 1:
            this.guess_flow_gypsum = (
                lsd.recycle_rate * lsd.net_waste_flow_gypsum / lsd.net_waste_total
            )
        else:
            this.guess_flow_gypsum = (
                this.PREVIOUS.result_flow_gypsum + this.PREVIOUS.correction_gypsum
            )

        # Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]
        if this.NUMBER == 1:
            this.guess_flow_inerts = (
                lsd.recycle_rate * lsd.net_waste_flow_inerts / lsd.net_waste_total
            )
        else:
            this.guess_flow_inerts = (
                this.PREVIOUS.result_flow_inerts + this.PREVIOUS.correction_inerts
            )

        # Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]
        if this.NUMBER == 1:
            this.guess_flow_hydrate = (
                lsd.recycle_rate * lsd.net_waste_flow_hydrate / lsd.net_waste_total
            )
        else:
            this.guess_flow_hydrate = (
                this.PREVIOUS.result_flow_hydrate + this.PREVIOUS.correction_hydrate
            )

        # Guess at the recycled solids: Water [lb/hr]
        if this.NUMBER == 1:
            this.guess_water = lsd.waste_moisture * lsd.recycle_rate / 100.0
        else:
            this.guess_water = this.PREVIOUS.result_water

        # Guess at the recycled solids: Total [lb/hr]
        this.guess_total = (
            this.guess_flow_sulfite
            + this.guess_flow_gypsum
            + this.guess_flow_inerts
            + this.guess_flow_hydrate
            + this.guess_water
        )

        # Recycle slurry: Flow: CaSO3·½H2O [lb/hr]
        this.slurry_flow_sulfite = this.guess_flow_sulfite

        # Recycle slurry: Flow: CaSO4·2H2O [lb/hr]
        this.slurry_flow_gypsum = this.guess_flow_gypsum

        # Recycle slurry: Flow: Fly ash and inerts [lb/hr]
        this.slurry_flow_inerts = this.guess_flow_inerts

        # Recycle slurry: Flow: Ca(OH)2 [lb/hr]
        this.slurry_flow_hydrate = this.guess_flow_hydrate

        # Recycle slurry: Water [lb/hr]
        this.slurry_water = (
            (
                this.slurry_flow_sulfite
                + this.slurry_flow_gypsum
                + this.slurry_flow_inerts
                + this.slurry_flow_hydrate
            )
            * (1.0 - case.recycle_solids / 100.0)
            / case.recycle_solids
            * 100.0
        )

        # Recycle slurry: Total [lb/hr]
        this.slurry_total = (
            this.slurry_flow_sulfite
            + this.slurry_flow_gypsum
            + this.slurry_flow_inerts
            + this.slurry_flow_hydrate
            + this.slurry_water
        )

        # From each head tank: Flow: CaSO3·½H2O [lb/hr]
        this.feed_flow_sulfite = (
            (this.slurry_flow_sulfite + lsd.slaked_lime_sulfite) / case.dryer_count
        )

        # From each head tank: Flow: CaSO4·2H2O [lb/hr]
        this.feed_flow_gypsum = (
            (this.slurry_flow_gypsum + lsd.slaked_lime_gypsum) / case.dryer_count
        )

        # From each head tank: Flow: Fly ash and inerts [lb/hr]
        this.feed_flow_inerts = (
            (this.slurry_flow_inerts + lsd.slaked_lime_inerts) / case.dryer_count
        )

        # From each head tank: Flow: Ca(OH)2 [lb/hr]
        this.feed_flow_hydrate = (
            (this.slurry_flow_hydrate + lsd.slaked_lime_hydrate) / case.dryer_count
        )

        # From each head tank: Water [lb/hr]
        this.feed_water = (this.slurry_water + lsd.slaked_water) / case.dryer_count

        # From each head tank: Total [lb/hr]
        this.feed_total = (
            this.feed_flow_sulfite
            + this.feed_flow_gypsum
            + this.feed_flow_inerts
            + this.feed_flow_hydrate
            + this.feed_water
        )

        # Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]
        this.dryer_flow_sulfite = (
            this.feed_flow_sulfite
            + lsd.in_dryer_gain_sulfite
            + lsd.chloride_gain_sulfite / case.dryer_count
            + 0.0
        )

        # Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]
        this.dryer_flow_gypsum = (
            this.feed_flow_gypsum
            + lsd.in_dryer_gain_gypsum
            + lsd.chloride_gain_gypsum / case.dryer_count
            + 0.0
        )

        # Solids in each dryer: Flow: Fly ash and inerts [lb/hr]
        this.dryer_flow_inerts = (
            this.feed_flow_inerts
            + lsd.in_dryer_gain_inerts
            + lsd.chloride_gain_inerts / case.dryer_count
            + lsd.dryer_inlet_fly_ash
        )

        # Solids in each dryer: Flow: Ca(OH)2 [lb/hr]
        this.dryer_flow_hydrate = (
            this.feed_flow_hydrate
            + lsd.in_dryer_gain_hydrate
            + lsd.chloride_gain_hydrate / case.dryer_count
            + 0.0
        )

        # Solids in each dryer: Total [lb/hr]
        this.dryer_total = (
            this.dryer_flow_sulfite
            + this.dryer_flow_gypsum
            + this.dryer_flow_inerts
            + this.dryer_flow_hydrate
        )

        # Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]
        this.fallen_flow_sulfite = lsd.dropout_share * this.dryer_flow_sulfite / 100.0

        # Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]
        this.fallen_flow_gypsum = lsd.dropout_share * this.dryer_flow_gypsum / 100.0

        # Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]
        this.fallen_flow_inerts = lsd.dropout_share * this.dryer_flow_inerts / 100.0

        # Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]
        this.fallen_flow_hydrate = lsd.dropout_share * this.dryer_flow_hydrate / 100.0

        # Falling out in each dryer: Water [lb/hr]
        this.fallen_water = (
            lsd.water_per_solids
            * (
                this.fallen_flow_sulfite
                + this.fallen_flow_gypsum
                + this.fallen_flow_inerts
                + this.fallen_flow_hydrate
            )
        )

        # Falling out in each dryer: Total [lb/hr]
        this.fallen_total = (
            this.fallen_flow_sulfite
            + this.fallen_flow_gypsum
            + this.fallen_flow_inerts
            + this.fallen_flow_hydrate
            + this.fallen_water
        )

        # Solids in the collector: Flow: CaSO3·½H2O [lb/hr]
        this.collector_flow_sulfite = (
            case.dryer_count * (this.dryer_flow_sulfite - this.fallen_flow_sulfite)
            + lsd.in_collector_gain_sulfite
        )

        # Solids in the collector: Flow: CaSO4·2H2O [lb/hr]
        this.collector_flow_gypsum = (
            case.dryer_count * (this.dryer_flow_gypsum - this.fallen_flow_gypsum)
            + lsd.in_collector_gain_gypsum
        )

        # Solids in the collector: Flow: Fly ash and inerts [lb/hr]
        this.collector_flow_inerts = (
            case.dryer_count * (this.dryer_flow_inerts - this.fallen_flow_inerts)
            + lsd.in_collector_gain_inerts
        )

        # Solids in the collector: Flow: Ca(OH)2 [lb/hr]
        this.collector_flow_hydrate = (
            case.dryer_count * (this.dryer_flow_hydrate - this.fallen_flow_hydrate)
            + lsd.in_collector_gain_hydrate
        )

        # Solids in the collector: Total [lb/hr]
        this.collector_total = (
            this.collector_flow_sulfite
            + this.collector_flow_gypsum
            + this.collector_flow_inerts
            + this.collector_flow_hydrate
        )

        # Solids in the collector: By weight: CaSO3·½H2O [%]
        this.mix_share_sulfite = (
            this.collector_flow_sulfite
            / (
                this.collector_flow_sulfite
                + this.collector_flow_gypsum
                + this.collector_flow_inerts
                + this.collector_flow_hydrate
            )
            * 100.0
        )

        # Solids in the collector: By weight: CaSO4·2H2O [%]
        this.mix_share_gypsum = (
            this.collector_flow_gypsum
            / (
                this.collector_flow_sulfite
                + this.collector_flow_gypsum
                + this.collector_flow_inerts
                + this.collector_flow_hydrate
            )
            * 100.0
        )

        # Solids in the collector: By weight: Fly ash and inerts [%]
        this.mix_share_inerts = (
            this.collector_flow_inerts
            / (
                this.collector_flow_sulfite
                + this.collector_flow_gypsum
                + this.collector_flow_inerts
                + this.collector_flow_hydrate
            )
            * 100.0
        )

        # Solids in the collector: By weight: Ca(OH)2 [%]
        this.mix_share_hydrate = (
            this.collector_flow_hydrate
            / (
                this.collector_flow_sulfite
                + this.collector_flow_gypsum
                + this.collector_flow_inerts
                + this.collector_flow_hydrate
            )
            * 100.0
        )

        # Solids in the collector: By weight: Total [%]
        this.mix_share_total = (
            this.mix_share_sulfite
            + this.mix_share_gypsum
            + this.mix_share_inerts
            + this.mix_share_hydrate
        )

        # Dry waste: Total [lb/hr]
        this.discarded_total = lsd.net_waste_total

        # Dry waste: Water [lb/hr]
        this.discarded_water = lsd.waste_moisture * this.discarded_total / 100.0

        # Dry waste: Flow: CaSO3·½H2O [lb/hr]
        this.discarded_flow_sulfite = (
            this.mix_share_sulfite * (this.discarded_total - this.discarded_water) / 100.0
        )

        # Dry waste: Flow: CaSO4·2H2O [lb/hr]
        this.discarded_flow_gypsum = (
            this.mix_share_gypsum * (this.discarded_total - this.discarded_water) / 100.0
        )

        # Dry waste: Flow: Fly ash and inerts [lb/hr]
        this.discarded_flow_inerts = (
            this.mix_share_inerts * (this.discarded_total - this.discarded_water) / 100.0
        )

        # Dry waste: Flow: Ca(OH)2 [lb/hr]
        this.discarded_flow_hydrate = (
            this.mix_share_hydrate * (this.discarded_total - this.discarded_water) / 100.0
        )

        # Out of the stack: Total [lb/hr]
        this.escaped_total = lsd.cleaned_fly_ash

        # Out of the stack: Flow: CaSO3·½H2O [lb/hr]
        this.escaped_flow_sulfite = this.mix_share_sulfite * this.escaped_total / 100.0

        # Out of the stack: Flow: CaSO4·2H2O [lb/hr]
        this.escaped_flow_gypsum = this.mix_share_gypsum * this.escaped_total / 100.0

        # Out of the stack: Flow: Fly ash and inerts [lb/hr]
        this.escaped_flow_inerts = this.mix_share_inerts * this.escaped_total / 100.0

        # Out of the stack: Flow: Ca(OH)2 [lb/hr]
        this.escaped_flow_hydrate = this.mix_share_hydrate * this.escaped_total / 100.0

        # Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]
        this.returned_flow_sulfite = (
            this.collector_flow_sulfite - this.discarded_flow_sulfite - this.escaped_flow_sulfite
        )

        # Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]
        this.returned_flow_gypsum = (
            this.collector_flow_gypsum - this.discarded_flow_gypsum - this.escaped_flow_gypsum
        )

        # Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]
        this.returned_flow_inerts = (
            this.collector_flow_inerts - this.discarded_flow_inerts - this.escaped_flow_inerts
        )

        # Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]
        this.returned_flow_hydrate = (
            this.collector_flow_hydrate - this.discarded_flow_hydrate - this.escaped_flow_hydrate
        )

        # Collected solids to recycle: Water [lb/hr]
        this.returned_water = (
            lsd.water_per_solids
            * (
                this.returned_flow_sulfite
                + this.returned_flow_gypsum
                + this.returned_flow_inerts
                + this.returned_flow_hydrate
            )
        )

        # Collected solids to recycle: Total [lb/hr]
        this.returned_total = (
            this.returned_flow_sulfite
            + this.returned_flow_gypsum
            + this.returned_flow_inerts
            + this.returned_flow_hydrate
            + this.returned_water
        )

        # Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]
        this.result_flow_sulfite = (
            case.dryer_count * this.fallen_flow_sulfite + this.returned_flow_sulfite
        )

        # Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]
        this.result_flow_gypsum = (
            case.dryer_count * this.fallen_flow_gypsum + this.returned_flow_gypsum
        )

        # Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]
        this.result_flow_inerts = (
            case.dryer_count * this.fallen_flow_inerts + this.returned_flow_inerts
        )

        # Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]
        this.result_flow_hydrate = (
            case.dryer_count * this.fallen_flow_hydrate + this.returned_flow_hydrate
        )

        # Recycled solids as calculated: Water [lb/hr]
        this.result_water = case.dryer_count * this.fallen_water + this.returned_water

        # Recycled solids as calculated: Total [lb/hr]
        this.result_total = (
            this.result_flow_sulfite
            + this.result_flow_gypsum
            + this.result_flow_inerts
            + this.result_flow_hydrate
            + this.result_water
        )

        # Is the sulfite within 1 lb/hr of the guess?
        this.settled = abs(this.result_flow_sulfite - this.guess_flow_sulfite) < 1.0

        # Step beyond the result: CaSO3·½H2O [lb/hr]
        this.correction_sulfite = (
            0.0 if this.settled else this.result_flow_sulfite - this.guess_flow_sulfite
        )

        # Step beyond the result: CaSO4·2H2O [lb/hr]
        this.correction_gypsum = (
            0.0 if this.settled else this.result_flow_gypsum - this.guess_flow_gypsum
        )

        # Step beyond the result: Fly ash and inerts [lb/hr]
        this.correction_inerts = -(this.correction_sulfite + this.correction_gypsum) / 2.0

        # Step beyond the result: Ca(OH)2 [lb/hr]
        this.correction_hydrate = -(this.correction_sulfite + this.correction_gypsum) / 2.0


# methodic checksum 2d6a8bb3ba1ca402
