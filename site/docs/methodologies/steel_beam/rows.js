// Written by `methodic build`. Do not edit.
methodicSearch.addRows(["methodologies/steel_beam/index.html", "A steel floor beam", "steel_beam"], [
["span", "Span", "L", ""],
["profile", "Section", "", ""],
["yield_strength", "Yield strength", "f_y", ""],
["permanent", "Permanent load, without the beam", "g_k", ""],
["imposed", "Imposed load", "q_k", ""],
["own_weight", "Weight of the beam", "g_0", ""],
["design_load", "Design load", "q_d", ""],
["moment", "Moment at midspan", "M_Ed", ""],
["shear_force", "Shear at a support", "V_Ed", ""],
["plastic_modulus", "Plastic modulus", "W_pl", ""],
["shear_area", "Shear area", "A_v", ""],
["second_moment", "Second moment of area", "I_y", ""],
["partial_factor", "Partial factor", "\u03b3_M0", ""],
["modulus", "Modulus of elasticity", "E", ""],
["moment_resistance", "Plastic moment", "M_Rd", ""],
["shear_resistance", "Plastic shear", "V_Rd", ""],
["sag", "Deflection under the imposed load", "\u03b4", ""],
["bending", "Bending", "", ""],
["shear", "Shear", "", ""],
["deflection", "Deflection", "", ""]
]);

// methodic checksum 96ff1c32d7cc2b16
