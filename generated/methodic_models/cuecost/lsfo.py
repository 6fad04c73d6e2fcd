"""Limestone forced oxidation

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
    """Limestone forced oxidation: its filled rows."""

    fan_outlet_temperature: float | None
    """After the ID fans: Temperature (D24) [degF]"""
    fan_outlet_pressure: float | None
    """After the ID fans: Pressure (D25) [inH2O]"""
    fan_outlet_absolute_pressure: float | None
    """After the ID fans: Absolute pressure [inHg]"""
    fan_outlet_standard_flow: float | None
    """After the ID fans: Standard flow (D26) [scfm]"""
    fan_outlet_actual_flow: float | None
    """After the ID fans: Actual flow (D27) [acfm]"""
    fan_outlet_flow_CO2: float | None
    """After the ID fans: Flow: CO2 (D28) [lb/hr]"""
    fan_outlet_flow_N2: float | None
    """After the ID fans: Flow: N2 (D29) [lb/hr]"""
    fan_outlet_flow_SO2: float | None
    """After the ID fans: Flow: SO2 (D30) [lb/hr]"""
    fan_outlet_flow_O2: float | None
    """After the ID fans: Flow: O2 (D31) [lb/hr]"""
    fan_outlet_flow_HCl: float | None
    """After the ID fans: Flow: HCl (D32) [lb/hr]"""
    fan_outlet_flow_NOx: float | None
    """After the ID fans: Flow: NOx (D33) [lb/hr]"""
    fan_outlet_flow_H2O: float | None
    """After the ID fans: Flow: H2O (D34) [lb/hr]"""
    fan_outlet_fly_ash: float | None
    """After the ID fans: Fly ash (D35) [lb/hr]"""
    fan_outlet_total: float | None
    """After the ID fans: Total, gas only (D36) [lb/hr]"""
    inlet_temperature: float | None
    """To each absorber: Temperature (D39) [degF]"""
    inlet_pressure: float | None
    """To each absorber: Pressure (D40) [inH2O]"""
    inlet_absolute_pressure: float | None
    """To each absorber: Absolute pressure [inHg]"""
    inlet_standard_flow: float | None
    """To each absorber: Standard flow (D41) [scfm]"""
    inlet_actual_flow: float | None
    """To each absorber: Actual flow (D42) [acfm]"""
    inlet_flow_CO2: float | None
    """To each absorber: Flow: CO2 (D43) [lb/hr]"""
    inlet_flow_N2: float | None
    """To each absorber: Flow: N2 (D44) [lb/hr]"""
    inlet_flow_SO2: float | None
    """To each absorber: Flow: SO2 (D45) [lb/hr]"""
    inlet_flow_O2: float | None
    """To each absorber: Flow: O2 (D46) [lb/hr]"""
    inlet_flow_HCl: float | None
    """To each absorber: Flow: HCl (D47) [lb/hr]"""
    inlet_flow_NOx: float | None
    """To each absorber: Flow: NOx (D48) [lb/hr]"""
    inlet_flow_H2O: float | None
    """To each absorber: Flow: H2O (D49) [lb/hr]"""
    inlet_fly_ash: float | None
    """To each absorber: Fly ash (D50) [lb/hr]"""
    inlet_total: float | None
    """To each absorber: Total, gas only (D51) [lb/hr]"""
    outlet_temperature: float | None
    """From the absorbers: Temperature (D54) [degF]"""
    outlet_pressure: float | None
    """From the absorbers: Pressure (D55) [inH2O]"""
    outlet_absolute_pressure: float | None
    """From the absorbers: Absolute pressure [inHg]"""
    outlet_standard_flow: float | None
    """From the absorbers: Standard flow (D56) [scfm]"""
    outlet_actual_flow: float | None
    """From the absorbers: Actual flow (D57) [acfm]"""
    outlet_flow_CO2: float | None
    """From the absorbers: Flow: CO2 (D58) [lb/hr]"""
    outlet_flow_N2: float | None
    """From the absorbers: Flow: N2 (D59) [lb/hr]"""
    outlet_flow_SO2: float | None
    """From the absorbers: Flow: SO2 (D60) [lb/hr]"""
    outlet_flow_O2: float | None
    """From the absorbers: Flow: O2 (D61) [lb/hr]"""
    outlet_flow_HCl: float | None
    """From the absorbers: Flow: HCl (D62) [lb/hr]"""
    outlet_flow_NOx: float | None
    """From the absorbers: Flow: NOx (D63) [lb/hr]"""
    outlet_flow_H2O: float | None
    """From the absorbers: Flow: H2O (D64) [lb/hr]"""
    outlet_fly_ash: float | None
    """From the absorbers: Fly ash (D65) [lb/hr]"""
    outlet_total: float | None
    """From the absorbers: Total, gas only (D66) [lb/hr]"""
    rise: float | None
    """Temperature rise of the gas [delta_degF]"""
    reheated: float | None
    """Temperature of the reheated gas [degF]"""
    flue_molar_heat_CO2: float | None
    """Flue gas: Molar heat capacity: CO2 (D69) [Btu/lbmol degF]"""
    flue_molar_heat_N2: float | None
    """Flue gas: Molar heat capacity: N2 (D70) [Btu/lbmol degF]"""
    flue_molar_heat_SO2: float | None
    """Flue gas: Molar heat capacity: SO2 (D73) [Btu/lbmol degF]"""
    flue_molar_heat_O2: float | None
    """Flue gas: Molar heat capacity: O2 (D68) [Btu/lbmol degF]"""
    flue_molar_heat_HCl: float | None
    """Flue gas: Molar heat capacity: HCl (D74) [Btu/lbmol degF]"""
    flue_molar_heat_NOx: float | None
    """Flue gas: Molar heat capacity: NOx (D72) [Btu/lbmol degF]"""
    flue_molar_heat_H2O: float | None
    """Flue gas: Molar heat capacity: H2O (D71) [Btu/lbmol degF]"""
    flue_specific_heat_CO2: float | None
    """Flue gas: Specific heat: CO2 (D76) [Btu/lb degF]"""
    flue_specific_heat_N2: float | None
    """Flue gas: Specific heat: N2 (D77) [Btu/lb degF]"""
    flue_specific_heat_SO2: float | None
    """Flue gas: Specific heat: SO2 (D80) [Btu/lb degF]"""
    flue_specific_heat_O2: float | None
    """Flue gas: Specific heat: O2 (D75) [Btu/lb degF]"""
    flue_specific_heat_HCl: float | None
    """Flue gas: Specific heat: HCl (D81) [Btu/lb degF]"""
    flue_specific_heat_NOx: float | None
    """Flue gas: Specific heat: NOx (D79) [Btu/lb degF]"""
    flue_specific_heat_H2O: float | None
    """Flue gas: Specific heat: H2O (D78) [Btu/lb degF]"""
    flue_warm_c: float | None
    """Flue gas: Warm end (D82) [degC]"""
    flue_warm_k: float | None
    """Flue gas: Warm end, absolute (D83) [K]"""
    flue_cool_c: float | None
    """Flue gas: Cool end (D84) [degC]"""
    flue_cool_k: float | None
    """Flue gas: Cool end, absolute (D85) [K]"""
    reheat_duty: float | None
    """Heat taken up by the gas (D86) [Btu/hr]"""
    dry_air_oxygen: float | None
    """O2 in dry air, by weight [%]"""
    air_share_N2: float | None
    """Reheat air by weight: N2 [%]"""
    air_share_O2: float | None
    """Reheat air by weight: O2 [%]"""
    air_share_H2O: float | None
    """Reheat air by weight: H2O [%]"""
    air_specific_heat: float | None
    """Specific heat of the reheat air [Btu/lb degF]"""
    hot_air_temperature: float | None
    """Hot reheat air: Temperature (D89) [degF]"""
    hot_air_pressure: float | None
    """Hot reheat air: Pressure (D90) [inH2O]"""
    hot_air_absolute_pressure: float | None
    """Hot reheat air: Absolute pressure [inHg]"""
    hot_air_standard_flow: float | None
    """Hot reheat air: Standard flow (D91) [scfm]"""
    hot_air_actual_flow: float | None
    """Hot reheat air: Actual flow (D92) [acfm]"""
    hot_air_flow_N2: float | None
    """Hot reheat air: Flow: N2 (D93) [lb/hr]"""
    hot_air_flow_O2: float | None
    """Hot reheat air: Flow: O2 (D94) [lb/hr]"""
    hot_air_flow_H2O: float | None
    """Hot reheat air: Flow: H2O (D95) [lb/hr]"""
    hot_air_total: float | None
    """Hot reheat air: Total (D96) [lb/hr]"""
    cooling_molar_heat_N2: float | None
    """Air as it cools: Molar heat capacity: N2 (D99) [Btu/lbmol degF]"""
    cooling_molar_heat_O2: float | None
    """Air as it cools: Molar heat capacity: O2 (D98) [Btu/lbmol degF]"""
    cooling_molar_heat_H2O: float | None
    """Air as it cools: Molar heat capacity: H2O (D100) [Btu/lbmol degF]"""
    cooling_specific_heat_N2: float | None
    """Air as it cools: Specific heat: N2 (D102) [Btu/lb degF]"""
    cooling_specific_heat_O2: float | None
    """Air as it cools: Specific heat: O2 (D101) [Btu/lb degF]"""
    cooling_specific_heat_H2O: float | None
    """Air as it cools: Specific heat: H2O (D103) [Btu/lb degF]"""
    cooling_warm_c: float | None
    """Air as it cools: Warm end (D104) [degC]"""
    cooling_warm_k: float | None
    """Air as it cools: Warm end, absolute (D105) [K]"""
    cooling_cool_c: float | None
    """Air as it cools: Cool end (D106) [degC]"""
    cooling_cool_k: float | None
    """Air as it cools: Cool end, absolute (D107) [K]"""
    heating_molar_heat_N2: float | None
    """Air as it is heated: Molar heat capacity: N2 (D110) [Btu/lbmol degF]"""
    heating_molar_heat_O2: float | None
    """Air as it is heated: Molar heat capacity: O2 (D109) [Btu/lbmol degF]"""
    heating_molar_heat_H2O: float | None
    """Air as it is heated: Molar heat capacity: H2O (D111) [Btu/lbmol degF]"""
    heating_specific_heat_N2: float | None
    """Air as it is heated: Specific heat: N2 (D113) [Btu/lb degF]"""
    heating_specific_heat_O2: float | None
    """Air as it is heated: Specific heat: O2 (D112) [Btu/lb degF]"""
    heating_specific_heat_H2O: float | None
    """Air as it is heated: Specific heat: H2O (D114) [Btu/lb degF]"""
    heating_warm_c: float | None
    """Air as it is heated: Warm end (D115) [degC]"""
    heating_warm_k: float | None
    """Air as it is heated: Warm end, absolute (D116) [K]"""
    heating_cool_c: float | None
    """Air as it is heated: Cool end (D117) [degC]"""
    heating_cool_k: float | None
    """Air as it is heated: Cool end, absolute (D118) [K]"""
    steam_duty: float | None
    """Heat required for the air (D119) [Btu/hr]"""
    oxidation_air_temperature: float | None
    """Temperature (D122) [degF]"""
    oxidation_air_pressure: float | None
    """Pressure (D123) [inH2O]"""
    oxidation_air_absolute_pressure: float | None
    """Absolute pressure [inHg]"""
    oxidation_air_standard_flow: float | None
    """Standard flow (D124) [scfm]"""
    oxidation_air_actual_flow: float | None
    """Actual flow (D125) [acfm]"""
    oxidation_air_flow_N2: float | None
    """Flow: N2 (D126) [lb/hr]"""
    oxidation_air_flow_O2: float | None
    """Flow: O2 (D127) [lb/hr]"""
    oxidation_air_flow_H2O: float | None
    """Flow: H2O (D128) [lb/hr]"""
    oxidation_air_total: float | None
    """Total (D129) [lb/hr]"""
    limestone_dose: float | None
    """CaCO3 at the feed ratio [lb/hr]"""
    chloride_demand: float | None
    """CaCO3 that the HCl takes [lb/hr]"""
    limestone_temperature: float | None
    """Limestone to the ball mill: Temperature (D132) [degF]"""
    limestone_solids: float | None
    """Limestone to the ball mill: Solids by weight (D133) [%]"""
    limestone_inerts: float | None
    """Limestone to the ball mill: Inerts (D134) [lb/hr]"""
    limestone_CaCO3: float | None
    """Limestone to the ball mill: CaCO3 (D135) [lb/hr]"""
    limestone_total: float | None
    """Limestone to the ball mill: Total (D136) [lb/hr]"""
    milled_temperature: float | None
    """To the slurry tank: Temperature (D139) [degF]"""
    milled_volume: float | None
    """To the slurry tank: Volume flow (D140) [gpm]"""
    milled_solids: float | None
    """To the slurry tank: Solids by weight (D141) [%]"""
    milled_flow_inerts: float | None
    """To the slurry tank: Flow: Inerts (D142) [lb/hr]"""
    milled_flow_CaCO3: float | None
    """To the slurry tank: Flow: CaCO3 (D143) [lb/hr]"""
    milled_water: float | None
    """To the slurry tank: Water (D144) [lb/hr]"""
    milled_total: float | None
    """To the slurry tank: Total (D145) [lb/hr]"""
    diluted_temperature: float | None
    """To the reaction tank: Temperature (D148) [degF]"""
    diluted_volume: float | None
    """To the reaction tank: Volume flow (D149) [gpm]"""
    diluted_solids: float | None
    """To the reaction tank: Solids by weight (D150) [%]"""
    diluted_flow_inerts: float | None
    """To the reaction tank: Flow: Inerts (D151) [lb/hr]"""
    diluted_flow_CaCO3: float | None
    """To the reaction tank: Flow: CaCO3 (D152) [lb/hr]"""
    diluted_water: float | None
    """To the reaction tank: Water (D153) [lb/hr]"""
    diluted_total: float | None
    """To the reaction tank: Total (D154) [lb/hr]"""
    spray_ratio: float | None
    """Liquid-to-gas ratio in use [gal/kacf]"""
    spray_temperature: float | None
    """To the absorber: Temperature (D157) [degF]"""
    spray_volume: float | None
    """To the absorber: Volume flow (D158) [gpm]"""
    spray_solids: float | None
    """To the absorber: Solids by weight (D159) [%]"""
    spray_flow_sulfite: float | None
    """To the absorber: Flow: CaSO3·½H2O (D160) [lb/hr]"""
    spray_flow_gypsum: float | None
    """To the absorber: Flow: CaSO4·2H2O (D161) [lb/hr]"""
    spray_flow_inerts: float | None
    """To the absorber: Flow: Inerts (D162) [lb/hr]"""
    spray_flow_CaCl2: float | None
    """To the absorber: Flow: CaCl2 (D163) [lb/hr]"""
    spray_flow_CaCO3: float | None
    """To the absorber: Flow: CaCO3 (D164) [lb/hr]"""
    spray_water: float | None
    """To the absorber: Water (D165) [lb/hr]"""
    spray_total: float | None
    """To the absorber: Total (D166) [lb/hr]"""
    bleed_temperature: float | None
    """To the thickener: Temperature (D169) [degF]"""
    bleed_volume: float | None
    """To the thickener: Volume flow (D170) [gpm]"""
    bleed_solids: float | None
    """To the thickener: Solids by weight (D171) [%]"""
    bleed_flow_sulfite: float | None
    """To the thickener: Flow: CaSO3·½H2O (D172) [lb/hr]"""
    bleed_flow_gypsum: float | None
    """To the thickener: Flow: CaSO4·2H2O (D173) [lb/hr]"""
    bleed_flow_inerts: float | None
    """To the thickener: Flow: Inerts (D174) [lb/hr]"""
    bleed_flow_CaCl2: float | None
    """To the thickener: Flow: CaCl2 (D175) [lb/hr]"""
    bleed_flow_CaCO3: float | None
    """To the thickener: Flow: CaCO3 (D176) [lb/hr]"""
    bleed_water: float | None
    """To the thickener: Water (D177) [lb/hr]"""
    bleed_total: float | None
    """To the thickener: Total (D178) [lb/hr]"""
    dry_product: float | None
    """Dry solids to the thickener [lb/hr]"""
    pump_count: float
    """Number of spray pumps (K191)"""
    lsfo_fan_count: float
    """Number of ID fans (K195)"""
    each_fan_temperature: float | None
    """To each fan: Temperature [degF]"""
    each_fan_pressure: float | None
    """To each fan: Pressure [inH2O]"""
    each_fan_absolute_pressure: float | None
    """To each fan: Absolute pressure [inHg]"""
    each_fan_standard_flow: float | None
    """To each fan: Standard flow [scfm]"""
    each_fan_actual_flow: float | None
    """To each fan: Actual flow (K194) [acfm]"""
    capital_year: float | None
    """Cost basis year (D184)"""
    escalation: float | None
    """Escalation from 1998 [$/$1998]"""
    so2_rate: float | None
    """SO2 to the scrubber [klb/hr]"""
    dewatering: float | None
    """Waste handling for landfill, before escalation [$1998]"""
    cost_reagent_feed: float | None
    """Equipment: Reagent feed system (D186) [$]"""
    cost_ball_mill: float | None
    """Equipment: Ball mill and hydroclones (D187) [$]"""
    cost_acid_tank: float | None
    """Equipment: DBA tank (D188) [$]"""
    cost_so2_removal: float | None
    """Equipment: SO2 removal system (D189) [$]"""
    cost_absorbers: float | None
    """Equipment: Absorber towers (D190) [$]"""
    cost_spray_pumps: float | None
    """Equipment: Spray pumps (D191) [$]"""
    cost_gas_handling: float | None
    """Equipment: Flue gas handling system (D192) [$]"""
    cost_fans: float | None
    """Equipment: ID fans (D193) [$]"""
    cost_waste_handling: float | None
    """Equipment: Waste and byproduct handling (D194) [$]"""
    cost_thickener: float | None
    """Equipment: Thickener system (D195) [$]"""
    cost_support: float | None
    """Equipment: Support equipment (D196) [$]"""
    cost_chimney: float | None
    """Equipment: Chimney (D197) [$]"""
    cost_total: float | None
    """Equipment: Total (D198) [$]"""
    retrofitted_reagent_feed: float | None
    """With retrofit factor: Reagent feed system (D202) [$]"""
    retrofitted_ball_mill: float | None
    """With retrofit factor: Ball mill and hydroclones (D203) [$]"""
    retrofitted_acid_tank: float | None
    """With retrofit factor: DBA tank (D204) [$]"""
    retrofitted_so2_removal: float | None
    """With retrofit factor: SO2 removal system (D205) [$]"""
    retrofitted_absorbers: float | None
    """With retrofit factor: Absorber towers (D206) [$]"""
    retrofitted_spray_pumps: float | None
    """With retrofit factor: Spray pumps (D207) [$]"""
    retrofitted_gas_handling: float | None
    """With retrofit factor: Flue gas handling system (D208) [$]"""
    retrofitted_fans: float | None
    """With retrofit factor: ID fans (D209) [$]"""
    retrofitted_waste_handling: float | None
    """With retrofit factor: Waste and byproduct handling (D210) [$]"""
    retrofitted_thickener: float | None
    """With retrofit factor: Thickener system (D211) [$]"""
    retrofitted_support: float | None
    """With retrofit factor: Support equipment (D212) [$]"""
    retrofitted_chimney: float | None
    """With retrofit factor: Chimney (D213) [$]"""
    retrofitted_total: float | None
    """With retrofit factor: Total (D214) [$]"""
    facilities_reagent_feed: float | None
    """General facilities: Reagent feed system (D217) [$]"""
    facilities_ball_mill: float | None
    """General facilities: Ball mill and hydroclones (D218) [$]"""
    facilities_acid_tank: float | None
    """General facilities: DBA tank (D219) [$]"""
    facilities_so2_removal: float | None
    """General facilities: SO2 removal system (D220) [$]"""
    facilities_absorbers: float | None
    """General facilities: Absorber towers (D221) [$]"""
    facilities_spray_pumps: float | None
    """General facilities: Spray pumps (D222) [$]"""
    facilities_gas_handling: float | None
    """General facilities: Flue gas handling system (D223) [$]"""
    facilities_fans: float | None
    """General facilities: ID fans (D224) [$]"""
    facilities_waste_handling: float | None
    """General facilities: Waste and byproduct handling (D225) [$]"""
    facilities_thickener: float | None
    """General facilities: Thickener system (D226) [$]"""
    facilities_support: float | None
    """General facilities: Support equipment (D227) [$]"""
    facilities_chimney: float | None
    """General facilities: Chimney (D228) [$]"""
    facilities_total: float | None
    """General facilities: Total (D229) [$]"""
    engineering_reagent_feed: float | None
    """Engineering fees: Reagent feed system (D232) [$]"""
    engineering_ball_mill: float | None
    """Engineering fees: Ball mill and hydroclones (D233) [$]"""
    engineering_acid_tank: float | None
    """Engineering fees: DBA tank (D234) [$]"""
    engineering_so2_removal: float | None
    """Engineering fees: SO2 removal system (D235) [$]"""
    engineering_absorbers: float | None
    """Engineering fees: Absorber towers (D236) [$]"""
    engineering_spray_pumps: float | None
    """Engineering fees: Spray pumps (D237) [$]"""
    engineering_gas_handling: float | None
    """Engineering fees: Flue gas handling system (D238) [$]"""
    engineering_fans: float | None
    """Engineering fees: ID fans (D239) [$]"""
    engineering_waste_handling: float | None
    """Engineering fees: Waste and byproduct handling (D240) [$]"""
    engineering_thickener: float | None
    """Engineering fees: Thickener system (D241) [$]"""
    engineering_support: float | None
    """Engineering fees: Support equipment (D242) [$]"""
    engineering_chimney: float | None
    """Engineering fees: Chimney (D243) [$]"""
    engineering_total: float | None
    """Engineering fees: Total (D244) [$]"""
    contingency_reagent_feed: float | None
    """Contingency: Reagent feed system (D247) [$]"""
    contingency_ball_mill: float | None
    """Contingency: Ball mill and hydroclones (D248) [$]"""
    contingency_acid_tank: float | None
    """Contingency: DBA tank (D249) [$]"""
    contingency_so2_removal: float | None
    """Contingency: SO2 removal system (D250) [$]"""
    contingency_absorbers: float | None
    """Contingency: Absorber towers (D251) [$]"""
    contingency_spray_pumps: float | None
    """Contingency: Spray pumps (D252) [$]"""
    contingency_gas_handling: float | None
    """Contingency: Flue gas handling system (D253) [$]"""
    contingency_fans: float | None
    """Contingency: ID fans (D254) [$]"""
    contingency_waste_handling: float | None
    """Contingency: Waste and byproduct handling (D255) [$]"""
    contingency_thickener: float | None
    """Contingency: Thickener system (D256) [$]"""
    contingency_support: float | None
    """Contingency: Support equipment (D257) [$]"""
    contingency_chimney: float | None
    """Contingency: Chimney (D258) [$]"""
    contingency_total: float | None
    """Contingency: Total (D259) [$]"""
    plant_cost: float | None
    """Total plant cost (TPC) (D261) [$]"""
    capital_marked_up: float | None
    """TPC with the prime contractor's markup (D262) [$]"""
    capital_cash: float | None
    """Total cash expended (TCE) (D263) [$]"""
    capital_funds: float | None
    """Allowance for funds during construction (AFDC) (D265) [$]"""
    capital_investment: float | None
    """Total plant investment (TPI) (D267) [$]"""
    capital_startup: float | None
    """A month of O&M at full load [$]"""
    capital_preproduction: float | None
    """Preproduction costs (D269) [$]"""
    capital_inventory: float | None
    """Inventory capital (D270) [$]"""
    capital_total: float | None
    """Total capital requirement (TCR) (D272) [$]"""
    capital_per_kw: float | None
    """TCR per kW (D273) [$/kW]"""
    installed_reagent_feed: float | None
    """TPC without retrofit factor: Reagent feed system (D279) [$]"""
    installed_ball_mill: float | None
    """TPC without retrofit factor: Ball mill and hydroclones (D280) [$]"""
    installed_acid_tank: float | None
    """TPC without retrofit factor: DBA tank (D281) [$]"""
    installed_so2_removal: float | None
    """TPC without retrofit factor: SO2 removal system (D282) [$]"""
    installed_absorbers: float | None
    """TPC without retrofit factor: Absorber towers (D283) [$]"""
    installed_spray_pumps: float | None
    """TPC without retrofit factor: Spray pumps (D284) [$]"""
    installed_gas_handling: float | None
    """TPC without retrofit factor: Flue gas handling system (D285) [$]"""
    installed_fans: float | None
    """TPC without retrofit factor: ID fans (D286) [$]"""
    installed_waste_handling: float | None
    """TPC without retrofit factor: Waste and byproduct handling (D287) [$]"""
    installed_thickener: float | None
    """TPC without retrofit factor: Thickener system (D288) [$]"""
    installed_support: float | None
    """TPC without retrofit factor: Support equipment (D289) [$]"""
    installed_chimney: float | None
    """TPC without retrofit factor: Chimney (D290) [$]"""
    installed_total: float | None
    """TPC without retrofit factor: Total (D291) [$]"""
    maintenance_reagent_feed: float | None
    """First-year maintenance: Reagent feed system (D294) [$/yr]"""
    maintenance_ball_mill: float | None
    """First-year maintenance: Ball mill and hydroclones (D295) [$/yr]"""
    maintenance_acid_tank: float | None
    """First-year maintenance: DBA tank (D296) [$/yr]"""
    maintenance_so2_removal: float | None
    """First-year maintenance: SO2 removal system (D297) [$/yr]"""
    maintenance_absorbers: float | None
    """First-year maintenance: Absorber towers (D298) [$/yr]"""
    maintenance_spray_pumps: float | None
    """First-year maintenance: Spray pumps (D299) [$/yr]"""
    maintenance_gas_handling: float | None
    """First-year maintenance: Flue gas handling system (D300) [$/yr]"""
    maintenance_fans: float | None
    """First-year maintenance: ID fans (D301) [$/yr]"""
    maintenance_waste_handling: float | None
    """First-year maintenance: Waste and byproduct handling (D302) [$/yr]"""
    maintenance_thickener: float | None
    """First-year maintenance: Thickener system (D303) [$/yr]"""
    maintenance_support: float | None
    """First-year maintenance: Support equipment (D304) [$/yr]"""
    maintenance_chimney: float | None
    """First-year maintenance: Chimney (D305) [$/yr]"""
    maintenance_total: float | None
    """First-year maintenance: Total (D306) [$/yr]"""
    om_year: float | None
    """Cost basis year (D311)"""
    reagent: float | None
    """Reagent required (D313) [lb/hr]"""
    reagent_per_heat: float | None
    """Reagent per unit of heat (D314) [lb/MMBtu]"""
    acid: float | None
    """DBA required (D315) [lb/hr]"""
    so2_share_removed: float | None
    """SO2 removal (D316) [%]"""
    sludge: float | None
    """Sludge to disposal, dry (D317) [lb/hr]"""
    steam: float | None
    """Steam (D318) [lb/hr]"""
    power: float | None
    """Power (D319) [kW]"""
    byproduct: float | None
    """Byproduct (D320) [lb/hr]"""
    operators: float | None
    """Number of operators (D323)"""
    fixed_labor: float | None
    """Operating labor (D325) [$/yr]"""
    fixed_maintenance: float | None
    """Maintenance labor and materials (D326) [$/yr]"""
    fixed_overhead: float | None
    """Administrative and support labor (D327) [$/yr]"""
    fixed_total: float | None
    """Total fixed O&M (D328) [$/yr]"""
    reagent_cost: float | None
    """Reagent (D331) [$/yr]"""
    acid_cost: float | None
    """DBA (D332) [$/yr]"""
    disposal_cost: float | None
    """Disposal (D333) [$/yr]"""
    byproduct_credit: float | None
    """Credit for byproduct (D334) [$/yr]"""
    steam_cost: float | None
    """Steam (D335) [$/yr]"""
    power_cost: float | None
    """Power (D336) [$/yr]"""
    variable_om: float | None
    """Total variable O&M (D337) [$/yr]"""
    so2_removed_moles: float | None
    """SO2 removed [lbmol/hr]"""
    absorbed_moles_SO2: float | None
    """Sulfite reaction, molar: SO2 (D345) [lbmol/hr]"""
    absorbed_moles_CaCO3: float | None
    """Sulfite reaction, molar: CaCO3 (D346) [lbmol/hr]"""
    absorbed_moles_H2O: float | None
    """Sulfite reaction, molar: H2O (D347) [lbmol/hr]"""
    absorbed_moles_sulfite: float | None
    """Sulfite reaction, molar: CaSO3·½H2O (D348) [lbmol/hr]"""
    absorbed_moles_CO2: float | None
    """Sulfite reaction, molar: CO2 (D349) [lbmol/hr]"""
    absorbed_SO2: float | None
    """Sulfite reaction: SO2 (D350) [lb/hr]"""
    absorbed_CaCO3: float | None
    """Sulfite reaction: CaCO3 (D351) [lb/hr]"""
    absorbed_H2O: float | None
    """Sulfite reaction: H2O (D352) [lb/hr]"""
    absorbed_sulfite: float | None
    """Sulfite reaction: CaSO3·½H2O (D353) [lb/hr]"""
    absorbed_CO2: float | None
    """Sulfite reaction: CO2 (D354) [lb/hr]"""
    oxidized_moles_sulfite: float | None
    """Sulfate reaction, molar: CaSO3·½H2O (D357) [lbmol/hr]"""
    oxidized_moles_O2: float | None
    """Sulfate reaction, molar: O2 (D358) [lbmol/hr]"""
    oxidized_moles_H2O: float | None
    """Sulfate reaction, molar: H2O (D359) [lbmol/hr]"""
    oxidized_moles_gypsum: float | None
    """Sulfate reaction, molar: CaSO4·2H2O (D360) [lbmol/hr]"""
    oxidized_sulfite: float | None
    """Sulfate reaction: CaSO3·½H2O (D361) [lb/hr]"""
    oxidized_O2: float | None
    """Sulfate reaction: O2 (D362) [lb/hr]"""
    oxidized_H2O: float | None
    """Sulfate reaction: H2O (D363) [lb/hr]"""
    oxidized_gypsum: float | None
    """Sulfate reaction: CaSO4·2H2O (D364) [lb/hr]"""
    chloride_moles: float | None
    """CaCl2 formed [lbmol/hr]"""
    chloride_per_absorber: float | None
    """CaCl2 formed in each absorber [lbmol/hr]"""
    absorber_pressure: float | None
    """Absolute pressure in the absorber [inHg]"""
    saturation_temperature: float | None
    """Saturation temperature [degF]"""
    vapor_pressure: float | None
    """Vapor pressure of water [inHg]"""
    vapor_fraction: float | None
    """Mole fraction of H2O (D367)"""
    dry_gas_moles: float | None
    """Dry gas to each absorber [lbmol/hr]"""
    vapor_moles: float | None
    """H2O in the gas (D368) [lbmol/hr]"""
    so2_removed: float | None
    """SO2 removed (D371) [lb/hr]"""
    acid_feed: float | None
    """DBA added (D372) [lb/hr]"""
    acid_volume: float | None
    """DBA added, as a 50% solution (D373) [gpm]"""


def is_needed_limestone_forced_oxidation(case: rules.PartialCase) -> bool:
    """Whether the case needs: Limestone forced oxidation"""
    return bool(case.so2_control == "LSFO")


def compute_flue_gas(case: rules.PartialCase) -> rules.Pauses:
    """Flue gas"""
    cc = case.cc
    lsfo = case.lsfo

    if not case.unit_size <= case.absorber_count * 700.0:
        case.warnings.add("lsfo.inlet_total", "One absorber takes the gas of 700 MW at most.")
    if case.absorber_count != 1.0:
        case.warnings.add(
            "lsfo.outlet_flow_SO2",
            "The workbook takes the reactions of all the absorbers from the gas of one. The outlet SO2 is negative, and the slurry, the steam and their costs are too low.",
        )

    yield  # The rest of this section runs after other sections.

    # After the ID fans: Temperature (D24) [degF]
    lsfo.fan_outlet_temperature = case.gas_temperature - 10.0 + 5.0

    # After the ID fans: Pressure (D25) [inH2O]
    if "lsfo.fan_outlet_pressure" in case.hold_rows:
        lsfo.fan_outlet_pressure = case.hold_rows["lsfo.fan_outlet_pressure"]
    else:
        lsfo.fan_outlet_pressure = case.absorber_drop + 1.0

    # After the ID fans: Absolute pressure [inHg]
    lsfo.fan_outlet_absolute_pressure = (
        case.ambient_pressure + lsfo.fan_outlet_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsfo.fan_outlet_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsfo.fan_outlet_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # After the ID fans: Flow: CO2 (D28) [lb/hr]
    lsfo.fan_outlet_flow_CO2 = cc.air_heater_mass_CO2 * cc.heat_input

    # After the ID fans: Flow: N2 (D29) [lb/hr]
    lsfo.fan_outlet_flow_N2 = cc.air_heater_mass_N2 * cc.heat_input

    # After the ID fans: Flow: SO2 (D30) [lb/hr]
    lsfo.fan_outlet_flow_SO2 = cc.air_heater_mass_SO2 * cc.heat_input

    # After the ID fans: Flow: O2 (D31) [lb/hr]
    lsfo.fan_outlet_flow_O2 = cc.air_heater_mass_O2 * cc.heat_input

    # After the ID fans: Flow: HCl (D32) [lb/hr]
    lsfo.fan_outlet_flow_HCl = cc.air_heater_mass_HCl * cc.heat_input

    # After the ID fans: Flow: NOx (D33) [lb/hr]
    lsfo.fan_outlet_flow_NOx = cc.air_heater_mass_NOx * cc.heat_input

    # After the ID fans: Flow: H2O (D34) [lb/hr]
    lsfo.fan_outlet_flow_H2O = cc.air_heater_mass_H2O * cc.heat_input

    # After the ID fans: Standard flow (D26) [scfm]
    lsfo.fan_outlet_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsfo.fan_outlet_flow_NOx / tables.MOLAR_MASS("NO2")
            + (
                lsfo.fan_outlet_flow_CO2 / tables.MOLAR_MASS("CO2")
                + lsfo.fan_outlet_flow_N2 / tables.MOLAR_MASS("N2")
                + lsfo.fan_outlet_flow_SO2 / tables.MOLAR_MASS("SO2")
                + lsfo.fan_outlet_flow_O2 / tables.MOLAR_MASS("O2")
                + lsfo.fan_outlet_flow_HCl / tables.MOLAR_MASS("HCl")
                + lsfo.fan_outlet_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # After the ID fans: Actual flow (D27) [acfm]
    lsfo.fan_outlet_actual_flow = (
        lsfo.fan_outlet_standard_flow
        * 1.0
        * (lsfo.fan_outlet_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsfo.fan_outlet_absolute_pressure
    )

    # After the ID fans: Fly ash (D35) [lb/hr]
    lsfo.fan_outlet_fly_ash = case.pm_limit * cc.heat_input

    # After the ID fans: Total, gas only (D36) [lb/hr]
    lsfo.fan_outlet_total = (
        lsfo.fan_outlet_flow_CO2
        + lsfo.fan_outlet_flow_N2
        + lsfo.fan_outlet_flow_SO2
        + lsfo.fan_outlet_flow_O2
        + lsfo.fan_outlet_flow_HCl
        + lsfo.fan_outlet_flow_NOx
        + lsfo.fan_outlet_flow_H2O
    )

    # To each absorber: Temperature (D39) [degF]
    lsfo.inlet_temperature = lsfo.fan_outlet_temperature

    # To each absorber: Pressure (D40) [inH2O]
    lsfo.inlet_pressure = lsfo.fan_outlet_pressure

    # To each absorber: Absolute pressure [inHg]
    lsfo.inlet_absolute_pressure = (
        case.ambient_pressure + lsfo.inlet_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsfo.inlet_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsfo.inlet_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # To each absorber: Flow: CO2 (D43) [lb/hr]
    lsfo.inlet_flow_CO2 = lsfo.fan_outlet_flow_CO2 / case.absorber_count

    # To each absorber: Flow: N2 (D44) [lb/hr]
    lsfo.inlet_flow_N2 = lsfo.fan_outlet_flow_N2 / case.absorber_count

    # To each absorber: Flow: SO2 (D45) [lb/hr]
    lsfo.inlet_flow_SO2 = lsfo.fan_outlet_flow_SO2 / case.absorber_count

    # To each absorber: Flow: O2 (D46) [lb/hr]
    lsfo.inlet_flow_O2 = lsfo.fan_outlet_flow_O2 / case.absorber_count

    # To each absorber: Flow: HCl (D47) [lb/hr]
    lsfo.inlet_flow_HCl = lsfo.fan_outlet_flow_HCl / case.absorber_count

    # To each absorber: Flow: NOx (D48) [lb/hr]
    lsfo.inlet_flow_NOx = lsfo.fan_outlet_flow_NOx / case.absorber_count

    # To each absorber: Flow: H2O (D49) [lb/hr]
    lsfo.inlet_flow_H2O = lsfo.fan_outlet_flow_H2O / case.absorber_count

    # To each absorber: Standard flow (D41) [scfm]
    lsfo.inlet_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsfo.inlet_flow_NOx / tables.MOLAR_MASS("NO2")
            + (
                lsfo.inlet_flow_CO2 / tables.MOLAR_MASS("CO2")
                + lsfo.inlet_flow_N2 / tables.MOLAR_MASS("N2")
                + lsfo.inlet_flow_SO2 / tables.MOLAR_MASS("SO2")
                + lsfo.inlet_flow_O2 / tables.MOLAR_MASS("O2")
                + lsfo.inlet_flow_HCl / tables.MOLAR_MASS("HCl")
                + lsfo.inlet_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # To each absorber: Actual flow (D42) [acfm]
    lsfo.inlet_actual_flow = (
        lsfo.inlet_standard_flow
        * 1.0
        * (lsfo.inlet_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsfo.inlet_absolute_pressure
    )

    # To each absorber: Fly ash (D50) [lb/hr]
    lsfo.inlet_fly_ash = lsfo.fan_outlet_fly_ash / case.absorber_count

    # To each absorber: Total, gas only (D51) [lb/hr]
    lsfo.inlet_total = (
        lsfo.inlet_flow_CO2
        + lsfo.inlet_flow_N2
        + lsfo.inlet_flow_SO2
        + lsfo.inlet_flow_O2
        + lsfo.inlet_flow_HCl
        + lsfo.inlet_flow_NOx
        + lsfo.inlet_flow_H2O
    )

    # From the absorbers: Temperature (D54) [degF]
    lsfo.outlet_temperature = case.lsfo_saturation

    # From the absorbers: Pressure (D55) [inH2O]
    lsfo.outlet_pressure = lsfo.inlet_pressure - case.absorber_drop

    # From the absorbers: Absolute pressure [inHg]
    lsfo.outlet_absolute_pressure = (
        case.ambient_pressure + lsfo.outlet_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsfo.outlet_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsfo.outlet_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # From the absorbers: Flow: HCl (D62) [lb/hr]
    lsfo.outlet_flow_HCl = 0.0

    # From the absorbers: Flow: NOx (D63) [lb/hr]
    lsfo.outlet_flow_NOx = lsfo.inlet_flow_NOx

    # From the absorbers: Fly ash (D65) [lb/hr]
    lsfo.outlet_fly_ash = lsfo.inlet_fly_ash

    yield  # The rest of this section runs after other sections.

    # From the absorbers: Flow: CO2 (D58) [lb/hr]
    lsfo.outlet_flow_CO2 = (
        lsfo.inlet_flow_CO2
        + lsfo.absorbed_CO2
        + lsfo.chloride_per_absorber * tables.MOLAR_MASS("CO2")
    )

    # From the absorbers: Flow: SO2 (D60) [lb/hr]
    lsfo.outlet_flow_SO2 = lsfo.inlet_flow_SO2 - lsfo.absorbed_SO2

    yield  # The rest of this section runs after other sections.

    # From the absorbers: Flow: N2 (D59) [lb/hr]
    lsfo.outlet_flow_N2 = lsfo.inlet_flow_N2 + lsfo.oxidation_air_flow_N2

    # From the absorbers: Flow: O2 (D61) [lb/hr]
    lsfo.outlet_flow_O2 = lsfo.inlet_flow_O2 + lsfo.oxidation_air_flow_O2 - lsfo.oxidized_O2

    yield  # The rest of this section runs after other sections.

    # From the absorbers: Flow: H2O (D64) [lb/hr]
    lsfo.outlet_flow_H2O = (
        (lsfo.vapor_moles + lsfo.chloride_per_absorber) * tables.MOLAR_MASS("H2O")
    )

    # From the absorbers: Standard flow (D56) [scfm]
    lsfo.outlet_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsfo.outlet_flow_NOx / tables.MOLAR_MASS("NOx")
            + (
                lsfo.outlet_flow_CO2 / tables.MOLAR_MASS("CO2")
                + lsfo.outlet_flow_N2 / tables.MOLAR_MASS("N2")
                + lsfo.outlet_flow_SO2 / tables.MOLAR_MASS("SO2")
                + lsfo.outlet_flow_O2 / tables.MOLAR_MASS("O2")
                + lsfo.outlet_flow_HCl / tables.MOLAR_MASS("HCl")
                + lsfo.outlet_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # From the absorbers: Actual flow (D57) [acfm]
    lsfo.outlet_actual_flow = (
        lsfo.outlet_standard_flow
        * 1.0
        * (lsfo.outlet_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsfo.outlet_absolute_pressure
    )

    # From the absorbers: Total, gas only (D66) [lb/hr]
    lsfo.outlet_total = (
        lsfo.outlet_flow_CO2
        + lsfo.outlet_flow_N2
        + lsfo.outlet_flow_SO2
        + lsfo.outlet_flow_O2
        + lsfo.outlet_flow_HCl
        + lsfo.outlet_flow_NOx
        + lsfo.outlet_flow_H2O
    )


def compute_reheat(case: rules.PartialCase) -> rules.Pauses:
    """Reheat"""
    lsfo = case.lsfo

    # Temperature rise of the gas [delta_degF]
    lsfo.rise = case.reheat_amount if case.reheat else 0.0

    # Temperature of the reheated gas [degF]
    lsfo.reheated = lsfo.outlet_temperature + lsfo.rise

    # Flue gas: Warm end (D82) [degC]
    lsfo.flue_warm_c = (lsfo.reheated - 32.0) * 5.0 / 9.0

    # Flue gas: Warm end, absolute (D83) [K]
    lsfo.flue_warm_k = lsfo.flue_warm_c - 0.0 + 273.0

    # Flue gas: Cool end (D84) [degC]
    lsfo.flue_cool_c = (lsfo.outlet_temperature - 32.0) * 5.0 / 9.0

    # Flue gas: Molar heat capacity: SO2 (D73) [Btu/lbmol degF]
    lsfo.flue_molar_heat_SO2 = (
        tables.CP_A("SO2")
        + tables.CP_B("SO2") * (lsfo.flue_warm_c + lsfo.flue_cool_c) / 2.0
        + tables.CP_C("SO2")
        * (lsfo.flue_warm_c**2 + lsfo.flue_warm_c * lsfo.flue_cool_c + lsfo.flue_cool_c**2)
        / 3.0
        + tables.CP_D("SO2")
        * (lsfo.flue_warm_c + lsfo.flue_cool_c)
        * (lsfo.flue_warm_c**2 + lsfo.flue_cool_c**2)
        / 4.0
    )

    # Flue gas: Molar heat capacity: HCl (D74) [Btu/lbmol degF]
    lsfo.flue_molar_heat_HCl = (
        tables.CP_A("HCl")
        + tables.CP_B("HCl") * (lsfo.flue_warm_c + lsfo.flue_cool_c) / 2.0
        + tables.CP_C("HCl")
        * (lsfo.flue_warm_c**2 + lsfo.flue_warm_c * lsfo.flue_cool_c + lsfo.flue_cool_c**2)
        / 3.0
        + tables.CP_D("HCl")
        * (lsfo.flue_warm_c + lsfo.flue_cool_c)
        * (lsfo.flue_warm_c**2 + lsfo.flue_cool_c**2)
        / 4.0
    )

    # Flue gas: Molar heat capacity: NOx (D72) [Btu/lbmol degF]
    lsfo.flue_molar_heat_NOx = (
        tables.CP_A("NOx")
        + tables.CP_B("NOx") * (lsfo.flue_warm_c + lsfo.flue_cool_c) / 2.0
        + tables.CP_C("NOx")
        * (lsfo.flue_warm_c**2 + lsfo.flue_warm_c * lsfo.flue_cool_c + lsfo.flue_cool_c**2)
        / 3.0
        + tables.CP_D("NOx")
        * (lsfo.flue_warm_c + lsfo.flue_cool_c)
        * (lsfo.flue_warm_c**2 + lsfo.flue_cool_c**2)
        / 4.0
    )

    # Flue gas: Molar heat capacity: H2O (D71) [Btu/lbmol degF]
    lsfo.flue_molar_heat_H2O = (
        tables.CP_A("H2O")
        + tables.CP_B("H2O") * (lsfo.flue_warm_c + lsfo.flue_cool_c) / 2.0
        + tables.CP_C("H2O")
        * (lsfo.flue_warm_c**2 + lsfo.flue_warm_c * lsfo.flue_cool_c + lsfo.flue_cool_c**2)
        / 3.0
        + tables.CP_D("H2O")
        * (lsfo.flue_warm_c + lsfo.flue_cool_c)
        * (lsfo.flue_warm_c**2 + lsfo.flue_cool_c**2)
        / 4.0
    )

    # Flue gas: Specific heat: SO2 (D80) [Btu/lb degF]
    lsfo.flue_specific_heat_SO2 = lsfo.flue_molar_heat_SO2 / tables.MOLAR_MASS("SO2")

    # Flue gas: Specific heat: HCl (D81) [Btu/lb degF]
    lsfo.flue_specific_heat_HCl = lsfo.flue_molar_heat_HCl / tables.MOLAR_MASS("HCl")

    # Flue gas: Specific heat: NOx (D79) [Btu/lb degF]
    lsfo.flue_specific_heat_NOx = lsfo.flue_molar_heat_NOx / tables.MOLAR_MASS("NOx")

    # Flue gas: Specific heat: H2O (D78) [Btu/lb degF]
    lsfo.flue_specific_heat_H2O = lsfo.flue_molar_heat_H2O / tables.MOLAR_MASS("H2O")

    # Flue gas: Cool end, absolute (D85) [K]
    lsfo.flue_cool_k = lsfo.flue_cool_c - 0.0 + 273.0

    # Flue gas: Molar heat capacity: CO2 (D69) [Btu/lbmol degF]
    lsfo.flue_molar_heat_CO2 = (
        tables.CP_A("CO2")
        + tables.CP_B("CO2") * (lsfo.flue_warm_k + lsfo.flue_cool_k) / 2.0
        + tables.CP_C("CO2")
        * (lsfo.flue_warm_k**2 + lsfo.flue_warm_k * lsfo.flue_cool_k + lsfo.flue_cool_k**2)
        / 3.0
        + tables.CP_E("CO2") * 2.0 / (math.sqrt(lsfo.flue_warm_k) + math.sqrt(lsfo.flue_cool_k))
    )

    # Flue gas: Molar heat capacity: N2 (D70) [Btu/lbmol degF]
    lsfo.flue_molar_heat_N2 = (
        tables.CP_A("N2")
        + tables.CP_B("N2") * (lsfo.flue_warm_k + lsfo.flue_cool_k) / 2.0
        + tables.CP_C("N2")
        * (lsfo.flue_warm_k**2 + lsfo.flue_warm_k * lsfo.flue_cool_k + lsfo.flue_cool_k**2)
        / 3.0
        + tables.CP_E("N2") * 2.0 / (math.sqrt(lsfo.flue_warm_k) + math.sqrt(lsfo.flue_cool_k))
    )

    # Flue gas: Molar heat capacity: O2 (D68) [Btu/lbmol degF]
    lsfo.flue_molar_heat_O2 = (
        tables.CP_A("O2")
        + tables.CP_B("O2") * (lsfo.flue_warm_k + lsfo.flue_cool_k) / 2.0
        + tables.CP_C("O2")
        * (lsfo.flue_warm_k**2 + lsfo.flue_warm_k * lsfo.flue_cool_k + lsfo.flue_cool_k**2)
        / 3.0
        + tables.CP_E("O2") * 2.0 / (math.sqrt(lsfo.flue_warm_k) + math.sqrt(lsfo.flue_cool_k))
    )

    # Flue gas: Specific heat: CO2 (D76) [Btu/lb degF]
    lsfo.flue_specific_heat_CO2 = lsfo.flue_molar_heat_CO2 / tables.MOLAR_MASS("CO2")

    # Flue gas: Specific heat: N2 (D77) [Btu/lb degF]
    lsfo.flue_specific_heat_N2 = lsfo.flue_molar_heat_N2 / tables.MOLAR_MASS("N2")

    # Flue gas: Specific heat: O2 (D75) [Btu/lb degF]
    lsfo.flue_specific_heat_O2 = lsfo.flue_molar_heat_O2 / tables.MOLAR_MASS("O2")

    # O2 in dry air, by weight [%]
    lsfo.dry_air_oxygen = 23.17

    # Reheat air by weight: N2 [%]
    lsfo.air_share_N2 = (1.0 - lsfo.dry_air_oxygen / 100.0) * (1.0 - case.humidity) * 100.0

    # Reheat air by weight: O2 [%]
    lsfo.air_share_O2 = lsfo.dry_air_oxygen * (1.0 - case.humidity)

    # Reheat air by weight: H2O [%]
    lsfo.air_share_H2O = case.humidity * 100.0

    # Hot reheat air: Temperature (D89) [degF]
    lsfo.hot_air_temperature = 440.0

    # Hot reheat air: Pressure (D90) [inH2O]
    lsfo.hot_air_pressure = 1.0

    # Hot reheat air: Absolute pressure [inHg]
    lsfo.hot_air_absolute_pressure = (
        case.ambient_pressure + lsfo.hot_air_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsfo.hot_air_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsfo.hot_air_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # Air as it cools: Warm end (D104) [degC]
    lsfo.cooling_warm_c = (lsfo.hot_air_temperature - 32.0) * 5.0 / 9.0

    # Air as it cools: Warm end, absolute (D105) [K]
    lsfo.cooling_warm_k = lsfo.cooling_warm_c - 0.0 + 273.0

    # Air as it cools: Cool end (D106) [degC]
    lsfo.cooling_cool_c = (lsfo.reheated - 32.0) * 5.0 / 9.0

    # Air as it cools: Molar heat capacity: H2O (D100) [Btu/lbmol degF]
    lsfo.cooling_molar_heat_H2O = (
        tables.CP_A("H2O")
        + tables.CP_B("H2O") * (lsfo.cooling_warm_c + lsfo.cooling_cool_c) / 2.0
        + tables.CP_C("H2O")
        * (
            lsfo.cooling_warm_c**2
            + lsfo.cooling_warm_c * lsfo.cooling_cool_c
            + lsfo.cooling_cool_c**2
        )
        / 3.0
        + tables.CP_D("H2O")
        * (lsfo.cooling_warm_c + lsfo.cooling_cool_c)
        * (lsfo.cooling_warm_c**2 + lsfo.cooling_cool_c**2)
        / 4.0
    )

    # Air as it cools: Specific heat: H2O (D103) [Btu/lb degF]
    lsfo.cooling_specific_heat_H2O = lsfo.cooling_molar_heat_H2O / tables.MOLAR_MASS("H2O")

    # Air as it cools: Cool end, absolute (D107) [K]
    lsfo.cooling_cool_k = lsfo.cooling_cool_c - 0.0 + 273.0

    # Air as it cools: Molar heat capacity: N2 (D99) [Btu/lbmol degF]
    lsfo.cooling_molar_heat_N2 = (
        tables.CP_A("N2")
        + tables.CP_B("N2") * (lsfo.cooling_warm_k + lsfo.cooling_cool_k) / 2.0
        + tables.CP_C("N2")
        * (
            lsfo.cooling_warm_k**2
            + lsfo.cooling_warm_k * lsfo.cooling_cool_k
            + lsfo.cooling_cool_k**2
        )
        / 3.0
        + tables.CP_E("N2")
        * 2.0
        / (math.sqrt(lsfo.cooling_warm_k) + math.sqrt(lsfo.cooling_cool_k))
    )

    # Air as it cools: Molar heat capacity: O2 (D98) [Btu/lbmol degF]
    lsfo.cooling_molar_heat_O2 = (
        tables.CP_A("O2")
        + tables.CP_B("O2") * (lsfo.cooling_warm_k + lsfo.cooling_cool_k) / 2.0
        + tables.CP_C("O2")
        * (
            lsfo.cooling_warm_k**2
            + lsfo.cooling_warm_k * lsfo.cooling_cool_k
            + lsfo.cooling_cool_k**2
        )
        / 3.0
        + tables.CP_E("O2")
        * 2.0
        / (math.sqrt(lsfo.cooling_warm_k) + math.sqrt(lsfo.cooling_cool_k))
    )

    # Air as it cools: Specific heat: N2 (D102) [Btu/lb degF]
    lsfo.cooling_specific_heat_N2 = lsfo.cooling_molar_heat_N2 / tables.MOLAR_MASS("N2")

    # Air as it cools: Specific heat: O2 (D101) [Btu/lb degF]
    lsfo.cooling_specific_heat_O2 = lsfo.cooling_molar_heat_O2 / tables.MOLAR_MASS("O2")

    # Air as it is heated: Warm end (D115) [degC]
    lsfo.heating_warm_c = (lsfo.hot_air_temperature - 32.0) * 5.0 / 9.0

    # Air as it is heated: Warm end, absolute (D116) [K]
    lsfo.heating_warm_k = lsfo.heating_warm_c - 0.0 + 273.0

    # Air as it is heated: Cool end (D117) [degC]
    lsfo.heating_cool_c = (case.air_temperature - 32.0) * 5.0 / 9.0

    # Air as it is heated: Molar heat capacity: H2O (D111) [Btu/lbmol degF]
    lsfo.heating_molar_heat_H2O = (
        tables.CP_A("H2O")
        + tables.CP_B("H2O") * (lsfo.heating_warm_c + lsfo.heating_cool_c) / 2.0
        + tables.CP_C("H2O")
        * (
            lsfo.heating_warm_c**2
            + lsfo.heating_warm_c * lsfo.heating_cool_c
            + lsfo.heating_cool_c**2
        )
        / 3.0
        + tables.CP_D("H2O")
        * (lsfo.heating_warm_c + lsfo.heating_cool_c)
        * (lsfo.heating_warm_c**2 + lsfo.heating_cool_c**2)
        / 4.0
    )

    # Air as it is heated: Specific heat: H2O (D114) [Btu/lb degF]
    lsfo.heating_specific_heat_H2O = lsfo.heating_molar_heat_H2O / tables.MOLAR_MASS("H2O")

    # Air as it is heated: Cool end, absolute (D118) [K]
    lsfo.heating_cool_k = lsfo.heating_cool_c - 0.0 + 273.0

    # Air as it is heated: Molar heat capacity: N2 (D110) [Btu/lbmol degF]
    lsfo.heating_molar_heat_N2 = (
        tables.CP_A("N2")
        + tables.CP_B("N2") * (lsfo.heating_warm_k + lsfo.heating_cool_k) / 2.0
        + tables.CP_C("N2")
        * (
            lsfo.heating_warm_k**2
            + lsfo.heating_warm_k * lsfo.heating_cool_k
            + lsfo.heating_cool_k**2
        )
        / 3.0
        + tables.CP_E("N2")
        * 2.0
        / (math.sqrt(lsfo.heating_warm_k) + math.sqrt(lsfo.heating_cool_k))
    )

    # Air as it is heated: Molar heat capacity: O2 (D109) [Btu/lbmol degF]
    lsfo.heating_molar_heat_O2 = (
        tables.CP_A("O2")
        + tables.CP_B("O2") * (lsfo.heating_warm_k + lsfo.heating_cool_k) / 2.0
        + tables.CP_C("O2")
        * (
            lsfo.heating_warm_k**2
            + lsfo.heating_warm_k * lsfo.heating_cool_k
            + lsfo.heating_cool_k**2
        )
        / 3.0
        + tables.CP_E("O2")
        * 2.0
        / (math.sqrt(lsfo.heating_warm_k) + math.sqrt(lsfo.heating_cool_k))
    )

    # Air as it is heated: Specific heat: N2 (D113) [Btu/lb degF]
    lsfo.heating_specific_heat_N2 = lsfo.heating_molar_heat_N2 / tables.MOLAR_MASS("N2")

    # Air as it is heated: Specific heat: O2 (D112) [Btu/lb degF]
    lsfo.heating_specific_heat_O2 = lsfo.heating_molar_heat_O2 / tables.MOLAR_MASS("O2")

    # Specific heat of the reheat air [Btu/lb degF]
    lsfo.air_specific_heat = (
        (
            lsfo.air_share_N2 * lsfo.heating_specific_heat_N2
            + lsfo.air_share_O2 * lsfo.heating_specific_heat_O2
            + lsfo.air_share_H2O * lsfo.heating_specific_heat_H2O
        )
        / 100.0
    )

    yield  # The rest of this section runs after other sections.

    # Heat taken up by the gas (D86) [Btu/hr]
    lsfo.reheat_duty = (
        lsfo.rise
        * (
            lsfo.outlet_flow_CO2 * lsfo.flue_specific_heat_CO2
            + lsfo.outlet_flow_N2 * lsfo.flue_specific_heat_N2
            + lsfo.outlet_flow_SO2 * lsfo.flue_specific_heat_SO2
            + lsfo.outlet_flow_O2 * lsfo.flue_specific_heat_O2
            + lsfo.outlet_flow_HCl * lsfo.flue_specific_heat_HCl
            + lsfo.outlet_flow_NOx * lsfo.flue_specific_heat_NOx
            + lsfo.outlet_flow_H2O * lsfo.flue_specific_heat_H2O
        )
    )

    # Hot reheat air: Total (D96) [lb/hr]
    lsfo.hot_air_total = (
        lsfo.reheat_duty / (lsfo.air_specific_heat * (lsfo.hot_air_temperature - lsfo.reheated))
    )

    # Hot reheat air: Flow: N2 (D93) [lb/hr]
    lsfo.hot_air_flow_N2 = lsfo.air_share_N2 * lsfo.hot_air_total / 100.0

    # Hot reheat air: Flow: O2 (D94) [lb/hr]
    lsfo.hot_air_flow_O2 = lsfo.air_share_O2 * lsfo.hot_air_total / 100.0

    # Hot reheat air: Flow: H2O (D95) [lb/hr]
    lsfo.hot_air_flow_H2O = lsfo.air_share_H2O * lsfo.hot_air_total / 100.0

    # Hot reheat air: Standard flow (D91) [scfm]
    lsfo.hot_air_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsfo.hot_air_flow_N2 / tables.MOLAR_MASS("N2")
            + lsfo.hot_air_flow_O2 / tables.MOLAR_MASS("O2")
            + lsfo.hot_air_flow_H2O / tables.MOLAR_MASS("H2O")
        )
        / 60.0
    )

    # Hot reheat air: Actual flow (D92) [acfm]
    lsfo.hot_air_actual_flow = (
        lsfo.hot_air_standard_flow
        * 1.0
        * (lsfo.hot_air_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsfo.hot_air_absolute_pressure
    )

    # Heat required for the air (D119) [Btu/hr]
    lsfo.steam_duty = (
        lsfo.hot_air_total
        * lsfo.air_specific_heat
        * (lsfo.hot_air_temperature - case.air_temperature)
    )
    if not lsfo.steam_duty >= 0.0:
        raise rules.Unmet(
            "lsfo.steam_duty", "requires steam_duty >= 0",
            "The inlet air is hotter than the reheat air.",
        )


def compute_oxidation_air(case: rules.PartialCase) -> rules.Pauses:
    """Oxidation air"""
    lsfo = case.lsfo

    # Temperature (D122) [degF]
    lsfo.oxidation_air_temperature = 60.0

    # Pressure (D123) [inH2O]
    lsfo.oxidation_air_pressure = 0.0

    # Absolute pressure [inHg]
    lsfo.oxidation_air_absolute_pressure = (
        case.ambient_pressure + lsfo.oxidation_air_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsfo.oxidation_air_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsfo.oxidation_air_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # Flow: O2 (D127) [lb/hr]
    lsfo.oxidation_air_flow_O2 = 2.0 * lsfo.absorbed_moles_SO2 * tables.MOLAR_MASS("O2")

    yield  # The rest of this section runs after other sections.

    # Flow: N2 (D126) [lb/hr]
    lsfo.oxidation_air_flow_N2 = (
        lsfo.oxidation_air_flow_O2
        * (1.0 - lsfo.dry_air_oxygen / 100.0)
        / lsfo.dry_air_oxygen
        * 100.0
    )

    # Flow: H2O (D128) [lb/hr]
    lsfo.oxidation_air_flow_H2O = (
        (lsfo.oxidation_air_flow_N2 + lsfo.oxidation_air_flow_O2) * case.humidity
    )

    # Standard flow (D124) [scfm]
    lsfo.oxidation_air_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            lsfo.oxidation_air_flow_N2 / tables.MOLAR_MASS("N2")
            + lsfo.oxidation_air_flow_O2 / tables.MOLAR_MASS("O2")
            + lsfo.oxidation_air_flow_H2O / tables.MOLAR_MASS("H2O")
        )
        / 60.0
    )

    # Actual flow (D125) [acfm]
    lsfo.oxidation_air_actual_flow = (
        lsfo.oxidation_air_standard_flow
        * 1.0
        * (lsfo.oxidation_air_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsfo.oxidation_air_absolute_pressure
    )

    # Total (D129) [lb/hr]
    lsfo.oxidation_air_total = (
        lsfo.oxidation_air_flow_N2 + lsfo.oxidation_air_flow_O2 + lsfo.oxidation_air_flow_H2O
    )


def compute_limestone_and_slurries(case: rules.PartialCase) -> rules.Pauses:
    """Limestone and slurries"""
    cc = case.cc
    lsfo = case.lsfo

    # CaCO3 at the feed ratio [lb/hr]
    lsfo.limestone_dose = case.limestone_ratio * lsfo.absorbed_CaCO3

    # CaCO3 that the HCl takes [lb/hr]
    lsfo.chloride_demand = lsfo.chloride_moles * tables.MOLAR_MASS("CaCO3")

    # Limestone to the ball mill: Temperature (D132) [degF]
    lsfo.limestone_temperature = case.air_temperature

    # Limestone to the ball mill: Solids by weight (D133) [%]
    lsfo.limestone_solids = 100.0

    # Limestone to the ball mill: CaCO3 (D135) [lb/hr]
    if lsfo.limestone_dose - lsfo.absorbed_CaCO3 < lsfo.chloride_demand:
        lsfo.limestone_CaCO3 = lsfo.limestone_dose + lsfo.chloride_demand
    else:
        lsfo.limestone_CaCO3 = lsfo.limestone_dose

    # Limestone to the ball mill: Inerts (D134) [lb/hr]
    lsfo.limestone_inerts = (
        lsfo.limestone_CaCO3 * (1.0 - cc.limestone_purity / 100.0) / cc.limestone_purity * 100.0
    )

    # Limestone to the ball mill: Total (D136) [lb/hr]
    lsfo.limestone_total = lsfo.limestone_inerts + lsfo.limestone_CaCO3

    yield  # The rest of this section runs after other sections.

    # To the slurry tank: Temperature (D139) [degF]
    lsfo.milled_temperature = 90.0

    # To the slurry tank: Solids by weight (D141) [%]
    lsfo.milled_solids = 40.0

    # To the slurry tank: Flow: Inerts (D142) [lb/hr]
    lsfo.milled_flow_inerts = lsfo.limestone_inerts

    # To the slurry tank: Flow: CaCO3 (D143) [lb/hr]
    lsfo.milled_flow_CaCO3 = lsfo.limestone_CaCO3

    # To the slurry tank: Water (D144) [lb/hr]
    lsfo.milled_water = (
        (lsfo.milled_flow_inerts + lsfo.milled_flow_CaCO3)
        * (1.0 - lsfo.milled_solids / 100.0)
        / lsfo.milled_solids
        * 100.0
    )

    # To the slurry tank: Total (D145) [lb/hr]
    lsfo.milled_total = lsfo.milled_flow_inerts + lsfo.milled_flow_CaCO3 + lsfo.milled_water

    # To the slurry tank: Volume flow (D140) [gpm]
    lsfo.milled_volume = (
        lsfo.milled_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsfo.milled_solids / 100.0))
        / 60.0
    )

    # To the reaction tank: Temperature (D148) [degF]
    lsfo.diluted_temperature = 68.0

    # To the reaction tank: Solids by weight (D150) [%]
    lsfo.diluted_solids = 20.0

    # To the reaction tank: Flow: Inerts (D151) [lb/hr]
    lsfo.diluted_flow_inerts = lsfo.limestone_inerts

    # To the reaction tank: Flow: CaCO3 (D152) [lb/hr]
    lsfo.diluted_flow_CaCO3 = lsfo.limestone_CaCO3

    # To the reaction tank: Water (D153) [lb/hr]
    lsfo.diluted_water = (
        (lsfo.diluted_flow_inerts + lsfo.diluted_flow_CaCO3)
        * (1.0 - lsfo.diluted_solids / 100.0)
        / lsfo.diluted_solids
        * 100.0
    )

    # To the reaction tank: Total (D154) [lb/hr]
    lsfo.diluted_total = lsfo.diluted_flow_inerts + lsfo.diluted_flow_CaCO3 + lsfo.diluted_water

    # To the reaction tank: Volume flow (D149) [gpm]
    lsfo.diluted_volume = (
        lsfo.diluted_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsfo.diluted_solids / 100.0))
        / 60.0
    )

    # Liquid-to-gas ratio in use [gal/kacf]
    lsfo.spray_ratio = 70.0 if case.dibasic_acid else case.liquid_to_gas

    # To the absorber: Temperature (D157) [degF]
    lsfo.spray_temperature = 126.0

    # To the absorber: Volume flow (D158) [gpm]
    lsfo.spray_volume = (
        lsfo.spray_ratio
        * lsfo.outlet_actual_flow
        * lsfo.outlet_absolute_pressure
        / lsfo.absorber_pressure
        / 1000.0
    )

    yield  # The rest of this section runs after other sections.

    # To the absorber: Solids by weight (D159) [%]
    lsfo.spray_solids = case.slurry_solids

    # To the absorber: Total (D166) [lb/hr]
    lsfo.spray_total = (
        lsfo.spray_volume
        * tables.LIQUID_DENSITY("water")
        * (1.0 + lsfo.spray_solids / 100.0)
        * 60.0
    )

    # To the thickener: Temperature (D169) [degF]
    lsfo.bleed_temperature = 126.0

    # To the thickener: Solids by weight (D171) [%]
    lsfo.bleed_solids = case.slurry_solids

    # To the thickener: Flow: CaSO3·½H2O (D172) [lb/hr]
    lsfo.bleed_flow_sulfite = lsfo.absorbed_sulfite - lsfo.oxidized_sulfite

    # To the thickener: Flow: CaSO4·2H2O (D173) [lb/hr]
    lsfo.bleed_flow_gypsum = lsfo.oxidized_gypsum

    # To the thickener: Flow: Inerts (D174) [lb/hr]
    lsfo.bleed_flow_inerts = lsfo.diluted_flow_inerts

    # To the thickener: Flow: CaCl2 (D175) [lb/hr]
    lsfo.bleed_flow_CaCl2 = lsfo.chloride_moles * tables.MOLAR_MASS("CaCl2")

    # To the thickener: Flow: CaCO3 (D176) [lb/hr]
    lsfo.bleed_flow_CaCO3 = lsfo.diluted_flow_CaCO3 - lsfo.absorbed_CaCO3 - lsfo.chloride_demand

    # To the thickener: Water (D177) [lb/hr]
    lsfo.bleed_water = (
        (
            lsfo.bleed_flow_sulfite
            + lsfo.bleed_flow_gypsum
            + lsfo.bleed_flow_inerts
            + lsfo.bleed_flow_CaCl2
            + lsfo.bleed_flow_CaCO3
        )
        * (1.0 - lsfo.bleed_solids / 100.0)
        / lsfo.bleed_solids
        * 100.0
    )

    # To the thickener: Total (D178) [lb/hr]
    lsfo.bleed_total = (
        lsfo.bleed_flow_sulfite
        + lsfo.bleed_flow_gypsum
        + lsfo.bleed_flow_inerts
        + lsfo.bleed_flow_CaCl2
        + lsfo.bleed_flow_CaCO3
        + lsfo.bleed_water
    )

    # To the absorber: Flow: CaSO3·½H2O (D160) [lb/hr]
    lsfo.spray_flow_sulfite = lsfo.spray_total * lsfo.bleed_flow_sulfite / lsfo.bleed_total

    # To the absorber: Flow: CaSO4·2H2O (D161) [lb/hr]
    lsfo.spray_flow_gypsum = lsfo.spray_total * lsfo.bleed_flow_gypsum / lsfo.bleed_total

    # To the absorber: Flow: Inerts (D162) [lb/hr]
    lsfo.spray_flow_inerts = lsfo.spray_total * lsfo.bleed_flow_inerts / lsfo.bleed_total

    # To the absorber: Flow: CaCl2 (D163) [lb/hr]
    lsfo.spray_flow_CaCl2 = lsfo.spray_total * lsfo.bleed_flow_CaCl2 / lsfo.bleed_total

    # To the absorber: Flow: CaCO3 (D164) [lb/hr]
    lsfo.spray_flow_CaCO3 = lsfo.spray_total * lsfo.bleed_flow_CaCO3 / lsfo.bleed_total

    # To the absorber: Water (D165) [lb/hr]
    lsfo.spray_water = (
        (
            lsfo.spray_flow_sulfite
            + lsfo.spray_flow_gypsum
            + lsfo.spray_flow_inerts
            + lsfo.spray_flow_CaCl2
            + lsfo.spray_flow_CaCO3
        )
        * (1.0 - lsfo.spray_solids / 100.0)
        / lsfo.spray_solids
        * 100.0
    )

    # To the thickener: Volume flow (D170) [gpm]
    lsfo.bleed_volume = (
        lsfo.bleed_total
        / (tables.LIQUID_DENSITY("water") * (1.0 + lsfo.bleed_solids / 100.0))
        / 60.0
    )

    # Dry solids to the thickener [lb/hr]
    lsfo.dry_product = (
        lsfo.bleed_flow_sulfite
        + lsfo.bleed_flow_gypsum
        + lsfo.bleed_flow_inerts
        + lsfo.bleed_flow_CaCl2
        + lsfo.bleed_flow_CaCO3
    )


def compute_equipment_cost(case: rules.PartialCase) -> rules.Pauses:
    """Equipment cost"""
    cc = case.cc
    lsfo = case.lsfo

    with rules.testing(
        "lsfo.pump_count",
        "pump_count >= 1 and pump_count = round(pump_count)",
        ("lsfo.pump_count",),
    ):
        if not (lsfo.pump_count >= 1.0 and lsfo.pump_count == rules.round_to(lsfo.pump_count, 1)):
            raise rules.Unmet(
                "lsfo.pump_count", "requires pump_count >= 1 and pump_count = round(pump_count)"
            )
    if not lsfo.pump_count <= 50.0:
        case.warnings.add("lsfo.pump_count", "Our own check expects 50 at most.")
    with rules.testing(
        "lsfo.lsfo_fan_count",
        "lsfo_fan_count >= 1 and lsfo_fan_count = round(lsfo_fan_count)",
        ("lsfo.lsfo_fan_count",),
    ):
        if not (
            lsfo.lsfo_fan_count >= 1.0
            and lsfo.lsfo_fan_count == rules.round_to(lsfo.lsfo_fan_count, 1)
        ):
            raise rules.Unmet(
                "lsfo.lsfo_fan_count",
                "requires lsfo_fan_count >= 1 and lsfo_fan_count = round(lsfo_fan_count)",
            )
    if not lsfo.lsfo_fan_count <= 12.0:
        case.warnings.add("lsfo.lsfo_fan_count", "Our own check expects 12 at most.")

    yield  # The rest of this section runs after other sections.

    if not lsfo.limestone_total <= 260_000.0:
        case.warnings.add(
            "lsfo.cost_reagent_feed",
            "This fit peaks near 260,000 lb/hr of limestone, and then makes a larger system cheaper.",
        )

    yield  # The rest of this section runs after other sections.

    if not (lsfo.pump_count != 5.0 or 185_000.0 <= lsfo.spray_volume <= 192_000.0):
        case.warnings.add(
            "lsfo.cost_spray_pumps",
            "Five pumps are known to suit only the slurry flow of Case 1. Check pump_count.",
        )

    yield  # The rest of this section runs after other sections.

    # To each fan: Temperature [degF]
    lsfo.each_fan_temperature = lsfo.fan_outlet_temperature

    # To each fan: Pressure [inH2O]
    lsfo.each_fan_pressure = case.gas_pressure

    # To each fan: Absolute pressure [inHg]
    lsfo.each_fan_absolute_pressure = (
        case.ambient_pressure + lsfo.each_fan_pressure / tables.LIQUID_COLUMN("water")
    )
    if not lsfo.each_fan_absolute_pressure > 0.0:
        raise rules.Unmet(
            "lsfo.each_fan_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # To each fan: Standard flow [scfm]
    lsfo.each_fan_standard_flow = lsfo.fan_outlet_standard_flow / lsfo.lsfo_fan_count

    # To each fan: Actual flow (K194) [acfm]
    lsfo.each_fan_actual_flow = (
        lsfo.each_fan_standard_flow
        * 1.0
        * (lsfo.each_fan_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / lsfo.each_fan_absolute_pressure
    )
    if not (lsfo.lsfo_fan_count != 2.0 or 975_000.0 <= lsfo.each_fan_actual_flow <= 1_015_000.0):
        case.warnings.add(
            "lsfo.cost_fans",
            "Two fans are known to suit only the gas flow of Case 1. Check lsfo_fan_count.",
        )

    # Cost basis year (D184)
    lsfo.capital_year = case.cost_year

    # Escalation from 1998 [$/$1998]
    lsfo.escalation = cc.since_1998_escalation

    # SO2 to the scrubber [klb/hr]
    lsfo.so2_rate = lsfo.fan_outlet_flow_SO2 / 1000.0

    # Waste handling for landfill, before escalation [$1998]
    lsfo.dewatering = (
        0.325 * lsfo.so2_rate**3 - 168.77 * lsfo.so2_rate**2 + 29_091.0 * lsfo.so2_rate + 773_243.0
    )

    # Equipment: Reagent feed system (D186) [$]
    lsfo.cost_reagent_feed = (
        lsfo.escalation
        * (
            -0.0034 * (lsfo.limestone_total / 1000.0)**4
            + 2.1128 * (lsfo.limestone_total / 1000.0)**3
            - 494.55 * (lsfo.limestone_total / 1000.0)**2
            + 68_164.7 * (lsfo.limestone_total / 1000.0)
            + 7_118_470.0
        )
    )
    if not lsfo.cost_reagent_feed >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_reagent_feed", "requires cost(reagent_feed) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Ball mill and hydroclones (D187) [$]
    lsfo.cost_ball_mill = (
        lsfo.escalation
        * (
            32.9 * (lsfo.limestone_total / 2000.0)**2
            + 22_412.0 * (lsfo.limestone_total / 2000.0)
            + 1_854_902.0
        )
    )
    if not lsfo.cost_ball_mill >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_ball_mill", "requires cost(ball_mill) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: SO2 removal system (D189) [$]
    lsfo.cost_so2_removal = (
        lsfo.escalation
        * (
            0.8701 * lsfo.so2_rate**3
            - 188.2 * lsfo.so2_rate**2
            + 34_809.0 * lsfo.so2_rate
            + 1_905_302.0
        )
    )
    if not lsfo.cost_so2_removal >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_so2_removal", "requires cost(so2_removal) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Absorber towers (D190) [$]
    if case.absorber_material == "Alloy":
        lsfo.cost_absorbers = (
            lsfo.escalation
            * case.absorber_count
            * 230_064.0
            * math.pow(lsfo.inlet_actual_flow / 1000.0, 0.5638)
        )
    else:
        lsfo.cost_absorbers = (
            lsfo.escalation
            * case.absorber_count
            * 173_978.0
            * math.pow(lsfo.inlet_actual_flow / 1000.0, 0.5575)
        )
    if not lsfo.cost_absorbers >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_absorbers", "requires cost(absorbers) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Spray pumps (D191) [$]
    lsfo.cost_spray_pumps = (
        lsfo.escalation
        * lsfo.pump_count
        * 910.85
        * math.pow(lsfo.spray_volume / lsfo.pump_count, 0.5954)
    )
    if not lsfo.cost_spray_pumps >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_spray_pumps", "requires cost(spray_pumps) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Flue gas handling system (D192) [$]
    lsfo.cost_gas_handling = (
        lsfo.escalation
        * (
            -0.1195 * (lsfo.inlet_actual_flow / 1000.0)**2
            + 777.76 * (lsfo.inlet_actual_flow / 1000.0)
            + 238_203.0
            - 0.2009 * (lsfo.outlet_actual_flow / 1000.0 / case.absorber_count)**2
            + 1266.4 * (lsfo.outlet_actual_flow / 1000.0) / case.absorber_count
            + 420_141.0
            + 1.2e-05 * (lsfo.fan_outlet_actual_flow / 1000.0)**3
            - 0.1651 * (lsfo.fan_outlet_actual_flow / 1000.0)**2
            + 1288.82 * (lsfo.fan_outlet_actual_flow / 1000.0)
            + 559_693.0
            + (22_995.0 * lsfo.rise + 559_686.0 if case.reheat else 0.0)
        )
    )
    if not lsfo.cost_gas_handling >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_gas_handling", "requires cost(gas_handling) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: ID fans (D193) [$]
    lsfo.cost_fans = (
        lsfo.escalation * lsfo.lsfo_fan_count * 91.24 * math.pow(lsfo.each_fan_actual_flow, 0.6842)
    )
    if not lsfo.cost_fans >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_fans", "requires cost(fans) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Waste and byproduct handling (D194) [$]
    if case.disposal == "Stacking":
        lsfo.cost_waste_handling = (
            lsfo.escalation * (-4.0567 * lsfo.so2_rate**2 + 1788.0 * lsfo.so2_rate + 80_700.0)
        )
    elif case.disposal == "Landfill":
        lsfo.cost_waste_handling = lsfo.escalation * lsfo.dewatering
    else:
        lsfo.cost_waste_handling = lsfo.escalation * lsfo.dewatering * 1.25
    if not lsfo.cost_waste_handling >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_waste_handling", "requires cost(waste_handling) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Thickener system (D195) [$]
    lsfo.cost_thickener = lsfo.escalation * (9018.7 * (lsfo.dry_product / 2000.0) + 114_562.0)
    if not lsfo.cost_thickener >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_thickener", "requires cost(thickener) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Support equipment (D196) [$]
    lsfo.cost_support = (
        lsfo.escalation
        * (
            0.0003 * case.unit_size**3
            - 1.0667 * case.unit_size**2
            + 1993.8 * case.unit_size
            + 1_177_674.0
        )
    )
    if not lsfo.cost_support >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_support", "requires cost(support) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Chimney (D197) [$]
    if case.reheat:
        lsfo.cost_chimney = lsfo.escalation * 40_208.0 * math.pow(lsfo.outlet_actual_flow, 0.3339)
    else:
        lsfo.cost_chimney = lsfo.escalation * 23_370.0 * math.pow(lsfo.outlet_actual_flow, 0.3908)
    if not lsfo.cost_chimney >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_chimney", "requires cost(chimney) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    yield  # The rest of this section runs after other sections.

    # Equipment: DBA tank (D188) [$]
    lsfo.cost_acid_tank = (
        lsfo.escalation * 364_627.0 * math.pow(lsfo.acid_volume, 0.283)
        if case.dibasic_acid
        else 0.0
    )
    if not lsfo.cost_acid_tank >= 0.0:
        raise rules.Unmet(
            "lsfo.cost_acid_tank", "requires cost(acid_tank) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
        )

    # Equipment: Total (D198) [$]
    lsfo.cost_total = (
        lsfo.cost_reagent_feed
        + lsfo.cost_ball_mill
        + lsfo.cost_acid_tank
        + lsfo.cost_so2_removal
        + lsfo.cost_absorbers
        + lsfo.cost_spray_pumps
        + lsfo.cost_gas_handling
        + lsfo.cost_fans
        + lsfo.cost_waste_handling
        + lsfo.cost_thickener
        + lsfo.cost_support
        + lsfo.cost_chimney
    )


def compute_capital_requirement(case: rules.PartialCase) -> rules.Pauses:
    """Capital requirement"""
    cc = case.cc
    lsfo = case.lsfo

    # With retrofit factor: Reagent feed system (D202) [$]
    lsfo.retrofitted_reagent_feed = lsfo.cost_reagent_feed * case.retrofit_factor

    # With retrofit factor: Ball mill and hydroclones (D203) [$]
    lsfo.retrofitted_ball_mill = lsfo.cost_ball_mill * case.retrofit_factor

    # With retrofit factor: DBA tank (D204) [$]
    lsfo.retrofitted_acid_tank = lsfo.cost_acid_tank * case.retrofit_factor

    # With retrofit factor: SO2 removal system (D205) [$]
    lsfo.retrofitted_so2_removal = lsfo.cost_so2_removal * case.retrofit_factor

    # With retrofit factor: Absorber towers (D206) [$]
    lsfo.retrofitted_absorbers = lsfo.cost_absorbers * case.retrofit_factor

    # With retrofit factor: Spray pumps (D207) [$]
    lsfo.retrofitted_spray_pumps = lsfo.cost_spray_pumps * case.retrofit_factor

    # With retrofit factor: Flue gas handling system (D208) [$]
    lsfo.retrofitted_gas_handling = lsfo.cost_gas_handling * case.retrofit_factor

    # With retrofit factor: ID fans (D209) [$]
    lsfo.retrofitted_fans = lsfo.cost_fans * case.retrofit_factor

    # With retrofit factor: Waste and byproduct handling (D210) [$]
    lsfo.retrofitted_waste_handling = lsfo.cost_waste_handling * case.retrofit_factor

    # With retrofit factor: Thickener system (D211) [$]
    lsfo.retrofitted_thickener = lsfo.cost_thickener * case.retrofit_factor

    # With retrofit factor: Support equipment (D212) [$]
    lsfo.retrofitted_support = lsfo.cost_support * case.retrofit_factor

    # With retrofit factor: Chimney (D213) [$]
    lsfo.retrofitted_chimney = lsfo.cost_chimney * case.retrofit_factor

    # With retrofit factor: Total (D214) [$]
    lsfo.retrofitted_total = (
        lsfo.retrofitted_reagent_feed
        + lsfo.retrofitted_ball_mill
        + lsfo.retrofitted_acid_tank
        + lsfo.retrofitted_so2_removal
        + lsfo.retrofitted_absorbers
        + lsfo.retrofitted_spray_pumps
        + lsfo.retrofitted_gas_handling
        + lsfo.retrofitted_fans
        + lsfo.retrofitted_waste_handling
        + lsfo.retrofitted_thickener
        + lsfo.retrofitted_support
        + lsfo.retrofitted_chimney
    )

    # General facilities: Reagent feed system (D217) [$]
    lsfo.facilities_reagent_feed = (
        case.lsfo_rate_facilities_feed * lsfo.retrofitted_reagent_feed / 100.0
    )

    # General facilities: Ball mill and hydroclones (D218) [$]
    lsfo.facilities_ball_mill = case.lsfo_rate_facilities_feed * lsfo.retrofitted_ball_mill / 100.0

    # General facilities: DBA tank (D219) [$]
    lsfo.facilities_acid_tank = case.lsfo_rate_facilities_feed * lsfo.retrofitted_acid_tank / 100.0

    # General facilities: SO2 removal system (D220) [$]
    lsfo.facilities_so2_removal = (
        case.lsfo_rate_facilities_removal * lsfo.retrofitted_so2_removal / 100.0
    )

    # General facilities: Absorber towers (D221) [$]
    lsfo.facilities_absorbers = (
        case.lsfo_rate_facilities_removal * lsfo.retrofitted_absorbers / 100.0
    )

    # General facilities: Spray pumps (D222) [$]
    lsfo.facilities_spray_pumps = (
        case.lsfo_rate_facilities_removal * lsfo.retrofitted_spray_pumps / 100.0
    )

    # General facilities: Flue gas handling system (D223) [$]
    lsfo.facilities_gas_handling = (
        case.lsfo_rate_facilities_gas * lsfo.retrofitted_gas_handling / 100.0
    )

    # General facilities: ID fans (D224) [$]
    lsfo.facilities_fans = case.lsfo_rate_facilities_gas * lsfo.retrofitted_fans / 100.0

    # General facilities: Waste and byproduct handling (D225) [$]
    lsfo.facilities_waste_handling = (
        case.lsfo_rate_facilities_waste * lsfo.retrofitted_waste_handling / 100.0
    )

    # General facilities: Thickener system (D226) [$]
    lsfo.facilities_thickener = case.lsfo_rate_facilities_waste * lsfo.retrofitted_thickener / 100.0

    # General facilities: Support equipment (D227) [$]
    lsfo.facilities_support = case.lsfo_rate_facilities_support * lsfo.retrofitted_support / 100.0

    # General facilities: Chimney (D228) [$]
    lsfo.facilities_chimney = case.lsfo_rate_facilities_support * lsfo.retrofitted_chimney / 100.0

    # General facilities: Total (D229) [$]
    lsfo.facilities_total = (
        lsfo.facilities_reagent_feed
        + lsfo.facilities_ball_mill
        + lsfo.facilities_acid_tank
        + lsfo.facilities_so2_removal
        + lsfo.facilities_absorbers
        + lsfo.facilities_spray_pumps
        + lsfo.facilities_gas_handling
        + lsfo.facilities_fans
        + lsfo.facilities_waste_handling
        + lsfo.facilities_thickener
        + lsfo.facilities_support
        + lsfo.facilities_chimney
    )

    # Engineering fees: Reagent feed system (D232) [$]
    lsfo.engineering_reagent_feed = (
        case.lsfo_rate_engineering_feed * lsfo.retrofitted_reagent_feed / 100.0
    )

    # Engineering fees: Ball mill and hydroclones (D233) [$]
    lsfo.engineering_ball_mill = (
        case.lsfo_rate_engineering_feed * lsfo.retrofitted_ball_mill / 100.0
    )

    # Engineering fees: DBA tank (D234) [$]
    lsfo.engineering_acid_tank = (
        case.lsfo_rate_engineering_feed * lsfo.retrofitted_acid_tank / 100.0
    )

    # Engineering fees: SO2 removal system (D235) [$]
    lsfo.engineering_so2_removal = (
        case.lsfo_rate_engineering_removal * lsfo.retrofitted_so2_removal / 100.0
    )

    # Engineering fees: Absorber towers (D236) [$]
    lsfo.engineering_absorbers = (
        case.lsfo_rate_engineering_removal * lsfo.retrofitted_absorbers / 100.0
    )

    # Engineering fees: Spray pumps (D237) [$]
    lsfo.engineering_spray_pumps = (
        case.lsfo_rate_engineering_removal * lsfo.retrofitted_spray_pumps / 100.0
    )

    # Engineering fees: Flue gas handling system (D238) [$]
    lsfo.engineering_gas_handling = (
        case.lsfo_rate_engineering_gas * lsfo.retrofitted_gas_handling / 100.0
    )

    # Engineering fees: ID fans (D239) [$]
    lsfo.engineering_fans = case.lsfo_rate_engineering_gas * lsfo.retrofitted_fans / 100.0

    # Engineering fees: Waste and byproduct handling (D240) [$]
    lsfo.engineering_waste_handling = (
        case.lsfo_rate_engineering_waste * lsfo.retrofitted_waste_handling / 100.0
    )

    # Engineering fees: Thickener system (D241) [$]
    lsfo.engineering_thickener = (
        case.lsfo_rate_engineering_waste * lsfo.retrofitted_thickener / 100.0
    )

    # Engineering fees: Support equipment (D242) [$]
    lsfo.engineering_support = case.lsfo_rate_engineering_support * lsfo.retrofitted_support / 100.0

    # Engineering fees: Chimney (D243) [$]
    lsfo.engineering_chimney = case.lsfo_rate_engineering_support * lsfo.retrofitted_chimney / 100.0

    # Engineering fees: Total (D244) [$]
    lsfo.engineering_total = (
        lsfo.engineering_reagent_feed
        + lsfo.engineering_ball_mill
        + lsfo.engineering_acid_tank
        + lsfo.engineering_so2_removal
        + lsfo.engineering_absorbers
        + lsfo.engineering_spray_pumps
        + lsfo.engineering_gas_handling
        + lsfo.engineering_fans
        + lsfo.engineering_waste_handling
        + lsfo.engineering_thickener
        + lsfo.engineering_support
        + lsfo.engineering_chimney
    )

    # Contingency: Reagent feed system (D247) [$]
    lsfo.contingency_reagent_feed = (
        case.lsfo_rate_contingency_feed * lsfo.retrofitted_reagent_feed / 100.0
    )

    # Contingency: Ball mill and hydroclones (D248) [$]
    lsfo.contingency_ball_mill = (
        case.lsfo_rate_contingency_feed * lsfo.retrofitted_ball_mill / 100.0
    )

    # Contingency: DBA tank (D249) [$]
    lsfo.contingency_acid_tank = (
        case.lsfo_rate_contingency_feed * lsfo.retrofitted_acid_tank / 100.0
    )

    # Contingency: SO2 removal system (D250) [$]
    lsfo.contingency_so2_removal = (
        case.lsfo_rate_contingency_removal * lsfo.retrofitted_so2_removal / 100.0
    )

    # Contingency: Absorber towers (D251) [$]
    lsfo.contingency_absorbers = (
        case.lsfo_rate_contingency_removal * lsfo.retrofitted_absorbers / 100.0
    )

    # Contingency: Spray pumps (D252) [$]
    lsfo.contingency_spray_pumps = (
        case.lsfo_rate_contingency_removal * lsfo.retrofitted_spray_pumps / 100.0
    )

    # Contingency: Flue gas handling system (D253) [$]
    lsfo.contingency_gas_handling = (
        case.lsfo_rate_contingency_gas * lsfo.retrofitted_gas_handling / 100.0
    )

    # Contingency: ID fans (D254) [$]
    lsfo.contingency_fans = case.lsfo_rate_contingency_gas * lsfo.retrofitted_fans / 100.0

    # Contingency: Waste and byproduct handling (D255) [$]
    lsfo.contingency_waste_handling = (
        case.lsfo_rate_contingency_waste * lsfo.retrofitted_waste_handling / 100.0
    )

    # Contingency: Thickener system (D256) [$]
    lsfo.contingency_thickener = (
        case.lsfo_rate_contingency_waste * lsfo.retrofitted_thickener / 100.0
    )

    # Contingency: Support equipment (D257) [$]
    lsfo.contingency_support = case.lsfo_rate_contingency_support * lsfo.retrofitted_support / 100.0

    # Contingency: Chimney (D258) [$]
    lsfo.contingency_chimney = case.lsfo_rate_contingency_support * lsfo.retrofitted_chimney / 100.0

    # Contingency: Total (D259) [$]
    lsfo.contingency_total = (
        lsfo.contingency_reagent_feed
        + lsfo.contingency_ball_mill
        + lsfo.contingency_acid_tank
        + lsfo.contingency_so2_removal
        + lsfo.contingency_absorbers
        + lsfo.contingency_spray_pumps
        + lsfo.contingency_gas_handling
        + lsfo.contingency_fans
        + lsfo.contingency_waste_handling
        + lsfo.contingency_thickener
        + lsfo.contingency_support
        + lsfo.contingency_chimney
    )

    # Total plant cost (TPC) (D261) [$]
    lsfo.plant_cost = (
        lsfo.retrofitted_total
        + lsfo.facilities_total
        + lsfo.engineering_total
        + lsfo.contingency_total
    )

    # TPC with the prime contractor's markup (D262) [$]
    lsfo.capital_marked_up = lsfo.plant_cost * (1.0 + case.contractor_markup / 100.0)

    # Total cash expended (TCE) (D263) [$]
    lsfo.capital_cash = lsfo.capital_marked_up * cc.building_cash_factor

    # Allowance for funds during construction (AFDC) (D265) [$]
    lsfo.capital_funds = lsfo.capital_marked_up * cc.building_funds_factor

    # Total plant investment (TPI) (D267) [$]
    lsfo.capital_investment = lsfo.capital_cash + lsfo.capital_funds

    yield  # The rest of this section runs after other sections.

    # A month of O&M at full load [$]
    lsfo.capital_startup = (
        (lsfo.fixed_total + lsfo.variable_om / case.capacity_factor * 100.0) * 1.0 / 12.0
    )

    # Preproduction costs (D269) [$]
    lsfo.capital_preproduction = 0.02 * lsfo.capital_investment + lsfo.capital_startup

    # Inventory capital (D270) [$]
    lsfo.capital_inventory = lsfo.reagent * case.limestone_storage * case.limestone_price * 0.012

    # Total capital requirement (TCR) (D272) [$]
    lsfo.capital_total = (
        lsfo.capital_investment + lsfo.capital_preproduction + lsfo.capital_inventory
    )

    # TCR per kW (D273) [$/kW]
    lsfo.capital_per_kw = lsfo.capital_total / case.unit_size / 1000.0


def compute_maintenance(case: rules.PartialCase) -> None:
    """Maintenance"""
    lsfo = case.lsfo

    # TPC without retrofit factor: Reagent feed system (D279) [$]
    lsfo.installed_reagent_feed = (
        lsfo.cost_reagent_feed
        * (1.0 + case.lsfo_rate_facilities_feed / 100.0 + case.lsfo_rate_engineering_feed / 100.0)
        * (1.0 + case.lsfo_rate_contingency_feed / 100.0)
    )

    # TPC without retrofit factor: Ball mill and hydroclones (D280) [$]
    lsfo.installed_ball_mill = (
        lsfo.cost_ball_mill
        * (1.0 + case.lsfo_rate_facilities_feed / 100.0 + case.lsfo_rate_engineering_feed / 100.0)
        * (1.0 + case.lsfo_rate_contingency_feed / 100.0)
    )

    # TPC without retrofit factor: DBA tank (D281) [$]
    lsfo.installed_acid_tank = (
        lsfo.cost_acid_tank
        * (1.0 + case.lsfo_rate_facilities_feed / 100.0 + case.lsfo_rate_engineering_feed / 100.0)
        * (1.0 + case.lsfo_rate_contingency_feed / 100.0)
    )

    # TPC without retrofit factor: SO2 removal system (D282) [$]
    lsfo.installed_so2_removal = (
        lsfo.cost_so2_removal
        * (
            1.0
            + case.lsfo_rate_facilities_removal / 100.0
            + case.lsfo_rate_engineering_removal / 100.0
        )
        * (1.0 + case.lsfo_rate_contingency_removal / 100.0)
    )

    # TPC without retrofit factor: Absorber towers (D283) [$]
    lsfo.installed_absorbers = (
        lsfo.cost_absorbers
        * (
            1.0
            + case.lsfo_rate_facilities_removal / 100.0
            + case.lsfo_rate_engineering_removal / 100.0
        )
        * (1.0 + case.lsfo_rate_contingency_removal / 100.0)
    )

    # TPC without retrofit factor: Spray pumps (D284) [$]
    lsfo.installed_spray_pumps = (
        lsfo.cost_spray_pumps
        * (
            1.0
            + case.lsfo_rate_facilities_removal / 100.0
            + case.lsfo_rate_engineering_removal / 100.0
        )
        * (1.0 + case.lsfo_rate_contingency_removal / 100.0)
    )

    # TPC without retrofit factor: Flue gas handling system (D285) [$]
    lsfo.installed_gas_handling = (
        lsfo.cost_gas_handling
        * (1.0 + case.lsfo_rate_facilities_gas / 100.0 + case.lsfo_rate_engineering_gas / 100.0)
        * (1.0 + case.lsfo_rate_contingency_gas / 100.0)
    )

    # TPC without retrofit factor: ID fans (D286) [$]
    lsfo.installed_fans = (
        lsfo.cost_fans
        * (1.0 + case.lsfo_rate_facilities_gas / 100.0 + case.lsfo_rate_engineering_gas / 100.0)
        * (1.0 + case.lsfo_rate_contingency_gas / 100.0)
    )

    # TPC without retrofit factor: Waste and byproduct handling (D287) [$]
    lsfo.installed_waste_handling = (
        lsfo.cost_waste_handling
        * (1.0 + case.lsfo_rate_facilities_waste / 100.0 + case.lsfo_rate_engineering_waste / 100.0)
        * (1.0 + case.lsfo_rate_contingency_waste / 100.0)
    )

    # TPC without retrofit factor: Thickener system (D288) [$]
    lsfo.installed_thickener = (
        lsfo.cost_thickener
        * (1.0 + case.lsfo_rate_facilities_waste / 100.0 + case.lsfo_rate_engineering_waste / 100.0)
        * (1.0 + case.lsfo_rate_contingency_waste / 100.0)
    )

    # TPC without retrofit factor: Support equipment (D289) [$]
    lsfo.installed_support = (
        lsfo.cost_support
        * (
            1.0
            + case.lsfo_rate_facilities_support / 100.0
            + case.lsfo_rate_engineering_support / 100.0
        )
        * (1.0 + case.lsfo_rate_contingency_support / 100.0)
    )

    # TPC without retrofit factor: Chimney (D290) [$]
    lsfo.installed_chimney = (
        lsfo.cost_chimney
        * (
            1.0
            + case.lsfo_rate_facilities_support / 100.0
            + case.lsfo_rate_engineering_support / 100.0
        )
        * (1.0 + case.lsfo_rate_contingency_support / 100.0)
    )

    # TPC without retrofit factor: Total (D291) [$]
    lsfo.installed_total = (
        lsfo.installed_reagent_feed
        + lsfo.installed_ball_mill
        + lsfo.installed_acid_tank
        + lsfo.installed_so2_removal
        + lsfo.installed_absorbers
        + lsfo.installed_spray_pumps
        + lsfo.installed_gas_handling
        + lsfo.installed_fans
        + lsfo.installed_waste_handling
        + lsfo.installed_thickener
        + lsfo.installed_support
        + lsfo.installed_chimney
    )
    if not lsfo.installed_total * case.retrofit_factor - lsfo.plant_cost < 1.0:
        case.warnings.add(
            "lsfo.installed_total",
            "The workbook adds contingency to the facilities and fees here alone, so the maintenance is too high: by 3% at the default rates.",
        )

    # First-year maintenance: Reagent feed system (D294) [$/yr]
    lsfo.maintenance_reagent_feed = (
        case.lsfo_rate_maintenance_feed * lsfo.installed_reagent_feed / 1.0 * 1.0 / 100.0
    )

    # First-year maintenance: Ball mill and hydroclones (D295) [$/yr]
    lsfo.maintenance_ball_mill = (
        case.lsfo_rate_maintenance_feed * lsfo.installed_ball_mill / 1.0 * 1.0 / 100.0
    )

    # First-year maintenance: DBA tank (D296) [$/yr]
    lsfo.maintenance_acid_tank = (
        case.lsfo_rate_maintenance_feed * lsfo.installed_acid_tank / 1.0 * 1.0 / 100.0
    )

    # First-year maintenance: SO2 removal system (D297) [$/yr]
    lsfo.maintenance_so2_removal = (
        case.lsfo_rate_maintenance_removal
        * lsfo.installed_so2_removal
        / 1.0
        * (0.95 if case.dibasic_acid else 1.0)
        / 100.0
    )

    # First-year maintenance: Absorber towers (D298) [$/yr]
    lsfo.maintenance_absorbers = (
        case.lsfo_rate_maintenance_removal
        * lsfo.installed_absorbers
        / 1.0
        * (0.95 if case.dibasic_acid else 1.0)
        / 100.0
    )

    # First-year maintenance: Spray pumps (D299) [$/yr]
    lsfo.maintenance_spray_pumps = (
        case.lsfo_rate_maintenance_removal
        * lsfo.installed_spray_pumps
        / 1.0
        * (0.95 if case.dibasic_acid else 1.0)
        / 100.0
    )

    # First-year maintenance: Flue gas handling system (D300) [$/yr]
    lsfo.maintenance_gas_handling = (
        case.lsfo_rate_maintenance_gas * lsfo.installed_gas_handling / 1.0 * 1.0 / 100.0
    )

    # First-year maintenance: ID fans (D301) [$/yr]
    lsfo.maintenance_fans = case.lsfo_rate_maintenance_gas * lsfo.installed_fans / 1.0 * 1.0 / 100.0

    # First-year maintenance: Waste and byproduct handling (D302) [$/yr]
    lsfo.maintenance_waste_handling = (
        case.lsfo_rate_maintenance_waste * lsfo.installed_waste_handling / 1.0 * 1.0 / 100.0
    )

    # First-year maintenance: Thickener system (D303) [$/yr]
    lsfo.maintenance_thickener = (
        case.lsfo_rate_maintenance_waste * lsfo.installed_thickener / 1.0 * 1.0 / 100.0
    )

    # First-year maintenance: Support equipment (D304) [$/yr]
    lsfo.maintenance_support = (
        case.lsfo_rate_maintenance_support * lsfo.installed_support / 1.0 * 1.0 / 100.0
    )

    # First-year maintenance: Chimney (D305) [$/yr]
    lsfo.maintenance_chimney = (
        case.lsfo_rate_maintenance_support * lsfo.installed_chimney / 1.0 * 1.0 / 100.0
    )

    # First-year maintenance: Total (D306) [$/yr]
    lsfo.maintenance_total = (
        lsfo.maintenance_reagent_feed
        + lsfo.maintenance_ball_mill
        + lsfo.maintenance_acid_tank
        + lsfo.maintenance_so2_removal
        + lsfo.maintenance_absorbers
        + lsfo.maintenance_spray_pumps
        + lsfo.maintenance_gas_handling
        + lsfo.maintenance_fans
        + lsfo.maintenance_waste_handling
        + lsfo.maintenance_thickener
        + lsfo.maintenance_support
        + lsfo.maintenance_chimney
    )


def compute_om(case: rules.PartialCase) -> rules.Pauses:
    """O&M"""
    cc = case.cc
    lsfo = case.lsfo

    if not (case.cost_year == 1998.0 or not case.dibasic_acid):
        case.warnings.add(
            "lsfo.acid_cost",
            "The workbook fixes the acid at its 1998 price of $430 a ton, whatever cost_year is.",
        )

    yield  # The rest of this section runs after other sections.

    # Cost basis year (D311)
    lsfo.om_year = case.cost_year

    # Reagent required (D313) [lb/hr]
    lsfo.reagent = lsfo.limestone_total

    # Reagent per unit of heat (D314) [lb/MMBtu]
    lsfo.reagent_per_heat = lsfo.reagent / cc.heat_input

    # DBA required (D315) [lb/hr]
    lsfo.acid = lsfo.acid_feed

    # SO2 removal (D316) [%]
    lsfo.so2_share_removed = case.lsfo_removal

    # Sludge to disposal, dry (D317) [lb/hr]
    lsfo.sludge = 0.0 if case.disposal == "Wallboard" else lsfo.dry_product

    # Steam (D318) [lb/hr]
    lsfo.steam = lsfo.steam_duty / 855.14

    # Power (D319) [kW]
    lsfo.power = 0.02 * case.unit_size * (0.8231 if case.dibasic_acid else 1.0) * 1000.0

    # Byproduct (D320) [lb/hr]
    lsfo.byproduct = lsfo.dry_product if case.disposal == "Wallboard" else 0.0

    # Number of operators (D323)
    lsfo.operators = 41.69041 * math.pow(case.unit_size, -0.322307) * case.unit_size / 100.0

    # Operating labor (D325) [$/yr]
    lsfo.fixed_labor = lsfo.operators * case.operating_wage * 40.0 * 52.0

    # Reagent (D331) [$/yr]
    lsfo.reagent_cost = lsfo.reagent * cc.operating_hours * case.limestone_price / 2000.0

    # DBA (D332) [$/yr]
    lsfo.acid_cost = lsfo.acid * cc.operating_hours * 430.0 / 2000.0

    # Disposal (D333) [$/yr]
    lsfo.disposal_cost = (
        lsfo.sludge
        * cc.operating_hours
        * (case.stacking_price if case.disposal == "Stacking" else case.landfill_price)
        / 2000.0
    )

    # Credit for byproduct (D334) [$/yr]
    lsfo.byproduct_credit = lsfo.byproduct * cc.operating_hours * case.gypsum_price / 2000.0
    if lsfo.byproduct_credit != 0.0:
        case.warnings.add(
            "lsfo.byproduct_credit",
            "The workbook adds the gypsum credit to the costs, so the variable O&M is too high by twice this row.",
        )

    # Steam (D335) [$/yr]
    lsfo.steam_cost = lsfo.steam * cc.operating_hours * case.steam_price / 1000.0

    # Power (D336) [$/yr]
    lsfo.power_cost = lsfo.power * cc.operating_hours * case.power_price / 1000.0

    # Total variable O&M (D337) [$/yr]
    lsfo.variable_om = (
        lsfo.reagent_cost
        + lsfo.acid_cost
        + lsfo.disposal_cost
        + lsfo.byproduct_credit
        + lsfo.steam_cost
        + lsfo.power_cost
    )

    yield  # The rest of this section runs after other sections.

    # Maintenance labor and materials (D326) [$/yr]
    lsfo.fixed_maintenance = lsfo.maintenance_total

    # Administrative and support labor (D327) [$/yr]
    lsfo.fixed_overhead = 0.3 * (lsfo.fixed_labor + 0.4 * lsfo.fixed_maintenance)

    # Total fixed O&M (D328) [$/yr]
    lsfo.fixed_total = lsfo.fixed_labor + lsfo.fixed_maintenance + lsfo.fixed_overhead


def compute_reactions(case: rules.PartialCase) -> None:
    """Reactions"""
    cc = case.cc
    lsfo = case.lsfo

    # SO2 removed [lbmol/hr]
    lsfo.so2_removed_moles = (
        case.lsfo_removal * lsfo.fan_outlet_flow_SO2 / tables.MOLAR_MASS("SO2") / 100.0
    )
    if not lsfo.so2_removed_moles > 0.0:
        raise rules.Unmet(
            "lsfo.so2_removed_moles", "requires so2_removed_moles > 0",
            "The coal has no sulfur, so there is nothing to scrub.",
        )

    # Sulfite reaction, molar: SO2 (D345) [lbmol/hr]
    lsfo.absorbed_moles_SO2 = lsfo.so2_removed_moles

    # Sulfite reaction, molar: CaCO3 (D346) [lbmol/hr]
    lsfo.absorbed_moles_CaCO3 = lsfo.so2_removed_moles

    # Sulfite reaction, molar: H2O (D347) [lbmol/hr]
    lsfo.absorbed_moles_H2O = lsfo.so2_removed_moles / 2.0

    # Sulfite reaction, molar: CaSO3·½H2O (D348) [lbmol/hr]
    lsfo.absorbed_moles_sulfite = lsfo.so2_removed_moles

    # Sulfite reaction, molar: CO2 (D349) [lbmol/hr]
    lsfo.absorbed_moles_CO2 = lsfo.so2_removed_moles

    # Sulfite reaction: SO2 (D350) [lb/hr]
    lsfo.absorbed_SO2 = lsfo.absorbed_moles_SO2 * tables.MOLAR_MASS("SO2")

    # Sulfite reaction: CaCO3 (D351) [lb/hr]
    lsfo.absorbed_CaCO3 = lsfo.absorbed_moles_CaCO3 * tables.MOLAR_MASS("CaCO3")

    # Sulfite reaction: H2O (D352) [lb/hr]
    lsfo.absorbed_H2O = lsfo.absorbed_moles_H2O * tables.MOLAR_MASS("H2O")

    # Sulfite reaction: CaSO3·½H2O (D353) [lb/hr]
    lsfo.absorbed_sulfite = lsfo.absorbed_moles_sulfite * cc.sulfite_molar_mass

    # Sulfite reaction: CO2 (D354) [lb/hr]
    lsfo.absorbed_CO2 = lsfo.absorbed_moles_CO2 * tables.MOLAR_MASS("CO2")

    # Sulfate reaction, molar: CaSO3·½H2O (D357) [lbmol/hr]
    lsfo.oxidized_moles_sulfite = lsfo.absorbed_moles_sulfite

    # Sulfate reaction, molar: O2 (D358) [lbmol/hr]
    lsfo.oxidized_moles_O2 = lsfo.absorbed_moles_sulfite / 2.0

    # Sulfate reaction, molar: H2O (D359) [lbmol/hr]
    lsfo.oxidized_moles_H2O = 1.5 * lsfo.absorbed_moles_sulfite

    # Sulfate reaction, molar: CaSO4·2H2O (D360) [lbmol/hr]
    lsfo.oxidized_moles_gypsum = lsfo.absorbed_moles_sulfite

    # Sulfate reaction: CaSO3·½H2O (D361) [lb/hr]
    lsfo.oxidized_sulfite = lsfo.oxidized_moles_sulfite * cc.sulfite_molar_mass

    # Sulfate reaction: O2 (D362) [lb/hr]
    lsfo.oxidized_O2 = lsfo.oxidized_moles_O2 * tables.MOLAR_MASS("O2")

    # Sulfate reaction: H2O (D363) [lb/hr]
    lsfo.oxidized_H2O = lsfo.oxidized_moles_H2O * tables.MOLAR_MASS("H2O")

    # Sulfate reaction: CaSO4·2H2O (D364) [lb/hr]
    lsfo.oxidized_gypsum = lsfo.oxidized_moles_gypsum * tables.MOLAR_MASS("gypsum")

    # CaCl2 formed [lbmol/hr]
    lsfo.chloride_moles = lsfo.fan_outlet_flow_HCl / tables.MOLAR_MASS("HCl") / 2.0

    # CaCl2 formed in each absorber [lbmol/hr]
    lsfo.chloride_per_absorber = lsfo.chloride_moles / case.absorber_count


def compute_water_in_the_absorber(case: rules.PartialCase) -> None:
    """Water in the absorber"""
    lsfo = case.lsfo

    # Absolute pressure in the absorber [inHg]
    lsfo.absorber_pressure = (
        case.ambient_pressure + (lsfo.inlet_pressure - 1.0) / tables.LIQUID_COLUMN("water")
    )

    # Saturation temperature [degF]
    lsfo.saturation_temperature = case.lsfo_saturation
    if not lsfo.saturation_temperature >= 120.0:
        raise rules.Unmet(
            "lsfo.saturation_temperature", "requires saturation_temperature >= 120 [degF]",
            "The workbook's steam table has no lower temperature.",
        )
    if not lsfo.saturation_temperature < 146.0:
        case.warnings.add(
            "lsfo.saturation_temperature",
            "The workbook's steam table ends at 145 °F and its last line is used, so the gas holds too little water.",
        )

    # Vapor pressure of water [inHg]
    lsfo.vapor_pressure = tables.SATURATION_PRESSURE(lsfo.saturation_temperature) * 29.92 / 14.696

    # Mole fraction of H2O (D367)
    lsfo.vapor_fraction = lsfo.vapor_pressure / lsfo.absorber_pressure
    if not lsfo.vapor_fraction < 1.0:
        raise rules.Unmet(
            "lsfo.vapor_fraction", "requires vapor_fraction < 1", "Water boils at this pressure."
        )

    # Dry gas to each absorber [lbmol/hr]
    lsfo.dry_gas_moles = (
        lsfo.inlet_flow_NOx / 38.0056
        + lsfo.inlet_flow_CO2 / tables.MOLAR_MASS("CO2")
        + lsfo.inlet_flow_N2 / tables.MOLAR_MASS("N2")
        + lsfo.inlet_flow_SO2 / tables.MOLAR_MASS("SO2")
        + lsfo.inlet_flow_O2 / tables.MOLAR_MASS("O2")
    )

    # H2O in the gas (D368) [lbmol/hr]
    lsfo.vapor_moles = lsfo.dry_gas_moles * lsfo.vapor_fraction / (1.0 - lsfo.vapor_fraction)


def compute_dibasic_acid(case: rules.PartialCase) -> None:
    """Dibasic acid"""
    lsfo = case.lsfo

    # SO2 removed (D371) [lb/hr]
    lsfo.so2_removed = lsfo.inlet_flow_SO2 - lsfo.outlet_flow_SO2

    # DBA added (D372) [lb/hr]
    lsfo.acid_feed = 20.0 * lsfo.so2_removed / 2000.0 if case.dibasic_acid else 0.0

    # DBA added, as a 50% solution (D373) [gpm]
    lsfo.acid_volume = lsfo.acid_feed / (tables.LIQUID_DENSITY("water") * (1.0 + 0.5)) / 60.0


# methodic checksum c03ce46372fc18dd
