"""Constants and combustion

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
    """Constants and combustion: its filled rows."""

    limestone_purity: float
    """CaCO3 in the limestone (D53) [%]"""
    lime_purity: float
    """CaO in the lime (D79) [%]"""
    sulfite_molar_mass: float
    """Molar mass of CaSO3·½H2O [lb/lbmol]"""
    case_1_lime_ratio: float
    """Lime feed ratio for the coal of Case 1"""
    nitrogen_per_oxygen: float
    """Moles of N2 in air per mole of O2"""
    molar_humidity: float
    """Moles of H2O per mole of dry air"""
    operating_hours: float
    """Hours a year at full load [hr/yr]"""
    generation: float
    """Generation [MWh/yr]"""
    stack_molar_heat_CO2: float
    """Molar heat capacity: CO2 (C229) [Btu/lbmol degF]"""
    stack_molar_heat_N2: float
    """Molar heat capacity: N2 (C230) [Btu/lbmol degF]"""
    stack_molar_heat_SO2: float
    """Molar heat capacity: SO2 (C233) [Btu/lbmol degF]"""
    stack_molar_heat_O2: float
    """Molar heat capacity: O2 (C228) [Btu/lbmol degF]"""
    stack_molar_heat_HCl: float
    """Molar heat capacity: HCl (C234) [Btu/lbmol degF]"""
    stack_molar_heat_NOx: float
    """Molar heat capacity: NOx (C232) [Btu/lbmol degF]"""
    stack_molar_heat_H2O: float
    """Molar heat capacity: H2O (C231) [Btu/lbmol degF]"""
    stack_warm_c: float
    """Stack outlet temperature (C235) [degC]"""
    stack_warm_k: float
    """Stack outlet temperature, absolute (C236) [K]"""
    stack_cool_c: float
    """Reference temperature (C237) [degC]"""
    stack_cool_k: float
    """Reference temperature, absolute (C238) [K]"""
    own_moisture: float | None
    """Own coal, as received: Moisture [%]"""
    own_carbon: float | None
    """Own coal, as received: Carbon [%]"""
    own_hydrogen: float | None
    """Own coal, as received: Hydrogen [%]"""
    own_nitrogen: float | None
    """Own coal, as received: Nitrogen [%]"""
    own_chlorine: float | None
    """Own coal, as received: Chlorine [%]"""
    own_sulfur: float | None
    """Own coal, as received: Sulfur [%]"""
    own_ash: float | None
    """Own coal, as received: Ash [%]"""
    own_oxygen: float | None
    """Own coal, as received: Oxygen [%]"""
    own_volatiles: float
    """Own coal: Volatile matter [%]"""
    own_fixed_carbon: float
    """Own coal: Fixed carbon [%]"""
    own_price: float
    """Own coal: Cost [$/MMBtu]"""
    own_ash_oxide_SiO2: float
    """Ash of own coal: SiO2 [%]"""
    own_ash_oxide_Al2O3: float
    """Ash of own coal: Al2O3 [%]"""
    own_ash_oxide_TiO2: float
    """Ash of own coal: TiO2 [%]"""
    own_ash_oxide_Fe2O3: float
    """Ash of own coal: Fe2O3 [%]"""
    own_ash_oxide_CaO: float
    """Ash of own coal: CaO [%]"""
    own_ash_oxide_MgO: float
    """Ash of own coal: MgO [%]"""
    own_ash_oxide_Na2O: float
    """Ash of own coal: Na2O [%]"""
    own_ash_oxide_K2O: float
    """Ash of own coal: K2O [%]"""
    own_ash_oxide_P2O5: float
    """Ash of own coal: P2O5 [%]"""
    own_ash_oxide_SO3: float
    """Ash of own coal: SO3 [%]"""
    own_ash_oxide_other: float
    """Ash of own coal: Unaccounted for [%]"""
    proximate_moisture: float
    """Proximate analysis: Moisture (E312) [%]"""
    proximate_volatiles: float
    """Proximate analysis: Volatile matter (E313) [%]"""
    proximate_fixed_carbon: float
    """Proximate analysis: Fixed carbon (E314) [%]"""
    proximate_ash: float
    """Proximate analysis: Ash (E315) [%]"""
    proximate_total: float
    """Proximate analysis: Total (E316) [%]"""
    ultimate_moisture: float
    """Ultimate analysis: Moisture (E319) [%]"""
    ultimate_carbon: float
    """Ultimate analysis: Carbon (E320) [%]"""
    ultimate_hydrogen: float
    """Ultimate analysis: Hydrogen (E321) [%]"""
    ultimate_nitrogen: float
    """Ultimate analysis: Nitrogen (E322) [%]"""
    ultimate_chlorine: float
    """Ultimate analysis: Chlorine (E323) [%]"""
    ultimate_sulfur: float
    """Ultimate analysis: Sulfur (E324) [%]"""
    ultimate_ash: float
    """Ultimate analysis: Ash (E325) [%]"""
    ultimate_oxygen: float
    """Ultimate analysis: Oxygen (E326) [%]"""
    ultimate_total: float
    """Ultimate analysis: Total (E327) [%]"""
    mott_spooner: float
    """Heating value by the modified Mott-Spooner formula [Btu/lb]"""
    heating_value: float
    """Higher heating value (E330) [Btu/lb]"""
    coal_price: float
    """Coal cost (E331) [$/MMBtu]"""
    ash_oxide_SiO2: float
    """Ash analysis: SiO2 (E333) [%]"""
    ash_oxide_Al2O3: float
    """Ash analysis: Al2O3 (E334) [%]"""
    ash_oxide_TiO2: float
    """Ash analysis: TiO2 (E335) [%]"""
    ash_oxide_Fe2O3: float
    """Ash analysis: Fe2O3 (E336) [%]"""
    ash_oxide_CaO: float
    """Ash analysis: CaO (E337) [%]"""
    ash_oxide_MgO: float
    """Ash analysis: MgO (E338) [%]"""
    ash_oxide_Na2O: float
    """Ash analysis: Na2O (E339) [%]"""
    ash_oxide_K2O: float
    """Ash analysis: K2O (E340) [%]"""
    ash_oxide_P2O5: float
    """Ash analysis: P2O5 (E341) [%]"""
    ash_oxide_SO3: float
    """Ash analysis: SO3 (E342) [%]"""
    ash_oxide_other: float
    """Ash analysis: Unaccounted for (E343) [%]"""
    ash_oxide_total: float
    """Ash analysis: Total (E344) [%]"""
    proximate_mass_moisture: float
    """Proximate: Moisture (E347) [lb/MMBtu]"""
    proximate_mass_volatiles: float
    """Proximate: Volatile matter (E348) [lb/MMBtu]"""
    proximate_mass_fixed_carbon: float
    """Proximate: Fixed carbon (E349) [lb/MMBtu]"""
    proximate_mass_ash: float
    """Proximate: Ash (E350) [lb/MMBtu]"""
    proximate_mass_total: float
    """Proximate: Total (E351) [lb/MMBtu]"""
    fuel_mass_moisture: float
    """Ultimate: Moisture (E354) [lb/MMBtu]"""
    fuel_mass_carbon: float
    """Ultimate: Carbon (E355) [lb/MMBtu]"""
    fuel_mass_hydrogen: float
    """Ultimate: Hydrogen (E356) [lb/MMBtu]"""
    fuel_mass_nitrogen: float
    """Ultimate: Nitrogen (E357) [lb/MMBtu]"""
    fuel_mass_chlorine: float
    """Ultimate: Chlorine (E358) [lb/MMBtu]"""
    fuel_mass_sulfur: float
    """Ultimate: Sulfur (E359) [lb/MMBtu]"""
    fuel_mass_ash: float
    """Ultimate: Ash (E360) [lb/MMBtu]"""
    fuel_mass_oxygen: float
    """Ultimate: Oxygen (E361) [lb/MMBtu]"""
    fuel_mass_total: float
    """Ultimate: Total (E362) [lb/MMBtu]"""
    fuel_moles_moisture: float
    """Ultimate, molar: Moisture (E365) [lbmol/MMBtu]"""
    fuel_moles_carbon: float
    """Ultimate, molar: Carbon (E366) [lbmol/MMBtu]"""
    fuel_moles_hydrogen: float
    """Ultimate, molar: Hydrogen (E367) [lbmol/MMBtu]"""
    fuel_moles_nitrogen: float
    """Ultimate, molar: Nitrogen (E368) [lbmol/MMBtu]"""
    fuel_moles_chlorine: float
    """Ultimate, molar: Chlorine (E369) [lbmol/MMBtu]"""
    fuel_moles_sulfur: float
    """Ultimate, molar: Sulfur (E370) [lbmol/MMBtu]"""
    fuel_moles_ash: float
    """Ultimate, molar: Ash (E371) [lbmol/MMBtu]"""
    fuel_moles_oxygen: float
    """Ultimate, molar: Oxygen (E372) [lbmol/MMBtu]"""
    oxygen_supplied: float
    """O2 supplied, theoretical and excess (E380) [lbmol/MMBtu]"""
    nitrogen_supplied: float
    """N2 supplied with it [lbmol/MMBtu]"""
    theoretical_air: float
    """Theoretical wet air (E417) [lb/MMBtu]"""
    nox_formed: float
    """NOx formed (E425) [lb/MMBtu]"""
    unburned_carbon: float
    """Carbon loss (E426) [lbmol/MMBtu]"""
    economizer_moles_CO2: float
    """Moles: CO2 (E376) [lbmol/MMBtu]"""
    economizer_moles_N2: float
    """Moles: N2 (E381) [lbmol/MMBtu]"""
    economizer_moles_SO2: float
    """Moles: SO2 (E379) [lbmol/MMBtu]"""
    economizer_moles_O2: float
    """Moles: O2 (E382) [lbmol/MMBtu]"""
    economizer_moles_HCl: float
    """Moles: HCl (E378) [lbmol/MMBtu]"""
    economizer_moles_NOx: float
    """Moles: NOx (E377) [lbmol/MMBtu]"""
    economizer_moles_H2O: float
    """Moles: H2O (E383) [lbmol/MMBtu]"""
    economizer_dry_moles: float
    """Moles: Total dry (E384) [lbmol/MMBtu]"""
    economizer_wet_moles: float
    """Moles: Total wet (E385) [lbmol/MMBtu]"""
    economizer_wet_share_CO2: float
    """Wet gas by volume: CO2 (E389) [%]"""
    economizer_wet_share_N2: float
    """Wet gas by volume: N2 (E390) [%]"""
    economizer_wet_share_SO2: float
    """Wet gas by volume: SO2 (E393) [ppmv]"""
    economizer_wet_share_O2: float
    """Wet gas by volume: O2 (E388) [%]"""
    economizer_wet_share_HCl: float
    """Wet gas by volume: HCl (E392) [ppmv]"""
    economizer_wet_share_NOx: float
    """Wet gas by volume: NOx (E391) [ppmv]"""
    economizer_wet_share_H2O: float
    """Wet gas by volume: H2O (E394) [%]"""
    economizer_dry_share_CO2: float
    """Dry gas by volume: CO2 (E398) [%]"""
    economizer_dry_share_N2: float
    """Dry gas by volume: N2 (E399) [%]"""
    economizer_dry_share_SO2: float
    """Dry gas by volume: SO2 (E402) [ppmv]"""
    economizer_dry_share_O2: float
    """Dry gas by volume: O2 (E397) [%]"""
    economizer_dry_share_HCl: float
    """Dry gas by volume: HCl (E401) [ppmv]"""
    economizer_dry_share_NOx: float
    """Dry gas by volume: NOx (E400) [ppmv]"""
    economizer_dry_share_H2O: float
    """Dry gas by volume: H2O (E403) [%]"""
    economizer_mass_CO2: float
    """Mass: CO2 (E408) [lb/MMBtu]"""
    economizer_mass_N2: float
    """Mass: N2 (E409) [lb/MMBtu]"""
    economizer_mass_SO2: float
    """Mass: SO2 (E412) [lb/MMBtu]"""
    economizer_mass_O2: float
    """Mass: O2 (E407) [lb/MMBtu]"""
    economizer_mass_HCl: float
    """Mass: HCl (E411) [lb/MMBtu]"""
    economizer_mass_NOx: float
    """Mass: NOx (E410) [lb/MMBtu]"""
    economizer_mass_H2O: float
    """Mass: H2O (E413) [lb/MMBtu]"""
    economizer_dry_mass: float
    """Mass: Total dry (E414) [lb/MMBtu]"""
    economizer_wet_mass: float
    """Mass: Total wet (E415) [lb/MMBtu]"""
    economizer_water_share: float
    """H2O by weight (E416) [%]"""
    economizer_wet_air: float
    """Total wet air (E418) [lb/MMBtu]"""
    economizer_molar_mass: float
    """Molar mass of the wet gas (E419) [lb/lbmol]"""
    economizer_volume: float
    """Flue gas per unit of heat (E496) [scf/MMBtu]"""
    economizer_gas_flow: float
    """Flue gas (E497) [scfm]"""
    economizer_gas_rate: float
    """Wet flue gas (E498) [lb/hr]"""
    economizer_air_flow: float
    """Wet air (E499) [scfm]"""
    economizer_air_rate: float
    """Wet air, by mass (E500) [lb/hr]"""
    economizer_air_ratio: float
    """Total air (E501) [%]"""
    economizer_excess_air: float
    """Excess air (E502) [%]"""
    dry_leak: float
    """Dry air leaking in (E441) [lbmol/MMBtu]"""
    wet_leak: float
    """Wet air leaking in (E442) [lbmol/MMBtu]"""
    leak_flow: float
    """Wet air leakage (E510) [scfm]"""
    leak_rate: float
    """Wet air leakage, by mass (E511) [lb/hr]"""
    air_heater_moles_CO2: float
    """Moles: CO2 (E431) [lbmol/MMBtu]"""
    air_heater_moles_N2: float
    """Moles: N2 (E435) [lbmol/MMBtu]"""
    air_heater_moles_SO2: float
    """Moles: SO2 (E434) [lbmol/MMBtu]"""
    air_heater_moles_O2: float
    """Moles: O2 (E436) [lbmol/MMBtu]"""
    air_heater_moles_HCl: float
    """Moles: HCl (E433) [lbmol/MMBtu]"""
    air_heater_moles_NOx: float
    """Moles: NOx (E432) [lbmol/MMBtu]"""
    air_heater_moles_H2O: float
    """Moles: H2O (E437) [lbmol/MMBtu]"""
    air_heater_dry_moles: float
    """Moles: Total dry (E438) [lbmol/MMBtu]"""
    air_heater_wet_moles: float
    """Moles: Total wet (E439) [lbmol/MMBtu]"""
    air_heater_wet_share_CO2: float
    """Wet gas by volume: CO2 (E446) [%]"""
    air_heater_wet_share_N2: float
    """Wet gas by volume: N2 (E447) [%]"""
    air_heater_wet_share_SO2: float
    """Wet gas by volume: SO2 (E450) [ppmv]"""
    air_heater_wet_share_O2: float
    """Wet gas by volume: O2 (E445) [%]"""
    air_heater_wet_share_HCl: float
    """Wet gas by volume: HCl (E449) [ppmv]"""
    air_heater_wet_share_NOx: float
    """Wet gas by volume: NOx (E448) [ppmv]"""
    air_heater_wet_share_H2O: float
    """Wet gas by volume: H2O (E451) [%]"""
    air_heater_wet_share_total: float
    """Wet gas by volume: Total (E452) [%]"""
    air_heater_dry_share_CO2: float
    """Dry gas by volume: CO2 (E456) [%]"""
    air_heater_dry_share_N2: float
    """Dry gas by volume: N2 (E457) [%]"""
    air_heater_dry_share_SO2: float
    """Dry gas by volume: SO2 (E460) [ppmv]"""
    air_heater_dry_share_O2: float
    """Dry gas by volume: O2 (E455) [%]"""
    air_heater_dry_share_HCl: float
    """Dry gas by volume: HCl (E459) [ppmv]"""
    air_heater_dry_share_NOx: float
    """Dry gas by volume: NOx (E458) [ppmv]"""
    air_heater_dry_share_H2O: float
    """Dry gas by volume: H2O (E461) [%]"""
    air_heater_dry_share_total: float
    """Dry gas by volume: Total (E462) [%]"""
    air_heater_mass_CO2: float
    """Mass: CO2 (E467) [lb/MMBtu]"""
    air_heater_mass_N2: float
    """Mass: N2 (E468) [lb/MMBtu]"""
    air_heater_mass_SO2: float
    """Mass: SO2 (E471) [lb/MMBtu]"""
    air_heater_mass_O2: float
    """Mass: O2 (E466) [lb/MMBtu]"""
    air_heater_mass_HCl: float
    """Mass: HCl (E470) [lb/MMBtu]"""
    air_heater_mass_NOx: float
    """Mass: NOx (E469) [lb/MMBtu]"""
    air_heater_mass_H2O: float
    """Mass: H2O (E472) [lb/MMBtu]"""
    air_heater_dry_mass: float
    """Mass: Total dry (E473) [lb/MMBtu]"""
    air_heater_wet_mass: float
    """Mass: Total wet (E474) [lb/MMBtu]"""
    air_heater_water_share: float
    """H2O by weight (E475) [%]"""
    air_heater_wet_air: float
    """Total wet air (E476) [lb/MMBtu]"""
    air_heater_molar_mass: float
    """Molar mass of the wet gas (E477) [lb/lbmol]"""
    air_heater_volume: float
    """Flue gas per unit of heat (E505) [scf/MMBtu]"""
    air_heater_gas_flow: float
    """Flue gas (E506) [scfm]"""
    air_heater_gas_rate: float
    """Wet flue gas (E507) [lb/hr]"""
    air_heater_air_flow: float
    """Wet air (E508) [scfm]"""
    air_heater_air_rate: float
    """Wet air, by mass (E509) [lb/hr]"""
    air_heater_air_ratio: float
    """Equivalent total air (E512) [%]"""
    air_heater_excess_air: float
    """Equivalent excess air (E513) [%]"""
    duct_temperature: float
    """Temperature (E514) [degF]"""
    duct_pressure: float
    """Pressure (E515) [inH2O]"""
    duct_absolute_pressure: float
    """Absolute pressure [inHg]"""
    duct_standard_flow: float
    """Standard flow [scfm]"""
    duct_actual_flow: float
    """Actual flow (E516) [acfm]"""
    dry_gas_loss: float
    """Loss to dry gas (E480) [%]"""
    moisture_loss: float
    """Loss to moisture (E481) [%]"""
    carbon_loss: float
    """Loss to unburned carbon (E482) [%]"""
    radiation_loss: float
    """Loss to radiation (E483) [%]"""
    margin: float
    """Manufacturer's margin (E484) [%]"""
    ash_loss: float
    """Loss to ash (E485) [%]"""
    losses: float
    """Total losses (E486) [%]"""
    boiler_efficiency: float
    """Boiler efficiency (E488) [%]"""
    heat_input: float
    """Heat input to the boiler (E491) [MMBtu/hr]"""
    coal_rate: float
    """Coal to the boiler (E492) [ton/hr]"""
    coal_per_heat: float
    """Coal per unit of heat (E493) [lb/MMBtu]"""
    ash_per_heat: float
    """Total ash per unit of heat (E421) [lb/MMBtu]"""
    fly_ash_per_heat: float
    """Fly ash per unit of heat (E422) [lb/MMBtu]"""
    bottom_ash_per_heat: float
    """Bottom ash per unit of heat (E423) [lb/MMBtu]"""
    fly_ash_rate: float
    """Fly ash (E519) [ton/hr]"""
    bottom_ash_rate: float
    """Bottom ash (E520) [ton/hr]"""
    ash_rate: float
    """Total ash (E521) [ton/hr]"""
    since_1998_escalation: float
    """From 1998: Escalation [$/$1998]"""
    since_1990_escalation: float
    """From 1990: Escalation [$/$1990]"""
    construction_period: float
    """Construction period (E528) [yr]"""
    current_present_worth: float
    """Current dollars: P/A factor (E531)"""
    current_annuity: float
    """Current dollars: A/P factor (E532)"""
    current_consumables_worth: float
    """Current dollars: P/AE factor of consumables (E534)"""
    current_capital_worth: float
    """Current dollars: P/AE factor of capital (E535)"""
    current_consumables_factor: float
    """Current dollars: Levelization factor of consumables (E537)"""
    current_capital_factor: float
    """Current dollars: Levelization factor of capital (E538)"""
    constant_present_worth: float
    """Constant dollars: P/A factor (E541)"""
    constant_annuity: float
    """Constant dollars: A/P factor (E542)"""
    constant_consumables_worth: float
    """Constant dollars: P/AE factor of consumables (E544)"""
    constant_capital_worth: float
    """Constant dollars: P/AE factor of capital (E545)"""
    constant_consumables_factor: float
    """Constant dollars: Levelization factor of consumables (E547)"""
    constant_capital_factor: float
    """Constant dollars: Levelization factor of capital (E548)"""
    funds_growth: float
    """Z, the growth of funds over escalation (E550)"""
    one_year_funds_factor: float
    """1 year: AFDC factor (D557)"""
    one_year_cash_factor: float
    """1 year: TCE factor (E557)"""
    two_years_funds_factor: float
    """2 years: AFDC factor (D558)"""
    two_years_cash_factor: float
    """2 years: TCE factor (E558)"""
    three_years_funds_factor: float
    """3 years: AFDC factor (D559)"""
    three_years_cash_factor: float
    """3 years: TCE factor (E559)"""
    four_years_funds_factor: float
    """4 years: AFDC factor (D560)"""
    four_years_cash_factor: float
    """4 years: TCE factor (E560)"""
    five_years_funds_factor: float
    """5 years: AFDC factor (D561)"""
    five_years_cash_factor: float
    """5 years: TCE factor (E561)"""
    six_years_funds_factor: float
    """6 years: AFDC factor (D562)"""
    six_years_cash_factor: float
    """6 years: TCE factor (E562)"""
    building_funds_factor: float
    """This unit: AFDC factor"""
    building_cash_factor: float
    """This unit: TCE factor"""


def compute_constants(case: rules.PartialCase) -> rules.Pauses:
    """Constants"""
    cc = case.cc

    if not 0.0 < cc.limestone_purity <= 100.0:
        raise rules.Unmet("cc.limestone_purity", "requires 0 < limestone_purity <= 100%")
    if not cc.limestone_purity >= 50.0:
        case.warnings.add(
            "cc.limestone_purity", "Our own check expects 50% or more. For 95.3%, enter 95.3."
        )
    if not 0.0 < cc.lime_purity <= 100.0:
        raise rules.Unmet("cc.lime_purity", "requires 0 < lime_purity <= 100%")
    if not cc.lime_purity >= 50.0:
        case.warnings.add("cc.lime_purity", "Our own check expects 50% or more. For 90%, enter 90.")

    yield  # The rest of this section runs after other sections.

    # Molar mass of CaSO3·½H2O [lb/lbmol]
    if "cc.sulfite_molar_mass" in case.hold_rows:
        cc.sulfite_molar_mass = case.hold_rows["cc.sulfite_molar_mass"]
    else:
        cc.sulfite_molar_mass = tables.MOLAR_MASS("sulfite")

    # Lime feed ratio for the coal of Case 1
    cc.case_1_lime_ratio = 0.9 / 0.98

    # Moles of N2 in air per mole of O2
    cc.nitrogen_per_oxygen = 3.7619

    # Moles of H2O per mole of dry air
    cc.molar_humidity = case.humidity * tables.MOLAR_MASS("air") / tables.MOLAR_MASS("H2O")

    # Hours a year at full load [hr/yr]
    cc.operating_hours = case.capacity_factor * 8760.0 / 100.0

    # Generation [MWh/yr]
    cc.generation = case.unit_size * cc.operating_hours


def compute_heat_capacities_of_the_flue_gas(case: rules.PartialCase) -> None:
    """Heat capacities of the flue gas"""
    cc = case.cc

    # Stack outlet temperature (C235) [degC]
    cc.stack_warm_c = (case.gas_temperature - 32.0) * 5.0 / 9.0

    # Stack outlet temperature, absolute (C236) [K]
    cc.stack_warm_k = cc.stack_warm_c - 0.0 + 273.0

    # Reference temperature (C237) [degC]
    cc.stack_cool_c = 26.666666666666668

    # Molar heat capacity: SO2 (C233) [Btu/lbmol degF]
    cc.stack_molar_heat_SO2 = (
        tables.CP_A("SO2")
        + tables.CP_B("SO2") * (cc.stack_warm_c + cc.stack_cool_c) / 2.0
        + tables.CP_C("SO2")
        * (cc.stack_warm_c**2 + cc.stack_warm_c * cc.stack_cool_c + cc.stack_cool_c**2)
        / 3.0
        + tables.CP_D("SO2")
        * (cc.stack_warm_c + cc.stack_cool_c)
        * (cc.stack_warm_c**2 + cc.stack_cool_c**2)
        / 4.0
    )

    # Molar heat capacity: HCl (C234) [Btu/lbmol degF]
    cc.stack_molar_heat_HCl = (
        tables.CP_A("HCl")
        + tables.CP_B("HCl") * (cc.stack_warm_c + cc.stack_cool_c) / 2.0
        + tables.CP_C("HCl")
        * (cc.stack_warm_c**2 + cc.stack_warm_c * cc.stack_cool_c + cc.stack_cool_c**2)
        / 3.0
        + tables.CP_D("HCl")
        * (cc.stack_warm_c + cc.stack_cool_c)
        * (cc.stack_warm_c**2 + cc.stack_cool_c**2)
        / 4.0
    )

    # Molar heat capacity: NOx (C232) [Btu/lbmol degF]
    cc.stack_molar_heat_NOx = (
        tables.CP_A("NOx")
        + tables.CP_B("NOx") * (cc.stack_warm_c + cc.stack_cool_c) / 2.0
        + tables.CP_C("NOx")
        * (cc.stack_warm_c**2 + cc.stack_warm_c * cc.stack_cool_c + cc.stack_cool_c**2)
        / 3.0
        + tables.CP_D("NOx")
        * (cc.stack_warm_c + cc.stack_cool_c)
        * (cc.stack_warm_c**2 + cc.stack_cool_c**2)
        / 4.0
    )

    # Molar heat capacity: H2O (C231) [Btu/lbmol degF]
    cc.stack_molar_heat_H2O = (
        tables.CP_A("H2O")
        + tables.CP_B("H2O") * (cc.stack_warm_c + cc.stack_cool_c) / 2.0
        + tables.CP_C("H2O")
        * (cc.stack_warm_c**2 + cc.stack_warm_c * cc.stack_cool_c + cc.stack_cool_c**2)
        / 3.0
        + tables.CP_D("H2O")
        * (cc.stack_warm_c + cc.stack_cool_c)
        * (cc.stack_warm_c**2 + cc.stack_cool_c**2)
        / 4.0
    )

    # Reference temperature, absolute (C238) [K]
    cc.stack_cool_k = cc.stack_cool_c - 0.0 + 273.0

    # Molar heat capacity: CO2 (C229) [Btu/lbmol degF]
    cc.stack_molar_heat_CO2 = (
        tables.CP_A("CO2")
        + tables.CP_B("CO2") * (cc.stack_warm_k + cc.stack_cool_k) / 2.0
        + tables.CP_C("CO2")
        * (cc.stack_warm_k**2 + cc.stack_warm_k * cc.stack_cool_k + cc.stack_cool_k**2)
        / 3.0
        + tables.CP_E("CO2") * 2.0 / (math.sqrt(cc.stack_warm_k) + math.sqrt(cc.stack_cool_k))
    )

    # Molar heat capacity: N2 (C230) [Btu/lbmol degF]
    cc.stack_molar_heat_N2 = (
        tables.CP_A("N2")
        + tables.CP_B("N2") * (cc.stack_warm_k + cc.stack_cool_k) / 2.0
        + tables.CP_C("N2")
        * (cc.stack_warm_k**2 + cc.stack_warm_k * cc.stack_cool_k + cc.stack_cool_k**2)
        / 3.0
        + tables.CP_E("N2") * 2.0 / (math.sqrt(cc.stack_warm_k) + math.sqrt(cc.stack_cool_k))
    )

    # Molar heat capacity: O2 (C228) [Btu/lbmol degF]
    cc.stack_molar_heat_O2 = (
        tables.CP_A("O2")
        + tables.CP_B("O2") * (cc.stack_warm_k + cc.stack_cool_k) / 2.0
        + tables.CP_C("O2")
        * (cc.stack_warm_k**2 + cc.stack_warm_k * cc.stack_cool_k + cc.stack_cool_k**2)
        / 3.0
        + tables.CP_E("O2") * 2.0 / (math.sqrt(cc.stack_warm_k) + math.sqrt(cc.stack_cool_k))
    )


def compute_your_own_coal(case: rules.PartialCase) -> rules.Pauses:
    """Your own coal"""
    cc = case.cc

    if not 0.0 <= cc.own_volatiles <= 100.0:
        raise rules.Unmet("cc.own_volatiles", "requires 0 <= own_volatiles <= 100%")
    if not (case.coal == "Own" or cc.own_volatiles == 0.0):
        case.warnings.add("cc.own_volatiles", "It has no effect until the coal is set to Own.")
    if not 0.0 <= cc.own_fixed_carbon <= 100.0:
        raise rules.Unmet("cc.own_fixed_carbon", "requires 0 <= own_fixed_carbon <= 100%")
    if not (case.coal == "Own" or cc.own_fixed_carbon == 0.0):
        case.warnings.add("cc.own_fixed_carbon", "It has no effect until the coal is set to Own.")
    if not cc.own_price >= 0.0:
        raise rules.Unmet("cc.own_price", "requires own_price >= 0")
    if not (case.coal == "Own" or cc.own_price == 1.5):
        case.warnings.add("cc.own_price", "It has no effect until the coal is set to Own.")
    if not (cc.own_price == 0.0 or 0.2 <= cc.own_price <= 20.0):
        case.warnings.add(
            "cc.own_price",
            "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
        )
    if not 0.0 <= cc.own_ash_oxide_SiO2 <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_SiO2", "requires 0 <= own_ash_oxide(SiO2) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_SiO2 == 0.0):
        case.warnings.add("cc.own_ash_oxide_SiO2", "It has no effect until the coal is set to Own.")
    if not 0.0 <= cc.own_ash_oxide_Al2O3 <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_Al2O3", "requires 0 <= own_ash_oxide(Al2O3) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_Al2O3 == 0.0):
        case.warnings.add(
            "cc.own_ash_oxide_Al2O3", "It has no effect until the coal is set to Own."
        )
    if not 0.0 <= cc.own_ash_oxide_TiO2 <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_TiO2", "requires 0 <= own_ash_oxide(TiO2) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_TiO2 == 0.0):
        case.warnings.add("cc.own_ash_oxide_TiO2", "It has no effect until the coal is set to Own.")
    if not 0.0 <= cc.own_ash_oxide_Fe2O3 <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_Fe2O3", "requires 0 <= own_ash_oxide(Fe2O3) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_Fe2O3 == 0.0):
        case.warnings.add(
            "cc.own_ash_oxide_Fe2O3", "It has no effect until the coal is set to Own."
        )
    if not 0.0 <= cc.own_ash_oxide_CaO <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_CaO", "requires 0 <= own_ash_oxide(CaO) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_CaO == 0.0):
        case.warnings.add("cc.own_ash_oxide_CaO", "It has no effect until the coal is set to Own.")
    if not 0.0 <= cc.own_ash_oxide_MgO <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_MgO", "requires 0 <= own_ash_oxide(MgO) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_MgO == 0.0):
        case.warnings.add("cc.own_ash_oxide_MgO", "It has no effect until the coal is set to Own.")
    if not 0.0 <= cc.own_ash_oxide_Na2O <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_Na2O", "requires 0 <= own_ash_oxide(Na2O) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_Na2O == 0.0):
        case.warnings.add("cc.own_ash_oxide_Na2O", "It has no effect until the coal is set to Own.")
    if not (cc.own_ash_oxide_Na2O == 0.0 or cc.own_ash_oxide_Na2O >= 0.05):
        case.warnings.add(
            "cc.own_ash_oxide_Na2O", "Our own check expects 0.05% or more. For 0.6%, enter 0.6."
        )
    if not 0.0 <= cc.own_ash_oxide_K2O <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_K2O", "requires 0 <= own_ash_oxide(K2O) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_K2O == 0.0):
        case.warnings.add("cc.own_ash_oxide_K2O", "It has no effect until the coal is set to Own.")
    if not 0.0 <= cc.own_ash_oxide_P2O5 <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_P2O5", "requires 0 <= own_ash_oxide(P2O5) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_P2O5 == 0.0):
        case.warnings.add("cc.own_ash_oxide_P2O5", "It has no effect until the coal is set to Own.")
    if not 0.0 <= cc.own_ash_oxide_SO3 <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_SO3", "requires 0 <= own_ash_oxide(SO3) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_SO3 == 0.0):
        case.warnings.add("cc.own_ash_oxide_SO3", "It has no effect until the coal is set to Own.")
    if not 0.0 <= cc.own_ash_oxide_other <= 100.0:
        raise rules.Unmet("cc.own_ash_oxide_other", "requires 0 <= own_ash_oxide(other) <= 100%")
    if not (case.coal == "Own" or cc.own_ash_oxide_other == 0.0):
        case.warnings.add(
            "cc.own_ash_oxide_other", "It has no effect until the coal is set to Own."
        )

    yield  # The rest of this section runs after other sections.

    # Own coal, as received: Moisture [%]
    if cc.own_moisture is None and case.coal == "Own":
        raise rules.missing(
            "cc.own_moisture",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            {
                "cc.own_moisture": cc.own_moisture,
                "cc.own_carbon": cc.own_carbon,
                "cc.own_hydrogen": cc.own_hydrogen,
                "cc.own_nitrogen": cc.own_nitrogen,
                "cc.own_chlorine": cc.own_chlorine,
                "cc.own_sulfur": cc.own_sulfur,
                "cc.own_ash": cc.own_ash,
                "cc.own_oxygen": cc.own_oxygen,
            },
        )
    if cc.own_moisture is not None and case.coal != "Own":
        case.warnings.add("cc.own_moisture", "It has no effect until the coal is set to Own.")

    # Own coal, as received: Carbon [%]
    if cc.own_carbon is None and case.coal == "Own":
        raise rules.missing(
            "cc.own_carbon",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            {
                "cc.own_moisture": cc.own_moisture,
                "cc.own_carbon": cc.own_carbon,
                "cc.own_hydrogen": cc.own_hydrogen,
                "cc.own_nitrogen": cc.own_nitrogen,
                "cc.own_chlorine": cc.own_chlorine,
                "cc.own_sulfur": cc.own_sulfur,
                "cc.own_ash": cc.own_ash,
                "cc.own_oxygen": cc.own_oxygen,
            },
        )
    if cc.own_carbon is not None and case.coal != "Own":
        case.warnings.add("cc.own_carbon", "It has no effect until the coal is set to Own.")

    # Own coal, as received: Hydrogen [%]
    if cc.own_hydrogen is None and case.coal == "Own":
        raise rules.missing(
            "cc.own_hydrogen",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            {
                "cc.own_moisture": cc.own_moisture,
                "cc.own_carbon": cc.own_carbon,
                "cc.own_hydrogen": cc.own_hydrogen,
                "cc.own_nitrogen": cc.own_nitrogen,
                "cc.own_chlorine": cc.own_chlorine,
                "cc.own_sulfur": cc.own_sulfur,
                "cc.own_ash": cc.own_ash,
                "cc.own_oxygen": cc.own_oxygen,
            },
        )
    if cc.own_hydrogen is not None and case.coal != "Own":
        case.warnings.add("cc.own_hydrogen", "It has no effect until the coal is set to Own.")

    # Own coal, as received: Nitrogen [%]
    if cc.own_nitrogen is None and case.coal == "Own":
        raise rules.missing(
            "cc.own_nitrogen",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            {
                "cc.own_moisture": cc.own_moisture,
                "cc.own_carbon": cc.own_carbon,
                "cc.own_hydrogen": cc.own_hydrogen,
                "cc.own_nitrogen": cc.own_nitrogen,
                "cc.own_chlorine": cc.own_chlorine,
                "cc.own_sulfur": cc.own_sulfur,
                "cc.own_ash": cc.own_ash,
                "cc.own_oxygen": cc.own_oxygen,
            },
        )
    if cc.own_nitrogen is not None and case.coal != "Own":
        case.warnings.add("cc.own_nitrogen", "It has no effect until the coal is set to Own.")
    if cc.own_nitrogen is not None and not 0.1 <= cc.own_nitrogen <= 3.0:
        case.warnings.add(
            "cc.own_nitrogen", "Our own check expects 0.1 to 3%. For 0.7%, enter 0.7."
        )

    # Own coal, as received: Chlorine [%]
    if cc.own_chlorine is None and case.coal == "Own":
        raise rules.missing(
            "cc.own_chlorine",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            {
                "cc.own_moisture": cc.own_moisture,
                "cc.own_carbon": cc.own_carbon,
                "cc.own_hydrogen": cc.own_hydrogen,
                "cc.own_nitrogen": cc.own_nitrogen,
                "cc.own_chlorine": cc.own_chlorine,
                "cc.own_sulfur": cc.own_sulfur,
                "cc.own_ash": cc.own_ash,
                "cc.own_oxygen": cc.own_oxygen,
            },
        )
    if cc.own_chlorine is not None and case.coal != "Own":
        case.warnings.add("cc.own_chlorine", "It has no effect until the coal is set to Own.")
    if cc.own_chlorine is not None and not cc.own_chlorine < 1.0:
        case.warnings.add("cc.own_chlorine", "Our own check expects less than 1%. Is this in ppm?")

    # Own coal, as received: Sulfur [%]
    if cc.own_sulfur is None and case.coal == "Own":
        raise rules.missing(
            "cc.own_sulfur",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            {
                "cc.own_moisture": cc.own_moisture,
                "cc.own_carbon": cc.own_carbon,
                "cc.own_hydrogen": cc.own_hydrogen,
                "cc.own_nitrogen": cc.own_nitrogen,
                "cc.own_chlorine": cc.own_chlorine,
                "cc.own_sulfur": cc.own_sulfur,
                "cc.own_ash": cc.own_ash,
                "cc.own_oxygen": cc.own_oxygen,
            },
        )
    if cc.own_sulfur is not None and case.coal != "Own":
        case.warnings.add("cc.own_sulfur", "It has no effect until the coal is set to Own.")
    if cc.own_sulfur is not None and not 0.1 <= cc.own_sulfur <= 10.0:
        case.warnings.add("cc.own_sulfur", "Our own check expects 0.1 to 10%. For 0.4%, enter 0.4.")

    # Own coal, as received: Ash [%]
    if cc.own_ash is None and case.coal == "Own":
        raise rules.missing(
            "cc.own_ash",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            {
                "cc.own_moisture": cc.own_moisture,
                "cc.own_carbon": cc.own_carbon,
                "cc.own_hydrogen": cc.own_hydrogen,
                "cc.own_nitrogen": cc.own_nitrogen,
                "cc.own_chlorine": cc.own_chlorine,
                "cc.own_sulfur": cc.own_sulfur,
                "cc.own_ash": cc.own_ash,
                "cc.own_oxygen": cc.own_oxygen,
            },
        )
    if cc.own_ash is not None and case.coal != "Own":
        case.warnings.add("cc.own_ash", "It has no effect until the coal is set to Own.")

    # Own coal, as received: Oxygen [%]
    if cc.own_oxygen is None and case.coal == "Own":
        raise rules.missing(
            "cc.own_oxygen",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            {
                "cc.own_moisture": cc.own_moisture,
                "cc.own_carbon": cc.own_carbon,
                "cc.own_hydrogen": cc.own_hydrogen,
                "cc.own_nitrogen": cc.own_nitrogen,
                "cc.own_chlorine": cc.own_chlorine,
                "cc.own_sulfur": cc.own_sulfur,
                "cc.own_ash": cc.own_ash,
                "cc.own_oxygen": cc.own_oxygen,
            },
        )
    if cc.own_oxygen is not None and case.coal != "Own":
        case.warnings.add("cc.own_oxygen", "It has no effect until the coal is set to Own.")


def compute_fuel_analysis(case: rules.PartialCase) -> None:
    """Fuel analysis"""
    cc = case.cc

    # Proximate analysis: Volatile matter (E313) [%]
    cc.proximate_volatiles = (
        cc.own_volatiles if case.coal == "Own" else tables.LIBRARY_COAL_VOLATILES(case.coal)
    )

    # Proximate analysis: Fixed carbon (E314) [%]
    cc.proximate_fixed_carbon = (
        cc.own_fixed_carbon if case.coal == "Own" else tables.LIBRARY_COAL_FIXED_CARBON(case.coal)
    )

    # Ultimate analysis: Moisture (E319) [%]
    if case.coal == "PRB":
        cc.ultimate_moisture = tables.ANALYSIS_PRB("moisture")
    elif case.coal == "Armstrong":
        cc.ultimate_moisture = tables.ANALYSIS_ARMSTRONG("moisture")
    elif case.coal == "Jefferson":
        cc.ultimate_moisture = tables.ANALYSIS_JEFFERSON("moisture")
    elif case.coal == "Logan":
        cc.ultimate_moisture = tables.ANALYSIS_LOGAN("moisture")
    elif case.coal == "Illinois":
        cc.ultimate_moisture = tables.ANALYSIS_ILLINOIS("moisture")
    elif case.coal == "Rosebud":
        cc.ultimate_moisture = tables.ANALYSIS_ROSEBUD("moisture")
    elif case.coal == "Lignite":
        cc.ultimate_moisture = tables.ANALYSIS_LIGNITE("moisture")
    else:
        cc.ultimate_moisture = rules.present("cc.own_moisture", cc.own_moisture)
    if not 0.0 <= cc.ultimate_moisture <= 100.0:
        raise rules.Unmet("cc.ultimate_moisture", "requires 0 <= ultimate(moisture) <= 100%")

    # Proximate analysis: Moisture (E312) [%]
    cc.proximate_moisture = cc.ultimate_moisture

    # Ultimate analysis: Carbon (E320) [%]
    if case.coal == "PRB":
        cc.ultimate_carbon = tables.ANALYSIS_PRB("carbon")
    elif case.coal == "Armstrong":
        cc.ultimate_carbon = tables.ANALYSIS_ARMSTRONG("carbon")
    elif case.coal == "Jefferson":
        cc.ultimate_carbon = tables.ANALYSIS_JEFFERSON("carbon")
    elif case.coal == "Logan":
        cc.ultimate_carbon = tables.ANALYSIS_LOGAN("carbon")
    elif case.coal == "Illinois":
        cc.ultimate_carbon = tables.ANALYSIS_ILLINOIS("carbon")
    elif case.coal == "Rosebud":
        cc.ultimate_carbon = tables.ANALYSIS_ROSEBUD("carbon")
    elif case.coal == "Lignite":
        cc.ultimate_carbon = tables.ANALYSIS_LIGNITE("carbon")
    else:
        cc.ultimate_carbon = rules.present("cc.own_carbon", cc.own_carbon)
    if not 0.0 <= cc.ultimate_carbon <= 100.0:
        raise rules.Unmet("cc.ultimate_carbon", "requires 0 <= ultimate(carbon) <= 100%")

    # Ultimate analysis: Hydrogen (E321) [%]
    if case.coal == "PRB":
        cc.ultimate_hydrogen = tables.ANALYSIS_PRB("hydrogen")
    elif case.coal == "Armstrong":
        cc.ultimate_hydrogen = tables.ANALYSIS_ARMSTRONG("hydrogen")
    elif case.coal == "Jefferson":
        cc.ultimate_hydrogen = tables.ANALYSIS_JEFFERSON("hydrogen")
    elif case.coal == "Logan":
        cc.ultimate_hydrogen = tables.ANALYSIS_LOGAN("hydrogen")
    elif case.coal == "Illinois":
        cc.ultimate_hydrogen = tables.ANALYSIS_ILLINOIS("hydrogen")
    elif case.coal == "Rosebud":
        cc.ultimate_hydrogen = tables.ANALYSIS_ROSEBUD("hydrogen")
    elif case.coal == "Lignite":
        cc.ultimate_hydrogen = tables.ANALYSIS_LIGNITE("hydrogen")
    else:
        cc.ultimate_hydrogen = rules.present("cc.own_hydrogen", cc.own_hydrogen)
    if not 0.0 <= cc.ultimate_hydrogen <= 100.0:
        raise rules.Unmet("cc.ultimate_hydrogen", "requires 0 <= ultimate(hydrogen) <= 100%")

    # Ultimate analysis: Nitrogen (E322) [%]
    if case.coal == "PRB":
        cc.ultimate_nitrogen = tables.ANALYSIS_PRB("nitrogen")
    elif case.coal == "Armstrong":
        cc.ultimate_nitrogen = tables.ANALYSIS_ARMSTRONG("nitrogen")
    elif case.coal == "Jefferson":
        cc.ultimate_nitrogen = tables.ANALYSIS_JEFFERSON("nitrogen")
    elif case.coal == "Logan":
        cc.ultimate_nitrogen = tables.ANALYSIS_LOGAN("nitrogen")
    elif case.coal == "Illinois":
        cc.ultimate_nitrogen = tables.ANALYSIS_ILLINOIS("nitrogen")
    elif case.coal == "Rosebud":
        cc.ultimate_nitrogen = tables.ANALYSIS_ROSEBUD("nitrogen")
    elif case.coal == "Lignite":
        cc.ultimate_nitrogen = tables.ANALYSIS_LIGNITE("nitrogen")
    else:
        cc.ultimate_nitrogen = rules.present("cc.own_nitrogen", cc.own_nitrogen)
    if not 0.0 <= cc.ultimate_nitrogen <= 100.0:
        raise rules.Unmet("cc.ultimate_nitrogen", "requires 0 <= ultimate(nitrogen) <= 100%")

    # Ultimate analysis: Chlorine (E323) [%]
    if case.coal == "PRB":
        cc.ultimate_chlorine = tables.ANALYSIS_PRB("chlorine")
    elif case.coal == "Armstrong":
        cc.ultimate_chlorine = tables.ANALYSIS_ARMSTRONG("chlorine")
    elif case.coal == "Jefferson":
        cc.ultimate_chlorine = tables.ANALYSIS_JEFFERSON("chlorine")
    elif case.coal == "Logan":
        cc.ultimate_chlorine = tables.ANALYSIS_LOGAN("chlorine")
    elif case.coal == "Illinois":
        cc.ultimate_chlorine = tables.ANALYSIS_ILLINOIS("chlorine")
    elif case.coal == "Rosebud":
        cc.ultimate_chlorine = tables.ANALYSIS_ROSEBUD("chlorine")
    elif case.coal == "Lignite":
        cc.ultimate_chlorine = tables.ANALYSIS_LIGNITE("chlorine")
    else:
        cc.ultimate_chlorine = rules.present("cc.own_chlorine", cc.own_chlorine)
    if not 0.0 <= cc.ultimate_chlorine <= 100.0:
        raise rules.Unmet("cc.ultimate_chlorine", "requires 0 <= ultimate(chlorine) <= 100%")

    # Ultimate analysis: Sulfur (E324) [%]
    if case.coal == "PRB":
        cc.ultimate_sulfur = tables.ANALYSIS_PRB("sulfur")
    elif case.coal == "Armstrong":
        cc.ultimate_sulfur = tables.ANALYSIS_ARMSTRONG("sulfur")
    elif case.coal == "Jefferson":
        cc.ultimate_sulfur = tables.ANALYSIS_JEFFERSON("sulfur")
    elif case.coal == "Logan":
        cc.ultimate_sulfur = tables.ANALYSIS_LOGAN("sulfur")
    elif case.coal == "Illinois":
        cc.ultimate_sulfur = tables.ANALYSIS_ILLINOIS("sulfur")
    elif case.coal == "Rosebud":
        cc.ultimate_sulfur = tables.ANALYSIS_ROSEBUD("sulfur")
    elif case.coal == "Lignite":
        cc.ultimate_sulfur = tables.ANALYSIS_LIGNITE("sulfur")
    else:
        cc.ultimate_sulfur = rules.present("cc.own_sulfur", cc.own_sulfur)
    if not 0.0 <= cc.ultimate_sulfur <= 100.0:
        raise rules.Unmet("cc.ultimate_sulfur", "requires 0 <= ultimate(sulfur) <= 100%")

    # Ultimate analysis: Ash (E325) [%]
    if case.coal == "PRB":
        cc.ultimate_ash = tables.ANALYSIS_PRB("ash")
    elif case.coal == "Armstrong":
        cc.ultimate_ash = tables.ANALYSIS_ARMSTRONG("ash")
    elif case.coal == "Jefferson":
        cc.ultimate_ash = tables.ANALYSIS_JEFFERSON("ash")
    elif case.coal == "Logan":
        cc.ultimate_ash = tables.ANALYSIS_LOGAN("ash")
    elif case.coal == "Illinois":
        cc.ultimate_ash = tables.ANALYSIS_ILLINOIS("ash")
    elif case.coal == "Rosebud":
        cc.ultimate_ash = tables.ANALYSIS_ROSEBUD("ash")
    elif case.coal == "Lignite":
        cc.ultimate_ash = tables.ANALYSIS_LIGNITE("ash")
    else:
        cc.ultimate_ash = rules.present("cc.own_ash", cc.own_ash)
    if not 0.0 <= cc.ultimate_ash <= 100.0:
        raise rules.Unmet("cc.ultimate_ash", "requires 0 <= ultimate(ash) <= 100%")

    # Proximate analysis: Ash (E315) [%]
    cc.proximate_ash = cc.ultimate_ash

    # Proximate analysis: Total (E316) [%]
    cc.proximate_total = (
        cc.proximate_moisture
        + cc.proximate_volatiles
        + cc.proximate_fixed_carbon
        + cc.proximate_ash
    )
    if not (
        cc.proximate_volatiles + cc.proximate_fixed_carbon == 0.0
        or 99.0 <= cc.proximate_total <= 101.0
    ):
        case.warnings.add(
            "cc.proximate_total",
            "With the moisture and the ash, own_volatiles and own_fixed_carbon should make 100%. Are they for dry coal, or fractions?",
        )

    # Ultimate analysis: Oxygen (E326) [%]
    if case.coal == "PRB":
        cc.ultimate_oxygen = tables.ANALYSIS_PRB("oxygen")
    elif case.coal == "Armstrong":
        cc.ultimate_oxygen = tables.ANALYSIS_ARMSTRONG("oxygen")
    elif case.coal == "Jefferson":
        cc.ultimate_oxygen = tables.ANALYSIS_JEFFERSON("oxygen")
    elif case.coal == "Logan":
        cc.ultimate_oxygen = tables.ANALYSIS_LOGAN("oxygen")
    elif case.coal == "Illinois":
        cc.ultimate_oxygen = tables.ANALYSIS_ILLINOIS("oxygen")
    elif case.coal == "Rosebud":
        cc.ultimate_oxygen = tables.ANALYSIS_ROSEBUD("oxygen")
    elif case.coal == "Lignite":
        cc.ultimate_oxygen = tables.ANALYSIS_LIGNITE("oxygen")
    else:
        cc.ultimate_oxygen = rules.present("cc.own_oxygen", cc.own_oxygen)
    if not 0.0 <= cc.ultimate_oxygen <= 100.0:
        raise rules.Unmet("cc.ultimate_oxygen", "requires 0 <= ultimate(oxygen) <= 100%")

    # Ultimate analysis: Total (E327) [%]
    cc.ultimate_total = (
        cc.ultimate_moisture
        + cc.ultimate_carbon
        + cc.ultimate_hydrogen
        + cc.ultimate_nitrogen
        + cc.ultimate_chlorine
        + cc.ultimate_sulfur
        + cc.ultimate_ash
        + cc.ultimate_oxygen
    )
    if not 99.0 <= cc.ultimate_total <= 101.0:
        raise rules.Unmet(
            "cc.ultimate_total", "requires 99% <= ultimate_total <= 101%",
            "The analysis is as received, and with its moisture and ash it makes 100%.",
        )

    # Heating value by the modified Mott-Spooner formula [Btu/lb]
    cc.mott_spooner = (
        143.92 * cc.ultimate_carbon
        + 610.1 * cc.ultimate_hydrogen
        + 40.08 * cc.ultimate_sulfur
        - 62.49 * cc.ultimate_oxygen
    )

    # Higher heating value (E330) [Btu/lb]
    cc.heating_value = (
        cc.mott_spooner if case.coal == "Own" else tables.LIBRARY_COAL_HEATING_VALUE(case.coal)
    )
    if not cc.heating_value > 0.0:
        raise rules.Unmet(
            "cc.heating_value", "requires heating_value > 0",
            "A fuel of this analysis gives no heat.",
        )
    if not 3000.0 <= cc.heating_value <= 16_000.0:
        case.warnings.add(
            "cc.heating_value",
            "Our own check expects 3,000 to 16,000 Btu/lb. Are two parts of the analysis swapped?",
        )

    # Coal cost (E331) [$/MMBtu]
    cc.coal_price = cc.own_price if case.coal == "Own" else tables.LIBRARY_COAL_PRICE(case.coal)

    # Ash analysis: SiO2 (E333) [%]
    if case.coal == "PRB":
        cc.ash_oxide_SiO2 = tables.ANALYSIS_PRB("SiO2")
    elif case.coal == "Armstrong":
        cc.ash_oxide_SiO2 = tables.ANALYSIS_ARMSTRONG("SiO2")
    elif case.coal == "Jefferson":
        cc.ash_oxide_SiO2 = tables.ANALYSIS_JEFFERSON("SiO2")
    elif case.coal == "Logan":
        cc.ash_oxide_SiO2 = tables.ANALYSIS_LOGAN("SiO2")
    elif case.coal == "Illinois":
        cc.ash_oxide_SiO2 = tables.ANALYSIS_ILLINOIS("SiO2")
    elif case.coal == "Rosebud":
        cc.ash_oxide_SiO2 = tables.ANALYSIS_ROSEBUD("SiO2")
    elif case.coal == "Lignite":
        cc.ash_oxide_SiO2 = tables.ANALYSIS_LIGNITE("SiO2")
    else:
        cc.ash_oxide_SiO2 = cc.own_ash_oxide_SiO2

    # Ash analysis: Al2O3 (E334) [%]
    if case.coal == "PRB":
        cc.ash_oxide_Al2O3 = tables.ANALYSIS_PRB("Al2O3")
    elif case.coal == "Armstrong":
        cc.ash_oxide_Al2O3 = tables.ANALYSIS_ARMSTRONG("Al2O3")
    elif case.coal == "Jefferson":
        cc.ash_oxide_Al2O3 = tables.ANALYSIS_JEFFERSON("Al2O3")
    elif case.coal == "Logan":
        cc.ash_oxide_Al2O3 = tables.ANALYSIS_LOGAN("Al2O3")
    elif case.coal == "Illinois":
        cc.ash_oxide_Al2O3 = tables.ANALYSIS_ILLINOIS("Al2O3")
    elif case.coal == "Rosebud":
        cc.ash_oxide_Al2O3 = tables.ANALYSIS_ROSEBUD("Al2O3")
    elif case.coal == "Lignite":
        cc.ash_oxide_Al2O3 = tables.ANALYSIS_LIGNITE("Al2O3")
    else:
        cc.ash_oxide_Al2O3 = cc.own_ash_oxide_Al2O3

    # Ash analysis: TiO2 (E335) [%]
    if case.coal == "PRB":
        cc.ash_oxide_TiO2 = tables.ANALYSIS_PRB("TiO2")
    elif case.coal == "Armstrong":
        cc.ash_oxide_TiO2 = tables.ANALYSIS_ARMSTRONG("TiO2")
    elif case.coal == "Jefferson":
        cc.ash_oxide_TiO2 = tables.ANALYSIS_JEFFERSON("TiO2")
    elif case.coal == "Logan":
        cc.ash_oxide_TiO2 = tables.ANALYSIS_LOGAN("TiO2")
    elif case.coal == "Illinois":
        cc.ash_oxide_TiO2 = tables.ANALYSIS_ILLINOIS("TiO2")
    elif case.coal == "Rosebud":
        cc.ash_oxide_TiO2 = tables.ANALYSIS_ROSEBUD("TiO2")
    elif case.coal == "Lignite":
        cc.ash_oxide_TiO2 = tables.ANALYSIS_LIGNITE("TiO2")
    else:
        cc.ash_oxide_TiO2 = cc.own_ash_oxide_TiO2

    # Ash analysis: Fe2O3 (E336) [%]
    if case.coal == "PRB":
        cc.ash_oxide_Fe2O3 = tables.ANALYSIS_PRB("Fe2O3")
    elif case.coal == "Armstrong":
        cc.ash_oxide_Fe2O3 = tables.ANALYSIS_ARMSTRONG("Fe2O3")
    elif case.coal == "Jefferson":
        cc.ash_oxide_Fe2O3 = tables.ANALYSIS_JEFFERSON("Fe2O3")
    elif case.coal == "Logan":
        cc.ash_oxide_Fe2O3 = tables.ANALYSIS_LOGAN("Fe2O3")
    elif case.coal == "Illinois":
        cc.ash_oxide_Fe2O3 = tables.ANALYSIS_ILLINOIS("Fe2O3")
    elif case.coal == "Rosebud":
        cc.ash_oxide_Fe2O3 = tables.ANALYSIS_ROSEBUD("Fe2O3")
    elif case.coal == "Lignite":
        cc.ash_oxide_Fe2O3 = tables.ANALYSIS_LIGNITE("Fe2O3")
    else:
        cc.ash_oxide_Fe2O3 = cc.own_ash_oxide_Fe2O3

    # Ash analysis: CaO (E337) [%]
    if case.coal == "PRB":
        cc.ash_oxide_CaO = tables.ANALYSIS_PRB("CaO")
    elif case.coal == "Armstrong":
        cc.ash_oxide_CaO = tables.ANALYSIS_ARMSTRONG("CaO")
    elif case.coal == "Jefferson":
        cc.ash_oxide_CaO = tables.ANALYSIS_JEFFERSON("CaO")
    elif case.coal == "Logan":
        cc.ash_oxide_CaO = tables.ANALYSIS_LOGAN("CaO")
    elif case.coal == "Illinois":
        cc.ash_oxide_CaO = tables.ANALYSIS_ILLINOIS("CaO")
    elif case.coal == "Rosebud":
        cc.ash_oxide_CaO = tables.ANALYSIS_ROSEBUD("CaO")
    elif case.coal == "Lignite":
        cc.ash_oxide_CaO = tables.ANALYSIS_LIGNITE("CaO")
    else:
        cc.ash_oxide_CaO = cc.own_ash_oxide_CaO

    # Ash analysis: MgO (E338) [%]
    if case.coal == "PRB":
        cc.ash_oxide_MgO = tables.ANALYSIS_PRB("MgO")
    elif case.coal == "Armstrong":
        cc.ash_oxide_MgO = tables.ANALYSIS_ARMSTRONG("MgO")
    elif case.coal == "Jefferson":
        cc.ash_oxide_MgO = tables.ANALYSIS_JEFFERSON("MgO")
    elif case.coal == "Logan":
        cc.ash_oxide_MgO = tables.ANALYSIS_LOGAN("MgO")
    elif case.coal == "Illinois":
        cc.ash_oxide_MgO = tables.ANALYSIS_ILLINOIS("MgO")
    elif case.coal == "Rosebud":
        cc.ash_oxide_MgO = tables.ANALYSIS_ROSEBUD("MgO")
    elif case.coal == "Lignite":
        cc.ash_oxide_MgO = tables.ANALYSIS_LIGNITE("MgO")
    else:
        cc.ash_oxide_MgO = cc.own_ash_oxide_MgO

    # Ash analysis: Na2O (E339) [%]
    if case.coal == "PRB":
        cc.ash_oxide_Na2O = tables.ANALYSIS_PRB("Na2O")
    elif case.coal == "Armstrong":
        cc.ash_oxide_Na2O = tables.ANALYSIS_ARMSTRONG("Na2O")
    elif case.coal == "Jefferson":
        cc.ash_oxide_Na2O = tables.ANALYSIS_JEFFERSON("Na2O")
    elif case.coal == "Logan":
        cc.ash_oxide_Na2O = tables.ANALYSIS_LOGAN("Na2O")
    elif case.coal == "Illinois":
        cc.ash_oxide_Na2O = tables.ANALYSIS_ILLINOIS("Na2O")
    elif case.coal == "Rosebud":
        cc.ash_oxide_Na2O = tables.ANALYSIS_ROSEBUD("Na2O")
    elif case.coal == "Lignite":
        cc.ash_oxide_Na2O = tables.ANALYSIS_LIGNITE("Na2O")
    else:
        cc.ash_oxide_Na2O = cc.own_ash_oxide_Na2O

    # Ash analysis: K2O (E340) [%]
    if case.coal == "PRB":
        cc.ash_oxide_K2O = tables.ANALYSIS_PRB("K2O")
    elif case.coal == "Armstrong":
        cc.ash_oxide_K2O = tables.ANALYSIS_ARMSTRONG("K2O")
    elif case.coal == "Jefferson":
        cc.ash_oxide_K2O = tables.ANALYSIS_JEFFERSON("K2O")
    elif case.coal == "Logan":
        cc.ash_oxide_K2O = tables.ANALYSIS_LOGAN("K2O")
    elif case.coal == "Illinois":
        cc.ash_oxide_K2O = tables.ANALYSIS_ILLINOIS("K2O")
    elif case.coal == "Rosebud":
        cc.ash_oxide_K2O = tables.ANALYSIS_ROSEBUD("K2O")
    elif case.coal == "Lignite":
        cc.ash_oxide_K2O = tables.ANALYSIS_LIGNITE("K2O")
    else:
        cc.ash_oxide_K2O = cc.own_ash_oxide_K2O

    # Ash analysis: P2O5 (E341) [%]
    if case.coal == "PRB":
        cc.ash_oxide_P2O5 = tables.ANALYSIS_PRB("P2O5")
    elif case.coal == "Armstrong":
        cc.ash_oxide_P2O5 = tables.ANALYSIS_ARMSTRONG("P2O5")
    elif case.coal == "Jefferson":
        cc.ash_oxide_P2O5 = tables.ANALYSIS_JEFFERSON("P2O5")
    elif case.coal == "Logan":
        cc.ash_oxide_P2O5 = tables.ANALYSIS_LOGAN("P2O5")
    elif case.coal == "Illinois":
        cc.ash_oxide_P2O5 = tables.ANALYSIS_ILLINOIS("P2O5")
    elif case.coal == "Rosebud":
        cc.ash_oxide_P2O5 = tables.ANALYSIS_ROSEBUD("P2O5")
    elif case.coal == "Lignite":
        cc.ash_oxide_P2O5 = tables.ANALYSIS_LIGNITE("P2O5")
    else:
        cc.ash_oxide_P2O5 = cc.own_ash_oxide_P2O5

    # Ash analysis: SO3 (E342) [%]
    if case.coal == "PRB":
        cc.ash_oxide_SO3 = tables.ANALYSIS_PRB("SO3")
    elif case.coal == "Armstrong":
        cc.ash_oxide_SO3 = tables.ANALYSIS_ARMSTRONG("SO3")
    elif case.coal == "Jefferson":
        cc.ash_oxide_SO3 = tables.ANALYSIS_JEFFERSON("SO3")
    elif case.coal == "Logan":
        cc.ash_oxide_SO3 = tables.ANALYSIS_LOGAN("SO3")
    elif case.coal == "Illinois":
        cc.ash_oxide_SO3 = tables.ANALYSIS_ILLINOIS("SO3")
    elif case.coal == "Rosebud":
        cc.ash_oxide_SO3 = tables.ANALYSIS_ROSEBUD("SO3")
    elif case.coal == "Lignite":
        cc.ash_oxide_SO3 = tables.ANALYSIS_LIGNITE("SO3")
    else:
        cc.ash_oxide_SO3 = cc.own_ash_oxide_SO3

    # Ash analysis: Unaccounted for (E343) [%]
    if case.coal == "PRB":
        cc.ash_oxide_other = tables.ANALYSIS_PRB("other")
    elif case.coal == "Armstrong":
        cc.ash_oxide_other = tables.ANALYSIS_ARMSTRONG("other")
    elif case.coal == "Jefferson":
        cc.ash_oxide_other = tables.ANALYSIS_JEFFERSON("other")
    elif case.coal == "Logan":
        cc.ash_oxide_other = tables.ANALYSIS_LOGAN("other")
    elif case.coal == "Illinois":
        cc.ash_oxide_other = tables.ANALYSIS_ILLINOIS("other")
    elif case.coal == "Rosebud":
        cc.ash_oxide_other = tables.ANALYSIS_ROSEBUD("other")
    elif case.coal == "Lignite":
        cc.ash_oxide_other = tables.ANALYSIS_LIGNITE("other")
    else:
        cc.ash_oxide_other = cc.own_ash_oxide_other

    # Ash analysis: Total (E344) [%]
    cc.ash_oxide_total = (
        cc.ash_oxide_SiO2
        + cc.ash_oxide_Al2O3
        + cc.ash_oxide_TiO2
        + cc.ash_oxide_Fe2O3
        + cc.ash_oxide_CaO
        + cc.ash_oxide_MgO
        + cc.ash_oxide_Na2O
        + cc.ash_oxide_K2O
        + cc.ash_oxide_P2O5
        + cc.ash_oxide_SO3
        + cc.ash_oxide_other
    )
    if not cc.ash_oxide_total <= 101.0:
        raise rules.Unmet(
            "cc.ash_oxide_total", "requires ash_oxide_total <= 101%",
            "The oxides are shares of the ash, and together make 100%.",
        )
    if not (
        cc.ash_oxide_total == 0.0
        or cc.ash_oxide_total / 100.0 >= (0.9 if cc.ash_oxide_SiO2 > 0.0 else 0.02)
    ):
        case.warnings.add(
            "cc.ash_oxide_total",
            "Our own check expects a whole ash analysis to make 90% or more. Is it in fractions, or is an oxide missing?",
        )


def compute_fuel_per_unit_of_heat(case: rules.PartialCase) -> None:
    """Fuel per unit of heat"""
    cc = case.cc

    # Proximate: Moisture (E347) [lb/MMBtu]
    cc.proximate_mass_moisture = cc.proximate_moisture / cc.heating_value * 10_000.0

    # Proximate: Volatile matter (E348) [lb/MMBtu]
    cc.proximate_mass_volatiles = cc.proximate_volatiles / cc.heating_value * 10_000.0

    # Proximate: Fixed carbon (E349) [lb/MMBtu]
    cc.proximate_mass_fixed_carbon = cc.proximate_fixed_carbon / cc.heating_value * 10_000.0

    # Proximate: Ash (E350) [lb/MMBtu]
    cc.proximate_mass_ash = cc.proximate_ash / cc.heating_value * 10_000.0

    # Proximate: Total (E351) [lb/MMBtu]
    cc.proximate_mass_total = (
        cc.proximate_mass_moisture
        + cc.proximate_mass_volatiles
        + cc.proximate_mass_fixed_carbon
        + cc.proximate_mass_ash
    )

    # Ultimate: Moisture (E354) [lb/MMBtu]
    cc.fuel_mass_moisture = cc.ultimate_moisture / cc.heating_value * 10_000.0

    # Ultimate: Carbon (E355) [lb/MMBtu]
    cc.fuel_mass_carbon = cc.ultimate_carbon / cc.heating_value * 10_000.0

    # Ultimate: Hydrogen (E356) [lb/MMBtu]
    cc.fuel_mass_hydrogen = cc.ultimate_hydrogen / cc.heating_value * 10_000.0

    # Ultimate: Nitrogen (E357) [lb/MMBtu]
    cc.fuel_mass_nitrogen = cc.ultimate_nitrogen / cc.heating_value * 10_000.0

    # Ultimate: Chlorine (E358) [lb/MMBtu]
    cc.fuel_mass_chlorine = cc.ultimate_chlorine / cc.heating_value * 10_000.0

    # Ultimate: Sulfur (E359) [lb/MMBtu]
    cc.fuel_mass_sulfur = cc.ultimate_sulfur / cc.heating_value * 10_000.0

    # Ultimate: Ash (E360) [lb/MMBtu]
    cc.fuel_mass_ash = cc.ultimate_ash / cc.heating_value * 10_000.0

    # Ultimate: Oxygen (E361) [lb/MMBtu]
    cc.fuel_mass_oxygen = cc.ultimate_oxygen / cc.heating_value * 10_000.0

    # Ultimate: Total (E362) [lb/MMBtu]
    cc.fuel_mass_total = (
        cc.fuel_mass_moisture
        + cc.fuel_mass_carbon
        + cc.fuel_mass_hydrogen
        + cc.fuel_mass_nitrogen
        + cc.fuel_mass_chlorine
        + cc.fuel_mass_sulfur
        + cc.fuel_mass_ash
        + cc.fuel_mass_oxygen
    )

    # Ultimate, molar: Moisture (E365) [lbmol/MMBtu]
    cc.fuel_moles_moisture = cc.fuel_mass_moisture / tables.MOLAR_MASS("H2O")

    # Ultimate, molar: Carbon (E366) [lbmol/MMBtu]
    cc.fuel_moles_carbon = cc.fuel_mass_carbon / tables.MOLAR_MASS("C")

    # Ultimate, molar: Hydrogen (E367) [lbmol/MMBtu]
    cc.fuel_moles_hydrogen = cc.fuel_mass_hydrogen / tables.MOLAR_MASS("H2")

    # Ultimate, molar: Nitrogen (E368) [lbmol/MMBtu]
    cc.fuel_moles_nitrogen = cc.fuel_mass_nitrogen / tables.MOLAR_MASS("N2")

    # Ultimate, molar: Chlorine (E369) [lbmol/MMBtu]
    cc.fuel_moles_chlorine = cc.fuel_mass_chlorine / tables.MOLAR_MASS("Cl2")

    # Ultimate, molar: Sulfur (E370) [lbmol/MMBtu]
    cc.fuel_moles_sulfur = cc.fuel_mass_sulfur / tables.MOLAR_MASS("S")

    # Ultimate, molar: Ash (E371) [lbmol/MMBtu]
    cc.fuel_moles_ash = cc.fuel_mass_ash / tables.MOLAR_MASS("ash")

    # Ultimate, molar: Oxygen (E372) [lbmol/MMBtu]
    cc.fuel_moles_oxygen = cc.fuel_mass_oxygen / tables.MOLAR_MASS("O2")


def compute_flue_gas_after_the_economizer(case: rules.PartialCase) -> rules.Pauses:
    """Flue gas after the economizer"""
    cc = case.cc

    # NOx formed (E425) [lb/MMBtu]
    cc.nox_formed = (
        0.3 / (cc.fuel_mass_moisture / 30.0 + 1.0)
        + 0.15 * cc.fuel_moles_nitrogen * tables.MOLAR_MASS("NOx")
    )
    with rules.testing(
        "nox_cost_removed",
        "nox_control is not SCR or abs(scr_inlet_nox / cc.nox_formed - 1) < 1%",
        ("nox_control", "scr_inlet_nox", "cc.nox_formed"),
    ):
        if not (case.nox_control != "SCR" or abs(case.scr_inlet_nox / cc.nox_formed - 1.0) < 0.01):
            case.warnings.add(
                "nox_cost_removed",
                "The workbook takes these tons from the coal's own NOx, not from scr_inlet_nox. So the tons and every NOx cost per ton do not match the reagent that is paid for.",
            )
    with rules.testing(
        "nox_cost_removed",
        "nox_control is not SNCR or abs(sncr_inlet_nox / cc.nox_formed - 1) < 1%",
        ("nox_control", "sncr_inlet_nox", "cc.nox_formed"),
    ):
        if not (
            case.nox_control != "SNCR" or abs(case.sncr_inlet_nox / cc.nox_formed - 1.0) < 0.01
        ):
            case.warnings.add(
                "nox_cost_removed",
                "The workbook takes these tons from the coal's own NOx, not from sncr_inlet_nox. So the tons and every NOx cost per ton do not match the reagent that is paid for.",
            )

    # Carbon loss (E426) [lbmol/MMBtu]
    cc.unburned_carbon = 0.005 * cc.fuel_moles_carbon

    # Moles: CO2 (E376) [lbmol/MMBtu]
    cc.economizer_moles_CO2 = cc.fuel_moles_carbon - cc.unburned_carbon

    # Moles: SO2 (E379) [lbmol/MMBtu]
    cc.economizer_moles_SO2 = cc.fuel_moles_sulfur

    # Moles: HCl (E378) [lbmol/MMBtu]
    cc.economizer_moles_HCl = 2.0 * cc.fuel_moles_chlorine

    # Moles: NOx (E377) [lbmol/MMBtu]
    cc.economizer_moles_NOx = cc.nox_formed / tables.MOLAR_MASS("NOx")

    # O2 supplied, theoretical and excess (E380) [lbmol/MMBtu]
    cc.oxygen_supplied = (
        case.total_air
        * (
            cc.economizer_moles_CO2
            + cc.economizer_moles_NOx
            + cc.economizer_moles_SO2
            + cc.fuel_moles_hydrogen / 2.0
            - cc.fuel_moles_oxygen
        )
        / 100.0
    )
    if not cc.oxygen_supplied > 0.0:
        raise rules.Unmet(
            "cc.oxygen_supplied", "requires oxygen_supplied > 0",
            "A fuel of this analysis needs no air.",
        )

    # N2 supplied with it [lbmol/MMBtu]
    cc.nitrogen_supplied = cc.oxygen_supplied * cc.nitrogen_per_oxygen

    # Moles: N2 (E381) [lbmol/MMBtu]
    cc.economizer_moles_N2 = (
        cc.nitrogen_supplied + cc.fuel_moles_nitrogen - cc.economizer_moles_NOx / 2.0
    )

    # Moles: O2 (E382) [lbmol/MMBtu]
    cc.economizer_moles_O2 = cc.oxygen_supplied - cc.oxygen_supplied / case.total_air * 100.0

    # Moles: H2O (E383) [lbmol/MMBtu]
    cc.economizer_moles_H2O = (
        cc.fuel_moles_moisture
        + cc.fuel_moles_hydrogen
        + (cc.oxygen_supplied + cc.nitrogen_supplied) * cc.molar_humidity
    )

    # Moles: Total dry (E384) [lbmol/MMBtu]
    cc.economizer_dry_moles = (
        cc.economizer_moles_CO2
        + cc.economizer_moles_N2
        + cc.economizer_moles_SO2
        + cc.economizer_moles_O2
        + cc.economizer_moles_HCl
        + cc.economizer_moles_NOx
    )

    # Moles: Total wet (E385) [lbmol/MMBtu]
    cc.economizer_wet_moles = cc.economizer_dry_moles + cc.economizer_moles_H2O

    # Wet gas by volume: CO2 (E389) [%]
    cc.economizer_wet_share_CO2 = cc.economizer_moles_CO2 / cc.economizer_wet_moles * 100.0

    # Wet gas by volume: N2 (E390) [%]
    cc.economizer_wet_share_N2 = cc.economizer_moles_N2 / cc.economizer_wet_moles * 100.0

    # Wet gas by volume: SO2 (E393) [ppmv]
    cc.economizer_wet_share_SO2 = cc.economizer_moles_SO2 / cc.economizer_wet_moles * 1_000_000.0

    # Wet gas by volume: O2 (E388) [%]
    cc.economizer_wet_share_O2 = cc.economizer_moles_O2 / cc.economizer_wet_moles * 100.0

    # Wet gas by volume: HCl (E392) [ppmv]
    cc.economizer_wet_share_HCl = cc.economizer_moles_HCl / cc.economizer_wet_moles * 1_000_000.0

    # Wet gas by volume: NOx (E391) [ppmv]
    cc.economizer_wet_share_NOx = cc.economizer_moles_NOx / cc.economizer_wet_moles * 1_000_000.0

    # Wet gas by volume: H2O (E394) [%]
    cc.economizer_wet_share_H2O = cc.economizer_moles_H2O / cc.economizer_wet_moles * 100.0

    # Dry gas by volume: CO2 (E398) [%]
    cc.economizer_dry_share_CO2 = cc.economizer_moles_CO2 / cc.economizer_dry_moles * 100.0

    # Dry gas by volume: N2 (E399) [%]
    cc.economizer_dry_share_N2 = cc.economizer_moles_N2 / cc.economizer_dry_moles * 100.0

    # Dry gas by volume: SO2 (E402) [ppmv]
    cc.economizer_dry_share_SO2 = cc.economizer_moles_SO2 / cc.economizer_dry_moles * 1_000_000.0

    # Dry gas by volume: O2 (E397) [%]
    cc.economizer_dry_share_O2 = cc.economizer_moles_O2 / cc.economizer_dry_moles * 100.0

    # Dry gas by volume: HCl (E401) [ppmv]
    cc.economizer_dry_share_HCl = cc.economizer_moles_HCl / cc.economizer_dry_moles * 1_000_000.0

    # Dry gas by volume: NOx (E400) [ppmv]
    cc.economizer_dry_share_NOx = cc.economizer_moles_NOx / cc.economizer_dry_moles * 1_000_000.0

    # Dry gas by volume: H2O (E403) [%]
    cc.economizer_dry_share_H2O = 0.0

    # Mass: CO2 (E408) [lb/MMBtu]
    cc.economizer_mass_CO2 = cc.economizer_moles_CO2 * tables.MOLAR_MASS("CO2")

    # Mass: N2 (E409) [lb/MMBtu]
    cc.economizer_mass_N2 = cc.economizer_moles_N2 * tables.MOLAR_MASS("N2")

    # Mass: SO2 (E412) [lb/MMBtu]
    cc.economizer_mass_SO2 = cc.economizer_moles_SO2 * tables.MOLAR_MASS("SO2")

    # Mass: O2 (E407) [lb/MMBtu]
    cc.economizer_mass_O2 = cc.economizer_moles_O2 * tables.MOLAR_MASS("O2")

    # Mass: HCl (E411) [lb/MMBtu]
    cc.economizer_mass_HCl = cc.economizer_moles_HCl * tables.MOLAR_MASS("HCl")

    # Mass: NOx (E410) [lb/MMBtu]
    cc.economizer_mass_NOx = cc.economizer_moles_NOx * tables.MOLAR_MASS("NOx")

    # Mass: H2O (E413) [lb/MMBtu]
    cc.economizer_mass_H2O = cc.economizer_moles_H2O * tables.MOLAR_MASS("H2O")

    # Mass: Total dry (E414) [lb/MMBtu]
    cc.economizer_dry_mass = (
        cc.economizer_mass_CO2
        + cc.economizer_mass_N2
        + cc.economizer_mass_SO2
        + cc.economizer_mass_O2
        + cc.economizer_mass_HCl
        + cc.economizer_mass_NOx
    )

    # Mass: Total wet (E415) [lb/MMBtu]
    cc.economizer_wet_mass = cc.economizer_dry_mass + cc.economizer_mass_H2O

    # H2O by weight (E416) [%]
    cc.economizer_water_share = cc.economizer_mass_H2O / cc.economizer_wet_mass * 100.0

    # Total wet air (E418) [lb/MMBtu]
    cc.economizer_wet_air = (
        (1.0 + case.humidity)
        * (
            cc.oxygen_supplied * tables.MOLAR_MASS("O2")
            + cc.nitrogen_supplied * tables.MOLAR_MASS("N2")
        )
    )

    # Theoretical wet air (E417) [lb/MMBtu]
    cc.theoretical_air = cc.economizer_wet_air / case.total_air * 100.0

    # Molar mass of the wet gas (E419) [lb/lbmol]
    cc.economizer_molar_mass = cc.economizer_wet_mass / cc.economizer_wet_moles

    # Flue gas per unit of heat (E496) [scf/MMBtu]
    cc.economizer_volume = cc.economizer_wet_moles * tables.GAS_VOLUME("standard")

    # Total air (E501) [%]
    cc.economizer_air_ratio = case.total_air

    # Excess air (E502) [%]
    cc.economizer_excess_air = cc.economizer_air_ratio - 100.0

    yield  # The rest of this section runs after other sections.

    # Flue gas (E497) [scfm]
    cc.economizer_gas_flow = cc.economizer_volume * cc.heat_input / 60.0

    # Wet flue gas (E498) [lb/hr]
    cc.economizer_gas_rate = cc.economizer_wet_mass * cc.heat_input

    # Wet air, by mass (E500) [lb/hr]
    cc.economizer_air_rate = cc.economizer_wet_air * cc.heat_input

    # Wet air (E499) [scfm]
    cc.economizer_air_flow = (
        cc.economizer_air_rate / tables.MOLAR_MASS("air") * tables.GAS_VOLUME("standard") / 60.0
    )


def compute_flue_gas_after_the_air_heater(case: rules.PartialCase) -> None:
    """Flue gas after the air heater"""
    cc = case.cc

    # Wet air leaking in (E442) [lbmol/MMBtu]
    cc.wet_leak = case.air_leakage * cc.economizer_wet_moles / 100.0

    # Dry air leaking in (E441) [lbmol/MMBtu]
    cc.dry_leak = cc.wet_leak / (1.0 + cc.molar_humidity)

    # Wet air leakage (E510) [scfm]
    cc.leak_flow = (
        cc.dry_leak * (1.0 + case.humidity) * tables.GAS_VOLUME("standard") * cc.heat_input / 60.0
    )

    # Wet air leakage, by mass (E511) [lb/hr]
    cc.leak_rate = cc.dry_leak * (1.0 + case.humidity) * tables.MOLAR_MASS("air") * cc.heat_input

    # Moles: CO2 (E431) [lbmol/MMBtu]
    cc.air_heater_moles_CO2 = cc.economizer_moles_CO2

    # Moles: N2 (E435) [lbmol/MMBtu]
    cc.air_heater_moles_N2 = cc.economizer_moles_N2 + 0.79 * cc.dry_leak

    # Moles: SO2 (E434) [lbmol/MMBtu]
    cc.air_heater_moles_SO2 = cc.economizer_moles_SO2

    # Moles: O2 (E436) [lbmol/MMBtu]
    cc.air_heater_moles_O2 = cc.economizer_moles_O2 + 0.21 * cc.dry_leak

    # Moles: HCl (E433) [lbmol/MMBtu]
    cc.air_heater_moles_HCl = cc.economizer_moles_HCl

    # Moles: NOx (E432) [lbmol/MMBtu]
    cc.air_heater_moles_NOx = cc.economizer_moles_NOx

    # Moles: H2O (E437) [lbmol/MMBtu]
    cc.air_heater_moles_H2O = cc.economizer_moles_H2O + cc.wet_leak - cc.dry_leak

    # Moles: Total dry (E438) [lbmol/MMBtu]
    cc.air_heater_dry_moles = (
        cc.air_heater_moles_CO2
        + cc.air_heater_moles_N2
        + cc.air_heater_moles_SO2
        + cc.air_heater_moles_O2
        + cc.air_heater_moles_HCl
        + cc.air_heater_moles_NOx
    )

    # Moles: Total wet (E439) [lbmol/MMBtu]
    cc.air_heater_wet_moles = cc.air_heater_dry_moles + cc.air_heater_moles_H2O

    # Wet gas by volume: CO2 (E446) [%]
    cc.air_heater_wet_share_CO2 = cc.air_heater_moles_CO2 / cc.air_heater_wet_moles * 100.0

    # Wet gas by volume: N2 (E447) [%]
    cc.air_heater_wet_share_N2 = cc.air_heater_moles_N2 / cc.air_heater_wet_moles * 100.0

    # Wet gas by volume: SO2 (E450) [ppmv]
    cc.air_heater_wet_share_SO2 = cc.air_heater_moles_SO2 / cc.air_heater_wet_moles * 1_000_000.0

    # Wet gas by volume: O2 (E445) [%]
    cc.air_heater_wet_share_O2 = cc.air_heater_moles_O2 / cc.air_heater_wet_moles * 100.0

    # Wet gas by volume: HCl (E449) [ppmv]
    cc.air_heater_wet_share_HCl = cc.air_heater_moles_HCl / cc.air_heater_wet_moles * 1_000_000.0

    # Wet gas by volume: NOx (E448) [ppmv]
    cc.air_heater_wet_share_NOx = cc.air_heater_moles_NOx / cc.air_heater_wet_moles * 1_000_000.0

    # Wet gas by volume: H2O (E451) [%]
    cc.air_heater_wet_share_H2O = cc.air_heater_moles_H2O / cc.air_heater_wet_moles * 100.0

    # Wet gas by volume: Total (E452) [%]
    cc.air_heater_wet_share_total = (
        cc.air_heater_wet_share_CO2
        + cc.air_heater_wet_share_N2
        + cc.air_heater_wet_share_SO2 / 10_000.0
        + cc.air_heater_wet_share_O2
        + cc.air_heater_wet_share_HCl / 10_000.0
        + cc.air_heater_wet_share_NOx / 10_000.0
        + cc.air_heater_wet_share_H2O
    )

    # Dry gas by volume: CO2 (E456) [%]
    cc.air_heater_dry_share_CO2 = cc.air_heater_moles_CO2 / cc.air_heater_dry_moles * 100.0

    # Dry gas by volume: N2 (E457) [%]
    cc.air_heater_dry_share_N2 = cc.air_heater_moles_N2 / cc.air_heater_dry_moles * 100.0

    # Dry gas by volume: SO2 (E460) [ppmv]
    cc.air_heater_dry_share_SO2 = cc.air_heater_moles_SO2 / cc.air_heater_dry_moles * 1_000_000.0

    # Dry gas by volume: O2 (E455) [%]
    cc.air_heater_dry_share_O2 = cc.air_heater_moles_O2 / cc.air_heater_dry_moles * 100.0

    # Dry gas by volume: HCl (E459) [ppmv]
    cc.air_heater_dry_share_HCl = cc.air_heater_moles_HCl / cc.air_heater_dry_moles * 1_000_000.0

    # Dry gas by volume: NOx (E458) [ppmv]
    cc.air_heater_dry_share_NOx = cc.air_heater_moles_NOx / cc.air_heater_dry_moles * 1_000_000.0

    # Dry gas by volume: H2O (E461) [%]
    cc.air_heater_dry_share_H2O = 0.0

    # Dry gas by volume: Total (E462) [%]
    cc.air_heater_dry_share_total = (
        cc.air_heater_dry_share_CO2
        + cc.air_heater_dry_share_N2
        + cc.air_heater_dry_share_SO2 / 10_000.0
        + cc.air_heater_dry_share_O2
        + cc.air_heater_dry_share_HCl / 10_000.0
        + cc.air_heater_dry_share_NOx / 10_000.0
        + cc.air_heater_dry_share_H2O
    )

    # Mass: CO2 (E467) [lb/MMBtu]
    cc.air_heater_mass_CO2 = cc.air_heater_moles_CO2 * tables.MOLAR_MASS("CO2")

    # Mass: N2 (E468) [lb/MMBtu]
    cc.air_heater_mass_N2 = cc.air_heater_moles_N2 * tables.MOLAR_MASS("N2")

    # Mass: SO2 (E471) [lb/MMBtu]
    cc.air_heater_mass_SO2 = cc.air_heater_moles_SO2 * tables.MOLAR_MASS("SO2")

    # Mass: O2 (E466) [lb/MMBtu]
    cc.air_heater_mass_O2 = cc.air_heater_moles_O2 * tables.MOLAR_MASS("O2")

    # Mass: HCl (E470) [lb/MMBtu]
    cc.air_heater_mass_HCl = cc.air_heater_moles_HCl * tables.MOLAR_MASS("HCl")

    # Mass: NOx (E469) [lb/MMBtu]
    cc.air_heater_mass_NOx = cc.air_heater_moles_NOx * tables.MOLAR_MASS("NOx")

    # Mass: H2O (E472) [lb/MMBtu]
    cc.air_heater_mass_H2O = cc.air_heater_moles_H2O * tables.MOLAR_MASS("H2O")

    # Mass: Total dry (E473) [lb/MMBtu]
    cc.air_heater_dry_mass = (
        cc.air_heater_mass_CO2
        + cc.air_heater_mass_N2
        + cc.air_heater_mass_SO2
        + cc.air_heater_mass_O2
        + cc.air_heater_mass_HCl
        + cc.air_heater_mass_NOx
    )

    # Mass: Total wet (E474) [lb/MMBtu]
    cc.air_heater_wet_mass = cc.air_heater_dry_mass + cc.air_heater_mass_H2O

    # H2O by weight (E475) [%]
    cc.air_heater_water_share = cc.air_heater_mass_H2O / cc.air_heater_wet_mass * 100.0

    # Total wet air (E476) [lb/MMBtu]
    cc.air_heater_wet_air = (
        cc.economizer_wet_air + cc.dry_leak * (1.0 + case.humidity) * tables.MOLAR_MASS("air")
    )

    # Molar mass of the wet gas (E477) [lb/lbmol]
    cc.air_heater_molar_mass = cc.air_heater_wet_mass / cc.air_heater_wet_moles

    # Flue gas per unit of heat (E505) [scf/MMBtu]
    cc.air_heater_volume = cc.air_heater_wet_moles * tables.GAS_VOLUME("standard")

    # Flue gas (E506) [scfm]
    cc.air_heater_gas_flow = cc.air_heater_volume * cc.heat_input / 60.0

    # Wet flue gas (E507) [lb/hr]
    cc.air_heater_gas_rate = cc.air_heater_wet_mass * cc.heat_input

    # Wet air, by mass (E509) [lb/hr]
    cc.air_heater_air_rate = cc.air_heater_wet_air * cc.heat_input

    # Wet air (E508) [scfm]
    cc.air_heater_air_flow = (
        cc.air_heater_air_rate / tables.MOLAR_MASS("air") * tables.GAS_VOLUME("standard") / 60.0
    )

    # Equivalent total air (E512) [%]
    cc.air_heater_air_ratio = cc.air_heater_wet_air / cc.theoretical_air * 100.0

    # Equivalent excess air (E513) [%]
    cc.air_heater_excess_air = cc.air_heater_air_ratio - 100.0

    # Temperature (E514) [degF]
    cc.duct_temperature = case.gas_temperature

    # Pressure (E515) [inH2O]
    cc.duct_pressure = case.gas_pressure

    # Absolute pressure [inHg]
    cc.duct_absolute_pressure = (
        case.ambient_pressure + cc.duct_pressure / tables.LIQUID_COLUMN("water")
    )
    if not cc.duct_absolute_pressure > 0.0:
        raise rules.Unmet(
            "cc.duct_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # Standard flow [scfm]
    cc.duct_standard_flow = cc.air_heater_gas_flow

    # Actual flow (E516) [acfm]
    cc.duct_actual_flow = (
        cc.duct_standard_flow
        * 1.0
        * (cc.duct_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / cc.duct_absolute_pressure
    )


def compute_boiler_efficiency(case: rules.PartialCase) -> None:
    """Boiler efficiency"""
    cc = case.cc

    # Loss to dry gas (E480) [%]
    cc.dry_gas_loss = (
        (case.gas_temperature - case.air_temperature)
        * (
            cc.air_heater_moles_CO2 * cc.stack_molar_heat_CO2
            + cc.air_heater_moles_N2 * cc.stack_molar_heat_N2
            + cc.air_heater_moles_SO2 * cc.stack_molar_heat_SO2
            + cc.air_heater_moles_O2 * cc.stack_molar_heat_O2
            + cc.air_heater_moles_HCl * cc.stack_molar_heat_HCl
            + cc.air_heater_moles_NOx * cc.stack_molar_heat_NOx
        )
        / 10_000.0
    )

    # Loss to moisture (E481) [%]
    cc.moisture_loss = (
        (
            cc.air_heater_moles_H2O
            * cc.stack_molar_heat_H2O
            * (case.gas_temperature - case.air_temperature)
            + (cc.fuel_moles_moisture + cc.fuel_moles_hydrogen) * tables.MOLAR_MASS("H2O") * 1020.0
        )
        / 10_000.0
    )

    # Loss to unburned carbon (E482) [%]
    cc.carbon_loss = cc.unburned_carbon * tables.MOLAR_MASS("C") * 14_100.0 / 10_000.0

    # Loss to radiation (E483) [%]
    cc.radiation_loss = 1.23 * math.pow(cc.heat_input, -0.229)

    # Manufacturer's margin (E484) [%]
    cc.margin = 1.5

    # Loss to ash (E485) [%]
    cc.ash_loss = 0.0

    # Total losses (E486) [%]
    cc.losses = (
        cc.dry_gas_loss
        + cc.moisture_loss
        + cc.carbon_loss
        + cc.radiation_loss
        + cc.margin
        + cc.ash_loss
    )

    # Boiler efficiency (E488) [%]
    cc.boiler_efficiency = 100.0 - cc.losses
    if not cc.boiler_efficiency >= 60.0:
        case.warnings.add(
            "cc.boiler_efficiency",
            "Our own check expects 60% or more. Check the gas temperature, the total air and the coal.",
        )


def compute_coal_and_ash_rates(case: rules.PartialCase) -> None:
    """Coal and ash rates"""
    cc = case.cc

    # Heat input to the boiler (E491) [MMBtu/hr]
    cc.heat_input = case.unit_size * case.heat_rate / 1000.0

    # Coal to the boiler (E492) [ton/hr]
    cc.coal_rate = cc.heat_input / cc.heating_value * 500.0

    # Coal per unit of heat (E493) [lb/MMBtu]
    cc.coal_per_heat = cc.coal_rate / cc.heat_input * 2000.0

    # Total ash per unit of heat (E421) [lb/MMBtu]
    cc.ash_per_heat = cc.fuel_mass_ash + cc.unburned_carbon * tables.MOLAR_MASS("C")

    # Bottom ash per unit of heat (E423) [lb/MMBtu]
    cc.bottom_ash_per_heat = rules.round_to(case.bottom_ash_share * cc.ash_per_heat / 100.0, 0.0001)

    # Fly ash per unit of heat (E422) [lb/MMBtu]
    cc.fly_ash_per_heat = rules.round_to(cc.ash_per_heat - cc.bottom_ash_per_heat, 1e-05)

    # Fly ash (E519) [ton/hr]
    cc.fly_ash_rate = cc.fly_ash_per_heat * cc.heat_input / 2000.0

    # Bottom ash (E520) [ton/hr]
    cc.bottom_ash_rate = cc.bottom_ash_per_heat * cc.heat_input / 2000.0

    # Total ash (E521) [ton/hr]
    cc.ash_rate = cc.fly_ash_rate + cc.bottom_ash_rate


def compute_economic_factors(case: rules.PartialCase) -> None:
    """Economic factors"""
    cc = case.cc

    # From 1998: Escalation [$/$1998]
    cc.since_1998_escalation = (
        1.0
        * (
            case.cost_index / 388.0
            if case.has_cost_index
            else math.pow(1.0 + case.capital_escalation / 100.0, case.cost_year - 1998.0)
        )
    )

    # From 1990: Escalation [$/$1990]
    cc.since_1990_escalation = (
        1.0
        * (
            case.cost_index / 357.6
            if case.has_cost_index
            else math.pow(1.0 + case.capital_escalation / 100.0, case.cost_year - 1990.0)
        )
    )

    # Construction period (E528) [yr]
    cc.construction_period = tables.CONSTRUCTION_PERIOD(case.unit_size)

    # Current dollars: P/A factor (E531)
    cc.current_present_worth = rules.total(
        math.pow((1.0 + 0.0) / (1.0 + case.discount_rate / 100.0), _t_)
        for _t_ in rules.counting(1.0, case.service_life / 1.0)
    )

    # Current dollars: A/P factor (E532)
    cc.current_annuity = 1.0 / cc.current_present_worth

    # Current dollars: P/AE factor of consumables (E534)
    cc.current_consumables_worth = rules.total(
        math.pow(
            (1.0 + case.consumables_escalation / 100.0) / (1.0 + case.discount_rate / 100.0), _t_
        )
        for _t_ in rules.counting(1.0, case.service_life / 1.0)
    )

    # Current dollars: P/AE factor of capital (E535)
    cc.current_capital_worth = rules.total(
        math.pow((1.0 + case.capital_escalation / 100.0) / (1.0 + case.discount_rate / 100.0), _t_)
        for _t_ in rules.counting(1.0, case.service_life / 1.0)
    )

    # Current dollars: Levelization factor of consumables (E537)
    cc.current_consumables_factor = cc.current_consumables_worth * cc.current_annuity

    # Current dollars: Levelization factor of capital (E538)
    cc.current_capital_factor = cc.current_capital_worth * cc.current_annuity

    # Constant dollars: P/A factor (E541)
    cc.constant_present_worth = rules.total(
        math.pow((1.0 + case.inflation / 100.0) / (1.0 + case.discount_rate / 100.0), _t_)
        for _t_ in rules.counting(1.0, case.service_life / 1.0)
    )

    # Constant dollars: A/P factor (E542)
    cc.constant_annuity = 1.0 / cc.constant_present_worth

    # Constant dollars: P/AE factor of consumables (E544)
    cc.constant_consumables_worth = rules.total(
        math.pow(
            (1.0 + case.consumables_escalation / 100.0) / (1.0 + case.discount_rate / 100.0), _t_
        )
        for _t_ in rules.counting(1.0, case.service_life / 1.0)
    )

    # Constant dollars: P/AE factor of capital (E545)
    cc.constant_capital_worth = rules.total(
        math.pow((1.0 + case.capital_escalation / 100.0) / (1.0 + case.discount_rate / 100.0), _t_)
        for _t_ in rules.counting(1.0, case.service_life / 1.0)
    )

    # Constant dollars: Levelization factor of consumables (E547)
    cc.constant_consumables_factor = cc.constant_consumables_worth * cc.constant_annuity

    # Constant dollars: Levelization factor of capital (E548)
    cc.constant_capital_factor = cc.constant_capital_worth * cc.constant_annuity

    # Z, the growth of funds over escalation (E550)
    cc.funds_growth = (1.0 + case.funds_rate / 100.0) / (1.0 + case.capital_escalation / 100.0)

    # 1 year: TCE factor (E557)
    cc.one_year_cash_factor = (
        rules.total(
            math.pow(1.0 + case.capital_escalation / 100.0, -_t_)
            for _t_ in rules.counting(0.0, 1.0 - 1.0)
        )
        / 1.0
    )

    # 1 year: AFDC factor (D557)
    cc.one_year_funds_factor = (
        rules.total(math.pow(cc.funds_growth, _t_) for _t_ in rules.counting(0.0, 1.0 - 1.0)) / 1.0
        - cc.one_year_cash_factor
    )

    # 2 years: TCE factor (E558)
    cc.two_years_cash_factor = (
        rules.total(
            math.pow(1.0 + case.capital_escalation / 100.0, -_t_)
            for _t_ in rules.counting(0.0, 2.0 - 1.0)
        )
        / 2.0
    )

    # 2 years: AFDC factor (D558)
    cc.two_years_funds_factor = (
        rules.total(math.pow(cc.funds_growth, _t_) for _t_ in rules.counting(0.0, 2.0 - 1.0)) / 2.0
        - cc.two_years_cash_factor
    )

    # 3 years: TCE factor (E559)
    cc.three_years_cash_factor = (
        rules.total(
            math.pow(1.0 + case.capital_escalation / 100.0, -_t_)
            for _t_ in rules.counting(0.0, 3.0 - 1.0)
        )
        / 3.0
    )

    # 3 years: AFDC factor (D559)
    cc.three_years_funds_factor = (
        rules.total(math.pow(cc.funds_growth, _t_) for _t_ in rules.counting(0.0, 3.0 - 1.0)) / 3.0
        - cc.three_years_cash_factor
    )

    # 4 years: TCE factor (E560)
    cc.four_years_cash_factor = (
        rules.total(
            math.pow(1.0 + case.capital_escalation / 100.0, -_t_)
            for _t_ in rules.counting(0.0, 4.0 - 1.0)
        )
        / 4.0
    )

    # 4 years: AFDC factor (D560)
    cc.four_years_funds_factor = (
        rules.total(math.pow(cc.funds_growth, _t_) for _t_ in rules.counting(0.0, 4.0 - 1.0)) / 4.0
        - cc.four_years_cash_factor
    )

    # 5 years: TCE factor (E561)
    cc.five_years_cash_factor = (
        rules.total(
            math.pow(1.0 + case.capital_escalation / 100.0, -_t_)
            for _t_ in rules.counting(0.0, 5.0 - 1.0)
        )
        / 5.0
    )

    # 5 years: AFDC factor (D561)
    cc.five_years_funds_factor = (
        rules.total(math.pow(cc.funds_growth, _t_) for _t_ in rules.counting(0.0, 5.0 - 1.0)) / 5.0
        - cc.five_years_cash_factor
    )

    # 6 years: TCE factor (E562)
    cc.six_years_cash_factor = (
        rules.total(
            math.pow(1.0 + case.capital_escalation / 100.0, -_t_)
            for _t_ in rules.counting(0.0, 6.0 - 1.0)
        )
        / 6.0
    )

    # 6 years: AFDC factor (D562)
    cc.six_years_funds_factor = (
        rules.total(math.pow(cc.funds_growth, _t_) for _t_ in rules.counting(0.0, 6.0 - 1.0)) / 6.0
        - cc.six_years_cash_factor
    )

    # This unit: TCE factor
    cc.building_cash_factor = (
        rules.total(
            math.pow(1.0 + case.capital_escalation / 100.0, -_t_)
            for _t_ in rules.counting(0.0, cc.construction_period / 1.0 - 1.0)
        )
        / (cc.construction_period / 1.0)
    )

    # This unit: AFDC factor
    cc.building_funds_factor = (
        rules.total(
            math.pow(cc.funds_growth, _t_)
            for _t_ in rules.counting(0.0, cc.construction_period / 1.0 - 1.0)
        )
        / (cc.construction_period / 1.0)
        - cc.building_cash_factor
    )


# methodic checksum a397bfaeccdad555
