# An audit that is meant to exit 1.
format: 1
document: {title: "Audit: life of the 61906 in Monteiro (2017)", number: AU-3}
calculations:
  - title: Finding
    text: >-
      Monteiro lists C = 7.28 kN for this bearing, but the 13.8 kN of the 6006 has slipped into its
      life equation. The bearing hardly turns, so his conclusion that it serves is not affected.
  - id: bearing
    method: iso281-1990
    inputs:
      bearing: {type: deep-groove-ball, designation: 61906, C: 7.28 kN, C0: 4.55 kN, e: 0.37, Y: 1.2}
      Fr: 1192.7 N
      Fa: 1006.8 N
      n: {value: 1 rpm, source: a life in revolutions does not depend on it}
      reliability: 95 %
      a3: {value: 2, source: Monteiro (2017)}
    claims:
      Lna: {value: 493 Mrev, source: Monteiro (2017), influence: true}
