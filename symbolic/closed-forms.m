(* Formulas in the number of steps, the time and the positions. *)

show[title_, value_] := Print[title, ":\n  ", value]

fair = ExtinctionWeight[LatticeWalks[{0, 2, 4, 6}, T]];
show["Four fair walkers die out within T steps", fair]
show["The same for a paper", PaperTeX[fair]]
show["The same for T = 0, 1, 2, 3", Table[fair /. T -> steps, {steps, 0, 3}]]
show["How many of three fair walkers are left", SurvivorCountLaw[LatticeWalks[{0, 2, 4}, T]]]
show["Two biased walkers meet", ExtinctionWeight[LatticeWalks[{0, 4}, T, p]]]
show["Four Brownian particles die out", ExtinctionWeight[BrownianMotions[{a, b, c, d}, t]]]
show["Two continuous-time walkers meet", ExtinctionWeight[ContinuousWalks[{0, 2}, t]]]
show["Twelve Brownian particles all survive to t = 100, to 30 digits",
  SurvivorCountLaw[BrownianMotions[Range[12], 100], WorkingPrecision -> 30][12]]
