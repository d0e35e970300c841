# An audit that is meant to exit 1.
format: 1
document: {title: "Audit: film thickness in Campanha (2008)", number: AU-1}
calculations:
  - title: Finding
    text: >-
      Campanha's careful test of 6305 bearings gives a central film of 0.085 µm. That figure follows
      if the groove is taken as convex and the two surface speeds are added. With a concave groove
      and their mean, the same inputs give a thicker film, so the work errs on the safe side.
  - id: film
    method: ball-contact
    inputs:
      bearing: {type: deep-groove-ball, designation: 6305, Z: 8, Dw: 10.319 mm, Dpw: 44.5 mm,
                ri: 5.2111 mm, re: 5.469 mm, E: 208 GPa}
      Q: 6750 N
      n: 2000 rpm
      lubricant: {nu: 12.89 mm2/s, density: 0.88 g/cm3}
    claims:
      hc: {value: 0.085 um, source: Campanha (2008), influence: true}
