// Written by `methodic build`. Do not edit.
methodicSearch.addRows(["methodologies/cash_flow/index.html", "The cash flow of an energy saving", "cash_flow"], [
["capital", "Capital cost", "C", ""],
["life", "Years of service", "n", ""],
["saved", "Energy saved each year", "E", ""],
["price", "Energy price in year 1", "p", ""],
["price_rise", "Yearly rise in that price", "g", ""],
["upkeep", "Upkeep each year", "M", ""],
["tax_rate", "Tax rate", "\u03c4", ""],
["write_off", "Years of straight-line depreciation", "d", ""],
["discount", "Discount rate", "i", ""],
["years", "Year", "", ""],
["saving", "Net saving", "", ""],
["depreciation", "Depreciation", "", ""],
["tax", "Tax", "", ""],
["cash", "Cash flow", "", ""],
["position", "Cash to date", "", ""],
["present_value", "Net present value", "NPV", ""],
["rate_of_return", "Rate of return", "IRR", ""],
["years_in_debt", "Years that end in debt", "", ""]
]);

// methodic checksum a208212082927f7c
