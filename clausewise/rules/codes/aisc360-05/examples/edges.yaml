# Tables J3.4 and J3.4M; the metric values are printed by Öztekin (2015). The end is sheared and the side rolled.
defaults:
  scope: detailing
  pattern: {n1: 1, n2: 1}
examples:
  - name: M16
    source: Table J3.4M
    item: {bolt: {size: M16}, plies: [{name: plate, e1: 28 mm, e2: 22 mm, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 28 mm}, e2-min: {status: pass, limit: 22 mm}}}
  - name: M20
    source: Table J3.4M
    item: {bolt: {size: M20}, plies: [{name: plate, e1: 34 mm, e2: 26 mm, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 34 mm}, e2-min: {status: pass, limit: 26 mm}}}
  - name: M22
    source: Table J3.4M
    item: {bolt: {size: M22}, plies: [{name: plate, e1: 38 mm, e2: 28 mm, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 38 mm}, e2-min: {status: pass, limit: 28 mm}}}
  - name: M24
    source: Table J3.4M
    item: {bolt: {size: M24}, plies: [{name: plate, e1: 42 mm, e2: 30 mm, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 42 mm}, e2-min: {status: pass, limit: 30 mm}}}
  - name: M27
    source: Table J3.4M
    item: {bolt: {size: M27}, plies: [{name: plate, e1: 48 mm, e2: 34 mm, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 48 mm}, e2-min: {status: pass, limit: 34 mm}}}
  - name: M30
    source: Table J3.4M
    item: {bolt: {size: M30}, plies: [{name: plate, e1: 52 mm, e2: 38 mm, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 52 mm}, e2-min: {status: pass, limit: 38 mm}}}
  - name: M36
    source: Table J3.4M
    item: {bolt: {size: M36}, plies: [{name: plate, e1: 64 mm, e2: 46 mm, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 64 mm}, e2-min: {status: pass, limit: 46 mm}}}
  - name: M42
    source: Table J3.4M
    item: {bolt: {size: M42}, plies: [{name: plate, e1: 73.5 mm, e2: 52.5 mm, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 73.5 mm}, e2-min: {status: pass, limit: 52.5 mm}}}
  - name: 1/2 in
    source: Table J3.4
    item: {bolt: {size: 1/2 in}, plies: [{name: plate, e1: 7/8 in, e2: 3/4 in, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 7/8 in}, e2-min: {status: pass, limit: 3/4 in}}}
  - name: 5/8 in
    source: Table J3.4
    item: {bolt: {size: 5/8 in}, plies: [{name: plate, e1: 1-1/8 in, e2: 7/8 in, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 1-1/8 in}, e2-min: {status: pass, limit: 7/8 in}}}
  - name: 3/4 in
    source: Table J3.4
    item: {bolt: {size: 3/4 in}, plies: [{name: plate, e1: 1-1/4 in, e2: 1 in, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 1-1/4 in}, e2-min: {status: pass, limit: 1 in}}}
  - name: 7/8 in
    source: Table J3.4
    item: {bolt: {size: 7/8 in}, plies: [{name: plate, e1: 1-1/2 in, e2: 1-1/8 in, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 1-1/2 in}, e2-min: {status: pass, limit: 1-1/8 in}}}
  - name: 1 in
    source: Table J3.4
    item: {bolt: {size: 1 in}, plies: [{name: plate, e1: 1-3/4 in, e2: 1-1/4 in, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 1-3/4 in}, e2-min: {status: pass, limit: 1-1/4 in}}}
  - name: 1-1/8 in
    source: Table J3.4
    item: {bolt: {size: 1-1/8 in}, plies: [{name: plate, e1: 2 in, e2: 1-1/2 in, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 2 in}, e2-min: {status: pass, limit: 1-1/2 in}}}
  - name: 1-1/4 in
    source: Table J3.4
    item: {bolt: {size: 1-1/4 in}, plies: [{name: plate, e1: 2-1/4 in, e2: 1-5/8 in, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 2-1/4 in}, e2-min: {status: pass, limit: 1-5/8 in}}}
  - name: 1-1/2 in
    source: Table J3.4
    item: {bolt: {size: 1-1/2 in}, plies: [{name: plate, e1: 2-5/8 in, e2: 1-7/8 in, end: sheared, edge: rolled}]}
    expect: {checks: {e1-min: {status: pass, limit: 2-5/8 in}, e2-min: {status: pass, limit: 1-7/8 in}}}
