defaults:
  service_class: 2
  joint: double-shear
  fastener: {type: bolt, d: 16, grade: 6.8, washer: {diameter: 50, hole: 18}}
  members:
    - {name: chord, material: C24, thickness: 70, depth: 240, angle: 40, rows: [2, 1, 2], a1: 218, a2: 65, a3: none,
       a4: [50, 60], shear_share: 1}
    - {name: strut, material: C24, thickness: 90, depth: 240, angle: 0, rows: [2, 1, 2], a1: 202, a2: 70, a3: 93,
       a4: 50}
  loads: [{name: ULS, F: -74.2755, duration: medium}]
examples:
  - name: bolted strut on a chord
    source: ABTHYE slides, example 2, recomputed; the bolt in tension with its root area, 0.9 x 600 x 144
    item: {title: as drawn}
    expect:
      status: fail
      checks:
        bolt-grade: {status: fail}
        lateral:
          status: pass
          limit: 8285.9 N
          utilisation: 0.8964
          values:
            f_h_1: 19.383
            f_h_2: 24.108
            k_90: 1.59
            beta: 1.2438
            M_y: 243211.7 Nmm
            F_t_bolt: 77760 N
            F_bearing: 12817.7 N
            F_rope: 3204.4 N
            F_v_g: 21708.9 N
            F_v_h: 17357.8 N
            F_J_1: 11338.7 N
            F_J_hinges: 14872.1 N
            F_v_j: 14173.3 N
            F_v_k: 18076.5 N
            mode: j
        row@strut: {status: pass, utilisation: 0.9526, limit: 38984.5 N, values: {n_ef_all: 4.705}}
        splitting@chord: {status: fail, actual: 47743 N, limit: 34604 N, values: {b: 140, h_e: 190, F_90_Rk: 59191 N}}
        a1-min@chord: {status: pass, limit: 76.26}
        a2-min@chord: {status: pass, limit: 64}
        a4t-min@chord: {status: pass, actual: 60, limit: 52.57}
        a4c-min@chord: {status: pass, actual: 50, limit: 48}
        a1-min@strut: {status: pass, limit: 80}
        a2-min@strut: {status: pass, limit: 64}
        a3c-min@strut: {status: pass, limit: 64}
        a4c-min@strut: {status: pass, limit: 48}
        washer-thickness: {status: incomplete}
        net-section@strut: {status: incomplete}
  - name: with grade 5.6
    source: the same, recomputed
    item: {fastener: {grade: 5.6}}
    expect: {checks: {bolt-grade: {status: pass}, lateral: {values: {F_v_Rk: 13503 N}}}}
  - name: put right
    source: >-
      the same with grade 8.8, 72 % of the shear on one side, and a fictitious C_B; net area min(240 - 3 x 17, 0.8 x
      240) x 90
    item:
      fastener: {grade: 8.8, washer: {thickness: 5}}
      parameters: {C_B: 0.9}
      members:
        - {name: chord, material: C24, thickness: 70, depth: 240, angle: 40, rows: [2, 1, 2], a1: 218, a2: 65,
           a3: none, a4: [50, 60], shear_share: 0.72}
        - {name: strut, material: C24, thickness: 90, depth: 240, angle: 0, rows: [2, 1, 2], a1: 202, a2: 70, a3: 93,
           a4: 50}
    expect:
      status: pass
      checks:
        lateral: {status: pass, values: {F_v_Rk: 15464 N}}
        splitting@chord: {status: pass, utilisation: 0.993381}
        net-section@strut: {status: pass, limit: 11.0492, values: {A_net: 17010}}
  - name: the chord's end, had it one
    source: max(7 x 16, 80); the slides print 77
    item:
      members:
        - {name: chord, material: C24, thickness: 70, depth: 240, angle: 40, rows: [2, 1, 2], a1: 218, a2: 65, a3: 218,
           a4: [50, 60]}
        - {name: strut, material: C24, thickness: 90, depth: 240, angle: 0, rows: [2, 1, 2], a1: 202, a2: 70, a3: 93,
           a4: 50}
      loads: [{name: ULS, F: 74.2755, duration: medium}]
    expect: {checks: {a3t-min@chord: {status: pass, limit: 112}}}
