# An audit that is meant to exit 1.
format: 1
document: {title: "Audit: shaft diameters in Monteiro (2017)", number: AU-4}
calculations:
  - title: Finding
    text: >-
      The three least diameters do not follow from the inputs that Monteiro lists, which are used
      here. His chosen 30 mm is enough either way.
  - id: machine
    method: tribometer-design
    inputs:
      load: 500 N
      n_min: 60 rpm
      n_max: 600 rpm
      track_radius: 36.61 mm
      shaft: {overhang: 66.5 mm, span: 78 mm, weight: 30 N, diameter: 30 mm, notch_diameter: 26 mm,
              Sy: 310 MPa, Sut: 380 MPa, deflection: 0.018 mm, Kt: 1.9, q: 0.58,
              moment: {value: 61.94 N*m, source: as listed; it is the arm shaft's}}
    claims:
      d_deflection: {value: 27.63 mm, source: Monteiro (2017)}
      d_tresca: {value: 15.89 mm, source: Monteiro (2017)}
      d_mises: {value: 15.76 mm, source: Monteiro (2017)}
