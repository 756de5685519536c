# Table J3.2. The shank has 314.16 mm2 (M20) or 0.44179 in2 (3/4 in).
defaults:
  method: lrfd
  bolt: {size: M20, grade: A325, threads: included}
  shear_planes: 1
  pattern: {n1: 1, n2: 1}
  plies: [{name: plate, thickness: 10, steel: A36, e1: 40, e2: 40}]
  loads: [{name: U, Vx: 10, N: 10}]
examples:
  - name: A307, 3/4 in
    source: 0.75 x 27 x 0.44179 = 8.94625 kip; 0.75 x 45 x 0.44179 = 14.9104 kip
    item: {bolt: {size: 3/4 in, grade: A307}}
    expect: {checks: {bolt-shear: {limit: 8.9462 kip}, bolt-tension: {limit: 14.91 kip}}}
  - name: A307, 3/4 in, threads excluded
    source: 0.75 x 27 x 0.44179 = 8.94625 kip
    item: {bolt: {size: 3/4 in, grade: A307, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 8.9462 kip}}}
  - name: F1852, 3/4 in
    source: 0.75 x 54 x 0.44179 = 17.8925 kip; 0.75 x 90 x 0.44179 = 29.8208 kip
    item: {bolt: {size: 3/4 in, grade: F1852}}
    expect: {checks: {bolt-shear: {limit: 17.892 kip}, bolt-tension: {limit: 29.821 kip}}}
  - name: F1852, 3/4 in, threads excluded
    source: 0.75 x 68 x 0.44179 = 22.5313 kip
    item: {bolt: {size: 3/4 in, grade: F1852, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 22.531 kip}}}
  - name: A490, 3/4 in
    source: 0.75 x 68 x 0.44179 = 22.5313 kip; 0.75 x 113 x 0.44179 = 37.4417 kip
    item: {bolt: {size: 3/4 in, grade: A490}}
    expect: {checks: {bolt-shear: {limit: 22.531 kip}, bolt-tension: {limit: 37.442 kip}}}
  - name: A490, 3/4 in, threads excluded
    source: 0.75 x 84 x 0.44179 = 27.8328 kip
    item: {bolt: {size: 3/4 in, grade: A490, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 27.833 kip}}}
  - name: F3043, 3/4 in
    source: 0.75 x 90 x 0.44179 = 29.8208 kip; 0.75 x 150 x 0.44179 = 49.7014 kip
    item: {bolt: {size: 3/4 in, grade: F3043}}
    expect: {checks: {bolt-shear: {limit: 29.821 kip}, bolt-tension: {limit: 49.701 kip}}}
  - name: F3043, 3/4 in, threads excluded
    source: 0.75 x 113 x 0.44179 = 37.4417 kip
    item: {bolt: {size: 3/4 in, grade: F3043, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 37.442 kip}}}
  - name: A307, M20
    source: 0.75 x 186 x 314.16 = 43825 N; 0.75 x 310 x 314.16 = 73042 N
    item: {bolt: {size: M20, grade: A307}}
    expect: {checks: {bolt-shear: {limit: 43.825 kN}, bolt-tension: {limit: 73.042 kN}}}
  - name: A307, M20, threads excluded
    source: 0.75 x 186 x 314.16 = 43825 N
    item: {bolt: {size: M20, grade: A307, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 43.825 kN}}}
  - name: Group A, M20
    source: 0.75 x 372 x 314.16 = 87651 N; 0.75 x 620 x 314.16 = 146084 N
    item: {bolt: {size: M20, grade: Group A}}
    expect: {checks: {bolt-shear: {limit: 87.651 kN}, bolt-tension: {limit: 146.08 kN}}}
  - name: Group A, M20, threads excluded
    source: 0.75 x 469 x 314.16 = 110506 N
    item: {bolt: {size: M20, grade: Group A, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 110.51 kN}}}
  - name: Group B, M20
    source: 0.75 x 469 x 314.16 = 110506 N; 0.75 x 780 x 314.16 = 183784 N
    item: {bolt: {size: M20, grade: Group B}}
    expect: {checks: {bolt-shear: {limit: 110.51 kN}, bolt-tension: {limit: 183.78 kN}}}
  - name: Group B, M20, threads excluded
    source: 0.75 x 579 x 314.16 = 136424 N
    item: {bolt: {size: M20, grade: Group B, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 136.42 kN}}}
  - name: Group C, M20
    source: 0.75 x 620 x 314.16 = 146084 N; 0.75 x 1000 x 314.16 = 235620 N
    item: {bolt: {size: M20, grade: Group C}}
    expect: {checks: {bolt-shear: {limit: 146.08 kN}, bolt-tension: {limit: 235.62 kN}}}
  - name: Group C, M20, threads excluded
    source: 0.75 x 780 x 314.16 = 183784 N
    item: {bolt: {size: M20, grade: Group C, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 183.78 kN}}}
  - name: 8.8, M20
    source: 0.75 x 0.450 x 800 x 314.16 = 84823 N; 0.75 x 0.75 x 800 x 314.16 = 141372 N
    item: {bolt: {size: M20, grade: 8.8}}
    expect: {checks: {bolt-shear: {limit: 84.823 kN}, bolt-tension: {limit: 141.37 kN}}}
  - name: 8.8, M20, threads excluded
    source: 0.75 x 0.563 x 800 x 314.16 = 106123 N
    item: {bolt: {size: M20, grade: 8.8, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 106.12 kN}}}
