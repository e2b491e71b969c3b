(* The formulas hold for any process that cannot jump over another. *)

pulled[starts_, time_] := OrnsteinUhlenbeckMotions[starts, time, {0, 1, 1/2}]
Print["Two Ornstein-Uhlenbeck particles d apart are gone by the time t with the probability ", ExtinctionWeight[pulled[{0, d}, t]]]
Print["Four particles from 0, 1, 2, 3: time, and the probability that all are gone"]
Do[Print["  ", time, "  ", ExtinctionWeight[pulled[Range[0, 3], time], WorkingPrecision -> 10]], {time, {1, 2, 4, 8}}]
Print["The chances of two and of four survivors fall like ",
  Rest[Values[LongTimeExpansion[SurvivorCountLaw[pulled[Range[0, 3], t]], t]]]]

(* The distance of a Brownian motion in space from the origin is a Bessel process. *)
bessel[x_, y_] := y/x (Exp[-(y - x)^2/(2 t)] - Exp[-(y + x)^2/(2 t)])/Sqrt[2 Pi t]
density = SurvivorWeight[MarkovParticles[{1, 2, 3}, bessel], {1, 3, 4}];
Print["Three Bessel processes go from 1, 2, 3 to 1, 3, 4 without a collision. At t = 1 that has the density ",
  CertifiedN[density /. t -> 1, 10]]
killed = SurvivorWeight[BrownianMotions[{1, 2, 3}, t, AbsorbingWall -> 0], {1, 3, 4}];
Print["It is that of Brownian motions at a wall, times (1*3*4)/(1*2*3): ", VerifyIdentity[density, 2 killed]["Holds"]]
