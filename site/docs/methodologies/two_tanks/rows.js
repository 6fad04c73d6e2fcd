// Written by `methodic build`. Do not edit.
methodicSearch.addRows(["methodologies/two_tanks/index.html", "A pump that feeds two tanks", "two_tanks"], [
["gravity", "Gravity", "g", ""],
["shut_off", "Head at no flow", "H_0", ""],
["run_out", "Flow at no head", "Q_0", ""],
["efficiency", "Efficiency", "\u03b7", ""],
["density", "Density", "\u03c1", ""],
["viscosity", "Kinematic viscosity", "\u03bd", ""],
["roughness", "Roughness of the pipes", "\u03b5", ""],
["lift_A", "Water level: Tank A", "", ""],
["lift_B", "Water level: Tank B", "", ""],
["bore_A", "Bore of the pipe: Tank A", "", ""],
["bore_B", "Bore of the pipe: Tank B", "", ""],
["length_A", "Length of the pipe: Tank A", "", ""],
["length_B", "Length of the pipe: Tank B", "", ""],
["flow_a", "Flow to tank A", "Q_A", ""],
["flow_b", "Flow to tank B", "Q_B", ""],
["head", "Head of the pump", "H", ""],
["power", "Shaft power", "P", ""],
["a_speed", "Pipe A: Speed", "v", ""],
["a_reynolds", "Pipe A: Reynolds number", "Re", ""],
["a_friction", "Pipe A: Friction factor", "\u03bb", ""],
["a_loss", "Pipe A: Head lost", "\u0394h", ""],
["b_speed", "Pipe B: Speed", "v", ""],
["b_reynolds", "Pipe B: Reynolds number", "Re", ""],
["b_friction", "Pipe B: Friction factor", "\u03bb", ""],
["b_loss", "Pipe B: Head lost", "\u0394h", ""]
]);

// methodic checksum 494641d787782ffa
