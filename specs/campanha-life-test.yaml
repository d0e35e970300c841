# Campanha's (2008) life test of 6305 bearings, beside the calculated lives.
format: 1
document: {title: Life test of 6305 bearings, number: TR-132, revision: A, date: 2026-06-15}

calculations:
  - id: first_series
    title: First series, at 83.4 °C
    method: weibull
    inputs:
      unit: h
      failures: [38.2, 271.3, 402.2, 430.3, 460.9, 627.6]
      suspensions: [38.2, 627.6, {time: 118.4, count: 2}, {time: 124.7, count: 2}, {time: 184.4, count: 2}]
      calculated: {from: basic.L10h}

  - id: second_series
    title: Second series, at 110 °C, with no failure
    method: weibull
    inputs:
      unit: h
      suspensions: [119.4, 159.4, 160.7, 168.1, 175.2]
      beta: {from: first_series.beta}

  - id: basic
    title: "ISO 281:1990"
    method: iso281-1990
    inputs: &service
      bearing: {type: deep-groove-ball, designation: 6305, Dpw: 44.5 mm, C: 20.6 kN, C0: 11.2 kN}
      Fr: 10.8 kN
      n: 2000 rpm

  - id: modified
    title: "ISO 281:2007"
    method: iso281-2007
    inputs: {<<: *service, lubricant: {nu: 12.89 mm2/s}, eC: {value: 0.5, source: assumed}}

  - id: compared
    title: Calculated lives beside the first series
    method: life-comparison
    inputs: {calculations: [basic, modified], measured: {from: first_series.L10}}
