"""Worksheets as someone would write them by hand: for one case, and with NumPy for many.

They make the worksheet's checks and give all its rows. Their rounding is the plain
`floor(x / 1000 + 0.5)`, which is quicker than Excel's and differs from it only beside a tie.
"""

import math

import numpy as np

BOILERS = ("Tangential", "Wall", "Cyclone", "CFB")
COAL_FACTORS = {"Bituminous": 1.0, "PRB": 1.05, "Lignite": 1.07}


def thousands(dollars):
    return math.floor(dollars / 1000 + 0.5) * 1000.0


def one_case(
    *, boiler_type="Tangential", unit_size, retrofit_factor=1.0, heat_rate=9800.0, nox_rate,
    so2_rate=2.0, coal="Bituminous", removal=25.0, include_heat_rate_penalty=True, aux_power=0.05,
    include_aux_power=True, urea_cost=350.0, power_cost=0.06, water_cost=1.0, labor_rate=60.0,
    coal_cost=2.0, site_pressure=14.7, turnkey_premium=0.0,
):  # fmt: skip
    if boiler_type not in BOILERS or coal not in COAL_FACTORS:
        raise ValueError("unknown option")
    if not (isinstance(include_heat_rate_penalty, bool) and isinstance(include_aux_power, bool)):
        raise ValueError("not yes or no")
    for value in (
        unit_size, retrofit_factor, heat_rate, nox_rate, so2_rate, removal, aux_power, urea_cost,
        power_cost, water_cost, labor_rate, coal_cost, site_pressure, turnkey_premium,
    ):  # fmt: skip
        if isinstance(value, bool) or not math.isfinite(value):
            raise ValueError("not a finite number")
    if unit_size <= 0 or retrofit_factor <= 0 or heat_rate <= 0 or site_pressure <= 0:
        raise ValueError("must be above zero")
    if nox_rate < 0 or so2_rate < 0 or urea_cost < 0 or power_cost < 0 or water_cost < 0:
        raise ValueError("must not be negative")
    if labor_rate < 0 or coal_cost < 0 or turnkey_premium < 0:
        raise ValueError("must not be negative")
    if not (0 <= removal <= 100 and 0 <= aux_power <= 100):
        raise ValueError("must be a percentage")

    is_cfb = boiler_type == "CFB"
    highest = 50.0 if is_cfb else 25.0 if unit_size < 200 else 20.0 if unit_size <= 400 else 15.0
    warnings = []
    if not 2 <= unit_size <= 2000:
        warnings.append(("unit_size", "No real unit has this size."))
    if not 0.5 <= retrofit_factor <= 3:
        warnings.append(("retrofit_factor", "No real retrofit has this factor."))
    if not 6000 <= heat_rate <= 20_000:
        warnings.append(("heat_rate", "No real unit has this heat rate."))
    if not 0.02 <= nox_rate <= 3:
        warnings.append(("nox_rate", "No real unit has this rate."))
    if not 0.02 < so2_rate < 15:
        warnings.append(("so2_rate", "No real unit has this rate."))
    if removal < 5:
        warnings.append(("removal", "The removal is too low."))
    if not (aux_power == 0 or 0.01 <= aux_power <= 2):
        warnings.append(("aux_power", "No real unit takes this share."))
    if not (urea_cost == 0 or 50 <= urea_cost <= 3000):
        warnings.append(("urea_cost", "This is no real price."))
    if not (power_cost == 0 or 0.005 <= power_cost <= 0.5):
        warnings.append(("power_cost", "This is no real price."))
    if not (water_cost == 0 or 0.05 <= water_cost <= 30):
        warnings.append(("water_cost", "This is no real price."))
    if not (labor_rate == 0 or 5 <= labor_rate <= 300):
        warnings.append(("labor_rate", "This is no real wage."))
    if not (coal_cost == 0 or 0.2 <= coal_cost <= 20):
        warnings.append(("coal_cost", "This is no real price."))
    if not 9 <= site_pressure <= 16:
        warnings.append(("site_pressure", "No real site has this pressure."))
    if nox_rate * (1 - removal / 100) < 0.08:
        warnings.append(("nox_removed", "The outlet rate is too low."))
    if not (turnkey_premium == 0 or 10 <= turnkey_premium <= 15):
        warnings.append(("turnkey_premium", "The report gives 10 to 15%."))
    if removal > highest:
        warnings.append(("removal", "The removal is too high."))

    g, h = COAL_FACTORS[coal], heat_rate / 10_000
    heat = unit_size * heat_rate * 1000
    removed = nox_rate * heat * removal / 1e8
    utilization = 0.25 if is_cfb or nox_rate > 0.3 else 0.15
    urea = removed / utilization / 46 * 30
    water = urea * 19
    dilution = water * 0.12 / 1000
    boiler, elevation = 0.75 if is_cfb else 1.0, 14.7 / site_pressure
    bms = thousands(boiler * retrofit_factor * g * 253_000 * (unit_size * h) ** 0.42 * elevation)
    bma = 0.0
    if so2_rate >= 3 and coal == "Bituminous":
        bma = thousands(69_000 * retrofit_factor * (unit_size * g * h) ** 0.78)
    bmb = thousands(boiler * removed**0.12 * 448_000 * unit_size**0.33)
    bm = bms + bma + bmb
    a1, a2, a3 = thousands(0.1 * bm), thousands(0.1 * bm), thousands(0.1 * bm)
    cecc = bm + a1 + a2 + a3
    b1 = thousands(0.05 * cecc)
    b2 = thousands(0 * (cecc + b1))
    tpc = cecc + b1 + b2
    kw = unit_size * 1000
    fomo, fomm = 0 * 2080 * labor_rate / kw, bm * 0.012 / (retrofit_factor * kw)
    foma = 0.03 * (fomo + 0.4 * fomm)
    vomr, vomm = urea * urea_cost / kw, dilution * water_cost / unit_size
    vomp = aux_power * power_cost * 10 if include_aux_power else 0.0
    vomb = 0.001175 * water * coal_cost / unit_size if include_heat_rate_penalty else 0.0
    results = {
        "coal_factor": g, "heat_rate_factor": h, "heat_input": heat, "nox_removed": removed,
        "utilization": utilization, "urea_rate": urea, "water_rate": water,
        "heat_rate_penalty": 1175 * water / heat * 100, "dilution_water": dilution,
        "boiler_factor": boiler, "sncr_system": bms, "air_heater": bma, "balance_of_plant": bmb,
        "base_modules": bm, "base_modules_per_kw": bm / kw, "engineering": a1,
        "labor_adjustment": a2, "contractor_fees": a3, "construction_subtotal": cecc,
        "construction_subtotal_per_kw": cecc / kw, "owners_cost": b1,
        "cost_before_afudc": cecc + b1, "cost_before_afudc_per_kw": (cecc + b1) / kw, "afudc": b2,
        "total_project_cost": tpc, "total_project_cost_per_kw": tpc / kw, "fixed_labor": fomo,
        "fixed_maintenance": fomm, "fixed_administration": foma, "fixed_om": fomo + fomm + foma,
        "variable_urea": vomr, "variable_water": vomm, "variable_power": vomp,
        "variable_coal": vomb, "variable_om": vomr + vomm + vomp + vomb,
        "highest_removal": highest, "elevation_factor": elevation,
        "contract_cost": tpc * (1 + turnkey_premium / 100),
    }  # fmt: skip
    if not math.isfinite(sum(results.values())):
        raise ValueError("too large")
    return results, warnings


def many_cases(
    *, boiler_type, unit_size, retrofit_factor=1.0, heat_rate, nox_rate, so2_rate, coal,
    removal=25.0, aux_power=0.05, urea_cost=350.0, power_cost=0.06, water_cost=1.0,
    labor_rate=60.0, coal_cost=2.0, site_pressure=14.7, turnkey_premium=0.0,
):  # fmt: skip
    """The results, and which cases are refused and warned of. Only the columns are checked."""

    def thousands(dollars):
        return np.floor(dollars / 1000 + 0.5) * 1000

    is_cfb, is_bituminous = boiler_type == "CFB", coal == "Bituminous"
    g = np.select([is_bituminous, coal == "PRB", coal == "Lignite"], [1.0, 1.05, 1.07], np.nan)
    is_known = is_cfb | np.isin(boiler_type, BOILERS[:3])
    is_sound = is_known & (unit_size > 0) & (heat_rate > 0) & (nox_rate >= 0) & (so2_rate >= 0)
    highest = np.select([is_cfb, unit_size < 200, unit_size <= 400], [50.0, 25.0, 20.0], 15.0)
    warned = (nox_rate * (1 - removal / 100) < 0.08) | (removal > highest)
    warned |= (unit_size < 2) | (unit_size > 2000) | (heat_rate < 6000) | (heat_rate > 20_000)
    warned |= (nox_rate < 0.02) | (nox_rate > 3) | (so2_rate <= 0.02) | (so2_rate >= 15)

    h = heat_rate / 10_000
    heat = unit_size * heat_rate * 1000
    removed = nox_rate * heat * removal / 1e8
    utilization = np.where(is_cfb | (nox_rate > 0.3), 0.25, 0.15)
    urea = removed / utilization / 46 * 30
    water = urea * 19
    dilution = water * 0.12 / 1000
    boiler, elevation = np.where(is_cfb, 0.75, 1.0), 14.7 / site_pressure
    bms = thousands(boiler * retrofit_factor * g * 253_000 * (unit_size * h) ** 0.42 * elevation)
    heater = 69_000 * retrofit_factor * (unit_size * g * h) ** 0.78
    bma = thousands(np.where((so2_rate >= 3) & is_bituminous, heater, 0))
    bmb = thousands(boiler * removed**0.12 * 448_000 * unit_size**0.33)
    bm = bms + bma + bmb
    a1, a2, a3 = thousands(0.1 * bm), thousands(0.1 * bm), thousands(0.1 * bm)
    cecc = bm + a1 + a2 + a3
    b1 = thousands(0.05 * cecc)
    before = cecc + b1
    b2 = thousands(0 * before)
    tpc = before + b2
    kw = unit_size * 1000
    fomo, fomm = 0 * 2080 * labor_rate / kw, bm * 0.012 / (retrofit_factor * kw)
    foma = 0.03 * (fomo + 0.4 * fomm)
    vomr, vomm = urea * urea_cost / kw, dilution * water_cost / unit_size
    vomp, vomb = aux_power * power_cost * 10, 0.001175 * water * coal_cost / unit_size
    results = {
        "coal_factor": g, "heat_rate_factor": h, "heat_input": heat, "nox_removed": removed,
        "utilization": utilization, "urea_rate": urea, "water_rate": water,
        "heat_rate_penalty": 1175 * water / heat * 100, "dilution_water": dilution,
        "boiler_factor": boiler, "sncr_system": bms, "air_heater": bma, "balance_of_plant": bmb,
        "base_modules": bm, "base_modules_per_kw": bm / kw, "engineering": a1,
        "labor_adjustment": a2, "contractor_fees": a3, "construction_subtotal": cecc,
        "construction_subtotal_per_kw": cecc / kw, "owners_cost": b1, "cost_before_afudc": before,
        "cost_before_afudc_per_kw": before / kw, "afudc": b2, "total_project_cost": tpc,
        "total_project_cost_per_kw": tpc / kw, "fixed_labor": fomo, "fixed_maintenance": fomm,
        "fixed_administration": foma, "fixed_om": fomo + fomm + foma, "variable_urea": vomr,
        "variable_water": vomm, "variable_power": vomp, "variable_coal": vomb,
        "variable_om": vomr + vomm + vomp + vomb, "highest_removal": highest,
        "elevation_factor": elevation, "contract_cost": tpc * (1 + turnkey_premium / 100),
    }  # fmt: skip
    return results, ~(is_sound & np.isfinite(tpc)), warned


def many_waves(*, x, y):
    decay, level = np.exp(-x / 4), np.log(1 + x * y)
    wave, swell = decay * np.sin(x + y), level * np.cos(y)
    height = wave + swell
    results = {"decay": decay, "level": level, "wave": wave, "swell": swell, "height": height}
    return results, ~np.isfinite(height), height >= 4
