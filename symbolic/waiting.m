(* How long until they meet. *)

(* Herman's protocol: on a ring of n places each token stays or moves on, and two that meet vanish.
   That is fair walks on a ring of 2n. Three tokens with the gaps a, b and c need 4abc/n steps. *)
herman = LatticeWalks[{0, 2 a, 2 (a + b)}, Infinity, PeriodicBoundary -> 2 (a + b + c)];
Print["Three tokens need 4abc/n steps: ", VerifyIdentity[MeanWaitingTime[herman], 4 a b c/(a + b + c)]["Holds"]]
Print["A full ring of 7 places needs ", MeanWaitingTime[LatticeWalks[All, Infinity, PeriodicBoundary -> 14]]]

(* The voter model: opinions traced back in time are coalescing walks, so consensus on a ring of
   len sites comes when one walker is left. *)
voters[len_] := ContinuousWalks[All, Infinity, PeriodicBoundary -> len, AnnihilationProbability -> 0]
Print["Consensus takes (len^2-1)/6 on rings of 2 to 8: ",
  Table[MeanWaitingTime[voters[len]] == (len^2 - 1)/6, {len, 2, 8}]]
Print["On a ring of 20, in digits: ", MeanWaitingTime[voters[20], WorkingPrecision -> 10]]
