# The exercise of the lecture notes on bearing sizing, solved to the end with a made-up catalogue.
format: 1
document: {title: "Machine-tool shaft: choice of a pair", number: CS-140, revision: A, date: 2026-07-06}

calculations:
  - id: pair
    title: Both bearings of the shaft
    method: bearing-selection
    inputs:
      catalogue: {file: data/made-up-catalogue.csv}
      duty:
        - {time: 12 min, FrA: 7600 N, FrB: 6400 N, Ka: 4000 N, n: 400 rpm}
        - {time: 26 min, FrA: 6400 N, FrB: 6100 N, Ka: 3700 N, n: 630 rpm}
        - {time: 22 min, FrA: 7200 N, FrB: 5200 N, Ka: 2400 N, n: 500 rpm}
      reversing: yes
      load_factor: 1.1
      temperature: 80 degC
      bore: 50 mm
      life: 10000 h
      reliability: 95 %
      quiet: high  # a machine tool
