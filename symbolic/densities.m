(* Infinitely many particles: the classical densities, their long times, and the pair correlation. *)

density[model_] := SurvivorCorrelation[model, {0}]

Print["Annihilating walkers from every site (Lushnikov): ", density[ContinuousWalks[All, t]]]
Print["Coalescing ones (Spouge): ", density[ContinuousWalks[All, t, AnnihilationProbability -> 0]]]
Print["Brownian motions that annihilate with probability a: ", density[BrownianMotions[All, t, AnnihilationProbability -> a]]]

Print["A Poisson start of intensity r is forgotten: ",
  LongTimeExpansion[density[BrownianMotions[All, t, InitialDensity -> r]], t, 2]]

pair[a_] := SurvivorCorrelation[BrownianMotions[All, t, AnnihilationProbability -> a], {0, 1}]
Print["Two coalescing particles at distance 1: ", pair[0]]
Print["They repel: ", LongTimeExpansion[pair[0], t]]
Print["Annihilation is coalescence thinned by a half, in one and two points: ",
  {density[BrownianMotions[All, t]]/density[BrownianMotions[All, t, AnnihilationProbability -> 0]], Together[pair[1]/pair[0]]}]

empty = SurvivorCountLaw[LatticeWalks[All, 2 n, AnnihilationProbability -> 0], Interval[{0, 4}]][0];
Print["Three sites are empty as often as two walkers, three sites apart, meet. The two forms agree: ",
  Together[empty - ExtinctionWeight[LatticeWalks[{0, 6}, 2 n]]] === 0]

empty = SurvivorProduct[BrownianMotions[All, t, AnnihilationProbability -> 0], If[0 < # < x, 0, 1] &];
Print["No coalescing Brownian particle lies between 0 and x: ", empty]
Print["Two derivatives give the Rayleigh law of the gaps: ",
  Together[D[empty, {x, 2}]/density[BrownianMotions[All, t, AnnihilationProbability -> 0]]]]

front = SurvivorCorrelation[BrownianMotions[Interval[{-Infinity, 0}], t, AnnihilationProbability -> 0], {x}];
Print["The density at x, when the particles start left of 0: ", front]
Print["At long times: ", LongTimeExpansion[front, t, 2]]

Print["The numbers of annihilating particles in a window 3 Sqrt[t] wide: ",
  SurvivorCountLaw[BrownianMotions[All, 1], Interval[{0, 3}], WorkingPrecision -> 10]]
