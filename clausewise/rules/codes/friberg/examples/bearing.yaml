defaults:
  slab: {thickness: 240, fck: 25, E: 30000, poisson: 0.15, subgrade: 0.0136}
  opening: 6
  dowel: {shape: round, size: 20, spacing: 305, count: 1, E: 210000, support: 407}
  parameters: {transfer: 0.5, reach: 1.8, allowable: floor-chapter}
examples:
  - name: d 20, z 0
    source: 407 x 4210 x (2 + 0 beta) / (4 beta^3 x 210000 x 7854), beta = 0.03333
    item: {opening: 0, dowel: {size: 20}, wheels: [{load: 8.42, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 14.03 MPa}}}
  - name: d 20, z 3
    source: 407 x 4210 x (2 + 3 beta) / (4 beta^3 x 210000 x 7854), beta = 0.03333
    item: {opening: 3, dowel: {size: 20}, wheels: [{load: 8.42, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 14.73 MPa}}}
  - name: d 20, z 6
    source: 407 x 4210 x (2 + 6 beta) / (4 beta^3 x 210000 x 7854), beta = 0.03333
    item: {opening: 6, dowel: {size: 20}, wheels: [{load: 8.42, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 15.43 MPa}}}
  - name: d 20, z 20
    source: 407 x 4210 x (2 + 20 beta) / (4 beta^3 x 210000 x 7854), beta = 0.03333
    item: {opening: 20, dowel: {size: 20}, wheels: [{load: 8.42, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 18.71 MPa}}}
  - name: d 12, z 6
    source: 407 x 4210 x (2 + 6 beta) / (4 beta^3 x 210000 x 1018), beta = 0.04889
    item: {opening: 6, dowel: {size: 12}, wheels: [{load: 8.42, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 39.33 MPa}}}
  - name: d 32, z 6
    source: 407 x 4210 x (2 + 6 beta) / (4 beta^3 x 210000 x 51472), beta = 0.02343
    item: {opening: 6, dowel: {size: 32}, wheels: [{load: 8.42, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 6.6 MPa}}}
  - name: the chapter's wrong dowel
    source: 15.43 x 2260 / 4210 = 8.29 MPa; printed 9.10
    item: {wheels: [{load: 4.52, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 8.285 MPa}}}
  - name: soft support
    source: 'K = 80: beta = 0.02219'
    item: {dowel: {support: 80}, wheels: [{load: 8.392, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 9.9315 MPa}}}
  - name: a square bar
    source: I = 20^4 / 12 = 13333; beta = 0.02920
    item: {dowel: {shape: square}, wheels: [{load: 8.42, at: 0}]}
    expect: {checks: {dowel-bearing: {actual: 13.369 MPa}}}
  - name: allowable of the chapter, d 12
    source: (55 - 12) / 30 x 25 / 1.5
    item: {dowel: {size: 12}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 23.89 MPa}}}
  - name: allowable of ACI, d 12
    source: (101.6 - 12) / 76.2 x 25
    item: {dowel: {size: 12}, parameters: {allowable: aci}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 29.4 MPa}}}
  - name: allowable of the chapter, d 20
    source: (55 - 20) / 30 x 25 / 1.5
    item: {dowel: {size: 20}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 19.44 MPa}}}
  - name: allowable of ACI, d 20
    source: (101.6 - 20) / 76.2 x 25
    item: {dowel: {size: 20}, parameters: {allowable: aci}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 26.77 MPa}}}
  - name: allowable of the chapter, d 25
    source: (55 - 25) / 30 x 25 / 1.5
    item: {dowel: {size: 25}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 16.67 MPa}}}
  - name: allowable of ACI, d 25
    source: (101.6 - 25) / 76.2 x 25
    item: {dowel: {size: 25}, parameters: {allowable: aci}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 25.13 MPa}}}
  - name: allowable of the chapter, d 32
    source: (55 - 32) / 30 x 25 / 1.5
    item: {dowel: {size: 32}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 12.78 MPa}}}
  - name: allowable of ACI, d 32
    source: (101.6 - 32) / 76.2 x 25
    item: {dowel: {size: 32}, parameters: {allowable: aci}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 22.83 MPa}}}
  - name: allowable of the chapter, d 40
    source: (55 - 40) / 30 x 25 / 1.5
    item: {dowel: {size: 40}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 8.333 MPa}}}
  - name: allowable of ACI, d 40
    source: (101.6 - 40) / 76.2 x 25
    item: {dowel: {size: 40}, parameters: {allowable: aci}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {limit: 20.21 MPa}}}
  - name: bearing on its limit
    source: 19.444 / 0.00366607 = 5303.9 N
    item: {wheels: [{load: 10.6077907263, at: 0}]}
    expect: {checks: {dowel-bearing: {status: pass, utilisation: 1}, dowel-enlargement: {status: not-applicable}}}
  - name: no allowable stress is left
    source: (55 - 60) / 30 is negative
    item: {dowel: {size: 60}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-bearing: {status: fail}}}
