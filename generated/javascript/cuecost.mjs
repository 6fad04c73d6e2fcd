// Methodology: CUECost: coal utility environmental cost
// Source: US EPA, Coal Utility Environmental Cost (CUECost) workbook user's manual, Appendix F
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

export { calculate, evaluate, rows, roundTo, Refusal, spec };

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "cuecost",
  version: null,
  hash: "8a66caccf64f36dffbe62f0a9f613dfabae835e676a8cb15e29c939734844e40",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");
const $cc = rowsOf("cc.");
const $nox = rowsOf("nox.");
const $lsfo = rowsOf("lsfo.");
const $lsd = rowsOf("lsd.");
const $pm = rowsOf("pm.");

// Inputs
function inputs() {
  input("so2_control", "C6", "SO2 control", "",
    {
      kind: "option",
      options: ["LSFO", "LSD"],
      spellings: [
        ["1", "LSFO"],
        ["Wet FGD", "LSFO"],
        ["Wet Scrubber", "LSFO"],
        ["2", "LSD"],
        ["Dry FGD", "LSD"],
        ["Dry Scrubber", "LSD"],
      ],
      default: "LSFO",
    });
  input("pm_control", "C8", "Particulate control", "",
    {
      kind: "option",
      options: ["Fabric filter", "ESP"],
      spellings: [
        ["1", "Fabric filter"],
        ["FF", "Fabric filter"],
        ["Baghouse", "Fabric filter"],
        ["B", "Fabric filter"],
        ["B + C", "Fabric filter"],
        ["B + WS", "Fabric filter"],
        ["2", "ESP"],
        ["ESPC", "ESP"],
        ["ESPH", "ESP"],
        ["ESPC + ESPH", "ESP"],
        ["ESPC + C", "ESP"],
        ["ESPC + WS", "ESP"],
        ["ESPC + WESP", "ESP"],
        ["ESPH + WESP", "ESP"],
      ],
      default: "Fabric filter",
    });
  input("nox_control", "C10", "NOx control", "",
    {
      kind: "option",
      options: ["SCR", "SNCR", "LNB", "NGR"],
      spellings: [["1", "SCR"], ["2", "SNCR"], ["3", "LNB"], ["LNBs", "LNB"], ["4", "NGR"]],
      default: "SCR",
    });
  input("state", "C20", "State", "",
    {
      kind: "option",
      options: [
        "CT", "MA", "ME", "NH", "RI", "VT", "DC", "DE", "MD", "NJ", "NY", "PA", "IL", "IN", "MI",
        "MN", "OH", "WI", "IA", "KS", "MO", "ND", "NE", "SD", "KY", "NC", "TN", "VA", "WV", "AL",
        "FL", "GA", "LA", "MS", "SC", "AR", "AZ", "NM", "OK", "TX", "CO", "ID", "MT", "NV", "UT",
        "WY", "AK", "CA", "HI", "OR", "WA",
      ],
      spellings: [
        ["Connecticut", "CT"],
        ["Massachusetts", "MA"],
        ["Maine", "ME"],
        ["New Hampshire", "NH"],
        ["Rhode Island", "RI"],
        ["Vermont", "VT"],
        ["District of Columbia", "DC"],
        ["Delaware", "DE"],
        ["Maryland", "MD"],
        ["New Jersey", "NJ"],
        ["New York", "NY"],
        ["Pennsylvania", "PA"],
        ["Illinois", "IL"],
        ["Indiana", "IN"],
        ["Michigan", "MI"],
        ["Minnesota", "MN"],
        ["Ohio", "OH"],
        ["Wisconsin", "WI"],
        ["Iowa", "IA"],
        ["Kansas", "KS"],
        ["Missouri", "MO"],
        ["North Dakota", "ND"],
        ["Nebraska", "NE"],
        ["South Dakota", "SD"],
        ["Kentucky", "KY"],
        ["North Carolina", "NC"],
        ["Tennessee", "TN"],
        ["Virginia", "VA"],
        ["West Virginia", "WV"],
        ["Alabama", "AL"],
        ["Florida", "FL"],
        ["Georgia", "GA"],
        ["Louisiana", "LA"],
        ["Mississippi", "MS"],
        ["South Carolina", "SC"],
        ["Arkansas", "AR"],
        ["Arizona", "AZ"],
        ["New Mexico", "NM"],
        ["Oklahoma", "OK"],
        ["Texas", "TX"],
        ["Colorado", "CO"],
        ["Idaho", "ID"],
        ["Montana", "MT"],
        ["Nevada", "NV"],
        ["Utah", "UT"],
        ["Wyoming", "WY"],
        ["Alaska", "AK"],
        ["California", "CA"],
        ["Hawaii", "HI"],
        ["Oregon", "OR"],
        ["Washington", "WA"],
      ],
      default: "PA",
    });
  input("unit_size", "C21", "Flue gas to the controls, as MW", "MW", { default: 500 });
  input("heat_rate", "C22", "Net plant heat rate", "Btu/kWh", { default: 10500 });
  input("capacity_factor", "C23", "Capacity factor", "%", { default: 65 });
  input("total_air", "C24", "Total air after the economizer", "%", { default: 120 });
  input("air_leakage", "C25", "Air heater leakage", "%", { default: 12 });
  input("gas_temperature", "C26", "Air heater outlet gas temperature", "degF", { default: 300 });
  input("air_temperature", "C27", "Inlet air temperature", "degF", { default: 80 });
  input("ambient_pressure", "C28", "Ambient absolute pressure", "inHg", { default: 29.4 });
  input("gas_pressure", "C29", "Pressure after the air heater", "inH2O", { default: -12 });
  input("humidity", "C30", "Moisture in air, per lb of dry air", "lb/lb", { default: 0.013 });
  input("fly_ash_share", "C32", "Share of ash that is fly ash", "%", { default: 80 });
  input("seismic_zone", "C34", "Seismic zone", "", { default: 1 });
  input("retrofit_factor", "C35", "Retrofit factor", "", { default: 1.3 });
  input("coal", "C37", "Coal", "",
    {
      kind: "option",
      options: ["PRB", "Armstrong", "Jefferson", "Logan", "Illinois", "Rosebud", "Lignite", "Own"],
      spellings: [
        ["1", "PRB"],
        ["Subbituminous", "PRB"],
        ["Sub-bituminous", "PRB"],
        ["SUB", "PRB"],
        ["2", "Armstrong"],
        ["3", "Jefferson"],
        ["4", "Logan"],
        ["5", "Illinois"],
        ["6", "Rosebud"],
        ["7", "Lignite"],
        ["LIG", "Lignite"],
        ["8", "Own"],
      ],
      default: "PRB",
    });
  input("powder_river", "C38", "Is it a Powder River Basin coal?", "",
    { kind: "yes or no", default: true });
  input("cost_year", "C42", "Cost basis year", "", { default: 1998 });
  input("service_life", "C43", "Service life", "yr", { default: 30 });
  input("inflation", "C44", "Inflation rate", "%", { default: 3 });
  input("discount_rate", "C45", "After-tax discount rate, current dollars", "%", { default: 9.2 });
  input("funds_rate", "C46", "AFDC rate, current dollars", "%", { default: 10.8 });
  input("first_charge", "C47", "First-year carrying charge, current dollars", "%",
    { default: 22.3 });
  input("level_charge", "C48", "Levelized carrying charge, current dollars", "%",
    { default: 16.9 });
  input("first_real_charge", "C49", "First-year carrying charge, constant dollars", "%",
    { default: 15.7 });
  input("level_real_charge", "C50", "Levelized carrying charge, constant dollars", "%",
    { default: 11.7 });
  input("sales_tax", "C51", "Sales tax", "%", { default: 6 });
  input("consumables_escalation", "C53", "Escalation rate of consumables", "%", { default: 3 });
  input("has_cost_index", "C55", "Is the Chemical Engineering plant cost index known?", "",
    { kind: "yes or no", default: true });
  input("cost_index", "C56", "Plant cost index of the cost basis year", "", { default: 388 });
  input("capital_escalation", "C57", "Escalation rate of capital costs", "%", { default: 3 });
  input("construction_wage", "C58", "Construction labor rate", "$/hr", { default: 35 });
  input("contractor_markup", "C59", "Prime contractor's markup", "%", { default: 3 });
  input("operating_wage", "C60", "Operating labor rate", "$/hr", { default: 30 });
  input("power_price", "C61", "Power cost", "mills/kWh", { default: 25 });
  input("steam_price", "C62", "Steam cost", "$/klb", { default: 3.5 });
  input("lsfo_removal", "C66", "SO2 removal required", "%", { default: 95 });
  input("liquid_to_gas", "C67", "Liquid-to-gas ratio", "gal/kacf", { default: 125 });
  input("dibasic_acid", "C68", "Is dibasic acid (DBA) added?", "",
    { kind: "yes or no", default: false });
  input("lsfo_saturation", "C70", "Adiabatic saturation temperature", "degF", { default: 127 });
  input("limestone_ratio", "C71", "Reagent feed ratio, mol CaCO3 per mol SO2 removed", "",
    { default: 1.05 });
  input("slurry_solids", "C73", "Solids in the scrubber slurry", "%", { default: 15 });
  input("disposal", "C74", "Disposal of the gypsum", "",
    {
      kind: "option",
      options: ["Stacking", "Landfill", "Wallboard"],
      spellings: [["1", "Stacking"], ["2", "Landfill"], ["3", "Wallboard"]],
      default: "Stacking",
    });
  input("absorber_count", "C76", "Number of absorbers", "", { default: 1 });
  input("absorber_material", "C78", "Absorber material", "",
    {
      kind: "option",
      options: ["Alloy", "Rubber-lined steel"],
      spellings: [["1", "Alloy"], ["2", "Rubber-lined steel"], ["RLCS", "Rubber-lined steel"]],
      default: "Alloy",
    });
  input("absorber_drop", "C80", "Absorber pressure drop", "inH2O", { default: 6 });
  input("reheat", "C81", "Is the gas reheated?", "", { kind: "yes or no", default: true });
  input("limestone_storage", "C84", "Reagent bulk storage", "day", { default: 60 });
  input("limestone_price", "C85", "Reagent cost, delivered", "$/ton", { default: 15 });
  input("landfill_price", "C86", "Landfill disposal cost", "$/ton", { default: 30 });
  input("stacking_price", "C87", "Stacking disposal cost", "$/ton", { default: 6 });
  input("gypsum_price", "C88", "Credit for gypsum byproduct", "$/ton", { default: 2 });
  input("lsfo_rate_maintenance_feed", "C90", "Maintenance: Reagent feed", "%", { default: 5 });
  input("lsfo_rate_maintenance_removal", "C91", "Maintenance: SO2 removal", "%", { default: 5 });
  input("lsfo_rate_maintenance_gas", "C92", "Maintenance: Flue gas handling", "%", { default: 5 });
  input("lsfo_rate_maintenance_waste", "C93", "Maintenance: Waste and byproduct", "%",
    { default: 5 });
  input("lsfo_rate_maintenance_support", "C94", "Maintenance: Support equipment", "%",
    { default: 5 });
  input("lsfo_rate_contingency_feed", "C96", "Contingency: Reagent feed", "%", { default: 20 });
  input("lsfo_rate_contingency_removal", "C97", "Contingency: SO2 removal", "%", { default: 20 });
  input("lsfo_rate_contingency_gas", "C98", "Contingency: Flue gas handling", "%", { default: 20 });
  input("lsfo_rate_contingency_waste", "C99", "Contingency: Waste and byproduct", "%",
    { default: 20 });
  input("lsfo_rate_contingency_support", "C100", "Contingency: Support equipment", "%",
    { default: 20 });
  input("lsfo_rate_facilities_feed", "C102", "General facilities: Reagent feed", "%",
    { default: 10 });
  input("lsfo_rate_facilities_removal", "C103", "General facilities: SO2 removal", "%",
    { default: 10 });
  input("lsfo_rate_facilities_gas", "C104", "General facilities: Flue gas handling", "%",
    { default: 10 });
  input("lsfo_rate_facilities_waste", "C105", "General facilities: Waste and byproduct", "%",
    { default: 10 });
  input("lsfo_rate_facilities_support", "C106", "General facilities: Support equipment", "%",
    { default: 10 });
  input("lsfo_rate_engineering_feed", "C108", "Engineering fees: Reagent feed", "%",
    { default: 10 });
  input("lsfo_rate_engineering_removal", "C109", "Engineering fees: SO2 removal", "%",
    { default: 10 });
  input("lsfo_rate_engineering_gas", "C110", "Engineering fees: Flue gas handling", "%",
    { default: 10 });
  input("lsfo_rate_engineering_waste", "C111", "Engineering fees: Waste and byproduct", "%",
    { default: 10 });
  input("lsfo_rate_engineering_support", "C112", "Engineering fees: Support equipment", "%",
    { default: 10 });
  input("lsd_removal", "C116", "SO2 removal required", "%", { default: 90 });
  input("lsd_saturation", "C117", "Adiabatic saturation temperature", "degF", { default: 127 });
  input("approach", "C118", "Approach to saturation", "delta_degF", { default: 20 });
  input("recycle_solids", "C124", "Solids in the recycle slurry", "%", { default: 35 });
  input("dryer_count", "C125", "Number of spray dryers", "", { default: 2 });
  input("dryer_material", "C127", "Spray dryer material", "",
    {
      kind: "option",
      options: ["Alloy", "Rubber-lined steel"],
      spellings: [["1", "Alloy"], ["2", "Rubber-lined steel"], ["RLCS", "Rubber-lined steel"]],
      default: "Alloy",
    });
  input("dryer_drop", "C129", "Spray dryer pressure drop", "inH2O", { default: 5 });
  input("lime_storage", "C130", "Reagent bulk storage", "day", { default: 60 });
  input("lime_price", "C131", "Reagent cost, delivered", "$/ton", { default: 65 });
  input("dry_waste_price", "C132", "Dry waste disposal cost", "$/ton", { default: 30 });
  input("lsd_rate_maintenance_feed", "C134", "Maintenance: Reagent feed", "%", { default: 5 });
  input("lsd_rate_maintenance_removal", "C135", "Maintenance: SO2 removal", "%", { default: 5 });
  input("lsd_rate_maintenance_gas", "C136", "Maintenance: Flue gas handling", "%", { default: 5 });
  input("lsd_rate_maintenance_waste", "C137", "Maintenance: Waste and byproduct", "%",
    { default: 5 });
  input("lsd_rate_maintenance_support", "C138", "Maintenance: Support equipment", "%",
    { default: 5 });
  input("lsd_rate_contingency_feed", "C140", "Contingency: Reagent feed", "%", { default: 20 });
  input("lsd_rate_contingency_removal", "C141", "Contingency: SO2 removal", "%", { default: 20 });
  input("lsd_rate_contingency_gas", "C142", "Contingency: Flue gas handling", "%", { default: 20 });
  input("lsd_rate_contingency_waste", "C143", "Contingency: Waste and byproduct", "%",
    { default: 20 });
  input("lsd_rate_contingency_support", "C144", "Contingency: Support equipment", "%",
    { default: 20 });
  input("lsd_rate_facilities_feed", "C146", "General facilities: Reagent feed", "%",
    { default: 10 });
  input("lsd_rate_facilities_removal", "C147", "General facilities: SO2 removal", "%",
    { default: 10 });
  input("lsd_rate_facilities_gas", "C148", "General facilities: Flue gas handling", "%",
    { default: 10 });
  input("lsd_rate_facilities_waste", "C149", "General facilities: Waste and byproduct", "%",
    { default: 10 });
  input("lsd_rate_facilities_support", "C150", "General facilities: Support equipment", "%",
    { default: 10 });
  input("lsd_rate_engineering_feed", "C152", "Engineering fees: Reagent feed", "%",
    { default: 10 });
  input("lsd_rate_engineering_removal", "C153", "Engineering fees: SO2 removal", "%",
    { default: 10 });
  input("lsd_rate_engineering_gas", "C154", "Engineering fees: Flue gas handling", "%",
    { default: 10 });
  input("lsd_rate_engineering_waste", "C155", "Engineering fees: Waste and byproduct", "%",
    { default: 10 });
  input("lsd_rate_engineering_support", "C156", "Engineering fees: Support equipment", "%",
    { default: 10 });
  input("pm_limit", "C160", "Outlet particulate limit", "lb/MMBtu", { default: 0.03 });
  input("filter_drop", "C162", "Pressure drop", "inH2O", { default: 6 });
  input("filter_type", "C163", "Type", "",
    {
      kind: "option",
      options: ["Reverse gas", "Pulse jet"],
      spellings: [["1", "Reverse gas"], ["2", "Pulse jet"]],
      default: "Pulse jet",
    });
  input("gas_to_cloth", "C164", "Gas-to-cloth ratio", "acfm/ft^2", { default: 3.5 });
  input("bag_fabric", "C165", "Bag material", "",
    {
      kind: "option",
      options: ["Fiberglass", "Nomex", "Ryton"],
      spellings: [["1", "Fiberglass"], ["2", "Nomex"], ["3", "Ryton"]],
      default: "Nomex",
    });
  input("bag_diameter", "C167", "Bag diameter", "in", { default: 6 });
  input("bag_length", "C168", "Bag length", "ft", { default: 20 });
  input("bag_reach", "C169", "Bag reach", "", { default: 3 });
  input("spare_compartments", "C170", "Compartments out of service", "%", { default: 10 });
  input("bag_life", "C171", "Bag life", "yr", { default: 5 });
  input("filter_rate_maintenance", "C172", "Maintenance, of installed cost", "%", { default: 5 });
  input("filter_rate_contingency", "C173", "Contingency, of installed cost", "%", { default: 20 });
  input("filter_rate_facilities", "C174", "General facilities, of installed cost", "%",
    { default: 10 });
  input("filter_rate_engineering", "C175", "Engineering fees, of installed cost", "%",
    { default: 10 });
  input("field_strength", "C177", "Strength of the electric field", "kV/cm", { default: 10 });
  input("plate_spacing", "C178", "Plate spacing", "in", { default: 12 });
  input("plate_height", "C179", "Plate height", "ft", { default: 36 });
  input("esp_drop", "C180", "Pressure drop", "inH2O", { default: 3 });
  input("esp_rate_maintenance", "C181", "Maintenance, of installed cost", "%", { default: 5 });
  input("esp_rate_contingency", "C182", "Contingency, of installed cost", "%", { default: 20 });
  input("esp_rate_facilities", "C183", "General facilities, of installed cost", "%",
    { default: 10 });
  input("esp_rate_engineering", "C184", "Engineering fees, of installed cost", "%",
    { default: 10 });
  input("scr_ammonia_ratio", "C190", "Stoichiometric ratio of NH3 to NOx", "", { default: 0.9 });
  input("scr_reduction", "C191", "NOx reduction, as a fraction", "", { default: 0.7 });
  input("scr_inlet_nox", "C192", "Inlet NOx", "lb/MMBtu", { default: 0.9 });
  input("given_space_velocity", "C193", "Space velocity, or 0 to calculate it", "1/hr",
    { default: 0 });
  input("catalyst_life", "C194", "Catalyst life", "yr", { default: 3 });
  input("scr_ammonia_price", "C195", "Ammonia cost", "$/ton", { default: 205.66 });
  input("catalyst_price", "C196", "Catalyst cost", "$/ft^3", { default: 356.34 });
  input("scr_waste_price", "C197", "Solid waste disposal cost", "$/ton", { default: 11.48 });
  input("scr_rate_maintenance", "C198", "Maintenance, of installed cost", "%", { default: 1.5 });
  input("scr_rate_contingency", "C199", "Contingency, of installed cost", "%", { default: 20 });
  input("scr_rate_facilities", "C200", "General facilities, of installed cost", "%",
    { default: 5 });
  input("scr_rate_engineering", "C201", "Engineering fees, of installed cost", "%",
    { default: 10 });
  input("reactor_count", "C202", "Number of reactors", "", { default: 2 });
  input("preheater_count", "C203", "Number of air preheaters", "", { default: 1 });
  input("sncr_reagent", "C207", "Reagent", "",
    {
      kind: "option",
      options: ["Urea", "Ammonia"],
      spellings: [["1", "Urea"], ["2", "Ammonia"]],
      default: "Urea",
    });
  input("injector_levels", "C208", "Number of injector levels", "", { default: 3 });
  input("given_injectors", "C209", "Number of injectors, or 0 to calculate it", "",
    { default: 18 });
  input("lance_levels", "C210", "Number of lance levels", "", { default: 0 });
  input("given_lances", "C211", "Number of lances, or 0 to calculate it", "", { default: 0 });
  input("ammonia_carrier", "C212", "Ammonia is injected with", "",
    {
      kind: "option",
      options: ["Steam", "Air"],
      spellings: [["1", "Steam"], ["2", "Air"]],
      default: "Steam",
    });
  input("sncr_reduction", "C213", "NOx reduction, as a fraction", "", { default: 0.5 });
  input("sncr_inlet_nox", "C214", "Inlet NOx", "lb/MMBtu", { default: 0.9 });
  input("sncr_ammonia_ratio", "C215", "Stoichiometric ratio of NH3 to NOx", "", { default: 1.2 });
  input("urea_ratio", "C216", "Stoichiometric ratio of urea to NOx", "", { default: 1.2 });
  input("urea_price", "C217", "Urea cost", "$/ton", { default: 225 });
  input("sncr_ammonia_price", "C218", "Ammonia cost", "$/ton", { default: 205.66 });
  input("water_price", "C219", "Water cost", "$/kgal", { default: 0.407 });
  input("sncr_rate_maintenance", "C220", "Maintenance, of installed cost", "%", { default: 1.5 });
  input("sncr_rate_contingency", "C221", "Contingency, of installed cost", "%", { default: 20 });
  input("sncr_rate_facilities", "C222", "General facilities, of installed cost", "%",
    { default: 5 });
  input("sncr_rate_engineering", "C223", "Engineering fees, of installed cost", "%",
    { default: 10 });
  input("lnb_reduction", "C227", "NOx reduction, as a fraction", "", { default: 0.35 });
  input("boiler_type", "C228", "Boiler firing", "",
    {
      kind: "option",
      options: ["Tangential", "Wall"],
      spellings: [
        ["T", "Tangential"],
        ["T-fired", "Tangential"],
        ["W", "Wall"],
        ["Wall-fired", "Wall"],
        ["Cell", "Wall"],
      ],
      default: "Tangential",
    });
  input("lnb_difficulty", "C229", "Retrofit difficulty", "",
    {
      kind: "option",
      options: ["Low", "Average", "High"],
      spellings: [["L", "Low"], ["A", "Average"], ["H", "High"]],
      default: "Average",
    });
  input("lnb_labor_rate", "C230", "Maintenance labor, of installed cost", "%", { default: 0.8 });
  input("lnb_materials_rate", "C231", "Maintenance materials, of installed cost", "%",
    { default: 1.2 });
  input("ngr_reduction", "C235", "NOx reduction, as a fraction", "", { default: 0.61 });
  input("given_reburn_fraction", "C236", "Gas reburn fraction, or 0 to calculate it", "",
    { default: 0.15 });
  input("ngr_waste_price", "C237", "Waste disposal cost", "$/ton", { default: 11.48 });
  input("gas_price", "C238", "Natural gas cost", "$/MMBtu", { default: 2.31 });
  input("ngr_rate_maintenance", "C239", "Maintenance, of installed cost", "%", { default: 1.5 });
  input("ngr_rate_contingency", "C240", "Contingency, of installed cost", "%", { default: 20 });
  input("ngr_rate_facilities", "C241", "General facilities, of installed cost", "%",
    { default: 2 });
  input("ngr_rate_engineering", "C242", "Engineering fees, of installed cost", "%",
    { default: 10 });
  input("cc.limestone_purity", "D53", "CaCO3 in the limestone", "%", { default: 95.3 });
  input("cc.lime_purity", "D79", "CaO in the lime", "%", { default: 90 });
  input("cc.own_volatiles", "", "Own coal: Volatile matter", "%", { default: 0 });
  input("cc.own_fixed_carbon", "", "Own coal: Fixed carbon", "%", { default: 0 });
  input("cc.own_price", "", "Own coal: Cost", "$/MMBtu", { default: 1.5 });
  input("cc.own_ash_oxide_SiO2", "", "Ash of own coal: SiO2", "%", { default: 0 });
  input("cc.own_ash_oxide_Al2O3", "", "Ash of own coal: Al2O3", "%", { default: 0 });
  input("cc.own_ash_oxide_TiO2", "", "Ash of own coal: TiO2", "%", { default: 0 });
  input("cc.own_ash_oxide_Fe2O3", "", "Ash of own coal: Fe2O3", "%", { default: 0 });
  input("cc.own_ash_oxide_CaO", "", "Ash of own coal: CaO", "%", { default: 0 });
  input("cc.own_ash_oxide_MgO", "", "Ash of own coal: MgO", "%", { default: 0 });
  input("cc.own_ash_oxide_Na2O", "", "Ash of own coal: Na2O", "%", { default: 0 });
  input("cc.own_ash_oxide_K2O", "", "Ash of own coal: K2O", "%", { default: 0 });
  input("cc.own_ash_oxide_P2O5", "", "Ash of own coal: P2O5", "%", { default: 0 });
  input("cc.own_ash_oxide_SO3", "", "Ash of own coal: SO3", "%", { default: 0 });
  input("cc.own_ash_oxide_other", "", "Ash of own coal: Unaccounted for", "%", { default: 0 });
  input("lsfo.pump_count", "K191", "Number of spray pumps", "", { default: 5 });
  input("lsfo.lsfo_fan_count", "K195", "Number of ID fans", "", { default: 2 });
  input("lsd.lsd_fan_count", "L230", "Number of ID fans", "", { default: 1 });
}

// Plant inputs
function compute_plant_inputs() {
  refuseUnless("unit_size", () => 0 < $.unit_size && $.unit_size <= 10000,
    "0 < unit_size <= 10_000 [MW]", "No real plant is of this size. Is it in kW?",
    { uses: ["unit_size"] });
  warnUnless("unit_size", () => 100 <= $.unit_size && $.unit_size <= 2000,
    "100 [MW] <= unit_size <= 2000 [MW]",
    "The manual suggests 100 to 2,000 MW. Its cost fits may not hold at this size.",
    { uses: ["unit_size"] });
  warnUnless("unit_size", () => $.unit_size >= 2, "unit_size >= 2 [MW]",
    "Our own check expects 2 MW or more. Is this in GW?");
  refuseUnless("heat_rate", () => $.heat_rate >= 3412, "heat_rate >= 3412 [Btu/kWh]",
    "No plant gives more energy than it takes. Is this in MMBtu/MWh?");
  warnUnless("heat_rate", () => 6000 <= $.heat_rate && $.heat_rate <= 20000,
    "6000 [Btu/kWh] <= heat_rate <= 20_000 [Btu/kWh]",
    "Our own check expects 6,000 to 20,000 Btu/kWh. Is this for a MWh?", { uses: ["heat_rate"] });
  refuseUnless("capacity_factor", () => 0 < $.capacity_factor && $.capacity_factor <= 100,
    "0 < capacity_factor <= 100%", "", { uses: ["capacity_factor"] });
  warnUnless("capacity_factor", () => 40 <= $.capacity_factor && $.capacity_factor <= 90,
    "40% <= capacity_factor <= 90%", "The manual suggests 40 to 90%.",
    { uses: ["capacity_factor"] });
  warnUnless("capacity_factor", () => $.capacity_factor >= 2, "capacity_factor >= 2%",
    "Our own check expects 2% or more. For 65%, enter 65.");
  refuseUnless("total_air", () => $.total_air >= 100, "total_air >= 100%",
    "It counts the theoretical air too: 20% excess air is 120%.");
  warnUnless("total_air", () => $.total_air <= 200, "total_air <= 200%",
    "Our own check expects 200% at most. For 20% excess air, enter 120.");
  refuseUnless("air_leakage", () => 0 <= $.air_leakage && $.air_leakage <= 100,
    "0 <= air_leakage <= 100%", "", { uses: ["air_leakage"] });
  warnUnless("air_leakage",
    () => $.air_leakage === 0 || (1 <= $.air_leakage && $.air_leakage <= 40),
    "air_leakage = 0 or 1% <= air_leakage <= 40%",
    "Our own check expects 1 to 40%. For 12%, enter 12.", { uses: ["air_leakage"] });
  refuseUnless("gas_temperature", () => $.gas_temperature > $.air_temperature,
    "gas_temperature > air_temperature", "The gas cannot leave colder than the air that cools it.");
  warnUnless("gas_temperature", () => 220 <= $.gas_temperature && $.gas_temperature <= 400,
    "220 [degF] <= gas_temperature <= 400 [degF]",
    "Our own check expects 220 to 400 °F. Is this in °C or kelvins?",
    { uses: ["gas_temperature"] });
  refuseUnless("air_temperature", () => $.air_temperature > -459, "air_temperature > -459 [degF]",
    "");
  warnUnless("air_temperature", () => -40 <= $.air_temperature && $.air_temperature <= 200,
    "-40 [degF] <= air_temperature <= 200 [degF]",
    "Our own check expects -40 to 200 °F. Is this in kelvins?", { uses: ["air_temperature"] });
  refuseUnless("ambient_pressure", () => $.ambient_pressure > 0, "ambient_pressure > 0", "");
  warnUnless("ambient_pressure", () => 18 <= $.ambient_pressure && $.ambient_pressure <= 32,
    "18 [inHg] <= ambient_pressure <= 32 [inHg]",
    "Our own check expects 18 to 32 in. Hg. Is this in psia, kPa or bar?",
    { uses: ["ambient_pressure"] });
  warnUnless("gas_pressure",
    () => $.gas_pressure === 0 || (1 <= Math.abs($.gas_pressure) && Math.abs($.gas_pressure) <= 40),
    "gas_pressure = 0 or 1 [inH2O] <= abs(gas_pressure) <= 40 [inH2O]",
    "Our own check expects 1 to 40 in. H2O below or above the air outside. Is this in psi or Pa?",
    { uses: ["gas_pressure"] });
  refuseUnless("humidity", () => 0 <= $.humidity && $.humidity < 1, "0 <= humidity < 1", "",
    { uses: ["humidity"] });
  warnUnless("humidity", () => $.humidity === 0 || (0.0002 <= $.humidity && $.humidity <= 0.04),
    "humidity = 0 or 0.0002 <= humidity <= 0.04",
    "Our own check expects 0.0002 to 0.04 lb/lb. Is this the relative humidity?",
    { uses: ["humidity"] });
  refuseUnless("fly_ash_share", () => 0 <= $.fly_ash_share && $.fly_ash_share <= 100,
    "0 <= fly_ash_share <= 100%", "", { uses: ["fly_ash_share"] });
  warnUnless("fly_ash_share", () => $.fly_ash_share >= 10, "fly_ash_share >= 10%",
    "Our own check expects 10% or more. For 80%, enter 80.");
  refuseUnless("seismic_zone",
    () => $.seismic_zone >= 0 && $.seismic_zone === roundTo($.seismic_zone, 1),
    "seismic_zone >= 0 and seismic_zone = round(seismic_zone)", "", { uses: ["seismic_zone"] });
  warnUnless("seismic_zone", () => 1 <= $.seismic_zone && $.seismic_zone <= 5,
    "1 <= seismic_zone <= 5", "The manual suggests 1 to 5.", { uses: ["seismic_zone"] });
  refuseUnless("retrofit_factor", () => $.retrofit_factor > 0, "retrofit_factor > 0", "");
  warnUnless("retrofit_factor", () => 1 <= $.retrofit_factor && $.retrofit_factor <= 3,
    "1 <= retrofit_factor <= 3",
    "The manual suggests 1 to 3. For 30% above a new plant, enter 1.3.",
    { uses: ["retrofit_factor"] });
}

// Economic inputs
function compute_economic_inputs() {
  refuseUnless("cost_year", () => $.cost_year >= 1998, "cost_year >= 1998",
    "Earlier years need the workbook's table of cost indexes, which it does not print.");
  refuseUnless("cost_year", () => $.cost_year === roundTo($.cost_year, 1),
    "cost_year = round(cost_year)", "", { uses: ["cost_year"] });
  warnUnless("cost_year", () => $.cost_year <= 2100, "cost_year <= 2100",
    "Our own check expects a year up to 2100.");
  refuseUnless("service_life",
    () => (
      (1 <= $.service_life && $.service_life <= 100)
      && $.service_life === roundTo($.service_life, 1)
    ), "1 [yr] <= service_life <= 100 [yr] and service_life = round(service_life, 1 [yr])", "",
    { uses: ["service_life"] });
  refuseUnless("inflation", () => $.inflation > -100, "inflation > -100%", "");
  warnUnless("inflation",
    () => $.inflation === 0 || (0.2 <= Math.abs($.inflation) && Math.abs($.inflation) <= 30),
    "inflation = 0 or 0.2% <= abs(inflation) <= 30%",
    "Our own check expects 0.2 to 30%. For 3%, enter 3.", { uses: ["inflation"] });
  refuseUnless("discount_rate", () => $.discount_rate >= 0, "discount_rate >= 0", "");
  warnUnless("discount_rate",
    () => $.discount_rate === 0 || (0.5 <= $.discount_rate && $.discount_rate <= 30),
    "discount_rate = 0 or 0.5% <= discount_rate <= 30%",
    "Our own check expects 0.5 to 30%. For 9.2%, enter 9.2.", { uses: ["discount_rate"] });
  refuseUnless("funds_rate", () => $.funds_rate >= 0, "funds_rate >= 0", "");
  warnUnless("funds_rate", () => $.funds_rate === 0 || (0.5 <= $.funds_rate && $.funds_rate <= 30),
    "funds_rate = 0 or 0.5% <= funds_rate <= 30%",
    "Our own check expects 0.5 to 30%. For 10.8%, enter 10.8.", { uses: ["funds_rate"] });
  refuseUnless("first_charge", () => $.first_charge > 0, "first_charge > 0", "");
  warnUnless("first_charge", () => 2 <= $.first_charge && $.first_charge <= 50,
    "2% <= first_charge <= 50%", "Our own check expects 2 to 50%. For 22.3%, enter 22.3.",
    { uses: ["first_charge"] });
  refuseUnless("level_charge", () => $.level_charge > 0, "level_charge > 0", "");
  warnUnless("level_charge", () => 2 <= $.level_charge && $.level_charge <= 50,
    "2% <= level_charge <= 50%", "Our own check expects 2 to 50%. For 16.9%, enter 16.9.",
    { uses: ["level_charge"] });
  refuseUnless("first_real_charge", () => $.first_real_charge > 0, "first_real_charge > 0", "");
  warnUnless("first_real_charge", () => 2 <= $.first_real_charge && $.first_real_charge <= 50,
    "2% <= first_real_charge <= 50%", "Our own check expects 2 to 50%. For 15.7%, enter 15.7.",
    { uses: ["first_real_charge"] });
  refuseUnless("level_real_charge", () => $.level_real_charge > 0, "level_real_charge > 0", "");
  warnUnless("level_real_charge", () => 2 <= $.level_real_charge && $.level_real_charge <= 50,
    "2% <= level_real_charge <= 50%", "Our own check expects 2 to 50%. For 11.7%, enter 11.7.",
    { uses: ["level_real_charge"] });
  refuseUnless("sales_tax", () => $.sales_tax >= 0, "sales_tax >= 0", "");
  warnUnless("sales_tax", () => $.sales_tax === 0 || (0.5 <= $.sales_tax && $.sales_tax <= 30),
    "sales_tax = 0 or 0.5% <= sales_tax <= 30%",
    "Our own check expects 0.5 to 30%. For 6%, enter 6.", { uses: ["sales_tax"] });
  refuseUnless("consumables_escalation", () => $.consumables_escalation > -100,
    "consumables_escalation > -100%", "");
  warnUnless("consumables_escalation",
    () => (
      $.consumables_escalation === 0
      || (0.2 <= Math.abs($.consumables_escalation) && Math.abs($.consumables_escalation) <= 30)
    ), "consumables_escalation = 0 or 0.2% <= abs(consumables_escalation) <= 30%",
    "Our own check expects 0.2 to 30%. For 3%, enter 3.", { uses: ["consumables_escalation"] });
  refuseUnless("cost_index", () => $.cost_index > 0, "cost_index > 0", "");
  warnUnless("cost_index", () => !$.has_cost_index || $.cost_year === 1998 || $.cost_index !== 388,
    "not has_cost_index or cost_year = 1998 or cost_index != 388",
    "388 is the index of 1998, so the equipment is still priced in 1998 dollars. Give the index of the cost basis year, or set has_cost_index to no.",
    { uses: ["has_cost_index", "cost_year", "cost_index"] });
  warnUnless("cost_index",
    () => !$.has_cost_index || $.cost_year !== 1998 || (380 <= $.cost_index && $.cost_index <= 400),
    "not has_cost_index or cost_year != 1998 or 380 <= cost_index <= 400",
    "The index of 1998 is 388, so these are not 1998 dollars. Give the cost_year of this index.",
    { uses: ["has_cost_index", "cost_year", "cost_index"] });
  warnUnless("cost_index", () => $.has_cost_index || $.cost_index === 388,
    "has_cost_index or cost_index = 388", "It has no effect until has_cost_index is yes.",
    { uses: ["has_cost_index", "cost_index"] });
  warnUnless("cost_index", () => 300 <= $.cost_index && $.cost_index <= 3000,
    "300 <= cost_index <= 3000",
    "Our own check expects 300 to 3,000. Is this another index, or a ratio?",
    { uses: ["cost_index"] });
  refuseUnless("capital_escalation", () => $.capital_escalation > -100,
    "capital_escalation > -100%", "");
  warnUnless("capital_escalation",
    () => (
      $.capital_escalation === 0
      || (0.2 <= Math.abs($.capital_escalation) && Math.abs($.capital_escalation) <= 30)
    ), "capital_escalation = 0 or 0.2% <= abs(capital_escalation) <= 30%",
    "Our own check expects 0.2 to 30%. For 3%, enter 3.", { uses: ["capital_escalation"] });
  refuseUnless("construction_wage", () => $.construction_wage >= 0, "construction_wage >= 0", "");
  warnUnless("construction_wage",
    () => $.construction_wage === 0 || (5 <= $.construction_wage && $.construction_wage <= 300),
    "construction_wage = 0 or 5 [$/hr] <= construction_wage <= 300 [$/hr]",
    "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
    { uses: ["construction_wage"] });
  refuseUnless("contractor_markup", () => $.contractor_markup >= 0, "contractor_markup >= 0", "");
  warnUnless("contractor_markup",
    () => $.contractor_markup === 0 || (0.5 <= $.contractor_markup && $.contractor_markup <= 30),
    "contractor_markup = 0 or 0.5% <= contractor_markup <= 30%",
    "Our own check expects 0.5 to 30%. For 3%, enter 3.", { uses: ["contractor_markup"] });
  refuseUnless("operating_wage", () => $.operating_wage >= 0, "operating_wage >= 0", "");
  warnUnless("operating_wage",
    () => $.operating_wage === 0 || (5 <= $.operating_wage && $.operating_wage <= 300),
    "operating_wage = 0 or 5 [$/hr] <= operating_wage <= 300 [$/hr]",
    "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
    { uses: ["operating_wage"] });
  warnUnless("operating_wage", () => $.cost_year === 1998 || $.operating_wage !== 30,
    "cost_year = 1998 or operating_wage != 30 [$/hr]",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "operating_wage"] });
  refuseUnless("power_price", () => $.power_price >= 0, "power_price >= 0", "");
  warnUnless("power_price",
    () => $.power_price === 0 || (5 <= $.power_price && $.power_price <= 500),
    "power_price = 0 or 5 [mills/kWh] <= power_price <= 500 [mills/kWh]",
    "Our own check expects 5 to 500 mills/kWh. For $0.025 a kWh, enter 25.",
    { uses: ["power_price"] });
  warnUnless("power_price", () => $.cost_year === 1998 || $.power_price !== 25,
    "cost_year = 1998 or power_price != 25 [mills/kWh]",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "power_price"] });
  refuseUnless("steam_price", () => $.steam_price >= 0, "steam_price >= 0", "");
  warnUnless("steam_price",
    () => $.steam_price === 0 || (0.3 <= $.steam_price && $.steam_price <= 50),
    "steam_price = 0 or 0.3 [$/klb] <= steam_price <= 50 [$/klb]",
    "Our own check expects $0.30 to $50 for 1,000 lb. Is this the price of one pound?",
    { uses: ["steam_price"] });
}

// Limestone forced oxidation (LSFO) inputs
function compute_limestone_forced_oxidation_lsfo_inputs() {
  refuseUnless("lsfo_removal", () => 0 < $.lsfo_removal && $.lsfo_removal <= 100,
    "0 < lsfo_removal <= 100%", "", { uses: ["lsfo_removal"] });
  warnUnless("lsfo_removal", () => 90 <= $.lsfo_removal && $.lsfo_removal <= 98,
    "90% <= lsfo_removal <= 98%", "The manual suggests 90 to 98%. For 95%, enter 95.",
    { uses: ["lsfo_removal"] });
  refuseUnless("liquid_to_gas", () => $.liquid_to_gas > 0, "liquid_to_gas > 0", "");
  warnUnless("liquid_to_gas", () => 95 <= $.liquid_to_gas && $.liquid_to_gas <= 160,
    "95 [gal/kacf] <= liquid_to_gas <= 160 [gal/kacf]",
    "The manual suggests 95 to 160 gallons for 1,000 acf.", { uses: ["liquid_to_gas"] });
  warnUnless("liquid_to_gas",
    () => !$.dibasic_acid || $.liquid_to_gas === 125 || $.liquid_to_gas === 70,
    "not dibasic_acid or liquid_to_gas = 125 [gal/kacf] or liquid_to_gas = 70 [gal/kacf]",
    "It has no effect: with dibasic acid the workbook always takes 70.",
    { uses: ["dibasic_acid", "liquid_to_gas"] });
  refuseUnless("lsfo_saturation", () => 32 < $.lsfo_saturation && $.lsfo_saturation < 212,
    "32 [degF] < lsfo_saturation < 212 [degF]", "Water is liquid only in this range.",
    { uses: ["lsfo_saturation"] });
  warnUnless("lsfo_saturation", () => 100 <= $.lsfo_saturation && $.lsfo_saturation <= 170,
    "100 [degF] <= lsfo_saturation <= 170 [degF]",
    "The manual suggests 100 to 170 °F. Is this in °C?", { uses: ["lsfo_saturation"] });
  refuseUnless("limestone_ratio", () => $.limestone_ratio >= 1, "limestone_ratio >= 1",
    "Each mole of SO2 that is removed takes a mole of CaCO3.");
  warnUnless("limestone_ratio", () => 1 <= $.limestone_ratio && $.limestone_ratio <= 2,
    "1 <= limestone_ratio <= 2", "The manual suggests 1 to 2. For 5% excess, enter 1.05.",
    { uses: ["limestone_ratio"] });
  refuseUnless("slurry_solids", () => 0 < $.slurry_solids && $.slurry_solids < 100,
    "0 < slurry_solids < 100%", "", { uses: ["slurry_solids"] });
  warnUnless("slurry_solids", () => 5 <= $.slurry_solids && $.slurry_solids <= 40,
    "5% <= slurry_solids <= 40%", "Our own check expects 5 to 40%. For 15%, enter 15.",
    { uses: ["slurry_solids"] });
  refuseUnless("absorber_count",
    () => $.absorber_count >= 1 && $.absorber_count === roundTo($.absorber_count, 1),
    "absorber_count >= 1 and absorber_count = round(absorber_count)", "",
    { uses: ["absorber_count"] });
  warnUnless("absorber_count", () => 1 <= $.absorber_count && $.absorber_count <= 6,
    "1 <= absorber_count <= 6", "The manual suggests 1 to 6.", { uses: ["absorber_count"] });
  refuseUnless("absorber_drop", () => $.absorber_drop >= 0, "absorber_drop >= 0", "");
  warnUnless("absorber_drop", () => 1 <= $.absorber_drop && $.absorber_drop <= 20,
    "1 [inH2O] <= absorber_drop <= 20 [inH2O]",
    "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?", { uses: ["absorber_drop"] });
  refuseUnless("limestone_storage", () => $.limestone_storage >= 0, "limestone_storage >= 0", "");
  warnUnless("limestone_storage",
    () => $.limestone_storage === 0 || (1 <= $.limestone_storage && $.limestone_storage <= 365),
    "limestone_storage = 0 or 1 [day] <= limestone_storage <= 365 [day]",
    "Our own check expects 1 to 365 days. Is this in hours or years?",
    { uses: ["limestone_storage"] });
  refuseUnless("limestone_price", () => $.limestone_price >= 0, "limestone_price >= 0", "");
  warnUnless("limestone_price",
    () => $.limestone_price === 0 || (2 <= $.limestone_price && $.limestone_price <= 200),
    "limestone_price = 0 or 2 [$/ton] <= limestone_price <= 200 [$/ton]",
    "Our own check expects $2 to $200 a ton. Is this the price of a pound?",
    { uses: ["limestone_price"] });
  warnUnless("limestone_price",
    () => $.cost_year === 1998 || $.limestone_price !== 15 || $.so2_control !== "LSFO",
    "cost_year = 1998 or limestone_price != 15 [$/ton] or so2_control is not LSFO",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "limestone_price", "so2_control"] });
  refuseUnless("landfill_price", () => $.landfill_price >= 0, "landfill_price >= 0", "");
  warnUnless("landfill_price",
    () => $.landfill_price === 0 || (1 <= $.landfill_price && $.landfill_price <= 500),
    "landfill_price = 0 or 1 [$/ton] <= landfill_price <= 500 [$/ton]",
    "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
    { uses: ["landfill_price"] });
  warnUnless("landfill_price",
    () => (
      $.cost_year === 1998
      || $.landfill_price !== 30
      || $.so2_control !== "LSFO"
      || $.disposal !== "Landfill"
    ),
    "cost_year = 1998 or landfill_price != 30 [$/ton] or so2_control is not LSFO or disposal is not Landfill",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "landfill_price", "so2_control", "disposal"] });
  refuseUnless("stacking_price", () => $.stacking_price >= 0, "stacking_price >= 0", "");
  warnUnless("stacking_price",
    () => $.stacking_price === 0 || (1 <= $.stacking_price && $.stacking_price <= 200),
    "stacking_price = 0 or 1 [$/ton] <= stacking_price <= 200 [$/ton]",
    "Our own check expects $1 to $200 a ton. Is this the price of a pound?",
    { uses: ["stacking_price"] });
  warnUnless("stacking_price",
    () => (
      $.cost_year === 1998
      || $.stacking_price !== 6
      || $.so2_control !== "LSFO"
      || $.disposal !== "Stacking"
    ),
    "cost_year = 1998 or stacking_price != 6 [$/ton] or so2_control is not LSFO or disposal is not Stacking",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "stacking_price", "so2_control", "disposal"] });
  refuseUnless("gypsum_price", () => $.gypsum_price >= 0, "gypsum_price >= 0", "");
  warnUnless("gypsum_price",
    () => $.gypsum_price === 0 || (0.1 <= $.gypsum_price && $.gypsum_price <= 100),
    "gypsum_price = 0 or 0.1 [$/ton] <= gypsum_price <= 100 [$/ton]",
    "Our own check expects $0.10 to $100 a ton. Is this the price of a pound?",
    { uses: ["gypsum_price"] });
  warnUnless("gypsum_price",
    () => (
      $.cost_year === 1998
      || $.gypsum_price !== 2
      || $.so2_control !== "LSFO"
      || $.disposal !== "Wallboard"
    ),
    "cost_year = 1998 or gypsum_price != 2 [$/ton] or so2_control is not LSFO or disposal is not Wallboard",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "gypsum_price", "so2_control", "disposal"] });
  refuseUnless("lsfo_rate_maintenance_feed", () => $.lsfo_rate_maintenance_feed >= 0,
    "maintenance(feed) >= 0", "");
  warnUnless("lsfo_rate_maintenance_feed",
    () => (
      $.lsfo_rate_maintenance_feed === 0
      || (0.2 <= $.lsfo_rate_maintenance_feed && $.lsfo_rate_maintenance_feed <= 20)
    ), "maintenance(feed) = 0 or 0.2% <= maintenance(feed) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["lsfo_rate_maintenance_feed"] });
  refuseUnless("lsfo_rate_maintenance_removal", () => $.lsfo_rate_maintenance_removal >= 0,
    "maintenance(removal) >= 0", "");
  warnUnless("lsfo_rate_maintenance_removal",
    () => (
      $.lsfo_rate_maintenance_removal === 0
      || (0.2 <= $.lsfo_rate_maintenance_removal && $.lsfo_rate_maintenance_removal <= 20)
    ), "maintenance(removal) = 0 or 0.2% <= maintenance(removal) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.",
    { uses: ["lsfo_rate_maintenance_removal"] });
  refuseUnless("lsfo_rate_maintenance_gas", () => $.lsfo_rate_maintenance_gas >= 0,
    "maintenance(gas) >= 0", "");
  warnUnless("lsfo_rate_maintenance_gas",
    () => (
      $.lsfo_rate_maintenance_gas === 0
      || (0.2 <= $.lsfo_rate_maintenance_gas && $.lsfo_rate_maintenance_gas <= 20)
    ), "maintenance(gas) = 0 or 0.2% <= maintenance(gas) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["lsfo_rate_maintenance_gas"] });
  refuseUnless("lsfo_rate_maintenance_waste", () => $.lsfo_rate_maintenance_waste >= 0,
    "maintenance(waste) >= 0", "");
  warnUnless("lsfo_rate_maintenance_waste",
    () => (
      $.lsfo_rate_maintenance_waste === 0
      || (0.2 <= $.lsfo_rate_maintenance_waste && $.lsfo_rate_maintenance_waste <= 20)
    ), "maintenance(waste) = 0 or 0.2% <= maintenance(waste) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.",
    { uses: ["lsfo_rate_maintenance_waste"] });
  refuseUnless("lsfo_rate_maintenance_support", () => $.lsfo_rate_maintenance_support >= 0,
    "maintenance(support) >= 0", "");
  warnUnless("lsfo_rate_maintenance_support",
    () => (
      $.lsfo_rate_maintenance_support === 0
      || (0.2 <= $.lsfo_rate_maintenance_support && $.lsfo_rate_maintenance_support <= 20)
    ), "maintenance(support) = 0 or 0.2% <= maintenance(support) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.",
    { uses: ["lsfo_rate_maintenance_support"] });
  refuseUnless("lsfo_rate_contingency_feed", () => $.lsfo_rate_contingency_feed >= 0,
    "contingency(feed) >= 0", "");
  warnUnless("lsfo_rate_contingency_feed",
    () => (
      $.lsfo_rate_contingency_feed === 0
      || (1 <= $.lsfo_rate_contingency_feed && $.lsfo_rate_contingency_feed <= 100)
    ), "contingency(feed) = 0 or 1% <= contingency(feed) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.",
    { uses: ["lsfo_rate_contingency_feed"] });
  refuseUnless("lsfo_rate_contingency_removal", () => $.lsfo_rate_contingency_removal >= 0,
    "contingency(removal) >= 0", "");
  warnUnless("lsfo_rate_contingency_removal",
    () => (
      $.lsfo_rate_contingency_removal === 0
      || (1 <= $.lsfo_rate_contingency_removal && $.lsfo_rate_contingency_removal <= 100)
    ), "contingency(removal) = 0 or 1% <= contingency(removal) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.",
    { uses: ["lsfo_rate_contingency_removal"] });
  refuseUnless("lsfo_rate_contingency_gas", () => $.lsfo_rate_contingency_gas >= 0,
    "contingency(gas) >= 0", "");
  warnUnless("lsfo_rate_contingency_gas",
    () => (
      $.lsfo_rate_contingency_gas === 0
      || (1 <= $.lsfo_rate_contingency_gas && $.lsfo_rate_contingency_gas <= 100)
    ), "contingency(gas) = 0 or 1% <= contingency(gas) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.", { uses: ["lsfo_rate_contingency_gas"] });
  refuseUnless("lsfo_rate_contingency_waste", () => $.lsfo_rate_contingency_waste >= 0,
    "contingency(waste) >= 0", "");
  warnUnless("lsfo_rate_contingency_waste",
    () => (
      $.lsfo_rate_contingency_waste === 0
      || (1 <= $.lsfo_rate_contingency_waste && $.lsfo_rate_contingency_waste <= 100)
    ), "contingency(waste) = 0 or 1% <= contingency(waste) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.",
    { uses: ["lsfo_rate_contingency_waste"] });
  refuseUnless("lsfo_rate_contingency_support", () => $.lsfo_rate_contingency_support >= 0,
    "contingency(support) >= 0", "");
  warnUnless("lsfo_rate_contingency_support",
    () => (
      $.lsfo_rate_contingency_support === 0
      || (1 <= $.lsfo_rate_contingency_support && $.lsfo_rate_contingency_support <= 100)
    ), "contingency(support) = 0 or 1% <= contingency(support) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.",
    { uses: ["lsfo_rate_contingency_support"] });
  refuseUnless("lsfo_rate_facilities_feed", () => $.lsfo_rate_facilities_feed >= 0,
    "facilities(feed) >= 0", "");
  warnUnless("lsfo_rate_facilities_feed",
    () => (
      $.lsfo_rate_facilities_feed === 0
      || (0.5 <= $.lsfo_rate_facilities_feed && $.lsfo_rate_facilities_feed <= 50)
    ), "facilities(feed) = 0 or 0.5% <= facilities(feed) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_facilities_feed"] });
  refuseUnless("lsfo_rate_facilities_removal", () => $.lsfo_rate_facilities_removal >= 0,
    "facilities(removal) >= 0", "");
  warnUnless("lsfo_rate_facilities_removal",
    () => (
      $.lsfo_rate_facilities_removal === 0
      || (0.5 <= $.lsfo_rate_facilities_removal && $.lsfo_rate_facilities_removal <= 50)
    ), "facilities(removal) = 0 or 0.5% <= facilities(removal) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_facilities_removal"] });
  refuseUnless("lsfo_rate_facilities_gas", () => $.lsfo_rate_facilities_gas >= 0,
    "facilities(gas) >= 0", "");
  warnUnless("lsfo_rate_facilities_gas",
    () => (
      $.lsfo_rate_facilities_gas === 0
      || (0.5 <= $.lsfo_rate_facilities_gas && $.lsfo_rate_facilities_gas <= 50)
    ), "facilities(gas) = 0 or 0.5% <= facilities(gas) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["lsfo_rate_facilities_gas"] });
  refuseUnless("lsfo_rate_facilities_waste", () => $.lsfo_rate_facilities_waste >= 0,
    "facilities(waste) >= 0", "");
  warnUnless("lsfo_rate_facilities_waste",
    () => (
      $.lsfo_rate_facilities_waste === 0
      || (0.5 <= $.lsfo_rate_facilities_waste && $.lsfo_rate_facilities_waste <= 50)
    ), "facilities(waste) = 0 or 0.5% <= facilities(waste) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_facilities_waste"] });
  refuseUnless("lsfo_rate_facilities_support", () => $.lsfo_rate_facilities_support >= 0,
    "facilities(support) >= 0", "");
  warnUnless("lsfo_rate_facilities_support",
    () => (
      $.lsfo_rate_facilities_support === 0
      || (0.5 <= $.lsfo_rate_facilities_support && $.lsfo_rate_facilities_support <= 50)
    ), "facilities(support) = 0 or 0.5% <= facilities(support) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_facilities_support"] });
  refuseUnless("lsfo_rate_engineering_feed", () => $.lsfo_rate_engineering_feed >= 0,
    "engineering(feed) >= 0", "");
  warnUnless("lsfo_rate_engineering_feed",
    () => (
      $.lsfo_rate_engineering_feed === 0
      || (0.5 <= $.lsfo_rate_engineering_feed && $.lsfo_rate_engineering_feed <= 50)
    ), "engineering(feed) = 0 or 0.5% <= engineering(feed) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_engineering_feed"] });
  refuseUnless("lsfo_rate_engineering_removal", () => $.lsfo_rate_engineering_removal >= 0,
    "engineering(removal) >= 0", "");
  warnUnless("lsfo_rate_engineering_removal",
    () => (
      $.lsfo_rate_engineering_removal === 0
      || (0.5 <= $.lsfo_rate_engineering_removal && $.lsfo_rate_engineering_removal <= 50)
    ), "engineering(removal) = 0 or 0.5% <= engineering(removal) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_engineering_removal"] });
  refuseUnless("lsfo_rate_engineering_gas", () => $.lsfo_rate_engineering_gas >= 0,
    "engineering(gas) >= 0", "");
  warnUnless("lsfo_rate_engineering_gas",
    () => (
      $.lsfo_rate_engineering_gas === 0
      || (0.5 <= $.lsfo_rate_engineering_gas && $.lsfo_rate_engineering_gas <= 50)
    ), "engineering(gas) = 0 or 0.5% <= engineering(gas) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_engineering_gas"] });
  refuseUnless("lsfo_rate_engineering_waste", () => $.lsfo_rate_engineering_waste >= 0,
    "engineering(waste) >= 0", "");
  warnUnless("lsfo_rate_engineering_waste",
    () => (
      $.lsfo_rate_engineering_waste === 0
      || (0.5 <= $.lsfo_rate_engineering_waste && $.lsfo_rate_engineering_waste <= 50)
    ), "engineering(waste) = 0 or 0.5% <= engineering(waste) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_engineering_waste"] });
  refuseUnless("lsfo_rate_engineering_support", () => $.lsfo_rate_engineering_support >= 0,
    "engineering(support) >= 0", "");
  warnUnless("lsfo_rate_engineering_support",
    () => (
      $.lsfo_rate_engineering_support === 0
      || (0.5 <= $.lsfo_rate_engineering_support && $.lsfo_rate_engineering_support <= 50)
    ), "engineering(support) = 0 or 0.5% <= engineering(support) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsfo_rate_engineering_support"] });
}

// Lime spray dryer (LSD) inputs
function compute_lime_spray_dryer_lsd_inputs() {
  refuseUnless("lsd_removal", () => 0 < $.lsd_removal && $.lsd_removal <= 100,
    "0 < lsd_removal <= 100%", "", { uses: ["lsd_removal"] });
  warnUnless("lsd_removal", () => 90 <= $.lsd_removal && $.lsd_removal <= 95,
    "90% <= lsd_removal <= 95%", "The manual suggests 90 to 95%. For 90%, enter 90.",
    { uses: ["lsd_removal"] });
  refuseUnless("lsd_saturation", () => 32 < $.lsd_saturation && $.lsd_saturation < 212,
    "32 [degF] < lsd_saturation < 212 [degF]", "Water is liquid only in this range.",
    { uses: ["lsd_saturation"] });
  warnUnless("lsd_saturation", () => 100 <= $.lsd_saturation && $.lsd_saturation <= 170,
    "100 [degF] <= lsd_saturation <= 170 [degF]",
    "The manual suggests 100 to 170 °F. Is this in °C?", { uses: ["lsd_saturation"] });
  refuseUnless("approach", () => $.approach > 0, "approach > 0", "");
  warnUnless("approach", () => 10 <= $.approach && $.approach <= 50,
    "10 [delta_degF] <= approach <= 50 [delta_degF]",
    "The manual suggests 10 to 50 °F. Give the difference, not the temperature.",
    { uses: ["approach"] });
  refuseUnless("recycle_solids", () => 0 < $.recycle_solids && $.recycle_solids < 100,
    "0 < recycle_solids < 100%", "", { uses: ["recycle_solids"] });
  warnUnless("recycle_solids", () => 10 <= $.recycle_solids && $.recycle_solids <= 50,
    "10% <= recycle_solids <= 50%", "The manual suggests 10 to 50%. For 35%, enter 35.",
    { uses: ["recycle_solids"] });
  refuseUnless("dryer_count",
    () => $.dryer_count >= 1 && $.dryer_count === roundTo($.dryer_count, 1),
    "dryer_count >= 1 and dryer_count = round(dryer_count)", "", { uses: ["dryer_count"] });
  warnUnless("dryer_count", () => 1 <= $.dryer_count && $.dryer_count <= 7,
    "1 <= dryer_count <= 7", "The manual suggests 1 to 7.", { uses: ["dryer_count"] });
  refuseUnless("dryer_drop", () => $.dryer_drop >= 0, "dryer_drop >= 0", "");
  warnUnless("dryer_drop", () => 1 <= $.dryer_drop && $.dryer_drop <= 20,
    "1 [inH2O] <= dryer_drop <= 20 [inH2O]",
    "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?", { uses: ["dryer_drop"] });
  refuseUnless("lime_storage", () => $.lime_storage >= 0, "lime_storage >= 0", "");
  warnUnless("lime_storage",
    () => $.lime_storage === 0 || (1 <= $.lime_storage && $.lime_storage <= 365),
    "lime_storage = 0 or 1 [day] <= lime_storage <= 365 [day]",
    "Our own check expects 1 to 365 days. Is this in hours or years?", { uses: ["lime_storage"] });
  refuseUnless("lime_price", () => $.lime_price >= 0, "lime_price >= 0", "");
  warnUnless("lime_price",
    () => $.lime_price === 0 || (10 <= $.lime_price && $.lime_price <= 1000),
    "lime_price = 0 or 10 [$/ton] <= lime_price <= 1000 [$/ton]",
    "Our own check expects $10 to $1,000 a ton. Is this the price of a pound?",
    { uses: ["lime_price"] });
  warnUnless("lime_price",
    () => $.cost_year === 1998 || $.lime_price !== 65 || $.so2_control !== "LSD",
    "cost_year = 1998 or lime_price != 65 [$/ton] or so2_control is not LSD",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "lime_price", "so2_control"] });
  refuseUnless("dry_waste_price", () => $.dry_waste_price >= 0, "dry_waste_price >= 0", "");
  warnUnless("dry_waste_price",
    () => $.dry_waste_price === 0 || (1 <= $.dry_waste_price && $.dry_waste_price <= 500),
    "dry_waste_price = 0 or 1 [$/ton] <= dry_waste_price <= 500 [$/ton]",
    "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
    { uses: ["dry_waste_price"] });
  warnUnless("dry_waste_price",
    () => $.cost_year === 1998 || $.dry_waste_price !== 30 || $.so2_control !== "LSD",
    "cost_year = 1998 or dry_waste_price != 30 [$/ton] or so2_control is not LSD",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "dry_waste_price", "so2_control"] });
  refuseUnless("lsd_rate_maintenance_feed", () => $.lsd_rate_maintenance_feed >= 0,
    "maintenance(feed) >= 0", "");
  warnUnless("lsd_rate_maintenance_feed",
    () => (
      $.lsd_rate_maintenance_feed === 0
      || (0.2 <= $.lsd_rate_maintenance_feed && $.lsd_rate_maintenance_feed <= 20)
    ), "maintenance(feed) = 0 or 0.2% <= maintenance(feed) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["lsd_rate_maintenance_feed"] });
  refuseUnless("lsd_rate_maintenance_removal", () => $.lsd_rate_maintenance_removal >= 0,
    "maintenance(removal) >= 0", "");
  warnUnless("lsd_rate_maintenance_removal",
    () => (
      $.lsd_rate_maintenance_removal === 0
      || (0.2 <= $.lsd_rate_maintenance_removal && $.lsd_rate_maintenance_removal <= 20)
    ), "maintenance(removal) = 0 or 0.2% <= maintenance(removal) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.",
    { uses: ["lsd_rate_maintenance_removal"] });
  refuseUnless("lsd_rate_maintenance_gas", () => $.lsd_rate_maintenance_gas >= 0,
    "maintenance(gas) >= 0", "");
  warnUnless("lsd_rate_maintenance_gas",
    () => (
      $.lsd_rate_maintenance_gas === 0
      || (0.2 <= $.lsd_rate_maintenance_gas && $.lsd_rate_maintenance_gas <= 20)
    ), "maintenance(gas) = 0 or 0.2% <= maintenance(gas) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["lsd_rate_maintenance_gas"] });
  refuseUnless("lsd_rate_maintenance_waste", () => $.lsd_rate_maintenance_waste >= 0,
    "maintenance(waste) >= 0", "");
  warnUnless("lsd_rate_maintenance_waste",
    () => (
      $.lsd_rate_maintenance_waste === 0
      || (0.2 <= $.lsd_rate_maintenance_waste && $.lsd_rate_maintenance_waste <= 20)
    ), "maintenance(waste) = 0 or 0.2% <= maintenance(waste) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["lsd_rate_maintenance_waste"] });
  refuseUnless("lsd_rate_maintenance_support", () => $.lsd_rate_maintenance_support >= 0,
    "maintenance(support) >= 0", "");
  warnUnless("lsd_rate_maintenance_support",
    () => (
      $.lsd_rate_maintenance_support === 0
      || (0.2 <= $.lsd_rate_maintenance_support && $.lsd_rate_maintenance_support <= 20)
    ), "maintenance(support) = 0 or 0.2% <= maintenance(support) <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.",
    { uses: ["lsd_rate_maintenance_support"] });
  refuseUnless("lsd_rate_contingency_feed", () => $.lsd_rate_contingency_feed >= 0,
    "contingency(feed) >= 0", "");
  warnUnless("lsd_rate_contingency_feed",
    () => (
      $.lsd_rate_contingency_feed === 0
      || (1 <= $.lsd_rate_contingency_feed && $.lsd_rate_contingency_feed <= 100)
    ), "contingency(feed) = 0 or 1% <= contingency(feed) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.", { uses: ["lsd_rate_contingency_feed"] });
  refuseUnless("lsd_rate_contingency_removal", () => $.lsd_rate_contingency_removal >= 0,
    "contingency(removal) >= 0", "");
  warnUnless("lsd_rate_contingency_removal",
    () => (
      $.lsd_rate_contingency_removal === 0
      || (1 <= $.lsd_rate_contingency_removal && $.lsd_rate_contingency_removal <= 100)
    ), "contingency(removal) = 0 or 1% <= contingency(removal) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.",
    { uses: ["lsd_rate_contingency_removal"] });
  refuseUnless("lsd_rate_contingency_gas", () => $.lsd_rate_contingency_gas >= 0,
    "contingency(gas) >= 0", "");
  warnUnless("lsd_rate_contingency_gas",
    () => (
      $.lsd_rate_contingency_gas === 0
      || (1 <= $.lsd_rate_contingency_gas && $.lsd_rate_contingency_gas <= 100)
    ), "contingency(gas) = 0 or 1% <= contingency(gas) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.", { uses: ["lsd_rate_contingency_gas"] });
  refuseUnless("lsd_rate_contingency_waste", () => $.lsd_rate_contingency_waste >= 0,
    "contingency(waste) >= 0", "");
  warnUnless("lsd_rate_contingency_waste",
    () => (
      $.lsd_rate_contingency_waste === 0
      || (1 <= $.lsd_rate_contingency_waste && $.lsd_rate_contingency_waste <= 100)
    ), "contingency(waste) = 0 or 1% <= contingency(waste) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.",
    { uses: ["lsd_rate_contingency_waste"] });
  refuseUnless("lsd_rate_contingency_support", () => $.lsd_rate_contingency_support >= 0,
    "contingency(support) >= 0", "");
  warnUnless("lsd_rate_contingency_support",
    () => (
      $.lsd_rate_contingency_support === 0
      || (1 <= $.lsd_rate_contingency_support && $.lsd_rate_contingency_support <= 100)
    ), "contingency(support) = 0 or 1% <= contingency(support) <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.",
    { uses: ["lsd_rate_contingency_support"] });
  refuseUnless("lsd_rate_facilities_feed", () => $.lsd_rate_facilities_feed >= 0,
    "facilities(feed) >= 0", "");
  warnUnless("lsd_rate_facilities_feed",
    () => (
      $.lsd_rate_facilities_feed === 0
      || (0.5 <= $.lsd_rate_facilities_feed && $.lsd_rate_facilities_feed <= 50)
    ), "facilities(feed) = 0 or 0.5% <= facilities(feed) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["lsd_rate_facilities_feed"] });
  refuseUnless("lsd_rate_facilities_removal", () => $.lsd_rate_facilities_removal >= 0,
    "facilities(removal) >= 0", "");
  warnUnless("lsd_rate_facilities_removal",
    () => (
      $.lsd_rate_facilities_removal === 0
      || (0.5 <= $.lsd_rate_facilities_removal && $.lsd_rate_facilities_removal <= 50)
    ), "facilities(removal) = 0 or 0.5% <= facilities(removal) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsd_rate_facilities_removal"] });
  refuseUnless("lsd_rate_facilities_gas", () => $.lsd_rate_facilities_gas >= 0,
    "facilities(gas) >= 0", "");
  warnUnless("lsd_rate_facilities_gas",
    () => (
      $.lsd_rate_facilities_gas === 0
      || (0.5 <= $.lsd_rate_facilities_gas && $.lsd_rate_facilities_gas <= 50)
    ), "facilities(gas) = 0 or 0.5% <= facilities(gas) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["lsd_rate_facilities_gas"] });
  refuseUnless("lsd_rate_facilities_waste", () => $.lsd_rate_facilities_waste >= 0,
    "facilities(waste) >= 0", "");
  warnUnless("lsd_rate_facilities_waste",
    () => (
      $.lsd_rate_facilities_waste === 0
      || (0.5 <= $.lsd_rate_facilities_waste && $.lsd_rate_facilities_waste <= 50)
    ), "facilities(waste) = 0 or 0.5% <= facilities(waste) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsd_rate_facilities_waste"] });
  refuseUnless("lsd_rate_facilities_support", () => $.lsd_rate_facilities_support >= 0,
    "facilities(support) >= 0", "");
  warnUnless("lsd_rate_facilities_support",
    () => (
      $.lsd_rate_facilities_support === 0
      || (0.5 <= $.lsd_rate_facilities_support && $.lsd_rate_facilities_support <= 50)
    ), "facilities(support) = 0 or 0.5% <= facilities(support) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsd_rate_facilities_support"] });
  refuseUnless("lsd_rate_engineering_feed", () => $.lsd_rate_engineering_feed >= 0,
    "engineering(feed) >= 0", "");
  warnUnless("lsd_rate_engineering_feed",
    () => (
      $.lsd_rate_engineering_feed === 0
      || (0.5 <= $.lsd_rate_engineering_feed && $.lsd_rate_engineering_feed <= 50)
    ), "engineering(feed) = 0 or 0.5% <= engineering(feed) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsd_rate_engineering_feed"] });
  refuseUnless("lsd_rate_engineering_removal", () => $.lsd_rate_engineering_removal >= 0,
    "engineering(removal) >= 0", "");
  warnUnless("lsd_rate_engineering_removal",
    () => (
      $.lsd_rate_engineering_removal === 0
      || (0.5 <= $.lsd_rate_engineering_removal && $.lsd_rate_engineering_removal <= 50)
    ), "engineering(removal) = 0 or 0.5% <= engineering(removal) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsd_rate_engineering_removal"] });
  refuseUnless("lsd_rate_engineering_gas", () => $.lsd_rate_engineering_gas >= 0,
    "engineering(gas) >= 0", "");
  warnUnless("lsd_rate_engineering_gas",
    () => (
      $.lsd_rate_engineering_gas === 0
      || (0.5 <= $.lsd_rate_engineering_gas && $.lsd_rate_engineering_gas <= 50)
    ), "engineering(gas) = 0 or 0.5% <= engineering(gas) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["lsd_rate_engineering_gas"] });
  refuseUnless("lsd_rate_engineering_waste", () => $.lsd_rate_engineering_waste >= 0,
    "engineering(waste) >= 0", "");
  warnUnless("lsd_rate_engineering_waste",
    () => (
      $.lsd_rate_engineering_waste === 0
      || (0.5 <= $.lsd_rate_engineering_waste && $.lsd_rate_engineering_waste <= 50)
    ), "engineering(waste) = 0 or 0.5% <= engineering(waste) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsd_rate_engineering_waste"] });
  refuseUnless("lsd_rate_engineering_support", () => $.lsd_rate_engineering_support >= 0,
    "engineering(support) >= 0", "");
  warnUnless("lsd_rate_engineering_support",
    () => (
      $.lsd_rate_engineering_support === 0
      || (0.5 <= $.lsd_rate_engineering_support && $.lsd_rate_engineering_support <= 50)
    ), "engineering(support) = 0 or 0.5% <= engineering(support) <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.",
    { uses: ["lsd_rate_engineering_support"] });
}

// Particulate control inputs
function compute_particulate_control_inputs() {
  refuseUnless("pm_limit", () => $.pm_limit > 0, "pm_limit > 0", "");
  warnUnless("pm_limit", () => 0.001 <= $.pm_limit && $.pm_limit <= 0.5,
    "0.001 [lb/MMBtu] <= pm_limit <= 0.5 [lb/MMBtu]",
    "Our own check expects 0.001 to 0.5 lb/MMBtu. Is this in mg/m³?", { uses: ["pm_limit"] });
}

// Fabric filter inputs
function compute_fabric_filter_inputs() {
  refuseUnless("filter_drop", () => $.filter_drop >= 0, "filter_drop >= 0", "");
  warnUnless("filter_drop", () => 1 <= $.filter_drop && $.filter_drop <= 20,
    "1 [inH2O] <= filter_drop <= 20 [inH2O]",
    "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?", { uses: ["filter_drop"] });
  refuseUnless("gas_to_cloth", () => $.gas_to_cloth > 0, "gas_to_cloth > 0", "");
  warnUnless("gas_to_cloth", () => 1 <= $.gas_to_cloth && $.gas_to_cloth <= 10,
    "1 [acfm/ft^2] <= gas_to_cloth <= 10 [acfm/ft^2]",
    "Our own check expects 1 to 10 feet a minute. Is this in metric units?",
    { uses: ["gas_to_cloth"] });
  refuseUnless("bag_diameter", () => $.bag_diameter > 0, "bag_diameter > 0", "");
  warnUnless("bag_diameter", () => 5 <= $.bag_diameter && $.bag_diameter <= 14,
    "5 [in] <= bag_diameter <= 14 [in]",
    "The manual suggests 5 to 14 inches. Is this in feet or mm?", { uses: ["bag_diameter"] });
  refuseUnless("bag_length", () => $.bag_length > 0, "bag_length > 0", "");
  warnUnless("bag_length", () => 15 <= $.bag_length && $.bag_length <= 35,
    "15 [ft] <= bag_length <= 35 [ft]",
    "The manual suggests 15 to 35 feet. Is this in inches or meters?", { uses: ["bag_length"] });
  refuseUnless("bag_reach", () => $.bag_reach > 0, "bag_reach > 0", "");
  warnUnless("bag_reach", () => 1 <= $.bag_reach && $.bag_reach <= 10, "1 <= bag_reach <= 10",
    "Our own check expects 1 to 10.", { uses: ["bag_reach"] });
  refuseUnless("spare_compartments", () => 0 <= $.spare_compartments && $.spare_compartments < 100,
    "0 <= spare_compartments < 100%", "", { uses: ["spare_compartments"] });
  warnUnless("spare_compartments",
    () => $.spare_compartments === 0 || (1 <= $.spare_compartments && $.spare_compartments <= 50),
    "spare_compartments = 0 or 1% <= spare_compartments <= 50%",
    "Our own check expects 1 to 50%. For 10%, enter 10.", { uses: ["spare_compartments"] });
  refuseUnless("bag_life", () => $.bag_life > 0, "bag_life > 0", "");
  warnUnless("bag_life", () => 1 <= $.bag_life && $.bag_life <= 10,
    "1 [yr] <= bag_life <= 10 [yr]",
    "The manual suggests 1 to 10 years. Is this in months or hours?", { uses: ["bag_life"] });
  refuseUnless("filter_rate_maintenance", () => $.filter_rate_maintenance >= 0, "maintenance >= 0",
    "");
  warnUnless("filter_rate_maintenance",
    () => (
      $.filter_rate_maintenance === 0
      || (0.2 <= $.filter_rate_maintenance && $.filter_rate_maintenance <= 20)
    ), "maintenance = 0 or 0.2% <= maintenance <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["filter_rate_maintenance"] });
  refuseUnless("filter_rate_contingency", () => $.filter_rate_contingency >= 0, "contingency >= 0",
    "");
  warnUnless("filter_rate_contingency",
    () => (
      $.filter_rate_contingency === 0
      || (1 <= $.filter_rate_contingency && $.filter_rate_contingency <= 100)
    ), "contingency = 0 or 1% <= contingency <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.", { uses: ["filter_rate_contingency"] });
  refuseUnless("filter_rate_facilities", () => $.filter_rate_facilities >= 0, "facilities >= 0",
    "");
  warnUnless("filter_rate_facilities",
    () => (
      $.filter_rate_facilities === 0
      || (0.5 <= $.filter_rate_facilities && $.filter_rate_facilities <= 50)
    ), "facilities = 0 or 0.5% <= facilities <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["filter_rate_facilities"] });
  refuseUnless("filter_rate_engineering", () => $.filter_rate_engineering >= 0, "engineering >= 0",
    "");
  warnUnless("filter_rate_engineering",
    () => (
      $.filter_rate_engineering === 0
      || (0.5 <= $.filter_rate_engineering && $.filter_rate_engineering <= 50)
    ), "engineering = 0 or 0.5% <= engineering <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["filter_rate_engineering"] });
}

// Electrostatic precipitator (ESP) inputs
function compute_electrostatic_precipitator_esp_inputs() {
  refuseUnless("field_strength", () => $.field_strength > 0, "field_strength > 0", "");
  warnUnless("field_strength", () => 1 <= $.field_strength && $.field_strength <= 20,
    "1 [kV/cm] <= field_strength <= 20 [kV/cm]",
    "Our own check expects 1 to 20 kV/cm. Is this in kV/m, or the voltage?",
    { uses: ["field_strength"] });
  refuseUnless("plate_spacing", () => $.plate_spacing > 0, "plate_spacing > 0", "");
  warnUnless("plate_spacing", () => 6 <= $.plate_spacing && $.plate_spacing <= 24,
    "6 [in] <= plate_spacing <= 24 [in]",
    "Our own check expects 6 to 24 inches. Is this in feet or mm?", { uses: ["plate_spacing"] });
  refuseUnless("plate_height", () => $.plate_height > 0, "plate_height > 0", "");
  warnUnless("plate_height", () => 15 <= $.plate_height && $.plate_height <= 60,
    "15 [ft] <= plate_height <= 60 [ft]",
    "Our own check expects 15 to 60 feet. Is this in inches or meters?",
    { uses: ["plate_height"] });
  refuseUnless("esp_drop", () => $.esp_drop >= 0, "esp_drop >= 0", "");
  warnUnless("esp_drop", () => 0.3 <= $.esp_drop && $.esp_drop <= 20,
    "0.3 [inH2O] <= esp_drop <= 20 [inH2O]",
    "Our own check expects 0.3 to 20 in. H2O. Is this in psi or Pa?", { uses: ["esp_drop"] });
  refuseUnless("esp_rate_maintenance", () => $.esp_rate_maintenance >= 0, "maintenance >= 0", "");
  warnUnless("esp_rate_maintenance",
    () => (
      $.esp_rate_maintenance === 0
      || (0.2 <= $.esp_rate_maintenance && $.esp_rate_maintenance <= 20)
    ), "maintenance = 0 or 0.2% <= maintenance <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["esp_rate_maintenance"] });
  refuseUnless("esp_rate_contingency", () => $.esp_rate_contingency >= 0, "contingency >= 0", "");
  warnUnless("esp_rate_contingency",
    () => (
      $.esp_rate_contingency === 0 || (1 <= $.esp_rate_contingency && $.esp_rate_contingency <= 100)
    ), "contingency = 0 or 1% <= contingency <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.", { uses: ["esp_rate_contingency"] });
  refuseUnless("esp_rate_facilities", () => $.esp_rate_facilities >= 0, "facilities >= 0", "");
  warnUnless("esp_rate_facilities",
    () => (
      $.esp_rate_facilities === 0 || (0.5 <= $.esp_rate_facilities && $.esp_rate_facilities <= 50)
    ), "facilities = 0 or 0.5% <= facilities <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["esp_rate_facilities"] });
  refuseUnless("esp_rate_engineering", () => $.esp_rate_engineering >= 0, "engineering >= 0", "");
  warnUnless("esp_rate_engineering",
    () => (
      $.esp_rate_engineering === 0
      || (0.5 <= $.esp_rate_engineering && $.esp_rate_engineering <= 50)
    ), "engineering = 0 or 0.5% <= engineering <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["esp_rate_engineering"] });
}

// Selective catalytic reduction (SCR) inputs
function compute_selective_catalytic_reduction_scr_inputs() {
  refuseUnless("scr_ammonia_ratio", () => $.scr_ammonia_ratio > 0, "scr_ammonia_ratio > 0", "");
  warnUnless("scr_ammonia_ratio", () => 0.7 <= $.scr_ammonia_ratio && $.scr_ammonia_ratio <= 1,
    "0.7 <= scr_ammonia_ratio <= 1", "The manual suggests 0.7 to 1. For 90%, enter 0.9.",
    { uses: ["scr_ammonia_ratio"] });
  warnUnless("scr_ammonia_ratio", () => $.scr_ammonia_ratio >= $.scr_reduction,
    "scr_ammonia_ratio >= scr_reduction",
    "This is too little ammonia for scr_reduction: each mole of NOx removed takes a mole.");
  refuseUnless("scr_reduction", () => 0 < $.scr_reduction && $.scr_reduction <= 1,
    "0 < scr_reduction <= 1", "For 70%, enter 0.7.", { uses: ["scr_reduction"] });
  warnUnless("scr_reduction", () => 0.6 <= $.scr_reduction && $.scr_reduction <= 0.9,
    "0.6 <= scr_reduction <= 0.9", "The manual suggests 0.6 to 0.9.", { uses: ["scr_reduction"] });
  refuseUnless("scr_inlet_nox", () => $.scr_inlet_nox > 0, "scr_inlet_nox > 0", "");
  warnUnless("scr_inlet_nox", () => 0.02 <= $.scr_inlet_nox && $.scr_inlet_nox <= 3,
    "0.02 [lb/MMBtu] <= scr_inlet_nox <= 3 [lb/MMBtu]",
    "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?",
    { uses: ["scr_inlet_nox"] });
  refuseUnless("given_space_velocity", () => $.given_space_velocity >= 0,
    "given_space_velocity >= 0", "");
  warnUnless("given_space_velocity",
    () => (
      $.given_space_velocity === 0
      || (500 <= $.given_space_velocity && $.given_space_velocity <= 20000)
    ), "given_space_velocity = 0 or 500 [1/hr] <= given_space_velocity <= 20_000 [1/hr]",
    "Our own check expects 500 to 20,000 an hour. Is this for a second?",
    { uses: ["given_space_velocity"] });
  refuseUnless("catalyst_life", () => $.catalyst_life > 0, "catalyst_life > 0", "");
  warnUnless("catalyst_life", () => 2 <= $.catalyst_life && $.catalyst_life <= 5,
    "2 [yr] <= catalyst_life <= 5 [yr]",
    "The manual suggests 2 to 5 years. Is this in months or hours?", { uses: ["catalyst_life"] });
  refuseUnless("scr_ammonia_price", () => $.scr_ammonia_price >= 0, "scr_ammonia_price >= 0", "");
  warnUnless("scr_ammonia_price",
    () => $.scr_ammonia_price === 0 || (50 <= $.scr_ammonia_price && $.scr_ammonia_price <= 3000),
    "scr_ammonia_price = 0 or 50 [$/ton] <= scr_ammonia_price <= 3000 [$/ton]",
    "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?",
    { uses: ["scr_ammonia_price"] });
  warnUnless("scr_ammonia_price",
    () => $.cost_year === 1998 || $.scr_ammonia_price !== 205.66 || $.nox_control !== "SCR",
    "cost_year = 1998 or scr_ammonia_price != 205.66 [$/ton] or nox_control is not SCR",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "scr_ammonia_price", "nox_control"] });
  refuseUnless("catalyst_price", () => $.catalyst_price >= 0, "catalyst_price >= 0", "");
  warnUnless("catalyst_price",
    () => $.catalyst_price === 0 || (30 <= $.catalyst_price && $.catalyst_price <= 2000),
    "catalyst_price = 0 or 30 [$/ft^3] <= catalyst_price <= 2000 [$/ft^3]",
    "Our own check expects $30 to $2,000 a cubic foot. Is this the price of a cubic meter?",
    { uses: ["catalyst_price"] });
  warnUnless("catalyst_price",
    () => $.cost_year === 1998 || $.catalyst_price !== 356.34 || $.nox_control !== "SCR",
    "cost_year = 1998 or catalyst_price != 356.34 [$/ft^3] or nox_control is not SCR",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "catalyst_price", "nox_control"] });
  refuseUnless("scr_waste_price", () => $.scr_waste_price >= 0, "scr_waste_price >= 0", "");
  warnUnless("scr_waste_price",
    () => $.scr_waste_price === 0 || (1 <= $.scr_waste_price && $.scr_waste_price <= 1000),
    "scr_waste_price = 0 or 1 [$/ton] <= scr_waste_price <= 1000 [$/ton]",
    "Our own check expects $1 to $1,000 a ton. Is this the price of a pound?",
    { uses: ["scr_waste_price"] });
  warnUnless("scr_waste_price",
    () => $.cost_year === 1998 || $.scr_waste_price !== 11.48 || $.nox_control !== "SCR",
    "cost_year = 1998 or scr_waste_price != 11.48 [$/ton] or nox_control is not SCR",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "scr_waste_price", "nox_control"] });
  refuseUnless("scr_rate_maintenance", () => $.scr_rate_maintenance >= 0, "maintenance >= 0", "");
  warnUnless("scr_rate_maintenance",
    () => (
      $.scr_rate_maintenance === 0
      || (0.2 <= $.scr_rate_maintenance && $.scr_rate_maintenance <= 20)
    ), "maintenance = 0 or 0.2% <= maintenance <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["scr_rate_maintenance"] });
  refuseUnless("scr_rate_contingency", () => $.scr_rate_contingency >= 0, "contingency >= 0", "");
  warnUnless("scr_rate_contingency",
    () => (
      $.scr_rate_contingency === 0 || (1 <= $.scr_rate_contingency && $.scr_rate_contingency <= 100)
    ), "contingency = 0 or 1% <= contingency <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.", { uses: ["scr_rate_contingency"] });
  refuseUnless("scr_rate_facilities", () => $.scr_rate_facilities >= 0, "facilities >= 0", "");
  warnUnless("scr_rate_facilities",
    () => (
      $.scr_rate_facilities === 0 || (0.5 <= $.scr_rate_facilities && $.scr_rate_facilities <= 50)
    ), "facilities = 0 or 0.5% <= facilities <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["scr_rate_facilities"] });
  refuseUnless("scr_rate_engineering", () => $.scr_rate_engineering >= 0, "engineering >= 0", "");
  warnUnless("scr_rate_engineering",
    () => (
      $.scr_rate_engineering === 0
      || (0.5 <= $.scr_rate_engineering && $.scr_rate_engineering <= 50)
    ), "engineering = 0 or 0.5% <= engineering <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["scr_rate_engineering"] });
  refuseUnless("reactor_count",
    () => $.reactor_count >= 1 && $.reactor_count === roundTo($.reactor_count, 1),
    "reactor_count >= 1 and reactor_count = round(reactor_count)", "", { uses: ["reactor_count"] });
  warnUnless("reactor_count", () => $.reactor_count <= 8, "reactor_count <= 8",
    "Our own check expects 8 at most.");
  refuseUnless("preheater_count",
    () => $.preheater_count >= 1 && $.preheater_count === roundTo($.preheater_count, 1),
    "preheater_count >= 1 and preheater_count = round(preheater_count)", "",
    { uses: ["preheater_count"] });
  warnUnless("preheater_count", () => $.preheater_count <= 8, "preheater_count <= 8",
    "Our own check expects 8 at most.");
}

// Selective non-catalytic reduction (SNCR) inputs
function compute_selective_non_catalytic_reduction_sncr_inputs() {
  refuseUnless("injector_levels",
    () => $.injector_levels >= 0 && $.injector_levels === roundTo($.injector_levels, 1),
    "injector_levels >= 0 and injector_levels = round(injector_levels)", "",
    { uses: ["injector_levels"] });
  warnUnless("injector_levels", () => $.injector_levels <= 10, "injector_levels <= 10",
    "Our own check expects 10 at most.");
  warnUnless("injector_levels", () => $.injector_levels === 3 || $.given_injectors !== 18,
    "injector_levels = 3 or given_injectors != 18",
    "It has no effect while given_injectors stays at 18. Set that to 0 to calculate the number.",
    { uses: ["injector_levels", "given_injectors"] });
  refuseUnless("given_injectors",
    () => $.given_injectors >= 0 && $.given_injectors === roundTo($.given_injectors, 1),
    "given_injectors >= 0 and given_injectors = round(given_injectors)", "",
    { uses: ["given_injectors"] });
  warnUnless("given_injectors", () => $.given_injectors <= 200, "given_injectors <= 200",
    "Our own check expects 200 at most.");
  refuseUnless("lance_levels",
    () => $.lance_levels >= 0 && $.lance_levels === roundTo($.lance_levels, 1),
    "lance_levels >= 0 and lance_levels = round(lance_levels)", "", { uses: ["lance_levels"] });
  warnUnless("lance_levels", () => $.lance_levels <= 10, "lance_levels <= 10",
    "Our own check expects 10 at most.");
  refuseUnless("given_lances",
    () => $.given_lances >= 0 && $.given_lances === roundTo($.given_lances, 1),
    "given_lances >= 0 and given_lances = round(given_lances)", "", { uses: ["given_lances"] });
  warnUnless("given_lances", () => $.given_lances <= 50, "given_lances <= 50",
    "Our own check expects 50 at most.");
  refuseUnless("sncr_reduction", () => 0 < $.sncr_reduction && $.sncr_reduction <= 1,
    "0 < sncr_reduction <= 1", "For 50%, enter 0.5.", { uses: ["sncr_reduction"] });
  warnUnless("sncr_reduction", () => 0.3 <= $.sncr_reduction && $.sncr_reduction <= 0.7,
    "0.3 <= sncr_reduction <= 0.7", "The manual suggests 0.3 to 0.7.",
    { uses: ["sncr_reduction"] });
  refuseUnless("sncr_inlet_nox", () => $.sncr_inlet_nox > 0, "sncr_inlet_nox > 0", "");
  warnUnless("sncr_inlet_nox", () => 0.02 <= $.sncr_inlet_nox && $.sncr_inlet_nox <= 3,
    "0.02 [lb/MMBtu] <= sncr_inlet_nox <= 3 [lb/MMBtu]",
    "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?",
    { uses: ["sncr_inlet_nox"] });
  refuseUnless("sncr_ammonia_ratio", () => $.sncr_ammonia_ratio > 0, "sncr_ammonia_ratio > 0", "");
  warnUnless("sncr_ammonia_ratio", () => 0.8 <= $.sncr_ammonia_ratio && $.sncr_ammonia_ratio <= 2,
    "0.8 <= sncr_ammonia_ratio <= 2", "The manual suggests 0.8 to 2. For 120%, enter 1.2.",
    { uses: ["sncr_ammonia_ratio"] });
  refuseUnless("urea_ratio", () => $.urea_ratio > 0, "urea_ratio > 0", "");
  warnUnless("urea_ratio", () => 0.8 <= $.urea_ratio && $.urea_ratio <= 2,
    "0.8 <= urea_ratio <= 2", "The manual suggests 0.8 to 2. For 120%, enter 1.2.",
    { uses: ["urea_ratio"] });
  refuseUnless("urea_price", () => $.urea_price >= 0, "urea_price >= 0", "");
  warnUnless("urea_price",
    () => $.urea_price === 0 || (50 <= $.urea_price && $.urea_price <= 3000),
    "urea_price = 0 or 50 [$/ton] <= urea_price <= 3000 [$/ton]",
    "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?",
    { uses: ["urea_price"] });
  warnUnless("urea_price",
    () => (
      $.cost_year === 1998
      || $.urea_price !== 225
      || $.nox_control !== "SNCR"
      || $.sncr_reagent !== "Urea"
    ),
    "cost_year = 1998 or urea_price != 225 [$/ton] or nox_control is not SNCR or sncr_reagent is not Urea",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "urea_price", "nox_control", "sncr_reagent"] });
  refuseUnless("sncr_ammonia_price", () => $.sncr_ammonia_price >= 0, "sncr_ammonia_price >= 0",
    "");
  warnUnless("sncr_ammonia_price",
    () => $.sncr_ammonia_price === 0 || (50 <= $.sncr_ammonia_price && $.sncr_ammonia_price <= 3000),
    "sncr_ammonia_price = 0 or 50 [$/ton] <= sncr_ammonia_price <= 3000 [$/ton]",
    "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?",
    { uses: ["sncr_ammonia_price"] });
  warnUnless("sncr_ammonia_price",
    () => (
      $.cost_year === 1998
      || $.sncr_ammonia_price !== 205.66
      || $.nox_control !== "SNCR"
      || $.sncr_reagent === "Urea"
    ),
    "cost_year = 1998 or sncr_ammonia_price != 205.66 [$/ton] or nox_control is not SNCR or sncr_reagent is Urea",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "sncr_ammonia_price", "nox_control", "sncr_reagent"] });
  refuseUnless("water_price", () => $.water_price >= 0, "water_price >= 0", "");
  warnUnless("water_price",
    () => $.water_price === 0 || (0.05 <= $.water_price && $.water_price <= 30),
    "water_price = 0 or 0.05 [$/kgal] <= water_price <= 30 [$/kgal]",
    "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
    { uses: ["water_price"] });
  warnUnless("water_price",
    () => (
      $.cost_year === 1998
      || $.water_price !== 0.407
      || $.nox_control !== "SNCR"
      || $.sncr_reagent !== "Urea"
    ),
    "cost_year = 1998 or water_price != 0.407 [$/kgal] or nox_control is not SNCR or sncr_reagent is not Urea",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "water_price", "nox_control", "sncr_reagent"] });
  refuseUnless("sncr_rate_maintenance", () => $.sncr_rate_maintenance >= 0, "maintenance >= 0", "");
  warnUnless("sncr_rate_maintenance",
    () => (
      $.sncr_rate_maintenance === 0
      || (0.2 <= $.sncr_rate_maintenance && $.sncr_rate_maintenance <= 20)
    ), "maintenance = 0 or 0.2% <= maintenance <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["sncr_rate_maintenance"] });
  refuseUnless("sncr_rate_contingency", () => $.sncr_rate_contingency >= 0, "contingency >= 0", "");
  warnUnless("sncr_rate_contingency",
    () => (
      $.sncr_rate_contingency === 0
      || (1 <= $.sncr_rate_contingency && $.sncr_rate_contingency <= 100)
    ), "contingency = 0 or 1% <= contingency <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.", { uses: ["sncr_rate_contingency"] });
  refuseUnless("sncr_rate_facilities", () => $.sncr_rate_facilities >= 0, "facilities >= 0", "");
  warnUnless("sncr_rate_facilities",
    () => (
      $.sncr_rate_facilities === 0
      || (0.5 <= $.sncr_rate_facilities && $.sncr_rate_facilities <= 50)
    ), "facilities = 0 or 0.5% <= facilities <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["sncr_rate_facilities"] });
  refuseUnless("sncr_rate_engineering", () => $.sncr_rate_engineering >= 0, "engineering >= 0", "");
  warnUnless("sncr_rate_engineering",
    () => (
      $.sncr_rate_engineering === 0
      || (0.5 <= $.sncr_rate_engineering && $.sncr_rate_engineering <= 50)
    ), "engineering = 0 or 0.5% <= engineering <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["sncr_rate_engineering"] });
}

// Low-NOx burner (LNB) inputs
function compute_low_nox_burner_lnb_inputs() {
  refuseUnless("lnb_reduction", () => 0 < $.lnb_reduction && $.lnb_reduction <= 1,
    "0 < lnb_reduction <= 1", "For 35%, enter 0.35.", { uses: ["lnb_reduction"] });
  warnUnless("lnb_reduction", () => 0.15 <= $.lnb_reduction && $.lnb_reduction <= 0.6,
    "0.15 <= lnb_reduction <= 0.6", "The manual suggests 0.15 to 0.6.",
    { uses: ["lnb_reduction"] });
  refuseUnless("lnb_labor_rate", () => $.lnb_labor_rate >= 0, "lnb_labor_rate >= 0", "");
  warnUnless("lnb_labor_rate",
    () => $.lnb_labor_rate === 0 || (0.1 <= $.lnb_labor_rate && $.lnb_labor_rate <= 10),
    "lnb_labor_rate = 0 or 0.1% <= lnb_labor_rate <= 10%",
    "Our own check expects 0.1 to 10%. For 0.8%, enter 0.8.", { uses: ["lnb_labor_rate"] });
  refuseUnless("lnb_materials_rate", () => $.lnb_materials_rate >= 0, "lnb_materials_rate >= 0",
    "");
  warnUnless("lnb_materials_rate",
    () => $.lnb_materials_rate === 0 || (0.1 <= $.lnb_materials_rate && $.lnb_materials_rate <= 10),
    "lnb_materials_rate = 0 or 0.1% <= lnb_materials_rate <= 10%",
    "Our own check expects 0.1 to 10%. For 1.2%, enter 1.2.", { uses: ["lnb_materials_rate"] });
}

// Natural gas reburning (NGR) inputs
function compute_natural_gas_reburning_ngr_inputs() {
  refuseUnless("ngr_reduction", () => 0 < $.ngr_reduction && $.ngr_reduction <= 1,
    "0 < ngr_reduction <= 1", "For 61%, enter 0.61.", { uses: ["ngr_reduction"] });
  warnUnless("ngr_reduction", () => 0.55 <= $.ngr_reduction && $.ngr_reduction <= 0.65,
    "0.55 <= ngr_reduction <= 0.65", "The manual suggests 0.55 to 0.65.",
    { uses: ["ngr_reduction"] });
  refuseUnless("given_reburn_fraction",
    () => (
      $.given_reburn_fraction === 0
      || (0.08 <= $.given_reburn_fraction && $.given_reburn_fraction <= 0.2)
    ), "given_reburn_fraction = 0 or 0.08 <= given_reburn_fraction <= 0.2",
    "The workbook would ignore any other value. For 15%, enter 0.15.",
    { uses: ["given_reburn_fraction"] });
  refuseUnless("ngr_waste_price", () => $.ngr_waste_price >= 0, "ngr_waste_price >= 0", "");
  warnUnless("ngr_waste_price",
    () => $.ngr_waste_price === 0 || (1 <= $.ngr_waste_price && $.ngr_waste_price <= 500),
    "ngr_waste_price = 0 or 1 [$/ton] <= ngr_waste_price <= 500 [$/ton]",
    "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
    { uses: ["ngr_waste_price"] });
  warnUnless("ngr_waste_price",
    () => $.cost_year === 1998 || $.ngr_waste_price !== 11.48 || $.nox_control !== "NGR",
    "cost_year = 1998 or ngr_waste_price != 11.48 [$/ton] or nox_control is not NGR",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "ngr_waste_price", "nox_control"] });
  refuseUnless("gas_price", () => $.gas_price >= 0, "gas_price >= 0", "");
  warnUnless("gas_price", () => $.gas_price === 0 || (0.5 <= $.gas_price && $.gas_price <= 50),
    "gas_price = 0 or 0.5 [$/MMBtu] <= gas_price <= 50 [$/MMBtu]",
    "Our own check expects $0.50 to $50 an MMBtu. Is this the price of a therm, or in cents?",
    { uses: ["gas_price"] });
  warnUnless("gas_price",
    () => $.cost_year === 1998 || $.gas_price !== 2.31 || $.nox_control !== "NGR",
    "cost_year = 1998 or gas_price != 2.31 [$/MMBtu] or nox_control is not NGR",
    "This is still the 1998 price. Give the price in the cost basis year.",
    { uses: ["cost_year", "gas_price", "nox_control"] });
  refuseUnless("ngr_rate_maintenance", () => $.ngr_rate_maintenance >= 0, "maintenance >= 0", "");
  warnUnless("ngr_rate_maintenance",
    () => (
      $.ngr_rate_maintenance === 0
      || (0.2 <= $.ngr_rate_maintenance && $.ngr_rate_maintenance <= 20)
    ), "maintenance = 0 or 0.2% <= maintenance <= 20%",
    "Our own check expects 0.2 to 20%. For 5%, enter 5.", { uses: ["ngr_rate_maintenance"] });
  refuseUnless("ngr_rate_contingency", () => $.ngr_rate_contingency >= 0, "contingency >= 0", "");
  warnUnless("ngr_rate_contingency",
    () => (
      $.ngr_rate_contingency === 0 || (1 <= $.ngr_rate_contingency && $.ngr_rate_contingency <= 100)
    ), "contingency = 0 or 1% <= contingency <= 100%",
    "Our own check expects 1 to 100%. For 20%, enter 20.", { uses: ["ngr_rate_contingency"] });
  refuseUnless("ngr_rate_facilities", () => $.ngr_rate_facilities >= 0, "facilities >= 0", "");
  warnUnless("ngr_rate_facilities",
    () => (
      $.ngr_rate_facilities === 0 || (0.5 <= $.ngr_rate_facilities && $.ngr_rate_facilities <= 50)
    ), "facilities = 0 or 0.5% <= facilities <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["ngr_rate_facilities"] });
  refuseUnless("ngr_rate_engineering", () => $.ngr_rate_engineering >= 0, "engineering >= 0", "");
  warnUnless("ngr_rate_engineering",
    () => (
      $.ngr_rate_engineering === 0
      || (0.5 <= $.ngr_rate_engineering && $.ngr_rate_engineering <= 50)
    ), "engineering = 0 or 0.5% <= engineering <= 50%",
    "Our own check expects 0.5 to 50%. For 10%, enter 10.", { uses: ["ngr_rate_engineering"] });
}

// NOx control costs
function compute_nox_control_costs() {
  warnUnless("nox_cost_constant_charges_per_kw", () => $.first_charge === $.first_real_charge,
    "first_charge = first_real_charge",
    "For all three controls, the workbook's constant-dollar fixed charges are off by the ratio of the two first-year carrying charges: 42% too high at the default rates.");
}

// Constants
function compute_constants() {
  refuseUnless("cc.limestone_purity",
    () => 0 < $cc.limestone_purity && $cc.limestone_purity <= 100, "0 < limestone_purity <= 100%",
    "", { uses: ["cc.limestone_purity"] });
  warnUnless("cc.limestone_purity", () => $cc.limestone_purity >= 50, "limestone_purity >= 50%",
    "Our own check expects 50% or more. For 95.3%, enter 95.3.");
  refuseUnless("cc.lime_purity", () => 0 < $cc.lime_purity && $cc.lime_purity <= 100,
    "0 < lime_purity <= 100%", "", { uses: ["cc.lime_purity"] });
  warnUnless("cc.lime_purity", () => $cc.lime_purity >= 50, "lime_purity >= 50%",
    "Our own check expects 50% or more. For 90%, enter 90.");
}

// Your own coal
function compute_your_own_coal() {
  refuseUnless("cc.own_volatiles", () => 0 <= $cc.own_volatiles && $cc.own_volatiles <= 100,
    "0 <= own_volatiles <= 100%", "", { uses: ["cc.own_volatiles"] });
  warnUnless("cc.own_volatiles", () => $.coal === "Own" || $cc.own_volatiles === 0,
    "coal is Own or own_volatiles = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_volatiles"] });
  refuseUnless("cc.own_fixed_carbon",
    () => 0 <= $cc.own_fixed_carbon && $cc.own_fixed_carbon <= 100,
    "0 <= own_fixed_carbon <= 100%", "", { uses: ["cc.own_fixed_carbon"] });
  warnUnless("cc.own_fixed_carbon", () => $.coal === "Own" || $cc.own_fixed_carbon === 0,
    "coal is Own or own_fixed_carbon = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_fixed_carbon"] });
  refuseUnless("cc.own_price", () => $cc.own_price >= 0, "own_price >= 0", "");
  warnUnless("cc.own_price", () => $.coal === "Own" || $cc.own_price === 1.5,
    "coal is Own or own_price = 1.50 [$/MMBtu]", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_price"] });
  warnUnless("cc.own_price",
    () => $cc.own_price === 0 || (0.2 <= $cc.own_price && $cc.own_price <= 20),
    "own_price = 0 or 0.2 [$/MMBtu] <= own_price <= 20 [$/MMBtu]",
    "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
    { uses: ["cc.own_price"] });
  refuseUnless("cc.own_ash_oxide_SiO2",
    () => 0 <= $cc.own_ash_oxide_SiO2 && $cc.own_ash_oxide_SiO2 <= 100,
    "0 <= own_ash_oxide(SiO2) <= 100%", "", { uses: ["cc.own_ash_oxide_SiO2"] });
  warnUnless("cc.own_ash_oxide_SiO2", () => $.coal === "Own" || $cc.own_ash_oxide_SiO2 === 0,
    "coal is Own or own_ash_oxide(SiO2) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_SiO2"] });
  refuseUnless("cc.own_ash_oxide_Al2O3",
    () => 0 <= $cc.own_ash_oxide_Al2O3 && $cc.own_ash_oxide_Al2O3 <= 100,
    "0 <= own_ash_oxide(Al2O3) <= 100%", "", { uses: ["cc.own_ash_oxide_Al2O3"] });
  warnUnless("cc.own_ash_oxide_Al2O3", () => $.coal === "Own" || $cc.own_ash_oxide_Al2O3 === 0,
    "coal is Own or own_ash_oxide(Al2O3) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_Al2O3"] });
  refuseUnless("cc.own_ash_oxide_TiO2",
    () => 0 <= $cc.own_ash_oxide_TiO2 && $cc.own_ash_oxide_TiO2 <= 100,
    "0 <= own_ash_oxide(TiO2) <= 100%", "", { uses: ["cc.own_ash_oxide_TiO2"] });
  warnUnless("cc.own_ash_oxide_TiO2", () => $.coal === "Own" || $cc.own_ash_oxide_TiO2 === 0,
    "coal is Own or own_ash_oxide(TiO2) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_TiO2"] });
  refuseUnless("cc.own_ash_oxide_Fe2O3",
    () => 0 <= $cc.own_ash_oxide_Fe2O3 && $cc.own_ash_oxide_Fe2O3 <= 100,
    "0 <= own_ash_oxide(Fe2O3) <= 100%", "", { uses: ["cc.own_ash_oxide_Fe2O3"] });
  warnUnless("cc.own_ash_oxide_Fe2O3", () => $.coal === "Own" || $cc.own_ash_oxide_Fe2O3 === 0,
    "coal is Own or own_ash_oxide(Fe2O3) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_Fe2O3"] });
  refuseUnless("cc.own_ash_oxide_CaO",
    () => 0 <= $cc.own_ash_oxide_CaO && $cc.own_ash_oxide_CaO <= 100,
    "0 <= own_ash_oxide(CaO) <= 100%", "", { uses: ["cc.own_ash_oxide_CaO"] });
  warnUnless("cc.own_ash_oxide_CaO", () => $.coal === "Own" || $cc.own_ash_oxide_CaO === 0,
    "coal is Own or own_ash_oxide(CaO) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_CaO"] });
  refuseUnless("cc.own_ash_oxide_MgO",
    () => 0 <= $cc.own_ash_oxide_MgO && $cc.own_ash_oxide_MgO <= 100,
    "0 <= own_ash_oxide(MgO) <= 100%", "", { uses: ["cc.own_ash_oxide_MgO"] });
  warnUnless("cc.own_ash_oxide_MgO", () => $.coal === "Own" || $cc.own_ash_oxide_MgO === 0,
    "coal is Own or own_ash_oxide(MgO) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_MgO"] });
  refuseUnless("cc.own_ash_oxide_Na2O",
    () => 0 <= $cc.own_ash_oxide_Na2O && $cc.own_ash_oxide_Na2O <= 100,
    "0 <= own_ash_oxide(Na2O) <= 100%", "", { uses: ["cc.own_ash_oxide_Na2O"] });
  warnUnless("cc.own_ash_oxide_Na2O", () => $.coal === "Own" || $cc.own_ash_oxide_Na2O === 0,
    "coal is Own or own_ash_oxide(Na2O) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_Na2O"] });
  warnUnless("cc.own_ash_oxide_Na2O",
    () => $cc.own_ash_oxide_Na2O === 0 || $cc.own_ash_oxide_Na2O >= 0.05,
    "own_ash_oxide(Na2O) = 0 or own_ash_oxide(Na2O) >= 0.05%",
    "Our own check expects 0.05% or more. For 0.6%, enter 0.6.",
    { uses: ["cc.own_ash_oxide_Na2O"] });
  refuseUnless("cc.own_ash_oxide_K2O",
    () => 0 <= $cc.own_ash_oxide_K2O && $cc.own_ash_oxide_K2O <= 100,
    "0 <= own_ash_oxide(K2O) <= 100%", "", { uses: ["cc.own_ash_oxide_K2O"] });
  warnUnless("cc.own_ash_oxide_K2O", () => $.coal === "Own" || $cc.own_ash_oxide_K2O === 0,
    "coal is Own or own_ash_oxide(K2O) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_K2O"] });
  refuseUnless("cc.own_ash_oxide_P2O5",
    () => 0 <= $cc.own_ash_oxide_P2O5 && $cc.own_ash_oxide_P2O5 <= 100,
    "0 <= own_ash_oxide(P2O5) <= 100%", "", { uses: ["cc.own_ash_oxide_P2O5"] });
  warnUnless("cc.own_ash_oxide_P2O5", () => $.coal === "Own" || $cc.own_ash_oxide_P2O5 === 0,
    "coal is Own or own_ash_oxide(P2O5) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_P2O5"] });
  refuseUnless("cc.own_ash_oxide_SO3",
    () => 0 <= $cc.own_ash_oxide_SO3 && $cc.own_ash_oxide_SO3 <= 100,
    "0 <= own_ash_oxide(SO3) <= 100%", "", { uses: ["cc.own_ash_oxide_SO3"] });
  warnUnless("cc.own_ash_oxide_SO3", () => $.coal === "Own" || $cc.own_ash_oxide_SO3 === 0,
    "coal is Own or own_ash_oxide(SO3) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_SO3"] });
  refuseUnless("cc.own_ash_oxide_other",
    () => 0 <= $cc.own_ash_oxide_other && $cc.own_ash_oxide_other <= 100,
    "0 <= own_ash_oxide(other) <= 100%", "", { uses: ["cc.own_ash_oxide_other"] });
  warnUnless("cc.own_ash_oxide_other", () => $.coal === "Own" || $cc.own_ash_oxide_other === 0,
    "coal is Own or own_ash_oxide(other) = 0", "It has no effect until the coal is set to Own.",
    { uses: ["coal", "cc.own_ash_oxide_other"] });
}

// Plant inputs
function compute_plant_inputs_2() {
  input("bottom_ash_share", "C33", "Share of ash that is bottom ash", "%",
    () => 100 - $.fly_ash_share);
  refuseUnless("bottom_ash_share", () => 0 <= $.bottom_ash_share && $.bottom_ash_share <= 100,
    "0 <= bottom_ash_share <= 100%", "", { uses: ["bottom_ash_share"] });
  warnUnless("bottom_ash_share",
    () => Math.abs($.fly_ash_share + $.bottom_ash_share - 100) < 0.001,
    "abs(fly_ash_share + bottom_ash_share - 100%) < 0.001%",
    "The two shares do not make 100%. The fly ash is taken to be all that is not bottom ash.",
    { uses: ["fly_ash_share", "bottom_ash_share"] });
}

// Limestone forced oxidation (LSFO) inputs
function compute_limestone_forced_oxidation_lsfo_inputs_2() {
  input("reheat_amount", "C83", "Amount of reheat", "delta_degF",
    () => $.reheat ? branch(0, 25) : branch(1, 0), { uses: ["reheat"] });
  warnUnless("steam_price",
    () => (
      $.cost_year === 1998
      || $.steam_price !== 3.5
      || !(
        $.nox_control === "SCR"
        || ($.so2_control === "LSFO" && $.reheat && $.reheat_amount > 0)
        || (
          $.nox_control === "SNCR" && $.sncr_reagent === "Ammonia" && $.ammonia_carrier === "Steam"
        )
      )
    ),
    "cost_year = 1998 or steam_price != 3.5 [$/klb] or not (nox_control is SCR or (so2_control is LSFO and reheat and reheat_amount > 0) or (nox_control is SNCR and sncr_reagent is Ammonia and ammonia_carrier is Steam))",
    "This is still the 1998 price. Give the price in the cost basis year.",
    {
      uses: [
        "cost_year", "steam_price", "nox_control", "so2_control", "reheat", "reheat_amount",
        "sncr_reagent", "ammonia_carrier",
      ]
    });
  refuseUnless("reheat_amount", () => 0 <= $.reheat_amount && $.reheat_amount <= 200,
    "0 <= reheat_amount <= 200 [delta_degF]",
    "Air at 440 °F cannot reheat the gas much more. Give the rise, not the temperature.",
    { uses: ["reheat_amount"] });
  warnUnless("reheat_amount", () => $.reheat_amount <= 50, "reheat_amount <= 50 [delta_degF]",
    "The manual suggests 50 °F at most. Give the rise, not the temperature.");
  warnUnless("reheat_amount", () => $.reheat_amount === 0 || $.reheat_amount >= 1,
    "reheat_amount = 0 or reheat_amount >= 1 [delta_degF]",
    "Our own check expects a rise of 1 °F or more.", { uses: ["reheat_amount"] });
  warnUnless("reheat_amount", () => $.reheat || $.reheat_amount === 0,
    "reheat or reheat_amount = 0", "It has no effect until reheat is yes.",
    { uses: ["reheat", "reheat_amount"] });
}

// Lime spray dryer (LSD) inputs
function compute_lime_spray_dryer_lsd_inputs_2() {
  input("dryer_temperature", "C119", "Spray dryer outlet temperature", "degF",
    () => $.lsd_saturation + $.approach);
  refuseUnless("dryer_temperature", () => $.dryer_temperature > 32,
    "dryer_temperature > 32 [degF]", "");
  warnUnless("dryer_temperature", () => 110 <= $.dryer_temperature && $.dryer_temperature <= 220,
    "110 [degF] <= dryer_temperature <= 220 [degF]",
    "The manual suggests 110 to 220 °F. Is this in °C?", { uses: ["dryer_temperature"] });
  warnUnless("dryer_temperature", () => $.dryer_temperature > $.lsd_saturation,
    "dryer_temperature > lsd_saturation",
    "A spray dryer cannot cool the gas to its saturation temperature, or below.");
}

// Constants
function compute_constants_2() {
  row("cc.sulfite_molar_mass", "", "Molar mass of CaSO3·½H2O", "lb/lbmol",
    () => tables.molar.mass("sulfite"), { holdable: true, uses: [] });
  row("cc.case_1_lime_ratio", "", "Lime feed ratio for the coal of Case 1", "", () => 0.9 / 0.98);
  row("cc.nitrogen_per_oxygen", "", "Moles of N2 in air per mole of O2", "", () => 3.7619);
  row("cc.molar_humidity", "", "Moles of H2O per mole of dry air", "",
    () => $.humidity * tables.molar.mass("air") / nonzero(tables.molar.mass("H2O")),
    { uses: ["humidity"] });
  row("cc.operating_hours", "", "Hours a year at full load", "hr/yr",
    () => $.capacity_factor * 8760 / 100);
  row("cc.generation", "", "Generation", "MWh/yr", () => $.unit_size * $cc.operating_hours);
}

// Lime spray dryer (LSD) inputs
function compute_lime_spray_dryer_lsd_inputs_3() {
  input("lime_ratio", "C120", "Reagent feed ratio, mol CaO per mol inlet SO2", "",
    () => $cc.case_1_lime_ratio);
  refuseUnless("lime_ratio", () => $.lime_ratio > 0, "lime_ratio > 0", "");
  warnUnless("lime_ratio", () => 0.5 <= $.lime_ratio && $.lime_ratio <= 3,
    "0.5 <= lime_ratio <= 3", "Our own check expects 0.5 to 3. For 120%, enter 1.2.",
    { uses: ["lime_ratio"] });
}

// Your own coal
function compute_your_own_coal_2() {
  input("cc.own_moisture", "", "Own coal, as received: Moisture", "%", { uses: ["coal"] });
  demand("cc.own_moisture", () => $.coal === "Own", "coal is Own",
    "A coal that is not in the library needs its ultimate analysis.",
    {
      others: [
        "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen",
      ]
    });
  warnUnless("cc.own_moisture", () => $.coal === "Own", "coal is Own",
    "It has no effect until the coal is set to Own.");
  input("cc.own_carbon", "", "Own coal, as received: Carbon", "%", { uses: ["coal"] });
  demand("cc.own_carbon", () => $.coal === "Own", "coal is Own",
    "A coal that is not in the library needs its ultimate analysis.",
    {
      others: [
        "cc.own_moisture", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen",
      ]
    });
  warnUnless("cc.own_carbon", () => $.coal === "Own", "coal is Own",
    "It has no effect until the coal is set to Own.");
  input("cc.own_hydrogen", "", "Own coal, as received: Hydrogen", "%", { uses: ["coal"] });
  demand("cc.own_hydrogen", () => $.coal === "Own", "coal is Own",
    "A coal that is not in the library needs its ultimate analysis.",
    {
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen",
      ]
    });
  warnUnless("cc.own_hydrogen", () => $.coal === "Own", "coal is Own",
    "It has no effect until the coal is set to Own.");
  input("cc.own_nitrogen", "", "Own coal, as received: Nitrogen", "%", { uses: ["coal"] });
  demand("cc.own_nitrogen", () => $.coal === "Own", "coal is Own",
    "A coal that is not in the library needs its ultimate analysis.",
    {
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_chlorine", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen",
      ]
    });
  warnUnless("cc.own_nitrogen", () => $.coal === "Own", "coal is Own",
    "It has no effect until the coal is set to Own.");
  warnUnless("cc.own_nitrogen", () => 0.1 <= $cc.own_nitrogen && $cc.own_nitrogen <= 3,
    "0.1% <= own(nitrogen) <= 3%", "Our own check expects 0.1 to 3%. For 0.7%, enter 0.7.",
    { uses: ["cc.own_nitrogen"] });
  input("cc.own_chlorine", "", "Own coal, as received: Chlorine", "%", { uses: ["coal"] });
  demand("cc.own_chlorine", () => $.coal === "Own", "coal is Own",
    "A coal that is not in the library needs its ultimate analysis.",
    {
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen",
      ]
    });
  warnUnless("cc.own_chlorine", () => $.coal === "Own", "coal is Own",
    "It has no effect until the coal is set to Own.");
  warnUnless("cc.own_chlorine", () => $cc.own_chlorine < 1, "own(chlorine) < 1%",
    "Our own check expects less than 1%. Is this in ppm?");
  input("cc.own_sulfur", "", "Own coal, as received: Sulfur", "%", { uses: ["coal"] });
  demand("cc.own_sulfur", () => $.coal === "Own", "coal is Own",
    "A coal that is not in the library needs its ultimate analysis.",
    {
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine",
        "cc.own_ash", "cc.own_oxygen",
      ]
    });
  warnUnless("cc.own_sulfur", () => $.coal === "Own", "coal is Own",
    "It has no effect until the coal is set to Own.");
  warnUnless("cc.own_sulfur", () => 0.1 <= $cc.own_sulfur && $cc.own_sulfur <= 10,
    "0.1% <= own(sulfur) <= 10%", "Our own check expects 0.1 to 10%. For 0.4%, enter 0.4.",
    { uses: ["cc.own_sulfur"] });
  input("cc.own_ash", "", "Own coal, as received: Ash", "%", { uses: ["coal"] });
  demand("cc.own_ash", () => $.coal === "Own", "coal is Own",
    "A coal that is not in the library needs its ultimate analysis.",
    {
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine",
        "cc.own_sulfur", "cc.own_oxygen",
      ]
    });
  warnUnless("cc.own_ash", () => $.coal === "Own", "coal is Own",
    "It has no effect until the coal is set to Own.");
  input("cc.own_oxygen", "", "Own coal, as received: Oxygen", "%", { uses: ["coal"] });
  demand("cc.own_oxygen", () => $.coal === "Own", "coal is Own",
    "A coal that is not in the library needs its ultimate analysis.",
    {
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine",
        "cc.own_sulfur", "cc.own_ash",
      ]
    });
  warnUnless("cc.own_oxygen", () => $.coal === "Own", "coal is Own",
    "It has no effect until the coal is set to Own.");
}

// Fuel analysis
function compute_fuel_analysis() {
  row("cc.proximate_volatiles", "E313", "Proximate analysis: Volatile matter", "%",
    () => (
      $.coal === "Own" ? branch(0, $cc.own_volatiles)
      : branch(1, tables.library_coal.volatiles($.coal))
    ), { uses: ["coal", "cc.own_volatiles"] });
  row("cc.proximate_fixed_carbon", "E314", "Proximate analysis: Fixed carbon", "%",
    () => (
      $.coal === "Own" ? branch(0, $cc.own_fixed_carbon)
      : branch(1, tables.library_coal.fixed_carbon($.coal))
    ), { uses: ["coal", "cc.own_fixed_carbon"] });
  row("cc.ultimate_moisture", "E319", "Ultimate analysis: Moisture", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("moisture"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("moisture"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("moisture"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("moisture"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("moisture"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("moisture"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("moisture"))
      : branch(7, $cc.own_moisture)
    ), { uses: ["coal", "cc.own_moisture"] });
  refuseUnless("cc.ultimate_moisture",
    () => 0 <= $cc.ultimate_moisture && $cc.ultimate_moisture <= 100,
    "0 <= ultimate(moisture) <= 100%", "", { uses: ["cc.ultimate_moisture"] });
  row("cc.proximate_moisture", "E312", "Proximate analysis: Moisture", "%",
    () => $cc.ultimate_moisture);
  row("cc.ultimate_carbon", "E320", "Ultimate analysis: Carbon", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("carbon"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("carbon"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("carbon"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("carbon"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("carbon"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("carbon"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("carbon"))
      : branch(7, $cc.own_carbon)
    ), { uses: ["coal", "cc.own_carbon"] });
  refuseUnless("cc.ultimate_carbon", () => 0 <= $cc.ultimate_carbon && $cc.ultimate_carbon <= 100,
    "0 <= ultimate(carbon) <= 100%", "", { uses: ["cc.ultimate_carbon"] });
  row("cc.ultimate_hydrogen", "E321", "Ultimate analysis: Hydrogen", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("hydrogen"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("hydrogen"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("hydrogen"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("hydrogen"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("hydrogen"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("hydrogen"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("hydrogen"))
      : branch(7, $cc.own_hydrogen)
    ), { uses: ["coal", "cc.own_hydrogen"] });
  refuseUnless("cc.ultimate_hydrogen",
    () => 0 <= $cc.ultimate_hydrogen && $cc.ultimate_hydrogen <= 100,
    "0 <= ultimate(hydrogen) <= 100%", "", { uses: ["cc.ultimate_hydrogen"] });
  row("cc.ultimate_nitrogen", "E322", "Ultimate analysis: Nitrogen", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("nitrogen"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("nitrogen"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("nitrogen"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("nitrogen"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("nitrogen"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("nitrogen"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("nitrogen"))
      : branch(7, $cc.own_nitrogen)
    ), { uses: ["coal", "cc.own_nitrogen"] });
  refuseUnless("cc.ultimate_nitrogen",
    () => 0 <= $cc.ultimate_nitrogen && $cc.ultimate_nitrogen <= 100,
    "0 <= ultimate(nitrogen) <= 100%", "", { uses: ["cc.ultimate_nitrogen"] });
  row("cc.ultimate_chlorine", "E323", "Ultimate analysis: Chlorine", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("chlorine"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("chlorine"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("chlorine"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("chlorine"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("chlorine"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("chlorine"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("chlorine"))
      : branch(7, $cc.own_chlorine)
    ), { uses: ["coal", "cc.own_chlorine"] });
  refuseUnless("cc.ultimate_chlorine",
    () => 0 <= $cc.ultimate_chlorine && $cc.ultimate_chlorine <= 100,
    "0 <= ultimate(chlorine) <= 100%", "", { uses: ["cc.ultimate_chlorine"] });
  row("cc.ultimate_sulfur", "E324", "Ultimate analysis: Sulfur", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("sulfur"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("sulfur"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("sulfur"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("sulfur"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("sulfur"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("sulfur"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("sulfur"))
      : branch(7, $cc.own_sulfur)
    ), { uses: ["coal", "cc.own_sulfur"] });
  refuseUnless("cc.ultimate_sulfur", () => 0 <= $cc.ultimate_sulfur && $cc.ultimate_sulfur <= 100,
    "0 <= ultimate(sulfur) <= 100%", "", { uses: ["cc.ultimate_sulfur"] });
  row("cc.ultimate_ash", "E325", "Ultimate analysis: Ash", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("ash"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("ash"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("ash"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("ash"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("ash"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("ash"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("ash"))
      : branch(7, $cc.own_ash)
    ), { uses: ["coal", "cc.own_ash"] });
  refuseUnless("cc.ultimate_ash", () => 0 <= $cc.ultimate_ash && $cc.ultimate_ash <= 100,
    "0 <= ultimate(ash) <= 100%", "", { uses: ["cc.ultimate_ash"] });
  row("cc.proximate_ash", "E315", "Proximate analysis: Ash", "%", () => $cc.ultimate_ash);
  row("cc.proximate_total", "E316", "Proximate analysis: Total", "%",
    () => (
      $cc.proximate_moisture
      + $cc.proximate_volatiles
      + $cc.proximate_fixed_carbon
      + $cc.proximate_ash
    ));
  warnUnless("cc.proximate_total",
    () => (
      $cc.proximate_volatiles + $cc.proximate_fixed_carbon === 0
      || (99 <= $cc.proximate_total && $cc.proximate_total <= 101)
    ), "proximate(volatiles) + proximate(fixed_carbon) = 0 or 99% <= proximate_total <= 101%",
    "With the moisture and the ash, own_volatiles and own_fixed_carbon should make 100%. Are they for dry coal, or fractions?",
    { uses: ["cc.proximate_volatiles", "cc.proximate_fixed_carbon", "cc.proximate_total"] });
  row("cc.ultimate_oxygen", "E326", "Ultimate analysis: Oxygen", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("oxygen"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("oxygen"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("oxygen"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("oxygen"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("oxygen"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("oxygen"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("oxygen"))
      : branch(7, $cc.own_oxygen)
    ), { uses: ["coal", "cc.own_oxygen"] });
  refuseUnless("cc.ultimate_oxygen", () => 0 <= $cc.ultimate_oxygen && $cc.ultimate_oxygen <= 100,
    "0 <= ultimate(oxygen) <= 100%", "", { uses: ["cc.ultimate_oxygen"] });
  row("cc.ultimate_total", "E327", "Ultimate analysis: Total", "%",
    () => (
      $cc.ultimate_moisture
      + $cc.ultimate_carbon
      + $cc.ultimate_hydrogen
      + $cc.ultimate_nitrogen
      + $cc.ultimate_chlorine
      + $cc.ultimate_sulfur
      + $cc.ultimate_ash
      + $cc.ultimate_oxygen
    ));
  refuseUnless("cc.ultimate_total", () => 99 <= $cc.ultimate_total && $cc.ultimate_total <= 101,
    "99% <= ultimate_total <= 101%",
    "The analysis is as received, and with its moisture and ash it makes 100%.",
    { uses: ["cc.ultimate_total"] });
  row("cc.mott_spooner", "", "Heating value by the modified Mott-Spooner formula", "Btu/lb",
    () => (
      143.92 * $cc.ultimate_carbon
      + 610.1 * $cc.ultimate_hydrogen
      + 40.08 * $cc.ultimate_sulfur
      - 62.49 * $cc.ultimate_oxygen
    ));
  row("cc.heating_value", "E330", "Higher heating value", "Btu/lb",
    () => (
      $.coal === "Own" ? branch(0, $cc.mott_spooner)
      : branch(1, tables.library_coal.heating_value($.coal))
    ), { uses: ["coal", "cc.mott_spooner"] });
  refuseUnless("cc.heating_value", () => $cc.heating_value > 0, "heating_value > 0",
    "A fuel of this analysis gives no heat.");
  warnUnless("cc.heating_value", () => 3000 <= $cc.heating_value && $cc.heating_value <= 16000,
    "3000 [Btu/lb] <= heating_value <= 16_000 [Btu/lb]",
    "Our own check expects 3,000 to 16,000 Btu/lb. Are two parts of the analysis swapped?",
    { uses: ["cc.heating_value"] });
  row("cc.coal_price", "E331", "Coal cost", "$/MMBtu",
    () => $.coal === "Own" ? branch(0, $cc.own_price) : branch(1, tables.library_coal.price($.coal)),
    { uses: ["coal", "cc.own_price"] });
  row("cc.ash_oxide_SiO2", "E333", "Ash analysis: SiO2", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("SiO2"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("SiO2"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("SiO2"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("SiO2"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("SiO2"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("SiO2"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("SiO2"))
      : branch(7, $cc.own_ash_oxide_SiO2)
    ), { uses: ["coal", "cc.own_ash_oxide_SiO2"] });
  row("cc.ash_oxide_Al2O3", "E334", "Ash analysis: Al2O3", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("Al2O3"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("Al2O3"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("Al2O3"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("Al2O3"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("Al2O3"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("Al2O3"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("Al2O3"))
      : branch(7, $cc.own_ash_oxide_Al2O3)
    ), { uses: ["coal", "cc.own_ash_oxide_Al2O3"] });
  row("cc.ash_oxide_TiO2", "E335", "Ash analysis: TiO2", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("TiO2"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("TiO2"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("TiO2"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("TiO2"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("TiO2"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("TiO2"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("TiO2"))
      : branch(7, $cc.own_ash_oxide_TiO2)
    ), { uses: ["coal", "cc.own_ash_oxide_TiO2"] });
  row("cc.ash_oxide_Fe2O3", "E336", "Ash analysis: Fe2O3", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("Fe2O3"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("Fe2O3"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("Fe2O3"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("Fe2O3"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("Fe2O3"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("Fe2O3"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("Fe2O3"))
      : branch(7, $cc.own_ash_oxide_Fe2O3)
    ), { uses: ["coal", "cc.own_ash_oxide_Fe2O3"] });
  row("cc.ash_oxide_CaO", "E337", "Ash analysis: CaO", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("CaO"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("CaO"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("CaO"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("CaO"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("CaO"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("CaO"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("CaO"))
      : branch(7, $cc.own_ash_oxide_CaO)
    ), { uses: ["coal", "cc.own_ash_oxide_CaO"] });
  row("cc.ash_oxide_MgO", "E338", "Ash analysis: MgO", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("MgO"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("MgO"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("MgO"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("MgO"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("MgO"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("MgO"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("MgO"))
      : branch(7, $cc.own_ash_oxide_MgO)
    ), { uses: ["coal", "cc.own_ash_oxide_MgO"] });
  row("cc.ash_oxide_Na2O", "E339", "Ash analysis: Na2O", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("Na2O"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("Na2O"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("Na2O"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("Na2O"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("Na2O"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("Na2O"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("Na2O"))
      : branch(7, $cc.own_ash_oxide_Na2O)
    ), { uses: ["coal", "cc.own_ash_oxide_Na2O"] });
  row("cc.ash_oxide_K2O", "E340", "Ash analysis: K2O", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("K2O"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("K2O"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("K2O"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("K2O"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("K2O"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("K2O"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("K2O"))
      : branch(7, $cc.own_ash_oxide_K2O)
    ), { uses: ["coal", "cc.own_ash_oxide_K2O"] });
  row("cc.ash_oxide_P2O5", "E341", "Ash analysis: P2O5", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("P2O5"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("P2O5"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("P2O5"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("P2O5"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("P2O5"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("P2O5"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("P2O5"))
      : branch(7, $cc.own_ash_oxide_P2O5)
    ), { uses: ["coal", "cc.own_ash_oxide_P2O5"] });
  row("cc.ash_oxide_SO3", "E342", "Ash analysis: SO3", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("SO3"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("SO3"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("SO3"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("SO3"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("SO3"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("SO3"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("SO3"))
      : branch(7, $cc.own_ash_oxide_SO3)
    ), { uses: ["coal", "cc.own_ash_oxide_SO3"] });
  row("cc.ash_oxide_other", "E343", "Ash analysis: Unaccounted for", "%",
    () => (
      $.coal === "PRB" ? branch(0, tables.analysis.PRB("other"))
      : $.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("other"))
      : $.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("other"))
      : $.coal === "Logan" ? branch(3, tables.analysis.Logan("other"))
      : $.coal === "Illinois" ? branch(4, tables.analysis.Illinois("other"))
      : $.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("other"))
      : $.coal === "Lignite" ? branch(6, tables.analysis.Lignite("other"))
      : branch(7, $cc.own_ash_oxide_other)
    ), { uses: ["coal", "cc.own_ash_oxide_other"] });
  row("cc.ash_oxide_total", "E344", "Ash analysis: Total", "%",
    () => (
      $cc.ash_oxide_SiO2
      + $cc.ash_oxide_Al2O3
      + $cc.ash_oxide_TiO2
      + $cc.ash_oxide_Fe2O3
      + $cc.ash_oxide_CaO
      + $cc.ash_oxide_MgO
      + $cc.ash_oxide_Na2O
      + $cc.ash_oxide_K2O
      + $cc.ash_oxide_P2O5
      + $cc.ash_oxide_SO3
      + $cc.ash_oxide_other
    ));
  refuseUnless("cc.ash_oxide_total", () => $cc.ash_oxide_total <= 101, "ash_oxide_total <= 101%",
    "The oxides are shares of the ash, and together make 100%.");
  warnUnless("cc.ash_oxide_total",
    () => (
      $cc.ash_oxide_total === 0
      || $cc.ash_oxide_total / 100 >= ($cc.ash_oxide_SiO2 > 0 ? 0.9 : 0.02)
    ), "ash_oxide_total = 0 or ash_oxide_total >= (if ash_oxide(SiO2) > 0 then 90% else 2%)",
    "Our own check expects a whole ash analysis to make 90% or more. Is it in fractions, or is an oxide missing?",
    { uses: ["cc.ash_oxide_total", "cc.ash_oxide_SiO2"] });
}

// Lime spray dryer (LSD) inputs
function compute_lime_spray_dryer_lsd_inputs_4() {
  input("recycle_ratio", "C122", "Recycle rate, lb per lb of lime", "",
    () => tables.recycling.ratio($cc.ultimate_sulfur), { uses: ["cc.ultimate_sulfur"] });
  refuseUnless("recycle_ratio", () => $.recycle_ratio > 0, "recycle_ratio > 0", "");
  warnUnless("recycle_ratio",
    () => (
      0.1 <= $.recycle_ratio / nonzero(tables.recycling.ratio($cc.ultimate_sulfur))
      && $.recycle_ratio / nonzero(tables.recycling.ratio($cc.ultimate_sulfur)) <= 10
    ), "0.1 <= recycle_ratio / recycling.ratio(cc.ultimate(sulfur)) <= 10",
    "Our own check expects a tenth to ten times the workbook's rate for this sulfur.",
    { uses: ["recycle_ratio", "cc.ultimate_sulfur"] });
}

// Chosen technologies
function compute_chosen_technologies() {
  row("nox_technology", "C261", "NOx control", "",
    () => (
      $.nox_control === "SCR" ? branch(0, "SCR")
      : $.nox_control === "SNCR" ? branch(1, "SNCR")
      : $.nox_control === "LNB" ? branch(2, "LNCFS and LNBs")
      : branch(3, "NGR")
    ), { kind: "text", uses: ["nox_control"] });
  row("pm_technology", "C262", "Particulate control", "",
    () => (
      $.pm_control === "ESP" ? branch(0, "ESP")
      : branch(1, $.filter_type === "Reverse gas" ? branch(2, "RGFF") : branch(3, "PJFF"))
    ), { kind: "text", uses: ["pm_control", "filter_type"] });
  row("so2_technology", "C263", "SO2 control", "",
    () => $.so2_control === "LSFO" ? branch(0, "LSFO") : branch(1, "LSD"),
    { kind: "text", uses: ["so2_control"] });
}

// NOx control costs
function compute_nox_control_costs_2() {
  row("nox_reduction", "", "NOx reduction, as a fraction", "",
    () => (
      $.nox_control === "SCR" ? branch(0, $.scr_reduction)
      : $.nox_control === "SNCR" ? branch(1, $.sncr_reduction)
      : $.nox_control === "LNB" ? branch(2, $.lnb_reduction)
      : branch(3, $.ngr_reduction)
    ),
    { uses: ["nox_control", "scr_reduction", "sncr_reduction", "lnb_reduction", "ngr_reduction"] });
  row("nox_cost_technology", "C265", "Technology", "", () => $.nox_technology, { kind: "text" });
}

// Fuel per unit of heat
function compute_fuel_per_unit_of_heat() {
  row("cc.proximate_mass_moisture", "E347", "Proximate: Moisture", "lb/MMBtu",
    () => $cc.proximate_moisture / nonzero($cc.heating_value) * 10000);
  row("cc.proximate_mass_volatiles", "E348", "Proximate: Volatile matter", "lb/MMBtu",
    () => $cc.proximate_volatiles / nonzero($cc.heating_value) * 10000);
  row("cc.proximate_mass_fixed_carbon", "E349", "Proximate: Fixed carbon", "lb/MMBtu",
    () => $cc.proximate_fixed_carbon / nonzero($cc.heating_value) * 10000);
  row("cc.proximate_mass_ash", "E350", "Proximate: Ash", "lb/MMBtu",
    () => $cc.proximate_ash / nonzero($cc.heating_value) * 10000);
  row("cc.proximate_mass_total", "E351", "Proximate: Total", "lb/MMBtu",
    () => (
      $cc.proximate_mass_moisture
      + $cc.proximate_mass_volatiles
      + $cc.proximate_mass_fixed_carbon
      + $cc.proximate_mass_ash
    ));
  row("cc.fuel_mass_moisture", "E354", "Ultimate: Moisture", "lb/MMBtu",
    () => $cc.ultimate_moisture / nonzero($cc.heating_value) * 10000);
  row("cc.fuel_mass_carbon", "E355", "Ultimate: Carbon", "lb/MMBtu",
    () => $cc.ultimate_carbon / nonzero($cc.heating_value) * 10000);
  row("cc.fuel_mass_hydrogen", "E356", "Ultimate: Hydrogen", "lb/MMBtu",
    () => $cc.ultimate_hydrogen / nonzero($cc.heating_value) * 10000);
  row("cc.fuel_mass_nitrogen", "E357", "Ultimate: Nitrogen", "lb/MMBtu",
    () => $cc.ultimate_nitrogen / nonzero($cc.heating_value) * 10000);
  row("cc.fuel_mass_chlorine", "E358", "Ultimate: Chlorine", "lb/MMBtu",
    () => $cc.ultimate_chlorine / nonzero($cc.heating_value) * 10000);
  row("cc.fuel_mass_sulfur", "E359", "Ultimate: Sulfur", "lb/MMBtu",
    () => $cc.ultimate_sulfur / nonzero($cc.heating_value) * 10000);
  row("cc.fuel_mass_ash", "E360", "Ultimate: Ash", "lb/MMBtu",
    () => $cc.ultimate_ash / nonzero($cc.heating_value) * 10000);
  row("cc.fuel_mass_oxygen", "E361", "Ultimate: Oxygen", "lb/MMBtu",
    () => $cc.ultimate_oxygen / nonzero($cc.heating_value) * 10000);
  row("cc.fuel_mass_total", "E362", "Ultimate: Total", "lb/MMBtu",
    () => (
      $cc.fuel_mass_moisture
      + $cc.fuel_mass_carbon
      + $cc.fuel_mass_hydrogen
      + $cc.fuel_mass_nitrogen
      + $cc.fuel_mass_chlorine
      + $cc.fuel_mass_sulfur
      + $cc.fuel_mass_ash
      + $cc.fuel_mass_oxygen
    ));
  row("cc.fuel_moles_moisture", "E365", "Ultimate, molar: Moisture", "lbmol/MMBtu",
    () => $cc.fuel_mass_moisture / nonzero(tables.molar.mass("H2O")),
    { uses: ["cc.fuel_mass_moisture"] });
  row("cc.fuel_moles_carbon", "E366", "Ultimate, molar: Carbon", "lbmol/MMBtu",
    () => $cc.fuel_mass_carbon / nonzero(tables.molar.mass("C")),
    { uses: ["cc.fuel_mass_carbon"] });
  row("cc.fuel_moles_hydrogen", "E367", "Ultimate, molar: Hydrogen", "lbmol/MMBtu",
    () => $cc.fuel_mass_hydrogen / nonzero(tables.molar.mass("H2")),
    { uses: ["cc.fuel_mass_hydrogen"] });
  row("cc.fuel_moles_nitrogen", "E368", "Ultimate, molar: Nitrogen", "lbmol/MMBtu",
    () => $cc.fuel_mass_nitrogen / nonzero(tables.molar.mass("N2")),
    { uses: ["cc.fuel_mass_nitrogen"] });
  row("cc.fuel_moles_chlorine", "E369", "Ultimate, molar: Chlorine", "lbmol/MMBtu",
    () => $cc.fuel_mass_chlorine / nonzero(tables.molar.mass("Cl2")),
    { uses: ["cc.fuel_mass_chlorine"] });
  row("cc.fuel_moles_sulfur", "E370", "Ultimate, molar: Sulfur", "lbmol/MMBtu",
    () => $cc.fuel_mass_sulfur / nonzero(tables.molar.mass("S")),
    { uses: ["cc.fuel_mass_sulfur"] });
  row("cc.fuel_moles_ash", "E371", "Ultimate, molar: Ash", "lbmol/MMBtu",
    () => $cc.fuel_mass_ash / nonzero(tables.molar.mass("ash")), { uses: ["cc.fuel_mass_ash"] });
  row("cc.fuel_moles_oxygen", "E372", "Ultimate, molar: Oxygen", "lbmol/MMBtu",
    () => $cc.fuel_mass_oxygen / nonzero(tables.molar.mass("O2")),
    { uses: ["cc.fuel_mass_oxygen"] });
}

// Flue gas after the economizer
function compute_flue_gas_after_the_economizer() {
  row("cc.nox_formed", "E425", "NOx formed", "lb/MMBtu",
    () => (
      0.3 / nonzero($cc.fuel_mass_moisture / 30 + 1)
      + 0.15 * $cc.fuel_moles_nitrogen * tables.molar.mass("NOx")
    ), { uses: ["cc.fuel_mass_moisture", "cc.fuel_moles_nitrogen"] });
  warnUnless("nox_cost_removed",
    () => $.nox_control !== "SCR" || Math.abs($.scr_inlet_nox / nonzero($cc.nox_formed) - 1) < 0.01,
    "nox_control is not SCR or abs(scr_inlet_nox / cc.nox_formed - 1) < 1%",
    "The workbook takes these tons from the coal's own NOx, not from scr_inlet_nox. So the tons and every NOx cost per ton do not match the reagent that is paid for.",
    { uses: ["nox_control", "scr_inlet_nox", "cc.nox_formed"] });
  warnUnless("nox_cost_removed",
    () => (
      $.nox_control !== "SNCR" || Math.abs($.sncr_inlet_nox / nonzero($cc.nox_formed) - 1) < 0.01
    ), "nox_control is not SNCR or abs(sncr_inlet_nox / cc.nox_formed - 1) < 1%",
    "The workbook takes these tons from the coal's own NOx, not from sncr_inlet_nox. So the tons and every NOx cost per ton do not match the reagent that is paid for.",
    { uses: ["nox_control", "sncr_inlet_nox", "cc.nox_formed"] });
  row("cc.unburned_carbon", "E426", "Carbon loss", "lbmol/MMBtu",
    () => 0.005 * $cc.fuel_moles_carbon);
  row("cc.economizer_moles_CO2", "E376", "Moles: CO2", "lbmol/MMBtu",
    () => $cc.fuel_moles_carbon - $cc.unburned_carbon);
  row("cc.economizer_moles_SO2", "E379", "Moles: SO2", "lbmol/MMBtu", () => $cc.fuel_moles_sulfur);
  row("cc.economizer_moles_HCl", "E378", "Moles: HCl", "lbmol/MMBtu",
    () => 2 * $cc.fuel_moles_chlorine);
  row("cc.economizer_moles_NOx", "E377", "Moles: NOx", "lbmol/MMBtu",
    () => $cc.nox_formed / nonzero(tables.molar.mass("NOx")), { uses: ["cc.nox_formed"] });
  row("cc.oxygen_supplied", "E380", "O2 supplied, theoretical and excess", "lbmol/MMBtu",
    () => (
      $.total_air
      * (
        $cc.economizer_moles_CO2
        + $cc.economizer_moles_NOx
        + $cc.economizer_moles_SO2
        + $cc.fuel_moles_hydrogen / 2
        - $cc.fuel_moles_oxygen
      )
      / 100
    ));
  refuseUnless("cc.oxygen_supplied", () => $cc.oxygen_supplied > 0, "oxygen_supplied > 0",
    "A fuel of this analysis needs no air.");
  row("cc.nitrogen_supplied", "", "N2 supplied with it", "lbmol/MMBtu",
    () => $cc.oxygen_supplied * $cc.nitrogen_per_oxygen);
  row("cc.economizer_moles_N2", "E381", "Moles: N2", "lbmol/MMBtu",
    () => $cc.nitrogen_supplied + $cc.fuel_moles_nitrogen - $cc.economizer_moles_NOx / 2);
  row("cc.economizer_moles_O2", "E382", "Moles: O2", "lbmol/MMBtu",
    () => $cc.oxygen_supplied - $cc.oxygen_supplied / nonzero($.total_air) * 100);
  row("cc.economizer_moles_H2O", "E383", "Moles: H2O", "lbmol/MMBtu",
    () => (
      $cc.fuel_moles_moisture
      + $cc.fuel_moles_hydrogen
      + ($cc.oxygen_supplied + $cc.nitrogen_supplied) * $cc.molar_humidity
    ));
  row("cc.economizer_dry_moles", "E384", "Moles: Total dry", "lbmol/MMBtu",
    () => (
      $cc.economizer_moles_CO2
      + $cc.economizer_moles_N2
      + $cc.economizer_moles_SO2
      + $cc.economizer_moles_O2
      + $cc.economizer_moles_HCl
      + $cc.economizer_moles_NOx
    ));
  row("cc.economizer_wet_moles", "E385", "Moles: Total wet", "lbmol/MMBtu",
    () => $cc.economizer_dry_moles + $cc.economizer_moles_H2O);
  row("cc.economizer_wet_share_CO2", "E389", "Wet gas by volume: CO2", "%",
    () => $cc.economizer_moles_CO2 / nonzero($cc.economizer_wet_moles) * 100);
  row("cc.economizer_wet_share_N2", "E390", "Wet gas by volume: N2", "%",
    () => $cc.economizer_moles_N2 / nonzero($cc.economizer_wet_moles) * 100);
  row("cc.economizer_wet_share_SO2", "E393", "Wet gas by volume: SO2", "ppmv",
    () => $cc.economizer_moles_SO2 / nonzero($cc.economizer_wet_moles) * 1000000);
  row("cc.economizer_wet_share_O2", "E388", "Wet gas by volume: O2", "%",
    () => $cc.economizer_moles_O2 / nonzero($cc.economizer_wet_moles) * 100);
  row("cc.economizer_wet_share_HCl", "E392", "Wet gas by volume: HCl", "ppmv",
    () => $cc.economizer_moles_HCl / nonzero($cc.economizer_wet_moles) * 1000000);
  row("cc.economizer_wet_share_NOx", "E391", "Wet gas by volume: NOx", "ppmv",
    () => $cc.economizer_moles_NOx / nonzero($cc.economizer_wet_moles) * 1000000);
  row("cc.economizer_wet_share_H2O", "E394", "Wet gas by volume: H2O", "%",
    () => $cc.economizer_moles_H2O / nonzero($cc.economizer_wet_moles) * 100);
  row("cc.economizer_dry_share_CO2", "E398", "Dry gas by volume: CO2", "%",
    () => $cc.economizer_moles_CO2 / nonzero($cc.economizer_dry_moles) * 100);
  row("cc.economizer_dry_share_N2", "E399", "Dry gas by volume: N2", "%",
    () => $cc.economizer_moles_N2 / nonzero($cc.economizer_dry_moles) * 100);
  row("cc.economizer_dry_share_SO2", "E402", "Dry gas by volume: SO2", "ppmv",
    () => $cc.economizer_moles_SO2 / nonzero($cc.economizer_dry_moles) * 1000000);
  row("cc.economizer_dry_share_O2", "E397", "Dry gas by volume: O2", "%",
    () => $cc.economizer_moles_O2 / nonzero($cc.economizer_dry_moles) * 100);
  row("cc.economizer_dry_share_HCl", "E401", "Dry gas by volume: HCl", "ppmv",
    () => $cc.economizer_moles_HCl / nonzero($cc.economizer_dry_moles) * 1000000);
  row("cc.economizer_dry_share_NOx", "E400", "Dry gas by volume: NOx", "ppmv",
    () => $cc.economizer_moles_NOx / nonzero($cc.economizer_dry_moles) * 1000000);
  row("cc.economizer_dry_share_H2O", "E403", "Dry gas by volume: H2O", "%", () => 0);
  row("cc.economizer_mass_CO2", "E408", "Mass: CO2", "lb/MMBtu",
    () => $cc.economizer_moles_CO2 * tables.molar.mass("CO2"),
    { uses: ["cc.economizer_moles_CO2"] });
  row("cc.economizer_mass_N2", "E409", "Mass: N2", "lb/MMBtu",
    () => $cc.economizer_moles_N2 * tables.molar.mass("N2"), { uses: ["cc.economizer_moles_N2"] });
  row("cc.economizer_mass_SO2", "E412", "Mass: SO2", "lb/MMBtu",
    () => $cc.economizer_moles_SO2 * tables.molar.mass("SO2"),
    { uses: ["cc.economizer_moles_SO2"] });
  row("cc.economizer_mass_O2", "E407", "Mass: O2", "lb/MMBtu",
    () => $cc.economizer_moles_O2 * tables.molar.mass("O2"), { uses: ["cc.economizer_moles_O2"] });
  row("cc.economizer_mass_HCl", "E411", "Mass: HCl", "lb/MMBtu",
    () => $cc.economizer_moles_HCl * tables.molar.mass("HCl"),
    { uses: ["cc.economizer_moles_HCl"] });
  row("cc.economizer_mass_NOx", "E410", "Mass: NOx", "lb/MMBtu",
    () => $cc.economizer_moles_NOx * tables.molar.mass("NOx"),
    { uses: ["cc.economizer_moles_NOx"] });
  row("cc.economizer_mass_H2O", "E413", "Mass: H2O", "lb/MMBtu",
    () => $cc.economizer_moles_H2O * tables.molar.mass("H2O"),
    { uses: ["cc.economizer_moles_H2O"] });
  row("cc.economizer_dry_mass", "E414", "Mass: Total dry", "lb/MMBtu",
    () => (
      $cc.economizer_mass_CO2
      + $cc.economizer_mass_N2
      + $cc.economizer_mass_SO2
      + $cc.economizer_mass_O2
      + $cc.economizer_mass_HCl
      + $cc.economizer_mass_NOx
    ));
  row("cc.economizer_wet_mass", "E415", "Mass: Total wet", "lb/MMBtu",
    () => $cc.economizer_dry_mass + $cc.economizer_mass_H2O);
  row("cc.economizer_water_share", "E416", "H2O by weight", "%",
    () => $cc.economizer_mass_H2O / nonzero($cc.economizer_wet_mass) * 100);
  row("cc.economizer_wet_air", "E418", "Total wet air", "lb/MMBtu",
    () => (
      (1 + $.humidity)
      * (
        $cc.oxygen_supplied * tables.molar.mass("O2")
        + $cc.nitrogen_supplied * tables.molar.mass("N2")
      )
    ), { uses: ["humidity", "cc.oxygen_supplied", "cc.nitrogen_supplied"] });
  row("cc.theoretical_air", "E417", "Theoretical wet air", "lb/MMBtu",
    () => $cc.economizer_wet_air / nonzero($.total_air) * 100);
  row("cc.economizer_molar_mass", "E419", "Molar mass of the wet gas", "lb/lbmol",
    () => $cc.economizer_wet_mass / nonzero($cc.economizer_wet_moles));
  row("cc.economizer_volume", "E496", "Flue gas per unit of heat", "scf/MMBtu",
    () => $cc.economizer_wet_moles * tables.gas.volume("standard"),
    { uses: ["cc.economizer_wet_moles"] });
  row("cc.economizer_air_ratio", "E501", "Total air", "%", () => $.total_air);
  row("cc.economizer_excess_air", "E502", "Excess air", "%", () => $cc.economizer_air_ratio - 100);
}

// Coal and ash rates
function compute_coal_and_ash_rates() {
  row("cc.heat_input", "E491", "Heat input to the boiler", "MMBtu/hr",
    () => $.unit_size * $.heat_rate / 1000);
  row("cc.coal_rate", "E492", "Coal to the boiler", "ton/hr",
    () => $cc.heat_input / nonzero($cc.heating_value) * 500);
  row("cc.coal_per_heat", "E493", "Coal per unit of heat", "lb/MMBtu",
    () => $cc.coal_rate / nonzero($cc.heat_input) * 2000);
  row("cc.ash_per_heat", "E421", "Total ash per unit of heat", "lb/MMBtu",
    () => $cc.fuel_mass_ash + $cc.unburned_carbon * tables.molar.mass("C"),
    { uses: ["cc.fuel_mass_ash", "cc.unburned_carbon"] });
  row("cc.bottom_ash_per_heat", "E423", "Bottom ash per unit of heat", "lb/MMBtu",
    () => roundTo($.bottom_ash_share * $cc.ash_per_heat / 100, 0.0001),
    { uses: ["bottom_ash_share", "cc.ash_per_heat"] });
  row("cc.fly_ash_per_heat", "E422", "Fly ash per unit of heat", "lb/MMBtu",
    () => roundTo($cc.ash_per_heat - $cc.bottom_ash_per_heat, 1e-05),
    { uses: ["cc.ash_per_heat", "cc.bottom_ash_per_heat"] });
  row("cc.fly_ash_rate", "E519", "Fly ash", "ton/hr",
    () => $cc.fly_ash_per_heat * $cc.heat_input / 2000);
  row("cc.bottom_ash_rate", "E520", "Bottom ash", "ton/hr",
    () => $cc.bottom_ash_per_heat * $cc.heat_input / 2000);
  row("cc.ash_rate", "E521", "Total ash", "ton/hr", () => $cc.fly_ash_rate + $cc.bottom_ash_rate);
}

// NOx control costs
function compute_nox_control_costs_3() {
  row("nox_cost_removed", "", "NOx removed", "ton/yr",
    () => $.nox_reduction * $cc.economizer_mass_NOx * $cc.heat_input * $cc.operating_hours / 2000);
  refuseUnless("nox_cost_removed", () => $.nox_cost_removed > 0, "removed > 0",
    "There is nothing to remove, so there is no cost per ton.");
}

// Constants
function compute_constants_3() {
  row("nox.ammonia_per_nox", "", "Ammonia for each lb of NOx, mole for mole", "lb/lb",
    () => 0.3702);
  row("nox.urea_per_nox", "", "Urea for each lb of NOx, at a ratio of 1", "lb/lb", () => 0.65);
  row("nox.gas_constant", "", "Volume of an ideal gas at one atmosphere", "acf/lbmol degR",
    () => 0.7302);
  row("nox.reagent_storage", "", "Reagent in stock at startup", "day", () => 60);
}

// Flue gas after the economizer
function compute_flue_gas_after_the_economizer_2() {
  row("cc.economizer_gas_flow", "E497", "Flue gas", "scfm",
    () => $cc.economizer_volume * $cc.heat_input / 60);
  row("cc.economizer_gas_rate", "E498", "Wet flue gas", "lb/hr",
    () => $cc.economizer_wet_mass * $cc.heat_input);
  row("cc.economizer_air_rate", "E500", "Wet air, by mass", "lb/hr",
    () => $cc.economizer_wet_air * $cc.heat_input);
  row("cc.economizer_air_flow", "E499", "Wet air", "scfm",
    () => (
      $cc.economizer_air_rate
      / nonzero(tables.molar.mass("air"))
      * tables.gas.volume("standard")
      / 60
    ), { uses: ["cc.economizer_air_rate"] });
}

// Economic factors
function compute_economic_factors() {
  row("cc.since_1998_escalation", "", "From 1998: Escalation", "$/$1998",
    () => (
      1
      * (
        $.has_cost_index ? branch(0, $.cost_index / 388)
        : branch(1, power(1 + $.capital_escalation / 100, $.cost_year - 1998))
      )
    ), { uses: ["has_cost_index", "cost_index", "capital_escalation", "cost_year"] });
  row("cc.since_1990_escalation", "", "From 1990: Escalation", "$/$1990",
    () => (
      1
      * (
        $.has_cost_index ? branch(0, $.cost_index / 357.6)
        : branch(1, power(1 + $.capital_escalation / 100, $.cost_year - 1990))
      )
    ), { uses: ["has_cost_index", "cost_index", "capital_escalation", "cost_year"] });
  row("cc.construction_period", "E528", "Construction period", "yr",
    () => tables.construction.period($.unit_size), { uses: ["unit_size"] });
  row("cc.current_present_worth", "E531", "Current dollars: P/A factor", "",
    () => sum(
      range(1, $.service_life / 1), (t_) => power((1 + 0) / nonzero(1 + $.discount_rate / 100), t_)
    ), { uses: ["service_life", "discount_rate"] });
  row("cc.current_annuity", "E532", "Current dollars: A/P factor", "",
    () => 1 / nonzero($cc.current_present_worth));
  row("cc.current_consumables_worth", "E534", "Current dollars: P/AE factor of consumables", "",
    () => sum(
      range(1, $.service_life / 1),
      (t_) => power((1 + $.consumables_escalation / 100) / nonzero(1 + $.discount_rate / 100), t_),
    ), { uses: ["service_life", "consumables_escalation", "discount_rate"] });
  row("cc.current_capital_worth", "E535", "Current dollars: P/AE factor of capital", "",
    () => sum(
      range(1, $.service_life / 1),
      (t_) => power((1 + $.capital_escalation / 100) / nonzero(1 + $.discount_rate / 100), t_),
    ), { uses: ["service_life", "capital_escalation", "discount_rate"] });
  row("cc.current_consumables_factor", "E537",
    "Current dollars: Levelization factor of consumables", "",
    () => $cc.current_consumables_worth * $cc.current_annuity);
  row("cc.current_capital_factor", "E538", "Current dollars: Levelization factor of capital", "",
    () => $cc.current_capital_worth * $cc.current_annuity);
  row("cc.constant_present_worth", "E541", "Constant dollars: P/A factor", "",
    () => sum(
      range(1, $.service_life / 1),
      (t_) => power((1 + $.inflation / 100) / nonzero(1 + $.discount_rate / 100), t_),
    ), { uses: ["service_life", "inflation", "discount_rate"] });
  row("cc.constant_annuity", "E542", "Constant dollars: A/P factor", "",
    () => 1 / nonzero($cc.constant_present_worth));
  row("cc.constant_consumables_worth", "E544", "Constant dollars: P/AE factor of consumables", "",
    () => sum(
      range(1, $.service_life / 1),
      (t_) => power((1 + $.consumables_escalation / 100) / nonzero(1 + $.discount_rate / 100), t_),
    ), { uses: ["service_life", "consumables_escalation", "discount_rate"] });
  row("cc.constant_capital_worth", "E545", "Constant dollars: P/AE factor of capital", "",
    () => sum(
      range(1, $.service_life / 1),
      (t_) => power((1 + $.capital_escalation / 100) / nonzero(1 + $.discount_rate / 100), t_),
    ), { uses: ["service_life", "capital_escalation", "discount_rate"] });
  row("cc.constant_consumables_factor", "E547",
    "Constant dollars: Levelization factor of consumables", "",
    () => $cc.constant_consumables_worth * $cc.constant_annuity);
  row("cc.constant_capital_factor", "E548", "Constant dollars: Levelization factor of capital", "",
    () => $cc.constant_capital_worth * $cc.constant_annuity);
  row("cc.funds_growth", "E550", "Z, the growth of funds over escalation", "",
    () => (1 + $.funds_rate / 100) / nonzero(1 + $.capital_escalation / 100));
  row("cc.one_year_cash_factor", "E557", "1 year: TCE factor", "",
    () => sum(range(0, 1 - 1), (t_) => power(1 + $.capital_escalation / 100, -t_)) / 1,
    { uses: ["capital_escalation"] });
  row("cc.one_year_funds_factor", "D557", "1 year: AFDC factor", "",
    () => sum(range(0, 1 - 1), (t_) => power($cc.funds_growth, t_)) / 1 - $cc.one_year_cash_factor,
    { uses: ["cc.funds_growth", "cc.one_year_cash_factor"] });
  row("cc.two_years_cash_factor", "E558", "2 years: TCE factor", "",
    () => sum(range(0, 2 - 1), (t_) => power(1 + $.capital_escalation / 100, -t_)) / 2,
    { uses: ["capital_escalation"] });
  row("cc.two_years_funds_factor", "D558", "2 years: AFDC factor", "",
    () => sum(range(0, 2 - 1), (t_) => power($cc.funds_growth, t_)) / 2 - $cc.two_years_cash_factor,
    { uses: ["cc.funds_growth", "cc.two_years_cash_factor"] });
  row("cc.three_years_cash_factor", "E559", "3 years: TCE factor", "",
    () => sum(range(0, 3 - 1), (t_) => power(1 + $.capital_escalation / 100, -t_)) / 3,
    { uses: ["capital_escalation"] });
  row("cc.three_years_funds_factor", "D559", "3 years: AFDC factor", "",
    () => (
      sum(range(0, 3 - 1), (t_) => power($cc.funds_growth, t_)) / 3 - $cc.three_years_cash_factor
    ), { uses: ["cc.funds_growth", "cc.three_years_cash_factor"] });
  row("cc.four_years_cash_factor", "E560", "4 years: TCE factor", "",
    () => sum(range(0, 4 - 1), (t_) => power(1 + $.capital_escalation / 100, -t_)) / 4,
    { uses: ["capital_escalation"] });
  row("cc.four_years_funds_factor", "D560", "4 years: AFDC factor", "",
    () => sum(range(0, 4 - 1), (t_) => power($cc.funds_growth, t_)) / 4 - $cc.four_years_cash_factor,
    { uses: ["cc.funds_growth", "cc.four_years_cash_factor"] });
  row("cc.five_years_cash_factor", "E561", "5 years: TCE factor", "",
    () => sum(range(0, 5 - 1), (t_) => power(1 + $.capital_escalation / 100, -t_)) / 5,
    { uses: ["capital_escalation"] });
  row("cc.five_years_funds_factor", "D561", "5 years: AFDC factor", "",
    () => sum(range(0, 5 - 1), (t_) => power($cc.funds_growth, t_)) / 5 - $cc.five_years_cash_factor,
    { uses: ["cc.funds_growth", "cc.five_years_cash_factor"] });
  row("cc.six_years_cash_factor", "E562", "6 years: TCE factor", "",
    () => sum(range(0, 6 - 1), (t_) => power(1 + $.capital_escalation / 100, -t_)) / 6,
    { uses: ["capital_escalation"] });
  row("cc.six_years_funds_factor", "D562", "6 years: AFDC factor", "",
    () => sum(range(0, 6 - 1), (t_) => power($cc.funds_growth, t_)) / 6 - $cc.six_years_cash_factor,
    { uses: ["cc.funds_growth", "cc.six_years_cash_factor"] });
  row("cc.building_cash_factor", "", "This unit: TCE factor", "",
    () => (
      sum(
        range(0, $cc.construction_period / 1 - 1),
        (t_) => power(1 + $.capital_escalation / 100, -t_),
      )
      / nonzero($cc.construction_period / 1)
    ), { uses: ["cc.construction_period", "capital_escalation"] });
  row("cc.building_funds_factor", "", "This unit: AFDC factor", "",
    () => (
      sum(range(0, $cc.construction_period / 1 - 1), (t_) => power($cc.funds_growth, t_))
      / nonzero($cc.construction_period / 1)
      - $cc.building_cash_factor
    ), { uses: ["cc.construction_period", "cc.funds_growth", "cc.building_cash_factor"] });
}

// Constants
function compute_constants_4() {
  row("nox.escalation", "", "Escalation from 1998", "$/$1998", () => $cc.since_1998_escalation);
}

// Flue gas after the air heater
function compute_flue_gas_after_the_air_heater() {
  row("cc.wet_leak", "E442", "Wet air leaking in", "lbmol/MMBtu",
    () => $.air_leakage * $cc.economizer_wet_moles / 100);
  row("cc.dry_leak", "E441", "Dry air leaking in", "lbmol/MMBtu",
    () => $cc.wet_leak / nonzero(1 + $cc.molar_humidity));
  row("cc.leak_flow", "E510", "Wet air leakage", "scfm",
    () => $cc.dry_leak * (1 + $.humidity) * tables.gas.volume("standard") * $cc.heat_input / 60,
    { uses: ["cc.dry_leak", "humidity", "cc.heat_input"] });
  row("cc.leak_rate", "E511", "Wet air leakage, by mass", "lb/hr",
    () => $cc.dry_leak * (1 + $.humidity) * tables.molar.mass("air") * $cc.heat_input,
    { uses: ["cc.dry_leak", "humidity", "cc.heat_input"] });
  row("cc.air_heater_moles_CO2", "E431", "Moles: CO2", "lbmol/MMBtu",
    () => $cc.economizer_moles_CO2);
  row("cc.air_heater_moles_N2", "E435", "Moles: N2", "lbmol/MMBtu",
    () => $cc.economizer_moles_N2 + 0.79 * $cc.dry_leak);
  row("cc.air_heater_moles_SO2", "E434", "Moles: SO2", "lbmol/MMBtu",
    () => $cc.economizer_moles_SO2);
  row("cc.air_heater_moles_O2", "E436", "Moles: O2", "lbmol/MMBtu",
    () => $cc.economizer_moles_O2 + 0.21 * $cc.dry_leak);
  row("cc.air_heater_moles_HCl", "E433", "Moles: HCl", "lbmol/MMBtu",
    () => $cc.economizer_moles_HCl);
  row("cc.air_heater_moles_NOx", "E432", "Moles: NOx", "lbmol/MMBtu",
    () => $cc.economizer_moles_NOx);
  row("cc.air_heater_moles_H2O", "E437", "Moles: H2O", "lbmol/MMBtu",
    () => $cc.economizer_moles_H2O + $cc.wet_leak - $cc.dry_leak);
  row("cc.air_heater_dry_moles", "E438", "Moles: Total dry", "lbmol/MMBtu",
    () => (
      $cc.air_heater_moles_CO2
      + $cc.air_heater_moles_N2
      + $cc.air_heater_moles_SO2
      + $cc.air_heater_moles_O2
      + $cc.air_heater_moles_HCl
      + $cc.air_heater_moles_NOx
    ));
  row("cc.air_heater_wet_moles", "E439", "Moles: Total wet", "lbmol/MMBtu",
    () => $cc.air_heater_dry_moles + $cc.air_heater_moles_H2O);
  row("cc.air_heater_wet_share_CO2", "E446", "Wet gas by volume: CO2", "%",
    () => $cc.air_heater_moles_CO2 / nonzero($cc.air_heater_wet_moles) * 100);
  row("cc.air_heater_wet_share_N2", "E447", "Wet gas by volume: N2", "%",
    () => $cc.air_heater_moles_N2 / nonzero($cc.air_heater_wet_moles) * 100);
  row("cc.air_heater_wet_share_SO2", "E450", "Wet gas by volume: SO2", "ppmv",
    () => $cc.air_heater_moles_SO2 / nonzero($cc.air_heater_wet_moles) * 1000000);
  row("cc.air_heater_wet_share_O2", "E445", "Wet gas by volume: O2", "%",
    () => $cc.air_heater_moles_O2 / nonzero($cc.air_heater_wet_moles) * 100);
  row("cc.air_heater_wet_share_HCl", "E449", "Wet gas by volume: HCl", "ppmv",
    () => $cc.air_heater_moles_HCl / nonzero($cc.air_heater_wet_moles) * 1000000);
  row("cc.air_heater_wet_share_NOx", "E448", "Wet gas by volume: NOx", "ppmv",
    () => $cc.air_heater_moles_NOx / nonzero($cc.air_heater_wet_moles) * 1000000);
  row("cc.air_heater_wet_share_H2O", "E451", "Wet gas by volume: H2O", "%",
    () => $cc.air_heater_moles_H2O / nonzero($cc.air_heater_wet_moles) * 100);
  row("cc.air_heater_wet_share_total", "E452", "Wet gas by volume: Total", "%",
    () => (
      $cc.air_heater_wet_share_CO2
      + $cc.air_heater_wet_share_N2
      + $cc.air_heater_wet_share_SO2 / 10000
      + $cc.air_heater_wet_share_O2
      + $cc.air_heater_wet_share_HCl / 10000
      + $cc.air_heater_wet_share_NOx / 10000
      + $cc.air_heater_wet_share_H2O
    ));
  row("cc.air_heater_dry_share_CO2", "E456", "Dry gas by volume: CO2", "%",
    () => $cc.air_heater_moles_CO2 / nonzero($cc.air_heater_dry_moles) * 100);
  row("cc.air_heater_dry_share_N2", "E457", "Dry gas by volume: N2", "%",
    () => $cc.air_heater_moles_N2 / nonzero($cc.air_heater_dry_moles) * 100);
  row("cc.air_heater_dry_share_SO2", "E460", "Dry gas by volume: SO2", "ppmv",
    () => $cc.air_heater_moles_SO2 / nonzero($cc.air_heater_dry_moles) * 1000000);
  row("cc.air_heater_dry_share_O2", "E455", "Dry gas by volume: O2", "%",
    () => $cc.air_heater_moles_O2 / nonzero($cc.air_heater_dry_moles) * 100);
  row("cc.air_heater_dry_share_HCl", "E459", "Dry gas by volume: HCl", "ppmv",
    () => $cc.air_heater_moles_HCl / nonzero($cc.air_heater_dry_moles) * 1000000);
  row("cc.air_heater_dry_share_NOx", "E458", "Dry gas by volume: NOx", "ppmv",
    () => $cc.air_heater_moles_NOx / nonzero($cc.air_heater_dry_moles) * 1000000);
  row("cc.air_heater_dry_share_H2O", "E461", "Dry gas by volume: H2O", "%", () => 0);
  row("cc.air_heater_dry_share_total", "E462", "Dry gas by volume: Total", "%",
    () => (
      $cc.air_heater_dry_share_CO2
      + $cc.air_heater_dry_share_N2
      + $cc.air_heater_dry_share_SO2 / 10000
      + $cc.air_heater_dry_share_O2
      + $cc.air_heater_dry_share_HCl / 10000
      + $cc.air_heater_dry_share_NOx / 10000
      + $cc.air_heater_dry_share_H2O
    ));
  row("cc.air_heater_mass_CO2", "E467", "Mass: CO2", "lb/MMBtu",
    () => $cc.air_heater_moles_CO2 * tables.molar.mass("CO2"),
    { uses: ["cc.air_heater_moles_CO2"] });
  row("cc.air_heater_mass_N2", "E468", "Mass: N2", "lb/MMBtu",
    () => $cc.air_heater_moles_N2 * tables.molar.mass("N2"), { uses: ["cc.air_heater_moles_N2"] });
  row("cc.air_heater_mass_SO2", "E471", "Mass: SO2", "lb/MMBtu",
    () => $cc.air_heater_moles_SO2 * tables.molar.mass("SO2"),
    { uses: ["cc.air_heater_moles_SO2"] });
  row("cc.air_heater_mass_O2", "E466", "Mass: O2", "lb/MMBtu",
    () => $cc.air_heater_moles_O2 * tables.molar.mass("O2"), { uses: ["cc.air_heater_moles_O2"] });
  row("cc.air_heater_mass_HCl", "E470", "Mass: HCl", "lb/MMBtu",
    () => $cc.air_heater_moles_HCl * tables.molar.mass("HCl"),
    { uses: ["cc.air_heater_moles_HCl"] });
  row("cc.air_heater_mass_NOx", "E469", "Mass: NOx", "lb/MMBtu",
    () => $cc.air_heater_moles_NOx * tables.molar.mass("NOx"),
    { uses: ["cc.air_heater_moles_NOx"] });
  row("cc.air_heater_mass_H2O", "E472", "Mass: H2O", "lb/MMBtu",
    () => $cc.air_heater_moles_H2O * tables.molar.mass("H2O"),
    { uses: ["cc.air_heater_moles_H2O"] });
  row("cc.air_heater_dry_mass", "E473", "Mass: Total dry", "lb/MMBtu",
    () => (
      $cc.air_heater_mass_CO2
      + $cc.air_heater_mass_N2
      + $cc.air_heater_mass_SO2
      + $cc.air_heater_mass_O2
      + $cc.air_heater_mass_HCl
      + $cc.air_heater_mass_NOx
    ));
  row("cc.air_heater_wet_mass", "E474", "Mass: Total wet", "lb/MMBtu",
    () => $cc.air_heater_dry_mass + $cc.air_heater_mass_H2O);
  row("cc.air_heater_water_share", "E475", "H2O by weight", "%",
    () => $cc.air_heater_mass_H2O / nonzero($cc.air_heater_wet_mass) * 100);
  row("cc.air_heater_wet_air", "E476", "Total wet air", "lb/MMBtu",
    () => $cc.economizer_wet_air + $cc.dry_leak * (1 + $.humidity) * tables.molar.mass("air"),
    { uses: ["cc.economizer_wet_air", "cc.dry_leak", "humidity"] });
  row("cc.air_heater_molar_mass", "E477", "Molar mass of the wet gas", "lb/lbmol",
    () => $cc.air_heater_wet_mass / nonzero($cc.air_heater_wet_moles));
  row("cc.air_heater_volume", "E505", "Flue gas per unit of heat", "scf/MMBtu",
    () => $cc.air_heater_wet_moles * tables.gas.volume("standard"),
    { uses: ["cc.air_heater_wet_moles"] });
  row("cc.air_heater_gas_flow", "E506", "Flue gas", "scfm",
    () => $cc.air_heater_volume * $cc.heat_input / 60);
  row("cc.air_heater_gas_rate", "E507", "Wet flue gas", "lb/hr",
    () => $cc.air_heater_wet_mass * $cc.heat_input);
  row("cc.air_heater_air_rate", "E509", "Wet air, by mass", "lb/hr",
    () => $cc.air_heater_wet_air * $cc.heat_input);
  row("cc.air_heater_air_flow", "E508", "Wet air", "scfm",
    () => (
      $cc.air_heater_air_rate
      / nonzero(tables.molar.mass("air"))
      * tables.gas.volume("standard")
      / 60
    ), { uses: ["cc.air_heater_air_rate"] });
  row("cc.air_heater_air_ratio", "E512", "Equivalent total air", "%",
    () => $cc.air_heater_wet_air / nonzero($cc.theoretical_air) * 100);
  row("cc.air_heater_excess_air", "E513", "Equivalent excess air", "%",
    () => $cc.air_heater_air_ratio - 100);
  row("cc.duct_temperature", "E514", "Temperature", "degF", () => $.gas_temperature);
  row("cc.duct_pressure", "E515", "Pressure", "inH2O", () => $.gas_pressure);
  row("cc.duct_absolute_pressure", "", "Absolute pressure", "inHg",
    () => $.ambient_pressure + $cc.duct_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "cc.duct_pressure"] });
  refuseUnless("cc.duct_absolute_pressure", () => $cc.duct_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("cc.duct_standard_flow", "", "Standard flow", "scfm", () => $cc.air_heater_gas_flow);
  row("cc.duct_actual_flow", "E516", "Actual flow", "acfm",
    () => (
      $cc.duct_standard_flow
      * 1
      * ($cc.duct_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($cc.duct_absolute_pressure)
    ), { uses: ["cc.duct_standard_flow", "cc.duct_temperature", "cc.duct_absolute_pressure"] });
}

// SCR sizing
function compute_scr_sizing() {
  row("nox.scr_ammonia", "D8", "Ammonia injection rate", "lb/hr",
    () => $nox.ammonia_per_nox * $.scr_ammonia_ratio * $.scr_inlet_nox * $cc.heat_input);
  row("nox.space_velocity", "D9", "Space velocity", "1/hr",
    () => (
      $.given_space_velocity > 0 ? branch(0, $.given_space_velocity)
      : branch(1, 6131.06 / 3 * power($.scr_reduction, -0.241) * power($.scr_ammonia_ratio, -2.306))
    ), { uses: ["given_space_velocity", "scr_reduction", "scr_ammonia_ratio"] });
  row("nox.catalyst_volume", "D10", "Gross catalyst volume", "ft^3",
    () => $cc.economizer_gas_flow * 1 / nonzero($nox.space_velocity) * 60);
  row("nox.reactor_flow", "", "Gas flow through the reactors, at 750 °F", "acfm",
    () => $cc.economizer_gas_flow * 1 * 1210 / 530);
  row("nox.preheater_duty", "", "Air preheater duty, from gas at 725 °F", "Btu/hr",
    () => (
      $cc.economizer_gas_flow
      * 1
      / nonzero($nox.gas_constant * 530)
      * 7.9
      * Math.abs(725 - $.gas_temperature)
      * 60
    ), { uses: ["cc.economizer_gas_flow", "nox.gas_constant", "gas_temperature"] });
  row("nox.hot_end", "", "Temperature difference at the hot end", "delta_degF", () => 125);
  row("nox.cold_end", "", "Temperature difference at the cold end", "delta_degF",
    () => $.gas_temperature - $.air_temperature);
  row("nox.mean_difference", "", "Log-mean temperature difference", "delta_degF",
    () => (
      Math.abs($nox.hot_end - $nox.cold_end) < 1e-06 ? branch(0, $nox.hot_end)
      : branch(
        1,
        ($nox.hot_end - $nox.cold_end)
        / nonzero(checked(Math.log, $nox.hot_end / nonzero($nox.cold_end))),
      )
    ), { uses: ["nox.hot_end", "nox.cold_end"] });
}

// SCR capital cost
function compute_scr_capital_cost() {
  row("nox.scr_capital_year", "D15", "Cost basis year", "", () => $.cost_year);
  row("nox.reactors", "D17", "Reactor housing and installation", "$",
    () => (
      18650
      * $.reactor_count
      * power($nox.catalyst_volume / nonzero($.reactor_count), 0.489)
      * 388
      / 357.3
      * $nox.escalation
    ));
  row("nox.ammonia_system", "D18", "Ammonia handling and injection", "$",
    () => 50800 * power($nox.scr_ammonia, 0.482) * 388 / 357.3 * $nox.escalation);
  row("nox.ductwork", "D19", "Ductwork and fans", "$",
    () => 143.66 * power($nox.reactor_flow, 0.694) * 388 / 314 * $nox.escalation);
  row("nox.preheaters", "D20", "Air preheater modifications", "$",
    () => (
      1370000
      * $.preheater_count
      * power(
        $nox.preheater_duty / nonzero($nox.mean_difference) / 4400000 / nonzero($.preheater_count),
        0.8,
      )
      * 388
      / 357.3
      * $nox.escalation
    ));
  row("nox.scr_other", "D21", "Other direct capital costs", "$",
    () => (100000 + 300000 * power($.unit_size / 550, 0.6)) * 388 / 357.3 * $nox.escalation);
  row("nox.scr_direct_equipment_cost", "D22", "Equipment cost", "$",
    () => $nox.reactors + $nox.ammonia_system + $nox.ductwork + $nox.preheaters + $nox.scr_other);
  row("nox.scr_direct_instruments", "D23", "Instruments and controls", "$",
    () => 0.02 * $nox.scr_direct_equipment_cost);
  row("nox.scr_direct_taxes", "D24", "Taxes", "$",
    () => $.sales_tax * $nox.scr_direct_equipment_cost / 100);
  row("nox.scr_direct_freight", "D25", "Freight", "$", () => 0.05 * $nox.scr_direct_equipment_cost);
  row("nox.scr_direct_purchased", "D26", "Total direct cost", "$",
    () => (
      $nox.scr_direct_equipment_cost
      + $nox.scr_direct_instruments
      + $nox.scr_direct_taxes
      + $nox.scr_direct_freight
    ));
  row("nox.scr_plant_retrofitted", "D28", "Total direct cost with retrofit factor", "$",
    () => $nox.scr_direct_purchased * $.retrofit_factor);
  row("nox.scr_plant_facilities", "D29", "General facilities", "$",
    () => $.scr_rate_facilities * $nox.scr_plant_retrofitted / 100);
  row("nox.scr_plant_engineering", "D30", "Engineering fees", "$",
    () => $.scr_rate_engineering * $nox.scr_plant_retrofitted / 100);
  row("nox.scr_plant_contingency", "D31", "Contingency", "$",
    () => $.scr_rate_contingency * $nox.scr_plant_retrofitted / 100);
  row("nox.scr_plant_plant_cost", "D32", "Total plant cost (TPC)", "$",
    () => (
      $nox.scr_plant_retrofitted
      + $nox.scr_plant_facilities
      + $nox.scr_plant_engineering
      + $nox.scr_plant_contingency
    ));
  row("nox.initial_ammonia", "D41", "Initial ammonia", "$",
    () => (
      $nox.scr_ammonia * $.capacity_factor * $nox.reagent_storage * $.scr_ammonia_price * 0.00012
    ));
  row("nox.initial_catalyst", "D42", "Initial catalyst", "$",
    () => $nox.catalyst_volume * $.catalyst_price);
  row("nox.scr_marked_up", "D33", "TPC with the prime contractor's markup", "$",
    () => $nox.scr_plant_plant_cost * (1 + $.contractor_markup / 100));
  row("nox.scr_cash", "D34", "Total cash expended (TCE)", "$",
    () => $nox.scr_marked_up * $cc.building_cash_factor);
  row("nox.scr_funds", "D36", "Allowance for funds during construction (AFDC)", "$",
    () => $nox.scr_marked_up * $cc.building_funds_factor);
  row("nox.scr_investment", "D38", "Total plant investment (TPI)", "$",
    () => $nox.scr_cash + $nox.scr_funds);
  row("nox.scr_inventory", "", "Inventory capital", "$",
    () => $nox.initial_ammonia + $nox.initial_catalyst);
}

// SCR O&M cost
function compute_scr_o_m_cost() {
  row("nox.scr_om_year", "D49", "Cost basis year", "", () => $.cost_year);
  row("nox.scr_ammonia_cost", "D51", "Ammonia", "$/yr",
    () => $nox.scr_ammonia * $cc.operating_hours * $.scr_ammonia_price / 2000);
  row("nox.catalyst_replacement", "D52", "Catalyst replacement", "$/yr",
    () => $nox.initial_catalyst / nonzero($.catalyst_life));
  row("nox.catalyst_disposal", "D53", "Catalyst disposal", "$/yr",
    () => $nox.catalyst_volume * 48 / nonzero($.catalyst_life) * $.scr_waste_price / 2000);
  row("nox.scr_energy", "", "Electricity used", "kWh/yr",
    () => (5.801 * $cc.duct_actual_flow - 545133) * ($.capacity_factor / 100) / 0.628);
  warnUnless("nox.scr_energy", () => $nox.scr_energy >= 0, "scr_energy >= 0",
    "The gas flow is below the range of this fit, which gives a negative cost.");
  row("nox.scr_power_cost", "D54", "Electricity", "$/yr",
    () => $nox.scr_energy * $.power_price / 1000);
  row("nox.scr_steam", "", "Steam used", "klb/yr",
    () => 33.29 * $nox.scr_ammonia * ($.capacity_factor / 100) - 14.91);
  warnUnless("nox.scr_steam", () => $nox.scr_steam >= 0, "scr_steam >= 0",
    "The ammonia rate is below the range of this fit, which gives a negative cost.");
  row("nox.scr_steam_cost", "D55", "Steam", "$/yr", () => $nox.scr_steam * $.steam_price);
  row("nox.scr_labor", "D56", "Operating labor", "$/yr",
    () => (1341 + 5.363 * $.unit_size) * $.operating_wage);
  row("nox.scr_maintenance", "D57", "Maintenance", "$/yr",
    () => $.scr_rate_maintenance * $nox.scr_plant_plant_cost / 1 / 100);
  row("nox.scr_om", "D58", "Total O&M", "$/yr",
    () => (
      $nox.scr_ammonia_cost
      + $nox.catalyst_replacement
      + $nox.catalyst_disposal
      + $nox.scr_power_cost
      + $nox.scr_steam_cost
      + $nox.scr_labor
      + $nox.scr_maintenance
    ));
}

// SCR capital cost
function compute_scr_capital_cost_2() {
  row("nox.scr_startup", "", "A month of O&M at full load", "$",
    () => (
      (
        $nox.scr_labor
        + $nox.scr_maintenance
        + $nox.scr_ammonia_cost / nonzero($.capacity_factor) * 100
      )
      * 1
      / 12
    ), { holdable: true });
  row("nox.scr_preproduction", "D39", "Preproduction costs", "$",
    () => 0.02 * $nox.scr_investment + $nox.scr_startup);
  row("nox.scr_total", "D43", "Total capital requirement (TCR)", "$",
    () => $nox.scr_investment + $nox.scr_preproduction + $nox.scr_inventory);
  row("nox.scr_per_kw", "D44", "TCR per kW", "$/kW",
    () => $nox.scr_total / nonzero($.unit_size) / 1000);
}

// SNCR sizing
function compute_sncr_sizing() {
  row("nox.injectors", "D64", "Number of wall injectors", "",
    () => (
      $.given_injectors > 0 ? branch(0, $.given_injectors)
      : branch(1, (8.6 + 0.03 * $.unit_size - 1.3 * $.sncr_reduction) * $.injector_levels)
    ), { uses: ["given_injectors", "unit_size", "sncr_reduction", "injector_levels"] });
  row("nox.lances", "D65", "Number of lances", "",
    () => (
      $.given_lances > 0 ? branch(0, $.given_lances)
      : branch(1, (2 + 0.013 * $.unit_size) * $.lance_levels)
    ), { uses: ["given_lances", "unit_size", "lance_levels"] });
  row("nox.urea", "D66", "Urea injection rate", "lb/hr",
    () => $nox.urea_per_nox * $.urea_ratio * $.sncr_inlet_nox * $cc.heat_input);
  row("nox.sncr_ammonia", "D67", "Ammonia injection rate", "lb/hr",
    () => $nox.ammonia_per_nox * $.sncr_ammonia_ratio * $.sncr_inlet_nox * $cc.heat_input);
  row("nox.uses_urea", "", "Is the reagent urea?", "", () => $.sncr_reagent === "Urea",
    { kind: "yes or no" });
  warnUnless("nox.injectors", () => !$nox.uses_urea || $nox.injectors + $nox.lances > 0,
    "not uses_urea or injectors + lances > 0",
    "With no injectors and no lances, no urea can reach the gas.",
    { uses: ["nox.uses_urea", "nox.injectors", "nox.lances"] });
  row("nox.reagent_spending", "", "Cost of reagent at full load", "$/hr",
    () => (
      $nox.uses_urea ? branch(0, $nox.urea * $.urea_price / 2000)
      : branch(1, $nox.sncr_ammonia * $.sncr_ammonia_price / 2000)
    ),
    { uses: ["nox.uses_urea", "nox.urea", "urea_price", "nox.sncr_ammonia", "sncr_ammonia_price"] });
  row("nox.heater_flow", "", "Gas flow to the air heater, at 678 °F", "acfm",
    () => $cc.economizer_gas_rate / 29 * $nox.gas_constant * 1138 / 60);
}

// SNCR capital cost
function compute_sncr_capital_cost() {
  row("nox.sncr_capital_year", "D71", "Cost basis year", "", () => $.cost_year);
  row("nox.urea_storage", "D74", "Urea: Storage and handling", "$",
    () => (
      $nox.uses_urea
      ? branch(0, 38143 * power($nox.urea / 8.7, 0.417) * 0.915 * 388 / 357.6 * $nox.escalation)
      : branch(1, 0)
    ), { uses: ["nox.uses_urea", "nox.urea", "nox.escalation"] });
  row("nox.urea_injection", "D75", "Urea: Injection", "$",
    () => (
      $nox.uses_urea
      ? branch(
        0,
        (117809 + 10477 * $nox.injectors + 53111 * $nox.lances)
        * 0.915
        * 388
        / 357.6
        * $nox.escalation,
      )
      : branch(1, 0)
    ), { uses: ["nox.uses_urea", "nox.injectors", "nox.lances", "nox.escalation"] });
  row("nox.urea_controls", "D76", "Urea: Controls and miscellaneous", "$",
    () => (
      $nox.uses_urea
      ? branch(
        0,
        (96082 + 106 * $.unit_size + 898 * $nox.injectors + 2433 * $nox.lances)
        * 0.915
        * 388
        / 357.6
        * $nox.escalation,
      )
      : branch(1, 0)
    ), { uses: ["nox.uses_urea", "unit_size", "nox.injectors", "nox.lances", "nox.escalation"] });
  row("nox.urea_heater", "D77", "Urea: Air heater modifications", "$",
    () => (
      $nox.uses_urea
      ? branch(0, 11.2 * power($nox.heater_flow, 0.772) * 0.915 * 388 / 357.6 * $nox.escalation)
      : branch(1, 0)
    ), { uses: ["nox.uses_urea", "nox.heater_flow", "nox.escalation"] });
  row("nox.ammonia_equipment", "D79", "Ammonia: Storage, handling, injection and controls", "$",
    () => (
      $nox.uses_urea ? branch(0, 0)
      : branch(1, 63822 * power($.unit_size, 0.6) * 0.655 * 388 / 357.6 * $nox.escalation)
    ), { uses: ["nox.uses_urea", "unit_size", "nox.escalation"] });
  row("nox.ammonia_heater", "D80", "Ammonia: Air heater modifications", "$",
    () => (
      $nox.uses_urea ? branch(0, 0)
      : branch(1, 11.2 * power($nox.heater_flow, 0.772) * 0.655 * 388 / 357.6 * $nox.escalation)
    ), { uses: ["nox.uses_urea", "nox.heater_flow", "nox.escalation"] });
  row("nox.sncr_direct", "D81", "Total direct cost", "$",
    () => (
      $nox.urea_storage
      + $nox.urea_injection
      + $nox.urea_controls
      + $nox.urea_heater
      + $nox.ammonia_equipment
      + $nox.ammonia_heater
    ));
  row("nox.sncr_plant_retrofitted", "D83", "Total direct cost with retrofit factor", "$",
    () => $nox.sncr_direct * $.retrofit_factor);
  row("nox.sncr_plant_facilities", "D84", "General facilities", "$",
    () => $.sncr_rate_facilities * $nox.sncr_plant_retrofitted / 100);
  row("nox.sncr_plant_engineering", "D85", "Engineering fees", "$",
    () => $.sncr_rate_engineering * $nox.sncr_plant_retrofitted / 100);
  row("nox.sncr_plant_contingency", "D86", "Contingency", "$",
    () => $.sncr_rate_contingency * $nox.sncr_plant_retrofitted / 100);
  row("nox.sncr_plant_plant_cost", "D87", "Total plant cost (TPC)", "$",
    () => (
      $nox.sncr_plant_retrofitted
      + $nox.sncr_plant_facilities
      + $nox.sncr_plant_engineering
      + $nox.sncr_plant_contingency
    ));
  row("nox.stocking_load", "", "Load for which reagent is stocked", "%", () => $.capacity_factor,
    { holdable: true });
  row("nox.sncr_marked_up", "D88", "TPC with the prime contractor's markup", "$",
    () => $nox.sncr_plant_plant_cost * (1 + $.contractor_markup / 100));
  row("nox.sncr_cash", "D89", "Total cash expended (TCE)", "$",
    () => $nox.sncr_marked_up * $cc.building_cash_factor);
  row("nox.sncr_funds", "D91", "Allowance for funds during construction (AFDC)", "$",
    () => $nox.sncr_marked_up * $cc.building_funds_factor);
  row("nox.sncr_investment", "D93", "Total plant investment (TPI)", "$",
    () => $nox.sncr_cash + $nox.sncr_funds);
  row("nox.sncr_inventory", "D95", "Inventory capital", "$",
    () => $nox.reagent_spending * $nox.stocking_load * $nox.reagent_storage * 0.24);
}

// SNCR O&M cost
function compute_sncr_o_m_cost() {
  row("nox.sncr_om_year", "D103", "Cost basis year", "", () => $.cost_year);
  row("nox.sncr_labor", "D105", "Operating and supervisory labor", "$/yr",
    () => 0.25 * 8760 * $.operating_wage);
  row("nox.sncr_maintenance", "D106", "Maintenance labor and materials", "$/yr",
    () => $.sncr_rate_maintenance * $nox.sncr_plant_plant_cost / 1 / 100);
  row("nox.reagent_cost", "D107", "Reagent", "$/yr",
    () => $nox.reagent_spending * $cc.operating_hours);
  row("nox.sncr_power", "", "Power used", "kW",
    () => (
      $.sncr_reagent === "Urea" ? branch(0, 5.97 + 0.29 * $nox.injectors + 0.87 * $nox.lances)
      : branch(
        1,
        $.ammonia_carrier === "Steam" ? branch(2, 0.12 * $.unit_size)
        : branch(3, 4.23 * $.unit_size),
      )
    ), { uses: ["sncr_reagent", "nox.injectors", "nox.lances", "ammonia_carrier", "unit_size"] });
  row("nox.sncr_power_cost", "D108", "Electricity", "$/yr",
    () => $nox.sncr_power * $cc.operating_hours * $.power_price / 1000);
  row("nox.water_cost", "D109", "Water", "$/yr",
    () => (
      $.sncr_reagent === "Urea"
      ? branch(
        0, (1 * $nox.injectors + 2.5 * $nox.lances) * $cc.operating_hours * $.water_price * 0.06
      )
      : branch(1, 0)
    ),
    { uses: ["sncr_reagent", "nox.injectors", "nox.lances", "cc.operating_hours", "water_price"] });
  row("nox.sncr_steam_cost", "D110", "Steam for atomizing", "$/yr",
    () => (
      !$nox.uses_urea && $.ammonia_carrier === "Steam"
      ? branch(0, 99.2 * $cc.generation * $.steam_price / 1000)
      : branch(1, 0)
    ), { uses: ["nox.uses_urea", "ammonia_carrier", "cc.generation", "steam_price"] });
  row("nox.sncr_om", "D111", "Total O&M", "$/yr",
    () => (
      $nox.sncr_labor
      + $nox.sncr_maintenance
      + $nox.reagent_cost
      + $nox.sncr_power_cost
      + $nox.water_cost
      + $nox.sncr_steam_cost
    ));
}

// SNCR capital cost
function compute_sncr_capital_cost_2() {
  row("nox.sncr_startup", "", "A month of O&M at full load", "$",
    () => (
      (
        $nox.sncr_labor
        + $nox.sncr_maintenance
        + ($nox.reagent_cost + $nox.water_cost) / nonzero($.capacity_factor) * 100
      )
      * 1
      / 12
    ), { holdable: true });
  row("nox.sncr_preproduction", "D94", "Preproduction costs", "$",
    () => 0.02 * $nox.sncr_investment + $nox.sncr_startup);
  row("nox.sncr_total", "D97", "Total capital requirement (TCR)", "$",
    () => $nox.sncr_investment + $nox.sncr_preproduction + $nox.sncr_inventory);
  row("nox.sncr_per_kw", "D98", "TCR per kW", "$/kW",
    () => $nox.sncr_total / nonzero($.unit_size) / 1000);
}

// Low-NOx burner capital cost
function compute_low_nox_burner_capital_cost() {
  row("nox.lnb_capital_year", "D119", "Cost basis year", "", () => $.cost_year);
  row("nox.lnb_capital", "D121", "Total capital requirement with retrofit (TCR)", "$",
    () => (
      tables.burners.cost($.boiler_type, $.lnb_difficulty)
      * $.unit_size
      * power(300 / nonzero($.unit_size), tables.burners.exponent($.boiler_type, $.lnb_difficulty))
      * 388
      / 357.6
      * $nox.escalation
      * 1000
    ), { uses: ["boiler_type", "lnb_difficulty", "unit_size", "nox.escalation"] });
  row("nox.lnb_per_kw", "D122", "TCR per kW", "$/kW",
    () => $nox.lnb_capital / nonzero($.unit_size) / 1000);
}

// Low-NOx burner O&M cost
function compute_low_nox_burner_o_m_cost() {
  row("nox.lnb_om_year", "D128", "Cost basis year", "", () => $.cost_year);
  row("nox.lnb_labor", "D129", "Maintenance labor", "$/yr",
    () => $.lnb_labor_rate * $nox.lnb_capital / 1 / 100);
  row("nox.lnb_materials", "D130", "Maintenance materials", "$/yr",
    () => $.lnb_materials_rate * $nox.lnb_capital / 1 / 100);
  row("nox.lnb_overhead", "D131", "Control, administration and overhead", "$/yr",
    () => 0.3 * $nox.lnb_labor);
  row("nox.lnb_om", "D132", "Total O&M", "$/yr",
    () => $nox.lnb_labor + $nox.lnb_materials + $nox.lnb_overhead);
}

// Gas reburning sizing
function compute_gas_reburning_sizing() {
  refuseUnless("nox.reburn_fraction",
    () => $.given_reburn_fraction > 0 || (0.55 <= $.ngr_reduction && $.ngr_reduction <= 0.65),
    "given_reburn_fraction > 0 or 0.55 <= ngr_reduction <= 0.65",
    "The workbook calculates the fraction only in this range.",
    { uses: ["given_reburn_fraction", "ngr_reduction"] });
}

// Gas reburning O&M cost
function compute_gas_reburning_o_m_cost() {
  warnUnless("nox.ngr_maintenance", () => $.cost_year === 1998, "cost_year = 1998",
    "The credit for burning less coal stays in 1998 dollars. It does not follow cost_year.");
  warnUnless("nox.gas_cost", () => $.cost_year === 1998 || $cc.coal_price !== 1.5,
    "cost_year = 1998 or coal_price != 1.50 [$/MMBtu]",
    "The coal is still at its 1998 price. For that of cost_year, set the coal to Own and give own_price.",
    { uses: ["cost_year", "cc.coal_price"] });
}

// Gas reburning sizing
function compute_gas_reburning_sizing_2() {
  row("nox.reburn_fraction", "D139", "Fraction of the heat input that is gas", "",
    () => (
      $.given_reburn_fraction > 0 ? branch(0, $.given_reburn_fraction)
      : branch(1, ($.ngr_reduction - 0.48) / 0.86)
    ), { uses: ["given_reburn_fraction", "ngr_reduction"] });
  row("nox.bottom_ash", "D140", "Bottom ash rate", "ton/yr",
    () => $.bottom_ash_share * $cc.ultimate_ash * $cc.coal_rate * $cc.operating_hours / 20 / 10000);
  warnUnless("nox.bottom_ash", () => $nox.bottom_ash === 0, "bottom_ash = 0",
    "The workbook counts a twentieth of the bottom ash, so the savings on waste are too low.");
}

// Gas reburning capital cost
function compute_gas_reburning_capital_cost() {
  row("nox.ngr_capital_year", "D146", "Cost basis year", "", () => $.cost_year);
  row("nox.pipeline", "D148", "Gas pipeline from the fence to the boiler", "$",
    () => 372700 * checked(Math.exp, 0.00264 * $.unit_size) * 388 / 357.6 * $nox.escalation,
    { uses: ["unit_size", "nox.escalation"] });
  row("nox.gas_injectors", "D149", "Fuel injectors, overfire air ports, piping and dampers", "$",
    () => (
      power($.unit_size / 500, 0.214)
      * (3237.657 * $.unit_size + 1504675)
      * 388
      / 357.6
      * $nox.escalation
    ));
  warnUnless("nox.pipeline", () => $nox.pipeline <= $nox.gas_injectors,
    "pipeline <= gas_injectors",
    "The exponential fit has run away: the pipeline costs more than all the work on the boiler.");
  row("nox.ngr_direct", "D150", "Total direct cost", "$", () => $nox.pipeline + $nox.gas_injectors);
  row("nox.ngr_plant_retrofitted", "D152", "Total direct cost with retrofit factor", "$",
    () => $nox.ngr_direct * $.retrofit_factor);
  row("nox.ngr_plant_facilities", "D153", "General facilities", "$",
    () => $.ngr_rate_facilities * $nox.ngr_plant_retrofitted / 100);
  row("nox.ngr_plant_engineering", "D154", "Engineering fees", "$",
    () => $.ngr_rate_engineering * $nox.ngr_plant_retrofitted / 100);
  row("nox.ngr_plant_contingency", "D155", "Contingency", "$",
    () => $.ngr_rate_contingency * $nox.ngr_plant_retrofitted / 100);
  row("nox.ngr_plant_plant_cost", "D156", "Total plant cost (TPC)", "$",
    () => (
      $nox.ngr_plant_retrofitted
      + $nox.ngr_plant_facilities
      + $nox.ngr_plant_engineering
      + $nox.ngr_plant_contingency
    ));
  row("nox.ngr_marked_up", "D157", "TPC with the prime contractor's markup", "$",
    () => $nox.ngr_plant_plant_cost * (1 + $.contractor_markup / 100));
  row("nox.ngr_cash", "D158", "Total cash expended (TCE)", "$",
    () => $nox.ngr_marked_up * $cc.building_cash_factor);
  row("nox.ngr_funds", "D160", "Allowance for funds during construction (AFDC)", "$",
    () => $nox.ngr_marked_up * $cc.building_funds_factor);
  row("nox.ngr_investment", "D162", "Total plant investment (TPI)", "$",
    () => $nox.ngr_cash + $nox.ngr_funds);
  row("nox.ngr_inventory", "D164", "Inventory capital", "$", () => 0);
}

// Gas reburning O&M cost
function compute_gas_reburning_o_m_cost_2() {
  row("nox.ngr_om_year", "D172", "Cost basis year", "", () => $.cost_year);
  row("nox.milling_energy", "", "Electricity saved on each ton of coal displaced", "kWh/ton",
    () => 95100000 / 4380000);
  row("nox.power_savings", "D174", "Savings on electricity", "$/yr",
    () => (
      -(
        $nox.reburn_fraction
        * $cc.coal_rate
        * $cc.operating_hours
        * $nox.milling_energy
        * $.power_price
      )
      / 1000
    ));
  row("nox.ngr_maintenance", "D175", "Maintenance", "$/yr",
    () => (
      $.ngr_rate_maintenance * $nox.ngr_plant_plant_cost / 1 / 100
      - 1387.5 * $nox.reburn_fraction * power($.unit_size / 500, 0.6)
    ));
  warnUnless("nox.ngr_maintenance", () => $nox.ngr_maintenance >= 0, "ngr_maintenance >= 0",
    "The credit for burning less coal exceeds the maintenance.");
  row("nox.landfilled_fly_ash", "", "Fly ash that counts toward the savings", "ton/yr",
    () => (
      $.retrofit_factor > 1 ? branch(0, 4.336 * $cc.fly_ash_rate * $.capacity_factor * 20)
      : branch(1, 0)
    ), { uses: ["retrofit_factor", "cc.fly_ash_rate", "capacity_factor"] });
  row("nox.waste_savings", "D176", "Savings on waste disposal", "$/yr",
    () => -($nox.reburn_fraction * ($nox.bottom_ash + $nox.landfilled_fly_ash) * $.ngr_waste_price));
  row("nox.gas_cost", "D177", "Natural gas, less the coal that it displaces", "$/yr",
    () => (
      $nox.reburn_fraction * $cc.heat_input * $cc.operating_hours * ($.gas_price - $cc.coal_price)
    ));
}

// Gas reburning capital cost
function compute_gas_reburning_capital_cost_2() {
  warnUnless("nox.ngr_preproduction", () => $nox.gas_cost === 0, "gas_cost = 0",
    "The workbook leaves the gas out of the month of O&M that starting up takes.");
}

// Gas reburning O&M cost
function compute_gas_reburning_o_m_cost_3() {
  row("nox.ngr_om", "D178", "Total O&M", "$/yr",
    () => $nox.power_savings + $nox.ngr_maintenance + $nox.waste_savings + $nox.gas_cost);
}

// Gas reburning capital cost
function compute_gas_reburning_capital_cost_3() {
  row("nox.ngr_startup", "", "A month of O&M at full load", "$",
    () => ($nox.ngr_maintenance + $nox.waste_savings / nonzero($.capacity_factor) * 100) * 1 / 12,
    { holdable: true });
  row("nox.ngr_preproduction", "D163", "Preproduction costs", "$",
    () => 0.02 * $nox.ngr_investment + $nox.ngr_startup);
  warnUnless("nox.ngr_preproduction", () => $nox.ngr_preproduction >= 0, "preproduction >= 0",
    "The savings on waste make the cost of starting up negative.");
  row("nox.ngr_total", "D166", "Total capital requirement (TCR)", "$",
    () => $nox.ngr_investment + $nox.ngr_preproduction + $nox.ngr_inventory);
  refuseUnless("nox.ngr_total", () => $nox.ngr_total > 0, "total > 0",
    "The savings on waste, which the workbook takes off the capital, exceed all of it. Check ngr_waste_price, heat_rate and cost_index.");
  row("nox.ngr_per_kw", "D167", "TCR per kW", "$/kW",
    () => $nox.ngr_total / nonzero($.unit_size) / 1000);
}

// NOx control costs
function compute_nox_control_costs_4() {
  row("nox_cost_capital", "C266", "NOx control: total capital requirement (TCR)", "$",
    () => (
      $.nox_control === "SCR" ? branch(0, $nox.scr_total)
      : $.nox_control === "SNCR" ? branch(1, $nox.sncr_total)
      : $.nox_control === "LNB" ? branch(2, $nox.lnb_capital)
      : branch(3, $nox.ngr_total)
    ),
    { uses: ["nox_control", "nox.scr_total", "nox.sncr_total", "nox.lnb_capital", "nox.ngr_total"] });
  row("nox_cost_capital_per_kw", "C267", "TCR per kW", "$/kW",
    () => $.nox_cost_capital / nonzero($.unit_size) / 1000);
  row("nox_cost_first_fixed_yearly", "C269", "First year: Fixed O&M: a year", "$/yr",
    () => (
      $.nox_control === "SCR" ? branch(0, $nox.scr_labor + $nox.scr_maintenance)
      : $.nox_control === "SNCR" ? branch(1, $nox.sncr_labor + $nox.sncr_maintenance)
      : $.nox_control === "LNB" ? branch(2, $nox.lnb_om)
      : branch(3, $nox.ngr_maintenance)
    ),
    {
      uses: [
        "nox_control", "nox.scr_labor", "nox.scr_maintenance", "nox.sncr_labor",
        "nox.sncr_maintenance", "nox.lnb_om", "nox.ngr_maintenance",
      ]
    });
  row("nox_cost_first_fixed_per_kw", "C270", "First year: Fixed O&M: per kW", "$/kW yr",
    () => $.nox_cost_first_fixed_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_first_fixed_per_kwh", "C271", "First year: Fixed O&M: per kWh", "mills/kWh",
    () => $.nox_cost_first_fixed_yearly / nonzero($cc.generation));
  row("nox_cost_first_fixed_per_ton", "C272", "First year: Fixed O&M: per ton removed", "$/ton",
    () => $.nox_cost_first_fixed_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_first_variable_yearly", "C273", "First year: Variable O&M: a year", "$/yr",
    () => (
      $.nox_control === "SCR" ? branch(0, $nox.scr_om - $nox.scr_labor - $nox.scr_maintenance)
      : $.nox_control === "SNCR" ? branch(1, $nox.sncr_om - $nox.sncr_labor - $nox.sncr_maintenance)
      : $.nox_control === "LNB" ? branch(2, 0)
      : branch(3, $nox.ngr_om - $nox.ngr_maintenance)
    ),
    {
      uses: [
        "nox_control", "nox.scr_om", "nox.scr_labor", "nox.scr_maintenance", "nox.sncr_om",
        "nox.sncr_labor", "nox.sncr_maintenance", "nox.ngr_om", "nox.ngr_maintenance",
      ]
    });
  row("nox_cost_first_variable_per_kw", "C274", "First year: Variable O&M: per kW", "$/kW yr",
    () => $.nox_cost_first_variable_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_first_variable_per_kwh", "C275", "First year: Variable O&M: per kWh", "mills/kWh",
    () => $.nox_cost_first_variable_yearly / nonzero($cc.generation));
  row("nox_cost_first_variable_per_ton", "C276", "First year: Variable O&M: per ton removed",
    "$/ton", () => $.nox_cost_first_variable_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_first_charges_yearly", "C277", "First year: Fixed charges: a year", "$/yr",
    () => $.first_charge * $.nox_cost_capital / 1 / 100);
  row("nox_cost_first_charges_per_kw", "C278", "First year: Fixed charges: per kW", "$/kW yr",
    () => $.nox_cost_first_charges_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_first_charges_per_kwh", "C279", "First year: Fixed charges: per kWh", "mills/kWh",
    () => $.nox_cost_first_charges_yearly / nonzero($cc.generation));
  row("nox_cost_first_charges_per_ton", "C280", "First year: Fixed charges: per ton removed",
    "$/ton", () => $.nox_cost_first_charges_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_first_total_yearly", "C281", "First year: Total: a year", "$/yr",
    () => (
      $.nox_cost_first_fixed_yearly
      + $.nox_cost_first_variable_yearly
      + $.nox_cost_first_charges_yearly
    ));
  row("nox_cost_first_total_per_kw", "C282", "First year: Total: per kW", "$/kW yr",
    () => $.nox_cost_first_total_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_first_total_per_kwh", "C283", "First year: Total: per kWh", "mills/kWh",
    () => $.nox_cost_first_total_yearly / nonzero($cc.generation));
  row("nox_cost_first_total_per_ton", "C284", "First year: Total: per ton removed", "$/ton",
    () => $.nox_cost_first_total_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_current_fixed_yearly", "", "Levelized, current dollars: Fixed O&M: a year", "$/yr",
    () => $.nox_cost_first_fixed_yearly * $cc.current_consumables_factor);
  row("nox_cost_current_fixed_per_kw", "C286", "Levelized, current dollars: Fixed O&M: per kW",
    "$/kW yr", () => $.nox_cost_current_fixed_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_current_fixed_per_kwh", "C287", "Levelized, current dollars: Fixed O&M: per kWh",
    "mills/kWh", () => $.nox_cost_current_fixed_yearly / nonzero($cc.generation));
  row("nox_cost_current_fixed_per_ton", "C288",
    "Levelized, current dollars: Fixed O&M: per ton removed", "$/ton",
    () => $.nox_cost_current_fixed_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_current_variable_yearly", "", "Levelized, current dollars: Variable O&M: a year",
    "$/yr", () => $.nox_cost_first_variable_yearly * $cc.current_consumables_factor);
  row("nox_cost_current_variable_per_kw", "C289",
    "Levelized, current dollars: Variable O&M: per kW", "$/kW yr",
    () => $.nox_cost_current_variable_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_current_variable_per_kwh", "C290",
    "Levelized, current dollars: Variable O&M: per kWh", "mills/kWh",
    () => $.nox_cost_current_variable_yearly / nonzero($cc.generation));
  row("nox_cost_current_variable_per_ton", "C291",
    "Levelized, current dollars: Variable O&M: per ton removed", "$/ton",
    () => $.nox_cost_current_variable_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_current_charges_yearly", "", "Levelized, current dollars: Fixed charges: a year",
    "$/yr", () => $.nox_cost_first_charges_yearly / nonzero($.first_charge) * $.level_charge);
  row("nox_cost_current_charges_per_kw", "C292",
    "Levelized, current dollars: Fixed charges: per kW", "$/kW yr",
    () => $.nox_cost_current_charges_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_current_charges_per_kwh", "C293",
    "Levelized, current dollars: Fixed charges: per kWh", "mills/kWh",
    () => $.nox_cost_current_charges_yearly / nonzero($cc.generation));
  row("nox_cost_current_charges_per_ton", "C294",
    "Levelized, current dollars: Fixed charges: per ton removed", "$/ton",
    () => $.nox_cost_current_charges_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_current_total_yearly", "", "Levelized, current dollars: Total: a year", "$/yr",
    () => (
      $.nox_cost_current_fixed_yearly
      + $.nox_cost_current_variable_yearly
      + $.nox_cost_current_charges_yearly
    ));
  row("nox_cost_current_total_per_kw", "C295", "Levelized, current dollars: Total: per kW",
    "$/kW yr", () => $.nox_cost_current_total_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_current_total_per_kwh", "C296", "Levelized, current dollars: Total: per kWh",
    "mills/kWh", () => $.nox_cost_current_total_yearly / nonzero($cc.generation));
  row("nox_cost_current_total_per_ton", "C297",
    "Levelized, current dollars: Total: per ton removed", "$/ton",
    () => $.nox_cost_current_total_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_constant_fixed_yearly", "", "Levelized, constant dollars: Fixed O&M: a year",
    "$/yr", () => $.nox_cost_first_fixed_yearly * $cc.constant_consumables_factor);
  row("nox_cost_constant_fixed_per_kw", "C299", "Levelized, constant dollars: Fixed O&M: per kW",
    "$/kW yr", () => $.nox_cost_constant_fixed_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_constant_fixed_per_kwh", "C300", "Levelized, constant dollars: Fixed O&M: per kWh",
    "mills/kWh", () => $.nox_cost_constant_fixed_yearly / nonzero($cc.generation));
  row("nox_cost_constant_fixed_per_ton", "C301",
    "Levelized, constant dollars: Fixed O&M: per ton removed", "$/ton",
    () => $.nox_cost_constant_fixed_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_constant_variable_yearly", "", "Levelized, constant dollars: Variable O&M: a year",
    "$/yr", () => $.nox_cost_first_variable_yearly * $cc.constant_consumables_factor);
  row("nox_cost_constant_variable_per_kw", "C302",
    "Levelized, constant dollars: Variable O&M: per kW", "$/kW yr",
    () => $.nox_cost_constant_variable_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_constant_variable_per_kwh", "C303",
    "Levelized, constant dollars: Variable O&M: per kWh", "mills/kWh",
    () => $.nox_cost_constant_variable_yearly / nonzero($cc.generation));
  row("nox_cost_constant_variable_per_ton", "C304",
    "Levelized, constant dollars: Variable O&M: per ton removed", "$/ton",
    () => $.nox_cost_constant_variable_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_constant_charges_yearly", "", "Levelized, constant dollars: Fixed charges: a year",
    "$/yr",
    () => $.nox_cost_first_charges_yearly / nonzero($.first_real_charge) * $.level_real_charge);
  row("nox_cost_constant_charges_per_kw", "C305",
    "Levelized, constant dollars: Fixed charges: per kW", "$/kW yr",
    () => $.nox_cost_constant_charges_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_constant_charges_per_kwh", "C306",
    "Levelized, constant dollars: Fixed charges: per kWh", "mills/kWh",
    () => $.nox_cost_constant_charges_yearly / nonzero($cc.generation));
  row("nox_cost_constant_charges_per_ton", "C307",
    "Levelized, constant dollars: Fixed charges: per ton removed", "$/ton",
    () => $.nox_cost_constant_charges_yearly / nonzero($.nox_cost_removed));
  row("nox_cost_constant_total_yearly", "", "Levelized, constant dollars: Total: a year", "$/yr",
    () => (
      $.nox_cost_constant_fixed_yearly
      + $.nox_cost_constant_variable_yearly
      + $.nox_cost_constant_charges_yearly
    ));
  row("nox_cost_constant_total_per_kw", "C308", "Levelized, constant dollars: Total: per kW",
    "$/kW yr", () => $.nox_cost_constant_total_yearly / nonzero($.unit_size) / 1000);
  row("nox_cost_constant_total_per_kwh", "C309", "Levelized, constant dollars: Total: per kWh",
    "mills/kWh", () => $.nox_cost_constant_total_yearly / nonzero($cc.generation));
  row("nox_cost_constant_total_per_ton", "C310",
    "Levelized, constant dollars: Total: per ton removed", "$/ton",
    () => $.nox_cost_constant_total_yearly / nonzero($.nox_cost_removed));
}

// Particulate control costs
function compute_particulate_control_costs() {
  row("pm_cost_technology", "C312", "Technology", "", () => $.pm_technology, { kind: "text" });
}

// Flue gas to the particulate control
function compute_flue_gas_to_the_particulate_control() {
  row("pm.escalation", "", "Escalation from 1990", "$/$1990", () => $cc.since_1990_escalation);
  row("pm.after_dryer", "", "Does a spray dryer come first?", "", () => $.so2_control === "LSD",
    { kind: "yes or no" });
  row("pm.nox_weight", "", "Molar mass at which NOx is counted", "lb/lbmol",
    () => (
      $pm.after_dryer ? branch(0, tables.molar.mass("NOx")) : branch(1, tables.molar.mass("NO2"))
    ), { uses: ["pm.after_dryer"] });
}

// Flue gas
function compute_flue_gas() {
  warnUnless("lsd.dryer_inlet_total", () => $.unit_size <= $.dryer_count * 300,
    "unit_size <= dryer_count * 300 [MW]", "One spray dryer takes the gas of 300 MW at most.");
  warnUnless("lsd.dryer_outlet_flow_H2O", () => $.dryer_count === 1, "dryer_count = 1",
    "The workbook takes the water in the solids of all the dryers from each one, so the gas holds too little water.");
}

// Lime
function compute_lime() {
  warnUnless("lsd.lime_moles",
    () => $.lime_ratio !== $cc.case_1_lime_ratio || $cc.ultimate_sulfur === 0.37,
    "lime_ratio != case_1_lime_ratio or cc.ultimate(sulfur) = 0.37%",
    "The default feed ratio is known to suit only the 0.37% sulfur of Case 1. Give lime_ratio.",
    { uses: ["lime_ratio", "cc.case_1_lime_ratio", "cc.ultimate_sulfur"] });
}

// Slurries and solids
function compute_slurries_and_solids() {
  warnUnless("lsd.dilution",
    () => 245 <= $.unit_size / nonzero($.dryer_count) && $.unit_size / nonzero($.dryer_count) <= 255,
    "245 [MW] <= unit_size / dryer_count <= 255 [MW]",
    "The workbook gives a dryer of any size the water of Case 1, where each takes the gas of 250 MW.",
    { uses: ["unit_size", "dryer_count"] });
}

// Equipment cost
function compute_equipment_cost() {
  refuseUnless("lsd.lsd_fan_count",
    () => $lsd.lsd_fan_count >= 1 && $lsd.lsd_fan_count === roundTo($lsd.lsd_fan_count, 1),
    "lsd_fan_count >= 1 and lsd_fan_count = round(lsd_fan_count)", "",
    { uses: ["lsd.lsd_fan_count"] });
  warnUnless("lsd.lsd_fan_count", () => $lsd.lsd_fan_count <= 12, "lsd_fan_count <= 12",
    "Our own check expects 12 at most.");
  warnUnless("lsd.cost_support", () => $.unit_size <= 1116, "unit_size <= 1116 [MW]",
    "This fit peaks at 1,116 MW, and then makes a larger plant cheaper.");
  warnUnless("lsd.cost_chimney", () => $.reheat, "reheat",
    "Turning off the limestone scrubber's reheat makes the workbook price this chimney by another fit, though a spray dryer has no reheat.");
}

// O&M
function compute_o_m() {
  warnUnless("lsd.water_cost", () => $.cost_year === 1998, "cost_year = 1998",
    "The workbook fixes the water at its 1998 price of $0.60 for 1,000 gallons, whatever cost_year is.");
}

// Constants
function compute_constants_5() {
  row("lsd.waste_moisture", "", "Water in the dried solids", "%", () => 2);
  row("lsd.water_per_solids", "", "Water for each lb of dried solids", "lb/lb",
    () => $lsd.waste_moisture / nonzero(1 - $lsd.waste_moisture / 100) / 100);
  row("lsd.dropout_share", "", "Share of the solids that falls out in a dryer", "%", () => 10);
}

// Flue gas
function compute_flue_gas_2() {
  row("lsd.inlet_temperature", "D24", "After the air heater: Temperature", "degF",
    () => $.gas_temperature);
  row("lsd.inlet_pressure", "D25", "After the air heater: Pressure", "inH2O", () => $.gas_pressure);
  row("lsd.inlet_absolute_pressure", "", "After the air heater: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsd.inlet_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsd.inlet_pressure"] });
  refuseUnless("lsd.inlet_absolute_pressure", () => $lsd.inlet_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsd.inlet_flow_CO2", "D28", "After the air heater: Flow: CO2", "lb/hr",
    () => $cc.air_heater_mass_CO2 * $cc.heat_input);
  row("lsd.inlet_flow_N2", "D29", "After the air heater: Flow: N2", "lb/hr",
    () => $cc.air_heater_mass_N2 * $cc.heat_input);
  row("lsd.inlet_flow_SO2", "D30", "After the air heater: Flow: SO2", "lb/hr",
    () => $cc.air_heater_mass_SO2 * $cc.heat_input);
  refuseUnless("lsd.inlet_flow_SO2", () => $lsd.inlet_flow_SO2 > 0, "flow(SO2) > 0",
    "The coal has no sulfur, so there is nothing to scrub.");
  row("lsd.inlet_flow_O2", "D31", "After the air heater: Flow: O2", "lb/hr",
    () => $cc.air_heater_mass_O2 * $cc.heat_input);
  row("lsd.inlet_flow_HCl", "D32", "After the air heater: Flow: HCl", "lb/hr",
    () => $cc.air_heater_mass_HCl * $cc.heat_input);
  row("lsd.inlet_flow_NOx", "D33", "After the air heater: Flow: NOx", "lb/hr",
    () => $cc.air_heater_mass_NOx * $cc.heat_input);
  row("lsd.inlet_flow_H2O", "D34", "After the air heater: Flow: H2O", "lb/hr",
    () => $cc.air_heater_mass_H2O * $cc.heat_input);
  row("lsd.inlet_standard_flow", "D26", "After the air heater: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsd.inlet_flow_NOx / nonzero(tables.molar.mass("NO2"))
        + (
          $lsd.inlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $lsd.inlet_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $lsd.inlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $lsd.inlet_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $lsd.inlet_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $lsd.inlet_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "lsd.inlet_flow_NOx", "lsd.inlet_flow_CO2", "lsd.inlet_flow_N2", "lsd.inlet_flow_SO2",
        "lsd.inlet_flow_O2", "lsd.inlet_flow_HCl", "lsd.inlet_flow_H2O",
      ]
    });
  row("lsd.inlet_actual_flow", "D27", "After the air heater: Actual flow", "acfm",
    () => (
      $lsd.inlet_standard_flow
      * 1
      * ($lsd.inlet_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsd.inlet_absolute_pressure)
    ),
    { uses: ["lsd.inlet_standard_flow", "lsd.inlet_temperature", "lsd.inlet_absolute_pressure"] });
  row("lsd.inlet_fly_ash", "D35", "After the air heater: Fly ash", "lb/hr",
    () => $cc.fly_ash_rate * 2000);
  row("lsd.inlet_total", "D36", "After the air heater: Total, gas only", "lb/hr",
    () => (
      $lsd.inlet_flow_CO2
      + $lsd.inlet_flow_N2
      + $lsd.inlet_flow_SO2
      + $lsd.inlet_flow_O2
      + $lsd.inlet_flow_HCl
      + $lsd.inlet_flow_NOx
      + $lsd.inlet_flow_H2O
    ));
  row("lsd.dryer_inlet_temperature", "D39", "To each dryer: Temperature", "degF",
    () => $lsd.inlet_temperature);
  row("lsd.dryer_inlet_pressure", "D40", "To each dryer: Pressure", "inH2O",
    () => $lsd.inlet_pressure);
  row("lsd.dryer_inlet_absolute_pressure", "", "To each dryer: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsd.dryer_inlet_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsd.dryer_inlet_pressure"] });
  refuseUnless("lsd.dryer_inlet_absolute_pressure", () => $lsd.dryer_inlet_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsd.dryer_inlet_flow_CO2", "D43", "To each dryer: Flow: CO2", "lb/hr",
    () => $lsd.inlet_flow_CO2 / nonzero($.dryer_count));
  row("lsd.dryer_inlet_flow_N2", "D44", "To each dryer: Flow: N2", "lb/hr",
    () => $lsd.inlet_flow_N2 / nonzero($.dryer_count));
  row("lsd.dryer_inlet_flow_SO2", "D45", "To each dryer: Flow: SO2", "lb/hr",
    () => $lsd.inlet_flow_SO2 / nonzero($.dryer_count));
  row("lsd.dryer_inlet_flow_O2", "D46", "To each dryer: Flow: O2", "lb/hr",
    () => $lsd.inlet_flow_O2 / nonzero($.dryer_count));
  row("lsd.dryer_inlet_flow_HCl", "D47", "To each dryer: Flow: HCl", "lb/hr",
    () => $lsd.inlet_flow_HCl / nonzero($.dryer_count));
  row("lsd.dryer_inlet_flow_NOx", "D48", "To each dryer: Flow: NOx", "lb/hr",
    () => $lsd.inlet_flow_NOx / nonzero($.dryer_count));
  row("lsd.dryer_inlet_flow_H2O", "D49", "To each dryer: Flow: H2O", "lb/hr",
    () => $lsd.inlet_flow_H2O / nonzero($.dryer_count));
  row("lsd.dryer_inlet_standard_flow", "D41", "To each dryer: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsd.dryer_inlet_flow_NOx / nonzero(tables.molar.mass("NO2"))
        + (
          $lsd.dryer_inlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $lsd.dryer_inlet_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $lsd.dryer_inlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $lsd.dryer_inlet_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $lsd.dryer_inlet_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $lsd.dryer_inlet_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "lsd.dryer_inlet_flow_NOx", "lsd.dryer_inlet_flow_CO2", "lsd.dryer_inlet_flow_N2",
        "lsd.dryer_inlet_flow_SO2", "lsd.dryer_inlet_flow_O2", "lsd.dryer_inlet_flow_HCl",
        "lsd.dryer_inlet_flow_H2O",
      ]
    });
  row("lsd.dryer_inlet_actual_flow", "D42", "To each dryer: Actual flow", "acfm",
    () => (
      $lsd.dryer_inlet_standard_flow
      * 1
      * ($lsd.dryer_inlet_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsd.dryer_inlet_absolute_pressure)
    ),
    {
      uses: [
        "lsd.dryer_inlet_standard_flow", "lsd.dryer_inlet_temperature",
        "lsd.dryer_inlet_absolute_pressure",
      ]
    });
}

// Equipment cost
function compute_equipment_cost_2() {
  warnUnless("lsd.cost_dryers", () => $lsd.dryer_inlet_actual_flow <= 1290000,
    "dryer_inlet.actual_flow <= 1290 [kacfm]",
    "This fit peaks near 1.29 million acfm, and then makes a larger dryer cheaper. Add dryers.");
}

// Flue gas
function compute_flue_gas_3() {
  row("lsd.dryer_inlet_fly_ash", "D50", "To each dryer: Fly ash", "lb/hr",
    () => $lsd.inlet_fly_ash / nonzero($.dryer_count));
  row("lsd.dryer_inlet_total", "D51", "To each dryer: Total, gas only", "lb/hr",
    () => (
      $lsd.dryer_inlet_flow_CO2
      + $lsd.dryer_inlet_flow_N2
      + $lsd.dryer_inlet_flow_SO2
      + $lsd.dryer_inlet_flow_O2
      + $lsd.dryer_inlet_flow_HCl
      + $lsd.dryer_inlet_flow_NOx
      + $lsd.dryer_inlet_flow_H2O
    ));
  row("lsd.dryer_outlet_temperature", "D54", "From the dryers: Temperature", "degF",
    () => $.dryer_temperature);
  refuseUnless("lsd.dryer_outlet_temperature",
    () => $lsd.dryer_outlet_temperature < $lsd.inlet_temperature,
    "temperature < inlet.temperature",
    "A spray dryer cools the gas. Check gas_temperature, and dryer_temperature or approach.");
  row("lsd.dryer_outlet_pressure", "D55", "From the dryers: Pressure", "inH2O",
    () => $lsd.dryer_inlet_pressure - $.dryer_drop);
  row("lsd.dryer_outlet_absolute_pressure", "", "From the dryers: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsd.dryer_outlet_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsd.dryer_outlet_pressure"] });
  refuseUnless("lsd.dryer_outlet_absolute_pressure", () => $lsd.dryer_outlet_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsd.dryer_outlet_flow_CO2", "D58", "From the dryers: Flow: CO2", "lb/hr",
    () => $.dryer_count * $lsd.dryer_inlet_flow_CO2);
  row("lsd.dryer_outlet_flow_N2", "D59", "From the dryers: Flow: N2", "lb/hr",
    () => $.dryer_count * $lsd.dryer_inlet_flow_N2);
  row("lsd.dryer_outlet_flow_HCl", "D62", "From the dryers: Flow: HCl", "lb/hr", () => 0);
  row("lsd.dryer_outlet_flow_NOx", "D63", "From the dryers: Flow: NOx", "lb/hr",
    () => $.dryer_count * $lsd.dryer_inlet_flow_NOx);
  row("lsd.cleaned_temperature", "D69", "After the particulate control: Temperature", "degF",
    () => $lsd.dryer_outlet_temperature);
  row("lsd.cleaned_pressure", "D70", "After the particulate control: Pressure", "inH2O",
    () => (
      $lsd.dryer_outlet_pressure
      - ($.pm_control === "ESP" ? branch(0, $.esp_drop) : branch(1, $.filter_drop))
    ), { uses: ["lsd.dryer_outlet_pressure", "pm_control", "esp_drop", "filter_drop"] });
  row("lsd.cleaned_absolute_pressure", "", "After the particulate control: Absolute pressure",
    "inHg",
    () => $.ambient_pressure + $lsd.cleaned_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsd.cleaned_pressure"] });
  refuseUnless("lsd.cleaned_absolute_pressure", () => $lsd.cleaned_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsd.cleaned_flow_CO2", "D73", "After the particulate control: Flow: CO2", "lb/hr",
    () => $lsd.dryer_outlet_flow_CO2);
  row("lsd.cleaned_flow_N2", "D74", "After the particulate control: Flow: N2", "lb/hr",
    () => $lsd.dryer_outlet_flow_N2);
  row("lsd.cleaned_flow_HCl", "D77", "After the particulate control: Flow: HCl", "lb/hr",
    () => $lsd.dryer_outlet_flow_HCl);
  row("lsd.cleaned_flow_NOx", "D78", "After the particulate control: Flow: NOx", "lb/hr",
    () => $lsd.dryer_outlet_flow_NOx);
  row("lsd.cleaned_fly_ash", "D80", "After the particulate control: Fly ash", "lb/hr",
    () => $.pm_limit * $cc.heat_input);
  row("lsd.stack_temperature", "D84", "After the ID fans: Temperature", "degF",
    () => $lsd.cleaned_temperature + 5);
  row("lsd.stack_pressure", "D85", "After the ID fans: Pressure", "inH2O", () => 1);
  row("lsd.stack_absolute_pressure", "", "After the ID fans: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsd.stack_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsd.stack_pressure"] });
  refuseUnless("lsd.stack_absolute_pressure", () => $lsd.stack_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsd.stack_flow_CO2", "D88", "After the ID fans: Flow: CO2", "lb/hr",
    () => $lsd.cleaned_flow_CO2);
  row("lsd.stack_flow_N2", "D89", "After the ID fans: Flow: N2", "lb/hr",
    () => $lsd.cleaned_flow_N2);
  row("lsd.stack_flow_HCl", "D92", "After the ID fans: Flow: HCl", "lb/hr",
    () => $lsd.cleaned_flow_HCl);
  row("lsd.stack_flow_NOx", "D93", "After the ID fans: Flow: NOx", "lb/hr",
    () => $lsd.cleaned_flow_NOx);
  row("lsd.stack_fly_ash", "D95", "After the ID fans: Fly ash", "lb/hr",
    () => $lsd.cleaned_fly_ash);
}

// Reactions
function compute_reactions() {
  row("lsd.so2_removed", "", "SO2 removed", "lbmol/hr",
    () => $.lsd_removal * $lsd.inlet_flow_SO2 / nonzero(tables.molar.mass("SO2")) / 100,
    { uses: ["lsd_removal", "lsd.inlet_flow_SO2"] });
  row("lsd.chloride_moles", "", "CaCl2 formed, molar", "lbmol/hr",
    () => $lsd.inlet_flow_HCl / nonzero(tables.molar.mass("HCl")) / 2,
    { uses: ["lsd.inlet_flow_HCl"] });
  row("lsd.chloride", "", "CaCl2 formed", "lb/hr",
    () => $lsd.chloride_moles * tables.molar.mass("CaCl2"), { uses: ["lsd.chloride_moles"] });
  row("lsd.chloride_gain_sulfite", "", "Solids gained from the HCl: CaSO3·½H2O", "lb/hr", () => 0);
  row("lsd.chloride_gain_gypsum", "", "Solids gained from the HCl: CaSO4·2H2O", "lb/hr", () => 0);
  row("lsd.chloride_gain_inerts", "", "Solids gained from the HCl: Fly ash and inerts", "lb/hr",
    () => $lsd.chloride);
  row("lsd.chloride_gain_hydrate", "", "Solids gained from the HCl: Ca(OH)2", "lb/hr",
    () => -($lsd.chloride_moles * tables.molar.mass("hydrate")), { uses: ["lsd.chloride_moles"] });
  row("lsd.in_dryer_sulfite_share", "B355",
    "In each dryer: Share of the SO2 removal that forms sulfite", "%", () => 60);
  row("lsd.in_dryer_sulfite_moles_SO2", "D356", "In each dryer: Sulfite reaction, molar: SO2",
    "lbmol/hr",
    () => $lsd.in_dryer_sulfite_share * ($lsd.so2_removed / nonzero($.dryer_count)) / 100);
  row("lsd.in_dryer_sulfite_moles_hydrate", "D357",
    "In each dryer: Sulfite reaction, molar: Ca(OH)2", "lbmol/hr",
    () => $lsd.in_dryer_sulfite_share * ($lsd.so2_removed / nonzero($.dryer_count)) / 100);
  row("lsd.in_dryer_sulfite_moles_H2O", "D358", "In each dryer: Sulfite reaction, molar: H2O",
    "lbmol/hr", () => $lsd.in_dryer_sulfite_moles_SO2 / 2);
  row("lsd.in_dryer_sulfite_moles_sulfite", "D359",
    "In each dryer: Sulfite reaction, molar: CaSO3·½H2O", "lbmol/hr",
    () => $lsd.in_dryer_sulfite_share * ($lsd.so2_removed / nonzero($.dryer_count)) / 100);
  row("lsd.in_dryer_sulfite_mass_SO2", "D360", "In each dryer: Sulfite reaction: SO2", "lb/hr",
    () => $lsd.in_dryer_sulfite_moles_SO2 * tables.molar.mass("SO2"),
    { uses: ["lsd.in_dryer_sulfite_moles_SO2"] });
  row("lsd.in_dryer_sulfite_mass_hydrate", "D361", "In each dryer: Sulfite reaction: Ca(OH)2",
    "lb/hr", () => $lsd.in_dryer_sulfite_moles_hydrate * tables.molar.mass("hydrate"),
    { uses: ["lsd.in_dryer_sulfite_moles_hydrate"] });
  row("lsd.in_dryer_sulfite_mass_H2O", "D362", "In each dryer: Sulfite reaction: H2O", "lb/hr",
    () => $lsd.in_dryer_sulfite_moles_H2O * tables.molar.mass("H2O"),
    { uses: ["lsd.in_dryer_sulfite_moles_H2O"] });
  row("lsd.in_dryer_sulfite_mass_sulfite", "D363", "In each dryer: Sulfite reaction: CaSO3·½H2O",
    "lb/hr", () => $lsd.in_dryer_sulfite_moles_sulfite * $cc.sulfite_molar_mass);
  row("lsd.in_dryer_sulfate_share", "B364",
    "In each dryer: Share of the SO2 removal that forms sulfate", "%", () => 20);
  row("lsd.in_dryer_sulfate_moles_hydrate", "D365",
    "In each dryer: Sulfate reaction, molar: Ca(OH)2", "lbmol/hr",
    () => $lsd.in_dryer_sulfate_share * ($lsd.so2_removed / nonzero($.dryer_count)) / 100);
  row("lsd.in_dryer_sulfate_moles_SO2", "D366", "In each dryer: Sulfate reaction, molar: SO2",
    "lbmol/hr",
    () => $lsd.in_dryer_sulfate_share * ($lsd.so2_removed / nonzero($.dryer_count)) / 100);
  row("lsd.in_dryer_sulfate_moles_O2", "D367", "In each dryer: Sulfate reaction, molar: O2",
    "lbmol/hr", () => $lsd.in_dryer_sulfate_moles_SO2 / 2);
  row("lsd.in_dryer_sulfate_moles_H2O", "D368", "In each dryer: Sulfate reaction, molar: H2O",
    "lbmol/hr",
    () => $lsd.in_dryer_sulfate_share * ($lsd.so2_removed / nonzero($.dryer_count)) / 100);
  row("lsd.in_dryer_sulfate_moles_gypsum", "D369",
    "In each dryer: Sulfate reaction, molar: CaSO4·2H2O", "lbmol/hr",
    () => $lsd.in_dryer_sulfate_share * ($lsd.so2_removed / nonzero($.dryer_count)) / 100);
  row("lsd.in_dryer_sulfate_mass_hydrate", "D370", "In each dryer: Sulfate reaction: Ca(OH)2",
    "lb/hr", () => $lsd.in_dryer_sulfate_moles_hydrate * tables.molar.mass("hydrate"),
    { uses: ["lsd.in_dryer_sulfate_moles_hydrate"] });
  row("lsd.in_dryer_sulfate_mass_SO2", "D371", "In each dryer: Sulfate reaction: SO2", "lb/hr",
    () => $lsd.in_dryer_sulfate_moles_SO2 * tables.molar.mass("SO2"),
    { uses: ["lsd.in_dryer_sulfate_moles_SO2"] });
  row("lsd.in_dryer_sulfate_mass_O2", "D372", "In each dryer: Sulfate reaction: O2", "lb/hr",
    () => $lsd.in_dryer_sulfate_moles_O2 * tables.molar.mass("O2"),
    { uses: ["lsd.in_dryer_sulfate_moles_O2"] });
  row("lsd.in_dryer_sulfate_mass_H2O", "D373", "In each dryer: Sulfate reaction: H2O", "lb/hr",
    () => $lsd.in_dryer_sulfate_moles_H2O * tables.molar.mass("H2O"),
    { uses: ["lsd.in_dryer_sulfate_moles_H2O"] });
  row("lsd.in_dryer_sulfate_mass_gypsum", "D374", "In each dryer: Sulfate reaction: CaSO4·2H2O",
    "lb/hr", () => $lsd.in_dryer_sulfate_moles_gypsum * tables.molar.mass("gypsum"),
    { uses: ["lsd.in_dryer_sulfate_moles_gypsum"] });
  row("lsd.in_dryer_gain_sulfite", "", "In each dryer: Solids gained: CaSO3·½H2O", "lb/hr",
    () => $lsd.in_dryer_sulfite_mass_sulfite);
  row("lsd.in_dryer_gain_gypsum", "", "In each dryer: Solids gained: CaSO4·2H2O", "lb/hr",
    () => $lsd.in_dryer_sulfate_mass_gypsum);
  row("lsd.in_dryer_gain_inerts", "", "In each dryer: Solids gained: Fly ash and inerts", "lb/hr",
    () => 0);
  row("lsd.in_dryer_gain_hydrate", "", "In each dryer: Solids gained: Ca(OH)2", "lb/hr",
    () => -($lsd.in_dryer_sulfite_mass_hydrate + $lsd.in_dryer_sulfate_mass_hydrate));
  row("lsd.in_collector_sulfite_share", "B377",
    "In the collector: Share of the SO2 removal that forms sulfite", "%", () => 15);
  row("lsd.in_collector_sulfite_moles_SO2", "D378",
    "In the collector: Sulfite reaction, molar: SO2", "lbmol/hr",
    () => $lsd.in_collector_sulfite_share * $lsd.so2_removed / 100);
  row("lsd.in_collector_sulfite_moles_hydrate", "D379",
    "In the collector: Sulfite reaction, molar: Ca(OH)2", "lbmol/hr",
    () => $lsd.in_collector_sulfite_share * $lsd.so2_removed / 100);
  row("lsd.in_collector_sulfite_moles_H2O", "D380",
    "In the collector: Sulfite reaction, molar: H2O", "lbmol/hr",
    () => $lsd.in_collector_sulfite_moles_SO2 / 2);
  row("lsd.in_collector_sulfite_moles_sulfite", "D381",
    "In the collector: Sulfite reaction, molar: CaSO3·½H2O", "lbmol/hr",
    () => $lsd.in_collector_sulfite_share * $lsd.so2_removed / 100);
  row("lsd.in_collector_sulfite_mass_SO2", "D382", "In the collector: Sulfite reaction: SO2",
    "lb/hr", () => $lsd.in_collector_sulfite_moles_SO2 * tables.molar.mass("SO2"),
    { uses: ["lsd.in_collector_sulfite_moles_SO2"] });
  row("lsd.in_collector_sulfite_mass_hydrate", "D383",
    "In the collector: Sulfite reaction: Ca(OH)2", "lb/hr",
    () => $lsd.in_collector_sulfite_moles_hydrate * tables.molar.mass("hydrate"),
    { uses: ["lsd.in_collector_sulfite_moles_hydrate"] });
  row("lsd.in_collector_sulfite_mass_H2O", "D384", "In the collector: Sulfite reaction: H2O",
    "lb/hr", () => $lsd.in_collector_sulfite_moles_H2O * tables.molar.mass("H2O"),
    { uses: ["lsd.in_collector_sulfite_moles_H2O"] });
  row("lsd.in_collector_sulfite_mass_sulfite", "D385",
    "In the collector: Sulfite reaction: CaSO3·½H2O", "lb/hr",
    () => $lsd.in_collector_sulfite_moles_sulfite * $cc.sulfite_molar_mass);
  row("lsd.in_collector_sulfate_share", "B386",
    "In the collector: Share of the SO2 removal that forms sulfate", "%", () => 5);
  row("lsd.in_collector_sulfate_moles_hydrate", "D387",
    "In the collector: Sulfate reaction, molar: Ca(OH)2", "lbmol/hr",
    () => $lsd.in_collector_sulfate_share * $lsd.so2_removed / 100);
  row("lsd.in_collector_sulfate_moles_SO2", "D388",
    "In the collector: Sulfate reaction, molar: SO2", "lbmol/hr",
    () => $lsd.in_collector_sulfate_share * $lsd.so2_removed / 100);
  row("lsd.in_collector_sulfate_moles_O2", "D389", "In the collector: Sulfate reaction, molar: O2",
    "lbmol/hr", () => $lsd.in_collector_sulfate_moles_SO2 / 2);
  row("lsd.in_collector_sulfate_moles_H2O", "D390",
    "In the collector: Sulfate reaction, molar: H2O", "lbmol/hr",
    () => $lsd.in_collector_sulfate_share * $lsd.so2_removed / 100);
  row("lsd.in_collector_sulfate_moles_gypsum", "D391",
    "In the collector: Sulfate reaction, molar: CaSO4·2H2O", "lbmol/hr",
    () => $lsd.in_collector_sulfate_share * $lsd.so2_removed / 100);
  row("lsd.in_collector_sulfate_mass_hydrate", "D392",
    "In the collector: Sulfate reaction: Ca(OH)2", "lb/hr",
    () => $lsd.in_collector_sulfate_moles_hydrate * tables.molar.mass("hydrate"),
    { uses: ["lsd.in_collector_sulfate_moles_hydrate"] });
  row("lsd.in_collector_sulfate_mass_SO2", "D393", "In the collector: Sulfate reaction: SO2",
    "lb/hr", () => $lsd.in_collector_sulfate_moles_SO2 * tables.molar.mass("SO2"),
    { uses: ["lsd.in_collector_sulfate_moles_SO2"] });
  row("lsd.in_collector_sulfate_mass_O2", "D394", "In the collector: Sulfate reaction: O2",
    "lb/hr", () => $lsd.in_collector_sulfate_moles_O2 * tables.molar.mass("O2"),
    { uses: ["lsd.in_collector_sulfate_moles_O2"] });
  row("lsd.in_collector_sulfate_mass_H2O", "D395", "In the collector: Sulfate reaction: H2O",
    "lb/hr", () => $lsd.in_collector_sulfate_moles_H2O * tables.molar.mass("H2O"),
    { uses: ["lsd.in_collector_sulfate_moles_H2O"] });
  row("lsd.in_collector_sulfate_mass_gypsum", "D396",
    "In the collector: Sulfate reaction: CaSO4·2H2O", "lb/hr",
    () => $lsd.in_collector_sulfate_moles_gypsum * tables.molar.mass("gypsum"),
    { uses: ["lsd.in_collector_sulfate_moles_gypsum"] });
  row("lsd.in_collector_gain_sulfite", "", "In the collector: Solids gained: CaSO3·½H2O", "lb/hr",
    () => $lsd.in_collector_sulfite_mass_sulfite);
  row("lsd.in_collector_gain_gypsum", "", "In the collector: Solids gained: CaSO4·2H2O", "lb/hr",
    () => $lsd.in_collector_sulfate_mass_gypsum);
  row("lsd.in_collector_gain_inerts", "", "In the collector: Solids gained: Fly ash and inerts",
    "lb/hr", () => 0);
  row("lsd.in_collector_gain_hydrate", "", "In the collector: Solids gained: Ca(OH)2", "lb/hr",
    () => -($lsd.in_collector_sulfite_mass_hydrate + $lsd.in_collector_sulfate_mass_hydrate));
}

// Flue gas
function compute_flue_gas_4() {
  row("lsd.dryer_outlet_flow_SO2", "D60", "From the dryers: Flow: SO2", "lb/hr",
    () => (
      $.dryer_count
      * (
        $lsd.dryer_inlet_flow_SO2 - $lsd.in_dryer_sulfite_mass_SO2 - $lsd.in_dryer_sulfate_mass_SO2
      )
    ));
  row("lsd.dryer_outlet_flow_O2", "D61", "From the dryers: Flow: O2", "lb/hr",
    () => $.dryer_count * ($lsd.dryer_inlet_flow_O2 - $lsd.in_dryer_sulfate_mass_O2));
  row("lsd.cleaned_flow_SO2", "D75", "After the particulate control: Flow: SO2", "lb/hr",
    () => (
      $lsd.dryer_outlet_flow_SO2
      - $lsd.in_collector_sulfite_mass_SO2
      - $lsd.in_collector_sulfate_mass_SO2
    ));
  row("lsd.cleaned_flow_O2", "D76", "After the particulate control: Flow: O2", "lb/hr",
    () => $lsd.dryer_outlet_flow_O2 - $lsd.in_collector_sulfate_mass_O2);
  warnUnless("lsd.cleaned_flow_O2", () => $lsd.cleaned_flow_O2 >= 0, "flow(O2) >= 0",
    "The gas has too little oxygen for the sulfate that the workbook forms.");
  row("lsd.stack_flow_SO2", "D90", "After the ID fans: Flow: SO2", "lb/hr",
    () => $lsd.cleaned_flow_SO2);
  row("lsd.stack_flow_O2", "D91", "After the ID fans: Flow: O2", "lb/hr",
    () => $lsd.cleaned_flow_O2);
}

// Lime
function compute_lime_2() {
  row("lsd.lime_temperature", "D99", "Lime to the ball mill: Temperature", "degF", () => 60);
  row("lsd.lime_solids", "D100", "Lime to the ball mill: Solids by weight", "%", () => 100);
  row("lsd.lime_moles", "", "Lime to the ball mill: CaO, molar", "lbmol/hr",
    () => $.lime_ratio * $lsd.inlet_flow_SO2 / nonzero(tables.molar.mass("SO2")),
    { uses: ["lime_ratio", "lsd.inlet_flow_SO2"] });
  row("lsd.quicklime", "D102", "Lime to the ball mill: CaO", "lb/hr",
    () => $lsd.lime_moles * tables.molar.mass("CaO"), { uses: ["lsd.lime_moles"] });
  row("lsd.lime_inerts", "D101", "Lime to the ball mill: Inerts", "lb/hr",
    () => $lsd.quicklime * (1 - $cc.lime_purity / 100) / nonzero($cc.lime_purity) * 100);
  row("lsd.lime_total", "D103", "Lime to the ball mill: Total", "lb/hr",
    () => $lsd.lime_inerts + $lsd.quicklime);
  row("lsd.slaking_temperature", "D106", "Water to the ball mill: Temperature", "degF", () => 60);
  row("lsd.slaking_solids", "D108", "Water to the ball mill: Solids by weight", "%", () => 0);
  row("lsd.slaked_temperature", "D113", "Lime slurry: Temperature", "degF", () => 110);
  row("lsd.slaked_solids", "D115", "Lime slurry: Solids by weight", "%", () => 30);
  row("lsd.slaked_lime_sulfite", "", "Lime slurry: CaSO3·½H2O", "lb/hr", () => 0);
  row("lsd.slaked_lime_gypsum", "", "Lime slurry: CaSO4·2H2O", "lb/hr", () => 0);
  row("lsd.slaked_lime_inerts", "D117", "Lime slurry: Fly ash and inerts", "lb/hr",
    () => $lsd.lime_inerts);
  row("lsd.slaked_lime_hydrate", "D116", "Lime slurry: Ca(OH)2", "lb/hr",
    () => $lsd.lime_moles * tables.molar.mass("hydrate"), { uses: ["lsd.lime_moles"] });
  row("lsd.slaked_water", "D118", "Lime slurry: Water", "lb/hr",
    () => (
      (
        $lsd.slaked_lime_sulfite
        + $lsd.slaked_lime_gypsum
        + $lsd.slaked_lime_inerts
        + $lsd.slaked_lime_hydrate
      )
      * (1 - $lsd.slaked_solids / 100)
      / nonzero($lsd.slaked_solids)
      * 100
    ));
  row("lsd.slaking_water", "D109", "Water to the ball mill: Water", "lb/hr",
    () => $lsd.slaked_water + $lsd.lime_moles * tables.molar.mass("H2O"),
    { uses: ["lsd.slaked_water", "lsd.lime_moles"] });
  row("lsd.slaking_total", "D110", "Water to the ball mill: Total", "lb/hr",
    () => $lsd.slaking_water);
  row("lsd.slaking_volume", "D107", "Water to the ball mill: Volume flow", "gpm",
    () => (
      $lsd.slaking_total
      / nonzero(tables.liquid.density("water") * (1 + $lsd.slaking_solids / 100))
      / 60
    ), { uses: ["lsd.slaking_total", "lsd.slaking_solids"] });
  row("lsd.slaked_total", "D119", "Lime slurry: Total", "lb/hr",
    () => (
      $lsd.slaked_lime_sulfite
      + $lsd.slaked_lime_gypsum
      + $lsd.slaked_lime_inerts
      + $lsd.slaked_lime_hydrate
      + $lsd.slaked_water
    ));
  row("lsd.slaked_volume", "D114", "Lime slurry: Volume flow", "gpm",
    () => (
      $lsd.slaked_total
      / nonzero(tables.liquid.density("water") * (1 + $lsd.slaked_solids / 100))
      / 60
    ), { uses: ["lsd.slaked_total", "lsd.slaked_solids"] });
}

// Recycle passes
function compute_recycle_passes() {
  row("lsd.recycle_rate", "", "Solids recycled", "lb/hr", () => $.recycle_ratio * $lsd.lime_total);
}

// Solids balance
function compute_solids_balance() {
  row("lsd.made_flow_sulfite", "D431", "All solids made: Flow: CaSO3·½H2O", "lb/hr",
    () => (
      $lsd.slaked_lime_sulfite
      + $.dryer_count * $lsd.in_dryer_gain_sulfite
      + $lsd.in_collector_gain_sulfite
      + $lsd.chloride_gain_sulfite
      + 0
    ));
  row("lsd.made_flow_gypsum", "D432", "All solids made: Flow: CaSO4·2H2O", "lb/hr",
    () => (
      $lsd.slaked_lime_gypsum
      + $.dryer_count * $lsd.in_dryer_gain_gypsum
      + $lsd.in_collector_gain_gypsum
      + $lsd.chloride_gain_gypsum
      + 0
    ));
  row("lsd.made_flow_inerts", "D433", "All solids made: Flow: Fly ash and inerts", "lb/hr",
    () => (
      $lsd.slaked_lime_inerts
      + $.dryer_count * $lsd.in_dryer_gain_inerts
      + $lsd.in_collector_gain_inerts
      + $lsd.chloride_gain_inerts
      + $lsd.inlet_fly_ash
    ));
  row("lsd.made_flow_hydrate", "D434", "All solids made: Flow: Ca(OH)2", "lb/hr",
    () => (
      $lsd.slaked_lime_hydrate
      + $.dryer_count * $lsd.in_dryer_gain_hydrate
      + $lsd.in_collector_gain_hydrate
      + $lsd.chloride_gain_hydrate
      + 0
    ));
  warnUnless("lsd.made_flow_hydrate", () => $lsd.made_flow_hydrate >= 0, "flow(hydrate) >= 0",
    "The lime is too little for the SO2 and HCl removed, so the Ca(OH)2 left is negative and the lime costs too little. Raise lime_ratio.");
  row("lsd.made_total", "D436", "All solids made: Total", "lb/hr",
    () => (
      $lsd.made_flow_sulfite
      + $lsd.made_flow_gypsum
      + $lsd.made_flow_inerts
      + $lsd.made_flow_hydrate
    ));
  row("lsd.made_mix_share_sulfite", "D437", "All solids made: By weight: CaSO3·½H2O", "%",
    () => (
      $lsd.made_flow_sulfite
      / nonzero(
        $lsd.made_flow_sulfite
        + $lsd.made_flow_gypsum
        + $lsd.made_flow_inerts
        + $lsd.made_flow_hydrate
      )
      * 100
    ));
  row("lsd.made_mix_share_gypsum", "D438", "All solids made: By weight: CaSO4·2H2O", "%",
    () => (
      $lsd.made_flow_gypsum
      / nonzero(
        $lsd.made_flow_sulfite
        + $lsd.made_flow_gypsum
        + $lsd.made_flow_inerts
        + $lsd.made_flow_hydrate
      )
      * 100
    ));
  row("lsd.made_mix_share_inerts", "D439", "All solids made: By weight: Fly ash and inerts", "%",
    () => (
      $lsd.made_flow_inerts
      / nonzero(
        $lsd.made_flow_sulfite
        + $lsd.made_flow_gypsum
        + $lsd.made_flow_inerts
        + $lsd.made_flow_hydrate
      )
      * 100
    ));
  row("lsd.made_mix_share_hydrate", "D440", "All solids made: By weight: Ca(OH)2", "%",
    () => (
      $lsd.made_flow_hydrate
      / nonzero(
        $lsd.made_flow_sulfite
        + $lsd.made_flow_gypsum
        + $lsd.made_flow_inerts
        + $lsd.made_flow_hydrate
      )
      * 100
    ));
  row("lsd.made_mix_share_total", "D442", "All solids made: By weight: Total", "%",
    () => (
      $lsd.made_mix_share_sulfite
      + $lsd.made_mix_share_gypsum
      + $lsd.made_mix_share_inerts
      + $lsd.made_mix_share_hydrate
    ));
  row("lsd.emitted_total", "D450", "Out of the stack: Total", "lb/hr", () => $lsd.cleaned_fly_ash);
  row("lsd.emitted_flow_sulfite", "D445", "Out of the stack: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.made_mix_share_sulfite * $lsd.emitted_total / 100);
  row("lsd.emitted_flow_gypsum", "D446", "Out of the stack: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsd.made_mix_share_gypsum * $lsd.emitted_total / 100);
  row("lsd.emitted_flow_inerts", "D447", "Out of the stack: Flow: Fly ash and inerts", "lb/hr",
    () => $lsd.made_mix_share_inerts * $lsd.emitted_total / 100);
  row("lsd.emitted_flow_hydrate", "D448", "Out of the stack: Flow: Ca(OH)2", "lb/hr",
    () => $lsd.made_mix_share_hydrate * $lsd.emitted_total / 100);
  row("lsd.net_waste_flow_sulfite", "D453", "Net waste: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.made_mix_share_sulfite * ($lsd.made_total - $lsd.emitted_total) / 100);
  row("lsd.net_waste_flow_gypsum", "D454", "Net waste: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsd.made_mix_share_gypsum * ($lsd.made_total - $lsd.emitted_total) / 100);
  row("lsd.net_waste_flow_inerts", "D455", "Net waste: Flow: Fly ash and inerts", "lb/hr",
    () => $lsd.made_mix_share_inerts * ($lsd.made_total - $lsd.emitted_total) / 100);
  row("lsd.net_waste_flow_hydrate", "D456", "Net waste: Flow: Ca(OH)2", "lb/hr",
    () => $lsd.made_mix_share_hydrate * ($lsd.made_total - $lsd.emitted_total) / 100);
  row("lsd.net_waste_water", "D457", "Net waste: Water", "lb/hr",
    () => (
      $lsd.water_per_solids
      * (
        $lsd.net_waste_flow_sulfite
        + $lsd.net_waste_flow_gypsum
        + $lsd.net_waste_flow_inerts
        + $lsd.net_waste_flow_hydrate
      )
    ));
  row("lsd.net_waste_total", "D458", "Net waste: Total", "lb/hr",
    () => (
      $lsd.net_waste_flow_sulfite
      + $lsd.net_waste_flow_gypsum
      + $lsd.net_waste_flow_inerts
      + $lsd.net_waste_flow_hydrate
      + $lsd.net_waste_water
    ));
}

// Recycle passes
function compute_recycle_passes_2() {
  for (let pass = 1; pass <= 7; pass += 1) {
    const [now, before] = [passOf("lsd.recycle", pass), passOf("lsd.recycle", pass - 1)];
    if (pass === 1) {
      row(`lsd.recycle_${pass}_guess_flow_sulfite`, ["D462", "D549"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Flow: CaSO3·½H2O", "lb/hr",
        () => $lsd.recycle_rate * $lsd.net_waste_flow_sulfite / nonzero($lsd.net_waste_total));
    } else {
      row(`lsd.recycle_${pass}_guess_flow_sulfite`, ["D462", "D549"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Flow: CaSO3·½H2O", "lb/hr",
        () => before.result_flow_sulfite + before.correction_sulfite);
    }
    if (pass === 1) {
      row(`lsd.recycle_${pass}_guess_flow_gypsum`, ["D463", "D550"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Flow: CaSO4·2H2O", "lb/hr",
        () => $lsd.recycle_rate * $lsd.net_waste_flow_gypsum / nonzero($lsd.net_waste_total));
    } else {
      row(`lsd.recycle_${pass}_guess_flow_gypsum`, ["D463", "D550"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Flow: CaSO4·2H2O", "lb/hr",
        () => before.result_flow_gypsum + before.correction_gypsum);
    }
    if (pass === 1) {
      row(`lsd.recycle_${pass}_guess_flow_inerts`, ["D464", "D551"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Flow: Fly ash and inerts", "lb/hr",
        () => $lsd.recycle_rate * $lsd.net_waste_flow_inerts / nonzero($lsd.net_waste_total));
    } else {
      row(`lsd.recycle_${pass}_guess_flow_inerts`, ["D464", "D551"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Flow: Fly ash and inerts", "lb/hr",
        () => before.result_flow_inerts + before.correction_inerts);
    }
    if (pass === 1) {
      row(`lsd.recycle_${pass}_guess_flow_hydrate`, ["D465", "D552"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Flow: Ca(OH)2", "lb/hr",
        () => $lsd.recycle_rate * $lsd.net_waste_flow_hydrate / nonzero($lsd.net_waste_total));
    } else {
      row(`lsd.recycle_${pass}_guess_flow_hydrate`, ["D465", "D552"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Flow: Ca(OH)2", "lb/hr",
        () => before.result_flow_hydrate + before.correction_hydrate);
    }
    if (pass === 1) {
      row(`lsd.recycle_${pass}_guess_water`, ["D466", "D553"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Water", "lb/hr",
        () => $lsd.waste_moisture * $lsd.recycle_rate / 100);
    } else {
      row(`lsd.recycle_${pass}_guess_water`, ["D466", "D553"][pass - 1] ?? "",
        "Pass " + pass + ": Guess at the recycled solids: Water", "lb/hr",
        () => before.result_water);
    }
    row(`lsd.recycle_${pass}_guess_total`, ["D467", "D554"][pass - 1] ?? "",
      "Pass " + pass + ": Guess at the recycled solids: Total", "lb/hr",
      () => (
        now.guess_flow_sulfite
        + now.guess_flow_gypsum
        + now.guess_flow_inerts
        + now.guess_flow_hydrate
        + now.guess_water
      ));
    row(`lsd.recycle_${pass}_slurry_flow_sulfite`, ["D470", "D557"][pass - 1] ?? "",
      "Pass " + pass + ": Recycle slurry: Flow: CaSO3·½H2O", "lb/hr", () => now.guess_flow_sulfite);
    row(`lsd.recycle_${pass}_slurry_flow_gypsum`, ["D471", "D558"][pass - 1] ?? "",
      "Pass " + pass + ": Recycle slurry: Flow: CaSO4·2H2O", "lb/hr", () => now.guess_flow_gypsum);
    row(`lsd.recycle_${pass}_slurry_flow_inerts`, ["D472", "D559"][pass - 1] ?? "",
      "Pass " + pass + ": Recycle slurry: Flow: Fly ash and inerts", "lb/hr",
      () => now.guess_flow_inerts);
    row(`lsd.recycle_${pass}_slurry_flow_hydrate`, ["D473", "D560"][pass - 1] ?? "",
      "Pass " + pass + ": Recycle slurry: Flow: Ca(OH)2", "lb/hr", () => now.guess_flow_hydrate);
    row(`lsd.recycle_${pass}_slurry_water`, ["D474", "D561"][pass - 1] ?? "",
      "Pass " + pass + ": Recycle slurry: Water", "lb/hr",
      () => (
        (
          now.slurry_flow_sulfite
          + now.slurry_flow_gypsum
          + now.slurry_flow_inerts
          + now.slurry_flow_hydrate
        )
        * (1 - $.recycle_solids / 100)
        / nonzero($.recycle_solids)
        * 100
      ));
    row(`lsd.recycle_${pass}_slurry_total`, ["D475", "D562"][pass - 1] ?? "",
      "Pass " + pass + ": Recycle slurry: Total", "lb/hr",
      () => (
        now.slurry_flow_sulfite
        + now.slurry_flow_gypsum
        + now.slurry_flow_inerts
        + now.slurry_flow_hydrate
        + now.slurry_water
      ));
    row(`lsd.recycle_${pass}_feed_flow_sulfite`, ["D478", "D565"][pass - 1] ?? "",
      "Pass " + pass + ": From each head tank: Flow: CaSO3·½H2O", "lb/hr",
      () => (now.slurry_flow_sulfite + $lsd.slaked_lime_sulfite) / nonzero($.dryer_count));
    row(`lsd.recycle_${pass}_feed_flow_gypsum`, ["D479", "D566"][pass - 1] ?? "",
      "Pass " + pass + ": From each head tank: Flow: CaSO4·2H2O", "lb/hr",
      () => (now.slurry_flow_gypsum + $lsd.slaked_lime_gypsum) / nonzero($.dryer_count));
    row(`lsd.recycle_${pass}_feed_flow_inerts`, ["D480", "D567"][pass - 1] ?? "",
      "Pass " + pass + ": From each head tank: Flow: Fly ash and inerts", "lb/hr",
      () => (now.slurry_flow_inerts + $lsd.slaked_lime_inerts) / nonzero($.dryer_count));
    row(`lsd.recycle_${pass}_feed_flow_hydrate`, ["D481", "D568"][pass - 1] ?? "",
      "Pass " + pass + ": From each head tank: Flow: Ca(OH)2", "lb/hr",
      () => (now.slurry_flow_hydrate + $lsd.slaked_lime_hydrate) / nonzero($.dryer_count));
    row(`lsd.recycle_${pass}_feed_water`, ["D482", "D569"][pass - 1] ?? "",
      "Pass " + pass + ": From each head tank: Water", "lb/hr",
      () => (now.slurry_water + $lsd.slaked_water) / nonzero($.dryer_count));
    row(`lsd.recycle_${pass}_feed_total`, ["D483", "D570"][pass - 1] ?? "",
      "Pass " + pass + ": From each head tank: Total", "lb/hr",
      () => (
        now.feed_flow_sulfite
        + now.feed_flow_gypsum
        + now.feed_flow_inerts
        + now.feed_flow_hydrate
        + now.feed_water
      ));
    row(`lsd.recycle_${pass}_dryer_flow_sulfite`,
      ["D486", "D573", "", "", "", "", "D1008"][pass - 1],
      "Pass " + pass + ": Solids in each dryer: Flow: CaSO3·½H2O", "lb/hr",
      () => (
        now.feed_flow_sulfite
        + $lsd.in_dryer_gain_sulfite
        + $lsd.chloride_gain_sulfite / nonzero($.dryer_count)
        + 0
      ));
    row(`lsd.recycle_${pass}_dryer_flow_gypsum`,
      ["D487", "D574", "", "", "", "", "D1009"][pass - 1],
      "Pass " + pass + ": Solids in each dryer: Flow: CaSO4·2H2O", "lb/hr",
      () => (
        now.feed_flow_gypsum
        + $lsd.in_dryer_gain_gypsum
        + $lsd.chloride_gain_gypsum / nonzero($.dryer_count)
        + 0
      ));
    row(`lsd.recycle_${pass}_dryer_flow_inerts`,
      ["D488", "D575", "", "", "", "", "D1010"][pass - 1],
      "Pass " + pass + ": Solids in each dryer: Flow: Fly ash and inerts", "lb/hr",
      () => (
        now.feed_flow_inerts
        + $lsd.in_dryer_gain_inerts
        + $lsd.chloride_gain_inerts / nonzero($.dryer_count)
        + $lsd.dryer_inlet_fly_ash
      ));
    row(`lsd.recycle_${pass}_dryer_flow_hydrate`,
      ["D489", "D576", "", "", "", "", "D1011"][pass - 1],
      "Pass " + pass + ": Solids in each dryer: Flow: Ca(OH)2", "lb/hr",
      () => (
        now.feed_flow_hydrate
        + $lsd.in_dryer_gain_hydrate
        + $lsd.chloride_gain_hydrate / nonzero($.dryer_count)
        + 0
      ));
    row(`lsd.recycle_${pass}_dryer_total`, ["D491", "D578"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in each dryer: Total", "lb/hr",
      () => (
        now.dryer_flow_sulfite
        + now.dryer_flow_gypsum
        + now.dryer_flow_inerts
        + now.dryer_flow_hydrate
      ));
    row(`lsd.recycle_${pass}_fallen_flow_sulfite`, ["D494", "D581"][pass - 1] ?? "",
      "Pass " + pass + ": Falling out in each dryer: Flow: CaSO3·½H2O", "lb/hr",
      () => $lsd.dropout_share * now.dryer_flow_sulfite / 100);
    row(`lsd.recycle_${pass}_fallen_flow_gypsum`, ["D495", "D582"][pass - 1] ?? "",
      "Pass " + pass + ": Falling out in each dryer: Flow: CaSO4·2H2O", "lb/hr",
      () => $lsd.dropout_share * now.dryer_flow_gypsum / 100);
    row(`lsd.recycle_${pass}_fallen_flow_inerts`, ["D496", "D583"][pass - 1] ?? "",
      "Pass " + pass + ": Falling out in each dryer: Flow: Fly ash and inerts", "lb/hr",
      () => $lsd.dropout_share * now.dryer_flow_inerts / 100);
    row(`lsd.recycle_${pass}_fallen_flow_hydrate`, ["D497", "D584"][pass - 1] ?? "",
      "Pass " + pass + ": Falling out in each dryer: Flow: Ca(OH)2", "lb/hr",
      () => $lsd.dropout_share * now.dryer_flow_hydrate / 100);
    row(`lsd.recycle_${pass}_fallen_water`, ["D498", "D585"][pass - 1] ?? "",
      "Pass " + pass + ": Falling out in each dryer: Water", "lb/hr",
      () => (
        $lsd.water_per_solids
        * (
          now.fallen_flow_sulfite
          + now.fallen_flow_gypsum
          + now.fallen_flow_inerts
          + now.fallen_flow_hydrate
        )
      ));
    row(`lsd.recycle_${pass}_fallen_total`, ["D499", "D586"][pass - 1] ?? "",
      "Pass " + pass + ": Falling out in each dryer: Total", "lb/hr",
      () => (
        now.fallen_flow_sulfite
        + now.fallen_flow_gypsum
        + now.fallen_flow_inerts
        + now.fallen_flow_hydrate
        + now.fallen_water
      ));
    row(`lsd.recycle_${pass}_collector_flow_sulfite`, ["D502", "D589"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: Flow: CaSO3·½H2O", "lb/hr",
      () => (
        $.dryer_count * (now.dryer_flow_sulfite - now.fallen_flow_sulfite)
        + $lsd.in_collector_gain_sulfite
      ));
    row(`lsd.recycle_${pass}_collector_flow_gypsum`, ["D503", "D590"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: Flow: CaSO4·2H2O", "lb/hr",
      () => (
        $.dryer_count * (now.dryer_flow_gypsum - now.fallen_flow_gypsum)
        + $lsd.in_collector_gain_gypsum
      ));
    row(`lsd.recycle_${pass}_collector_flow_inerts`, ["D504", "D591"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: Flow: Fly ash and inerts", "lb/hr",
      () => (
        $.dryer_count * (now.dryer_flow_inerts - now.fallen_flow_inerts)
        + $lsd.in_collector_gain_inerts
      ));
    row(`lsd.recycle_${pass}_collector_flow_hydrate`, ["D505", "D592"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: Flow: Ca(OH)2", "lb/hr",
      () => (
        $.dryer_count * (now.dryer_flow_hydrate - now.fallen_flow_hydrate)
        + $lsd.in_collector_gain_hydrate
      ));
    row(`lsd.recycle_${pass}_collector_total`, ["D507", "D594"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: Total", "lb/hr",
      () => (
        now.collector_flow_sulfite
        + now.collector_flow_gypsum
        + now.collector_flow_inerts
        + now.collector_flow_hydrate
      ));
    row(`lsd.recycle_${pass}_mix_share_sulfite`, ["D508", "D595"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: By weight: CaSO3·½H2O", "%",
      () => (
        now.collector_flow_sulfite
        / nonzero(
          now.collector_flow_sulfite
          + now.collector_flow_gypsum
          + now.collector_flow_inerts
          + now.collector_flow_hydrate
        )
        * 100
      ));
    row(`lsd.recycle_${pass}_mix_share_gypsum`, ["D509", "D596"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: By weight: CaSO4·2H2O", "%",
      () => (
        now.collector_flow_gypsum
        / nonzero(
          now.collector_flow_sulfite
          + now.collector_flow_gypsum
          + now.collector_flow_inerts
          + now.collector_flow_hydrate
        )
        * 100
      ));
    row(`lsd.recycle_${pass}_mix_share_inerts`, ["D510", "D597"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: By weight: Fly ash and inerts", "%",
      () => (
        now.collector_flow_inerts
        / nonzero(
          now.collector_flow_sulfite
          + now.collector_flow_gypsum
          + now.collector_flow_inerts
          + now.collector_flow_hydrate
        )
        * 100
      ));
    row(`lsd.recycle_${pass}_mix_share_hydrate`, ["D511", "D598"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: By weight: Ca(OH)2", "%",
      () => (
        now.collector_flow_hydrate
        / nonzero(
          now.collector_flow_sulfite
          + now.collector_flow_gypsum
          + now.collector_flow_inerts
          + now.collector_flow_hydrate
        )
        * 100
      ));
    row(`lsd.recycle_${pass}_mix_share_total`, ["D513", "D600"][pass - 1] ?? "",
      "Pass " + pass + ": Solids in the collector: By weight: Total", "%",
      () => (
        now.mix_share_sulfite + now.mix_share_gypsum + now.mix_share_inerts + now.mix_share_hydrate
      ));
    row(`lsd.recycle_${pass}_discarded_total`, ["D521", "D608"][pass - 1] ?? "",
      "Pass " + pass + ": Dry waste: Total", "lb/hr", () => $lsd.net_waste_total);
    row(`lsd.recycle_${pass}_discarded_water`, ["D520", "D607"][pass - 1] ?? "",
      "Pass " + pass + ": Dry waste: Water", "lb/hr",
      () => $lsd.waste_moisture * now.discarded_total / 100);
    row(`lsd.recycle_${pass}_discarded_flow_sulfite`, ["D516", "D603"][pass - 1] ?? "",
      "Pass " + pass + ": Dry waste: Flow: CaSO3·½H2O", "lb/hr",
      () => now.mix_share_sulfite * (now.discarded_total - now.discarded_water) / 100);
    row(`lsd.recycle_${pass}_discarded_flow_gypsum`, ["D517", "D604"][pass - 1] ?? "",
      "Pass " + pass + ": Dry waste: Flow: CaSO4·2H2O", "lb/hr",
      () => now.mix_share_gypsum * (now.discarded_total - now.discarded_water) / 100);
    row(`lsd.recycle_${pass}_discarded_flow_inerts`, ["D518", "D605"][pass - 1] ?? "",
      "Pass " + pass + ": Dry waste: Flow: Fly ash and inerts", "lb/hr",
      () => now.mix_share_inerts * (now.discarded_total - now.discarded_water) / 100);
    row(`lsd.recycle_${pass}_discarded_flow_hydrate`, ["D519", "D606"][pass - 1] ?? "",
      "Pass " + pass + ": Dry waste: Flow: Ca(OH)2", "lb/hr",
      () => now.mix_share_hydrate * (now.discarded_total - now.discarded_water) / 100);
    row(`lsd.recycle_${pass}_escaped_total`, ["D529", "D616"][pass - 1] ?? "",
      "Pass " + pass + ": Out of the stack: Total", "lb/hr", () => $lsd.cleaned_fly_ash);
    row(`lsd.recycle_${pass}_escaped_flow_sulfite`, ["D524", "D611"][pass - 1] ?? "",
      "Pass " + pass + ": Out of the stack: Flow: CaSO3·½H2O", "lb/hr",
      () => now.mix_share_sulfite * now.escaped_total / 100);
    row(`lsd.recycle_${pass}_escaped_flow_gypsum`, ["D525", "D612"][pass - 1] ?? "",
      "Pass " + pass + ": Out of the stack: Flow: CaSO4·2H2O", "lb/hr",
      () => now.mix_share_gypsum * now.escaped_total / 100);
    row(`lsd.recycle_${pass}_escaped_flow_inerts`, ["D526", "D613"][pass - 1] ?? "",
      "Pass " + pass + ": Out of the stack: Flow: Fly ash and inerts", "lb/hr",
      () => now.mix_share_inerts * now.escaped_total / 100);
    row(`lsd.recycle_${pass}_escaped_flow_hydrate`, ["D527", "D614"][pass - 1] ?? "",
      "Pass " + pass + ": Out of the stack: Flow: Ca(OH)2", "lb/hr",
      () => now.mix_share_hydrate * now.escaped_total / 100);
    row(`lsd.recycle_${pass}_returned_flow_sulfite`, ["D532", "D619"][pass - 1] ?? "",
      "Pass " + pass + ": Collected solids to recycle: Flow: CaSO3·½H2O", "lb/hr",
      () => now.collector_flow_sulfite - now.discarded_flow_sulfite - now.escaped_flow_sulfite);
    row(`lsd.recycle_${pass}_returned_flow_gypsum`, ["D533", "D620"][pass - 1] ?? "",
      "Pass " + pass + ": Collected solids to recycle: Flow: CaSO4·2H2O", "lb/hr",
      () => now.collector_flow_gypsum - now.discarded_flow_gypsum - now.escaped_flow_gypsum);
    row(`lsd.recycle_${pass}_returned_flow_inerts`, ["D534", "D621"][pass - 1] ?? "",
      "Pass " + pass + ": Collected solids to recycle: Flow: Fly ash and inerts", "lb/hr",
      () => now.collector_flow_inerts - now.discarded_flow_inerts - now.escaped_flow_inerts);
    row(`lsd.recycle_${pass}_returned_flow_hydrate`, ["D535", "D622"][pass - 1] ?? "",
      "Pass " + pass + ": Collected solids to recycle: Flow: Ca(OH)2", "lb/hr",
      () => now.collector_flow_hydrate - now.discarded_flow_hydrate - now.escaped_flow_hydrate);
    row(`lsd.recycle_${pass}_returned_water`, ["D536", "D623"][pass - 1] ?? "",
      "Pass " + pass + ": Collected solids to recycle: Water", "lb/hr",
      () => (
        $lsd.water_per_solids
        * (
          now.returned_flow_sulfite
          + now.returned_flow_gypsum
          + now.returned_flow_inerts
          + now.returned_flow_hydrate
        )
      ));
    row(`lsd.recycle_${pass}_returned_total`, ["D537", "D624"][pass - 1] ?? "",
      "Pass " + pass + ": Collected solids to recycle: Total", "lb/hr",
      () => (
        now.returned_flow_sulfite
        + now.returned_flow_gypsum
        + now.returned_flow_inerts
        + now.returned_flow_hydrate
        + now.returned_water
      ));
    row(`lsd.recycle_${pass}_result_flow_sulfite`, ["D540", "D627"][pass - 1] ?? "",
      "Pass " + pass + ": Recycled solids as calculated: Flow: CaSO3·½H2O", "lb/hr",
      () => $.dryer_count * now.fallen_flow_sulfite + now.returned_flow_sulfite);
    row(`lsd.recycle_${pass}_result_flow_gypsum`, ["D541", "D628"][pass - 1] ?? "",
      "Pass " + pass + ": Recycled solids as calculated: Flow: CaSO4·2H2O", "lb/hr",
      () => $.dryer_count * now.fallen_flow_gypsum + now.returned_flow_gypsum);
    row(`lsd.recycle_${pass}_result_flow_inerts`, ["D542", "D629"][pass - 1] ?? "",
      "Pass " + pass + ": Recycled solids as calculated: Flow: Fly ash and inerts", "lb/hr",
      () => $.dryer_count * now.fallen_flow_inerts + now.returned_flow_inerts);
    row(`lsd.recycle_${pass}_result_flow_hydrate`, ["D543", "D630"][pass - 1] ?? "",
      "Pass " + pass + ": Recycled solids as calculated: Flow: Ca(OH)2", "lb/hr",
      () => $.dryer_count * now.fallen_flow_hydrate + now.returned_flow_hydrate);
    row(`lsd.recycle_${pass}_result_water`, ["D544", "D631"][pass - 1] ?? "",
      "Pass " + pass + ": Recycled solids as calculated: Water", "lb/hr",
      () => $.dryer_count * now.fallen_water + now.returned_water);
    row(`lsd.recycle_${pass}_result_total`, ["D545", "D632"][pass - 1] ?? "",
      "Pass " + pass + ": Recycled solids as calculated: Total", "lb/hr",
      () => (
        now.result_flow_sulfite
        + now.result_flow_gypsum
        + now.result_flow_inerts
        + now.result_flow_hydrate
        + now.result_water
      ));
    row(`lsd.recycle_${pass}_settled`, "",
      "Pass " + pass + ": Is the sulfite within 1 lb/hr of the guess?", "",
      () => Math.abs(now.result_flow_sulfite - now.guess_flow_sulfite) < 1,
      {
        kind: "yes or no",
        uses: [`lsd.recycle_${pass}_result_flow_sulfite`, `lsd.recycle_${pass}_guess_flow_sulfite`],
      });
    row(`lsd.recycle_${pass}_correction_sulfite`, "",
      "Pass " + pass + ": Step beyond the result: CaSO3·½H2O", "lb/hr",
      () => now.settled ? branch(0, 0) : branch(1, now.result_flow_sulfite - now.guess_flow_sulfite),
      {
        uses: [
          `lsd.recycle_${pass}_settled`, `lsd.recycle_${pass}_result_flow_sulfite`,
          `lsd.recycle_${pass}_guess_flow_sulfite`,
        ]
      });
    row(`lsd.recycle_${pass}_correction_gypsum`, "",
      "Pass " + pass + ": Step beyond the result: CaSO4·2H2O", "lb/hr",
      () => now.settled ? branch(0, 0) : branch(1, now.result_flow_gypsum - now.guess_flow_gypsum),
      {
        uses: [
          `lsd.recycle_${pass}_settled`, `lsd.recycle_${pass}_result_flow_gypsum`,
          `lsd.recycle_${pass}_guess_flow_gypsum`,
        ]
      });
    row(`lsd.recycle_${pass}_correction_inerts`, "",
      "Pass " + pass + ": Step beyond the result: Fly ash and inerts", "lb/hr",
      () => -(now.correction_sulfite + now.correction_gypsum) / 2);
    row(`lsd.recycle_${pass}_correction_hydrate`, "",
      "Pass " + pass + ": Step beyond the result: Ca(OH)2", "lb/hr",
      () => -(now.correction_sulfite + now.correction_gypsum) / 2);
  }
}

// Solids balance
function compute_solids_balance_2() {
  row("lsd.dryer_solids_flow_sulfite", "D399", "Solids in each dryer: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.recycle_7_dryer_flow_sulfite);
  row("lsd.dryer_solids_flow_gypsum", "D400", "Solids in each dryer: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsd.recycle_7_dryer_flow_gypsum);
  row("lsd.dryer_solids_flow_inerts", "D401", "Solids in each dryer: Flow: Fly ash and inerts",
    "lb/hr", () => $lsd.recycle_7_dryer_flow_inerts);
  row("lsd.dryer_solids_flow_hydrate", "D402", "Solids in each dryer: Flow: Ca(OH)2", "lb/hr",
    () => $lsd.recycle_7_dryer_flow_hydrate);
  row("lsd.dryer_solids_total", "D404", "Solids in each dryer: Total", "lb/hr",
    () => (
      $lsd.dryer_solids_flow_sulfite
      + $lsd.dryer_solids_flow_gypsum
      + $lsd.dryer_solids_flow_inerts
      + $lsd.dryer_solids_flow_hydrate
    ));
  row("lsd.dropout_flow_sulfite", "D407", "Falling out in each dryer: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.dropout_share * $lsd.dryer_solids_flow_sulfite / 100);
  row("lsd.dropout_flow_gypsum", "D408", "Falling out in each dryer: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsd.dropout_share * $lsd.dryer_solids_flow_gypsum / 100);
  row("lsd.dropout_flow_inerts", "D409", "Falling out in each dryer: Flow: Fly ash and inerts",
    "lb/hr", () => $lsd.dropout_share * $lsd.dryer_solids_flow_inerts / 100);
  row("lsd.dropout_flow_hydrate", "D410", "Falling out in each dryer: Flow: Ca(OH)2", "lb/hr",
    () => $lsd.dropout_share * $lsd.dryer_solids_flow_hydrate / 100);
  row("lsd.dropout_water", "D411", "Falling out in each dryer: Water", "lb/hr",
    () => (
      $lsd.water_per_solids
      * (
        $lsd.dropout_flow_sulfite
        + $lsd.dropout_flow_gypsum
        + $lsd.dropout_flow_inerts
        + $lsd.dropout_flow_hydrate
      )
    ));
  row("lsd.dropout_total", "D412", "Total, dry", "lb/hr",
    () => (
      $lsd.dropout_flow_sulfite
      + $lsd.dropout_flow_gypsum
      + $lsd.dropout_flow_inerts
      + $lsd.dropout_flow_hydrate
    ));
  row("lsd.collector_solids_flow_sulfite", "D415", "Solids in the collector: Flow: CaSO3·½H2O",
    "lb/hr",
    () => (
      $.dryer_count * ($lsd.dryer_solids_flow_sulfite - $lsd.dropout_flow_sulfite)
      + $lsd.in_collector_gain_sulfite
    ));
  row("lsd.collector_solids_flow_gypsum", "D416", "Solids in the collector: Flow: CaSO4·2H2O",
    "lb/hr",
    () => (
      $.dryer_count * ($lsd.dryer_solids_flow_gypsum - $lsd.dropout_flow_gypsum)
      + $lsd.in_collector_gain_gypsum
    ));
  row("lsd.collector_solids_flow_inerts", "D417",
    "Solids in the collector: Flow: Fly ash and inerts", "lb/hr",
    () => (
      $.dryer_count * ($lsd.dryer_solids_flow_inerts - $lsd.dropout_flow_inerts)
      + $lsd.in_collector_gain_inerts
    ));
  row("lsd.collector_solids_flow_hydrate", "D418", "Solids in the collector: Flow: Ca(OH)2",
    "lb/hr",
    () => (
      $.dryer_count * ($lsd.dryer_solids_flow_hydrate - $lsd.dropout_flow_hydrate)
      + $lsd.in_collector_gain_hydrate
    ));
  warnUnless("lsd.collector_solids_flow_hydrate",
    () => $lsd.collector_solids_flow_hydrate >= 0 || $lsd.made_flow_hydrate < 0,
    "flow(hydrate) >= 0 or made.flow(hydrate) < 0",
    "Seven passes have not settled the recycle, and leave a negative flow of Ca(OH)2.",
    { uses: ["lsd.collector_solids_flow_hydrate", "lsd.made_flow_hydrate"] });
  row("lsd.collector_solids_total", "D420", "Solids in the collector: Total", "lb/hr",
    () => (
      $lsd.collector_solids_flow_sulfite
      + $lsd.collector_solids_flow_gypsum
      + $lsd.collector_solids_flow_inerts
      + $lsd.collector_solids_flow_hydrate
    ));
}

// Slurries and solids
function compute_slurries_and_solids_2() {
  row("lsd.head_tank_temperature", "D122", "From each head tank: Temperature", "degF", () => 110);
  row("lsd.cooling", "", "Cooling of the gas in a dryer", "delta_degF",
    () => $lsd.dryer_inlet_temperature - $lsd.dryer_outlet_temperature);
  row("lsd.dilution", "", "Dilution water for each dryer", "lb/hr",
    () => 500 * (1.4251 * $lsd.cooling - 188.9));
  warnUnless("lsd.dilution", () => $lsd.dilution >= 0, "dilution >= 0",
    "The gas is cooled by less than 133 °F, where this fit gives a negative flow of water.");
  row("lsd.atomized_temperature", "D134", "To each atomizer: Temperature", "degF", () => 104);
  row("lsd.from_dryers_temperature", "D146", "Solids from the dryers: Temperature", "degF",
    () => 150);
  row("lsd.from_dryers_solids", "D147", "Solids from the dryers: Solids by weight", "%",
    () => 100 - $lsd.waste_moisture);
  row("lsd.from_dryers_flow_sulfite", "D148", "Solids from the dryers: Flow: CaSO3·½H2O", "lb/hr",
    () => $.dryer_count * $lsd.dropout_flow_sulfite);
  row("lsd.from_dryers_flow_gypsum", "D149", "Solids from the dryers: Flow: CaSO4·2H2O", "lb/hr",
    () => $.dryer_count * $lsd.dropout_flow_gypsum);
  row("lsd.from_dryers_flow_inerts", "D150", "Solids from the dryers: Flow: Fly ash and inerts",
    "lb/hr", () => $.dryer_count * $lsd.dropout_flow_inerts - $lsd.chloride);
  warnUnless("lsd.from_dryers_flow_inerts", () => $lsd.from_dryers_flow_inerts >= 0,
    "flow(inerts) >= 0",
    "The workbook takes all the CaCl2 out of these inerts, which leaves a negative flow.");
  row("lsd.from_dryers_flow_hydrate", "D151", "Solids from the dryers: Flow: Ca(OH)2", "lb/hr",
    () => $.dryer_count * $lsd.dropout_flow_hydrate);
  row("lsd.from_dryers_flow_CaCl2", "D152", "Solids from the dryers: Flow: CaCl2", "lb/hr",
    () => $lsd.chloride);
  row("lsd.from_dryers_water", "D153", "Solids from the dryers: Water", "lb/hr",
    () => $.dryer_count * $lsd.dropout_water);
  row("lsd.from_dryers_total", "D154", "Solids from the dryers: Total", "lb/hr",
    () => (
      $lsd.from_dryers_flow_sulfite
      + $lsd.from_dryers_flow_gypsum
      + $lsd.from_dryers_flow_inerts
      + $lsd.from_dryers_flow_hydrate
      + $lsd.from_dryers_flow_CaCl2
      + $lsd.from_dryers_water
    ));
  row("lsd.from_collector_temperature", "D158", "Collected solids to recycle: Temperature", "degF",
    () => 150);
  row("lsd.from_collector_solids", "D159", "Collected solids to recycle: Solids by weight", "%",
    () => 100 - $lsd.waste_moisture);
  row("lsd.from_collector_total", "D166", "Collected solids to recycle: Total", "lb/hr",
    () => $lsd.recycle_rate - $lsd.from_dryers_total);
  warnUnless("lsd.from_collector_total", () => $lsd.from_collector_total >= 0, "total >= 0",
    "More solids fall out in the dryers than the recycle rate takes, so the flows from the collector are negative.");
  row("lsd.recycled_temperature", "D169", "Recycled solids to the slurry tank: Temperature",
    "degF", () => 150);
  row("lsd.recycled_solids", "D170", "Recycled solids to the slurry tank: Solids by weight", "%",
    () => 100 - $lsd.waste_moisture);
  row("lsd.blowdown_temperature", "D180", "Blowdown water to the slurry tank: Temperature", "degF",
    () => 60);
  row("lsd.blowdown_solids", "D182", "Blowdown water to the slurry tank: Solids by weight", "%",
    () => 0);
  row("lsd.recycle_slurry_temperature", "D187", "Recycle slurry to the head tanks: Temperature",
    "degF", () => 110);
  row("lsd.recycle_slurry_solids", "D189", "Recycle slurry to the head tanks: Solids by weight",
    "%", () => $.recycle_solids);
  row("lsd.waste_temperature", "D199", "Dry waste: Temperature", "degF", () => 100);
  row("lsd.waste_solids", "D200", "Dry waste: Solids by weight", "%",
    () => 100 - $lsd.waste_moisture);
  row("lsd.waste_flow_CaCl2", "D205", "Dry waste: Flow: CaCl2", "lb/hr", () => 2 * $lsd.chloride);
  row("lsd.landfill_temperature", "D210", "Waste to landfill: Temperature", "degF", () => 100);
  row("lsd.landfill_solids", "D211", "Waste to landfill: Solids by weight", "%", () => 80);
  row("lsd.landfill_flow_CaCl2", "D216", "Waste to landfill: Flow: CaCl2", "lb/hr",
    () => $lsd.waste_flow_CaCl2);
}

// Flue gas
function compute_flue_gas_5() {
  row("lsd.dryer_outlet_fly_ash", "D65", "From the dryers: Fly ash", "lb/hr",
    () => $.dryer_count * ($lsd.dryer_solids_total - $lsd.dropout_total));
}

// Slurries and solids
function compute_slurries_and_solids_3() {
  row("lsd.collection", "D157", "Particulate removal efficiency", "%",
    () => (1 - $lsd.cleaned_fly_ash / nonzero($lsd.dryer_outlet_fly_ash)) * 100);
  refuseUnless("lsd.collection", () => $lsd.collection > 0, "collection > 0",
    "The gas meets the particulate limit with no control, so there are no solids to recycle. Check pm_limit.");
}

// Solids balance
function compute_solids_balance_3() {
  row("lsd.caught_flow_sulfite", "D423", "Caught by the collector: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.collection * $lsd.collector_solids_flow_sulfite / 100);
  row("lsd.caught_flow_gypsum", "D424", "Caught by the collector: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsd.collection * $lsd.collector_solids_flow_gypsum / 100);
  row("lsd.caught_flow_inerts", "D425", "Caught by the collector: Flow: Fly ash and inerts",
    "lb/hr", () => $lsd.collection * $lsd.collector_solids_flow_inerts / 100);
  row("lsd.caught_flow_hydrate", "D426", "Caught by the collector: Flow: Ca(OH)2", "lb/hr",
    () => $lsd.collection * $lsd.collector_solids_flow_hydrate / 100);
  row("lsd.caught_water", "D427", "Caught by the collector: Water", "lb/hr",
    () => (
      $lsd.water_per_solids
      * (
        $lsd.caught_flow_sulfite
        + $lsd.caught_flow_gypsum
        + $lsd.caught_flow_inerts
        + $lsd.caught_flow_hydrate
      )
    ));
  row("lsd.caught_total", "D428", "Caught by the collector: Total", "lb/hr",
    () => (
      $lsd.caught_flow_sulfite
      + $lsd.caught_flow_gypsum
      + $lsd.caught_flow_inerts
      + $lsd.caught_flow_hydrate
      + $lsd.caught_water
    ));
}

// Slurries and solids
function compute_slurries_and_solids_4() {
  row("lsd.from_collector_flow_sulfite", "D160", "Collected solids to recycle: Flow: CaSO3·½H2O",
    "lb/hr",
    () => $lsd.from_collector_total * $lsd.caught_flow_sulfite / nonzero($lsd.caught_total));
  row("lsd.from_collector_flow_gypsum", "D161", "Collected solids to recycle: Flow: CaSO4·2H2O",
    "lb/hr",
    () => $lsd.from_collector_total * $lsd.caught_flow_gypsum / nonzero($lsd.caught_total));
  row("lsd.from_collector_flow_inerts", "D162",
    "Collected solids to recycle: Flow: Fly ash and inerts", "lb/hr",
    () => $lsd.from_collector_total * $lsd.caught_flow_inerts / nonzero($lsd.caught_total));
  row("lsd.from_collector_flow_hydrate", "D163", "Collected solids to recycle: Flow: Ca(OH)2",
    "lb/hr",
    () => $lsd.from_collector_total * $lsd.caught_flow_hydrate / nonzero($lsd.caught_total));
  row("lsd.from_collector_flow_CaCl2", "D164", "Collected solids to recycle: Flow: CaCl2", "lb/hr",
    () => $lsd.from_collector_flow_gypsum);
  row("lsd.from_collector_water", "D165", "Collected solids to recycle: Water", "lb/hr",
    () => $lsd.from_collector_total * $lsd.caught_water / nonzero($lsd.caught_total));
  row("lsd.recycled_flow_sulfite", "D171", "Recycled solids to the slurry tank: Flow: CaSO3·½H2O",
    "lb/hr", () => $lsd.from_dryers_flow_sulfite + $lsd.from_collector_flow_sulfite);
  row("lsd.recycled_flow_gypsum", "D172", "Recycled solids to the slurry tank: Flow: CaSO4·2H2O",
    "lb/hr", () => $lsd.from_dryers_flow_gypsum + $lsd.from_collector_flow_gypsum);
  row("lsd.recycled_flow_inerts", "D173",
    "Recycled solids to the slurry tank: Flow: Fly ash and inerts", "lb/hr",
    () => $lsd.from_dryers_flow_inerts + $lsd.from_collector_flow_inerts);
  row("lsd.recycled_flow_hydrate", "D174", "Recycled solids to the slurry tank: Flow: Ca(OH)2",
    "lb/hr", () => $lsd.from_dryers_flow_hydrate + $lsd.from_collector_flow_hydrate);
  row("lsd.recycled_flow_CaCl2", "D175", "Recycled solids to the slurry tank: Flow: CaCl2",
    "lb/hr", () => $lsd.from_dryers_flow_CaCl2 + $lsd.from_collector_flow_CaCl2);
  row("lsd.recycled_water", "D176", "Recycled solids to the slurry tank: Water", "lb/hr",
    () => $lsd.from_dryers_water + $lsd.from_collector_water);
  row("lsd.recycled_total", "D177", "Recycled solids to the slurry tank: Total", "lb/hr",
    () => (
      $lsd.recycled_flow_sulfite
      + $lsd.recycled_flow_gypsum
      + $lsd.recycled_flow_inerts
      + $lsd.recycled_flow_hydrate
      + $lsd.recycled_flow_CaCl2
      + $lsd.recycled_water
    ));
  warnUnless("lsd.from_collector_flow_CaCl2",
    () => Math.abs($lsd.recycled_total - $lsd.recycle_rate) < 1,
    "abs(recycled.total - recycle_rate) < 1 [lb/hr]",
    "The workbook repeats the gypsum here, so the CaCl2 in the recycle and its slurries is wrong. No cost depends on it.",
    { uses: ["lsd.recycled_total", "lsd.recycle_rate"] });
  row("lsd.recycle_slurry_flow_sulfite", "D190",
    "Recycle slurry to the head tanks: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.recycled_flow_sulfite);
  row("lsd.head_tank_flow_sulfite", "D125", "From each head tank: Flow: CaSO3·½H2O", "lb/hr",
    () => ($lsd.recycle_slurry_flow_sulfite + $lsd.slaked_lime_sulfite) / nonzero($.dryer_count));
  row("lsd.atomized_flow_sulfite", "D137", "To each atomizer: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.head_tank_flow_sulfite);
  row("lsd.recycle_slurry_flow_gypsum", "D191",
    "Recycle slurry to the head tanks: Flow: CaSO4·2H2O", "lb/hr", () => $lsd.recycled_flow_gypsum);
  row("lsd.head_tank_flow_gypsum", "D126", "From each head tank: Flow: CaSO4·2H2O", "lb/hr",
    () => ($lsd.recycle_slurry_flow_gypsum + $lsd.slaked_lime_gypsum) / nonzero($.dryer_count));
  row("lsd.atomized_flow_gypsum", "D138", "To each atomizer: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsd.head_tank_flow_gypsum);
  row("lsd.recycle_slurry_flow_inerts", "D192",
    "Recycle slurry to the head tanks: Flow: Fly ash and inerts", "lb/hr",
    () => $lsd.recycled_flow_inerts);
  row("lsd.head_tank_flow_inerts", "D127", "From each head tank: Flow: Fly ash and inerts",
    "lb/hr",
    () => ($lsd.recycle_slurry_flow_inerts + $lsd.slaked_lime_inerts) / nonzero($.dryer_count));
  row("lsd.atomized_flow_inerts", "D139", "To each atomizer: Flow: Fly ash and inerts", "lb/hr",
    () => $lsd.head_tank_flow_inerts);
  row("lsd.recycle_slurry_flow_hydrate", "D193", "Recycle slurry to the head tanks: Flow: Ca(OH)2",
    "lb/hr", () => $lsd.recycled_flow_hydrate);
  row("lsd.head_tank_flow_hydrate", "D128", "From each head tank: Flow: Ca(OH)2", "lb/hr",
    () => ($lsd.recycle_slurry_flow_hydrate + $lsd.slaked_lime_hydrate) / nonzero($.dryer_count));
  row("lsd.atomized_flow_hydrate", "D140", "To each atomizer: Flow: Ca(OH)2", "lb/hr",
    () => $lsd.head_tank_flow_hydrate);
  row("lsd.recycle_slurry_flow_CaCl2", "D194", "Recycle slurry to the head tanks: Flow: CaCl2",
    "lb/hr", () => $lsd.recycled_flow_CaCl2);
  row("lsd.head_tank_flow_CaCl2", "D129", "From each head tank: Flow: CaCl2", "lb/hr",
    () => $lsd.recycle_slurry_flow_CaCl2 / nonzero($.dryer_count));
  row("lsd.atomized_flow_CaCl2", "D141", "To each atomizer: Flow: CaCl2", "lb/hr",
    () => $lsd.head_tank_flow_CaCl2);
  row("lsd.recycle_slurry_water", "D195", "Recycle slurry to the head tanks: Water", "lb/hr",
    () => (
      (
        $lsd.recycle_slurry_flow_sulfite
        + $lsd.recycle_slurry_flow_gypsum
        + $lsd.recycle_slurry_flow_inerts
        + $lsd.recycle_slurry_flow_hydrate
      )
      * (1 - $lsd.recycle_slurry_solids / 100)
      / nonzero($lsd.recycle_slurry_solids)
      * 100
    ));
  row("lsd.head_tank_water", "D130", "From each head tank: Water", "lb/hr",
    () => ($lsd.recycle_slurry_water + $lsd.slaked_water) / nonzero($.dryer_count));
  row("lsd.head_tank_total", "D131", "From each head tank: Total", "lb/hr",
    () => (
      $lsd.head_tank_flow_sulfite
      + $lsd.head_tank_flow_gypsum
      + $lsd.head_tank_flow_inerts
      + $lsd.head_tank_flow_hydrate
      + $lsd.head_tank_flow_CaCl2
      + $lsd.head_tank_water
    ));
  row("lsd.head_tank_solids", "D124", "From each head tank: Solids by weight", "%",
    () => (1 - $lsd.head_tank_water / nonzero($lsd.head_tank_total)) * 100);
  row("lsd.head_tank_volume", "D123", "From each head tank: Volume flow", "gpm",
    () => (
      $lsd.head_tank_total
      / nonzero(tables.liquid.density("water") * (1 + $lsd.head_tank_solids / 100))
      / 60
    ), { uses: ["lsd.head_tank_total", "lsd.head_tank_solids"] });
  row("lsd.atomized_water", "D142", "To each atomizer: Water", "lb/hr",
    () => $lsd.head_tank_water + $lsd.dilution);
  row("lsd.atomized_total", "D143", "To each atomizer: Total", "lb/hr",
    () => (
      $lsd.atomized_flow_sulfite
      + $lsd.atomized_flow_gypsum
      + $lsd.atomized_flow_inerts
      + $lsd.atomized_flow_hydrate
      + $lsd.atomized_flow_CaCl2
      + $lsd.atomized_water
    ));
  row("lsd.atomized_solids", "D136", "To each atomizer: Solids by weight", "%",
    () => (1 - $lsd.atomized_water / nonzero($lsd.atomized_total)) * 100);
  row("lsd.atomized_volume", "D135", "To each atomizer: Volume flow", "gpm",
    () => (
      $lsd.atomized_total
      / nonzero(tables.liquid.density("water") * (1 + $lsd.atomized_solids / 100))
      / 60
    ), { uses: ["lsd.atomized_total", "lsd.atomized_solids"] });
  row("lsd.blowdown_water", "D183", "Blowdown water to the slurry tank: Water", "lb/hr",
    () => $lsd.recycle_slurry_water - $lsd.recycled_water);
  row("lsd.blowdown_total", "D184", "Blowdown water to the slurry tank: Total", "lb/hr",
    () => $lsd.blowdown_water);
  row("lsd.blowdown_volume", "D181", "Blowdown water to the slurry tank: Volume flow", "gpm",
    () => (
      $lsd.blowdown_total
      / nonzero(tables.liquid.density("water") * (1 + $lsd.blowdown_solids / 100))
      / 60
    ), { uses: ["lsd.blowdown_total", "lsd.blowdown_solids"] });
  row("lsd.recycle_slurry_total", "D196", "Recycle slurry to the head tanks: Total", "lb/hr",
    () => (
      $lsd.recycle_slurry_flow_sulfite
      + $lsd.recycle_slurry_flow_gypsum
      + $lsd.recycle_slurry_flow_inerts
      + $lsd.recycle_slurry_flow_hydrate
      + $lsd.recycle_slurry_flow_CaCl2
      + $lsd.recycle_slurry_water
    ));
  row("lsd.recycle_slurry_volume", "D188", "Recycle slurry to the head tanks: Volume flow", "gpm",
    () => (
      $lsd.recycle_slurry_total
      / nonzero(tables.liquid.density("water") * (1 + $lsd.recycle_slurry_solids / 100))
      / 60
    ), { uses: ["lsd.recycle_slurry_total", "lsd.recycle_slurry_solids"] });
  row("lsd.waste_flow_sulfite", "D201", "Dry waste: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.caught_flow_sulfite - $lsd.from_collector_flow_sulfite);
  row("lsd.waste_flow_gypsum", "D202", "Dry waste: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsd.caught_flow_gypsum - $lsd.from_collector_flow_gypsum);
  row("lsd.waste_flow_inerts", "D203", "Dry waste: Flow: Fly ash and inerts", "lb/hr",
    () => $lsd.caught_flow_inerts - $lsd.from_collector_flow_inerts - $lsd.chloride);
  row("lsd.waste_flow_hydrate", "D204", "Dry waste: Flow: Ca(OH)2", "lb/hr",
    () => $lsd.caught_flow_hydrate - $lsd.from_collector_flow_hydrate);
  row("lsd.waste_water", "D206", "Dry waste: Water", "lb/hr",
    () => $lsd.caught_water - $lsd.from_collector_water);
  row("lsd.waste_total", "D207", "Dry waste: Total", "lb/hr",
    () => (
      $lsd.waste_flow_sulfite
      + $lsd.waste_flow_gypsum
      + $lsd.waste_flow_inerts
      + $lsd.waste_flow_hydrate
      + $lsd.waste_flow_CaCl2
      + $lsd.waste_water
    ));
  refuseUnless("lsd.waste_total", () => $lsd.waste_total > 0, "total > 0",
    "More dust leaves by the stack than the plant makes, so the waste is negative. Check pm_limit.");
  row("lsd.landfill_flow_sulfite", "D212", "Waste to landfill: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsd.waste_flow_sulfite);
  row("lsd.landfill_flow_gypsum", "D213", "Waste to landfill: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsd.waste_flow_gypsum);
  row("lsd.landfill_flow_inerts", "D214", "Waste to landfill: Flow: Fly ash and inerts", "lb/hr",
    () => $lsd.waste_flow_inerts);
  row("lsd.landfill_flow_hydrate", "D215", "Waste to landfill: Flow: Ca(OH)2", "lb/hr",
    () => $lsd.waste_flow_hydrate);
  row("lsd.landfill_water", "D217", "Waste to landfill: Water", "lb/hr",
    () => (
      (
        $lsd.landfill_flow_sulfite
        + $lsd.landfill_flow_gypsum
        + $lsd.landfill_flow_inerts
        + $lsd.landfill_flow_hydrate
        + $lsd.landfill_flow_CaCl2
      )
      * (1 - $lsd.landfill_solids / 100)
      / nonzero($lsd.landfill_solids)
      * 100
    ));
  row("lsd.landfill_total", "D218", "Waste to landfill: Total", "lb/hr",
    () => (
      $lsd.landfill_flow_sulfite
      + $lsd.landfill_flow_gypsum
      + $lsd.landfill_flow_inerts
      + $lsd.landfill_flow_hydrate
      + $lsd.landfill_flow_CaCl2
      + $lsd.landfill_water
    ));
}

// Flue gas
function compute_flue_gas_6() {
  row("lsd.dryer_outlet_flow_H2O", "D64", "From the dryers: Flow: H2O", "lb/hr",
    () => (
      $.dryer_count
      * (
        $lsd.dryer_inlet_flow_H2O
        + $lsd.atomized_water
        - $lsd.from_dryers_water
        + $lsd.in_dryer_sulfite_mass_H2O
        - $lsd.in_dryer_sulfate_mass_H2O
        + $lsd.dryer_inlet_flow_HCl / nonzero(tables.molar.mass("HCl")) * tables.molar.mass("H2O")
      )
    ),
    {
      uses: [
        "dryer_count", "lsd.dryer_inlet_flow_H2O", "lsd.atomized_water", "lsd.from_dryers_water",
        "lsd.in_dryer_sulfite_mass_H2O", "lsd.in_dryer_sulfate_mass_H2O",
        "lsd.dryer_inlet_flow_HCl",
      ]
    });
  row("lsd.dryer_outlet_standard_flow", "D56", "From the dryers: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsd.dryer_outlet_flow_NOx / nonzero(tables.molar.mass("NOx"))
        + (
          $lsd.dryer_outlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $lsd.dryer_outlet_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $lsd.dryer_outlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $lsd.dryer_outlet_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $lsd.dryer_outlet_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $lsd.dryer_outlet_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "lsd.dryer_outlet_flow_NOx", "lsd.dryer_outlet_flow_CO2", "lsd.dryer_outlet_flow_N2",
        "lsd.dryer_outlet_flow_SO2", "lsd.dryer_outlet_flow_O2", "lsd.dryer_outlet_flow_HCl",
        "lsd.dryer_outlet_flow_H2O",
      ]
    });
  row("lsd.dryer_outlet_actual_flow", "D57", "From the dryers: Actual flow", "acfm",
    () => (
      $lsd.dryer_outlet_standard_flow
      * 1
      * ($lsd.dryer_outlet_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsd.dryer_outlet_absolute_pressure)
    ),
    {
      uses: [
        "lsd.dryer_outlet_standard_flow", "lsd.dryer_outlet_temperature",
        "lsd.dryer_outlet_absolute_pressure",
      ]
    });
  row("lsd.dryer_outlet_total", "D66", "From the dryers: Total, gas only", "lb/hr",
    () => (
      $lsd.dryer_outlet_flow_CO2
      + $lsd.dryer_outlet_flow_N2
      + $lsd.dryer_outlet_flow_SO2
      + $lsd.dryer_outlet_flow_O2
      + $lsd.dryer_outlet_flow_HCl
      + $lsd.dryer_outlet_flow_NOx
      + $lsd.dryer_outlet_flow_H2O
    ));
  row("lsd.cleaned_flow_H2O", "D79", "After the particulate control: Flow: H2O", "lb/hr",
    () => (
      $lsd.dryer_outlet_flow_H2O
      + $lsd.in_collector_sulfite_mass_H2O
      - $lsd.in_collector_sulfate_mass_H2O
      - $lsd.water_per_solids
      * (
        $lsd.dryer_outlet_fly_ash
        - $lsd.cleaned_fly_ash
        + (
          $lsd.in_collector_gain_sulfite
          + $lsd.in_collector_gain_gypsum
          + $lsd.in_collector_gain_inerts
          + $lsd.in_collector_gain_hydrate
        )
      )
    ));
  refuseUnless("lsd.cleaned_flow_H2O", () => $lsd.cleaned_flow_H2O >= 0, "flow(H2O) >= 0",
    "The workbook's water balance gives a negative flow.");
  row("lsd.cleaned_standard_flow", "D71", "After the particulate control: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsd.cleaned_flow_NOx / nonzero(tables.molar.mass("NOx"))
        + (
          $lsd.cleaned_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $lsd.cleaned_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $lsd.cleaned_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $lsd.cleaned_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $lsd.cleaned_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $lsd.cleaned_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "lsd.cleaned_flow_NOx", "lsd.cleaned_flow_CO2", "lsd.cleaned_flow_N2",
        "lsd.cleaned_flow_SO2", "lsd.cleaned_flow_O2", "lsd.cleaned_flow_HCl",
        "lsd.cleaned_flow_H2O",
      ]
    });
  row("lsd.cleaned_actual_flow", "D72", "After the particulate control: Actual flow", "acfm",
    () => (
      $lsd.cleaned_standard_flow
      * 1
      * ($lsd.cleaned_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsd.cleaned_absolute_pressure)
    ),
    {
      uses: [
        "lsd.cleaned_standard_flow", "lsd.cleaned_temperature", "lsd.cleaned_absolute_pressure"
      ]
    });
  row("lsd.cleaned_total", "D81", "After the particulate control: Total, gas only", "lb/hr",
    () => (
      $lsd.cleaned_flow_CO2
      + $lsd.cleaned_flow_N2
      + $lsd.cleaned_flow_SO2
      + $lsd.cleaned_flow_O2
      + $lsd.cleaned_flow_HCl
      + $lsd.cleaned_flow_NOx
      + $lsd.cleaned_flow_H2O
    ));
  row("lsd.stack_flow_H2O", "D94", "After the ID fans: Flow: H2O", "lb/hr",
    () => $lsd.cleaned_flow_H2O);
  row("lsd.stack_standard_flow", "D86", "After the ID fans: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsd.stack_flow_NOx / nonzero(tables.molar.mass("NOx"))
        + (
          $lsd.stack_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $lsd.stack_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $lsd.stack_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $lsd.stack_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $lsd.stack_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $lsd.stack_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "lsd.stack_flow_NOx", "lsd.stack_flow_CO2", "lsd.stack_flow_N2", "lsd.stack_flow_SO2",
        "lsd.stack_flow_O2", "lsd.stack_flow_HCl", "lsd.stack_flow_H2O",
      ]
    });
  row("lsd.stack_actual_flow", "D87", "After the ID fans: Actual flow", "acfm",
    () => (
      $lsd.stack_standard_flow
      * 1
      * ($lsd.stack_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsd.stack_absolute_pressure)
    ),
    { uses: ["lsd.stack_standard_flow", "lsd.stack_temperature", "lsd.stack_absolute_pressure"] });
  row("lsd.stack_total", "D96", "After the ID fans: Total, gas only", "lb/hr",
    () => (
      $lsd.stack_flow_CO2
      + $lsd.stack_flow_N2
      + $lsd.stack_flow_SO2
      + $lsd.stack_flow_O2
      + $lsd.stack_flow_HCl
      + $lsd.stack_flow_NOx
      + $lsd.stack_flow_H2O
    ));
}

// Equipment cost
function compute_equipment_cost_3() {
  row("lsd.fan_flow", "L229", "Gas to each fan", "acfm",
    () => $lsd.cleaned_actual_flow / nonzero($lsd.lsd_fan_count));
  warnUnless("lsd.cost_fans",
    () => $lsd.lsd_fan_count !== 1 || (1730000 <= $lsd.fan_flow && $lsd.fan_flow <= 1800000),
    "lsd_fan_count != 1 or 1730 [kacfm] <= fan_flow <= 1800 [kacfm]",
    "One fan is known to suit only the gas flow of Case 1. Check lsd_fan_count.",
    { uses: ["lsd.lsd_fan_count", "lsd.fan_flow"] });
  row("lsd.capital_year", "D223", "Cost basis year", "", () => $.cost_year);
  row("lsd.escalation", "", "Escalation from 1998", "$/$1998", () => $cc.since_1998_escalation);
  row("lsd.sulfur_fraction", "", "Sulfur in the coal, as a fraction", "",
    () => $cc.ultimate_sulfur / 100);
  row("lsd.cost_reagent_feed", "D225", "Equipment: Reagent feed system", "$",
    () => (
      $lsd.escalation
      * (170023 * ($lsd.lime_total / 1000) + 3764611 + 72338 * power($lsd.slaked_volume, 0.3195))
    ));
  refuseUnless("lsd.cost_reagent_feed", () => $lsd.cost_reagent_feed >= 0,
    "cost(reagent_feed) >= 0",
    "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.");
  row("lsd.cost_so2_removal", "D226", "Equipment: SO2 removal system", "$",
    () => (
      $lsd.escalation
      * (
        677421 * power($lsd.sulfur_fraction, -0.0966)
        + $.dryer_count
        * (
          581877809 * power($lsd.sulfur_fraction, 3)
          - 3653117 * power($lsd.sulfur_fraction, 2)
          + 693335 * $lsd.sulfur_fraction
          + 214198
        )
      )
    ));
  refuseUnless("lsd.cost_so2_removal", () => $lsd.cost_so2_removal >= 0, "cost(so2_removal) >= 0",
    "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.");
  row("lsd.cost_dryers", "D227", "Equipment: Spray dryers", "$",
    () => (
      $.dryer_material === "Alloy"
      ? branch(
        0,
        $lsd.escalation
        * $.dryer_count
        * (
          -4.85 * power($lsd.dryer_inlet_actual_flow / 1000, 2)
          + 12538 * ($lsd.dryer_inlet_actual_flow / 1000)
          + 1080990
        ),
      )
      : branch(
        1,
        $lsd.escalation
        * $.dryer_count
        * (
          -3.57 * power($lsd.dryer_inlet_actual_flow / 1000, 2)
          + 9246 * ($lsd.dryer_inlet_actual_flow / 1000)
          + 791896
        ),
      )
    ),
    { uses: ["dryer_material", "lsd.escalation", "dryer_count", "lsd.dryer_inlet_actual_flow"] });
  refuseUnless("lsd.cost_dryers", () => $lsd.cost_dryers >= 0, "cost(dryers) >= 0",
    "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.");
  row("lsd.cost_gas_handling", "D228", "Equipment: Flue gas handling system", "$",
    () => (
      $lsd.escalation
      * (
        $.dryer_count
        * (
          1721.8 * power($lsd.inlet_actual_flow / 1000, 0.683)
          + 1326.2 * power($lsd.dryer_outlet_actual_flow / 1000, 0.7131)
        )
        + 15338 * power($lsd.inlet_actual_flow / 1000, 0.5)
        + 47680 * power($lsd.dryer_outlet_actual_flow / 1000, 0.5576)
        + 4840.4 * power($lsd.cleaned_actual_flow / 1000, 0.5)
        + 2695.9 * power($lsd.stack_actual_flow / 1000, 0.5)
      )
    ));
  refuseUnless("lsd.cost_gas_handling", () => $lsd.cost_gas_handling >= 0,
    "cost(gas_handling) >= 0",
    "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.");
  row("lsd.cost_fans", "D229", "Equipment: ID fans", "$",
    () => $lsd.escalation * $lsd.lsd_fan_count * 91.24 * power($lsd.fan_flow, 0.6842));
  refuseUnless("lsd.cost_fans", () => $lsd.cost_fans >= 0, "cost(fans) >= 0",
    "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.");
  row("lsd.cost_waste_handling", "D230", "Equipment: Waste and byproduct handling", "$",
    () => (
      $lsd.escalation
      * (2051841884 * power($lsd.sulfur_fraction, 2) - 1443163 * $lsd.sulfur_fraction + 1026479)
    ));
  refuseUnless("lsd.cost_waste_handling", () => $lsd.cost_waste_handling >= 0,
    "cost(waste_handling) >= 0",
    "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.");
  row("lsd.cost_support", "D231", "Equipment: Support equipment", "$",
    () => $lsd.escalation * (-1.211 * power($.unit_size, 2) + 2704.2 * $.unit_size + 1354716.2));
  refuseUnless("lsd.cost_support", () => $lsd.cost_support >= 0, "cost(support) >= 0",
    "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.");
  row("lsd.cost_chimney", "D232", "Equipment: Chimney", "$",
    () => (
      $.reheat ? branch(0, $lsd.escalation * 40208 * power($lsd.stack_actual_flow, 0.3339))
      : branch(1, $lsd.escalation * 23370 * power($lsd.stack_actual_flow, 0.3908))
    ), { uses: ["reheat", "lsd.escalation", "lsd.stack_actual_flow"] });
  refuseUnless("lsd.cost_chimney", () => $lsd.cost_chimney >= 0, "cost(chimney) >= 0",
    "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.");
  row("lsd.cost_total", "D233", "Equipment: Total", "$",
    () => (
      $lsd.cost_reagent_feed
      + $lsd.cost_so2_removal
      + $lsd.cost_dryers
      + $lsd.cost_gas_handling
      + $lsd.cost_fans
      + $lsd.cost_waste_handling
      + $lsd.cost_support
      + $lsd.cost_chimney
    ));
}

// Capital requirement
function compute_capital_requirement() {
  row("lsd.retrofitted_reagent_feed", "D237", "With retrofit factor: Reagent feed system", "$",
    () => $lsd.cost_reagent_feed * $.retrofit_factor);
  row("lsd.retrofitted_so2_removal", "D238", "With retrofit factor: SO2 removal system", "$",
    () => $lsd.cost_so2_removal * $.retrofit_factor);
  row("lsd.retrofitted_dryers", "D239", "With retrofit factor: Spray dryers", "$",
    () => $lsd.cost_dryers * $.retrofit_factor);
  row("lsd.retrofitted_gas_handling", "D240", "With retrofit factor: Flue gas handling system",
    "$", () => $lsd.cost_gas_handling * $.retrofit_factor);
  row("lsd.retrofitted_fans", "D241", "With retrofit factor: ID fans", "$",
    () => $lsd.cost_fans * $.retrofit_factor);
  row("lsd.retrofitted_waste_handling", "D242",
    "With retrofit factor: Waste and byproduct handling", "$",
    () => $lsd.cost_waste_handling * $.retrofit_factor);
  row("lsd.retrofitted_support", "D243", "With retrofit factor: Support equipment", "$",
    () => $lsd.cost_support * $.retrofit_factor);
  row("lsd.retrofitted_chimney", "D244", "With retrofit factor: Chimney", "$",
    () => $lsd.cost_chimney * $.retrofit_factor);
  row("lsd.retrofitted_total", "D245", "With retrofit factor: Total", "$",
    () => (
      $lsd.retrofitted_reagent_feed
      + $lsd.retrofitted_so2_removal
      + $lsd.retrofitted_dryers
      + $lsd.retrofitted_gas_handling
      + $lsd.retrofitted_fans
      + $lsd.retrofitted_waste_handling
      + $lsd.retrofitted_support
      + $lsd.retrofitted_chimney
    ));
  row("lsd.facilities_reagent_feed", "D248", "General facilities: Reagent feed system", "$",
    () => $.lsd_rate_facilities_feed * $lsd.retrofitted_reagent_feed / 100);
  row("lsd.facilities_so2_removal", "D249", "General facilities: SO2 removal system", "$",
    () => $.lsd_rate_facilities_removal * $lsd.retrofitted_so2_removal / 100);
  row("lsd.facilities_dryers", "D250", "General facilities: Spray dryers", "$",
    () => $.lsd_rate_facilities_removal * $lsd.retrofitted_dryers / 100);
  row("lsd.facilities_gas_handling", "D251", "General facilities: Flue gas handling system", "$",
    () => $.lsd_rate_facilities_gas * $lsd.retrofitted_gas_handling / 100);
  row("lsd.facilities_fans", "D252", "General facilities: ID fans", "$",
    () => $.lsd_rate_facilities_gas * $lsd.retrofitted_fans / 100);
  row("lsd.facilities_waste_handling", "D253", "General facilities: Waste and byproduct handling",
    "$", () => $.lsd_rate_facilities_waste * $lsd.retrofitted_waste_handling / 100);
  row("lsd.facilities_support", "D254", "General facilities: Support equipment", "$",
    () => $.lsd_rate_facilities_support * $lsd.retrofitted_support / 100);
  row("lsd.facilities_chimney", "D255", "General facilities: Chimney", "$",
    () => $.lsd_rate_facilities_support * $lsd.retrofitted_chimney / 100);
  row("lsd.facilities_total", "D256", "General facilities: Total", "$",
    () => (
      $lsd.facilities_reagent_feed
      + $lsd.facilities_so2_removal
      + $lsd.facilities_dryers
      + $lsd.facilities_gas_handling
      + $lsd.facilities_fans
      + $lsd.facilities_waste_handling
      + $lsd.facilities_support
      + $lsd.facilities_chimney
    ));
  row("lsd.engineering_reagent_feed", "D259", "Engineering fees: Reagent feed system", "$",
    () => $.lsd_rate_engineering_feed * $lsd.retrofitted_reagent_feed / 100);
  row("lsd.engineering_so2_removal", "D260", "Engineering fees: SO2 removal system", "$",
    () => $.lsd_rate_engineering_removal * $lsd.retrofitted_so2_removal / 100);
  row("lsd.engineering_dryers", "D261", "Engineering fees: Spray dryers", "$",
    () => $.lsd_rate_engineering_removal * $lsd.retrofitted_dryers / 100);
  row("lsd.engineering_gas_handling", "D262", "Engineering fees: Flue gas handling system", "$",
    () => $.lsd_rate_engineering_gas * $lsd.retrofitted_gas_handling / 100);
  row("lsd.engineering_fans", "D263", "Engineering fees: ID fans", "$",
    () => $.lsd_rate_engineering_gas * $lsd.retrofitted_fans / 100);
  row("lsd.engineering_waste_handling", "D264", "Engineering fees: Waste and byproduct handling",
    "$", () => $.lsd_rate_engineering_waste * $lsd.retrofitted_waste_handling / 100);
  row("lsd.engineering_support", "D265", "Engineering fees: Support equipment", "$",
    () => $.lsd_rate_engineering_support * $lsd.retrofitted_support / 100);
  row("lsd.engineering_chimney", "D266", "Engineering fees: Chimney", "$",
    () => $.lsd_rate_engineering_support * $lsd.retrofitted_chimney / 100);
  row("lsd.engineering_total", "D267", "Engineering fees: Total", "$",
    () => (
      $lsd.engineering_reagent_feed
      + $lsd.engineering_so2_removal
      + $lsd.engineering_dryers
      + $lsd.engineering_gas_handling
      + $lsd.engineering_fans
      + $lsd.engineering_waste_handling
      + $lsd.engineering_support
      + $lsd.engineering_chimney
    ));
  row("lsd.contingency_reagent_feed", "D270", "Contingency: Reagent feed system", "$",
    () => $.lsd_rate_contingency_feed * $lsd.retrofitted_reagent_feed / 100);
  row("lsd.contingency_so2_removal", "D271", "Contingency: SO2 removal system", "$",
    () => $.lsd_rate_contingency_removal * $lsd.retrofitted_so2_removal / 100);
  row("lsd.contingency_dryers", "D272", "Contingency: Spray dryers", "$",
    () => $.lsd_rate_contingency_removal * $lsd.retrofitted_dryers / 100);
  row("lsd.contingency_gas_handling", "D273", "Contingency: Flue gas handling system", "$",
    () => $.lsd_rate_contingency_gas * $lsd.retrofitted_gas_handling / 100);
  row("lsd.contingency_fans", "D274", "Contingency: ID fans", "$",
    () => $.lsd_rate_contingency_gas * $lsd.retrofitted_fans / 100);
  row("lsd.contingency_waste_handling", "D275", "Contingency: Waste and byproduct handling", "$",
    () => $.lsd_rate_contingency_waste * $lsd.retrofitted_waste_handling / 100);
  row("lsd.contingency_support", "D276", "Contingency: Support equipment", "$",
    () => $.lsd_rate_contingency_support * $lsd.retrofitted_support / 100);
  row("lsd.contingency_chimney", "D277", "Contingency: Chimney", "$",
    () => $.lsd_rate_contingency_support * $lsd.retrofitted_chimney / 100);
  row("lsd.contingency_total", "D278", "Contingency: Total", "$",
    () => (
      $lsd.contingency_reagent_feed
      + $lsd.contingency_so2_removal
      + $lsd.contingency_dryers
      + $lsd.contingency_gas_handling
      + $lsd.contingency_fans
      + $lsd.contingency_waste_handling
      + $lsd.contingency_support
      + $lsd.contingency_chimney
    ));
  row("lsd.plant_cost", "D280", "Total plant cost (TPC)", "$",
    () => (
      $lsd.retrofitted_total
      + $lsd.facilities_total
      + $lsd.engineering_total
      + $lsd.contingency_total
    ));
  row("lsd.capital_marked_up", "D281", "TPC with the prime contractor's markup", "$",
    () => $lsd.plant_cost * (1 + $.contractor_markup / 100));
  row("lsd.capital_cash", "D282", "Total cash expended (TCE)", "$",
    () => $lsd.capital_marked_up * $cc.building_cash_factor);
  row("lsd.capital_funds", "D284", "Allowance for funds during construction (AFDC)", "$",
    () => $lsd.capital_marked_up * $cc.building_funds_factor);
  row("lsd.capital_investment", "D286", "Total plant investment (TPI)", "$",
    () => $lsd.capital_cash + $lsd.capital_funds);
}

// O&M
function compute_o_m_2() {
  row("lsd.om_year", "D322", "Cost basis year", "", () => $.cost_year);
  row("lsd.reagent", "D324", "Reagent required", "lb/hr", () => $lsd.lime_total);
  row("lsd.reagent_per_heat", "D325", "Reagent per unit of heat", "lb/MMBtu",
    () => $lsd.reagent / nonzero($cc.heat_input));
  row("lsd.so2_share_removed", "D326", "SO2 removal", "%", () => $.lsd_removal);
  row("lsd.dry_waste", "D327", "Waste solids, dry", "lb/hr",
    () => $lsd.waste_total - $lsd.waste_water);
  row("lsd.wetted_waste", "D328", "Waste solids, wetted", "lb/hr", () => $lsd.landfill_total);
  row("lsd.fresh_water", "D329", "Fresh water", "gpm", () => $lsd.slaking_volume);
  row("lsd.blowdown_used", "D330", "Blowdown water", "gpm",
    () => (
      ($lsd.blowdown_water + $lsd.landfill_water - $lsd.waste_water + $lsd.dilution)
      / nonzero(tables.liquid.density("water"))
      / 60
    ), { uses: ["lsd.blowdown_water", "lsd.landfill_water", "lsd.waste_water", "lsd.dilution"] });
  row("lsd.power", "D331", "Power", "kW", () => 0.007 * $.unit_size * 1000);
  row("lsd.operators", "D334", "Number of operators", "",
    () => (18.25 - 2.278 * checked(Math.log, $.unit_size)) * $.unit_size / 100,
    { uses: ["unit_size"] });
  row("lsd.fixed_labor", "D336", "Operating labor", "$/yr",
    () => $lsd.operators * $.operating_wage * 40 * 52);
  row("lsd.reagent_cost", "D342", "Reagent", "$/yr",
    () => $lsd.reagent * $cc.operating_hours * $.lime_price / 2000);
  row("lsd.disposal_cost", "D343", "Disposal", "$/yr",
    () => (
      $lsd.landfill_solids * $lsd.wetted_waste * $cc.operating_hours * $.dry_waste_price / 200000
    ));
  row("lsd.byproduct_credit", "D344", "Credit for byproduct", "$/yr", () => 0);
  row("lsd.steam_cost", "D345", "Steam", "$/yr", () => 0);
  row("lsd.water_cost", "D346", "Fresh water", "$/yr",
    () => $lsd.fresh_water * $cc.operating_hours * 0.6 * 0.06);
  row("lsd.power_cost", "D347", "Power", "$/yr",
    () => $lsd.power * $cc.operating_hours * $.power_price / 1000);
  row("lsd.variable_om", "D348", "Total variable O&M", "$/yr",
    () => (
      $lsd.reagent_cost
      + $lsd.disposal_cost
      + $lsd.byproduct_credit
      + $lsd.steam_cost
      + $lsd.water_cost
      + $lsd.power_cost
    ));
}

// Maintenance
function compute_maintenance() {
  row("lsd.installed_reagent_feed", "D298", "TPC without retrofit factor: Reagent feed system",
    "$",
    () => (
      $lsd.cost_reagent_feed
      * (1 + $.lsd_rate_facilities_feed / 100 + $.lsd_rate_engineering_feed / 100)
      * (1 + $.lsd_rate_contingency_feed / 100)
    ));
  row("lsd.installed_so2_removal", "D299", "TPC without retrofit factor: SO2 removal system", "$",
    () => (
      $lsd.cost_so2_removal
      * (1 + $.lsd_rate_facilities_removal / 100 + $.lsd_rate_engineering_removal / 100)
      * (1 + $.lsd_rate_contingency_removal / 100)
    ));
  row("lsd.installed_dryers", "D300", "TPC without retrofit factor: Spray dryers", "$",
    () => (
      $lsd.cost_dryers
      * (1 + $.lsd_rate_facilities_removal / 100 + $.lsd_rate_engineering_removal / 100)
      * (1 + $.lsd_rate_contingency_removal / 100)
    ));
  row("lsd.installed_gas_handling", "D301",
    "TPC without retrofit factor: Flue gas handling system", "$",
    () => (
      $lsd.cost_gas_handling
      * (1 + $.lsd_rate_facilities_gas / 100 + $.lsd_rate_engineering_gas / 100)
      * (1 + $.lsd_rate_contingency_gas / 100)
    ));
  row("lsd.installed_fans", "D302", "TPC without retrofit factor: ID fans", "$",
    () => (
      $lsd.cost_fans
      * (1 + $.lsd_rate_facilities_gas / 100 + $.lsd_rate_engineering_gas / 100)
      * (1 + $.lsd_rate_contingency_gas / 100)
    ));
  row("lsd.installed_waste_handling", "D303",
    "TPC without retrofit factor: Waste and byproduct handling", "$",
    () => (
      $lsd.cost_waste_handling
      * (1 + $.lsd_rate_facilities_waste / 100 + $.lsd_rate_engineering_waste / 100)
      * (1 + $.lsd_rate_contingency_waste / 100)
    ));
  row("lsd.installed_support", "D304", "TPC without retrofit factor: Support equipment", "$",
    () => (
      $lsd.cost_support
      * (1 + $.lsd_rate_facilities_support / 100 + $.lsd_rate_engineering_support / 100)
      * (1 + $.lsd_rate_contingency_support / 100)
    ));
  row("lsd.installed_chimney", "D305", "TPC without retrofit factor: Chimney", "$",
    () => (
      $lsd.cost_chimney
      * (1 + $.lsd_rate_facilities_support / 100 + $.lsd_rate_engineering_support / 100)
      * (1 + $.lsd_rate_contingency_support / 100)
    ));
  row("lsd.installed_total", "D306", "TPC without retrofit factor: Total", "$",
    () => (
      $lsd.installed_reagent_feed
      + $lsd.installed_so2_removal
      + $lsd.installed_dryers
      + $lsd.installed_gas_handling
      + $lsd.installed_fans
      + $lsd.installed_waste_handling
      + $lsd.installed_support
      + $lsd.installed_chimney
    ));
  warnUnless("lsd.installed_total",
    () => $lsd.installed_total * $.retrofit_factor - $lsd.plant_cost < 1,
    "installed_total * retrofit_factor - plant_cost < 1 [$]",
    "The workbook adds contingency to the facilities and fees here alone, so the maintenance is too high: by 3% at the default rates.");
  row("lsd.maintenance_reagent_feed", "D309", "First-year maintenance: Reagent feed system",
    "$/yr", () => $.lsd_rate_maintenance_feed * $lsd.installed_reagent_feed / 1 / 100);
  row("lsd.maintenance_so2_removal", "D310", "First-year maintenance: SO2 removal system", "$/yr",
    () => $.lsd_rate_maintenance_removal * $lsd.installed_so2_removal / 1 / 100);
  row("lsd.maintenance_dryers", "D311", "First-year maintenance: Spray dryers", "$/yr",
    () => $.lsd_rate_maintenance_removal * $lsd.installed_dryers / 1 / 100);
  row("lsd.maintenance_gas_handling", "D312", "First-year maintenance: Flue gas handling system",
    "$/yr", () => $.lsd_rate_maintenance_gas * $lsd.installed_gas_handling / 1 / 100);
  row("lsd.maintenance_fans", "D313", "First-year maintenance: ID fans", "$/yr",
    () => $.lsd_rate_maintenance_gas * $lsd.installed_fans / 1 / 100);
  row("lsd.maintenance_waste_handling", "D314",
    "First-year maintenance: Waste and byproduct handling", "$/yr",
    () => $.lsd_rate_maintenance_waste * $lsd.installed_waste_handling / 1 / 100);
  row("lsd.maintenance_support", "D315", "First-year maintenance: Support equipment", "$/yr",
    () => $.lsd_rate_maintenance_support * $lsd.installed_support / 1 / 100);
  row("lsd.maintenance_chimney", "D316", "First-year maintenance: Chimney", "$/yr",
    () => $.lsd_rate_maintenance_support * $lsd.installed_chimney / 1 / 100);
  row("lsd.maintenance_total", "D317", "First-year maintenance: Total", "$/yr",
    () => (
      $lsd.maintenance_reagent_feed
      + $lsd.maintenance_so2_removal
      + $lsd.maintenance_dryers
      + $lsd.maintenance_gas_handling
      + $lsd.maintenance_fans
      + $lsd.maintenance_waste_handling
      + $lsd.maintenance_support
      + $lsd.maintenance_chimney
    ));
}

// O&M
function compute_o_m_3() {
  row("lsd.fixed_maintenance", "D337", "Maintenance labor and materials", "$/yr",
    () => $lsd.maintenance_total);
  row("lsd.fixed_overhead", "D338", "Administrative and support labor", "$/yr",
    () => 0.3 * ($lsd.fixed_labor + 0.4 * $lsd.fixed_maintenance));
  row("lsd.fixed_total", "D339", "Total fixed O&M", "$/yr",
    () => $lsd.fixed_labor + $lsd.fixed_maintenance + $lsd.fixed_overhead);
}

// Capital requirement
function compute_capital_requirement_2() {
  row("lsd.capital_startup", "", "A month of O&M at full load", "$",
    () => ($lsd.fixed_total + $lsd.variable_om / nonzero($.capacity_factor) * 100) * 1 / 12);
  row("lsd.capital_preproduction", "D288", "Preproduction costs", "$",
    () => 0.02 * $lsd.capital_investment + $lsd.capital_startup);
  row("lsd.capital_inventory", "D289", "Inventory capital", "$",
    () => $lsd.reagent * $.lime_storage * $.lime_price * 0.012);
  row("lsd.capital_total", "D291", "Total capital requirement (TCR)", "$",
    () => $lsd.capital_investment + $lsd.capital_preproduction + $lsd.capital_inventory);
  row("lsd.capital_per_kw", "D292", "TCR per kW", "$/kW",
    () => $lsd.capital_total / nonzero($.unit_size) / 1000);
}

// Flue gas to the particulate control
function compute_flue_gas_to_the_particulate_control_2() {
  row("pm.inlet_temperature", "D24", "Temperature", "degF",
    () => $pm.after_dryer ? branch(0, $lsd.dryer_outlet_temperature) : branch(1, $.gas_temperature),
    { uses: ["pm.after_dryer", "lsd.dryer_outlet_temperature", "gas_temperature"] });
  row("pm.inlet_pressure", "D25", "Pressure", "inH2O",
    () => $pm.after_dryer ? branch(0, $lsd.dryer_outlet_pressure) : branch(1, $.gas_pressure),
    { uses: ["pm.after_dryer", "lsd.dryer_outlet_pressure", "gas_pressure"] });
  row("pm.inlet_absolute_pressure", "", "Absolute pressure", "inHg",
    () => $.ambient_pressure + $pm.inlet_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "pm.inlet_pressure"] });
  refuseUnless("pm.inlet_absolute_pressure", () => $pm.inlet_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("pm.inlet_flow_CO2", "D28", "Flow: CO2", "lb/hr",
    () => (
      $pm.after_dryer ? branch(0, $lsd.dryer_outlet_flow_CO2)
      : branch(1, $cc.air_heater_mass_CO2 * $cc.heat_input)
    ),
    {
      uses: [
        "pm.after_dryer", "lsd.dryer_outlet_flow_CO2", "cc.air_heater_mass_CO2", "cc.heat_input"
      ]
    });
  row("pm.inlet_flow_N2", "D29", "Flow: N2", "lb/hr",
    () => (
      $pm.after_dryer ? branch(0, $lsd.dryer_outlet_flow_N2)
      : branch(1, $cc.air_heater_mass_N2 * $cc.heat_input)
    ),
    {
      uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_N2", "cc.air_heater_mass_N2", "cc.heat_input"]
    });
  row("pm.inlet_flow_SO2", "D30", "Flow: SO2", "lb/hr",
    () => (
      $pm.after_dryer ? branch(0, $lsd.dryer_outlet_flow_SO2)
      : branch(1, $cc.air_heater_mass_SO2 * $cc.heat_input)
    ),
    {
      uses: [
        "pm.after_dryer", "lsd.dryer_outlet_flow_SO2", "cc.air_heater_mass_SO2", "cc.heat_input"
      ]
    });
  row("pm.inlet_flow_O2", "D31", "Flow: O2", "lb/hr",
    () => (
      $pm.after_dryer ? branch(0, $lsd.dryer_outlet_flow_O2)
      : branch(1, $cc.air_heater_mass_O2 * $cc.heat_input)
    ),
    {
      uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_O2", "cc.air_heater_mass_O2", "cc.heat_input"]
    });
  row("pm.inlet_flow_HCl", "D32", "Flow: HCl", "lb/hr",
    () => (
      $pm.after_dryer ? branch(0, $lsd.dryer_outlet_flow_HCl)
      : branch(1, $cc.air_heater_mass_HCl * $cc.heat_input)
    ),
    {
      uses: [
        "pm.after_dryer", "lsd.dryer_outlet_flow_HCl", "cc.air_heater_mass_HCl", "cc.heat_input"
      ]
    });
  row("pm.inlet_flow_NOx", "D33", "Flow: NOx", "lb/hr",
    () => (
      $pm.after_dryer ? branch(0, $lsd.dryer_outlet_flow_NOx)
      : branch(1, $cc.air_heater_mass_NOx * $cc.heat_input)
    ),
    {
      uses: [
        "pm.after_dryer", "lsd.dryer_outlet_flow_NOx", "cc.air_heater_mass_NOx", "cc.heat_input"
      ]
    });
  row("pm.inlet_flow_H2O", "D34", "Flow: H2O", "lb/hr",
    () => (
      $pm.after_dryer ? branch(0, $lsd.dryer_outlet_flow_H2O)
      : branch(1, $cc.air_heater_mass_H2O * $cc.heat_input)
    ),
    {
      uses: [
        "pm.after_dryer", "lsd.dryer_outlet_flow_H2O", "cc.air_heater_mass_H2O", "cc.heat_input"
      ]
    });
  row("pm.inlet_standard_flow", "D26", "Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $pm.inlet_flow_NOx / nonzero($pm.nox_weight)
        + (
          $pm.inlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $pm.inlet_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $pm.inlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $pm.inlet_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $pm.inlet_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $pm.inlet_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "pm.inlet_flow_NOx", "pm.nox_weight", "pm.inlet_flow_CO2", "pm.inlet_flow_N2",
        "pm.inlet_flow_SO2", "pm.inlet_flow_O2", "pm.inlet_flow_HCl", "pm.inlet_flow_H2O",
      ]
    });
  row("pm.inlet_actual_flow", "D27", "Actual flow", "acfm",
    () => (
      $pm.inlet_standard_flow
      * 1
      * ($pm.inlet_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($pm.inlet_absolute_pressure)
    ), { uses: ["pm.inlet_standard_flow", "pm.inlet_temperature", "pm.inlet_absolute_pressure"] });
  row("pm.inlet_fly_ash", "D35", "Fly ash", "lb/hr",
    () => (
      $pm.after_dryer ? branch(0, $lsd.dryer_outlet_fly_ash) : branch(1, $cc.fly_ash_rate * 2000)
    ), { uses: ["pm.after_dryer", "lsd.dryer_outlet_fly_ash", "cc.fly_ash_rate"] });
  refuseUnless("pm.inlet_fly_ash", () => $pm.inlet_fly_ash > $.pm_limit * $cc.heat_input,
    "fly_ash > pm_limit * heat_input",
    "The gas meets the particulate limit with no control, so there is nothing to size. Check pm_limit and fly_ash_share.");
  row("pm.inlet_total", "D36", "Total, gas only", "lb/hr",
    () => (
      $pm.inlet_flow_CO2
      + $pm.inlet_flow_N2
      + $pm.inlet_flow_SO2
      + $pm.inlet_flow_O2
      + $pm.inlet_flow_HCl
      + $pm.inlet_flow_NOx
      + $pm.inlet_flow_H2O
    ));
}

// Particulate control costs
function compute_particulate_control_costs_2() {
  row("pm_cost_removed", "", "Particulate removed", "ton/yr",
    () => ($pm.inlet_fly_ash - $.pm_limit * $cc.heat_input) * $cc.operating_hours / 2000);
  refuseUnless("pm_cost_removed", () => $.pm_cost_removed > 0, "removed > 0",
    "There is nothing to remove, so there is no cost per ton.");
}

// ESP sizing
function compute_esp_sizing() {
  warnUnless("pm.deutsch_exponent",
    () => (
      !$.powder_river
      || $.coal === "PRB"
      || $.coal === "Rosebud"
      || ($.coal === "Own" && $cc.ultimate_sulfur <= 1.5)
    ),
    "not powder_river or coal is PRB or coal is Rosebud or (coal is Own and cc.ultimate(sulfur) <= 1.5%)",
    "The ESP is sized for a coal from the Powder River Basin, which this does not seem to be. Set powder_river to no.",
    { uses: ["powder_river", "coal", "cc.ultimate_sulfur"] });
  warnUnless("pm.deutsch_exponent", () => $.powder_river || $.coal !== "PRB",
    "powder_river or coal is not PRB",
    "This coal is from the Powder River Basin, but the ESP is sized as if it were not. Set powder_river to yes.",
    { uses: ["powder_river", "coal"] });
}

// ESP capital cost
function compute_esp_capital_cost() {
  warnUnless("pm.precipitator", () => $.pm_control !== "ESP", "pm_control is not ESP",
    "The workbook prices an ESP by its gas flow alone, so a tighter pm_limit or a harder ash adds no capital cost.");
  warnUnless("pm.esp_marked_up", () => $.contractor_markup === 0, "contractor_markup = 0",
    "The workbook leaves contractor_markup out of an ESP, so its capital cost is too low by that share.");
}

// ESP sizing
function compute_esp_sizing_2() {
  row("pm.esp_inlet_temperature", "D104", "Inlet gas: Temperature", "degF",
    () => $pm.inlet_temperature);
  row("pm.esp_inlet_pressure", "D105", "Inlet gas: Pressure", "inH2O", () => $pm.inlet_pressure);
  row("pm.esp_inlet_absolute_pressure", "", "Inlet gas: Absolute pressure", "inHg",
    () => $.ambient_pressure + $pm.esp_inlet_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "pm.esp_inlet_pressure"] });
  refuseUnless("pm.esp_inlet_absolute_pressure", () => $pm.esp_inlet_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("pm.esp_inlet_flow_CO2", "D108", "Inlet gas: Flow: CO2", "lb/hr", () => $pm.inlet_flow_CO2);
  row("pm.esp_inlet_flow_N2", "D109", "Inlet gas: Flow: N2", "lb/hr", () => $pm.inlet_flow_N2);
  row("pm.esp_inlet_flow_SO2", "D110", "Inlet gas: Flow: SO2", "lb/hr", () => $pm.inlet_flow_SO2);
  row("pm.esp_inlet_flow_O2", "D111", "Inlet gas: Flow: O2", "lb/hr", () => $pm.inlet_flow_O2);
  row("pm.esp_inlet_flow_HCl", "D112", "Inlet gas: Flow: HCl", "lb/hr", () => $pm.inlet_flow_HCl);
  row("pm.esp_inlet_flow_NOx", "D113", "Inlet gas: Flow: NOx", "lb/hr", () => $pm.inlet_flow_NOx);
  row("pm.esp_inlet_flow_H2O", "D114", "Inlet gas: Flow: H2O", "lb/hr", () => $pm.inlet_flow_H2O);
  row("pm.esp_inlet_standard_flow", "D106", "Inlet gas: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $pm.esp_inlet_flow_NOx / nonzero($pm.nox_weight)
        + (
          $pm.esp_inlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $pm.esp_inlet_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $pm.esp_inlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $pm.esp_inlet_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $pm.esp_inlet_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $pm.esp_inlet_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "pm.esp_inlet_flow_NOx", "pm.nox_weight", "pm.esp_inlet_flow_CO2", "pm.esp_inlet_flow_N2",
        "pm.esp_inlet_flow_SO2", "pm.esp_inlet_flow_O2", "pm.esp_inlet_flow_HCl",
        "pm.esp_inlet_flow_H2O",
      ]
    });
  row("pm.esp_inlet_actual_flow", "D107", "Inlet gas: Actual flow", "acfm",
    () => (
      $pm.esp_inlet_standard_flow
      * 1
      * ($pm.esp_inlet_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($pm.esp_inlet_absolute_pressure)
    ),
    {
      uses: [
        "pm.esp_inlet_standard_flow", "pm.esp_inlet_temperature", "pm.esp_inlet_absolute_pressure"
      ]
    });
  row("pm.esp_inlet_fly_ash", "D115", "Inlet gas: Fly ash", "lb/hr", () => $pm.inlet_fly_ash);
  row("pm.esp_inlet_total", "D116", "Inlet gas: Total, gas only", "lb/hr",
    () => (
      $pm.esp_inlet_flow_CO2
      + $pm.esp_inlet_flow_N2
      + $pm.esp_inlet_flow_SO2
      + $pm.esp_inlet_flow_O2
      + $pm.esp_inlet_flow_HCl
      + $pm.esp_inlet_flow_NOx
      + $pm.esp_inlet_flow_H2O
    ));
  row("pm.dust_rate", "D118", "Inlet particulate loading", "lb/hr", () => $pm.esp_inlet_fly_ash);
  row("pm.dust_concentration", "D119", "Inlet particulate concentration", "gr/ft^3",
    () => $pm.dust_rate / nonzero($pm.esp_inlet_actual_flow) * 350 / 3);
  row("pm.efficiency", "D121", "Overall collection efficiency", "%",
    () => (1 - $.pm_limit * $cc.heat_input / nonzero($pm.dust_rate)) * 100);
  row("pm.field", "D125", "Field strength, E", "kV/cm", () => $.field_strength);
  row("pm.sodium", "D128", "Na2O in the ash", "%", () => $cc.ash_oxide_Na2O);
  refuseUnless("pm.sodium", () => $pm.sodium > 0, "sodium > 0",
    "The resistivity of the ash needs its Na2O: give own_ash_oxide_Na2O.");
  row("pm.iron", "D129", "Fe2O3 in the ash", "%", () => $cc.ash_oxide_Fe2O3);
  refuseUnless("pm.iron", () => $pm.iron > 0, "iron > 0",
    "The resistivity of the ash needs its Fe2O3: give own_ash_oxide_Fe2O3.");
  row("pm.magnesia", "D130", "MgO in the ash, with the CaO", "%",
    () => $cc.ash_oxide_MgO + $cc.ash_oxide_CaO);
  row("pm.calcia", "D131", "CaO in the ash, counted above", "%", () => 0);
  row("pm.alkaline", "", "CaO and MgO together", "%", () => $pm.magnesia + $pm.calcia);
  refuseUnless("pm.alkaline", () => $pm.alkaline > 0, "alkaline > 0",
    "The resistivity of the ash needs its CaO and MgO: give own_ash_oxide_CaO and own_ash_oxide_MgO.");
}

// ESP ash resistivity
function compute_esp_ash_resistivity() {
  warnUnless("pm.surface_limed", () => $pm.alkaline > 10, "alkaline > 10%",
    "For this ash the workbook takes a weight percent for a log resistivity, so the plate area and the power are not to be trusted.");
  warnUnless("pm.acid_slope", () => $pm.alkaline >= 5 || $pm.iron < 1,
    "alkaline >= 5% or iron < 1%",
    "The workbook takes the slope for an ash with almost no iron, so the plate area and the power are not to be trusted.",
    { uses: ["pm.alkaline", "pm.iron"] });
}

// ESP sizing
function compute_esp_sizing_3() {
  row("pm.gas_moles", "", "Molar flow of the gas", "lbmol/hr",
    () => $pm.esp_inlet_total / nonzero($cc.air_heater_molar_mass));
  row("pm.vapor", "D134", "H2O in the gas, by volume", "%",
    () => $pm.esp_inlet_flow_H2O / nonzero(tables.molar.mass("H2O")) / nonzero($pm.gas_moles) * 100,
    { uses: ["pm.esp_inlet_flow_H2O", "pm.gas_moles"] });
  row("pm.dioxide", "D135", "SO2 in the gas", "ppm",
    () => (
      $pm.esp_inlet_flow_SO2 / nonzero(tables.molar.mass("SO2")) / nonzero($pm.gas_moles) * 1000000
    ), { uses: ["pm.esp_inlet_flow_SO2", "pm.gas_moles"] });
  row("pm.trioxide", "D136", "SO3 in the gas", "ppm", () => 0.0074 * $pm.dioxide);
  row("pm.fahrenheit", "D139", "Gas temperature", "degF", () => $pm.esp_inlet_temperature);
  row("pm.celsius", "D140", "Gas temperature, Celsius", "degC",
    () => ($pm.fahrenheit - 32) * 5 / 9);
  row("pm.kelvin", "D141", "Gas temperature, absolute", "K", () => $pm.celsius - 0 + 273.15);
}

// ESP ash resistivity
function compute_esp_ash_resistivity_2() {
  row("pm.field_slope", "", "Change of log resistivity with the field", "cm/kV", () => -0.03);
  row("pm.reference_temperature", "", "Reference temperature, where 1000 K / T is 2.4", "K",
    () => 1000 / 2.4);
  row("pm.volume_by_ash", "D145", "Volume: from the ash, rv1", "",
    () => (
      8.9434
      - 1.8916 * checked(Math.log10, $pm.sodium)
      - 0.9696 * checked(Math.log10, $pm.iron)
      + 1.237 * checked(Math.log10, $pm.alkaline / 2.5)
    ), { uses: ["pm.sodium", "pm.iron", "pm.alkaline"] });
  row("pm.volume_in_field", "D146", "Volume: in the field, rv2", "",
    () => $pm.volume_by_ash + $pm.field_slope * ($pm.field - 2));
  row("pm.volume_intercept", "D147", "Volume: intercept, iv", "",
    () => $pm.volume_in_field - 4334.5 / 625);
  row("pm.volume_log", "D148", "Volume: at the gas temperature, rv", "",
    () => $pm.volume_intercept + 4334.5 / nonzero($pm.kelvin));
  row("pm.volume_reference", "D149", "Volume: at the reference temperature, rv", "",
    () => $pm.volume_intercept + 4334.5 / nonzero($pm.reference_temperature));
  row("pm.volume_resistivity", "D150", "Volume resistivity", "ohm cm",
    () => 1 * power(10, $pm.volume_log));
  row("pm.surface_by_ash", "D153", "Surface: from the ash, rs1", "",
    () => 10.7737 - 2.2334 * checked(Math.log10, $pm.sodium), { uses: ["pm.sodium"] });
  row("pm.surface_humid", "D154", "Surface: for the moisture, rs2", "",
    () => $pm.surface_by_ash - 0.128 * ($pm.vapor - 9));
  row("pm.surface_limed", "D155", "Surface: for CaO and MgO, rs3", "",
    () => (
      $pm.alkaline > 10 ? branch(0, $pm.surface_humid + 0.56 - 0.056 * $pm.alkaline)
      : branch(1, $pm.alkaline)
    ), { uses: ["pm.alkaline", "pm.surface_humid"] });
  row("pm.surface_in_field", "D156", "Surface: in the field, rs4", "",
    () => $pm.surface_limed + $pm.field_slope * ($pm.field - 2));
  row("pm.surface_at_12_kv", "D157", "Surface: at 12 kV/cm, rs4", "",
    () => $pm.surface_limed + $pm.field_slope * (12 - 2));
  row("pm.surface_dry", "D158", "Surface: intercept, rs0", "",
    () => (
      $pm.surface_at_12_kv
      + 0.00073895 * checked(Math.exp, 2303.3 / 385) * $pm.vapor / nonzero(checked(Math.log, 10))
    ), { uses: ["pm.surface_at_12_kv", "pm.vapor"] });
  row("pm.surface_log", "D159", "Surface: at temperature, rs", "",
    () => (
      $pm.surface_dry
      - 0.00073895
      * checked(Math.exp, 2303.3 / nonzero($pm.kelvin))
      * $pm.vapor
      / nonzero(checked(Math.log, 10))
    ), { uses: ["pm.surface_dry", "pm.kelvin", "pm.vapor"] });
  row("pm.surface_resistivity", "D160", "Surface resistivity", "ohm cm",
    () => 1 * power(10, $pm.surface_log));
  row("pm.ash_resistivity", "D162", "Volume and surface in parallel, rvs1", "ohm cm",
    () => (
      $pm.volume_resistivity
      * $pm.surface_resistivity
      / nonzero($pm.volume_resistivity + $pm.surface_resistivity)
    ));
  row("pm.reference_humid", "D163", "Surface, at 10% H2O: for the moisture, rs2", "",
    () => $pm.surface_by_ash - 0.128 * (10 - 9));
  row("pm.reference_limed", "D164", "Surface, at 10% H2O: for CaO and MgO, rs3", "",
    () => (
      $pm.alkaline > 10 ? branch(0, $pm.reference_humid + 0.56 - 0.056 * $pm.alkaline)
      : branch(1, $pm.alkaline)
    ), { uses: ["pm.alkaline", "pm.reference_humid"] });
  row("pm.reference_in_field", "D165", "Surface, at 10% H2O: in the field, rs4", "",
    () => $pm.reference_limed + $pm.field_slope * ($pm.field - 2));
  row("pm.reference_at_12_kv", "D166", "Surface, at 10% H2O: at 12 kV/cm, rs4", "",
    () => $pm.reference_limed + $pm.field_slope * (12 - 2));
  row("pm.reference_dry", "D167", "Surface, at 10% H2O: intercept, rs0", "",
    () => (
      $pm.reference_at_12_kv
      + 0.00073895 * checked(Math.exp, 2303.3 / 385) * 10 / nonzero(checked(Math.log, 10))
    ), { uses: ["pm.reference_at_12_kv"] });
  row("pm.reference_log", "D168", "Surface, at 10% H2O: at temperature, rs", "",
    () => (
      $pm.reference_dry
      - 0.00073895
      * checked(Math.exp, 2303.3 / nonzero($pm.reference_temperature))
      * 10
      / nonzero(checked(Math.log, 10))
    ), { uses: ["pm.reference_dry", "pm.reference_temperature"] });
  row("pm.reference_resistivity", "D169", "The two in parallel at the reference state, rvs1",
    "ohm cm",
    () => (
      1
      * power(10, $pm.volume_reference + $pm.reference_log)
      / nonzero(power(10, $pm.volume_reference) + power(10, $pm.reference_log))
    ));
  row("pm.weak_field_log", "D170", "The same in a field 8 kV/cm weaker, rvs2", "",
    () => checked(Math.log10, $pm.reference_resistivity / 1) - $pm.field_slope * 8,
    { uses: ["pm.reference_resistivity", "pm.field_slope"] });
  row("pm.acid_base", "D173", "Acid: first intercept, ia1", "",
    () => $pm.alkaline < 5 && $pm.iron < 1 ? branch(0, 2.6354) : branch(1, 0.2915),
    { uses: ["pm.alkaline", "pm.iron"] });
  row("pm.acid_by_ash", "D174", "Acid: from the ash, ra1", "",
    () => $pm.acid_base + 0.7669 * $pm.weak_field_log);
  row("pm.acid_slope", "D175", "Acid: slope with SO3, sa", "",
    () => $pm.alkaline < 5 && $pm.calcia < 1 ? branch(0, -5) : branch(1, -2.0502),
    { uses: ["pm.alkaline", "pm.calcia"] });
  row("pm.acid_intercept", "D176", "Acid: second intercept, ia2", "",
    () => $pm.acid_by_ash - $pm.acid_slope * checked(Math.log10, 4),
    { uses: ["pm.acid_by_ash", "pm.acid_slope"] });
  row("pm.acid_by_gas", "D177", "Acid: for the SO3, ra2", "",
    () => $pm.acid_intercept + $pm.acid_slope * checked(Math.log10, $pm.trioxide / 1),
    { uses: ["pm.acid_intercept", "pm.acid_slope", "pm.trioxide"] });
  row("pm.acid_class", "D179", "Class of the gas, acid_v", "",
    () => (
      $pm.trioxide < 2.75 ? branch(0, 1)
      : 2.75 <= $pm.trioxide && $pm.trioxide <= 6.5 ? branch(1, 2)
      : $pm.trioxide > 6.5 ? branch(2, 3)
      : noCase()
    ), { uses: ["pm.trioxide"] });
  row("pm.ash_class", "D180", "Class of the ash, atom_v", "",
    () => (
      $pm.sodium > 1 && $pm.alkaline > 5 ? branch(0, 1)
      : $pm.iron < 1 && $pm.alkaline < 3 ? branch(1, 2)
      : branch(2, 3)
    ), { uses: ["pm.sodium", "pm.alkaline", "pm.iron"] });
  row("pm.acid_heat_slope", "D181", "Acid: slope with temperature, sa1", "",
    () => (
      $pm.ash_class === 1 ? branch(0, tables.acid.ash_class_1($pm.acid_class))
      : $pm.ash_class === 2 ? branch(1, tables.acid.ash_class_2($pm.acid_class))
      : branch(2, tables.acid.ash_class_3($pm.acid_class))
    ), { uses: ["pm.ash_class", "pm.acid_class"] });
  row("pm.acid_heat_intercept", "D182", "Acid: third intercept, ia3", "",
    () => $pm.acid_by_gas - $pm.acid_heat_slope * 1000 / nonzero($pm.reference_temperature));
  row("pm.acid_by_heat", "D183", "Acid: at the gas temperature, ra3", "",
    () => $pm.acid_heat_intercept + $pm.acid_heat_slope * 1000 / nonzero($pm.kelvin));
  row("pm.acid_log", "D184", "Acid: adjusted, ra", "", () => 1.95 + 0.76 * $pm.acid_by_heat);
  row("pm.acid_resistivity", "D185", "Acid resistivity", "ohm cm",
    () => 1 * power(10, $pm.acid_log));
  row("pm.resistivity", "D188", "Total resistivity, rvsa", "ohm cm",
    () => (
      $pm.acid_resistivity
      * $pm.ash_resistivity
      / nonzero($pm.acid_resistivity + $pm.ash_resistivity)
    ));
  refuseUnless("pm.resistivity", () => $pm.resistivity > 0, "resistivity > 0",
    "The case is past the range of this correlation. Check field_strength.");
}

// ESP plates
function compute_esp_plates() {
  row("pm.migration_velocity", "D191", "Migration velocity, wk", "kft/min",
    () => 0.1232972 - 0.003323934 * checked(Math.log, $pm.resistivity),
    { uses: ["pm.resistivity"] });
  refuseUnless("pm.migration_velocity", () => $pm.migration_velocity > 0, "migration_velocity > 0",
    "The ash is too resistive for this correlation.");
}

// ESP sizing
function compute_esp_sizing_4() {
  row("pm.deutsch_exponent", "D124", "Exponent k of the modified Deutsch equation", "",
    () => (
      $.powder_river ? branch(0, 0.451)
      : branch(
        1,
        $cc.ultimate_sulfur <= 1.09 ? branch(2, 0.6017 - 1.6347 * $pm.migration_velocity)
        : 1.09 < $cc.ultimate_sulfur && $cc.ultimate_sulfur < 2.6
        ? branch(3, 0.6144 - 1.4723 * $pm.migration_velocity)
        : $cc.ultimate_sulfur >= 2.6 ? branch(4, 0.5574 - 0.4947 * $pm.migration_velocity)
        : noCase(),
      )
    ), { holdable: true, uses: ["powder_river", "cc.ultimate_sulfur", "pm.migration_velocity"] });
}

// ESP plates
function compute_esp_plates_2() {
  row("pm.specific_area", "D194", "Specific collection area (SCA)", "ft^2/kacfm",
    () => (
      power(-checked(Math.log, 1 - $pm.efficiency / 100), 1 / nonzero($pm.deutsch_exponent))
      / nonzero($pm.migration_velocity)
    ), { uses: ["pm.efficiency", "pm.deutsch_exponent", "pm.migration_velocity"] });
  row("pm.plate_area", "D196", "Total collector plate area", "ft^2",
    () => $pm.specific_area * $pm.esp_inlet_actual_flow / 1000);
  row("pm.footprint", "D197", "Footprint", "ft^2",
    () => $pm.plate_area / nonzero($.plate_height) * $.plate_spacing / 12);
}

// ESP capital cost
function compute_esp_capital_cost_2() {
  row("pm.esp_capital_year", "D201", "Cost basis year", "", () => $.cost_year);
  row("pm.close_plates", "", "Are the plates 9 inches apart or less?", "",
    () => $.plate_spacing <= 9.012, { kind: "yes or no" });
  warnUnless("pm.precipitator", () => !$pm.close_plates || $pm.inlet_actual_flow <= 4500000,
    "not close_plates or inlet.actual_flow <= 4_500_000 [acfm]",
    "The fit for 9-inch plates peaks near 4.5 million acfm, and then makes a larger ESP cheaper.",
    { uses: ["pm.close_plates", "pm.inlet_actual_flow"] });
  row("pm.precipitator", "D203", "ESP", "$",
    () => (
      $pm.close_plates
      ? branch(
        0,
        $pm.escalation
        * (
          -2.08e-19 * power($pm.inlet_actual_flow, 4)
          + 1.93e-12 * power($pm.inlet_actual_flow, 3)
          - 5.48e-06 * power($pm.inlet_actual_flow, 2)
          + 8.49 * $pm.inlet_actual_flow
          - 309000
        ),
      )
      : branch(1, $pm.escalation * 17.638 * power($pm.inlet_actual_flow, 0.8973))
    ), { uses: ["pm.close_plates", "pm.escalation", "pm.inlet_actual_flow"] });
  refuseUnless("pm.precipitator", () => $pm.precipitator > 0, "precipitator > 0",
    "The fit for 9-inch plates gives a negative cost at this gas flow.");
  row("pm.esp_extra_ash_handling", "D204", "Ash handling system", "$",
    () => (21901 * ($pm.inlet_fly_ash / 2000) + 200895) * $pm.escalation);
  row("pm.esp_extra_fans", "D205", "ID fans", "$",
    () => 97.41 * power($pm.inlet_actual_flow, 0.619) * $pm.escalation);
  row("pm.esp_order_equipment_cost", "D206", "Equipment cost", "$",
    () => $pm.precipitator + $pm.esp_extra_ash_handling + $pm.esp_extra_fans);
  row("pm.esp_order_instruments", "D207", "Instruments and controls", "$",
    () => 0.02 * $pm.esp_order_equipment_cost);
  row("pm.esp_order_taxes", "D208", "Taxes", "$",
    () => $.sales_tax * $pm.esp_order_equipment_cost / 100);
  row("pm.esp_order_freight", "D209", "Freight", "$", () => 0.05 * $pm.esp_order_equipment_cost);
  row("pm.esp_order_purchased", "D210", "Purchased equipment cost", "$",
    () => (
      $pm.esp_order_equipment_cost
      + $pm.esp_order_instruments
      + $pm.esp_order_taxes
      + $pm.esp_order_freight
    ));
  row("pm.esp_installation", "D211", "Installation", "$", () => 0.81 * $pm.esp_order_purchased);
  row("pm.esp_direct", "D212", "Total direct cost", "$",
    () => $pm.esp_order_purchased + $pm.esp_installation);
  row("pm.esp_plant_retrofitted", "D214", "Total direct cost with retrofit factor", "$",
    () => $pm.esp_direct * $.retrofit_factor);
  row("pm.esp_plant_facilities", "D215", "General facilities", "$",
    () => $.esp_rate_facilities * $pm.esp_plant_retrofitted / 100);
  row("pm.esp_plant_engineering", "D216", "Engineering fees", "$",
    () => $.esp_rate_engineering * $pm.esp_plant_retrofitted / 100);
  row("pm.esp_plant_contingency", "D217", "Contingency", "$",
    () => $.esp_rate_contingency * $pm.esp_plant_retrofitted / 100);
  row("pm.esp_plant_plant_cost", "D218", "Total plant cost (TPC)", "$",
    () => (
      $pm.esp_plant_retrofitted
      + $pm.esp_plant_facilities
      + $pm.esp_plant_engineering
      + $pm.esp_plant_contingency
    ));
  row("pm.esp_marked_up", "", "TPC, with no markup", "$", () => $pm.esp_plant_plant_cost * (1 + 0));
  row("pm.esp_cash", "D220", "Total cash expended (TCE)", "$",
    () => $pm.esp_marked_up * $cc.two_years_cash_factor);
  row("pm.esp_funds", "D222", "Allowance for funds during construction (AFDC)", "$",
    () => $pm.esp_marked_up * $cc.two_years_funds_factor);
  row("pm.esp_investment", "D224", "Total plant investment (TPI)", "$",
    () => $pm.esp_cash + $pm.esp_funds);
  row("pm.esp_startup", "", "A month of O&M at full load", "$", () => 0 * 1 / 12);
  row("pm.esp_preproduction", "D225", "Preproduction costs", "$",
    () => 0.02 * $pm.esp_investment + $pm.esp_startup);
  row("pm.esp_inventory", "D226", "Inventory capital", "$", () => 0);
  row("pm.esp_total", "D228", "Total capital requirement (TCR)", "$",
    () => $pm.esp_investment + $pm.esp_preproduction + $pm.esp_inventory);
  row("pm.esp_per_kw", "D229", "TCR per kW", "$/kW",
    () => $pm.esp_total / nonzero($.unit_size) / 1000);
}

// ESP O&M cost
function compute_esp_o_m_cost() {
  row("pm.power_density", "", "Power for each square foot of plate", "W/ft^2",
    () => (
      $.pm_limit <= 0.01 ? branch(0, 1.00881 - 0.000717 * $pm.specific_area)
      : 0.01 < $.pm_limit && $.pm_limit <= 0.03 ? branch(1, 0.82042 - 0.000691 * $pm.specific_area)
      : $.pm_limit > 0.03 ? branch(2, 0.68692 - 0.000698 * $pm.specific_area)
      : noCase()
    ), { uses: ["pm_limit", "pm.specific_area"] });
  warnUnless("pm.power_density", () => $pm.power_density >= 0, "power_density >= 0",
    "The collection area is past the range of this fit, which gives a negative power and understates its cost.");
  row("pm.esp_om_year", "D233", "Cost basis year", "", () => $.cost_year);
  row("pm.esp_om_own_power", "D235", "Power, without the ID fans", "kW",
    () => $pm.power_density * $pm.plate_area / 1000);
  row("pm.esp_om_fan_power", "D236", "Power of the ID fans for the pressure drop", "kW",
    () => 0.000158 * $pm.inlet_actual_flow * $.esp_drop * 0.7457 / 0.7);
  row("pm.esp_om_power", "D237", "Total power", "kW",
    () => $pm.esp_om_own_power + $pm.esp_om_fan_power);
  row("pm.esp_om_power_cost", "D239", "Power cost", "$/yr",
    () => $pm.esp_om_power * $cc.operating_hours * $.power_price / 1000);
  row("pm.esp_om_maintenance", "D240", "Maintenance, on the TPC without retrofit", "$/yr",
    () => $.esp_rate_maintenance * $pm.esp_plant_plant_cost / nonzero($.retrofit_factor) / 1 / 100);
}

// Fabric filter O&M cost
function compute_fabric_filter_o_m_cost() {
  warnUnless("pm.bag_replacement", () => $.bag_life === 1, "bag_life = 1 [yr]",
    "The workbook charges a whole set of bags every year, whatever bag_life is. To correct this cost, divide it by the life in years.");
}

// Fabric filter sizing
function compute_fabric_filter_sizing() {
  row("pm.is_pulse_jet", "", "Is it a pulse-jet filter?", "", () => $.filter_type === "Pulse jet",
    { kind: "yes or no" });
}

// Fabric filter capital cost
function compute_fabric_filter_capital_cost() {
  warnUnless("pm.bag_cost", () => $pm.is_pulse_jet || $.bag_fabric === "Fiberglass",
    "is_pulse_jet or bag_fabric is Fiberglass",
    "The workbook allows only fiberglass bags in a reverse-gas filter.",
    { uses: ["pm.is_pulse_jet", "bag_fabric"] });
}

// Fabric filter sizing
function compute_fabric_filter_sizing_2() {
  row("pm.cloth_area", "D38", "Total fabric required", "ft^2",
    () => $pm.inlet_actual_flow / nonzero($.gas_to_cloth));
  row("pm.bag_area", "D40", "Surface area of a bag", "ft^2",
    () => 3.1416 * $.bag_diameter * $.bag_length / 12);
  row("pm.working_bags", "D42", "Bags required, with no spare compartments", "",
    () => $pm.cloth_area / nonzero($pm.bag_area));
  row("pm.bags", "D44", "Final number of bags", "",
    () => $pm.working_bags * (1 + $.spare_compartments / 100));
  row("pm.casings", "D46", "Number of casings", "", () => ceilTo($.unit_size / 500, 1),
    { uses: ["unit_size"] });
  row("pm.packing", "", "Share of the floor that the bags cover", "%",
    () => $pm.is_pulse_jet ? branch(0, 20) : branch(1, 30), { uses: ["pm.is_pulse_jet"] });
  row("pm.casing_area", "D48", "Floor area of a casing", "ft^2",
    () => (
      3.1416
      * power($.bag_diameter / 2, 2)
      * $pm.bags
      / nonzero($pm.casings)
      / nonzero($pm.packing)
      * 25
      / 36
    ));
  row("pm.casing_width", "D50", "Width of a casing", "ft",
    () => checked(Math.sqrt, $pm.casing_area / 2), { uses: ["pm.casing_area"] });
  row("pm.casing_length", "D49", "Length of a casing", "ft", () => 2 * $pm.casing_width);
}

// Fabric filter capital cost
function compute_fabric_filter_capital_cost_2() {
  row("pm.filter_capital_year", "D54", "Cost basis year", "", () => $.cost_year);
  row("pm.baghouse", "D56", "Fabric filter", "$",
    () => (
      $.filter_type === "Pulse jet"
      ? branch(
        0,
        217.39
        * power($pm.inlet_actual_flow / nonzero($pm.casings), 0.7088)
        * $pm.casings
        * $pm.escalation,
      )
      : branch(
        1,
        937.08
        * power($pm.inlet_actual_flow / nonzero($pm.casings), 0.6417)
        * $pm.casings
        * $pm.escalation,
      )
    ), { uses: ["filter_type", "pm.inlet_actual_flow", "pm.casings", "pm.escalation"] });
  row("pm.bag_cost", "D57", "Bags", "$",
    () => tables.fabric.price($.bag_fabric) * $pm.cloth_area * $pm.escalation,
    { uses: ["bag_fabric", "pm.cloth_area", "pm.escalation"] });
  row("pm.filter_extra_ash_handling", "D58", "Ash handling system", "$",
    () => (21901 * ($pm.inlet_fly_ash / 2000) + 200895) * $pm.escalation);
  row("pm.filter_extra_fans", "D59", "ID fans", "$",
    () => 97.41 * power($pm.inlet_actual_flow, 0.619) * $pm.escalation);
  row("pm.filter_order_equipment_cost", "D60", "Equipment cost", "$",
    () => $pm.baghouse + $pm.bag_cost + $pm.filter_extra_ash_handling + $pm.filter_extra_fans);
  row("pm.filter_order_instruments", "D61", "Instruments and controls", "$",
    () => 0.02 * $pm.filter_order_equipment_cost);
  row("pm.filter_order_taxes", "D62", "Taxes", "$",
    () => $.sales_tax * $pm.filter_order_equipment_cost / 100);
  row("pm.filter_order_freight", "D63", "Freight", "$",
    () => 0.05 * $pm.filter_order_equipment_cost);
  row("pm.filter_order_purchased", "D64", "Purchased equipment cost", "$",
    () => (
      $pm.filter_order_equipment_cost
      + $pm.filter_order_instruments
      + $pm.filter_order_taxes
      + $pm.filter_order_freight
    ));
  row("pm.filter_installation", "D65", "Installation", "$",
    () => 0.67 * $pm.filter_order_purchased);
  row("pm.filter_direct", "D66", "Total direct cost", "$",
    () => $pm.filter_order_purchased + $pm.filter_installation);
  row("pm.filter_plant_retrofitted", "D68", "Total direct cost with retrofit factor", "$",
    () => $pm.filter_direct * $.retrofit_factor);
  row("pm.filter_plant_facilities", "D69", "General facilities", "$",
    () => $.filter_rate_facilities * $pm.filter_plant_retrofitted / 100);
  row("pm.filter_plant_engineering", "D70", "Engineering fees", "$",
    () => $.filter_rate_engineering * $pm.filter_plant_retrofitted / 100);
  row("pm.filter_plant_contingency", "D71", "Contingency", "$",
    () => $.filter_rate_contingency * $pm.filter_plant_retrofitted / 100);
  row("pm.filter_plant_plant_cost", "D72", "Total plant cost (TPC)", "$",
    () => (
      $pm.filter_plant_retrofitted
      + $pm.filter_plant_facilities
      + $pm.filter_plant_engineering
      + $pm.filter_plant_contingency
    ));
  row("pm.filter_marked_up", "D73", "TPC with the prime contractor's markup", "$",
    () => $pm.filter_plant_plant_cost * (1 + $.contractor_markup / 100));
  row("pm.filter_cash", "D74", "Total cash expended (TCE)", "$",
    () => $pm.filter_marked_up * $cc.two_years_cash_factor);
  row("pm.filter_funds", "D76", "Allowance for funds during construction (AFDC)", "$",
    () => $pm.filter_marked_up * $cc.two_years_funds_factor);
  row("pm.filter_investment", "D78", "Total plant investment (TPI)", "$",
    () => $pm.filter_cash + $pm.filter_funds);
  row("pm.filter_startup", "", "A month of O&M at full load", "$", () => 0 * 1 / 12);
  row("pm.filter_preproduction", "D79", "Preproduction costs", "$",
    () => 0.02 * $pm.filter_investment + $pm.filter_startup);
  row("pm.filter_inventory", "D80", "Inventory capital", "$", () => 0);
  row("pm.filter_total", "D82", "Total capital requirement (TCR)", "$",
    () => $pm.filter_investment + $pm.filter_preproduction + $pm.filter_inventory);
  row("pm.filter_per_kw", "D83", "TCR per kW", "$/kW",
    () => $pm.filter_total / nonzero($.unit_size) / 1000);
}

// Fabric filter O&M cost
function compute_fabric_filter_o_m_cost_2() {
  row("pm.pulse_air_power", "", "Power for the cleaning pulses", "kW",
    () => $pm.is_pulse_jet ? branch(0, 0.0013 * $pm.cloth_area * 0.746) : branch(1, 0),
    { uses: ["pm.is_pulse_jet", "pm.cloth_area"] });
  row("pm.filter_om_year", "D87", "Cost basis year", "", () => $.cost_year);
  row("pm.filter_om_own_power", "D89", "Power, without the ID fans", "kW",
    () => 0.0006227 * power($pm.inlet_actual_flow, 1 - 0.1009) + $pm.pulse_air_power);
  row("pm.filter_om_fan_power", "D90", "Power of the ID fans for the pressure drop", "kW",
    () => 0.000158 * $pm.inlet_actual_flow * $.filter_drop * 0.7457 / 0.7);
  row("pm.filter_om_power", "D91", "Total power", "kW",
    () => $pm.filter_om_own_power + $pm.filter_om_fan_power);
  row("pm.filter_om_power_cost", "D93", "Power cost", "$/yr",
    () => $pm.filter_om_power * $cc.operating_hours * $.power_price / 1000);
  row("pm.filter_om_maintenance", "D94", "Maintenance, on the TPC without retrofit", "$/yr",
    () => (
      $.filter_rate_maintenance * $pm.filter_plant_plant_cost / nonzero($.retrofit_factor) / 1 / 100
    ));
  row("pm.bag_replacement", "D95", "Periodic replacement items", "$/yr", () => $pm.bag_cost / 1);
  row("pm.replacement_interval", "D96", "Bags are replaced every", "yr", () => $.bag_life);
}

// Particulate control costs
function compute_particulate_control_costs_3() {
  row("pm_cost_capital", "C313", "Particulate control: total capital requirement (TCR)", "$",
    () => $.pm_control === "ESP" ? branch(0, $pm.esp_total) : branch(1, $pm.filter_total),
    { uses: ["pm_control", "pm.esp_total", "pm.filter_total"] });
  row("pm_cost_capital_per_kw", "C314", "TCR per kW", "$/kW",
    () => $.pm_cost_capital / nonzero($.unit_size) / 1000);
  row("pm_cost_first_fixed_yearly", "C316", "First year: Fixed O&M: a year", "$/yr",
    () => (
      $.pm_control === "Fabric filter" ? branch(0, $pm.filter_om_maintenance)
      : branch(1, $pm.esp_om_maintenance)
    ), { uses: ["pm_control", "pm.filter_om_maintenance", "pm.esp_om_maintenance"] });
  row("pm_cost_first_fixed_per_kw", "C317", "First year: Fixed O&M: per kW", "$/kW yr",
    () => $.pm_cost_first_fixed_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_first_fixed_per_kwh", "C318", "First year: Fixed O&M: per kWh", "mills/kWh",
    () => $.pm_cost_first_fixed_yearly / nonzero($cc.generation));
  row("pm_cost_first_fixed_per_ton", "C319", "First year: Fixed O&M: per ton removed", "$/ton",
    () => $.pm_cost_first_fixed_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_first_variable_yearly", "C320", "First year: Variable O&M: a year", "$/yr",
    () => (
      $.pm_control === "Fabric filter" ? branch(0, $pm.filter_om_power_cost + $pm.bag_replacement)
      : branch(1, $pm.esp_om_power_cost)
    ),
    {
      uses: ["pm_control", "pm.filter_om_power_cost", "pm.bag_replacement", "pm.esp_om_power_cost"]
    });
  row("pm_cost_first_variable_per_kw", "C321", "First year: Variable O&M: per kW", "$/kW yr",
    () => $.pm_cost_first_variable_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_first_variable_per_kwh", "C322", "First year: Variable O&M: per kWh", "mills/kWh",
    () => $.pm_cost_first_variable_yearly / nonzero($cc.generation));
  row("pm_cost_first_variable_per_ton", "C323", "First year: Variable O&M: per ton removed",
    "$/ton", () => $.pm_cost_first_variable_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_first_charges_yearly", "C324", "First year: Fixed charges: a year", "$/yr",
    () => $.first_charge * $.pm_cost_capital / 1 / 100);
  row("pm_cost_first_charges_per_kw", "C325", "First year: Fixed charges: per kW", "$/kW yr",
    () => $.pm_cost_first_charges_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_first_charges_per_kwh", "C326", "First year: Fixed charges: per kWh", "mills/kWh",
    () => $.pm_cost_first_charges_yearly / nonzero($cc.generation));
  row("pm_cost_first_charges_per_ton", "C327", "First year: Fixed charges: per ton removed",
    "$/ton", () => $.pm_cost_first_charges_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_first_total_yearly", "C328", "First year: Total: a year", "$/yr",
    () => (
      $.pm_cost_first_fixed_yearly
      + $.pm_cost_first_variable_yearly
      + $.pm_cost_first_charges_yearly
    ));
  row("pm_cost_first_total_per_kw", "C329", "First year: Total: per kW", "$/kW yr",
    () => $.pm_cost_first_total_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_first_total_per_kwh", "C330", "First year: Total: per kWh", "mills/kWh",
    () => $.pm_cost_first_total_yearly / nonzero($cc.generation));
  row("pm_cost_first_total_per_ton", "C331", "First year: Total: per ton removed", "$/ton",
    () => $.pm_cost_first_total_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_current_fixed_yearly", "", "Levelized, current dollars: Fixed O&M: a year", "$/yr",
    () => $.pm_cost_first_fixed_yearly * $cc.current_consumables_factor);
  row("pm_cost_current_fixed_per_kw", "C333", "Levelized, current dollars: Fixed O&M: per kW",
    "$/kW yr", () => $.pm_cost_current_fixed_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_current_fixed_per_kwh", "C334", "Levelized, current dollars: Fixed O&M: per kWh",
    "mills/kWh", () => $.pm_cost_current_fixed_yearly / nonzero($cc.generation));
  row("pm_cost_current_fixed_per_ton", "C335",
    "Levelized, current dollars: Fixed O&M: per ton removed", "$/ton",
    () => $.pm_cost_current_fixed_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_current_variable_yearly", "", "Levelized, current dollars: Variable O&M: a year",
    "$/yr", () => $.pm_cost_first_variable_yearly * $cc.current_consumables_factor);
  row("pm_cost_current_variable_per_kw", "C336",
    "Levelized, current dollars: Variable O&M: per kW", "$/kW yr",
    () => $.pm_cost_current_variable_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_current_variable_per_kwh", "C337",
    "Levelized, current dollars: Variable O&M: per kWh", "mills/kWh",
    () => $.pm_cost_current_variable_yearly / nonzero($cc.generation));
  row("pm_cost_current_variable_per_ton", "C338",
    "Levelized, current dollars: Variable O&M: per ton removed", "$/ton",
    () => $.pm_cost_current_variable_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_current_charges_yearly", "", "Levelized, current dollars: Fixed charges: a year",
    "$/yr", () => $.pm_cost_first_charges_yearly / nonzero($.first_charge) * $.level_charge);
  row("pm_cost_current_charges_per_kw", "C339",
    "Levelized, current dollars: Fixed charges: per kW", "$/kW yr",
    () => $.pm_cost_current_charges_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_current_charges_per_kwh", "C340",
    "Levelized, current dollars: Fixed charges: per kWh", "mills/kWh",
    () => $.pm_cost_current_charges_yearly / nonzero($cc.generation));
  row("pm_cost_current_charges_per_ton", "C341",
    "Levelized, current dollars: Fixed charges: per ton removed", "$/ton",
    () => $.pm_cost_current_charges_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_current_total_yearly", "", "Levelized, current dollars: Total: a year", "$/yr",
    () => (
      $.pm_cost_current_fixed_yearly
      + $.pm_cost_current_variable_yearly
      + $.pm_cost_current_charges_yearly
    ));
  row("pm_cost_current_total_per_kw", "C342", "Levelized, current dollars: Total: per kW",
    "$/kW yr", () => $.pm_cost_current_total_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_current_total_per_kwh", "C343", "Levelized, current dollars: Total: per kWh",
    "mills/kWh", () => $.pm_cost_current_total_yearly / nonzero($cc.generation));
  row("pm_cost_current_total_per_ton", "C344",
    "Levelized, current dollars: Total: per ton removed", "$/ton",
    () => $.pm_cost_current_total_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_constant_fixed_yearly", "", "Levelized, constant dollars: Fixed O&M: a year",
    "$/yr", () => $.pm_cost_first_fixed_yearly * $cc.constant_consumables_factor);
  row("pm_cost_constant_fixed_per_kw", "C346", "Levelized, constant dollars: Fixed O&M: per kW",
    "$/kW yr", () => $.pm_cost_constant_fixed_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_constant_fixed_per_kwh", "C347", "Levelized, constant dollars: Fixed O&M: per kWh",
    "mills/kWh", () => $.pm_cost_constant_fixed_yearly / nonzero($cc.generation));
  row("pm_cost_constant_fixed_per_ton", "C348",
    "Levelized, constant dollars: Fixed O&M: per ton removed", "$/ton",
    () => $.pm_cost_constant_fixed_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_constant_variable_yearly", "", "Levelized, constant dollars: Variable O&M: a year",
    "$/yr", () => $.pm_cost_first_variable_yearly * $cc.constant_consumables_factor);
  row("pm_cost_constant_variable_per_kw", "C349",
    "Levelized, constant dollars: Variable O&M: per kW", "$/kW yr",
    () => $.pm_cost_constant_variable_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_constant_variable_per_kwh", "C350",
    "Levelized, constant dollars: Variable O&M: per kWh", "mills/kWh",
    () => $.pm_cost_constant_variable_yearly / nonzero($cc.generation));
  row("pm_cost_constant_variable_per_ton", "C351",
    "Levelized, constant dollars: Variable O&M: per ton removed", "$/ton",
    () => $.pm_cost_constant_variable_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_constant_charges_yearly", "", "Levelized, constant dollars: Fixed charges: a year",
    "$/yr",
    () => $.pm_cost_first_charges_yearly / nonzero($.first_real_charge) * $.level_real_charge);
  row("pm_cost_constant_charges_per_kw", "C352",
    "Levelized, constant dollars: Fixed charges: per kW", "$/kW yr",
    () => $.pm_cost_constant_charges_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_constant_charges_per_kwh", "C353",
    "Levelized, constant dollars: Fixed charges: per kWh", "mills/kWh",
    () => $.pm_cost_constant_charges_yearly / nonzero($cc.generation));
  row("pm_cost_constant_charges_per_ton", "C354",
    "Levelized, constant dollars: Fixed charges: per ton removed", "$/ton",
    () => $.pm_cost_constant_charges_yearly / nonzero($.pm_cost_removed));
  row("pm_cost_constant_total_yearly", "", "Levelized, constant dollars: Total: a year", "$/yr",
    () => (
      $.pm_cost_constant_fixed_yearly
      + $.pm_cost_constant_variable_yearly
      + $.pm_cost_constant_charges_yearly
    ));
  row("pm_cost_constant_total_per_kw", "C355", "Levelized, constant dollars: Total: per kW",
    "$/kW yr", () => $.pm_cost_constant_total_yearly / nonzero($.unit_size) / 1000);
  row("pm_cost_constant_total_per_kwh", "C356", "Levelized, constant dollars: Total: per kWh",
    "mills/kWh", () => $.pm_cost_constant_total_yearly / nonzero($cc.generation));
  row("pm_cost_constant_total_per_ton", "C357",
    "Levelized, constant dollars: Total: per ton removed", "$/ton",
    () => $.pm_cost_constant_total_yearly / nonzero($.pm_cost_removed));
}

// SO2 control costs
function compute_so2_control_costs() {
  row("so2_cost_technology", "C359", "Technology", "", () => $.so2_technology, { kind: "text" });
}

// Flue gas
function compute_flue_gas_7() {
  warnUnless("lsfo.inlet_total", () => $.unit_size <= $.absorber_count * 700,
    "unit_size <= absorber_count * 700 [MW]", "One absorber takes the gas of 700 MW at most.");
  warnUnless("lsfo.outlet_flow_SO2", () => $.absorber_count === 1, "absorber_count = 1",
    "The workbook takes the reactions of all the absorbers from the gas of one. The outlet SO2 is negative, and the slurry, the steam and their costs are too low.");
}

// Equipment cost
function compute_equipment_cost_4() {
  refuseUnless("lsfo.pump_count",
    () => $lsfo.pump_count >= 1 && $lsfo.pump_count === roundTo($lsfo.pump_count, 1),
    "pump_count >= 1 and pump_count = round(pump_count)", "", { uses: ["lsfo.pump_count"] });
  warnUnless("lsfo.pump_count", () => $lsfo.pump_count <= 50, "pump_count <= 50",
    "Our own check expects 50 at most.");
  refuseUnless("lsfo.lsfo_fan_count",
    () => $lsfo.lsfo_fan_count >= 1 && $lsfo.lsfo_fan_count === roundTo($lsfo.lsfo_fan_count, 1),
    "lsfo_fan_count >= 1 and lsfo_fan_count = round(lsfo_fan_count)", "",
    { uses: ["lsfo.lsfo_fan_count"] });
  warnUnless("lsfo.lsfo_fan_count", () => $lsfo.lsfo_fan_count <= 12, "lsfo_fan_count <= 12",
    "Our own check expects 12 at most.");
}

// O&M
function compute_o_m_4() {
  warnUnless("lsfo.acid_cost", () => $.cost_year === 1998 || !$.dibasic_acid,
    "cost_year = 1998 or not dibasic_acid",
    "The workbook fixes the acid at its 1998 price of $430 a ton, whatever cost_year is.",
    { uses: ["cost_year", "dibasic_acid"] });
}

// Flue gas
function compute_flue_gas_8() {
  row("lsfo.fan_outlet_temperature", "D24", "After the ID fans: Temperature", "degF",
    () => $.gas_temperature - 10 + 5);
  row("lsfo.fan_outlet_pressure", "D25", "After the ID fans: Pressure", "inH2O",
    () => $.absorber_drop + 1, { holdable: true });
  row("lsfo.fan_outlet_absolute_pressure", "", "After the ID fans: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsfo.fan_outlet_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsfo.fan_outlet_pressure"] });
  refuseUnless("lsfo.fan_outlet_absolute_pressure", () => $lsfo.fan_outlet_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsfo.fan_outlet_flow_CO2", "D28", "After the ID fans: Flow: CO2", "lb/hr",
    () => $cc.air_heater_mass_CO2 * $cc.heat_input);
  row("lsfo.fan_outlet_flow_N2", "D29", "After the ID fans: Flow: N2", "lb/hr",
    () => $cc.air_heater_mass_N2 * $cc.heat_input);
  row("lsfo.fan_outlet_flow_SO2", "D30", "After the ID fans: Flow: SO2", "lb/hr",
    () => $cc.air_heater_mass_SO2 * $cc.heat_input);
  row("lsfo.fan_outlet_flow_O2", "D31", "After the ID fans: Flow: O2", "lb/hr",
    () => $cc.air_heater_mass_O2 * $cc.heat_input);
  row("lsfo.fan_outlet_flow_HCl", "D32", "After the ID fans: Flow: HCl", "lb/hr",
    () => $cc.air_heater_mass_HCl * $cc.heat_input);
  row("lsfo.fan_outlet_flow_NOx", "D33", "After the ID fans: Flow: NOx", "lb/hr",
    () => $cc.air_heater_mass_NOx * $cc.heat_input);
  row("lsfo.fan_outlet_flow_H2O", "D34", "After the ID fans: Flow: H2O", "lb/hr",
    () => $cc.air_heater_mass_H2O * $cc.heat_input);
  row("lsfo.fan_outlet_standard_flow", "D26", "After the ID fans: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsfo.fan_outlet_flow_NOx / nonzero(tables.molar.mass("NO2"))
        + (
          $lsfo.fan_outlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $lsfo.fan_outlet_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $lsfo.fan_outlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $lsfo.fan_outlet_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $lsfo.fan_outlet_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $lsfo.fan_outlet_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "lsfo.fan_outlet_flow_NOx", "lsfo.fan_outlet_flow_CO2", "lsfo.fan_outlet_flow_N2",
        "lsfo.fan_outlet_flow_SO2", "lsfo.fan_outlet_flow_O2", "lsfo.fan_outlet_flow_HCl",
        "lsfo.fan_outlet_flow_H2O",
      ]
    });
  row("lsfo.fan_outlet_actual_flow", "D27", "After the ID fans: Actual flow", "acfm",
    () => (
      $lsfo.fan_outlet_standard_flow
      * 1
      * ($lsfo.fan_outlet_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsfo.fan_outlet_absolute_pressure)
    ),
    {
      uses: [
        "lsfo.fan_outlet_standard_flow", "lsfo.fan_outlet_temperature",
        "lsfo.fan_outlet_absolute_pressure",
      ]
    });
  row("lsfo.fan_outlet_fly_ash", "D35", "After the ID fans: Fly ash", "lb/hr",
    () => $.pm_limit * $cc.heat_input);
  row("lsfo.fan_outlet_total", "D36", "After the ID fans: Total, gas only", "lb/hr",
    () => (
      $lsfo.fan_outlet_flow_CO2
      + $lsfo.fan_outlet_flow_N2
      + $lsfo.fan_outlet_flow_SO2
      + $lsfo.fan_outlet_flow_O2
      + $lsfo.fan_outlet_flow_HCl
      + $lsfo.fan_outlet_flow_NOx
      + $lsfo.fan_outlet_flow_H2O
    ));
  row("lsfo.inlet_temperature", "D39", "To each absorber: Temperature", "degF",
    () => $lsfo.fan_outlet_temperature);
  row("lsfo.inlet_pressure", "D40", "To each absorber: Pressure", "inH2O",
    () => $lsfo.fan_outlet_pressure);
  row("lsfo.inlet_absolute_pressure", "", "To each absorber: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsfo.inlet_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsfo.inlet_pressure"] });
  refuseUnless("lsfo.inlet_absolute_pressure", () => $lsfo.inlet_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsfo.inlet_flow_CO2", "D43", "To each absorber: Flow: CO2", "lb/hr",
    () => $lsfo.fan_outlet_flow_CO2 / nonzero($.absorber_count));
  row("lsfo.inlet_flow_N2", "D44", "To each absorber: Flow: N2", "lb/hr",
    () => $lsfo.fan_outlet_flow_N2 / nonzero($.absorber_count));
  row("lsfo.inlet_flow_SO2", "D45", "To each absorber: Flow: SO2", "lb/hr",
    () => $lsfo.fan_outlet_flow_SO2 / nonzero($.absorber_count));
  row("lsfo.inlet_flow_O2", "D46", "To each absorber: Flow: O2", "lb/hr",
    () => $lsfo.fan_outlet_flow_O2 / nonzero($.absorber_count));
  row("lsfo.inlet_flow_HCl", "D47", "To each absorber: Flow: HCl", "lb/hr",
    () => $lsfo.fan_outlet_flow_HCl / nonzero($.absorber_count));
  row("lsfo.inlet_flow_NOx", "D48", "To each absorber: Flow: NOx", "lb/hr",
    () => $lsfo.fan_outlet_flow_NOx / nonzero($.absorber_count));
  row("lsfo.inlet_flow_H2O", "D49", "To each absorber: Flow: H2O", "lb/hr",
    () => $lsfo.fan_outlet_flow_H2O / nonzero($.absorber_count));
  row("lsfo.inlet_standard_flow", "D41", "To each absorber: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsfo.inlet_flow_NOx / nonzero(tables.molar.mass("NO2"))
        + (
          $lsfo.inlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $lsfo.inlet_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $lsfo.inlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $lsfo.inlet_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $lsfo.inlet_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $lsfo.inlet_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "lsfo.inlet_flow_NOx", "lsfo.inlet_flow_CO2", "lsfo.inlet_flow_N2", "lsfo.inlet_flow_SO2",
        "lsfo.inlet_flow_O2", "lsfo.inlet_flow_HCl", "lsfo.inlet_flow_H2O",
      ]
    });
  row("lsfo.inlet_actual_flow", "D42", "To each absorber: Actual flow", "acfm",
    () => (
      $lsfo.inlet_standard_flow
      * 1
      * ($lsfo.inlet_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsfo.inlet_absolute_pressure)
    ),
    { uses: ["lsfo.inlet_standard_flow", "lsfo.inlet_temperature", "lsfo.inlet_absolute_pressure"] });
  row("lsfo.inlet_fly_ash", "D50", "To each absorber: Fly ash", "lb/hr",
    () => $lsfo.fan_outlet_fly_ash / nonzero($.absorber_count));
  row("lsfo.inlet_total", "D51", "To each absorber: Total, gas only", "lb/hr",
    () => (
      $lsfo.inlet_flow_CO2
      + $lsfo.inlet_flow_N2
      + $lsfo.inlet_flow_SO2
      + $lsfo.inlet_flow_O2
      + $lsfo.inlet_flow_HCl
      + $lsfo.inlet_flow_NOx
      + $lsfo.inlet_flow_H2O
    ));
  row("lsfo.outlet_temperature", "D54", "From the absorbers: Temperature", "degF",
    () => $.lsfo_saturation);
  row("lsfo.outlet_pressure", "D55", "From the absorbers: Pressure", "inH2O",
    () => $lsfo.inlet_pressure - $.absorber_drop);
  row("lsfo.outlet_absolute_pressure", "", "From the absorbers: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsfo.outlet_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsfo.outlet_pressure"] });
  refuseUnless("lsfo.outlet_absolute_pressure", () => $lsfo.outlet_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsfo.outlet_flow_HCl", "D62", "From the absorbers: Flow: HCl", "lb/hr", () => 0);
  row("lsfo.outlet_flow_NOx", "D63", "From the absorbers: Flow: NOx", "lb/hr",
    () => $lsfo.inlet_flow_NOx);
  row("lsfo.outlet_fly_ash", "D65", "From the absorbers: Fly ash", "lb/hr",
    () => $lsfo.inlet_fly_ash);
}

// Reactions
function compute_reactions_2() {
  row("lsfo.so2_removed_moles", "", "SO2 removed", "lbmol/hr",
    () => $.lsfo_removal * $lsfo.fan_outlet_flow_SO2 / nonzero(tables.molar.mass("SO2")) / 100,
    { uses: ["lsfo_removal", "lsfo.fan_outlet_flow_SO2"] });
  refuseUnless("lsfo.so2_removed_moles", () => $lsfo.so2_removed_moles > 0,
    "so2_removed_moles > 0", "The coal has no sulfur, so there is nothing to scrub.");
  row("lsfo.absorbed_moles_SO2", "D345", "Sulfite reaction, molar: SO2", "lbmol/hr",
    () => $lsfo.so2_removed_moles);
  row("lsfo.absorbed_moles_CaCO3", "D346", "Sulfite reaction, molar: CaCO3", "lbmol/hr",
    () => $lsfo.so2_removed_moles);
  row("lsfo.absorbed_moles_H2O", "D347", "Sulfite reaction, molar: H2O", "lbmol/hr",
    () => $lsfo.so2_removed_moles / 2);
  row("lsfo.absorbed_moles_sulfite", "D348", "Sulfite reaction, molar: CaSO3·½H2O", "lbmol/hr",
    () => $lsfo.so2_removed_moles);
  row("lsfo.absorbed_moles_CO2", "D349", "Sulfite reaction, molar: CO2", "lbmol/hr",
    () => $lsfo.so2_removed_moles);
  row("lsfo.absorbed_SO2", "D350", "Sulfite reaction: SO2", "lb/hr",
    () => $lsfo.absorbed_moles_SO2 * tables.molar.mass("SO2"),
    { uses: ["lsfo.absorbed_moles_SO2"] });
  row("lsfo.absorbed_CaCO3", "D351", "Sulfite reaction: CaCO3", "lb/hr",
    () => $lsfo.absorbed_moles_CaCO3 * tables.molar.mass("CaCO3"),
    { uses: ["lsfo.absorbed_moles_CaCO3"] });
  row("lsfo.absorbed_H2O", "D352", "Sulfite reaction: H2O", "lb/hr",
    () => $lsfo.absorbed_moles_H2O * tables.molar.mass("H2O"),
    { uses: ["lsfo.absorbed_moles_H2O"] });
  row("lsfo.absorbed_sulfite", "D353", "Sulfite reaction: CaSO3·½H2O", "lb/hr",
    () => $lsfo.absorbed_moles_sulfite * $cc.sulfite_molar_mass);
  row("lsfo.absorbed_CO2", "D354", "Sulfite reaction: CO2", "lb/hr",
    () => $lsfo.absorbed_moles_CO2 * tables.molar.mass("CO2"),
    { uses: ["lsfo.absorbed_moles_CO2"] });
  row("lsfo.oxidized_moles_sulfite", "D357", "Sulfate reaction, molar: CaSO3·½H2O", "lbmol/hr",
    () => $lsfo.absorbed_moles_sulfite);
  row("lsfo.oxidized_moles_O2", "D358", "Sulfate reaction, molar: O2", "lbmol/hr",
    () => $lsfo.absorbed_moles_sulfite / 2);
  row("lsfo.oxidized_moles_H2O", "D359", "Sulfate reaction, molar: H2O", "lbmol/hr",
    () => 1.5 * $lsfo.absorbed_moles_sulfite);
  row("lsfo.oxidized_moles_gypsum", "D360", "Sulfate reaction, molar: CaSO4·2H2O", "lbmol/hr",
    () => $lsfo.absorbed_moles_sulfite);
  row("lsfo.oxidized_sulfite", "D361", "Sulfate reaction: CaSO3·½H2O", "lb/hr",
    () => $lsfo.oxidized_moles_sulfite * $cc.sulfite_molar_mass);
  row("lsfo.oxidized_O2", "D362", "Sulfate reaction: O2", "lb/hr",
    () => $lsfo.oxidized_moles_O2 * tables.molar.mass("O2"), { uses: ["lsfo.oxidized_moles_O2"] });
  row("lsfo.oxidized_H2O", "D363", "Sulfate reaction: H2O", "lb/hr",
    () => $lsfo.oxidized_moles_H2O * tables.molar.mass("H2O"),
    { uses: ["lsfo.oxidized_moles_H2O"] });
  row("lsfo.oxidized_gypsum", "D364", "Sulfate reaction: CaSO4·2H2O", "lb/hr",
    () => $lsfo.oxidized_moles_gypsum * tables.molar.mass("gypsum"),
    { uses: ["lsfo.oxidized_moles_gypsum"] });
  row("lsfo.chloride_moles", "", "CaCl2 formed", "lbmol/hr",
    () => $lsfo.fan_outlet_flow_HCl / nonzero(tables.molar.mass("HCl")) / 2,
    { uses: ["lsfo.fan_outlet_flow_HCl"] });
  row("lsfo.chloride_per_absorber", "", "CaCl2 formed in each absorber", "lbmol/hr",
    () => $lsfo.chloride_moles / nonzero($.absorber_count));
}

// Flue gas
function compute_flue_gas_9() {
  row("lsfo.outlet_flow_CO2", "D58", "From the absorbers: Flow: CO2", "lb/hr",
    () => (
      $lsfo.inlet_flow_CO2
      + $lsfo.absorbed_CO2
      + $lsfo.chloride_per_absorber * tables.molar.mass("CO2")
    ), { uses: ["lsfo.inlet_flow_CO2", "lsfo.absorbed_CO2", "lsfo.chloride_per_absorber"] });
  row("lsfo.outlet_flow_SO2", "D60", "From the absorbers: Flow: SO2", "lb/hr",
    () => $lsfo.inlet_flow_SO2 - $lsfo.absorbed_SO2);
}

// Oxidation air
function compute_oxidation_air() {
  row("lsfo.oxidation_air_temperature", "D122", "Temperature", "degF", () => 60);
  row("lsfo.oxidation_air_pressure", "D123", "Pressure", "inH2O", () => 0);
  row("lsfo.oxidation_air_absolute_pressure", "", "Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsfo.oxidation_air_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsfo.oxidation_air_pressure"] });
  refuseUnless("lsfo.oxidation_air_absolute_pressure",
    () => $lsfo.oxidation_air_absolute_pressure > 0, "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsfo.oxidation_air_flow_O2", "D127", "Flow: O2", "lb/hr",
    () => 2 * $lsfo.absorbed_moles_SO2 * tables.molar.mass("O2"),
    { uses: ["lsfo.absorbed_moles_SO2"] });
}

// Reheat
function compute_reheat() {
  row("lsfo.rise", "", "Temperature rise of the gas", "delta_degF",
    () => $.reheat ? branch(0, $.reheat_amount) : branch(1, 0),
    { uses: ["reheat", "reheat_amount"] });
  row("lsfo.reheated", "", "Temperature of the reheated gas", "degF",
    () => $lsfo.outlet_temperature + $lsfo.rise);
  row("lsfo.flue_warm_c", "D82", "Flue gas: Warm end", "degC", () => ($lsfo.reheated - 32) * 5 / 9);
  row("lsfo.flue_warm_k", "D83", "Flue gas: Warm end, absolute", "K",
    () => $lsfo.flue_warm_c - 0 + 273);
  row("lsfo.flue_cool_c", "D84", "Flue gas: Cool end", "degC",
    () => ($lsfo.outlet_temperature - 32) * 5 / 9);
  row("lsfo.flue_molar_heat_SO2", "D73", "Flue gas: Molar heat capacity: SO2", "Btu/lbmol degF",
    () => (
      tables.cp.a("SO2")
      + tables.cp.b("SO2") * ($lsfo.flue_warm_c + $lsfo.flue_cool_c) / 2
      + tables.cp.c("SO2")
      * (
        power($lsfo.flue_warm_c, 2)
        + $lsfo.flue_warm_c * $lsfo.flue_cool_c
        + power($lsfo.flue_cool_c, 2)
      )
      / 3
      + tables.cp.d("SO2")
      * ($lsfo.flue_warm_c + $lsfo.flue_cool_c)
      * (power($lsfo.flue_warm_c, 2) + power($lsfo.flue_cool_c, 2))
      / 4
    ), { uses: ["lsfo.flue_warm_c", "lsfo.flue_cool_c"] });
  row("lsfo.flue_molar_heat_HCl", "D74", "Flue gas: Molar heat capacity: HCl", "Btu/lbmol degF",
    () => (
      tables.cp.a("HCl")
      + tables.cp.b("HCl") * ($lsfo.flue_warm_c + $lsfo.flue_cool_c) / 2
      + tables.cp.c("HCl")
      * (
        power($lsfo.flue_warm_c, 2)
        + $lsfo.flue_warm_c * $lsfo.flue_cool_c
        + power($lsfo.flue_cool_c, 2)
      )
      / 3
      + tables.cp.d("HCl")
      * ($lsfo.flue_warm_c + $lsfo.flue_cool_c)
      * (power($lsfo.flue_warm_c, 2) + power($lsfo.flue_cool_c, 2))
      / 4
    ), { uses: ["lsfo.flue_warm_c", "lsfo.flue_cool_c"] });
  row("lsfo.flue_molar_heat_NOx", "D72", "Flue gas: Molar heat capacity: NOx", "Btu/lbmol degF",
    () => (
      tables.cp.a("NOx")
      + tables.cp.b("NOx") * ($lsfo.flue_warm_c + $lsfo.flue_cool_c) / 2
      + tables.cp.c("NOx")
      * (
        power($lsfo.flue_warm_c, 2)
        + $lsfo.flue_warm_c * $lsfo.flue_cool_c
        + power($lsfo.flue_cool_c, 2)
      )
      / 3
      + tables.cp.d("NOx")
      * ($lsfo.flue_warm_c + $lsfo.flue_cool_c)
      * (power($lsfo.flue_warm_c, 2) + power($lsfo.flue_cool_c, 2))
      / 4
    ), { uses: ["lsfo.flue_warm_c", "lsfo.flue_cool_c"] });
  row("lsfo.flue_molar_heat_H2O", "D71", "Flue gas: Molar heat capacity: H2O", "Btu/lbmol degF",
    () => (
      tables.cp.a("H2O")
      + tables.cp.b("H2O") * ($lsfo.flue_warm_c + $lsfo.flue_cool_c) / 2
      + tables.cp.c("H2O")
      * (
        power($lsfo.flue_warm_c, 2)
        + $lsfo.flue_warm_c * $lsfo.flue_cool_c
        + power($lsfo.flue_cool_c, 2)
      )
      / 3
      + tables.cp.d("H2O")
      * ($lsfo.flue_warm_c + $lsfo.flue_cool_c)
      * (power($lsfo.flue_warm_c, 2) + power($lsfo.flue_cool_c, 2))
      / 4
    ), { uses: ["lsfo.flue_warm_c", "lsfo.flue_cool_c"] });
  row("lsfo.flue_specific_heat_SO2", "D80", "Flue gas: Specific heat: SO2", "Btu/lb degF",
    () => $lsfo.flue_molar_heat_SO2 / nonzero(tables.molar.mass("SO2")),
    { uses: ["lsfo.flue_molar_heat_SO2"] });
  row("lsfo.flue_specific_heat_HCl", "D81", "Flue gas: Specific heat: HCl", "Btu/lb degF",
    () => $lsfo.flue_molar_heat_HCl / nonzero(tables.molar.mass("HCl")),
    { uses: ["lsfo.flue_molar_heat_HCl"] });
  row("lsfo.flue_specific_heat_NOx", "D79", "Flue gas: Specific heat: NOx", "Btu/lb degF",
    () => $lsfo.flue_molar_heat_NOx / nonzero(tables.molar.mass("NOx")),
    { uses: ["lsfo.flue_molar_heat_NOx"] });
  row("lsfo.flue_specific_heat_H2O", "D78", "Flue gas: Specific heat: H2O", "Btu/lb degF",
    () => $lsfo.flue_molar_heat_H2O / nonzero(tables.molar.mass("H2O")),
    { uses: ["lsfo.flue_molar_heat_H2O"] });
  row("lsfo.flue_cool_k", "D85", "Flue gas: Cool end, absolute", "K",
    () => $lsfo.flue_cool_c - 0 + 273);
  row("lsfo.flue_molar_heat_CO2", "D69", "Flue gas: Molar heat capacity: CO2", "Btu/lbmol degF",
    () => (
      tables.cp.a("CO2")
      + tables.cp.b("CO2") * ($lsfo.flue_warm_k + $lsfo.flue_cool_k) / 2
      + tables.cp.c("CO2")
      * (
        power($lsfo.flue_warm_k, 2)
        + $lsfo.flue_warm_k * $lsfo.flue_cool_k
        + power($lsfo.flue_cool_k, 2)
      )
      / 3
      + tables.cp.e("CO2")
      * 2
      / nonzero(checked(Math.sqrt, $lsfo.flue_warm_k) + checked(Math.sqrt, $lsfo.flue_cool_k))
    ), { uses: ["lsfo.flue_warm_k", "lsfo.flue_cool_k"] });
  row("lsfo.flue_molar_heat_N2", "D70", "Flue gas: Molar heat capacity: N2", "Btu/lbmol degF",
    () => (
      tables.cp.a("N2")
      + tables.cp.b("N2") * ($lsfo.flue_warm_k + $lsfo.flue_cool_k) / 2
      + tables.cp.c("N2")
      * (
        power($lsfo.flue_warm_k, 2)
        + $lsfo.flue_warm_k * $lsfo.flue_cool_k
        + power($lsfo.flue_cool_k, 2)
      )
      / 3
      + tables.cp.e("N2")
      * 2
      / nonzero(checked(Math.sqrt, $lsfo.flue_warm_k) + checked(Math.sqrt, $lsfo.flue_cool_k))
    ), { uses: ["lsfo.flue_warm_k", "lsfo.flue_cool_k"] });
  row("lsfo.flue_molar_heat_O2", "D68", "Flue gas: Molar heat capacity: O2", "Btu/lbmol degF",
    () => (
      tables.cp.a("O2")
      + tables.cp.b("O2") * ($lsfo.flue_warm_k + $lsfo.flue_cool_k) / 2
      + tables.cp.c("O2")
      * (
        power($lsfo.flue_warm_k, 2)
        + $lsfo.flue_warm_k * $lsfo.flue_cool_k
        + power($lsfo.flue_cool_k, 2)
      )
      / 3
      + tables.cp.e("O2")
      * 2
      / nonzero(checked(Math.sqrt, $lsfo.flue_warm_k) + checked(Math.sqrt, $lsfo.flue_cool_k))
    ), { uses: ["lsfo.flue_warm_k", "lsfo.flue_cool_k"] });
  row("lsfo.flue_specific_heat_CO2", "D76", "Flue gas: Specific heat: CO2", "Btu/lb degF",
    () => $lsfo.flue_molar_heat_CO2 / nonzero(tables.molar.mass("CO2")),
    { uses: ["lsfo.flue_molar_heat_CO2"] });
  row("lsfo.flue_specific_heat_N2", "D77", "Flue gas: Specific heat: N2", "Btu/lb degF",
    () => $lsfo.flue_molar_heat_N2 / nonzero(tables.molar.mass("N2")),
    { uses: ["lsfo.flue_molar_heat_N2"] });
  row("lsfo.flue_specific_heat_O2", "D75", "Flue gas: Specific heat: O2", "Btu/lb degF",
    () => $lsfo.flue_molar_heat_O2 / nonzero(tables.molar.mass("O2")),
    { uses: ["lsfo.flue_molar_heat_O2"] });
  row("lsfo.dry_air_oxygen", "", "O2 in dry air, by weight", "%", () => 23.17);
  row("lsfo.air_share_N2", "", "Reheat air by weight: N2", "%",
    () => (1 - $lsfo.dry_air_oxygen / 100) * (1 - $.humidity) * 100);
  row("lsfo.air_share_O2", "", "Reheat air by weight: O2", "%",
    () => $lsfo.dry_air_oxygen * (1 - $.humidity));
  row("lsfo.air_share_H2O", "", "Reheat air by weight: H2O", "%", () => $.humidity * 100);
  row("lsfo.hot_air_temperature", "D89", "Hot reheat air: Temperature", "degF", () => 440);
  row("lsfo.hot_air_pressure", "D90", "Hot reheat air: Pressure", "inH2O", () => 1);
  row("lsfo.hot_air_absolute_pressure", "", "Hot reheat air: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsfo.hot_air_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsfo.hot_air_pressure"] });
  refuseUnless("lsfo.hot_air_absolute_pressure", () => $lsfo.hot_air_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsfo.cooling_warm_c", "D104", "Air as it cools: Warm end", "degC",
    () => ($lsfo.hot_air_temperature - 32) * 5 / 9);
  row("lsfo.cooling_warm_k", "D105", "Air as it cools: Warm end, absolute", "K",
    () => $lsfo.cooling_warm_c - 0 + 273);
  row("lsfo.cooling_cool_c", "D106", "Air as it cools: Cool end", "degC",
    () => ($lsfo.reheated - 32) * 5 / 9);
  row("lsfo.cooling_molar_heat_H2O", "D100", "Air as it cools: Molar heat capacity: H2O",
    "Btu/lbmol degF",
    () => (
      tables.cp.a("H2O")
      + tables.cp.b("H2O") * ($lsfo.cooling_warm_c + $lsfo.cooling_cool_c) / 2
      + tables.cp.c("H2O")
      * (
        power($lsfo.cooling_warm_c, 2)
        + $lsfo.cooling_warm_c * $lsfo.cooling_cool_c
        + power($lsfo.cooling_cool_c, 2)
      )
      / 3
      + tables.cp.d("H2O")
      * ($lsfo.cooling_warm_c + $lsfo.cooling_cool_c)
      * (power($lsfo.cooling_warm_c, 2) + power($lsfo.cooling_cool_c, 2))
      / 4
    ), { uses: ["lsfo.cooling_warm_c", "lsfo.cooling_cool_c"] });
  row("lsfo.cooling_specific_heat_H2O", "D103", "Air as it cools: Specific heat: H2O",
    "Btu/lb degF", () => $lsfo.cooling_molar_heat_H2O / nonzero(tables.molar.mass("H2O")),
    { uses: ["lsfo.cooling_molar_heat_H2O"] });
  row("lsfo.cooling_cool_k", "D107", "Air as it cools: Cool end, absolute", "K",
    () => $lsfo.cooling_cool_c - 0 + 273);
  row("lsfo.cooling_molar_heat_N2", "D99", "Air as it cools: Molar heat capacity: N2",
    "Btu/lbmol degF",
    () => (
      tables.cp.a("N2")
      + tables.cp.b("N2") * ($lsfo.cooling_warm_k + $lsfo.cooling_cool_k) / 2
      + tables.cp.c("N2")
      * (
        power($lsfo.cooling_warm_k, 2)
        + $lsfo.cooling_warm_k * $lsfo.cooling_cool_k
        + power($lsfo.cooling_cool_k, 2)
      )
      / 3
      + tables.cp.e("N2")
      * 2
      / nonzero(checked(Math.sqrt, $lsfo.cooling_warm_k) + checked(Math.sqrt, $lsfo.cooling_cool_k))
    ), { uses: ["lsfo.cooling_warm_k", "lsfo.cooling_cool_k"] });
  row("lsfo.cooling_molar_heat_O2", "D98", "Air as it cools: Molar heat capacity: O2",
    "Btu/lbmol degF",
    () => (
      tables.cp.a("O2")
      + tables.cp.b("O2") * ($lsfo.cooling_warm_k + $lsfo.cooling_cool_k) / 2
      + tables.cp.c("O2")
      * (
        power($lsfo.cooling_warm_k, 2)
        + $lsfo.cooling_warm_k * $lsfo.cooling_cool_k
        + power($lsfo.cooling_cool_k, 2)
      )
      / 3
      + tables.cp.e("O2")
      * 2
      / nonzero(checked(Math.sqrt, $lsfo.cooling_warm_k) + checked(Math.sqrt, $lsfo.cooling_cool_k))
    ), { uses: ["lsfo.cooling_warm_k", "lsfo.cooling_cool_k"] });
  row("lsfo.cooling_specific_heat_N2", "D102", "Air as it cools: Specific heat: N2", "Btu/lb degF",
    () => $lsfo.cooling_molar_heat_N2 / nonzero(tables.molar.mass("N2")),
    { uses: ["lsfo.cooling_molar_heat_N2"] });
  row("lsfo.cooling_specific_heat_O2", "D101", "Air as it cools: Specific heat: O2", "Btu/lb degF",
    () => $lsfo.cooling_molar_heat_O2 / nonzero(tables.molar.mass("O2")),
    { uses: ["lsfo.cooling_molar_heat_O2"] });
  row("lsfo.heating_warm_c", "D115", "Air as it is heated: Warm end", "degC",
    () => ($lsfo.hot_air_temperature - 32) * 5 / 9);
  row("lsfo.heating_warm_k", "D116", "Air as it is heated: Warm end, absolute", "K",
    () => $lsfo.heating_warm_c - 0 + 273);
  row("lsfo.heating_cool_c", "D117", "Air as it is heated: Cool end", "degC",
    () => ($.air_temperature - 32) * 5 / 9);
  row("lsfo.heating_molar_heat_H2O", "D111", "Air as it is heated: Molar heat capacity: H2O",
    "Btu/lbmol degF",
    () => (
      tables.cp.a("H2O")
      + tables.cp.b("H2O") * ($lsfo.heating_warm_c + $lsfo.heating_cool_c) / 2
      + tables.cp.c("H2O")
      * (
        power($lsfo.heating_warm_c, 2)
        + $lsfo.heating_warm_c * $lsfo.heating_cool_c
        + power($lsfo.heating_cool_c, 2)
      )
      / 3
      + tables.cp.d("H2O")
      * ($lsfo.heating_warm_c + $lsfo.heating_cool_c)
      * (power($lsfo.heating_warm_c, 2) + power($lsfo.heating_cool_c, 2))
      / 4
    ), { uses: ["lsfo.heating_warm_c", "lsfo.heating_cool_c"] });
  row("lsfo.heating_specific_heat_H2O", "D114", "Air as it is heated: Specific heat: H2O",
    "Btu/lb degF", () => $lsfo.heating_molar_heat_H2O / nonzero(tables.molar.mass("H2O")),
    { uses: ["lsfo.heating_molar_heat_H2O"] });
  row("lsfo.heating_cool_k", "D118", "Air as it is heated: Cool end, absolute", "K",
    () => $lsfo.heating_cool_c - 0 + 273);
  row("lsfo.heating_molar_heat_N2", "D110", "Air as it is heated: Molar heat capacity: N2",
    "Btu/lbmol degF",
    () => (
      tables.cp.a("N2")
      + tables.cp.b("N2") * ($lsfo.heating_warm_k + $lsfo.heating_cool_k) / 2
      + tables.cp.c("N2")
      * (
        power($lsfo.heating_warm_k, 2)
        + $lsfo.heating_warm_k * $lsfo.heating_cool_k
        + power($lsfo.heating_cool_k, 2)
      )
      / 3
      + tables.cp.e("N2")
      * 2
      / nonzero(checked(Math.sqrt, $lsfo.heating_warm_k) + checked(Math.sqrt, $lsfo.heating_cool_k))
    ), { uses: ["lsfo.heating_warm_k", "lsfo.heating_cool_k"] });
  row("lsfo.heating_molar_heat_O2", "D109", "Air as it is heated: Molar heat capacity: O2",
    "Btu/lbmol degF",
    () => (
      tables.cp.a("O2")
      + tables.cp.b("O2") * ($lsfo.heating_warm_k + $lsfo.heating_cool_k) / 2
      + tables.cp.c("O2")
      * (
        power($lsfo.heating_warm_k, 2)
        + $lsfo.heating_warm_k * $lsfo.heating_cool_k
        + power($lsfo.heating_cool_k, 2)
      )
      / 3
      + tables.cp.e("O2")
      * 2
      / nonzero(checked(Math.sqrt, $lsfo.heating_warm_k) + checked(Math.sqrt, $lsfo.heating_cool_k))
    ), { uses: ["lsfo.heating_warm_k", "lsfo.heating_cool_k"] });
  row("lsfo.heating_specific_heat_N2", "D113", "Air as it is heated: Specific heat: N2",
    "Btu/lb degF", () => $lsfo.heating_molar_heat_N2 / nonzero(tables.molar.mass("N2")),
    { uses: ["lsfo.heating_molar_heat_N2"] });
  row("lsfo.heating_specific_heat_O2", "D112", "Air as it is heated: Specific heat: O2",
    "Btu/lb degF", () => $lsfo.heating_molar_heat_O2 / nonzero(tables.molar.mass("O2")),
    { uses: ["lsfo.heating_molar_heat_O2"] });
  row("lsfo.air_specific_heat", "", "Specific heat of the reheat air", "Btu/lb degF",
    () => (
      (
        $lsfo.air_share_N2 * $lsfo.heating_specific_heat_N2
        + $lsfo.air_share_O2 * $lsfo.heating_specific_heat_O2
        + $lsfo.air_share_H2O * $lsfo.heating_specific_heat_H2O
      )
      / 100
    ));
}

// Oxidation air
function compute_oxidation_air_2() {
  row("lsfo.oxidation_air_flow_N2", "D126", "Flow: N2", "lb/hr",
    () => (
      $lsfo.oxidation_air_flow_O2
      * (1 - $lsfo.dry_air_oxygen / 100)
      / nonzero($lsfo.dry_air_oxygen)
      * 100
    ));
  row("lsfo.oxidation_air_flow_H2O", "D128", "Flow: H2O", "lb/hr",
    () => ($lsfo.oxidation_air_flow_N2 + $lsfo.oxidation_air_flow_O2) * $.humidity);
  row("lsfo.oxidation_air_standard_flow", "D124", "Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsfo.oxidation_air_flow_N2 / nonzero(tables.molar.mass("N2"))
        + $lsfo.oxidation_air_flow_O2 / nonzero(tables.molar.mass("O2"))
        + $lsfo.oxidation_air_flow_H2O / nonzero(tables.molar.mass("H2O"))
      )
      / 60
    ),
    {
      uses: [
        "lsfo.oxidation_air_flow_N2", "lsfo.oxidation_air_flow_O2", "lsfo.oxidation_air_flow_H2O"
      ]
    });
  row("lsfo.oxidation_air_actual_flow", "D125", "Actual flow", "acfm",
    () => (
      $lsfo.oxidation_air_standard_flow
      * 1
      * ($lsfo.oxidation_air_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsfo.oxidation_air_absolute_pressure)
    ),
    {
      uses: [
        "lsfo.oxidation_air_standard_flow", "lsfo.oxidation_air_temperature",
        "lsfo.oxidation_air_absolute_pressure",
      ]
    });
  row("lsfo.oxidation_air_total", "D129", "Total", "lb/hr",
    () => $lsfo.oxidation_air_flow_N2 + $lsfo.oxidation_air_flow_O2 + $lsfo.oxidation_air_flow_H2O);
}

// Flue gas
function compute_flue_gas_10() {
  row("lsfo.outlet_flow_N2", "D59", "From the absorbers: Flow: N2", "lb/hr",
    () => $lsfo.inlet_flow_N2 + $lsfo.oxidation_air_flow_N2);
  row("lsfo.outlet_flow_O2", "D61", "From the absorbers: Flow: O2", "lb/hr",
    () => $lsfo.inlet_flow_O2 + $lsfo.oxidation_air_flow_O2 - $lsfo.oxidized_O2);
}

// Water in the absorber
function compute_water_in_the_absorber() {
  row("lsfo.absorber_pressure", "", "Absolute pressure in the absorber", "inHg",
    () => $.ambient_pressure + ($lsfo.inlet_pressure - 1) / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsfo.inlet_pressure"] });
  row("lsfo.saturation_temperature", "", "Saturation temperature", "degF", () => $.lsfo_saturation);
  refuseUnless("lsfo.saturation_temperature", () => $lsfo.saturation_temperature >= 120,
    "saturation_temperature >= 120 [degF]", "The workbook's steam table has no lower temperature.");
  warnUnless("lsfo.saturation_temperature", () => $lsfo.saturation_temperature < 146,
    "saturation_temperature < 146 [degF]",
    "The workbook's steam table ends at 145 °F and its last line is used, so the gas holds too little water.");
  row("lsfo.vapor_pressure", "", "Vapor pressure of water", "inHg",
    () => tables.saturation.pressure($lsfo.saturation_temperature) * 29.92 / 14.696,
    { uses: ["lsfo.saturation_temperature"] });
  row("lsfo.vapor_fraction", "D367", "Mole fraction of H2O", "",
    () => $lsfo.vapor_pressure / nonzero($lsfo.absorber_pressure));
  refuseUnless("lsfo.vapor_fraction", () => $lsfo.vapor_fraction < 1, "vapor_fraction < 1",
    "Water boils at this pressure.");
  row("lsfo.dry_gas_moles", "", "Dry gas to each absorber", "lbmol/hr",
    () => (
      $lsfo.inlet_flow_NOx / 38.0056
      + $lsfo.inlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
      + $lsfo.inlet_flow_N2 / nonzero(tables.molar.mass("N2"))
      + $lsfo.inlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
      + $lsfo.inlet_flow_O2 / nonzero(tables.molar.mass("O2"))
    ),
    {
      uses: [
        "lsfo.inlet_flow_NOx", "lsfo.inlet_flow_CO2", "lsfo.inlet_flow_N2", "lsfo.inlet_flow_SO2",
        "lsfo.inlet_flow_O2",
      ]
    });
  row("lsfo.vapor_moles", "D368", "H2O in the gas", "lbmol/hr",
    () => $lsfo.dry_gas_moles * $lsfo.vapor_fraction / nonzero(1 - $lsfo.vapor_fraction));
}

// Flue gas
function compute_flue_gas_11() {
  row("lsfo.outlet_flow_H2O", "D64", "From the absorbers: Flow: H2O", "lb/hr",
    () => ($lsfo.vapor_moles + $lsfo.chloride_per_absorber) * tables.molar.mass("H2O"),
    { uses: ["lsfo.vapor_moles", "lsfo.chloride_per_absorber"] });
  row("lsfo.outlet_standard_flow", "D56", "From the absorbers: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsfo.outlet_flow_NOx / nonzero(tables.molar.mass("NOx"))
        + (
          $lsfo.outlet_flow_CO2 / nonzero(tables.molar.mass("CO2"))
          + $lsfo.outlet_flow_N2 / nonzero(tables.molar.mass("N2"))
          + $lsfo.outlet_flow_SO2 / nonzero(tables.molar.mass("SO2"))
          + $lsfo.outlet_flow_O2 / nonzero(tables.molar.mass("O2"))
          + $lsfo.outlet_flow_HCl / nonzero(tables.molar.mass("HCl"))
          + $lsfo.outlet_flow_H2O / nonzero(tables.molar.mass("H2O"))
        )
      )
      / 60
    ),
    {
      uses: [
        "lsfo.outlet_flow_NOx", "lsfo.outlet_flow_CO2", "lsfo.outlet_flow_N2",
        "lsfo.outlet_flow_SO2", "lsfo.outlet_flow_O2", "lsfo.outlet_flow_HCl",
        "lsfo.outlet_flow_H2O",
      ]
    });
  row("lsfo.outlet_actual_flow", "D57", "From the absorbers: Actual flow", "acfm",
    () => (
      $lsfo.outlet_standard_flow
      * 1
      * ($lsfo.outlet_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsfo.outlet_absolute_pressure)
    ),
    {
      uses: [
        "lsfo.outlet_standard_flow", "lsfo.outlet_temperature", "lsfo.outlet_absolute_pressure"
      ]
    });
  row("lsfo.outlet_total", "D66", "From the absorbers: Total, gas only", "lb/hr",
    () => (
      $lsfo.outlet_flow_CO2
      + $lsfo.outlet_flow_N2
      + $lsfo.outlet_flow_SO2
      + $lsfo.outlet_flow_O2
      + $lsfo.outlet_flow_HCl
      + $lsfo.outlet_flow_NOx
      + $lsfo.outlet_flow_H2O
    ));
}

// Reheat
function compute_reheat_2() {
  row("lsfo.reheat_duty", "D86", "Heat taken up by the gas", "Btu/hr",
    () => (
      $lsfo.rise
      * (
        $lsfo.outlet_flow_CO2 * $lsfo.flue_specific_heat_CO2
        + $lsfo.outlet_flow_N2 * $lsfo.flue_specific_heat_N2
        + $lsfo.outlet_flow_SO2 * $lsfo.flue_specific_heat_SO2
        + $lsfo.outlet_flow_O2 * $lsfo.flue_specific_heat_O2
        + $lsfo.outlet_flow_HCl * $lsfo.flue_specific_heat_HCl
        + $lsfo.outlet_flow_NOx * $lsfo.flue_specific_heat_NOx
        + $lsfo.outlet_flow_H2O * $lsfo.flue_specific_heat_H2O
      )
    ));
  row("lsfo.hot_air_total", "D96", "Hot reheat air: Total", "lb/hr",
    () => (
      $lsfo.reheat_duty
      / nonzero($lsfo.air_specific_heat * ($lsfo.hot_air_temperature - $lsfo.reheated))
    ));
  row("lsfo.hot_air_flow_N2", "D93", "Hot reheat air: Flow: N2", "lb/hr",
    () => $lsfo.air_share_N2 * $lsfo.hot_air_total / 100);
  row("lsfo.hot_air_flow_O2", "D94", "Hot reheat air: Flow: O2", "lb/hr",
    () => $lsfo.air_share_O2 * $lsfo.hot_air_total / 100);
  row("lsfo.hot_air_flow_H2O", "D95", "Hot reheat air: Flow: H2O", "lb/hr",
    () => $lsfo.air_share_H2O * $lsfo.hot_air_total / 100);
  row("lsfo.hot_air_standard_flow", "D91", "Hot reheat air: Standard flow", "scfm",
    () => (
      tables.gas.volume("standard")
      * (
        $lsfo.hot_air_flow_N2 / nonzero(tables.molar.mass("N2"))
        + $lsfo.hot_air_flow_O2 / nonzero(tables.molar.mass("O2"))
        + $lsfo.hot_air_flow_H2O / nonzero(tables.molar.mass("H2O"))
      )
      / 60
    ), { uses: ["lsfo.hot_air_flow_N2", "lsfo.hot_air_flow_O2", "lsfo.hot_air_flow_H2O"] });
  row("lsfo.hot_air_actual_flow", "D92", "Hot reheat air: Actual flow", "acfm",
    () => (
      $lsfo.hot_air_standard_flow
      * 1
      * ($lsfo.hot_air_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsfo.hot_air_absolute_pressure)
    ),
    {
      uses: [
        "lsfo.hot_air_standard_flow", "lsfo.hot_air_temperature", "lsfo.hot_air_absolute_pressure"
      ]
    });
  row("lsfo.steam_duty", "D119", "Heat required for the air", "Btu/hr",
    () => (
      $lsfo.hot_air_total
      * $lsfo.air_specific_heat
      * ($lsfo.hot_air_temperature - $.air_temperature)
    ));
  refuseUnless("lsfo.steam_duty", () => $lsfo.steam_duty >= 0, "steam_duty >= 0",
    "The inlet air is hotter than the reheat air.");
}

// Limestone and slurries
function compute_limestone_and_slurries() {
  row("lsfo.limestone_dose", "", "CaCO3 at the feed ratio", "lb/hr",
    () => $.limestone_ratio * $lsfo.absorbed_CaCO3);
  row("lsfo.chloride_demand", "", "CaCO3 that the HCl takes", "lb/hr",
    () => $lsfo.chloride_moles * tables.molar.mass("CaCO3"), { uses: ["lsfo.chloride_moles"] });
  row("lsfo.limestone_temperature", "D132", "Limestone to the ball mill: Temperature", "degF",
    () => $.air_temperature);
  row("lsfo.limestone_solids", "D133", "Limestone to the ball mill: Solids by weight", "%",
    () => 100);
  row("lsfo.limestone_CaCO3", "D135", "Limestone to the ball mill: CaCO3", "lb/hr",
    () => (
      $lsfo.limestone_dose - $lsfo.absorbed_CaCO3 < $lsfo.chloride_demand
      ? branch(0, $lsfo.limestone_dose + $lsfo.chloride_demand)
      : branch(1, $lsfo.limestone_dose)
    ), { uses: ["lsfo.limestone_dose", "lsfo.absorbed_CaCO3", "lsfo.chloride_demand"] });
  row("lsfo.limestone_inerts", "D134", "Limestone to the ball mill: Inerts", "lb/hr",
    () => (
      $lsfo.limestone_CaCO3 * (1 - $cc.limestone_purity / 100) / nonzero($cc.limestone_purity) * 100
    ));
  row("lsfo.limestone_total", "D136", "Limestone to the ball mill: Total", "lb/hr",
    () => $lsfo.limestone_inerts + $lsfo.limestone_CaCO3);
}

// Equipment cost
function compute_equipment_cost_5() {
  warnUnless("lsfo.cost_reagent_feed", () => $lsfo.limestone_total <= 260000,
    "limestone_total <= 260 [klb/hr]",
    "This fit peaks near 260,000 lb/hr of limestone, and then makes a larger system cheaper.");
}

// Limestone and slurries
function compute_limestone_and_slurries_2() {
  row("lsfo.milled_temperature", "D139", "To the slurry tank: Temperature", "degF", () => 90);
  row("lsfo.milled_solids", "D141", "To the slurry tank: Solids by weight", "%", () => 40);
  row("lsfo.milled_flow_inerts", "D142", "To the slurry tank: Flow: Inerts", "lb/hr",
    () => $lsfo.limestone_inerts);
  row("lsfo.milled_flow_CaCO3", "D143", "To the slurry tank: Flow: CaCO3", "lb/hr",
    () => $lsfo.limestone_CaCO3);
  row("lsfo.milled_water", "D144", "To the slurry tank: Water", "lb/hr",
    () => (
      ($lsfo.milled_flow_inerts + $lsfo.milled_flow_CaCO3)
      * (1 - $lsfo.milled_solids / 100)
      / nonzero($lsfo.milled_solids)
      * 100
    ));
  row("lsfo.milled_total", "D145", "To the slurry tank: Total", "lb/hr",
    () => $lsfo.milled_flow_inerts + $lsfo.milled_flow_CaCO3 + $lsfo.milled_water);
  row("lsfo.milled_volume", "D140", "To the slurry tank: Volume flow", "gpm",
    () => (
      $lsfo.milled_total
      / nonzero(tables.liquid.density("water") * (1 + $lsfo.milled_solids / 100))
      / 60
    ), { uses: ["lsfo.milled_total", "lsfo.milled_solids"] });
  row("lsfo.diluted_temperature", "D148", "To the reaction tank: Temperature", "degF", () => 68);
  row("lsfo.diluted_solids", "D150", "To the reaction tank: Solids by weight", "%", () => 20);
  row("lsfo.diluted_flow_inerts", "D151", "To the reaction tank: Flow: Inerts", "lb/hr",
    () => $lsfo.limestone_inerts);
  row("lsfo.diluted_flow_CaCO3", "D152", "To the reaction tank: Flow: CaCO3", "lb/hr",
    () => $lsfo.limestone_CaCO3);
  row("lsfo.diluted_water", "D153", "To the reaction tank: Water", "lb/hr",
    () => (
      ($lsfo.diluted_flow_inerts + $lsfo.diluted_flow_CaCO3)
      * (1 - $lsfo.diluted_solids / 100)
      / nonzero($lsfo.diluted_solids)
      * 100
    ));
  row("lsfo.diluted_total", "D154", "To the reaction tank: Total", "lb/hr",
    () => $lsfo.diluted_flow_inerts + $lsfo.diluted_flow_CaCO3 + $lsfo.diluted_water);
  row("lsfo.diluted_volume", "D149", "To the reaction tank: Volume flow", "gpm",
    () => (
      $lsfo.diluted_total
      / nonzero(tables.liquid.density("water") * (1 + $lsfo.diluted_solids / 100))
      / 60
    ), { uses: ["lsfo.diluted_total", "lsfo.diluted_solids"] });
  row("lsfo.spray_ratio", "", "Liquid-to-gas ratio in use", "gal/kacf",
    () => $.dibasic_acid ? branch(0, 70) : branch(1, $.liquid_to_gas),
    { uses: ["dibasic_acid", "liquid_to_gas"] });
  row("lsfo.spray_temperature", "D157", "To the absorber: Temperature", "degF", () => 126);
  row("lsfo.spray_volume", "D158", "To the absorber: Volume flow", "gpm",
    () => (
      $lsfo.spray_ratio
      * $lsfo.outlet_actual_flow
      * $lsfo.outlet_absolute_pressure
      / nonzero($lsfo.absorber_pressure)
      / 1000
    ));
}

// Equipment cost
function compute_equipment_cost_6() {
  warnUnless("lsfo.cost_spray_pumps",
    () => $lsfo.pump_count !== 5 || (185000 <= $lsfo.spray_volume && $lsfo.spray_volume <= 192000),
    "pump_count != 5 or 185_000 [gpm] <= spray.volume <= 192_000 [gpm]",
    "Five pumps are known to suit only the slurry flow of Case 1. Check pump_count.",
    { uses: ["lsfo.pump_count", "lsfo.spray_volume"] });
}

// Limestone and slurries
function compute_limestone_and_slurries_3() {
  row("lsfo.spray_solids", "D159", "To the absorber: Solids by weight", "%", () => $.slurry_solids);
  row("lsfo.spray_total", "D166", "To the absorber: Total", "lb/hr",
    () => $lsfo.spray_volume * tables.liquid.density("water") * (1 + $lsfo.spray_solids / 100) * 60,
    { uses: ["lsfo.spray_volume", "lsfo.spray_solids"] });
  row("lsfo.bleed_temperature", "D169", "To the thickener: Temperature", "degF", () => 126);
  row("lsfo.bleed_solids", "D171", "To the thickener: Solids by weight", "%",
    () => $.slurry_solids);
  row("lsfo.bleed_flow_sulfite", "D172", "To the thickener: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsfo.absorbed_sulfite - $lsfo.oxidized_sulfite);
  row("lsfo.bleed_flow_gypsum", "D173", "To the thickener: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsfo.oxidized_gypsum);
  row("lsfo.bleed_flow_inerts", "D174", "To the thickener: Flow: Inerts", "lb/hr",
    () => $lsfo.diluted_flow_inerts);
  row("lsfo.bleed_flow_CaCl2", "D175", "To the thickener: Flow: CaCl2", "lb/hr",
    () => $lsfo.chloride_moles * tables.molar.mass("CaCl2"), { uses: ["lsfo.chloride_moles"] });
  row("lsfo.bleed_flow_CaCO3", "D176", "To the thickener: Flow: CaCO3", "lb/hr",
    () => $lsfo.diluted_flow_CaCO3 - $lsfo.absorbed_CaCO3 - $lsfo.chloride_demand);
  row("lsfo.bleed_water", "D177", "To the thickener: Water", "lb/hr",
    () => (
      (
        $lsfo.bleed_flow_sulfite
        + $lsfo.bleed_flow_gypsum
        + $lsfo.bleed_flow_inerts
        + $lsfo.bleed_flow_CaCl2
        + $lsfo.bleed_flow_CaCO3
      )
      * (1 - $lsfo.bleed_solids / 100)
      / nonzero($lsfo.bleed_solids)
      * 100
    ));
  row("lsfo.bleed_total", "D178", "To the thickener: Total", "lb/hr",
    () => (
      $lsfo.bleed_flow_sulfite
      + $lsfo.bleed_flow_gypsum
      + $lsfo.bleed_flow_inerts
      + $lsfo.bleed_flow_CaCl2
      + $lsfo.bleed_flow_CaCO3
      + $lsfo.bleed_water
    ));
  row("lsfo.spray_flow_sulfite", "D160", "To the absorber: Flow: CaSO3·½H2O", "lb/hr",
    () => $lsfo.spray_total * $lsfo.bleed_flow_sulfite / nonzero($lsfo.bleed_total));
  row("lsfo.spray_flow_gypsum", "D161", "To the absorber: Flow: CaSO4·2H2O", "lb/hr",
    () => $lsfo.spray_total * $lsfo.bleed_flow_gypsum / nonzero($lsfo.bleed_total));
  row("lsfo.spray_flow_inerts", "D162", "To the absorber: Flow: Inerts", "lb/hr",
    () => $lsfo.spray_total * $lsfo.bleed_flow_inerts / nonzero($lsfo.bleed_total));
  row("lsfo.spray_flow_CaCl2", "D163", "To the absorber: Flow: CaCl2", "lb/hr",
    () => $lsfo.spray_total * $lsfo.bleed_flow_CaCl2 / nonzero($lsfo.bleed_total));
  row("lsfo.spray_flow_CaCO3", "D164", "To the absorber: Flow: CaCO3", "lb/hr",
    () => $lsfo.spray_total * $lsfo.bleed_flow_CaCO3 / nonzero($lsfo.bleed_total));
  row("lsfo.spray_water", "D165", "To the absorber: Water", "lb/hr",
    () => (
      (
        $lsfo.spray_flow_sulfite
        + $lsfo.spray_flow_gypsum
        + $lsfo.spray_flow_inerts
        + $lsfo.spray_flow_CaCl2
        + $lsfo.spray_flow_CaCO3
      )
      * (1 - $lsfo.spray_solids / 100)
      / nonzero($lsfo.spray_solids)
      * 100
    ));
  row("lsfo.bleed_volume", "D170", "To the thickener: Volume flow", "gpm",
    () => (
      $lsfo.bleed_total
      / nonzero(tables.liquid.density("water") * (1 + $lsfo.bleed_solids / 100))
      / 60
    ), { uses: ["lsfo.bleed_total", "lsfo.bleed_solids"] });
  row("lsfo.dry_product", "", "Dry solids to the thickener", "lb/hr",
    () => (
      $lsfo.bleed_flow_sulfite
      + $lsfo.bleed_flow_gypsum
      + $lsfo.bleed_flow_inerts
      + $lsfo.bleed_flow_CaCl2
      + $lsfo.bleed_flow_CaCO3
    ));
}

// Equipment cost
function compute_equipment_cost_7() {
  row("lsfo.each_fan_temperature", "", "To each fan: Temperature", "degF",
    () => $lsfo.fan_outlet_temperature);
  row("lsfo.each_fan_pressure", "", "To each fan: Pressure", "inH2O", () => $.gas_pressure);
  row("lsfo.each_fan_absolute_pressure", "", "To each fan: Absolute pressure", "inHg",
    () => $.ambient_pressure + $lsfo.each_fan_pressure / nonzero(tables.liquid.column("water")),
    { uses: ["ambient_pressure", "lsfo.each_fan_pressure"] });
  refuseUnless("lsfo.each_fan_absolute_pressure", () => $lsfo.each_fan_absolute_pressure > 0,
    "absolute_pressure > 0",
    "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.");
  row("lsfo.each_fan_standard_flow", "", "To each fan: Standard flow", "scfm",
    () => $lsfo.fan_outlet_standard_flow / nonzero($lsfo.lsfo_fan_count));
  row("lsfo.each_fan_actual_flow", "K194", "To each fan: Actual flow", "acfm",
    () => (
      $lsfo.each_fan_standard_flow
      * 1
      * ($lsfo.each_fan_temperature - 0 + 460)
      / nonzero(tables.gas.temperature("standard"))
      * tables.gas.pressure("standard")
      / nonzero($lsfo.each_fan_absolute_pressure)
    ),
    {
      uses: [
        "lsfo.each_fan_standard_flow", "lsfo.each_fan_temperature",
        "lsfo.each_fan_absolute_pressure",
      ]
    });
  warnUnless("lsfo.cost_fans",
    () => (
      $lsfo.lsfo_fan_count !== 2
      || (975000 <= $lsfo.each_fan_actual_flow && $lsfo.each_fan_actual_flow <= 1015000)
    ), "lsfo_fan_count != 2 or 975 [kacfm] <= each_fan.actual_flow <= 1015 [kacfm]",
    "Two fans are known to suit only the gas flow of Case 1. Check lsfo_fan_count.",
    { uses: ["lsfo.lsfo_fan_count", "lsfo.each_fan_actual_flow"] });
  row("lsfo.capital_year", "D184", "Cost basis year", "", () => $.cost_year);
  row("lsfo.escalation", "", "Escalation from 1998", "$/$1998", () => $cc.since_1998_escalation);
  row("lsfo.so2_rate", "", "SO2 to the scrubber", "klb/hr", () => $lsfo.fan_outlet_flow_SO2 / 1000);
  row("lsfo.dewatering", "", "Waste handling for landfill, before escalation", "$1998",
    () => (
      0.325 * power($lsfo.so2_rate, 3)
      - 168.77 * power($lsfo.so2_rate, 2)
      + 29091 * $lsfo.so2_rate
      + 773243
    ));
  row("lsfo.cost_reagent_feed", "D186", "Equipment: Reagent feed system", "$",
    () => (
      $lsfo.escalation
      * (
        -0.0034 * power($lsfo.limestone_total / 1000, 4)
        + 2.1128 * power($lsfo.limestone_total / 1000, 3)
        - 494.55 * power($lsfo.limestone_total / 1000, 2)
        + 68164.7 * ($lsfo.limestone_total / 1000)
        + 7118470
      )
    ));
  refuseUnless("lsfo.cost_reagent_feed", () => $lsfo.cost_reagent_feed >= 0,
    "cost(reagent_feed) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_ball_mill", "D187", "Equipment: Ball mill and hydroclones", "$",
    () => (
      $lsfo.escalation
      * (
        32.9 * power($lsfo.limestone_total / 2000, 2)
        + 22412 * ($lsfo.limestone_total / 2000)
        + 1854902
      )
    ));
  refuseUnless("lsfo.cost_ball_mill", () => $lsfo.cost_ball_mill >= 0, "cost(ball_mill) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_so2_removal", "D189", "Equipment: SO2 removal system", "$",
    () => (
      $lsfo.escalation
      * (
        0.8701 * power($lsfo.so2_rate, 3)
        - 188.2 * power($lsfo.so2_rate, 2)
        + 34809 * $lsfo.so2_rate
        + 1905302
      )
    ));
  refuseUnless("lsfo.cost_so2_removal", () => $lsfo.cost_so2_removal >= 0,
    "cost(so2_removal) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_absorbers", "D190", "Equipment: Absorber towers", "$",
    () => (
      $.absorber_material === "Alloy"
      ? branch(
        0,
        $lsfo.escalation
        * $.absorber_count
        * 230064
        * power($lsfo.inlet_actual_flow / 1000, 0.5638),
      )
      : branch(
        1,
        $lsfo.escalation
        * $.absorber_count
        * 173978
        * power($lsfo.inlet_actual_flow / 1000, 0.5575),
      )
    ),
    { uses: ["absorber_material", "lsfo.escalation", "absorber_count", "lsfo.inlet_actual_flow"] });
  refuseUnless("lsfo.cost_absorbers", () => $lsfo.cost_absorbers >= 0, "cost(absorbers) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_spray_pumps", "D191", "Equipment: Spray pumps", "$",
    () => (
      $lsfo.escalation
      * $lsfo.pump_count
      * 910.85
      * power($lsfo.spray_volume / nonzero($lsfo.pump_count), 0.5954)
    ));
  refuseUnless("lsfo.cost_spray_pumps", () => $lsfo.cost_spray_pumps >= 0,
    "cost(spray_pumps) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_gas_handling", "D192", "Equipment: Flue gas handling system", "$",
    () => (
      $lsfo.escalation
      * (
        -0.1195 * power($lsfo.inlet_actual_flow / 1000, 2)
        + 777.76 * ($lsfo.inlet_actual_flow / 1000)
        + 238203
        - 0.2009 * power($lsfo.outlet_actual_flow / 1000 / nonzero($.absorber_count), 2)
        + 1266.4 * ($lsfo.outlet_actual_flow / 1000) / nonzero($.absorber_count)
        + 420141
        + 1.2e-05 * power($lsfo.fan_outlet_actual_flow / 1000, 3)
        - 0.1651 * power($lsfo.fan_outlet_actual_flow / 1000, 2)
        + 1288.82 * ($lsfo.fan_outlet_actual_flow / 1000)
        + 559693
        + ($.reheat ? branch(0, 22995 * $lsfo.rise + 559686) : branch(1, 0))
      )
    ),
    {
      uses: [
        "lsfo.escalation", "lsfo.inlet_actual_flow", "lsfo.outlet_actual_flow", "absorber_count",
        "lsfo.fan_outlet_actual_flow", "reheat", "lsfo.rise",
      ]
    });
  refuseUnless("lsfo.cost_gas_handling", () => $lsfo.cost_gas_handling >= 0,
    "cost(gas_handling) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_fans", "D193", "Equipment: ID fans", "$",
    () => (
      $lsfo.escalation * $lsfo.lsfo_fan_count * 91.24 * power($lsfo.each_fan_actual_flow, 0.6842)
    ));
  refuseUnless("lsfo.cost_fans", () => $lsfo.cost_fans >= 0, "cost(fans) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_waste_handling", "D194", "Equipment: Waste and byproduct handling", "$",
    () => (
      $.disposal === "Stacking"
      ? branch(
        0, $lsfo.escalation * (-4.0567 * power($lsfo.so2_rate, 2) + 1788 * $lsfo.so2_rate + 80700)
      )
      : $.disposal === "Landfill" ? branch(1, $lsfo.escalation * $lsfo.dewatering)
      : branch(2, $lsfo.escalation * $lsfo.dewatering * 1.25)
    ), { uses: ["disposal", "lsfo.escalation", "lsfo.so2_rate", "lsfo.dewatering"] });
  refuseUnless("lsfo.cost_waste_handling", () => $lsfo.cost_waste_handling >= 0,
    "cost(waste_handling) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_thickener", "D195", "Equipment: Thickener system", "$",
    () => $lsfo.escalation * (9018.7 * ($lsfo.dry_product / 2000) + 114562));
  refuseUnless("lsfo.cost_thickener", () => $lsfo.cost_thickener >= 0, "cost(thickener) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_support", "D196", "Equipment: Support equipment", "$",
    () => (
      $lsfo.escalation
      * (
        0.0003 * power($.unit_size, 3)
        - 1.0667 * power($.unit_size, 2)
        + 1993.8 * $.unit_size
        + 1177674
      )
    ));
  refuseUnless("lsfo.cost_support", () => $lsfo.cost_support >= 0, "cost(support) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_chimney", "D197", "Equipment: Chimney", "$",
    () => (
      $.reheat ? branch(0, $lsfo.escalation * 40208 * power($lsfo.outlet_actual_flow, 0.3339))
      : branch(1, $lsfo.escalation * 23370 * power($lsfo.outlet_actual_flow, 0.3908))
    ), { uses: ["reheat", "lsfo.escalation", "lsfo.outlet_actual_flow"] });
  refuseUnless("lsfo.cost_chimney", () => $lsfo.cost_chimney >= 0, "cost(chimney) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
}

// Dibasic acid
function compute_dibasic_acid() {
  row("lsfo.so2_removed", "D371", "SO2 removed", "lb/hr",
    () => $lsfo.inlet_flow_SO2 - $lsfo.outlet_flow_SO2);
  row("lsfo.acid_feed", "D372", "DBA added", "lb/hr",
    () => $.dibasic_acid ? branch(0, 20 * $lsfo.so2_removed / 2000) : branch(1, 0),
    { uses: ["dibasic_acid", "lsfo.so2_removed"] });
  row("lsfo.acid_volume", "D373", "DBA added, as a 50% solution", "gpm",
    () => $lsfo.acid_feed / nonzero(tables.liquid.density("water") * (1 + 0.5)) / 60,
    { uses: ["lsfo.acid_feed"] });
}

// Equipment cost
function compute_equipment_cost_8() {
  row("lsfo.cost_acid_tank", "D188", "Equipment: DBA tank", "$",
    () => (
      $.dibasic_acid ? branch(0, $lsfo.escalation * 364627 * power($lsfo.acid_volume, 0.283))
      : branch(1, 0)
    ), { uses: ["dibasic_acid", "lsfo.escalation", "lsfo.acid_volume"] });
  refuseUnless("lsfo.cost_acid_tank", () => $lsfo.cost_acid_tank >= 0, "cost(acid_tank) >= 0",
    "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.");
  row("lsfo.cost_total", "D198", "Equipment: Total", "$",
    () => (
      $lsfo.cost_reagent_feed
      + $lsfo.cost_ball_mill
      + $lsfo.cost_acid_tank
      + $lsfo.cost_so2_removal
      + $lsfo.cost_absorbers
      + $lsfo.cost_spray_pumps
      + $lsfo.cost_gas_handling
      + $lsfo.cost_fans
      + $lsfo.cost_waste_handling
      + $lsfo.cost_thickener
      + $lsfo.cost_support
      + $lsfo.cost_chimney
    ));
}

// Capital requirement
function compute_capital_requirement_3() {
  row("lsfo.retrofitted_reagent_feed", "D202", "With retrofit factor: Reagent feed system", "$",
    () => $lsfo.cost_reagent_feed * $.retrofit_factor);
  row("lsfo.retrofitted_ball_mill", "D203", "With retrofit factor: Ball mill and hydroclones", "$",
    () => $lsfo.cost_ball_mill * $.retrofit_factor);
  row("lsfo.retrofitted_acid_tank", "D204", "With retrofit factor: DBA tank", "$",
    () => $lsfo.cost_acid_tank * $.retrofit_factor);
  row("lsfo.retrofitted_so2_removal", "D205", "With retrofit factor: SO2 removal system", "$",
    () => $lsfo.cost_so2_removal * $.retrofit_factor);
  row("lsfo.retrofitted_absorbers", "D206", "With retrofit factor: Absorber towers", "$",
    () => $lsfo.cost_absorbers * $.retrofit_factor);
  row("lsfo.retrofitted_spray_pumps", "D207", "With retrofit factor: Spray pumps", "$",
    () => $lsfo.cost_spray_pumps * $.retrofit_factor);
  row("lsfo.retrofitted_gas_handling", "D208", "With retrofit factor: Flue gas handling system",
    "$", () => $lsfo.cost_gas_handling * $.retrofit_factor);
  row("lsfo.retrofitted_fans", "D209", "With retrofit factor: ID fans", "$",
    () => $lsfo.cost_fans * $.retrofit_factor);
  row("lsfo.retrofitted_waste_handling", "D210",
    "With retrofit factor: Waste and byproduct handling", "$",
    () => $lsfo.cost_waste_handling * $.retrofit_factor);
  row("lsfo.retrofitted_thickener", "D211", "With retrofit factor: Thickener system", "$",
    () => $lsfo.cost_thickener * $.retrofit_factor);
  row("lsfo.retrofitted_support", "D212", "With retrofit factor: Support equipment", "$",
    () => $lsfo.cost_support * $.retrofit_factor);
  row("lsfo.retrofitted_chimney", "D213", "With retrofit factor: Chimney", "$",
    () => $lsfo.cost_chimney * $.retrofit_factor);
  row("lsfo.retrofitted_total", "D214", "With retrofit factor: Total", "$",
    () => (
      $lsfo.retrofitted_reagent_feed
      + $lsfo.retrofitted_ball_mill
      + $lsfo.retrofitted_acid_tank
      + $lsfo.retrofitted_so2_removal
      + $lsfo.retrofitted_absorbers
      + $lsfo.retrofitted_spray_pumps
      + $lsfo.retrofitted_gas_handling
      + $lsfo.retrofitted_fans
      + $lsfo.retrofitted_waste_handling
      + $lsfo.retrofitted_thickener
      + $lsfo.retrofitted_support
      + $lsfo.retrofitted_chimney
    ));
  row("lsfo.facilities_reagent_feed", "D217", "General facilities: Reagent feed system", "$",
    () => $.lsfo_rate_facilities_feed * $lsfo.retrofitted_reagent_feed / 100);
  row("lsfo.facilities_ball_mill", "D218", "General facilities: Ball mill and hydroclones", "$",
    () => $.lsfo_rate_facilities_feed * $lsfo.retrofitted_ball_mill / 100);
  row("lsfo.facilities_acid_tank", "D219", "General facilities: DBA tank", "$",
    () => $.lsfo_rate_facilities_feed * $lsfo.retrofitted_acid_tank / 100);
  row("lsfo.facilities_so2_removal", "D220", "General facilities: SO2 removal system", "$",
    () => $.lsfo_rate_facilities_removal * $lsfo.retrofitted_so2_removal / 100);
  row("lsfo.facilities_absorbers", "D221", "General facilities: Absorber towers", "$",
    () => $.lsfo_rate_facilities_removal * $lsfo.retrofitted_absorbers / 100);
  row("lsfo.facilities_spray_pumps", "D222", "General facilities: Spray pumps", "$",
    () => $.lsfo_rate_facilities_removal * $lsfo.retrofitted_spray_pumps / 100);
  row("lsfo.facilities_gas_handling", "D223", "General facilities: Flue gas handling system", "$",
    () => $.lsfo_rate_facilities_gas * $lsfo.retrofitted_gas_handling / 100);
  row("lsfo.facilities_fans", "D224", "General facilities: ID fans", "$",
    () => $.lsfo_rate_facilities_gas * $lsfo.retrofitted_fans / 100);
  row("lsfo.facilities_waste_handling", "D225", "General facilities: Waste and byproduct handling",
    "$", () => $.lsfo_rate_facilities_waste * $lsfo.retrofitted_waste_handling / 100);
  row("lsfo.facilities_thickener", "D226", "General facilities: Thickener system", "$",
    () => $.lsfo_rate_facilities_waste * $lsfo.retrofitted_thickener / 100);
  row("lsfo.facilities_support", "D227", "General facilities: Support equipment", "$",
    () => $.lsfo_rate_facilities_support * $lsfo.retrofitted_support / 100);
  row("lsfo.facilities_chimney", "D228", "General facilities: Chimney", "$",
    () => $.lsfo_rate_facilities_support * $lsfo.retrofitted_chimney / 100);
  row("lsfo.facilities_total", "D229", "General facilities: Total", "$",
    () => (
      $lsfo.facilities_reagent_feed
      + $lsfo.facilities_ball_mill
      + $lsfo.facilities_acid_tank
      + $lsfo.facilities_so2_removal
      + $lsfo.facilities_absorbers
      + $lsfo.facilities_spray_pumps
      + $lsfo.facilities_gas_handling
      + $lsfo.facilities_fans
      + $lsfo.facilities_waste_handling
      + $lsfo.facilities_thickener
      + $lsfo.facilities_support
      + $lsfo.facilities_chimney
    ));
  row("lsfo.engineering_reagent_feed", "D232", "Engineering fees: Reagent feed system", "$",
    () => $.lsfo_rate_engineering_feed * $lsfo.retrofitted_reagent_feed / 100);
  row("lsfo.engineering_ball_mill", "D233", "Engineering fees: Ball mill and hydroclones", "$",
    () => $.lsfo_rate_engineering_feed * $lsfo.retrofitted_ball_mill / 100);
  row("lsfo.engineering_acid_tank", "D234", "Engineering fees: DBA tank", "$",
    () => $.lsfo_rate_engineering_feed * $lsfo.retrofitted_acid_tank / 100);
  row("lsfo.engineering_so2_removal", "D235", "Engineering fees: SO2 removal system", "$",
    () => $.lsfo_rate_engineering_removal * $lsfo.retrofitted_so2_removal / 100);
  row("lsfo.engineering_absorbers", "D236", "Engineering fees: Absorber towers", "$",
    () => $.lsfo_rate_engineering_removal * $lsfo.retrofitted_absorbers / 100);
  row("lsfo.engineering_spray_pumps", "D237", "Engineering fees: Spray pumps", "$",
    () => $.lsfo_rate_engineering_removal * $lsfo.retrofitted_spray_pumps / 100);
  row("lsfo.engineering_gas_handling", "D238", "Engineering fees: Flue gas handling system", "$",
    () => $.lsfo_rate_engineering_gas * $lsfo.retrofitted_gas_handling / 100);
  row("lsfo.engineering_fans", "D239", "Engineering fees: ID fans", "$",
    () => $.lsfo_rate_engineering_gas * $lsfo.retrofitted_fans / 100);
  row("lsfo.engineering_waste_handling", "D240", "Engineering fees: Waste and byproduct handling",
    "$", () => $.lsfo_rate_engineering_waste * $lsfo.retrofitted_waste_handling / 100);
  row("lsfo.engineering_thickener", "D241", "Engineering fees: Thickener system", "$",
    () => $.lsfo_rate_engineering_waste * $lsfo.retrofitted_thickener / 100);
  row("lsfo.engineering_support", "D242", "Engineering fees: Support equipment", "$",
    () => $.lsfo_rate_engineering_support * $lsfo.retrofitted_support / 100);
  row("lsfo.engineering_chimney", "D243", "Engineering fees: Chimney", "$",
    () => $.lsfo_rate_engineering_support * $lsfo.retrofitted_chimney / 100);
  row("lsfo.engineering_total", "D244", "Engineering fees: Total", "$",
    () => (
      $lsfo.engineering_reagent_feed
      + $lsfo.engineering_ball_mill
      + $lsfo.engineering_acid_tank
      + $lsfo.engineering_so2_removal
      + $lsfo.engineering_absorbers
      + $lsfo.engineering_spray_pumps
      + $lsfo.engineering_gas_handling
      + $lsfo.engineering_fans
      + $lsfo.engineering_waste_handling
      + $lsfo.engineering_thickener
      + $lsfo.engineering_support
      + $lsfo.engineering_chimney
    ));
  row("lsfo.contingency_reagent_feed", "D247", "Contingency: Reagent feed system", "$",
    () => $.lsfo_rate_contingency_feed * $lsfo.retrofitted_reagent_feed / 100);
  row("lsfo.contingency_ball_mill", "D248", "Contingency: Ball mill and hydroclones", "$",
    () => $.lsfo_rate_contingency_feed * $lsfo.retrofitted_ball_mill / 100);
  row("lsfo.contingency_acid_tank", "D249", "Contingency: DBA tank", "$",
    () => $.lsfo_rate_contingency_feed * $lsfo.retrofitted_acid_tank / 100);
  row("lsfo.contingency_so2_removal", "D250", "Contingency: SO2 removal system", "$",
    () => $.lsfo_rate_contingency_removal * $lsfo.retrofitted_so2_removal / 100);
  row("lsfo.contingency_absorbers", "D251", "Contingency: Absorber towers", "$",
    () => $.lsfo_rate_contingency_removal * $lsfo.retrofitted_absorbers / 100);
  row("lsfo.contingency_spray_pumps", "D252", "Contingency: Spray pumps", "$",
    () => $.lsfo_rate_contingency_removal * $lsfo.retrofitted_spray_pumps / 100);
  row("lsfo.contingency_gas_handling", "D253", "Contingency: Flue gas handling system", "$",
    () => $.lsfo_rate_contingency_gas * $lsfo.retrofitted_gas_handling / 100);
  row("lsfo.contingency_fans", "D254", "Contingency: ID fans", "$",
    () => $.lsfo_rate_contingency_gas * $lsfo.retrofitted_fans / 100);
  row("lsfo.contingency_waste_handling", "D255", "Contingency: Waste and byproduct handling", "$",
    () => $.lsfo_rate_contingency_waste * $lsfo.retrofitted_waste_handling / 100);
  row("lsfo.contingency_thickener", "D256", "Contingency: Thickener system", "$",
    () => $.lsfo_rate_contingency_waste * $lsfo.retrofitted_thickener / 100);
  row("lsfo.contingency_support", "D257", "Contingency: Support equipment", "$",
    () => $.lsfo_rate_contingency_support * $lsfo.retrofitted_support / 100);
  row("lsfo.contingency_chimney", "D258", "Contingency: Chimney", "$",
    () => $.lsfo_rate_contingency_support * $lsfo.retrofitted_chimney / 100);
  row("lsfo.contingency_total", "D259", "Contingency: Total", "$",
    () => (
      $lsfo.contingency_reagent_feed
      + $lsfo.contingency_ball_mill
      + $lsfo.contingency_acid_tank
      + $lsfo.contingency_so2_removal
      + $lsfo.contingency_absorbers
      + $lsfo.contingency_spray_pumps
      + $lsfo.contingency_gas_handling
      + $lsfo.contingency_fans
      + $lsfo.contingency_waste_handling
      + $lsfo.contingency_thickener
      + $lsfo.contingency_support
      + $lsfo.contingency_chimney
    ));
  row("lsfo.plant_cost", "D261", "Total plant cost (TPC)", "$",
    () => (
      $lsfo.retrofitted_total
      + $lsfo.facilities_total
      + $lsfo.engineering_total
      + $lsfo.contingency_total
    ));
  row("lsfo.capital_marked_up", "D262", "TPC with the prime contractor's markup", "$",
    () => $lsfo.plant_cost * (1 + $.contractor_markup / 100));
  row("lsfo.capital_cash", "D263", "Total cash expended (TCE)", "$",
    () => $lsfo.capital_marked_up * $cc.building_cash_factor);
  row("lsfo.capital_funds", "D265", "Allowance for funds during construction (AFDC)", "$",
    () => $lsfo.capital_marked_up * $cc.building_funds_factor);
  row("lsfo.capital_investment", "D267", "Total plant investment (TPI)", "$",
    () => $lsfo.capital_cash + $lsfo.capital_funds);
}

// O&M
function compute_o_m_5() {
  row("lsfo.om_year", "D311", "Cost basis year", "", () => $.cost_year);
  row("lsfo.reagent", "D313", "Reagent required", "lb/hr", () => $lsfo.limestone_total);
  row("lsfo.reagent_per_heat", "D314", "Reagent per unit of heat", "lb/MMBtu",
    () => $lsfo.reagent / nonzero($cc.heat_input));
  row("lsfo.acid", "D315", "DBA required", "lb/hr", () => $lsfo.acid_feed);
  row("lsfo.so2_share_removed", "D316", "SO2 removal", "%", () => $.lsfo_removal);
  row("lsfo.sludge", "D317", "Sludge to disposal, dry", "lb/hr",
    () => $.disposal === "Wallboard" ? branch(0, 0) : branch(1, $lsfo.dry_product),
    { uses: ["disposal", "lsfo.dry_product"] });
  row("lsfo.steam", "D318", "Steam", "lb/hr", () => $lsfo.steam_duty / 855.14);
  row("lsfo.power", "D319", "Power", "kW",
    () => 0.02 * $.unit_size * ($.dibasic_acid ? branch(0, 0.8231) : branch(1, 1)) * 1000,
    { uses: ["unit_size", "dibasic_acid"] });
  row("lsfo.byproduct", "D320", "Byproduct", "lb/hr",
    () => $.disposal === "Wallboard" ? branch(0, $lsfo.dry_product) : branch(1, 0),
    { uses: ["disposal", "lsfo.dry_product"] });
  row("lsfo.operators", "D323", "Number of operators", "",
    () => 41.69041 * power($.unit_size, -0.322307) * $.unit_size / 100);
  row("lsfo.fixed_labor", "D325", "Operating labor", "$/yr",
    () => $lsfo.operators * $.operating_wage * 40 * 52);
  row("lsfo.reagent_cost", "D331", "Reagent", "$/yr",
    () => $lsfo.reagent * $cc.operating_hours * $.limestone_price / 2000);
  row("lsfo.acid_cost", "D332", "DBA", "$/yr", () => $lsfo.acid * $cc.operating_hours * 430 / 2000);
  row("lsfo.disposal_cost", "D333", "Disposal", "$/yr",
    () => (
      $lsfo.sludge
      * $cc.operating_hours
      * ($.disposal === "Stacking" ? branch(0, $.stacking_price) : branch(1, $.landfill_price))
      / 2000
    ),
    { uses: ["lsfo.sludge", "cc.operating_hours", "disposal", "stacking_price", "landfill_price"] });
  row("lsfo.byproduct_credit", "D334", "Credit for byproduct", "$/yr",
    () => $lsfo.byproduct * $cc.operating_hours * $.gypsum_price / 2000);
  warnUnless("lsfo.byproduct_credit", () => $lsfo.byproduct_credit === 0, "byproduct_credit = 0",
    "The workbook adds the gypsum credit to the costs, so the variable O&M is too high by twice this row.");
  row("lsfo.steam_cost", "D335", "Steam", "$/yr",
    () => $lsfo.steam * $cc.operating_hours * $.steam_price / 1000);
  row("lsfo.power_cost", "D336", "Power", "$/yr",
    () => $lsfo.power * $cc.operating_hours * $.power_price / 1000);
  row("lsfo.variable_om", "D337", "Total variable O&M", "$/yr",
    () => (
      $lsfo.reagent_cost
      + $lsfo.acid_cost
      + $lsfo.disposal_cost
      + $lsfo.byproduct_credit
      + $lsfo.steam_cost
      + $lsfo.power_cost
    ));
}

// Maintenance
function compute_maintenance_2() {
  row("lsfo.installed_reagent_feed", "D279", "TPC without retrofit factor: Reagent feed system",
    "$",
    () => (
      $lsfo.cost_reagent_feed
      * (1 + $.lsfo_rate_facilities_feed / 100 + $.lsfo_rate_engineering_feed / 100)
      * (1 + $.lsfo_rate_contingency_feed / 100)
    ));
  row("lsfo.installed_ball_mill", "D280", "TPC without retrofit factor: Ball mill and hydroclones",
    "$",
    () => (
      $lsfo.cost_ball_mill
      * (1 + $.lsfo_rate_facilities_feed / 100 + $.lsfo_rate_engineering_feed / 100)
      * (1 + $.lsfo_rate_contingency_feed / 100)
    ));
  row("lsfo.installed_acid_tank", "D281", "TPC without retrofit factor: DBA tank", "$",
    () => (
      $lsfo.cost_acid_tank
      * (1 + $.lsfo_rate_facilities_feed / 100 + $.lsfo_rate_engineering_feed / 100)
      * (1 + $.lsfo_rate_contingency_feed / 100)
    ));
  row("lsfo.installed_so2_removal", "D282", "TPC without retrofit factor: SO2 removal system", "$",
    () => (
      $lsfo.cost_so2_removal
      * (1 + $.lsfo_rate_facilities_removal / 100 + $.lsfo_rate_engineering_removal / 100)
      * (1 + $.lsfo_rate_contingency_removal / 100)
    ));
  row("lsfo.installed_absorbers", "D283", "TPC without retrofit factor: Absorber towers", "$",
    () => (
      $lsfo.cost_absorbers
      * (1 + $.lsfo_rate_facilities_removal / 100 + $.lsfo_rate_engineering_removal / 100)
      * (1 + $.lsfo_rate_contingency_removal / 100)
    ));
  row("lsfo.installed_spray_pumps", "D284", "TPC without retrofit factor: Spray pumps", "$",
    () => (
      $lsfo.cost_spray_pumps
      * (1 + $.lsfo_rate_facilities_removal / 100 + $.lsfo_rate_engineering_removal / 100)
      * (1 + $.lsfo_rate_contingency_removal / 100)
    ));
  row("lsfo.installed_gas_handling", "D285",
    "TPC without retrofit factor: Flue gas handling system", "$",
    () => (
      $lsfo.cost_gas_handling
      * (1 + $.lsfo_rate_facilities_gas / 100 + $.lsfo_rate_engineering_gas / 100)
      * (1 + $.lsfo_rate_contingency_gas / 100)
    ));
  row("lsfo.installed_fans", "D286", "TPC without retrofit factor: ID fans", "$",
    () => (
      $lsfo.cost_fans
      * (1 + $.lsfo_rate_facilities_gas / 100 + $.lsfo_rate_engineering_gas / 100)
      * (1 + $.lsfo_rate_contingency_gas / 100)
    ));
  row("lsfo.installed_waste_handling", "D287",
    "TPC without retrofit factor: Waste and byproduct handling", "$",
    () => (
      $lsfo.cost_waste_handling
      * (1 + $.lsfo_rate_facilities_waste / 100 + $.lsfo_rate_engineering_waste / 100)
      * (1 + $.lsfo_rate_contingency_waste / 100)
    ));
  row("lsfo.installed_thickener", "D288", "TPC without retrofit factor: Thickener system", "$",
    () => (
      $lsfo.cost_thickener
      * (1 + $.lsfo_rate_facilities_waste / 100 + $.lsfo_rate_engineering_waste / 100)
      * (1 + $.lsfo_rate_contingency_waste / 100)
    ));
  row("lsfo.installed_support", "D289", "TPC without retrofit factor: Support equipment", "$",
    () => (
      $lsfo.cost_support
      * (1 + $.lsfo_rate_facilities_support / 100 + $.lsfo_rate_engineering_support / 100)
      * (1 + $.lsfo_rate_contingency_support / 100)
    ));
  row("lsfo.installed_chimney", "D290", "TPC without retrofit factor: Chimney", "$",
    () => (
      $lsfo.cost_chimney
      * (1 + $.lsfo_rate_facilities_support / 100 + $.lsfo_rate_engineering_support / 100)
      * (1 + $.lsfo_rate_contingency_support / 100)
    ));
  row("lsfo.installed_total", "D291", "TPC without retrofit factor: Total", "$",
    () => (
      $lsfo.installed_reagent_feed
      + $lsfo.installed_ball_mill
      + $lsfo.installed_acid_tank
      + $lsfo.installed_so2_removal
      + $lsfo.installed_absorbers
      + $lsfo.installed_spray_pumps
      + $lsfo.installed_gas_handling
      + $lsfo.installed_fans
      + $lsfo.installed_waste_handling
      + $lsfo.installed_thickener
      + $lsfo.installed_support
      + $lsfo.installed_chimney
    ));
  warnUnless("lsfo.installed_total",
    () => $lsfo.installed_total * $.retrofit_factor - $lsfo.plant_cost < 1,
    "installed_total * retrofit_factor - plant_cost < 1 [$]",
    "The workbook adds contingency to the facilities and fees here alone, so the maintenance is too high: by 3% at the default rates.");
  row("lsfo.maintenance_reagent_feed", "D294", "First-year maintenance: Reagent feed system",
    "$/yr", () => $.lsfo_rate_maintenance_feed * $lsfo.installed_reagent_feed / 1 * 1 / 100);
  row("lsfo.maintenance_ball_mill", "D295", "First-year maintenance: Ball mill and hydroclones",
    "$/yr", () => $.lsfo_rate_maintenance_feed * $lsfo.installed_ball_mill / 1 * 1 / 100);
  row("lsfo.maintenance_acid_tank", "D296", "First-year maintenance: DBA tank", "$/yr",
    () => $.lsfo_rate_maintenance_feed * $lsfo.installed_acid_tank / 1 * 1 / 100);
  row("lsfo.maintenance_so2_removal", "D297", "First-year maintenance: SO2 removal system", "$/yr",
    () => (
      $.lsfo_rate_maintenance_removal
      * $lsfo.installed_so2_removal
      / 1
      * ($.dibasic_acid ? branch(0, 0.95) : branch(1, 1))
      / 100
    ), { uses: ["lsfo_rate_maintenance_removal", "lsfo.installed_so2_removal", "dibasic_acid"] });
  row("lsfo.maintenance_absorbers", "D298", "First-year maintenance: Absorber towers", "$/yr",
    () => (
      $.lsfo_rate_maintenance_removal
      * $lsfo.installed_absorbers
      / 1
      * ($.dibasic_acid ? branch(0, 0.95) : branch(1, 1))
      / 100
    ), { uses: ["lsfo_rate_maintenance_removal", "lsfo.installed_absorbers", "dibasic_acid"] });
  row("lsfo.maintenance_spray_pumps", "D299", "First-year maintenance: Spray pumps", "$/yr",
    () => (
      $.lsfo_rate_maintenance_removal
      * $lsfo.installed_spray_pumps
      / 1
      * ($.dibasic_acid ? branch(0, 0.95) : branch(1, 1))
      / 100
    ), { uses: ["lsfo_rate_maintenance_removal", "lsfo.installed_spray_pumps", "dibasic_acid"] });
  row("lsfo.maintenance_gas_handling", "D300", "First-year maintenance: Flue gas handling system",
    "$/yr", () => $.lsfo_rate_maintenance_gas * $lsfo.installed_gas_handling / 1 * 1 / 100);
  row("lsfo.maintenance_fans", "D301", "First-year maintenance: ID fans", "$/yr",
    () => $.lsfo_rate_maintenance_gas * $lsfo.installed_fans / 1 * 1 / 100);
  row("lsfo.maintenance_waste_handling", "D302",
    "First-year maintenance: Waste and byproduct handling", "$/yr",
    () => $.lsfo_rate_maintenance_waste * $lsfo.installed_waste_handling / 1 * 1 / 100);
  row("lsfo.maintenance_thickener", "D303", "First-year maintenance: Thickener system", "$/yr",
    () => $.lsfo_rate_maintenance_waste * $lsfo.installed_thickener / 1 * 1 / 100);
  row("lsfo.maintenance_support", "D304", "First-year maintenance: Support equipment", "$/yr",
    () => $.lsfo_rate_maintenance_support * $lsfo.installed_support / 1 * 1 / 100);
  row("lsfo.maintenance_chimney", "D305", "First-year maintenance: Chimney", "$/yr",
    () => $.lsfo_rate_maintenance_support * $lsfo.installed_chimney / 1 * 1 / 100);
  row("lsfo.maintenance_total", "D306", "First-year maintenance: Total", "$/yr",
    () => (
      $lsfo.maintenance_reagent_feed
      + $lsfo.maintenance_ball_mill
      + $lsfo.maintenance_acid_tank
      + $lsfo.maintenance_so2_removal
      + $lsfo.maintenance_absorbers
      + $lsfo.maintenance_spray_pumps
      + $lsfo.maintenance_gas_handling
      + $lsfo.maintenance_fans
      + $lsfo.maintenance_waste_handling
      + $lsfo.maintenance_thickener
      + $lsfo.maintenance_support
      + $lsfo.maintenance_chimney
    ));
}

// O&M
function compute_o_m_6() {
  row("lsfo.fixed_maintenance", "D326", "Maintenance labor and materials", "$/yr",
    () => $lsfo.maintenance_total);
  row("lsfo.fixed_overhead", "D327", "Administrative and support labor", "$/yr",
    () => 0.3 * ($lsfo.fixed_labor + 0.4 * $lsfo.fixed_maintenance));
  row("lsfo.fixed_total", "D328", "Total fixed O&M", "$/yr",
    () => $lsfo.fixed_labor + $lsfo.fixed_maintenance + $lsfo.fixed_overhead);
}

// Capital requirement
function compute_capital_requirement_4() {
  row("lsfo.capital_startup", "", "A month of O&M at full load", "$",
    () => ($lsfo.fixed_total + $lsfo.variable_om / nonzero($.capacity_factor) * 100) * 1 / 12);
  row("lsfo.capital_preproduction", "D269", "Preproduction costs", "$",
    () => 0.02 * $lsfo.capital_investment + $lsfo.capital_startup);
  row("lsfo.capital_inventory", "D270", "Inventory capital", "$",
    () => $lsfo.reagent * $.limestone_storage * $.limestone_price * 0.012);
  row("lsfo.capital_total", "D272", "Total capital requirement (TCR)", "$",
    () => $lsfo.capital_investment + $lsfo.capital_preproduction + $lsfo.capital_inventory);
  row("lsfo.capital_per_kw", "D273", "TCR per kW", "$/kW",
    () => $lsfo.capital_total / nonzero($.unit_size) / 1000);
}

// SO2 control costs
function compute_so2_control_costs_2() {
  row("so2_cost_removed", "", "SO2 removed", "ton/yr",
    () => (
      $.so2_control === "LSFO"
      ? branch(0, $.lsfo_removal * $lsfo.fan_outlet_flow_SO2 * $cc.operating_hours / 200000)
      : branch(1, $.lsd_removal * $lsd.inlet_flow_SO2 * $cc.operating_hours / 200000)
    ),
    {
      uses: [
        "so2_control", "lsfo_removal", "lsfo.fan_outlet_flow_SO2", "cc.operating_hours",
        "lsd_removal", "lsd.inlet_flow_SO2",
      ]
    });
  refuseUnless("so2_cost_removed", () => $.so2_cost_removed > 0, "removed > 0",
    "There is nothing to remove, so there is no cost per ton.");
  row("so2_cost_capital", "C360", "SO2 control: total capital requirement (TCR)", "$",
    () => $.so2_control === "LSFO" ? branch(0, $lsfo.capital_total) : branch(1, $lsd.capital_total),
    { uses: ["so2_control", "lsfo.capital_total", "lsd.capital_total"] });
  row("so2_cost_capital_per_kw", "C361", "TCR per kW", "$/kW",
    () => $.so2_cost_capital / nonzero($.unit_size) / 1000);
  row("so2_cost_first_fixed_yearly", "C363", "First year: Fixed O&M: a year", "$/yr",
    () => $.so2_control === "LSFO" ? branch(0, $lsfo.fixed_total) : branch(1, $lsd.fixed_total),
    { uses: ["so2_control", "lsfo.fixed_total", "lsd.fixed_total"] });
  row("so2_cost_first_fixed_per_kw", "C364", "First year: Fixed O&M: per kW", "$/kW yr",
    () => $.so2_cost_first_fixed_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_first_fixed_per_kwh", "C365", "First year: Fixed O&M: per kWh", "mills/kWh",
    () => $.so2_cost_first_fixed_yearly / nonzero($cc.generation));
  row("so2_cost_first_fixed_per_ton", "C366", "First year: Fixed O&M: per ton removed", "$/ton",
    () => $.so2_cost_first_fixed_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_first_variable_yearly", "C367", "First year: Variable O&M: a year", "$/yr",
    () => $.so2_control === "LSFO" ? branch(0, $lsfo.variable_om) : branch(1, $lsd.variable_om),
    { uses: ["so2_control", "lsfo.variable_om", "lsd.variable_om"] });
  row("so2_cost_first_variable_per_kw", "C368", "First year: Variable O&M: per kW", "$/kW yr",
    () => $.so2_cost_first_variable_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_first_variable_per_kwh", "C369", "First year: Variable O&M: per kWh", "mills/kWh",
    () => $.so2_cost_first_variable_yearly / nonzero($cc.generation));
  row("so2_cost_first_variable_per_ton", "C370", "First year: Variable O&M: per ton removed",
    "$/ton", () => $.so2_cost_first_variable_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_first_charges_yearly", "C371", "First year: Fixed charges: a year", "$/yr",
    () => $.first_charge * $.so2_cost_capital / 1 / 100);
  row("so2_cost_first_charges_per_kw", "C372", "First year: Fixed charges: per kW", "$/kW yr",
    () => $.so2_cost_first_charges_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_first_charges_per_kwh", "C373", "First year: Fixed charges: per kWh", "mills/kWh",
    () => $.so2_cost_first_charges_yearly / nonzero($cc.generation));
  row("so2_cost_first_charges_per_ton", "C374", "First year: Fixed charges: per ton removed",
    "$/ton", () => $.so2_cost_first_charges_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_first_total_yearly", "C375", "First year: Total: a year", "$/yr",
    () => (
      $.so2_cost_first_fixed_yearly
      + $.so2_cost_first_variable_yearly
      + $.so2_cost_first_charges_yearly
    ));
  row("so2_cost_first_total_per_kw", "C376", "First year: Total: per kW", "$/kW yr",
    () => $.so2_cost_first_total_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_first_total_per_kwh", "C377", "First year: Total: per kWh", "mills/kWh",
    () => $.so2_cost_first_total_yearly / nonzero($cc.generation));
  row("so2_cost_first_total_per_ton", "C378", "First year: Total: per ton removed", "$/ton",
    () => $.so2_cost_first_total_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_current_fixed_yearly", "", "Levelized, current dollars: Fixed O&M: a year", "$/yr",
    () => $.so2_cost_first_fixed_yearly * $cc.current_consumables_factor);
  row("so2_cost_current_fixed_per_kw", "C380", "Levelized, current dollars: Fixed O&M: per kW",
    "$/kW yr", () => $.so2_cost_current_fixed_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_current_fixed_per_kwh", "C381", "Levelized, current dollars: Fixed O&M: per kWh",
    "mills/kWh", () => $.so2_cost_current_fixed_yearly / nonzero($cc.generation));
  row("so2_cost_current_fixed_per_ton", "C382",
    "Levelized, current dollars: Fixed O&M: per ton removed", "$/ton",
    () => $.so2_cost_current_fixed_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_current_variable_yearly", "", "Levelized, current dollars: Variable O&M: a year",
    "$/yr", () => $.so2_cost_first_variable_yearly * $cc.current_consumables_factor);
  row("so2_cost_current_variable_per_kw", "C383",
    "Levelized, current dollars: Variable O&M: per kW", "$/kW yr",
    () => $.so2_cost_current_variable_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_current_variable_per_kwh", "C384",
    "Levelized, current dollars: Variable O&M: per kWh", "mills/kWh",
    () => $.so2_cost_current_variable_yearly / nonzero($cc.generation));
  row("so2_cost_current_variable_per_ton", "C385",
    "Levelized, current dollars: Variable O&M: per ton removed", "$/ton",
    () => $.so2_cost_current_variable_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_current_charges_yearly", "", "Levelized, current dollars: Fixed charges: a year",
    "$/yr", () => $.so2_cost_first_charges_yearly / nonzero($.first_charge) * $.level_charge);
  row("so2_cost_current_charges_per_kw", "C386",
    "Levelized, current dollars: Fixed charges: per kW", "$/kW yr",
    () => $.so2_cost_current_charges_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_current_charges_per_kwh", "C387",
    "Levelized, current dollars: Fixed charges: per kWh", "mills/kWh",
    () => $.so2_cost_current_charges_yearly / nonzero($cc.generation));
  row("so2_cost_current_charges_per_ton", "C388",
    "Levelized, current dollars: Fixed charges: per ton removed", "$/ton",
    () => $.so2_cost_current_charges_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_current_total_yearly", "", "Levelized, current dollars: Total: a year", "$/yr",
    () => (
      $.so2_cost_current_fixed_yearly
      + $.so2_cost_current_variable_yearly
      + $.so2_cost_current_charges_yearly
    ));
  row("so2_cost_current_total_per_kw", "C389", "Levelized, current dollars: Total: per kW",
    "$/kW yr", () => $.so2_cost_current_total_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_current_total_per_kwh", "C390", "Levelized, current dollars: Total: per kWh",
    "mills/kWh", () => $.so2_cost_current_total_yearly / nonzero($cc.generation));
  row("so2_cost_current_total_per_ton", "C391",
    "Levelized, current dollars: Total: per ton removed", "$/ton",
    () => $.so2_cost_current_total_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_constant_fixed_yearly", "", "Levelized, constant dollars: Fixed O&M: a year",
    "$/yr", () => $.so2_cost_first_fixed_yearly * $cc.constant_consumables_factor);
  row("so2_cost_constant_fixed_per_kw", "C393", "Levelized, constant dollars: Fixed O&M: per kW",
    "$/kW yr", () => $.so2_cost_constant_fixed_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_constant_fixed_per_kwh", "C394", "Levelized, constant dollars: Fixed O&M: per kWh",
    "mills/kWh", () => $.so2_cost_constant_fixed_yearly / nonzero($cc.generation));
  row("so2_cost_constant_fixed_per_ton", "C395",
    "Levelized, constant dollars: Fixed O&M: per ton removed", "$/ton",
    () => $.so2_cost_constant_fixed_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_constant_variable_yearly", "", "Levelized, constant dollars: Variable O&M: a year",
    "$/yr", () => $.so2_cost_first_variable_yearly * $cc.constant_consumables_factor);
  row("so2_cost_constant_variable_per_kw", "C396",
    "Levelized, constant dollars: Variable O&M: per kW", "$/kW yr",
    () => $.so2_cost_constant_variable_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_constant_variable_per_kwh", "C397",
    "Levelized, constant dollars: Variable O&M: per kWh", "mills/kWh",
    () => $.so2_cost_constant_variable_yearly / nonzero($cc.generation));
  row("so2_cost_constant_variable_per_ton", "C398",
    "Levelized, constant dollars: Variable O&M: per ton removed", "$/ton",
    () => $.so2_cost_constant_variable_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_constant_charges_yearly", "", "Levelized, constant dollars: Fixed charges: a year",
    "$/yr",
    () => $.so2_cost_first_charges_yearly / nonzero($.first_real_charge) * $.level_real_charge);
  row("so2_cost_constant_charges_per_kw", "C399",
    "Levelized, constant dollars: Fixed charges: per kW", "$/kW yr",
    () => $.so2_cost_constant_charges_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_constant_charges_per_kwh", "C400",
    "Levelized, constant dollars: Fixed charges: per kWh", "mills/kWh",
    () => $.so2_cost_constant_charges_yearly / nonzero($cc.generation));
  row("so2_cost_constant_charges_per_ton", "C401",
    "Levelized, constant dollars: Fixed charges: per ton removed", "$/ton",
    () => $.so2_cost_constant_charges_yearly / nonzero($.so2_cost_removed));
  row("so2_cost_constant_total_yearly", "", "Levelized, constant dollars: Total: a year", "$/yr",
    () => (
      $.so2_cost_constant_fixed_yearly
      + $.so2_cost_constant_variable_yearly
      + $.so2_cost_constant_charges_yearly
    ));
  row("so2_cost_constant_total_per_kw", "C402", "Levelized, constant dollars: Total: per kW",
    "$/kW yr", () => $.so2_cost_constant_total_yearly / nonzero($.unit_size) / 1000);
  row("so2_cost_constant_total_per_kwh", "C403", "Levelized, constant dollars: Total: per kWh",
    "mills/kWh", () => $.so2_cost_constant_total_yearly / nonzero($cc.generation));
  row("so2_cost_constant_total_per_ton", "C404",
    "Levelized, constant dollars: Total: per ton removed", "$/ton",
    () => $.so2_cost_constant_total_yearly / nonzero($.so2_cost_removed));
}

// Heat capacities of the flue gas
function compute_heat_capacities_of_the_flue_gas() {
  row("cc.stack_warm_c", "C235", "Stack outlet temperature", "degC",
    () => ($.gas_temperature - 32) * 5 / 9);
  row("cc.stack_warm_k", "C236", "Stack outlet temperature, absolute", "K",
    () => $cc.stack_warm_c - 0 + 273);
  row("cc.stack_cool_c", "C237", "Reference temperature", "degC", () => 26.666666666666668);
  row("cc.stack_molar_heat_SO2", "C233", "Molar heat capacity: SO2", "Btu/lbmol degF",
    () => (
      tables.cp.a("SO2")
      + tables.cp.b("SO2") * ($cc.stack_warm_c + $cc.stack_cool_c) / 2
      + tables.cp.c("SO2")
      * (
        power($cc.stack_warm_c, 2)
        + $cc.stack_warm_c * $cc.stack_cool_c
        + power($cc.stack_cool_c, 2)
      )
      / 3
      + tables.cp.d("SO2")
      * ($cc.stack_warm_c + $cc.stack_cool_c)
      * (power($cc.stack_warm_c, 2) + power($cc.stack_cool_c, 2))
      / 4
    ), { uses: ["cc.stack_warm_c", "cc.stack_cool_c"] });
  row("cc.stack_molar_heat_HCl", "C234", "Molar heat capacity: HCl", "Btu/lbmol degF",
    () => (
      tables.cp.a("HCl")
      + tables.cp.b("HCl") * ($cc.stack_warm_c + $cc.stack_cool_c) / 2
      + tables.cp.c("HCl")
      * (
        power($cc.stack_warm_c, 2)
        + $cc.stack_warm_c * $cc.stack_cool_c
        + power($cc.stack_cool_c, 2)
      )
      / 3
      + tables.cp.d("HCl")
      * ($cc.stack_warm_c + $cc.stack_cool_c)
      * (power($cc.stack_warm_c, 2) + power($cc.stack_cool_c, 2))
      / 4
    ), { uses: ["cc.stack_warm_c", "cc.stack_cool_c"] });
  row("cc.stack_molar_heat_NOx", "C232", "Molar heat capacity: NOx", "Btu/lbmol degF",
    () => (
      tables.cp.a("NOx")
      + tables.cp.b("NOx") * ($cc.stack_warm_c + $cc.stack_cool_c) / 2
      + tables.cp.c("NOx")
      * (
        power($cc.stack_warm_c, 2)
        + $cc.stack_warm_c * $cc.stack_cool_c
        + power($cc.stack_cool_c, 2)
      )
      / 3
      + tables.cp.d("NOx")
      * ($cc.stack_warm_c + $cc.stack_cool_c)
      * (power($cc.stack_warm_c, 2) + power($cc.stack_cool_c, 2))
      / 4
    ), { uses: ["cc.stack_warm_c", "cc.stack_cool_c"] });
  row("cc.stack_molar_heat_H2O", "C231", "Molar heat capacity: H2O", "Btu/lbmol degF",
    () => (
      tables.cp.a("H2O")
      + tables.cp.b("H2O") * ($cc.stack_warm_c + $cc.stack_cool_c) / 2
      + tables.cp.c("H2O")
      * (
        power($cc.stack_warm_c, 2)
        + $cc.stack_warm_c * $cc.stack_cool_c
        + power($cc.stack_cool_c, 2)
      )
      / 3
      + tables.cp.d("H2O")
      * ($cc.stack_warm_c + $cc.stack_cool_c)
      * (power($cc.stack_warm_c, 2) + power($cc.stack_cool_c, 2))
      / 4
    ), { uses: ["cc.stack_warm_c", "cc.stack_cool_c"] });
  row("cc.stack_cool_k", "C238", "Reference temperature, absolute", "K",
    () => $cc.stack_cool_c - 0 + 273);
  row("cc.stack_molar_heat_CO2", "C229", "Molar heat capacity: CO2", "Btu/lbmol degF",
    () => (
      tables.cp.a("CO2")
      + tables.cp.b("CO2") * ($cc.stack_warm_k + $cc.stack_cool_k) / 2
      + tables.cp.c("CO2")
      * (
        power($cc.stack_warm_k, 2)
        + $cc.stack_warm_k * $cc.stack_cool_k
        + power($cc.stack_cool_k, 2)
      )
      / 3
      + tables.cp.e("CO2")
      * 2
      / nonzero(checked(Math.sqrt, $cc.stack_warm_k) + checked(Math.sqrt, $cc.stack_cool_k))
    ), { uses: ["cc.stack_warm_k", "cc.stack_cool_k"] });
  row("cc.stack_molar_heat_N2", "C230", "Molar heat capacity: N2", "Btu/lbmol degF",
    () => (
      tables.cp.a("N2")
      + tables.cp.b("N2") * ($cc.stack_warm_k + $cc.stack_cool_k) / 2
      + tables.cp.c("N2")
      * (
        power($cc.stack_warm_k, 2)
        + $cc.stack_warm_k * $cc.stack_cool_k
        + power($cc.stack_cool_k, 2)
      )
      / 3
      + tables.cp.e("N2")
      * 2
      / nonzero(checked(Math.sqrt, $cc.stack_warm_k) + checked(Math.sqrt, $cc.stack_cool_k))
    ), { uses: ["cc.stack_warm_k", "cc.stack_cool_k"] });
  row("cc.stack_molar_heat_O2", "C228", "Molar heat capacity: O2", "Btu/lbmol degF",
    () => (
      tables.cp.a("O2")
      + tables.cp.b("O2") * ($cc.stack_warm_k + $cc.stack_cool_k) / 2
      + tables.cp.c("O2")
      * (
        power($cc.stack_warm_k, 2)
        + $cc.stack_warm_k * $cc.stack_cool_k
        + power($cc.stack_cool_k, 2)
      )
      / 3
      + tables.cp.e("O2")
      * 2
      / nonzero(checked(Math.sqrt, $cc.stack_warm_k) + checked(Math.sqrt, $cc.stack_cool_k))
    ), { uses: ["cc.stack_warm_k", "cc.stack_cool_k"] });
}

// Boiler efficiency
function compute_boiler_efficiency() {
  row("cc.dry_gas_loss", "E480", "Loss to dry gas", "%",
    () => (
      ($.gas_temperature - $.air_temperature)
      * (
        $cc.air_heater_moles_CO2 * $cc.stack_molar_heat_CO2
        + $cc.air_heater_moles_N2 * $cc.stack_molar_heat_N2
        + $cc.air_heater_moles_SO2 * $cc.stack_molar_heat_SO2
        + $cc.air_heater_moles_O2 * $cc.stack_molar_heat_O2
        + $cc.air_heater_moles_HCl * $cc.stack_molar_heat_HCl
        + $cc.air_heater_moles_NOx * $cc.stack_molar_heat_NOx
      )
      / 10000
    ));
  row("cc.moisture_loss", "E481", "Loss to moisture", "%",
    () => (
      (
        $cc.air_heater_moles_H2O
        * $cc.stack_molar_heat_H2O
        * ($.gas_temperature - $.air_temperature)
        + ($cc.fuel_moles_moisture + $cc.fuel_moles_hydrogen) * tables.molar.mass("H2O") * 1020
      )
      / 10000
    ),
    {
      uses: [
        "cc.air_heater_moles_H2O", "cc.stack_molar_heat_H2O", "gas_temperature", "air_temperature",
        "cc.fuel_moles_moisture", "cc.fuel_moles_hydrogen",
      ]
    });
  row("cc.carbon_loss", "E482", "Loss to unburned carbon", "%",
    () => $cc.unburned_carbon * tables.molar.mass("C") * 14100 / 10000,
    { uses: ["cc.unburned_carbon"] });
  row("cc.radiation_loss", "E483", "Loss to radiation", "%",
    () => 1.23 * power($cc.heat_input, -0.229));
  row("cc.margin", "E484", "Manufacturer's margin", "%", () => 1.5);
  row("cc.ash_loss", "E485", "Loss to ash", "%", () => 0);
  row("cc.losses", "E486", "Total losses", "%",
    () => (
      $cc.dry_gas_loss
      + $cc.moisture_loss
      + $cc.carbon_loss
      + $cc.radiation_loss
      + $cc.margin
      + $cc.ash_loss
    ));
  row("cc.boiler_efficiency", "E488", "Boiler efficiency", "%", () => 100 - $cc.losses);
  warnUnless("cc.boiler_efficiency", () => $cc.boiler_efficiency >= 60, "boiler_efficiency >= 60%",
    "Our own check expects 60% or more. Check the gas temperature, the total air and the coal.");
}

function worksheet() {
  inputs();
  compute_plant_inputs();
  compute_economic_inputs();
  compute_limestone_forced_oxidation_lsfo_inputs();
  compute_lime_spray_dryer_lsd_inputs();
  compute_particulate_control_inputs();
  compute_fabric_filter_inputs();
  compute_electrostatic_precipitator_esp_inputs();
  compute_selective_catalytic_reduction_scr_inputs();
  compute_selective_non_catalytic_reduction_sncr_inputs();
  compute_low_nox_burner_lnb_inputs();
  compute_natural_gas_reburning_ngr_inputs();
  compute_nox_control_costs();
  compute_constants();
  compute_your_own_coal();
  compute_plant_inputs_2();
  compute_limestone_forced_oxidation_lsfo_inputs_2();
  compute_lime_spray_dryer_lsd_inputs_2();
  compute_constants_2();
  compute_lime_spray_dryer_lsd_inputs_3();
  compute_your_own_coal_2();
  compute_fuel_analysis();
  compute_lime_spray_dryer_lsd_inputs_4();
  compute_chosen_technologies();
  compute_nox_control_costs_2();
  compute_fuel_per_unit_of_heat();
  compute_flue_gas_after_the_economizer();
  compute_coal_and_ash_rates();
  compute_nox_control_costs_3();
  compute_constants_3();
  compute_flue_gas_after_the_economizer_2();
  compute_economic_factors();
  compute_constants_4();
  compute_flue_gas_after_the_air_heater();
  optional("nox.scr_ammonia", () => $.nox_control === "SCR", "nox_control is SCR", "SCR sizing",
    {}, () => {
    compute_scr_sizing();
    compute_scr_capital_cost();
    compute_scr_o_m_cost();
    compute_scr_capital_cost_2();
  });
  optional("nox.injectors", () => $.nox_control === "SNCR", "nox_control is SNCR", "SNCR sizing",
    {}, () => {
    compute_sncr_sizing();
    compute_sncr_capital_cost();
    compute_sncr_o_m_cost();
    compute_sncr_capital_cost_2();
  });
  optional("nox.lnb_capital_year", () => $.nox_control === "LNB", "nox_control is LNB",
    "Low-NOx burner capital cost", {}, () => {
    compute_low_nox_burner_capital_cost();
    compute_low_nox_burner_o_m_cost();
  });
  optional("nox.reburn_fraction", () => $.nox_control === "NGR", "nox_control is NGR",
    "Gas reburning sizing", {}, () => {
    compute_gas_reburning_sizing();
    compute_gas_reburning_o_m_cost();
    compute_gas_reburning_sizing_2();
    compute_gas_reburning_capital_cost();
    compute_gas_reburning_o_m_cost_2();
    compute_gas_reburning_capital_cost_2();
    compute_gas_reburning_o_m_cost_3();
    compute_gas_reburning_capital_cost_3();
  });
  compute_nox_control_costs_4();
  compute_particulate_control_costs();
  compute_flue_gas_to_the_particulate_control();
  optional("lsd.dryer_inlet_total", () => $.so2_control === "LSD", "so2_control is LSD",
    "Lime spray dryer", {}, () => {
    compute_flue_gas();
    compute_lime();
    compute_slurries_and_solids();
    compute_equipment_cost();
    compute_o_m();
    compute_constants_5();
    compute_flue_gas_2();
    compute_equipment_cost_2();
    compute_flue_gas_3();
    compute_reactions();
    compute_flue_gas_4();
    compute_lime_2();
    compute_recycle_passes();
    compute_solids_balance();
    compute_recycle_passes_2();
    compute_solids_balance_2();
    compute_slurries_and_solids_2();
    compute_flue_gas_5();
    compute_slurries_and_solids_3();
    compute_solids_balance_3();
    compute_slurries_and_solids_4();
    compute_flue_gas_6();
    compute_equipment_cost_3();
    compute_capital_requirement();
    compute_o_m_2();
    compute_maintenance();
    compute_o_m_3();
    compute_capital_requirement_2();
  });
  compute_flue_gas_to_the_particulate_control_2();
  compute_particulate_control_costs_2();
  optional("pm.deutsch_exponent", () => $.pm_control === "ESP", "pm_control is ESP", "ESP sizing",
    {}, () => {
    compute_esp_sizing();
    compute_esp_capital_cost();
    compute_esp_sizing_2();
    compute_esp_ash_resistivity();
    compute_esp_sizing_3();
    compute_esp_ash_resistivity_2();
    compute_esp_plates();
    compute_esp_sizing_4();
    compute_esp_plates_2();
    compute_esp_capital_cost_2();
    compute_esp_o_m_cost();
  });
  optional("pm.bag_replacement", () => $.pm_control === "Fabric filter",
    "pm_control is \"Fabric filter\"", "Fabric filter sizing", {}, () => {
    compute_fabric_filter_o_m_cost();
    compute_fabric_filter_sizing();
    compute_fabric_filter_capital_cost();
    compute_fabric_filter_sizing_2();
    compute_fabric_filter_capital_cost_2();
    compute_fabric_filter_o_m_cost_2();
  });
  compute_particulate_control_costs_3();
  compute_so2_control_costs();
  optional("lsfo.inlet_total", () => $.so2_control === "LSFO", "so2_control is LSFO",
    "Limestone forced oxidation", {}, () => {
    compute_flue_gas_7();
    compute_equipment_cost_4();
    compute_o_m_4();
    compute_flue_gas_8();
    compute_reactions_2();
    compute_flue_gas_9();
    compute_oxidation_air();
    compute_reheat();
    compute_oxidation_air_2();
    compute_flue_gas_10();
    compute_water_in_the_absorber();
    compute_flue_gas_11();
    compute_reheat_2();
    compute_limestone_and_slurries();
    compute_equipment_cost_5();
    compute_limestone_and_slurries_2();
    compute_equipment_cost_6();
    compute_limestone_and_slurries_3();
    compute_equipment_cost_7();
    compute_dibasic_acid();
    compute_equipment_cost_8();
    compute_capital_requirement_3();
    compute_o_m_5();
    compute_maintenance_2();
    compute_o_m_6();
    compute_capital_requirement_4();
  });
  compute_so2_control_costs_2();
  compute_heat_capacities_of_the_flue_gas();
  compute_boiler_efficiency();
}

const tables = {
  // Library coals, as received, by coal
  library_coal: {
    // [Btu/lb]
    heating_value: table(
      "library_coal.heating_value",
      [
        ["PRB", 8227],
        ["Armstrong", 13100],
        ["Jefferson", 11922],
        ["Logan", 12058],
        ["Illinois", 10100],
        ["Rosebud", 8789],
        ["Lignite", 7500],
        ["Own", null],
      ],
    ),
    // [$/MMBtu]
    price: table(
      "library_coal.price",
      [
        ["PRB", 1.5],
        ["Armstrong", 1.5],
        ["Jefferson", 1.5],
        ["Logan", 1.5],
        ["Illinois", 1.5],
        ["Rosebud", 1.5],
        ["Lignite", 1.5],
        ["Own", null],
      ],
    ),
    // [%]
    volatiles: table(
      "library_coal.volatiles",
      [
        ["PRB", 31.39],
        ["Armstrong", 36.2],
        ["Jefferson", 37.2],
        ["Logan", 35.4],
        ["Illinois", 33],
        ["Rosebud", 36.4],
        ["Lignite", 42],
        ["Own", null],
      ],
    ),
    // [%]
    fixed_carbon: table(
      "library_coal.fixed_carbon",
      [
        ["PRB", 33.05],
        ["Armstrong", 48.7],
        ["Jefferson", 44.8],
        ["Logan", 43],
        ["Illinois", 39],
        ["Rosebud", 30.3],
        ["Lignite", 20.1],
        ["Own", null],
      ],
    ),
  },
  // Ultimate and ash analyses of the library coals, by part
  analysis: {
    // [%]
    PRB: table(
      "analysis.PRB",
      [
        ["moisture", 30.24],
        ["carbon", 48.18],
        ["hydrogen", 3.31],
        ["nitrogen", 0.7],
        ["chlorine", 0.01],
        ["sulfur", 0.37],
        ["ash", 5.32],
        ["oxygen", 11.87],
        ["SiO2", 35.51],
        ["Al2O3", 17.11],
        ["TiO2", 1.26],
        ["Fe2O3", 6.07],
        ["CaO", 26.67],
        ["MgO", 5.3],
        ["Na2O", 1.68],
        ["K2O", 2.87],
        ["P2O5", 0.97],
        ["SO3", 1.56],
        ["other", 1],
      ],
    ),
    // [%]
    Armstrong: table(
      "analysis.Armstrong",
      [
        ["moisture", 6],
        ["carbon", 71.55],
        ["hydrogen", 4.88],
        ["nitrogen", 1.4],
        ["chlorine", 0],
        ["sulfur", 2.6],
        ["ash", 9.1],
        ["oxygen", 4.47],
        ["SiO2", 46.92],
        ["Al2O3", 21],
        ["TiO2", 2.4],
        ["Fe2O3", 20.2],
        ["CaO", 3.25],
        ["MgO", 2.65],
        ["Na2O", 0.9],
        ["K2O", 0.3],
        ["P2O5", 0],
        ["SO3", 1.38],
        ["other", 1],
      ],
    ),
    // [%]
    Jefferson: table(
      "analysis.Jefferson",
      [
        ["moisture", 5],
        ["carbon", 65.72],
        ["hydrogen", 4.53],
        ["nitrogen", 1.21],
        ["chlorine", 0.1],
        ["sulfur", 3.43],
        ["ash", 13],
        ["oxygen", 7.01],
        ["SiO2", 51.35],
        ["Al2O3", 30],
        ["TiO2", 1.8],
        ["Fe2O3", 9],
        ["CaO", 4.5],
        ["MgO", 2],
        ["Na2O", 0.4],
        ["K2O", 0.2],
        ["P2O5", 0.16],
        ["SO3", 0.59],
        ["other", 0],
      ],
    ),
    // [%]
    Logan: table(
      "analysis.Logan",
      [
        ["moisture", 5],
        ["carbon", 65.99],
        ["hydrogen", 4.75],
        ["nitrogen", 0.7],
        ["chlorine", 0.1],
        ["sulfur", 0.89],
        ["ash", 16.6],
        ["oxygen", 5.97],
        ["SiO2", 50.68],
        ["Al2O3", 29],
        ["TiO2", 1.7],
        ["Fe2O3", 9],
        ["CaO", 5.5],
        ["MgO", 1],
        ["Na2O", 0.4],
        ["K2O", 0.9],
        ["P2O5", 0.6],
        ["SO3", 1.22],
        ["other", 0],
      ],
    ),
    // [%]
    Illinois: table(
      "analysis.Illinois",
      [
        ["moisture", 12],
        ["carbon", 55.35],
        ["hydrogen", 4],
        ["nitrogen", 1.08],
        ["chlorine", 0.1],
        ["sulfur", 4],
        ["ash", 16],
        ["oxygen", 7.47],
        ["SiO2", 50.82],
        ["Al2O3", 19.06],
        ["TiO2", 0.83],
        ["Fe2O3", 20],
        ["CaO", 3.43],
        ["MgO", 3.07],
        ["Na2O", 0.6],
        ["K2O", 0.37],
        ["P2O5", 0.17],
        ["SO3", 1.22],
        ["other", 0.43],
      ],
    ),
    // [%]
    Rosebud: table(
      "analysis.Rosebud",
      [
        ["moisture", 25.2],
        ["carbon", 51.52],
        ["hydrogen", 3.29],
        ["nitrogen", 0.69],
        ["chlorine", 0.1],
        ["sulfur", 0.56],
        ["ash", 8.15],
        ["oxygen", 10.49],
        ["SiO2", 27],
        ["Al2O3", 19],
        ["TiO2", 1.08],
        ["Fe2O3", 9],
        ["CaO", 18.5],
        ["MgO", 2.4],
        ["Na2O", 2.8],
        ["K2O", 0.45],
        ["P2O5", 0.42],
        ["SO3", 18.85],
        ["other", 0.5],
      ],
    ),
    // [%]
    Lignite: table(
      "analysis.Lignite",
      [
        ["moisture", 32],
        ["carbon", 45.06],
        ["hydrogen", 2.8],
        ["nitrogen", 1.5],
        ["chlorine", 0.1],
        ["sulfur", 0.94],
        ["ash", 5.9],
        ["oxygen", 11.7],
        ["SiO2", 29.8],
        ["Al2O3", 10],
        ["TiO2", 0.4],
        ["Fe2O3", 9],
        ["CaO", 21.4],
        ["MgO", 10.5],
        ["Na2O", 4.4],
        ["K2O", 0.49],
        ["P2O5", 0],
        ["SO3", 14.01],
        ["other", 0],
      ],
    ),
  },
  // The species as which each part of a coal is counted, by part
  counted: {
  },
  // Cost area of each item of a scrubber, by item
  equipment: {
  },
  // Molar masses, by species
  molar: {
    // [lb/lbmol]
    mass: table(
      "molar.mass",
      [
        ["air", 28.8555],
        ["ash", 1],
        ["C", 12.01115],
        ["H2", 2.01594],
        ["S", 32.064],
        ["Cl2", 70.906],
        ["N2", 28.02],
        ["O2", 31.9988],
        ["H2O", 18.01534],
        ["CO2", 44.01],
        ["NOx", 30.0094],
        ["NO2", 46.0088],
        ["HCl", 36.461],
        ["SO2", 64.0628],
        ["CaCO3", 100.0894],
        ["CaO", 56.0794],
        ["CaCl2", 110.99],
        ["hydrate", 74.0947],
        ["sulfite", 129.1499],
        ["gypsum", 172.1723],
      ],
    ),
  },
  // Gas at standard conditions, by state
  gas: {
    // [scf/lbmol]
    volume: table("gas.volume", [["standard", 379.63]]),
    // [degR]
    temperature: table("gas.temperature", [["standard", 520]]),
    // [inHg]
    pressure: table("gas.pressure", [["standard", 29.92]]),
  },
  // Liquid properties, by name
  liquid: {
    // [lb/gal]
    density: table("liquid.density", [["water", 8.34]]),
    // [inH2O/inHg]
    column: table("liquid.column", [["water", 13.615]]),
  },
  // Heat capacity, Btu/lbmol-F = a + b T + c T^2 + d T^3 + e / sqrt(T), by species
  cp: {
    a: table(
      "cp.a",
      [
        ["CO2", 18.036],
        ["N2", 6.529],
        ["O2", 6.732],
        ["SO2", 9.299],
        ["HCl", 6.962],
        ["NOx", 7.05],
        ["H2O", 7.88],
      ],
    ),
    b: table(
      "cp.b",
      [
        ["CO2", -4.474e-05],
        ["N2", 0.001488],
        ["O2", 0.001505],
        ["SO2", 0.00933],
        ["HCl", -0.0003206],
        ["NOx", 0.001957],
        ["H2O", 0.0032],
      ],
    ),
    c: table(
      "cp.c",
      [
        ["CO2", 0],
        ["N2", -2.271e-07],
        ["O2", -1.791e-07],
        ["SO2", -7.418e-06],
        ["HCl", 2.322e-06],
        ["NOx", -6.99e-07],
        ["H2O", -4.833e-07],
      ],
    ),
    d: table(
      "cp.d",
      [
        ["CO2", 0],
        ["N2", 0],
        ["O2", 0],
        ["SO2", 2.057e-09],
        ["HCl", -1.036e-09],
        ["NOx", 8.729e-11],
        ["H2O", 0],
      ],
    ),
    e: table(
      "cp.e",
      [["CO2", -158.08], ["N2", 0], ["O2", 0], ["SO2", 0], ["HCl", 0], ["NOx", 0], ["H2O", 0]],
    ),
  },
  // Spray dryer recycle, lb per lb of lime, by sulfur
  recycling: {
    ratio: curve(
      "recycling.ratio",
      { between: "step", below: "refuse", above: "hold" },
      [
        [0, 30],
        [0.4801, 28.5],
        [0.5001, 23.5],
        [0.5501, 19.5],
        [0.6001, 16.5],
        [0.6501, 14.5],
        [0.7001, 12.5],
        [0.7501, 11.25],
        [0.8001, 10],
        [0.8501, 9],
        [0.9001, 8.25],
        [0.9501, 7.5],
        [1.0001, 5.5],
        [1.2001, 4.25],
        [1.4001, 3.3],
        [1.6001, 2.75],
        [1.8001, 2.25],
        [2.0001, 1.85],
        [2.2001, 1.6],
        [2.4001, 1.4],
        [2.6001, 1.2],
        [2.8001, 1],
        [3.0001, 0.66],
        [3.5001, 0.49],
        [4.0001, 0.34],
        [4.5001, 0.3],
      ],
    ),
  },
  // Saturation pressure of water, by temperature
  saturation: {
    // [psia]
    pressure: curve(
      "saturation.pressure",
      { between: "step", below: "refuse", above: "hold" },
      [
        [120, 1.6924],
        [121, 1.74],
        [122, 1.7888],
        [123, 1.8387],
        [124, 1.8897],
        [125, 1.942],
        [126, 1.9955],
        [127, 2.0503],
        [128, 2.1064],
        [129, 2.1638],
        [130, 2.223],
        [131, 2.283],
        [132, 2.3445],
        [133, 2.4074],
        [134, 2.4717],
        [135, 2.5375],
        [136, 2.6047],
        [137, 2.6735],
        [138, 2.7438],
        [139, 2.8157],
        [140, 2.8892],
        [141, 2.9643],
        [142, 3.0411],
        [143, 3.1195],
        [144, 3.1997],
        [145, 3.2816],
      ],
    ),
  },
  // Construction period, by size
  construction: {
    // [yr]
    period: curve(
      "construction.period",
      { between: "step", below: "refuse", above: "hold" },
      [[0, 1], [160, 2], [400, 3], [725, 4], [1300, 5], [2000, 6]],
    ),
  },
  // Cost of low-NOx burners for a 300 MW unit, by boiler, difficulty
  burners: {
    // [$1990/kW]
    cost: table(
      "burners.cost",
      [
        ["Tangential", "Low", 11.71],
        ["Tangential", "Average", 21.2],
        ["Tangential", "High", 57.04],
        ["Wall", "Low", 6.53],
        ["Wall", "Average", 15.37],
        ["Wall", "High", 27.72],
      ],
    ),
    exponent: table(
      "burners.exponent",
      [
        ["Tangential", "Low", 0],
        ["Tangential", "Average", 0.35],
        ["Tangential", "High", 0.679],
        ["Wall", "Low", 0.857],
        ["Wall", "Average", 0.35],
        ["Wall", "High", 0.573],
      ],
    ),
  },
  // Price of bags, by material
  fabric: {
    // [$1990/ft^2]
    price: table("fabric.price", [["Fiberglass", 1], ["Nomex", 1.7], ["Ryton", 2]]),
  },
  // Temperature slope of the acid resistivity, by acid_class
  acid: {
    ash_class_1: curve(
      "acid.ash_class_1",
      { between: "exact", below: "refuse", above: "refuse" },
      [[1, -4.74], [2, -28.39], [3, -8.67]],
    ),
    ash_class_2: curve(
      "acid.ash_class_2",
      { between: "exact", below: "refuse", above: "refuse" },
      [[1, -4.85], [2, -28.39], [3, -9.71]],
    ),
    ash_class_3: curve(
      "acid.ash_class_3",
      { between: "exact", below: "refuse", above: "refuse" },
      [[1, -4.85], [2, -28.39], [3, -10.59]],
    ),
  },
};

// ======== From here to the last statement, nothing is particular to this methodology. ========

// ---- Computing a case ----

/** Computes one case, or throws a `Refusal`. */
function calculate(inputs = {}) {
  const { values, warnings, refusals } = evaluate(inputs);
  if (refusals.length) throw new Refusal(refusals[0].row, refusals[0].message);
  return { values, warnings };
}

/** Computes one case for a form: whatever the inputs hold, refusals are listed and not thrown. */
function evaluate(inputs = {}) {
  const sheet = new Sheet();
  takeInputs(inputs ?? {}, sheet);
  const given = new Map(sheet.values);
  current = sheet;
  sheet.run(statements);
  const isRefused = sheet.refusals.length > 0;
  const known = isRefused ? given : sheet.values;
  const plain = (value) => value?.members ?? value ?? null;
  return {
    values: Object.fromEntries(Object.keys(rows).map((key) => [key, plain(known.get(key))])),
    branches: isRefused ? Object.create(null) : sheet.branches,
    warnings: isRefused ? [] : sheet.warnings,
    refusals: sheet.refusals,
  };
}

/** A case being computed. */
class Sheet {
  values = new Map();
  branches = Object.create(null);
  warnings = [];
  refusals = [];
  /** The rows that are refused, or that use one. They get no message of their own. */
  stopped = new Set();

  /** The numbers of the branches that the row being computed has taken. */
  taken = new Set();

  run(own) {
    for (const statement of own) statement(this);
  }

  read(key) {
    if (this.stopped.has(key)) throw new Stopped();
    const value = this.values.get(key) ?? null;
    if (value === null) throw new Absent(`it uses ${key}, which has no value in this case`);
    return value;
  }

  refuse(key, words, where, cause) {
    this.stopped.add(key);
    const message = `${titleOf(key)} ${words}`.trimEnd();
    this.refusals.push(withCause({ row: key, message, ...where }, cause));
  }

  /** The facts of a rule that is broken, with the values that it has `seen`. */
  causeOf(kind, { text, reason, uses }, member) {
    const seen = Object.fromEntries(uses.map((key) => [key, this.values.get(key)]));
    return { kind, rule: text, reason, member, seen };
  }

  /** Gives a row its value, unless the case gives or holds it. */
  compute(key, formula) {
    if (this.values.has(key) || this.stopped.has(key)) return;
    this.taken.clear();
    try {
      this.values.set(key, computed(formula()));
      this.noteBranches(key, this.taken);
    } catch (error) {
      this.fail(key, error, "cannot be computed", rows[key].uses);
    }
  }

  /** Lets `compute` give some rows their values. If one of them fails, none has a value. */
  computeTogether(keys, compute) {
    if (keys.every((key) => this.values.has(key))) return;
    this.taken.clear();
    try {
      if (keys.some((key) => this.stopped.has(key))) throw new Stopped();
      compute();
    } catch (error) {
      const { row = keys[0], member } = error;
      keys.forEach((key) => this.stopped.add(key) && this.values.delete(key));
      const words = `cannot be computed${member === undefined ? "" : ` ${placeOf(row, member)}`}`;
      this.fail(row, error, words, rows[row].uses, lineAndColumn(row, member));
    }
  }

  noteBranches(key, taken) {
    if (taken.size) this.branches[key] = [...taken].sort((one, other) => one - other);
  }

  /** A rule on each member of a list has a `culprit`, which gives the first that breaks it. */
  require(key, rule) {
    if (!this.breaks(key, rule)) return;
    const member = rule.culprit?.();
    const place = rule.culprit ? `, which fails ${placeOf(key, member)}` : "";
    const words = `requires ${rule.text}${place}${this.here(rule.uses)}. ${rule.reason}`;
    const cause = this.causeOf("require", rule, member);
    this.refuse(key, words, lineAndColumn(key, member, rule.column), cause);
  }

  warn(key, rule) {
    if (!this.breaks(key, rule)) return;
    const member = rule.culprit?.();
    const message = rule.reason + (rule.culprit ? ` (First ${placeOf(key, member)}.)` : "");
    const warning = { row: key, message, ...lineAndColumn(key, member, rule.column) };
    this.warnings.push(withCause(warning, this.causeOf("warn", rule, member)));
  }

  /** Refuses a case that needs an input, naming with it the others that the case lacks. */
  demand(key, rule) {
    if (this.values.has(key) || this.stopped.has(key) || !this.testing(key, rule)) return;
    const others = rule.others.filter((other) => !this.values.has(other)).map(titleOf);
    const verb = others.length === 1 ? "is" : "are";
    const also = others.length ? `, as ${verb} ${listed(others)}` : "";
    const words = `is needed when ${rule.text}${also}. ${rule.reason}`;
    this.refuse(key, words, {}, this.causeOf("needed", rule));
  }

  /** Computes rows that are all absent, with a warning, if one fails while they are not needed. */
  optional(first, group, own) {
    const isNeeded = this.testing(first, group);
    if (isNeeded === undefined) return group.rows.forEach((key) => this.stopped.add(key));
    if (isNeeded) return this.run(own);
    const { warnings, refusals, stopped } = this;
    Object.assign(this, { warnings: [], refusals: [], stopped: new Set(stopped) });
    this.run(own);
    const [failure] = this.refusals;
    if (!failure && this.stopped.size > stopped.size) group.rows.forEach((key) => stopped.add(key));
    Object.assign(this, { warnings, refusals, stopped });
    if (!failure) return;
    for (const key of group.rows) {
      this.values.delete(key);
      delete this.branches[key];
    }
    const message = `${group.title} is not needed in this case, and is left out: ${failure.message}`;
    warnings.push(withCause({ row: failure.row, message }, { group: group.title, failure }));
  }

  breaks(key, rule) {
    const isSkipped = this.stopped.has(key) || (rows[key].input && !this.values.has(key));
    return !isSkipped && this.testing(key, rule) === false;
  }

  /** Whether a condition holds. Undefined if it cannot be tested, which refuses the row. */
  testing(key, { test, text, uses }) {
    try {
      return test();
    } catch (error) {
      this.fail(key, error, `cannot test \`${text}\``, uses);
    }
  }

  fail(key, error, words, uses, where) {
    if (error instanceof Stopped) return void this.stopped.add(key);
    if (!(error instanceof Fault)) throw error;
    const cause = { ...this.causeOf("fault", { uses }, error.member), fault: error.message };
    this.refuse(key, `${words}: ${error.message}${this.here(uses)}.`, where, cause);
  }

  here(keys) {
    const shown = keys
      .filter((key) => (this.values.get(key) ?? null) !== null && !this.values.get(key).members)
      .map((key) => `${titleOf(key)} = ${valueText(this.values.get(key), rows[key].unit)}`);
    return shown.length ? `; here ${shown.join(", ")}` : "";
  }
}

// ---- Declaring the rows and rules, which is done once ----

const USUAL = {
  designation: "", label: "", unit: "", kind: "number", options: [], spellings: [], uses: [],
  formerly: [], input: false, required: false, holdable: false, default: null,
};

/** The statements in the order of computing. Each is a function of the case's sheet. */
const statements = [];
const facts = new Map();

/** What formulas read their rows from, and tell their branches to. */
let current = null;

function rowsOf(start) {
  return new Proxy({}, { get: (_, name) => current.read(start + name) });
}

function passOf(prefix, pass) {
  return rowsOf(`${prefix}_${pass}_`);
}

function branch(number, value) {
  current.taken.add(number);
  return value;
}

/** The rows that a formula with no choice in it reads. NaN passes through it with no fault. */
function rowsRead(formula) {
  const keys = new Set();
  current = { read: (key) => keys.add(key) && NaN };
  formula();
  return [...keys];
}

function row(key, designation, label, unit, ...rest) {
  const formula = typeof rest[0] === "function" ? rest.shift() : null;
  const uses = rest[0]?.uses ?? (formula ? rowsRead(formula) : []);
  facts.set(key, { ...USUAL, designation, label, unit, uses, ...rest[0] });
  if (formula) statements.push((sheet) => sheet.compute(key, formula));
}

function input(key, ...rest) {
  row(key, ...rest);
  facts.get(key).input = true;
}

function ruleOf(test, text, reason, { uses = rowsRead(test), ...more } = {}) {
  return { test, text, reason, uses, others: [], ...more };
}

function refuseUnless(key, ...rest) {
  const rule = ruleOf(...rest);
  statements.push((sheet) => sheet.require(key, rule));
}

function warnUnless(key, ...rest) {
  const rule = ruleOf(...rest);
  statements.push((sheet) => sheet.warn(key, rule));
}

function demand(key, ...rest) {
  const rule = ruleOf(...rest);
  statements.push((sheet) => sheet.demand(key, rule));
}

function optional(key, test, text, title, more, declare) {
  const [start, known] = [statements.length, facts.size];
  declare();
  const group = { ...ruleOf(test, text, "", more), title, rows: [...facts.keys()].slice(known) };
  const own = statements.splice(start);
  statements.push((sheet) => sheet.optional(key, group, own));
}

/** `starts` has the first key of each run of rows that is declared in the printed order. */
function declared(declare, starts) {
  declare();
  const runs = new Map(starts.map((key) => [key, []]));
  let run = null;
  for (const key of facts.keys()) (run = runs.get(key) ?? run).push(key);
  const all = Object.create(null);
  for (const key of [...runs.values()].flat()) all[key] = Object.freeze(facts.get(key));
  return Object.freeze(all);
}

// ---- Inputs ----

/** For each kind of input: what it takes, and `read`, which gives undefined for anything else. */
const READERS = {
  number: { wanted: () => "a finite number", read: only(Number.isFinite) },
  option: { wanted: ({ options }) => `one of ${options.join(", ")}`, read: optionMeant },
  "yes or no": { wanted: () => "true or false", read: only((value) => value === Boolean(value)) },
  text: { wanted: () => "a text", read: only((value) => typeof value === "string") },
};

function only(fits) {
  return (value) => (fits(value) ? value : undefined);
}

/** Puts what the case gives, and the constant defaults, on the sheet. */
function takeInputs(inputs, sheet) {
  const given = new Map(Object.entries(inputs).filter(([, value]) => (value ?? null) !== null));
  for (const [key, row] of Object.entries(rows)) {
    if (!row.input && !row.holdable) continue;
    const names = [key, ...row.formerly].filter((name) => given.has(name));
    if (names.length > 1) sheet.refuse(key, `is given twice, as ${names.join(" and ")}.`);
    else if (names.length) takeInput(key, given.get(names[0]), sheet);
    else if (row.default !== null) takeInput(key, row.default, sheet);
    else if (row.required) sheet.refuse(key, "needs a value.");
    names.forEach((name) => given.delete(name));
  }
  for (const key of given.keys()) {
    const message = rows[key]
      ? `${titleOf(key)} is computed, so it cannot be given.`
      : `There is no input called ${key}.`;
    sheet.refusals.push({ row: key, message });
  }
}

function takeInput(key, value, sheet) {
  const row = rows[key];
  if (row.kind === "table") return takeTable(key, value, sheet);
  const read = READERS[row.kind].read(value, row);
  if (read === undefined) sheet.refuse(key, misfit(row, value));
  else sheet.values.set(key, read);
}

function misfit(row, value) {
  return `must be ${READERS[row.kind].wanted(row)}, not ${foundText(value)}.`;
}

function optionMeant(value, row) {
  if (typeof value !== "string") return undefined;
  if (row.options.includes(value)) return value;
  const names = new Map([...row.options.map((option) => [option, option]), ...row.spellings]);
  const text = value.trim();
  const alike = [...names].filter(([name]) => name.toLowerCase() === text.toLowerCase());
  const meant = new Set(alike.map(([, option]) => option));
  return names.get(value) ?? names.get(text) ?? (meant.size === 1 ? [...meant][0] : undefined);
}

function foundText(value) {
  if (typeof value === "string") return `'${value}'`;
  const isPlain = (value ?? null) === null || ["number", "boolean"].includes(typeof value);
  return isPlain ? String(value) : `this ${Array.isArray(value) ? "array" : typeof value}`;
}

// ---- Refusals ----

/** The method cannot compute this case. `row` names the row that it stopped at. */
class Refusal extends Error {
  name = "Refusal";

  constructor(row, message) {
    super(message);
    this.row = row;
  }
}

/** Why a formula has no value, before it is known in which row. */
class Fault extends Error {}
class Absent extends Fault {}

/** A formula met a row that is already refused. It is no Error, as it needs no stack trace. */
class Stopped {}

/** A page words a message from its `cause`, which stays out of JSON and of comparisons. */
function withCause(message, cause) {
  return Object.defineProperty(message, "cause", { value: cause });
}

function noCase() {
  throw new Fault("none of its cases applies");
}

function titleOf(key) {
  return rows[key].designation ? `${key} (${rows[key].designation})` : key;
}

/** How a message names a member of a list, or a line of a table. */
function placeOf(key, member) {
  const set = rows[key].set ?? key;
  return `${rows[set].kind === "table" ? "on line" : "for member"} ${member} of ${set}`;
}

/** What a form needs to mark the line of a table that a message is about, and any one cell. */
function lineAndColumn(key, line, column) {
  const isLine = line !== undefined && rows[rows[key].set ?? key].kind === "table";
  return isLine ? { line, ...(column && { column }) } : {};
}

function listed(words) {
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" and ");
}

function valueText(value, unit) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "string" ? value : `${figure(value, 10)} ${unit}`.trimEnd();
}

/** A number to so many significant digits, without trailing zeros. */
function figure(value, digits = 6) {
  if (!Number.isFinite(value)) return String(value).toLowerCase().replace("infinity", "inf");
  // An exact half goes to the even digit, as it does in Python.
  const half = new RegExp(`^(-?\\d\\.\\d{${digits - 2}}[02468])50*(e.*)`);
  const even = half.exec(value.toExponential(40))?.slice(1).join("");
  const [mantissa, exponent] = (even ?? value.toExponential(digits - 1)).split("e");
  if (exponent >= -4 && exponent < digits) return String(Number(`${mantissa}e${exponent}`));
  return `${Number(mantissa)}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

// ---- Arithmetic that refuses, where JavaScript's own would give NaN or Infinity ----

const TOO_LARGE = "it is too large for a number";
const NO_SUCH_VALUE = "it takes a root, a power, a logarithm or an angle of a value that has none";

function finite(value) {
  if (!Number.isFinite(value)) throw new Fault(TOO_LARGE);
  return value;
}

/** The value of a row or a member, which may be of any kind. */
function computed(value) {
  return typeof value === "number" ? finite(value) : value;
}

function nonzero(divisor) {
  if (divisor === 0) throw new Fault("it divides by zero");
  return divisor;
}

function power(base, exponent) {
  const result = base ** exponent;
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) return result;
  if (exponent < 0 && Number.isInteger(exponent)) nonzero(base);
  if (Number.isNaN(result) || (base === 0 && exponent < 0)) throw new Fault(NO_SUCH_VALUE);
  return finite(result);
}

function checked(apply, ...values) {
  const result = apply(...values);
  if (Number.isFinite(result) || values.some(Number.isNaN)) return result;
  // No function overflows between -1 and 1, so there it has met a pole, as ln does at 0.
  if (Number.isNaN(result) || Math.abs(values[0]) <= 1) throw new Fault(NO_SUCH_VALUE);
  return values.every(Number.isFinite) ? finite(result) : result;
}

/** Rounds to 15 significant digits, and then half away from zero. */
function roundTo(value, step) {
  // Far from a tie, a step like 1000 or 0.01 needs no exact arithmetic.
  const [above, below] = step < 1 ? [1, 1 / step] : [step, 1];
  const whole = Math.round(value / step);
  const isPlain = step > 0 && Number.isInteger(above * below) && 1e6 % (above * below) === 0;
  if (isPlain && Math.abs(whole) < 1e9 && Math.abs(value / step - whole) < 0.499) {
    return (whole * above) / below + 0;
  }
  return stepped(value, step, (rest, size) => (2n * rest >= size) - (-2n * rest >= size));
}

function floorTo(value, step) {
  return stepped(value, step, (rest) => -(rest < 0n));
}

function ceilTo(value, step) {
  return stepped(value, step, (rest) => +(rest > 0n));
}

/** Divides exactly, in decimal. `more` says how many steps the remainder adds. */
function stepped(value, step, more) {
  if (!(step > 0)) {
    throw new Fault(`it rounds to a step of ${figure(step)}, which must be above zero`);
  }
  if (!Number.isFinite(value)) return value;
  if (!isDecimal(finite(step))) return inEndlessSteps(value, step, more);
  const decimals = [decimal(value), decimal(step)];
  const exponent = Math.min(decimals[0].exponent, decimals[1].exponent);
  const [amount, size] = decimals.map((own) => own.digits * 10n ** BigInt(own.exponent - exponent));
  const steps = amount / size + BigInt(more(amount % size, size));
  return finite(Number(`${steps * size}e${exponent}`));
}

/** Whether it ends within ten digits, as 0.25 does and a third does not. */
function isDecimal(number) {
  return decimal(number).digits % 100000n === 0n;
}

/** A step such as a third has no exact digits, so it is the number of steps that is rounded. */
function inEndlessSteps(value, step, more) {
  let halves = (value / step) * 2 || Math.sign(value) / 2;
  if (!(Math.abs(halves) < 2 ** 53)) return value;
  if (Math.abs(halves - Math.round(halves)) <= 4e-15 * Math.abs(halves)) halves = Math.round(halves);
  // In quarters of a step, where an odd number stands for anything between two halves.
  const quarters = BigInt(Math.floor(halves)) + BigInt(Math.ceil(halves));
  const multiple = Number(quarters / 4n + BigInt(more(quarters % 4n, 4n))) * step;
  return isDecimal(multiple) ? Number(multiple.toPrecision(10)) : multiple;
}

/** A number's first 15 significant digits, and the power of ten that they are to be taken to. */
function decimal(value) {
  const size = Math.abs(finite(value));
  const [mantissa, exponent] = size.toExponential(14).split("e");
  let digits = BigInt(mantissa.replace(".", ""));
  // An exact half goes to the even digit, as it does in Python.
  if (digits % 2n && /^.{16}50*e/.test(size.toExponential(40))) digits -= 1n;
  return { digits: value < 0 ? -digits : digits, exponent: Number(exponent) - 14 };
}

function fifteenDigits(value) {
  return Number(value.toPrecision(15));
}

/** Where `gap` is zero, found by halving the range until no number lies inside it. */
function solve(from, to, gap) {
  const limits = `between ${figure(from)} and ${figure(to)}`;
  let [low, high] = [Math.min(from, to), Math.max(from, to)];
  let [atLow, atHigh] = [finite(gap(low)), finite(gap(high))];
  if (atLow === 0 || atHigh === 0) return atLow === 0 ? low : high;
  if (atLow > 0 === atHigh > 0) {
    throw new Fault(`the two sides of its equation do not cross ${limits}`);
  }
  const widest = Math.max(Math.abs(atLow), Math.abs(atHigh));
  for (let middle; low < (middle = low / 2 + high / 2) && middle < high; ) {
    const atMiddle = finite(gap(middle));
    if (atMiddle === 0) return middle;
    if (atMiddle > 0 === atLow > 0) [low, atLow] = [middle, atMiddle];
    else [high, atHigh] = [middle, atMiddle];
  }
  if (Math.max(Math.abs(atLow), Math.abs(atHigh)) > 1e-9 * widest) {
    throw new Fault(`the two sides of its equation jump past each other ${limits}, and never meet`);
  }
  return Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
}

// ---- Columns of tables, which are called with their keys ----

/** A column whose keys are options. Each line ends in its value, or null where it has none. */
function table(name, lines) {
  const cells = new Map(lines.map((line) => [JSON.stringify(line.slice(0, -1)), line.at(-1)]));
  return (...keys) => {
    const value = cells.get(JSON.stringify(keys)) ?? null;
    if (value === null) throw new Fault(`${name} has no value for ${keys.join(", ")}`);
    return value;
  };
}

/** A column whose key is a number. Each line is a key and its value. */
function curve(name, rules, lines) {
  const along = axis(name, rules, lines.map(([point]) => point));
  return (key) => along(key, (line) => lines[line][1]);
}

/** Gives the value at a key, given the way to the value on each line. */
function axis(name, { between, below, above, logKey, logValue }, points) {
  const [first, last] = [points[0], points.at(-1)];
  return (exactKey, valueOn) => {
    // A converted key may miss a line by its last digit, which must not change the line.
    const key = fifteenDigits(exactKey);
    const rule = key < first ? below : key > last ? above : "";
    if (rule === "refuse" || Number.isNaN(key)) {
      const covered = `${figure(first)} to ${figure(last)}`;
      throw new Fault(`it looks up ${figure(key)} in ${name}, which covers only ${covered}`);
    }
    const found = lineOf(key, points);
    if (rule === "hold" || between === "step" || key === points[found]) return valueOn(found);
    if (between === "exact") throw new Fault(`${name} has no line for ${figure(key)}`);
    const line = Math.min(found, points.length - 2);
    const [low, high] = [points[line], points[line + 1]];
    const [from, to] = [valueOn(line), valueOn(line + 1)];
    const share = logKey
      ? checked(Math.log, key / low) / Math.log(high / low)
      : (key - low) / (high - low);
    return logValue ? from * power(to / from, share) : from + share * (to - from);
  };
}

/** The last line whose point is not above a key, or else the first line. */
function lineOf(key, points) {
  let [low, high] = [0, points.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (points[middle] <= key) low = middle;
    else high = middle - 1;
  }
  return low;
}

// ---- Sums and their kin ----
// Each runs `over` a list or a range, and takes `term` of each number for which `where` holds.

const MOST_TERMS = 200000;

function grouped(number) {
  return number.toLocaleString("en-US");
}

/** The whole numbers between two limits. */
function range(low, high) {
  const [first, last] = [low, high].map((limit) => fifteenDigits(finite(limit)));
  if (!Number.isInteger(first) || !Number.isInteger(last)) {
    const limits = `from ${figure(low)} to ${figure(high)}`;
    throw new Fault(`it counts ${limits}, which must be whole numbers`);
  }
  if (last - first >= MOST_TERMS) {
    throw new Fault(`it counts more than ${grouped(MOST_TERMS)} terms`);
  }
  return { first, last };
}

function termsOf({ first, last }, term, where) {
  const terms = [];
  for (let done = 0; done <= last - first; done += 1) {
    if (!where || where(first + done)) terms.push(term(first + done));
  }
  return terms;
}

function sum(over, term, where) {
  return termsOf(over, term, where).reduce((total, own) => total + own, 0);
}

function product(over, term, where) {
  return termsOf(over, term, where).reduce((total, own) => total * own, 1);
}

function count(over, where) {
  return sum(over, () => 1, where);
}

function mean(over, term, where) {
  const terms = some("mean", termsOf(over, term, where));
  return terms.reduce((total, own) => total + own, 0) / terms.length;
}

function min(over, term, where) {
  return some("min", termsOf(over, term, where)).reduce((least, own) => Math.min(least, own));
}

function max(over, term, where) {
  return some("max", termsOf(over, term, where)).reduce((most, own) => Math.max(most, own));
}

function some(name, terms) {
  if (!terms.length) throw new Fault(`it takes the ${name} of no values`);
  if (terms.some(Number.isNaN)) throw new Fault(TOO_LARGE);
  return terms;
}

/** A formula that is the same all through a loop. A case computes it when it first needs it. */
function once(formula) {
  const known = new WeakMap();
  return () => {
    if (!known.has(current)) known.set(current, formula());
    return known.get(current);
  };
}

/** The facts of each row, in the order of the printed table. */
const rows = declared(
  worksheet,
  [
    "so2_control", "bottom_ash_share", "seismic_zone", "reheat_amount", "limestone_storage",
    "dryer_temperature", "lime_ratio", "recycle_ratio", "recycle_solids", "nox_technology",
    "nox_cost_removed", "nox_cost_capital", "pm_cost_removed", "pm_cost_capital",
    "so2_cost_removed", "cc.limestone_purity", "cc.sulfite_molar_mass", "cc.stack_molar_heat_CO2",
    "cc.stack_molar_heat_SO2", "cc.stack_molar_heat_O2", "cc.stack_molar_heat_HCl",
    "cc.stack_warm_c", "cc.stack_cool_k", "cc.own_moisture", "cc.own_volatiles",
    "cc.proximate_moisture", "cc.proximate_volatiles", "cc.proximate_ash", "cc.ultimate_moisture",
    "cc.ultimate_carbon", "cc.ultimate_oxygen", "cc.proximate_mass_moisture", "cc.oxygen_supplied",
    "cc.theoretical_air", "cc.nox_formed", "cc.economizer_moles_N2", "cc.economizer_moles_SO2",
    "cc.economizer_moles_O2", "cc.economizer_moles_HCl", "cc.economizer_moles_H2O",
    "cc.economizer_molar_mass", "cc.economizer_gas_flow", "cc.economizer_air_flow",
    "cc.economizer_air_rate", "cc.economizer_air_ratio", "cc.dry_leak", "cc.wet_leak",
    "cc.leak_flow", "cc.air_heater_air_flow", "cc.air_heater_air_rate", "cc.air_heater_air_ratio",
    "cc.dry_gas_loss", "cc.heat_input", "cc.fly_ash_per_heat", "cc.bottom_ash_per_heat",
    "cc.fly_ash_rate", "cc.since_1998_escalation", "cc.one_year_funds_factor",
    "cc.one_year_cash_factor", "cc.two_years_funds_factor", "cc.two_years_cash_factor",
    "cc.three_years_funds_factor", "cc.three_years_cash_factor", "cc.four_years_funds_factor",
    "cc.four_years_cash_factor", "cc.five_years_funds_factor", "cc.five_years_cash_factor",
    "cc.six_years_funds_factor", "cc.six_years_cash_factor", "cc.building_funds_factor",
    "cc.building_cash_factor", "nox.ammonia_per_nox", "nox.escalation", "nox.scr_ammonia",
    "nox.scr_startup", "nox.scr_inventory", "nox.scr_total", "nox.scr_om_year", "nox.injectors",
    "nox.sncr_startup", "nox.sncr_inventory", "nox.sncr_total", "nox.sncr_om_year",
    "nox.lnb_capital_year", "nox.ngr_startup", "nox.ngr_inventory", "nox.ngr_total",
    "nox.ngr_om_year", "lsfo.fan_outlet_temperature", "lsfo.fan_outlet_standard_flow",
    "lsfo.fan_outlet_flow_CO2", "lsfo.fan_outlet_fly_ash", "lsfo.inlet_standard_flow",
    "lsfo.inlet_flow_CO2", "lsfo.inlet_fly_ash", "lsfo.outlet_standard_flow",
    "lsfo.outlet_flow_CO2", "lsfo.outlet_flow_N2", "lsfo.outlet_flow_SO2", "lsfo.outlet_flow_O2",
    "lsfo.outlet_flow_HCl", "lsfo.outlet_flow_H2O", "lsfo.outlet_fly_ash", "lsfo.outlet_total",
    "lsfo.rise", "lsfo.flue_molar_heat_CO2", "lsfo.flue_molar_heat_SO2", "lsfo.flue_molar_heat_O2",
    "lsfo.flue_molar_heat_HCl", "lsfo.flue_specific_heat_CO2", "lsfo.flue_specific_heat_SO2",
    "lsfo.flue_specific_heat_O2", "lsfo.flue_specific_heat_HCl", "lsfo.flue_warm_c",
    "lsfo.flue_cool_k", "lsfo.reheat_duty", "lsfo.dry_air_oxygen", "lsfo.air_specific_heat",
    "lsfo.hot_air_temperature", "lsfo.hot_air_standard_flow", "lsfo.hot_air_flow_N2",
    "lsfo.hot_air_total", "lsfo.cooling_molar_heat_N2", "lsfo.cooling_molar_heat_H2O",
    "lsfo.cooling_specific_heat_N2", "lsfo.cooling_specific_heat_H2O", "lsfo.cooling_warm_c",
    "lsfo.cooling_cool_k", "lsfo.heating_molar_heat_N2", "lsfo.heating_molar_heat_H2O",
    "lsfo.heating_specific_heat_N2", "lsfo.heating_specific_heat_H2O", "lsfo.heating_warm_c",
    "lsfo.heating_cool_k", "lsfo.steam_duty", "lsfo.oxidation_air_temperature",
    "lsfo.oxidation_air_standard_flow", "lsfo.oxidation_air_flow_N2", "lsfo.oxidation_air_flow_O2",
    "lsfo.oxidation_air_flow_H2O", "lsfo.oxidation_air_total", "lsfo.limestone_dose",
    "lsfo.limestone_inerts", "lsfo.limestone_CaCO3", "lsfo.limestone_total", "lsfo.milled_volume",
    "lsfo.milled_solids", "lsfo.diluted_temperature", "lsfo.diluted_volume", "lsfo.diluted_solids",
    "lsfo.spray_ratio", "lsfo.spray_flow_sulfite", "lsfo.spray_total", "lsfo.bleed_volume",
    "lsfo.bleed_solids", "lsfo.dry_product", "lsfo.pump_count", "lsfo.each_fan_temperature",
    "lsfo.cost_acid_tank", "lsfo.cost_so2_removal", "lsfo.cost_total", "lsfo.capital_startup",
    "lsfo.installed_reagent_feed", "lsfo.om_year", "lsfo.fixed_maintenance", "lsfo.reagent_cost",
    "lsfo.so2_removed_moles", "lsfo.absorber_pressure", "lsfo.so2_removed", "lsd.waste_moisture",
    "lsd.inlet_standard_flow", "lsd.inlet_flow_CO2", "lsd.inlet_fly_ash",
    "lsd.dryer_inlet_standard_flow", "lsd.dryer_inlet_flow_CO2", "lsd.dryer_inlet_fly_ash",
    "lsd.dryer_outlet_standard_flow", "lsd.dryer_outlet_flow_CO2", "lsd.dryer_outlet_flow_SO2",
    "lsd.dryer_outlet_flow_HCl", "lsd.dryer_outlet_flow_H2O", "lsd.dryer_outlet_fly_ash",
    "lsd.dryer_outlet_total", "lsd.cleaned_temperature", "lsd.cleaned_standard_flow",
    "lsd.cleaned_flow_CO2", "lsd.cleaned_flow_SO2", "lsd.cleaned_flow_HCl", "lsd.cleaned_flow_H2O",
    "lsd.cleaned_fly_ash", "lsd.cleaned_total", "lsd.stack_temperature", "lsd.stack_standard_flow",
    "lsd.stack_flow_CO2", "lsd.stack_flow_SO2", "lsd.stack_flow_HCl", "lsd.stack_flow_H2O",
    "lsd.stack_fly_ash", "lsd.stack_total", "lsd.lime_temperature", "lsd.lime_inerts",
    "lsd.quicklime", "lsd.lime_total", "lsd.lime_moles", "lsd.slaking_temperature",
    "lsd.slaking_volume", "lsd.slaking_solids", "lsd.slaking_water", "lsd.slaked_temperature",
    "lsd.slaked_volume", "lsd.slaked_solids", "lsd.slaked_total", "lsd.head_tank_temperature",
    "lsd.head_tank_volume", "lsd.head_tank_solids", "lsd.head_tank_flow_sulfite",
    "lsd.head_tank_flow_gypsum", "lsd.head_tank_flow_inerts", "lsd.head_tank_flow_hydrate",
    "lsd.head_tank_flow_CaCl2", "lsd.head_tank_water", "lsd.cooling", "lsd.atomized_volume",
    "lsd.atomized_solids", "lsd.atomized_flow_sulfite", "lsd.atomized_flow_gypsum",
    "lsd.atomized_flow_inerts", "lsd.atomized_flow_hydrate", "lsd.atomized_flow_CaCl2",
    "lsd.atomized_water", "lsd.from_dryers_temperature", "lsd.collection",
    "lsd.from_collector_temperature", "lsd.from_collector_flow_sulfite", "lsd.from_collector_total",
    "lsd.recycled_flow_sulfite", "lsd.blowdown_temperature", "lsd.blowdown_volume",
    "lsd.blowdown_solids", "lsd.blowdown_water", "lsd.recycle_slurry_temperature",
    "lsd.recycle_slurry_volume", "lsd.recycle_slurry_solids", "lsd.recycle_slurry_flow_sulfite",
    "lsd.recycle_slurry_flow_gypsum", "lsd.recycle_slurry_flow_inerts",
    "lsd.recycle_slurry_flow_hydrate", "lsd.recycle_slurry_flow_CaCl2", "lsd.recycle_slurry_water",
    "lsd.recycle_slurry_total", "lsd.waste_temperature", "lsd.waste_flow_sulfite",
    "lsd.waste_flow_CaCl2", "lsd.waste_water", "lsd.landfill_temperature",
    "lsd.landfill_flow_sulfite", "lsd.landfill_flow_CaCl2", "lsd.landfill_water",
    "lsd.lsd_fan_count", "lsd.fan_flow", "lsd.capital_startup", "lsd.installed_reagent_feed",
    "lsd.om_year", "lsd.fixed_maintenance", "lsd.reagent_cost", "lsd.so2_removed",
    "lsd.dryer_solids_flow_sulfite", "lsd.caught_flow_sulfite", "lsd.made_flow_sulfite",
    "lsd.emitted_flow_sulfite", "lsd.emitted_total", "lsd.net_waste_flow_sulfite",
    "lsd.recycle_rate", "lsd.recycle_1_guess_flow_sulfite", "lsd.recycle_1_discarded_flow_sulfite",
    "lsd.recycle_1_discarded_water", "lsd.recycle_1_discarded_total",
    "lsd.recycle_1_escaped_flow_sulfite", "lsd.recycle_1_escaped_total",
    "lsd.recycle_1_returned_flow_sulfite", "lsd.recycle_2_discarded_flow_sulfite",
    "lsd.recycle_2_discarded_water", "lsd.recycle_2_discarded_total",
    "lsd.recycle_2_escaped_flow_sulfite", "lsd.recycle_2_escaped_total",
    "lsd.recycle_2_returned_flow_sulfite", "lsd.recycle_3_discarded_flow_sulfite",
    "lsd.recycle_3_discarded_water", "lsd.recycle_3_discarded_total",
    "lsd.recycle_3_escaped_flow_sulfite", "lsd.recycle_3_escaped_total",
    "lsd.recycle_3_returned_flow_sulfite", "lsd.recycle_4_discarded_flow_sulfite",
    "lsd.recycle_4_discarded_water", "lsd.recycle_4_discarded_total",
    "lsd.recycle_4_escaped_flow_sulfite", "lsd.recycle_4_escaped_total",
    "lsd.recycle_4_returned_flow_sulfite", "lsd.recycle_5_discarded_flow_sulfite",
    "lsd.recycle_5_discarded_water", "lsd.recycle_5_discarded_total",
    "lsd.recycle_5_escaped_flow_sulfite", "lsd.recycle_5_escaped_total",
    "lsd.recycle_5_returned_flow_sulfite", "lsd.recycle_6_discarded_flow_sulfite",
    "lsd.recycle_6_discarded_water", "lsd.recycle_6_discarded_total",
    "lsd.recycle_6_escaped_flow_sulfite", "lsd.recycle_6_escaped_total",
    "lsd.recycle_6_returned_flow_sulfite", "lsd.recycle_7_discarded_flow_sulfite",
    "lsd.recycle_7_discarded_water", "lsd.recycle_7_discarded_total",
    "lsd.recycle_7_escaped_flow_sulfite", "lsd.recycle_7_escaped_total",
    "lsd.recycle_7_returned_flow_sulfite", "pm.escalation", "pm.inlet_temperature",
    "pm.inlet_standard_flow", "pm.inlet_flow_CO2", "pm.inlet_fly_ash", "pm.is_pulse_jet",
    "pm.casing_length", "pm.casing_width", "pm.filter_capital_year", "pm.esp_inlet_temperature",
    "pm.esp_inlet_standard_flow", "pm.esp_inlet_flow_CO2", "pm.esp_inlet_fly_ash",
    "pm.deutsch_exponent", "pm.field", "pm.specific_area",
  ],
);

// methodic checksum 5bf949eb40b5a571
