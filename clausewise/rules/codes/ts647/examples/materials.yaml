defaults:
  material: softwood-II
  section: {b: 100, h: 200}
  buckling: {Ly: 0, Lz: 0}
  bearing: {length: 100}
  span: {length: 4000, support: simple}
examples:
  - name: softwood-I under EY
    source: The table of 1.2.6; f = 5 x 1 x 400^4 / (384 x 100000 x 6666.7) cm
    item:
      material: softwood-I
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EY}, {name: push, N: -1, q: 1 kgf/cm, loading: EY}]
    expect:
      checks:
        bending: {limit: 130.0 kgf/cm2}
        tension: {limit: 105.0 kgf/cm2}
        compression: {limit: 110.0 kgf/cm2}
        bearing: {limit: 20.0 kgf/cm2}
        shear: {limit: 9.0 kgf/cm2}
        deflection: {actual: 0.5 cm}
  - name: softwood-I under EIY
    source: The table of 1.2.6 x 1.15; f = 5 x 1 x 400^4 / (384 x 100000 x 6666.7) cm
    item:
      material: softwood-I
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EIY}, {name: push, N: -1, q: 1 kgf/cm, loading: EIY}]
    expect:
      checks:
        bending: {limit: 149.5 kgf/cm2}
        tension: {limit: 120.75 kgf/cm2}
        compression: {limit: 126.5 kgf/cm2}
        bearing: {limit: 23.0 kgf/cm2}
        shear: {limit: 10.35 kgf/cm2}
        deflection: {actual: 0.5 cm}
  - name: softwood-II under EY
    source: The table of 1.2.6; f = 5 x 1 x 400^4 / (384 x 100000 x 6666.7) cm
    item:
      material: softwood-II
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EY}, {name: push, N: -1, q: 1 kgf/cm, loading: EY}]
    expect:
      checks:
        bending: {limit: 100.0 kgf/cm2}
        tension: {limit: 85.0 kgf/cm2}
        compression: {limit: 85.0 kgf/cm2}
        bearing: {limit: 20.0 kgf/cm2}
        shear: {limit: 9.0 kgf/cm2}
        deflection: {actual: 0.5 cm}
  - name: softwood-II under EIY
    source: The table of 1.2.6 x 1.15; f = 5 x 1 x 400^4 / (384 x 100000 x 6666.7) cm
    item:
      material: softwood-II
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EIY}, {name: push, N: -1, q: 1 kgf/cm, loading: EIY}]
    expect:
      checks:
        bending: {limit: 115.0 kgf/cm2}
        tension: {limit: 97.75 kgf/cm2}
        compression: {limit: 97.75 kgf/cm2}
        bearing: {limit: 23.0 kgf/cm2}
        shear: {limit: 10.35 kgf/cm2}
        deflection: {actual: 0.5 cm}
  - name: softwood-III under EY
    source: The table of 1.2.6; f = 5 x 1 x 400^4 / (384 x 100000 x 6666.7) cm
    item:
      material: softwood-III
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EY}, {name: push, N: -1, q: 1 kgf/cm, loading: EY}]
    expect:
      checks:
        bending: {limit: 70.0 kgf/cm2}
        compression: {limit: 60.0 kgf/cm2}
        bearing: {limit: 20.0 kgf/cm2}
        shear: {limit: 9.0 kgf/cm2}
        tension: {status: fail}
        tension-bending: {status: fail}
        tension-edge: {status: not-applicable}
        compression-bending: {status: pass}
        deflection: {actual: 0.5 cm}
  - name: softwood-III under EIY
    source: The table of 1.2.6 x 1.15; f = 5 x 1 x 400^4 / (384 x 100000 x 6666.7) cm
    item:
      material: softwood-III
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EIY}, {name: push, N: -1, q: 1 kgf/cm, loading: EIY}]
    expect:
      checks:
        bending: {limit: 80.5 kgf/cm2}
        compression: {limit: 69.0 kgf/cm2}
        bearing: {limit: 23.0 kgf/cm2}
        shear: {limit: 10.35 kgf/cm2}
        tension: {status: fail}
        tension-bending: {status: fail}
        tension-edge: {status: not-applicable}
        compression-bending: {status: pass}
        deflection: {actual: 0.5 cm}
  - name: oak under EY
    source: The table of 1.2.6; f = 5 x 1 x 400^4 / (384 x 125000 x 6666.7) cm
    item:
      material: oak
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EY}, {name: push, N: -1, q: 1 kgf/cm, loading: EY}]
    expect:
      checks:
        bending: {limit: 110.0 kgf/cm2}
        tension: {limit: 110.0 kgf/cm2}
        compression: {limit: 100.0 kgf/cm2}
        bearing: {limit: 30.0 kgf/cm2}
        shear: {limit: 10.0 kgf/cm2}
        deflection: {actual: 0.4 cm}
  - name: oak under EIY
    source: The table of 1.2.6 x 1.15; f = 5 x 1 x 400^4 / (384 x 125000 x 6666.7) cm
    item:
      material: oak
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EIY}, {name: push, N: -1, q: 1 kgf/cm, loading: EIY}]
    expect:
      checks:
        bending: {limit: 126.5 kgf/cm2}
        tension: {limit: 126.5 kgf/cm2}
        compression: {limit: 115.0 kgf/cm2}
        bearing: {limit: 34.5 kgf/cm2}
        shear: {limit: 11.5 kgf/cm2}
        deflection: {actual: 0.4 cm}
  - name: beech under EY
    source: The table of 1.2.6; f = 5 x 1 x 400^4 / (384 x 125000 x 6666.7) cm
    item:
      material: beech
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EY}, {name: push, N: -1, q: 1 kgf/cm, loading: EY}]
    expect:
      checks:
        bending: {limit: 110.0 kgf/cm2}
        tension: {limit: 110.0 kgf/cm2}
        compression: {limit: 100.0 kgf/cm2}
        bearing: {limit: 30.0 kgf/cm2}
        shear: {limit: 10.0 kgf/cm2}
        deflection: {actual: 0.4 cm}
  - name: beech under EIY
    source: The table of 1.2.6 x 1.15; f = 5 x 1 x 400^4 / (384 x 125000 x 6666.7) cm
    item:
      material: beech
      loads: [{name: pull, N: 1, q: 1 kgf/cm, loading: EIY}, {name: push, N: -1, q: 1 kgf/cm, loading: EIY}]
    expect:
      checks:
        bending: {limit: 126.5 kgf/cm2}
        tension: {limit: 126.5 kgf/cm2}
        compression: {limit: 115.0 kgf/cm2}
        bearing: {limit: 34.5 kgf/cm2}
        shear: {limit: 11.5 kgf/cm2}
        deflection: {actual: 0.4 cm}
