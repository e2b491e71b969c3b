(* How it ends: what a wall removes. *)

(* The lamb and the lion. A lamb starts x from its haven, with a lion at y behind it. If the lion
   catches it both are out of the game, so the lamb is safe when the haven has removed anyone. *)
chase = BrownianMotions[{1, 2}, Infinity, AbsorbingWall -> 0];
Print["A lion that starts twice as far catches the lamb with probability ",
  AbsorbedCountLaw[chase][0], " = ", CertifiedN[AbsorbedCountLaw[chase][0], 10]]
lattice = LatticeWalks[{10, 20}, Infinity, AbsorbingWall -> 0, ReflectingWall -> {None, 100}];
Print["On a lattice with a fence at 100: ", AbsorbedCountLaw[lattice, WorkingPrecision -> 10][0]]

(* The Ising chain on a half-line, at zero temperature and from random spins. Its domain walls are
   annihilating walks, and the spin at the end has never flipped if none has reached it. *)
persistence[steps_] := AbsorbedCountLaw[
  LatticeWalks[All, steps, InitialDensity -> 1/2, AbsorbingWall -> -1], WorkingPrecision -> 6][0]
times = {20, 100, 500};
chances = Map[persistence, times];
Print["The end spin has not flipped after ", times, " steps with probability ", chances]
Print["The exponent between them tends to 3/16 = 0.1875: ",
  CertifiedN[-Differences[Log[chances]]/Log[5], 3]]
