defaults: {material: softwood-II, section: {b: 100, h: 200}}
examples:
  - name: nails of 4.2 mm
    source: 200 = 200.0 cm2
    item: {holes: {type: nails, d: 4.2}, loads: [{name: main, N: 10, loading: EY}]}
    expect: {checks: {tension: {values: {F_n: 200.0 cm2}}}}
  - name: thicker nails
    source: 0.8 x 200 = 160.0 cm2
    item: {holes: {type: nails, d: 4.6}, loads: [{name: main, N: 10, loading: EY}]}
    expect: {checks: {tension: {values: {F_n: 160.0 cm2}}}}
  - name: two bolts
    source: 200 - 2 x 10 x 1.7 = 166.0 cm2
    item: {holes: {type: bolts, d: 16, count: 2, spread: 50}, loads: [{name: main, N: 10, loading: EY}]}
    expect: {checks: {tension: {values: {F_n: 166.0 cm2}}}}
  - name: a wider stated hole
    source: 200 - 10 x 2 = 180.0 cm2
    item: {holes: {type: bolts, d: 16, hole: 20, count: 1}, loads: [{name: main, N: 10, loading: EY}]}
    expect: {checks: {tension: {values: {F_n: 180.0 cm2}}}}
  - name: a key in one face
    source: 200 - 20 x 1.5 - (10 - 1.5) x 1.3 = 158.95 cm2
    item:
      holes: {type: key-one-face, d: 12, count: 1, key_width: 200, key_depth: 15}
      loads: [{name: main, N: 10, loading: EY}]
    expect: {checks: {tension: {values: {F_n: 158.95 cm2}}}}
  - name: keys in both faces
    source: 200 - 2 x 8 x 1.5 - (10 - 3) x 1.3 = 166.9 cm2
    item:
      holes: {type: key-both-faces, d: 12, count: 1, key_width: 80, key_depth: 15}
      loads: [{name: main, N: 10, loading: EY}]
    expect: {checks: {tension: {values: {F_n: 166.9 cm2}}}}
  - name: nails in bending
    source: (3 + 3) / 0.8 = 7.5 MPa
    item: {holes: {type: nails, d: 5}, loads: [{name: main, My: 2, Mz: 1, loading: EY}]}
    expect: {checks: {bending: {actual: 7.5 MPa}}}
  - name: keys in bending
    source: 2e6 / (70 x (200^3 - 13^3) / 12 / 100) + 1e6 / (187 x 70^2 / 6) = 10.835 MPa
    item:
      holes: {type: key-both-faces, d: 12, count: 1, key_width: 80, key_depth: 15, spread: 0}
      loads: [{name: main, My: 2, Mz: 1, loading: EY}]
    expect: {checks: {bending: {actual: 10.835 MPa}}}
  - name: buckling takes the gross area
    source: 1e4 / 20000 = 0.5 MPa
    item:
      holes: {type: bolts, d: 16, count: 2, spread: 50}
      buckling: {Ly: 0, Lz: 0}
      loads: [{name: main, N: -10, loading: EY}]
    expect: {checks: {buckling: {actual: 0.5 MPa}}}
