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
