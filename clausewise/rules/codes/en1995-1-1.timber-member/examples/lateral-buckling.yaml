defaults: {material: C24, service_class: 1}
examples:
  - name: lateral-buckling on its limit
    source: >-
      My = (1.56 - 0.75 x sqrt(24 x 250 x 3000 / (0.78 x 50^2 x 7400))) x (0.8 x 24 / 1.3) x (50 x 250^2 / 6e6) =
      5.55651 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, My: 5.55651238503, duration: medium}]
    expect: {checks: {lateral-buckling: {status: pass, utilisation: 1}}}
  - name: lateral-buckling within its limit
    source: 0.8 x 5.55651 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, My: 4.445, duration: medium}]
    expect: {checks: {lateral-buckling: {status: pass}}}
  - name: lateral-buckling past its limit
    source: 1.002 x 5.55651 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, My: 5.56763, duration: medium}]
    expect: {checks: {lateral-buckling: {status: fail}}}
  - name: lateral-buckling-compression on its limit
    source: >-
      k_c,z from (6.26). My = sqrt(1 - 0.4 / (0.07622229788245 x (0.8 x 21 / 1.3))) x (1.56 - 0.75 x sqrt(24 x 250 x
      3000 / (0.78 x 50^2 x 7400))) x (0.8 x 24 / 1.3) x (50 x 250^2 / 6e6) = 4.28219 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, N: -5, My: 4.28219181272, duration: medium}]
    expect: {checks: {lateral-buckling-compression: {status: pass, utilisation: 1}}}
  - name: lateral-buckling-compression within its limit
    source: 0.8 x 4.28219 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, N: -5, My: 3.426, duration: medium}]
    expect: {checks: {lateral-buckling-compression: {status: pass}}}
  - name: lateral-buckling-compression past its limit
    source: 1.002 x 4.28219 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, N: -5, My: 4.29076, duration: medium}]
    expect: {checks: {lateral-buckling-compression: {status: fail}}}
  - name: lateral-buckling-biaxial on its limit
    source: >-
      My = (1 - 0.4 / (0.07622229788245 x (0.8 x 21 / 1.3)) - 0.96 / 3^0.2 / (0.8 x 24 / 1.3)) x (1.56 - 0.75 x sqrt(24
      x 250 x 3000 / (0.78 x 50^2 x 7400))) x (0.8 x 24 / 1.3) x (50 x 250^2 / 6e6) = 3.01019 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, N: -5, Mz: 0.1, My: 3.01019280917, duration: medium}]
    expect: {checks: {lateral-buckling-biaxial: {status: pass, utilisation: 1}}}
  - name: lateral-buckling-biaxial within its limit
    source: 0.8 x 3.01019 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, N: -5, Mz: 0.1, My: 2.408, duration: medium}]
    expect: {checks: {lateral-buckling-biaxial: {status: pass}}}
  - name: lateral-buckling-biaxial past its limit
    source: 1.002 x 3.01019 kNm
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, N: -5, Mz: 0.1, My: 3.01621, duration: medium}]
    expect: {checks: {lateral-buckling-biaxial: {status: out-of-scope}}}
  - name: (6.31) for glulam
    source: >-
      pi x sqrt(9600 x 250 x 50^3 / 12 x 540 x 250 x 50^3 / 3 x (1 - 0.63 / 5)) / (3000 x 50 x 250^2 / 6) = 22.2903 MPa
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      material: GL24h
      loads: [{name: ULS, My: 1, duration: medium}]
    expect: {checks: {lateral-buckling: {values: {sigma_m_crit: 22.2903 MPa}}}}
  - name: (6.31) for LVL
    source: >-
      pi x sqrt(11600 x 250 x 50^3 / 12 x 400 x 250 x 50^3 / 3 x (1 - 0.63 / 5)) / (3000 x 50 x 250^2 / 6) = 21.0884 MPa
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      material: LVL
      properties:
        f_m_k: 44
        f_t_0_k: 35
        f_c_0_k: 35
        f_c_90_k: 6
        f_v_k: 4.2
        E_0_mean: 13800
        E_0_05: 11600
        G_mean: 600
        G_0_05: 400
        size_exponent: 0.15
      loads: [{name: ULS, My: 1, duration: medium}]
    expect: {checks: {lateral-buckling: {values: {sigma_m_crit: 21.0884 MPa}}}}
  - name: (6.31) for hardwood
    source: >-
      pi x sqrt(9200 x 250 x 50^3 / 12 x 690 x 9200 / 11000 x 250 x 50^3 / 3 x (1 - 0.63 / 5)) / (3000 x 50 x 250^2 / 6)
      = 22.558 MPa
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      material: D30
      loads: [{name: ULS, My: 1, duration: medium}]
    expect: {checks: {lateral-buckling: {values: {sigma_m_crit: 22.558 MPa}}}}
  - name: (6.31) for softwood with a declared shear modulus
    source: >-
      pi x sqrt(7400 x 250 x 50^3 / 12 x 300 x 250 x 50^3 / 3 x (1 - 0.63 / 5)) / (3000 x 50 x 250^2 / 6) = 14.5868 MPa
    item:
      section: {b: 50, h: 250}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      properties: {G_0_05: 300}
      loads: [{name: ULS, My: 1, duration: medium}]
    expect: {checks: {lateral-buckling: {values: {sigma_m_crit: 14.5868 MPa}}}}
  - name: the length is missing
    source: It is not taken as held.
    item: {section: {b: 50, h: 250}, loads: [{name: ULS, My: 1, duration: medium}]}
    expect: {checks: {lateral-buckling: {status: incomplete}}}
  - name: a plank on the flat
    source: Bending about the weak axis cannot tip it.
    item: {section: {b: 250, h: 50}, loads: [{name: ULS, My: 1, duration: medium}]}
    expect: {status: pass, checks: {lateral-buckling: {status: not-applicable}}}
  - name: the strong axis given as z
    source: The formulas take y as strong.
    item:
      section: {b: 250, h: 50}
      buckling: {Ly: 0, Lz: 3000, l_ef: 3000}
      loads: [{name: ULS, Mz: 1, duration: medium}]
    expect: {checks: {lateral-buckling: {status: out-of-scope}}}
