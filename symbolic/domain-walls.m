(* The Ising chain under Glauber's dynamics at zero temperature. A spin whose neighbours disagree flips
   at rate 1/2, and one that disagrees with both at rate 1. So each domain wall hops each way at rate
   1/2, and two walls annihilate when they meet. The first and last spins extend for ever. *)

spins = {1, 1, -1, -1, 1, -1, -1, -1, 1, 1, -1, 1, 1};
walls = Select[Range[Length[spins] - 1], spins[[#]] != spins[[# + 1]] &];
Print["Spins ", StringJoin[If[# > 0, "+", "-"] & /@ spins], " have walls after the sites ", walls]

Do[
  law = SurvivorCountLaw[ContinuousWalks[walls, time], WorkingPrecision -> 12];
  Print["t = ", time, ": the law of the number of walls is ", law],
  {time, {1, 10, 100}}]

Print["A single flipped spin has healed by time t with probability"]
Print["  ", ExtinctionWeight[ContinuousWalks[{0, 1}, t]]]
Print["In discrete time, with all walls stepping at once from twice these sites, the law after 6 steps is"]
Print["  ", SurvivorCountLaw[LatticeWalks[2*walls, 6]]]
