(* Verifies both theorems as identities of polynomials over the integers. *)

report[name_, model_] := Module[{annihilation = VerifyAnnihilation[model], pfaffian = VerifyPfaffian[model]},
  Print[name, " (", annihilation["Indeterminates"], " indeterminates)"];
  Print["  thm:annihilation holds: ", annihilation["Holds"]];
  Print["    compared ", annihilation["Compared"]];
  Print["    for all ", annihilation["FinalStates"], " final states, ", annihilation["States"], " of non-zero weight"];
  Print["  thm:pfaffian holds: ", pfaffian["Holds"]];
  Print["    compared ", pfaffian["Compared"], "; terms in Pf A: ", pfaffian["Terms"]]]

report["Four walkers, four steps, every edge its own indeterminate",
  LatticeWalks[{0, 2, 4, 6}, 4, EdgeWeight -> w]]

report["The funnel",
  SpacetimeGraph[{x1 -> v, x2 -> v, x3 -> v, x4 -> v, {v, lo, alpha}, {v, hi, beta}}, {x1, x2, x3, x4}, {lo, hi}]]

Print["Extinction probability of the four walkers, stepping right with probability p:"]
Print["  ", ExtinctionWeight[LatticeWalks[{0, 2, 4, 6}, 4, p]]]
