defaults:
  member: tension
  bolt: {size: M20, grade: 4D, fit: rough, threads: excluded}
  shear_planes: 1
  pattern: {n1: 2, n2: 2, p1: 63, p2: 70}
  plies: [{name: a, thickness: 10, steel: St37, e1: 42, e2: 35}]
  loads: [{name: L, Vx: 100, loading: EY}]
examples:
  - name: rough
    source: 314.16 x 110; 20 x 10 x 235
    item: {}
    expect:
      checks:
        bolt-shear: {status: pass, limit: 34.558 kN}
        bearing: {status: pass, limit: 47.000 kN}
  - name: rough under additional loads
    source: 314.16 x 124; 20 x 10 x 265
    item: {loads: [{name: L, Vx: 160, loading: EIY}]}
    expect:
      checks:
        bolt-shear: {status: fail, limit: 38.956 kN}
        bearing: {status: pass, limit: 53.000 kN}
  - name: fitted
    source: 314.16 x 137; 20 x 10 x 280
    item: {bolt: {fit: fitted}}
    expect:
      checks:
        bolt-shear: {status: pass, limit: 43.040 kN}
        bearing: {status: pass, limit: 56.000 kN}
  - name: fitted under additional loads
    source: 314.16 x 157; 20 x 10 x 320
    item: {bolt: {fit: fitted}, loads: [{name: L, Vx: 260, loading: EIY}]}
    expect:
      checks:
        bolt-shear: {status: fail, limit: 49.323 kN}
        bearing: {status: fail, limit: 64.000 kN}
  - name: a hole that is too large
    source: 20 + 1 mm
    item: {bolt: {hole: 22}}
    expect:
      checks:
        hole-size: {status: fail, limit: 21 mm}
