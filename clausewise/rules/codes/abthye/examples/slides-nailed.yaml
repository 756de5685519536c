defaults:
  service_class: 2
  joint: overlapping
  fastener: {type: nail, shank: smooth, d: 3.35, length: 65, head: 7.5375, fu: 600, predrilled: false}
  members:
    - {name: side, material: C22, thickness: 36, depth: 150, angle: 0, rows: [3, 3, 3], a1: 47, a2: 37.5, a3: 60,
       a4: 37.5}
    - {name: main, material: C22, thickness: 50, depth: 150, angle: 0, rows: [3, 3, 3], a1: 47, a2: 37.5, a3: 60,
       a4: 37.5}
  loads: [{name: ULS, F: 8.625, duration: medium}]
examples:
  - name: nailed tension splice
    source: ABTHYE slides, example 1, recomputed with its own C_N = 1
    item: {parameters: {C_N: 1}}
    expect:
      status: pass
      checks:
        lateral:
          status: pass
          limit: 499.77 N
          utilisation: 0.9588
          values:
            f_h_1: 19.399
            M_y: 4172.4 Nmm
            k_pen: 0.1642
            f_head: 8.092
            F_ax_Rk: 36.876 N
            F_ax_head: 738.6 N
            F_rope: 9.219 N
            F_v_a: 2339.52 N
            F_v_b: 1884.61 N
            F_v_c: 892.71 N
            F_v_d: 945.53 N
            F_v_e: 812.12 N
            F_v_f: 856.09 N
            F_v_Rk: 812.12 N
            mode: e
        row: {status: pass, values: {k_ef: 1}}
        net-section@side: {status: pass, actual: 0.799, limit: 8}
        net-section@main: {status: pass, actual: 1.15, limit: 8}
        penetration-min: {status: pass, actual: 29, limit: 26.8}
        overlap: {status: pass, actual: 21, limit: 13.4}
        a1-min: {status: pass, limit: 33.5}
        a2-min: {status: pass, limit: 16.75}
        a3t-min: {status: pass, limit: 50.25}
        a4c-min: {status: pass, limit: 16.75}
        thickness-min: {status: pass, limit: 23.45}
  - name: nine nails are too few with the C_N of class 2
    source: the same with C_N = 0.95
    item: {title: class 2}
    expect: {status: fail, checks: {lateral: {status: fail, limit: 474.78 N, utilisation: 1.009}}}
  - name: nine nails are too few at the least spacing
    source: the same with a1 = 10 d, so n_ef = 3^0.85
    item:
      parameters: {C_N: 1}
      members:
        - {name: side, material: C22, thickness: 36, depth: 150, angle: 0, rows: [3, 3, 3], a1: 33.5, a2: 37.5, a3: 60,
           a4: 37.5}
        - {name: main, material: C22, thickness: 50, depth: 150, angle: 0, rows: [3, 3, 3], a1: 33.5, a2: 37.5, a3: 60,
           a4: 37.5}
    expect: {checks: {a1-min: {status: pass}, row: {status: fail, utilisation: 1.131, values: {n_ef: 2.544}}}}
  - name: a duration with no known C_Y
    source: the slides give C_Y for medium term only
    item: {loads: [{name: ULS, F: 5.0, duration: short}]}
    expect: {status: incomplete, checks: {lateral: {status: incomplete}}}
  - name: a service class with no known C_N
    source: the slides give C_N for class 2 only
    item: {service_class: 1, loads: [{name: ULS, F: 5.0, duration: medium}]}
    expect: {status: incomplete, checks: {lateral: {status: incomplete}}}
  - name: supplied factors
    source: "fictitious factors: 0.9 x 0.7 x 812.12 / 1.3"
    item:
      service_class: 3
      parameters: {C_N: {3: 0.9}, C_Y: {long: 0.7}}
      loads: [{name: ULS, F: 5.0, duration: long}]
    expect: {status: pass, checks: {lateral: {status: pass, limit: 393.566 N}}}
  - name: an accidental situation keeps Omega
    source: 0.95 x 0.8 x 812.12 / 1.3
    item: {loads: [{name: ULS, F: 5.0, situation: accidental, duration: medium}]}
    expect: {checks: {lateral: {status: pass, limit: 474.78 N}}}
  - name: end grain
    source: 4.11.1.1.1
    item:
      members:
        - {name: side, material: C22, thickness: 36, depth: 150, angle: 0, rows: [3, 3, 3], a1: 47, a2: 37.5, a3: 60,
           a4: 37.5}
        - {name: main, material: C22, thickness: 50, depth: 150, angle: 0, rows: [3, 3, 3], a1: 47, a2: 37.5, a3: 60,
           a4: 37.5, end_grain: true}
    expect: {checks: {lateral: {status: fail}}}
