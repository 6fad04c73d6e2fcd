// Written by `methodic build`. Do not edit.
methodicSearch.addRows(["methodologies/fuel_inventory/index.html", "Greenhouse gases from burning fuel", "fuel_inventory"], [
["sources", "Sources", "", ""],
["emitted_CO2", "Emitted: Carbon dioxide", "", "Emissions"],
["emitted_CH4", "Emitted: Methane", "", "Emissions"],
["emitted_N2O", "Emitted: Nitrous oxide", "", "Emissions"],
["equivalent", "As CO\u2082", "", ""],
["by_gas_CO2", "Emitted: Carbon dioxide", "", "Totals"],
["by_gas_CH4", "Emitted: Methane", "", "Totals"],
["by_gas_N2O", "Emitted: Nitrous oxide", "", "Totals"],
["total", "All gases, as CO\u2082", "", ""]
]);

// methodic checksum ff6beb58bbcc4f49
