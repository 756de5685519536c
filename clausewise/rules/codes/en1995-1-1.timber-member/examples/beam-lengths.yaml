defaults: {material: C24, service_class: 1, section: {b: 50, h: 250}, loads: [{name: ULS, My: 1, duration: medium}]}
examples:
  - name: constant-moment
    source: 1 x 4000 = 4000.0 mm
    item: {buckling: {length: 4000, beam: constant-moment, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 4000.0 mm}}}}
  - name: uniform
    source: 0.9 x 4000 = 3600.0 mm
    item: {buckling: {length: 4000, beam: uniform, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 3600.0 mm}}}}
  - name: central-point
    source: 0.8 x 4000 = 3200.0 mm
    item: {buckling: {length: 4000, beam: central-point, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 3200.0 mm}}}}
  - name: cantilever-uniform
    source: 0.5 x 4000 = 2000.0 mm
    item: {buckling: {length: 4000, beam: cantilever-uniform, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 2000.0 mm}}}}
  - name: cantilever-tip
    source: 0.8 x 4000 = 3200.0 mm
    item: {buckling: {length: 4000, beam: cantilever-tip, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 3200.0 mm}}}}
  - name: quarter-points
    source: 0.96 x 4000 = 3840.0 mm
    item: {buckling: {length: 4000, beam: quarter-points, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 3840.0 mm}}}}
  - name: opposite-end-moments
    source: 0.76 x 4000 = 3040.0 mm
    item: {buckling: {length: 4000, beam: opposite-end-moments, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 3040.0 mm}}}}
  - name: one-end-moment
    source: 0.53 x 4000 = 2120.0 mm
    item: {buckling: {length: 4000, beam: one-end-moment, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 2120.0 mm}}}}
  - name: fixed-uniform
    source: 0.78 x 4000 = 3120.0 mm
    item: {buckling: {length: 4000, beam: fixed-uniform, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 3120.0 mm}}}}
  - name: fixed-central-point
    source: 0.64 x 4000 = 2560.0 mm
    item: {buckling: {length: 4000, beam: fixed-central-point, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 2560.0 mm}}}}
  - name: held-at-mid-span
    source: 0.28 x 4000 = 1120.0 mm
    item: {buckling: {length: 4000, beam: held-at-mid-span, load_at: centroid}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 1120.0 mm}}}}
  - name: a load on the compression edge
    source: 0.9 x 4000 + 2 x 250 = 4100.0 mm
    item: {buckling: {length: 4000, beam: uniform, load_at: compression-edge}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 4100.0 mm}}}}
  - name: a load on the tension edge
    source: 0.9 x 4000 - 0.5 x 250 = 3475.0 mm
    item: {buckling: {length: 4000, beam: uniform, load_at: tension-edge}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 3475.0 mm}}}}
  - name: a load on top of a cantilever
    source: 0.8 x 4000 + 2 x 250 = 3700.0 mm
    item: {buckling: {length: 4000, beam: cantilever-tip, load_at: tension-edge}}
    expect: {checks: {lateral-buckling: {values: {l_ef: 3700.0 mm}}}}
