# The product data are fictitious.
defaults: {service_class: 2, joint: double-shear, loads: [{name: ULS, F: 5.0, duration: medium}]}
examples:
  - name: the net area is capped
    source: min(150 - 13, 0.8 x 150) x 100
    item:
      fastener: {type: bolt, d: 12, grade: 4.6, washer: {diameter: 36, hole: 14, thickness: 3.6}}
      members:
        - {name: side, material: C24, thickness: 50, depth: 150, angle: 0, rows: [1], a3: 100}
        - {name: main, material: C24, thickness: 100, depth: 150, angle: 0, rows: [1], a3: 100}
    expect: {checks: {net-section@main: {status: pass, values: {A_net: 12000}}}}
  - name: holes closer than 4 d count together
    source: (150 - 2 x 20) x 100
    item:
      fastener: {type: dowel, d: 20}
      members:
        - {name: side, material: C24, thickness: 50, depth: 150, angle: 0, rows: [3], a1: 70, a3: 100}
        - {name: main, material: C24, thickness: 100, depth: 150, angle: 0, rows: [3], a1: 70, a3: 100}
    expect: {checks: {net-section@main: {status: pass, values: {A_net: 11000}}}}
  - name: 5 mm nails are deducted
    source: 0.8 x 150 x 100
    item:
      fastener: {type: nail, shank: smooth, d: 5, length: 100, head: 9, fu: 600, predrilled: false}
      members:
        - {name: side, material: C24, thickness: 50, depth: 150, angle: 0, rows: [1], a3: 100}
        - {name: main, material: C24, thickness: 100, depth: 150, angle: 0, rows: [1], a3: 100}
    expect: {checks: {net-section@main: {status: pass, values: {A_net: 12000}}}}
  - name: glulam has no known Omega
    source: Table 1.3 is known for solid timber and connections only
    item:
      fastener: {type: bolt, d: 12, grade: 4.6, washer: {diameter: 36, hole: 14, thickness: 3.6}}
      parameters: {C_B: 1}
      members:
        - {name: side, material: GL24h, thickness: 50, depth: 150, angle: 0, rows: [1], a3: 100}
        - {name: main, material: GL24h, thickness: 100, depth: 150, angle: 0, rows: [1], a3: 100}
    expect: {checks: {net-section: {status: incomplete}, lateral: {status: pass}}}
  - name: a bolt of 5 mm
    source: 4.11.4 allows 6 to 30 mm
    item:
      fastener: {type: bolt, d: 5}
      members:
        - {name: side, material: C24, thickness: 50, depth: 150, angle: 0, rows: [1], a3: 100}
        - {name: main, material: C24, thickness: 100, depth: 150, angle: 0, rows: [1], a3: 100}
    expect: {checks: {d-min: {status: fail}}}
  - name: a bolt of 6 mm
    source: 4.11.4 allows 6 to 30 mm
    item:
      fastener: {type: bolt, d: 6}
      members:
        - {name: side, material: C24, thickness: 50, depth: 150, angle: 0, rows: [1], a3: 100}
        - {name: main, material: C24, thickness: 100, depth: 150, angle: 0, rows: [1], a3: 100}
    expect: {checks: {d-min: {status: pass, unconfirmed: false}}}
  - name: a bolt of 30 mm
    source: 4.11.4 allows 6 to 30 mm
    item:
      fastener: {type: bolt, d: 30}
      members:
        - {name: side, material: C24, thickness: 50, depth: 150, angle: 0, rows: [1], a3: 100}
        - {name: main, material: C24, thickness: 100, depth: 150, angle: 0, rows: [1], a3: 100}
    expect: {checks: {d-max: {status: pass}}}
  - name: a bolt of 33 mm
    source: 4.11.4 allows 6 to 30 mm
    item:
      fastener: {type: bolt, d: 33}
      members:
        - {name: side, material: C24, thickness: 50, depth: 150, angle: 0, rows: [1], a3: 100}
        - {name: main, material: C24, thickness: 100, depth: 150, angle: 0, rows: [1], a3: 100}
    expect: {checks: {d-max: {status: fail}}}
  - name: a bolt in tension takes its root area
    source: 0.9 x 400 x 76.2 x 0.76 / 1.3
    item:
      fastener: {type: bolt, d: 12, grade: 4.6, washer: {side: 80, hole: 14}}
      members:
        - {name: side, material: C24, thickness: 50, depth: 150, angle: 0, rows: [1], a3: 100}
        - {name: main, material: C24, thickness: 100, depth: 150, angle: 0, rows: [1], a3: 100}
      loads: [{name: ULS, N: 5, duration: medium}]
    expect: {checks: {axial: {status: pass, limit: 16037.2 N}}}
  - name: a punched plate takes the second expression
    source: 2.8 - 1.3 sin 40, times 0.76 / 1.3
    item:
      fastener:
        type: punched-plate
        plate:
          thickness: 1
          angle: 40
          joint_length: 100
          joint_angle: 50
          f_a_0_0: 2.8
          f_a_90_90: 1.5
          k1: -0.005
          k2: -0.02
          alpha_0: 30
          f_t_0: 250
          f_c_0: 100
          f_v_0: 80
          f_t_90: 150
          f_c_90: 90
          f_v_90: 70
          gamma_0: 10
          k_v: 0.5
      members:
        - {name: web, material: C24, thickness: 45, depth: 120, angle: 10, contact: [106, 100]}
        - {name: chord, material: C24, thickness: 45, depth: 180, angle: 60, a3: none, contact: [150, 60],
           shear_share: 1}
      loads: [{name: ULS, F: 8.0, duration: medium}]
    expect: {checks: {plate-anchorage@web: {status: pass, utilisation: 0.366641}}}
  - name: steel plates go to ÇYTHYE
    source: 0.9 x 235 x 150 x 8
    of: plate
    item:
      exposure: sheltered
      members:
        - {name: plate, material: steel, thickness: 8, steel: S235, hole: 18, rows: [2, 2], a1: 100, a2: 70, a3: 40,
           a4: 40, edge: rolled}
        - {name: beam, material: GL24h, thickness: 140, depth: 200, angle: 0, rows: [2, 2], a1: 100, a2: 70, a3: 120,
           a4: 65}
      loads: [{name: ULS, F: 80.0, duration: medium}]
      fastener: {type: bolt, d: 16, grade: 8.8}
    expect: {status: pass, checks: {gross-yield: {status: pass, actual: 40, limit: 253800 N}}}
  - name: a nailed steel plate
    source: the table of edge distances in ÇYTHYE starts at M16
    of: plate
    item:
      joint: single-shear
      exposure: sheltered
      members:
        - {name: plate, material: steel, thickness: 2, steel: S235, hole: 5, rows: [3, 3], a1: 28, a2: 20, a3: 15,
           a4: 15, edge: rolled}
        - {name: beam, material: C24, thickness: 60, depth: 100, angle: 0, rows: [3, 3], a1: 28, a2: 20, a3: 60, a4: 40}
      loads: [{name: ULS, F: 2.0, duration: medium}]
      fastener:
        type: nail
        shank: threaded
        d: 4
        length: 50
        thread_length: 40
        My: 6600 Nmm
        f_ax: 6
        predrilled: false
        fu: 600
    expect: {status: incomplete, checks: {net-rupture: {status: pass}, e1-min: {status: out-of-scope}}}
