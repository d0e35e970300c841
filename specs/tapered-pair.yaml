# Two tapered roller bearings on one shaft: example 4 of JTEKT's catalogue.
# The catalogue's printed results stand as claims, which the sheet audits.
format: 1
document:
  title: Pinion shaft, tapered roller pair
  number: CS-103
  revision: A
  date: 2026-03-16

calculations:
  - id: pinion
    title: Pinion shaft bearings
    method: bearing-pair
    inputs:
      A: {type: tapered-roller, C: 68.8 kN, e: 0.37, Y: 1.60}  # add C0 for the static safety
      B: {type: tapered-roller, C: 83.9 kN, e: 0.40, Y: 1.48}
      FrA: 5200 N
      FrB: 6800 N
      Ka: 1600 N  # positive where B carries it, negative where A does
      n: 1000 rpm
    require:
      L10h: ">= 30000 h"  # the pair's life; L10hA and L10hB are each bearing's
    claims:
      L10A: {value: 5480 Mrev, source: JTEKT catalogue}
      L10B: {value: 3140 Mrev, source: JTEKT catalogue}
