defaults:
  member: tension
  bolt: {size: M20, grade: 4D, fit: fitted}
  shear_planes: 2
  pattern: {n1: 1, n2: 1}
  plies: [{name: a, thickness: 10, steel: St37, e1: 45, e2: 35}]
examples:
  - name: at the converted stress under EY
    source: 20 x 10 x 275 = 55000 N; 20 x 10 x 280 = 56000 N
    item: {loads: [{name: L, Vx: 55, loading: EY}]}
    expect: {checks: {bearing: {status: pass, limit: 56 kN}, bolt-group: {status: pass}}}
  - name: just above the converted stress under EY
    source: 20 x 10 x 275 = 55000 N; 20 x 10 x 280 = 56000 N
    item: {loads: [{name: L, Vx: 55.1, loading: EY}]}
    expect: {checks: {bearing: {status: incomplete, limit: 56 kN}, bolt-group: {status: incomplete}}}
  - name: at the printed stress under EY
    source: 20 x 10 x 275 = 55000 N; 20 x 10 x 280 = 56000 N
    item: {loads: [{name: L, Vx: 56, loading: EY}]}
    expect: {checks: {bearing: {status: incomplete, limit: 56 kN}, bolt-group: {status: incomplete}}}
  - name: above the printed stress under EY
    source: 20 x 10 x 275 = 55000 N; 20 x 10 x 280 = 56000 N
    item: {loads: [{name: L, Vx: 56.1, loading: EY}]}
    expect: {checks: {bearing: {status: fail, limit: 56 kN}, bolt-group: {status: fail}}}
  - name: at the converted stress under EIY
    source: 20 x 10 x 314 = 62800 N; 20 x 10 x 320 = 64000 N
    item: {loads: [{name: L, Vx: 62.8, loading: EIY}]}
    expect: {checks: {bearing: {status: pass, limit: 64 kN}, bolt-group: {status: pass}}}
  - name: just above the converted stress under EIY
    source: 20 x 10 x 314 = 62800 N; 20 x 10 x 320 = 64000 N
    item: {loads: [{name: L, Vx: 62.9, loading: EIY}]}
    expect: {checks: {bearing: {status: incomplete, limit: 64 kN}, bolt-group: {status: incomplete}}}
  - name: at the printed stress under EIY
    source: 20 x 10 x 314 = 62800 N; 20 x 10 x 320 = 64000 N
    item: {loads: [{name: L, Vx: 64, loading: EIY}]}
    expect: {checks: {bearing: {status: incomplete, limit: 64 kN}, bolt-group: {status: incomplete}}}
  - name: above the printed stress under EIY
    source: 20 x 10 x 314 = 62800 N; 20 x 10 x 320 = 64000 N
    item: {loads: [{name: L, Vx: 64.1, loading: EIY}]}
    expect: {checks: {bearing: {status: fail, limit: 64 kN}, bolt-group: {status: fail}}}
  - name: an inclined force
    source: 20 x 10 x 280 = 56000 N; sqrt(30000^2 + 40000^2) = 50000 N
    item: {loads: [{name: L, Vx: 30, Vy: 40, loading: EY}]}
    expect: {checks: {bearing: {status: pass, limit: 56 kN, actual: 50 kN}}}
