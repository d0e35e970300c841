# Inside Campanha's (2008) 6305: its rating, its contacts and film, and what clearance costs.
format: 1
document: {title: Inside a 6305 on test, number: CS-122, revision: A, date: 2026-05-18}

calculations:
  - id: rating
    title: Standard load ratings
    method: load-rating
    inputs:
      bearing: {type: deep-groove-ball, designation: 6305, Z: 8, Dw: 10.319 mm, Dpw: 44.5 mm}
    claims: {C: {value: 20600 N, source: catalogue}, C0: {value: 11200 N, source: catalogue}}

  - id: balls
    title: Ball loads, and life against clearance
    method: iso16281
    inputs:
      bearing: {from: rating.bearing, ri: 5.2111 mm, re: 5.469 mm, E: 208 GPa, C: {from: rating.C}}
      Fr: 10.8 kN
      n: 2000 rpm
      clearance: {value: 10 um, source: assumed}
    sweep: {input: clearance, range: [-20 um, 60 um], points: 9, results: [L10rh]}

  - id: contact
    title: The most loaded ball at 83.4 °C
    method: ball-contact
    inputs:
      bearing: {from: balls.bearing}
      Q: {from: balls.Qmax}
      n: {from: balls.n}
      lubricant: {nu: 12.89 mm2/s, density: 0.88 g/cm3}
      roughness: {raceway: 0.025 um, ball: 0.0225 um}  # RMS, taken as 1.25 Ra
