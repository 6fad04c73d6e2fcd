// Methodology: CUECost: coal utility environmental cost
// Source: US EPA, Coal Utility Environmental Cost (CUECost) workbook user's manual, Appendix F
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** SO2 control (C6). The default is "LSFO". */
  so2_control?: "LSFO" | "LSD" | "1" | "Wet FGD" | "Wet Scrubber" | "2" | "Dry FGD" | "Dry Scrubber" | null;
  /** Particulate control (C8). The default is "Fabric filter". */
  pm_control?: "Fabric filter" | "ESP" | "1" | "FF" | "Baghouse" | "B" | "B + C" | "B + WS" | "2" | "ESPC" | "ESPH" | "ESPC + ESPH" | "ESPC + C" | "ESPC + WS" | "ESPC + WESP" | "ESPH + WESP" | null;
  /** NOx control (C10). The default is "SCR". */
  nox_control?: "SCR" | "SNCR" | "LNB" | "NGR" | "1" | "2" | "3" | "LNBs" | "4" | null;
  /** State (C20). The default is "PA". */
  state?: "CT" | "MA" | "ME" | "NH" | "RI" | "VT" | "DC" | "DE" | "MD" | "NJ" | "NY" | "PA" | "IL" | "IN" | "MI" | "MN" | "OH" | "WI" | "IA" | "KS" | "MO" | "ND" | "NE" | "SD" | "KY" | "NC" | "TN" | "VA" | "WV" | "AL" | "FL" | "GA" | "LA" | "MS" | "SC" | "AR" | "AZ" | "NM" | "OK" | "TX" | "CO" | "ID" | "MT" | "NV" | "UT" | "WY" | "AK" | "CA" | "HI" | "OR" | "WA" | "Connecticut" | "Massachusetts" | "Maine" | "New Hampshire" | "Rhode Island" | "Vermont" | "District of Columbia" | "Delaware" | "Maryland" | "New Jersey" | "New York" | "Pennsylvania" | "Illinois" | "Indiana" | "Michigan" | "Minnesota" | "Ohio" | "Wisconsin" | "Iowa" | "Kansas" | "Missouri" | "North Dakota" | "Nebraska" | "South Dakota" | "Kentucky" | "North Carolina" | "Tennessee" | "Virginia" | "West Virginia" | "Alabama" | "Florida" | "Georgia" | "Louisiana" | "Mississippi" | "South Carolina" | "Arkansas" | "Arizona" | "New Mexico" | "Oklahoma" | "Texas" | "Colorado" | "Idaho" | "Montana" | "Nevada" | "Utah" | "Wyoming" | "Alaska" | "California" | "Hawaii" | "Oregon" | "Washington" | null;
  /** Flue gas to the controls, as MW (C21) [MW]. The default is 500. */
  unit_size?: number | null;
  /** Net plant heat rate (C22) [Btu/kWh]. The default is 10500. */
  heat_rate?: number | null;
  /** Capacity factor (C23) [%]. The default is 65. */
  capacity_factor?: number | null;
  /** Total air after the economizer (C24) [%]. The default is 120. */
  total_air?: number | null;
  /** Air heater leakage (C25) [%]. The default is 12. */
  air_leakage?: number | null;
  /** Air heater outlet gas temperature (C26) [degF]. The default is 300. */
  gas_temperature?: number | null;
  /** Inlet air temperature (C27) [degF]. The default is 80. */
  air_temperature?: number | null;
  /** Ambient absolute pressure (C28) [inHg]. The default is 29.4. */
  ambient_pressure?: number | null;
  /** Pressure after the air heater (C29) [inH2O]. The default is -12. */
  gas_pressure?: number | null;
  /** Moisture in air, per lb of dry air (C30) [lb/lb]. The default is 0.013. */
  humidity?: number | null;
  /** Share of ash that is fly ash (C32) [%]. The default is 80. */
  fly_ash_share?: number | null;
  /** Share of ash that is bottom ash (C33) [%] */
  bottom_ash_share?: number | null;
  /** Seismic zone (C34). The default is 1. */
  seismic_zone?: number | null;
  /** Retrofit factor (C35). The default is 1.3. */
  retrofit_factor?: number | null;
  /** Coal (C37). The default is "PRB". */
  coal?: "PRB" | "Armstrong" | "Jefferson" | "Logan" | "Illinois" | "Rosebud" | "Lignite" | "Own" | "1" | "Subbituminous" | "Sub-bituminous" | "SUB" | "2" | "3" | "4" | "5" | "6" | "7" | "LIG" | "8" | null;
  /** Is it a Powder River Basin coal? (C38). The default is true. */
  powder_river?: boolean | null;
  /** Cost basis year (C42). The default is 1998. */
  cost_year?: number | null;
  /** Service life (C43) [yr]. The default is 30. */
  service_life?: number | null;
  /** Inflation rate (C44) [%]. The default is 3. */
  inflation?: number | null;
  /** After-tax discount rate, current dollars (C45) [%]. The default is 9.2. */
  discount_rate?: number | null;
  /** AFDC rate, current dollars (C46) [%]. The default is 10.8. */
  funds_rate?: number | null;
  /** First-year carrying charge, current dollars (C47) [%]. The default is 22.3. */
  first_charge?: number | null;
  /** Levelized carrying charge, current dollars (C48) [%]. The default is 16.9. */
  level_charge?: number | null;
  /** First-year carrying charge, constant dollars (C49) [%]. The default is 15.7. */
  first_real_charge?: number | null;
  /** Levelized carrying charge, constant dollars (C50) [%]. The default is 11.7. */
  level_real_charge?: number | null;
  /** Sales tax (C51) [%]. The default is 6. */
  sales_tax?: number | null;
  /** Escalation rate of consumables (C53) [%]. The default is 3. */
  consumables_escalation?: number | null;
  /** Is the Chemical Engineering plant cost index known? (C55). The default is true. */
  has_cost_index?: boolean | null;
  /** Plant cost index of the cost basis year (C56). The default is 388. */
  cost_index?: number | null;
  /** Escalation rate of capital costs (C57) [%]. The default is 3. */
  capital_escalation?: number | null;
  /** Construction labor rate (C58) [$/hr]. The default is 35. */
  construction_wage?: number | null;
  /** Prime contractor's markup (C59) [%]. The default is 3. */
  contractor_markup?: number | null;
  /** Operating labor rate (C60) [$/hr]. The default is 30. */
  operating_wage?: number | null;
  /** Power cost (C61) [mills/kWh]. The default is 25. */
  power_price?: number | null;
  /** Steam cost (C62) [$/klb]. The default is 3.5. */
  steam_price?: number | null;
  /** SO2 removal required (C66) [%]. The default is 95. */
  lsfo_removal?: number | null;
  /** Liquid-to-gas ratio (C67) [gal/kacf]. The default is 125. */
  liquid_to_gas?: number | null;
  /** Is dibasic acid (DBA) added? (C68). The default is false. */
  dibasic_acid?: boolean | null;
  /** Adiabatic saturation temperature (C70) [degF]. The default is 127. */
  lsfo_saturation?: number | null;
  /** Reagent feed ratio, mol CaCO3 per mol SO2 removed (C71). The default is 1.05. */
  limestone_ratio?: number | null;
  /** Solids in the scrubber slurry (C73) [%]. The default is 15. */
  slurry_solids?: number | null;
  /** Disposal of the gypsum (C74). The default is "Stacking". */
  disposal?: "Stacking" | "Landfill" | "Wallboard" | "1" | "2" | "3" | null;
  /** Number of absorbers (C76). The default is 1. */
  absorber_count?: number | null;
  /** Absorber material (C78). The default is "Alloy". */
  absorber_material?: "Alloy" | "Rubber-lined steel" | "1" | "2" | "RLCS" | null;
  /** Absorber pressure drop (C80) [inH2O]. The default is 6. */
  absorber_drop?: number | null;
  /** Is the gas reheated? (C81). The default is true. */
  reheat?: boolean | null;
  /** Amount of reheat (C83) [delta_degF] */
  reheat_amount?: number | null;
  /** Reagent bulk storage (C84) [day]. The default is 60. */
  limestone_storage?: number | null;
  /** Reagent cost, delivered (C85) [$/ton]. The default is 15. */
  limestone_price?: number | null;
  /** Landfill disposal cost (C86) [$/ton]. The default is 30. */
  landfill_price?: number | null;
  /** Stacking disposal cost (C87) [$/ton]. The default is 6. */
  stacking_price?: number | null;
  /** Credit for gypsum byproduct (C88) [$/ton]. The default is 2. */
  gypsum_price?: number | null;
  /** Maintenance: Reagent feed (C90) [%]. The default is 5. */
  lsfo_rate_maintenance_feed?: number | null;
  /** Maintenance: SO2 removal (C91) [%]. The default is 5. */
  lsfo_rate_maintenance_removal?: number | null;
  /** Maintenance: Flue gas handling (C92) [%]. The default is 5. */
  lsfo_rate_maintenance_gas?: number | null;
  /** Maintenance: Waste and byproduct (C93) [%]. The default is 5. */
  lsfo_rate_maintenance_waste?: number | null;
  /** Maintenance: Support equipment (C94) [%]. The default is 5. */
  lsfo_rate_maintenance_support?: number | null;
  /** Contingency: Reagent feed (C96) [%]. The default is 20. */
  lsfo_rate_contingency_feed?: number | null;
  /** Contingency: SO2 removal (C97) [%]. The default is 20. */
  lsfo_rate_contingency_removal?: number | null;
  /** Contingency: Flue gas handling (C98) [%]. The default is 20. */
  lsfo_rate_contingency_gas?: number | null;
  /** Contingency: Waste and byproduct (C99) [%]. The default is 20. */
  lsfo_rate_contingency_waste?: number | null;
  /** Contingency: Support equipment (C100) [%]. The default is 20. */
  lsfo_rate_contingency_support?: number | null;
  /** General facilities: Reagent feed (C102) [%]. The default is 10. */
  lsfo_rate_facilities_feed?: number | null;
  /** General facilities: SO2 removal (C103) [%]. The default is 10. */
  lsfo_rate_facilities_removal?: number | null;
  /** General facilities: Flue gas handling (C104) [%]. The default is 10. */
  lsfo_rate_facilities_gas?: number | null;
  /** General facilities: Waste and byproduct (C105) [%]. The default is 10. */
  lsfo_rate_facilities_waste?: number | null;
  /** General facilities: Support equipment (C106) [%]. The default is 10. */
  lsfo_rate_facilities_support?: number | null;
  /** Engineering fees: Reagent feed (C108) [%]. The default is 10. */
  lsfo_rate_engineering_feed?: number | null;
  /** Engineering fees: SO2 removal (C109) [%]. The default is 10. */
  lsfo_rate_engineering_removal?: number | null;
  /** Engineering fees: Flue gas handling (C110) [%]. The default is 10. */
  lsfo_rate_engineering_gas?: number | null;
  /** Engineering fees: Waste and byproduct (C111) [%]. The default is 10. */
  lsfo_rate_engineering_waste?: number | null;
  /** Engineering fees: Support equipment (C112) [%]. The default is 10. */
  lsfo_rate_engineering_support?: number | null;
  /** SO2 removal required (C116) [%]. The default is 90. */
  lsd_removal?: number | null;
  /** Adiabatic saturation temperature (C117) [degF]. The default is 127. */
  lsd_saturation?: number | null;
  /** Approach to saturation (C118) [delta_degF]. The default is 20. */
  approach?: number | null;
  /** Spray dryer outlet temperature (C119) [degF] */
  dryer_temperature?: number | null;
  /** Reagent feed ratio, mol CaO per mol inlet SO2 (C120) */
  lime_ratio?: number | null;
  /** Recycle rate, lb per lb of lime (C122) */
  recycle_ratio?: number | null;
  /** Solids in the recycle slurry (C124) [%]. The default is 35. */
  recycle_solids?: number | null;
  /** Number of spray dryers (C125). The default is 2. */
  dryer_count?: number | null;
  /** Spray dryer material (C127). The default is "Alloy". */
  dryer_material?: "Alloy" | "Rubber-lined steel" | "1" | "2" | "RLCS" | null;
  /** Spray dryer pressure drop (C129) [inH2O]. The default is 5. */
  dryer_drop?: number | null;
  /** Reagent bulk storage (C130) [day]. The default is 60. */
  lime_storage?: number | null;
  /** Reagent cost, delivered (C131) [$/ton]. The default is 65. */
  lime_price?: number | null;
  /** Dry waste disposal cost (C132) [$/ton]. The default is 30. */
  dry_waste_price?: number | null;
  /** Maintenance: Reagent feed (C134) [%]. The default is 5. */
  lsd_rate_maintenance_feed?: number | null;
  /** Maintenance: SO2 removal (C135) [%]. The default is 5. */
  lsd_rate_maintenance_removal?: number | null;
  /** Maintenance: Flue gas handling (C136) [%]. The default is 5. */
  lsd_rate_maintenance_gas?: number | null;
  /** Maintenance: Waste and byproduct (C137) [%]. The default is 5. */
  lsd_rate_maintenance_waste?: number | null;
  /** Maintenance: Support equipment (C138) [%]. The default is 5. */
  lsd_rate_maintenance_support?: number | null;
  /** Contingency: Reagent feed (C140) [%]. The default is 20. */
  lsd_rate_contingency_feed?: number | null;
  /** Contingency: SO2 removal (C141) [%]. The default is 20. */
  lsd_rate_contingency_removal?: number | null;
  /** Contingency: Flue gas handling (C142) [%]. The default is 20. */
  lsd_rate_contingency_gas?: number | null;
  /** Contingency: Waste and byproduct (C143) [%]. The default is 20. */
  lsd_rate_contingency_waste?: number | null;
  /** Contingency: Support equipment (C144) [%]. The default is 20. */
  lsd_rate_contingency_support?: number | null;
  /** General facilities: Reagent feed (C146) [%]. The default is 10. */
  lsd_rate_facilities_feed?: number | null;
  /** General facilities: SO2 removal (C147) [%]. The default is 10. */
  lsd_rate_facilities_removal?: number | null;
  /** General facilities: Flue gas handling (C148) [%]. The default is 10. */
  lsd_rate_facilities_gas?: number | null;
  /** General facilities: Waste and byproduct (C149) [%]. The default is 10. */
  lsd_rate_facilities_waste?: number | null;
  /** General facilities: Support equipment (C150) [%]. The default is 10. */
  lsd_rate_facilities_support?: number | null;
  /** Engineering fees: Reagent feed (C152) [%]. The default is 10. */
  lsd_rate_engineering_feed?: number | null;
  /** Engineering fees: SO2 removal (C153) [%]. The default is 10. */
  lsd_rate_engineering_removal?: number | null;
  /** Engineering fees: Flue gas handling (C154) [%]. The default is 10. */
  lsd_rate_engineering_gas?: number | null;
  /** Engineering fees: Waste and byproduct (C155) [%]. The default is 10. */
  lsd_rate_engineering_waste?: number | null;
  /** Engineering fees: Support equipment (C156) [%]. The default is 10. */
  lsd_rate_engineering_support?: number | null;
  /** Outlet particulate limit (C160) [lb/MMBtu]. The default is 0.03. */
  pm_limit?: number | null;
  /** Pressure drop (C162) [inH2O]. The default is 6. */
  filter_drop?: number | null;
  /** Type (C163). The default is "Pulse jet". */
  filter_type?: "Reverse gas" | "Pulse jet" | "1" | "2" | null;
  /** Gas-to-cloth ratio (C164) [acfm/ft^2]. The default is 3.5. */
  gas_to_cloth?: number | null;
  /** Bag material (C165). The default is "Nomex". */
  bag_fabric?: "Fiberglass" | "Nomex" | "Ryton" | "1" | "2" | "3" | null;
  /** Bag diameter (C167) [in]. The default is 6. */
  bag_diameter?: number | null;
  /** Bag length (C168) [ft]. The default is 20. */
  bag_length?: number | null;
  /** Bag reach (C169). The default is 3. */
  bag_reach?: number | null;
  /** Compartments out of service (C170) [%]. The default is 10. */
  spare_compartments?: number | null;
  /** Bag life (C171) [yr]. The default is 5. */
  bag_life?: number | null;
  /** Maintenance, of installed cost (C172) [%]. The default is 5. */
  filter_rate_maintenance?: number | null;
  /** Contingency, of installed cost (C173) [%]. The default is 20. */
  filter_rate_contingency?: number | null;
  /** General facilities, of installed cost (C174) [%]. The default is 10. */
  filter_rate_facilities?: number | null;
  /** Engineering fees, of installed cost (C175) [%]. The default is 10. */
  filter_rate_engineering?: number | null;
  /** Strength of the electric field (C177) [kV/cm]. The default is 10. */
  field_strength?: number | null;
  /** Plate spacing (C178) [in]. The default is 12. */
  plate_spacing?: number | null;
  /** Plate height (C179) [ft]. The default is 36. */
  plate_height?: number | null;
  /** Pressure drop (C180) [inH2O]. The default is 3. */
  esp_drop?: number | null;
  /** Maintenance, of installed cost (C181) [%]. The default is 5. */
  esp_rate_maintenance?: number | null;
  /** Contingency, of installed cost (C182) [%]. The default is 20. */
  esp_rate_contingency?: number | null;
  /** General facilities, of installed cost (C183) [%]. The default is 10. */
  esp_rate_facilities?: number | null;
  /** Engineering fees, of installed cost (C184) [%]. The default is 10. */
  esp_rate_engineering?: number | null;
  /** Stoichiometric ratio of NH3 to NOx (C190). The default is 0.9. */
  scr_ammonia_ratio?: number | null;
  /** NOx reduction, as a fraction (C191). The default is 0.7. */
  scr_reduction?: number | null;
  /** Inlet NOx (C192) [lb/MMBtu]. The default is 0.9. */
  scr_inlet_nox?: number | null;
  /** Space velocity, or 0 to calculate it (C193) [1/hr]. The default is 0. */
  given_space_velocity?: number | null;
  /** Catalyst life (C194) [yr]. The default is 3. */
  catalyst_life?: number | null;
  /** Ammonia cost (C195) [$/ton]. The default is 205.66. */
  scr_ammonia_price?: number | null;
  /** Catalyst cost (C196) [$/ft^3]. The default is 356.34. */
  catalyst_price?: number | null;
  /** Solid waste disposal cost (C197) [$/ton]. The default is 11.48. */
  scr_waste_price?: number | null;
  /** Maintenance, of installed cost (C198) [%]. The default is 1.5. */
  scr_rate_maintenance?: number | null;
  /** Contingency, of installed cost (C199) [%]. The default is 20. */
  scr_rate_contingency?: number | null;
  /** General facilities, of installed cost (C200) [%]. The default is 5. */
  scr_rate_facilities?: number | null;
  /** Engineering fees, of installed cost (C201) [%]. The default is 10. */
  scr_rate_engineering?: number | null;
  /** Number of reactors (C202). The default is 2. */
  reactor_count?: number | null;
  /** Number of air preheaters (C203). The default is 1. */
  preheater_count?: number | null;
  /** Reagent (C207). The default is "Urea". */
  sncr_reagent?: "Urea" | "Ammonia" | "1" | "2" | null;
  /** Number of injector levels (C208). The default is 3. */
  injector_levels?: number | null;
  /** Number of injectors, or 0 to calculate it (C209). The default is 18. */
  given_injectors?: number | null;
  /** Number of lance levels (C210). The default is 0. */
  lance_levels?: number | null;
  /** Number of lances, or 0 to calculate it (C211). The default is 0. */
  given_lances?: number | null;
  /** Ammonia is injected with (C212). The default is "Steam". */
  ammonia_carrier?: "Steam" | "Air" | "1" | "2" | null;
  /** NOx reduction, as a fraction (C213). The default is 0.5. */
  sncr_reduction?: number | null;
  /** Inlet NOx (C214) [lb/MMBtu]. The default is 0.9. */
  sncr_inlet_nox?: number | null;
  /** Stoichiometric ratio of NH3 to NOx (C215). The default is 1.2. */
  sncr_ammonia_ratio?: number | null;
  /** Stoichiometric ratio of urea to NOx (C216). The default is 1.2. */
  urea_ratio?: number | null;
  /** Urea cost (C217) [$/ton]. The default is 225. */
  urea_price?: number | null;
  /** Ammonia cost (C218) [$/ton]. The default is 205.66. */
  sncr_ammonia_price?: number | null;
  /** Water cost (C219) [$/kgal]. The default is 0.407. */
  water_price?: number | null;
  /** Maintenance, of installed cost (C220) [%]. The default is 1.5. */
  sncr_rate_maintenance?: number | null;
  /** Contingency, of installed cost (C221) [%]. The default is 20. */
  sncr_rate_contingency?: number | null;
  /** General facilities, of installed cost (C222) [%]. The default is 5. */
  sncr_rate_facilities?: number | null;
  /** Engineering fees, of installed cost (C223) [%]. The default is 10. */
  sncr_rate_engineering?: number | null;
  /** NOx reduction, as a fraction (C227). The default is 0.35. */
  lnb_reduction?: number | null;
  /** Boiler firing (C228). The default is "Tangential". */
  boiler_type?: "Tangential" | "Wall" | "T" | "T-fired" | "W" | "Wall-fired" | "Cell" | null;
  /** Retrofit difficulty (C229). The default is "Average". */
  lnb_difficulty?: "Low" | "Average" | "High" | "L" | "A" | "H" | null;
  /** Maintenance labor, of installed cost (C230) [%]. The default is 0.8. */
  lnb_labor_rate?: number | null;
  /** Maintenance materials, of installed cost (C231) [%]. The default is 1.2. */
  lnb_materials_rate?: number | null;
  /** NOx reduction, as a fraction (C235). The default is 0.61. */
  ngr_reduction?: number | null;
  /** Gas reburn fraction, or 0 to calculate it (C236). The default is 0.15. */
  given_reburn_fraction?: number | null;
  /** Waste disposal cost (C237) [$/ton]. The default is 11.48. */
  ngr_waste_price?: number | null;
  /** Natural gas cost (C238) [$/MMBtu]. The default is 2.31. */
  gas_price?: number | null;
  /** Maintenance, of installed cost (C239) [%]. The default is 1.5. */
  ngr_rate_maintenance?: number | null;
  /** Contingency, of installed cost (C240) [%]. The default is 20. */
  ngr_rate_contingency?: number | null;
  /** General facilities, of installed cost (C241) [%]. The default is 2. */
  ngr_rate_facilities?: number | null;
  /** Engineering fees, of installed cost (C242) [%]. The default is 10. */
  ngr_rate_engineering?: number | null;
  /** CaCO3 in the limestone (D53) [%]. The default is 95.3. */
  "cc.limestone_purity"?: number | null;
  /** CaO in the lime (D79) [%]. The default is 90. */
  "cc.lime_purity"?: number | null;
  /** Own coal, as received: Moisture [%] */
  "cc.own_moisture"?: number | null;
  /** Own coal, as received: Carbon [%] */
  "cc.own_carbon"?: number | null;
  /** Own coal, as received: Hydrogen [%] */
  "cc.own_hydrogen"?: number | null;
  /** Own coal, as received: Nitrogen [%] */
  "cc.own_nitrogen"?: number | null;
  /** Own coal, as received: Chlorine [%] */
  "cc.own_chlorine"?: number | null;
  /** Own coal, as received: Sulfur [%] */
  "cc.own_sulfur"?: number | null;
  /** Own coal, as received: Ash [%] */
  "cc.own_ash"?: number | null;
  /** Own coal, as received: Oxygen [%] */
  "cc.own_oxygen"?: number | null;
  /** Own coal: Volatile matter [%]. The default is 0. */
  "cc.own_volatiles"?: number | null;
  /** Own coal: Fixed carbon [%]. The default is 0. */
  "cc.own_fixed_carbon"?: number | null;
  /** Own coal: Cost [$/MMBtu]. The default is 1.5. */
  "cc.own_price"?: number | null;
  /** Ash of own coal: SiO2 [%]. The default is 0. */
  "cc.own_ash_oxide_SiO2"?: number | null;
  /** Ash of own coal: Al2O3 [%]. The default is 0. */
  "cc.own_ash_oxide_Al2O3"?: number | null;
  /** Ash of own coal: TiO2 [%]. The default is 0. */
  "cc.own_ash_oxide_TiO2"?: number | null;
  /** Ash of own coal: Fe2O3 [%]. The default is 0. */
  "cc.own_ash_oxide_Fe2O3"?: number | null;
  /** Ash of own coal: CaO [%]. The default is 0. */
  "cc.own_ash_oxide_CaO"?: number | null;
  /** Ash of own coal: MgO [%]. The default is 0. */
  "cc.own_ash_oxide_MgO"?: number | null;
  /** Ash of own coal: Na2O [%]. The default is 0. */
  "cc.own_ash_oxide_Na2O"?: number | null;
  /** Ash of own coal: K2O [%]. The default is 0. */
  "cc.own_ash_oxide_K2O"?: number | null;
  /** Ash of own coal: P2O5 [%]. The default is 0. */
  "cc.own_ash_oxide_P2O5"?: number | null;
  /** Ash of own coal: SO3 [%]. The default is 0. */
  "cc.own_ash_oxide_SO3"?: number | null;
  /** Ash of own coal: Unaccounted for [%]. The default is 0. */
  "cc.own_ash_oxide_other"?: number | null;
  /** Number of spray pumps (K191). The default is 5. */
  "lsfo.pump_count"?: number | null;
  /** Number of ID fans (K195). The default is 2. */
  "lsfo.lsfo_fan_count"?: number | null;
  /** Number of ID fans (L230). The default is 1. */
  "lsd.lsd_fan_count"?: number | null;
  /** A month of O&M at full load [$]. Giving it holds this computed row at that value. */
  "nox.scr_startup"?: number | null;
  /** A month of O&M at full load [$]. Giving it holds this computed row at that value. */
  "nox.ngr_startup"?: number | null;
  /** A month of O&M at full load [$]. Giving it holds this computed row at that value. */
  "nox.sncr_startup"?: number | null;
  /** Load for which reagent is stocked [%]. Giving it holds this computed row at that value. */
  "nox.stocking_load"?: number | null;
  /** After the ID fans: Pressure (D25) [inH2O]. Giving it holds this computed row at that value. */
  "lsfo.fan_outlet_pressure"?: number | null;
  /** Molar mass of CaSO3·½H2O [lb/lbmol]. Giving it holds this computed row at that value. */
  "cc.sulfite_molar_mass"?: number | null;
  /** Exponent k of the modified Deutsch equation (D124). Giving it holds this computed row at that value. */
  "pm.deutsch_exponent"?: number | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** SO2 control (C6) */
  so2_control: "LSFO" | "LSD";
  /** Particulate control (C8) */
  pm_control: "Fabric filter" | "ESP";
  /** NOx control (C10) */
  nox_control: "SCR" | "SNCR" | "LNB" | "NGR";
  /** State (C20) */
  state: "CT" | "MA" | "ME" | "NH" | "RI" | "VT" | "DC" | "DE" | "MD" | "NJ" | "NY" | "PA" | "IL" | "IN" | "MI" | "MN" | "OH" | "WI" | "IA" | "KS" | "MO" | "ND" | "NE" | "SD" | "KY" | "NC" | "TN" | "VA" | "WV" | "AL" | "FL" | "GA" | "LA" | "MS" | "SC" | "AR" | "AZ" | "NM" | "OK" | "TX" | "CO" | "ID" | "MT" | "NV" | "UT" | "WY" | "AK" | "CA" | "HI" | "OR" | "WA";
  /** Flue gas to the controls, as MW (C21) [MW] */
  unit_size: number;
  /** Net plant heat rate (C22) [Btu/kWh] */
  heat_rate: number;
  /** Capacity factor (C23) [%] */
  capacity_factor: number;
  /** Total air after the economizer (C24) [%] */
  total_air: number;
  /** Air heater leakage (C25) [%] */
  air_leakage: number;
  /** Air heater outlet gas temperature (C26) [degF] */
  gas_temperature: number;
  /** Inlet air temperature (C27) [degF] */
  air_temperature: number;
  /** Ambient absolute pressure (C28) [inHg] */
  ambient_pressure: number;
  /** Pressure after the air heater (C29) [inH2O] */
  gas_pressure: number;
  /** Moisture in air, per lb of dry air (C30) [lb/lb] */
  humidity: number;
  /** Share of ash that is fly ash (C32) [%] */
  fly_ash_share: number;
  /** Share of ash that is bottom ash (C33) [%] */
  bottom_ash_share: number;
  /** Seismic zone (C34) */
  seismic_zone: number;
  /** Retrofit factor (C35) */
  retrofit_factor: number;
  /** Coal (C37) */
  coal: "PRB" | "Armstrong" | "Jefferson" | "Logan" | "Illinois" | "Rosebud" | "Lignite" | "Own";
  /** Is it a Powder River Basin coal? (C38) */
  powder_river: boolean;
  /** Cost basis year (C42) */
  cost_year: number;
  /** Service life (C43) [yr] */
  service_life: number;
  /** Inflation rate (C44) [%] */
  inflation: number;
  /** After-tax discount rate, current dollars (C45) [%] */
  discount_rate: number;
  /** AFDC rate, current dollars (C46) [%] */
  funds_rate: number;
  /** First-year carrying charge, current dollars (C47) [%] */
  first_charge: number;
  /** Levelized carrying charge, current dollars (C48) [%] */
  level_charge: number;
  /** First-year carrying charge, constant dollars (C49) [%] */
  first_real_charge: number;
  /** Levelized carrying charge, constant dollars (C50) [%] */
  level_real_charge: number;
  /** Sales tax (C51) [%] */
  sales_tax: number;
  /** Escalation rate of consumables (C53) [%] */
  consumables_escalation: number;
  /** Is the Chemical Engineering plant cost index known? (C55) */
  has_cost_index: boolean;
  /** Plant cost index of the cost basis year (C56) */
  cost_index: number;
  /** Escalation rate of capital costs (C57) [%] */
  capital_escalation: number;
  /** Construction labor rate (C58) [$/hr] */
  construction_wage: number;
  /** Prime contractor's markup (C59) [%] */
  contractor_markup: number;
  /** Operating labor rate (C60) [$/hr] */
  operating_wage: number;
  /** Power cost (C61) [mills/kWh] */
  power_price: number;
  /** Steam cost (C62) [$/klb] */
  steam_price: number;
  /** SO2 removal required (C66) [%] */
  lsfo_removal: number;
  /** Liquid-to-gas ratio (C67) [gal/kacf] */
  liquid_to_gas: number;
  /** Is dibasic acid (DBA) added? (C68) */
  dibasic_acid: boolean;
  /** Adiabatic saturation temperature (C70) [degF] */
  lsfo_saturation: number;
  /** Reagent feed ratio, mol CaCO3 per mol SO2 removed (C71) */
  limestone_ratio: number;
  /** Solids in the scrubber slurry (C73) [%] */
  slurry_solids: number;
  /** Disposal of the gypsum (C74) */
  disposal: "Stacking" | "Landfill" | "Wallboard";
  /** Number of absorbers (C76) */
  absorber_count: number;
  /** Absorber material (C78) */
  absorber_material: "Alloy" | "Rubber-lined steel";
  /** Absorber pressure drop (C80) [inH2O] */
  absorber_drop: number;
  /** Is the gas reheated? (C81) */
  reheat: boolean;
  /** Amount of reheat (C83) [delta_degF] */
  reheat_amount: number;
  /** Reagent bulk storage (C84) [day] */
  limestone_storage: number;
  /** Reagent cost, delivered (C85) [$/ton] */
  limestone_price: number;
  /** Landfill disposal cost (C86) [$/ton] */
  landfill_price: number;
  /** Stacking disposal cost (C87) [$/ton] */
  stacking_price: number;
  /** Credit for gypsum byproduct (C88) [$/ton] */
  gypsum_price: number;
  /** Maintenance: Reagent feed (C90) [%] */
  lsfo_rate_maintenance_feed: number;
  /** Maintenance: SO2 removal (C91) [%] */
  lsfo_rate_maintenance_removal: number;
  /** Maintenance: Flue gas handling (C92) [%] */
  lsfo_rate_maintenance_gas: number;
  /** Maintenance: Waste and byproduct (C93) [%] */
  lsfo_rate_maintenance_waste: number;
  /** Maintenance: Support equipment (C94) [%] */
  lsfo_rate_maintenance_support: number;
  /** Contingency: Reagent feed (C96) [%] */
  lsfo_rate_contingency_feed: number;
  /** Contingency: SO2 removal (C97) [%] */
  lsfo_rate_contingency_removal: number;
  /** Contingency: Flue gas handling (C98) [%] */
  lsfo_rate_contingency_gas: number;
  /** Contingency: Waste and byproduct (C99) [%] */
  lsfo_rate_contingency_waste: number;
  /** Contingency: Support equipment (C100) [%] */
  lsfo_rate_contingency_support: number;
  /** General facilities: Reagent feed (C102) [%] */
  lsfo_rate_facilities_feed: number;
  /** General facilities: SO2 removal (C103) [%] */
  lsfo_rate_facilities_removal: number;
  /** General facilities: Flue gas handling (C104) [%] */
  lsfo_rate_facilities_gas: number;
  /** General facilities: Waste and byproduct (C105) [%] */
  lsfo_rate_facilities_waste: number;
  /** General facilities: Support equipment (C106) [%] */
  lsfo_rate_facilities_support: number;
  /** Engineering fees: Reagent feed (C108) [%] */
  lsfo_rate_engineering_feed: number;
  /** Engineering fees: SO2 removal (C109) [%] */
  lsfo_rate_engineering_removal: number;
  /** Engineering fees: Flue gas handling (C110) [%] */
  lsfo_rate_engineering_gas: number;
  /** Engineering fees: Waste and byproduct (C111) [%] */
  lsfo_rate_engineering_waste: number;
  /** Engineering fees: Support equipment (C112) [%] */
  lsfo_rate_engineering_support: number;
  /** SO2 removal required (C116) [%] */
  lsd_removal: number;
  /** Adiabatic saturation temperature (C117) [degF] */
  lsd_saturation: number;
  /** Approach to saturation (C118) [delta_degF] */
  approach: number;
  /** Spray dryer outlet temperature (C119) [degF] */
  dryer_temperature: number;
  /** Reagent feed ratio, mol CaO per mol inlet SO2 (C120) */
  lime_ratio: number;
  /** Recycle rate, lb per lb of lime (C122) */
  recycle_ratio: number;
  /** Solids in the recycle slurry (C124) [%] */
  recycle_solids: number;
  /** Number of spray dryers (C125) */
  dryer_count: number;
  /** Spray dryer material (C127) */
  dryer_material: "Alloy" | "Rubber-lined steel";
  /** Spray dryer pressure drop (C129) [inH2O] */
  dryer_drop: number;
  /** Reagent bulk storage (C130) [day] */
  lime_storage: number;
  /** Reagent cost, delivered (C131) [$/ton] */
  lime_price: number;
  /** Dry waste disposal cost (C132) [$/ton] */
  dry_waste_price: number;
  /** Maintenance: Reagent feed (C134) [%] */
  lsd_rate_maintenance_feed: number;
  /** Maintenance: SO2 removal (C135) [%] */
  lsd_rate_maintenance_removal: number;
  /** Maintenance: Flue gas handling (C136) [%] */
  lsd_rate_maintenance_gas: number;
  /** Maintenance: Waste and byproduct (C137) [%] */
  lsd_rate_maintenance_waste: number;
  /** Maintenance: Support equipment (C138) [%] */
  lsd_rate_maintenance_support: number;
  /** Contingency: Reagent feed (C140) [%] */
  lsd_rate_contingency_feed: number;
  /** Contingency: SO2 removal (C141) [%] */
  lsd_rate_contingency_removal: number;
  /** Contingency: Flue gas handling (C142) [%] */
  lsd_rate_contingency_gas: number;
  /** Contingency: Waste and byproduct (C143) [%] */
  lsd_rate_contingency_waste: number;
  /** Contingency: Support equipment (C144) [%] */
  lsd_rate_contingency_support: number;
  /** General facilities: Reagent feed (C146) [%] */
  lsd_rate_facilities_feed: number;
  /** General facilities: SO2 removal (C147) [%] */
  lsd_rate_facilities_removal: number;
  /** General facilities: Flue gas handling (C148) [%] */
  lsd_rate_facilities_gas: number;
  /** General facilities: Waste and byproduct (C149) [%] */
  lsd_rate_facilities_waste: number;
  /** General facilities: Support equipment (C150) [%] */
  lsd_rate_facilities_support: number;
  /** Engineering fees: Reagent feed (C152) [%] */
  lsd_rate_engineering_feed: number;
  /** Engineering fees: SO2 removal (C153) [%] */
  lsd_rate_engineering_removal: number;
  /** Engineering fees: Flue gas handling (C154) [%] */
  lsd_rate_engineering_gas: number;
  /** Engineering fees: Waste and byproduct (C155) [%] */
  lsd_rate_engineering_waste: number;
  /** Engineering fees: Support equipment (C156) [%] */
  lsd_rate_engineering_support: number;
  /** Outlet particulate limit (C160) [lb/MMBtu] */
  pm_limit: number;
  /** Pressure drop (C162) [inH2O] */
  filter_drop: number;
  /** Type (C163) */
  filter_type: "Reverse gas" | "Pulse jet";
  /** Gas-to-cloth ratio (C164) [acfm/ft^2] */
  gas_to_cloth: number;
  /** Bag material (C165) */
  bag_fabric: "Fiberglass" | "Nomex" | "Ryton";
  /** Bag diameter (C167) [in] */
  bag_diameter: number;
  /** Bag length (C168) [ft] */
  bag_length: number;
  /** Bag reach (C169) */
  bag_reach: number;
  /** Compartments out of service (C170) [%] */
  spare_compartments: number;
  /** Bag life (C171) [yr] */
  bag_life: number;
  /** Maintenance, of installed cost (C172) [%] */
  filter_rate_maintenance: number;
  /** Contingency, of installed cost (C173) [%] */
  filter_rate_contingency: number;
  /** General facilities, of installed cost (C174) [%] */
  filter_rate_facilities: number;
  /** Engineering fees, of installed cost (C175) [%] */
  filter_rate_engineering: number;
  /** Strength of the electric field (C177) [kV/cm] */
  field_strength: number;
  /** Plate spacing (C178) [in] */
  plate_spacing: number;
  /** Plate height (C179) [ft] */
  plate_height: number;
  /** Pressure drop (C180) [inH2O] */
  esp_drop: number;
  /** Maintenance, of installed cost (C181) [%] */
  esp_rate_maintenance: number;
  /** Contingency, of installed cost (C182) [%] */
  esp_rate_contingency: number;
  /** General facilities, of installed cost (C183) [%] */
  esp_rate_facilities: number;
  /** Engineering fees, of installed cost (C184) [%] */
  esp_rate_engineering: number;
  /** Stoichiometric ratio of NH3 to NOx (C190) */
  scr_ammonia_ratio: number;
  /** NOx reduction, as a fraction (C191) */
  scr_reduction: number;
  /** Inlet NOx (C192) [lb/MMBtu] */
  scr_inlet_nox: number;
  /** Space velocity, or 0 to calculate it (C193) [1/hr] */
  given_space_velocity: number;
  /** Catalyst life (C194) [yr] */
  catalyst_life: number;
  /** Ammonia cost (C195) [$/ton] */
  scr_ammonia_price: number;
  /** Catalyst cost (C196) [$/ft^3] */
  catalyst_price: number;
  /** Solid waste disposal cost (C197) [$/ton] */
  scr_waste_price: number;
  /** Maintenance, of installed cost (C198) [%] */
  scr_rate_maintenance: number;
  /** Contingency, of installed cost (C199) [%] */
  scr_rate_contingency: number;
  /** General facilities, of installed cost (C200) [%] */
  scr_rate_facilities: number;
  /** Engineering fees, of installed cost (C201) [%] */
  scr_rate_engineering: number;
  /** Number of reactors (C202) */
  reactor_count: number;
  /** Number of air preheaters (C203) */
  preheater_count: number;
  /** Reagent (C207) */
  sncr_reagent: "Urea" | "Ammonia";
  /** Number of injector levels (C208) */
  injector_levels: number;
  /** Number of injectors, or 0 to calculate it (C209) */
  given_injectors: number;
  /** Number of lance levels (C210) */
  lance_levels: number;
  /** Number of lances, or 0 to calculate it (C211) */
  given_lances: number;
  /** Ammonia is injected with (C212) */
  ammonia_carrier: "Steam" | "Air";
  /** NOx reduction, as a fraction (C213) */
  sncr_reduction: number;
  /** Inlet NOx (C214) [lb/MMBtu] */
  sncr_inlet_nox: number;
  /** Stoichiometric ratio of NH3 to NOx (C215) */
  sncr_ammonia_ratio: number;
  /** Stoichiometric ratio of urea to NOx (C216) */
  urea_ratio: number;
  /** Urea cost (C217) [$/ton] */
  urea_price: number;
  /** Ammonia cost (C218) [$/ton] */
  sncr_ammonia_price: number;
  /** Water cost (C219) [$/kgal] */
  water_price: number;
  /** Maintenance, of installed cost (C220) [%] */
  sncr_rate_maintenance: number;
  /** Contingency, of installed cost (C221) [%] */
  sncr_rate_contingency: number;
  /** General facilities, of installed cost (C222) [%] */
  sncr_rate_facilities: number;
  /** Engineering fees, of installed cost (C223) [%] */
  sncr_rate_engineering: number;
  /** NOx reduction, as a fraction (C227) */
  lnb_reduction: number;
  /** Boiler firing (C228) */
  boiler_type: "Tangential" | "Wall";
  /** Retrofit difficulty (C229) */
  lnb_difficulty: "Low" | "Average" | "High";
  /** Maintenance labor, of installed cost (C230) [%] */
  lnb_labor_rate: number;
  /** Maintenance materials, of installed cost (C231) [%] */
  lnb_materials_rate: number;
  /** NOx reduction, as a fraction (C235) */
  ngr_reduction: number;
  /** Gas reburn fraction, or 0 to calculate it (C236) */
  given_reburn_fraction: number;
  /** Waste disposal cost (C237) [$/ton] */
  ngr_waste_price: number;
  /** Natural gas cost (C238) [$/MMBtu] */
  gas_price: number;
  /** Maintenance, of installed cost (C239) [%] */
  ngr_rate_maintenance: number;
  /** Contingency, of installed cost (C240) [%] */
  ngr_rate_contingency: number;
  /** General facilities, of installed cost (C241) [%] */
  ngr_rate_facilities: number;
  /** Engineering fees, of installed cost (C242) [%] */
  ngr_rate_engineering: number;
  /** NOx control (C261) */
  nox_technology: string;
  /** Particulate control (C262) */
  pm_technology: string;
  /** SO2 control (C263) */
  so2_technology: string;
  /** NOx reduction, as a fraction */
  nox_reduction: number;
  /** Technology (C265) */
  nox_cost_technology: string;
  /** NOx removed [ton/yr] */
  nox_cost_removed: number;
  /** NOx control: total capital requirement (TCR) (C266) [$] */
  nox_cost_capital: number;
  /** TCR per kW (C267) [$/kW] */
  nox_cost_capital_per_kw: number;
  /** First year: Fixed O&M: a year (C269) [$/yr] */
  nox_cost_first_fixed_yearly: number;
  /** First year: Fixed O&M: per kW (C270) [$/kW yr] */
  nox_cost_first_fixed_per_kw: number;
  /** First year: Fixed O&M: per kWh (C271) [mills/kWh] */
  nox_cost_first_fixed_per_kwh: number;
  /** First year: Fixed O&M: per ton removed (C272) [$/ton] */
  nox_cost_first_fixed_per_ton: number;
  /** First year: Variable O&M: a year (C273) [$/yr] */
  nox_cost_first_variable_yearly: number;
  /** First year: Variable O&M: per kW (C274) [$/kW yr] */
  nox_cost_first_variable_per_kw: number;
  /** First year: Variable O&M: per kWh (C275) [mills/kWh] */
  nox_cost_first_variable_per_kwh: number;
  /** First year: Variable O&M: per ton removed (C276) [$/ton] */
  nox_cost_first_variable_per_ton: number;
  /** First year: Fixed charges: a year (C277) [$/yr] */
  nox_cost_first_charges_yearly: number;
  /** First year: Fixed charges: per kW (C278) [$/kW yr] */
  nox_cost_first_charges_per_kw: number;
  /** First year: Fixed charges: per kWh (C279) [mills/kWh] */
  nox_cost_first_charges_per_kwh: number;
  /** First year: Fixed charges: per ton removed (C280) [$/ton] */
  nox_cost_first_charges_per_ton: number;
  /** First year: Total: a year (C281) [$/yr] */
  nox_cost_first_total_yearly: number;
  /** First year: Total: per kW (C282) [$/kW yr] */
  nox_cost_first_total_per_kw: number;
  /** First year: Total: per kWh (C283) [mills/kWh] */
  nox_cost_first_total_per_kwh: number;
  /** First year: Total: per ton removed (C284) [$/ton] */
  nox_cost_first_total_per_ton: number;
  /** Levelized, current dollars: Fixed O&M: a year [$/yr] */
  nox_cost_current_fixed_yearly: number;
  /** Levelized, current dollars: Fixed O&M: per kW (C286) [$/kW yr] */
  nox_cost_current_fixed_per_kw: number;
  /** Levelized, current dollars: Fixed O&M: per kWh (C287) [mills/kWh] */
  nox_cost_current_fixed_per_kwh: number;
  /** Levelized, current dollars: Fixed O&M: per ton removed (C288) [$/ton] */
  nox_cost_current_fixed_per_ton: number;
  /** Levelized, current dollars: Variable O&M: a year [$/yr] */
  nox_cost_current_variable_yearly: number;
  /** Levelized, current dollars: Variable O&M: per kW (C289) [$/kW yr] */
  nox_cost_current_variable_per_kw: number;
  /** Levelized, current dollars: Variable O&M: per kWh (C290) [mills/kWh] */
  nox_cost_current_variable_per_kwh: number;
  /** Levelized, current dollars: Variable O&M: per ton removed (C291) [$/ton] */
  nox_cost_current_variable_per_ton: number;
  /** Levelized, current dollars: Fixed charges: a year [$/yr] */
  nox_cost_current_charges_yearly: number;
  /** Levelized, current dollars: Fixed charges: per kW (C292) [$/kW yr] */
  nox_cost_current_charges_per_kw: number;
  /** Levelized, current dollars: Fixed charges: per kWh (C293) [mills/kWh] */
  nox_cost_current_charges_per_kwh: number;
  /** Levelized, current dollars: Fixed charges: per ton removed (C294) [$/ton] */
  nox_cost_current_charges_per_ton: number;
  /** Levelized, current dollars: Total: a year [$/yr] */
  nox_cost_current_total_yearly: number;
  /** Levelized, current dollars: Total: per kW (C295) [$/kW yr] */
  nox_cost_current_total_per_kw: number;
  /** Levelized, current dollars: Total: per kWh (C296) [mills/kWh] */
  nox_cost_current_total_per_kwh: number;
  /** Levelized, current dollars: Total: per ton removed (C297) [$/ton] */
  nox_cost_current_total_per_ton: number;
  /** Levelized, constant dollars: Fixed O&M: a year [$/yr] */
  nox_cost_constant_fixed_yearly: number;
  /** Levelized, constant dollars: Fixed O&M: per kW (C299) [$/kW yr] */
  nox_cost_constant_fixed_per_kw: number;
  /** Levelized, constant dollars: Fixed O&M: per kWh (C300) [mills/kWh] */
  nox_cost_constant_fixed_per_kwh: number;
  /** Levelized, constant dollars: Fixed O&M: per ton removed (C301) [$/ton] */
  nox_cost_constant_fixed_per_ton: number;
  /** Levelized, constant dollars: Variable O&M: a year [$/yr] */
  nox_cost_constant_variable_yearly: number;
  /** Levelized, constant dollars: Variable O&M: per kW (C302) [$/kW yr] */
  nox_cost_constant_variable_per_kw: number;
  /** Levelized, constant dollars: Variable O&M: per kWh (C303) [mills/kWh] */
  nox_cost_constant_variable_per_kwh: number;
  /** Levelized, constant dollars: Variable O&M: per ton removed (C304) [$/ton] */
  nox_cost_constant_variable_per_ton: number;
  /** Levelized, constant dollars: Fixed charges: a year [$/yr] */
  nox_cost_constant_charges_yearly: number;
  /** Levelized, constant dollars: Fixed charges: per kW (C305) [$/kW yr] */
  nox_cost_constant_charges_per_kw: number;
  /** Levelized, constant dollars: Fixed charges: per kWh (C306) [mills/kWh] */
  nox_cost_constant_charges_per_kwh: number;
  /** Levelized, constant dollars: Fixed charges: per ton removed (C307) [$/ton] */
  nox_cost_constant_charges_per_ton: number;
  /** Levelized, constant dollars: Total: a year [$/yr] */
  nox_cost_constant_total_yearly: number;
  /** Levelized, constant dollars: Total: per kW (C308) [$/kW yr] */
  nox_cost_constant_total_per_kw: number;
  /** Levelized, constant dollars: Total: per kWh (C309) [mills/kWh] */
  nox_cost_constant_total_per_kwh: number;
  /** Levelized, constant dollars: Total: per ton removed (C310) [$/ton] */
  nox_cost_constant_total_per_ton: number;
  /** Technology (C312) */
  pm_cost_technology: string;
  /** Particulate removed [ton/yr] */
  pm_cost_removed: number;
  /** Particulate control: total capital requirement (TCR) (C313) [$] */
  pm_cost_capital: number;
  /** TCR per kW (C314) [$/kW] */
  pm_cost_capital_per_kw: number;
  /** First year: Fixed O&M: a year (C316) [$/yr] */
  pm_cost_first_fixed_yearly: number;
  /** First year: Fixed O&M: per kW (C317) [$/kW yr] */
  pm_cost_first_fixed_per_kw: number;
  /** First year: Fixed O&M: per kWh (C318) [mills/kWh] */
  pm_cost_first_fixed_per_kwh: number;
  /** First year: Fixed O&M: per ton removed (C319) [$/ton] */
  pm_cost_first_fixed_per_ton: number;
  /** First year: Variable O&M: a year (C320) [$/yr] */
  pm_cost_first_variable_yearly: number;
  /** First year: Variable O&M: per kW (C321) [$/kW yr] */
  pm_cost_first_variable_per_kw: number;
  /** First year: Variable O&M: per kWh (C322) [mills/kWh] */
  pm_cost_first_variable_per_kwh: number;
  /** First year: Variable O&M: per ton removed (C323) [$/ton] */
  pm_cost_first_variable_per_ton: number;
  /** First year: Fixed charges: a year (C324) [$/yr] */
  pm_cost_first_charges_yearly: number;
  /** First year: Fixed charges: per kW (C325) [$/kW yr] */
  pm_cost_first_charges_per_kw: number;
  /** First year: Fixed charges: per kWh (C326) [mills/kWh] */
  pm_cost_first_charges_per_kwh: number;
  /** First year: Fixed charges: per ton removed (C327) [$/ton] */
  pm_cost_first_charges_per_ton: number;
  /** First year: Total: a year (C328) [$/yr] */
  pm_cost_first_total_yearly: number;
  /** First year: Total: per kW (C329) [$/kW yr] */
  pm_cost_first_total_per_kw: number;
  /** First year: Total: per kWh (C330) [mills/kWh] */
  pm_cost_first_total_per_kwh: number;
  /** First year: Total: per ton removed (C331) [$/ton] */
  pm_cost_first_total_per_ton: number;
  /** Levelized, current dollars: Fixed O&M: a year [$/yr] */
  pm_cost_current_fixed_yearly: number;
  /** Levelized, current dollars: Fixed O&M: per kW (C333) [$/kW yr] */
  pm_cost_current_fixed_per_kw: number;
  /** Levelized, current dollars: Fixed O&M: per kWh (C334) [mills/kWh] */
  pm_cost_current_fixed_per_kwh: number;
  /** Levelized, current dollars: Fixed O&M: per ton removed (C335) [$/ton] */
  pm_cost_current_fixed_per_ton: number;
  /** Levelized, current dollars: Variable O&M: a year [$/yr] */
  pm_cost_current_variable_yearly: number;
  /** Levelized, current dollars: Variable O&M: per kW (C336) [$/kW yr] */
  pm_cost_current_variable_per_kw: number;
  /** Levelized, current dollars: Variable O&M: per kWh (C337) [mills/kWh] */
  pm_cost_current_variable_per_kwh: number;
  /** Levelized, current dollars: Variable O&M: per ton removed (C338) [$/ton] */
  pm_cost_current_variable_per_ton: number;
  /** Levelized, current dollars: Fixed charges: a year [$/yr] */
  pm_cost_current_charges_yearly: number;
  /** Levelized, current dollars: Fixed charges: per kW (C339) [$/kW yr] */
  pm_cost_current_charges_per_kw: number;
  /** Levelized, current dollars: Fixed charges: per kWh (C340) [mills/kWh] */
  pm_cost_current_charges_per_kwh: number;
  /** Levelized, current dollars: Fixed charges: per ton removed (C341) [$/ton] */
  pm_cost_current_charges_per_ton: number;
  /** Levelized, current dollars: Total: a year [$/yr] */
  pm_cost_current_total_yearly: number;
  /** Levelized, current dollars: Total: per kW (C342) [$/kW yr] */
  pm_cost_current_total_per_kw: number;
  /** Levelized, current dollars: Total: per kWh (C343) [mills/kWh] */
  pm_cost_current_total_per_kwh: number;
  /** Levelized, current dollars: Total: per ton removed (C344) [$/ton] */
  pm_cost_current_total_per_ton: number;
  /** Levelized, constant dollars: Fixed O&M: a year [$/yr] */
  pm_cost_constant_fixed_yearly: number;
  /** Levelized, constant dollars: Fixed O&M: per kW (C346) [$/kW yr] */
  pm_cost_constant_fixed_per_kw: number;
  /** Levelized, constant dollars: Fixed O&M: per kWh (C347) [mills/kWh] */
  pm_cost_constant_fixed_per_kwh: number;
  /** Levelized, constant dollars: Fixed O&M: per ton removed (C348) [$/ton] */
  pm_cost_constant_fixed_per_ton: number;
  /** Levelized, constant dollars: Variable O&M: a year [$/yr] */
  pm_cost_constant_variable_yearly: number;
  /** Levelized, constant dollars: Variable O&M: per kW (C349) [$/kW yr] */
  pm_cost_constant_variable_per_kw: number;
  /** Levelized, constant dollars: Variable O&M: per kWh (C350) [mills/kWh] */
  pm_cost_constant_variable_per_kwh: number;
  /** Levelized, constant dollars: Variable O&M: per ton removed (C351) [$/ton] */
  pm_cost_constant_variable_per_ton: number;
  /** Levelized, constant dollars: Fixed charges: a year [$/yr] */
  pm_cost_constant_charges_yearly: number;
  /** Levelized, constant dollars: Fixed charges: per kW (C352) [$/kW yr] */
  pm_cost_constant_charges_per_kw: number;
  /** Levelized, constant dollars: Fixed charges: per kWh (C353) [mills/kWh] */
  pm_cost_constant_charges_per_kwh: number;
  /** Levelized, constant dollars: Fixed charges: per ton removed (C354) [$/ton] */
  pm_cost_constant_charges_per_ton: number;
  /** Levelized, constant dollars: Total: a year [$/yr] */
  pm_cost_constant_total_yearly: number;
  /** Levelized, constant dollars: Total: per kW (C355) [$/kW yr] */
  pm_cost_constant_total_per_kw: number;
  /** Levelized, constant dollars: Total: per kWh (C356) [mills/kWh] */
  pm_cost_constant_total_per_kwh: number;
  /** Levelized, constant dollars: Total: per ton removed (C357) [$/ton] */
  pm_cost_constant_total_per_ton: number;
  /** Technology (C359) */
  so2_cost_technology: string;
  /** SO2 removed [ton/yr] */
  so2_cost_removed: number;
  /** SO2 control: total capital requirement (TCR) (C360) [$] */
  so2_cost_capital: number;
  /** TCR per kW (C361) [$/kW] */
  so2_cost_capital_per_kw: number;
  /** First year: Fixed O&M: a year (C363) [$/yr] */
  so2_cost_first_fixed_yearly: number;
  /** First year: Fixed O&M: per kW (C364) [$/kW yr] */
  so2_cost_first_fixed_per_kw: number;
  /** First year: Fixed O&M: per kWh (C365) [mills/kWh] */
  so2_cost_first_fixed_per_kwh: number;
  /** First year: Fixed O&M: per ton removed (C366) [$/ton] */
  so2_cost_first_fixed_per_ton: number;
  /** First year: Variable O&M: a year (C367) [$/yr] */
  so2_cost_first_variable_yearly: number;
  /** First year: Variable O&M: per kW (C368) [$/kW yr] */
  so2_cost_first_variable_per_kw: number;
  /** First year: Variable O&M: per kWh (C369) [mills/kWh] */
  so2_cost_first_variable_per_kwh: number;
  /** First year: Variable O&M: per ton removed (C370) [$/ton] */
  so2_cost_first_variable_per_ton: number;
  /** First year: Fixed charges: a year (C371) [$/yr] */
  so2_cost_first_charges_yearly: number;
  /** First year: Fixed charges: per kW (C372) [$/kW yr] */
  so2_cost_first_charges_per_kw: number;
  /** First year: Fixed charges: per kWh (C373) [mills/kWh] */
  so2_cost_first_charges_per_kwh: number;
  /** First year: Fixed charges: per ton removed (C374) [$/ton] */
  so2_cost_first_charges_per_ton: number;
  /** First year: Total: a year (C375) [$/yr] */
  so2_cost_first_total_yearly: number;
  /** First year: Total: per kW (C376) [$/kW yr] */
  so2_cost_first_total_per_kw: number;
  /** First year: Total: per kWh (C377) [mills/kWh] */
  so2_cost_first_total_per_kwh: number;
  /** First year: Total: per ton removed (C378) [$/ton] */
  so2_cost_first_total_per_ton: number;
  /** Levelized, current dollars: Fixed O&M: a year [$/yr] */
  so2_cost_current_fixed_yearly: number;
  /** Levelized, current dollars: Fixed O&M: per kW (C380) [$/kW yr] */
  so2_cost_current_fixed_per_kw: number;
  /** Levelized, current dollars: Fixed O&M: per kWh (C381) [mills/kWh] */
  so2_cost_current_fixed_per_kwh: number;
  /** Levelized, current dollars: Fixed O&M: per ton removed (C382) [$/ton] */
  so2_cost_current_fixed_per_ton: number;
  /** Levelized, current dollars: Variable O&M: a year [$/yr] */
  so2_cost_current_variable_yearly: number;
  /** Levelized, current dollars: Variable O&M: per kW (C383) [$/kW yr] */
  so2_cost_current_variable_per_kw: number;
  /** Levelized, current dollars: Variable O&M: per kWh (C384) [mills/kWh] */
  so2_cost_current_variable_per_kwh: number;
  /** Levelized, current dollars: Variable O&M: per ton removed (C385) [$/ton] */
  so2_cost_current_variable_per_ton: number;
  /** Levelized, current dollars: Fixed charges: a year [$/yr] */
  so2_cost_current_charges_yearly: number;
  /** Levelized, current dollars: Fixed charges: per kW (C386) [$/kW yr] */
  so2_cost_current_charges_per_kw: number;
  /** Levelized, current dollars: Fixed charges: per kWh (C387) [mills/kWh] */
  so2_cost_current_charges_per_kwh: number;
  /** Levelized, current dollars: Fixed charges: per ton removed (C388) [$/ton] */
  so2_cost_current_charges_per_ton: number;
  /** Levelized, current dollars: Total: a year [$/yr] */
  so2_cost_current_total_yearly: number;
  /** Levelized, current dollars: Total: per kW (C389) [$/kW yr] */
  so2_cost_current_total_per_kw: number;
  /** Levelized, current dollars: Total: per kWh (C390) [mills/kWh] */
  so2_cost_current_total_per_kwh: number;
  /** Levelized, current dollars: Total: per ton removed (C391) [$/ton] */
  so2_cost_current_total_per_ton: number;
  /** Levelized, constant dollars: Fixed O&M: a year [$/yr] */
  so2_cost_constant_fixed_yearly: number;
  /** Levelized, constant dollars: Fixed O&M: per kW (C393) [$/kW yr] */
  so2_cost_constant_fixed_per_kw: number;
  /** Levelized, constant dollars: Fixed O&M: per kWh (C394) [mills/kWh] */
  so2_cost_constant_fixed_per_kwh: number;
  /** Levelized, constant dollars: Fixed O&M: per ton removed (C395) [$/ton] */
  so2_cost_constant_fixed_per_ton: number;
  /** Levelized, constant dollars: Variable O&M: a year [$/yr] */
  so2_cost_constant_variable_yearly: number;
  /** Levelized, constant dollars: Variable O&M: per kW (C396) [$/kW yr] */
  so2_cost_constant_variable_per_kw: number;
  /** Levelized, constant dollars: Variable O&M: per kWh (C397) [mills/kWh] */
  so2_cost_constant_variable_per_kwh: number;
  /** Levelized, constant dollars: Variable O&M: per ton removed (C398) [$/ton] */
  so2_cost_constant_variable_per_ton: number;
  /** Levelized, constant dollars: Fixed charges: a year [$/yr] */
  so2_cost_constant_charges_yearly: number;
  /** Levelized, constant dollars: Fixed charges: per kW (C399) [$/kW yr] */
  so2_cost_constant_charges_per_kw: number;
  /** Levelized, constant dollars: Fixed charges: per kWh (C400) [mills/kWh] */
  so2_cost_constant_charges_per_kwh: number;
  /** Levelized, constant dollars: Fixed charges: per ton removed (C401) [$/ton] */
  so2_cost_constant_charges_per_ton: number;
  /** Levelized, constant dollars: Total: a year [$/yr] */
  so2_cost_constant_total_yearly: number;
  /** Levelized, constant dollars: Total: per kW (C402) [$/kW yr] */
  so2_cost_constant_total_per_kw: number;
  /** Levelized, constant dollars: Total: per kWh (C403) [mills/kWh] */
  so2_cost_constant_total_per_kwh: number;
  /** Levelized, constant dollars: Total: per ton removed (C404) [$/ton] */
  so2_cost_constant_total_per_ton: number;
  /** CaCO3 in the limestone (D53) [%] */
  "cc.limestone_purity": number;
  /** CaO in the lime (D79) [%] */
  "cc.lime_purity": number;
  /** Molar mass of CaSO3·½H2O [lb/lbmol] */
  "cc.sulfite_molar_mass": number;
  /** Lime feed ratio for the coal of Case 1 */
  "cc.case_1_lime_ratio": number;
  /** Moles of N2 in air per mole of O2 */
  "cc.nitrogen_per_oxygen": number;
  /** Moles of H2O per mole of dry air */
  "cc.molar_humidity": number;
  /** Hours a year at full load [hr/yr] */
  "cc.operating_hours": number;
  /** Generation [MWh/yr] */
  "cc.generation": number;
  /** Molar heat capacity: CO2 (C229) [Btu/lbmol degF] */
  "cc.stack_molar_heat_CO2": number;
  /** Molar heat capacity: N2 (C230) [Btu/lbmol degF] */
  "cc.stack_molar_heat_N2": number;
  /** Molar heat capacity: SO2 (C233) [Btu/lbmol degF] */
  "cc.stack_molar_heat_SO2": number;
  /** Molar heat capacity: O2 (C228) [Btu/lbmol degF] */
  "cc.stack_molar_heat_O2": number;
  /** Molar heat capacity: HCl (C234) [Btu/lbmol degF] */
  "cc.stack_molar_heat_HCl": number;
  /** Molar heat capacity: NOx (C232) [Btu/lbmol degF] */
  "cc.stack_molar_heat_NOx": number;
  /** Molar heat capacity: H2O (C231) [Btu/lbmol degF] */
  "cc.stack_molar_heat_H2O": number;
  /** Stack outlet temperature (C235) [degC] */
  "cc.stack_warm_c": number;
  /** Stack outlet temperature, absolute (C236) [K] */
  "cc.stack_warm_k": number;
  /** Reference temperature (C237) [degC] */
  "cc.stack_cool_c": number;
  /** Reference temperature, absolute (C238) [K] */
  "cc.stack_cool_k": number;
  /** Own coal, as received: Moisture [%] */
  "cc.own_moisture": number | null;
  /** Own coal, as received: Carbon [%] */
  "cc.own_carbon": number | null;
  /** Own coal, as received: Hydrogen [%] */
  "cc.own_hydrogen": number | null;
  /** Own coal, as received: Nitrogen [%] */
  "cc.own_nitrogen": number | null;
  /** Own coal, as received: Chlorine [%] */
  "cc.own_chlorine": number | null;
  /** Own coal, as received: Sulfur [%] */
  "cc.own_sulfur": number | null;
  /** Own coal, as received: Ash [%] */
  "cc.own_ash": number | null;
  /** Own coal, as received: Oxygen [%] */
  "cc.own_oxygen": number | null;
  /** Own coal: Volatile matter [%] */
  "cc.own_volatiles": number;
  /** Own coal: Fixed carbon [%] */
  "cc.own_fixed_carbon": number;
  /** Own coal: Cost [$/MMBtu] */
  "cc.own_price": number;
  /** Ash of own coal: SiO2 [%] */
  "cc.own_ash_oxide_SiO2": number;
  /** Ash of own coal: Al2O3 [%] */
  "cc.own_ash_oxide_Al2O3": number;
  /** Ash of own coal: TiO2 [%] */
  "cc.own_ash_oxide_TiO2": number;
  /** Ash of own coal: Fe2O3 [%] */
  "cc.own_ash_oxide_Fe2O3": number;
  /** Ash of own coal: CaO [%] */
  "cc.own_ash_oxide_CaO": number;
  /** Ash of own coal: MgO [%] */
  "cc.own_ash_oxide_MgO": number;
  /** Ash of own coal: Na2O [%] */
  "cc.own_ash_oxide_Na2O": number;
  /** Ash of own coal: K2O [%] */
  "cc.own_ash_oxide_K2O": number;
  /** Ash of own coal: P2O5 [%] */
  "cc.own_ash_oxide_P2O5": number;
  /** Ash of own coal: SO3 [%] */
  "cc.own_ash_oxide_SO3": number;
  /** Ash of own coal: Unaccounted for [%] */
  "cc.own_ash_oxide_other": number;
  /** Proximate analysis: Moisture (E312) [%] */
  "cc.proximate_moisture": number;
  /** Proximate analysis: Volatile matter (E313) [%] */
  "cc.proximate_volatiles": number;
  /** Proximate analysis: Fixed carbon (E314) [%] */
  "cc.proximate_fixed_carbon": number;
  /** Proximate analysis: Ash (E315) [%] */
  "cc.proximate_ash": number;
  /** Proximate analysis: Total (E316) [%] */
  "cc.proximate_total": number;
  /** Ultimate analysis: Moisture (E319) [%] */
  "cc.ultimate_moisture": number;
  /** Ultimate analysis: Carbon (E320) [%] */
  "cc.ultimate_carbon": number;
  /** Ultimate analysis: Hydrogen (E321) [%] */
  "cc.ultimate_hydrogen": number;
  /** Ultimate analysis: Nitrogen (E322) [%] */
  "cc.ultimate_nitrogen": number;
  /** Ultimate analysis: Chlorine (E323) [%] */
  "cc.ultimate_chlorine": number;
  /** Ultimate analysis: Sulfur (E324) [%] */
  "cc.ultimate_sulfur": number;
  /** Ultimate analysis: Ash (E325) [%] */
  "cc.ultimate_ash": number;
  /** Ultimate analysis: Oxygen (E326) [%] */
  "cc.ultimate_oxygen": number;
  /** Ultimate analysis: Total (E327) [%] */
  "cc.ultimate_total": number;
  /** Heating value by the modified Mott-Spooner formula [Btu/lb] */
  "cc.mott_spooner": number;
  /** Higher heating value (E330) [Btu/lb] */
  "cc.heating_value": number;
  /** Coal cost (E331) [$/MMBtu] */
  "cc.coal_price": number;
  /** Ash analysis: SiO2 (E333) [%] */
  "cc.ash_oxide_SiO2": number;
  /** Ash analysis: Al2O3 (E334) [%] */
  "cc.ash_oxide_Al2O3": number;
  /** Ash analysis: TiO2 (E335) [%] */
  "cc.ash_oxide_TiO2": number;
  /** Ash analysis: Fe2O3 (E336) [%] */
  "cc.ash_oxide_Fe2O3": number;
  /** Ash analysis: CaO (E337) [%] */
  "cc.ash_oxide_CaO": number;
  /** Ash analysis: MgO (E338) [%] */
  "cc.ash_oxide_MgO": number;
  /** Ash analysis: Na2O (E339) [%] */
  "cc.ash_oxide_Na2O": number;
  /** Ash analysis: K2O (E340) [%] */
  "cc.ash_oxide_K2O": number;
  /** Ash analysis: P2O5 (E341) [%] */
  "cc.ash_oxide_P2O5": number;
  /** Ash analysis: SO3 (E342) [%] */
  "cc.ash_oxide_SO3": number;
  /** Ash analysis: Unaccounted for (E343) [%] */
  "cc.ash_oxide_other": number;
  /** Ash analysis: Total (E344) [%] */
  "cc.ash_oxide_total": number;
  /** Proximate: Moisture (E347) [lb/MMBtu] */
  "cc.proximate_mass_moisture": number;
  /** Proximate: Volatile matter (E348) [lb/MMBtu] */
  "cc.proximate_mass_volatiles": number;
  /** Proximate: Fixed carbon (E349) [lb/MMBtu] */
  "cc.proximate_mass_fixed_carbon": number;
  /** Proximate: Ash (E350) [lb/MMBtu] */
  "cc.proximate_mass_ash": number;
  /** Proximate: Total (E351) [lb/MMBtu] */
  "cc.proximate_mass_total": number;
  /** Ultimate: Moisture (E354) [lb/MMBtu] */
  "cc.fuel_mass_moisture": number;
  /** Ultimate: Carbon (E355) [lb/MMBtu] */
  "cc.fuel_mass_carbon": number;
  /** Ultimate: Hydrogen (E356) [lb/MMBtu] */
  "cc.fuel_mass_hydrogen": number;
  /** Ultimate: Nitrogen (E357) [lb/MMBtu] */
  "cc.fuel_mass_nitrogen": number;
  /** Ultimate: Chlorine (E358) [lb/MMBtu] */
  "cc.fuel_mass_chlorine": number;
  /** Ultimate: Sulfur (E359) [lb/MMBtu] */
  "cc.fuel_mass_sulfur": number;
  /** Ultimate: Ash (E360) [lb/MMBtu] */
  "cc.fuel_mass_ash": number;
  /** Ultimate: Oxygen (E361) [lb/MMBtu] */
  "cc.fuel_mass_oxygen": number;
  /** Ultimate: Total (E362) [lb/MMBtu] */
  "cc.fuel_mass_total": number;
  /** Ultimate, molar: Moisture (E365) [lbmol/MMBtu] */
  "cc.fuel_moles_moisture": number;
  /** Ultimate, molar: Carbon (E366) [lbmol/MMBtu] */
  "cc.fuel_moles_carbon": number;
  /** Ultimate, molar: Hydrogen (E367) [lbmol/MMBtu] */
  "cc.fuel_moles_hydrogen": number;
  /** Ultimate, molar: Nitrogen (E368) [lbmol/MMBtu] */
  "cc.fuel_moles_nitrogen": number;
  /** Ultimate, molar: Chlorine (E369) [lbmol/MMBtu] */
  "cc.fuel_moles_chlorine": number;
  /** Ultimate, molar: Sulfur (E370) [lbmol/MMBtu] */
  "cc.fuel_moles_sulfur": number;
  /** Ultimate, molar: Ash (E371) [lbmol/MMBtu] */
  "cc.fuel_moles_ash": number;
  /** Ultimate, molar: Oxygen (E372) [lbmol/MMBtu] */
  "cc.fuel_moles_oxygen": number;
  /** O2 supplied, theoretical and excess (E380) [lbmol/MMBtu] */
  "cc.oxygen_supplied": number;
  /** N2 supplied with it [lbmol/MMBtu] */
  "cc.nitrogen_supplied": number;
  /** Theoretical wet air (E417) [lb/MMBtu] */
  "cc.theoretical_air": number;
  /** NOx formed (E425) [lb/MMBtu] */
  "cc.nox_formed": number;
  /** Carbon loss (E426) [lbmol/MMBtu] */
  "cc.unburned_carbon": number;
  /** Moles: CO2 (E376) [lbmol/MMBtu] */
  "cc.economizer_moles_CO2": number;
  /** Moles: N2 (E381) [lbmol/MMBtu] */
  "cc.economizer_moles_N2": number;
  /** Moles: SO2 (E379) [lbmol/MMBtu] */
  "cc.economizer_moles_SO2": number;
  /** Moles: O2 (E382) [lbmol/MMBtu] */
  "cc.economizer_moles_O2": number;
  /** Moles: HCl (E378) [lbmol/MMBtu] */
  "cc.economizer_moles_HCl": number;
  /** Moles: NOx (E377) [lbmol/MMBtu] */
  "cc.economizer_moles_NOx": number;
  /** Moles: H2O (E383) [lbmol/MMBtu] */
  "cc.economizer_moles_H2O": number;
  /** Moles: Total dry (E384) [lbmol/MMBtu] */
  "cc.economizer_dry_moles": number;
  /** Moles: Total wet (E385) [lbmol/MMBtu] */
  "cc.economizer_wet_moles": number;
  /** Wet gas by volume: CO2 (E389) [%] */
  "cc.economizer_wet_share_CO2": number;
  /** Wet gas by volume: N2 (E390) [%] */
  "cc.economizer_wet_share_N2": number;
  /** Wet gas by volume: SO2 (E393) [ppmv] */
  "cc.economizer_wet_share_SO2": number;
  /** Wet gas by volume: O2 (E388) [%] */
  "cc.economizer_wet_share_O2": number;
  /** Wet gas by volume: HCl (E392) [ppmv] */
  "cc.economizer_wet_share_HCl": number;
  /** Wet gas by volume: NOx (E391) [ppmv] */
  "cc.economizer_wet_share_NOx": number;
  /** Wet gas by volume: H2O (E394) [%] */
  "cc.economizer_wet_share_H2O": number;
  /** Dry gas by volume: CO2 (E398) [%] */
  "cc.economizer_dry_share_CO2": number;
  /** Dry gas by volume: N2 (E399) [%] */
  "cc.economizer_dry_share_N2": number;
  /** Dry gas by volume: SO2 (E402) [ppmv] */
  "cc.economizer_dry_share_SO2": number;
  /** Dry gas by volume: O2 (E397) [%] */
  "cc.economizer_dry_share_O2": number;
  /** Dry gas by volume: HCl (E401) [ppmv] */
  "cc.economizer_dry_share_HCl": number;
  /** Dry gas by volume: NOx (E400) [ppmv] */
  "cc.economizer_dry_share_NOx": number;
  /** Dry gas by volume: H2O (E403) [%] */
  "cc.economizer_dry_share_H2O": number;
  /** Mass: CO2 (E408) [lb/MMBtu] */
  "cc.economizer_mass_CO2": number;
  /** Mass: N2 (E409) [lb/MMBtu] */
  "cc.economizer_mass_N2": number;
  /** Mass: SO2 (E412) [lb/MMBtu] */
  "cc.economizer_mass_SO2": number;
  /** Mass: O2 (E407) [lb/MMBtu] */
  "cc.economizer_mass_O2": number;
  /** Mass: HCl (E411) [lb/MMBtu] */
  "cc.economizer_mass_HCl": number;
  /** Mass: NOx (E410) [lb/MMBtu] */
  "cc.economizer_mass_NOx": number;
  /** Mass: H2O (E413) [lb/MMBtu] */
  "cc.economizer_mass_H2O": number;
  /** Mass: Total dry (E414) [lb/MMBtu] */
  "cc.economizer_dry_mass": number;
  /** Mass: Total wet (E415) [lb/MMBtu] */
  "cc.economizer_wet_mass": number;
  /** H2O by weight (E416) [%] */
  "cc.economizer_water_share": number;
  /** Total wet air (E418) [lb/MMBtu] */
  "cc.economizer_wet_air": number;
  /** Molar mass of the wet gas (E419) [lb/lbmol] */
  "cc.economizer_molar_mass": number;
  /** Flue gas per unit of heat (E496) [scf/MMBtu] */
  "cc.economizer_volume": number;
  /** Flue gas (E497) [scfm] */
  "cc.economizer_gas_flow": number;
  /** Wet flue gas (E498) [lb/hr] */
  "cc.economizer_gas_rate": number;
  /** Wet air (E499) [scfm] */
  "cc.economizer_air_flow": number;
  /** Wet air, by mass (E500) [lb/hr] */
  "cc.economizer_air_rate": number;
  /** Total air (E501) [%] */
  "cc.economizer_air_ratio": number;
  /** Excess air (E502) [%] */
  "cc.economizer_excess_air": number;
  /** Dry air leaking in (E441) [lbmol/MMBtu] */
  "cc.dry_leak": number;
  /** Wet air leaking in (E442) [lbmol/MMBtu] */
  "cc.wet_leak": number;
  /** Wet air leakage (E510) [scfm] */
  "cc.leak_flow": number;
  /** Wet air leakage, by mass (E511) [lb/hr] */
  "cc.leak_rate": number;
  /** Moles: CO2 (E431) [lbmol/MMBtu] */
  "cc.air_heater_moles_CO2": number;
  /** Moles: N2 (E435) [lbmol/MMBtu] */
  "cc.air_heater_moles_N2": number;
  /** Moles: SO2 (E434) [lbmol/MMBtu] */
  "cc.air_heater_moles_SO2": number;
  /** Moles: O2 (E436) [lbmol/MMBtu] */
  "cc.air_heater_moles_O2": number;
  /** Moles: HCl (E433) [lbmol/MMBtu] */
  "cc.air_heater_moles_HCl": number;
  /** Moles: NOx (E432) [lbmol/MMBtu] */
  "cc.air_heater_moles_NOx": number;
  /** Moles: H2O (E437) [lbmol/MMBtu] */
  "cc.air_heater_moles_H2O": number;
  /** Moles: Total dry (E438) [lbmol/MMBtu] */
  "cc.air_heater_dry_moles": number;
  /** Moles: Total wet (E439) [lbmol/MMBtu] */
  "cc.air_heater_wet_moles": number;
  /** Wet gas by volume: CO2 (E446) [%] */
  "cc.air_heater_wet_share_CO2": number;
  /** Wet gas by volume: N2 (E447) [%] */
  "cc.air_heater_wet_share_N2": number;
  /** Wet gas by volume: SO2 (E450) [ppmv] */
  "cc.air_heater_wet_share_SO2": number;
  /** Wet gas by volume: O2 (E445) [%] */
  "cc.air_heater_wet_share_O2": number;
  /** Wet gas by volume: HCl (E449) [ppmv] */
  "cc.air_heater_wet_share_HCl": number;
  /** Wet gas by volume: NOx (E448) [ppmv] */
  "cc.air_heater_wet_share_NOx": number;
  /** Wet gas by volume: H2O (E451) [%] */
  "cc.air_heater_wet_share_H2O": number;
  /** Wet gas by volume: Total (E452) [%] */
  "cc.air_heater_wet_share_total": number;
  /** Dry gas by volume: CO2 (E456) [%] */
  "cc.air_heater_dry_share_CO2": number;
  /** Dry gas by volume: N2 (E457) [%] */
  "cc.air_heater_dry_share_N2": number;
  /** Dry gas by volume: SO2 (E460) [ppmv] */
  "cc.air_heater_dry_share_SO2": number;
  /** Dry gas by volume: O2 (E455) [%] */
  "cc.air_heater_dry_share_O2": number;
  /** Dry gas by volume: HCl (E459) [ppmv] */
  "cc.air_heater_dry_share_HCl": number;
  /** Dry gas by volume: NOx (E458) [ppmv] */
  "cc.air_heater_dry_share_NOx": number;
  /** Dry gas by volume: H2O (E461) [%] */
  "cc.air_heater_dry_share_H2O": number;
  /** Dry gas by volume: Total (E462) [%] */
  "cc.air_heater_dry_share_total": number;
  /** Mass: CO2 (E467) [lb/MMBtu] */
  "cc.air_heater_mass_CO2": number;
  /** Mass: N2 (E468) [lb/MMBtu] */
  "cc.air_heater_mass_N2": number;
  /** Mass: SO2 (E471) [lb/MMBtu] */
  "cc.air_heater_mass_SO2": number;
  /** Mass: O2 (E466) [lb/MMBtu] */
  "cc.air_heater_mass_O2": number;
  /** Mass: HCl (E470) [lb/MMBtu] */
  "cc.air_heater_mass_HCl": number;
  /** Mass: NOx (E469) [lb/MMBtu] */
  "cc.air_heater_mass_NOx": number;
  /** Mass: H2O (E472) [lb/MMBtu] */
  "cc.air_heater_mass_H2O": number;
  /** Mass: Total dry (E473) [lb/MMBtu] */
  "cc.air_heater_dry_mass": number;
  /** Mass: Total wet (E474) [lb/MMBtu] */
  "cc.air_heater_wet_mass": number;
  /** H2O by weight (E475) [%] */
  "cc.air_heater_water_share": number;
  /** Total wet air (E476) [lb/MMBtu] */
  "cc.air_heater_wet_air": number;
  /** Molar mass of the wet gas (E477) [lb/lbmol] */
  "cc.air_heater_molar_mass": number;
  /** Flue gas per unit of heat (E505) [scf/MMBtu] */
  "cc.air_heater_volume": number;
  /** Flue gas (E506) [scfm] */
  "cc.air_heater_gas_flow": number;
  /** Wet flue gas (E507) [lb/hr] */
  "cc.air_heater_gas_rate": number;
  /** Wet air (E508) [scfm] */
  "cc.air_heater_air_flow": number;
  /** Wet air, by mass (E509) [lb/hr] */
  "cc.air_heater_air_rate": number;
  /** Equivalent total air (E512) [%] */
  "cc.air_heater_air_ratio": number;
  /** Equivalent excess air (E513) [%] */
  "cc.air_heater_excess_air": number;
  /** Temperature (E514) [degF] */
  "cc.duct_temperature": number;
  /** Pressure (E515) [inH2O] */
  "cc.duct_pressure": number;
  /** Absolute pressure [inHg] */
  "cc.duct_absolute_pressure": number;
  /** Standard flow [scfm] */
  "cc.duct_standard_flow": number;
  /** Actual flow (E516) [acfm] */
  "cc.duct_actual_flow": number;
  /** Loss to dry gas (E480) [%] */
  "cc.dry_gas_loss": number;
  /** Loss to moisture (E481) [%] */
  "cc.moisture_loss": number;
  /** Loss to unburned carbon (E482) [%] */
  "cc.carbon_loss": number;
  /** Loss to radiation (E483) [%] */
  "cc.radiation_loss": number;
  /** Manufacturer's margin (E484) [%] */
  "cc.margin": number;
  /** Loss to ash (E485) [%] */
  "cc.ash_loss": number;
  /** Total losses (E486) [%] */
  "cc.losses": number;
  /** Boiler efficiency (E488) [%] */
  "cc.boiler_efficiency": number;
  /** Heat input to the boiler (E491) [MMBtu/hr] */
  "cc.heat_input": number;
  /** Coal to the boiler (E492) [ton/hr] */
  "cc.coal_rate": number;
  /** Coal per unit of heat (E493) [lb/MMBtu] */
  "cc.coal_per_heat": number;
  /** Total ash per unit of heat (E421) [lb/MMBtu] */
  "cc.ash_per_heat": number;
  /** Fly ash per unit of heat (E422) [lb/MMBtu] */
  "cc.fly_ash_per_heat": number;
  /** Bottom ash per unit of heat (E423) [lb/MMBtu] */
  "cc.bottom_ash_per_heat": number;
  /** Fly ash (E519) [ton/hr] */
  "cc.fly_ash_rate": number;
  /** Bottom ash (E520) [ton/hr] */
  "cc.bottom_ash_rate": number;
  /** Total ash (E521) [ton/hr] */
  "cc.ash_rate": number;
  /** From 1998: Escalation [$/$1998] */
  "cc.since_1998_escalation": number;
  /** From 1990: Escalation [$/$1990] */
  "cc.since_1990_escalation": number;
  /** Construction period (E528) [yr] */
  "cc.construction_period": number;
  /** Current dollars: P/A factor (E531) */
  "cc.current_present_worth": number;
  /** Current dollars: A/P factor (E532) */
  "cc.current_annuity": number;
  /** Current dollars: P/AE factor of consumables (E534) */
  "cc.current_consumables_worth": number;
  /** Current dollars: P/AE factor of capital (E535) */
  "cc.current_capital_worth": number;
  /** Current dollars: Levelization factor of consumables (E537) */
  "cc.current_consumables_factor": number;
  /** Current dollars: Levelization factor of capital (E538) */
  "cc.current_capital_factor": number;
  /** Constant dollars: P/A factor (E541) */
  "cc.constant_present_worth": number;
  /** Constant dollars: A/P factor (E542) */
  "cc.constant_annuity": number;
  /** Constant dollars: P/AE factor of consumables (E544) */
  "cc.constant_consumables_worth": number;
  /** Constant dollars: P/AE factor of capital (E545) */
  "cc.constant_capital_worth": number;
  /** Constant dollars: Levelization factor of consumables (E547) */
  "cc.constant_consumables_factor": number;
  /** Constant dollars: Levelization factor of capital (E548) */
  "cc.constant_capital_factor": number;
  /** Z, the growth of funds over escalation (E550) */
  "cc.funds_growth": number;
  /** 1 year: AFDC factor (D557) */
  "cc.one_year_funds_factor": number;
  /** 1 year: TCE factor (E557) */
  "cc.one_year_cash_factor": number;
  /** 2 years: AFDC factor (D558) */
  "cc.two_years_funds_factor": number;
  /** 2 years: TCE factor (E558) */
  "cc.two_years_cash_factor": number;
  /** 3 years: AFDC factor (D559) */
  "cc.three_years_funds_factor": number;
  /** 3 years: TCE factor (E559) */
  "cc.three_years_cash_factor": number;
  /** 4 years: AFDC factor (D560) */
  "cc.four_years_funds_factor": number;
  /** 4 years: TCE factor (E560) */
  "cc.four_years_cash_factor": number;
  /** 5 years: AFDC factor (D561) */
  "cc.five_years_funds_factor": number;
  /** 5 years: TCE factor (E561) */
  "cc.five_years_cash_factor": number;
  /** 6 years: AFDC factor (D562) */
  "cc.six_years_funds_factor": number;
  /** 6 years: TCE factor (E562) */
  "cc.six_years_cash_factor": number;
  /** This unit: AFDC factor */
  "cc.building_funds_factor": number;
  /** This unit: TCE factor */
  "cc.building_cash_factor": number;
  /** Ammonia for each lb of NOx, mole for mole [lb/lb] */
  "nox.ammonia_per_nox": number;
  /** Urea for each lb of NOx, at a ratio of 1 [lb/lb] */
  "nox.urea_per_nox": number;
  /** Volume of an ideal gas at one atmosphere [acf/lbmol degR] */
  "nox.gas_constant": number;
  /** Reagent in stock at startup [day] */
  "nox.reagent_storage": number;
  /** Escalation from 1998 [$/$1998] */
  "nox.escalation": number;
  /** Ammonia injection rate (D8) [lb/hr] */
  "nox.scr_ammonia": number | null;
  /** Space velocity (D9) [1/hr] */
  "nox.space_velocity": number | null;
  /** Gross catalyst volume (D10) [ft^3] */
  "nox.catalyst_volume": number | null;
  /** Gas flow through the reactors, at 750 °F [acfm] */
  "nox.reactor_flow": number | null;
  /** Air preheater duty, from gas at 725 °F [Btu/hr] */
  "nox.preheater_duty": number | null;
  /** Temperature difference at the hot end [delta_degF] */
  "nox.hot_end": number | null;
  /** Temperature difference at the cold end [delta_degF] */
  "nox.cold_end": number | null;
  /** Log-mean temperature difference [delta_degF] */
  "nox.mean_difference": number | null;
  /** Cost basis year (D15) */
  "nox.scr_capital_year": number | null;
  /** Reactor housing and installation (D17) [$] */
  "nox.reactors": number | null;
  /** Ammonia handling and injection (D18) [$] */
  "nox.ammonia_system": number | null;
  /** Ductwork and fans (D19) [$] */
  "nox.ductwork": number | null;
  /** Air preheater modifications (D20) [$] */
  "nox.preheaters": number | null;
  /** Other direct capital costs (D21) [$] */
  "nox.scr_other": number | null;
  /** Equipment cost (D22) [$] */
  "nox.scr_direct_equipment_cost": number | null;
  /** Instruments and controls (D23) [$] */
  "nox.scr_direct_instruments": number | null;
  /** Taxes (D24) [$] */
  "nox.scr_direct_taxes": number | null;
  /** Freight (D25) [$] */
  "nox.scr_direct_freight": number | null;
  /** Total direct cost (D26) [$] */
  "nox.scr_direct_purchased": number | null;
  /** Total direct cost with retrofit factor (D28) [$] */
  "nox.scr_plant_retrofitted": number | null;
  /** General facilities (D29) [$] */
  "nox.scr_plant_facilities": number | null;
  /** Engineering fees (D30) [$] */
  "nox.scr_plant_engineering": number | null;
  /** Contingency (D31) [$] */
  "nox.scr_plant_contingency": number | null;
  /** Total plant cost (TPC) (D32) [$] */
  "nox.scr_plant_plant_cost": number | null;
  /** Initial ammonia (D41) [$] */
  "nox.initial_ammonia": number | null;
  /** Initial catalyst (D42) [$] */
  "nox.initial_catalyst": number | null;
  /** TPC with the prime contractor's markup (D33) [$] */
  "nox.scr_marked_up": number | null;
  /** Total cash expended (TCE) (D34) [$] */
  "nox.scr_cash": number | null;
  /** Allowance for funds during construction (AFDC) (D36) [$] */
  "nox.scr_funds": number | null;
  /** Total plant investment (TPI) (D38) [$] */
  "nox.scr_investment": number | null;
  /** A month of O&M at full load [$] */
  "nox.scr_startup": number | null;
  /** Preproduction costs (D39) [$] */
  "nox.scr_preproduction": number | null;
  /** Inventory capital [$] */
  "nox.scr_inventory": number | null;
  /** Total capital requirement (TCR) (D43) [$] */
  "nox.scr_total": number | null;
  /** TCR per kW (D44) [$/kW] */
  "nox.scr_per_kw": number | null;
  /** Cost basis year (D49) */
  "nox.scr_om_year": number | null;
  /** Ammonia (D51) [$/yr] */
  "nox.scr_ammonia_cost": number | null;
  /** Catalyst replacement (D52) [$/yr] */
  "nox.catalyst_replacement": number | null;
  /** Catalyst disposal (D53) [$/yr] */
  "nox.catalyst_disposal": number | null;
  /** Electricity used [kWh/yr] */
  "nox.scr_energy": number | null;
  /** Electricity (D54) [$/yr] */
  "nox.scr_power_cost": number | null;
  /** Steam used [klb/yr] */
  "nox.scr_steam": number | null;
  /** Steam (D55) [$/yr] */
  "nox.scr_steam_cost": number | null;
  /** Operating labor (D56) [$/yr] */
  "nox.scr_labor": number | null;
  /** Maintenance (D57) [$/yr] */
  "nox.scr_maintenance": number | null;
  /** Total O&M (D58) [$/yr] */
  "nox.scr_om": number | null;
  /** Number of wall injectors (D64) */
  "nox.injectors": number | null;
  /** Number of lances (D65) */
  "nox.lances": number | null;
  /** Urea injection rate (D66) [lb/hr] */
  "nox.urea": number | null;
  /** Ammonia injection rate (D67) [lb/hr] */
  "nox.sncr_ammonia": number | null;
  /** Is the reagent urea? */
  "nox.uses_urea": boolean | null;
  /** Cost of reagent at full load [$/hr] */
  "nox.reagent_spending": number | null;
  /** Gas flow to the air heater, at 678 °F [acfm] */
  "nox.heater_flow": number | null;
  /** Cost basis year (D71) */
  "nox.sncr_capital_year": number | null;
  /** Urea: Storage and handling (D74) [$] */
  "nox.urea_storage": number | null;
  /** Urea: Injection (D75) [$] */
  "nox.urea_injection": number | null;
  /** Urea: Controls and miscellaneous (D76) [$] */
  "nox.urea_controls": number | null;
  /** Urea: Air heater modifications (D77) [$] */
  "nox.urea_heater": number | null;
  /** Ammonia: Storage, handling, injection and controls (D79) [$] */
  "nox.ammonia_equipment": number | null;
  /** Ammonia: Air heater modifications (D80) [$] */
  "nox.ammonia_heater": number | null;
  /** Total direct cost (D81) [$] */
  "nox.sncr_direct": number | null;
  /** Total direct cost with retrofit factor (D83) [$] */
  "nox.sncr_plant_retrofitted": number | null;
  /** General facilities (D84) [$] */
  "nox.sncr_plant_facilities": number | null;
  /** Engineering fees (D85) [$] */
  "nox.sncr_plant_engineering": number | null;
  /** Contingency (D86) [$] */
  "nox.sncr_plant_contingency": number | null;
  /** Total plant cost (TPC) (D87) [$] */
  "nox.sncr_plant_plant_cost": number | null;
  /** Load for which reagent is stocked [%] */
  "nox.stocking_load": number | null;
  /** TPC with the prime contractor's markup (D88) [$] */
  "nox.sncr_marked_up": number | null;
  /** Total cash expended (TCE) (D89) [$] */
  "nox.sncr_cash": number | null;
  /** Allowance for funds during construction (AFDC) (D91) [$] */
  "nox.sncr_funds": number | null;
  /** Total plant investment (TPI) (D93) [$] */
  "nox.sncr_investment": number | null;
  /** A month of O&M at full load [$] */
  "nox.sncr_startup": number | null;
  /** Preproduction costs (D94) [$] */
  "nox.sncr_preproduction": number | null;
  /** Inventory capital (D95) [$] */
  "nox.sncr_inventory": number | null;
  /** Total capital requirement (TCR) (D97) [$] */
  "nox.sncr_total": number | null;
  /** TCR per kW (D98) [$/kW] */
  "nox.sncr_per_kw": number | null;
  /** Cost basis year (D103) */
  "nox.sncr_om_year": number | null;
  /** Operating and supervisory labor (D105) [$/yr] */
  "nox.sncr_labor": number | null;
  /** Maintenance labor and materials (D106) [$/yr] */
  "nox.sncr_maintenance": number | null;
  /** Reagent (D107) [$/yr] */
  "nox.reagent_cost": number | null;
  /** Power used [kW] */
  "nox.sncr_power": number | null;
  /** Electricity (D108) [$/yr] */
  "nox.sncr_power_cost": number | null;
  /** Water (D109) [$/yr] */
  "nox.water_cost": number | null;
  /** Steam for atomizing (D110) [$/yr] */
  "nox.sncr_steam_cost": number | null;
  /** Total O&M (D111) [$/yr] */
  "nox.sncr_om": number | null;
  /** Cost basis year (D119) */
  "nox.lnb_capital_year": number | null;
  /** Total capital requirement with retrofit (TCR) (D121) [$] */
  "nox.lnb_capital": number | null;
  /** TCR per kW (D122) [$/kW] */
  "nox.lnb_per_kw": number | null;
  /** Cost basis year (D128) */
  "nox.lnb_om_year": number | null;
  /** Maintenance labor (D129) [$/yr] */
  "nox.lnb_labor": number | null;
  /** Maintenance materials (D130) [$/yr] */
  "nox.lnb_materials": number | null;
  /** Control, administration and overhead (D131) [$/yr] */
  "nox.lnb_overhead": number | null;
  /** Total O&M (D132) [$/yr] */
  "nox.lnb_om": number | null;
  /** Fraction of the heat input that is gas (D139) */
  "nox.reburn_fraction": number | null;
  /** Bottom ash rate (D140) [ton/yr] */
  "nox.bottom_ash": number | null;
  /** Cost basis year (D146) */
  "nox.ngr_capital_year": number | null;
  /** Gas pipeline from the fence to the boiler (D148) [$] */
  "nox.pipeline": number | null;
  /** Fuel injectors, overfire air ports, piping and dampers (D149) [$] */
  "nox.gas_injectors": number | null;
  /** Total direct cost (D150) [$] */
  "nox.ngr_direct": number | null;
  /** Total direct cost with retrofit factor (D152) [$] */
  "nox.ngr_plant_retrofitted": number | null;
  /** General facilities (D153) [$] */
  "nox.ngr_plant_facilities": number | null;
  /** Engineering fees (D154) [$] */
  "nox.ngr_plant_engineering": number | null;
  /** Contingency (D155) [$] */
  "nox.ngr_plant_contingency": number | null;
  /** Total plant cost (TPC) (D156) [$] */
  "nox.ngr_plant_plant_cost": number | null;
  /** TPC with the prime contractor's markup (D157) [$] */
  "nox.ngr_marked_up": number | null;
  /** Total cash expended (TCE) (D158) [$] */
  "nox.ngr_cash": number | null;
  /** Allowance for funds during construction (AFDC) (D160) [$] */
  "nox.ngr_funds": number | null;
  /** Total plant investment (TPI) (D162) [$] */
  "nox.ngr_investment": number | null;
  /** A month of O&M at full load [$] */
  "nox.ngr_startup": number | null;
  /** Preproduction costs (D163) [$] */
  "nox.ngr_preproduction": number | null;
  /** Inventory capital (D164) [$] */
  "nox.ngr_inventory": number | null;
  /** Total capital requirement (TCR) (D166) [$] */
  "nox.ngr_total": number | null;
  /** TCR per kW (D167) [$/kW] */
  "nox.ngr_per_kw": number | null;
  /** Cost basis year (D172) */
  "nox.ngr_om_year": number | null;
  /** Electricity saved on each ton of coal displaced [kWh/ton] */
  "nox.milling_energy": number | null;
  /** Savings on electricity (D174) [$/yr] */
  "nox.power_savings": number | null;
  /** Maintenance (D175) [$/yr] */
  "nox.ngr_maintenance": number | null;
  /** Fly ash that counts toward the savings [ton/yr] */
  "nox.landfilled_fly_ash": number | null;
  /** Savings on waste disposal (D176) [$/yr] */
  "nox.waste_savings": number | null;
  /** Natural gas, less the coal that it displaces (D177) [$/yr] */
  "nox.gas_cost": number | null;
  /** Total O&M (D178) [$/yr] */
  "nox.ngr_om": number | null;
  /** After the ID fans: Temperature (D24) [degF] */
  "lsfo.fan_outlet_temperature": number | null;
  /** After the ID fans: Pressure (D25) [inH2O] */
  "lsfo.fan_outlet_pressure": number | null;
  /** After the ID fans: Absolute pressure [inHg] */
  "lsfo.fan_outlet_absolute_pressure": number | null;
  /** After the ID fans: Standard flow (D26) [scfm] */
  "lsfo.fan_outlet_standard_flow": number | null;
  /** After the ID fans: Actual flow (D27) [acfm] */
  "lsfo.fan_outlet_actual_flow": number | null;
  /** After the ID fans: Flow: CO2 (D28) [lb/hr] */
  "lsfo.fan_outlet_flow_CO2": number | null;
  /** After the ID fans: Flow: N2 (D29) [lb/hr] */
  "lsfo.fan_outlet_flow_N2": number | null;
  /** After the ID fans: Flow: SO2 (D30) [lb/hr] */
  "lsfo.fan_outlet_flow_SO2": number | null;
  /** After the ID fans: Flow: O2 (D31) [lb/hr] */
  "lsfo.fan_outlet_flow_O2": number | null;
  /** After the ID fans: Flow: HCl (D32) [lb/hr] */
  "lsfo.fan_outlet_flow_HCl": number | null;
  /** After the ID fans: Flow: NOx (D33) [lb/hr] */
  "lsfo.fan_outlet_flow_NOx": number | null;
  /** After the ID fans: Flow: H2O (D34) [lb/hr] */
  "lsfo.fan_outlet_flow_H2O": number | null;
  /** After the ID fans: Fly ash (D35) [lb/hr] */
  "lsfo.fan_outlet_fly_ash": number | null;
  /** After the ID fans: Total, gas only (D36) [lb/hr] */
  "lsfo.fan_outlet_total": number | null;
  /** To each absorber: Temperature (D39) [degF] */
  "lsfo.inlet_temperature": number | null;
  /** To each absorber: Pressure (D40) [inH2O] */
  "lsfo.inlet_pressure": number | null;
  /** To each absorber: Absolute pressure [inHg] */
  "lsfo.inlet_absolute_pressure": number | null;
  /** To each absorber: Standard flow (D41) [scfm] */
  "lsfo.inlet_standard_flow": number | null;
  /** To each absorber: Actual flow (D42) [acfm] */
  "lsfo.inlet_actual_flow": number | null;
  /** To each absorber: Flow: CO2 (D43) [lb/hr] */
  "lsfo.inlet_flow_CO2": number | null;
  /** To each absorber: Flow: N2 (D44) [lb/hr] */
  "lsfo.inlet_flow_N2": number | null;
  /** To each absorber: Flow: SO2 (D45) [lb/hr] */
  "lsfo.inlet_flow_SO2": number | null;
  /** To each absorber: Flow: O2 (D46) [lb/hr] */
  "lsfo.inlet_flow_O2": number | null;
  /** To each absorber: Flow: HCl (D47) [lb/hr] */
  "lsfo.inlet_flow_HCl": number | null;
  /** To each absorber: Flow: NOx (D48) [lb/hr] */
  "lsfo.inlet_flow_NOx": number | null;
  /** To each absorber: Flow: H2O (D49) [lb/hr] */
  "lsfo.inlet_flow_H2O": number | null;
  /** To each absorber: Fly ash (D50) [lb/hr] */
  "lsfo.inlet_fly_ash": number | null;
  /** To each absorber: Total, gas only (D51) [lb/hr] */
  "lsfo.inlet_total": number | null;
  /** From the absorbers: Temperature (D54) [degF] */
  "lsfo.outlet_temperature": number | null;
  /** From the absorbers: Pressure (D55) [inH2O] */
  "lsfo.outlet_pressure": number | null;
  /** From the absorbers: Absolute pressure [inHg] */
  "lsfo.outlet_absolute_pressure": number | null;
  /** From the absorbers: Standard flow (D56) [scfm] */
  "lsfo.outlet_standard_flow": number | null;
  /** From the absorbers: Actual flow (D57) [acfm] */
  "lsfo.outlet_actual_flow": number | null;
  /** From the absorbers: Flow: CO2 (D58) [lb/hr] */
  "lsfo.outlet_flow_CO2": number | null;
  /** From the absorbers: Flow: N2 (D59) [lb/hr] */
  "lsfo.outlet_flow_N2": number | null;
  /** From the absorbers: Flow: SO2 (D60) [lb/hr] */
  "lsfo.outlet_flow_SO2": number | null;
  /** From the absorbers: Flow: O2 (D61) [lb/hr] */
  "lsfo.outlet_flow_O2": number | null;
  /** From the absorbers: Flow: HCl (D62) [lb/hr] */
  "lsfo.outlet_flow_HCl": number | null;
  /** From the absorbers: Flow: NOx (D63) [lb/hr] */
  "lsfo.outlet_flow_NOx": number | null;
  /** From the absorbers: Flow: H2O (D64) [lb/hr] */
  "lsfo.outlet_flow_H2O": number | null;
  /** From the absorbers: Fly ash (D65) [lb/hr] */
  "lsfo.outlet_fly_ash": number | null;
  /** From the absorbers: Total, gas only (D66) [lb/hr] */
  "lsfo.outlet_total": number | null;
  /** Temperature rise of the gas [delta_degF] */
  "lsfo.rise": number | null;
  /** Temperature of the reheated gas [degF] */
  "lsfo.reheated": number | null;
  /** Flue gas: Molar heat capacity: CO2 (D69) [Btu/lbmol degF] */
  "lsfo.flue_molar_heat_CO2": number | null;
  /** Flue gas: Molar heat capacity: N2 (D70) [Btu/lbmol degF] */
  "lsfo.flue_molar_heat_N2": number | null;
  /** Flue gas: Molar heat capacity: SO2 (D73) [Btu/lbmol degF] */
  "lsfo.flue_molar_heat_SO2": number | null;
  /** Flue gas: Molar heat capacity: O2 (D68) [Btu/lbmol degF] */
  "lsfo.flue_molar_heat_O2": number | null;
  /** Flue gas: Molar heat capacity: HCl (D74) [Btu/lbmol degF] */
  "lsfo.flue_molar_heat_HCl": number | null;
  /** Flue gas: Molar heat capacity: NOx (D72) [Btu/lbmol degF] */
  "lsfo.flue_molar_heat_NOx": number | null;
  /** Flue gas: Molar heat capacity: H2O (D71) [Btu/lbmol degF] */
  "lsfo.flue_molar_heat_H2O": number | null;
  /** Flue gas: Specific heat: CO2 (D76) [Btu/lb degF] */
  "lsfo.flue_specific_heat_CO2": number | null;
  /** Flue gas: Specific heat: N2 (D77) [Btu/lb degF] */
  "lsfo.flue_specific_heat_N2": number | null;
  /** Flue gas: Specific heat: SO2 (D80) [Btu/lb degF] */
  "lsfo.flue_specific_heat_SO2": number | null;
  /** Flue gas: Specific heat: O2 (D75) [Btu/lb degF] */
  "lsfo.flue_specific_heat_O2": number | null;
  /** Flue gas: Specific heat: HCl (D81) [Btu/lb degF] */
  "lsfo.flue_specific_heat_HCl": number | null;
  /** Flue gas: Specific heat: NOx (D79) [Btu/lb degF] */
  "lsfo.flue_specific_heat_NOx": number | null;
  /** Flue gas: Specific heat: H2O (D78) [Btu/lb degF] */
  "lsfo.flue_specific_heat_H2O": number | null;
  /** Flue gas: Warm end (D82) [degC] */
  "lsfo.flue_warm_c": number | null;
  /** Flue gas: Warm end, absolute (D83) [K] */
  "lsfo.flue_warm_k": number | null;
  /** Flue gas: Cool end (D84) [degC] */
  "lsfo.flue_cool_c": number | null;
  /** Flue gas: Cool end, absolute (D85) [K] */
  "lsfo.flue_cool_k": number | null;
  /** Heat taken up by the gas (D86) [Btu/hr] */
  "lsfo.reheat_duty": number | null;
  /** O2 in dry air, by weight [%] */
  "lsfo.dry_air_oxygen": number | null;
  /** Reheat air by weight: N2 [%] */
  "lsfo.air_share_N2": number | null;
  /** Reheat air by weight: O2 [%] */
  "lsfo.air_share_O2": number | null;
  /** Reheat air by weight: H2O [%] */
  "lsfo.air_share_H2O": number | null;
  /** Specific heat of the reheat air [Btu/lb degF] */
  "lsfo.air_specific_heat": number | null;
  /** Hot reheat air: Temperature (D89) [degF] */
  "lsfo.hot_air_temperature": number | null;
  /** Hot reheat air: Pressure (D90) [inH2O] */
  "lsfo.hot_air_pressure": number | null;
  /** Hot reheat air: Absolute pressure [inHg] */
  "lsfo.hot_air_absolute_pressure": number | null;
  /** Hot reheat air: Standard flow (D91) [scfm] */
  "lsfo.hot_air_standard_flow": number | null;
  /** Hot reheat air: Actual flow (D92) [acfm] */
  "lsfo.hot_air_actual_flow": number | null;
  /** Hot reheat air: Flow: N2 (D93) [lb/hr] */
  "lsfo.hot_air_flow_N2": number | null;
  /** Hot reheat air: Flow: O2 (D94) [lb/hr] */
  "lsfo.hot_air_flow_O2": number | null;
  /** Hot reheat air: Flow: H2O (D95) [lb/hr] */
  "lsfo.hot_air_flow_H2O": number | null;
  /** Hot reheat air: Total (D96) [lb/hr] */
  "lsfo.hot_air_total": number | null;
  /** Air as it cools: Molar heat capacity: N2 (D99) [Btu/lbmol degF] */
  "lsfo.cooling_molar_heat_N2": number | null;
  /** Air as it cools: Molar heat capacity: O2 (D98) [Btu/lbmol degF] */
  "lsfo.cooling_molar_heat_O2": number | null;
  /** Air as it cools: Molar heat capacity: H2O (D100) [Btu/lbmol degF] */
  "lsfo.cooling_molar_heat_H2O": number | null;
  /** Air as it cools: Specific heat: N2 (D102) [Btu/lb degF] */
  "lsfo.cooling_specific_heat_N2": number | null;
  /** Air as it cools: Specific heat: O2 (D101) [Btu/lb degF] */
  "lsfo.cooling_specific_heat_O2": number | null;
  /** Air as it cools: Specific heat: H2O (D103) [Btu/lb degF] */
  "lsfo.cooling_specific_heat_H2O": number | null;
  /** Air as it cools: Warm end (D104) [degC] */
  "lsfo.cooling_warm_c": number | null;
  /** Air as it cools: Warm end, absolute (D105) [K] */
  "lsfo.cooling_warm_k": number | null;
  /** Air as it cools: Cool end (D106) [degC] */
  "lsfo.cooling_cool_c": number | null;
  /** Air as it cools: Cool end, absolute (D107) [K] */
  "lsfo.cooling_cool_k": number | null;
  /** Air as it is heated: Molar heat capacity: N2 (D110) [Btu/lbmol degF] */
  "lsfo.heating_molar_heat_N2": number | null;
  /** Air as it is heated: Molar heat capacity: O2 (D109) [Btu/lbmol degF] */
  "lsfo.heating_molar_heat_O2": number | null;
  /** Air as it is heated: Molar heat capacity: H2O (D111) [Btu/lbmol degF] */
  "lsfo.heating_molar_heat_H2O": number | null;
  /** Air as it is heated: Specific heat: N2 (D113) [Btu/lb degF] */
  "lsfo.heating_specific_heat_N2": number | null;
  /** Air as it is heated: Specific heat: O2 (D112) [Btu/lb degF] */
  "lsfo.heating_specific_heat_O2": number | null;
  /** Air as it is heated: Specific heat: H2O (D114) [Btu/lb degF] */
  "lsfo.heating_specific_heat_H2O": number | null;
  /** Air as it is heated: Warm end (D115) [degC] */
  "lsfo.heating_warm_c": number | null;
  /** Air as it is heated: Warm end, absolute (D116) [K] */
  "lsfo.heating_warm_k": number | null;
  /** Air as it is heated: Cool end (D117) [degC] */
  "lsfo.heating_cool_c": number | null;
  /** Air as it is heated: Cool end, absolute (D118) [K] */
  "lsfo.heating_cool_k": number | null;
  /** Heat required for the air (D119) [Btu/hr] */
  "lsfo.steam_duty": number | null;
  /** Temperature (D122) [degF] */
  "lsfo.oxidation_air_temperature": number | null;
  /** Pressure (D123) [inH2O] */
  "lsfo.oxidation_air_pressure": number | null;
  /** Absolute pressure [inHg] */
  "lsfo.oxidation_air_absolute_pressure": number | null;
  /** Standard flow (D124) [scfm] */
  "lsfo.oxidation_air_standard_flow": number | null;
  /** Actual flow (D125) [acfm] */
  "lsfo.oxidation_air_actual_flow": number | null;
  /** Flow: N2 (D126) [lb/hr] */
  "lsfo.oxidation_air_flow_N2": number | null;
  /** Flow: O2 (D127) [lb/hr] */
  "lsfo.oxidation_air_flow_O2": number | null;
  /** Flow: H2O (D128) [lb/hr] */
  "lsfo.oxidation_air_flow_H2O": number | null;
  /** Total (D129) [lb/hr] */
  "lsfo.oxidation_air_total": number | null;
  /** CaCO3 at the feed ratio [lb/hr] */
  "lsfo.limestone_dose": number | null;
  /** CaCO3 that the HCl takes [lb/hr] */
  "lsfo.chloride_demand": number | null;
  /** Limestone to the ball mill: Temperature (D132) [degF] */
  "lsfo.limestone_temperature": number | null;
  /** Limestone to the ball mill: Solids by weight (D133) [%] */
  "lsfo.limestone_solids": number | null;
  /** Limestone to the ball mill: Inerts (D134) [lb/hr] */
  "lsfo.limestone_inerts": number | null;
  /** Limestone to the ball mill: CaCO3 (D135) [lb/hr] */
  "lsfo.limestone_CaCO3": number | null;
  /** Limestone to the ball mill: Total (D136) [lb/hr] */
  "lsfo.limestone_total": number | null;
  /** To the slurry tank: Temperature (D139) [degF] */
  "lsfo.milled_temperature": number | null;
  /** To the slurry tank: Volume flow (D140) [gpm] */
  "lsfo.milled_volume": number | null;
  /** To the slurry tank: Solids by weight (D141) [%] */
  "lsfo.milled_solids": number | null;
  /** To the slurry tank: Flow: Inerts (D142) [lb/hr] */
  "lsfo.milled_flow_inerts": number | null;
  /** To the slurry tank: Flow: CaCO3 (D143) [lb/hr] */
  "lsfo.milled_flow_CaCO3": number | null;
  /** To the slurry tank: Water (D144) [lb/hr] */
  "lsfo.milled_water": number | null;
  /** To the slurry tank: Total (D145) [lb/hr] */
  "lsfo.milled_total": number | null;
  /** To the reaction tank: Temperature (D148) [degF] */
  "lsfo.diluted_temperature": number | null;
  /** To the reaction tank: Volume flow (D149) [gpm] */
  "lsfo.diluted_volume": number | null;
  /** To the reaction tank: Solids by weight (D150) [%] */
  "lsfo.diluted_solids": number | null;
  /** To the reaction tank: Flow: Inerts (D151) [lb/hr] */
  "lsfo.diluted_flow_inerts": number | null;
  /** To the reaction tank: Flow: CaCO3 (D152) [lb/hr] */
  "lsfo.diluted_flow_CaCO3": number | null;
  /** To the reaction tank: Water (D153) [lb/hr] */
  "lsfo.diluted_water": number | null;
  /** To the reaction tank: Total (D154) [lb/hr] */
  "lsfo.diluted_total": number | null;
  /** Liquid-to-gas ratio in use [gal/kacf] */
  "lsfo.spray_ratio": number | null;
  /** To the absorber: Temperature (D157) [degF] */
  "lsfo.spray_temperature": number | null;
  /** To the absorber: Volume flow (D158) [gpm] */
  "lsfo.spray_volume": number | null;
  /** To the absorber: Solids by weight (D159) [%] */
  "lsfo.spray_solids": number | null;
  /** To the absorber: Flow: CaSO3·½H2O (D160) [lb/hr] */
  "lsfo.spray_flow_sulfite": number | null;
  /** To the absorber: Flow: CaSO4·2H2O (D161) [lb/hr] */
  "lsfo.spray_flow_gypsum": number | null;
  /** To the absorber: Flow: Inerts (D162) [lb/hr] */
  "lsfo.spray_flow_inerts": number | null;
  /** To the absorber: Flow: CaCl2 (D163) [lb/hr] */
  "lsfo.spray_flow_CaCl2": number | null;
  /** To the absorber: Flow: CaCO3 (D164) [lb/hr] */
  "lsfo.spray_flow_CaCO3": number | null;
  /** To the absorber: Water (D165) [lb/hr] */
  "lsfo.spray_water": number | null;
  /** To the absorber: Total (D166) [lb/hr] */
  "lsfo.spray_total": number | null;
  /** To the thickener: Temperature (D169) [degF] */
  "lsfo.bleed_temperature": number | null;
  /** To the thickener: Volume flow (D170) [gpm] */
  "lsfo.bleed_volume": number | null;
  /** To the thickener: Solids by weight (D171) [%] */
  "lsfo.bleed_solids": number | null;
  /** To the thickener: Flow: CaSO3·½H2O (D172) [lb/hr] */
  "lsfo.bleed_flow_sulfite": number | null;
  /** To the thickener: Flow: CaSO4·2H2O (D173) [lb/hr] */
  "lsfo.bleed_flow_gypsum": number | null;
  /** To the thickener: Flow: Inerts (D174) [lb/hr] */
  "lsfo.bleed_flow_inerts": number | null;
  /** To the thickener: Flow: CaCl2 (D175) [lb/hr] */
  "lsfo.bleed_flow_CaCl2": number | null;
  /** To the thickener: Flow: CaCO3 (D176) [lb/hr] */
  "lsfo.bleed_flow_CaCO3": number | null;
  /** To the thickener: Water (D177) [lb/hr] */
  "lsfo.bleed_water": number | null;
  /** To the thickener: Total (D178) [lb/hr] */
  "lsfo.bleed_total": number | null;
  /** Dry solids to the thickener [lb/hr] */
  "lsfo.dry_product": number | null;
  /** Number of spray pumps (K191) */
  "lsfo.pump_count": number;
  /** Number of ID fans (K195) */
  "lsfo.lsfo_fan_count": number;
  /** To each fan: Temperature [degF] */
  "lsfo.each_fan_temperature": number | null;
  /** To each fan: Pressure [inH2O] */
  "lsfo.each_fan_pressure": number | null;
  /** To each fan: Absolute pressure [inHg] */
  "lsfo.each_fan_absolute_pressure": number | null;
  /** To each fan: Standard flow [scfm] */
  "lsfo.each_fan_standard_flow": number | null;
  /** To each fan: Actual flow (K194) [acfm] */
  "lsfo.each_fan_actual_flow": number | null;
  /** Cost basis year (D184) */
  "lsfo.capital_year": number | null;
  /** Escalation from 1998 [$/$1998] */
  "lsfo.escalation": number | null;
  /** SO2 to the scrubber [klb/hr] */
  "lsfo.so2_rate": number | null;
  /** Waste handling for landfill, before escalation [$1998] */
  "lsfo.dewatering": number | null;
  /** Equipment: Reagent feed system (D186) [$] */
  "lsfo.cost_reagent_feed": number | null;
  /** Equipment: Ball mill and hydroclones (D187) [$] */
  "lsfo.cost_ball_mill": number | null;
  /** Equipment: DBA tank (D188) [$] */
  "lsfo.cost_acid_tank": number | null;
  /** Equipment: SO2 removal system (D189) [$] */
  "lsfo.cost_so2_removal": number | null;
  /** Equipment: Absorber towers (D190) [$] */
  "lsfo.cost_absorbers": number | null;
  /** Equipment: Spray pumps (D191) [$] */
  "lsfo.cost_spray_pumps": number | null;
  /** Equipment: Flue gas handling system (D192) [$] */
  "lsfo.cost_gas_handling": number | null;
  /** Equipment: ID fans (D193) [$] */
  "lsfo.cost_fans": number | null;
  /** Equipment: Waste and byproduct handling (D194) [$] */
  "lsfo.cost_waste_handling": number | null;
  /** Equipment: Thickener system (D195) [$] */
  "lsfo.cost_thickener": number | null;
  /** Equipment: Support equipment (D196) [$] */
  "lsfo.cost_support": number | null;
  /** Equipment: Chimney (D197) [$] */
  "lsfo.cost_chimney": number | null;
  /** Equipment: Total (D198) [$] */
  "lsfo.cost_total": number | null;
  /** With retrofit factor: Reagent feed system (D202) [$] */
  "lsfo.retrofitted_reagent_feed": number | null;
  /** With retrofit factor: Ball mill and hydroclones (D203) [$] */
  "lsfo.retrofitted_ball_mill": number | null;
  /** With retrofit factor: DBA tank (D204) [$] */
  "lsfo.retrofitted_acid_tank": number | null;
  /** With retrofit factor: SO2 removal system (D205) [$] */
  "lsfo.retrofitted_so2_removal": number | null;
  /** With retrofit factor: Absorber towers (D206) [$] */
  "lsfo.retrofitted_absorbers": number | null;
  /** With retrofit factor: Spray pumps (D207) [$] */
  "lsfo.retrofitted_spray_pumps": number | null;
  /** With retrofit factor: Flue gas handling system (D208) [$] */
  "lsfo.retrofitted_gas_handling": number | null;
  /** With retrofit factor: ID fans (D209) [$] */
  "lsfo.retrofitted_fans": number | null;
  /** With retrofit factor: Waste and byproduct handling (D210) [$] */
  "lsfo.retrofitted_waste_handling": number | null;
  /** With retrofit factor: Thickener system (D211) [$] */
  "lsfo.retrofitted_thickener": number | null;
  /** With retrofit factor: Support equipment (D212) [$] */
  "lsfo.retrofitted_support": number | null;
  /** With retrofit factor: Chimney (D213) [$] */
  "lsfo.retrofitted_chimney": number | null;
  /** With retrofit factor: Total (D214) [$] */
  "lsfo.retrofitted_total": number | null;
  /** General facilities: Reagent feed system (D217) [$] */
  "lsfo.facilities_reagent_feed": number | null;
  /** General facilities: Ball mill and hydroclones (D218) [$] */
  "lsfo.facilities_ball_mill": number | null;
  /** General facilities: DBA tank (D219) [$] */
  "lsfo.facilities_acid_tank": number | null;
  /** General facilities: SO2 removal system (D220) [$] */
  "lsfo.facilities_so2_removal": number | null;
  /** General facilities: Absorber towers (D221) [$] */
  "lsfo.facilities_absorbers": number | null;
  /** General facilities: Spray pumps (D222) [$] */
  "lsfo.facilities_spray_pumps": number | null;
  /** General facilities: Flue gas handling system (D223) [$] */
  "lsfo.facilities_gas_handling": number | null;
  /** General facilities: ID fans (D224) [$] */
  "lsfo.facilities_fans": number | null;
  /** General facilities: Waste and byproduct handling (D225) [$] */
  "lsfo.facilities_waste_handling": number | null;
  /** General facilities: Thickener system (D226) [$] */
  "lsfo.facilities_thickener": number | null;
  /** General facilities: Support equipment (D227) [$] */
  "lsfo.facilities_support": number | null;
  /** General facilities: Chimney (D228) [$] */
  "lsfo.facilities_chimney": number | null;
  /** General facilities: Total (D229) [$] */
  "lsfo.facilities_total": number | null;
  /** Engineering fees: Reagent feed system (D232) [$] */
  "lsfo.engineering_reagent_feed": number | null;
  /** Engineering fees: Ball mill and hydroclones (D233) [$] */
  "lsfo.engineering_ball_mill": number | null;
  /** Engineering fees: DBA tank (D234) [$] */
  "lsfo.engineering_acid_tank": number | null;
  /** Engineering fees: SO2 removal system (D235) [$] */
  "lsfo.engineering_so2_removal": number | null;
  /** Engineering fees: Absorber towers (D236) [$] */
  "lsfo.engineering_absorbers": number | null;
  /** Engineering fees: Spray pumps (D237) [$] */
  "lsfo.engineering_spray_pumps": number | null;
  /** Engineering fees: Flue gas handling system (D238) [$] */
  "lsfo.engineering_gas_handling": number | null;
  /** Engineering fees: ID fans (D239) [$] */
  "lsfo.engineering_fans": number | null;
  /** Engineering fees: Waste and byproduct handling (D240) [$] */
  "lsfo.engineering_waste_handling": number | null;
  /** Engineering fees: Thickener system (D241) [$] */
  "lsfo.engineering_thickener": number | null;
  /** Engineering fees: Support equipment (D242) [$] */
  "lsfo.engineering_support": number | null;
  /** Engineering fees: Chimney (D243) [$] */
  "lsfo.engineering_chimney": number | null;
  /** Engineering fees: Total (D244) [$] */
  "lsfo.engineering_total": number | null;
  /** Contingency: Reagent feed system (D247) [$] */
  "lsfo.contingency_reagent_feed": number | null;
  /** Contingency: Ball mill and hydroclones (D248) [$] */
  "lsfo.contingency_ball_mill": number | null;
  /** Contingency: DBA tank (D249) [$] */
  "lsfo.contingency_acid_tank": number | null;
  /** Contingency: SO2 removal system (D250) [$] */
  "lsfo.contingency_so2_removal": number | null;
  /** Contingency: Absorber towers (D251) [$] */
  "lsfo.contingency_absorbers": number | null;
  /** Contingency: Spray pumps (D252) [$] */
  "lsfo.contingency_spray_pumps": number | null;
  /** Contingency: Flue gas handling system (D253) [$] */
  "lsfo.contingency_gas_handling": number | null;
  /** Contingency: ID fans (D254) [$] */
  "lsfo.contingency_fans": number | null;
  /** Contingency: Waste and byproduct handling (D255) [$] */
  "lsfo.contingency_waste_handling": number | null;
  /** Contingency: Thickener system (D256) [$] */
  "lsfo.contingency_thickener": number | null;
  /** Contingency: Support equipment (D257) [$] */
  "lsfo.contingency_support": number | null;
  /** Contingency: Chimney (D258) [$] */
  "lsfo.contingency_chimney": number | null;
  /** Contingency: Total (D259) [$] */
  "lsfo.contingency_total": number | null;
  /** Total plant cost (TPC) (D261) [$] */
  "lsfo.plant_cost": number | null;
  /** TPC with the prime contractor's markup (D262) [$] */
  "lsfo.capital_marked_up": number | null;
  /** Total cash expended (TCE) (D263) [$] */
  "lsfo.capital_cash": number | null;
  /** Allowance for funds during construction (AFDC) (D265) [$] */
  "lsfo.capital_funds": number | null;
  /** Total plant investment (TPI) (D267) [$] */
  "lsfo.capital_investment": number | null;
  /** A month of O&M at full load [$] */
  "lsfo.capital_startup": number | null;
  /** Preproduction costs (D269) [$] */
  "lsfo.capital_preproduction": number | null;
  /** Inventory capital (D270) [$] */
  "lsfo.capital_inventory": number | null;
  /** Total capital requirement (TCR) (D272) [$] */
  "lsfo.capital_total": number | null;
  /** TCR per kW (D273) [$/kW] */
  "lsfo.capital_per_kw": number | null;
  /** TPC without retrofit factor: Reagent feed system (D279) [$] */
  "lsfo.installed_reagent_feed": number | null;
  /** TPC without retrofit factor: Ball mill and hydroclones (D280) [$] */
  "lsfo.installed_ball_mill": number | null;
  /** TPC without retrofit factor: DBA tank (D281) [$] */
  "lsfo.installed_acid_tank": number | null;
  /** TPC without retrofit factor: SO2 removal system (D282) [$] */
  "lsfo.installed_so2_removal": number | null;
  /** TPC without retrofit factor: Absorber towers (D283) [$] */
  "lsfo.installed_absorbers": number | null;
  /** TPC without retrofit factor: Spray pumps (D284) [$] */
  "lsfo.installed_spray_pumps": number | null;
  /** TPC without retrofit factor: Flue gas handling system (D285) [$] */
  "lsfo.installed_gas_handling": number | null;
  /** TPC without retrofit factor: ID fans (D286) [$] */
  "lsfo.installed_fans": number | null;
  /** TPC without retrofit factor: Waste and byproduct handling (D287) [$] */
  "lsfo.installed_waste_handling": number | null;
  /** TPC without retrofit factor: Thickener system (D288) [$] */
  "lsfo.installed_thickener": number | null;
  /** TPC without retrofit factor: Support equipment (D289) [$] */
  "lsfo.installed_support": number | null;
  /** TPC without retrofit factor: Chimney (D290) [$] */
  "lsfo.installed_chimney": number | null;
  /** TPC without retrofit factor: Total (D291) [$] */
  "lsfo.installed_total": number | null;
  /** First-year maintenance: Reagent feed system (D294) [$/yr] */
  "lsfo.maintenance_reagent_feed": number | null;
  /** First-year maintenance: Ball mill and hydroclones (D295) [$/yr] */
  "lsfo.maintenance_ball_mill": number | null;
  /** First-year maintenance: DBA tank (D296) [$/yr] */
  "lsfo.maintenance_acid_tank": number | null;
  /** First-year maintenance: SO2 removal system (D297) [$/yr] */
  "lsfo.maintenance_so2_removal": number | null;
  /** First-year maintenance: Absorber towers (D298) [$/yr] */
  "lsfo.maintenance_absorbers": number | null;
  /** First-year maintenance: Spray pumps (D299) [$/yr] */
  "lsfo.maintenance_spray_pumps": number | null;
  /** First-year maintenance: Flue gas handling system (D300) [$/yr] */
  "lsfo.maintenance_gas_handling": number | null;
  /** First-year maintenance: ID fans (D301) [$/yr] */
  "lsfo.maintenance_fans": number | null;
  /** First-year maintenance: Waste and byproduct handling (D302) [$/yr] */
  "lsfo.maintenance_waste_handling": number | null;
  /** First-year maintenance: Thickener system (D303) [$/yr] */
  "lsfo.maintenance_thickener": number | null;
  /** First-year maintenance: Support equipment (D304) [$/yr] */
  "lsfo.maintenance_support": number | null;
  /** First-year maintenance: Chimney (D305) [$/yr] */
  "lsfo.maintenance_chimney": number | null;
  /** First-year maintenance: Total (D306) [$/yr] */
  "lsfo.maintenance_total": number | null;
  /** Cost basis year (D311) */
  "lsfo.om_year": number | null;
  /** Reagent required (D313) [lb/hr] */
  "lsfo.reagent": number | null;
  /** Reagent per unit of heat (D314) [lb/MMBtu] */
  "lsfo.reagent_per_heat": number | null;
  /** DBA required (D315) [lb/hr] */
  "lsfo.acid": number | null;
  /** SO2 removal (D316) [%] */
  "lsfo.so2_share_removed": number | null;
  /** Sludge to disposal, dry (D317) [lb/hr] */
  "lsfo.sludge": number | null;
  /** Steam (D318) [lb/hr] */
  "lsfo.steam": number | null;
  /** Power (D319) [kW] */
  "lsfo.power": number | null;
  /** Byproduct (D320) [lb/hr] */
  "lsfo.byproduct": number | null;
  /** Number of operators (D323) */
  "lsfo.operators": number | null;
  /** Operating labor (D325) [$/yr] */
  "lsfo.fixed_labor": number | null;
  /** Maintenance labor and materials (D326) [$/yr] */
  "lsfo.fixed_maintenance": number | null;
  /** Administrative and support labor (D327) [$/yr] */
  "lsfo.fixed_overhead": number | null;
  /** Total fixed O&M (D328) [$/yr] */
  "lsfo.fixed_total": number | null;
  /** Reagent (D331) [$/yr] */
  "lsfo.reagent_cost": number | null;
  /** DBA (D332) [$/yr] */
  "lsfo.acid_cost": number | null;
  /** Disposal (D333) [$/yr] */
  "lsfo.disposal_cost": number | null;
  /** Credit for byproduct (D334) [$/yr] */
  "lsfo.byproduct_credit": number | null;
  /** Steam (D335) [$/yr] */
  "lsfo.steam_cost": number | null;
  /** Power (D336) [$/yr] */
  "lsfo.power_cost": number | null;
  /** Total variable O&M (D337) [$/yr] */
  "lsfo.variable_om": number | null;
  /** SO2 removed [lbmol/hr] */
  "lsfo.so2_removed_moles": number | null;
  /** Sulfite reaction, molar: SO2 (D345) [lbmol/hr] */
  "lsfo.absorbed_moles_SO2": number | null;
  /** Sulfite reaction, molar: CaCO3 (D346) [lbmol/hr] */
  "lsfo.absorbed_moles_CaCO3": number | null;
  /** Sulfite reaction, molar: H2O (D347) [lbmol/hr] */
  "lsfo.absorbed_moles_H2O": number | null;
  /** Sulfite reaction, molar: CaSO3·½H2O (D348) [lbmol/hr] */
  "lsfo.absorbed_moles_sulfite": number | null;
  /** Sulfite reaction, molar: CO2 (D349) [lbmol/hr] */
  "lsfo.absorbed_moles_CO2": number | null;
  /** Sulfite reaction: SO2 (D350) [lb/hr] */
  "lsfo.absorbed_SO2": number | null;
  /** Sulfite reaction: CaCO3 (D351) [lb/hr] */
  "lsfo.absorbed_CaCO3": number | null;
  /** Sulfite reaction: H2O (D352) [lb/hr] */
  "lsfo.absorbed_H2O": number | null;
  /** Sulfite reaction: CaSO3·½H2O (D353) [lb/hr] */
  "lsfo.absorbed_sulfite": number | null;
  /** Sulfite reaction: CO2 (D354) [lb/hr] */
  "lsfo.absorbed_CO2": number | null;
  /** Sulfate reaction, molar: CaSO3·½H2O (D357) [lbmol/hr] */
  "lsfo.oxidized_moles_sulfite": number | null;
  /** Sulfate reaction, molar: O2 (D358) [lbmol/hr] */
  "lsfo.oxidized_moles_O2": number | null;
  /** Sulfate reaction, molar: H2O (D359) [lbmol/hr] */
  "lsfo.oxidized_moles_H2O": number | null;
  /** Sulfate reaction, molar: CaSO4·2H2O (D360) [lbmol/hr] */
  "lsfo.oxidized_moles_gypsum": number | null;
  /** Sulfate reaction: CaSO3·½H2O (D361) [lb/hr] */
  "lsfo.oxidized_sulfite": number | null;
  /** Sulfate reaction: O2 (D362) [lb/hr] */
  "lsfo.oxidized_O2": number | null;
  /** Sulfate reaction: H2O (D363) [lb/hr] */
  "lsfo.oxidized_H2O": number | null;
  /** Sulfate reaction: CaSO4·2H2O (D364) [lb/hr] */
  "lsfo.oxidized_gypsum": number | null;
  /** CaCl2 formed [lbmol/hr] */
  "lsfo.chloride_moles": number | null;
  /** CaCl2 formed in each absorber [lbmol/hr] */
  "lsfo.chloride_per_absorber": number | null;
  /** Absolute pressure in the absorber [inHg] */
  "lsfo.absorber_pressure": number | null;
  /** Saturation temperature [degF] */
  "lsfo.saturation_temperature": number | null;
  /** Vapor pressure of water [inHg] */
  "lsfo.vapor_pressure": number | null;
  /** Mole fraction of H2O (D367) */
  "lsfo.vapor_fraction": number | null;
  /** Dry gas to each absorber [lbmol/hr] */
  "lsfo.dry_gas_moles": number | null;
  /** H2O in the gas (D368) [lbmol/hr] */
  "lsfo.vapor_moles": number | null;
  /** SO2 removed (D371) [lb/hr] */
  "lsfo.so2_removed": number | null;
  /** DBA added (D372) [lb/hr] */
  "lsfo.acid_feed": number | null;
  /** DBA added, as a 50% solution (D373) [gpm] */
  "lsfo.acid_volume": number | null;
  /** Water in the dried solids [%] */
  "lsd.waste_moisture": number | null;
  /** Water for each lb of dried solids [lb/lb] */
  "lsd.water_per_solids": number | null;
  /** Share of the solids that falls out in a dryer [%] */
  "lsd.dropout_share": number | null;
  /** After the air heater: Temperature (D24) [degF] */
  "lsd.inlet_temperature": number | null;
  /** After the air heater: Pressure (D25) [inH2O] */
  "lsd.inlet_pressure": number | null;
  /** After the air heater: Absolute pressure [inHg] */
  "lsd.inlet_absolute_pressure": number | null;
  /** After the air heater: Standard flow (D26) [scfm] */
  "lsd.inlet_standard_flow": number | null;
  /** After the air heater: Actual flow (D27) [acfm] */
  "lsd.inlet_actual_flow": number | null;
  /** After the air heater: Flow: CO2 (D28) [lb/hr] */
  "lsd.inlet_flow_CO2": number | null;
  /** After the air heater: Flow: N2 (D29) [lb/hr] */
  "lsd.inlet_flow_N2": number | null;
  /** After the air heater: Flow: SO2 (D30) [lb/hr] */
  "lsd.inlet_flow_SO2": number | null;
  /** After the air heater: Flow: O2 (D31) [lb/hr] */
  "lsd.inlet_flow_O2": number | null;
  /** After the air heater: Flow: HCl (D32) [lb/hr] */
  "lsd.inlet_flow_HCl": number | null;
  /** After the air heater: Flow: NOx (D33) [lb/hr] */
  "lsd.inlet_flow_NOx": number | null;
  /** After the air heater: Flow: H2O (D34) [lb/hr] */
  "lsd.inlet_flow_H2O": number | null;
  /** After the air heater: Fly ash (D35) [lb/hr] */
  "lsd.inlet_fly_ash": number | null;
  /** After the air heater: Total, gas only (D36) [lb/hr] */
  "lsd.inlet_total": number | null;
  /** To each dryer: Temperature (D39) [degF] */
  "lsd.dryer_inlet_temperature": number | null;
  /** To each dryer: Pressure (D40) [inH2O] */
  "lsd.dryer_inlet_pressure": number | null;
  /** To each dryer: Absolute pressure [inHg] */
  "lsd.dryer_inlet_absolute_pressure": number | null;
  /** To each dryer: Standard flow (D41) [scfm] */
  "lsd.dryer_inlet_standard_flow": number | null;
  /** To each dryer: Actual flow (D42) [acfm] */
  "lsd.dryer_inlet_actual_flow": number | null;
  /** To each dryer: Flow: CO2 (D43) [lb/hr] */
  "lsd.dryer_inlet_flow_CO2": number | null;
  /** To each dryer: Flow: N2 (D44) [lb/hr] */
  "lsd.dryer_inlet_flow_N2": number | null;
  /** To each dryer: Flow: SO2 (D45) [lb/hr] */
  "lsd.dryer_inlet_flow_SO2": number | null;
  /** To each dryer: Flow: O2 (D46) [lb/hr] */
  "lsd.dryer_inlet_flow_O2": number | null;
  /** To each dryer: Flow: HCl (D47) [lb/hr] */
  "lsd.dryer_inlet_flow_HCl": number | null;
  /** To each dryer: Flow: NOx (D48) [lb/hr] */
  "lsd.dryer_inlet_flow_NOx": number | null;
  /** To each dryer: Flow: H2O (D49) [lb/hr] */
  "lsd.dryer_inlet_flow_H2O": number | null;
  /** To each dryer: Fly ash (D50) [lb/hr] */
  "lsd.dryer_inlet_fly_ash": number | null;
  /** To each dryer: Total, gas only (D51) [lb/hr] */
  "lsd.dryer_inlet_total": number | null;
  /** From the dryers: Temperature (D54) [degF] */
  "lsd.dryer_outlet_temperature": number | null;
  /** From the dryers: Pressure (D55) [inH2O] */
  "lsd.dryer_outlet_pressure": number | null;
  /** From the dryers: Absolute pressure [inHg] */
  "lsd.dryer_outlet_absolute_pressure": number | null;
  /** From the dryers: Standard flow (D56) [scfm] */
  "lsd.dryer_outlet_standard_flow": number | null;
  /** From the dryers: Actual flow (D57) [acfm] */
  "lsd.dryer_outlet_actual_flow": number | null;
  /** From the dryers: Flow: CO2 (D58) [lb/hr] */
  "lsd.dryer_outlet_flow_CO2": number | null;
  /** From the dryers: Flow: N2 (D59) [lb/hr] */
  "lsd.dryer_outlet_flow_N2": number | null;
  /** From the dryers: Flow: SO2 (D60) [lb/hr] */
  "lsd.dryer_outlet_flow_SO2": number | null;
  /** From the dryers: Flow: O2 (D61) [lb/hr] */
  "lsd.dryer_outlet_flow_O2": number | null;
  /** From the dryers: Flow: HCl (D62) [lb/hr] */
  "lsd.dryer_outlet_flow_HCl": number | null;
  /** From the dryers: Flow: NOx (D63) [lb/hr] */
  "lsd.dryer_outlet_flow_NOx": number | null;
  /** From the dryers: Flow: H2O (D64) [lb/hr] */
  "lsd.dryer_outlet_flow_H2O": number | null;
  /** From the dryers: Fly ash (D65) [lb/hr] */
  "lsd.dryer_outlet_fly_ash": number | null;
  /** From the dryers: Total, gas only (D66) [lb/hr] */
  "lsd.dryer_outlet_total": number | null;
  /** After the particulate control: Temperature (D69) [degF] */
  "lsd.cleaned_temperature": number | null;
  /** After the particulate control: Pressure (D70) [inH2O] */
  "lsd.cleaned_pressure": number | null;
  /** After the particulate control: Absolute pressure [inHg] */
  "lsd.cleaned_absolute_pressure": number | null;
  /** After the particulate control: Standard flow (D71) [scfm] */
  "lsd.cleaned_standard_flow": number | null;
  /** After the particulate control: Actual flow (D72) [acfm] */
  "lsd.cleaned_actual_flow": number | null;
  /** After the particulate control: Flow: CO2 (D73) [lb/hr] */
  "lsd.cleaned_flow_CO2": number | null;
  /** After the particulate control: Flow: N2 (D74) [lb/hr] */
  "lsd.cleaned_flow_N2": number | null;
  /** After the particulate control: Flow: SO2 (D75) [lb/hr] */
  "lsd.cleaned_flow_SO2": number | null;
  /** After the particulate control: Flow: O2 (D76) [lb/hr] */
  "lsd.cleaned_flow_O2": number | null;
  /** After the particulate control: Flow: HCl (D77) [lb/hr] */
  "lsd.cleaned_flow_HCl": number | null;
  /** After the particulate control: Flow: NOx (D78) [lb/hr] */
  "lsd.cleaned_flow_NOx": number | null;
  /** After the particulate control: Flow: H2O (D79) [lb/hr] */
  "lsd.cleaned_flow_H2O": number | null;
  /** After the particulate control: Fly ash (D80) [lb/hr] */
  "lsd.cleaned_fly_ash": number | null;
  /** After the particulate control: Total, gas only (D81) [lb/hr] */
  "lsd.cleaned_total": number | null;
  /** After the ID fans: Temperature (D84) [degF] */
  "lsd.stack_temperature": number | null;
  /** After the ID fans: Pressure (D85) [inH2O] */
  "lsd.stack_pressure": number | null;
  /** After the ID fans: Absolute pressure [inHg] */
  "lsd.stack_absolute_pressure": number | null;
  /** After the ID fans: Standard flow (D86) [scfm] */
  "lsd.stack_standard_flow": number | null;
  /** After the ID fans: Actual flow (D87) [acfm] */
  "lsd.stack_actual_flow": number | null;
  /** After the ID fans: Flow: CO2 (D88) [lb/hr] */
  "lsd.stack_flow_CO2": number | null;
  /** After the ID fans: Flow: N2 (D89) [lb/hr] */
  "lsd.stack_flow_N2": number | null;
  /** After the ID fans: Flow: SO2 (D90) [lb/hr] */
  "lsd.stack_flow_SO2": number | null;
  /** After the ID fans: Flow: O2 (D91) [lb/hr] */
  "lsd.stack_flow_O2": number | null;
  /** After the ID fans: Flow: HCl (D92) [lb/hr] */
  "lsd.stack_flow_HCl": number | null;
  /** After the ID fans: Flow: NOx (D93) [lb/hr] */
  "lsd.stack_flow_NOx": number | null;
  /** After the ID fans: Flow: H2O (D94) [lb/hr] */
  "lsd.stack_flow_H2O": number | null;
  /** After the ID fans: Fly ash (D95) [lb/hr] */
  "lsd.stack_fly_ash": number | null;
  /** After the ID fans: Total, gas only (D96) [lb/hr] */
  "lsd.stack_total": number | null;
  /** Lime to the ball mill: Temperature (D99) [degF] */
  "lsd.lime_temperature": number | null;
  /** Lime to the ball mill: Solids by weight (D100) [%] */
  "lsd.lime_solids": number | null;
  /** Lime to the ball mill: Inerts (D101) [lb/hr] */
  "lsd.lime_inerts": number | null;
  /** Lime to the ball mill: CaO (D102) [lb/hr] */
  "lsd.quicklime": number | null;
  /** Lime to the ball mill: Total (D103) [lb/hr] */
  "lsd.lime_total": number | null;
  /** Lime to the ball mill: CaO, molar [lbmol/hr] */
  "lsd.lime_moles": number | null;
  /** Water to the ball mill: Temperature (D106) [degF] */
  "lsd.slaking_temperature": number | null;
  /** Water to the ball mill: Volume flow (D107) [gpm] */
  "lsd.slaking_volume": number | null;
  /** Water to the ball mill: Solids by weight (D108) [%] */
  "lsd.slaking_solids": number | null;
  /** Water to the ball mill: Water (D109) [lb/hr] */
  "lsd.slaking_water": number | null;
  /** Water to the ball mill: Total (D110) [lb/hr] */
  "lsd.slaking_total": number | null;
  /** Lime slurry: Temperature (D113) [degF] */
  "lsd.slaked_temperature": number | null;
  /** Lime slurry: Volume flow (D114) [gpm] */
  "lsd.slaked_volume": number | null;
  /** Lime slurry: Solids by weight (D115) [%] */
  "lsd.slaked_solids": number | null;
  /** Lime slurry: CaSO3·½H2O [lb/hr] */
  "lsd.slaked_lime_sulfite": number | null;
  /** Lime slurry: CaSO4·2H2O [lb/hr] */
  "lsd.slaked_lime_gypsum": number | null;
  /** Lime slurry: Fly ash and inerts (D117) [lb/hr] */
  "lsd.slaked_lime_inerts": number | null;
  /** Lime slurry: Ca(OH)2 (D116) [lb/hr] */
  "lsd.slaked_lime_hydrate": number | null;
  /** Lime slurry: Water (D118) [lb/hr] */
  "lsd.slaked_water": number | null;
  /** Lime slurry: Total (D119) [lb/hr] */
  "lsd.slaked_total": number | null;
  /** From each head tank: Temperature (D122) [degF] */
  "lsd.head_tank_temperature": number | null;
  /** From each head tank: Volume flow (D123) [gpm] */
  "lsd.head_tank_volume": number | null;
  /** From each head tank: Solids by weight (D124) [%] */
  "lsd.head_tank_solids": number | null;
  /** From each head tank: Flow: CaSO3·½H2O (D125) [lb/hr] */
  "lsd.head_tank_flow_sulfite": number | null;
  /** From each head tank: Flow: CaSO4·2H2O (D126) [lb/hr] */
  "lsd.head_tank_flow_gypsum": number | null;
  /** From each head tank: Flow: Fly ash and inerts (D127) [lb/hr] */
  "lsd.head_tank_flow_inerts": number | null;
  /** From each head tank: Flow: Ca(OH)2 (D128) [lb/hr] */
  "lsd.head_tank_flow_hydrate": number | null;
  /** From each head tank: Flow: CaCl2 (D129) [lb/hr] */
  "lsd.head_tank_flow_CaCl2": number | null;
  /** From each head tank: Water (D130) [lb/hr] */
  "lsd.head_tank_water": number | null;
  /** From each head tank: Total (D131) [lb/hr] */
  "lsd.head_tank_total": number | null;
  /** Cooling of the gas in a dryer [delta_degF] */
  "lsd.cooling": number | null;
  /** Dilution water for each dryer [lb/hr] */
  "lsd.dilution": number | null;
  /** To each atomizer: Temperature (D134) [degF] */
  "lsd.atomized_temperature": number | null;
  /** To each atomizer: Volume flow (D135) [gpm] */
  "lsd.atomized_volume": number | null;
  /** To each atomizer: Solids by weight (D136) [%] */
  "lsd.atomized_solids": number | null;
  /** To each atomizer: Flow: CaSO3·½H2O (D137) [lb/hr] */
  "lsd.atomized_flow_sulfite": number | null;
  /** To each atomizer: Flow: CaSO4·2H2O (D138) [lb/hr] */
  "lsd.atomized_flow_gypsum": number | null;
  /** To each atomizer: Flow: Fly ash and inerts (D139) [lb/hr] */
  "lsd.atomized_flow_inerts": number | null;
  /** To each atomizer: Flow: Ca(OH)2 (D140) [lb/hr] */
  "lsd.atomized_flow_hydrate": number | null;
  /** To each atomizer: Flow: CaCl2 (D141) [lb/hr] */
  "lsd.atomized_flow_CaCl2": number | null;
  /** To each atomizer: Water (D142) [lb/hr] */
  "lsd.atomized_water": number | null;
  /** To each atomizer: Total (D143) [lb/hr] */
  "lsd.atomized_total": number | null;
  /** Solids from the dryers: Temperature (D146) [degF] */
  "lsd.from_dryers_temperature": number | null;
  /** Solids from the dryers: Solids by weight (D147) [%] */
  "lsd.from_dryers_solids": number | null;
  /** Solids from the dryers: Flow: CaSO3·½H2O (D148) [lb/hr] */
  "lsd.from_dryers_flow_sulfite": number | null;
  /** Solids from the dryers: Flow: CaSO4·2H2O (D149) [lb/hr] */
  "lsd.from_dryers_flow_gypsum": number | null;
  /** Solids from the dryers: Flow: Fly ash and inerts (D150) [lb/hr] */
  "lsd.from_dryers_flow_inerts": number | null;
  /** Solids from the dryers: Flow: Ca(OH)2 (D151) [lb/hr] */
  "lsd.from_dryers_flow_hydrate": number | null;
  /** Solids from the dryers: Flow: CaCl2 (D152) [lb/hr] */
  "lsd.from_dryers_flow_CaCl2": number | null;
  /** Solids from the dryers: Water (D153) [lb/hr] */
  "lsd.from_dryers_water": number | null;
  /** Solids from the dryers: Total (D154) [lb/hr] */
  "lsd.from_dryers_total": number | null;
  /** Particulate removal efficiency (D157) [%] */
  "lsd.collection": number | null;
  /** Collected solids to recycle: Temperature (D158) [degF] */
  "lsd.from_collector_temperature": number | null;
  /** Collected solids to recycle: Solids by weight (D159) [%] */
  "lsd.from_collector_solids": number | null;
  /** Collected solids to recycle: Flow: CaSO3·½H2O (D160) [lb/hr] */
  "lsd.from_collector_flow_sulfite": number | null;
  /** Collected solids to recycle: Flow: CaSO4·2H2O (D161) [lb/hr] */
  "lsd.from_collector_flow_gypsum": number | null;
  /** Collected solids to recycle: Flow: Fly ash and inerts (D162) [lb/hr] */
  "lsd.from_collector_flow_inerts": number | null;
  /** Collected solids to recycle: Flow: Ca(OH)2 (D163) [lb/hr] */
  "lsd.from_collector_flow_hydrate": number | null;
  /** Collected solids to recycle: Flow: CaCl2 (D164) [lb/hr] */
  "lsd.from_collector_flow_CaCl2": number | null;
  /** Collected solids to recycle: Water (D165) [lb/hr] */
  "lsd.from_collector_water": number | null;
  /** Collected solids to recycle: Total (D166) [lb/hr] */
  "lsd.from_collector_total": number | null;
  /** Recycled solids to the slurry tank: Temperature (D169) [degF] */
  "lsd.recycled_temperature": number | null;
  /** Recycled solids to the slurry tank: Solids by weight (D170) [%] */
  "lsd.recycled_solids": number | null;
  /** Recycled solids to the slurry tank: Flow: CaSO3·½H2O (D171) [lb/hr] */
  "lsd.recycled_flow_sulfite": number | null;
  /** Recycled solids to the slurry tank: Flow: CaSO4·2H2O (D172) [lb/hr] */
  "lsd.recycled_flow_gypsum": number | null;
  /** Recycled solids to the slurry tank: Flow: Fly ash and inerts (D173) [lb/hr] */
  "lsd.recycled_flow_inerts": number | null;
  /** Recycled solids to the slurry tank: Flow: Ca(OH)2 (D174) [lb/hr] */
  "lsd.recycled_flow_hydrate": number | null;
  /** Recycled solids to the slurry tank: Flow: CaCl2 (D175) [lb/hr] */
  "lsd.recycled_flow_CaCl2": number | null;
  /** Recycled solids to the slurry tank: Water (D176) [lb/hr] */
  "lsd.recycled_water": number | null;
  /** Recycled solids to the slurry tank: Total (D177) [lb/hr] */
  "lsd.recycled_total": number | null;
  /** Blowdown water to the slurry tank: Temperature (D180) [degF] */
  "lsd.blowdown_temperature": number | null;
  /** Blowdown water to the slurry tank: Volume flow (D181) [gpm] */
  "lsd.blowdown_volume": number | null;
  /** Blowdown water to the slurry tank: Solids by weight (D182) [%] */
  "lsd.blowdown_solids": number | null;
  /** Blowdown water to the slurry tank: Water (D183) [lb/hr] */
  "lsd.blowdown_water": number | null;
  /** Blowdown water to the slurry tank: Total (D184) [lb/hr] */
  "lsd.blowdown_total": number | null;
  /** Recycle slurry to the head tanks: Temperature (D187) [degF] */
  "lsd.recycle_slurry_temperature": number | null;
  /** Recycle slurry to the head tanks: Volume flow (D188) [gpm] */
  "lsd.recycle_slurry_volume": number | null;
  /** Recycle slurry to the head tanks: Solids by weight (D189) [%] */
  "lsd.recycle_slurry_solids": number | null;
  /** Recycle slurry to the head tanks: Flow: CaSO3·½H2O (D190) [lb/hr] */
  "lsd.recycle_slurry_flow_sulfite": number | null;
  /** Recycle slurry to the head tanks: Flow: CaSO4·2H2O (D191) [lb/hr] */
  "lsd.recycle_slurry_flow_gypsum": number | null;
  /** Recycle slurry to the head tanks: Flow: Fly ash and inerts (D192) [lb/hr] */
  "lsd.recycle_slurry_flow_inerts": number | null;
  /** Recycle slurry to the head tanks: Flow: Ca(OH)2 (D193) [lb/hr] */
  "lsd.recycle_slurry_flow_hydrate": number | null;
  /** Recycle slurry to the head tanks: Flow: CaCl2 (D194) [lb/hr] */
  "lsd.recycle_slurry_flow_CaCl2": number | null;
  /** Recycle slurry to the head tanks: Water (D195) [lb/hr] */
  "lsd.recycle_slurry_water": number | null;
  /** Recycle slurry to the head tanks: Total (D196) [lb/hr] */
  "lsd.recycle_slurry_total": number | null;
  /** Dry waste: Temperature (D199) [degF] */
  "lsd.waste_temperature": number | null;
  /** Dry waste: Solids by weight (D200) [%] */
  "lsd.waste_solids": number | null;
  /** Dry waste: Flow: CaSO3·½H2O (D201) [lb/hr] */
  "lsd.waste_flow_sulfite": number | null;
  /** Dry waste: Flow: CaSO4·2H2O (D202) [lb/hr] */
  "lsd.waste_flow_gypsum": number | null;
  /** Dry waste: Flow: Fly ash and inerts (D203) [lb/hr] */
  "lsd.waste_flow_inerts": number | null;
  /** Dry waste: Flow: Ca(OH)2 (D204) [lb/hr] */
  "lsd.waste_flow_hydrate": number | null;
  /** Dry waste: Flow: CaCl2 (D205) [lb/hr] */
  "lsd.waste_flow_CaCl2": number | null;
  /** Dry waste: Water (D206) [lb/hr] */
  "lsd.waste_water": number | null;
  /** Dry waste: Total (D207) [lb/hr] */
  "lsd.waste_total": number | null;
  /** Waste to landfill: Temperature (D210) [degF] */
  "lsd.landfill_temperature": number | null;
  /** Waste to landfill: Solids by weight (D211) [%] */
  "lsd.landfill_solids": number | null;
  /** Waste to landfill: Flow: CaSO3·½H2O (D212) [lb/hr] */
  "lsd.landfill_flow_sulfite": number | null;
  /** Waste to landfill: Flow: CaSO4·2H2O (D213) [lb/hr] */
  "lsd.landfill_flow_gypsum": number | null;
  /** Waste to landfill: Flow: Fly ash and inerts (D214) [lb/hr] */
  "lsd.landfill_flow_inerts": number | null;
  /** Waste to landfill: Flow: Ca(OH)2 (D215) [lb/hr] */
  "lsd.landfill_flow_hydrate": number | null;
  /** Waste to landfill: Flow: CaCl2 (D216) [lb/hr] */
  "lsd.landfill_flow_CaCl2": number | null;
  /** Waste to landfill: Water (D217) [lb/hr] */
  "lsd.landfill_water": number | null;
  /** Waste to landfill: Total (D218) [lb/hr] */
  "lsd.landfill_total": number | null;
  /** Number of ID fans (L230) */
  "lsd.lsd_fan_count": number;
  /** Gas to each fan (L229) [acfm] */
  "lsd.fan_flow": number | null;
  /** Cost basis year (D223) */
  "lsd.capital_year": number | null;
  /** Escalation from 1998 [$/$1998] */
  "lsd.escalation": number | null;
  /** Sulfur in the coal, as a fraction */
  "lsd.sulfur_fraction": number | null;
  /** Equipment: Reagent feed system (D225) [$] */
  "lsd.cost_reagent_feed": number | null;
  /** Equipment: SO2 removal system (D226) [$] */
  "lsd.cost_so2_removal": number | null;
  /** Equipment: Spray dryers (D227) [$] */
  "lsd.cost_dryers": number | null;
  /** Equipment: Flue gas handling system (D228) [$] */
  "lsd.cost_gas_handling": number | null;
  /** Equipment: ID fans (D229) [$] */
  "lsd.cost_fans": number | null;
  /** Equipment: Waste and byproduct handling (D230) [$] */
  "lsd.cost_waste_handling": number | null;
  /** Equipment: Support equipment (D231) [$] */
  "lsd.cost_support": number | null;
  /** Equipment: Chimney (D232) [$] */
  "lsd.cost_chimney": number | null;
  /** Equipment: Total (D233) [$] */
  "lsd.cost_total": number | null;
  /** With retrofit factor: Reagent feed system (D237) [$] */
  "lsd.retrofitted_reagent_feed": number | null;
  /** With retrofit factor: SO2 removal system (D238) [$] */
  "lsd.retrofitted_so2_removal": number | null;
  /** With retrofit factor: Spray dryers (D239) [$] */
  "lsd.retrofitted_dryers": number | null;
  /** With retrofit factor: Flue gas handling system (D240) [$] */
  "lsd.retrofitted_gas_handling": number | null;
  /** With retrofit factor: ID fans (D241) [$] */
  "lsd.retrofitted_fans": number | null;
  /** With retrofit factor: Waste and byproduct handling (D242) [$] */
  "lsd.retrofitted_waste_handling": number | null;
  /** With retrofit factor: Support equipment (D243) [$] */
  "lsd.retrofitted_support": number | null;
  /** With retrofit factor: Chimney (D244) [$] */
  "lsd.retrofitted_chimney": number | null;
  /** With retrofit factor: Total (D245) [$] */
  "lsd.retrofitted_total": number | null;
  /** General facilities: Reagent feed system (D248) [$] */
  "lsd.facilities_reagent_feed": number | null;
  /** General facilities: SO2 removal system (D249) [$] */
  "lsd.facilities_so2_removal": number | null;
  /** General facilities: Spray dryers (D250) [$] */
  "lsd.facilities_dryers": number | null;
  /** General facilities: Flue gas handling system (D251) [$] */
  "lsd.facilities_gas_handling": number | null;
  /** General facilities: ID fans (D252) [$] */
  "lsd.facilities_fans": number | null;
  /** General facilities: Waste and byproduct handling (D253) [$] */
  "lsd.facilities_waste_handling": number | null;
  /** General facilities: Support equipment (D254) [$] */
  "lsd.facilities_support": number | null;
  /** General facilities: Chimney (D255) [$] */
  "lsd.facilities_chimney": number | null;
  /** General facilities: Total (D256) [$] */
  "lsd.facilities_total": number | null;
  /** Engineering fees: Reagent feed system (D259) [$] */
  "lsd.engineering_reagent_feed": number | null;
  /** Engineering fees: SO2 removal system (D260) [$] */
  "lsd.engineering_so2_removal": number | null;
  /** Engineering fees: Spray dryers (D261) [$] */
  "lsd.engineering_dryers": number | null;
  /** Engineering fees: Flue gas handling system (D262) [$] */
  "lsd.engineering_gas_handling": number | null;
  /** Engineering fees: ID fans (D263) [$] */
  "lsd.engineering_fans": number | null;
  /** Engineering fees: Waste and byproduct handling (D264) [$] */
  "lsd.engineering_waste_handling": number | null;
  /** Engineering fees: Support equipment (D265) [$] */
  "lsd.engineering_support": number | null;
  /** Engineering fees: Chimney (D266) [$] */
  "lsd.engineering_chimney": number | null;
  /** Engineering fees: Total (D267) [$] */
  "lsd.engineering_total": number | null;
  /** Contingency: Reagent feed system (D270) [$] */
  "lsd.contingency_reagent_feed": number | null;
  /** Contingency: SO2 removal system (D271) [$] */
  "lsd.contingency_so2_removal": number | null;
  /** Contingency: Spray dryers (D272) [$] */
  "lsd.contingency_dryers": number | null;
  /** Contingency: Flue gas handling system (D273) [$] */
  "lsd.contingency_gas_handling": number | null;
  /** Contingency: ID fans (D274) [$] */
  "lsd.contingency_fans": number | null;
  /** Contingency: Waste and byproduct handling (D275) [$] */
  "lsd.contingency_waste_handling": number | null;
  /** Contingency: Support equipment (D276) [$] */
  "lsd.contingency_support": number | null;
  /** Contingency: Chimney (D277) [$] */
  "lsd.contingency_chimney": number | null;
  /** Contingency: Total (D278) [$] */
  "lsd.contingency_total": number | null;
  /** Total plant cost (TPC) (D280) [$] */
  "lsd.plant_cost": number | null;
  /** TPC with the prime contractor's markup (D281) [$] */
  "lsd.capital_marked_up": number | null;
  /** Total cash expended (TCE) (D282) [$] */
  "lsd.capital_cash": number | null;
  /** Allowance for funds during construction (AFDC) (D284) [$] */
  "lsd.capital_funds": number | null;
  /** Total plant investment (TPI) (D286) [$] */
  "lsd.capital_investment": number | null;
  /** A month of O&M at full load [$] */
  "lsd.capital_startup": number | null;
  /** Preproduction costs (D288) [$] */
  "lsd.capital_preproduction": number | null;
  /** Inventory capital (D289) [$] */
  "lsd.capital_inventory": number | null;
  /** Total capital requirement (TCR) (D291) [$] */
  "lsd.capital_total": number | null;
  /** TCR per kW (D292) [$/kW] */
  "lsd.capital_per_kw": number | null;
  /** TPC without retrofit factor: Reagent feed system (D298) [$] */
  "lsd.installed_reagent_feed": number | null;
  /** TPC without retrofit factor: SO2 removal system (D299) [$] */
  "lsd.installed_so2_removal": number | null;
  /** TPC without retrofit factor: Spray dryers (D300) [$] */
  "lsd.installed_dryers": number | null;
  /** TPC without retrofit factor: Flue gas handling system (D301) [$] */
  "lsd.installed_gas_handling": number | null;
  /** TPC without retrofit factor: ID fans (D302) [$] */
  "lsd.installed_fans": number | null;
  /** TPC without retrofit factor: Waste and byproduct handling (D303) [$] */
  "lsd.installed_waste_handling": number | null;
  /** TPC without retrofit factor: Support equipment (D304) [$] */
  "lsd.installed_support": number | null;
  /** TPC without retrofit factor: Chimney (D305) [$] */
  "lsd.installed_chimney": number | null;
  /** TPC without retrofit factor: Total (D306) [$] */
  "lsd.installed_total": number | null;
  /** First-year maintenance: Reagent feed system (D309) [$/yr] */
  "lsd.maintenance_reagent_feed": number | null;
  /** First-year maintenance: SO2 removal system (D310) [$/yr] */
  "lsd.maintenance_so2_removal": number | null;
  /** First-year maintenance: Spray dryers (D311) [$/yr] */
  "lsd.maintenance_dryers": number | null;
  /** First-year maintenance: Flue gas handling system (D312) [$/yr] */
  "lsd.maintenance_gas_handling": number | null;
  /** First-year maintenance: ID fans (D313) [$/yr] */
  "lsd.maintenance_fans": number | null;
  /** First-year maintenance: Waste and byproduct handling (D314) [$/yr] */
  "lsd.maintenance_waste_handling": number | null;
  /** First-year maintenance: Support equipment (D315) [$/yr] */
  "lsd.maintenance_support": number | null;
  /** First-year maintenance: Chimney (D316) [$/yr] */
  "lsd.maintenance_chimney": number | null;
  /** First-year maintenance: Total (D317) [$/yr] */
  "lsd.maintenance_total": number | null;
  /** Cost basis year (D322) */
  "lsd.om_year": number | null;
  /** Reagent required (D324) [lb/hr] */
  "lsd.reagent": number | null;
  /** Reagent per unit of heat (D325) [lb/MMBtu] */
  "lsd.reagent_per_heat": number | null;
  /** SO2 removal (D326) [%] */
  "lsd.so2_share_removed": number | null;
  /** Waste solids, dry (D327) [lb/hr] */
  "lsd.dry_waste": number | null;
  /** Waste solids, wetted (D328) [lb/hr] */
  "lsd.wetted_waste": number | null;
  /** Fresh water (D329) [gpm] */
  "lsd.fresh_water": number | null;
  /** Blowdown water (D330) [gpm] */
  "lsd.blowdown_used": number | null;
  /** Power (D331) [kW] */
  "lsd.power": number | null;
  /** Number of operators (D334) */
  "lsd.operators": number | null;
  /** Operating labor (D336) [$/yr] */
  "lsd.fixed_labor": number | null;
  /** Maintenance labor and materials (D337) [$/yr] */
  "lsd.fixed_maintenance": number | null;
  /** Administrative and support labor (D338) [$/yr] */
  "lsd.fixed_overhead": number | null;
  /** Total fixed O&M (D339) [$/yr] */
  "lsd.fixed_total": number | null;
  /** Reagent (D342) [$/yr] */
  "lsd.reagent_cost": number | null;
  /** Disposal (D343) [$/yr] */
  "lsd.disposal_cost": number | null;
  /** Credit for byproduct (D344) [$/yr] */
  "lsd.byproduct_credit": number | null;
  /** Steam (D345) [$/yr] */
  "lsd.steam_cost": number | null;
  /** Fresh water (D346) [$/yr] */
  "lsd.water_cost": number | null;
  /** Power (D347) [$/yr] */
  "lsd.power_cost": number | null;
  /** Total variable O&M (D348) [$/yr] */
  "lsd.variable_om": number | null;
  /** SO2 removed [lbmol/hr] */
  "lsd.so2_removed": number | null;
  /** CaCl2 formed, molar [lbmol/hr] */
  "lsd.chloride_moles": number | null;
  /** CaCl2 formed [lb/hr] */
  "lsd.chloride": number | null;
  /** Solids gained from the HCl: CaSO3·½H2O [lb/hr] */
  "lsd.chloride_gain_sulfite": number | null;
  /** Solids gained from the HCl: CaSO4·2H2O [lb/hr] */
  "lsd.chloride_gain_gypsum": number | null;
  /** Solids gained from the HCl: Fly ash and inerts [lb/hr] */
  "lsd.chloride_gain_inerts": number | null;
  /** Solids gained from the HCl: Ca(OH)2 [lb/hr] */
  "lsd.chloride_gain_hydrate": number | null;
  /** In each dryer: Share of the SO2 removal that forms sulfite (B355) [%] */
  "lsd.in_dryer_sulfite_share": number | null;
  /** In each dryer: Sulfite reaction, molar: SO2 (D356) [lbmol/hr] */
  "lsd.in_dryer_sulfite_moles_SO2": number | null;
  /** In each dryer: Sulfite reaction, molar: Ca(OH)2 (D357) [lbmol/hr] */
  "lsd.in_dryer_sulfite_moles_hydrate": number | null;
  /** In each dryer: Sulfite reaction, molar: H2O (D358) [lbmol/hr] */
  "lsd.in_dryer_sulfite_moles_H2O": number | null;
  /** In each dryer: Sulfite reaction, molar: CaSO3·½H2O (D359) [lbmol/hr] */
  "lsd.in_dryer_sulfite_moles_sulfite": number | null;
  /** In each dryer: Sulfite reaction: SO2 (D360) [lb/hr] */
  "lsd.in_dryer_sulfite_mass_SO2": number | null;
  /** In each dryer: Sulfite reaction: Ca(OH)2 (D361) [lb/hr] */
  "lsd.in_dryer_sulfite_mass_hydrate": number | null;
  /** In each dryer: Sulfite reaction: H2O (D362) [lb/hr] */
  "lsd.in_dryer_sulfite_mass_H2O": number | null;
  /** In each dryer: Sulfite reaction: CaSO3·½H2O (D363) [lb/hr] */
  "lsd.in_dryer_sulfite_mass_sulfite": number | null;
  /** In each dryer: Share of the SO2 removal that forms sulfate (B364) [%] */
  "lsd.in_dryer_sulfate_share": number | null;
  /** In each dryer: Sulfate reaction, molar: Ca(OH)2 (D365) [lbmol/hr] */
  "lsd.in_dryer_sulfate_moles_hydrate": number | null;
  /** In each dryer: Sulfate reaction, molar: SO2 (D366) [lbmol/hr] */
  "lsd.in_dryer_sulfate_moles_SO2": number | null;
  /** In each dryer: Sulfate reaction, molar: O2 (D367) [lbmol/hr] */
  "lsd.in_dryer_sulfate_moles_O2": number | null;
  /** In each dryer: Sulfate reaction, molar: H2O (D368) [lbmol/hr] */
  "lsd.in_dryer_sulfate_moles_H2O": number | null;
  /** In each dryer: Sulfate reaction, molar: CaSO4·2H2O (D369) [lbmol/hr] */
  "lsd.in_dryer_sulfate_moles_gypsum": number | null;
  /** In each dryer: Sulfate reaction: Ca(OH)2 (D370) [lb/hr] */
  "lsd.in_dryer_sulfate_mass_hydrate": number | null;
  /** In each dryer: Sulfate reaction: SO2 (D371) [lb/hr] */
  "lsd.in_dryer_sulfate_mass_SO2": number | null;
  /** In each dryer: Sulfate reaction: O2 (D372) [lb/hr] */
  "lsd.in_dryer_sulfate_mass_O2": number | null;
  /** In each dryer: Sulfate reaction: H2O (D373) [lb/hr] */
  "lsd.in_dryer_sulfate_mass_H2O": number | null;
  /** In each dryer: Sulfate reaction: CaSO4·2H2O (D374) [lb/hr] */
  "lsd.in_dryer_sulfate_mass_gypsum": number | null;
  /** In each dryer: Solids gained: CaSO3·½H2O [lb/hr] */
  "lsd.in_dryer_gain_sulfite": number | null;
  /** In each dryer: Solids gained: CaSO4·2H2O [lb/hr] */
  "lsd.in_dryer_gain_gypsum": number | null;
  /** In each dryer: Solids gained: Fly ash and inerts [lb/hr] */
  "lsd.in_dryer_gain_inerts": number | null;
  /** In each dryer: Solids gained: Ca(OH)2 [lb/hr] */
  "lsd.in_dryer_gain_hydrate": number | null;
  /** In the collector: Share of the SO2 removal that forms sulfite (B377) [%] */
  "lsd.in_collector_sulfite_share": number | null;
  /** In the collector: Sulfite reaction, molar: SO2 (D378) [lbmol/hr] */
  "lsd.in_collector_sulfite_moles_SO2": number | null;
  /** In the collector: Sulfite reaction, molar: Ca(OH)2 (D379) [lbmol/hr] */
  "lsd.in_collector_sulfite_moles_hydrate": number | null;
  /** In the collector: Sulfite reaction, molar: H2O (D380) [lbmol/hr] */
  "lsd.in_collector_sulfite_moles_H2O": number | null;
  /** In the collector: Sulfite reaction, molar: CaSO3·½H2O (D381) [lbmol/hr] */
  "lsd.in_collector_sulfite_moles_sulfite": number | null;
  /** In the collector: Sulfite reaction: SO2 (D382) [lb/hr] */
  "lsd.in_collector_sulfite_mass_SO2": number | null;
  /** In the collector: Sulfite reaction: Ca(OH)2 (D383) [lb/hr] */
  "lsd.in_collector_sulfite_mass_hydrate": number | null;
  /** In the collector: Sulfite reaction: H2O (D384) [lb/hr] */
  "lsd.in_collector_sulfite_mass_H2O": number | null;
  /** In the collector: Sulfite reaction: CaSO3·½H2O (D385) [lb/hr] */
  "lsd.in_collector_sulfite_mass_sulfite": number | null;
  /** In the collector: Share of the SO2 removal that forms sulfate (B386) [%] */
  "lsd.in_collector_sulfate_share": number | null;
  /** In the collector: Sulfate reaction, molar: Ca(OH)2 (D387) [lbmol/hr] */
  "lsd.in_collector_sulfate_moles_hydrate": number | null;
  /** In the collector: Sulfate reaction, molar: SO2 (D388) [lbmol/hr] */
  "lsd.in_collector_sulfate_moles_SO2": number | null;
  /** In the collector: Sulfate reaction, molar: O2 (D389) [lbmol/hr] */
  "lsd.in_collector_sulfate_moles_O2": number | null;
  /** In the collector: Sulfate reaction, molar: H2O (D390) [lbmol/hr] */
  "lsd.in_collector_sulfate_moles_H2O": number | null;
  /** In the collector: Sulfate reaction, molar: CaSO4·2H2O (D391) [lbmol/hr] */
  "lsd.in_collector_sulfate_moles_gypsum": number | null;
  /** In the collector: Sulfate reaction: Ca(OH)2 (D392) [lb/hr] */
  "lsd.in_collector_sulfate_mass_hydrate": number | null;
  /** In the collector: Sulfate reaction: SO2 (D393) [lb/hr] */
  "lsd.in_collector_sulfate_mass_SO2": number | null;
  /** In the collector: Sulfate reaction: O2 (D394) [lb/hr] */
  "lsd.in_collector_sulfate_mass_O2": number | null;
  /** In the collector: Sulfate reaction: H2O (D395) [lb/hr] */
  "lsd.in_collector_sulfate_mass_H2O": number | null;
  /** In the collector: Sulfate reaction: CaSO4·2H2O (D396) [lb/hr] */
  "lsd.in_collector_sulfate_mass_gypsum": number | null;
  /** In the collector: Solids gained: CaSO3·½H2O [lb/hr] */
  "lsd.in_collector_gain_sulfite": number | null;
  /** In the collector: Solids gained: CaSO4·2H2O [lb/hr] */
  "lsd.in_collector_gain_gypsum": number | null;
  /** In the collector: Solids gained: Fly ash and inerts [lb/hr] */
  "lsd.in_collector_gain_inerts": number | null;
  /** In the collector: Solids gained: Ca(OH)2 [lb/hr] */
  "lsd.in_collector_gain_hydrate": number | null;
  /** Solids in each dryer: Flow: CaSO3·½H2O (D399) [lb/hr] */
  "lsd.dryer_solids_flow_sulfite": number | null;
  /** Solids in each dryer: Flow: CaSO4·2H2O (D400) [lb/hr] */
  "lsd.dryer_solids_flow_gypsum": number | null;
  /** Solids in each dryer: Flow: Fly ash and inerts (D401) [lb/hr] */
  "lsd.dryer_solids_flow_inerts": number | null;
  /** Solids in each dryer: Flow: Ca(OH)2 (D402) [lb/hr] */
  "lsd.dryer_solids_flow_hydrate": number | null;
  /** Solids in each dryer: Total (D404) [lb/hr] */
  "lsd.dryer_solids_total": number | null;
  /** Falling out in each dryer: Flow: CaSO3·½H2O (D407) [lb/hr] */
  "lsd.dropout_flow_sulfite": number | null;
  /** Falling out in each dryer: Flow: CaSO4·2H2O (D408) [lb/hr] */
  "lsd.dropout_flow_gypsum": number | null;
  /** Falling out in each dryer: Flow: Fly ash and inerts (D409) [lb/hr] */
  "lsd.dropout_flow_inerts": number | null;
  /** Falling out in each dryer: Flow: Ca(OH)2 (D410) [lb/hr] */
  "lsd.dropout_flow_hydrate": number | null;
  /** Falling out in each dryer: Water (D411) [lb/hr] */
  "lsd.dropout_water": number | null;
  /** Total, dry (D412) [lb/hr] */
  "lsd.dropout_total": number | null;
  /** Solids in the collector: Flow: CaSO3·½H2O (D415) [lb/hr] */
  "lsd.collector_solids_flow_sulfite": number | null;
  /** Solids in the collector: Flow: CaSO4·2H2O (D416) [lb/hr] */
  "lsd.collector_solids_flow_gypsum": number | null;
  /** Solids in the collector: Flow: Fly ash and inerts (D417) [lb/hr] */
  "lsd.collector_solids_flow_inerts": number | null;
  /** Solids in the collector: Flow: Ca(OH)2 (D418) [lb/hr] */
  "lsd.collector_solids_flow_hydrate": number | null;
  /** Solids in the collector: Total (D420) [lb/hr] */
  "lsd.collector_solids_total": number | null;
  /** Caught by the collector: Flow: CaSO3·½H2O (D423) [lb/hr] */
  "lsd.caught_flow_sulfite": number | null;
  /** Caught by the collector: Flow: CaSO4·2H2O (D424) [lb/hr] */
  "lsd.caught_flow_gypsum": number | null;
  /** Caught by the collector: Flow: Fly ash and inerts (D425) [lb/hr] */
  "lsd.caught_flow_inerts": number | null;
  /** Caught by the collector: Flow: Ca(OH)2 (D426) [lb/hr] */
  "lsd.caught_flow_hydrate": number | null;
  /** Caught by the collector: Water (D427) [lb/hr] */
  "lsd.caught_water": number | null;
  /** Caught by the collector: Total (D428) [lb/hr] */
  "lsd.caught_total": number | null;
  /** All solids made: Flow: CaSO3·½H2O (D431) [lb/hr] */
  "lsd.made_flow_sulfite": number | null;
  /** All solids made: Flow: CaSO4·2H2O (D432) [lb/hr] */
  "lsd.made_flow_gypsum": number | null;
  /** All solids made: Flow: Fly ash and inerts (D433) [lb/hr] */
  "lsd.made_flow_inerts": number | null;
  /** All solids made: Flow: Ca(OH)2 (D434) [lb/hr] */
  "lsd.made_flow_hydrate": number | null;
  /** All solids made: Total (D436) [lb/hr] */
  "lsd.made_total": number | null;
  /** All solids made: By weight: CaSO3·½H2O (D437) [%] */
  "lsd.made_mix_share_sulfite": number | null;
  /** All solids made: By weight: CaSO4·2H2O (D438) [%] */
  "lsd.made_mix_share_gypsum": number | null;
  /** All solids made: By weight: Fly ash and inerts (D439) [%] */
  "lsd.made_mix_share_inerts": number | null;
  /** All solids made: By weight: Ca(OH)2 (D440) [%] */
  "lsd.made_mix_share_hydrate": number | null;
  /** All solids made: By weight: Total (D442) [%] */
  "lsd.made_mix_share_total": number | null;
  /** Out of the stack: Flow: CaSO3·½H2O (D445) [lb/hr] */
  "lsd.emitted_flow_sulfite": number | null;
  /** Out of the stack: Flow: CaSO4·2H2O (D446) [lb/hr] */
  "lsd.emitted_flow_gypsum": number | null;
  /** Out of the stack: Flow: Fly ash and inerts (D447) [lb/hr] */
  "lsd.emitted_flow_inerts": number | null;
  /** Out of the stack: Flow: Ca(OH)2 (D448) [lb/hr] */
  "lsd.emitted_flow_hydrate": number | null;
  /** Out of the stack: Total (D450) [lb/hr] */
  "lsd.emitted_total": number | null;
  /** Net waste: Flow: CaSO3·½H2O (D453) [lb/hr] */
  "lsd.net_waste_flow_sulfite": number | null;
  /** Net waste: Flow: CaSO4·2H2O (D454) [lb/hr] */
  "lsd.net_waste_flow_gypsum": number | null;
  /** Net waste: Flow: Fly ash and inerts (D455) [lb/hr] */
  "lsd.net_waste_flow_inerts": number | null;
  /** Net waste: Flow: Ca(OH)2 (D456) [lb/hr] */
  "lsd.net_waste_flow_hydrate": number | null;
  /** Net waste: Water (D457) [lb/hr] */
  "lsd.net_waste_water": number | null;
  /** Net waste: Total (D458) [lb/hr] */
  "lsd.net_waste_total": number | null;
  /** Solids recycled [lb/hr] */
  "lsd.recycle_rate": number | null;
  /** Pass 1: Guess at the recycled solids: Flow: CaSO3·½H2O (D462) [lb/hr] */
  "lsd.recycle_1_guess_flow_sulfite": number | null;
  /** Pass 1: Guess at the recycled solids: Flow: CaSO4·2H2O (D463) [lb/hr] */
  "lsd.recycle_1_guess_flow_gypsum": number | null;
  /** Pass 1: Guess at the recycled solids: Flow: Fly ash and inerts (D464) [lb/hr] */
  "lsd.recycle_1_guess_flow_inerts": number | null;
  /** Pass 1: Guess at the recycled solids: Flow: Ca(OH)2 (D465) [lb/hr] */
  "lsd.recycle_1_guess_flow_hydrate": number | null;
  /** Pass 1: Guess at the recycled solids: Water (D466) [lb/hr] */
  "lsd.recycle_1_guess_water": number | null;
  /** Pass 1: Guess at the recycled solids: Total (D467) [lb/hr] */
  "lsd.recycle_1_guess_total": number | null;
  /** Pass 1: Recycle slurry: Flow: CaSO3·½H2O (D470) [lb/hr] */
  "lsd.recycle_1_slurry_flow_sulfite": number | null;
  /** Pass 1: Recycle slurry: Flow: CaSO4·2H2O (D471) [lb/hr] */
  "lsd.recycle_1_slurry_flow_gypsum": number | null;
  /** Pass 1: Recycle slurry: Flow: Fly ash and inerts (D472) [lb/hr] */
  "lsd.recycle_1_slurry_flow_inerts": number | null;
  /** Pass 1: Recycle slurry: Flow: Ca(OH)2 (D473) [lb/hr] */
  "lsd.recycle_1_slurry_flow_hydrate": number | null;
  /** Pass 1: Recycle slurry: Water (D474) [lb/hr] */
  "lsd.recycle_1_slurry_water": number | null;
  /** Pass 1: Recycle slurry: Total (D475) [lb/hr] */
  "lsd.recycle_1_slurry_total": number | null;
  /** Pass 1: From each head tank: Flow: CaSO3·½H2O (D478) [lb/hr] */
  "lsd.recycle_1_feed_flow_sulfite": number | null;
  /** Pass 1: From each head tank: Flow: CaSO4·2H2O (D479) [lb/hr] */
  "lsd.recycle_1_feed_flow_gypsum": number | null;
  /** Pass 1: From each head tank: Flow: Fly ash and inerts (D480) [lb/hr] */
  "lsd.recycle_1_feed_flow_inerts": number | null;
  /** Pass 1: From each head tank: Flow: Ca(OH)2 (D481) [lb/hr] */
  "lsd.recycle_1_feed_flow_hydrate": number | null;
  /** Pass 1: From each head tank: Water (D482) [lb/hr] */
  "lsd.recycle_1_feed_water": number | null;
  /** Pass 1: From each head tank: Total (D483) [lb/hr] */
  "lsd.recycle_1_feed_total": number | null;
  /** Pass 1: Solids in each dryer: Flow: CaSO3·½H2O (D486) [lb/hr] */
  "lsd.recycle_1_dryer_flow_sulfite": number | null;
  /** Pass 1: Solids in each dryer: Flow: CaSO4·2H2O (D487) [lb/hr] */
  "lsd.recycle_1_dryer_flow_gypsum": number | null;
  /** Pass 1: Solids in each dryer: Flow: Fly ash and inerts (D488) [lb/hr] */
  "lsd.recycle_1_dryer_flow_inerts": number | null;
  /** Pass 1: Solids in each dryer: Flow: Ca(OH)2 (D489) [lb/hr] */
  "lsd.recycle_1_dryer_flow_hydrate": number | null;
  /** Pass 1: Solids in each dryer: Total (D491) [lb/hr] */
  "lsd.recycle_1_dryer_total": number | null;
  /** Pass 1: Falling out in each dryer: Flow: CaSO3·½H2O (D494) [lb/hr] */
  "lsd.recycle_1_fallen_flow_sulfite": number | null;
  /** Pass 1: Falling out in each dryer: Flow: CaSO4·2H2O (D495) [lb/hr] */
  "lsd.recycle_1_fallen_flow_gypsum": number | null;
  /** Pass 1: Falling out in each dryer: Flow: Fly ash and inerts (D496) [lb/hr] */
  "lsd.recycle_1_fallen_flow_inerts": number | null;
  /** Pass 1: Falling out in each dryer: Flow: Ca(OH)2 (D497) [lb/hr] */
  "lsd.recycle_1_fallen_flow_hydrate": number | null;
  /** Pass 1: Falling out in each dryer: Water (D498) [lb/hr] */
  "lsd.recycle_1_fallen_water": number | null;
  /** Pass 1: Falling out in each dryer: Total (D499) [lb/hr] */
  "lsd.recycle_1_fallen_total": number | null;
  /** Pass 1: Solids in the collector: Flow: CaSO3·½H2O (D502) [lb/hr] */
  "lsd.recycle_1_collector_flow_sulfite": number | null;
  /** Pass 1: Solids in the collector: Flow: CaSO4·2H2O (D503) [lb/hr] */
  "lsd.recycle_1_collector_flow_gypsum": number | null;
  /** Pass 1: Solids in the collector: Flow: Fly ash and inerts (D504) [lb/hr] */
  "lsd.recycle_1_collector_flow_inerts": number | null;
  /** Pass 1: Solids in the collector: Flow: Ca(OH)2 (D505) [lb/hr] */
  "lsd.recycle_1_collector_flow_hydrate": number | null;
  /** Pass 1: Solids in the collector: Total (D507) [lb/hr] */
  "lsd.recycle_1_collector_total": number | null;
  /** Pass 1: Solids in the collector: By weight: CaSO3·½H2O (D508) [%] */
  "lsd.recycle_1_mix_share_sulfite": number | null;
  /** Pass 1: Solids in the collector: By weight: CaSO4·2H2O (D509) [%] */
  "lsd.recycle_1_mix_share_gypsum": number | null;
  /** Pass 1: Solids in the collector: By weight: Fly ash and inerts (D510) [%] */
  "lsd.recycle_1_mix_share_inerts": number | null;
  /** Pass 1: Solids in the collector: By weight: Ca(OH)2 (D511) [%] */
  "lsd.recycle_1_mix_share_hydrate": number | null;
  /** Pass 1: Solids in the collector: By weight: Total (D513) [%] */
  "lsd.recycle_1_mix_share_total": number | null;
  /** Pass 1: Dry waste: Flow: CaSO3·½H2O (D516) [lb/hr] */
  "lsd.recycle_1_discarded_flow_sulfite": number | null;
  /** Pass 1: Dry waste: Flow: CaSO4·2H2O (D517) [lb/hr] */
  "lsd.recycle_1_discarded_flow_gypsum": number | null;
  /** Pass 1: Dry waste: Flow: Fly ash and inerts (D518) [lb/hr] */
  "lsd.recycle_1_discarded_flow_inerts": number | null;
  /** Pass 1: Dry waste: Flow: Ca(OH)2 (D519) [lb/hr] */
  "lsd.recycle_1_discarded_flow_hydrate": number | null;
  /** Pass 1: Dry waste: Water (D520) [lb/hr] */
  "lsd.recycle_1_discarded_water": number | null;
  /** Pass 1: Dry waste: Total (D521) [lb/hr] */
  "lsd.recycle_1_discarded_total": number | null;
  /** Pass 1: Out of the stack: Flow: CaSO3·½H2O (D524) [lb/hr] */
  "lsd.recycle_1_escaped_flow_sulfite": number | null;
  /** Pass 1: Out of the stack: Flow: CaSO4·2H2O (D525) [lb/hr] */
  "lsd.recycle_1_escaped_flow_gypsum": number | null;
  /** Pass 1: Out of the stack: Flow: Fly ash and inerts (D526) [lb/hr] */
  "lsd.recycle_1_escaped_flow_inerts": number | null;
  /** Pass 1: Out of the stack: Flow: Ca(OH)2 (D527) [lb/hr] */
  "lsd.recycle_1_escaped_flow_hydrate": number | null;
  /** Pass 1: Out of the stack: Total (D529) [lb/hr] */
  "lsd.recycle_1_escaped_total": number | null;
  /** Pass 1: Collected solids to recycle: Flow: CaSO3·½H2O (D532) [lb/hr] */
  "lsd.recycle_1_returned_flow_sulfite": number | null;
  /** Pass 1: Collected solids to recycle: Flow: CaSO4·2H2O (D533) [lb/hr] */
  "lsd.recycle_1_returned_flow_gypsum": number | null;
  /** Pass 1: Collected solids to recycle: Flow: Fly ash and inerts (D534) [lb/hr] */
  "lsd.recycle_1_returned_flow_inerts": number | null;
  /** Pass 1: Collected solids to recycle: Flow: Ca(OH)2 (D535) [lb/hr] */
  "lsd.recycle_1_returned_flow_hydrate": number | null;
  /** Pass 1: Collected solids to recycle: Water (D536) [lb/hr] */
  "lsd.recycle_1_returned_water": number | null;
  /** Pass 1: Collected solids to recycle: Total (D537) [lb/hr] */
  "lsd.recycle_1_returned_total": number | null;
  /** Pass 1: Recycled solids as calculated: Flow: CaSO3·½H2O (D540) [lb/hr] */
  "lsd.recycle_1_result_flow_sulfite": number | null;
  /** Pass 1: Recycled solids as calculated: Flow: CaSO4·2H2O (D541) [lb/hr] */
  "lsd.recycle_1_result_flow_gypsum": number | null;
  /** Pass 1: Recycled solids as calculated: Flow: Fly ash and inerts (D542) [lb/hr] */
  "lsd.recycle_1_result_flow_inerts": number | null;
  /** Pass 1: Recycled solids as calculated: Flow: Ca(OH)2 (D543) [lb/hr] */
  "lsd.recycle_1_result_flow_hydrate": number | null;
  /** Pass 1: Recycled solids as calculated: Water (D544) [lb/hr] */
  "lsd.recycle_1_result_water": number | null;
  /** Pass 1: Recycled solids as calculated: Total (D545) [lb/hr] */
  "lsd.recycle_1_result_total": number | null;
  /** Pass 1: Is the sulfite within 1 lb/hr of the guess? */
  "lsd.recycle_1_settled": boolean | null;
  /** Pass 1: Step beyond the result: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_1_correction_sulfite": number | null;
  /** Pass 1: Step beyond the result: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_1_correction_gypsum": number | null;
  /** Pass 1: Step beyond the result: Fly ash and inerts [lb/hr] */
  "lsd.recycle_1_correction_inerts": number | null;
  /** Pass 1: Step beyond the result: Ca(OH)2 [lb/hr] */
  "lsd.recycle_1_correction_hydrate": number | null;
  /** Pass 2: Guess at the recycled solids: Flow: CaSO3·½H2O (D549) [lb/hr] */
  "lsd.recycle_2_guess_flow_sulfite": number | null;
  /** Pass 2: Guess at the recycled solids: Flow: CaSO4·2H2O (D550) [lb/hr] */
  "lsd.recycle_2_guess_flow_gypsum": number | null;
  /** Pass 2: Guess at the recycled solids: Flow: Fly ash and inerts (D551) [lb/hr] */
  "lsd.recycle_2_guess_flow_inerts": number | null;
  /** Pass 2: Guess at the recycled solids: Flow: Ca(OH)2 (D552) [lb/hr] */
  "lsd.recycle_2_guess_flow_hydrate": number | null;
  /** Pass 2: Guess at the recycled solids: Water (D553) [lb/hr] */
  "lsd.recycle_2_guess_water": number | null;
  /** Pass 2: Guess at the recycled solids: Total (D554) [lb/hr] */
  "lsd.recycle_2_guess_total": number | null;
  /** Pass 2: Recycle slurry: Flow: CaSO3·½H2O (D557) [lb/hr] */
  "lsd.recycle_2_slurry_flow_sulfite": number | null;
  /** Pass 2: Recycle slurry: Flow: CaSO4·2H2O (D558) [lb/hr] */
  "lsd.recycle_2_slurry_flow_gypsum": number | null;
  /** Pass 2: Recycle slurry: Flow: Fly ash and inerts (D559) [lb/hr] */
  "lsd.recycle_2_slurry_flow_inerts": number | null;
  /** Pass 2: Recycle slurry: Flow: Ca(OH)2 (D560) [lb/hr] */
  "lsd.recycle_2_slurry_flow_hydrate": number | null;
  /** Pass 2: Recycle slurry: Water (D561) [lb/hr] */
  "lsd.recycle_2_slurry_water": number | null;
  /** Pass 2: Recycle slurry: Total (D562) [lb/hr] */
  "lsd.recycle_2_slurry_total": number | null;
  /** Pass 2: From each head tank: Flow: CaSO3·½H2O (D565) [lb/hr] */
  "lsd.recycle_2_feed_flow_sulfite": number | null;
  /** Pass 2: From each head tank: Flow: CaSO4·2H2O (D566) [lb/hr] */
  "lsd.recycle_2_feed_flow_gypsum": number | null;
  /** Pass 2: From each head tank: Flow: Fly ash and inerts (D567) [lb/hr] */
  "lsd.recycle_2_feed_flow_inerts": number | null;
  /** Pass 2: From each head tank: Flow: Ca(OH)2 (D568) [lb/hr] */
  "lsd.recycle_2_feed_flow_hydrate": number | null;
  /** Pass 2: From each head tank: Water (D569) [lb/hr] */
  "lsd.recycle_2_feed_water": number | null;
  /** Pass 2: From each head tank: Total (D570) [lb/hr] */
  "lsd.recycle_2_feed_total": number | null;
  /** Pass 2: Solids in each dryer: Flow: CaSO3·½H2O (D573) [lb/hr] */
  "lsd.recycle_2_dryer_flow_sulfite": number | null;
  /** Pass 2: Solids in each dryer: Flow: CaSO4·2H2O (D574) [lb/hr] */
  "lsd.recycle_2_dryer_flow_gypsum": number | null;
  /** Pass 2: Solids in each dryer: Flow: Fly ash and inerts (D575) [lb/hr] */
  "lsd.recycle_2_dryer_flow_inerts": number | null;
  /** Pass 2: Solids in each dryer: Flow: Ca(OH)2 (D576) [lb/hr] */
  "lsd.recycle_2_dryer_flow_hydrate": number | null;
  /** Pass 2: Solids in each dryer: Total (D578) [lb/hr] */
  "lsd.recycle_2_dryer_total": number | null;
  /** Pass 2: Falling out in each dryer: Flow: CaSO3·½H2O (D581) [lb/hr] */
  "lsd.recycle_2_fallen_flow_sulfite": number | null;
  /** Pass 2: Falling out in each dryer: Flow: CaSO4·2H2O (D582) [lb/hr] */
  "lsd.recycle_2_fallen_flow_gypsum": number | null;
  /** Pass 2: Falling out in each dryer: Flow: Fly ash and inerts (D583) [lb/hr] */
  "lsd.recycle_2_fallen_flow_inerts": number | null;
  /** Pass 2: Falling out in each dryer: Flow: Ca(OH)2 (D584) [lb/hr] */
  "lsd.recycle_2_fallen_flow_hydrate": number | null;
  /** Pass 2: Falling out in each dryer: Water (D585) [lb/hr] */
  "lsd.recycle_2_fallen_water": number | null;
  /** Pass 2: Falling out in each dryer: Total (D586) [lb/hr] */
  "lsd.recycle_2_fallen_total": number | null;
  /** Pass 2: Solids in the collector: Flow: CaSO3·½H2O (D589) [lb/hr] */
  "lsd.recycle_2_collector_flow_sulfite": number | null;
  /** Pass 2: Solids in the collector: Flow: CaSO4·2H2O (D590) [lb/hr] */
  "lsd.recycle_2_collector_flow_gypsum": number | null;
  /** Pass 2: Solids in the collector: Flow: Fly ash and inerts (D591) [lb/hr] */
  "lsd.recycle_2_collector_flow_inerts": number | null;
  /** Pass 2: Solids in the collector: Flow: Ca(OH)2 (D592) [lb/hr] */
  "lsd.recycle_2_collector_flow_hydrate": number | null;
  /** Pass 2: Solids in the collector: Total (D594) [lb/hr] */
  "lsd.recycle_2_collector_total": number | null;
  /** Pass 2: Solids in the collector: By weight: CaSO3·½H2O (D595) [%] */
  "lsd.recycle_2_mix_share_sulfite": number | null;
  /** Pass 2: Solids in the collector: By weight: CaSO4·2H2O (D596) [%] */
  "lsd.recycle_2_mix_share_gypsum": number | null;
  /** Pass 2: Solids in the collector: By weight: Fly ash and inerts (D597) [%] */
  "lsd.recycle_2_mix_share_inerts": number | null;
  /** Pass 2: Solids in the collector: By weight: Ca(OH)2 (D598) [%] */
  "lsd.recycle_2_mix_share_hydrate": number | null;
  /** Pass 2: Solids in the collector: By weight: Total (D600) [%] */
  "lsd.recycle_2_mix_share_total": number | null;
  /** Pass 2: Dry waste: Flow: CaSO3·½H2O (D603) [lb/hr] */
  "lsd.recycle_2_discarded_flow_sulfite": number | null;
  /** Pass 2: Dry waste: Flow: CaSO4·2H2O (D604) [lb/hr] */
  "lsd.recycle_2_discarded_flow_gypsum": number | null;
  /** Pass 2: Dry waste: Flow: Fly ash and inerts (D605) [lb/hr] */
  "lsd.recycle_2_discarded_flow_inerts": number | null;
  /** Pass 2: Dry waste: Flow: Ca(OH)2 (D606) [lb/hr] */
  "lsd.recycle_2_discarded_flow_hydrate": number | null;
  /** Pass 2: Dry waste: Water (D607) [lb/hr] */
  "lsd.recycle_2_discarded_water": number | null;
  /** Pass 2: Dry waste: Total (D608) [lb/hr] */
  "lsd.recycle_2_discarded_total": number | null;
  /** Pass 2: Out of the stack: Flow: CaSO3·½H2O (D611) [lb/hr] */
  "lsd.recycle_2_escaped_flow_sulfite": number | null;
  /** Pass 2: Out of the stack: Flow: CaSO4·2H2O (D612) [lb/hr] */
  "lsd.recycle_2_escaped_flow_gypsum": number | null;
  /** Pass 2: Out of the stack: Flow: Fly ash and inerts (D613) [lb/hr] */
  "lsd.recycle_2_escaped_flow_inerts": number | null;
  /** Pass 2: Out of the stack: Flow: Ca(OH)2 (D614) [lb/hr] */
  "lsd.recycle_2_escaped_flow_hydrate": number | null;
  /** Pass 2: Out of the stack: Total (D616) [lb/hr] */
  "lsd.recycle_2_escaped_total": number | null;
  /** Pass 2: Collected solids to recycle: Flow: CaSO3·½H2O (D619) [lb/hr] */
  "lsd.recycle_2_returned_flow_sulfite": number | null;
  /** Pass 2: Collected solids to recycle: Flow: CaSO4·2H2O (D620) [lb/hr] */
  "lsd.recycle_2_returned_flow_gypsum": number | null;
  /** Pass 2: Collected solids to recycle: Flow: Fly ash and inerts (D621) [lb/hr] */
  "lsd.recycle_2_returned_flow_inerts": number | null;
  /** Pass 2: Collected solids to recycle: Flow: Ca(OH)2 (D622) [lb/hr] */
  "lsd.recycle_2_returned_flow_hydrate": number | null;
  /** Pass 2: Collected solids to recycle: Water (D623) [lb/hr] */
  "lsd.recycle_2_returned_water": number | null;
  /** Pass 2: Collected solids to recycle: Total (D624) [lb/hr] */
  "lsd.recycle_2_returned_total": number | null;
  /** Pass 2: Recycled solids as calculated: Flow: CaSO3·½H2O (D627) [lb/hr] */
  "lsd.recycle_2_result_flow_sulfite": number | null;
  /** Pass 2: Recycled solids as calculated: Flow: CaSO4·2H2O (D628) [lb/hr] */
  "lsd.recycle_2_result_flow_gypsum": number | null;
  /** Pass 2: Recycled solids as calculated: Flow: Fly ash and inerts (D629) [lb/hr] */
  "lsd.recycle_2_result_flow_inerts": number | null;
  /** Pass 2: Recycled solids as calculated: Flow: Ca(OH)2 (D630) [lb/hr] */
  "lsd.recycle_2_result_flow_hydrate": number | null;
  /** Pass 2: Recycled solids as calculated: Water (D631) [lb/hr] */
  "lsd.recycle_2_result_water": number | null;
  /** Pass 2: Recycled solids as calculated: Total (D632) [lb/hr] */
  "lsd.recycle_2_result_total": number | null;
  /** Pass 2: Is the sulfite within 1 lb/hr of the guess? */
  "lsd.recycle_2_settled": boolean | null;
  /** Pass 2: Step beyond the result: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_2_correction_sulfite": number | null;
  /** Pass 2: Step beyond the result: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_2_correction_gypsum": number | null;
  /** Pass 2: Step beyond the result: Fly ash and inerts [lb/hr] */
  "lsd.recycle_2_correction_inerts": number | null;
  /** Pass 2: Step beyond the result: Ca(OH)2 [lb/hr] */
  "lsd.recycle_2_correction_hydrate": number | null;
  /** Pass 3: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_guess_flow_sulfite": number | null;
  /** Pass 3: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_guess_flow_gypsum": number | null;
  /** Pass 3: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_guess_flow_inerts": number | null;
  /** Pass 3: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_guess_flow_hydrate": number | null;
  /** Pass 3: Guess at the recycled solids: Water [lb/hr] */
  "lsd.recycle_3_guess_water": number | null;
  /** Pass 3: Guess at the recycled solids: Total [lb/hr] */
  "lsd.recycle_3_guess_total": number | null;
  /** Pass 3: Recycle slurry: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_slurry_flow_sulfite": number | null;
  /** Pass 3: Recycle slurry: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_slurry_flow_gypsum": number | null;
  /** Pass 3: Recycle slurry: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_slurry_flow_inerts": number | null;
  /** Pass 3: Recycle slurry: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_slurry_flow_hydrate": number | null;
  /** Pass 3: Recycle slurry: Water [lb/hr] */
  "lsd.recycle_3_slurry_water": number | null;
  /** Pass 3: Recycle slurry: Total [lb/hr] */
  "lsd.recycle_3_slurry_total": number | null;
  /** Pass 3: From each head tank: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_feed_flow_sulfite": number | null;
  /** Pass 3: From each head tank: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_feed_flow_gypsum": number | null;
  /** Pass 3: From each head tank: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_feed_flow_inerts": number | null;
  /** Pass 3: From each head tank: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_feed_flow_hydrate": number | null;
  /** Pass 3: From each head tank: Water [lb/hr] */
  "lsd.recycle_3_feed_water": number | null;
  /** Pass 3: From each head tank: Total [lb/hr] */
  "lsd.recycle_3_feed_total": number | null;
  /** Pass 3: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_dryer_flow_sulfite": number | null;
  /** Pass 3: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_dryer_flow_gypsum": number | null;
  /** Pass 3: Solids in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_dryer_flow_inerts": number | null;
  /** Pass 3: Solids in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_dryer_flow_hydrate": number | null;
  /** Pass 3: Solids in each dryer: Total [lb/hr] */
  "lsd.recycle_3_dryer_total": number | null;
  /** Pass 3: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_fallen_flow_sulfite": number | null;
  /** Pass 3: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_fallen_flow_gypsum": number | null;
  /** Pass 3: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_fallen_flow_inerts": number | null;
  /** Pass 3: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_fallen_flow_hydrate": number | null;
  /** Pass 3: Falling out in each dryer: Water [lb/hr] */
  "lsd.recycle_3_fallen_water": number | null;
  /** Pass 3: Falling out in each dryer: Total [lb/hr] */
  "lsd.recycle_3_fallen_total": number | null;
  /** Pass 3: Solids in the collector: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_collector_flow_sulfite": number | null;
  /** Pass 3: Solids in the collector: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_collector_flow_gypsum": number | null;
  /** Pass 3: Solids in the collector: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_collector_flow_inerts": number | null;
  /** Pass 3: Solids in the collector: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_collector_flow_hydrate": number | null;
  /** Pass 3: Solids in the collector: Total [lb/hr] */
  "lsd.recycle_3_collector_total": number | null;
  /** Pass 3: Solids in the collector: By weight: CaSO3·½H2O [%] */
  "lsd.recycle_3_mix_share_sulfite": number | null;
  /** Pass 3: Solids in the collector: By weight: CaSO4·2H2O [%] */
  "lsd.recycle_3_mix_share_gypsum": number | null;
  /** Pass 3: Solids in the collector: By weight: Fly ash and inerts [%] */
  "lsd.recycle_3_mix_share_inerts": number | null;
  /** Pass 3: Solids in the collector: By weight: Ca(OH)2 [%] */
  "lsd.recycle_3_mix_share_hydrate": number | null;
  /** Pass 3: Solids in the collector: By weight: Total [%] */
  "lsd.recycle_3_mix_share_total": number | null;
  /** Pass 3: Dry waste: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_discarded_flow_sulfite": number | null;
  /** Pass 3: Dry waste: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_discarded_flow_gypsum": number | null;
  /** Pass 3: Dry waste: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_discarded_flow_inerts": number | null;
  /** Pass 3: Dry waste: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_discarded_flow_hydrate": number | null;
  /** Pass 3: Dry waste: Water [lb/hr] */
  "lsd.recycle_3_discarded_water": number | null;
  /** Pass 3: Dry waste: Total [lb/hr] */
  "lsd.recycle_3_discarded_total": number | null;
  /** Pass 3: Out of the stack: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_escaped_flow_sulfite": number | null;
  /** Pass 3: Out of the stack: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_escaped_flow_gypsum": number | null;
  /** Pass 3: Out of the stack: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_escaped_flow_inerts": number | null;
  /** Pass 3: Out of the stack: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_escaped_flow_hydrate": number | null;
  /** Pass 3: Out of the stack: Total [lb/hr] */
  "lsd.recycle_3_escaped_total": number | null;
  /** Pass 3: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_returned_flow_sulfite": number | null;
  /** Pass 3: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_returned_flow_gypsum": number | null;
  /** Pass 3: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_returned_flow_inerts": number | null;
  /** Pass 3: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_returned_flow_hydrate": number | null;
  /** Pass 3: Collected solids to recycle: Water [lb/hr] */
  "lsd.recycle_3_returned_water": number | null;
  /** Pass 3: Collected solids to recycle: Total [lb/hr] */
  "lsd.recycle_3_returned_total": number | null;
  /** Pass 3: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_result_flow_sulfite": number | null;
  /** Pass 3: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_result_flow_gypsum": number | null;
  /** Pass 3: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_result_flow_inerts": number | null;
  /** Pass 3: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_result_flow_hydrate": number | null;
  /** Pass 3: Recycled solids as calculated: Water [lb/hr] */
  "lsd.recycle_3_result_water": number | null;
  /** Pass 3: Recycled solids as calculated: Total [lb/hr] */
  "lsd.recycle_3_result_total": number | null;
  /** Pass 3: Is the sulfite within 1 lb/hr of the guess? */
  "lsd.recycle_3_settled": boolean | null;
  /** Pass 3: Step beyond the result: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_3_correction_sulfite": number | null;
  /** Pass 3: Step beyond the result: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_3_correction_gypsum": number | null;
  /** Pass 3: Step beyond the result: Fly ash and inerts [lb/hr] */
  "lsd.recycle_3_correction_inerts": number | null;
  /** Pass 3: Step beyond the result: Ca(OH)2 [lb/hr] */
  "lsd.recycle_3_correction_hydrate": number | null;
  /** Pass 4: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_guess_flow_sulfite": number | null;
  /** Pass 4: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_guess_flow_gypsum": number | null;
  /** Pass 4: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_guess_flow_inerts": number | null;
  /** Pass 4: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_guess_flow_hydrate": number | null;
  /** Pass 4: Guess at the recycled solids: Water [lb/hr] */
  "lsd.recycle_4_guess_water": number | null;
  /** Pass 4: Guess at the recycled solids: Total [lb/hr] */
  "lsd.recycle_4_guess_total": number | null;
  /** Pass 4: Recycle slurry: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_slurry_flow_sulfite": number | null;
  /** Pass 4: Recycle slurry: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_slurry_flow_gypsum": number | null;
  /** Pass 4: Recycle slurry: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_slurry_flow_inerts": number | null;
  /** Pass 4: Recycle slurry: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_slurry_flow_hydrate": number | null;
  /** Pass 4: Recycle slurry: Water [lb/hr] */
  "lsd.recycle_4_slurry_water": number | null;
  /** Pass 4: Recycle slurry: Total [lb/hr] */
  "lsd.recycle_4_slurry_total": number | null;
  /** Pass 4: From each head tank: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_feed_flow_sulfite": number | null;
  /** Pass 4: From each head tank: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_feed_flow_gypsum": number | null;
  /** Pass 4: From each head tank: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_feed_flow_inerts": number | null;
  /** Pass 4: From each head tank: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_feed_flow_hydrate": number | null;
  /** Pass 4: From each head tank: Water [lb/hr] */
  "lsd.recycle_4_feed_water": number | null;
  /** Pass 4: From each head tank: Total [lb/hr] */
  "lsd.recycle_4_feed_total": number | null;
  /** Pass 4: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_dryer_flow_sulfite": number | null;
  /** Pass 4: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_dryer_flow_gypsum": number | null;
  /** Pass 4: Solids in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_dryer_flow_inerts": number | null;
  /** Pass 4: Solids in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_dryer_flow_hydrate": number | null;
  /** Pass 4: Solids in each dryer: Total [lb/hr] */
  "lsd.recycle_4_dryer_total": number | null;
  /** Pass 4: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_fallen_flow_sulfite": number | null;
  /** Pass 4: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_fallen_flow_gypsum": number | null;
  /** Pass 4: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_fallen_flow_inerts": number | null;
  /** Pass 4: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_fallen_flow_hydrate": number | null;
  /** Pass 4: Falling out in each dryer: Water [lb/hr] */
  "lsd.recycle_4_fallen_water": number | null;
  /** Pass 4: Falling out in each dryer: Total [lb/hr] */
  "lsd.recycle_4_fallen_total": number | null;
  /** Pass 4: Solids in the collector: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_collector_flow_sulfite": number | null;
  /** Pass 4: Solids in the collector: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_collector_flow_gypsum": number | null;
  /** Pass 4: Solids in the collector: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_collector_flow_inerts": number | null;
  /** Pass 4: Solids in the collector: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_collector_flow_hydrate": number | null;
  /** Pass 4: Solids in the collector: Total [lb/hr] */
  "lsd.recycle_4_collector_total": number | null;
  /** Pass 4: Solids in the collector: By weight: CaSO3·½H2O [%] */
  "lsd.recycle_4_mix_share_sulfite": number | null;
  /** Pass 4: Solids in the collector: By weight: CaSO4·2H2O [%] */
  "lsd.recycle_4_mix_share_gypsum": number | null;
  /** Pass 4: Solids in the collector: By weight: Fly ash and inerts [%] */
  "lsd.recycle_4_mix_share_inerts": number | null;
  /** Pass 4: Solids in the collector: By weight: Ca(OH)2 [%] */
  "lsd.recycle_4_mix_share_hydrate": number | null;
  /** Pass 4: Solids in the collector: By weight: Total [%] */
  "lsd.recycle_4_mix_share_total": number | null;
  /** Pass 4: Dry waste: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_discarded_flow_sulfite": number | null;
  /** Pass 4: Dry waste: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_discarded_flow_gypsum": number | null;
  /** Pass 4: Dry waste: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_discarded_flow_inerts": number | null;
  /** Pass 4: Dry waste: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_discarded_flow_hydrate": number | null;
  /** Pass 4: Dry waste: Water [lb/hr] */
  "lsd.recycle_4_discarded_water": number | null;
  /** Pass 4: Dry waste: Total [lb/hr] */
  "lsd.recycle_4_discarded_total": number | null;
  /** Pass 4: Out of the stack: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_escaped_flow_sulfite": number | null;
  /** Pass 4: Out of the stack: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_escaped_flow_gypsum": number | null;
  /** Pass 4: Out of the stack: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_escaped_flow_inerts": number | null;
  /** Pass 4: Out of the stack: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_escaped_flow_hydrate": number | null;
  /** Pass 4: Out of the stack: Total [lb/hr] */
  "lsd.recycle_4_escaped_total": number | null;
  /** Pass 4: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_returned_flow_sulfite": number | null;
  /** Pass 4: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_returned_flow_gypsum": number | null;
  /** Pass 4: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_returned_flow_inerts": number | null;
  /** Pass 4: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_returned_flow_hydrate": number | null;
  /** Pass 4: Collected solids to recycle: Water [lb/hr] */
  "lsd.recycle_4_returned_water": number | null;
  /** Pass 4: Collected solids to recycle: Total [lb/hr] */
  "lsd.recycle_4_returned_total": number | null;
  /** Pass 4: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_result_flow_sulfite": number | null;
  /** Pass 4: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_result_flow_gypsum": number | null;
  /** Pass 4: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_result_flow_inerts": number | null;
  /** Pass 4: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_result_flow_hydrate": number | null;
  /** Pass 4: Recycled solids as calculated: Water [lb/hr] */
  "lsd.recycle_4_result_water": number | null;
  /** Pass 4: Recycled solids as calculated: Total [lb/hr] */
  "lsd.recycle_4_result_total": number | null;
  /** Pass 4: Is the sulfite within 1 lb/hr of the guess? */
  "lsd.recycle_4_settled": boolean | null;
  /** Pass 4: Step beyond the result: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_4_correction_sulfite": number | null;
  /** Pass 4: Step beyond the result: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_4_correction_gypsum": number | null;
  /** Pass 4: Step beyond the result: Fly ash and inerts [lb/hr] */
  "lsd.recycle_4_correction_inerts": number | null;
  /** Pass 4: Step beyond the result: Ca(OH)2 [lb/hr] */
  "lsd.recycle_4_correction_hydrate": number | null;
  /** Pass 5: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_guess_flow_sulfite": number | null;
  /** Pass 5: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_guess_flow_gypsum": number | null;
  /** Pass 5: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_guess_flow_inerts": number | null;
  /** Pass 5: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_guess_flow_hydrate": number | null;
  /** Pass 5: Guess at the recycled solids: Water [lb/hr] */
  "lsd.recycle_5_guess_water": number | null;
  /** Pass 5: Guess at the recycled solids: Total [lb/hr] */
  "lsd.recycle_5_guess_total": number | null;
  /** Pass 5: Recycle slurry: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_slurry_flow_sulfite": number | null;
  /** Pass 5: Recycle slurry: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_slurry_flow_gypsum": number | null;
  /** Pass 5: Recycle slurry: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_slurry_flow_inerts": number | null;
  /** Pass 5: Recycle slurry: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_slurry_flow_hydrate": number | null;
  /** Pass 5: Recycle slurry: Water [lb/hr] */
  "lsd.recycle_5_slurry_water": number | null;
  /** Pass 5: Recycle slurry: Total [lb/hr] */
  "lsd.recycle_5_slurry_total": number | null;
  /** Pass 5: From each head tank: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_feed_flow_sulfite": number | null;
  /** Pass 5: From each head tank: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_feed_flow_gypsum": number | null;
  /** Pass 5: From each head tank: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_feed_flow_inerts": number | null;
  /** Pass 5: From each head tank: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_feed_flow_hydrate": number | null;
  /** Pass 5: From each head tank: Water [lb/hr] */
  "lsd.recycle_5_feed_water": number | null;
  /** Pass 5: From each head tank: Total [lb/hr] */
  "lsd.recycle_5_feed_total": number | null;
  /** Pass 5: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_dryer_flow_sulfite": number | null;
  /** Pass 5: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_dryer_flow_gypsum": number | null;
  /** Pass 5: Solids in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_dryer_flow_inerts": number | null;
  /** Pass 5: Solids in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_dryer_flow_hydrate": number | null;
  /** Pass 5: Solids in each dryer: Total [lb/hr] */
  "lsd.recycle_5_dryer_total": number | null;
  /** Pass 5: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_fallen_flow_sulfite": number | null;
  /** Pass 5: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_fallen_flow_gypsum": number | null;
  /** Pass 5: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_fallen_flow_inerts": number | null;
  /** Pass 5: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_fallen_flow_hydrate": number | null;
  /** Pass 5: Falling out in each dryer: Water [lb/hr] */
  "lsd.recycle_5_fallen_water": number | null;
  /** Pass 5: Falling out in each dryer: Total [lb/hr] */
  "lsd.recycle_5_fallen_total": number | null;
  /** Pass 5: Solids in the collector: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_collector_flow_sulfite": number | null;
  /** Pass 5: Solids in the collector: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_collector_flow_gypsum": number | null;
  /** Pass 5: Solids in the collector: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_collector_flow_inerts": number | null;
  /** Pass 5: Solids in the collector: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_collector_flow_hydrate": number | null;
  /** Pass 5: Solids in the collector: Total [lb/hr] */
  "lsd.recycle_5_collector_total": number | null;
  /** Pass 5: Solids in the collector: By weight: CaSO3·½H2O [%] */
  "lsd.recycle_5_mix_share_sulfite": number | null;
  /** Pass 5: Solids in the collector: By weight: CaSO4·2H2O [%] */
  "lsd.recycle_5_mix_share_gypsum": number | null;
  /** Pass 5: Solids in the collector: By weight: Fly ash and inerts [%] */
  "lsd.recycle_5_mix_share_inerts": number | null;
  /** Pass 5: Solids in the collector: By weight: Ca(OH)2 [%] */
  "lsd.recycle_5_mix_share_hydrate": number | null;
  /** Pass 5: Solids in the collector: By weight: Total [%] */
  "lsd.recycle_5_mix_share_total": number | null;
  /** Pass 5: Dry waste: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_discarded_flow_sulfite": number | null;
  /** Pass 5: Dry waste: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_discarded_flow_gypsum": number | null;
  /** Pass 5: Dry waste: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_discarded_flow_inerts": number | null;
  /** Pass 5: Dry waste: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_discarded_flow_hydrate": number | null;
  /** Pass 5: Dry waste: Water [lb/hr] */
  "lsd.recycle_5_discarded_water": number | null;
  /** Pass 5: Dry waste: Total [lb/hr] */
  "lsd.recycle_5_discarded_total": number | null;
  /** Pass 5: Out of the stack: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_escaped_flow_sulfite": number | null;
  /** Pass 5: Out of the stack: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_escaped_flow_gypsum": number | null;
  /** Pass 5: Out of the stack: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_escaped_flow_inerts": number | null;
  /** Pass 5: Out of the stack: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_escaped_flow_hydrate": number | null;
  /** Pass 5: Out of the stack: Total [lb/hr] */
  "lsd.recycle_5_escaped_total": number | null;
  /** Pass 5: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_returned_flow_sulfite": number | null;
  /** Pass 5: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_returned_flow_gypsum": number | null;
  /** Pass 5: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_returned_flow_inerts": number | null;
  /** Pass 5: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_returned_flow_hydrate": number | null;
  /** Pass 5: Collected solids to recycle: Water [lb/hr] */
  "lsd.recycle_5_returned_water": number | null;
  /** Pass 5: Collected solids to recycle: Total [lb/hr] */
  "lsd.recycle_5_returned_total": number | null;
  /** Pass 5: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_result_flow_sulfite": number | null;
  /** Pass 5: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_result_flow_gypsum": number | null;
  /** Pass 5: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_result_flow_inerts": number | null;
  /** Pass 5: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_result_flow_hydrate": number | null;
  /** Pass 5: Recycled solids as calculated: Water [lb/hr] */
  "lsd.recycle_5_result_water": number | null;
  /** Pass 5: Recycled solids as calculated: Total [lb/hr] */
  "lsd.recycle_5_result_total": number | null;
  /** Pass 5: Is the sulfite within 1 lb/hr of the guess? */
  "lsd.recycle_5_settled": boolean | null;
  /** Pass 5: Step beyond the result: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_5_correction_sulfite": number | null;
  /** Pass 5: Step beyond the result: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_5_correction_gypsum": number | null;
  /** Pass 5: Step beyond the result: Fly ash and inerts [lb/hr] */
  "lsd.recycle_5_correction_inerts": number | null;
  /** Pass 5: Step beyond the result: Ca(OH)2 [lb/hr] */
  "lsd.recycle_5_correction_hydrate": number | null;
  /** Pass 6: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_guess_flow_sulfite": number | null;
  /** Pass 6: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_guess_flow_gypsum": number | null;
  /** Pass 6: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_guess_flow_inerts": number | null;
  /** Pass 6: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_guess_flow_hydrate": number | null;
  /** Pass 6: Guess at the recycled solids: Water [lb/hr] */
  "lsd.recycle_6_guess_water": number | null;
  /** Pass 6: Guess at the recycled solids: Total [lb/hr] */
  "lsd.recycle_6_guess_total": number | null;
  /** Pass 6: Recycle slurry: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_slurry_flow_sulfite": number | null;
  /** Pass 6: Recycle slurry: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_slurry_flow_gypsum": number | null;
  /** Pass 6: Recycle slurry: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_slurry_flow_inerts": number | null;
  /** Pass 6: Recycle slurry: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_slurry_flow_hydrate": number | null;
  /** Pass 6: Recycle slurry: Water [lb/hr] */
  "lsd.recycle_6_slurry_water": number | null;
  /** Pass 6: Recycle slurry: Total [lb/hr] */
  "lsd.recycle_6_slurry_total": number | null;
  /** Pass 6: From each head tank: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_feed_flow_sulfite": number | null;
  /** Pass 6: From each head tank: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_feed_flow_gypsum": number | null;
  /** Pass 6: From each head tank: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_feed_flow_inerts": number | null;
  /** Pass 6: From each head tank: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_feed_flow_hydrate": number | null;
  /** Pass 6: From each head tank: Water [lb/hr] */
  "lsd.recycle_6_feed_water": number | null;
  /** Pass 6: From each head tank: Total [lb/hr] */
  "lsd.recycle_6_feed_total": number | null;
  /** Pass 6: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_dryer_flow_sulfite": number | null;
  /** Pass 6: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_dryer_flow_gypsum": number | null;
  /** Pass 6: Solids in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_dryer_flow_inerts": number | null;
  /** Pass 6: Solids in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_dryer_flow_hydrate": number | null;
  /** Pass 6: Solids in each dryer: Total [lb/hr] */
  "lsd.recycle_6_dryer_total": number | null;
  /** Pass 6: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_fallen_flow_sulfite": number | null;
  /** Pass 6: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_fallen_flow_gypsum": number | null;
  /** Pass 6: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_fallen_flow_inerts": number | null;
  /** Pass 6: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_fallen_flow_hydrate": number | null;
  /** Pass 6: Falling out in each dryer: Water [lb/hr] */
  "lsd.recycle_6_fallen_water": number | null;
  /** Pass 6: Falling out in each dryer: Total [lb/hr] */
  "lsd.recycle_6_fallen_total": number | null;
  /** Pass 6: Solids in the collector: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_collector_flow_sulfite": number | null;
  /** Pass 6: Solids in the collector: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_collector_flow_gypsum": number | null;
  /** Pass 6: Solids in the collector: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_collector_flow_inerts": number | null;
  /** Pass 6: Solids in the collector: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_collector_flow_hydrate": number | null;
  /** Pass 6: Solids in the collector: Total [lb/hr] */
  "lsd.recycle_6_collector_total": number | null;
  /** Pass 6: Solids in the collector: By weight: CaSO3·½H2O [%] */
  "lsd.recycle_6_mix_share_sulfite": number | null;
  /** Pass 6: Solids in the collector: By weight: CaSO4·2H2O [%] */
  "lsd.recycle_6_mix_share_gypsum": number | null;
  /** Pass 6: Solids in the collector: By weight: Fly ash and inerts [%] */
  "lsd.recycle_6_mix_share_inerts": number | null;
  /** Pass 6: Solids in the collector: By weight: Ca(OH)2 [%] */
  "lsd.recycle_6_mix_share_hydrate": number | null;
  /** Pass 6: Solids in the collector: By weight: Total [%] */
  "lsd.recycle_6_mix_share_total": number | null;
  /** Pass 6: Dry waste: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_discarded_flow_sulfite": number | null;
  /** Pass 6: Dry waste: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_discarded_flow_gypsum": number | null;
  /** Pass 6: Dry waste: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_discarded_flow_inerts": number | null;
  /** Pass 6: Dry waste: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_discarded_flow_hydrate": number | null;
  /** Pass 6: Dry waste: Water [lb/hr] */
  "lsd.recycle_6_discarded_water": number | null;
  /** Pass 6: Dry waste: Total [lb/hr] */
  "lsd.recycle_6_discarded_total": number | null;
  /** Pass 6: Out of the stack: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_escaped_flow_sulfite": number | null;
  /** Pass 6: Out of the stack: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_escaped_flow_gypsum": number | null;
  /** Pass 6: Out of the stack: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_escaped_flow_inerts": number | null;
  /** Pass 6: Out of the stack: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_escaped_flow_hydrate": number | null;
  /** Pass 6: Out of the stack: Total [lb/hr] */
  "lsd.recycle_6_escaped_total": number | null;
  /** Pass 6: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_returned_flow_sulfite": number | null;
  /** Pass 6: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_returned_flow_gypsum": number | null;
  /** Pass 6: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_returned_flow_inerts": number | null;
  /** Pass 6: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_returned_flow_hydrate": number | null;
  /** Pass 6: Collected solids to recycle: Water [lb/hr] */
  "lsd.recycle_6_returned_water": number | null;
  /** Pass 6: Collected solids to recycle: Total [lb/hr] */
  "lsd.recycle_6_returned_total": number | null;
  /** Pass 6: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_result_flow_sulfite": number | null;
  /** Pass 6: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_result_flow_gypsum": number | null;
  /** Pass 6: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_result_flow_inerts": number | null;
  /** Pass 6: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_result_flow_hydrate": number | null;
  /** Pass 6: Recycled solids as calculated: Water [lb/hr] */
  "lsd.recycle_6_result_water": number | null;
  /** Pass 6: Recycled solids as calculated: Total [lb/hr] */
  "lsd.recycle_6_result_total": number | null;
  /** Pass 6: Is the sulfite within 1 lb/hr of the guess? */
  "lsd.recycle_6_settled": boolean | null;
  /** Pass 6: Step beyond the result: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_6_correction_sulfite": number | null;
  /** Pass 6: Step beyond the result: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_6_correction_gypsum": number | null;
  /** Pass 6: Step beyond the result: Fly ash and inerts [lb/hr] */
  "lsd.recycle_6_correction_inerts": number | null;
  /** Pass 6: Step beyond the result: Ca(OH)2 [lb/hr] */
  "lsd.recycle_6_correction_hydrate": number | null;
  /** Pass 7: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_guess_flow_sulfite": number | null;
  /** Pass 7: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_guess_flow_gypsum": number | null;
  /** Pass 7: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_guess_flow_inerts": number | null;
  /** Pass 7: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_guess_flow_hydrate": number | null;
  /** Pass 7: Guess at the recycled solids: Water [lb/hr] */
  "lsd.recycle_7_guess_water": number | null;
  /** Pass 7: Guess at the recycled solids: Total [lb/hr] */
  "lsd.recycle_7_guess_total": number | null;
  /** Pass 7: Recycle slurry: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_slurry_flow_sulfite": number | null;
  /** Pass 7: Recycle slurry: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_slurry_flow_gypsum": number | null;
  /** Pass 7: Recycle slurry: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_slurry_flow_inerts": number | null;
  /** Pass 7: Recycle slurry: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_slurry_flow_hydrate": number | null;
  /** Pass 7: Recycle slurry: Water [lb/hr] */
  "lsd.recycle_7_slurry_water": number | null;
  /** Pass 7: Recycle slurry: Total [lb/hr] */
  "lsd.recycle_7_slurry_total": number | null;
  /** Pass 7: From each head tank: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_feed_flow_sulfite": number | null;
  /** Pass 7: From each head tank: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_feed_flow_gypsum": number | null;
  /** Pass 7: From each head tank: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_feed_flow_inerts": number | null;
  /** Pass 7: From each head tank: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_feed_flow_hydrate": number | null;
  /** Pass 7: From each head tank: Water [lb/hr] */
  "lsd.recycle_7_feed_water": number | null;
  /** Pass 7: From each head tank: Total [lb/hr] */
  "lsd.recycle_7_feed_total": number | null;
  /** Pass 7: Solids in each dryer: Flow: CaSO3·½H2O (D1008) [lb/hr] */
  "lsd.recycle_7_dryer_flow_sulfite": number | null;
  /** Pass 7: Solids in each dryer: Flow: CaSO4·2H2O (D1009) [lb/hr] */
  "lsd.recycle_7_dryer_flow_gypsum": number | null;
  /** Pass 7: Solids in each dryer: Flow: Fly ash and inerts (D1010) [lb/hr] */
  "lsd.recycle_7_dryer_flow_inerts": number | null;
  /** Pass 7: Solids in each dryer: Flow: Ca(OH)2 (D1011) [lb/hr] */
  "lsd.recycle_7_dryer_flow_hydrate": number | null;
  /** Pass 7: Solids in each dryer: Total [lb/hr] */
  "lsd.recycle_7_dryer_total": number | null;
  /** Pass 7: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_fallen_flow_sulfite": number | null;
  /** Pass 7: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_fallen_flow_gypsum": number | null;
  /** Pass 7: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_fallen_flow_inerts": number | null;
  /** Pass 7: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_fallen_flow_hydrate": number | null;
  /** Pass 7: Falling out in each dryer: Water [lb/hr] */
  "lsd.recycle_7_fallen_water": number | null;
  /** Pass 7: Falling out in each dryer: Total [lb/hr] */
  "lsd.recycle_7_fallen_total": number | null;
  /** Pass 7: Solids in the collector: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_collector_flow_sulfite": number | null;
  /** Pass 7: Solids in the collector: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_collector_flow_gypsum": number | null;
  /** Pass 7: Solids in the collector: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_collector_flow_inerts": number | null;
  /** Pass 7: Solids in the collector: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_collector_flow_hydrate": number | null;
  /** Pass 7: Solids in the collector: Total [lb/hr] */
  "lsd.recycle_7_collector_total": number | null;
  /** Pass 7: Solids in the collector: By weight: CaSO3·½H2O [%] */
  "lsd.recycle_7_mix_share_sulfite": number | null;
  /** Pass 7: Solids in the collector: By weight: CaSO4·2H2O [%] */
  "lsd.recycle_7_mix_share_gypsum": number | null;
  /** Pass 7: Solids in the collector: By weight: Fly ash and inerts [%] */
  "lsd.recycle_7_mix_share_inerts": number | null;
  /** Pass 7: Solids in the collector: By weight: Ca(OH)2 [%] */
  "lsd.recycle_7_mix_share_hydrate": number | null;
  /** Pass 7: Solids in the collector: By weight: Total [%] */
  "lsd.recycle_7_mix_share_total": number | null;
  /** Pass 7: Dry waste: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_discarded_flow_sulfite": number | null;
  /** Pass 7: Dry waste: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_discarded_flow_gypsum": number | null;
  /** Pass 7: Dry waste: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_discarded_flow_inerts": number | null;
  /** Pass 7: Dry waste: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_discarded_flow_hydrate": number | null;
  /** Pass 7: Dry waste: Water [lb/hr] */
  "lsd.recycle_7_discarded_water": number | null;
  /** Pass 7: Dry waste: Total [lb/hr] */
  "lsd.recycle_7_discarded_total": number | null;
  /** Pass 7: Out of the stack: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_escaped_flow_sulfite": number | null;
  /** Pass 7: Out of the stack: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_escaped_flow_gypsum": number | null;
  /** Pass 7: Out of the stack: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_escaped_flow_inerts": number | null;
  /** Pass 7: Out of the stack: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_escaped_flow_hydrate": number | null;
  /** Pass 7: Out of the stack: Total [lb/hr] */
  "lsd.recycle_7_escaped_total": number | null;
  /** Pass 7: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_returned_flow_sulfite": number | null;
  /** Pass 7: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_returned_flow_gypsum": number | null;
  /** Pass 7: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_returned_flow_inerts": number | null;
  /** Pass 7: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_returned_flow_hydrate": number | null;
  /** Pass 7: Collected solids to recycle: Water [lb/hr] */
  "lsd.recycle_7_returned_water": number | null;
  /** Pass 7: Collected solids to recycle: Total [lb/hr] */
  "lsd.recycle_7_returned_total": number | null;
  /** Pass 7: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_result_flow_sulfite": number | null;
  /** Pass 7: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_result_flow_gypsum": number | null;
  /** Pass 7: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_result_flow_inerts": number | null;
  /** Pass 7: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_result_flow_hydrate": number | null;
  /** Pass 7: Recycled solids as calculated: Water [lb/hr] */
  "lsd.recycle_7_result_water": number | null;
  /** Pass 7: Recycled solids as calculated: Total [lb/hr] */
  "lsd.recycle_7_result_total": number | null;
  /** Pass 7: Is the sulfite within 1 lb/hr of the guess? */
  "lsd.recycle_7_settled": boolean | null;
  /** Pass 7: Step beyond the result: CaSO3·½H2O [lb/hr] */
  "lsd.recycle_7_correction_sulfite": number | null;
  /** Pass 7: Step beyond the result: CaSO4·2H2O [lb/hr] */
  "lsd.recycle_7_correction_gypsum": number | null;
  /** Pass 7: Step beyond the result: Fly ash and inerts [lb/hr] */
  "lsd.recycle_7_correction_inerts": number | null;
  /** Pass 7: Step beyond the result: Ca(OH)2 [lb/hr] */
  "lsd.recycle_7_correction_hydrate": number | null;
  /** Escalation from 1990 [$/$1990] */
  "pm.escalation": number;
  /** Does a spray dryer come first? */
  "pm.after_dryer": boolean;
  /** Molar mass at which NOx is counted [lb/lbmol] */
  "pm.nox_weight": number;
  /** Temperature (D24) [degF] */
  "pm.inlet_temperature": number;
  /** Pressure (D25) [inH2O] */
  "pm.inlet_pressure": number;
  /** Absolute pressure [inHg] */
  "pm.inlet_absolute_pressure": number;
  /** Standard flow (D26) [scfm] */
  "pm.inlet_standard_flow": number;
  /** Actual flow (D27) [acfm] */
  "pm.inlet_actual_flow": number;
  /** Flow: CO2 (D28) [lb/hr] */
  "pm.inlet_flow_CO2": number;
  /** Flow: N2 (D29) [lb/hr] */
  "pm.inlet_flow_N2": number;
  /** Flow: SO2 (D30) [lb/hr] */
  "pm.inlet_flow_SO2": number;
  /** Flow: O2 (D31) [lb/hr] */
  "pm.inlet_flow_O2": number;
  /** Flow: HCl (D32) [lb/hr] */
  "pm.inlet_flow_HCl": number;
  /** Flow: NOx (D33) [lb/hr] */
  "pm.inlet_flow_NOx": number;
  /** Flow: H2O (D34) [lb/hr] */
  "pm.inlet_flow_H2O": number;
  /** Fly ash (D35) [lb/hr] */
  "pm.inlet_fly_ash": number;
  /** Total, gas only (D36) [lb/hr] */
  "pm.inlet_total": number;
  /** Is it a pulse-jet filter? */
  "pm.is_pulse_jet": boolean | null;
  /** Total fabric required (D38) [ft^2] */
  "pm.cloth_area": number | null;
  /** Surface area of a bag (D40) [ft^2] */
  "pm.bag_area": number | null;
  /** Bags required, with no spare compartments (D42) */
  "pm.working_bags": number | null;
  /** Final number of bags (D44) */
  "pm.bags": number | null;
  /** Number of casings (D46) */
  "pm.casings": number | null;
  /** Share of the floor that the bags cover [%] */
  "pm.packing": number | null;
  /** Floor area of a casing (D48) [ft^2] */
  "pm.casing_area": number | null;
  /** Length of a casing (D49) [ft] */
  "pm.casing_length": number | null;
  /** Width of a casing (D50) [ft] */
  "pm.casing_width": number | null;
  /** Cost basis year (D54) */
  "pm.filter_capital_year": number | null;
  /** Fabric filter (D56) [$] */
  "pm.baghouse": number | null;
  /** Bags (D57) [$] */
  "pm.bag_cost": number | null;
  /** Ash handling system (D58) [$] */
  "pm.filter_extra_ash_handling": number | null;
  /** ID fans (D59) [$] */
  "pm.filter_extra_fans": number | null;
  /** Equipment cost (D60) [$] */
  "pm.filter_order_equipment_cost": number | null;
  /** Instruments and controls (D61) [$] */
  "pm.filter_order_instruments": number | null;
  /** Taxes (D62) [$] */
  "pm.filter_order_taxes": number | null;
  /** Freight (D63) [$] */
  "pm.filter_order_freight": number | null;
  /** Purchased equipment cost (D64) [$] */
  "pm.filter_order_purchased": number | null;
  /** Installation (D65) [$] */
  "pm.filter_installation": number | null;
  /** Total direct cost (D66) [$] */
  "pm.filter_direct": number | null;
  /** Total direct cost with retrofit factor (D68) [$] */
  "pm.filter_plant_retrofitted": number | null;
  /** General facilities (D69) [$] */
  "pm.filter_plant_facilities": number | null;
  /** Engineering fees (D70) [$] */
  "pm.filter_plant_engineering": number | null;
  /** Contingency (D71) [$] */
  "pm.filter_plant_contingency": number | null;
  /** Total plant cost (TPC) (D72) [$] */
  "pm.filter_plant_plant_cost": number | null;
  /** TPC with the prime contractor's markup (D73) [$] */
  "pm.filter_marked_up": number | null;
  /** Total cash expended (TCE) (D74) [$] */
  "pm.filter_cash": number | null;
  /** Allowance for funds during construction (AFDC) (D76) [$] */
  "pm.filter_funds": number | null;
  /** Total plant investment (TPI) (D78) [$] */
  "pm.filter_investment": number | null;
  /** A month of O&M at full load [$] */
  "pm.filter_startup": number | null;
  /** Preproduction costs (D79) [$] */
  "pm.filter_preproduction": number | null;
  /** Inventory capital (D80) [$] */
  "pm.filter_inventory": number | null;
  /** Total capital requirement (TCR) (D82) [$] */
  "pm.filter_total": number | null;
  /** TCR per kW (D83) [$/kW] */
  "pm.filter_per_kw": number | null;
  /** Power for the cleaning pulses [kW] */
  "pm.pulse_air_power": number | null;
  /** Cost basis year (D87) */
  "pm.filter_om_year": number | null;
  /** Power, without the ID fans (D89) [kW] */
  "pm.filter_om_own_power": number | null;
  /** Power of the ID fans for the pressure drop (D90) [kW] */
  "pm.filter_om_fan_power": number | null;
  /** Total power (D91) [kW] */
  "pm.filter_om_power": number | null;
  /** Power cost (D93) [$/yr] */
  "pm.filter_om_power_cost": number | null;
  /** Maintenance, on the TPC without retrofit (D94) [$/yr] */
  "pm.filter_om_maintenance": number | null;
  /** Periodic replacement items (D95) [$/yr] */
  "pm.bag_replacement": number | null;
  /** Bags are replaced every (D96) [yr] */
  "pm.replacement_interval": number | null;
  /** Inlet gas: Temperature (D104) [degF] */
  "pm.esp_inlet_temperature": number | null;
  /** Inlet gas: Pressure (D105) [inH2O] */
  "pm.esp_inlet_pressure": number | null;
  /** Inlet gas: Absolute pressure [inHg] */
  "pm.esp_inlet_absolute_pressure": number | null;
  /** Inlet gas: Standard flow (D106) [scfm] */
  "pm.esp_inlet_standard_flow": number | null;
  /** Inlet gas: Actual flow (D107) [acfm] */
  "pm.esp_inlet_actual_flow": number | null;
  /** Inlet gas: Flow: CO2 (D108) [lb/hr] */
  "pm.esp_inlet_flow_CO2": number | null;
  /** Inlet gas: Flow: N2 (D109) [lb/hr] */
  "pm.esp_inlet_flow_N2": number | null;
  /** Inlet gas: Flow: SO2 (D110) [lb/hr] */
  "pm.esp_inlet_flow_SO2": number | null;
  /** Inlet gas: Flow: O2 (D111) [lb/hr] */
  "pm.esp_inlet_flow_O2": number | null;
  /** Inlet gas: Flow: HCl (D112) [lb/hr] */
  "pm.esp_inlet_flow_HCl": number | null;
  /** Inlet gas: Flow: NOx (D113) [lb/hr] */
  "pm.esp_inlet_flow_NOx": number | null;
  /** Inlet gas: Flow: H2O (D114) [lb/hr] */
  "pm.esp_inlet_flow_H2O": number | null;
  /** Inlet gas: Fly ash (D115) [lb/hr] */
  "pm.esp_inlet_fly_ash": number | null;
  /** Inlet gas: Total, gas only (D116) [lb/hr] */
  "pm.esp_inlet_total": number | null;
  /** Inlet particulate loading (D118) [lb/hr] */
  "pm.dust_rate": number | null;
  /** Inlet particulate concentration (D119) [gr/ft^3] */
  "pm.dust_concentration": number | null;
  /** Overall collection efficiency (D121) [%] */
  "pm.efficiency": number | null;
  /** Exponent k of the modified Deutsch equation (D124) */
  "pm.deutsch_exponent": number | null;
  /** Field strength, E (D125) [kV/cm] */
  "pm.field": number | null;
  /** Na2O in the ash (D128) [%] */
  "pm.sodium": number | null;
  /** Fe2O3 in the ash (D129) [%] */
  "pm.iron": number | null;
  /** MgO in the ash, with the CaO (D130) [%] */
  "pm.magnesia": number | null;
  /** CaO in the ash, counted above (D131) [%] */
  "pm.calcia": number | null;
  /** CaO and MgO together [%] */
  "pm.alkaline": number | null;
  /** Molar flow of the gas [lbmol/hr] */
  "pm.gas_moles": number | null;
  /** H2O in the gas, by volume (D134) [%] */
  "pm.vapor": number | null;
  /** SO2 in the gas (D135) [ppm] */
  "pm.dioxide": number | null;
  /** SO3 in the gas (D136) [ppm] */
  "pm.trioxide": number | null;
  /** Gas temperature (D139) [degF] */
  "pm.fahrenheit": number | null;
  /** Gas temperature, Celsius (D140) [degC] */
  "pm.celsius": number | null;
  /** Gas temperature, absolute (D141) [K] */
  "pm.kelvin": number | null;
  /** Change of log resistivity with the field [cm/kV] */
  "pm.field_slope": number | null;
  /** Reference temperature, where 1000 K / T is 2.4 [K] */
  "pm.reference_temperature": number | null;
  /** Volume: from the ash, rv1 (D145) */
  "pm.volume_by_ash": number | null;
  /** Volume: in the field, rv2 (D146) */
  "pm.volume_in_field": number | null;
  /** Volume: intercept, iv (D147) */
  "pm.volume_intercept": number | null;
  /** Volume: at the gas temperature, rv (D148) */
  "pm.volume_log": number | null;
  /** Volume: at the reference temperature, rv (D149) */
  "pm.volume_reference": number | null;
  /** Volume resistivity (D150) [ohm cm] */
  "pm.volume_resistivity": number | null;
  /** Surface: from the ash, rs1 (D153) */
  "pm.surface_by_ash": number | null;
  /** Surface: for the moisture, rs2 (D154) */
  "pm.surface_humid": number | null;
  /** Surface: for CaO and MgO, rs3 (D155) */
  "pm.surface_limed": number | null;
  /** Surface: in the field, rs4 (D156) */
  "pm.surface_in_field": number | null;
  /** Surface: at 12 kV/cm, rs4 (D157) */
  "pm.surface_at_12_kv": number | null;
  /** Surface: intercept, rs0 (D158) */
  "pm.surface_dry": number | null;
  /** Surface: at temperature, rs (D159) */
  "pm.surface_log": number | null;
  /** Surface resistivity (D160) [ohm cm] */
  "pm.surface_resistivity": number | null;
  /** Volume and surface in parallel, rvs1 (D162) [ohm cm] */
  "pm.ash_resistivity": number | null;
  /** Surface, at 10% H2O: for the moisture, rs2 (D163) */
  "pm.reference_humid": number | null;
  /** Surface, at 10% H2O: for CaO and MgO, rs3 (D164) */
  "pm.reference_limed": number | null;
  /** Surface, at 10% H2O: in the field, rs4 (D165) */
  "pm.reference_in_field": number | null;
  /** Surface, at 10% H2O: at 12 kV/cm, rs4 (D166) */
  "pm.reference_at_12_kv": number | null;
  /** Surface, at 10% H2O: intercept, rs0 (D167) */
  "pm.reference_dry": number | null;
  /** Surface, at 10% H2O: at temperature, rs (D168) */
  "pm.reference_log": number | null;
  /** The two in parallel at the reference state, rvs1 (D169) [ohm cm] */
  "pm.reference_resistivity": number | null;
  /** The same in a field 8 kV/cm weaker, rvs2 (D170) */
  "pm.weak_field_log": number | null;
  /** Acid: first intercept, ia1 (D173) */
  "pm.acid_base": number | null;
  /** Acid: from the ash, ra1 (D174) */
  "pm.acid_by_ash": number | null;
  /** Acid: slope with SO3, sa (D175) */
  "pm.acid_slope": number | null;
  /** Acid: second intercept, ia2 (D176) */
  "pm.acid_intercept": number | null;
  /** Acid: for the SO3, ra2 (D177) */
  "pm.acid_by_gas": number | null;
  /** Class of the gas, acid_v (D179) */
  "pm.acid_class": number | null;
  /** Class of the ash, atom_v (D180) */
  "pm.ash_class": number | null;
  /** Acid: slope with temperature, sa1 (D181) */
  "pm.acid_heat_slope": number | null;
  /** Acid: third intercept, ia3 (D182) */
  "pm.acid_heat_intercept": number | null;
  /** Acid: at the gas temperature, ra3 (D183) */
  "pm.acid_by_heat": number | null;
  /** Acid: adjusted, ra (D184) */
  "pm.acid_log": number | null;
  /** Acid resistivity (D185) [ohm cm] */
  "pm.acid_resistivity": number | null;
  /** Total resistivity, rvsa (D188) [ohm cm] */
  "pm.resistivity": number | null;
  /** Migration velocity, wk (D191) [kft/min] */
  "pm.migration_velocity": number | null;
  /** Specific collection area (SCA) (D194) [ft^2/kacfm] */
  "pm.specific_area": number | null;
  /** Total collector plate area (D196) [ft^2] */
  "pm.plate_area": number | null;
  /** Footprint (D197) [ft^2] */
  "pm.footprint": number | null;
  /** Cost basis year (D201) */
  "pm.esp_capital_year": number | null;
  /** Are the plates 9 inches apart or less? */
  "pm.close_plates": boolean | null;
  /** ESP (D203) [$] */
  "pm.precipitator": number | null;
  /** Ash handling system (D204) [$] */
  "pm.esp_extra_ash_handling": number | null;
  /** ID fans (D205) [$] */
  "pm.esp_extra_fans": number | null;
  /** Equipment cost (D206) [$] */
  "pm.esp_order_equipment_cost": number | null;
  /** Instruments and controls (D207) [$] */
  "pm.esp_order_instruments": number | null;
  /** Taxes (D208) [$] */
  "pm.esp_order_taxes": number | null;
  /** Freight (D209) [$] */
  "pm.esp_order_freight": number | null;
  /** Purchased equipment cost (D210) [$] */
  "pm.esp_order_purchased": number | null;
  /** Installation (D211) [$] */
  "pm.esp_installation": number | null;
  /** Total direct cost (D212) [$] */
  "pm.esp_direct": number | null;
  /** Total direct cost with retrofit factor (D214) [$] */
  "pm.esp_plant_retrofitted": number | null;
  /** General facilities (D215) [$] */
  "pm.esp_plant_facilities": number | null;
  /** Engineering fees (D216) [$] */
  "pm.esp_plant_engineering": number | null;
  /** Contingency (D217) [$] */
  "pm.esp_plant_contingency": number | null;
  /** Total plant cost (TPC) (D218) [$] */
  "pm.esp_plant_plant_cost": number | null;
  /** TPC, with no markup [$] */
  "pm.esp_marked_up": number | null;
  /** Total cash expended (TCE) (D220) [$] */
  "pm.esp_cash": number | null;
  /** Allowance for funds during construction (AFDC) (D222) [$] */
  "pm.esp_funds": number | null;
  /** Total plant investment (TPI) (D224) [$] */
  "pm.esp_investment": number | null;
  /** A month of O&M at full load [$] */
  "pm.esp_startup": number | null;
  /** Preproduction costs (D225) [$] */
  "pm.esp_preproduction": number | null;
  /** Inventory capital (D226) [$] */
  "pm.esp_inventory": number | null;
  /** Total capital requirement (TCR) (D228) [$] */
  "pm.esp_total": number | null;
  /** TCR per kW (D229) [$/kW] */
  "pm.esp_per_kw": number | null;
  /** Power for each square foot of plate [W/ft^2] */
  "pm.power_density": number | null;
  /** Cost basis year (D233) */
  "pm.esp_om_year": number | null;
  /** Power, without the ID fans (D235) [kW] */
  "pm.esp_om_own_power": number | null;
  /** Power of the ID fans for the pressure drop (D236) [kW] */
  "pm.esp_om_fan_power": number | null;
  /** Total power (D237) [kW] */
  "pm.esp_om_power": number | null;
  /** Power cost (D239) [$/yr] */
  "pm.esp_om_power_cost": number | null;
  /** Maintenance, on the TPC without retrofit (D240) [$/yr] */
  "pm.esp_om_maintenance": number | null;
}

export type Key = keyof Values;

export interface Message {
  row: string;
  message: string;
}

export interface Result {
  values: Values;
  /** The warnings that apply to this case. */
  warnings: Message[];
}

export interface Evaluation {
  /** Every computed row is `null` if there is any refusal. */
  values: { [K in Key]: Values[K] | null };
  /** The numbers of the branches that each row's choices took, outer choices first. */
  branches: { [K in Key]?: number[] };
  warnings: Message[];
  /** Every refusal that does not follow from another. */
  refusals: Message[];
}

/** A date is a text like `2024-03-01`. */
export type Kind = "number" | "option" | "yes or no" | "text" | "date";

export interface Row {
  designation: string;
  label: string;
  unit: string;
  kind: Kind;
  options: string[];
  /** Each other spelling, with the option that it means. */
  spellings: [string, string][];
  uses: Key[];
  formerly: string[];
  input: boolean;
  /** Whether every case must give it. */
  required: boolean;
  /** Whether it is a computed row that a case may hold at a value. */
  holdable: boolean;
  /** `null` unless it is an input whose default is a constant. */
  default: number | string | boolean | null;
}

/** The method cannot compute this case. `row` names the row that it stopped at. */
export class Refusal extends Error {
  constructor(row: string, message: string);
  row: string;
}

/** The spec that this was built from, as a case file names it. */
export const spec: Readonly<{ name: string; version: string | null; hash: string }>;

/** Computes one case, or throws a `Refusal`. */
export function calculate(inputs?: Inputs): Result;

/** Computes one case for a form: whatever the inputs hold, refusals are listed and not thrown. */
export function evaluate(inputs?: { [K in keyof Inputs]?: unknown }): Evaluation;

/** Rounds as the methodology does: to 15 significant digits, and then half away from zero. */
export function roundTo(value: number, step: number): number;

/** The facts of each row, in the order of the printed table. */
export const rows: { readonly [K in Key]: Readonly<Row> };

// methodic checksum d4e5f15a78810dff
