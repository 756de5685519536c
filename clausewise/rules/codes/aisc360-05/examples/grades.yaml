# Table J3.2. The shank has 314.16 mm2 (M20) or 0.44179 in2 (3/4 in).
defaults:
  method: lrfd
  bolt: {size: M20, grade: A325, threads: included}
  shear_planes: 1
  pattern: {n1: 1, n2: 1}
  plies: [{name: plate, thickness: 10, steel: A36, e1: 40, e2: 40}]
  loads: [{name: U, Vx: 10, N: 10}]
examples:
  - name: A325, 3/4 in
    source: 0.75 x 48 x 0.44179 = 15.9044 kip; 0.75 x 90 x 0.44179 = 29.8208 kip
    item: {bolt: {size: 3/4 in, grade: A325}}
    expect: {checks: {bolt-shear: {limit: 15.904 kip}, bolt-tension: {limit: 29.821 kip}}}
  - name: A325, 3/4 in, threads excluded
    source: 0.75 x 60 x 0.44179 = 19.8805 kip
    item: {bolt: {size: 3/4 in, grade: A325, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 19.881 kip}}}
  - name: A490, 3/4 in
    source: 0.75 x 60 x 0.44179 = 19.8805 kip; 0.75 x 113 x 0.44179 = 37.4417 kip
    item: {bolt: {size: 3/4 in, grade: A490}}
    expect: {checks: {bolt-shear: {limit: 19.881 kip}, bolt-tension: {limit: 37.442 kip}}}
  - name: A490, 3/4 in, threads excluded
    source: 0.75 x 75 x 0.44179 = 24.8507 kip
    item: {bolt: {size: 3/4 in, grade: A490, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 24.851 kip}}}
  - name: A325M, M20
    source: 0.75 x 330 x 314.16 = 77755 N; 0.75 x 620 x 314.16 = 146084 N
    item: {bolt: {size: M20, grade: A325M}}
    expect: {checks: {bolt-shear: {limit: 77.755 kN}, bolt-tension: {limit: 146.08 kN}}}
  - name: A325M, M20, threads excluded
    source: 0.75 x 413 x 314.16 = 97311 N
    item: {bolt: {size: M20, grade: A325M, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 97.311 kN}}}
  - name: A490M, M20
    source: 0.75 x 413 x 314.16 = 97311 N; 0.75 x 780 x 314.16 = 183784 N
    item: {bolt: {size: M20, grade: A490M}}
    expect: {checks: {bolt-shear: {limit: 97.311 kN}, bolt-tension: {limit: 183.78 kN}}}
  - name: A490M, M20, threads excluded
    source: 0.75 x 517 x 314.16 = 121816 N
    item: {bolt: {size: M20, grade: A490M, threads: excluded}}
    expect: {checks: {bolt-shear: {limit: 121.82 kN}}}
  - name: A307, M20
    source: 0.75 x 310 x 314.16 = 73042 N
    item: {bolt: {grade: A307, size: M20}}
    expect: {checks: {bolt-shear: {status: out-of-scope}, bolt-tension: {limit: 73.042 kN}}}
  - name: A307, 3/4 in
    source: 0.75 x 45 x 0.44179 = 14.9104 kip
    item: {bolt: {grade: A307, size: 3/4 in}}
    expect: {checks: {bolt-shear: {status: out-of-scope}, bolt-tension: {limit: 14.91 kip}}}
  - name: 8.8, M20
    source: 0.75 x 0.75 x 800 x 314.16 = 141372 N
    item: {bolt: {grade: 8.8, size: M20}}
    expect: {checks: {bolt-shear: {status: out-of-scope}, bolt-tension: {limit: 141.37 kN}}}
