(* A ring cuts the power law off, and a wall changes its exponent. *)

Print["The density of annihilating walkers from every site: time, the line, a ring of 16, a ring of 32"]
density[t_, options___] := SurvivorCorrelation[ContinuousWalks[All, t, options], {0}, WorkingPrecision -> 6]
Do[Print["  ", t, "  ", density[t], "  ", density[t, PeriodicBoundary -> 16], "  ", density[t, PeriodicBoundary -> 32]],
  {t, {1, 4, 16, 64, 256}}]

watermelon[steps_] := 4^steps SurvivorWeight[LatticeWalks[{0, 2}, steps, AbsorbingWall -> -1], {0, 2}]
Print["Watermelons of two paths at a wall: ", Table[watermelon[2 k], {k, 0, 5}]]
Print["Their number, for 2k steps: ", watermelon[2 k]]

exponent[wall___] := With[{law = LongTimeExpansion[SurvivorCountLaw[ContinuousWalks[{1, 2, 3}, t, wall]][3], t]},
  Print["  ", law, ", of order t^(", t D[law, t]/law, ")"]]
Print["Three walkers all survive on the line, at a reflecting wall, and at an absorbing one:"]
exponent[]
exponent[ReflectingWall -> 0]
exponent[AbsorbingWall -> 0]

unmet[length_] := SurvivorCountLaw[ContinuousWalks[{0, 2}, t, PeriodicBoundary -> length]][2]
Print["Two walkers two sites apart on a cycle of 6 have met by the time t with the probability ", 1 - unmet[6]]
Print["On a cycle of L sites they stay apart with the probability ", unmet[L]]
Print["On a cycle of 12 that falls like ", LongTimeExpansion[unmet[12], t]]
