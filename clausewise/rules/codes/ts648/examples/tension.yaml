defaults:
  member: tension
  bolt: {size: M20, grade: 4D, fit: rough}
  shear_planes: 1
  pattern: {n1: 1, n2: 1}
  plies: [{name: a, thickness: 10, steel: St37, e1: 45, e2: 35}]
examples:
  - name: 4D
    source: 225 x 1120 x 0.0980665 = 24712.8 N
    item: {loads: [{name: L, N: 24, loading: EY}]}
    expect: {checks: {bolt-tension: {status: pass, limit: 24.713 kN, unconfirmed: true}}}
  - name: 4D gains nothing under EIY
    source: 225 x 1120 x 0.0980665 = 24712.8 N
    item: {loads: [{name: L, N: 25, loading: EIY}]}
    expect: {checks: {bolt-tension: {status: fail, limit: 24.713 kN}}}
  - name: 5D
    source: 225 x 1500 x 0.0980665 = 33097.4 N
    item: {bolt: {grade: 5D, fit: fitted}, loads: [{name: L, N: 33, loading: EY}]}
    expect: {checks: {bolt-tension: {status: pass, limit: 33.097 kN}}}
  - name: 10.9
    source: no allowable tension is known for 10.9
    item: {bolt: {grade: 10.9}, loads: [{name: L, N: 10, loading: EY}]}
    expect: {checks: {bolt-tension: {status: out-of-scope}}}
  - name: shear with tension
    source: no rule of interaction is known
    item: {loads: [{name: L, Vx: 5, N: 5, loading: EY}]}
    expect: {status: incomplete, checks: {bolt-interaction: {status: out-of-scope}}}
