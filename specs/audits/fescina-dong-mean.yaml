# An audit that is meant to exit 1.
format: 1
document: {title: "Audit: mean life on the Dong route in Fescina (2010)", number: AU-5}
calculations:
  - title: Finding
    text: >-
      Fescina's Table 5.1 gives the life of every condition, so its means can be checked. That of the
      Dong route seems to be a misprint: the table's own rows give a longer life.
  - id: dong
    method: combined-life
    inputs:
      route:
        - {share: 90 %, speed: 120 km/h, Lh: 19169 h}
        - {share: 5 %, speed: 50 km/h, Lh: 1973 h}
        - {share: 5 %, speed: 50 km/h, Lh: 4036 h}
    claims:
      Lh: {value: 11124 h, source: Fescina (2010)}
