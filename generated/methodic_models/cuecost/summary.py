"""CUECost: coal utility environmental cost

Source: US EPA, Coal Utility Environmental Cost (CUECost) workbook user's manual, Appendix F
Dollar year: the input `cost_year`
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

from dataclasses import dataclass

from .. import _runtime as rules
from . import _sheet as tables


@dataclass(frozen=True)
class Rows:
    """CUECost: coal utility environmental cost: its filled rows."""

    so2_control: str
    """SO2 control (C6)"""
    pm_control: str
    """Particulate control (C8)"""
    nox_control: str
    """NOx control (C10)"""
    state: str
    """State (C20)"""
    unit_size: float
    """Flue gas to the controls, as MW (C21) [MW]"""
    heat_rate: float
    """Net plant heat rate (C22) [Btu/kWh]"""
    capacity_factor: float
    """Capacity factor (C23) [%]"""
    total_air: float
    """Total air after the economizer (C24) [%]"""
    air_leakage: float
    """Air heater leakage (C25) [%]"""
    gas_temperature: float
    """Air heater outlet gas temperature (C26) [degF]"""
    air_temperature: float
    """Inlet air temperature (C27) [degF]"""
    ambient_pressure: float
    """Ambient absolute pressure (C28) [inHg]"""
    gas_pressure: float
    """Pressure after the air heater (C29) [inH2O]"""
    humidity: float
    """Moisture in air, per lb of dry air (C30) [lb/lb]"""
    fly_ash_share: float
    """Share of ash that is fly ash (C32) [%]"""
    bottom_ash_share: float
    """Share of ash that is bottom ash (C33) [%]"""
    seismic_zone: float
    """Seismic zone (C34)"""
    retrofit_factor: float
    """Retrofit factor (C35)"""
    coal: str
    """Coal (C37)"""
    powder_river: bool
    """Is it a Powder River Basin coal? (C38)"""
    cost_year: float
    """Cost basis year (C42)"""
    service_life: float
    """Service life (C43) [yr]"""
    inflation: float
    """Inflation rate (C44) [%]"""
    discount_rate: float
    """After-tax discount rate, current dollars (C45) [%]"""
    funds_rate: float
    """AFDC rate, current dollars (C46) [%]"""
    first_charge: float
    """First-year carrying charge, current dollars (C47) [%]"""
    level_charge: float
    """Levelized carrying charge, current dollars (C48) [%]"""
    first_real_charge: float
    """First-year carrying charge, constant dollars (C49) [%]"""
    level_real_charge: float
    """Levelized carrying charge, constant dollars (C50) [%]"""
    sales_tax: float
    """Sales tax (C51) [%]"""
    consumables_escalation: float
    """Escalation rate of consumables (C53) [%]"""
    has_cost_index: bool
    """Is the Chemical Engineering plant cost index known? (C55)"""
    cost_index: float
    """Plant cost index of the cost basis year (C56)"""
    capital_escalation: float
    """Escalation rate of capital costs (C57) [%]"""
    construction_wage: float
    """Construction labor rate (C58) [$/hr]"""
    contractor_markup: float
    """Prime contractor's markup (C59) [%]"""
    operating_wage: float
    """Operating labor rate (C60) [$/hr]"""
    power_price: float
    """Power cost (C61) [mills/kWh]"""
    steam_price: float
    """Steam cost (C62) [$/klb]"""
    lsfo_removal: float
    """SO2 removal required (C66) [%]"""
    liquid_to_gas: float
    """Liquid-to-gas ratio (C67) [gal/kacf]"""
    dibasic_acid: bool
    """Is dibasic acid (DBA) added? (C68)"""
    lsfo_saturation: float
    """Adiabatic saturation temperature (C70) [degF]"""
    limestone_ratio: float
    """Reagent feed ratio, mol CaCO3 per mol SO2 removed (C71)"""
    slurry_solids: float
    """Solids in the scrubber slurry (C73) [%]"""
    disposal: str
    """Disposal of the gypsum (C74)"""
    absorber_count: float
    """Number of absorbers (C76)"""
    absorber_material: str
    """Absorber material (C78)"""
    absorber_drop: float
    """Absorber pressure drop (C80) [inH2O]"""
    reheat: bool
    """Is the gas reheated? (C81)"""
    reheat_amount: float
    """Amount of reheat (C83) [delta_degF]"""
    limestone_storage: float
    """Reagent bulk storage (C84) [day]"""
    limestone_price: float
    """Reagent cost, delivered (C85) [$/ton]"""
    landfill_price: float
    """Landfill disposal cost (C86) [$/ton]"""
    stacking_price: float
    """Stacking disposal cost (C87) [$/ton]"""
    gypsum_price: float
    """Credit for gypsum byproduct (C88) [$/ton]"""
    lsfo_rate_maintenance_feed: float
    """Maintenance: Reagent feed (C90) [%]"""
    lsfo_rate_maintenance_removal: float
    """Maintenance: SO2 removal (C91) [%]"""
    lsfo_rate_maintenance_gas: float
    """Maintenance: Flue gas handling (C92) [%]"""
    lsfo_rate_maintenance_waste: float
    """Maintenance: Waste and byproduct (C93) [%]"""
    lsfo_rate_maintenance_support: float
    """Maintenance: Support equipment (C94) [%]"""
    lsfo_rate_contingency_feed: float
    """Contingency: Reagent feed (C96) [%]"""
    lsfo_rate_contingency_removal: float
    """Contingency: SO2 removal (C97) [%]"""
    lsfo_rate_contingency_gas: float
    """Contingency: Flue gas handling (C98) [%]"""
    lsfo_rate_contingency_waste: float
    """Contingency: Waste and byproduct (C99) [%]"""
    lsfo_rate_contingency_support: float
    """Contingency: Support equipment (C100) [%]"""
    lsfo_rate_facilities_feed: float
    """General facilities: Reagent feed (C102) [%]"""
    lsfo_rate_facilities_removal: float
    """General facilities: SO2 removal (C103) [%]"""
    lsfo_rate_facilities_gas: float
    """General facilities: Flue gas handling (C104) [%]"""
    lsfo_rate_facilities_waste: float
    """General facilities: Waste and byproduct (C105) [%]"""
    lsfo_rate_facilities_support: float
    """General facilities: Support equipment (C106) [%]"""
    lsfo_rate_engineering_feed: float
    """Engineering fees: Reagent feed (C108) [%]"""
    lsfo_rate_engineering_removal: float
    """Engineering fees: SO2 removal (C109) [%]"""
    lsfo_rate_engineering_gas: float
    """Engineering fees: Flue gas handling (C110) [%]"""
    lsfo_rate_engineering_waste: float
    """Engineering fees: Waste and byproduct (C111) [%]"""
    lsfo_rate_engineering_support: float
    """Engineering fees: Support equipment (C112) [%]"""
    lsd_removal: float
    """SO2 removal required (C116) [%]"""
    lsd_saturation: float
    """Adiabatic saturation temperature (C117) [degF]"""
    approach: float
    """Approach to saturation (C118) [delta_degF]"""
    dryer_temperature: float
    """Spray dryer outlet temperature (C119) [degF]"""
    lime_ratio: float
    """Reagent feed ratio, mol CaO per mol inlet SO2 (C120)"""
    recycle_ratio: float
    """Recycle rate, lb per lb of lime (C122)"""
    recycle_solids: float
    """Solids in the recycle slurry (C124) [%]"""
    dryer_count: float
    """Number of spray dryers (C125)"""
    dryer_material: str
    """Spray dryer material (C127)"""
    dryer_drop: float
    """Spray dryer pressure drop (C129) [inH2O]"""
    lime_storage: float
    """Reagent bulk storage (C130) [day]"""
    lime_price: float
    """Reagent cost, delivered (C131) [$/ton]"""
    dry_waste_price: float
    """Dry waste disposal cost (C132) [$/ton]"""
    lsd_rate_maintenance_feed: float
    """Maintenance: Reagent feed (C134) [%]"""
    lsd_rate_maintenance_removal: float
    """Maintenance: SO2 removal (C135) [%]"""
    lsd_rate_maintenance_gas: float
    """Maintenance: Flue gas handling (C136) [%]"""
    lsd_rate_maintenance_waste: float
    """Maintenance: Waste and byproduct (C137) [%]"""
    lsd_rate_maintenance_support: float
    """Maintenance: Support equipment (C138) [%]"""
    lsd_rate_contingency_feed: float
    """Contingency: Reagent feed (C140) [%]"""
    lsd_rate_contingency_removal: float
    """Contingency: SO2 removal (C141) [%]"""
    lsd_rate_contingency_gas: float
    """Contingency: Flue gas handling (C142) [%]"""
    lsd_rate_contingency_waste: float
    """Contingency: Waste and byproduct (C143) [%]"""
    lsd_rate_contingency_support: float
    """Contingency: Support equipment (C144) [%]"""
    lsd_rate_facilities_feed: float
    """General facilities: Reagent feed (C146) [%]"""
    lsd_rate_facilities_removal: float
    """General facilities: SO2 removal (C147) [%]"""
    lsd_rate_facilities_gas: float
    """General facilities: Flue gas handling (C148) [%]"""
    lsd_rate_facilities_waste: float
    """General facilities: Waste and byproduct (C149) [%]"""
    lsd_rate_facilities_support: float
    """General facilities: Support equipment (C150) [%]"""
    lsd_rate_engineering_feed: float
    """Engineering fees: Reagent feed (C152) [%]"""
    lsd_rate_engineering_removal: float
    """Engineering fees: SO2 removal (C153) [%]"""
    lsd_rate_engineering_gas: float
    """Engineering fees: Flue gas handling (C154) [%]"""
    lsd_rate_engineering_waste: float
    """Engineering fees: Waste and byproduct (C155) [%]"""
    lsd_rate_engineering_support: float
    """Engineering fees: Support equipment (C156) [%]"""
    pm_limit: float
    """Outlet particulate limit (C160) [lb/MMBtu]"""
    filter_drop: float
    """Pressure drop (C162) [inH2O]"""
    filter_type: str
    """Type (C163)"""
    gas_to_cloth: float
    """Gas-to-cloth ratio (C164) [acfm/ft^2]"""
    bag_fabric: str
    """Bag material (C165)"""
    bag_diameter: float
    """Bag diameter (C167) [in]"""
    bag_length: float
    """Bag length (C168) [ft]"""
    bag_reach: float
    """Bag reach (C169)"""
    spare_compartments: float
    """Compartments out of service (C170) [%]"""
    bag_life: float
    """Bag life (C171) [yr]"""
    filter_rate_maintenance: float
    """Maintenance, of installed cost (C172) [%]"""
    filter_rate_contingency: float
    """Contingency, of installed cost (C173) [%]"""
    filter_rate_facilities: float
    """General facilities, of installed cost (C174) [%]"""
    filter_rate_engineering: float
    """Engineering fees, of installed cost (C175) [%]"""
    field_strength: float
    """Strength of the electric field (C177) [kV/cm]"""
    plate_spacing: float
    """Plate spacing (C178) [in]"""
    plate_height: float
    """Plate height (C179) [ft]"""
    esp_drop: float
    """Pressure drop (C180) [inH2O]"""
    esp_rate_maintenance: float
    """Maintenance, of installed cost (C181) [%]"""
    esp_rate_contingency: float
    """Contingency, of installed cost (C182) [%]"""
    esp_rate_facilities: float
    """General facilities, of installed cost (C183) [%]"""
    esp_rate_engineering: float
    """Engineering fees, of installed cost (C184) [%]"""
    scr_ammonia_ratio: float
    """Stoichiometric ratio of NH3 to NOx (C190)"""
    scr_reduction: float
    """NOx reduction, as a fraction (C191)"""
    scr_inlet_nox: float
    """Inlet NOx (C192) [lb/MMBtu]"""
    given_space_velocity: float
    """Space velocity, or 0 to calculate it (C193) [1/hr]"""
    catalyst_life: float
    """Catalyst life (C194) [yr]"""
    scr_ammonia_price: float
    """Ammonia cost (C195) [$/ton]"""
    catalyst_price: float
    """Catalyst cost (C196) [$/ft^3]"""
    scr_waste_price: float
    """Solid waste disposal cost (C197) [$/ton]"""
    scr_rate_maintenance: float
    """Maintenance, of installed cost (C198) [%]"""
    scr_rate_contingency: float
    """Contingency, of installed cost (C199) [%]"""
    scr_rate_facilities: float
    """General facilities, of installed cost (C200) [%]"""
    scr_rate_engineering: float
    """Engineering fees, of installed cost (C201) [%]"""
    reactor_count: float
    """Number of reactors (C202)"""
    preheater_count: float
    """Number of air preheaters (C203)"""
    sncr_reagent: str
    """Reagent (C207)"""
    injector_levels: float
    """Number of injector levels (C208)"""
    given_injectors: float
    """Number of injectors, or 0 to calculate it (C209)"""
    lance_levels: float
    """Number of lance levels (C210)"""
    given_lances: float
    """Number of lances, or 0 to calculate it (C211)"""
    ammonia_carrier: str
    """Ammonia is injected with (C212)"""
    sncr_reduction: float
    """NOx reduction, as a fraction (C213)"""
    sncr_inlet_nox: float
    """Inlet NOx (C214) [lb/MMBtu]"""
    sncr_ammonia_ratio: float
    """Stoichiometric ratio of NH3 to NOx (C215)"""
    urea_ratio: float
    """Stoichiometric ratio of urea to NOx (C216)"""
    urea_price: float
    """Urea cost (C217) [$/ton]"""
    sncr_ammonia_price: float
    """Ammonia cost (C218) [$/ton]"""
    water_price: float
    """Water cost (C219) [$/kgal]"""
    sncr_rate_maintenance: float
    """Maintenance, of installed cost (C220) [%]"""
    sncr_rate_contingency: float
    """Contingency, of installed cost (C221) [%]"""
    sncr_rate_facilities: float
    """General facilities, of installed cost (C222) [%]"""
    sncr_rate_engineering: float
    """Engineering fees, of installed cost (C223) [%]"""
    lnb_reduction: float
    """NOx reduction, as a fraction (C227)"""
    boiler_type: str
    """Boiler firing (C228)"""
    lnb_difficulty: str
    """Retrofit difficulty (C229)"""
    lnb_labor_rate: float
    """Maintenance labor, of installed cost (C230) [%]"""
    lnb_materials_rate: float
    """Maintenance materials, of installed cost (C231) [%]"""
    ngr_reduction: float
    """NOx reduction, as a fraction (C235)"""
    given_reburn_fraction: float
    """Gas reburn fraction, or 0 to calculate it (C236)"""
    ngr_waste_price: float
    """Waste disposal cost (C237) [$/ton]"""
    gas_price: float
    """Natural gas cost (C238) [$/MMBtu]"""
    ngr_rate_maintenance: float
    """Maintenance, of installed cost (C239) [%]"""
    ngr_rate_contingency: float
    """Contingency, of installed cost (C240) [%]"""
    ngr_rate_facilities: float
    """General facilities, of installed cost (C241) [%]"""
    ngr_rate_engineering: float
    """Engineering fees, of installed cost (C242) [%]"""
    nox_technology: str
    """NOx control (C261)"""
    pm_technology: str
    """Particulate control (C262)"""
    so2_technology: str
    """SO2 control (C263)"""
    nox_reduction: float
    """NOx reduction, as a fraction"""
    nox_cost_technology: str
    """Technology (C265)"""
    nox_cost_removed: float
    """NOx removed [ton/yr]"""
    nox_cost_capital: float
    """NOx control: total capital requirement (TCR) (C266) [$]"""
    nox_cost_capital_per_kw: float
    """TCR per kW (C267) [$/kW]"""
    nox_cost_first_fixed_yearly: float
    """First year: Fixed O&M: a year (C269) [$/yr]"""
    nox_cost_first_fixed_per_kw: float
    """First year: Fixed O&M: per kW (C270) [$/kW yr]"""
    nox_cost_first_fixed_per_kwh: float
    """First year: Fixed O&M: per kWh (C271) [mills/kWh]"""
    nox_cost_first_fixed_per_ton: float
    """First year: Fixed O&M: per ton removed (C272) [$/ton]"""
    nox_cost_first_variable_yearly: float
    """First year: Variable O&M: a year (C273) [$/yr]"""
    nox_cost_first_variable_per_kw: float
    """First year: Variable O&M: per kW (C274) [$/kW yr]"""
    nox_cost_first_variable_per_kwh: float
    """First year: Variable O&M: per kWh (C275) [mills/kWh]"""
    nox_cost_first_variable_per_ton: float
    """First year: Variable O&M: per ton removed (C276) [$/ton]"""
    nox_cost_first_charges_yearly: float
    """First year: Fixed charges: a year (C277) [$/yr]"""
    nox_cost_first_charges_per_kw: float
    """First year: Fixed charges: per kW (C278) [$/kW yr]"""
    nox_cost_first_charges_per_kwh: float
    """First year: Fixed charges: per kWh (C279) [mills/kWh]"""
    nox_cost_first_charges_per_ton: float
    """First year: Fixed charges: per ton removed (C280) [$/ton]"""
    nox_cost_first_total_yearly: float
    """First year: Total: a year (C281) [$/yr]"""
    nox_cost_first_total_per_kw: float
    """First year: Total: per kW (C282) [$/kW yr]"""
    nox_cost_first_total_per_kwh: float
    """First year: Total: per kWh (C283) [mills/kWh]"""
    nox_cost_first_total_per_ton: float
    """First year: Total: per ton removed (C284) [$/ton]"""
    nox_cost_current_fixed_yearly: float
    """Levelized, current dollars: Fixed O&M: a year [$/yr]"""
    nox_cost_current_fixed_per_kw: float
    """Levelized, current dollars: Fixed O&M: per kW (C286) [$/kW yr]"""
    nox_cost_current_fixed_per_kwh: float
    """Levelized, current dollars: Fixed O&M: per kWh (C287) [mills/kWh]"""
    nox_cost_current_fixed_per_ton: float
    """Levelized, current dollars: Fixed O&M: per ton removed (C288) [$/ton]"""
    nox_cost_current_variable_yearly: float
    """Levelized, current dollars: Variable O&M: a year [$/yr]"""
    nox_cost_current_variable_per_kw: float
    """Levelized, current dollars: Variable O&M: per kW (C289) [$/kW yr]"""
    nox_cost_current_variable_per_kwh: float
    """Levelized, current dollars: Variable O&M: per kWh (C290) [mills/kWh]"""
    nox_cost_current_variable_per_ton: float
    """Levelized, current dollars: Variable O&M: per ton removed (C291) [$/ton]"""
    nox_cost_current_charges_yearly: float
    """Levelized, current dollars: Fixed charges: a year [$/yr]"""
    nox_cost_current_charges_per_kw: float
    """Levelized, current dollars: Fixed charges: per kW (C292) [$/kW yr]"""
    nox_cost_current_charges_per_kwh: float
    """Levelized, current dollars: Fixed charges: per kWh (C293) [mills/kWh]"""
    nox_cost_current_charges_per_ton: float
    """Levelized, current dollars: Fixed charges: per ton removed (C294) [$/ton]"""
    nox_cost_current_total_yearly: float
    """Levelized, current dollars: Total: a year [$/yr]"""
    nox_cost_current_total_per_kw: float
    """Levelized, current dollars: Total: per kW (C295) [$/kW yr]"""
    nox_cost_current_total_per_kwh: float
    """Levelized, current dollars: Total: per kWh (C296) [mills/kWh]"""
    nox_cost_current_total_per_ton: float
    """Levelized, current dollars: Total: per ton removed (C297) [$/ton]"""
    nox_cost_constant_fixed_yearly: float
    """Levelized, constant dollars: Fixed O&M: a year [$/yr]"""
    nox_cost_constant_fixed_per_kw: float
    """Levelized, constant dollars: Fixed O&M: per kW (C299) [$/kW yr]"""
    nox_cost_constant_fixed_per_kwh: float
    """Levelized, constant dollars: Fixed O&M: per kWh (C300) [mills/kWh]"""
    nox_cost_constant_fixed_per_ton: float
    """Levelized, constant dollars: Fixed O&M: per ton removed (C301) [$/ton]"""
    nox_cost_constant_variable_yearly: float
    """Levelized, constant dollars: Variable O&M: a year [$/yr]"""
    nox_cost_constant_variable_per_kw: float
    """Levelized, constant dollars: Variable O&M: per kW (C302) [$/kW yr]"""
    nox_cost_constant_variable_per_kwh: float
    """Levelized, constant dollars: Variable O&M: per kWh (C303) [mills/kWh]"""
    nox_cost_constant_variable_per_ton: float
    """Levelized, constant dollars: Variable O&M: per ton removed (C304) [$/ton]"""
    nox_cost_constant_charges_yearly: float
    """Levelized, constant dollars: Fixed charges: a year [$/yr]"""
    nox_cost_constant_charges_per_kw: float
    """Levelized, constant dollars: Fixed charges: per kW (C305) [$/kW yr]"""
    nox_cost_constant_charges_per_kwh: float
    """Levelized, constant dollars: Fixed charges: per kWh (C306) [mills/kWh]"""
    nox_cost_constant_charges_per_ton: float
    """Levelized, constant dollars: Fixed charges: per ton removed (C307) [$/ton]"""
    nox_cost_constant_total_yearly: float
    """Levelized, constant dollars: Total: a year [$/yr]"""
    nox_cost_constant_total_per_kw: float
    """Levelized, constant dollars: Total: per kW (C308) [$/kW yr]"""
    nox_cost_constant_total_per_kwh: float
    """Levelized, constant dollars: Total: per kWh (C309) [mills/kWh]"""
    nox_cost_constant_total_per_ton: float
    """Levelized, constant dollars: Total: per ton removed (C310) [$/ton]"""
    pm_cost_technology: str
    """Technology (C312)"""
    pm_cost_removed: float
    """Particulate removed [ton/yr]"""
    pm_cost_capital: float
    """Particulate control: total capital requirement (TCR) (C313) [$]"""
    pm_cost_capital_per_kw: float
    """TCR per kW (C314) [$/kW]"""
    pm_cost_first_fixed_yearly: float
    """First year: Fixed O&M: a year (C316) [$/yr]"""
    pm_cost_first_fixed_per_kw: float
    """First year: Fixed O&M: per kW (C317) [$/kW yr]"""
    pm_cost_first_fixed_per_kwh: float
    """First year: Fixed O&M: per kWh (C318) [mills/kWh]"""
    pm_cost_first_fixed_per_ton: float
    """First year: Fixed O&M: per ton removed (C319) [$/ton]"""
    pm_cost_first_variable_yearly: float
    """First year: Variable O&M: a year (C320) [$/yr]"""
    pm_cost_first_variable_per_kw: float
    """First year: Variable O&M: per kW (C321) [$/kW yr]"""
    pm_cost_first_variable_per_kwh: float
    """First year: Variable O&M: per kWh (C322) [mills/kWh]"""
    pm_cost_first_variable_per_ton: float
    """First year: Variable O&M: per ton removed (C323) [$/ton]"""
    pm_cost_first_charges_yearly: float
    """First year: Fixed charges: a year (C324) [$/yr]"""
    pm_cost_first_charges_per_kw: float
    """First year: Fixed charges: per kW (C325) [$/kW yr]"""
    pm_cost_first_charges_per_kwh: float
    """First year: Fixed charges: per kWh (C326) [mills/kWh]"""
    pm_cost_first_charges_per_ton: float
    """First year: Fixed charges: per ton removed (C327) [$/ton]"""
    pm_cost_first_total_yearly: float
    """First year: Total: a year (C328) [$/yr]"""
    pm_cost_first_total_per_kw: float
    """First year: Total: per kW (C329) [$/kW yr]"""
    pm_cost_first_total_per_kwh: float
    """First year: Total: per kWh (C330) [mills/kWh]"""
    pm_cost_first_total_per_ton: float
    """First year: Total: per ton removed (C331) [$/ton]"""
    pm_cost_current_fixed_yearly: float
    """Levelized, current dollars: Fixed O&M: a year [$/yr]"""
    pm_cost_current_fixed_per_kw: float
    """Levelized, current dollars: Fixed O&M: per kW (C333) [$/kW yr]"""
    pm_cost_current_fixed_per_kwh: float
    """Levelized, current dollars: Fixed O&M: per kWh (C334) [mills/kWh]"""
    pm_cost_current_fixed_per_ton: float
    """Levelized, current dollars: Fixed O&M: per ton removed (C335) [$/ton]"""
    pm_cost_current_variable_yearly: float
    """Levelized, current dollars: Variable O&M: a year [$/yr]"""
    pm_cost_current_variable_per_kw: float
    """Levelized, current dollars: Variable O&M: per kW (C336) [$/kW yr]"""
    pm_cost_current_variable_per_kwh: float
    """Levelized, current dollars: Variable O&M: per kWh (C337) [mills/kWh]"""
    pm_cost_current_variable_per_ton: float
    """Levelized, current dollars: Variable O&M: per ton removed (C338) [$/ton]"""
    pm_cost_current_charges_yearly: float
    """Levelized, current dollars: Fixed charges: a year [$/yr]"""
    pm_cost_current_charges_per_kw: float
    """Levelized, current dollars: Fixed charges: per kW (C339) [$/kW yr]"""
    pm_cost_current_charges_per_kwh: float
    """Levelized, current dollars: Fixed charges: per kWh (C340) [mills/kWh]"""
    pm_cost_current_charges_per_ton: float
    """Levelized, current dollars: Fixed charges: per ton removed (C341) [$/ton]"""
    pm_cost_current_total_yearly: float
    """Levelized, current dollars: Total: a year [$/yr]"""
    pm_cost_current_total_per_kw: float
    """Levelized, current dollars: Total: per kW (C342) [$/kW yr]"""
    pm_cost_current_total_per_kwh: float
    """Levelized, current dollars: Total: per kWh (C343) [mills/kWh]"""
    pm_cost_current_total_per_ton: float
    """Levelized, current dollars: Total: per ton removed (C344) [$/ton]"""
    pm_cost_constant_fixed_yearly: float
    """Levelized, constant dollars: Fixed O&M: a year [$/yr]"""
    pm_cost_constant_fixed_per_kw: float
    """Levelized, constant dollars: Fixed O&M: per kW (C346) [$/kW yr]"""
    pm_cost_constant_fixed_per_kwh: float
    """Levelized, constant dollars: Fixed O&M: per kWh (C347) [mills/kWh]"""
    pm_cost_constant_fixed_per_ton: float
    """Levelized, constant dollars: Fixed O&M: per ton removed (C348) [$/ton]"""
    pm_cost_constant_variable_yearly: float
    """Levelized, constant dollars: Variable O&M: a year [$/yr]"""
    pm_cost_constant_variable_per_kw: float
    """Levelized, constant dollars: Variable O&M: per kW (C349) [$/kW yr]"""
    pm_cost_constant_variable_per_kwh: float
    """Levelized, constant dollars: Variable O&M: per kWh (C350) [mills/kWh]"""
    pm_cost_constant_variable_per_ton: float
    """Levelized, constant dollars: Variable O&M: per ton removed (C351) [$/ton]"""
    pm_cost_constant_charges_yearly: float
    """Levelized, constant dollars: Fixed charges: a year [$/yr]"""
    pm_cost_constant_charges_per_kw: float
    """Levelized, constant dollars: Fixed charges: per kW (C352) [$/kW yr]"""
    pm_cost_constant_charges_per_kwh: float
    """Levelized, constant dollars: Fixed charges: per kWh (C353) [mills/kWh]"""
    pm_cost_constant_charges_per_ton: float
    """Levelized, constant dollars: Fixed charges: per ton removed (C354) [$/ton]"""
    pm_cost_constant_total_yearly: float
    """Levelized, constant dollars: Total: a year [$/yr]"""
    pm_cost_constant_total_per_kw: float
    """Levelized, constant dollars: Total: per kW (C355) [$/kW yr]"""
    pm_cost_constant_total_per_kwh: float
    """Levelized, constant dollars: Total: per kWh (C356) [mills/kWh]"""
    pm_cost_constant_total_per_ton: float
    """Levelized, constant dollars: Total: per ton removed (C357) [$/ton]"""
    so2_cost_technology: str
    """Technology (C359)"""
    so2_cost_removed: float
    """SO2 removed [ton/yr]"""
    so2_cost_capital: float
    """SO2 control: total capital requirement (TCR) (C360) [$]"""
    so2_cost_capital_per_kw: float
    """TCR per kW (C361) [$/kW]"""
    so2_cost_first_fixed_yearly: float
    """First year: Fixed O&M: a year (C363) [$/yr]"""
    so2_cost_first_fixed_per_kw: float
    """First year: Fixed O&M: per kW (C364) [$/kW yr]"""
    so2_cost_first_fixed_per_kwh: float
    """First year: Fixed O&M: per kWh (C365) [mills/kWh]"""
    so2_cost_first_fixed_per_ton: float
    """First year: Fixed O&M: per ton removed (C366) [$/ton]"""
    so2_cost_first_variable_yearly: float
    """First year: Variable O&M: a year (C367) [$/yr]"""
    so2_cost_first_variable_per_kw: float
    """First year: Variable O&M: per kW (C368) [$/kW yr]"""
    so2_cost_first_variable_per_kwh: float
    """First year: Variable O&M: per kWh (C369) [mills/kWh]"""
    so2_cost_first_variable_per_ton: float
    """First year: Variable O&M: per ton removed (C370) [$/ton]"""
    so2_cost_first_charges_yearly: float
    """First year: Fixed charges: a year (C371) [$/yr]"""
    so2_cost_first_charges_per_kw: float
    """First year: Fixed charges: per kW (C372) [$/kW yr]"""
    so2_cost_first_charges_per_kwh: float
    """First year: Fixed charges: per kWh (C373) [mills/kWh]"""
    so2_cost_first_charges_per_ton: float
    """First year: Fixed charges: per ton removed (C374) [$/ton]"""
    so2_cost_first_total_yearly: float
    """First year: Total: a year (C375) [$/yr]"""
    so2_cost_first_total_per_kw: float
    """First year: Total: per kW (C376) [$/kW yr]"""
    so2_cost_first_total_per_kwh: float
    """First year: Total: per kWh (C377) [mills/kWh]"""
    so2_cost_first_total_per_ton: float
    """First year: Total: per ton removed (C378) [$/ton]"""
    so2_cost_current_fixed_yearly: float
    """Levelized, current dollars: Fixed O&M: a year [$/yr]"""
    so2_cost_current_fixed_per_kw: float
    """Levelized, current dollars: Fixed O&M: per kW (C380) [$/kW yr]"""
    so2_cost_current_fixed_per_kwh: float
    """Levelized, current dollars: Fixed O&M: per kWh (C381) [mills/kWh]"""
    so2_cost_current_fixed_per_ton: float
    """Levelized, current dollars: Fixed O&M: per ton removed (C382) [$/ton]"""
    so2_cost_current_variable_yearly: float
    """Levelized, current dollars: Variable O&M: a year [$/yr]"""
    so2_cost_current_variable_per_kw: float
    """Levelized, current dollars: Variable O&M: per kW (C383) [$/kW yr]"""
    so2_cost_current_variable_per_kwh: float
    """Levelized, current dollars: Variable O&M: per kWh (C384) [mills/kWh]"""
    so2_cost_current_variable_per_ton: float
    """Levelized, current dollars: Variable O&M: per ton removed (C385) [$/ton]"""
    so2_cost_current_charges_yearly: float
    """Levelized, current dollars: Fixed charges: a year [$/yr]"""
    so2_cost_current_charges_per_kw: float
    """Levelized, current dollars: Fixed charges: per kW (C386) [$/kW yr]"""
    so2_cost_current_charges_per_kwh: float
    """Levelized, current dollars: Fixed charges: per kWh (C387) [mills/kWh]"""
    so2_cost_current_charges_per_ton: float
    """Levelized, current dollars: Fixed charges: per ton removed (C388) [$/ton]"""
    so2_cost_current_total_yearly: float
    """Levelized, current dollars: Total: a year [$/yr]"""
    so2_cost_current_total_per_kw: float
    """Levelized, current dollars: Total: per kW (C389) [$/kW yr]"""
    so2_cost_current_total_per_kwh: float
    """Levelized, current dollars: Total: per kWh (C390) [mills/kWh]"""
    so2_cost_current_total_per_ton: float
    """Levelized, current dollars: Total: per ton removed (C391) [$/ton]"""
    so2_cost_constant_fixed_yearly: float
    """Levelized, constant dollars: Fixed O&M: a year [$/yr]"""
    so2_cost_constant_fixed_per_kw: float
    """Levelized, constant dollars: Fixed O&M: per kW (C393) [$/kW yr]"""
    so2_cost_constant_fixed_per_kwh: float
    """Levelized, constant dollars: Fixed O&M: per kWh (C394) [mills/kWh]"""
    so2_cost_constant_fixed_per_ton: float
    """Levelized, constant dollars: Fixed O&M: per ton removed (C395) [$/ton]"""
    so2_cost_constant_variable_yearly: float
    """Levelized, constant dollars: Variable O&M: a year [$/yr]"""
    so2_cost_constant_variable_per_kw: float
    """Levelized, constant dollars: Variable O&M: per kW (C396) [$/kW yr]"""
    so2_cost_constant_variable_per_kwh: float
    """Levelized, constant dollars: Variable O&M: per kWh (C397) [mills/kWh]"""
    so2_cost_constant_variable_per_ton: float
    """Levelized, constant dollars: Variable O&M: per ton removed (C398) [$/ton]"""
    so2_cost_constant_charges_yearly: float
    """Levelized, constant dollars: Fixed charges: a year [$/yr]"""
    so2_cost_constant_charges_per_kw: float
    """Levelized, constant dollars: Fixed charges: per kW (C399) [$/kW yr]"""
    so2_cost_constant_charges_per_kwh: float
    """Levelized, constant dollars: Fixed charges: per kWh (C400) [mills/kWh]"""
    so2_cost_constant_charges_per_ton: float
    """Levelized, constant dollars: Fixed charges: per ton removed (C401) [$/ton]"""
    so2_cost_constant_total_yearly: float
    """Levelized, constant dollars: Total: a year [$/yr]"""
    so2_cost_constant_total_per_kw: float
    """Levelized, constant dollars: Total: per kW (C402) [$/kW yr]"""
    so2_cost_constant_total_per_kwh: float
    """Levelized, constant dollars: Total: per kWh (C403) [mills/kWh]"""
    so2_cost_constant_total_per_ton: float
    """Levelized, constant dollars: Total: per ton removed (C404) [$/ton]"""


def compute_plant_inputs(case: rules.PartialCase) -> rules.Pauses:
    """Plant inputs"""
    if not 0.0 < case.unit_size <= 10_000.0:
        raise rules.Unmet(
            "unit_size", "requires 0 < unit_size <= 10_000 [MW]",
            "No real plant is of this size. Is it in kW?",
        )
    if not 100.0 <= case.unit_size <= 2000.0:
        case.warnings.add(
            "unit_size",
            "The manual suggests 100 to 2,000 MW. Its cost fits may not hold at this size.",
        )
    if not case.unit_size >= 2.0:
        case.warnings.add("unit_size", "Our own check expects 2 MW or more. Is this in GW?")
    if not case.heat_rate >= 3412.0:
        raise rules.Unmet(
            "heat_rate", "requires heat_rate >= 3412 [Btu/kWh]",
            "No plant gives more energy than it takes. Is this in MMBtu/MWh?",
        )
    if not 6000.0 <= case.heat_rate <= 20_000.0:
        case.warnings.add(
            "heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this for a MWh?"
        )
    if not 0.0 < case.capacity_factor <= 100.0:
        raise rules.Unmet("capacity_factor", "requires 0 < capacity_factor <= 100%")
    if not 40.0 <= case.capacity_factor <= 90.0:
        case.warnings.add("capacity_factor", "The manual suggests 40 to 90%.")
    if not case.capacity_factor >= 2.0:
        case.warnings.add("capacity_factor", "Our own check expects 2% or more. For 65%, enter 65.")
    if not case.total_air >= 100.0:
        raise rules.Unmet(
            "total_air", "requires total_air >= 100%",
            "It counts the theoretical air too: 20% excess air is 120%.",
        )
    if not case.total_air <= 200.0:
        case.warnings.add(
            "total_air", "Our own check expects 200% at most. For 20% excess air, enter 120."
        )
    if not 0.0 <= case.air_leakage <= 100.0:
        raise rules.Unmet("air_leakage", "requires 0 <= air_leakage <= 100%")
    if not (case.air_leakage == 0.0 or 1.0 <= case.air_leakage <= 40.0):
        case.warnings.add("air_leakage", "Our own check expects 1 to 40%. For 12%, enter 12.")
    if not case.gas_temperature > case.air_temperature:
        raise rules.Unmet(
            "gas_temperature",
            "requires gas_temperature > air_temperature",
            "The gas cannot leave colder than the air that cools it.",
            uses=("gas_temperature", "air_temperature"),
        )
    if not 220.0 <= case.gas_temperature <= 400.0:
        case.warnings.add(
            "gas_temperature", "Our own check expects 220 to 400 °F. Is this in °C or kelvins?"
        )
    if not case.air_temperature > -459.0:
        raise rules.Unmet("air_temperature", "requires air_temperature > -459 [degF]")
    if not -40.0 <= case.air_temperature <= 200.0:
        case.warnings.add(
            "air_temperature", "Our own check expects -40 to 200 °F. Is this in kelvins?"
        )
    if not case.ambient_pressure > 0.0:
        raise rules.Unmet("ambient_pressure", "requires ambient_pressure > 0")
    if not 18.0 <= case.ambient_pressure <= 32.0:
        case.warnings.add(
            "ambient_pressure",
            "Our own check expects 18 to 32 in. Hg. Is this in psia, kPa or bar?",
        )
    if not (case.gas_pressure == 0.0 or 1.0 <= abs(case.gas_pressure) <= 40.0):
        case.warnings.add(
            "gas_pressure",
            "Our own check expects 1 to 40 in. H2O below or above the air outside. Is this in psi or Pa?",
        )
    if not 0.0 <= case.humidity < 1.0:
        raise rules.Unmet("humidity", "requires 0 <= humidity < 1")
    if not (case.humidity == 0.0 or 0.0002 <= case.humidity <= 0.04):
        case.warnings.add(
            "humidity", "Our own check expects 0.0002 to 0.04 lb/lb. Is this the relative humidity?"
        )
    if not 0.0 <= case.fly_ash_share <= 100.0:
        raise rules.Unmet("fly_ash_share", "requires 0 <= fly_ash_share <= 100%")
    if not case.fly_ash_share >= 10.0:
        case.warnings.add("fly_ash_share", "Our own check expects 10% or more. For 80%, enter 80.")
    with rules.testing(
        "seismic_zone",
        "seismic_zone >= 0 and seismic_zone = round(seismic_zone)",
        ("seismic_zone",),
    ):
        if not (
            case.seismic_zone >= 0.0 and case.seismic_zone == rules.round_to(case.seismic_zone, 1)
        ):
            raise rules.Unmet(
                "seismic_zone", "requires seismic_zone >= 0 and seismic_zone = round(seismic_zone)"
            )
    if not 1.0 <= case.seismic_zone <= 5.0:
        case.warnings.add("seismic_zone", "The manual suggests 1 to 5.")
    if not case.retrofit_factor > 0.0:
        raise rules.Unmet("retrofit_factor", "requires retrofit_factor > 0")
    if not 1.0 <= case.retrofit_factor <= 3.0:
        case.warnings.add(
            "retrofit_factor", "The manual suggests 1 to 3. For 30% above a new plant, enter 1.3."
        )

    yield  # The rest of this section runs after other sections.

    # Share of ash that is bottom ash (C33) [%]
    if case.bottom_ash_share is None:
        case.bottom_ash_share = 100.0 - case.fly_ash_share
    if not 0.0 <= case.bottom_ash_share <= 100.0:
        raise rules.Unmet("bottom_ash_share", "requires 0 <= bottom_ash_share <= 100%")
    if not abs(case.fly_ash_share + case.bottom_ash_share - 100.0) < 0.001:
        case.warnings.add(
            "bottom_ash_share",
            "The two shares do not make 100%. The fly ash is taken to be all that is not bottom ash.",
        )


def compute_economic_inputs(case: rules.PartialCase) -> None:
    """Economic inputs"""
    if not case.cost_year >= 1998.0:
        raise rules.Unmet(
            "cost_year", "requires cost_year >= 1998",
            "Earlier years need the workbook's table of cost indexes, which it does not print.",
        )
    with rules.testing("cost_year", "cost_year = round(cost_year)", ("cost_year",)):
        if case.cost_year != rules.round_to(case.cost_year, 1):
            raise rules.Unmet("cost_year", "requires cost_year = round(cost_year)")
    if not case.cost_year <= 2100.0:
        case.warnings.add("cost_year", "Our own check expects a year up to 2100.")
    with rules.testing(
        "service_life",
        "1 [yr] <= service_life <= 100 [yr] and service_life = round(service_life, 1 [yr])",
        ("service_life",),
    ):
        if not (
            1.0 <= case.service_life <= 100.0
            and case.service_life == rules.round_to(case.service_life, 1)
        ):
            raise rules.Unmet(
                "service_life",
                "requires 1 [yr] <= service_life <= 100 [yr] and service_life = round(service_life, 1 [yr])",
            )
    if not case.inflation > -100.0:
        raise rules.Unmet("inflation", "requires inflation > -100%")
    if not (case.inflation == 0.0 or 0.2 <= abs(case.inflation) <= 30.0):
        case.warnings.add("inflation", "Our own check expects 0.2 to 30%. For 3%, enter 3.")
    if not case.discount_rate >= 0.0:
        raise rules.Unmet("discount_rate", "requires discount_rate >= 0")
    if not (case.discount_rate == 0.0 or 0.5 <= case.discount_rate <= 30.0):
        case.warnings.add("discount_rate", "Our own check expects 0.5 to 30%. For 9.2%, enter 9.2.")
    if not case.funds_rate >= 0.0:
        raise rules.Unmet("funds_rate", "requires funds_rate >= 0")
    if not (case.funds_rate == 0.0 or 0.5 <= case.funds_rate <= 30.0):
        case.warnings.add("funds_rate", "Our own check expects 0.5 to 30%. For 10.8%, enter 10.8.")
    if not case.first_charge > 0.0:
        raise rules.Unmet("first_charge", "requires first_charge > 0")
    if not 2.0 <= case.first_charge <= 50.0:
        case.warnings.add("first_charge", "Our own check expects 2 to 50%. For 22.3%, enter 22.3.")
    if not case.level_charge > 0.0:
        raise rules.Unmet("level_charge", "requires level_charge > 0")
    if not 2.0 <= case.level_charge <= 50.0:
        case.warnings.add("level_charge", "Our own check expects 2 to 50%. For 16.9%, enter 16.9.")
    if not case.first_real_charge > 0.0:
        raise rules.Unmet("first_real_charge", "requires first_real_charge > 0")
    if not 2.0 <= case.first_real_charge <= 50.0:
        case.warnings.add(
            "first_real_charge", "Our own check expects 2 to 50%. For 15.7%, enter 15.7."
        )
    if not case.level_real_charge > 0.0:
        raise rules.Unmet("level_real_charge", "requires level_real_charge > 0")
    if not 2.0 <= case.level_real_charge <= 50.0:
        case.warnings.add(
            "level_real_charge", "Our own check expects 2 to 50%. For 11.7%, enter 11.7."
        )
    if not case.sales_tax >= 0.0:
        raise rules.Unmet("sales_tax", "requires sales_tax >= 0")
    if not (case.sales_tax == 0.0 or 0.5 <= case.sales_tax <= 30.0):
        case.warnings.add("sales_tax", "Our own check expects 0.5 to 30%. For 6%, enter 6.")
    if not case.consumables_escalation > -100.0:
        raise rules.Unmet("consumables_escalation", "requires consumables_escalation > -100%")
    if not (case.consumables_escalation == 0.0 or 0.2 <= abs(case.consumables_escalation) <= 30.0):
        case.warnings.add(
            "consumables_escalation", "Our own check expects 0.2 to 30%. For 3%, enter 3."
        )
    if not case.cost_index > 0.0:
        raise rules.Unmet("cost_index", "requires cost_index > 0")
    if not (not case.has_cost_index or case.cost_year == 1998.0 or case.cost_index != 388.0):
        case.warnings.add(
            "cost_index",
            "388 is the index of 1998, so the equipment is still priced in 1998 dollars. Give the index of the cost basis year, or set has_cost_index to no.",
        )
    if not (
        not case.has_cost_index or case.cost_year != 1998.0 or 380.0 <= case.cost_index <= 400.0
    ):
        case.warnings.add(
            "cost_index",
            "The index of 1998 is 388, so these are not 1998 dollars. Give the cost_year of this index.",
        )
    if not (case.has_cost_index or case.cost_index == 388.0):
        case.warnings.add("cost_index", "It has no effect until has_cost_index is yes.")
    if not 300.0 <= case.cost_index <= 3000.0:
        case.warnings.add(
            "cost_index", "Our own check expects 300 to 3,000. Is this another index, or a ratio?"
        )
    if not case.capital_escalation > -100.0:
        raise rules.Unmet("capital_escalation", "requires capital_escalation > -100%")
    if not (case.capital_escalation == 0.0 or 0.2 <= abs(case.capital_escalation) <= 30.0):
        case.warnings.add(
            "capital_escalation", "Our own check expects 0.2 to 30%. For 3%, enter 3."
        )
    if not case.construction_wage >= 0.0:
        raise rules.Unmet("construction_wage", "requires construction_wage >= 0")
    if not (case.construction_wage == 0.0 or 5.0 <= case.construction_wage <= 300.0):
        case.warnings.add(
            "construction_wage", "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
        )
    if not case.contractor_markup >= 0.0:
        raise rules.Unmet("contractor_markup", "requires contractor_markup >= 0")
    if not (case.contractor_markup == 0.0 or 0.5 <= case.contractor_markup <= 30.0):
        case.warnings.add("contractor_markup", "Our own check expects 0.5 to 30%. For 3%, enter 3.")
    if not case.operating_wage >= 0.0:
        raise rules.Unmet("operating_wage", "requires operating_wage >= 0")
    if not (case.operating_wage == 0.0 or 5.0 <= case.operating_wage <= 300.0):
        case.warnings.add(
            "operating_wage", "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
        )
    if not (case.cost_year == 1998.0 or case.operating_wage != 30.0):
        case.warnings.add(
            "operating_wage", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.power_price >= 0.0:
        raise rules.Unmet("power_price", "requires power_price >= 0")
    if not (case.power_price == 0.0 or 5.0 <= case.power_price <= 500.0):
        case.warnings.add(
            "power_price", "Our own check expects 5 to 500 mills/kWh. For $0.025 a kWh, enter 25."
        )
    if not (case.cost_year == 1998.0 or case.power_price != 25.0):
        case.warnings.add(
            "power_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.steam_price >= 0.0:
        raise rules.Unmet("steam_price", "requires steam_price >= 0")
    if not (case.steam_price == 0.0 or 0.3 <= case.steam_price <= 50.0):
        case.warnings.add(
            "steam_price",
            "Our own check expects $0.30 to $50 for 1,000 lb. Is this the price of one pound?",
        )


def compute_limestone_forced_oxidation_lsfo_inputs(case: rules.PartialCase) -> rules.Pauses:
    """Limestone forced oxidation (LSFO) inputs"""
    if not 0.0 < case.lsfo_removal <= 100.0:
        raise rules.Unmet("lsfo_removal", "requires 0 < lsfo_removal <= 100%")
    if not 90.0 <= case.lsfo_removal <= 98.0:
        case.warnings.add("lsfo_removal", "The manual suggests 90 to 98%. For 95%, enter 95.")
    if not case.liquid_to_gas > 0.0:
        raise rules.Unmet("liquid_to_gas", "requires liquid_to_gas > 0")
    if not 95.0 <= case.liquid_to_gas <= 160.0:
        case.warnings.add("liquid_to_gas", "The manual suggests 95 to 160 gallons for 1,000 acf.")
    if not (not case.dibasic_acid or case.liquid_to_gas == 125.0 or case.liquid_to_gas == 70.0):
        case.warnings.add(
            "liquid_to_gas", "It has no effect: with dibasic acid the workbook always takes 70."
        )
    if not 32.0 < case.lsfo_saturation < 212.0:
        raise rules.Unmet(
            "lsfo_saturation", "requires 32 [degF] < lsfo_saturation < 212 [degF]",
            "Water is liquid only in this range.",
        )
    if not 100.0 <= case.lsfo_saturation <= 170.0:
        case.warnings.add("lsfo_saturation", "The manual suggests 100 to 170 °F. Is this in °C?")
    if not case.limestone_ratio >= 1.0:
        raise rules.Unmet(
            "limestone_ratio", "requires limestone_ratio >= 1",
            "Each mole of SO2 that is removed takes a mole of CaCO3.",
        )
    if not 1.0 <= case.limestone_ratio <= 2.0:
        case.warnings.add(
            "limestone_ratio", "The manual suggests 1 to 2. For 5% excess, enter 1.05."
        )
    if not 0.0 < case.slurry_solids < 100.0:
        raise rules.Unmet("slurry_solids", "requires 0 < slurry_solids < 100%")
    if not 5.0 <= case.slurry_solids <= 40.0:
        case.warnings.add("slurry_solids", "Our own check expects 5 to 40%. For 15%, enter 15.")
    with rules.testing(
        "absorber_count",
        "absorber_count >= 1 and absorber_count = round(absorber_count)",
        ("absorber_count",),
    ):
        if not (
            case.absorber_count >= 1.0
            and case.absorber_count == rules.round_to(case.absorber_count, 1)
        ):
            raise rules.Unmet(
                "absorber_count",
                "requires absorber_count >= 1 and absorber_count = round(absorber_count)",
            )
    if not 1.0 <= case.absorber_count <= 6.0:
        case.warnings.add("absorber_count", "The manual suggests 1 to 6.")
    if not case.absorber_drop >= 0.0:
        raise rules.Unmet("absorber_drop", "requires absorber_drop >= 0")
    if not 1.0 <= case.absorber_drop <= 20.0:
        case.warnings.add(
            "absorber_drop", "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?"
        )
    if not case.limestone_storage >= 0.0:
        raise rules.Unmet("limestone_storage", "requires limestone_storage >= 0")
    if not (case.limestone_storage == 0.0 or 1.0 <= case.limestone_storage <= 365.0):
        case.warnings.add(
            "limestone_storage", "Our own check expects 1 to 365 days. Is this in hours or years?"
        )
    if not case.limestone_price >= 0.0:
        raise rules.Unmet("limestone_price", "requires limestone_price >= 0")
    if not (case.limestone_price == 0.0 or 2.0 <= case.limestone_price <= 200.0):
        case.warnings.add(
            "limestone_price",
            "Our own check expects $2 to $200 a ton. Is this the price of a pound?",
        )
    if not (case.cost_year == 1998.0 or case.limestone_price != 15.0 or case.so2_control != "LSFO"):
        case.warnings.add(
            "limestone_price",
            "This is still the 1998 price. Give the price in the cost basis year.",
        )
    if not case.landfill_price >= 0.0:
        raise rules.Unmet("landfill_price", "requires landfill_price >= 0")
    if not (case.landfill_price == 0.0 or 1.0 <= case.landfill_price <= 500.0):
        case.warnings.add(
            "landfill_price",
            "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
        )
    if not (
        case.cost_year == 1998.0
        or case.landfill_price != 30.0
        or case.so2_control != "LSFO"
        or case.disposal != "Landfill"
    ):
        case.warnings.add(
            "landfill_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.stacking_price >= 0.0:
        raise rules.Unmet("stacking_price", "requires stacking_price >= 0")
    if not (case.stacking_price == 0.0 or 1.0 <= case.stacking_price <= 200.0):
        case.warnings.add(
            "stacking_price",
            "Our own check expects $1 to $200 a ton. Is this the price of a pound?",
        )
    if not (
        case.cost_year == 1998.0
        or case.stacking_price != 6.0
        or case.so2_control != "LSFO"
        or case.disposal != "Stacking"
    ):
        case.warnings.add(
            "stacking_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.gypsum_price >= 0.0:
        raise rules.Unmet("gypsum_price", "requires gypsum_price >= 0")
    if not (case.gypsum_price == 0.0 or 0.1 <= case.gypsum_price <= 100.0):
        case.warnings.add(
            "gypsum_price",
            "Our own check expects $0.10 to $100 a ton. Is this the price of a pound?",
        )
    if not (
        case.cost_year == 1998.0
        or case.gypsum_price != 2.0
        or case.so2_control != "LSFO"
        or case.disposal != "Wallboard"
    ):
        case.warnings.add(
            "gypsum_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.lsfo_rate_maintenance_feed >= 0.0:
        raise rules.Unmet("lsfo_rate_maintenance_feed", "requires maintenance(feed) >= 0")
    if not (
        case.lsfo_rate_maintenance_feed == 0.0 or 0.2 <= case.lsfo_rate_maintenance_feed <= 20.0
    ):
        case.warnings.add(
            "lsfo_rate_maintenance_feed", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsfo_rate_maintenance_removal >= 0.0:
        raise rules.Unmet("lsfo_rate_maintenance_removal", "requires maintenance(removal) >= 0")
    if not (
        case.lsfo_rate_maintenance_removal == 0.0
        or 0.2 <= case.lsfo_rate_maintenance_removal <= 20.0
    ):
        case.warnings.add(
            "lsfo_rate_maintenance_removal", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsfo_rate_maintenance_gas >= 0.0:
        raise rules.Unmet("lsfo_rate_maintenance_gas", "requires maintenance(gas) >= 0")
    if not (case.lsfo_rate_maintenance_gas == 0.0 or 0.2 <= case.lsfo_rate_maintenance_gas <= 20.0):
        case.warnings.add(
            "lsfo_rate_maintenance_gas", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsfo_rate_maintenance_waste >= 0.0:
        raise rules.Unmet("lsfo_rate_maintenance_waste", "requires maintenance(waste) >= 0")
    if not (
        case.lsfo_rate_maintenance_waste == 0.0 or 0.2 <= case.lsfo_rate_maintenance_waste <= 20.0
    ):
        case.warnings.add(
            "lsfo_rate_maintenance_waste", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsfo_rate_maintenance_support >= 0.0:
        raise rules.Unmet("lsfo_rate_maintenance_support", "requires maintenance(support) >= 0")
    if not (
        case.lsfo_rate_maintenance_support == 0.0
        or 0.2 <= case.lsfo_rate_maintenance_support <= 20.0
    ):
        case.warnings.add(
            "lsfo_rate_maintenance_support", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsfo_rate_contingency_feed >= 0.0:
        raise rules.Unmet("lsfo_rate_contingency_feed", "requires contingency(feed) >= 0")
    if not (
        case.lsfo_rate_contingency_feed == 0.0 or 1.0 <= case.lsfo_rate_contingency_feed <= 100.0
    ):
        case.warnings.add(
            "lsfo_rate_contingency_feed", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsfo_rate_contingency_removal >= 0.0:
        raise rules.Unmet("lsfo_rate_contingency_removal", "requires contingency(removal) >= 0")
    if not (
        case.lsfo_rate_contingency_removal == 0.0
        or 1.0 <= case.lsfo_rate_contingency_removal <= 100.0
    ):
        case.warnings.add(
            "lsfo_rate_contingency_removal", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsfo_rate_contingency_gas >= 0.0:
        raise rules.Unmet("lsfo_rate_contingency_gas", "requires contingency(gas) >= 0")
    if not (
        case.lsfo_rate_contingency_gas == 0.0 or 1.0 <= case.lsfo_rate_contingency_gas <= 100.0
    ):
        case.warnings.add(
            "lsfo_rate_contingency_gas", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsfo_rate_contingency_waste >= 0.0:
        raise rules.Unmet("lsfo_rate_contingency_waste", "requires contingency(waste) >= 0")
    if not (
        case.lsfo_rate_contingency_waste == 0.0 or 1.0 <= case.lsfo_rate_contingency_waste <= 100.0
    ):
        case.warnings.add(
            "lsfo_rate_contingency_waste", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsfo_rate_contingency_support >= 0.0:
        raise rules.Unmet("lsfo_rate_contingency_support", "requires contingency(support) >= 0")
    if not (
        case.lsfo_rate_contingency_support == 0.0
        or 1.0 <= case.lsfo_rate_contingency_support <= 100.0
    ):
        case.warnings.add(
            "lsfo_rate_contingency_support", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsfo_rate_facilities_feed >= 0.0:
        raise rules.Unmet("lsfo_rate_facilities_feed", "requires facilities(feed) >= 0")
    if not (case.lsfo_rate_facilities_feed == 0.0 or 0.5 <= case.lsfo_rate_facilities_feed <= 50.0):
        case.warnings.add(
            "lsfo_rate_facilities_feed", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_facilities_removal >= 0.0:
        raise rules.Unmet("lsfo_rate_facilities_removal", "requires facilities(removal) >= 0")
    if not (
        case.lsfo_rate_facilities_removal == 0.0 or 0.5 <= case.lsfo_rate_facilities_removal <= 50.0
    ):
        case.warnings.add(
            "lsfo_rate_facilities_removal", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_facilities_gas >= 0.0:
        raise rules.Unmet("lsfo_rate_facilities_gas", "requires facilities(gas) >= 0")
    if not (case.lsfo_rate_facilities_gas == 0.0 or 0.5 <= case.lsfo_rate_facilities_gas <= 50.0):
        case.warnings.add(
            "lsfo_rate_facilities_gas", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_facilities_waste >= 0.0:
        raise rules.Unmet("lsfo_rate_facilities_waste", "requires facilities(waste) >= 0")
    if not (
        case.lsfo_rate_facilities_waste == 0.0 or 0.5 <= case.lsfo_rate_facilities_waste <= 50.0
    ):
        case.warnings.add(
            "lsfo_rate_facilities_waste", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_facilities_support >= 0.0:
        raise rules.Unmet("lsfo_rate_facilities_support", "requires facilities(support) >= 0")
    if not (
        case.lsfo_rate_facilities_support == 0.0 or 0.5 <= case.lsfo_rate_facilities_support <= 50.0
    ):
        case.warnings.add(
            "lsfo_rate_facilities_support", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_engineering_feed >= 0.0:
        raise rules.Unmet("lsfo_rate_engineering_feed", "requires engineering(feed) >= 0")
    if not (
        case.lsfo_rate_engineering_feed == 0.0 or 0.5 <= case.lsfo_rate_engineering_feed <= 50.0
    ):
        case.warnings.add(
            "lsfo_rate_engineering_feed", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_engineering_removal >= 0.0:
        raise rules.Unmet("lsfo_rate_engineering_removal", "requires engineering(removal) >= 0")
    if not (
        case.lsfo_rate_engineering_removal == 0.0
        or 0.5 <= case.lsfo_rate_engineering_removal <= 50.0
    ):
        case.warnings.add(
            "lsfo_rate_engineering_removal", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_engineering_gas >= 0.0:
        raise rules.Unmet("lsfo_rate_engineering_gas", "requires engineering(gas) >= 0")
    if not (case.lsfo_rate_engineering_gas == 0.0 or 0.5 <= case.lsfo_rate_engineering_gas <= 50.0):
        case.warnings.add(
            "lsfo_rate_engineering_gas", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_engineering_waste >= 0.0:
        raise rules.Unmet("lsfo_rate_engineering_waste", "requires engineering(waste) >= 0")
    if not (
        case.lsfo_rate_engineering_waste == 0.0 or 0.5 <= case.lsfo_rate_engineering_waste <= 50.0
    ):
        case.warnings.add(
            "lsfo_rate_engineering_waste", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsfo_rate_engineering_support >= 0.0:
        raise rules.Unmet("lsfo_rate_engineering_support", "requires engineering(support) >= 0")
    if not (
        case.lsfo_rate_engineering_support == 0.0
        or 0.5 <= case.lsfo_rate_engineering_support <= 50.0
    ):
        case.warnings.add(
            "lsfo_rate_engineering_support", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )

    yield  # The rest of this section runs after other sections.

    # Amount of reheat (C83) [delta_degF]
    if case.reheat_amount is None:
        case.reheat_amount = 25.0 if case.reheat else 0.0
    if not (
        case.cost_year == 1998.0
        or case.steam_price != 3.5
        or not (
            case.nox_control == "SCR"
            or (case.so2_control == "LSFO" and case.reheat and case.reheat_amount > 0.0)
            or (
                case.nox_control == "SNCR"
                and case.sncr_reagent == "Ammonia"
                and case.ammonia_carrier == "Steam"
            )
        )
    ):
        case.warnings.add(
            "steam_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not 0.0 <= case.reheat_amount <= 200.0:
        raise rules.Unmet(
            "reheat_amount", "requires 0 <= reheat_amount <= 200 [delta_degF]",
            "Air at 440 °F cannot reheat the gas much more. Give the rise, not the temperature.",
        )
    if not case.reheat_amount <= 50.0:
        case.warnings.add(
            "reheat_amount",
            "The manual suggests 50 °F at most. Give the rise, not the temperature.",
        )
    if not (case.reheat_amount == 0.0 or case.reheat_amount >= 1.0):
        case.warnings.add("reheat_amount", "Our own check expects a rise of 1 °F or more.")
    if not (case.reheat or case.reheat_amount == 0.0):
        case.warnings.add("reheat_amount", "It has no effect until reheat is yes.")


def compute_lime_spray_dryer_lsd_inputs(case: rules.PartialCase) -> rules.Pauses:
    """Lime spray dryer (LSD) inputs"""
    cc = case.cc

    if not 0.0 < case.lsd_removal <= 100.0:
        raise rules.Unmet("lsd_removal", "requires 0 < lsd_removal <= 100%")
    if not 90.0 <= case.lsd_removal <= 95.0:
        case.warnings.add("lsd_removal", "The manual suggests 90 to 95%. For 90%, enter 90.")
    if not 32.0 < case.lsd_saturation < 212.0:
        raise rules.Unmet(
            "lsd_saturation", "requires 32 [degF] < lsd_saturation < 212 [degF]",
            "Water is liquid only in this range.",
        )
    if not 100.0 <= case.lsd_saturation <= 170.0:
        case.warnings.add("lsd_saturation", "The manual suggests 100 to 170 °F. Is this in °C?")
    if not case.approach > 0.0:
        raise rules.Unmet("approach", "requires approach > 0")
    if not 10.0 <= case.approach <= 50.0:
        case.warnings.add(
            "approach", "The manual suggests 10 to 50 °F. Give the difference, not the temperature."
        )
    if not 0.0 < case.recycle_solids < 100.0:
        raise rules.Unmet("recycle_solids", "requires 0 < recycle_solids < 100%")
    if not 10.0 <= case.recycle_solids <= 50.0:
        case.warnings.add("recycle_solids", "The manual suggests 10 to 50%. For 35%, enter 35.")
    with rules.testing(
        "dryer_count", "dryer_count >= 1 and dryer_count = round(dryer_count)", ("dryer_count",)
    ):
        if not (
            case.dryer_count >= 1.0 and case.dryer_count == rules.round_to(case.dryer_count, 1)
        ):
            raise rules.Unmet(
                "dryer_count", "requires dryer_count >= 1 and dryer_count = round(dryer_count)"
            )
    if not 1.0 <= case.dryer_count <= 7.0:
        case.warnings.add("dryer_count", "The manual suggests 1 to 7.")
    if not case.dryer_drop >= 0.0:
        raise rules.Unmet("dryer_drop", "requires dryer_drop >= 0")
    if not 1.0 <= case.dryer_drop <= 20.0:
        case.warnings.add(
            "dryer_drop", "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?"
        )
    if not case.lime_storage >= 0.0:
        raise rules.Unmet("lime_storage", "requires lime_storage >= 0")
    if not (case.lime_storage == 0.0 or 1.0 <= case.lime_storage <= 365.0):
        case.warnings.add(
            "lime_storage", "Our own check expects 1 to 365 days. Is this in hours or years?"
        )
    if not case.lime_price >= 0.0:
        raise rules.Unmet("lime_price", "requires lime_price >= 0")
    if not (case.lime_price == 0.0 or 10.0 <= case.lime_price <= 1000.0):
        case.warnings.add(
            "lime_price", "Our own check expects $10 to $1,000 a ton. Is this the price of a pound?"
        )
    if not (case.cost_year == 1998.0 or case.lime_price != 65.0 or case.so2_control != "LSD"):
        case.warnings.add(
            "lime_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.dry_waste_price >= 0.0:
        raise rules.Unmet("dry_waste_price", "requires dry_waste_price >= 0")
    if not (case.dry_waste_price == 0.0 or 1.0 <= case.dry_waste_price <= 500.0):
        case.warnings.add(
            "dry_waste_price",
            "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
        )
    if not (case.cost_year == 1998.0 or case.dry_waste_price != 30.0 or case.so2_control != "LSD"):
        case.warnings.add(
            "dry_waste_price",
            "This is still the 1998 price. Give the price in the cost basis year.",
        )
    if not case.lsd_rate_maintenance_feed >= 0.0:
        raise rules.Unmet("lsd_rate_maintenance_feed", "requires maintenance(feed) >= 0")
    if not (case.lsd_rate_maintenance_feed == 0.0 or 0.2 <= case.lsd_rate_maintenance_feed <= 20.0):
        case.warnings.add(
            "lsd_rate_maintenance_feed", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsd_rate_maintenance_removal >= 0.0:
        raise rules.Unmet("lsd_rate_maintenance_removal", "requires maintenance(removal) >= 0")
    if not (
        case.lsd_rate_maintenance_removal == 0.0 or 0.2 <= case.lsd_rate_maintenance_removal <= 20.0
    ):
        case.warnings.add(
            "lsd_rate_maintenance_removal", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsd_rate_maintenance_gas >= 0.0:
        raise rules.Unmet("lsd_rate_maintenance_gas", "requires maintenance(gas) >= 0")
    if not (case.lsd_rate_maintenance_gas == 0.0 or 0.2 <= case.lsd_rate_maintenance_gas <= 20.0):
        case.warnings.add(
            "lsd_rate_maintenance_gas", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsd_rate_maintenance_waste >= 0.0:
        raise rules.Unmet("lsd_rate_maintenance_waste", "requires maintenance(waste) >= 0")
    if not (
        case.lsd_rate_maintenance_waste == 0.0 or 0.2 <= case.lsd_rate_maintenance_waste <= 20.0
    ):
        case.warnings.add(
            "lsd_rate_maintenance_waste", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsd_rate_maintenance_support >= 0.0:
        raise rules.Unmet("lsd_rate_maintenance_support", "requires maintenance(support) >= 0")
    if not (
        case.lsd_rate_maintenance_support == 0.0 or 0.2 <= case.lsd_rate_maintenance_support <= 20.0
    ):
        case.warnings.add(
            "lsd_rate_maintenance_support", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.lsd_rate_contingency_feed >= 0.0:
        raise rules.Unmet("lsd_rate_contingency_feed", "requires contingency(feed) >= 0")
    if not (
        case.lsd_rate_contingency_feed == 0.0 or 1.0 <= case.lsd_rate_contingency_feed <= 100.0
    ):
        case.warnings.add(
            "lsd_rate_contingency_feed", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsd_rate_contingency_removal >= 0.0:
        raise rules.Unmet("lsd_rate_contingency_removal", "requires contingency(removal) >= 0")
    if not (
        case.lsd_rate_contingency_removal == 0.0
        or 1.0 <= case.lsd_rate_contingency_removal <= 100.0
    ):
        case.warnings.add(
            "lsd_rate_contingency_removal", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsd_rate_contingency_gas >= 0.0:
        raise rules.Unmet("lsd_rate_contingency_gas", "requires contingency(gas) >= 0")
    if not (case.lsd_rate_contingency_gas == 0.0 or 1.0 <= case.lsd_rate_contingency_gas <= 100.0):
        case.warnings.add(
            "lsd_rate_contingency_gas", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsd_rate_contingency_waste >= 0.0:
        raise rules.Unmet("lsd_rate_contingency_waste", "requires contingency(waste) >= 0")
    if not (
        case.lsd_rate_contingency_waste == 0.0 or 1.0 <= case.lsd_rate_contingency_waste <= 100.0
    ):
        case.warnings.add(
            "lsd_rate_contingency_waste", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsd_rate_contingency_support >= 0.0:
        raise rules.Unmet("lsd_rate_contingency_support", "requires contingency(support) >= 0")
    if not (
        case.lsd_rate_contingency_support == 0.0
        or 1.0 <= case.lsd_rate_contingency_support <= 100.0
    ):
        case.warnings.add(
            "lsd_rate_contingency_support", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.lsd_rate_facilities_feed >= 0.0:
        raise rules.Unmet("lsd_rate_facilities_feed", "requires facilities(feed) >= 0")
    if not (case.lsd_rate_facilities_feed == 0.0 or 0.5 <= case.lsd_rate_facilities_feed <= 50.0):
        case.warnings.add(
            "lsd_rate_facilities_feed", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_facilities_removal >= 0.0:
        raise rules.Unmet("lsd_rate_facilities_removal", "requires facilities(removal) >= 0")
    if not (
        case.lsd_rate_facilities_removal == 0.0 or 0.5 <= case.lsd_rate_facilities_removal <= 50.0
    ):
        case.warnings.add(
            "lsd_rate_facilities_removal", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_facilities_gas >= 0.0:
        raise rules.Unmet("lsd_rate_facilities_gas", "requires facilities(gas) >= 0")
    if not (case.lsd_rate_facilities_gas == 0.0 or 0.5 <= case.lsd_rate_facilities_gas <= 50.0):
        case.warnings.add(
            "lsd_rate_facilities_gas", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_facilities_waste >= 0.0:
        raise rules.Unmet("lsd_rate_facilities_waste", "requires facilities(waste) >= 0")
    if not (case.lsd_rate_facilities_waste == 0.0 or 0.5 <= case.lsd_rate_facilities_waste <= 50.0):
        case.warnings.add(
            "lsd_rate_facilities_waste", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_facilities_support >= 0.0:
        raise rules.Unmet("lsd_rate_facilities_support", "requires facilities(support) >= 0")
    if not (
        case.lsd_rate_facilities_support == 0.0 or 0.5 <= case.lsd_rate_facilities_support <= 50.0
    ):
        case.warnings.add(
            "lsd_rate_facilities_support", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_engineering_feed >= 0.0:
        raise rules.Unmet("lsd_rate_engineering_feed", "requires engineering(feed) >= 0")
    if not (case.lsd_rate_engineering_feed == 0.0 or 0.5 <= case.lsd_rate_engineering_feed <= 50.0):
        case.warnings.add(
            "lsd_rate_engineering_feed", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_engineering_removal >= 0.0:
        raise rules.Unmet("lsd_rate_engineering_removal", "requires engineering(removal) >= 0")
    if not (
        case.lsd_rate_engineering_removal == 0.0 or 0.5 <= case.lsd_rate_engineering_removal <= 50.0
    ):
        case.warnings.add(
            "lsd_rate_engineering_removal", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_engineering_gas >= 0.0:
        raise rules.Unmet("lsd_rate_engineering_gas", "requires engineering(gas) >= 0")
    if not (case.lsd_rate_engineering_gas == 0.0 or 0.5 <= case.lsd_rate_engineering_gas <= 50.0):
        case.warnings.add(
            "lsd_rate_engineering_gas", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_engineering_waste >= 0.0:
        raise rules.Unmet("lsd_rate_engineering_waste", "requires engineering(waste) >= 0")
    if not (
        case.lsd_rate_engineering_waste == 0.0 or 0.5 <= case.lsd_rate_engineering_waste <= 50.0
    ):
        case.warnings.add(
            "lsd_rate_engineering_waste", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.lsd_rate_engineering_support >= 0.0:
        raise rules.Unmet("lsd_rate_engineering_support", "requires engineering(support) >= 0")
    if not (
        case.lsd_rate_engineering_support == 0.0 or 0.5 <= case.lsd_rate_engineering_support <= 50.0
    ):
        case.warnings.add(
            "lsd_rate_engineering_support", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )

    yield  # The rest of this section runs after other sections.

    # Spray dryer outlet temperature (C119) [degF]
    if case.dryer_temperature is None:
        case.dryer_temperature = case.lsd_saturation + case.approach
    if not case.dryer_temperature > 32.0:
        raise rules.Unmet("dryer_temperature", "requires dryer_temperature > 32 [degF]")
    if not 110.0 <= case.dryer_temperature <= 220.0:
        case.warnings.add("dryer_temperature", "The manual suggests 110 to 220 °F. Is this in °C?")
    if not case.dryer_temperature > case.lsd_saturation:
        case.warnings.add(
            "dryer_temperature",
            "A spray dryer cannot cool the gas to its saturation temperature, or below.",
        )

    yield  # The rest of this section runs after other sections.

    # Reagent feed ratio, mol CaO per mol inlet SO2 (C120)
    if case.lime_ratio is None:
        case.lime_ratio = cc.case_1_lime_ratio
    if not case.lime_ratio > 0.0:
        raise rules.Unmet("lime_ratio", "requires lime_ratio > 0")
    if not 0.5 <= case.lime_ratio <= 3.0:
        case.warnings.add("lime_ratio", "Our own check expects 0.5 to 3. For 120%, enter 1.2.")

    yield  # The rest of this section runs after other sections.

    # Recycle rate, lb per lb of lime (C122)
    if case.recycle_ratio is None:
        case.recycle_ratio = tables.RECYCLING_RATIO(cc.ultimate_sulfur)
    if not case.recycle_ratio > 0.0:
        raise rules.Unmet("recycle_ratio", "requires recycle_ratio > 0")
    with rules.testing(
        "recycle_ratio",
        "0.1 <= recycle_ratio / recycling.ratio(cc.ultimate(sulfur)) <= 10",
        ("recycle_ratio", "cc.ultimate_sulfur"),
    ):
        if not 0.1 <= case.recycle_ratio / tables.RECYCLING_RATIO(cc.ultimate_sulfur) <= 10.0:
            case.warnings.add(
                "recycle_ratio",
                "Our own check expects a tenth to ten times the workbook's rate for this sulfur.",
            )


def compute_particulate_control_inputs(case: rules.PartialCase) -> None:
    """Particulate control inputs"""
    if not case.pm_limit > 0.0:
        raise rules.Unmet("pm_limit", "requires pm_limit > 0")
    if not 0.001 <= case.pm_limit <= 0.5:
        case.warnings.add(
            "pm_limit", "Our own check expects 0.001 to 0.5 lb/MMBtu. Is this in mg/m³?"
        )


def compute_fabric_filter_inputs(case: rules.PartialCase) -> None:
    """Fabric filter inputs"""
    if not case.filter_drop >= 0.0:
        raise rules.Unmet("filter_drop", "requires filter_drop >= 0")
    if not 1.0 <= case.filter_drop <= 20.0:
        case.warnings.add(
            "filter_drop", "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?"
        )
    if not case.gas_to_cloth > 0.0:
        raise rules.Unmet("gas_to_cloth", "requires gas_to_cloth > 0")
    if not 1.0 <= case.gas_to_cloth <= 10.0:
        case.warnings.add(
            "gas_to_cloth", "Our own check expects 1 to 10 feet a minute. Is this in metric units?"
        )
    if not case.bag_diameter > 0.0:
        raise rules.Unmet("bag_diameter", "requires bag_diameter > 0")
    if not 5.0 <= case.bag_diameter <= 14.0:
        case.warnings.add(
            "bag_diameter", "The manual suggests 5 to 14 inches. Is this in feet or mm?"
        )
    if not case.bag_length > 0.0:
        raise rules.Unmet("bag_length", "requires bag_length > 0")
    if not 15.0 <= case.bag_length <= 35.0:
        case.warnings.add(
            "bag_length", "The manual suggests 15 to 35 feet. Is this in inches or meters?"
        )
    if not case.bag_reach > 0.0:
        raise rules.Unmet("bag_reach", "requires bag_reach > 0")
    if not 1.0 <= case.bag_reach <= 10.0:
        case.warnings.add("bag_reach", "Our own check expects 1 to 10.")
    if not 0.0 <= case.spare_compartments < 100.0:
        raise rules.Unmet("spare_compartments", "requires 0 <= spare_compartments < 100%")
    if not (case.spare_compartments == 0.0 or 1.0 <= case.spare_compartments <= 50.0):
        case.warnings.add(
            "spare_compartments", "Our own check expects 1 to 50%. For 10%, enter 10."
        )
    if not case.bag_life > 0.0:
        raise rules.Unmet("bag_life", "requires bag_life > 0")
    if not 1.0 <= case.bag_life <= 10.0:
        case.warnings.add(
            "bag_life", "The manual suggests 1 to 10 years. Is this in months or hours?"
        )
    if not case.filter_rate_maintenance >= 0.0:
        raise rules.Unmet("filter_rate_maintenance", "requires maintenance >= 0")
    if not (case.filter_rate_maintenance == 0.0 or 0.2 <= case.filter_rate_maintenance <= 20.0):
        case.warnings.add(
            "filter_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.filter_rate_contingency >= 0.0:
        raise rules.Unmet("filter_rate_contingency", "requires contingency >= 0")
    if not (case.filter_rate_contingency == 0.0 or 1.0 <= case.filter_rate_contingency <= 100.0):
        case.warnings.add(
            "filter_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.filter_rate_facilities >= 0.0:
        raise rules.Unmet("filter_rate_facilities", "requires facilities >= 0")
    if not (case.filter_rate_facilities == 0.0 or 0.5 <= case.filter_rate_facilities <= 50.0):
        case.warnings.add(
            "filter_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.filter_rate_engineering >= 0.0:
        raise rules.Unmet("filter_rate_engineering", "requires engineering >= 0")
    if not (case.filter_rate_engineering == 0.0 or 0.5 <= case.filter_rate_engineering <= 50.0):
        case.warnings.add(
            "filter_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )


def compute_electrostatic_precipitator_esp_inputs(case: rules.PartialCase) -> None:
    """Electrostatic precipitator (ESP) inputs"""
    if not case.field_strength > 0.0:
        raise rules.Unmet("field_strength", "requires field_strength > 0")
    if not 1.0 <= case.field_strength <= 20.0:
        case.warnings.add(
            "field_strength",
            "Our own check expects 1 to 20 kV/cm. Is this in kV/m, or the voltage?",
        )
    if not case.plate_spacing > 0.0:
        raise rules.Unmet("plate_spacing", "requires plate_spacing > 0")
    if not 6.0 <= case.plate_spacing <= 24.0:
        case.warnings.add(
            "plate_spacing", "Our own check expects 6 to 24 inches. Is this in feet or mm?"
        )
    if not case.plate_height > 0.0:
        raise rules.Unmet("plate_height", "requires plate_height > 0")
    if not 15.0 <= case.plate_height <= 60.0:
        case.warnings.add(
            "plate_height", "Our own check expects 15 to 60 feet. Is this in inches or meters?"
        )
    if not case.esp_drop >= 0.0:
        raise rules.Unmet("esp_drop", "requires esp_drop >= 0")
    if not 0.3 <= case.esp_drop <= 20.0:
        case.warnings.add(
            "esp_drop", "Our own check expects 0.3 to 20 in. H2O. Is this in psi or Pa?"
        )
    if not case.esp_rate_maintenance >= 0.0:
        raise rules.Unmet("esp_rate_maintenance", "requires maintenance >= 0")
    if not (case.esp_rate_maintenance == 0.0 or 0.2 <= case.esp_rate_maintenance <= 20.0):
        case.warnings.add(
            "esp_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.esp_rate_contingency >= 0.0:
        raise rules.Unmet("esp_rate_contingency", "requires contingency >= 0")
    if not (case.esp_rate_contingency == 0.0 or 1.0 <= case.esp_rate_contingency <= 100.0):
        case.warnings.add(
            "esp_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.esp_rate_facilities >= 0.0:
        raise rules.Unmet("esp_rate_facilities", "requires facilities >= 0")
    if not (case.esp_rate_facilities == 0.0 or 0.5 <= case.esp_rate_facilities <= 50.0):
        case.warnings.add(
            "esp_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.esp_rate_engineering >= 0.0:
        raise rules.Unmet("esp_rate_engineering", "requires engineering >= 0")
    if not (case.esp_rate_engineering == 0.0 or 0.5 <= case.esp_rate_engineering <= 50.0):
        case.warnings.add(
            "esp_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )


def compute_selective_catalytic_reduction_scr_inputs(case: rules.PartialCase) -> None:
    """Selective catalytic reduction (SCR) inputs"""
    if not case.scr_ammonia_ratio > 0.0:
        raise rules.Unmet("scr_ammonia_ratio", "requires scr_ammonia_ratio > 0")
    if not 0.7 <= case.scr_ammonia_ratio <= 1.0:
        case.warnings.add("scr_ammonia_ratio", "The manual suggests 0.7 to 1. For 90%, enter 0.9.")
    if not case.scr_ammonia_ratio >= case.scr_reduction:
        case.warnings.add(
            "scr_ammonia_ratio",
            "This is too little ammonia for scr_reduction: each mole of NOx removed takes a mole.",
        )
    if not 0.0 < case.scr_reduction <= 1.0:
        raise rules.Unmet("scr_reduction", "requires 0 < scr_reduction <= 1", "For 70%, enter 0.7.")
    if not 0.6 <= case.scr_reduction <= 0.9:
        case.warnings.add("scr_reduction", "The manual suggests 0.6 to 0.9.")
    if not case.scr_inlet_nox > 0.0:
        raise rules.Unmet("scr_inlet_nox", "requires scr_inlet_nox > 0")
    if not 0.02 <= case.scr_inlet_nox <= 3.0:
        case.warnings.add(
            "scr_inlet_nox", "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?"
        )
    if not case.given_space_velocity >= 0.0:
        raise rules.Unmet("given_space_velocity", "requires given_space_velocity >= 0")
    if not (case.given_space_velocity == 0.0 or 500.0 <= case.given_space_velocity <= 20_000.0):
        case.warnings.add(
            "given_space_velocity",
            "Our own check expects 500 to 20,000 an hour. Is this for a second?",
        )
    if not case.catalyst_life > 0.0:
        raise rules.Unmet("catalyst_life", "requires catalyst_life > 0")
    if not 2.0 <= case.catalyst_life <= 5.0:
        case.warnings.add(
            "catalyst_life", "The manual suggests 2 to 5 years. Is this in months or hours?"
        )
    if not case.scr_ammonia_price >= 0.0:
        raise rules.Unmet("scr_ammonia_price", "requires scr_ammonia_price >= 0")
    if not (case.scr_ammonia_price == 0.0 or 50.0 <= case.scr_ammonia_price <= 3000.0):
        case.warnings.add(
            "scr_ammonia_price",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?",
        )
    if not (
        case.cost_year == 1998.0 or case.scr_ammonia_price != 205.66 or case.nox_control != "SCR"
    ):
        case.warnings.add(
            "scr_ammonia_price",
            "This is still the 1998 price. Give the price in the cost basis year.",
        )
    if not case.catalyst_price >= 0.0:
        raise rules.Unmet("catalyst_price", "requires catalyst_price >= 0")
    if not (case.catalyst_price == 0.0 or 30.0 <= case.catalyst_price <= 2000.0):
        case.warnings.add(
            "catalyst_price",
            "Our own check expects $30 to $2,000 a cubic foot. Is this the price of a cubic meter?",
        )
    if not (case.cost_year == 1998.0 or case.catalyst_price != 356.34 or case.nox_control != "SCR"):
        case.warnings.add(
            "catalyst_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.scr_waste_price >= 0.0:
        raise rules.Unmet("scr_waste_price", "requires scr_waste_price >= 0")
    if not (case.scr_waste_price == 0.0 or 1.0 <= case.scr_waste_price <= 1000.0):
        case.warnings.add(
            "scr_waste_price",
            "Our own check expects $1 to $1,000 a ton. Is this the price of a pound?",
        )
    if not (case.cost_year == 1998.0 or case.scr_waste_price != 11.48 or case.nox_control != "SCR"):
        case.warnings.add(
            "scr_waste_price",
            "This is still the 1998 price. Give the price in the cost basis year.",
        )
    if not case.scr_rate_maintenance >= 0.0:
        raise rules.Unmet("scr_rate_maintenance", "requires maintenance >= 0")
    if not (case.scr_rate_maintenance == 0.0 or 0.2 <= case.scr_rate_maintenance <= 20.0):
        case.warnings.add(
            "scr_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.scr_rate_contingency >= 0.0:
        raise rules.Unmet("scr_rate_contingency", "requires contingency >= 0")
    if not (case.scr_rate_contingency == 0.0 or 1.0 <= case.scr_rate_contingency <= 100.0):
        case.warnings.add(
            "scr_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.scr_rate_facilities >= 0.0:
        raise rules.Unmet("scr_rate_facilities", "requires facilities >= 0")
    if not (case.scr_rate_facilities == 0.0 or 0.5 <= case.scr_rate_facilities <= 50.0):
        case.warnings.add(
            "scr_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.scr_rate_engineering >= 0.0:
        raise rules.Unmet("scr_rate_engineering", "requires engineering >= 0")
    if not (case.scr_rate_engineering == 0.0 or 0.5 <= case.scr_rate_engineering <= 50.0):
        case.warnings.add(
            "scr_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    with rules.testing(
        "reactor_count",
        "reactor_count >= 1 and reactor_count = round(reactor_count)",
        ("reactor_count",),
    ):
        if not (
            case.reactor_count >= 1.0
            and case.reactor_count == rules.round_to(case.reactor_count, 1)
        ):
            raise rules.Unmet(
                "reactor_count",
                "requires reactor_count >= 1 and reactor_count = round(reactor_count)",
            )
    if not case.reactor_count <= 8.0:
        case.warnings.add("reactor_count", "Our own check expects 8 at most.")
    with rules.testing(
        "preheater_count",
        "preheater_count >= 1 and preheater_count = round(preheater_count)",
        ("preheater_count",),
    ):
        if not (
            case.preheater_count >= 1.0
            and case.preheater_count == rules.round_to(case.preheater_count, 1)
        ):
            raise rules.Unmet(
                "preheater_count",
                "requires preheater_count >= 1 and preheater_count = round(preheater_count)",
            )
    if not case.preheater_count <= 8.0:
        case.warnings.add("preheater_count", "Our own check expects 8 at most.")


def compute_selective_non_catalytic_reduction_sncr_inputs(case: rules.PartialCase) -> None:
    """Selective non-catalytic reduction (SNCR) inputs"""
    with rules.testing(
        "injector_levels",
        "injector_levels >= 0 and injector_levels = round(injector_levels)",
        ("injector_levels",),
    ):
        if not (
            case.injector_levels >= 0.0
            and case.injector_levels == rules.round_to(case.injector_levels, 1)
        ):
            raise rules.Unmet(
                "injector_levels",
                "requires injector_levels >= 0 and injector_levels = round(injector_levels)",
            )
    if not case.injector_levels <= 10.0:
        case.warnings.add("injector_levels", "Our own check expects 10 at most.")
    if not (case.injector_levels == 3.0 or case.given_injectors != 18.0):
        case.warnings.add(
            "injector_levels",
            "It has no effect while given_injectors stays at 18. Set that to 0 to calculate the number.",
        )
    with rules.testing(
        "given_injectors",
        "given_injectors >= 0 and given_injectors = round(given_injectors)",
        ("given_injectors",),
    ):
        if not (
            case.given_injectors >= 0.0
            and case.given_injectors == rules.round_to(case.given_injectors, 1)
        ):
            raise rules.Unmet(
                "given_injectors",
                "requires given_injectors >= 0 and given_injectors = round(given_injectors)",
            )
    if not case.given_injectors <= 200.0:
        case.warnings.add("given_injectors", "Our own check expects 200 at most.")
    with rules.testing(
        "lance_levels",
        "lance_levels >= 0 and lance_levels = round(lance_levels)",
        ("lance_levels",),
    ):
        if not (
            case.lance_levels >= 0.0 and case.lance_levels == rules.round_to(case.lance_levels, 1)
        ):
            raise rules.Unmet(
                "lance_levels", "requires lance_levels >= 0 and lance_levels = round(lance_levels)"
            )
    if not case.lance_levels <= 10.0:
        case.warnings.add("lance_levels", "Our own check expects 10 at most.")
    with rules.testing(
        "given_lances",
        "given_lances >= 0 and given_lances = round(given_lances)",
        ("given_lances",),
    ):
        if not (
            case.given_lances >= 0.0 and case.given_lances == rules.round_to(case.given_lances, 1)
        ):
            raise rules.Unmet(
                "given_lances", "requires given_lances >= 0 and given_lances = round(given_lances)"
            )
    if not case.given_lances <= 50.0:
        case.warnings.add("given_lances", "Our own check expects 50 at most.")
    if not 0.0 < case.sncr_reduction <= 1.0:
        raise rules.Unmet(
            "sncr_reduction", "requires 0 < sncr_reduction <= 1", "For 50%, enter 0.5."
        )
    if not 0.3 <= case.sncr_reduction <= 0.7:
        case.warnings.add("sncr_reduction", "The manual suggests 0.3 to 0.7.")
    if not case.sncr_inlet_nox > 0.0:
        raise rules.Unmet("sncr_inlet_nox", "requires sncr_inlet_nox > 0")
    if not 0.02 <= case.sncr_inlet_nox <= 3.0:
        case.warnings.add(
            "sncr_inlet_nox", "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?"
        )
    if not case.sncr_ammonia_ratio > 0.0:
        raise rules.Unmet("sncr_ammonia_ratio", "requires sncr_ammonia_ratio > 0")
    if not 0.8 <= case.sncr_ammonia_ratio <= 2.0:
        case.warnings.add(
            "sncr_ammonia_ratio", "The manual suggests 0.8 to 2. For 120%, enter 1.2."
        )
    if not case.urea_ratio > 0.0:
        raise rules.Unmet("urea_ratio", "requires urea_ratio > 0")
    if not 0.8 <= case.urea_ratio <= 2.0:
        case.warnings.add("urea_ratio", "The manual suggests 0.8 to 2. For 120%, enter 1.2.")
    if not case.urea_price >= 0.0:
        raise rules.Unmet("urea_price", "requires urea_price >= 0")
    if not (case.urea_price == 0.0 or 50.0 <= case.urea_price <= 3000.0):
        case.warnings.add(
            "urea_price", "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?"
        )
    if not (
        case.cost_year == 1998.0
        or case.urea_price != 225.0
        or case.nox_control != "SNCR"
        or case.sncr_reagent != "Urea"
    ):
        case.warnings.add(
            "urea_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.sncr_ammonia_price >= 0.0:
        raise rules.Unmet("sncr_ammonia_price", "requires sncr_ammonia_price >= 0")
    if not (case.sncr_ammonia_price == 0.0 or 50.0 <= case.sncr_ammonia_price <= 3000.0):
        case.warnings.add(
            "sncr_ammonia_price",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?",
        )
    if not (
        case.cost_year == 1998.0
        or case.sncr_ammonia_price != 205.66
        or case.nox_control != "SNCR"
        or case.sncr_reagent == "Urea"
    ):
        case.warnings.add(
            "sncr_ammonia_price",
            "This is still the 1998 price. Give the price in the cost basis year.",
        )
    if not case.water_price >= 0.0:
        raise rules.Unmet("water_price", "requires water_price >= 0")
    if not (case.water_price == 0.0 or 0.05 <= case.water_price <= 30.0):
        case.warnings.add(
            "water_price",
            "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
        )
    if not (
        case.cost_year == 1998.0
        or case.water_price != 0.407
        or case.nox_control != "SNCR"
        or case.sncr_reagent != "Urea"
    ):
        case.warnings.add(
            "water_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.sncr_rate_maintenance >= 0.0:
        raise rules.Unmet("sncr_rate_maintenance", "requires maintenance >= 0")
    if not (case.sncr_rate_maintenance == 0.0 or 0.2 <= case.sncr_rate_maintenance <= 20.0):
        case.warnings.add(
            "sncr_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.sncr_rate_contingency >= 0.0:
        raise rules.Unmet("sncr_rate_contingency", "requires contingency >= 0")
    if not (case.sncr_rate_contingency == 0.0 or 1.0 <= case.sncr_rate_contingency <= 100.0):
        case.warnings.add(
            "sncr_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.sncr_rate_facilities >= 0.0:
        raise rules.Unmet("sncr_rate_facilities", "requires facilities >= 0")
    if not (case.sncr_rate_facilities == 0.0 or 0.5 <= case.sncr_rate_facilities <= 50.0):
        case.warnings.add(
            "sncr_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.sncr_rate_engineering >= 0.0:
        raise rules.Unmet("sncr_rate_engineering", "requires engineering >= 0")
    if not (case.sncr_rate_engineering == 0.0 or 0.5 <= case.sncr_rate_engineering <= 50.0):
        case.warnings.add(
            "sncr_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )


def compute_low_nox_burner_lnb_inputs(case: rules.PartialCase) -> None:
    """Low-NOx burner (LNB) inputs"""
    if not 0.0 < case.lnb_reduction <= 1.0:
        raise rules.Unmet(
            "lnb_reduction", "requires 0 < lnb_reduction <= 1", "For 35%, enter 0.35."
        )
    if not 0.15 <= case.lnb_reduction <= 0.6:
        case.warnings.add("lnb_reduction", "The manual suggests 0.15 to 0.6.")
    if not case.lnb_labor_rate >= 0.0:
        raise rules.Unmet("lnb_labor_rate", "requires lnb_labor_rate >= 0")
    if not (case.lnb_labor_rate == 0.0 or 0.1 <= case.lnb_labor_rate <= 10.0):
        case.warnings.add(
            "lnb_labor_rate", "Our own check expects 0.1 to 10%. For 0.8%, enter 0.8."
        )
    if not case.lnb_materials_rate >= 0.0:
        raise rules.Unmet("lnb_materials_rate", "requires lnb_materials_rate >= 0")
    if not (case.lnb_materials_rate == 0.0 or 0.1 <= case.lnb_materials_rate <= 10.0):
        case.warnings.add(
            "lnb_materials_rate", "Our own check expects 0.1 to 10%. For 1.2%, enter 1.2."
        )


def compute_natural_gas_reburning_ngr_inputs(case: rules.PartialCase) -> None:
    """Natural gas reburning (NGR) inputs"""
    if not 0.0 < case.ngr_reduction <= 1.0:
        raise rules.Unmet(
            "ngr_reduction", "requires 0 < ngr_reduction <= 1", "For 61%, enter 0.61."
        )
    if not 0.55 <= case.ngr_reduction <= 0.65:
        case.warnings.add("ngr_reduction", "The manual suggests 0.55 to 0.65.")
    if not (case.given_reburn_fraction == 0.0 or 0.08 <= case.given_reburn_fraction <= 0.2):
        raise rules.Unmet(
            "given_reburn_fraction",
            "requires given_reburn_fraction = 0 or 0.08 <= given_reburn_fraction <= 0.2",
            "The workbook would ignore any other value. For 15%, enter 0.15.",
        )
    if not case.ngr_waste_price >= 0.0:
        raise rules.Unmet("ngr_waste_price", "requires ngr_waste_price >= 0")
    if not (case.ngr_waste_price == 0.0 or 1.0 <= case.ngr_waste_price <= 500.0):
        case.warnings.add(
            "ngr_waste_price",
            "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
        )
    if not (case.cost_year == 1998.0 or case.ngr_waste_price != 11.48 or case.nox_control != "NGR"):
        case.warnings.add(
            "ngr_waste_price",
            "This is still the 1998 price. Give the price in the cost basis year.",
        )
    if not case.gas_price >= 0.0:
        raise rules.Unmet("gas_price", "requires gas_price >= 0")
    if not (case.gas_price == 0.0 or 0.5 <= case.gas_price <= 50.0):
        case.warnings.add(
            "gas_price",
            "Our own check expects $0.50 to $50 an MMBtu. Is this the price of a therm, or in cents?",
        )
    if not (case.cost_year == 1998.0 or case.gas_price != 2.31 or case.nox_control != "NGR"):
        case.warnings.add(
            "gas_price", "This is still the 1998 price. Give the price in the cost basis year."
        )
    if not case.ngr_rate_maintenance >= 0.0:
        raise rules.Unmet("ngr_rate_maintenance", "requires maintenance >= 0")
    if not (case.ngr_rate_maintenance == 0.0 or 0.2 <= case.ngr_rate_maintenance <= 20.0):
        case.warnings.add(
            "ngr_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5."
        )
    if not case.ngr_rate_contingency >= 0.0:
        raise rules.Unmet("ngr_rate_contingency", "requires contingency >= 0")
    if not (case.ngr_rate_contingency == 0.0 or 1.0 <= case.ngr_rate_contingency <= 100.0):
        case.warnings.add(
            "ngr_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20."
        )
    if not case.ngr_rate_facilities >= 0.0:
        raise rules.Unmet("ngr_rate_facilities", "requires facilities >= 0")
    if not (case.ngr_rate_facilities == 0.0 or 0.5 <= case.ngr_rate_facilities <= 50.0):
        case.warnings.add(
            "ngr_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )
    if not case.ngr_rate_engineering >= 0.0:
        raise rules.Unmet("ngr_rate_engineering", "requires engineering >= 0")
    if not (case.ngr_rate_engineering == 0.0 or 0.5 <= case.ngr_rate_engineering <= 50.0):
        case.warnings.add(
            "ngr_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10."
        )


def compute_chosen_technologies(case: rules.PartialCase) -> None:
    """Chosen technologies"""
    # NOx control (C261)
    if case.nox_control == "SCR":
        case.nox_technology = "SCR"
    elif case.nox_control == "SNCR":
        case.nox_technology = "SNCR"
    elif case.nox_control == "LNB":
        case.nox_technology = "LNCFS and LNBs"
    else:
        case.nox_technology = "NGR"

    # Particulate control (C262)
    if case.pm_control == "ESP":
        case.pm_technology = "ESP"
    else:
        case.pm_technology = "RGFF" if case.filter_type == "Reverse gas" else "PJFF"

    # SO2 control (C263)
    case.so2_technology = "LSFO" if case.so2_control == "LSFO" else "LSD"


def compute_nox_control_costs(case: rules.PartialCase) -> rules.Pauses:
    """NOx control costs"""
    cc = case.cc
    nox = case.nox

    if case.first_charge != case.first_real_charge:
        case.warnings.add(
            "nox_cost_constant_charges_per_kw",
            "For all three controls, the workbook's constant-dollar fixed charges are off by the ratio of the two first-year carrying charges: 42% too high at the default rates.",
        )

    yield  # The rest of this section runs after other sections.

    # NOx reduction, as a fraction
    if case.nox_control == "SCR":
        case.nox_reduction = case.scr_reduction
    elif case.nox_control == "SNCR":
        case.nox_reduction = case.sncr_reduction
    elif case.nox_control == "LNB":
        case.nox_reduction = case.lnb_reduction
    else:
        case.nox_reduction = case.ngr_reduction

    # Technology (C265)
    case.nox_cost_technology = case.nox_technology

    yield  # The rest of this section runs after other sections.

    # NOx removed [ton/yr]
    case.nox_cost_removed = (
        case.nox_reduction * cc.economizer_mass_NOx * cc.heat_input * cc.operating_hours / 2000.0
    )
    if not case.nox_cost_removed > 0.0:
        raise rules.Unmet(
            "nox_cost_removed", "requires removed > 0",
            "There is nothing to remove, so there is no cost per ton.",
        )

    yield  # The rest of this section runs after other sections.

    # NOx control: total capital requirement (TCR) (C266) [$]
    if case.nox_control == "SCR":
        case.nox_cost_capital = rules.present("nox.scr_total", nox.scr_total)
    elif case.nox_control == "SNCR":
        case.nox_cost_capital = rules.present("nox.sncr_total", nox.sncr_total)
    elif case.nox_control == "LNB":
        case.nox_cost_capital = rules.present("nox.lnb_capital", nox.lnb_capital)
    else:
        case.nox_cost_capital = rules.present("nox.ngr_total", nox.ngr_total)

    # TCR per kW (C267) [$/kW]
    case.nox_cost_capital_per_kw = case.nox_cost_capital / case.unit_size / 1000.0

    # First year: Fixed O&M: a year (C269) [$/yr]
    if case.nox_control == "SCR":
        case.nox_cost_first_fixed_yearly = (
            rules.present("nox.scr_labor", nox.scr_labor)
            + rules.present("nox.scr_maintenance", nox.scr_maintenance)
        )
    elif case.nox_control == "SNCR":
        case.nox_cost_first_fixed_yearly = (
            rules.present("nox.sncr_labor", nox.sncr_labor)
            + rules.present("nox.sncr_maintenance", nox.sncr_maintenance)
        )
    elif case.nox_control == "LNB":
        case.nox_cost_first_fixed_yearly = rules.present("nox.lnb_om", nox.lnb_om)
    else:
        case.nox_cost_first_fixed_yearly = rules.present("nox.ngr_maintenance", nox.ngr_maintenance)

    # First year: Fixed O&M: per kW (C270) [$/kW yr]
    case.nox_cost_first_fixed_per_kw = case.nox_cost_first_fixed_yearly / case.unit_size / 1000.0

    # First year: Fixed O&M: per kWh (C271) [mills/kWh]
    case.nox_cost_first_fixed_per_kwh = case.nox_cost_first_fixed_yearly / cc.generation

    # First year: Fixed O&M: per ton removed (C272) [$/ton]
    case.nox_cost_first_fixed_per_ton = case.nox_cost_first_fixed_yearly / case.nox_cost_removed

    # First year: Variable O&M: a year (C273) [$/yr]
    if case.nox_control == "SCR":
        case.nox_cost_first_variable_yearly = (
            rules.present("nox.scr_om", nox.scr_om)
            - rules.present("nox.scr_labor", nox.scr_labor)
            - rules.present("nox.scr_maintenance", nox.scr_maintenance)
        )
    elif case.nox_control == "SNCR":
        case.nox_cost_first_variable_yearly = (
            rules.present("nox.sncr_om", nox.sncr_om)
            - rules.present("nox.sncr_labor", nox.sncr_labor)
            - rules.present("nox.sncr_maintenance", nox.sncr_maintenance)
        )
    elif case.nox_control == "LNB":
        case.nox_cost_first_variable_yearly = 0.0
    else:
        case.nox_cost_first_variable_yearly = (
            rules.present("nox.ngr_om", nox.ngr_om)
            - rules.present("nox.ngr_maintenance", nox.ngr_maintenance)
        )

    # First year: Variable O&M: per kW (C274) [$/kW yr]
    case.nox_cost_first_variable_per_kw = (
        case.nox_cost_first_variable_yearly / case.unit_size / 1000.0
    )

    # First year: Variable O&M: per kWh (C275) [mills/kWh]
    case.nox_cost_first_variable_per_kwh = case.nox_cost_first_variable_yearly / cc.generation

    # First year: Variable O&M: per ton removed (C276) [$/ton]
    case.nox_cost_first_variable_per_ton = (
        case.nox_cost_first_variable_yearly / case.nox_cost_removed
    )

    # First year: Fixed charges: a year (C277) [$/yr]
    case.nox_cost_first_charges_yearly = case.first_charge * case.nox_cost_capital / 1.0 / 100.0

    # First year: Fixed charges: per kW (C278) [$/kW yr]
    case.nox_cost_first_charges_per_kw = (
        case.nox_cost_first_charges_yearly / case.unit_size / 1000.0
    )

    # First year: Fixed charges: per kWh (C279) [mills/kWh]
    case.nox_cost_first_charges_per_kwh = case.nox_cost_first_charges_yearly / cc.generation

    # First year: Fixed charges: per ton removed (C280) [$/ton]
    case.nox_cost_first_charges_per_ton = case.nox_cost_first_charges_yearly / case.nox_cost_removed

    # First year: Total: a year (C281) [$/yr]
    case.nox_cost_first_total_yearly = (
        case.nox_cost_first_fixed_yearly
        + case.nox_cost_first_variable_yearly
        + case.nox_cost_first_charges_yearly
    )

    # First year: Total: per kW (C282) [$/kW yr]
    case.nox_cost_first_total_per_kw = case.nox_cost_first_total_yearly / case.unit_size / 1000.0

    # First year: Total: per kWh (C283) [mills/kWh]
    case.nox_cost_first_total_per_kwh = case.nox_cost_first_total_yearly / cc.generation

    # First year: Total: per ton removed (C284) [$/ton]
    case.nox_cost_first_total_per_ton = case.nox_cost_first_total_yearly / case.nox_cost_removed

    # Levelized, current dollars: Fixed O&M: a year [$/yr]
    case.nox_cost_current_fixed_yearly = (
        case.nox_cost_first_fixed_yearly * cc.current_consumables_factor
    )

    # Levelized, current dollars: Fixed O&M: per kW (C286) [$/kW yr]
    case.nox_cost_current_fixed_per_kw = (
        case.nox_cost_current_fixed_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Fixed O&M: per kWh (C287) [mills/kWh]
    case.nox_cost_current_fixed_per_kwh = case.nox_cost_current_fixed_yearly / cc.generation

    # Levelized, current dollars: Fixed O&M: per ton removed (C288) [$/ton]
    case.nox_cost_current_fixed_per_ton = case.nox_cost_current_fixed_yearly / case.nox_cost_removed

    # Levelized, current dollars: Variable O&M: a year [$/yr]
    case.nox_cost_current_variable_yearly = (
        case.nox_cost_first_variable_yearly * cc.current_consumables_factor
    )

    # Levelized, current dollars: Variable O&M: per kW (C289) [$/kW yr]
    case.nox_cost_current_variable_per_kw = (
        case.nox_cost_current_variable_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Variable O&M: per kWh (C290) [mills/kWh]
    case.nox_cost_current_variable_per_kwh = case.nox_cost_current_variable_yearly / cc.generation

    # Levelized, current dollars: Variable O&M: per ton removed (C291) [$/ton]
    case.nox_cost_current_variable_per_ton = (
        case.nox_cost_current_variable_yearly / case.nox_cost_removed
    )

    # Levelized, current dollars: Fixed charges: a year [$/yr]
    case.nox_cost_current_charges_yearly = (
        case.nox_cost_first_charges_yearly / case.first_charge * case.level_charge
    )

    # Levelized, current dollars: Fixed charges: per kW (C292) [$/kW yr]
    case.nox_cost_current_charges_per_kw = (
        case.nox_cost_current_charges_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Fixed charges: per kWh (C293) [mills/kWh]
    case.nox_cost_current_charges_per_kwh = case.nox_cost_current_charges_yearly / cc.generation

    # Levelized, current dollars: Fixed charges: per ton removed (C294) [$/ton]
    case.nox_cost_current_charges_per_ton = (
        case.nox_cost_current_charges_yearly / case.nox_cost_removed
    )

    # Levelized, current dollars: Total: a year [$/yr]
    case.nox_cost_current_total_yearly = (
        case.nox_cost_current_fixed_yearly
        + case.nox_cost_current_variable_yearly
        + case.nox_cost_current_charges_yearly
    )

    # Levelized, current dollars: Total: per kW (C295) [$/kW yr]
    case.nox_cost_current_total_per_kw = (
        case.nox_cost_current_total_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Total: per kWh (C296) [mills/kWh]
    case.nox_cost_current_total_per_kwh = case.nox_cost_current_total_yearly / cc.generation

    # Levelized, current dollars: Total: per ton removed (C297) [$/ton]
    case.nox_cost_current_total_per_ton = case.nox_cost_current_total_yearly / case.nox_cost_removed

    # Levelized, constant dollars: Fixed O&M: a year [$/yr]
    case.nox_cost_constant_fixed_yearly = (
        case.nox_cost_first_fixed_yearly * cc.constant_consumables_factor
    )

    # Levelized, constant dollars: Fixed O&M: per kW (C299) [$/kW yr]
    case.nox_cost_constant_fixed_per_kw = (
        case.nox_cost_constant_fixed_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Fixed O&M: per kWh (C300) [mills/kWh]
    case.nox_cost_constant_fixed_per_kwh = case.nox_cost_constant_fixed_yearly / cc.generation

    # Levelized, constant dollars: Fixed O&M: per ton removed (C301) [$/ton]
    case.nox_cost_constant_fixed_per_ton = (
        case.nox_cost_constant_fixed_yearly / case.nox_cost_removed
    )

    # Levelized, constant dollars: Variable O&M: a year [$/yr]
    case.nox_cost_constant_variable_yearly = (
        case.nox_cost_first_variable_yearly * cc.constant_consumables_factor
    )

    # Levelized, constant dollars: Variable O&M: per kW (C302) [$/kW yr]
    case.nox_cost_constant_variable_per_kw = (
        case.nox_cost_constant_variable_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Variable O&M: per kWh (C303) [mills/kWh]
    case.nox_cost_constant_variable_per_kwh = case.nox_cost_constant_variable_yearly / cc.generation

    # Levelized, constant dollars: Variable O&M: per ton removed (C304) [$/ton]
    case.nox_cost_constant_variable_per_ton = (
        case.nox_cost_constant_variable_yearly / case.nox_cost_removed
    )

    # Levelized, constant dollars: Fixed charges: a year [$/yr]
    case.nox_cost_constant_charges_yearly = (
        case.nox_cost_first_charges_yearly / case.first_real_charge * case.level_real_charge
    )

    # Levelized, constant dollars: Fixed charges: per kW (C305) [$/kW yr]
    case.nox_cost_constant_charges_per_kw = (
        case.nox_cost_constant_charges_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Fixed charges: per kWh (C306) [mills/kWh]
    case.nox_cost_constant_charges_per_kwh = case.nox_cost_constant_charges_yearly / cc.generation

    # Levelized, constant dollars: Fixed charges: per ton removed (C307) [$/ton]
    case.nox_cost_constant_charges_per_ton = (
        case.nox_cost_constant_charges_yearly / case.nox_cost_removed
    )

    # Levelized, constant dollars: Total: a year [$/yr]
    case.nox_cost_constant_total_yearly = (
        case.nox_cost_constant_fixed_yearly
        + case.nox_cost_constant_variable_yearly
        + case.nox_cost_constant_charges_yearly
    )

    # Levelized, constant dollars: Total: per kW (C308) [$/kW yr]
    case.nox_cost_constant_total_per_kw = (
        case.nox_cost_constant_total_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Total: per kWh (C309) [mills/kWh]
    case.nox_cost_constant_total_per_kwh = case.nox_cost_constant_total_yearly / cc.generation

    # Levelized, constant dollars: Total: per ton removed (C310) [$/ton]
    case.nox_cost_constant_total_per_ton = (
        case.nox_cost_constant_total_yearly / case.nox_cost_removed
    )


def compute_particulate_control_costs(case: rules.PartialCase) -> rules.Pauses:
    """Particulate control costs"""
    cc = case.cc
    pm = case.pm

    # Technology (C312)
    case.pm_cost_technology = case.pm_technology

    yield  # The rest of this section runs after other sections.

    # Particulate removed [ton/yr]
    case.pm_cost_removed = (
        (pm.inlet_fly_ash - case.pm_limit * cc.heat_input) * cc.operating_hours / 2000.0
    )
    if not case.pm_cost_removed > 0.0:
        raise rules.Unmet(
            "pm_cost_removed", "requires removed > 0",
            "There is nothing to remove, so there is no cost per ton.",
        )

    yield  # The rest of this section runs after other sections.

    # Particulate control: total capital requirement (TCR) (C313) [$]
    case.pm_cost_capital = (
        rules.present("pm.esp_total", pm.esp_total)
        if case.pm_control == "ESP"
        else rules.present("pm.filter_total", pm.filter_total)
    )

    # TCR per kW (C314) [$/kW]
    case.pm_cost_capital_per_kw = case.pm_cost_capital / case.unit_size / 1000.0

    # First year: Fixed O&M: a year (C316) [$/yr]
    if case.pm_control == "Fabric filter":
        case.pm_cost_first_fixed_yearly = rules.present(
            "pm.filter_om_maintenance", pm.filter_om_maintenance
        )
    else:
        case.pm_cost_first_fixed_yearly = rules.present(
            "pm.esp_om_maintenance", pm.esp_om_maintenance
        )

    # First year: Fixed O&M: per kW (C317) [$/kW yr]
    case.pm_cost_first_fixed_per_kw = case.pm_cost_first_fixed_yearly / case.unit_size / 1000.0

    # First year: Fixed O&M: per kWh (C318) [mills/kWh]
    case.pm_cost_first_fixed_per_kwh = case.pm_cost_first_fixed_yearly / cc.generation

    # First year: Fixed O&M: per ton removed (C319) [$/ton]
    case.pm_cost_first_fixed_per_ton = case.pm_cost_first_fixed_yearly / case.pm_cost_removed

    # First year: Variable O&M: a year (C320) [$/yr]
    if case.pm_control == "Fabric filter":
        case.pm_cost_first_variable_yearly = (
            rules.present("pm.filter_om_power_cost", pm.filter_om_power_cost)
            + rules.present("pm.bag_replacement", pm.bag_replacement)
        )
    else:
        case.pm_cost_first_variable_yearly = rules.present(
            "pm.esp_om_power_cost", pm.esp_om_power_cost
        )

    # First year: Variable O&M: per kW (C321) [$/kW yr]
    case.pm_cost_first_variable_per_kw = (
        case.pm_cost_first_variable_yearly / case.unit_size / 1000.0
    )

    # First year: Variable O&M: per kWh (C322) [mills/kWh]
    case.pm_cost_first_variable_per_kwh = case.pm_cost_first_variable_yearly / cc.generation

    # First year: Variable O&M: per ton removed (C323) [$/ton]
    case.pm_cost_first_variable_per_ton = case.pm_cost_first_variable_yearly / case.pm_cost_removed

    # First year: Fixed charges: a year (C324) [$/yr]
    case.pm_cost_first_charges_yearly = case.first_charge * case.pm_cost_capital / 1.0 / 100.0

    # First year: Fixed charges: per kW (C325) [$/kW yr]
    case.pm_cost_first_charges_per_kw = case.pm_cost_first_charges_yearly / case.unit_size / 1000.0

    # First year: Fixed charges: per kWh (C326) [mills/kWh]
    case.pm_cost_first_charges_per_kwh = case.pm_cost_first_charges_yearly / cc.generation

    # First year: Fixed charges: per ton removed (C327) [$/ton]
    case.pm_cost_first_charges_per_ton = case.pm_cost_first_charges_yearly / case.pm_cost_removed

    # First year: Total: a year (C328) [$/yr]
    case.pm_cost_first_total_yearly = (
        case.pm_cost_first_fixed_yearly
        + case.pm_cost_first_variable_yearly
        + case.pm_cost_first_charges_yearly
    )

    # First year: Total: per kW (C329) [$/kW yr]
    case.pm_cost_first_total_per_kw = case.pm_cost_first_total_yearly / case.unit_size / 1000.0

    # First year: Total: per kWh (C330) [mills/kWh]
    case.pm_cost_first_total_per_kwh = case.pm_cost_first_total_yearly / cc.generation

    # First year: Total: per ton removed (C331) [$/ton]
    case.pm_cost_first_total_per_ton = case.pm_cost_first_total_yearly / case.pm_cost_removed

    # Levelized, current dollars: Fixed O&M: a year [$/yr]
    case.pm_cost_current_fixed_yearly = (
        case.pm_cost_first_fixed_yearly * cc.current_consumables_factor
    )

    # Levelized, current dollars: Fixed O&M: per kW (C333) [$/kW yr]
    case.pm_cost_current_fixed_per_kw = case.pm_cost_current_fixed_yearly / case.unit_size / 1000.0

    # Levelized, current dollars: Fixed O&M: per kWh (C334) [mills/kWh]
    case.pm_cost_current_fixed_per_kwh = case.pm_cost_current_fixed_yearly / cc.generation

    # Levelized, current dollars: Fixed O&M: per ton removed (C335) [$/ton]
    case.pm_cost_current_fixed_per_ton = case.pm_cost_current_fixed_yearly / case.pm_cost_removed

    # Levelized, current dollars: Variable O&M: a year [$/yr]
    case.pm_cost_current_variable_yearly = (
        case.pm_cost_first_variable_yearly * cc.current_consumables_factor
    )

    # Levelized, current dollars: Variable O&M: per kW (C336) [$/kW yr]
    case.pm_cost_current_variable_per_kw = (
        case.pm_cost_current_variable_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Variable O&M: per kWh (C337) [mills/kWh]
    case.pm_cost_current_variable_per_kwh = case.pm_cost_current_variable_yearly / cc.generation

    # Levelized, current dollars: Variable O&M: per ton removed (C338) [$/ton]
    case.pm_cost_current_variable_per_ton = (
        case.pm_cost_current_variable_yearly / case.pm_cost_removed
    )

    # Levelized, current dollars: Fixed charges: a year [$/yr]
    case.pm_cost_current_charges_yearly = (
        case.pm_cost_first_charges_yearly / case.first_charge * case.level_charge
    )

    # Levelized, current dollars: Fixed charges: per kW (C339) [$/kW yr]
    case.pm_cost_current_charges_per_kw = (
        case.pm_cost_current_charges_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Fixed charges: per kWh (C340) [mills/kWh]
    case.pm_cost_current_charges_per_kwh = case.pm_cost_current_charges_yearly / cc.generation

    # Levelized, current dollars: Fixed charges: per ton removed (C341) [$/ton]
    case.pm_cost_current_charges_per_ton = (
        case.pm_cost_current_charges_yearly / case.pm_cost_removed
    )

    # Levelized, current dollars: Total: a year [$/yr]
    case.pm_cost_current_total_yearly = (
        case.pm_cost_current_fixed_yearly
        + case.pm_cost_current_variable_yearly
        + case.pm_cost_current_charges_yearly
    )

    # Levelized, current dollars: Total: per kW (C342) [$/kW yr]
    case.pm_cost_current_total_per_kw = case.pm_cost_current_total_yearly / case.unit_size / 1000.0

    # Levelized, current dollars: Total: per kWh (C343) [mills/kWh]
    case.pm_cost_current_total_per_kwh = case.pm_cost_current_total_yearly / cc.generation

    # Levelized, current dollars: Total: per ton removed (C344) [$/ton]
    case.pm_cost_current_total_per_ton = case.pm_cost_current_total_yearly / case.pm_cost_removed

    # Levelized, constant dollars: Fixed O&M: a year [$/yr]
    case.pm_cost_constant_fixed_yearly = (
        case.pm_cost_first_fixed_yearly * cc.constant_consumables_factor
    )

    # Levelized, constant dollars: Fixed O&M: per kW (C346) [$/kW yr]
    case.pm_cost_constant_fixed_per_kw = (
        case.pm_cost_constant_fixed_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Fixed O&M: per kWh (C347) [mills/kWh]
    case.pm_cost_constant_fixed_per_kwh = case.pm_cost_constant_fixed_yearly / cc.generation

    # Levelized, constant dollars: Fixed O&M: per ton removed (C348) [$/ton]
    case.pm_cost_constant_fixed_per_ton = case.pm_cost_constant_fixed_yearly / case.pm_cost_removed

    # Levelized, constant dollars: Variable O&M: a year [$/yr]
    case.pm_cost_constant_variable_yearly = (
        case.pm_cost_first_variable_yearly * cc.constant_consumables_factor
    )

    # Levelized, constant dollars: Variable O&M: per kW (C349) [$/kW yr]
    case.pm_cost_constant_variable_per_kw = (
        case.pm_cost_constant_variable_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Variable O&M: per kWh (C350) [mills/kWh]
    case.pm_cost_constant_variable_per_kwh = case.pm_cost_constant_variable_yearly / cc.generation

    # Levelized, constant dollars: Variable O&M: per ton removed (C351) [$/ton]
    case.pm_cost_constant_variable_per_ton = (
        case.pm_cost_constant_variable_yearly / case.pm_cost_removed
    )

    # Levelized, constant dollars: Fixed charges: a year [$/yr]
    case.pm_cost_constant_charges_yearly = (
        case.pm_cost_first_charges_yearly / case.first_real_charge * case.level_real_charge
    )

    # Levelized, constant dollars: Fixed charges: per kW (C352) [$/kW yr]
    case.pm_cost_constant_charges_per_kw = (
        case.pm_cost_constant_charges_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Fixed charges: per kWh (C353) [mills/kWh]
    case.pm_cost_constant_charges_per_kwh = case.pm_cost_constant_charges_yearly / cc.generation

    # Levelized, constant dollars: Fixed charges: per ton removed (C354) [$/ton]
    case.pm_cost_constant_charges_per_ton = (
        case.pm_cost_constant_charges_yearly / case.pm_cost_removed
    )

    # Levelized, constant dollars: Total: a year [$/yr]
    case.pm_cost_constant_total_yearly = (
        case.pm_cost_constant_fixed_yearly
        + case.pm_cost_constant_variable_yearly
        + case.pm_cost_constant_charges_yearly
    )

    # Levelized, constant dollars: Total: per kW (C355) [$/kW yr]
    case.pm_cost_constant_total_per_kw = (
        case.pm_cost_constant_total_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Total: per kWh (C356) [mills/kWh]
    case.pm_cost_constant_total_per_kwh = case.pm_cost_constant_total_yearly / cc.generation

    # Levelized, constant dollars: Total: per ton removed (C357) [$/ton]
    case.pm_cost_constant_total_per_ton = case.pm_cost_constant_total_yearly / case.pm_cost_removed


def compute_so2_control_costs(case: rules.PartialCase) -> rules.Pauses:
    """SO2 control costs"""
    cc = case.cc
    lsfo = case.lsfo
    lsd = case.lsd

    # Technology (C359)
    case.so2_cost_technology = case.so2_technology

    yield  # The rest of this section runs after other sections.

    # SO2 removed [ton/yr]
    if case.so2_control == "LSFO":
        case.so2_cost_removed = (
            case.lsfo_removal
            * rules.present("lsfo.fan_outlet_flow_SO2", lsfo.fan_outlet_flow_SO2)
            * cc.operating_hours
            / 200_000.0
        )
    else:
        case.so2_cost_removed = (
            case.lsd_removal
            * rules.present("lsd.inlet_flow_SO2", lsd.inlet_flow_SO2)
            * cc.operating_hours
            / 200_000.0
        )
    if not case.so2_cost_removed > 0.0:
        raise rules.Unmet(
            "so2_cost_removed", "requires removed > 0",
            "There is nothing to remove, so there is no cost per ton.",
        )

    # SO2 control: total capital requirement (TCR) (C360) [$]
    case.so2_cost_capital = (
        rules.present("lsfo.capital_total", lsfo.capital_total)
        if case.so2_control == "LSFO"
        else rules.present("lsd.capital_total", lsd.capital_total)
    )

    # TCR per kW (C361) [$/kW]
    case.so2_cost_capital_per_kw = case.so2_cost_capital / case.unit_size / 1000.0

    # First year: Fixed O&M: a year (C363) [$/yr]
    case.so2_cost_first_fixed_yearly = (
        rules.present("lsfo.fixed_total", lsfo.fixed_total)
        if case.so2_control == "LSFO"
        else rules.present("lsd.fixed_total", lsd.fixed_total)
    )

    # First year: Fixed O&M: per kW (C364) [$/kW yr]
    case.so2_cost_first_fixed_per_kw = case.so2_cost_first_fixed_yearly / case.unit_size / 1000.0

    # First year: Fixed O&M: per kWh (C365) [mills/kWh]
    case.so2_cost_first_fixed_per_kwh = case.so2_cost_first_fixed_yearly / cc.generation

    # First year: Fixed O&M: per ton removed (C366) [$/ton]
    case.so2_cost_first_fixed_per_ton = case.so2_cost_first_fixed_yearly / case.so2_cost_removed

    # First year: Variable O&M: a year (C367) [$/yr]
    case.so2_cost_first_variable_yearly = (
        rules.present("lsfo.variable_om", lsfo.variable_om)
        if case.so2_control == "LSFO"
        else rules.present("lsd.variable_om", lsd.variable_om)
    )

    # First year: Variable O&M: per kW (C368) [$/kW yr]
    case.so2_cost_first_variable_per_kw = (
        case.so2_cost_first_variable_yearly / case.unit_size / 1000.0
    )

    # First year: Variable O&M: per kWh (C369) [mills/kWh]
    case.so2_cost_first_variable_per_kwh = case.so2_cost_first_variable_yearly / cc.generation

    # First year: Variable O&M: per ton removed (C370) [$/ton]
    case.so2_cost_first_variable_per_ton = (
        case.so2_cost_first_variable_yearly / case.so2_cost_removed
    )

    # First year: Fixed charges: a year (C371) [$/yr]
    case.so2_cost_first_charges_yearly = case.first_charge * case.so2_cost_capital / 1.0 / 100.0

    # First year: Fixed charges: per kW (C372) [$/kW yr]
    case.so2_cost_first_charges_per_kw = (
        case.so2_cost_first_charges_yearly / case.unit_size / 1000.0
    )

    # First year: Fixed charges: per kWh (C373) [mills/kWh]
    case.so2_cost_first_charges_per_kwh = case.so2_cost_first_charges_yearly / cc.generation

    # First year: Fixed charges: per ton removed (C374) [$/ton]
    case.so2_cost_first_charges_per_ton = case.so2_cost_first_charges_yearly / case.so2_cost_removed

    # First year: Total: a year (C375) [$/yr]
    case.so2_cost_first_total_yearly = (
        case.so2_cost_first_fixed_yearly
        + case.so2_cost_first_variable_yearly
        + case.so2_cost_first_charges_yearly
    )

    # First year: Total: per kW (C376) [$/kW yr]
    case.so2_cost_first_total_per_kw = case.so2_cost_first_total_yearly / case.unit_size / 1000.0

    # First year: Total: per kWh (C377) [mills/kWh]
    case.so2_cost_first_total_per_kwh = case.so2_cost_first_total_yearly / cc.generation

    # First year: Total: per ton removed (C378) [$/ton]
    case.so2_cost_first_total_per_ton = case.so2_cost_first_total_yearly / case.so2_cost_removed

    # Levelized, current dollars: Fixed O&M: a year [$/yr]
    case.so2_cost_current_fixed_yearly = (
        case.so2_cost_first_fixed_yearly * cc.current_consumables_factor
    )

    # Levelized, current dollars: Fixed O&M: per kW (C380) [$/kW yr]
    case.so2_cost_current_fixed_per_kw = (
        case.so2_cost_current_fixed_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Fixed O&M: per kWh (C381) [mills/kWh]
    case.so2_cost_current_fixed_per_kwh = case.so2_cost_current_fixed_yearly / cc.generation

    # Levelized, current dollars: Fixed O&M: per ton removed (C382) [$/ton]
    case.so2_cost_current_fixed_per_ton = case.so2_cost_current_fixed_yearly / case.so2_cost_removed

    # Levelized, current dollars: Variable O&M: a year [$/yr]
    case.so2_cost_current_variable_yearly = (
        case.so2_cost_first_variable_yearly * cc.current_consumables_factor
    )

    # Levelized, current dollars: Variable O&M: per kW (C383) [$/kW yr]
    case.so2_cost_current_variable_per_kw = (
        case.so2_cost_current_variable_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Variable O&M: per kWh (C384) [mills/kWh]
    case.so2_cost_current_variable_per_kwh = case.so2_cost_current_variable_yearly / cc.generation

    # Levelized, current dollars: Variable O&M: per ton removed (C385) [$/ton]
    case.so2_cost_current_variable_per_ton = (
        case.so2_cost_current_variable_yearly / case.so2_cost_removed
    )

    # Levelized, current dollars: Fixed charges: a year [$/yr]
    case.so2_cost_current_charges_yearly = (
        case.so2_cost_first_charges_yearly / case.first_charge * case.level_charge
    )

    # Levelized, current dollars: Fixed charges: per kW (C386) [$/kW yr]
    case.so2_cost_current_charges_per_kw = (
        case.so2_cost_current_charges_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Fixed charges: per kWh (C387) [mills/kWh]
    case.so2_cost_current_charges_per_kwh = case.so2_cost_current_charges_yearly / cc.generation

    # Levelized, current dollars: Fixed charges: per ton removed (C388) [$/ton]
    case.so2_cost_current_charges_per_ton = (
        case.so2_cost_current_charges_yearly / case.so2_cost_removed
    )

    # Levelized, current dollars: Total: a year [$/yr]
    case.so2_cost_current_total_yearly = (
        case.so2_cost_current_fixed_yearly
        + case.so2_cost_current_variable_yearly
        + case.so2_cost_current_charges_yearly
    )

    # Levelized, current dollars: Total: per kW (C389) [$/kW yr]
    case.so2_cost_current_total_per_kw = (
        case.so2_cost_current_total_yearly / case.unit_size / 1000.0
    )

    # Levelized, current dollars: Total: per kWh (C390) [mills/kWh]
    case.so2_cost_current_total_per_kwh = case.so2_cost_current_total_yearly / cc.generation

    # Levelized, current dollars: Total: per ton removed (C391) [$/ton]
    case.so2_cost_current_total_per_ton = case.so2_cost_current_total_yearly / case.so2_cost_removed

    # Levelized, constant dollars: Fixed O&M: a year [$/yr]
    case.so2_cost_constant_fixed_yearly = (
        case.so2_cost_first_fixed_yearly * cc.constant_consumables_factor
    )

    # Levelized, constant dollars: Fixed O&M: per kW (C393) [$/kW yr]
    case.so2_cost_constant_fixed_per_kw = (
        case.so2_cost_constant_fixed_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Fixed O&M: per kWh (C394) [mills/kWh]
    case.so2_cost_constant_fixed_per_kwh = case.so2_cost_constant_fixed_yearly / cc.generation

    # Levelized, constant dollars: Fixed O&M: per ton removed (C395) [$/ton]
    case.so2_cost_constant_fixed_per_ton = (
        case.so2_cost_constant_fixed_yearly / case.so2_cost_removed
    )

    # Levelized, constant dollars: Variable O&M: a year [$/yr]
    case.so2_cost_constant_variable_yearly = (
        case.so2_cost_first_variable_yearly * cc.constant_consumables_factor
    )

    # Levelized, constant dollars: Variable O&M: per kW (C396) [$/kW yr]
    case.so2_cost_constant_variable_per_kw = (
        case.so2_cost_constant_variable_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Variable O&M: per kWh (C397) [mills/kWh]
    case.so2_cost_constant_variable_per_kwh = case.so2_cost_constant_variable_yearly / cc.generation

    # Levelized, constant dollars: Variable O&M: per ton removed (C398) [$/ton]
    case.so2_cost_constant_variable_per_ton = (
        case.so2_cost_constant_variable_yearly / case.so2_cost_removed
    )

    # Levelized, constant dollars: Fixed charges: a year [$/yr]
    case.so2_cost_constant_charges_yearly = (
        case.so2_cost_first_charges_yearly / case.first_real_charge * case.level_real_charge
    )

    # Levelized, constant dollars: Fixed charges: per kW (C399) [$/kW yr]
    case.so2_cost_constant_charges_per_kw = (
        case.so2_cost_constant_charges_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Fixed charges: per kWh (C400) [mills/kWh]
    case.so2_cost_constant_charges_per_kwh = case.so2_cost_constant_charges_yearly / cc.generation

    # Levelized, constant dollars: Fixed charges: per ton removed (C401) [$/ton]
    case.so2_cost_constant_charges_per_ton = (
        case.so2_cost_constant_charges_yearly / case.so2_cost_removed
    )

    # Levelized, constant dollars: Total: a year [$/yr]
    case.so2_cost_constant_total_yearly = (
        case.so2_cost_constant_fixed_yearly
        + case.so2_cost_constant_variable_yearly
        + case.so2_cost_constant_charges_yearly
    )

    # Levelized, constant dollars: Total: per kW (C402) [$/kW yr]
    case.so2_cost_constant_total_per_kw = (
        case.so2_cost_constant_total_yearly / case.unit_size / 1000.0
    )

    # Levelized, constant dollars: Total: per kWh (C403) [mills/kWh]
    case.so2_cost_constant_total_per_kwh = case.so2_cost_constant_total_yearly / cc.generation

    # Levelized, constant dollars: Total: per ton removed (C404) [$/ton]
    case.so2_cost_constant_total_per_ton = (
        case.so2_cost_constant_total_yearly / case.so2_cost_removed
    )


# methodic checksum 0f8240cb8b9d9967
