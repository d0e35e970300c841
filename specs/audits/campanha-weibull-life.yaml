# An audit that is meant to exit 1.
format: 1
document: {title: "Audit: measured life in Campanha (2008)", number: AU-2}
calculations:
  - title: Finding
    text: >-
      Campanha publishes all his test times, which is what makes this check possible. His L10 of
      246.7 h is reproduced by a regression of the middle four failures. Maximum likelihood on all
      six, with the suspended bearings, gives a shorter life.
  - id: test
    method: weibull
    inputs:
      unit: h
      failures: [38.2, 271.3, 402.2, 430.3, 460.9, 627.6]
      suspensions: [38.2, 627.6, 118.4, 118.4, 124.7, 124.7, 184.4, 184.4]
    claims:
      L10: {value: 246.7 h, source: Campanha (2008)}
