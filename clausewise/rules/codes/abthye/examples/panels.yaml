# The panel's factors are fictitious. f_h = 32.885 and 18.935 MPa; mode (d) gives 1040.65 N.
defaults:
  service_class: 2
  joint: single-shear
  rope_effect: false
  fastener: {type: nail, shank: smooth, d: 4, length: 70, head: 8, fu: 600, predrilled: false}
  members:
    - {name: panel, material: OSB/3, properties: {f_t_0_k: 9}, thickness: 18, depth: 100, angle: 0, rows: [2], a1: 56}
    - {name: main, material: C24, thickness: 60, depth: 100, angle: 0, rows: [2], a1: 56}
  loads: [{name: ULS, F: 0.8, duration: medium}]
examples:
  - name: a panel with no factors of its own
    source: the known factors are those of solid timber
    item: {parameters: {C_B: 1, Omega_member: 1.3}}
    expect: {checks: {lateral: {status: incomplete}, net-section@panel: {status: incomplete}}}
  - name: plywood takes the timber's factors, unconfirmed
    source: 0.95 x 0.8 / 1.3
    item:
      members:
        - {name: panel, material: plywood, properties: {rho_k: 410}, thickness: 18, angle: 0, rows: [2], a1: 56}
        - {name: main, material: C24, thickness: 60, depth: 100, angle: 0, rows: [2], a1: 56}
    expect: {checks: {lateral: {status: pass, unconfirmed: true, values: {k_R: 0.58462}}}}
  - name: a panel with its own factors
    source: 1040.65 x sqrt(0.95 x 0.8 x 0.9 x 0.6) / 1.3
    item: {parameters: {C_N_panel: 0.9, C_Y_panel: 0.6}}
    expect: {checks: {lateral: {status: pass, limit: 512.82 N, unconfirmed: false}}}
  - name: a panel with factors for another duration
    source: the timber's factors do not fill a gap in the panel's
    item: {parameters: {C_N_panel: 0.9, C_Y_panel: {short: 0.8}}}
    expect: {checks: {lateral: {status: incomplete}}}
