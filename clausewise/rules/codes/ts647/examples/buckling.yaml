defaults: {material: softwood-II, section: {d: 200}, loads: [{name: main, N: -1, loading: EY}]}
examples:
  - name: buckling on its limit
    source: The slenderness is 385 / 5 = 77. N = 85 x pi x 10^2 / 2.10 x 0.00980665 = 124.701 kN
    item: {buckling: {Ly: 3850, Lz: 2000}, loads: [{name: main, N: -124.701069792, loading: EY}]}
    expect: {checks: {buckling: {status: pass, utilisation: 1}}}
  - name: buckling within its limit
    source: 0.8 x 124.701 kN
    item: {buckling: {Ly: 3850, Lz: 2000}, loads: [{name: main, N: -99.76, loading: EY}]}
    expect: {checks: {buckling: {status: pass}}}
  - name: buckling past its limit
    source: 1.002 x 124.701 kN
    item: {buckling: {Ly: 3850, Lz: 2000}, loads: [{name: main, N: -124.95, loading: EY}]}
    expect: {checks: {buckling: {status: fail}}}
  - name: with bending
    source: Eq. 26 at a slenderness of 100. 3.00 x 3e4 / (pi x 100^2) + 0.85 x 2e6 / (pi x 200^3 / 32) = 5.0293 MPa
    item: {buckling: {Ly: 0, Lz: 5000}, loads: [{name: main, N: -30, My: 2, loading: EY}]}
    expect: {checks: {buckling: {actual: 5.0293 MPa}}}
  - name: omega at 0
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 0.0}}
    expect: {checks: {buckling: {values: {omega: 1}}}}
  - name: omega at 25
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 1250.0}}
    expect: {checks: {buckling: {values: {omega: 1.11}}}}
  - name: omega at 50
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 2500.0}}
    expect: {checks: {buckling: {values: {omega: 1.42}}}}
  - name: omega at 77.005
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 3850.25}}
    expect: {checks: {buckling: {values: {omega: 2.1}}}}
  - name: omega at 77.02
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 3851.0}}
    expect: {checks: {buckling: {values: {omega: 2.13}}}}
  - name: omega at 99
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 4950.0}}
    expect: {checks: {buckling: {values: {omega: 2.95}}}}
  - name: omega at 109
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 5450.0}}
    expect: {checks: {buckling: {values: {omega: 3.57}}}}
  - name: omega at 150
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 7500.0}}
    expect: {checks: {buckling: {values: {omega: 6.75}}}}
  - name: omega at 169
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 8450.0}}
    expect: {checks: {buckling: {values: {omega: 8.57}}}}
  - name: omega at 193
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 9650.0}}
    expect: {checks: {buckling: {values: {omega: 11.17}}}}
  - name: omega at 224
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 11200.0}}
    expect: {checks: {buckling: {values: {omega: 15.05}}}}
  - name: omega at 250
    source: The table, with the slenderness rounded up once it is 0.01 past a row; i = 50 mm
    item: {buckling: {Ly: 0, Lz: 12500.0}}
    expect: {checks: {buckling: {values: {omega: 18.75}}}}
  - name: beyond the table
    source: 12510 / 50 = 250.2
    item: {use: temporary, buckling: {Ly: 12510, Lz: 0}}
    expect: {checks: {buckling: {status: fail}, slenderness: {status: fail}}}
  - name: fixed-fixed
    source: 0.65 x 3000
    item: {buckling: {length: 3000, ends_y: fixed-fixed, ends_z: fixed-fixed}}
    expect: {checks: {buckling: {values: {L_y: 1950 mm, L_z: 1950 mm}}}}
  - name: fixed-pinned
    source: 0.8 x 3000
    item: {buckling: {length: 3000, ends_y: fixed-pinned, ends_z: fixed-pinned}}
    expect: {checks: {buckling: {values: {L_y: 2400 mm, L_z: 2400 mm}}}}
  - name: fixed-swaying
    source: 1.2 x 3000
    item: {buckling: {length: 3000, ends_y: fixed-swaying, ends_z: fixed-swaying}}
    expect: {checks: {buckling: {values: {L_y: 3600 mm, L_z: 3600 mm}}}}
  - name: pinned-pinned
    source: 1 x 3000
    item: {buckling: {length: 3000, ends_y: pinned-pinned, ends_z: pinned-pinned}}
    expect: {checks: {buckling: {values: {L_y: 3000 mm, L_z: 3000 mm}}}}
  - name: fixed-free
    source: 2.1 x 3000
    item: {buckling: {length: 3000, ends_y: fixed-free, ends_z: fixed-free}}
    expect: {checks: {buckling: {values: {L_y: 6300 mm, L_z: 6300 mm}}}}
  - name: pinned-swaying
    source: 2 x 3000
    item: {buckling: {length: 3000, ends_y: pinned-swaying, ends_z: pinned-swaying}}
    expect: {checks: {buckling: {values: {L_y: 6000 mm, L_z: 6000 mm}}}}
  - name: slenderness on its limit
    source: Ly = 150 x 50 = 7500.0 mm
    item: {use: column, buckling: {Ly: 7499.99999985, Lz: 0}}
    expect: {checks: {slenderness: {status: pass, utilisation: 1}}}
  - name: slenderness within its limit
    source: 0.8 x 7500.0 mm
    item: {use: column, buckling: {Ly: 6000.0, Lz: 0}}
    expect: {checks: {slenderness: {status: pass}}}
  - name: slenderness past its limit
    source: 1.002 x 7500.0 mm
    item: {use: column, buckling: {Ly: 7515.0, Lz: 0}}
    expect: {checks: {slenderness: {status: fail}}}
  - name: the limit for bracing
    source: 10000 / 50 = 200
    item: {use: bracing, buckling: {Ly: 10000, Lz: 0}}
    expect: {checks: {slenderness: {status: pass, limit: 200}}}
  - name: the limit for temporary
    source: 12500 / 50 = 250
    item: {use: temporary, buckling: {Ly: 12500, Lz: 0}}
    expect: {checks: {slenderness: {status: pass, limit: 250}}}
  - name: the use is not stated and matters
    source: 9000 / 50 = 180
    item: {buckling: {Ly: 9000, Lz: 0}}
    expect: {checks: {slenderness: {status: incomplete}}}
  - name: a length is missing
    source: It is not taken as held.
    item: {buckling: {Ly: 3000}}
    expect: {checks: {buckling: {status: incomplete}}}
