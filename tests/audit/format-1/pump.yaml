format: 1
document: {title: Pump, number: CS-9, revision: B, watermark: DRAFT 2}
calculations:
  - id: life
    method: iso281-1990
    inputs: {bearing: {type: deep-groove-ball, C: 20.6 kN, C0: 11.2 kN}, duty: {file: duty.csv}}
    require: {L10h: ">= 60 h"}
